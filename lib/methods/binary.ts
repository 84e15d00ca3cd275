import { whyNotIn } from "../model/classes.ts";
import { FRACTION_WORK } from "../model/clock.ts";
import { argMin, ONE } from "../model/fraction.ts";
import { byName, pick, range } from "../model/lists.ts";
import { weightRatio } from "../model/problem.ts";
import { Holdings, nameTransfer, pathFrom, positivePaths } from "./holdings.ts";
import type { Method } from "./method.ts";

/**
 * Items go in their listed order. A tie goes to the first listed agent, and the path is a shortest
 * one. An item that nobody wants, which the paper removes, goes to the first agent.
 */
export const binary: Method = {
  title: "Values of 0 or 1 (Algorithm 2)",
  source: "Algorithm 2 and Theorem 8",
  objection: (problem) => whyNotIn("binary", problem),
  promise: () => "The allocation is envy-freeable and non-wasteful.",
  bound: (problem) => ({ formula: "r · V", multiple: weightRatio(problem) }),

  *allocate(problem, { record }) {
    const { agents, items, shares } = problem;
    const everyone = range(agents.length);
    const holdings = new Holdings(problem);
    const loads = shares.map((share) => ONE.div(share));

    for (const [g, item] of items.entries()) {
      const V = holdings.wanting(g); // Line 2
      const next = positivePaths(holdings, V, everyone);
      const R = everyone.filter((i) => next.has(i)); // Line 3
      const u = R[argMin(pick(loads, R))] ?? 0; // Line 4
      const path = pathFrom(u, next); // Line 5
      const moved = path.slice(1).map((from, t) => holdings.wanted(path[t], from)!); // Line 7
      record?.({
        kind: "transfer",
        item,
        wanting: pick(agents, V),
        reaching: pick(agents, R),
        loads: byName(pick(agents, R), pick(loads, R)),
        ...nameTransfer(problem, path, moved),
      });
      holdings.give(g, path.at(-1)!); // Line 6
      moved.forEach((h, t) => holdings.give(h, path[t])); // Line 8
      if (V.length > 0) loads[u] = loads[u].add(ONE.div(shares[u]));
      yield FRACTION_WORK * agents.length;
    }
    return holdings.owners;
  },
};
