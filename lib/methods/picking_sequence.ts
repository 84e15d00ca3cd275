import { whyNotIn } from "../model/classes.ts";
import { FRACTION_WORK } from "../model/clock.ts";
import { argMin, ONE, ZERO } from "../model/fraction.ts";
import { byName, range } from "../model/lists.ts";
import { itemValue } from "../model/problem.ts";
import { bestColumn } from "../model/wholes.ts";
import type { Method } from "./method.ts";

/** With this many turns ahead, sorting an agent's items once beats a scan on every turn. */
const TURNS_WORTH_SORTING = 64;

/**
 * The agent with the fewest turns for each unit of weight picks their favourite remaining item.
 * Ties go to the first listed agent and the first listed item.
 */
export const pickingSequence: Method = {
  title: "Picking sequence (Example 3)",
  source: "Example 3",
  objection: (problem) => whyNotIn("additive", problem),
  promise: () => "The allocation is WEF1. It may not be envy-freeable.",

  *allocate(problem, { record }) {
    const { agents, items, shares } = problem;
    const { rows } = problem.additive!;
    const owners = items.map(() => -1);
    const loads = agents.map(() => ZERO);
    const positions = range(items.length);
    const favouriteLast: number[][] = [];
    for (const [i, row] of rows.entries()) {
      if (shares[i].mul(items.length).lt(TURNS_WORTH_SORTING)) continue;
      favouriteLast[i] = positions
        .toSorted((g, h) => row[g] < row[h] ? -1 : row[g] > row[h] ? 1 : h - g);
      yield 200 * items.length;
    }

    function favourite(i: number): number {
      const ranking = favouriteLast[i];
      if (!ranking) return bestColumn(rows[i], positions.filter((g) => owners[g] < 0));
      while (owners[ranking.at(-1)!] >= 0) ranking.pop();
      return ranking.at(-1)!;
    }

    for (let turn = 0; turn < items.length; turn++) {
      const i = argMin(loads);
      const g = favourite(i);
      record?.({
        kind: "pick",
        loads: byName(agents, loads),
        chosen: agents[i],
        item: items[g],
        value: itemValue(problem, i, g),
      });
      owners[g] = i;
      loads[i] = loads[i].add(ONE.div(shares[i]));
      yield FRACTION_WORK * agents.length + (favouriteLast[i] ? 0 : 10 * items.length);
    }
    return owners;
  },
};
