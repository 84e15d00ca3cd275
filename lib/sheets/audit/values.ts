// Doubts about what was read as values: an item that may be money or a term, an agent that may be a
// column of debts, and values that are ranks, points or an allocation.
import { isMoney, TERM_NAMES, TERMS, type Terms } from "../../division/terms.ts";
import { range } from "../../model/lists.ts";
import type { Doubt, SheetRole } from "../../model/reading.ts";
import { type Cell, isNumber } from "../cells/grid.ts";
import { CURRENCY } from "../cells/number_text.ts";
import { doubtAt, doubtOf, type Notes } from "../doubts.ts";
import { giving } from "../given.ts";
import { isCapitalised } from "../labels.ts";
import { called, filledCells, holdsValues, type Line, nameFor } from "../lines.ts";
import { namesIn, offersFor } from "../terms/fit.ts";
import { MONEY_ROLES } from "../terms/remarks.ts";
import { termLine } from "../terms/term_lines.ts";
import { DEALING, HOLDINGS, POINTS, RANKS } from "../vocabulary.ts";
import { type Audit, quoted } from "./unused.ts";

/** A larger table is data from a program, rather than a case that somebody typed. */
const LARGEST = 20_000;
/** An amount is large if it is at least this, and at least this part of the estate. */
const LARGE = { amount: 1_000, part: 0.02 };
/** Terms are often typed below the items, as a group of at most this many lines. */
const LAST = 4;

const total = (sizes: number[]): number => sizes.reduce((a, b) => a + b, 0);
const sizesOf = (cells: Cell[]): number[] => cells.map(({ size }) => size || 0);
const spread = (cells: Cell[]): number => Math.max(...sizesOf(cells)) / Math.min(...sizesOf(cells));
const isPercent = ({ text }: Cell): boolean => text.includes("%");
const isMost = <T>(list: T[], test: (entry: T) => boolean): boolean =>
  list.filter(test).length > list.length / 2;

