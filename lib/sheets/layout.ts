// For a table of agents against items, finds the names and whether the rows are agents or items.
import type { ReadOptions } from "../model/reading.ts";
import { cellError, isNumber } from "./cells/grid.ts";
import { isDate } from "./cells/number_text.ts";
import { ask, askAt, doubtOf, type Notes, type Offer } from "./doubts.ts";
import { ALONG_ITEMS, isKept, markGiven, type Wishes } from "./given.ts";
import { isCapitalised, isNaming, meaningOf, says } from "./labels.ts";
import {
  called,
  cellOf,
  expectNamed,
  filledCells,
  type Line,
  lineOf,
  linesNamed,
  nameFor,
} from "./lines.ts";
import { isRunningNumber, looksLikeShares } from "./oddities.ts";
import type { Table } from "./tables.ts";
import { ROOM, VOCABULARY, type Words } from "./vocabulary.ts";
import type { List } from "./weight_lists.ts";
import { isWeightLabel } from "./weights.ts";

type Way = "agents" | "items";

export interface Layout {
  table: Table;
  rows: Way;
  /** The column that names the rows. */
  names: Line | null;
  /** All the lines in the agents' direction (rows or columns), and all in the items' direction. */
  agents: Line[];
  items: Line[];
  lines: Line[];
}

const SAMPLE = 200;

/** The column's filled cells in the first rows. */
export function sampleOf({ grid, rows }: Table, { index }: Line) {
  return rows.slice(0, SAMPLE).map((r) => grid.at(r, index)).filter(({ text }) => text);
}

export function holdsText(table: Table, column: Line): boolean {
  const cells = sampleOf(table, column);
  return cells.filter((cell) => !isNumber(cell) && !isDate(cell.text)).length > cells.length / 2;
}

/** Finds the column of names. Returns null if no column can hold them. */
function namesColumn(table: Table, columns: Line[]): Line | null {
  const labels = new Set(columns.map(({ label }) => label.text));
  const texts = (column: Line): string[] => sampleOf(table, column).map(({ text }) => text);
  const repeats = (column: Line): boolean => new Set(texts(column)).size < texts(column).length;
  // A column that repeats the header's names says who gets each item.
  const worded = columns.filter((column, k) =>
    holdsText(table, column) && (k === 0 || !texts(column).every((text) => labels.has(text)))
  );
  const [first] = columns;
  const named = worded.find((column) => says(column, "agent", "item", "name")) ??
    (says(first, "agent", "item", "name") ? first : undefined);
  const described = worded.find((column) => says(column, "description"));
  if (named?.kind === "agent" && described && described.index < named.index) return described;
  if (named?.kind === "item" && described && repeats(named) && !repeats(described)) {
    return described;
  }
  const plain = worded.filter(({ fit }) => fit !== "sure");
  return named ?? described ?? plain.find((column) => !repeats(column)) ?? plain[0] ??
    worded.find((column) => says(column, "surname")) ??
    (worded[0] === first ? first : columns.find(isNaming)) ?? worded[0] ?? null;
}

/** On a column of text, the role "agent" or "item" says what the column names. */
function isNamesRole({ given }: Line): boolean {
  return given === "agent" || given === "item";
}

function findNames(table: Table, columns: Line[], options: ReadOptions): Line | null {
  if (options.names === "none") return null;
  if (options.names) return expectNamed(options.names, columns, "names")[0];
  const given = columns.find((column) => isNamesRole(column) && holdsText(table, column));
  if (given) return given;
  const open = columns.filter((column) => !column.given || isKept(column));
  const [first = columns[0], ...rest] = open;
  const found = open.length > 0 ? namesColumn(table, open) : null;
  const isBare = first.label.text && rest.length > 0 &&
    rest.every(({ label }) => !label.text || isNumber(label));
  if (isBare && !isNaming(first) && !options.rows) {
    throw cellError(
      rest[0].label,
      `found a number where a heading should be. Add a header row that begins with "agent".`,
    );
  }
  if (found) return found;
  const isIndex = !first.label.text || first.kind === "id" || first.kind === "agent" ||
    first.kind === "item" || options.rows ||
    !first.example && isRunningNumber(sampleOf(table, first).map(({ size }) => size));
  if (isIndex && !says(first, "weight")) return first;
  throw askAt(
    "names",
    first.label,
    "the agents have no names, unless this column of numbers holds them.",
    [
      [`${called(first)} holds no names, and the rows are to be numbered`, { names: "none" }],
      [`${called(first)} holds the names`, { names: nameFor(first, columns) }],
    ],
  );
}

