// Reads a case workbook. Nothing is guessed: a cell fits its place, or it is a fault.
import { OWN_KEYS } from "../../division/own_terms.ts";
import { InputError, quote } from "../../model/errors.ts";
import { Fraction, sum, toDecimal, ZERO } from "../../model/fraction.ts";
import { byName, counted } from "../../model/lists.ts";
import { columnLetters } from "../../model/names.ts";
import {
  type Doubt,
  notesFrom,
  type NumberStyle,
  type ReadOptions,
  type TermRead,
} from "../../model/reading.ts";
import type { Grid } from "../../sheets/cells/grid.ts";
import { ask, doubtOf, type Notes } from "../../sheets/doubts.ts";
import type { Content } from "../../sheets/options.ts";
import {
  CASE_MARK,
  CLEARING,
  DEFAULT_STYLE,
  DOUBT_LABELS,
  type Field,
  FIELDS,
  FIRST_ROW,
  FORM_MARK,
  HEADING_ROW,
  isList,
  NOTES_PLACE,
  SHEETS,
  SUBJECTS,
  VALUES,
  VALUES_LABELS,
} from "./layout.ts";
import { expectNoFaults, some } from "../faults.ts";
import { FixedSheet, isMarked } from "./fixed_sheet.ts";

/** A case that may still lack values. They are 0 in `input`, and `blanks` has a fault for each agent. */
export type OpenCase = Content & { blanks?: ReadonlyMap<string, Doubt> };

/** The names on "Values", each with its column or row. */
type Names = Record<"agent" | "item", Map<string, number>>;

/** What has been read of the fields. An entry on "Case" has the subject "". */
type Entries = Map<Field, { place: string; bySubject: Map<string, unknown> }>;

const MOVE_IT = `Move it to a named row and column, or to the sheet "${SHEETS.notes}".`;

/** Null if the cell is empty or has a fault. */
function nameAt(
  sheet: FixedSheet,
  [row, column]: [number, number],
  per: keyof Names,
  names: Names,
): string | null {
  const text = sheet.text(row, column);
  if (!text || names[per].has(text)) return text || null;
  const noun = per === "agent" ? "a person" : "an item";
  const advice = "Choose one name from the list, or add it there.";
  return sheet.fail(row, column, `${quote(text)} is not ${noun} on "${SHEETS.values}". ${advice}`);
}

function entryAt(
  sheet: FixedSheet,
  at: [number, number],
  { entry, term }: Field,
  { names, style }: { names: Names; style: NumberStyle },
): unknown {
  const text = sheet.text(...at);
  if (!text) return undefined;
  if (entry === "text") return text;
  if (typeof entry !== "string") {
    if (entry.has(text.toLowerCase())) return entry.get(text.toLowerCase());
    sheet.fail(...at, `${quote(text)} is not one of ${[...entry.keys()].join(", ")}.`);
    return undefined;
  }
  const per = entry === "items" ? "item" : "agent";
  const isName = entry === "agent" || entry === "agents" || entry === "items";
  if (term?.blank?.test(text) && !(isName && names[per].has(text))) return undefined;
  return (isName ? nameAt(sheet, at, per, names) : sheet.number(...at, entry, style)) ?? undefined;
}

/** Finds each field by its title, so that a workbook made before a term existed still reads. */
function fieldsAt(
  sheet: FixedSheet,
  places: [number, number][],
  fields: readonly Field[],
): Map<Field, [number, number]> {
  const found = new Map<Field, [number, number]>();
  for (const at of places.filter((at) => sheet.peek(...at))) {
    const text = sheet.text(...at);
    const field = fields.find(({ title }) => title === text);
    const known = fields.map(({ title }) => quote(title)).join(", ");
    if (!field) sheet.fail(...at, `${quote(text)} is not a label here. Use one of ${known}.`);
    else if (found.has(field)) sheet.fail(...at, `${quote(text)} is there twice. Remove one.`);
    else found.set(field, at);
  }
  return found;
}

