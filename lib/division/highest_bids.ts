import type { Owners } from "../model/allocation.ts";
import { type Fraction, quotient, toFloat, ZERO } from "../model/fraction.ts";
import { cached, range } from "../model/lists.ts";
import { entry, stack, wholeRow, type WholeTable } from "../model/wholes.ts";
import { buyerOf, type Estate, restrictionsOf } from "./estate.ts";

/** Additive values, with the prices as the buyer's row. */
export const bidsOf: (estate: Estate) => WholeTable = cached(({ problem, prices }) =>
  stack([problem.additive!, wholeRow(prices.map((price) => price ?? ZERO))])
);

/**
 * Each item with the highest bidder who may have it. No division is worth more, and without
 * restrictions this one has no positive cycle. On a tie an item is kept and not sold, and goes to
 * whoever has least for their share, which keeps the payments small.
 */
export const highestBids: (estate: Estate) => { owners: Owners; welfare: Fraction } = cached(
  (estate) => {
    const { problem: { items, shares }, received } = estate;
    const bids = bidsOf(estate);
    const { rows, denominator } = bids;
    const [buyer, { mayHold }] = [buyerOf(estate), restrictionsOf(estate)];
    const owners = items.map(() => -1);
    const tops: (number | bigint)[] = items.map(() => -1);
    rows.forEach((row, j) => {
      for (let g = 0; g < row.length; g++) {
        if (row[g] > tops[g] && mayHold(g, j)) [owners[g], tops[g]] = [j, row[g]];
      }
    });

    const weights = shares.map(toFloat);
    const held = received.map((amount, i) => toFloat(amount) / weights[i]);
    for (
      const g of range(items.length).sort((g, h) => tops[g] < tops[h] ? 1 : -+(tops[g] > tops[h]))
    ) {
      if (owners[g] === buyer) continue;
      const worth = quotient(BigInt(tops[g]), denominator);
      const after = (i: number): number => held[i] + worth / weights[i];
      for (let j = owners[g] + 1; j < buyer; j++) {
        if (rows[j][g] >= tops[g] && after(j) < after(owners[g]) && mayHold(g, j)) {
          owners[g] = j;
        }
      }
      held[owners[g]] = after(owners[g]);
    }
    return {
      owners,
      welfare: owners.reduce((total, j, g) => total.add(entry(bids, j, g)), ZERO),
    };
  },
);
