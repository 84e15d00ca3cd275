// A workbook's sheets as grids. This module is loaded only when a workbook is read.
import { expectAtMost, InputError, quote } from "../../model/errors.ts";
import { isTerm } from "../../division/terms.ts";
import { LIMITS } from "../../model/limits.ts";
import { columnLetters, folded } from "../../model/names.ts";
import type { ReadOptions } from "../../model/reading.ts";
import type { Notes } from "../doubts.ts";
import { meaningOf } from "../labels.ts";
import { type Details, type Grid, gridFrom, tidy } from "./grid.ts";
import { dateText, numberText } from "./number_format.ts";
import { readings } from "./number_text.ts";
import { type StoredCell, type StoredSheet, storedSheets } from "./stored_sheets.ts";

type Entry = StoredCell & Details;

/** The filled cells, and the numbers of the rows and columns that have any. */
interface Filled {
  rows: number[];
  columns: number[];
  cells: Map<number, Map<number, Entry>>;
}

function textOf(entry: Entry | undefined): string {
  if (!entry) return "";
  const { value, format } = entry;
  if (typeof value === "string") return value;
  return typeof value === "number" ? numberText(value, format) : dateText(value, format);
}

function filledIn({ cells }: StoredSheet): Filled {
  const columns = new Set<number>();
  for (const [row, entries] of cells) {
    for (const [column, entry] of entries) {
      if (typeof entry.value === "string") entry.value = tidy(entry.value);
      if (entry.value === "") entries.delete(column);
      else columns.add(column);
    }
    if (entries.size === 0) cells.delete(row);
  }
  const sorted = (numbers: Iterable<number>): number[] => [...numbers].sort((a, b) => a - b);
  return { rows: sorted(cells.keys()), columns: sorted(columns), cells };
}

/** Returns a function that lists those of the sorted `numbers` from one of them up to a limit. */
function spans(numbers: number[]): (first: number, last: number) => number[] {
  const positions = new Map(numbers.map((number, k) => [number, k]));
  return (first, last) => {
    const span: number[] = [];
    for (let k = positions.get(first)!; numbers[k] <= last; k++) span.push(numbers[k]);
    return span;
  };
}

/**
 * Repeats a merged cell in the rows and columns that it covers, but only in those with something
 * else in them. A title merged across stays one cell.
 */
function fillMerges({ merges }: StoredSheet, { rows, columns, cells }: Filled): void {
  const [rowsIn, columnsIn] = [spans(rows), spans(columns)];
  let covered = 0;
  for (const [[top, left], [bottom, right]] of merges) {
    const entry = cells.get(top)?.get(left);
    if (!entry) continue;
    const [down, across] = [rowsIn(top, bottom), columnsIn(left, right)];
    // Only merges that overlap can pass the limit here.
    expectAtMost(covered += down.length * across.length, LIMITS.tableCells, "merged cells");
    const { point, comma } = readings(textOf(entry));
    if (typeof entry.value === "number" || /\d/.test(textOf(entry)) && (point ?? comma)) {
      entry.merged = `${columnLetters(left)}${top}:${columnLetters(right)}${bottom}`;
    } else {
      const isName = left === right || left === columns[0] && across.length === 1;
      const { kind, fit } = meaningOf(
        left > columns[0] ? textOf(cells.get(top)!.get(columns[0])) : "",
      );
      const isTermEntry = top === bottom && fit === "sure" && (isTerm(kind) || kind === "owner");
      if (!isName && !isTermEntry) continue;
    }
    for (const row of down) for (const column of across) cells.get(row)!.set(column, entry);
  }
}

function hiddenParts(sheet: StoredSheet, { columns }: Filled): string[] {
  const hidden = [
    ...columns.filter((c) => sheet.hiddenColumns.some(([first, last]) => first <= c && c <= last))
      .map((column) => `column ${columnLetters(column)}`),
    ...[...sheet.hiddenRows].filter((row) => sheet.cells.has(row)).map((row) => `row ${row}`),
  ];
  const listed = hidden.slice(0, 6).join(", ") + (hidden.length > 6 ? ", …" : "");
  return listed
    ? [`On ${quote(sheet.name)}, hidden cells were read like the others: ${listed}.`]
    : [];
}

function gridOfSheet(
  sheet: StoredSheet,
  isHidden: boolean,
  options: ReadOptions,
  notes: Notes,
): Grid {
  const filled = filledIn(sheet);
  const { rows, columns, cells } = filled;
  if (isHidden) {
    notes.push(`The hidden sheet ${quote(sheet.name)} was not read.`);
    // A sheet that is not read must not stop the others by its size.
    rows.splice(Math.floor(LIMITS.tableCells / columns.length));
  } else {
    expectAtMost(rows.length * columns.length, LIMITS.tableCells, "cells in the table");
    notes.push(...hiddenParts(sheet, filled));
  }
  const struck: Grid["struck"] = [];
  for (const row of rows) {
    cells.get(row)!.forEach(({ isStruck }, column) => isStruck && struck.push({ row, column }));
  }
  fillMerges(sheet, filled);
  const byRow = rows.map((row) => cells.get(row)!);
  return gridFrom({
    rows,
    columns,
    textAt: (r, c) => textOf(byRow[r].get(columns[c])),
    isStored: (r, c) => typeof byRow[r].get(columns[c])!.value === "number",
  }, {
    sheet: sheet.name,
    isHidden,
    struck,
    comments: sheet.comments,
    detailsAt: (row, column) => cells.get(row)?.get(column),
  }, options.decimal);
}

function sheetsIn(bytes: Uint8Array): StoredSheet[] {
  try {
    return storedSheets(bytes);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `This file is not an .xlsx workbook, or it is damaged (${
        quote((error as Error).message)
      }). ` +
        `In the spreadsheet choose File > Save As, and then .xlsx or "CSV UTF-8".`,
    );
  }
}

/** A hidden sheet's grid is marked `isHidden`, unless the options ask for that sheet. */
export function workbookGrids(bytes: Uint8Array, options: ReadOptions, notes: Notes): Grid[] {
  const sheets = sheetsIn(bytes);
  const wanted = sheets.find(({ name }) => name === options.sheet) ??
    sheets.find(({ name }) => options.sheet && folded(name) === folded(options.sheet));
  return sheets.flatMap((sheet) => {
    const grid = gridOfSheet(sheet, sheet.isHidden && sheet !== wanted, options, notes);
    return grid.rows.length > 0 || sheet === wanted ? [grid] : [];
  });
}
