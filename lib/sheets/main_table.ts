// Which of the tables holds the values. The others may still give the weights.
import { InputError, quote, unknownName } from "../model/errors.ts";
import { folded } from "../model/names.ts";
import type { LeftOut, ReadOptions } from "../model/reading.ts";
import { type Cell, isNumber } from "./cells/grid.ts";
import { ask, doubtOf, type Offer } from "./doubts.ts";
import { isNaming, type Meaning, meaningOf, says } from "./labels.ts";
import { columnsOf } from "./lines.ts";
import { personalTables } from "./per_person.ts";
import type { Table } from "./tables.ts";

const SAMPLE = 50;
const MOST_OFFERS = 8;

function mayNameValues(meaning: Meaning): boolean {
  return isNaming(meaning) || meaning.fit !== "sure" && !says(meaning, "weight", "id");
}

/** How many of its columns could be an agent's or an item's values. */
function breadth(table: Table): number {
  const { grid, rows, columns } = table;
  const named = rows.slice(0, SAMPLE).filter((r) =>
    mayNameValues(meaningOf(grid.at(r, columns[0]).text))
  );
  const all = columnsOf(table);
  const figures = all.filter(({ index }) => named.some((r) => isNumber(grid.at(r, index))));
  const isLong = all.some((line) => says(line, "agent", "name")) &&
    all.some((line) => says(line, "item")) && figures.some((line) => says(line, "value", "bid"));
  return isLong ? 2 : figures.filter(mayNameValues).length;
}

function cornerOf({ grid, header, rows, columns }: Table): Cell {
  return (header ?? columns.map((c) => grid.at(rows[0], c))).find(({ text }) => text)!;
}

function spanOf(table: Table): string {
  const [first, last] = [cornerOf(table).row, table.grid.rows[table.rows.at(-1)!]];
  return first === last ? `row ${first}` : `rows ${first} to ${last}`;
}

/** Describes an unused table, for the list of what was left out. */
export function otherTable(table: Table, main: Table): LeftOut {
  const { sheet } = table.grid;
  const { text } = table.title ?? cornerOf(table);
  const isDebts = [text, cornerOf(table).text].some((text) => meaningOf(text).kind === "debt");
  return {
    label: text,
    place: (sheet === main.grid.sheet ? "" : `sheet ${quote(sheet)}, `) + spanOf(table),
    reason: isDebts ? "a table of debts, which are not counted" : "another table",
  };
}

export function expectSheet(name: string, sheets: string[]): string {
  const found = sheets.find((sheet) => sheet === name) ??
    sheets.find((sheet) => folded(sheet) === folded(name));
  if (found === undefined) throw unknownName("sheet", name, sheets);
  return found;
}

function whichOf(rivals: Table[], number: number | undefined, areNarrow: boolean): Table {
  const sheets = [...new Set(rivals.map(({ grid }) => grid.sheet!))];
  if (sheets.length > 1) {
    const agents = areNarrow ? personalTables(rivals).map(({ grid }) => grid.sheet!) : [];
    const offers = sheets.slice(0, MOST_OFFERS).map((
      sheet,
    ): Offer => [`it is on ${quote(sheet)}`, { sheet }]);
    if (agents.length > 1) offers.unshift(["each sheet has one person's values", { agents }]);
    throw ask(doubtOf("sheet", `${sheets.length} sheets hold a table of values.`, offers));
  }
  if (number !== undefined && number > rivals.length) {
    throw new InputError(`There is no table ${number}. Found ${rivals.length} with values.`);
  }
  if (number !== undefined || rivals.length === 1) return rivals[(number ?? 1) - 1];
  throw ask(
    doubtOf(
      "table",
      `Found ${rivals.length} tables of values. If they belong together, put them under one header.`,
      rivals.slice(0, MOST_OFFERS).map((table, k): Offer => [
        `the one to read is ${quote((table.title ?? cornerOf(table)).text)} in ${spanOf(table)}`,
        { table: k + 1 },
      ]),
    ),
  );
}

/** Picks the table of values. If that table has no header, its first row becomes the header. */
export function mainTable(all: Table[], options: ReadOptions): Table {
  const tables = all.filter(({ grid, header, rows, columns }) =>
    (options.sheet === undefined || grid.sheet === options.sheet) && columns.length > 1 &&
    (header || rows.length > 1)
  );
  if (tables.length === 0) {
    throw new InputError(
      "Found no table. Give a header row, such as agent,weight,house,car, and under it a row for " +
        "each agent, with commas, semicolons or tabs between the cells.",
    );
  }
  const breadths = tables.map((table) => tables.length === 1 ? 2 : Math.min(2, breadth(table)));
  const widest = breadths.reduce((a, b) => Math.max(a, b));
  const size = ({ rows, columns }: Table): number => rows.length * columns.length;
  const main = whichOf(
    widest > 0
      ? tables.filter((_, k) => breadths[k] === widest)
      : [tables.reduce((a, b) => size(b) > size(a) ? b : a)],
    options.table,
    widest < 2,
  );
  if (!main.header) {
    const r = main.rows.shift()!;
    main.header = main.columns.map((c) => main.grid.at(r, c));
  }
  return main;
}
