// A workbook's sheets as grids. This module is loaded only when a workbook is read.
import { unzipSync } from "npm:fflate@0.8.4";
import { expectAtMost, InputError, quote } from "../../model/errors.ts";
import { exact } from "../../model/exact.ts";
import { type Fraction, toDecimal } from "../../model/fraction.ts";
import { LIMITS } from "../../model/limits.ts";
import type { ReadOptions } from "../../model/reading.ts";
import type { Notes } from "../doubts.ts";
import { columnLetters, type Grid, gridOf } from "./grid.ts";
import { CURRENCY } from "./number_text.ts";
import { type Cell, readXlsx, type Sheet } from "./xlsx.ts";

/** Checks the unpacked size. The parser stops at each part's declared size, unless that is 0. */
function expectSmall(bytes: Uint8Array): void {
  let total = 0;
  unzipSync(bytes, {
    filter({ size, originalSize }) {
      // Deflate's compression ratio is at most 1032 to 1.
      total += originalSize || size * 1032;
      return false;
    },
  });
  expectAtMost(total, LIMITS.unpackedBytes, "bytes in the unpacked workbook");
}

/** Rounds to the 15 digits that a spreadsheet keeps, but recovers a fraction such as =1/3. */
function meant(value: number): Fraction {
  const rounded = Number(value.toPrecision(15));
  const decimal = exact(String(rounded), "a cell");
  if (Number(value.toPrecision(13)) === rounded) return decimal;
  const quotient = decimal.simplify(Math.abs(value) * 1e-14);
  return quotient.n * quotient.d <= 10n ** 9n ? quotient : decimal;
}

/** Writes the stored number, not its rounded display, with its format's "%" or currency. */
function numberText(value: number, format: string): string {
  const [shown] = format.replace(/\[\$([^\]-]*)[^\]]*\]/g, "$1").replace(/\[.*?\]|[_*]./g, "")
    .split(";");
  const isPercent = shown.replace(/".*?"|\\./g, "").includes("%");
  const currency = CURRENCY.exec(shown.replace(/["\\]/g, ""))?.[0];
  if (Number.isSafeInteger(value) && !isPercent && !currency) return String(value);
  if (!(Math.abs(value) < 1e100) || Math.abs(value) < 1e-80) return String(value);
  const amount = meant(value);
  const scaled = isPercent ? amount.mul(100n) : amount;
  // The extra 0 keeps 1.234 from being taken for thousands.
  const digits = toDecimal(scaled)?.replace(/\.\d{3}$/, "$&0") ?? String(scaled);
  if (isPercent || !currency) return isPercent ? `${digits}%` : digits;
  return shown.indexOf(currency) < shown.search(/[#0]/)
    ? currency + digits
    : `${digits} ${currency}`;
}

function dateText(date: Date, format: string): string {
  if (Number.isNaN(date.getTime())) return "#DATE!";
  // Keep the form "02-Jan", which the reader recognises as a fraction (1/2) turned into a date.
  const [, day, month] = date.toUTCString().split(" ");
  return /d/i.test(format) && !/y/i.test(format)
    ? `${day}-${month}`
    : date.toISOString().slice(0, 10);
}

function textOf(value: Cell["value"], cell: Cell | undefined): string {
  const format = cell?.style?.numFmt ?? "";
  if (typeof value === "number") return numberText(value, format);
  if (value instanceof Date) return dateText(value, format);
  if (value === null) return cell?.formula === undefined ? "" : `=${cell.formula}`;
  return typeof value === "boolean" ? String(value).toUpperCase() : value;
}

function recordsOf({ rows, cells, merges = [] }: Sheet): string[][] {
  const records = rows.map((row, r) =>
    row.map((value, c) => textOf(value, cells?.get(`${r},${c}`)))
  );
  // A name merged down holds for each row, and a number merged across for each column. A title
  // merged across stays one cell.
  for (const { startRow, startCol, endRow, endCol } of merges) {
    const value = rows[startRow]?.[startCol];
    if (typeof value === "number") {
      records[startRow].fill(records[startRow][startCol], startCol, endCol + 1);
    } else if (typeof value === "string" && startCol === endCol) {
      for (const record of records.slice(startRow, endRow + 1)) record[startCol] = value;
    }
  }
  return records;
}

function hiddenParts({ name, rows, rowDefs, columns = [] }: Sheet): string[] {
  const hidden = [
    ...columns.flatMap((column, c) =>
      column?.hidden && rows.some((row) => row[c] !== null) ? `column ${columnLetters(c + 1)}` : []
    ),
    ...[...rowDefs ?? []].flatMap(([r, { hidden }]) =>
      hidden && rows[r]?.some((value) => value !== null) ? `row ${r + 1}` : []
    ),
  ];
  return hidden.length === 0 ? [] : [
    `On ${quote(name)}, hidden cells were read like the others: ${hidden.slice(0, 6).join(", ")}${
      hidden.length > 6 ? ", …" : ""
    }.`,
  ];
}

/** A hidden sheet is read only if it is the one that is `wanted`. */
export async function workbookGrids(
  bytes: Uint8Array,
  { sheet: wanted, decimal }: ReadOptions,
  notes: Notes,
): Promise<Grid[]> {
  let sheets: Sheet[];
  try {
    expectSmall(bytes);
    ({ sheets } = await readXlsx(bytes, { readStyles: true }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `This file is not an .xlsx workbook, or it is damaged (${
        quote((error as Error).message)
      }). In ` +
        `the spreadsheet choose File > Save As, and then .xlsx or "CSV UTF-8".`,
    );
  }
  return sheets.flatMap((sheet) => {
    if ((sheet.hidden || sheet.veryHidden) && sheet.name !== wanted) {
      notes.push(`The hidden sheet ${quote(sheet.name)} was not read.`);
      return [];
    }
    notes.push(...hiddenParts(sheet));
    const grid = gridOf(recordsOf(sheet), { sheet: sheet.name }, decimal);
    return grid.rows.length > 0 || sheet.name === wanted ? [grid] : [];
  });
}
