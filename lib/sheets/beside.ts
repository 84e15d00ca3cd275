// The parts of a sheet that lie beside the values: the lines of other tables, and remarks.
import { isTerm } from "../division/terms.ts";
import { folded } from "../model/names.ts";
import type { ReadOptions } from "../model/reading.ts";
import { type Cell, type Grid, isNumber } from "./cells/grid.ts";
import { isDebt } from "./evidence.ts";
import { addressFor, aliasesOf, give, isKept, type Order, ordersIn } from "./given.ts";
import { meaningOf, moneyIn } from "./labels.ts";
import { assign, columnsOf, isAmount, isLeftOut, type Line, lineOf } from "./lines.ts";
import { cellWith } from "./prose.ts";
import type { Parts } from "./read_table.ts";
import type { Roles } from "./roles.ts";
import { isLone, type Table } from "./tables.ts";
import { figuresOf, type Names } from "./terms/fit.ts";
import { type TermLine, termLine } from "./terms/term_lines.ts";
import { RENT, RENT_PERIOD, VOCABULARY } from "./vocabulary.ts";

export interface Aside extends TermLine {
  /** The other table that it is a line of. A remark has none. */
  table?: Table;
  /** For a remark: where it stands, and the whole text that it is a sentence of. */
  remark?: { place: "outside" | "row" | "cell" | "label" | "table" | "comment"; whole: string };
}

/** Beyond these sizes a table is not searched for terms, and remarks are not read one by one. */
const LARGEST = 20_000;
const MOST_REMARKS = 5_000;

/** A text that is a label, then a colon or the like, and then the rest. */
const LABELLED = /^([^:=]{1,60}?) *([:=]|(?: is | (?=\p{Sc}|\d))(?!.*[:=]))(.{1,60})$/u;
const SENTENCE_END = /(?<=[\p{L}\d)%\p{Sc}]{3}[.!]) +(?=\p{Lu})|; +|\n+/u;

/** What a whole table may be called: its title, or the name of its sheet. */
export function tableAliases({ grid, title }: Table, main: Grid): string[] {
  return [title?.text, grid.sheet === main.sheet ? "" : grid.sheet].flatMap((name) =>
    name ? folded(name) : []
  );
}

/** Gives the line the last role that names it. Returns whether there was one. */
function obey(found: TermLine, aliases: string[], orders: Order[]): boolean {
  const { line } = found;
  const order = orders.findLast(({ name }) => aliases.includes(folded(name)));
  if (!order) return false;
  give(line, { ...order, name: line.name! });
  const { role } = order;
  if (role === "cash" || role === "debt" || role === "rent" || role === "unit") assign(line, role);
  else if (role === "term") assign(line, line.role === "rent" ? "rent" : "term");
  else if (role === "weights" || isTerm(role)) assign(line, role === "weights" ? role : "term");
  else if (role === "ignore" || role === "appraised") assign(line, "ignored");
  else line.given = undefined;
  if (isAmount(line)) {
    Object.assign(found, termLine(line, null, figuresOf(found).map((cell) => ["", cell])));
  }
  return true;
}

function isTotal({ text }: Cell): boolean {
  const { kind, fit } = meaningOf(text);
  return kind === "total" && fit === "sure";
}

function bodyOf({ grid, rows, columns }: Table): Cell[][] {
  return rows.slice(0, LARGEST / columns.length).map((r) => columns.map((c) => grid.at(r, c)));
}

/** Counts the cells that name an agent, or an item other than money. */
function nameCounter(names: Names): (way: "agents" | "items", cells: Cell[]) => number {
  return (way, cells) =>
    cells.filter(({ text }) => names.exactly(way, text) && !moneyIn(text)).length;
}

/** Whether this is another table of values, such as a draft. Its terms are its own. */
export function isRival(table: Table, names: Names): boolean {
  const count = nameCounter(names);
  const [down, along] = [
    bodyOf(table).flatMap((row) => row.find((cell) => cell.text && !isNumber(cell)) ?? []),
    table.header ?? [],
  ];
  return count("agents", down) * count("items", along) +
      count("items", down) * count("agents", along) > 0;
}

/**
 * A table that lists agents or items is split into its columns, and any other into its rows. A line
 * that runs the other way is included only if its label or the user makes it a term.
 */
