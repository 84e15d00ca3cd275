import { whyNotIn } from "../model/classes.ts";
import { FRACTION_WORK } from "../model/clock.ts";
import { ONE, ZERO } from "../model/fraction.ts";
import { pick, range } from "../model/lists.ts";
import { itemValue, weightRatio } from "../model/problem.ts";
import type { Method } from "./method.ts";

/** Agents who value an item equally keep their listed order. */
export const identicalItems: Method = {
  title: "Identical items (Algorithm 3)",
  source: "Algorithm 3 and Theorem 11",
  objection: (problem) => whyNotIn("identical-items", problem),
  promise: () => "The allocation is envy-freeable.",
  bound: (problem) => ({
    formula: "((n − 1) · r + 1) · V",
    multiple: weightRatio(problem).mul(problem.agents.length - 1).add(ONE),
  }),

  *allocate(problem, { record }) {
    const { agents, items, shares } = problem;
    if (items.length === 0) return [];
    const order = range(agents.length) // Line 1
      .sort((i, j) => itemValue(problem, i, 0).compare(itemValue(problem, j, 0)));
    const perItem = shares.map((share) => ONE.div(share));
    const load = agents.map(() => ZERO); // m_i / w_i
    const loadAfter = [...perItem]; // (m_i + 1) / w_i

    const owners = [];
    for (const item of items) {
      const eligible = order // Line 3
        .filter((i, k) => k === order.length - 1 || loadAfter[i].lte(load[order[k + 1]]));
      const [u] = eligible; // Line 4
      record?.({
        kind: "ladder",
        item,
        rungs: order.slice(0, -1).map((i, k) => ({
          agent: agents[i],
          after: loadAfter[i],
          next: load[order[k + 1]],
        })),
        eligible: pick(agents, eligible),
        chosen: agents[u],
      });
      [load[u], loadAfter[u]] = [loadAfter[u], loadAfter[u].add(perItem[u])]; // Line 5
      owners.push(u);
      yield FRACTION_WORK * agents.length;
    }
    return owners;
  },
};