function rowsOf(table: Table, names: Line | null, surnames?: Line): Line[] {
  const { grid, columns } = table;
  return table.rows.map((r) => {
    const label = grid.at(r, names?.index ?? columns[0]);
    if (!names && isNumber(label)) label.text = "";
    const surname = surnames ? grid.at(r, surnames.index).text : "";
    if (surname) label.text = `${label.text} ${surname}`.trim();
    if (label.text) return lineOf(false, r, label);
    // A total or a heading often has its label in another column.
    const cells = columns.map((c) => grid.at(r, c)).filter(({ text }) => text);
    const other = cells.find((cell) =>
      !isNumber(cell) && (cells.length === 1 || meaningOf(cell.text).fit === "sure")
    );
    return lineOf(false, r, other ?? label);
  });
}

/** How strongly the labels say that these lines are the agents, or the items. */
function votes(lines: Line[], way: Way): number {
  const [example, kind] = way === "agents" ? ["person", "agent"] : ["thing", "item"];
  return lines.reduce((count, line) => {
    if (line.fit === "weak" && says(line, "quantity", "appraisal")) {
      return count + Number(way === "agents");
    }
    if (line.fit !== "sure" || isNaming(line)) {
      return count + Number(line.example === example || line.kind === kind);
    }
    // A line about the items, such as their quantity, runs in the same direction as the agents.
    const { about }: Words = VOCABULARY[line.kind!];
    return count +
      (about && about !== way && !says(line, "weight", "owner") && lines.length > 1 ? 2 : 0);
  }, 0);
}

/** Whether the rows look like items: values for one item vary less than values across items. */
function looksTransposed(rows: Line[], columns: Line[]): boolean {
  const sizes = rows.slice(0, SAMPLE).map((row) =>
    columns.slice(0, SAMPLE).map((column) => cellOf(row, column).size).filter((x) => x > 0)
  ).filter((row) => row.length > 1);
  // Use only the larger half of each row's numbers, to leave out any column of counts.
  const spreads = sizes.map((row) => row.sort((a, b) => b - a)[0] / row[row.length >> 1])
    .sort((a, b) => a - b);
  const tops = sizes.map(([top]) => top);
  return spreads.at(-1)! > 1 && spreads[sizes.length >> 1] <= 1.5 &&
    Math.max(...tops) >= 10 * Math.min(...tops);
}

/** Whether the rows read like things ("Copper pans") and the columns like names ("North"). */
function readsAsThings(rows: Line[], columns: Line[]): boolean {
  const isPhrase = ({ label }: Line): boolean => /^\p{Lu}\p{Ll}+ \p{Ll}{4}/u.test(label.text);
  return rows.length > columns.length && rows.some(isPhrase) &&
    columns.every(({ label }) => isCapitalised(label.text));
}

function fromOptions(names: Line | null, lines: Line[], options: ReadOptions): Way | undefined {
  if (options.rows) return options.rows;
  if (names && isNamesRole(names)) return names.given === "agent" ? "agents" : "items";
  const where = (name?: string): Line | undefined =>
    name === undefined ? undefined : linesNamed(name, lines)[0];
  const agent = where(options.agents?.[0]) ??
    lines.find(({ given }) => ALONG_ITEMS.includes(given!));
  const item = where(options.weights) ?? lines.find(({ given }) => given === "item");
  if (agent || item) return (agent ? agent.isColumn : !item!.isColumn) ? "items" : "agents";
}

