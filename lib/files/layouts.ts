// Finds the table in a grid, and which of its cells are names, weights and values.
import { expectSize } from "../model/build_problem.ts";
import { InputError, quote } from "../model/errors.ts";
import { range } from "../model/lists.ts";
import { looksLikeNumber } from "./cell_numbers.ts";
import { type Cell, cellError, placeOf } from "./grid.ts";
import {
  consistentNames,
  expectDistinctNames,
  findLabel,
  findWeightLabel,
  isLabel,
  isTotal,
  nameIn,
} from "./labels.ts";

export interface Layout {
  agents: string[];
  items: string[];
  /** For each agent, the cells that give the weight. Null where the table has no weights. */
  weights: Cell[][] | null;
  /** By agent, then item. */
  values: (Cell | undefined)[][];
  /** For each item, the cell that names its holder. */
  owners: Cell[] | null;
}

function reach(row: readonly Cell[]): number {
  return row.findLastIndex((cell) => cell.text);
}

function filled(row: readonly Cell[]): Cell[] {
  return row.filter((cell) => cell.text);
}

function isHeading(row: readonly Cell[]): boolean {
  const labels = filled(row);
  return labels.some((cell) => isLabel("weight", cell)) && isLabel("agent", labels[0]) ||
    !labels.slice(1).some((cell) => looksLikeNumber(cell.text));
}

/** The table without the titles above it and the remarks below it. Its first row is the header. */
function findTable(grid: Cell[][], notes: string[]): Cell[][] {
  const wide = grid.filter((row) =>
    !filled(row)[0].text.startsWith("# ") && reach(row) > 0 &&
    (filled(row).length > 1 || row.length === 2)
  );
  let k = 0;
  while (wide[k + 1] && reach(wide[k + 1]) > reach(wide[k]) && isHeading(wide[k + 1])) k++;
  const first = grid.indexOf(wide[k]);
  if (first < 0 || first === grid.length - 1) {
    throw new InputError(
      "Found no table. Give a header row, such as agent,weight,house,car, and under it a row for " +
        "each agent, with commas, semicolons or tabs between the cells.",
    );
  }
  // A remark is a lone text with no separators after it, set off from the table by an empty line.
  let end = grid.findLastIndex((row) => !row[1].absent) + 1;
  if (grid[end]?.[0].row === grid[end - 1][0].row + 1) end = grid.length;
  for (const row of [...grid.slice(0, first), ...grid.slice(end)].slice(0, 20)) {
    notes.push(
      `Row ${row[0].row} (${quote(filled(row)[0].text)}) is outside the table, and was skipped.`,
    );
  }
  const rows = grid.slice(first, end);
  const columns = range(rows[0].length).filter((c) => rows.some((row) => row[c].text));
  const table = rows.map((row) => columns.map((c) => row[c]));
  for (const row of table.slice(1)) {
    const missing = row.find((cell, c) => cell.absent && table[0][c].text);
    if (!missing || isLabel("total", row[0])) continue;
    throw cellError(
      missing,
      "the row ends early. Give it as many cells as the header; a value may be empty.",
    );
  }
  return withoutRowNumbers(table, notes);
}

/** Data-frame libraries write the row numbers as a first column with no heading. */
function withoutRowNumbers(table: Cell[][], notes: string[]): Cell[][] {
  const [[corner, next], ...rows] = table;
  const counts = [0, 1].some((start) => rows.every((row, k) => row[0].text === String(start + k)));
  if (
    !counts || !/^#?$/.test(corner.text) || !next ||
    !(isLabel("agent", next) || isLabel("item", next))
  ) return table;
  notes.push("The first column numbers the rows, and was skipped.");
  return table.map((row) => row.slice(1));
}

/** An item may be called "name", so a later column holds the names only where the first cannot. */
function withNamesFirst(table: Cell[][]): Cell[][] {
  const [header, ...body] = table;
  const names = header.findIndex((cell) => isLabel("agent", cell) || isLabel("item", cell));
  if (names <= 0 || !body.every(([{ text }]) => !text || looksLikeNumber(text))) return table;
  return table.map((row) => [row[names], ...row.toSpliced(names, 1)]);
}

/** Notes can be an item too, so a column is taken for remarks only if it holds no number. */
function withoutRemarks(table: Cell[][], notes: string[]): Cell[][] {
  const remarks = table[0].filter((label, c) =>
    c > 0 && isLabel("remark", label) && !table.some((row) => looksLikeNumber(row[c].text))
  );
  for (const label of remarks) notes.push(`The column ${quote(label.text)} was skipped.`);
  return table.map((row) => row.filter((_, c) => !remarks.includes(table[0][c])));
}

