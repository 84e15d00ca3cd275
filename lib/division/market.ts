// A market is the search's view of an estate with additive values. Each set is one item, and sales
// go to an extra owner, the buyer, whose values are the prices.
import type { Owners } from "../model/allocation.ts";
import { regrouped } from "../model/build_problem.ts";
import { type Fraction, quotient, sum, toFloat, ZERO } from "../model/fraction.ts";
import { cached, range } from "../model/lists.ts";
import { entry, stack, wholeRow, type WholeTable } from "../model/wholes.ts";
import { groupsOf, joined, type Restrictions } from "../search/restrictions.ts";
import { buyerOf, type Estate } from "./estate.ts";

export interface Market {
  /** For each item of the market, the estate's items that make it up. */
  groups: readonly (readonly number[])[];
  /** Net values, with a row for each agent and then one for the buyer. */
  bids: WholeTable;
  restrictions: Restrictions;
}

export const marketOf: (estate: Estate) => Market = cached(({ net, prices, restrictions }) => {
  const groups = groupsOf(restrictions, prices.length);
  const isJoined = restrictions.sets.length > 0;
  const sales = groups.map((group) => sum(group.map((g) => prices[g] ?? ZERO)));
  return {
    groups,
    bids: stack([(isJoined ? regrouped(net, groups) : net).additive!, wholeRow(sales)]),
    restrictions: isJoined || restrictions.quotas ? joined(restrictions, groups) : restrictions,
  };
});

export function welfareOf({ bids }: Market, owners: Owners): Fraction {
  return owners.reduce((total, j, g) => total.add(entry(bids, j, g)), ZERO);
}

/**
 * Gives each item to its highest permitted bidder, ignoring quotas. No division is worth more, and
 * without restrictions this one has no positive cycle. On a tie the item is kept rather than sold,
 * and goes to the agent who has least relative to their share, which keeps the payments small.
 */
export const highestBids: (estate: Estate) => { owners: Owners; welfare: Fraction } = cached(
  (estate) => {
    const market = marketOf(estate);
    const { groups, bids: { rows, denominator }, restrictions: { mayHold } } = market;
    const buyer = buyerOf(estate);
    const owners = groups.map(() => -1);
    const tops: (number | bigint)[] = groups.map(() => -Infinity);
    rows.forEach((row, j) => {
      for (let g = 0; g < row.length; g++) {
        if (row[g] > tops[g] && mayHold(g, j)) [owners[g], tops[g]] = [j, row[g]];
      }
    });

    const weights = estate.problem.shares.map(toFloat);
    const held = estate.held.map((amount, i) => toFloat(amount) / weights[i]);
    for (
      const g of range(groups.length).sort((g, h) => tops[g] < tops[h] ? 1 : -+(tops[g] > tops[h]))
    ) {
      if (owners[g] === buyer) continue;
      const worth = quotient(BigInt(tops[g]), denominator);
      const after = (i: number): number => held[i] + worth / weights[i];
      for (let j = owners[g] + 1; j < buyer; j++) {
        if (rows[j][g] >= tops[g] && after(j) < after(owners[g]) && mayHold(g, j)) owners[g] = j;
      }
      held[owners[g]] = after(owners[g]);
    }
    return { owners, welfare: welfareOf(market, owners) };
  },
);
