import type { Work } from "../../model/clock.ts";
import { toFloat } from "../../model/fraction.ts";
import { range } from "../../model/lists.ts";
import type { Program } from "./program.ts";

const PASSES = 12;

/**
 * Approximately maximises weighted Nash welfare, by giving each item in turn to the agent with the
 * largest relative gain. With many items per agent the result needs little or no money, so as a
 * start it complements the highest bids, which keep most value but may need much money.
 */
export function* balanced(program: Program, start: ArrayLike<number>): Work<Int32Array> {
  const { n, m, bids, costs, inverse, incumbent: { estate } } = program;
  const owners = Int32Array.from(start);
  const top = (g: number): number => bids[g * (n + 1) + start[g]];
  const items = range(m).sort((g, h) => top(h) - top(g));
  const held = estate.held.map((amount) =>
    Math.max(0, toFloat(amount.div(program.valueUnit))) + 1e-12
  );
  for (let pass = 0; pass < PASSES; pass++) {
    for (const g of items) {
      const first = g * (n + 1);
      if (pass > 0 && owners[g] < n) held[owners[g]] -= bids[first + owners[g]];
      let most = 0;
      for (let j = 0; j < n; j++) {
        const gain = bids[first + j] / ((held[j] + bids[first + j] / 2) * inverse[j]);
        if (costs[first + j] === Infinity || !(gain > most)) continue;
        most = gain;
        owners[g] = j;
      }
      if (owners[g] < n) held[owners[g]] += bids[first + owners[g]];
      yield 8 * n;
    }
  }
  return owners;
}
