// Joins one sheet for each person into one table of values.
import { quote } from "../model/errors.ts";
import { groupedBy } from "../model/lists.ts";
import { folded } from "../model/names.ts";
import { type Cell, gridOf, isNumber } from "./cells/grid.ts";
import { doubtOf, type Notes } from "./doubts.ts";
import { giving } from "./given.ts";
import { says } from "./labels.ts";
import { holdsText } from "./layout.ts";
import { columnsOf } from "./lines.ts";
import type { Table } from "./tables.ts";

/** A table's rows by their labels. A repeated label keeps a key of its own, to be reported later. */
function rowsOf(table: Table): { key: number; rows: Map<string, Cell[]> } {
  const key = Math.max(0, columnsOf(table).findIndex((column) => holdsText(table, column)));
  const rows = new Map<string, Cell[]>();
  for (const r of table.rows) {
    const cells = table.columns.map((c) => table.grid.at(r, c));
    const name = folded(cells[key].text);
    rows.set(rows.has(name) ? `${name}\0${r}` : name, cells);
  }
  return { key, rows };
}

/** The tables, one on each sheet, that list much the same items as the first. */
export function personalTables(tables: Table[]): Table[] {
  // A table whose rows are people is a case of its own.
  const lists = tables.filter((table) =>
    table.header && !says(columnsOf(table)[rowsOf(table).key], "agent")
  );
  const [first] = lists.map((table) => rowsOf(table).rows);
  const alike = lists.filter((table) =>
    [...rowsOf(table).rows.keys()].filter((name) => first.has(name)).length > first.size / 2
  );
  return [...groupedBy(alike, ({ grid }) => grid).values()].map(([table]) => table);
}

/** Each sheet's name is the agent's. Its other columns are kept, once each, to be accounted for. */
export function joinTables(
  tables: Table[],
  isConfirmed: (agent: string) => boolean,
  notes: Notes,
): Table {
  const sheets = tables.map((table) => ({ table, ...rowsOf(table) }));
  const labels = new Map(
    sheets.flatMap(({ key, rows }) =>
      Array.from(rows, ([name, cells]) => [name, cells[key]] as const)
    ).reverse(),
  );
  const names = [...new Set(sheets.flatMap(({ rows }) => [...rows.keys()]))];
  const columns = sheets.map(({ table, key, rows }) =>
    table.header!.map((head, c) => [head, ...names.map((name) => rows.get(name)?.[c])]).filter((
      _,
      c,
    ) => c !== key)
  );
  const content = (column: (Cell | undefined)[]): string =>
    column.map((cell) => cell?.text).join("\0");
  const isOwn = (column: (Cell | undefined)[], own: typeof columns[0]): boolean =>
    columns.some((other) =>
      other !== own &&
      !other.some((theirs) =>
        theirs.every((cell, k) => !cell || !column[k] || cell.text === column[k]!.text)
      )
    );
  const values = columns.map((own) => {
    const figures = own.filter((column) => column.slice(1).some((cell) => cell && isNumber(cell)));
    return figures.find((column) => isOwn(column, own)) ?? figures.at(-1) ?? own.at(-1)!;
  });
  const rest = new Map(
    columns.flat().filter((column) => !values.includes(column)).map((
      column,
    ) => [content(column), column]),
  );
  const all = [
    [sheets[0].table.header![sheets[0].key], ...names.map((name) => labels.get(name))],
    ...values.map(([head, ...cells]) => [{ ...head!, text: head!.grid.sheet! }, ...cells]),
    ...rest.values(),
  ];
  for (const { table: { grid }, rows } of sheets) {
    const missing = names.filter((name) => !rows.has(name)).map((name) =>
      quote(labels.get(name)!.text)
    );
    if (missing.length === 0 || isConfirmed(grid.sheet!)) continue;
    const cause = `The sheet ${quote(grid.sheet)} does not list ${
      missing.slice(0, 8).join(", ")
    }, which another sheet does. That was read as a value of 0.`;
    notes.push(
      doubtOf("form", cause, [["that is meant", giving("agent", [grid.sheet!])[1]]], {
        label: grid.sheet,
        place: `sheet ${quote(grid.sheet)}`,
      }),
    );
  }
  const grid = gridOf(
    all[0].map((_, r) => all.map((column) => column[r]?.text ?? "")),
    {},
    tables[0].grid.likelyMark,
  );
  // A value keeps its own place, so that an error names the sheet that it is on.
  const at = grid.at;
  grid.at = (r, c) => r > 0 && c > 0 && all[grid.columns[c] - 1][grid.rows[r] - 1] || at(r, c);
  const indices = grid.columns.map((_, c) => c);
  const header = indices.map((c) => at(0, c));
  return {
    grid,
    columns: indices,
    rows: grid.rows.map((_, r) => r).slice(1),
    header,
    title: null,
    sections: new Set(),
  };
}
