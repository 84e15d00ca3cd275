import { ASSIGNMENT_HEADROOM, bestAssignment } from "../envy/assignment.ts";
import { whyNotIn } from "../model/classes.ts";
import type { Work } from "../model/clock.ts";
import { Fraction, largest, sum } from "../model/fraction.ts";
import { byName, pick, range } from "../model/lists.ts";
import { itemValue } from "../model/problem.ts";
import { type Arithmetic, arithmeticFor } from "../model/wholes.ts";
import type { Method } from "./method.ts";

/** A table, a row at a time. */
function* gather<T>(keys: readonly T[], rowOf: (key: T) => number[]): Work<number[][]> {
  const table = [];
  for (const key of keys) {
    table.push(rowOf(key));
    yield 5 * table[0].length;
  }
  return table;
}

/** One round: the bundles of largest total value in which agent i has at most `quotas[i]` items. */
function* matchRound(
  { rows, of }: Arithmetic,
  quotas: number[],
  remaining: number[],
): Work<number[][]> {
  const ones = remaining.map(() => 1);
  if (quotas.reduce((a, b) => a + b) > remaining.length) {
    // Every item is placed, and the unused quota stands for the padding of worthless items.
    const byItem = yield* gather(remaining, (g) => rows.map((row) => row[g]));
    const taken = yield* bestAssignment({ rows: byItem, of }, ones, quotas);
    return taken.map((places) => pick(remaining, places));
  }
  const byAgent = yield* gather(rows, (row) => remaining.map((g) => row[g]));
  const bundles = quotas.map((): number[] => []);
  const takers = yield* bestAssignment({ rows: byAgent, of }, quotas, ones);
  takers.forEach((holders, k) => holders.forEach((i) => bundles[i].push(remaining[k])));
  return bundles;
}

/**
 * With the weights scaled to coprime whole numbers W_i, each round gives agent i W_i of the
 * remaining items, so as to maximise the round's unweighted value. Ties follow the listed orders.
 */
export const iteratedMatching: Method = {
  title: "Iterated matching",
  source: "Algorithm 1, Theorem 5.9 and Lemma 5.10 of the follow-up paper",
  objection: (problem) => whyNotIn("additive", problem),
  promise: ({ wholeWeights }) =>
    wholeWeights.every((weight) => weight === 1n)
      ? "The allocation is envy-freeable and, as the weights are equal, EF1."
      : "The allocation is envy-freeable. In coprime whole weights, each agent's subsidy is at most their weight times V.",
  bound: ({ wholeWeights }) => ({
    formula: "W · V",
    multiple: largest(wholeWeights.map((weight) => new Fraction(weight))),
  }),

  *allocate(problem, { record }) {
    const { agents, items, wholeWeights } = problem;
    const values = arithmeticFor(
      problem.additive!.rows,
      ASSIGNMENT_HEADROOM * BigInt(agents.length),
    );
    const quotas = wholeWeights.map((weight) => Math.min(Number(weight), items.length));
    const owners = items.map(() => -1);
    for (let remaining = range(items.length); remaining.length > 0;) {
      const bundles = yield* matchRound(values, quotas, remaining);
      bundles.forEach((bundle, i) => bundle.forEach((g) => owners[g] = i));
      record?.({
        kind: "round",
        bundles: byName(
          agents,
          bundles.map((bundle) => pick(items, bundle.toSorted((g, h) => g - h))),
        ),
        value: sum(bundles.flatMap((bundle, i) => bundle.map((g) => itemValue(problem, i, g)))),
      });
      remaining = remaining.filter((g) => owners[g] < 0);
    }
    return owners;
  },
};
