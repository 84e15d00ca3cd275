// Weights that are listed apart from the values, and the choice between two sources of weights.
import { quote } from "../model/errors.ts";
import { folded } from "../model/names.ts";
import { addressOf, type Cell, isNumber, placeOf } from "./cells/grid.ts";
import { askAt, type Offer } from "./doubts.ts";
import { meaningOf } from "./labels.ts";
import type { Line } from "./lines.ts";
import { isWhole, looksLikeShares } from "./oddities.ts";
import { cellWith } from "./prose.ts";
import type { Table } from "./tables.ts";

/** A list from another table that gives a number for each name. */
export interface List {
  table: Table;
  label: Cell;
  cells: Map<string, Cell>;
  /** Whether its label or its figures say that they are weights. */
  isSure: boolean;
}

export interface Weights {
  label: Cell;
  /** The value of the `weights` option that selects this source. */
  name: string;
  of(agent: Line): Cell | undefined;
  list?: List;
}

const LONGEST_LIST = 2_000;

/** The lines of a table that could give each of its names a weight. */
function listsIn(table: Table): List[] {
  const { grid, header, rows, columns, title } = table;
  if (rows.length > LONGEST_LIST || columns.length > LONGEST_LIST) return [];
  const body = rows.map((r) => columns.map((c) => grid.at(r, c)));
  const k = Math.max(0, body[0].findIndex((cell) => cell.text && !isNumber(cell)));
  const down = columns.map((_, c) => ({
    label: header?.[c].text ? header[c] : title ?? body[0][c],
    entries: body.map((row) => [row[k], row[c]]),
  }));
  const along = header
    ? body.map((row) => ({ label: row[0], entries: row.map((cell, c) => [header[c], cell]) }))
    : [];
  const hasOneFigure = body.every((row) => row.filter(isNumber).length <= 1);
  return [...down, ...along].flatMap(({ label, entries }) => {
    const named = entries.filter(([name, cell]) =>
      name.text && cell.text && cell !== name && cell !== label &&
      meaningOf(name.text).kind !== "total"
    );
    const cells = new Map(named.map(([name, cell]) => [name.text, cell]));
    const figures = [...cells.values()];
    const meanings = [label, title ?? label].map(({ text }) => meaningOf(text));
    const isLabelled = meanings[0].kind === "weight" ||
      meanings[0].fit !== "sure" && meanings[1].kind === "weight" && figures.every(isNumber);
    const isSure = isLabelled || meanings[0].fit !== "sure" && looksLikeShares(figures);
    const mayBe = hasOneFigure && meanings[0].fit !== "sure" && figures.every(isNumber);
    if (cells.size === 0 || !isSure && !mayBe) return [];
    return [{ table, label, cells, isSure }];
  });
}

export function findLists(tables: Table[], main: Table): List[] {
  const { grid, header, columns } = main;
  return tables.flatMap((table) => {
    const lists = listsIn(table);
    if (table.header || table.grid !== grid) return lists;
    // A row of shares may stand above the names that it belongs to.
    const aligned = listsIn({ ...table, header, columns, title: null }).filter((
      { isSure, cells },
    ) => isSure && cells.size > 1 && header!.some(({ text }) => cells.has(text)));
    return [...lists, ...aligned.map((list) => ({ ...list, table }))];
  });
}

/** Shares that are written into the names, as in "Spouse (50%)". */
export function listInNames(agents: Line[], table: Table): List[] {
  const parts = agents.map(({ label }) => /[\s(]([\d.,]+ ?%|\d+\/\d+)\)?$/.exec(label.text)?.[1]);
  const named = agents.filter((_, k) => parts[k]).map(({ label }) => label);
  if (named.length < 2) return [];
  const shares = parts.filter((part) => part !== undefined);
  const cells = named.map((label, k) => cellWith(label, shares[k]));
  if (!isWhole(cells) && !cells.every(({ text }) => text.includes("%"))) return [];
  const byName = new Map(named.map(({ text }, k) => [text, cells[k]]));
  return [{ table, label: named[0], cells: byName, isSure: isWhole(cells) }];
}

/** Returns the lists that name some of the agents. A list's name is its first number's address. */
export function listedWeights(lists: List[], agents: readonly string[]): Weights[] {
  const known = new Set(agents.map(folded));
  return lists.flatMap((list) => {
    const cells = new Map(Array.from(list.cells, ([name, cell]) => [folded(name), cell]));
    const [first] = cells.values();
    if (![...cells.keys()].some((name) => known.has(name))) return [];
    const sheet = first.grid.sheet === undefined ? "" : `${first.grid.sheet}!`;
    const of = ({ label }: Line): Cell | undefined => cells.get(folded(label.text));
    return [{ label: list.label, name: sheet + addressOf(first), of, list }];
  });
}

const EQUAL: Offer = ["the weights are equal", { weights: "equal" }];

export function using({ label, name }: Weights): Offer {
  return [`${quote(label.text)} in ${addressOf(label)} gives the weights`, { weights: name }];
}

/** Picks the one sure source of weights. Asks if there are two, or only an uncertain list. */
export function chooseWeights(sure: Weights[], lists: Weights[], agents: Line[]): Weights | null {
  const [first, ...rest] = [...sure, ...lists.filter(({ list }) => list!.isSure)];
  const second = rest.find(({ of, list }) =>
    !list ||
    agents.some((line) => of(line)?.size !== first.of(line)?.size)
  );
  if (second) {
    throw askAt(
      "weights",
      second.label,
      `${quote(second.label.text)} labels the weights, and so does ${quote(first.label.text)} in ${
        placeOf(first.label)
      }.`,
      [using(first), using(second)],
    );
  }
  if (first || lists.length === 0) return first ?? null;
  throw askAt("weights", lists[0].label, "this list of the agents may give their weights.", [
    using(lists[0]),
    EQUAL,
  ]);
}

/** Checks that everyone in the weights list has values, since they would otherwise be dropped. */
export function expectAllListed({ list }: Weights, agents: Line[], ignored: string[] = []): void {
  const known = new Set([...agents.map(({ label }) => label.text), ...ignored].map(folded));
  for (const [name, cell] of list?.cells ?? []) {
    if (known.has(folded(name)) || !(cell.size > 0)) continue;
    throw askAt(
      "weights",
      cell,
      `${
        quote(name)
      } has a weight, but no values under that name. Add the values, or use the same spelling in both places.`,
      [EQUAL],
    );
  }
}

export function namedList(name: string, lists: Weights[]): Weights | undefined {
  return lists.find((list) => [list.name, list.label.text].map(folded).includes(folded(name)));
}
