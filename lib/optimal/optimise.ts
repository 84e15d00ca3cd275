import { leastSubsidies } from "../envy/least_subsidies.ts";
import { viewsOf } from "../envy/views.ts";
import { whyNotIn } from "../model/classes.ts";
import type { Clock } from "../model/clock.ts";
import { InputError } from "../model/errors.ts";
import { largest, sum } from "../model/fraction.ts";
import { LIMITS } from "../model/limits.ts";
import { cached, range } from "../model/lists.ts";
import { type Problem, weightRatio } from "../model/problem.ts";
import { Random } from "../model/random.ts";
import { canTabulate } from "../model/subsets.ts";
import { paretoIsDecidable } from "../properties/pareto.ts";
import { anneal } from "./anneal.ts";
import { byEnvy, byValue } from "./branching.ts";
import { searchAllBundles, wander } from "./general_search.ts";
import { cheapestOfIdenticalItems } from "./identical_items.ts";
import type { Work } from "../model/work.ts";
import type { Incumbent } from "./incumbent.ts";
import { interleave, type Worker } from "../search/scheduler.ts";
import { withSortedItems } from "./item_order.ts";
import { searchNeighbourhoods } from "./neighbourhoods.ts";
import { additiveFilter, polish } from "./polish.ts";
import { raiseQuickly } from "./quick_bounds.ts";
import { reheat } from "./reheat.ts";
import { LARGE, Scaled, WIDEST_FLOAT_RATIO } from "./program.ts";
import { offerProcedures } from "./starts.ts";
import { affordableDepth, Tree } from "./tree.ts";

/** With so few values, a plain tree mostly ends within these nodes, and nothing more would pay. */
const [SMALL, PLAIN_NODES] = [60, 500];
/** With more values a proof is unlikely, unless an outcome with no subsidy turns up. */
const PROVABLE = 1000;
/** The parts of the time limit after which the search gives way to polishing, and all work ends. */
const SEARCH_PART = 0.97;
const LAST_PART = 1.05;

/** The complete search, which raises the lower bound as it goes. */
function* prove(scaled: Scaled, random: Random): Work {
  const { n, m, incumbent } = scaled;
  // Envy up to one item turns on where the most valuable items go.
  const branching = incumbent.require.some((name) => name.includes("wef1")) ? byValue : byEnvy;
  const scope = { items: range(m), branching };
  if (n * m <= SMALL) {
    const plain = new Tree(scaled, { ...scope, floors: false, tallies: false }, random);
    if (yield* plain.searchWithin(PLAIN_NODES)) return;
  }
  yield* new Tree(scaled, scope, random).search((bound) => {
    incumbent.lowerBound = largest([incumbent.lowerBound, scaled.below(bound)]);
  });
}

/** The tree comes first, where there is memory for it. */
export function additiveWorkers(scaled: Scaled): Worker[] {
  const { n, m } = scaled;
  const random = new Random(1);
  const workers: Worker[] = [
    // Its moves are by far the cheapest, which is what counts on large problems.
    { work: anneal(scaled, random), share: n * m > LARGE ? 12 : 2 },
    { work: searchNeighbourhoods(scaled, random), share: 2 },
    { work: reheat(scaled, random), share: 2 },
  ];
  if (affordableDepth(n, m) >= 10) {
    const mayProve = n * m <= PROVABLE;
    workers.unshift({ work: prove(scaled, random), share: mayProve ? 8 : 2, grows: mayProve });
  }
  return workers;
}

function generalWorkers(incumbent: Incumbent): Worker[] {
  const walk = { work: wander(incumbent, new Random(1)), share: 1 };
  return canTabulate(incumbent.problem)
    ? [{ work: searchAllBundles(incumbent), share: 4 }, walk]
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

/** Null where floats cannot guide the search. */
const scaledFor = cached((incumbent: Incumbent): Scaled | null => {
  const { problem } = incumbent;
  return problem.additive && weightRatio(problem).lte(WIDEST_FLOAT_RATIO)
    ? new Scaled(incumbent)
    : null;
});

/** Identical items need no search, unless there is a requirement that their optimum does not meet. */
function* solveIdenticalItems(incumbent: Incumbent): Work {
  const { problem, objective } = incumbent;
  if (problem.agents.length * problem.items.length <= SMALL) return;
  if (objective !== "total" || whyNotIn("identical-items", problem)) return;
  const owners = yield* cheapestOfIdenticalItems(problem);
  if (!owners) return;
  incumbent.lowerBound = sum(leastSubsidies(viewsOf(problem, owners)).subsidies!);
  incumbent.offer(owners);
}

function* search(incumbent: Incumbent, isFresh: boolean): Work {
  if (isFresh) yield* offerProcedures(incumbent);
  const scaled = scaledFor(incumbent);
  yield 0;
  yield* interleave(incumbent, scaled ? additiveWorkers(scaled) : generalWorkers(incumbent));
}

/** Improves the incumbent until it is proved the cheapest, or the clock runs out. */
export async function optimise(
  incumbent: Incumbent,
  clock: Clock,
  report: () => void,
): Promise<void> {
  const { problem } = incumbent;
  if (incumbent.require.includes("paretoEfficient")) expectDecidable(problem);
  const hasTime = (part: number): boolean => !clock.aborted && clock.seconds < clock.limit * part;

  async function run(work: Work, untilPart: number, onPause = report): Promise<void> {
    while (hasTime(untilPart) && !work.next().done) {
      if (!clock.pauseIsDue) continue;
      onPause();
      await clock.pause();
    }
  }

  const starts = offerProcedures(incumbent);
  if (!starts.next().done) await run(starts, LAST_PART);
  if (problem.agents.length === 1 || problem.items.length === 0) return;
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
  const scaled = scaledFor(incumbent);
  await run(polish(incumbent, scaled ? additiveFilter(scaled) : () => true), LAST_PART);
}
