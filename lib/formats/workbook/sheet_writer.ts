// Builds a sheet cell by cell. A cell holds text or a number, and never a formula.
import { expectAtMost } from "../../model/errors.ts";
import { type Fraction, toDecimal } from "../../model/fraction.ts";
import { columnLetters } from "../../model/names.ts";
import { writeXlsx } from "../../sheets/cells/xlsx.ts";
import { type Label, VERSION } from "./layout.ts";
import { toCellText } from "./cell_text.ts";

type WriteSheet = Parameters<typeof writeXlsx>[0]["sheets"][number];
type Style = NonNullable<WriteSheet["columns"]>[number]["style"];
export type Entry = string | number | Fraction | null | undefined;

/** Excel's limit on a cell's text. */
const MOST_CHARACTERS = 32_767;
const [LINE_HEIGHT, MOST_LINES] = [15, 25];

const LINE = { style: "thin", color: { rgb: "BFBFBF" } } as const;
const border = { top: LINE, bottom: LINE, left: LINE, right: LINE };
const shade = (rgb: string) => ({ type: "pattern", pattern: "solid", fgColor: { rgb } } as const);
const font = { name: "Calibri", size: 11 };
const input = { border, font, fill: shade("FFFBE6") };
const wrapped = { wrapText: true, vertical: "top" } as const;
const right = { horizontal: "right", vertical: "top" } as const;

/** The format "@" keeps what is typed as text, so that 1/3 is no date and =A is no formula. */
const STYLES = {
  help: { font, alignment: wrapped },
  hint: {
    font: { ...font, size: 9, color: { rgb: "595959" } },
    alignment: { ...wrapped, vertical: "bottom", horizontal: "left", indent: 1 },
  },
  label: { font: { ...font, bold: true }, fill: shade("DDE6F0"), border, alignment: wrapped },
  fixed: { font, border, numFmt: "@", alignment: wrapped },
  text: { ...input, numFmt: "@", alignment: wrapped },
  name: {
    ...input,
    font: { ...font, bold: true },
    numFmt: "@",
    alignment: { ...wrapped, ...right },
  },
  share: { ...input, numFmt: "@", alignment: right },
  count: { ...input, alignment: right },
  money: { ...input, numFmt: "#,##0.00######", alignment: right },
} satisfies Record<string, Style>;

export type Look = keyof typeof STYLES;

/** A spreadsheet's numbers are floats, so an amount that one could alter is written as text. */
function cellValue(entry: Entry): string | number | null {
  if (typeof entry === "string") return entry ? toCellText(entry) : null;
  if (typeof entry !== "object" || !entry) return entry ?? null;
  const decimal = toDecimal(entry) ?? "";
  if (!decimal || decimal.length > 100) return entry.toFraction();
  return decimal.replace(/\D/g, "").length <= 13 ? Number(decimal) : decimal;
}

export class SheetWriter {
  readonly sheet: WriteSheet & Required<Pick<WriteSheet, "cells" | "rowDefs" | "merges">>;

  constructor(name: string, readonly widths: number[], extras: Partial<WriteSheet> = {}) {
    this.sheet = {
      name,
      columns: widths.map((width) => ({ width })),
      cells: new Map(),
      rowDefs: new Map(),
      merges: [],
      dataValidations: [],
      view: { showGridLines: false },
      pageSetup: { orientation: "landscape", fitToPage: true, fitToWidth: 1, fitToHeight: 0 },
      ...extras,
    };
  }

  /** `span` merges cells across. */
  put(row: number, column: number, entry: Entry, look: Look, span = 1): void {
    const [value, r, c] = [cellValue(entry), row - 1, column - 1];
    this.sheet.cells.set(`${r},${c}`, { value, style: STYLES[look] });
    if (span > 1) {
      this.sheet.merges.push({ startRow: r, endRow: r, startCol: c, endCol: c + span - 1 });
    }
    if (typeof value !== "string") return;
    expectAtMost(value.length, MOST_CHARACTERS, "characters in a cell");
    // A row does not grow with its text when the file is opened, so it is sized here.
    const width = this.widths.slice(c, c + span).reduce((a, b) => a + b);
    const lines = Math.min(Math.ceil(1.1 * value.length / width), MOST_LINES);
    const height = Math.max(lines * LINE_HEIGHT + 3, this.sheet.rowDefs.get(r)?.height ?? 0);
    if (lines > 1) this.sheet.rowDefs.set(r, { height });
  }

  labels(labels: readonly Label[]): void {
    for (const [row, column, text] of labels) this.put(row, column, text, "label");
  }

  mark(mark: string): void {
    this.put(1, 1, mark, "hint");
    this.put(1, 2, `version ${VERSION}`, "hint");
  }

  paragraph(row: number, text: string, span = this.widths.length): void {
    this.put(row, 1, text, "help", span);
  }

  /** Gives cells of a column a drop-down list: of fixed words, or of the cells in a range. */
  dropDown(rows: [number, number], column: number, source: string[] | string): void {
    this.sheet.dataValidations!.push({
      type: "list",
      range: rows.map((row) => columnLetters(column) + row).join(":"),
      ...typeof source === "string" ? { formula1: source } : { values: source },
      allowBlank: true,
      showErrorMessage: true,
      errorStyle: "warning",
    });
  }
}

export function workbookBytes(writers: SheetWriter[]): Promise<Uint8Array> {
  return writeXlsx({ sheets: writers.map(({ sheet }) => sheet) });
}
