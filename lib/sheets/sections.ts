// Finds section headings, and the cash and debts that a heading or a label reveals.
import { quote } from "../model/errors.ts";
import type { SheetRole } from "../model/reading.ts";
import { isNumber } from "./cells/grid.ts";
import { askAt, type Offer } from "./doubts.ts";
import { isDebt } from "./evidence.ts";
import { giving } from "./given.ts";
import { meaningOf, moneyIn, says } from "./labels.ts";
import type { Layout } from "./layout.ts";
import { assign, called, cellOf, filledCells, holdsValues, type Line, nameFor } from "./lines.ts";
import { isLone as isLoneRow, isSentence } from "./tables.ts";

function isCapitals(text: string): boolean {
  return /\p{Lu}{4}/u.test(text) && !/\p{Ll}/u.test(text);
}

/** Marks the headings. A row with only a label may also be an agent or item with no values. */
export function markSections({ table, lines, rows: way }: Layout): void {
  const { columns, sections } = table;
  const rows = lines.filter(({ isColumn }) => !isColumn);
  const isLone = rows.map(({ index }) => isLoneRow(table, index));
  const shouts = rows.some(({ label }, k) => !isLone[k] && isCapitals(label.text));
  const isPlain = (row: Line): boolean =>
    row.example === "group" || row.fit === "sure" && row.kind !== "weight" || row.kind === "debt" ||
    way === "agents" && says(row, "agentDetail") ||
    /:$|^[-=*#]/.test(row.label.text) || isCapitals(row.label.text) && !shouts;
  const heads = (k: number): boolean => isLone[k] && isLone[k + 1] === false;
  const isAfterGap = (k: number): boolean => k > 0 && rows[k].label.row > rows[k - 1].label.row + 1;
  const isName = (row: Line): boolean =>
    row.example === (way === "agents" ? "person" : "thing") ||
    /^\S{0,8} ?\d+$/.test(row.label.text) ||
    row.fit === "partial" && (row.kind === "agent" || row.kind === "item");
  // All label-only rows are headings if one clearly is, or if they divide up the whole table.
  const divide = way === "items" && columns.length > 2 && heads(0) &&
    isLone.lastIndexOf(true) > 0 &&
    rows.every((row, k) =>
      !isLone[k] || heads(k) && !isName(row) && !/^\p{Ll}/u.test(row.label.text)
    );
  const hasHeadings = divide ||
    rows.some((row, k) => heads(k) && isPlain(row) && !says(row, "total"));
  rows.forEach((row, k) => {
    if (row.role !== null || !isLone[k] && !sections.has(row.index)) return;
    const isHeading = sections.has(row.index) || isPlain(row) ||
      heads(k) && !isName(row) && (hasHeadings || way === "items" && isAfterGap(k));
    if (
      /^[*(]|^\S+: |\s.*\s.*[.!]$/.test(row.label.text) && !sections.has(row.index) && !isDebt(row)
    ) assign(row, "remark");
    else if (isHeading) assign(row, "section");
    else if (isSentence(row.label.text) && !isName(row)) assign(row, "remark");
  });
}

/**
 * Marks the items filed under money. A category is sure evidence, but a heading gives only "maybe",
 * because nothing marks where its section ends.
 */
export function markMoney({ items, agents }: Layout): void {
  const categories = agents.filter(({ kind }) => kind === "itemDetail");
  let isUnderMoney = false;
  for (const line of items) {
    if (line.role === "section" || line.role === "total") {
      isUnderMoney = line.role === "section" && !!moneyIn(line.label.text);
    }
    const [category] = categories.filter(({ label }) => !/loca|lieu|ort\b|room/i.test(label.text))
      .flatMap((other) => moneyIn(cellOf(line, other).text) ?? []);
    line.filedAs = category ?? (isUnderMoney ? "maybe" : null);
  }
}

/**
 * Asks about debts written without a minus sign, which would otherwise be handed out as goods. A
 * negative amount is reported later, when its cell is read.
 */
export function expectNoDebts({ items, agents, lines }: Layout): void {
  const categories = agents.filter(({ kind }) => kind === "itemDetail");
  const holders = agents.filter(holdsValues);
  let isUnderDebts = false;
  const debts = items.filter((line) => {
    if (line.role === "section" || line.role === "total") {
      isUnderDebts = line.role === "section" && isDebt(line) && !/asset|&/i.test(line.label.text);
    }
    const isOwed = line.role === null && (isUnderDebts || isDebt(line) ||
      categories.some((other) => says(meaningOf(cellOf(line, other).text), "debt")));
    const cells = isOwed ? filledCells(line, holders).filter(isNumber) : [];
    return cells.some(({ size }) => size > 0) && !cells.some(({ size }) => size < 0);
  }).slice(0, 12);
  if (debts.length === 0) return;
  const own = (line: Line, k: number): Offer[] => {
    // A joint debt is the same in every agent's cell, and so is a debt on an item.
    const isAlike = new Set(holders.map((agent) => cellOf(line, agent).size)).size === 1;
    const roles: SheetRole[] = isAlike ? ["debtOn"] : ["received", "owed"];
    return roles.map((role) => giving(role, [names[k]], debts.length > 1 ? called(line) : ""));
  };
  const names = debts.map((line) => nameFor(line, lines));
  const [subject, verb] = debts.length > 1 ? ["they", "are"] : ["it", "is"];
  throw askAt(
    "debt",
    debts[0].label,
    `${debts.map(({ label }) => quote(label.text)).join(", ")} ${
      debts.length > 1 ? "look like debts" : "looks like a debt"
    }. A debt cannot be handed out as an item. If it goes with an item, as a mortgage does, ` +
      `give it in a line headed "Debt on it", or to divide as "debtOn".`,
    [
      [`${subject} ${verb} settled separately`, { ignore: names }],
      [`${subject} ${verb} worth having, as a loan to someone else is`, { keep: names }],
      [`${subject} ${verb} a joint debt, which divide takes off the cash`, { debts: names }],
      ...debts.slice(0, 3).flatMap(own),
    ],
  );
}
