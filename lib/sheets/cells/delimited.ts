// Reads and writes delimited text, such as CSV.
import Papa from "npm:papaparse@5.7.2";
import { InputError } from "../../model/errors.ts";

function parsed(text: string, delimiter: string, preview = 0): string[][] {
  return Papa.parse(text, { delimiter, newline: "\n", preview }).data;
}

/**
 * The text as the parser needs it: one kind of line end, and nothing around a cell's quotation
 * marks. `onUnclosed` gets the offsets of a mark that is never closed, and of the next one.
 */
function strict(
  text: string,
  delimiter: string,
  onUnclosed?: (opened: number, next: number | null) => never,
): string {
  if (!/["\r]/.test(text)) return text;
  const separator = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const end = `${separator}\\r\\n`;
  const pieces = new RegExp(
    `\\r\\r\\n|\\r\\n?|(?<![^${end}])[^\\S${end}]*"([^"]*(?:""[^"]*)*)("?)([^${end}]*)`,
    "g",
  );
  const figureAtLineEnd = new RegExp(`${separator}\\d[\\d.]*${separator}[\\d.]+[\\r\\n]`);
  return text.replace(pieces, (piece, inside, closed, after, offset) => {
    if (inside === undefined) return "\n";
    // A stray quotation mark may seem to be closed by an inch mark (") in a later row.
    const swallows = figureAtLineEnd.test(inside);
    if (closed && !after.trim() && !swallows) return `"${inside}"`;
    if (!closed || /[\r\n]/.test(inside)) {
      onUnclosed?.(offset, closed ? offset + piece.length - after.length - 1 : null);
    }
    // The marks are part of the text, as in: "Sunset" by the aunt.
    return `"${piece.replaceAll('"', '""')}"`;
  });
}

/** Returns the first rows, without failing on badly placed quotation marks. */
export function firstRecords(text: string, delimiter: string): string[][] {
  return parsed(strict(text.slice(0, 200_000), delimiter), delimiter, 100);
}

function unclosed(
  text: string,
  delimiter: string,
  opened: number,
  next: number | null,
): InputError {
  const before = parsed(strict(`${text.slice(0, opened)}.`, delimiter), delimiter);
  const lines = text.slice(opened, next ?? opened).split(/\r*\n|\r/).length;
  const swallowed = next === null
    ? ""
    : `, so it swallows the text up to the one in row ${before.length + lines - 1}`;
  return new InputError(
    `In row ${before.length}, column ${before.at(-1)!.length}: a quotation mark is opened and ` +
      `not closed properly${swallowed}. Close it, or remove it.`,
  );
}

/** Calls `use` with one row at a time, so that a large file is never held as separate cells. */
export function eachRecord(text: string, delimiter: string, use: (record: string[]) => void): void {
  const checked = strict(text, delimiter, (opened, next) => {
    throw unclosed(text, delimiter, opened, next);
  });
  Papa.parse(checked, {
    delimiter,
    newline: "\n",
    step: ({ data }: { data: string[] }) => use(data),
  });
}

/** Quoting at every likely separator keeps a name in one cell, whichever the spreadsheet expects. */
export function commaSeparated(rows: readonly (readonly (string | null)[])[]): string {
  const quotes = (cell: string): boolean => /[;\t]/.test(cell);
  return `${Papa.unparse(rows, { newline: "\r\n", quotes })}\r\n`;
}