function whatRowsAre(
  { names, rows, columns }: { names: Line | null; rows: Line[]; columns: Line[] },
  lists: List[],
  notes: Notes,
): Way {
  const either = (agents: unknown, items: unknown): Way | null =>
    agents ? "agents" : items ? "items" : null;
  const corner = either(
    !names || says(names, "agent", "surname"),
    names && (says(names, "item", "description") || ROOM.test(names.label.text)),
  );
  const listed = (lines: Line[]): boolean =>
    lists.some(({ cells }) => lines.some(({ label }) => cells.has(label.text)));
  const weights = either(
    columns.some(isWeightLabel) && corner !== "items" || listed(rows),
    rows.some(isWeightLabel) || listed(columns),
  );
  const labelled = weights ?? corner;
  const after = columns.filter(({ index }) => !names || index > names.index);
  const forAgents = votes(rows, "agents") + votes(after, "items");
  const forItems = votes(rows, "items") + votes(after, "agents");
  const [pro, contra] = labelled === "items" ? [forItems, forAgents] : [forAgents, forItems];
  const isOutvoted = contra >= Math.max(2, Math.min(rows.length, columns.length) / 2) &&
    contra > 2 * pro;
  if (labelled && (weights === corner || !isOutvoted)) return labelled;

  const hasShares = (lines: Line[], across: Line[]): boolean =>
    lines.filter((line) => looksLikeShares(filledCells(line, across.slice(0, SAMPLE)))).length ===
      1;
  const shares = rows.length * columns.length > SAMPLE ** 2
    ? null
    : either(hasShares(columns, rows), hasShares(rows, columns));
  const isDoubtful = contra > pro ||
    pro === 0 && (looksTransposed(rows, columns) || readsAsThings(rows, after));
  const way = labelled ? null : isOutvoted ? "items" : shares ?? (isDoubtful ? null : "agents");
  const [row, column] = [rows, columns].map((lines) =>
    lines.find(({ fit }) => fit === "partial") ?? lines[0]
  );
  const offers = (): Offer[] => [
    [`${called(row)} is an agent and ${called(column)} an item`, { rows: "agents" }],
    [`${called(row)} is an item and ${called(column)} an agent`, { rows: "items" }],
  ];
  if (!way) {
    const cause = "It is not clear whether the rows are the agents or the items.";
    throw ask(doubtOf("direction", cause, offers()));
  }
  if (way === "items" || !says(names!, "name")) {
    const read = `Rows were read as ${way}, and columns as ${
      way === "agents" ? "items" : "agents"
    }.`;
    const hasEvidence = isOutvoted || shares || pro > 0 || !row ||
      after.filter(({ label }) => label.text.split(" ").some((word) => ROOM.test(word))).length > 1;
    notes.push(
      hasEvidence ? read : doubtOf("direction", `${read} No label confirms it.`, offers()),
    );
  }
  return way;
}

export function findLayout(
  table: Table,
  all: Line[],
  lists: List[],
  { options, isElsewhere }: Wishes,
  notes: Notes,
): Layout {
  const names = findNames(table, all, options);
  const surnames = all.find((column) =>
    column !== names && says(column, "surname") && holdsText(table, column)
  );
  const columns = all.filter((column) => column !== names && column !== surnames);
  const rows = rowsOf(table, names, surnames);
  markGiven([...all, ...rows], options, isElsewhere);
  // Only the labels count, or giving a row a role could turn the whole table round.
  const [down, along] = [rows, columns].map((lines) =>
    lines.map((line) => line.given ? lineOf(line.isColumn, line.index, line.label) : line)
  );
  const way = fromOptions(names, [...columns, ...rows], options) ??
    (columns.length > 0
      ? whatRowsAre({ names, rows: down, columns: along }, lists, notes)
      : "agents");
  const [agents, items] = way === "agents" ? [rows, columns] : [columns, rows];
  return { table, rows: way, names, agents, items, lines: [...columns, ...rows] };
}
