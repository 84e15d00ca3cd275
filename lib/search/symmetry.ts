import type { Problem } from "../model/problem.ts";
import { cached, range } from "../model/lists.ts";

/** For each position, the first one with the same key. */
export function firstAlike(keys: readonly string[]): number[] {
  const first = new Map<string, number>();
  return keys.map((key, k) => first.get(key) ?? (first.set(key, k), k));
}

/** Labels that are equal for items, and for agents, that can trade places. Decided exactly. */
export const twinsOf: (problem: Problem) => { items: number[]; agents: number[] } = cached(
  (problem) => {
    const { rows } = problem.additive!;
    return {
      items: firstAlike(range(problem.items.length).map((g) => rows.map((row) => row[g]).join())),
      agents: firstAlike(rows.map((row, i) => `${problem.wholeWeights[i]}:${row.join()}`)),
    };
  },
);