function readSettings(sheet: FixedSheet, names: Names, entries: Entries) {
  sheet.skipHelp(2, 1);
  const found = fieldsAt(sheet, sheet.rowsFrom(FIRST_ROW).map((row) => [row, 1]), FIELDS.case);
  const settings: Partial<NumberStyle> & { title?: string; date?: string } = {};
  // The style comes first, since amounts are checked against it.
  for (const [field, [row]] of [...found].sort(([a], [b]) => Number(!!a.term) - Number(!!b.term))) {
    sheet.skipHelp(row, 3);
    const style = { ...DEFAULT_STYLE, ...settings };
    const entry = entryAt(sheet, [row, 2], field, { names, style });
    if (entry === undefined) continue;
    if (!field.term) Object.assign(settings, { [field.key]: entry });
    else entries.set(field, { place: sheet.place(row, 2), bySubject: new Map([["", entry]]) });
  }
  const { title, date, ...given } = settings;
  const style = { ...DEFAULT_STYLE, ...given };
  if (style.group === (style.decimal === "comma" ? "," : ".")) {
    const [, [row]] = [...found].findLast(([{ key }]) => key === "group" || key === "decimal")!;
    sheet.fail(row, 2, "the thousands separator is the same as the decimal mark. Change one.");
  }
  return { ...title && { title }, ...date && { date }, style };
}

function readNames(sheet: FixedSheet): Names {
  const names: Names = { agent: new Map(), item: new Map() };
  function add(per: keyof Names, row: number, column: number): void {
    const name = sheet.text(row, column);
    if (names[per].has(name)) sheet.fail(row, column, `${quote(name)} is there twice. Rename one.`);
    else if (name.trim()) names[per].set(name, per === "agent" ? column : row);
  }
  for (const column of sheet.columnsFrom(VALUES.firstColumn)) add("agent", VALUES.nameRow, column);
  for (const row of sheet.rowsFrom(VALUES.firstRow)) add("item", row, 1);
  if (names.agent.size === 0) {
    sheet.fail(VALUES.nameRow, VALUES.firstColumn, "there are no people. Type their names here.");
  }
  return names;
}

/** Returns undefined for equal shares. */
function readShares(
  sheet: FixedSheet,
  columns: number[],
  style: NumberStyle,
  notes: string[],
): Fraction[] | undefined {
  const row = VALUES.shareRow;
  const texts = columns.map((column) => sheet.text(row, column));
  if (!texts.some(Boolean)) return undefined;
  const hasPercent = texts.some((text) => text.includes("%"));
  const shares = columns.map((column, i) => {
    if (!texts[i]) sheet.fail(row, column, "the share is empty. Give everyone a share, or nobody.");
    const share = sheet.number(row, column, "share", style) ?? ZERO;
    if (hasPercent && !texts[i].includes("%") && share.gte(1n)) {
      sheet.fail(row, column, "other shares are percentages. Write them all one way.");
    }
    return share;
  });
  if (hasPercent && !sum(shares).equals(1n)) {
    const total = toDecimal(sum(shares).mul(100n).round(6));
    notes.push(`The shares sum to ${total}%, not 100%. Only their proportions were used.`);
  }
  return shares;
}

function readValues(sheet: FixedSheet, names: Names, style: NumberStyle) {
  sheet.skipHelp(1, 1);
  sheet.skipHelp(VALUES.firstRow - 1, VALUES.firstColumn);
  const rows = [...names.item.values()];
  const blanks = new Map<string, Doubt>();
  const values = Array.from(names.agent, ([agent, column]) => {
    const empty = rows.filter((row) => !sheet.peek(row, column));
    const cause = empty.length === rows.length
      ? `${quote(agent)} has no values. Type them in this column, or merge their form.`
      : `${quote(agent)} has ${counted(empty.length, "empty value")} (${
        some(empty.map((row) => columnLetters(column) + row))
      }). Type 0 for an item that is worth nothing to them.`;
    if (empty.length > 0) blanks.set(agent, sheet.faultAt(empty[0], column, cause));
    return rows.map((row) => sheet.number(row, column, "amount", style) ?? ZERO);
  });
  const appraisals = [...names.item].flatMap(([item, row]) => {
    const amount = sheet.number(row, 2, "amount", style);
    return amount ? [[item, amount] as const] : [];
  });
  const appraised = { label: "Appraised at", values: Object.fromEntries(appraisals) };
  return { values, blanks, appraised: appraisals.length > 0 ? appraised : null };
}

