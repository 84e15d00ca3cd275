import type { Work } from "../model/clock.ts";
import { Fraction } from "../model/fraction.ts";
import { LIMITS } from "../model/limits.ts";
import type { Problem } from "../model/problem.ts";
import { canTabulate, members, tabulateInTurns } from "../model/subsets.ts";
import { arithmeticFor } from "../model/wholes.ts";

/** Why `passes` runs of `maximiseWelfare` would be too much work, or null. */
export function welfareObjection(problem: Problem, passes: number): string | null {
  const { agents, items, additive } = problem;
  const work = passes * agents.length * 3 ** items.length;
  if (additive || (canTabulate(problem) && work <= LIMITS.welfareWork)) return null;
  return `with non-additive valuations it tries every bundle, and ${agents.length} agents with ` +
    `${items.length} items are past its limit`;
}

/**
 * The largest unweighted welfare that `group` can draw from all the items, and who holds what, by
 * dynamic programming over subsets. On a tie, later agents take the bundle with the smaller mask.
 */
export function* maximiseWelfare(
  problem: Problem,
  group: readonly number[],
): Work<{ welfare: Fraction; owners: number[] }> {
  const table = yield* tabulateInTurns(problem);
  const { rows } = arithmeticFor(table.rows, BigInt(group.length));
  const everything = 2 ** problem.items.length - 1;
  let best = Array.from(rows[group[0]]);
  const choices = [];
  for (const i of group.slice(1)) {
    const taken = new Int32Array(everything + 1);
    best = best.map((withoutAgent, pool, earlier) => {
      let most = withoutAgent;
      for (let bundle = pool & -pool; bundle !== 0; bundle = (bundle - pool) & pool) {
        const total = rows[i][bundle] + earlier[pool ^ bundle];
        if (total > most) [most, taken[pool]] = [total, bundle];
      }
      return most;
    });
    choices.push({ i, taken });
    yield 5 * 3 ** problem.items.length;
  }

  const owners = problem.items.map(() => group[0]);
  let pool = everything;
  for (const { i, taken } of choices.reverse()) {
    for (const g of members(taken[pool])) owners[g] = i;
    pool ^= taken[pool];
  }
  return { welfare: new Fraction(BigInt(best[everything]), table.denominator), owners };
}