function linesIn(table: Table, names: Names, orders: Order[], main: Grid): Aside[] {
  const { header, columns, title } = table;
  const body = bodyOf(table);
  const heads = columnsOf(table);
  const isTermAt = (c: number): boolean => isTerm(heads[c]?.kind);
  const key = Math.max(
    0,
    body[0].findIndex((cell, c) => cell.text && !isNumber(cell) && !isTermAt(c)),
  );
  const [down, along] = [body.map((row) => row[key]), header ?? []];
  const count = nameCounter(names);
  const aboutOf = (cells: Cell[]): "agents" | "items" =>
    count("items", cells) > count("agents", cells) ? "items" : "agents";
  const isShortName = ({ text }: Cell): boolean =>
    /^\p{Lu}\S*(?: \p{Lu}\S*){0,2}$/u.test(text) && names.within("agents", text).length === 1;
  const isList =
    Math.max(count("items", down), count("agents", down), down.filter(isShortName).length) >
      down.length / 2;
  const ignored = orders.flatMap(({ name, role }) => role === "ignore" ? folded(name) : []);
  const pairs = (labels: Cell[], cells: Cell[], skipped: number): TermLine["entries"] =>
    cells.flatMap((cell, k): TermLine["entries"] =>
      k === skipped || isTotal(labels[k]) && cells.filter(isNumber).length > 1 ||
        ignored.includes(folded(labels[k].text))
        ? []
        : [[labels[k].text, cell]]
    );
  const mayGuess = !isRival(table, names);

  const inColumns = columns.flatMap((index, c): TermLine[] => {
    if (c === key) return [];
    const own = heads[c] ?? lineOf(true, index, { ...body[0][c], text: "" });
    const line = isTermAt(c) || !title || columns.length > 2 ? own : lineOf(true, index, title);
    const isOnItems = line.kind === "debt" && count("items", down) > down.length / 2;
    if (mayGuess && (isTerm(line.kind) || isOnItems)) assign(line, "term");
    return [termLine(line, aboutOf(down), pairs(down, body.map((row) => row[c]), -1))];
  });
  const hasCash = down.some(({ text }) => moneyIn(text) && !names.exactly("items", text));
  const inRows = body.map((row, k): TermLine => {
    const line = lineOf(false, table.rows[k], row[key]);
    const { kind, label } = line;
    const figures = row.filter((cell, c) => isNumber(cell) && !isTermAt(c));
    const whole = termLine(
      line,
      aboutOf(along),
      pairs(header ?? row.map((cell) => ({ ...cell, text: "" })), row, key),
    );
    if (!mayGuess) return whole;
    if (isTerm(kind)) {
      assign(line, "term");
      // The row may name its own subject, as in "Can pay, spouse, 70000".
      const about = VOCABULARY[kind].about!;
      const [subject, cell, extra] = row.slice(key + 1).filter(({ text }) => text);
      const isOwn = cell && !extra && names.exactly(about, subject.text) && !count(about, along);
      return isOwn ? termLine(line, about, [[subject.text, cell]]) : whole;
    }
    const isMoney = (moneyIn(label.text) || hasCash && isDebt(line)) &&
      !names.exactly("items", label.text);
    if (RENT.test(label.text) && figures.length === 1) assign(line, "rent");
    else if (isMoney && figures.length > 0) assign(line, "cash");
    return line.role ? termLine(line, null, figures.map((cell) => ["", cell])) : whole;
  });

  const all = [...inColumns, ...inRows];
  const isRead = (lines: TermLine[]): boolean => lines.some(({ line }) => line.role);
  const isByColumn = isList || isRead(inColumns) && !isRead(inRows);
  const wholeNames = tableAliases(table, main);
  const isWholeIgnored = wholeNames.some((name) => ignored.includes(name));
  return all.flatMap((found) => {
    const { line } = found;
    const { text } = line.label;
    const isHandy = /^[^\p{C}]{1,40}$/u.test(text) &&
      all.every((other) => other === found || other.line.label.text !== text);
    line.name = isHandy ? text : addressFor(line.label, main);
    const runsAlong = line.isColumn === isByColumn;
    // A role for the whole table is for its entries, and not for their total.
    const isEntry = runsAlong && !isTotal(line.label);
    const own = aliasesOf(line.label, main).filter((name) => isEntry || !wholeNames.includes(name));
    const ownButSheet = own.filter((name) =>
      name !== folded(table.grid.sheet ?? "") || name === folded(text)
    );
    const hasRole = obey(found, ownButSheet, orders) ||
      obey(found, [...own, ...isEntry ? wholeNames : []], orders);
    if (!hasRole && isWholeIgnored) assign(line, "ignored");
    return runsAlong || line.role && line.role !== "ignored" ? { ...found, table } : [];
  });
}

/** Reads a remark such as "Cash: $40,000" or "Rent is 3000 a month". */
function amountInText(cell: Cell): TermLine | null {
  const [, label, sign, rest] = LABELLED.exec(cell.text) ?? [];
  const isRent = !!label && RENT.test(label);
  if (!(isRent || /[:=]/.test(sign) && moneyIn(label)) || !/\d/.test(rest)) return null;
  const line = lineOf(false, 0, { ...cell, text: label.trim() });
  assign(line, isRent ? "rent" : "cash");
  line.name = line.label.text;
  return termLine(line, null, [[
    "",
    cellWith(cell, isRent ? rest.replace(RENT_PERIOD, "") : rest),
  ]]);
}

type Text = [cell: Cell, place: NonNullable<Aside["remark"]>["place"], context?: string];