function readTermSheet(
  sheet: FixedSheet,
  per: keyof Names,
  known: { names: Names; style: NumberStyle },
  entries: Entries,
): void {
  sheet.skipHelp(1, 1);
  const headings = sheet.columnsFrom(2).map((column): [number, number] => [HEADING_ROW, column]);
  const rows = sheet.rowsFrom(FIRST_ROW).filter((row) => sheet.peek(row, 1));
  const subjects = rows.map((row) => nameAt(sheet, [row, 1], per, known.names));
  for (const [field, [, column]] of fieldsAt(sheet, headings, FIELDS[per])) {
    sheet.skipHelp(HEADING_ROW - 1, column);
    const bySubject = new Map<string, unknown>();
    rows.forEach((row, k) => {
      const [subject, entry] = [subjects[k], entryAt(sheet, [row, column], field, known)];
      if (subject === null || entry === undefined) return;
      const earlier = bySubject.get(subject);
      if (isList(field)) bySubject.set(subject, [earlier ?? [], entry].flat());
      else if (earlier === undefined) bySubject.set(subject, entry);
      else sheet.fail(row, column, `${quote(subject)} has this in an earlier row. Remove one.`);
    });
    const place = `sheet ${quote(sheet.grid.sheet)}, column ${columnLetters(column)}`;
    if (bySubject.size > 0) entries.set(field, { place, bySubject });
  }
}

function readDoubts(sheet: FixedSheet): Doubt[] {
  sheet.skipHelp(1, 1);
  return sheet.rowsFrom(FIRST_ROW).filter((row) => sheet.peek(row, 1)).map((row) => {
    const [cause, code, label, term] = DOUBT_LABELS.map(([, column]) => sheet.text(row, column));
    if (term && !OWN_KEYS.includes(term)) sheet.fail(row, 4, `${quote(term)} is not a term.`);
    const place = sheet.place(row, 1);
    const doubt = doubtOf((code || "remark") as Doubt["code"], cause, [], { label, place });
    return { ...doubt, ...term && { term }, ...term && label && { name: label } };
  });
}

/** The entries as an instance's terms and allocation, and as the reading lists them. */
function termsFrom(entries: Entries, names: Names, faults: Doubt[]) {
  const [terms, read]: [Record<string, unknown>, TermRead[]] = [{}, []];
  const fail = (place: string, cause: string): number =>
    faults.push(doubtOf("term", `In ${place}: ${cause}`, [], { place }));
  const shown = (x: unknown): string => x instanceof Fraction && toDecimal(x) || String(x);
  let allocation: Record<string, string[]> | undefined;
  for (const [{ key, title, term }, { place, bySubject }] of entries) {
    const [pairs, items] = [[...bySubject], [...names.item.keys()]];
    if (term) {
      terms[key] = term.entry === "items"
        ? pairs.map((pair) => pair.flat())
        : term.per
        ? Object.fromEntries(pairs)
        : pairs[0][1];
      const parts = pairs.map(([name, x]) => `${name && `${name}: `}${shown(x)}`);
      read.push({ label: title, place, meaning: `${term.meaning} (${some(parts)})` });
    } else if (key === "cashItems") {
      terms[key] = pairs.flatMap(([item, isCash]) => isCash ? item : []);
      if ("cash" in terms || !pairs.some(([, isCash]) => isCash)) continue;
      fail(place, `items are counted in the cash, but the sheet "${SHEETS.case}" gives no cash.`);
    } else {
      const [agents, rest] = [[...names.agent.keys()], items.filter((x) => !bySubject.has(x))];
      allocation = byName(agents, agents.map((i) => items.filter((x) => bySubject.get(x) === i)));
      if (rest.length === 0) continue;
      fail(place, `nobody holds ${some(rest.map(quote))}. Name a holder for every item, or none.`);
    }
  }
  return { terms, read, allocation };
}

