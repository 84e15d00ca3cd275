// A sheet as a grid of cells that know where they came from.
import { expectAtMost, InputError, quote } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import { columnLetters } from "../../model/names.ts";
import type { ReadOptions } from "../../model/reading.ts";
import { type Mark, markForThousands, readings, roughly, STORED } from "./number_text.ts";
import { namesAmong } from "./shorthand.ts";

/**
 * Which decimal mark a number needs: 12 works with "any", and 1.234 is "ambiguous". A number that a
 * workbook has "stored" is written with a point, which says nothing about how the texts are written.
 */
const FORMS = ["text", "any", "point", "comma", "ambiguous", "stored"] as const;

type Decimal = ReadOptions["decimal"];

/** A class, because V8 would put millions of short-lived object literals in its old generation. */
export class Cell {
  declare text: string;
  declare form: typeof FORMS[number];
  /** The value as a float, read with the grid's likely decimal mark. NaN if text or empty. */
  declare size: number;
  /** The row and column numbers as a spreadsheet shows them, starting from 1. */
  declare row: number;
  declare column: number;
  /** Whether the row ended before this cell. */
  declare absent: boolean;
  declare grid: Grid;

  constructor(
    grid: Grid,
    r: number,
    c: number,
    text: string | undefined,
    form: number,
    size: number,
  ) {
    this.text = text ?? "";
    this.form = FORMS[form];
    this.size = size;
    this.row = grid.rows[r];
    this.column = grid.columns[c];
    this.absent = text === undefined;
    this.grid = grid;
  }
}

/** What a workbook knows about a cell, besides its text. */
export interface Details {
  /** The range, such as "C2:D2", of a number in merged cells. Each of them repeats it. */
  merged?: string;
  format: { currency?: string };
  mayBeUnworked?: boolean;
}

export interface Source {
  /** The separator between cells, for a text file. */
  delimiter?: string;
  /** The name of a workbook's sheet. */
  sheet?: string;
  /** A hidden sheet is not read, but any figures on it must be accounted for. */
  isHidden?: boolean;
  /** The filled cells that are struck through, by the spreadsheet's row and column numbers. */
  struck?: { row: number; column: number }[];
  /** The comments that are attached to cells. */
  comments?: { row: number; column: number; text: string }[];
  detailsAt?(row: number, column: number): Details | undefined;
}

/** A sheet without its empty rows and columns. Cells are made on demand: there may be millions. */
export interface Grid extends Source {
  /** The spreadsheet's number for each row and each column. */
  rows: number[];
  columns: number[];
  likelyMark: Mark;
  /** Whether each number is read with the mark that suits it, as the option `decimal` can ask. */
  takesEitherMark: boolean;
  /** Whether every number is plain digits with at most two decimals, and so shows no style. */
  isBare: boolean;
  at(r: number, c: number): Cell;
  /** The sizes of a row's cells, or a column's, at the given places along it. */
  sizesAlong(isColumn: boolean, index: number, places: readonly number[]): Float64Array;
}

/** The texts of the rows and columns that are not empty. */
export interface Texts extends Pick<Grid, "rows" | "columns"> {
  /** Undefined where the row ended before the column. */
  textAt(r: number, c: number): string | undefined;
  /** Whether a filled cell is a workbook's number, and not a text. */
  isStored?(r: number, c: number): boolean;
}

export function detailsOf({ grid, row, column }: Cell): Details | undefined {
  return grid.detailsAt?.(row, column);
}

export function isNumber(cell: Cell): boolean {
  return cell.form !== "text";
}

export function addressOf({ row, column }: Cell): string {
  return columnLetters(column) + row;
}

export function placeOf(cell: Cell): string {
  const sheet = cell.grid.sheet === undefined ? "" : `sheet ${quote(cell.grid.sheet)}, `;
  return `${sheet}row ${cell.row}, column ${cell.column} (${addressOf(cell)})`;
}

export function cellError(cell: Cell, message: string): InputError {
  return new InputError(`In ${placeOf(cell)}: ${message}`);
}

export function tidy(text: string): string {
  for (let k = 0; k < text.length; k++) {
    const code = text.charCodeAt(k);
    if (code <= 32 || code > 126) {
      return text.replace(/[\u200b\ufeff]/g, "").trim().normalize("NFC");
    }
  }
  return text;
}

/** A fast path for most cells: digits with at most two decimals after a point. Otherwise NaN. */
function quickSize(text: string): number {
  let units = 0;
  let scale = 0;
  for (let k = 0; k < text.length; k++) {
    const digit = text.charCodeAt(k) - 48;
    if (digit >= 0 && digit <= 9) {
      units = units * 10 + digit;
      scale *= 10;
    } else if (text[k] === "." && scale === 0 && k > 0) scale = 1;
    else return NaN;
  }
  return text.length > 15 || scale === 1 || scale > 100 ? NaN : units / (scale || 1);
}

