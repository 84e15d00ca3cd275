import { whyNotIn } from "../model/classes.ts";
import { FRACTION_WORK } from "../model/clock.ts";
import { type Fraction, isZero, ZERO } from "../model/fraction.ts";
import { byName, range } from "../model/lists.ts";
import { itemValue } from "../model/problem.ts";
import type { Method } from "./method.ts";

/** The sum of the first 0, 1, …, m terms. */
function runningSums(terms: readonly Fraction[]): Fraction[] {
  const sums = [ZERO];
  for (const term of terms) sums.push(sums.at(-1)!.add(term));
  return sums;
}

/**
 * The paper normalises the valuations first. That changes neither the order nor the boundary, and
 * the contested item must be decided on the original values, so this works on those throughout.
 *
 * Items with equal ratios keep their listed order, and one that neither agent values comes first.
 * A tie on the contested item goes to the first agent. An agent who values nothing gets nothing
 * that the other wants.
 */
export const biasedAdjustedWinner: Method = {
  title: "Biased adjusted winner (Theorem 13)",
  source: "Theorem 13",
  objection: (problem) =>
    whyNotIn("additive", problem) ??
      (problem.agents.length === 2
        ? null
        : `it needs exactly 2 agents, and there are ${problem.agents.length}`),
  promise: () => "The allocation is envy-freeable and WEF1-T.",

  *allocate(problem, { record }) {
    const { agents, items, shares: [w1, w2] } = problem;
    const m = items.length;
    const [v1, v2] = [0, 1].map((i) => items.map((_, g) => itemValue(problem, i, g)));
    // v2 / (v1 + v2) rises as v1 / v2 falls, and needs no division by zero.
    const lean = v2.map((value, g) => isZero(value) ? ZERO : value.div(value.add(v1[g])));
    yield 5 * FRACTION_WORK * m;
    const order = range(m).sort((g, h) => lean[g].compare(lean[h]));
    yield 10 * FRACTION_WORK * m;

    const [sums1, sums2] = [v1, v2].map((v) => runningSums(order.map((g) => v[g])));
    yield 2 * FRACTION_WORK * m;
    const left = (sums: Fraction[], cut: number): Fraction => sums[cut].div(w1);
    const right = (sums: Fraction[], cut: number): Fraction => sums[m].sub(sums[cut]).div(w2);

    // The first boundary that satisfies agent 1 is the best hope of satisfying agent 2 as well.
    const d = isZero(sums2[m])
      ? m
      : range(m + 1).find((cut) => left(sums1, cut).gte(right(sums1, cut)))!;
    const contested = right(sums2, d).lt(left(sums2, d)) ? order[d - 1] : null;
    const cut = contested !== null && v2[contested].gt(v1[contested]) ? d - 1 : d;

    const owners = items.map(() => 0);
    order.forEach((g, k) => {
      owners[g] = k < cut ? 0 : 1;
      record?.({
        kind: "boundary",
        item: items[g],
        values: byName(agents, [v1[g], v2[g]]),
        left: left(sums1, k + 1),
        right: right(sums1, k + 1),
        contested: g === contested,
        chosen: agents[owners[g]],
      });
    });
    return owners;
  },
};
