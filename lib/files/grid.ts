// Delimited text as a grid of cells that know where they came from.
import { CsvError, parse } from "npm:csv-parse@7.0.3/sync";
import { expectAtMost, InputError } from "../model/errors.ts";
import { LIMITS } from "../model/limits.ts";
import { range } from "../model/lists.ts";

export interface Cell {
  text: string;
  /** As a spreadsheet counts them, from 1. */
  row: number;
  column: number;
  /** The line ended before this cell. */
  absent: boolean;
}

/** On a tie the earlier wins: commas also turn up inside the numbers of the other two. */
const DELIMITERS = ["\t", ";", ",", "|"];

function columnLetters(column: number): string {
  return column === 0
    ? ""
    : columnLetters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + (column - 1) % 26);
}

export function placeOf({ row, column }: Cell): string {
  return `row ${row}, column ${column} (${columnLetters(column)}${row})`;
}

export function cellError(cell: Cell, message: string): InputError {
  return new InputError(`In ${placeOf(cell)}: ${message}`);
}

function split(text: string, delimiter: string, to?: number): string[][] {
  return parse(text, {
    delimiter,
    to,
    record_delimiter: ["\r\r\n", "\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
  });
}

/** The most early rows that the delimiter splits into the same number of cells. */
function regularity(text: string, delimiter: string): number {
  const counts = new Map<number, number>();
  try {
    for (const { length } of split(text, delimiter, 100)) {
      if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return text.includes(delimiter) ? 0.5 : 0;
  }
  return Math.max(0, ...counts.values());
}

function records(text: string, delimiter: string): string[][] {
  // Counted first, so that an outsize file is refused before it is parsed.
  let cells = 0;
  for (let k = 0; k < text.length; k++) if (text[k] === delimiter || text[k] === "\n") cells++;
  expectAtMost(cells, LIMITS.tableCells, "cells in the table");
  try {
    return split(text, delimiter);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InputError(
      `In row ${Number(error.records) + 1}, column ${Number(error.index) + 1}: a quotation mark ` +
        `is opened and not closed properly. Close it, or remove it.`,
    );
  }
}

function tidy(text: string): string {
  return text.replace(/[\u200b\ufeff]/g, "").trim().normalize("NFC");
}

/** A rectangle of cells, without its empty rows and columns. */
export function readGrid(text: string): { cells: Cell[][]; delimiter: string } {
  const [directive = "", declared] = /^"?sep=(.)"?[^\w\r\n]*(?:\r\n|\r|\n)/i.exec(text) ?? [];
  // A text editor shows the directive as a line, but Excel does not show it as a row.
  const body = text.slice(directive.length);
  const scores = declared ? [] : DELIMITERS.map((delimiter) => regularity(body, delimiter));
  const delimiter = declared ?? DELIMITERS[scores.indexOf(Math.max(...scores))];
  if (delimiter === '"') {
    throw new InputError(`The "sep=" line must name a separator, such as ";".`);
  }
  const rows = records(body, delimiter).map((texts, k) => ({ texts: texts.map(tidy), row: k + 1 }))
    .filter(({ texts }) => texts.some(Boolean));
  const used = new Set<number>();
  for (const { texts } of rows) texts.forEach((text, k) => text && used.add(k));
  const columns = range(rows.reduce((most, { texts }) => Math.max(most, texts.length), 0)).filter((
    k,
  ) => used.has(k));
  expectAtMost(rows.length * columns.length, LIMITS.tableCells, "cells in the table");
  const cells = rows.map(({ texts, row }) =>
    columns.map((k) => ({ text: texts[k] ?? "", row, column: k + 1, absent: k >= texts.length }))
  );
  return { cells, delimiter };
}
