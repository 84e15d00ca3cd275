// The rows and columns that may give terms of a division, in the table of values or beside it.
import { isTerm, type TermName } from "../../division/terms.ts";
import { folded } from "../../model/names.ts";
import type { ReadOptions, TermRead } from "../../model/reading.ts";
import { type Cell, type Grid, gridOf, isNumber } from "../cells/grid.ts";
import { isDebt } from "../evidence.ts";
import { moneyIn, says } from "../labels.ts";
import { assign, columnsOf, type Line, lineOf, linesNamed } from "../lines.ts";
import type { Table } from "../tables.ts";
import { COST, RENT, RENT_PERIOD, VOCABULARY } from "../vocabulary.ts";

/** Over figures this label means a total, and over text the term. */
const TOGETHER = /^together$/i;

/** A text that is a label, then a colon or the like, and then the rest. */
const LABELLED = /^([^:=]{1,60}?) *([:=]|(?: is | (?=\p{Sc}|\d))(?!.*[:=]))(.{1,60})$/u;

export interface TermLine {
  line: Line;
  /** What its cells are about. Null for a line that is one amount of cash, or of debt. */
  about: "agents" | "items" | null;
  /** Its filled cells, each with the name of its agent or item. */
  entries: [name: string, cell: Cell][];
}

/** A line of text under an unknown label counts too, since it may name who gets each item. */
export function mayGiveTerm({ role, kind, label }: Line): boolean {
  if (role === null || ["values", "weights", "section", "ignored"].includes(role)) return false;
  return ["term", "cash", "debt", "rent", "text", "remark"].includes(role) ||
    !kind || isTerm(kind) || ["owner", "remark", "debt"].includes(kind) ||
    TOGETHER.test(label.text);
}

/** The term that a line's label gives, if any. A debt's label gives one by the way that it runs. */
export function termOf({ line, about, entries }: TermLine, isConfirmed: boolean): TermName | null {
  const { kind, fit, label } = line;
  const hasFigures = entries.some(([, cell]) => isNumber(cell));
  if (TOGETHER.test(label.text) && (isConfirmed || !hasFigures)) return "together";
  if (kind === "owed" && about === "items") return "debtOn";
  if (kind !== "debt") return isTerm(kind) ? kind : null;
  if (about === "agents") return isConfirmed ? "owed" : null;
  const isPlain = fit === "sure" && hasFigures && isDebt(line) && !COST.test(label.text);
  return isConfirmed || isPlain ? "debtOn" : null;
}

export function isNamedIn(names: readonly string[] | undefined, line: Line): boolean {
  return !!names?.some((name) => linesNamed(name, [line]).length > 0);
}

/** Outside the main table "column D" would be ambiguous, so a line is matched only by its label. */
function isCalled(names: readonly string[] | undefined, { label }: Line): boolean {
  return !!names?.some((name) => folded(name) === folded(label.text));
}

export function termLine(
  line: Line,
  about: TermLine["about"],
  entries: TermLine["entries"],
): TermLine {
  return { line, about, entries: entries.filter(([, { text }]) => text) };
}

/** Finds a name as a cell may write it: in any case, and without a share such as "(50%)". */
export function nameFinder(names: readonly string[]): (text: string) => string | undefined {
  const bare = (name: string): string => folded(name.replace(/[\s(]+[\d.,/]+ ?%?\)$/, ""));
  const known = new Map<string, string | undefined>();
  for (const name of names) known.set(bare(name), known.has(bare(name)) ? undefined : name);
  for (const key of [folded, String]) for (const name of names) known.set(key(name), name);
  return (text) => known.get(text) ?? known.get(folded(text));
}

const LARGEST = 200_000;

