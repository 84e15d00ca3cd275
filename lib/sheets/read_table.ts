// Reads a table in four steps: find it, give each row and column a role, build the instance, and
// account for every figure that is left.
import type { Terms } from "../division/terms.ts";
import { InputError, quote } from "../model/errors.ts";
import { folded } from "../model/names.ts";
import { type LeftOut, notesFrom, type ReadOptions, type TermRead } from "../model/reading.ts";
import { doubtsAboutUnused, repeatsKnown } from "./audit/unused.ts";
import { doubtsAboutValues } from "./audit/values.ts";
import { type Aside, findAsides, tableAliases } from "./beside.ts";
import { build } from "./build.ts";
import { type Cell, cellError, type Grid } from "./cells/grid.ts";
import type { Notes } from "./doubts.ts";
import { aliasesOf, markGiven, withWeightsRole } from "./given.ts";
import { findLayout } from "./layout.ts";
import { called, columnsOf, type Line, whereIs } from "./lines.ts";
import { findTriple } from "./long_layout.ts";
import { giveLongRoles } from "./long_roles.ts";
import { mainTable, otherTable } from "./main_table.ts";
import type { Content } from "./options.ts";
import { joinTables, personalTables } from "./per_person.ts";
import { giveRoles, type Roles } from "./roles.ts";
import { findTables, isLone, type Table } from "./tables.ts";
import { entriesAs, type Names, namesIn } from "./terms/fit.ts";
import { doubtsInRemarks } from "./terms/remarks.ts";
import { mayGiveTerm } from "./terms/term_lines.ts";
import type { Seen } from "./view.ts";
import { findLists } from "./weight_lists.ts";

/** A file's content, sorted. `outside` has the filled cells of each row that is in no table. */
export interface Parts {
  grids: Grid[];
  main: Table;
  others: Table[];
  outside: Cell[][];
}

const ADDRESS = /^(?:comment )?(?:.+!)?[a-z]{1,3}\d+$/i;

function partsOf(grids: Grid[], options: ReadOptions, notes: Notes): Parts {
  const outside: Cell[][] = [];
  const tables = grids.flatMap((grid) => findTables(grid, outside));
  const { agents = [], roles = {} } = options;
  const personal = personalTables(
    agents.flatMap((agent) => tables.filter(({ grid }) => grid.sheet === agent)),
  );
  const isJoined = personal.length > 1 && personal.length === agents.length && !options.sheet;
  const main = isJoined
    ? joinTables(personal, (agent) => roles[agent] === "agent", notes)
    : mainTable(tables, options);
  const others = tables.filter((table) => isJoined ? !personal.includes(table) : table !== main);
  const headings = new Set([...main.sections].map((r) => main.grid.rows[r]));
  return {
    grids,
    main,
    others,
    outside: outside.filter(([{ grid, row }]) => grid !== main.grid || !headings.has(row)),
  };
}

function labelsOf({ grid, header, rows, columns }: Table): Cell[] {
  return [...header ?? [], ...rows.flatMap((r) => columns.slice(0, 4).map((c) => grid.at(r, c)))]
    .filter(({ text }) => text);
}

/** Whether a name is of a remark or another table, so that the table of values need not have it. */
function elsewhereFinder(
  { main, others, outside }: Parts,
  grids: Grid[],
): (name: string) => boolean {
  const { grid } = main;
  return (name) => {
    const key = folded(name);
    const isSentence = ({ text }: Cell): boolean =>
      text !== name && text.includes(name) && name.includes(" ");
    const hasSentence = ({ grid, rows, columns }: Table): boolean =>
      rows.some((r) => columns.some((c) => isSentence(grid.at(r, c))));
    return ADDRESS.test(name) ||
      grids.some(({ sheet, comments }) =>
        sheet !== grid.sheet && folded(sheet ?? "") === key ||
        comments?.some(({ text }) => text.includes(name))
      ) ||
      others.some((table) => tableAliases(table, grid).includes(key)) ||
      [...outside.flat(), ...others.flatMap(labelsOf)].some((cell) =>
        isSentence(cell) || aliasesOf(cell, grid).includes(key)
      ) ||
      [main, ...others].some(hasSentence);
  };
}

/** Takes the weights from a remark or another table, if the user has given it that role. */
function withLateWeights(roles: Roles, asides: Aside[], names: Names): Roles {
  const found = asides.find(({ line }) => line.role === "weights");
  if (!found || roles.weights) return roles;
  const { line } = found;
  const shares = new Map(entriesAs(found, "weights", names));
  if (shares.size === 0) {
    throw cellError(line.label, `${called(line)} does not give each agent a share.`);
  }
  line.readAs = "weights";
  return {
    ...roles,
    weights: { label: line.label, cells: roles.agents.map((agent) => [shares.get(agent)!]) },
  };
}

/** The first cell of each row that is on the sheet of values but in no table, from the top. */
function textsOutside({ main, others, outside }: Parts): Cell[] {
  return outside.map(([cell]) => cell)
    .filter((cell) => cell.grid === main.grid && !others.some(({ title }) => title === cell))
    .sort((a, b) => a.row - b.row);
}

