import { leastSubsidies } from "../envy/least_subsidies.ts";
import { viewsOf } from "../envy/views.ts";
import { whyNotIn } from "../model/classes.ts";
import type { Clock, Work } from "../model/clock.ts";
import { InputError } from "../model/errors.ts";
import { isZero, sum } from "../model/fraction.ts";
import { LIMITS } from "../model/limits.ts";
import { cached, range } from "../model/lists.ts";
import { type Problem, weightRatio } from "../model/problem.ts";
import { Random } from "../model/random.ts";
import { canTabulate } from "../model/subsets.ts";
import { paretoIsDecidable } from "../properties/pareto.ts";
import { LARGE, WIDEST_FLOAT_RATIO } from "../search/levels.ts";
import { groupsOf, isPlainlyImpossible } from "../search/restrictions.ts";
import { runUntil, Scheduler, type Task } from "../search/scheduler.ts";
import { anneal } from "./anneal.ts";
import { byEnvy, byValue } from "./branching.ts";
import { searchAllBundles, wander } from "./general_search.ts";
import { cheapestOfIdenticalItems } from "./identical_items.ts";
import type { Incumbent } from "./incumbent.ts";
import { searchNeighbourhoods } from "./neighbourhoods.ts";
import { additiveFilter, polish } from "./polish.ts";
import { Program } from "./program.ts";
import { raiseQuickly } from "./quick_bounds.ts";
import { reheat } from "./reheat.ts";
import { standIn, withSortedItems } from "./stand_in.ts";
import { offerProcedures } from "./starts.ts";
import { affordableDepth, Tree } from "./tree.ts";

/** Up to SMALL values, a tree without floor cuts is fastest and usually ends in PLAIN_NODES. */
const [SMALL, PLAIN_NODES] = [60, 500];
/** With more values a proof is unlikely, unless an outcome with no subsidy turns up. */
const PROVABLE = 1000;
/** As fractions of the time limit: when the search stops for polishing, and when all work stops. */
const SEARCH_PART = 0.97;
const LAST_PART = 1.05;

/** The complete search, which raises the lower bound as it goes. */
function* prove(program: Program, random: Random): Work {
  const { n, m, incumbent } = program;
  // Envy up to one item depends mostly on where the most valuable items go.
  const branching = incumbent.require.some((name) => name.includes("wef1")) ? byValue : byEnvy;
  const scope = { items: range(m), branching };
  if (n * m <= SMALL) {
    const plain = new Tree(program, { ...scope, floors: false, tallies: false }, random);
    if (yield* plain.searchWithin(PLAIN_NODES)) return;
  }
  yield* new Tree(program, scope, random).search((bound) => {
    incumbent.raiseBound(program.below(bound));
  });
}

/** When a complete search ends, the incumbent is proved the cheapest. */
function* exhausting(incumbent: Incumbent, work: Work): Work {
  yield* work;
  incumbent.exhausted = true;
}

/** The searches for an additive problem. Branch and bound comes first, if it fits in memory. */
export function additiveTasks(program: Program): Task[] {
  const { n, m, incumbent } = program;
  const random = new Random(1);
  const tasks: Task[] = [
    // Annealing has by far the cheapest moves, so it gets most turns on large problems.
    { incumbent, work: anneal(program, random), share: n * m > LARGE ? 12 : 2 },
    { incumbent, work: searchNeighbourhoods(program, random), share: 2 },
    { incumbent, work: reheat(program, random), share: 2 },
  ];
  if (affordableDepth(n, m) < 10) return tasks;
  const mayProve = n * m <= PROVABLE;
  const work = exhausting(incumbent, prove(program, random));
  // While the lower bound is still 0, a proof is seldom close, so the share does not grow.
  const grows = (): boolean => mayProve && !isZero(incumbent.lowerBound);
  return [{ incumbent, work, share: mayProve ? 8 : 2, grows }, ...tasks];
}