function transposed(table: Cell[][]): Cell[][] {
  return table[0].map((_, c) => table.map((row) => row[c]));
}

/** A row for each agent and a column for each item. */
function wideLayout([header, ...body]: Cell[][], notes: string[]): Layout {
  const weightColumn = findWeightLabel(header);
  if (weightColumn === 0) {
    throw cellError(header[0], "the agents have no names. Put them before the weights.");
  }
  const ownerRow = body.find((row) =>
    isLabel("owner", row[0]) && filled(row).length > 1 &&
    filled(row).slice(1).every(({ text }) =>
      body.some((other) => other[0].text === text) || !looksLikeNumber(text)
    )
  );
  const rows = body.filter((row) => row !== ownerRow && !isTotal(row[0], notes));
  const columns = range(header.length).filter((c) =>
    c > 0 && c !== weightColumn && !isTotal(header[c], notes)
  );
  expectSize(rows.length, columns.length);
  return {
    agents: expectDistinctNames("agent", rows.map((row) => row[0])),
    items: expectDistinctNames("item", columns.map((c) => header[c])),
    weights: weightColumn < 0 ? null : rows.map((row) => [row[weightColumn]]),
    values: rows.map((row) => columns.map((c) => row[c])),
    owners: ownerRow ? columns.map((c) => ownerRow[c]) : null,
  };
}

/** A row for each agent and item. */
function longLayout([header, ...body]: Cell[][], notes: string[]): Layout {
  const [item, value, weight] = (["item", "value", "weight"] as const).map((role) =>
    findLabel(role, header)
  );
  const others = range(header.length).filter((c) => ![item, value, weight].includes(c));
  const agent = others.find((c) => isLabel("agent", header[c])) ?? others[0];
  for (const c of others.filter((c) => c !== agent)) {
    nameIn("item", header[c]);
    notes.push(`The column ${quote(header[c].text)} was skipped.`);
  }
  const [agentIn, itemIn] = [consistentNames("agent"), consistentNames("item")];
  const items = new Set<string>();
  const entries = new Map<string, { weights: Cell[]; values: Map<string, Cell> }>();
  for (
    const row of body.filter((row) => !isTotal(row[agent], notes) && !isTotal(row[item], notes))
  ) {
    const [who, what] = [agentIn(row[agent]), itemIn(row[item])];
    const entry = entries.get(who) ?? { weights: [] as Cell[], values: new Map<string, Cell>() };
    const earlier = entry.values.get(what);
    if (earlier) {
      throw cellError(
        row[value],
        `${quote(who)} values ${quote(what)} twice, first in ${placeOf(earlier)}. Remove one.`,
      );
    }
    entry.weights.push(row[weight]);
    entry.values.set(what, row[value]);
    entries.set(who, entry);
    items.add(what);
  }
  expectSize(entries.size, items.size);
  return {
    agents: [...entries.keys()],
    items: [...items],
    weights: weight < 0 ? null : Array.from(entries.values(), ({ weights }) => weights),
    values: Array.from(
      entries.values(),
      ({ values }) => Array.from(items, (name) => values.get(name)),
    ),
    owners: null,
  };
}

function whatRowsAre(table: Cell[][], notes: string[]): "agents" | "items" {
  const [[corner, ...labels]] = table;
  if (findWeightLabel(table[0]) >= 0 && !isLabel("item", corner)) return "agents";
  if (isLabel("item", corner) || findWeightLabel(table.map((row) => row[0])) >= 0) return "items";
  if (isLabel("agent", corner)) return "agents";
  if (
    corner.text && labels.length > 0 && labels.every(({ text }) => !text || looksLikeNumber(text))
  ) {
    throw cellError(
      labels[0],
      `found a number where a heading should be. Add a header row that begins with "agent".`,
    );
  }
  notes.push(
    "Rows were read as agents, and columns as items. Set the rows option if it is the other way round.",
  );
  return "agents";
}

export function findLayout(
  grid: Cell[][],
  rows: "agents" | "items" | undefined,
  notes: string[],
): Layout {
  const table = findTable(grid, notes);
  const has = (role: "item" | "value"): boolean => table[0].some((cell) => isLabel(role, cell));
  const roles = table[0].filter((cell) =>
    (["item", "value", "weight"] as const).some((role) => isLabel(role, cell))
  );
  if (!rows && has("item") && has("value") && table[0].length > roles.length) {
    return longLayout(table, notes);
  }
  const wide = withoutRemarks(withNamesFirst(table), notes);
  return wideLayout(
    (rows ?? whatRowsAre(wide, notes)) === "agents" ? wide : transposed(wide),
    notes,
  );
}
