// A "line" is a row or a column of a table. Both are treated alike, and each is given a role.
import { isTerm } from "../division/terms.ts";
import { quote, unknownName } from "../model/errors.ts";
import { columnLetters, folded } from "../model/names.ts";
import type { SheetRole } from "../model/reading.ts";
import { type Cell, isNumber } from "./cells/grid.ts";
import { isDate } from "./cells/number_text.ts";
import type { Offer } from "./doubts.ts";
import { type Meaning, meaningOf, moneyIn } from "./labels.ts";
import type { Table } from "./tables.ts";
import { VOCABULARY } from "./vocabulary.ts";

export type Noun = "agent" | "item";

/** Agents and items both have the role "values". Lines with the last four roles are left out. */
export type Role =
  | "values"
  | "weights"
  | "owner"
  | "quantity"
  | "appraisal"
  | "term"
  | "cash"
  | "debt"
  | "rent"
  | "unit"
  | "section"
  | "total"
  | "ignored"
  | "text"
  | "remark"
  | "none";

/** A role that the user has given. "keep" is an agent or item, and "term" is the label's term. */
export type Given = SheetRole | "keep" | "term";

export interface Line extends Meaning {
  isColumn: boolean;
  /** The index of the row or column in the grid. */
  index: number;
  label: Cell;
  /** Null until a role is decided. A line that never gets a role holds values. */
  role: Role | null;
  /** What the line was read as, in words for the user. The logic uses only `role`. */
  reason?: string;
  /** For an item: whether its category or its section's heading calls it money. */
  filedAs?: "sure" | "maybe" | null;
  given?: Given;
  /** What the options call it, where that is fixed: by the user, or by its place beside the table. */
  name?: string;
  /** The term that its cells were read as, even if that raised a doubt. */
  readAs?: SheetRole;
  /** Whether it has a note or a doubt of its own, and so needs no other. */
  isExplained?: boolean;
}

export function lineOf(isColumn: boolean, index: number, label: Cell): Line {
  const { kind, fit, example } = meaningOf(label.text);
  return { isColumn, index, label, kind, fit, example, role: null };
}

export function columnsOf({ header, columns }: Table): Line[] {
  return header?.map((label, k) => lineOf(true, columns[k], label)) ?? [];
}

/** Returns the cell where a row and a column cross. */
export function cellOf(line: Line, other: Line): Cell {
  return line.isColumn
    ? line.label.grid.at(other.index, line.index)
    : line.label.grid.at(line.index, other.index);
}

export function filledCells(line: Line, across: readonly Line[]): Cell[] {
  return across.map((other) => cellOf(line, other)).filter(({ text }) => text);
}

export function holdsValues({ role }: Line): boolean {
  return role === null || role === "values";
}

const REASONS: Partial<Record<Role, string>> = {
  term: "a term",
  cash: "cash",
  debt: "a joint debt",
  rent: "a rent",
  unit: "the unit of payments",
  section: "a heading",
  ignored: "asked for",
  text: "text",
  remark: "a remark",
};

export function assign(line: Line, role: Role, reason = REASONS[role]): void {
  line.role = role;
  line.reason = reason;
}

/** Whether the line gives one sum of money, rather than a cell for each agent or item. */
export function isAmount({ role }: Line): boolean {
  return ["cash", "debt", "rent", "unit"].includes(role!);
}

export function isLeftOut({ role }: Line): boolean {
  return ["ignored", "text", "remark", "none"].includes(role!);
}

/** Whether the cell is ordinary text, rather than a failed amount like "12k", "tbd" or "#REF!". */
export function isWording(cell: Cell): boolean {
  return !isNumber(cell) && (isDate(cell.text) ||
    !/^(?:[#=?].*|x|tb[acd]|n\/?a|nan|null|none|nil)$|^(?:\W|ca|approx|about)*\d[\d\W]*(?:k|m|mil\w*|dollars?|euros?|pounds|each|or so)?$/i
      .test(cell.text));
}

export function whereIs({ isColumn, label }: Line): string {
  return isColumn ? `column ${columnLetters(label.column)}` : `row ${label.row}`;
}

/** Where a line is, with its sheet if the file has sheets. */
export function placeOfLine(line: Line): string {
  const { sheet } = line.label.grid;
  return (sheet === undefined ? "" : `sheet ${quote(sheet)}, `) + whereIs(line);
}

/** Finds lines by exact label, else by place ("row 7"), else by label ignoring case and spacing. */
export function linesNamed(name: string, lines: readonly Line[]): Line[] {
  const tests = [
    (line: Line) => line.label.text === name,
    (line: Line) => folded(whereIs(line)) === folded(name),
    (line: Line) => folded(line.label.text) === folded(name),
  ];
  return tests.reduce((found, test) => found.length ? found : lines.filter(test), [] as Line[]);
}

export function expectNamed(name: string, lines: readonly Line[], option: string): Line[] {
  const found = linesNamed(name, lines);
  if (found.length > 0) return found;
  const labels = lines.map(({ label }) => label.text).filter(Boolean);
  throw unknownName("row or column", name, labels, `the option "${option}"`);
}

/** How an option should name a line: by its label if short and unique, otherwise by its place. */
export function nameFor(line: Line, lines: readonly Line[] = [line]): string {
  if (line.name) return line.name;
  const { text } = line.label;
  const isHandy = /^[^\p{C}\p{Zl}\p{Zp}]{1,40}$/u.test(text) && !/^(?:-|equal$|none$)/.test(text) &&
    linesNamed(text, lines).length === 1;
  return isHandy ? text : whereIs(line);
}

export function called(line: Line): string {
  return line.label.text ? quote(line.label.text) : whereIs(line);
}

export function ignoring(line: Line, lines?: readonly Line[]): Offer {
  return [`${called(line)} is to be left out`, { ignore: [nameFor(line, lines)] }];
}

export function keeping(line: Line, noun: Noun, lines: readonly Line[]): Offer {
  return [`${called(line)} is an ${noun}`, { keep: [nameFor(line, lines)] }];
}

/** Offers to read the line as a term or as cash, if its label suggests either. */
export function asTerm({ kind, label }: Line, noun: Noun, name: string): Offer[] {
  // A line that runs as an agent's does has a cell for each item, and the other way round.
  if (kind === "debt") kind = noun === "agent" ? "debtOn" : "owed";
  if (kind && isTerm(kind)) return [[`it is ${VOCABULARY[kind].noun}`, { terms: [name] }]];
  return noun === "item" && moneyIn(label.text) ? [["it is cash", { money: [name] }]] : [];
}
