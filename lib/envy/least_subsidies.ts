import { Fraction } from "../model/fraction.ts";
import { cached, range } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import { arithmeticFor, lcm } from "../model/wholes.ts";
import type { Views } from "./views.ts";

/** The least subsidies with the longest paths behind them, or else a positive cycle. */
export type LeastSubsidies =
  | { subsidies: Fraction[]; next: readonly number[]; cycle: null }
  | { subsidies: null; cycle: number[] };

/** Multiplying by this makes every 1 / w_i whole. */
export const weightMultiple: (problem: Problem) => bigint = cached((problem) =>
  lcm(problem.wholeWeights)
);

/**
 * Theorem 2: p_i = w_i · ℓ_i, where ℓ_i is the longest path from i. This is Bellman–Ford on whole
 * numbers. A pointer moves only on a strict gain, so any cycle among the pointers is positive.
 */
export function leastSubsidies(views: Views): LeastSubsidies {
  const { wholeWeights } = views.problem;
  const n = wholeWeights.length;
  const multiple = weightMultiple(views.problem);
  // Without a pointer cycle each length is at most a path of n edges, and one round adds n more.
  const { rows, of } = arithmeticFor(views.rows, multiple * BigInt(2 * n + 2));
  const inverse = wholeWeights.map((weight) => of(multiple / weight));
  const longest = wholeWeights.map(() => of(0n));
  const next = wholeWeights.map(() => -1);

  for (let changed = range(n); changed.length > 0;) {
    const raised: number[] = [];
    for (let i = 0; i < n; i++) {
      const row = rows[i];
      const own = row[i] * inverse[i];
      const before = own + longest[i];
      let best = before;
      for (let k = 0; k < changed.length; k++) {
        const j = changed[k];
        const rival = row[j] * inverse[j] + longest[j];
        if (rival > best) {
          best = rival;
          next[i] = j;
        }
      }
      if (best > before) {
        longest[i] = best - own;
        raised.push(i);
      }
    }
    const cycle = findCycle(next);
    if (cycle) return { subsidies: null, cycle };
    changed = raised;
  }
  const denominator = multiple * views.denominator;
  const subsidies = longest.map((length, i) =>
    new Fraction(BigInt(length) * wholeWeights[i], denominator)
  );
  return { subsidies, next, cycle: null };
}

/** The longest path from i, beginning with i itself. */
export function longestPath(next: readonly number[], i: number): number[] {
  const path = [];
  for (; i >= 0; i = next[i]) path.push(i);
  return path;
}

/**
 * A cycle among successor pointers (−1 for none), starting at its first agent. A caller in a tight
 * loop lends `reachedFrom`, so that nothing is allocated unless there is a cycle.
 */
export function findCycle(
  next: ArrayLike<number>,
  reachedFrom: Int32Array = new Int32Array(next.length),
): number[] | null {
  reachedFrom.fill(-1);
  for (let start = 0; start < next.length; start++) {
    let i = start;
    for (; i >= 0 && reachedFrom[i] < 0; i = next[i]) reachedFrom[i] = start;
    if (i < 0 || reachedFrom[i] !== start) continue;
    let first = i;
    for (let j = next[i]; j !== i; j = next[j]) first = Math.min(first, j);
    const cycle = [first];
    for (let j = next[first]; j !== first; j = next[j]) cycle.push(j);
    return cycle;
  }
  return null;
}