/** Opens the sheets, and throws if any is missing or has lost its shape. */
function sheetsOf(grids: Grid[], faults: Doubt[]) {
  const open = (name: string): FixedSheet | undefined => {
    const grid = grids.find(({ sheet }) => sheet === name);
    return grid && new FixedSheet(grid, faults);
  };
  const marked = grids.find((grid) => isMarked(grid, CASE_MARK));
  const settings = open(SHEETS.case);
  (settings ?? (marked && new FixedSheet(marked, faults)))?.expectVersion(CASE_MARK);
  const [values, agent, item, doubts] = [SHEETS.values, SHEETS.agent, SHEETS.item, SHEETS.doubts]
    .map(open);
  values?.hasLabels(VALUES_LABELS);
  agent?.hasLabels([[HEADING_ROW, 1, SUBJECTS.agent]]);
  item?.hasLabels([[HEADING_ROW, 1, SUBJECTS.item]]);
  doubts?.hasLabels(DOUBT_LABELS);
  for (const name of [SHEETS.case, SHEETS.values, SHEETS.agent, SHEETS.item]) {
    if (grids.some(({ sheet }) => sheet === name)) continue;
    faults.push(doubtOf("sheet", `The case workbook has no sheet "${name}". Put it back.`, []));
  }
  const isBroken = faults.length > 0;
  for (const grid of grids) {
    if (Object.values<unknown>(SHEETS).includes(grid.sheet) || grid.rows.length === 0) continue;
    const cause = `a case workbook has no such sheet, so it would not be read. ${MOVE_IT}`;
    new FixedSheet(grid, faults).fail(grid.rows[0], grid.columns[0], cause);
  }
  if (isBroken) expectNoFaults(faults);
  return { settings: settings!, values: values!, agent: agent!, item: item!, doubts };
}

/** Its sheet names also identify it, so that one whose A1 was erased is not read by guessing. */
export function isCaseWorkbook(grids: Grid[]): boolean {
  if (grids.some((grid) => isMarked(grid, FORM_MARK))) {
    throw ask(
      doubtOf("form", "This is one person's form, and not a case. Merge it into its case.", []),
    );
  }
  return grids.some((grid) => isMarked(grid, CASE_MARK)) ||
    [SHEETS.agent, SHEETS.item].every((name) => grids.some(({ sheet }) => sheet === name));
}

/** `earlier` is what reading the cells brought up. Unless `mayBeOpen`, an empty value is a fault. */
export function readCase(
  grids: Grid[],
  options: ReadOptions,
  earlier: Notes,
  mayBeOpen: boolean,
): OpenCase {
  const [option] = Object.entries(options).find(([, given]) => given !== undefined) ?? [];
  if (option) {
    throw new InputError(
      `The option "${option}" does not apply to a case workbook, which is read as it stands. Change the workbook.`,
    );
  }
  const [faults, entries]: [Doubt[], Entries] = [[], new Map()];
  const sheets = sheetsOf(grids, faults);
  const assumed = earlier.filter((note) => typeof note === "string");
  const names = readNames(sheets.values);
  const { style, ...heading } = readSettings(sheets.settings, names, entries);
  const weights = readShares(sheets.values, [...names.agent.values()], style, assumed);
  const { values, blanks, appraised } = readValues(sheets.values, names, style);
  readTermSheet(sheets.agent, "agent", { names, style }, entries);
  readTermSheet(sheets.item, "item", { names, style }, entries);
  const doubts = sheets.doubts ? readDoubts(sheets.doubts) : [];
  const { terms, read, allocation } = termsFrom(entries, names, faults);
  for (const sheet of Object.values(sheets)) sheet?.finish(MOVE_IT);
  expectNoFaults([...faults, ...mayBeOpen ? [] : blanks.values()]);

  const unclear = doubts.flatMap(({ term, name, cause }) => term ? { term, name, cause } : []);
  if (unclear.length > 0) terms.unclear = unclear;
  const hasNotes = grids.some(({ sheet, rows }) => sheet === SHEETS.notes && rows.at(-1)! > 1);
  const reading = {
    ...heading,
    sheet: SHEETS.values,
    rows: "items" as const,
    weightsFrom: weights ? "Share" : null,
    leftOut: hasNotes ? [{ label: "", place: NOTES_PLACE, reason: "free text" }] : [],
    assumed: doubts.length > 0 ? [CLEARING, ...assumed] : assumed,
    doubts,
    appraised,
    style,
    ...read.length > 0 && { terms: read },
  };
  return {
    input: { agents: [...names.agent.keys()], items: [...names.item.keys()], weights, values },
    terms: Object.keys(terms).length > 0 ? terms : undefined,
    allocation,
    notes: notesFrom(reading),
    reading,
    blanks,
  };
}
