// The search for valuations that are not additive. It is exact throughout, and so much slower.
import { leastSubsidies } from "../envy/least_subsidies.ts";
import { enviousPairs, viewsOf } from "../envy/views.ts";
import type { Work } from "../model/clock.ts";
import { sum, toFloat } from "../model/fraction.ts";
import { range } from "../model/lists.ts";
import type { Random } from "../model/random.ts";
import { tabulateInTurns } from "../model/subsets.ts";
import { toBigints } from "../model/wholes.ts";
import { allows, loadsOf, type Quotas } from "../search/restrictions.ts";
import { costOf, type Incumbent } from "./incumbent.ts";
import { exchanged } from "./polish.ts";

/** Whether adding an item never lowers the value, which the bounds below rely on. */
function isMonotone(values: readonly bigint[]): boolean {
  return values.every((value, mask) => {
    for (let rest = mask; rest > 0; rest &= rest - 1) {
      if (values[mask ^ (rest & -rest)] > value) return false;
    }
    return true;
  });
}

/** Branch and bound on the optimistic envy graph, in which each agent also gets every open item. */
export function* searchAllBundles(incumbent: Incumbent): Work {
  const { problem, objective, restrictions } = incumbent;
  const [n, m] = [problem.agents.length, problem.items.length];
  const { rows, denominator } = yield* tabulateInTurns(problem);
  const values = rows.map(toBigints);
  const monotone = values.every(isMonotone);
  const bundles = new Array<number>(n).fill(0);
  const owners = new Array<number>(m).fill(-1);

  function mayImprove(open: number): boolean {
    if (!monotone && open !== 0) return true;
    const optimistic = values.map((row, i) =>
      bundles.map((bundle, j) => row[i === j ? bundle | open : bundle])
    );
    const { subsidies } = leastSubsidies({ problem, owners, rows: optimistic, denominator });
    return subsidies !== null && !incumbent.best?.cost.lte(costOf(subsidies, objective));
  }

  /** Whether the items from g on can still bring every agent within their quota. */
  function mayMeetQuotas(quotas: Quotas, g: number): boolean {
    const loads = loadsOf(quotas, owners);
    const lacking = loads.reduce(
      (total, load, j) => total + Math.max(0, quotas.fewest[j] - load),
      0,
    );
    return loads.every((load, j) => load <= quotas.most[j]) &&
      lacking <= quotas.sizes.slice(g).reduce((a, b) => a + b, 0);
  }

  function* extend(g: number): Work {
    yield 500 * n + 50 * n * n;
    if (restrictions?.quotas && !mayMeetQuotas(restrictions.quotas, g)) return;
    if (!mayImprove(2 ** m - 2 ** g)) return;
    if (g === m) return void incumbent.offer(owners);
    for (let i = 0; i < n; i++) {
      if (restrictions && !restrictions.mayHold(g, i)) continue;
      owners[g] = i;
      bundles[i] |= 1 << g;
      yield* extend(g + 1);
      bundles[i] ^= 1 << g;
    }
    owners[g] = -1;
  }
  yield* extend(0);
}

/** A local search by moves and swaps, which sometimes accepts a small increase in envy. */
export function* wander(incumbent: Incumbent, random: Random): Work {
  const { problem, restrictions } = incumbent;
  const [n, m] = [problem.agents.length, problem.items.length];
  const work = 1000 * n * n + 100 * n * m;
  function totalEnvy(owners: number[]): number {
    return toFloat(sum(Array.from(enviousPairs(viewsOf(problem, owners)), ({ envy }) => envy)));
  }
  for (let moves = 4 * n * m;; moves *= 1.5) {
    let owners = restrictions
      ? [...incumbent.best?.owners ?? incumbent.start ?? range(m).fill(0)]
      : range(m).map(() => random.below(n));
    let envy = totalEnvy(owners);
    for (let k = 0; k < moves; k++) {
      const [g, h] = [random.below(m), random.below(2) ? random.below(m) : -1];
      const trial = exchanged(owners, { g, b: h < 0 ? random.below(n) : owners[h], h });
      const isBarred = restrictions && allows(restrictions, owners) && !allows(restrictions, trial);
      const trialEnvy = isBarred ? Infinity : totalEnvy(trial);
      yield work;
      if (trialEnvy > envy * (1 + random.uniform() * (1 - k / moves) / 2)) continue;
      [owners, envy] = [trial, trialEnvy];
      incumbent.offer(owners);
      yield work;
    }
  }
}