function linesIn(table: Table, { agents, items }: Names, options: ReadOptions): TermLine[] {
  const { grid, header, columns, title } = table;
  if (table.rows.length * columns.length > LARGEST) return [];
  const body = table.rows.map((r) => columns.map((c) => grid.at(r, c)));
  const count = (cells: Cell[], find: Finder): number =>
    cells.filter(({ text }) => find(text) && !moneyIn(text)).length;
  const heads = columnsOf(table);
  const isTermAt = (c: number): boolean => !!heads[c]?.kind && isTerm(heads[c].kind);
  const key = Math.max(
    0,
    body[0].findIndex((cell, c) => cell.text && !isNumber(cell) && !isTermAt(c)),
  );
  const [down, along] = [body.map((row) => row[key]), header ?? []];
  // Another table of values, such as a draft, has terms of its own.
  if (count(down, agents) && count(along, items) || count(down, items) && count(along, agents)) {
    return [];
  }
  const aboutOf = (names: Cell[]): TermLine["about"] =>
    count(names, items) > count(names, agents) ? "items" : "agents";
  const pairs = (names: Cell[], cells: Cell[], skipped: number): TermLine["entries"] =>
    cells.flatMap((cell, k): TermLine["entries"] =>
      k === skipped || says(lineOf(false, 0, names[k]), "total") ? [] : [[names[k].text, cell]]
    );
  const inColumns = columns.flatMap((index, c) => {
    const line = isTermAt(c) || !title || columns.length > 2
      ? heads[c]
      : lineOf(true, index, title);
    const isDebtOnItems = line?.kind === "debt" && count(down, items) > down.length / 2;
    if (c === key || !line || !isTerm(line.kind) && !isDebtOnItems) return [];
    return termLine(line, aboutOf(down), pairs(down, body.map((row) => row[c]), -1));
  });
  const hasCash = down.some(({ text }) => moneyIn(text) && !items(text));
  const inRows = body.flatMap((row, k) => {
    const line = lineOf(false, table.rows[k], row[key]);
    if (line.kind && isTerm(line.kind)) {
      // The row may name its own subject, as in "Can pay, spouse, 70000".
      const about = VOCABULARY[line.kind].about as keyof Names;
      const find = { agents, items }[about];
      const [subject, cell, extra] = row.slice(key + 1).filter(({ text }) => text);
      if (cell && !extra && find(subject.text) && !count(along, find)) {
        return termLine(line, about, [[subject.text, cell]]);
      }
      const names = header ?? row.map((cell) => ({ ...cell, text: "" }));
      return termLine(line, aboutOf(along), pairs(names, row, key));
    }
    const figures = row.filter((cell, c) => isNumber(cell) && !isTermAt(c));
    if (RENT.test(line.label.text) && figures.length === 1) {
      return termLine({ ...line, role: "rent" }, null, [["", figures[0]]]);
    }
    const isAmount =
      (moneyIn(line.label.text) || hasCash && isDebt(line)) && !items(line.label.text) ||
      isCalled([...options.money ?? [], ...options.debts ?? []], line);
    return isAmount && figures.length > 0
      ? termLine(line, null, figures.map((cell) => ["", cell]))
      : [];
  });
  return [...inColumns, ...inRows];
}

/** Reads a remark such as "Cash: $40,000" or "Rent is 3000 a month". */
function amountInText(cell: Cell): TermLine[] {
  const [, label, sign, rest] = LABELLED.exec(cell.text) ?? [];
  const isRent = !!label && RENT.test(label);
  if (!(isRent || /[:=]/.test(sign) && moneyIn(label)) || !/\d/.test(rest)) return [];
  const amount = isRent ? rest.replace(RENT_PERIOD, "") : rest;
  const { text, form, size } = gridOf([[amount]], {}, cell.grid.likelyMark).at(0, 0);
  const line = lineOf(false, 0, { ...cell, text: label.trim() });
  if (isRent) assign(line, "rent");
  const grid = { ...cell.grid, isBare: false };
  return [termLine(line, null, [["", { ...cell, text, form, size, grid }]])];
}

type Finder = ReturnType<typeof nameFinder>;

interface Names {
  agents: Finder;
  items: Finder;
}

/** Finds the terms outside the main table. Texts that give no term are returned as `remarks`. */
export function termLinesBeside(
  tables: Table[],
  outside: Cell[],
  { agents, items, grid }: { agents: string[]; items: string[]; grid: Grid },
  options: ReadOptions,
): { lines: (TermLine & { table?: Table })[]; remarks: Cell[] } {
  const names = tables.length > 0 && { agents: nameFinder(agents), items: nameFinder(items) };
  const ignored = new Set(options.ignore?.map(folded));
  const texts = outside.filter((cell) =>
    !ignored.has(folded(cell.text)) && !(cell.grid === grid && ignored.has(`row${cell.row}`))
  );
  const lines = [
    ...tables.flatMap((table) =>
      linesIn(table, names as Names, options).map((found) => ({ ...found, table }))
    ),
    ...texts.flatMap(amountInText),
  ];
  return {
    lines: lines.filter(({ line }) => !isCalled(options.ignore, line)).map((found) => ({
      ...found,
      entries: found.entries.filter(([name]) => !ignored.has(folded(name))),
    })),
    remarks: texts.filter((cell) => amountInText(cell).length === 0),
  };
}

/** Removes from the options any name that matches only a label outside the main table. */
export function optionsWithin(
  options: ReadOptions,
  main: Table,
  others: Table[],
  texts: Cell[],
): ReadOptions {
  const has = ({ grid, header, title, rows, columns }: Table, name: string): boolean =>
    [...header ?? [], ...rows.flatMap((r) => columns.slice(0, 4).map((c) => grid.at(r, c)))]
      .some(({ text }) => folded(text) === name) ||
    grid !== main.grid && folded(title?.text ?? "") === name;
  const isBeside = (name: string): boolean =>
    (others.some((table) => has(table, name)) ||
      texts.some(({ text, row, grid }) =>
        [text, LABELLED.exec(text)?.[1] ?? text, grid === main.grid ? `row ${row}` : ""].map(folded)
          .includes(
            name,
          )
      )) &&
    !has(main, name);
  const within = (names?: readonly string[]): string[] | undefined =>
    names?.filter((name) => !isBeside(folded(name)));
  const { ignore, terms, money, debts } = options;
  return {
    ...options,
    ignore: within(ignore),
    terms: within(terms),
    money: within(money),
    debts: within(debts),
  };
}

/** Whether this label, or this text such as "Cash: 500", was read as the term. */
export function isEntryFor(text: string, { label }: TermRead): boolean {
  return text === label || LABELLED.exec(text)?.[1] === label;
}
