// Who gets what and who pays whom, for people who will never read the paper.
import { buyerOf, hasLimits } from "../../division/estate.ts";
import { highestBids, marketOf } from "../../division/market.ts";
import { planOf } from "../../division/plan.ts";
import { pairPayments } from "../../envy/transfers.ts";
import { argMax, type Fraction, isZero, largest, sum, ZERO } from "../../model/fraction.ts";
import { pick, range } from "../../model/lists.ts";
import { positionOf } from "../../model/names.ts";
import { entry } from "../../model/wholes.ts";
import type { Division } from "../../results/division.ts";
import { itemOwners } from "../../search/restrictions.ts";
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

/** A column of amounts, which is left out where all of them are 0. */
function moneyColumn({ money }: Account, name: string, amounts: readonly Fraction[]): Column[] {
  const cells = amounts.map((x) => isZero(x) ? null : money.cell(x));
  return cells.some(Boolean) ? [[name, cells]] : [];
}

type Column = [name: string, cells: Cell[]];

function saleBlocks(
  { estate: { problem, stated }, lots: { sold }, money }: Account,
  limits: DisplayLimits,
): Block[] {
  const positions = sold.map((item) => positionOf("item", item, problem.items, "the sale"));
  const amounts = money.roundAll(positions.map((g) => stated.prices[g]!));
  const sales = pick(stated.debtOn, positions).map((debt, k) =>
    `${sold[k]} for ${money.text(amounts[k])}${
      isZero(debt)
        ? ""
        : ` (${money.text(amounts[k].sub(debt))} after its debt of ${money.text(debt)})`
    }`
  );
  // A report lists the sales nowhere else, so it shows them all.
  const text = `To be sold: ${allOf(sales, limits.rows === Infinity ? FULL : limits)}.`;
  return sold.length > 0 ? [{ text }] : [];
}

export function lotBlocks(account: Account, limits: DisplayLimits): Block[] {
  const { estate: { problem, stated: { owed } }, lots: { allocation }, money, payments, isRent } =
    account;
  const columns = [
    ...moneyColumn(account, "Debt taken over", payments.map((_, i) => account.debtOf(i))),
    ...moneyColumn(
      account,
      isRent ? "Rent" : "Pays",
      payments.map((x) => largest([x.neg(), ZERO])),
    ),
    ...moneyColumn(account, "Receives", payments.map((x) => largest([x, ZERO]))),
    ...moneyColumn(account, "Owed to them (included)", owed),
  ];
  const head = ["Person", "Share", isRent ? "Room" : "Gets", ...columns.map(([name]) => name)];
  const row = (agent: string, i: number): Cell[] => [
    agent,
    money.percent(problem.shares[i]),
    allocation[agent].length > 0 ? names(allocation[agent], limits) : "no items",
    ...columns.map(([, cells]) => cells[i]),
  ];
  return [...tableOf(head, problem.agents, row, limits, "row"), ...saleBlocks(account, limits)];
}

function withRounding({ money, isRounded }: Account, text: string): Block {
  const rounded = ` Amounts are rounded to ${
    money.text(money.step)
  }, in such a way that they still add up.`;
  return { text: text + (isRounded ? rounded : "") };
}

export function rentBlocks(account: Account): Block[] {
  return [
    withRounding(account, `That is ${account.money.text(account.estate.stated.rent!)} in all.`),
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
  if (proceeds.lt(ZERO)) {
    const loss = money.text(proceeds.neg());
    return `The sales fall short of their debts by ${loss}, which leaves ${pot} to ${
      total.lt(ZERO) ? "pay" : "share"
    }.`;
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
  return [
    ...tableOf(
      ["From", "To", "Amount"],
      transfers,
      ({ from, to, amount }) => [parties[from], parties[to], money.cell(amount)],
      limits,
      "payment",
    ),
    withRounding(account, potText(account)),
  ];
}

export function fairnessText({ money, estate }: Account, { rounding, payments }: Division): string {
  const limits = hasLimits(estate) ? " Nobody pays more than their limit." : "";
  const unit = estate.stated.unit && money.isExact(estate.stated.unit)
    ? money.text(estate.stated.unit)
    : "the unit";
  const isMoved = rounding &&
    estate.problem.agents.some((agent) =>
      payments[agent].sub(rounding.exact[agent]).abs().gte(estate.stated.unit!)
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
  if (!ideal || ideal.welfare.lte(plan.welfare)) return "";
  const { bids, groups } = marketOf(estate);
  const needed = planOf(estate, itemOwners(groups, ideal.owners))?.needed;
  if (!needed || needed.lte(cash)) return "";
  const owners = groups.map(([g]) => plan.owners[g]);
  const g = argMax(ideal.owners.map((j, g) => entry(bids, j, g).sub(entry(bids, owners[g], g))));
  const isNet = groups[g].some((item) => !isZero(estate.stated.debtOn[item]));
  const name = pick(problem.items, groups[g]).join(" with ") + (isNet ? ", less its debt," : "");
  const fate = (j: number): string =>
    `${money.text(entry(bids, j, g))} ${
      j === buyerOf(estate) ? "if sold" : `to ${problem.agents[j]}`
    }`;
  return `The limits on paying have a cost. For example, ${name} is worth ${
    fate(ideal.owners[g])
  }, and only ${
    fate(owners[g])
  }. To put every item where it is worth most, and still be fair, there would have to be more cash. Another ${
    money.atLeast(needed.sub(cash))
  } would be enough.`;
}

export function valueText(
  { money, lots, estate }: Account,
  { welfare, optimal, upperBound }: Division,
): string {
  const about = money.isExact(welfare) ? "" : "about ";
  const worth = `The items are worth ${about}${money.text(welfare)} in all to those who get them${
    lots.sold.length > 0 ? ", counting what is sold at its price" : ""
  }${estate.net === estate.problem ? "" : ", once their debts are taken off"}.`;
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
