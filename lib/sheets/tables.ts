// Step 1: finds the tables on a sheet, and separates them from titles above and remarks below.
import { range } from "../model/lists.ts";
import { folded } from "../model/names.ts";
import { type Cell, type Grid, isNumber } from "./cells/grid.ts";
import { isDate } from "./cells/number_text.ts";
import { isNaming, meaningOf, says } from "./labels.ts";

export interface Table {
  grid: Grid;
  /** The grid columns that the table uses, and its rows below the header. */
  columns: number[];
  rows: number[];
  /** A label for each column. Null for a bare list, such as names with their shares. */
  header: Cell[] | null;
  /** The text above the table. */
  title: Cell | null;
  /** The rows that open a section by repeating the header. */
  sections: Set<number>;
}

/** A table that is still being gathered. */
interface Block {
  title: Cell | null;
  headings: Row[];
  rows: number[];
  lastData: Row | null;
}

interface Row {
  r: number;
  filled: Cell[];
  /** Whether the row has a single filled cell, several labels, or numbers. */
  shape: "lone" | "heading" | "data";
}

/** Enough rows to tell what a column holds. */
const SAMPLE = 200;

/** A ruled line, or the fence around pasted text. */
const DECORATION = /^(?:-+|[=_*─]{3,}|```\w*)$/;

function rowAt(grid: Grid, columns: number[], r: number): Row {
  const filled: Cell[] = [];
  let hasNumber = false;
  for (const c of columns) {
    const cell = grid.at(r, c);
    if (cell.text && filled.push(cell) > 1) hasNumber ||= isNumber(cell);
  }
  const isData = hasNumber || filled.slice(1).some(({ text }) => isDate(text));
  return { r, filled, shape: filled.length < 2 ? "lone" : isData ? "data" : "heading" };
}

function reach(row: Row | null | undefined): number {
  return row?.filled.at(-1)?.column ?? 0;
}

function labelsAfterFirst({ filled }: Row, corner: number): string {
  return filled.flatMap(({ column, text }) => column > corner ? column + folded(text) : []).join();
}

/** Items may have numbers for names, so a header need not be all text. */
function isHeaderWithNumbers({ filled }: Row, block?: Block): boolean {
  const isWidest = filled.at(-1)!.column > reach(block?.lastData ?? block?.headings.at(-1));
  if (!isWidest && block?.lastData || !isNaming(meaningOf(filled[0].text))) return false;
  return isWidest || says(meaningOf(filled[1].text), "weight");
}

/** Whether a row of labels that comes after figures begins another table. */
function opensTable(row: Row, next: Row | null, block: Block, isApart: boolean): boolean {
  const meanings = row.filled.slice(0, 8).map(({ text }) => meaningOf(text));
  if (says(meanings[0], "owner")) return false;
  const [header] = block.headings;
  const corner = row.filled[0].column;
  const figures = new Set(
    block.lastData!.filled.slice(1).filter(isNumber).map(({ column }) => column),
  );
  // A row with nothing in the number columns is not a header. Its values are just missing.
  const isOverFigures = row.filled.some(({ column }) => figures.has(column));
  const repeats = (heading: Row): boolean =>
    labelsAfterFirst(heading, corner) === labelsAfterFirst(row, corner);
  if (isOverFigures && block.headings.slice(0, 3).some(repeats)) return true;
  if (next?.shape !== "data") return false;
  const labelled = new Set(row.filled.map(({ column }) => column));
  const covers = next.filled.slice(1).every((cell) => !isNumber(cell) || labelled.has(cell.column));
  const isWider = reach(row) > Math.max(reach(header), reach(block.lastData));
  return meanings.some(isNaming)
    ? isApart || covers && !says(meanings[0], "description")
    : covers && (isApart || isWider);
}

/** Whether a name with one figure begins a list about the agents of the table above. */
function opensList(grid: Grid, { filled }: Row, block: Block, isApart: boolean): boolean {
  const header = block.headings.at(-1)?.filled ?? [];
  if (filled.length > 2 || header.length < 3 || isNumber(filled[0])) return false;
  if (!isApart && !filled[1].text.includes("%")) return false;
  const first = grid.columns.indexOf(header[0].column);
  return [...header.slice(1), ...block.rows.slice(0, SAMPLE).map((r) => grid.at(r, first))]
    .some(({ text }) => text === filled[0].text) && !meaningOf(filled[0].text).kind;
}

function blocksIn(grid: Grid, columns: number[], outside: Cell[][]): Block[] {
  const blocks: Block[] = [];
  /** The current run of single-cell rows, and how many of them come before any blank row. */
  let [lone, attached] = [[] as Row[], 0];
  let [previous, isApart] = [0, false];
  for (let r = 0; r < grid.rows.length; r++) {
    const row = rowAt(grid, columns, r);
    if (row.filled.every(({ text }) => DECORATION.test(text))) continue;
    isApart ||= grid.rows[r] > previous + 1;
    previous = grid.rows[r];
    const block = blocks.at(-1);
    if (row.filled[0].text.startsWith("# ") && !says(meaningOf(row.filled[0].text), "id")) {
      outside.push(row.filled);
      continue;
    }
    if (row.shape === "data" && isHeaderWithNumbers(row, block)) row.shape = "heading";
    // In a two-column table, a first row with an empty corner cell is the header.
    if (!block && columns.length === 2 && !grid.at(r, columns[0]).text) row.shape = "heading";
    if (row.shape === "lone") {
      if (lone.push(row) && block && !isApart) attached = lone.length;
      continue;
    }
    if (row.shape === "data" && block?.lastData && row.filled.length > 2 && lone.length === 0) {
      block.rows.push(r);
      block.lastData = row;
      isApart = false;
      continue;
    }
    const next = (): Row | null =>
      range(Math.min(3, grid.rows.length - r - 1)).map((k) => rowAt(grid, columns, r + k + 1))
        .find(({ shape }) => shape !== "lone") ?? null;
    const isSetOff = isApart || lone.length > 0;
    const opens = !block ||
      (row.shape === "data"
        ? !!block.lastData && opensList(grid, row, block, isSetOff)
        : block.lastData
        ? opensTable(row, next(), block, isSetOff)
        : isApart && reach(row) >= reach(block.headings[0]) ||
          isSetOff && row.filled.some(({ text }) => isNaming(meaningOf(text))));
    // A single cell above the next table is its title, unless a blank row ties it to the last one.
    const kept = !opens ? lone.length : isApart ? attached : Math.max(0, lone.length - 1);
    for (const [k, { r, filled }] of lone.entries()) {
      if (block && k < kept) block.rows.push(r);
      else outside.push(filled);
    }
    if (opens) {
      const title = lone.length > kept ? lone.at(-1)!.filled[0] : null;
      blocks.push({ title, headings: [], rows: [], lastData: null });
    }
    const current = blocks.at(-1)!;
    if (row.shape === "heading" && !current.lastData && current.rows.length === 0) {
      current.headings.push(row);
    } else current.rows.push(r);
    if (row.shape === "data") current.lastData = row;
    [lone, attached, isApart] = [[], 0, false];
  }
  for (const { r, filled } of lone) {
    if (blocks.length > 0) blocks.at(-1)!.rows.push(r);
    else outside.push(filled);
  }
  return blocks;
}

/** Picks the header: the row of labels that best distinguishes the columns of numbers. */
function bestHeading(grid: Grid, columns: number[], { headings, rows }: Block): number {
  const sample = rows.slice(0, SAMPLE);
  const figures = new Set(
    columns.filter((c) => sample.some((r) => isNumber(grid.at(r, c)))).map((c) => grid.columns[c]),
  );
  const scores = headings.slice(0, SAMPLE).map(({ filled }) =>
    new Set(filled.flatMap(({ column, text }) => !figures.size || figures.has(column) ? text : []))
      .size + (filled.slice(0, 8).some(({ text }) => isNaming(meaningOf(text))) ? 0.5 : 0)
  );
  return scores.indexOf(Math.max(...scores));
}

/** Whether the row has only one filled cell. */
export function isLone({ grid, columns }: Table, r: number): boolean {
  let filled = 0;
  return !columns.some((c) => grid.at(r, c).text && ++filled > 1);
}

export function isSentence(text: string): boolean {
  return /\S+\s+\S+\s+\S+\s+\S|\s\S+[.!]$|^[*(]/.test(text);
}

/** Finds where the remarks below a table begin: after a blank row, with no numbers further down. */
function endOf(grid: Grid, columns: number[], { rows, lastData }: Block): number {
  const isRemark = (r: number): boolean => {
    const { filled, shape } = rowAt(grid, columns, r);
    return shape === "lone"
      ? grid.at(r, columns.at(-1)!).absent || isSentence(filled[0].text)
      : !says(meaningOf(filled[0].text), "owner", "weight");
  };
  const last = lastData ? rows.lastIndexOf(lastData.r) : rows.length;
  const end = rows.findIndex((r, k) =>
    k > last && grid.rows[r] > grid.rows[rows[k - 1]] + 1 && isRemark(r)
  );
  return end < 0 ? rows.length : end;
}

function tableOf(grid: Grid, all: number[], block: Block, outside: Cell[][]): Table {
  const { headings, title } = block;
  const best = bestHeading(grid, all, block);
  const [above, chosen, below] = [headings[best - 1], headings[best], headings[best + 1]];
  const end = endOf(grid, all, block);
  for (const r of block.rows.slice(end)) outside.push(rowAt(grid, all, r).filled);
  // A header may take two rows, with "Item" in one and the agents in the other.
  const lenders = new Set<number>();
  const labelAt = (c: number): Cell => {
    const lender = !grid.at(chosen.r, c).text &&
      [above, below].find((row) => row && meaningOf(grid.at(row.r, c).text).fit !== "partial");
    if (lender) lenders.add(lender.r);
    return grid.at((lender || chosen).r, c);
  };
  const labels = chosen && all.map(labelAt);
  const others = headings.filter(({ r }) => r !== chosen.r && !lenders.has(r));
  for (const { filled } of others.filter(({ r }) => r < chosen.r)) {
    const own = filled.filter((cell) => !labels.some(({ text }) => text === cell.text));
    outside.push(own.length > 0 ? own : filled);
  }
  const rows = others.flatMap(({ r }) => r > chosen.r ? r : []).concat(block.rows.slice(0, end));
  const isUsed = all.map((c, k) => !!labels?.[k].text || rows.some((r) => grid.at(r, c).text));
  return {
    grid,
    columns: all.filter((_, k) => isUsed[k]),
    rows,
    header: labels?.filter((_, k) => isUsed[k]) ?? null,
    title,
    sections: new Set(),
  };
}

/** Appends a table to the one above if it has the same header but different names in its rows. */
function joined(above: Table, table: Table): boolean {
  const { grid, header, columns, rows, title } = table;
  const labels = ({ header }: Table): string | undefined =>
    header?.slice(1).map(({ column, text }) => column + folded(text)).join();
  if (!header || labels(above) !== labels(table)) return false;
  const names = (r: number): string =>
    columns.slice(0, 4).map((c) => grid.at(r, c)).flatMap((cell) => isNumber(cell) ? [] : cell.text)
      .join();
  const earlier = new Set(above.rows.slice(0, SAMPLE).map(names));
  const sample = rows.slice(0, SAMPLE);
  if (sample.filter((r) => earlier.has(names(r))).length > sample.length / 2) return false;
  const opening = [title, header[0]].flatMap((cell) => cell ? grid.rows.indexOf(cell.row) : []);
  for (const r of opening) above.sections.add(r);
  for (const r of [...opening, ...rows]) above.rows.push(r);
  return true;
}

/** Splits the sheet at each empty column with numbers on its left and a table on its right. */
function sideBySide(grid: Grid): number[][] {
  const sample = range(Math.min(grid.rows.length, SAMPLE));
  const strips: number[][] = [[]];
  const rowsWithFigures = (columns: number[]): number[] =>
    sample.filter((r) => columns.some((c) => isNumber(grid.at(r, c))));
  grid.columns.forEach((column, c) => {
    if (c > 0 && column > grid.columns[c - 1] + 1) {
      const left = strips.at(-1)!;
      let end = c + 1;
      while (grid.columns[end] === grid.columns[end - 1] + 1) end++;
      const right = rowsWithFigures(range(end - c).map((k) => c + k));
      const isNamed = (c: number) => (r: number): boolean =>
        !!grid.at(r, c).text && !isNumber(grid.at(r, c));
      if (right.length > 1 && right.every(isNamed(c)) && rowsWithFigures(left).length > 0) {
        const label = meaningOf(grid.at(Math.max(0, right[0] - 1), c).text);
        const seen = new Set(sample.flatMap((r) => left.map((k) => grid.at(r, k).text)));
        const isTable = isNaming(label) || seen.has(grid.at(right[0], c).text) ||
          !label.kind && right.join() !== rowsWithFigures(left).join();
        if (isTable) strips.push([]);
      }
    }
    strips.at(-1)!.push(c);
  });
  return strips;
}

/** `outside` gets the filled cells of each row that belongs to no table. */
export function findTables(grid: Grid, outside: Cell[][]): Table[] {
  return sideBySide(grid).flatMap((columns) => {
    const tables: Table[] = [];
    for (const block of blocksIn(grid, columns, outside)) {
      const table = tableOf(grid, columns, block, outside);
      if (table.rows.length === 0) outside.push(table.header!.filter(({ text }) => text));
      else if (!tables.length || !joined(tables.at(-1)!, table)) tables.push(table);
    }
    return tables;
  });
}