/** Reads each cell once, for its form and its size. */
function survey(texts: Texts, decimal: Decimal) {
  const { rows, columns, textAt, isStored } = texts;
  const forms = new Uint8Array(rows.length * columns.length);
  const sizes = new Float64Array(forms.length).fill(NaN);
  const [, any, point, comma, ambiguous, stored] = FORMS.keys();
  const counts = FORMS.map(() => 0);
  let isBare = true;
  /** Each ambiguous cell, and its size under a decimal comma. */
  const otherwise: number[] = [];
  const shorthand: number[] = [];
  rows.forEach((_, r) => {
    for (let c = 0, k = r * columns.length; c < columns.length; c++, k++) {
      const text = textAt(r, c);
      if (!text) continue;
      sizes[k] = quickSize(text);
      if (sizes[k] >= 0) forms[k] = !text.includes(".") ? any : isStored?.(r, c) ? stored : point;
      else if (isStored?.(r, c) && STORED.test(text)) {
        forms[k] = stored;
        isBare = false;
        sizes[k] = roughly(STORED.exec(text)![0]);
      } else {
        const as = readings(text);
        if (as.point === null && as.comma === null) continue;
        forms[k] = as.point === as.comma ? any : !as.comma ? point : !as.point ? comma : ambiguous;
        isBare = false;
        sizes[k] = roughly(as.point ?? as.comma!);
        if (/[km]$/i.test(text)) shorthand.push(k);
        if (forms[k] === ambiguous && decimal === "either") {
          sizes[k] = roughly(as[markForThousands(text)]!);
        } else if (forms[k] === ambiguous) otherwise.push(k, roughly(as.comma!));
      }
      counts[forms[k]]++;
    }
  });
  const commonest = counts[comma] > counts[point] ? "comma" : "point";
  const likelyMark: Mark = decimal && decimal !== "either" ? decimal : commonest;
  for (let k = 0; likelyMark === "comma" && k < otherwise.length; k += 2) {
    sizes[otherwise[k]] = otherwise[k + 1];
  }
  for (const k of namesAmong(shorthand, texts, sizes)) [forms[k], sizes[k]] = [0, NaN];
  return { forms, sizes, likelyMark, isBare };
}

/** Anything that can call a function with each row of a sheet. */
export type Records = { forEach(use: (record: string[]) => void): void };

/** Stores each row as one string plus offsets. Millions of small strings take far more room. */
function pack(records: Records): Texts {
  const [texts, rows, starts, used]: [string[], number[], number[], boolean[]] = [[], [], [0], []];
  let [ends, row] = [new Uint32Array(1024), 0];
  records.forEach((record) => {
    const start = starts[starts.length - 1];
    const cells = record.map(tidy);
    const text = cells.join("");
    row++;
    if (!text) return;
    if (start + cells.length > ends.length) {
      const earlier = ends;
      (ends = new Uint32Array(2 * (start + cells.length))).set(earlier);
    }
    for (let c = 0, end = 0; c < cells.length; c++) {
      ends[start + c] = end += cells[c].length;
      if (cells[c]) used[c] = true;
    }
    texts.push(text);
    rows.push(row);
    starts.push(start + cells.length);
  });
  const columns = used.flatMap((_, c) => c + 1);
  const textAt = (r: number, c: number): string | undefined => {
    const k = starts[r] + columns[c] - 1;
    return k < starts[r + 1] ? texts[r].slice(k > starts[r] ? ends[k - 1] : 0, ends[k]) : undefined;
  };
  return { rows, columns, textAt };
}

export function gridOf(records: Records, source: Source, decimal?: Decimal): Grid {
  return gridFrom(pack(records), source, decimal);
}

export function gridFrom(texts: Texts, source: Source, decimal?: Decimal): Grid {
  const { rows, columns, textAt } = texts;
  expectAtMost(rows.length * columns.length, LIMITS.tableCells, "cells in the table");
  const { forms, sizes, likelyMark, isBare } = survey(texts, decimal);
  const grid: Grid = {
    ...source,
    rows,
    columns,
    likelyMark,
    takesEitherMark: decimal === "either",
    isBare,
    at(r, c) {
      const k = r * columns.length + c;
      return new Cell(grid, r, c, textAt(r, c), forms[k], sizes[k]);
    },
    sizesAlong(isColumn, index, places) {
      const [start, stride] = isColumn ? [index, columns.length] : [index * columns.length, 1];
      const found = new Float64Array(places.length);
      for (let k = 0; k < places.length; k++) found[k] = sizes[start + stride * places[k]];
      return found;
    },
  };
  return grid;
}
