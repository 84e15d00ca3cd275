import { whyNotIn } from "../model/classes.ts";
import { FRACTION_WORK } from "../model/clock.ts";
import { argMin, ONE, ZERO } from "../model/fraction.ts";
import { byName } from "../model/lists.ts";
import { itemValue } from "../model/problem.ts";
import type { Method } from "./method.ts";

/** Items go in their listed order; a tie goes to the first listed agent. */
export const identicalValues: Method = {
  title: "Identical values (Algorithm 1)",
  source: "Algorithm 1 and Theorem 6",
  objection: (problem) => whyNotIn("identical-values", problem),
  promise: () => "The allocation is envy-freeable and non-wasteful.",
  bound: () => ({ formula: "V", multiple: ONE }),

  *allocate(problem, { record }) {
    const { agents, items, shares } = problem;
    const held = agents.map(() => ZERO);
    const owners = [];
    for (const [g, item] of items.entries()) {
      const value = itemValue(problem, 0, g);
      const loads = held.map((sofar, i) => sofar.add(value).div(shares[i]));
      const u = argMin(loads); // Line 2
      held[u] = held[u].add(value); // Line 3
      record?.({ kind: "lightest", item, value, loads: byName(agents, loads), chosen: agents[u] });
      owners.push(u);
      yield 3 * FRACTION_WORK * agents.length;
    }
    return owners;
  },
};
