// Reads a sheet on which everything has a fixed place. A cell that does not fit is a fault, and so
// is a filled cell that nothing asked for.
import { InputError, quote } from "../../model/errors.ts";
import { exact } from "../../model/exact.ts";
import { type Fraction, isZero, ZERO } from "../../model/fraction.ts";
import { LIMITS } from "../../model/limits.ts";
import { columnLetters } from "../../model/names.ts";
import type { Doubt, NumberStyle } from "../../model/reading.ts";
import { type Cell, detailsOf, type Grid } from "../../sheets/cells/grid.ts";
import {
  areOtherCurrencies,
  CURRENCY,
  isDate,
  readings,
  STORED,
} from "../../sheets/cells/number_text.ts";
import { doubtOf } from "../../sheets/doubts.ts";
import { expectNoFaults } from "../faults.ts";
import { type Label, VERSION } from "./layout.ts";
import { fromCellText } from "./cell_text.ts";

export type NumberKind = "amount" | "signed amount" | "positive amount" | "count" | "share";

/** More than a sheet's columns, so that a row and a column make one key. */
const ROW_STEP = 2 ** 15;

export function isMarked(grid: Grid, mark: string): boolean {
  return grid.rows.slice(0, 10).some((_, r) => grid.at(r, 0).text === mark);
}

/** Returns the number, or the end of a sentence that says why the text is not one. */
function numberIn(cell: Cell, kind: NumberKind, style: NumberStyle): Fraction | string {
  const [{ text }, details] = [cell, detailsOf(cell)];
  if (details?.merged) return `is in the merged cells ${details.merged}. Give each its own number.`;
  if (details?.mayBeUnworked) return "is from a formula that was never worked out. Recalculate it.";
  if (isDate(text)) return "is a date. To type a fraction, put an apostrophe before it: '1/2.";
  // The long digits of an exact amount are past what `readings` takes.
  const [plain] = (cell.form === "stored" ? STORED : /^-?\d+(?:\/\d+)?$/).exec(text) ?? [];
  const { point, comma } = plain ? { point: plain, comma: plain } : readings(text);
  let digits = point ?? comma;
  if (!digits || !/\d/.test(text)) return "is not a number.";
  if (comma && comma !== digits) {
    // A percentage has no thousands, and money has no third decimal.
    const mark = text.includes(",") ? "," : ".";
    const isDecimal = text.includes("%");
    const isThousands = kind !== "share" &&
      (mark === style.group ||
        CURRENCY.test(text) && mark !== (style.decimal === "comma" ? "," : "."));
    if (!isDecimal && !isThousands) {
      return `could mean ${point} or ${comma}. Leave out the thousands separator, or add a 0 to the decimals.`;
    }
    if (isDecimal === (mark === ",")) digits = comma;
  }
  if (kind !== "share" && text.includes("%")) return "is a percentage. Give the amount itself.";
  const x = exact(digits, "this cell", LIMITS.amountDigits);
  if (x.lt(ZERO) && kind !== "signed amount") return "is negative. It must be 0 or more.";
  if (isZero(x) && (kind === "share" || kind === "positive amount")) return "must be more than 0.";
  return kind === "count" && x.d !== 1n ? "is not a whole number." : x;
}

export class FixedSheet {
  readonly #cells = new Map<number, Cell>();
  readonly #read = new Set<number>();
  /** The first currency on the sheet, which the others must match where the case names none. */
  #currency?: string;

  /** `file` names the file in a fault, where several files are read. */
  constructor(readonly grid: Grid, readonly faults: Doubt[], readonly file?: string) {
    grid.rows.forEach((row, r) =>
      grid.columns.forEach((column, c) => {
        const cell = grid.at(r, c);
        if (cell.text) this.#cells.set(row * ROW_STEP + column, cell);
      })
    );
  }

  /** The rows that have anything in them. */
  rowsFrom(first: number): number[] {
    return this.grid.rows.filter((row) => row >= first);
  }

