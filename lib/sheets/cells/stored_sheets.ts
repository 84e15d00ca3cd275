// What an .xlsx file stores in its sheets. Only the filled cells are kept, wherever they lie.
import { type Attributes, type Handlers, openArchive, type Scan } from "./archive.ts";
import type { Source } from "./grid.ts";
import { type Format, formatOf } from "./number_format.ts";

export interface StoredCell {
  value: string | number | Date;
  format: Format;
  isStruck: boolean;
  /** A formula whose result is 0, in a workbook that was never worked out. */
  mayBeUnworked?: boolean;
}

export type Place = [row: number, column: number];

export interface StoredSheet {
  name: string;
  isHidden: boolean;
  /** By row and then by column, both from 1. */
  cells: Map<number, Map<number, StoredCell>>;
  merges: [first: Place, last: Place][];
  hiddenRows: Set<number>;
  hiddenColumns: [first: number, last: number][];
  comments: NonNullable<Source["comments"]>;
}

type Style = Pick<StoredCell, "format" | "isStruck">;
type Text = { text: string; isStruck: boolean };

/** What the sheets of a workbook share. */
interface Shared {
  styles: Style[];
  strings: Text[];
  /** The time of day 0, in milliseconds. */
  epoch: number;
  /** Gathers the cells whose formulas have a number as their result. */
  results: StoredCell[];
}

const PLAIN: Style = { format: formatOf(0), isStruck: false };
const NEEDED = /^(?:officeDocument|worksheet|styles|sharedStrings|comments|threadedComment)$/;
const DAY = 86_400_000;

function isOn(flag: string | undefined): boolean {
  return flag === "1" || flag === "true";
}

function placeAt(address = ""): Place {
  const [, letters, row] = /^\$?([A-Z]{1,3})\$?([1-9]\d{0,6})$/.exec(address.toUpperCase()) ?? [];
  if (!letters) throw new Error(`a cell's address is ${address}`);
  return [Number(row), [...letters].reduce((sum, c) => sum * 26 + c.charCodeAt(0) - 64, 0)];
}

