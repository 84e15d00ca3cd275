// Who gets what and who pays whom, for people who will never read the paper.
import { buyerOf, hasLimits } from "../../division/estate.ts";
import { bidsOf, highestBids } from "../../division/highest_bids.ts";
import { planOf } from "../../division/plan.ts";
import { pairPayments } from "../../envy/transfers.ts";
import { argMax, isZero, sum, ZERO } from "../../model/fraction.ts";
import { range } from "../../model/lists.ts";
import { positionOf } from "../../model/names.ts";
import { entry } from "../../model/wholes.ts";
import type { Division } from "../../results/division.ts";
import {
  allOf,
  type Block,
  type Cell,
  type DisplayLimits,
  FULL,
  names,
  tableOf,
} from "../document.ts";
import type { Account } from "./account.ts";

export function lotBlocks(account: Account, limits: DisplayLimits): Block[] {
  const { estate: { problem, prices }, lots: { allocation, sold }, money, payments } = account;
  const flows = [{ name: "Pays", sign: -1 }, { name: "Receives", sign: 1 }]
    .filter(({ sign }) => payments.some((amount) => amount.mul(sign).gt(ZERO)));
  const head = ["Person", "Share", "Gets", ...flows.map(({ name }) => name)];
  const row = (agent: string, i: number): Cell[] => [
    agent,
    money.percent(problem.shares[i]),
    allocation[agent].length > 0 ? names(allocation[agent], limits) : "no items",
    ...flows.map(({ sign }) =>
      payments[i].mul(sign).gt(ZERO) ? money.cell(payments[i].abs()) : null
    ),
  ];
  const amounts = money.roundAll(
    sold.map((item) => prices[positionOf("item", item, problem.items, "the sale")]!),
  );
  const sales = sold.map((item, k) => `${item} for ${money.text(amounts[k])}`);
  return [
    ...tableOf(head, problem.agents, row, limits, "row"),
    // A report lists the sales nowhere else.
    ...(sold.length > 0
      ? [{ text: `To be sold: ${allOf(sales, limits.rows === Infinity ? FULL : limits)}.` }]
      : []),
  ];
}

function potText({ estate: { cash }, plan: { proceeds }, money, payments }: Account): string {
  const total = sum(payments);
  const [pot, sales] = [money.text(total.abs()), money.text(proceeds)];
  const own = money.text(total.sub(money.round(proceeds)).abs());
  if (isZero(proceeds)) {
    if (isZero(cash)) {
      return "There is no cash to share, so all the money passes between the people named.";
    }
    return cash.gt(ZERO) ? `The shared cash is ${pot}.` : `The shared debt or rent is ${pot}.`;
  }
  if (isZero(cash)) return `The shared cash is the ${pot} from selling.`;
  if (cash.gt(ZERO)) {
    return `The shared cash is ${pot}: the ${own} there is now, and ${sales} from selling.`;
  }
  return `Selling brings ${sales} and the shared debt is ${own}, which leaves ${pot} to ${
    total.lt(ZERO) ? "pay" : "share"
  }.`;
}

export function transferBlocks(account: Account, limits: DisplayLimits): Block[] {
  const { estate, money, payments } = account;
  const pot = sum(payments);
  const parties = [
    pot.gt(ZERO) ? "the shared cash" : "the shared debt or rent",
    ...estate.problem.agents,
  ];
  const transfers = pairPayments([pot.neg(), ...payments]);
  if (transfers.length === 0) return [{ text: "No money changes hands." }];
  const rounded = `Amounts are rounded to ${
    money.text(money.step)
  }, in such a way that they still add up.`;
  return [
    ...tableOf(
      ["From", "To", "Amount"],
      transfers,
      ({ from, to, amount }) => [parties[from], parties[to], money.cell(amount)],
      limits,
      "payment",
    ),
    { text: [potText(account), ...(account.isRounded ? [rounded] : [])].join(" ") },
  ];
}

