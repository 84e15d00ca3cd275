// Reads a table in three steps: find it, give each row and column a role, and build the instance.
import { quote } from "../model/errors.ts";
import { type LeftOut, notesFrom, type ReadOptions } from "../model/reading.ts";
import { build } from "./build.ts";
import type { Cell, Grid } from "./cells/grid.ts";
import { type Notes, withGivenOptions } from "./doubts.ts";
import { findLayout } from "./layout.ts";
import { columnsOf, type Unused } from "./lines.ts";
import { findTriple } from "./long_layout.ts";
import { giveLongRoles } from "./long_roles.ts";
import { mainTable, otherTable } from "./main_table.ts";
import type { Content } from "./options.ts";
import { giveRoles } from "./roles.ts";
import { findTables, type Table } from "./tables.ts";
import { isEntryFor, optionsWithin, termLinesBeside } from "./terms/term_lines.ts";
import { findLists } from "./weight_lists.ts";

/** `grids` are a workbook's sheets, or the one grid of a text. */
export function readTable(grids: Grid[], options: ReadOptions, earlier: Notes): Content {
  const notes: Notes = [...earlier];
  const outside: Cell[] = [];
  const tables = grids.flatMap((grid) => findTables(grid, outside));
  const main = mainTable(tables, options);
  const others = tables.filter((table) => table !== main);
  const lists = findLists(others, main);

  const columns = columnsOf(main);
  const within = optionsWithin(options, main, others, outside);
  const triple = findTriple(main, columns, within);
  const sure = lists.filter(({ isSure }) => isSure);
  const roles = triple
    ? giveLongRoles(main, { columns, triple }, lists, within)
    : giveRoles(findLayout(main, columns, sure, within, notes), lists, within, notes);

  const { grid } = main;
  const used = roles.weights?.list?.table;
  const inside = new Set([...main.sections].map((r) => grid.rows[r]));
  const texts = outside.filter((cell) =>
    cell.grid === grid && !inside.has(cell.row) && !others.some(({ title }) => title === cell)
  ).sort((a, b) => a.row - b.row);
  const labels = [...main.header!.slice(0, 50), ...texts.slice(0, 20)].map(({ text }) => text);
  const beside = termLinesBeside(others, outside, roles, options);
  const terms = [...roles.terms, ...beside.lines];
  const { reading, ...content } = build(
    { ...roles, terms },
    { labels, remarks: beside.remarks },
    options,
    notes,
  );
  const isRead = (label: string): boolean =>
    !!reading.terms?.some((term) => isEntryFor(label, term));
  const restOf = (table: Table): LeftOut[] => {
    const read = beside.lines.filter((found) =>
      found.table === table && isRead(found.line.label.text)
    );
    const size = read[0]?.line.isColumn ? table.columns.length - 1 : table.rows.length;
    const entry = otherTable(table, main);
    if (read.length === 0) return [entry];
    return read.length < size ? [{ ...entry, reason: "another table, but for its terms" }] : [];
  };
  const unread = (entries: Unused[]): LeftOut[] =>
    entries.flatMap(({ isIgnored, ...entry }) => isIgnored || !isRead(entry.label) ? entry : []);
  const leftOut = [
    ...unread(reading.leftOut),
    ...others.filter((table) => table !== used).flatMap(restOf),
    ...used ? unread(roles.weights!.list!.beside) : [],
    ...texts.filter(({ text }) => !isRead(text)).map(({ text, row }) => ({
      label: text,
      place: `row ${row}`,
      reason: "text outside the table",
    })),
    ...grids.filter((other) => other !== grid && !tables.some((table) => table.grid === other))
      .map(({ sheet }) => ({
        label: "",
        place: `sheet ${quote(sheet)}`,
        reason: "a sheet with no table",
      })),
  ];
  const assumed = notes.filter((note) => typeof note === "string");
  const doubts = notes.filter((note) => typeof note !== "string")
    .map((doubt) => withGivenOptions(doubt, options));
  const whole = { ...reading, sheet: grid.sheet ?? null, leftOut, assumed, doubts };
  return { ...content, isSheet: true, notes: notesFrom(whole), reading: whole };
}
