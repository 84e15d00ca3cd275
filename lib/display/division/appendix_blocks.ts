// The inputs and the exact working, for whoever wants to check the report.
import { type Estate, hasLimits } from "../../division/estate.ts";
import { entriesOf, type NamedEntry } from "../../division/read_terms.ts";
import { type Term, TERM_NAMES, TERMS } from "../../division/terms.ts";
import { Fraction, isZero, sum } from "../../model/fraction.ts";
import { range } from "../../model/lists.ts";
import { entry } from "../../model/wholes.ts";
import type { Division } from "../../results/division.ts";
import type { Block, Cell, Marked } from "../document.ts";
import { describe } from "../instance_blocks.ts";
import { type Account, appraisalOf } from "./account.ts";
import type { Money } from "./money.ts";
import { entryText } from "./term_texts.ts";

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

/** A column of a table, with a cell for some of its agents or items. */
interface Column {
  title: string;
  cells: Map<string, Cell>;
  empty?: Cell;
}

/** A column for each term that is in use and has an entry for each agent, or for each item. */
function termColumns(estate: Estate, per: Term["per"], money: Money): Column[] {
  return TERM_NAMES.filter((name) => TERMS[name].per === per).map((name) => {
    const { title, field, mayBeForAll } = TERMS[name];
    const cells = entriesOf(estate, name).map(([subject, entry]): [string, Cell] => [subject, {
      text: entryText(TERMS[name], entry, (x) => money.exactly(x)),
      isNumber: entry instanceof Fraction || typeof entry === "number",
    }]);
    const empty = mayBeForAll ? { text: field.empty, isNumber: true } : null;
    return { title, cells: new Map(cells), empty };
  }).filter(({ cells }) => cells.size > 0);
}

function columnTable(corner: string, subjects: readonly string[], columns: Column[]): Block[] {
  const rows = subjects.filter((subject) => columns.some(({ cells }) => cells.has(subject)))
    .map((
      subject,
    ) => [subject, ...columns.map(({ cells, empty }) => cells.get(subject) ?? empty ?? null)]);
  return rows.length > 0 ? [{ head: [corner, ...columns.map(({ title }) => title)], rows }] : [];
}

export function inputBlocks(estate: Estate, money: Money): Block[] {
  const { problem, problem: { agents, shares, valuations } } = estate;
  const items = problem.items.slice(0, MOST_ITEMS);
  const shareCells = agents.map((agent, i): [string, Cell] => [
    agent,
    { text: shares[i].toFraction(), isNumber: true },
  ]);
  const appraisals = items.flatMap((item): [string, Cell][] => {
    const cell = exactly(money, appraisalOf(problem, item));
    return cell ? [[item, cell]] : [];
  });
  const singles = TERM_NAMES.filter((name) => !TERMS[name].per && estate.stated[name]).map((name) =>
    `${TERMS[name].title}: ${
      entryText(TERMS[name], estate.stated[name] as NamedEntry, (x) => money.exactly(x))
    }.`
  );
  return [
    { heading: "Appendix: what this rests on" },
    ...columnTable("Person", agents, [
      { title: "Exact share", cells: new Map(shareCells) },
      ...termColumns(estate, "agent", money),
    ]),
    {
      list: [
        ...singles,
        ...hasLimits(estate) ? [] : ["There is no limit on what anyone can pay."],
        estate.prices.some(Boolean)
          ? "Only an item with a sale price may be sold."
          : "Nothing may be sold.",
      ],
    },
    {
      text: `What each item is worth to each person${problem.additive ? "" : ", on its own"}${
        estate.net === problem ? "" : ", before any debt on it"
      }:`,
    },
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
    ...columnTable("Item", problem.items, [
      ...appraisals.length > 0 ? [{ title: "Appraised at", cells: new Map(appraisals) }] : [],
      ...termColumns(estate, "item", money),
    ]),
    ...(appraisals.length > 0
      ? [{ text: "Appraised values are for information, and play no part in the division." }]
      : []),
  ];
}

export function workingBlocks(account: Account, { payments, rounding }: Division): Block[] {
  const {
    estate: { problem: { agents, shares }, held, stated: { received, owed }, net, problem },
    plan,
    money,
  } = account;
  const paid = agents.map((agent) => payments[agent]);
  const lot = (i: number, j: number): Fraction => entry(plan.views, i, j).add(held[j]).add(paid[j]);
  const [hasGifts, isOwed] = [received, owed].map((amounts) => !amounts.every(isZero));
  return [
    { heading: "Appendix: the exact working" },
    {
      text: `Every amount here is exact. A payment below zero is paid in. The payments sum to ${
        money.exactly(sum(paid))
      }, which is the cash${account.estate.stated.rent ? ", less the rent," : ""} and the ${
        net === problem ? "" : "net "
      }prices of what is sold. Of all the fair payments within the limits, the ${
        rounding ? "unrounded" : "chosen"
      } ones do best for whoever is worst off for their share.`,
    },
    {
      head: [
        "Person",
        net === problem ? "Own items" : "Own items, net",
        ...(hasGifts ? ["Had already"] : []),
        "Payment",
        ...(isOwed ? ["Less what is owed"] : []),
        "Own lot",
        ...(rounding ? ["Unrounded payment"] : []),
      ],
      rows: agents.map((agent, i) => [
        agent,
        ...[
          entry(plan.views, i, i),
          ...(hasGifts ? [received[i]] : []),
          paid[i],
          ...(isOwed ? [owed[i].neg()] : []),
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
