// The inputs and the exact working, for whoever wants to check the report.
import { type Estate, restrictedItems } from "../../division/terms.ts";
import { type Fraction, isZero, sum } from "../../model/fraction.ts";
import { range } from "../../model/lists.ts";
import { entry } from "../../model/wholes.ts";
import type { Division } from "../../results/division.ts";
import { type Block, type Cell, FULL, type Marked } from "../document.ts";
import { describe } from "../instance_blocks.ts";
import { type Account, appraisalOf } from "./account.ts";
import type { Money } from "./money.ts";
import { restrictionText } from "./wording.ts";

/** Columns of people that fit across a page. */
const ACROSS = 4;
/** A report lists the values of this many people and items. */
const [MOST_AGENTS, MOST_ITEMS] = [24, 1000];

function exactly(money: Money, x: Fraction | null): Marked | null {
  return x && { text: money.exactly(x), isNumber: true };
}

/** A table with a column for each person, in parts that fit a page. */
function byPerson(
  agents: readonly string[],
  corner: string,
  labels: readonly string[],
  cell: (row: number, i: number) => Cell,
): Block[] {
  const shown = range(Math.min(agents.length, MOST_AGENTS));
  const width = Math.ceil(shown.length / Math.ceil(shown.length / ACROSS));
  return range(Math.ceil(shown.length / width)).map((part) => {
    const people = shown.slice(part * width, (part + 1) * width);
    return {
      head: [corner, ...people.map((i) => agents[i])],
      rows: labels.map((label, row) => [label, ...people.map((i) => cell(row, i))]),
    };
  });
}

function cutNote(all: number, most: number, nouns: string): Block[] {
  return all > most ? [{ note: `Only the first ${most} of the ${all} ${nouns} are listed.` }] : [];
}

export function inputBlocks(estate: Estate, money: Money): Block[] {
  const { problem, cash, canPay, received, prices, unit } = estate;
  const { agents, shares, valuations } = problem;
  const items = problem.items.slice(0, MOST_ITEMS);
  const known = items.map((item, g) => [appraisalOf(problem, item), prices[g]]);
  const columns = [0, 1].filter((c) => known.some((row) => row[c]));
  return [
    { heading: "Appendix: what this rests on" },
    {
      head: ["Person", "Exact share", "Can pay at most", "Has had already"],
      rows: agents.map((agent, i) => [
        agent,
        { text: shares[i].toFraction(), isNumber: true },
        exactly(money, canPay[i]) ?? { text: "no limit", isNumber: true },
        exactly(money, received[i]),
      ]),
    },
    {
      list: [
        `The cash is ${money.exactly(cash)}.`,
        ...restrictedItems(estate).map((g) => `The item ${restrictionText(estate, g, FULL)}.`),
        ...(unit ? [`Payments are whole multiples of ${money.exactly(unit)}.`] : []),
        ...(prices.some(Boolean)
          ? ["Only an item with a sale price may be sold."]
          : ["Nothing may be sold."]),
      ],
    },
    { text: `What each item is worth to each person${problem.additive ? "" : ", on its own"}:` },
    ...byPerson(agents, "Item", items, (g, i) => exactly(money, valuations[i].value([g]))),
    ...cutNote(agents.length, MOST_AGENTS, "people"),
    ...cutNote(problem.items.length, MOST_ITEMS, "items"),
    ...(problem.additive ? [] : [{
      head: ["Person", "Several items together are worth"],
      rows: agents.map((
        agent,
        i,
      ) => [agent, valuations[i].table ? "their sum" : describe(valuations[i])]),
    }]),
    ...(columns.length === 0 ? [] : [{
      head: ["Item", ...columns.map((c) => ["Appraised at", "Sale price"][c])],
      rows: items.flatMap((item, g) =>
        known[g].some(Boolean) ? [[item, ...columns.map((c) => exactly(money, known[g][c]))]] : []
      ),
    }]),
    ...(columns.includes(0)
      ? [{ text: "Appraised values are for information, and play no part in the division." }]
      : []),
  ];
}

export function workingBlocks(account: Account, { payments, rounding }: Division): Block[] {
  const { estate: { problem: { agents, shares }, received }, plan, money } = account;
  const paid = agents.map((agent) => payments[agent]);
  const lot = (i: number, j: number): Fraction =>
    entry(plan.views, i, j).add(received[j]).add(paid[j]);
  const hasGifts = !received.every(isZero);
  return [
    { heading: "Appendix: the exact working" },
    {
      text: `Every amount here is exact. A payment below zero is paid in. The payments sum to ${
        money.exactly(sum(paid))
      }, which is the cash and the prices of what is sold. Of all the fair payments within the limits, the ${
        rounding ? "unrounded" : "chosen"
      } ones do best for whoever is worst off for their share.`,
    },
    {
      head: [
        "Person",
        "Own items",
        ...(hasGifts ? ["Had already"] : []),
        "Payment",
        "Own lot",
        ...(rounding ? ["Unrounded payment"] : []),
      ],
      rows: agents.map((agent, i) => [
        agent,
        ...[
          entry(plan.views, i, i),
          ...(hasGifts ? [received[i]] : []),
          paid[i],
          lot(i, i),
          ...(rounding ? [rounding.exact[agent]] : []),
        ].map((x) => exactly(money, x)),
      ]),
    },
    {
      text:
        "Each column below is one person's view of every lot: its items at that person's values, plus its money, divided by its owner's share. The division is fair when nothing in a column is above that person's own lot, which is marked ●.",
    },
    ...byPerson(agents, "Lot of", agents.slice(0, MOST_AGENTS), (j, i) => {
      const cell = exactly(money, lot(i, j).div(shares[j]))!;
      return i === j ? { ...cell, text: `●\u00a0${cell.text}` } : cell;
    }),
  ];
}