function leftOutOf(
  parts: Parts,
  roles: Roles,
  asides: Aside[],
  terms: TermRead[] = [],
): LeftOut[] {
  const { grids, main, main: { grid }, others } = parts;
  const isUsed = ({ readAs, label }: Line): boolean =>
    readAs === "owner" || readAs === "weights" ||
    !!readAs && terms.some((term) => term.label === label.text);
  const read = asides.filter(({ line }) => isUsed(line));
  const isRead = (cell: Cell): boolean =>
    read.some(({ line: { label } }) =>
      label.grid === cell.grid && label.row === cell.row && label.column === cell.column
    );
  const restOf = (table: Table): LeftOut[] => {
    const lines = asides.filter((found) => found.table === table);
    const isList = table === roles.weights?.list?.table;
    const unread = lines.filter(({ line }) => !isUsed(line)).length;
    if (unread === lines.length && !isList) return [otherTable(table, main)];
    const reason = `another table, but for its ${isList ? "weights" : "terms"}`;
    return unread > Number(isList) ? [{ ...otherTable(table, main), reason }] : [];
  };
  return [
    ...roles.lines.filter((line) => line.reason && !isUsed(line) && !isRead(line.label))
      .map((line) => ({ label: line.label.text, place: whereIs(line), reason: line.reason! })),
    ...others.flatMap(restOf),
    ...textsOutside(parts).filter((cell) => !isRead(cell))
      .map(({ text, row }) => ({
        label: text,
        place: `row ${row}`,
        reason: "text outside the table",
      })),
    ...grids.filter((other) =>
      grid.sheet && other !== grid && !others.some((table) => table.grid === other)
    )
      .map(({ sheet }) => ({
        label: "",
        place: `sheet ${quote(sheet)}`,
        reason: "a sheet with no table",
      })),
  ];
}

/** A role that was given must have been carried out, or the answer would be to another question. */
function expectRolesUsed(
  { roles = {} }: ReadOptions,
  inTable: Roles,
  asides: Aside[],
  isElsewhere: (name: string) => boolean,
): void {
  const lines = [
    ...inTable.lines,
    ...inTable.agentLines,
    ...inTable.itemLines,
    ...asides.map(({ line }) => line),
  ];
  for (const [name, role] of Object.entries(roles)) {
    if (role === "ignore" || !isElsewhere(name) || lines.some(({ given }) => given === role)) {
      continue;
    }
    throw new InputError(
      `${
        quote(name)
      } cannot have the role "${role}": it is no row or column of the table of values, and no remark or line beside it that could give that.`,
    );
  }
}

/** `all` are a workbook's sheets, or the one grid of a text. `seen` gathers what a view shows. */
export function readTable(
  all: Grid[],
  given: ReadOptions,
  earlier: Notes,
  seen: Seen = {},
): Content {
  const notes: Notes = [...earlier];
  const grids = all.filter(({ isHidden }) => !isHidden);
  seen.grid = grids.find(({ sheet }) => sheet === given.sheet) ?? grids[0];
  const parts = partsOf(grids, given, notes);
  const { main, others } = parts;
  const { grid } = main;
  seen.grid = grid;
  const isElsewhere = elsewhereFinder(parts, all);
  const options = withWeightsRole(given, (name) => {
    const isCalled = (cell: Cell): boolean => folded(cell.text) === folded(name);
    const r = main.rows.find((r) =>
      `row${grid.rows[r]}` === folded(name) ||
      main.columns.slice(0, 4).some((c) => isCalled(grid.at(r, c)))
    );
    return r !== undefined ? isLone(main, r) : isElsewhere(name) && !main.header!.some(isCalled);
  });

  const lists = findLists(others, main);
  const columns = columnsOf(main);
  markGiven(columns, options, () => true);
  const triple = findTriple(main, columns, options);
  const wishes = { options, isElsewhere };
  const sure = lists.filter(({ isSure }) => isSure);
  const inTable = triple ? giveLongRoles(main, { columns, triple }, lists, wishes) : giveRoles(
    seen.layout = findLayout(main, columns, sure, wishes, notes),
    lists,
    options,
    notes,
  );
  if (triple) seen.long = { columns, triple };

  const names = namesIn(inTable);
  const asides = seen.asides = findAsides(parts, inTable, names, options);
  expectRolesUsed(options, inTable, asides, isElsewhere);
  const roles = withLateWeights(inTable, asides, names);
  const audit = { roles, names, options };
  const terms = [
    ...roles.others.filter(({ line }) => mayGiveTerm(line)),
    ...asides.filter(({ line: { role } }) =>
      role && !["remark", "ignored", "weights"].includes(role)
    ),
  ];
  const remarks = doubtsInRemarks(asides, names, {
    isKnown: (figure, remark) => repeatsKnown(figure, remark, terms, audit),
    hasRent: terms.some(({ line }) => line.role === "rent"),
  });
  const labels = [...main.header!.slice(0, 50), ...textsOutside(parts).slice(0, 20)].map((
    { text },
  ) => text);
  const { reading, ...content } = build(
    { ...roles, others: terms },
    { labels, remarks, names },
    options,
    notes,
  );

  const headings = [
    ...labels,
    ...roles.lines.slice(-50).flatMap(({ role, label }) =>
      role && role !== "values" ? label.text : []
    ),
  ];
  const found = [
    ...doubtsAboutValues(headings, (content.terms ?? {}) as Terms, audit, notes),
    ...doubtsAboutUnused(asides, all.filter(({ isHidden }) => isHidden), audit),
  ];
  const whole = {
    ...reading,
    sheet: grid.sheet ?? null,
    leftOut: leftOutOf(parts, roles, asides, reading.terms),
    assumed: notes.filter((note) => typeof note === "string"),
    doubts: [...notes.filter((note) => typeof note !== "string"), ...found],
  };
  return { ...content, isSheet: true, notes: notesFrom(whole), reading: whole };
}