function unescaped(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

/** Joins the runs of each text in a `holder` element. A phonetic aid (`rPh`) is no part of it. */
function eachText(holder: string, use: (text: Text) => void): Handlers {
  let [text, isStruck, isRunStruck] = ["", false, false];
  const add: Handlers[string] = (_, run) => {
    text += run;
    isStruck ||= isRunStruck && run.trim() !== "";
    isRunStruck = false;
  };
  return {
    "rPr/strike": ({ val = "1" }) => isRunStruck = isOn(val),
    "r/t": add,
    [`${holder}/t`]: add,
    [holder]() {
      use({ text: unescaped(text), isStruck });
      [text, isStruck] = ["", false];
    },
  };
}

function readStyles(scan: Scan, path: string): Style[] {
  const [codes, fonts, styles] = [new Map<number, string>(), [] as boolean[], [] as Attributes[]];
  let isStruck = false;
  scan(path, {
    "numFmts/numFmt": ({ numFmtId, formatCode = "" }) => codes.set(Number(numFmtId), formatCode),
    "font/strike": ({ val = "1" }) => isStruck = isOn(val),
    font() {
      fonts.push(isStruck);
      isStruck = false;
    },
    "cellXfs/xf": (style) => styles.push(style),
  });
  return styles.map(({ numFmtId = 0, fontId = 0 }) => ({
    format: formatOf(Number(numFmtId), codes.get(Number(numFmtId))),
    isStruck: fonts[Number(fontId)] ?? false,
  }));
}

function valueOf(stored: string, type: string, format: Format, epoch: number): StoredCell["value"] {
  if (type === "b") return isOn(stored) ? "TRUE" : "FALSE";
  if (type === "d") return new Date(`${stored.slice(0, 10)}T00:00Z`);
  const number = type === "n" && stored.trim() ? Number(stored) : NaN;
  if (Number.isNaN(number)) return unescaped(stored);
  return format.date ? new Date(epoch + Math.round(number * DAY)) : number;
}

function readCells(scan: Scan, path: string, sheet: StoredSheet, shared: Shared): void {
  // A row or a cell that gives no address follows the one before it.
  let [row, column] = [0, 0];
  let cells = new Map<number, StoredCell>();
  let found: { stored?: string; formula?: string; inline?: Text } = {};
  let addressed: number | undefined;
  scan(path, {
    ...eachText("is", (text) => found.inline = text),
    "c/v": (_, text) => found.stored = text,
    "c/f": (_, text) => found.formula = text,
    c({ r, s = 0, t = "n" }) {
      const { stored, formula, inline } = found;
      found = {};
      if (r) [addressed, column] = placeAt(r);
      else column++;
      const style = shared.styles[Number(s)] ?? PLAIN;
      const text = t === "s" && stored ? shared.strings[Number(stored)] : inline;
      const hasResult = t === "str" ? stored !== undefined : !!stored;
      const value = text?.text ??
        (formula !== undefined && !hasResult
          ? `=${formula}`
          : valueOf(t === "s" ? "" : stored ?? "", t, style.format, shared.epoch));
      if (value === "") return;
      const cell = { value, format: style.format, isStruck: style.isStruck || !!text?.isStruck };
      cells.set(column, cell);
      if (formula !== undefined && typeof value === "number") shared.results.push(cell);
    },
    "sheetData/row"({ r, hidden }) {
      row = addressed ?? (Number(r) || row + 1);
      [addressed, column] = [undefined, 0];
      if (cells.size === 0) return;
      if (isOn(hidden)) sheet.hiddenRows.add(row);
      const earlier = sheet.cells.get(row);
      if (earlier) cells.forEach((cell, c) => earlier.set(c, cell));
      else sheet.cells.set(row, cells);
      cells = new Map();
    },
    "cols/col"({ min, max, hidden }) {
      if (isOn(hidden)) sheet.hiddenColumns.push([Number(min), Number(max)]);
    },
    mergeCell({ ref = "" }) {
      const [, first, last] = /^([A-Z]+\d+):([A-Z]+\d+)$/.exec(ref) ?? [];
      if (first) sheet.merges.push([placeAt(first), placeAt(last)]);
    },
  });
}

function readComments(scan: Scan, plain?: string, threaded?: string): StoredSheet["comments"] {
  const [notes, threads] = [new Map<string, string>(), new Map<string, string>()];
  let last = "";
  if (plain) {
    scan(plain, {
      ...eachText("text", ({ text }) => last = text),
      comment: ({ ref }) => ref && notes.set(ref, last),
    });
  }
  if (threaded) {
    scan(threaded, {
      text: (_, text) => last = text,
      threadedComment: ({ ref }) => ref && threads.set(ref, `${threads.get(ref) ?? ""}\n${last}`),
    });
  }
  // Excel repeats a thread as a plain comment, under a notice of its own.
  return Array.from(new Map([...notes, ...threads]), ([address, text]) => {
    const [row, column] = placeAt(address.split(":")[0]);
    return { row, column, text: text.trim() };
  });
}

/** Returns the worksheets. A sheet that is only a chart has no cells, and is skipped. */
export function storedSheets(bytes: Uint8Array): StoredSheet[] {
  const { has, scan } = openArchive(bytes);
  /** The parts that a part refers to, by their id and by their type. */
  function linksOf(path: string): Map<string, string> {
    const [links, list] = [new Map<string, string>(), path.replace(/[^/]*$/, "_rels/$&.rels")];
    if (!has(list)) return links;
    scan(list, {
      Relationship({ Id = "", Type = "", Target = "" }) {
        const type = Type.split("/").at(-1)!;
        if (!NEEDED.test(type)) return;
        const target = decodeURI(new URL(Target, `file:///${path}`).pathname.slice(1));
        links.set(`#${Id}`, target);
        if (has(target)) links.set(type, target);
      },
    });
    return links;
  }
  const path = linksOf("").get("officeDocument") ?? "xl/workbook.xml";
  const links = linksOf(path);
  const shared: Shared = { styles: [], strings: [], epoch: Date.UTC(1899, 11, 30), results: [] };
  const listed: Attributes[] = [];
  let wantsWorkingOut = false;
  scan(path, {
    "sheets/sheet": (sheet) => listed.push(sheet),
    workbookPr: ({ date1904 }) => isOn(date1904) && (shared.epoch = Date.UTC(1904, 0, 1)),
    calcPr: ({ fullCalcOnLoad }) => wantsWorkingOut = isOn(fullCalcOnLoad),
  });
  if (listed.length === 0) throw new Error("it lists no sheets");
  const [styles, strings] = [links.get("styles"), links.get("sharedStrings")];
  if (styles) shared.styles = readStyles(scan, styles);
  if (strings) scan(strings, eachText("si", (text) => shared.strings.push(text)));
  const sheets = listed.flatMap(({ name = "", state = "visible", ...rest }) => {
    const part = links.get(`#${Object.entries(rest).find(([key]) => key.endsWith(":id"))?.[1]}`);
    if (!part) return [];
    const own = linksOf(part);
    const sheet: StoredSheet = {
      name: unescaped(name),
      isHidden: state !== "visible",
      cells: new Map(),
      merges: [],
      hiddenRows: new Set(),
      hiddenColumns: [],
      comments: readComments(scan, own.get("comments"), own.get("threadedComment")),
    };
    readCells(scan, part, sheet, shared);
    return sheet;
  });
  // XlsxWriter stores 0 for every formula, and leaves the spreadsheet to work them out.
  if (wantsWorkingOut && shared.results.every(({ value }) => value === 0)) {
    for (const cell of shared.results) cell.mayBeUnworked = true;
  }
  return sheets;
}