/** Whether the label speaks of a payment, ignoring words in brackets and names such as "Bill". */
function isDealing({ label }: Line): boolean {
  return DEALING.test(label.text.replace(/\(.*\)|\b(?:Max|Bill|Ya)(?:\b(?! \p{Ll})|['’]s)/gu, ""));
}

/** Whether the line is in the last group of a few, set off by a gap or by a term. */
function isSetOff(line: Line, lines: Line[]): boolean {
  const position = ({ isColumn, label }: Line): number => isColumn ? label.column : label.row;
  const along = lines.filter(({ isColumn }) => isColumn === line.isColumn);
  const breaks = along.filter((other, k) =>
    k > 1 && holdsValues(other) && along[k - 1].role !== "section" &&
    along.slice(0, k).filter(holdsValues).length > 1 &&
    (position(other) > position(along[k - 1]) + 1 ||
      ["term", "weights", "total"].includes(along[k - 1].role!))
  );
  return breaks.length === 1 && position(line) >= position(breaks[0]) &&
    along.filter((other) => holdsValues(other) && position(other) >= position(breaks[0])).length <=
      LAST;
}

function oddityOfItem(g: number, table: Cell[][], { roles }: Audit): string | null {
  const [line, cells] = [roles.itemLines[g], table[g]];
  const others = table.filter((other) => other !== cells && other.some(({ size }) => size));
  const most = Math.max(...sizesOf(cells));
  if (most === 0) {
    const stray = roles.rows === "values" ? [] : filledCells(
      line,
      roles.lines.filter((other) =>
        other.isColumn !== line.isColumn &&
        (other.role === "appraisal" || other.role === "weights" || other.readAs)
      ),
    ).filter(({ size }) => size);
    const isUnvalued = stray.length > 0 &&
      (cells.every((cell) => !/\d/.test(cell.text)) || line.example !== "thing");
    return isUnvalued
      ? `has a figure (${quoted(stray)}) but no agent's value, and was read as an item worth 0`
      : null;
  }
  const asItem = "and was read as an item";
  if (cells.some(isPercent) && !isMost(others.flat(), isPercent)) {
    return `has percentages, ${asItem}`;
  }
  const { text } = line.label;
  const estate = total(table.map((row) => Math.max(...sizesOf(row))));
  // A small thing that everyone values, each differently, is an item whatever it is called.
  const isOrdinary = most < Math.min(LARGE.amount, estate / 10) && most > 12 &&
    spread(cells) < Infinity && new Set(sizesOf(cells)).size === cells.length;
  if (isDealing(line) && !isOrdinary) return `reads like a payment or a limit, ${asItem}`;
  // A name such as "g3" or "Lot 12" is an item's, whatever its figures.
  if (!/\p{L}{3}|\p{Lo}/u.test(text) || /^\p{L}+ ?\d{1,3}$/u.test(text) || cells.length < 2) {
    return null;
  }
  const isHolding = HOLDINGS.test(text);
  const isThing = line.example === "thing" && !isHolding;
  const isLarge = most >= LARGE.amount && (isHolding || most >= LARGE.part * estate);
  // People may agree on what a house is worth, or on every value, but "House fund" is no house.
  const isAgreed = isThing && !text.includes(" ") ||
    !isHolding && others.every((other) => spread(other) === 1);
  if (isLarge && spread(cells) === 1 && !isAgreed) {
    return `is worth exactly ${cells[0].text} to everyone, as money is, ${asItem}`;
  }
  if (isThing || roles.rows === "values") return null;
  const isSmall = (limit: number, factor: number): boolean =>
    sizesOf(cells).every((size) => Number.isInteger(size) && size <= limit) && others.length > 1 &&
    others.every((other) => Math.max(...sizesOf(other)) >= factor * most);
  if (isSmall(12, 20) || isSmall(100, 20) && total(sizesOf(cells)) === 100) {
    return `has counts or shares rather than amounts, ${asItem}`;
  }
  // A small thing that has a number or a description was listed as an item on purpose.
  const across = roles.lines.filter((other) =>
    other.isColumn !== line.isColumn && other.role !== "total"
  );
  const isAlone = cells.filter(({ size }) => size).length === 1 &&
    (isLarge || filledCells(line, across).length === 1);
  if (
    isAlone && others.length > 1 &&
    others.filter((other) => spread(other) < Infinity).length >= 0.7 * others.length
  ) {
    return `has a figure for only one agent, as an advance or a bill has, ${asItem}`;
  }
  if (isSetOff(line, roles.lines)) return `is set apart from the other items, ${asItem}`;
  const isOutOfStep = isLarge && spread(cells) > 4 &&
    others.length > 1 &&
    others.filter((other) => spread(other) <= 2).length >= 0.7 * others.length;
  return isOutOfStep
    ? `differs between the agents far more than the other items do, ${asItem}`
    : null;
}

function oddityOfAgent(i: number, table: Cell[][], { roles }: Audit): string | null {
  const { agentLines } = roles;
  const filled = (k: number): number => table.filter((row) => row[k].size).length;
  const others = range(agentLines.length).filter((k) => k !== i);
  if (table.every((row) => !row[i].text)) return "has no values, so every item is worth 0 to them";
  if (
    roles.weights && !roles.weights.list || agentLines[i].example === "person" ||
    others.length === 0
  ) return null;
  if (isDealing(agentLines[i]) && !isMost(agentLines, isDealing)) {
    return "reads like a payment or a debt, and was read as an agent";
  }
  if (table.some((row) => isPercent(row[i])) && !isMost(table.flat(), isPercent)) {
    return "has percentages, and was read as an agent";
  }
  const isName = (k: number): boolean => isCapitalised(agentLines[k].label.text);
  if (
    /\p{L}[ -]\p{Ll}{2}|\//u.test(
      agentLines[i].label.text.replace(/\(.*\)| (?:de|van|von|da|di|la|le|and) /g, " "),
    ) && others.filter(isName).length >= Math.max(2, agentLines.length / 2)
  ) {
    return "is not written as a name, as the others are, and was read as an agent";
  }
  const isSparse = others.length > 1 && /\p{L}{3}/u.test(agentLines[i].label.text) &&
    table.length > 2 &&
    table.filter((row) => !row[i].size).length >= table.length / 2 &&
    others.every((k) => filled(k) > 0.75 * table.length);
  return isSparse
    ? "has figures for few of the items, as a column of debts has, and was read as an agent"
    : null;
}

/** Ranks, points and an allocation are each a doubt about all the values at once. */
function doubtAboutScale(
  table: Cell[][],
  labels: string[],
  terms: Terms,
  { roles, options }: Audit,
  notes: Notes,
): Doubt | null {
  const { agents, agentLines, itemLines, appraisals } = roles;
  // Rows of money may not have been recognised yet, so leave out any that everyone values alike.
  const rows = table.filter((row, g) =>
    itemLines[g].readAs !== "cash" && !(row[0].size >= LARGE.amount && spread(row) === 1)
  );
  const columns = agents.map((_, i) => sizesOf(rows.map((row) => row[i])));
  const isBare = rows.length > 1 && !rows.flat().some(({ text }) => CURRENCY.test(text));
  const isRanking = (sizes: number[]): boolean =>
    sizes.filter(Boolean).sort((a, b) => a - b).every((x, k) => x === k + 1) &&
    Math.max(...sizes) > 2;
  const isCalledRanks = labels.some((text) => RANKS.test(text)) &&
    columns.flat().every((x) => Number.isInteger(x) && x <= rows.length);
  if (
    isBare &&
    (isCalledRanks || options.point === undefined && agents.length > 1 && columns.every(isRanking))
  ) {
    const cause =
      "The values look like ranks. A rank does not say how much more one item is wanted than " +
      "another, so no division can rest on it, and 1 was read as the least wanted. Ask each person " +
      "instead for the most money that they would give for each item.";
    return doubtOf(
      "ranks",
      cause,
      isCalledRanks ? [] : [["they are amounts of money", { point: 1 }]],
    );
  }
  const totals = columns.map(total);
  const areWhole = agents.length > 1 && totals.every((sum) => sum === totals[0]) &&
    /^10{2,3}$/.test(String(totals[0]));
  const isCalledPoints = labels.some((text) => POINTS.test(text)) &&
    Math.max(...totals) <= 10 * LARGE.amount;
  const money = Math.max(
    0,
    ...table.flatMap((row) => rows.includes(row) ? [] : row[0].size || 0),
    ...TERM_NAMES.filter((name) => isMoney(TERMS[name])).flatMap((name) =>
      (TERMS[name].per ? Object.values(terms[name] ?? {}) : [terms[name] ?? 0]).map((x) =>
        Math.abs(Number(x))
      )
    ),
  );
  const isDwarfed = Math.max(...columns.flat()) <= 100 && money >= 10 * Math.max(...totals);
  if (
    isBare && options.point === undefined &&
    (areWhole && !terms.rent || isCalledPoints || isDwarfed)
  ) {
    if (money === 0) {
      notes.push(
        "The values look like points, so any payment is in points too, unless you say what a point is worth.",
      );
    } else {
      const cause =
        "The values look like points, but the sheet also has real money, and each point " +
        `was counted as 1. Say what a point is worth, in the option "point".`;
      return doubtOf("points", cause, [["a point is worth 1, or the values are money", {
        point: 1,
      }]]);
    }
  }
  const isSplit = (row: Cell[], g: number): boolean =>
    Math.abs(total(sizesOf(row)) - appraisals?.cells[g]?.size!) < 1;
  const isHandedOut = table.length > 3 &&
    table.every((row) => row.filter(({ size }) => size).length === 1) &&
    Math.max(...totals) >= LARGE.amount;
  if (
    agents.length < 2 || table.length < 2 || agentLines.some(({ given }) => given === "agent") ||
    !table.every(isSplit) && !isHandedOut
  ) return null;
  const cause = "The figures look like a proposal for who gets what, rather than values. " +
    "Ask each person what every item is worth to them.";
  const [, asAgents] = giving("agent", agentLines.map((line) => nameFor(line, roles.lines)));
  return doubtOf("figure", cause, [["they are each agent's own values", asAgents]]);
}

/** `labels` are the headings and titles. */
export function doubtsAboutValues(
  labels: string[],
  terms: Terms,
  audit: Audit,
  notes: Notes,
): Doubt[] {
  const { roles, names } = audit;
  const { agents, items, agentLines, itemLines } = roles;
  if (agents.length * items.length > LARGEST || items.length === 0) return [];
  const blank = (g: number): Cell => ({ ...itemLines[g].label, text: "", form: "text", size: NaN });
  const table = items.map((_, g) => agents.map((_, i) => roles.valueAt(i, g) ?? blank(g)));
  const isOpen = (line: Line): boolean => !line.given && !line.readAs && !line.isExplained;
  const aboutItems = itemLines.flatMap((line, g) => {
    const oddity = isOpen(line) && items.length <= 500 && oddityOfItem(g, table, audit);
    if (!oddity) return [];
    const hasValues = table[g].some(({ size }) => size);
    const across = roles.lines.filter((other) =>
      other.isColumn !== line.isColumn && other.kind !== "id"
    );
    const found = termLine(
      line,
      "agents",
      hasValues
        ? agents.map((agent, i) => [agent, table[g][i]])
        : filledCells(line, across).filter(isNumber).map((cell) => ["", cell]),
    );
    const offered: SheetRole[] = [
      "item",
      ...MONEY_ROLES,
      ...roles.weights ? [] : ["weights"] as const,
      "atMost",
      "atLeast",
      "ignore",
    ];
    const offers = offersFor(found, offered, nameFor(line, roles.lines), namesIn(roles, items[g]));
    return doubtAt("figure", line.label, `${called(line)} ${oddity}.`, offers);
  });
  const aboutAgents = agentLines.flatMap((line, i) => {
    const oddity = isOpen(line) && agents.length <= 50 && oddityOfAgent(i, table, audit);
    if (!oddity) return [];
    const found = termLine(line, "items", items.map((item, g) => [item, table[g][i]]));
    const offered: SheetRole[] = found.entries.length > 0 ? ["debtOn", "prices", "appraised"] : [];
    return doubtAt(
      "figure",
      line.label,
      `${called(line)} ${oddity}.`,
      offersFor(found, ["agent", ...offered, "ignore"], nameFor(line, roles.lines), names),
    );
  });
  return [...aboutAgents, ...aboutItems, doubtAboutScale(table, labels, terms, audit, notes) ?? []]
    .flat();
}