function generalTasks(incumbent: Incumbent): Task[] {
  const walk = { incumbent, work: wander(incumbent, new Random(1)), share: 1 };
  return canTabulate(incumbent.problem)
    ? [{ incumbent, work: exhausting(incumbent, searchAllBundles(incumbent)), share: 4 }, walk]
    : [walk];
}

function expectDecidable(problem: Problem): void {
  if (paretoIsDecidable(problem)) return;
  throw new InputError(
    `"paretoEfficient" can be required with at most ${
      LIMITS.paretoNodes.toLocaleString("en-US")
    } ` +
      `allocations (and ${LIMITS.tabulatedItems} items, if values are not additive), and there are ${problem.agents.length}^${problem.items.length}. Require ` +
      `"nonWasteful", or use the method "max-welfare".`,
  );
}

/** The problem in floats, or null if it is not additive or its weights are too far apart. */
const programFor = cached((incumbent: Incumbent): Program | null => {
  const { problem } = incumbent;
  return problem.additive && weightRatio(problem).lte(WIDEST_FLOAT_RATIO)
    ? new Program(incumbent)
    : null;
});

/** Identical items need no search, unless their optimum fails a requirement or a restriction. */
function* solveIdenticalItems(incumbent: Incumbent): Work {
  const { problem, objective } = incumbent;
  if (problem.agents.length * problem.items.length <= SMALL) return;
  if (objective !== "total" || whyNotIn("identical-items", problem)) return;
  const owners = yield* cheapestOfIdenticalItems(problem);
  if (!owners) return;
  incumbent.raiseBound(sum(leastSubsidies(viewsOf(problem, owners)).subsidies!));
  incumbent.offer(owners);
}

function* search(incumbent: Incumbent, isFresh: boolean): Work {
  if (isFresh) yield* offerProcedures(incumbent);
  const program = programFor(incumbent);
  yield 0;
  const { agents, items } = incumbent.problem;
  yield* new Scheduler().add(...program ? additiveTasks(program) : generalTasks(incumbent))
    .run(agents.length * items.length > LARGE);
}

/** Improves the incumbent until it is proved the cheapest, or the clock runs out. */
export async function optimise(
  incumbent: Incumbent,
  clock: Clock,
  report: () => void,
): Promise<void> {
  const { problem } = incumbent;
  if (incumbent.require.includes("paretoEfficient")) expectDecidable(problem);
  const { restrictions } = incumbent;
  const [n, m] = [problem.agents.length, problem.items.length];
  if (restrictions?.sets.length) {
    const { searched, passBack } = standIn(incumbent, groupsOf(restrictions, m));
    await optimise(searched, clock, () => {
      passBack();
      report();
    });
    return passBack();
  }
  incumbent.exhausted = !!restrictions && isPlainlyImpossible(restrictions, n, m);
  if (incumbent.exhausted) return;
  const hasTime = (part: number): boolean => !clock.aborted && clock.seconds < clock.limit * part;
  const run = (work: Work, untilPart: number, onPause = report): Promise<void> =>
    runUntil(work, clock, clock.limit * untilPart, onPause);

  const starts = offerProcedures(incumbent);
  if (!starts.next().done) await run(starts, LAST_PART);
  // There may be only one allocation, which has then been offered.
  incumbent.exhausted ||= n === 1 || m === 0;
  if (incumbent.exhausted) return;
  if (problem.additive) await run(raiseQuickly(incumbent), SEARCH_PART);
  if (!incumbent.proved) await run(solveIdenticalItems(incumbent), SEARCH_PART);
  if (!incumbent.proved && hasTime(SEARCH_PART)) {
    const { searched, passBack } = withSortedItems(incumbent);
    await run(search(searched, searched !== incumbent), SEARCH_PART, () => {
      passBack();
      report();
    });
    passBack();
  }
  if (!incumbent.best || !hasTime(1)) return;
  const program = programFor(incumbent);
  await run(polish(incumbent, program ? additiveFilter(program) : () => true), LAST_PART);
}