export function fairnessText({ money, estate }: Account, { rounding, payments }: Division): string {
  const limits = hasLimits(estate) ? " Nobody pays more than their limit." : "";
  const unit = estate.unit && money.isExact(estate.unit) ? money.text(estate.unit) : "the unit";
  const isMoved = rounding &&
    estate.problem.agents.some((agent) =>
      payments[agent].sub(rounding.exact[agent]).abs().gte(estate.unit!)
    );
  const rounded = rounding
    ? ` Payments are rounded to whole multiples of ${unit}${
      isMoved ? ", and moved a little further to keep them fair" : ""
    }.${
      rounding.odd
        ? ` The money does not come to such a multiple, so ${rounding.odd.agent} also gets the odd ${
          money.exactly(rounding.odd.amount)
        }.`
        : ""
    }`
    : "";
  if (!rounding?.envy) {
    return `Going by their own values, and allowing for the shares, nobody would rather have another person's lot.${limits}${rounded}`;
  }
  const { agent, envies, amount } = rounding.envy;
  return `With exact payments, nobody would rather have another person's lot.${limits}${rounded} ` +
    `No such payments ${
      rounding.status === "none-near" ? "near the exact ones are" : "were found that are"
    } quite fair. ` +
    `The largest difference is that ${agent} would rather have the lot of ${envies}, by ${
      money.atLeast(amount)
    }.`;
}

/** Why something is sold, or goes to one who values it less, if the limits are the reason. */
export function compromiseText({ estate, plan, money }: Account, { optimal }: Division): string {
  const { problem, cash } = estate;
  const ideal = optimal && problem.additive && hasLimits(estate) && highestBids(estate);
  const needed = ideal && ideal.welfare.gt(plan.welfare) && planOf(estate, ideal.owners)?.needed;
  if (!ideal || !needed || needed.lte(cash)) return "";
  const bids = bidsOf(estate);
  const g = argMax(
    ideal.owners.map((j, g) => entry(bids, j, g).sub(entry(bids, plan.owners[g], g))),
  );
  const fate = (j: number): string =>
    `${money.text(entry(bids, j, g))} ${
      j === buyerOf(estate) ? "if sold" : `to ${problem.agents[j]}`
    }`;
  return `The limits on paying have a cost. For example, ${problem.items[g]} is worth ${
    fate(ideal.owners[g])
  }, and only ${
    fate(plan.owners[g])
  }. To put every item where it is worth most, and still be fair, there would have to be more cash. Another ${
    money.atLeast(needed.sub(cash))
  } would be enough.`;
}

export function valueText(
  { money, lots }: Account,
  { welfare, optimal, upperBound }: Division,
): string {
  const about = money.isExact(welfare) ? "" : "about ";
  const worth = `The items are worth ${about}${money.text(welfare)} in all to those who get them${
    lots.sold.length > 0 ? ", counting what is sold at its price" : ""
  }.`;
  if (optimal) return `${worth} No fair division on these terms keeps more value.`;
  const most = upperBound ? `, by ${money.atLeast(upperBound.sub(welfare))} at most` : "";
  return `${worth} This is not proved to be the best: another fair division might keep more value${most}.`;
}

/** Each agent's own lot beside the other lot that they like best. */
export function swapBlocks(account: Account, limits: DisplayLimits): Block[] {
  const { estate: { problem: { agents } }, money } = account;
  if (agents.length === 1) return [];
  const row = (i: number): Cell[] => {
    const [rival] = account.rivalsOf(i);
    const { shown, verdict } = account.compare(i, rival);
    return [
      agents[i],
      money.cell(account.total(i, i)),
      agents[rival.j],
      money.cell(shown),
      verdict,
    ];
  };
  const head = ["Person", "Own lot", "Best other lot", "Worth", "Which is"];
  return [
    {
      text:
        "Each lot, items and money together, at the person's own values and scaled to their share:",
    },
    ...tableOf(head, range(agents.length), row, limits, "row"),
  ];
}