  columnsFrom(first: number): number[] {
    return this.grid.columns.filter((column) => column >= first);
  }

  place(row: number, column: number): string {
    const sheet = this.grid.sheet && `sheet ${quote(this.grid.sheet)}`;
    return [this.file, sheet, `cell ${columnLetters(column)}${row}`].filter(Boolean).join(", ");
  }

  faultAt(row: number, column: number, cause: string): Doubt {
    const [label, place] = [this.peek(row, column), this.place(row, column)];
    return doubtOf("cell", `In ${place}: ${cause}`, [], { label, place });
  }

  fail(row: number, column: number, cause: string): null {
    this.faults.push(this.faultAt(row, column, cause));
    return null;
  }

  /** The cell's text, without counting it as read. */
  peek(row: number, column: number): string {
    return this.#cells.get(row * ROW_STEP + column)?.text ?? "";
  }

  text(row: number, column: number): string {
    this.#read.add(row * ROW_STEP + column);
    return fromCellText(this.peek(row, column));
  }

  fitsCurrency(row: number, column: number, style: NumberStyle): boolean {
    const text = this.peek(row, column);
    const typed = CURRENCY.exec(text)?.[0].toUpperCase();
    const known = style.currency?.toUpperCase() ?? (this.#currency ??= typed);
    if (!areOtherCurrencies(typed, known)) return true;
    this.fail(row, column, `${quote(text)} is in ${typed}, but the case is in ${known}.`);
    return false;
  }

  /** Null if the cell is empty, or has a fault. */
  number(row: number, column: number, kind: NumberKind, style: NumberStyle): Fraction | null {
    const text = this.text(row, column);
    if (!text || !this.fitsCurrency(row, column, style)) return null;
    try {
      const x = numberIn(this.#cells.get(row * ROW_STEP + column)!, kind, style);
      return typeof x === "string" ? this.fail(row, column, `${quote(text)} ${x}`) : x;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return this.fail(row, column, error.message);
    }
  }

  /** Passes over an instruction. Its wording is free, but a number there is a misplaced entry. */
  skipHelp(row: number, column: number): void {
    const { point, comma } = readings(this.peek(row, column));
    if (!point && !comma) this.text(row, column);
  }

  hasLabels(labels: readonly Label[]): boolean {
    const moved = labels.find(([row, column, text]) => this.text(row, column) !== text);
    if (!moved) return true;
    const [row, column, text] = moved;
    const found = this.peek(row, column);
    const cause = `expected ${quote(text)}, found ${found ? quote(found) : "nothing"}.`;
    this.fail(row, column, `${cause} Put back the heading, or the rows and columns that moved.`);
    return false;
  }

  /** Throws at once, since a later version may have another layout. */
  expectVersion(mark: string): void {
    const text = this.text(1, 2);
    const version = Number(/^version (\d+)$/.exec(text)?.[1]);
    if (version > VERSION) {
      const cause = `the file has format version ${version}, and this release reads up to`;
      expectNoFaults([this.faultAt(1, 2, `${cause} ${VERSION}. Upgrade it.`)]);
    }
    if (!this.hasLabels([[1, 1, mark], [1, 2, `version ${VERSION}`]])) expectNoFaults(this.faults);
  }

  /** Names each filled cell that was not read, and what else the sheet says beside its cells. */
  finish(advice: string): void {
    if (this.grid.isHidden) this.fail(1, 1, "the sheet is hidden. Show it again.");
    for (const [key, { row, column, text }] of this.#cells) {
      if (this.#read.has(key)) continue;
      const cause = `${quote(text)} is outside the places that are read. ${advice}`;
      this.fail(row, column, cause);
    }
    for (const { row, column } of this.grid.struck ?? []) {
      this.fail(row, column, "the cell is struck through. Clear it, or take the line off.");
    }
    for (const { row, column, text } of this.grid.comments ?? []) {
      this.fail(row, column, `the comment ${quote(text)} would not be read. ${advice}`);
    }
  }
}
