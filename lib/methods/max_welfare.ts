import { bundlesOf } from "../model/allocation.ts";
import { whyNotIn } from "../model/classes.ts";
import { byName, pick, range } from "../model/lists.ts";
import { itemValue } from "../model/problem.ts";
import { lemma1Bound, type Method } from "./method.ts";
import { maximiseWelfare, welfareObjection } from "./welfare_table.ts";

/**
 * Maximises unweighted welfare. With additive values each item goes to its highest bidder; the
 * first listed, on a tie. Without supermodularity the result may not be envy-freeable (Example 2).
 */
export const maxWelfare: Method = {
  title: "Most welfare (Theorem 3)",
  source: "Theorem 3 and Proposition 4",
  objection: (problem) => welfareObjection(problem, 1),
  bound: (problem) => whyNotIn("supermodular", problem) ? null : lemma1Bound(problem),

  promise(problem) {
    const breach = whyNotIn("supermodular", problem);
    return breach
      ? `The allocation is Pareto efficient. Envy-freeability is not promised, because ${breach}.`
      : "The allocation is envy-freeable and Pareto efficient.";
  },

  *allocate(problem, { record }) {
    const { agents, items, additive, valuations } = problem;
    const everyone = range(agents.length);
    if (!additive) {
      const { owners } = yield* maximiseWelfare(problem, everyone);
      bundlesOf(problem, owners).forEach((bundle, i) =>
        record?.({
          kind: "bundle",
          agent: agents[i],
          items: pick(items, bundle),
          value: valuations[i].value(bundle),
        })
      );
      return owners;
    }
    const winners = items.map(() => 0);
    const highest = Array.from<number | bigint>(additive.rows[0]);
    for (const [i, bids] of additive.rows.entries()) {
      for (let g = 0; g < bids.length; g++) {
        if (bids[g] > highest[g]) [highest[g], winners[g]] = [bids[g], i];
      }
      // Counted low, as no other method is so sure to finish.
      yield items.length / 4;
    }
    winners.forEach((winner, g) =>
      record?.({
        kind: "bids",
        items: [items[g]],
        bids: byName(agents, everyone.map((i) => itemValue(problem, i, g))),
        chosen: agents[winner],
      })
    );
    return winners;
  },
};
