import { whyNotIn } from "../model/classes.ts";
import { FRACTION_WORK } from "../model/clock.ts";
import { argMin, ONE } from "../model/fraction.ts";
import { byName, pick, range } from "../model/lists.ts";
import { weightRatio } from "../model/problem.ts";
import { Holdings, nameTransfer, pathFrom, positivePaths } from "./holdings.ts";
import type { Method } from "./method.ts";

/**
 * Algorithm 2 takes the items in turn, and this takes the agents: of those who can still gain an
 * item through a chain of swaps, the one with the least (v_i(X_i) + 1) / w_i is served. A tie goes
 * to the first listed. The chain is a shortest one, and ends at the first free item that its last
 * agent wants. Items that nobody wants go to the first agent.
 */
export const yankeeSwap: Method = {
  title: "Yankee swap",
  source: "Algorithm 3 and Theorem 7.12 of the follow-up paper",
  objection: (problem) => whyNotIn("binary", problem),
  promise: () =>
    "The allocation is envy-freeable, non-wasteful and WEF(0, 1). Each agent's subsidy is at most their weight over the smallest weight.",
  bound: (problem) => ({ formula: "r · V", multiple: weightRatio(problem) }),

  *allocate(problem, { record }) {
    const { agents, items, shares, additive } = problem;
    const everyone = range(agents.length);
    const holdings = new Holdings(problem);
    const loads = shares.map((share) => ONE.div(share));
    // Items never become free again, so each agent's search goes on from where it stopped.
    const firstFree = agents.map(() => 0);

    function wantsFreeItem(i: number): boolean {
      const isOpen = (g: number): boolean =>
        additive!.rows[i][g] > 0 && holdings.owners[g] === undefined;
      while (firstFree[i] < items.length && !isOpen(firstFree[i])) firstFree[i]++;
      return firstFree[i] < items.length;
    }

    for (let ends; (ends = everyone.filter(wantsFreeItem)).length > 0;) {
      const next = positivePaths(holdings, ends, everyone);
      const able = everyone.filter((i) => next.has(i));
      const u = able[argMin(pick(loads, able))];
      const path = pathFrom(u, next);
      const g = firstFree[path.at(-1)!];
      const moved = path.slice(1).map((from, t) => holdings.wanted(path[t], from)!);
      record?.({
        kind: "swap",
        item: items[g],
        wanting: pick(agents, ends),
        reaching: pick(agents, able),
        loads: byName(pick(agents, able), pick(loads, able)),
        ...nameTransfer(problem, path, moved),
      });
      holdings.give(g, path.at(-1)!);
      moved.forEach((h, t) => holdings.give(h, path[t]));
      loads[u] = loads[u].add(ONE.div(shares[u]));
      yield FRACTION_WORK * agents.length;
    }
    return items.map((_, g) => holdings.owners[g] ?? 0);
  },
};