function joined(cells: Cell[]): Cell {
  return cells.length === 1
    ? cells[0]
    : { ...cells[0], text: cells.map(({ text }) => text).join(" "), form: "text", size: NaN };
}

/** The words in the table of values: rows that are only a sentence, labels, and cells of text. */
function* textsIn(roles: Roles, main: Table): Generator<Text> {
  const named = new Set([...roles.agentLines, ...roles.itemLines]);
  const isSentence = (line: Line): boolean =>
    !line.isColumn && !isKept(line) && isLone(main, line.index);
  for (const { label } of columnsOf(main).slice(0, 1)) {
    if (!roles.lines.some((line) => line.isColumn && line.index === main.columns[0])) {
      yield [label, "label"];
    }
  }
  for (const line of new Set([...roles.lines, ...named])) {
    if (line.role === "ignored" || !line.label.text) continue;
    if (isSentence(line)) yield [line.label, "row"];
    else if (/[\d\s¼-¾⅐-⅞→]/.test(line.label.text)) {
      yield [line.label, "label", named.has(line) ? line.label.text : undefined];
    }
  }
  for (const { line, entries } of roles.others) {
    if (
      !isLeftOut(line) && line.role !== "appraisal" || line.kind === "id" || line.kind === "date"
    ) continue;
    for (const [name, cell] of entries) if (!isNumber(cell)) yield [cell, "cell", name];
  }
}

function* commentsIn(grid: Grid, roles: Roles): Generator<Text> {
  for (const { row, column, text: signed } of grid.comments ?? []) {
    // A spreadsheet starts a comment with its author's name.
    const text = signed.replace(/^[^\d\n]{1,40}:\r?\n/, "");
    const owner = [...roles.itemLines, ...roles.agentLines].find(({ isColumn, label }) =>
      label.grid === grid && (isColumn ? label.column === column : label.row === row)
    );
    yield [
      { text, row, column, grid, form: "text", size: NaN, absent: false },
      "comment",
      owner?.label.text,
    ];
  }
}

/** The agent or item that a footnote is about: the one whose name has the footnote's mark. */
function noted({ text }: Cell, { agents, items }: Names): string | undefined {
  const [mark] = /^[*†‡]+/.exec(text) ?? [];
  const marked = mark
    ? [...items, ...agents].filter((name) => /[*†‡]+/.exec(name)?.[0] === mark)
    : [];
  return marked.length === 1 ? marked[0] : undefined;
}

/** Each sentence is a remark of its own, so that each can be given a role. */
function remarksIn([cell, place, context]: Text, orders: Order[], main: Grid): Aside[] {
  const sentences = place === "label" ? [cell.text] : cell.text.split(SENTENCE_END).filter(Boolean);
  const address = addressFor(cell, main);
  const isOwnRow = place === "outside" || place === "row";
  return sentences.map((text) => {
    const line = lineOf(false, 0, { ...cell, text });
    assign(line, "remark");
    line.name = sentences.length > 1 ? text : place === "comment" ? `comment ${address}` : address;
    const found = { line, about: null, entries: [], context, remark: { place, whole: cell.text } };
    const whole = isOwnRow ? aliasesOf(cell, main) : place === "label" ? [] : [folded(cell.text)];
    if (!obey(found, [folded(line.name)], orders)) obey(found, whole, orders);
    return found;
  });
}

export function findAsides(
  { main, others, outside, grids }: Parts,
  roles: Roles,
  names: Names,
  options: ReadOptions,
): Aside[] {
  const orders = ordersIn(options);
  const asides = others.flatMap((table) => linesIn(table, names, orders, main.grid));
  const texts: Text[] = [];
  for (const cells of outside) {
    const amount = amountInText(cells[0]);
    if (!amount) texts.push([joined(cells), "outside"]);
    else {
      obey(amount, aliasesOf(cells[0], main.grid), orders);
      asides.push(amount);
      if (cells.length > 1) texts.push([joined(cells.slice(1)), "cell"]);
    }
  }
  const rivals = new Set(others.filter((table) => isRival(table, names)));
  for (const { line, entries, table } of asides) {
    if (!table || line.role || rivals.has(table)) continue;
    const words = entries.filter(([, cell]) => !isNumber(cell));
    if (line.isColumn) texts.push(...words.map(([name, cell]): Text => [cell, "table", name]));
    else if (words.length === entries.length) {
      texts.push([joined([line.label, ...words.map(([, cell]) => cell)]), "table"]);
    }
  }
  for (const source of [textsIn(roles, main), ...grids.map((grid) => commentsIn(grid, roles))]) {
    for (const text of source) if (texts.push(text) > MOST_REMARKS) break;
  }
  return [
    ...asides,
    ...texts.slice(0, MOST_REMARKS).flatMap(([cell, place, context]) =>
      remarksIn([cell, place, context ?? noted(cell, names)], orders, main.grid)
    ),
  ];
}
