// The blocks that make up every display. They hold raw text, which the two renderers escape.
import { Fraction } from "../model/fraction.ts";
import { counted } from "../model/lists.ts";
import { type Choice, notesFrom, type Reading, TERMS_UNUSED } from "../model/reading.ts";
import { asOptions } from "../sheets/doubts.ts";
import { amount } from "./numbers.ts";

/** A cell with a tint or an alignment. The text must carry the meaning even without the tint. */
export interface Marked {
  text: string;
  tone?: "good" | "bad" | "chosen";
  isNumber?: boolean;
}

export type Cell = string | Fraction | number | Marked | null;

export type Block =
  | { heading: string }
  | { text: string }
  | { note: string }
  | { list: string[] }
  | { head: string[]; rows: Cell[][] };

/** How much to show before shortening, and how to word advice for this reader. */
export interface DisplayLimits {
  rows: number;
  columns: number;
  names: number;
  /** Formats a choice that settles a doubt as the user would enter it. Omit it to hide choices. */
  spell?(choice: Choice): string;
}

/** For a notebook cell or `console.log`. */
export const BRIEF: DisplayLimits = { rows: 32, columns: 10, names: 12, spell: asOptions };
/** For the command line and reports, where every agent's bundle and subsidy must be there. */
export const FULL: DisplayLimits = { rows: Infinity, columns: 10, names: Infinity };

export function cellText(cell: Cell): string {
  if (cell === null) return "–";
  if (cell instanceof Fraction) return amount(cell);
  return typeof cell === "object" ? cell.text : String(cell);
}

/** Whether a column is aligned to the right. */
export function isNumberColumn(rows: readonly Cell[][], column: number): boolean {
  const cells = rows.map((row) => row[column]).filter((cell) => cell !== null && cell !== "");
  return cells.length > 0 &&
    cells.every((cell) =>
      typeof cell === "number" || cell instanceof Fraction || (cell as Marked).isNumber
    );
}

export function marked(x: Fraction, tone: Marked["tone"], sign: string): Marked {
  return { text: `${sign}\u00a0${amount(x)}`, tone, isNumber: true };
}

export function verdictCell(holds: boolean | null): Cell {
  if (holds === null) return "? unknown";
  return holds ? { text: "✓ yes", tone: "good" } : { text: "✗ no", tone: "bad" };
}

export function names(list: readonly string[], limits: DisplayLimits, separator = ", "): string {
  if (list.length === 0) return "–";
  const rest = list.length > limits.names ? ` … and ${list.length - limits.names} more` : "";
  return list.slice(0, limits.names).join(separator) + rest;
}

/** "a, b and c", shortened where it is longer than the limits allow. */
export function allOf(
  parts: readonly string[],
  limits = FULL,
  type: Intl.ListFormatType = "conjunction",
): string {
  if (parts.length > limits.names) return names(parts, limits);
  return new Intl.ListFormat("en-GB", { type }).format(parts);
}

export function chain(agents: readonly string[], limits: DisplayLimits): string {
  return names(agents, limits, " → ");
}

/** A note that only `shown` of `all` entries are displayed, or nothing if none were cut. */
export function shortened(shown: number, all: number, noun: string): Block[] {
  return all > shown
    ? [{ note: `Showing the first ${shown} of ${counted(all, noun)}. The result holds them all.` }]
    : [];
}

/** A table with a row for each entry that the limits allow. */
export function tableOf<T>(
  head: string[],
  entries: readonly T[],
  toRow: (entry: T, position: number) => Cell[],
  { rows }: DisplayLimits,
  noun: string,
): Block[] {
  return [
    { head, rows: entries.slice(0, rows).map(toRow) },
    ...shortened(rows, entries.length, noun),
  ];
}

/** Lists a result's notes, except those already shown in the reading at the top of the result. */
export function assumptions(
  { notes = [], reading }: { notes?: readonly string[]; reading?: Reading },
): Block[] {
  const given = new Set(reading && notesFrom(reading));
  if (reading?.terms) given.add(TERMS_UNUSED);
  const list = notes.filter((note) => !given.has(note));
  return list.length > 0 ? [{ text: "Assumed in reading the input:" }, { list }] : [];
}
