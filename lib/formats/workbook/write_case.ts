// Writes a case workbook. This module is loaded only when one is written.
import type { Terms } from "../../division/terms.ts";
import type { Allocation } from "../../model/allocation.ts";
import { expectAtMost } from "../../model/errors.ts";
import { type Fraction, toDecimal } from "../../model/fraction.ts";
import { LIMITS } from "../../model/limits.ts";
import { range } from "../../model/lists.ts";
import { columnLetters } from "../../model/names.ts";
import { type Doubt, notesFrom, type Reading } from "../../model/reading.ts";
import {
  CASE_MARK,
  CLEARING,
  DEFAULT_STYLE,
  DOUBT_LABELS,
  type Field,
  FIELDS,
  FIRST_ROW,
  HEADING_ROW,
  NOTES_PLACE,
  SHEETS,
  SUBJECTS,
  VALUES,
  VALUES_LABELS,
} from "./layout.ts";
import { type Entry, type Look, SheetWriter, workbookBytes } from "./sheet_writer.ts";

/** An additive instance. A template has only the names. */
export interface CaseData {
  agents: readonly string[];
  items: readonly string[];
  weights?: readonly Fraction[];
  values?: readonly (readonly Fraction[])[];
  terms?: Terms;
  allocation?: Allocation;
  reading?: Reading;
  notes?: readonly string[];
}

/** How many empty rows and columns are shaded. Those past them are read too. */
const SPARE = { agents: 4, items: 15, terms: 12 };

const HELP = {
  case: `Type in the yellow cells. Start on the sheet "${SHEETS.values}". Everything here and on ` +
    `the two sheets of terms may be left empty. Anything typed outside its place is reported as ` +
    `an error, so use the sheet "${SHEETS.notes}" for your own working.`,
  values:
    `Give each person a column, and each item a row. Shares may be 2 and 1, or 2/3 and 1/3, ` +
    `or percentages; leave them all empty for equal shares. Give every value in money, before any ` +
    `debt on the item, and type 0 for "worth nothing". Appraisals are optional. Every row is an ` +
    `item, so add no totals: cash and debts go on the other sheets.`,
  agent: "Choose a person in the first column, and fill in only what applies to them.",
  item: "Choose an item in the first column, and fill in only what applies to it. To rule out a " +
    "second person, or keep it with a second item, give the item another row.",
  doubts: "These came up when the case was first read, and the places that they name are in that " +
    "file. Correct this workbook where needed, and then delete the doubt's row. Until none is " +
    "left, every result is provisional.",
  notes: "This sheet is yours. Nothing on it is read.",
};

function lookOf({ entry }: Field): Look {
  if (entry === "count") return "count";
  return typeof entry === "string" && entry.endsWith("amount") ? "money" : "text";
}

/** The word for a choice. A sheet may have grouped its digits with any kind of space or apostrophe. */
function cellFor({ entry }: Field, given: unknown): Entry {
  if (typeof entry === "string") return given as Entry;
  const plain = typeof given === "string" ? given.replace(/\s/, " ").replace("’", "'") : given;
  return [...entry].find(([, meaning]) => meaning === plain)?.[0];
}

/** Where a field's drop-down list comes from. Names are a range, so none is ever put in a formula. */
function listFor(entry: Field["entry"], { agents, items }: CaseData): string[] | string | null {
  if (typeof entry !== "string") return [...entry.keys()];
  const { nameRow, firstRow, firstColumn } = VALUES;
  const [first, last] = [0, agents.length + 20].map((k) => columnLetters(firstColumn + k));
  if (entry === "items") return `${SHEETS.values}!$A$${firstRow}:$A$${items.length + 200}`;
  const isAgent = entry === "agent" || entry === "agents";
  return isAgent ? `${SHEETS.values}!$${first}$${nameRow}:$${last}$${nameRow}` : null;
}

function caseSheet(data: CaseData): SheetWriter {
  const { reading, terms } = data;
  const given = { ...reading, ...reading?.style ?? DEFAULT_STYLE, ...terms };
  const sheet = new SheetWriter(SHEETS.case, [24, 34, 56]);
  sheet.mark(CASE_MARK);
  sheet.paragraph(2, HELP.case);
  FIELDS.case.forEach((field, k) => {
    const [row, list] = [FIRST_ROW + k, listFor(field.entry, data)];
    sheet.put(row, 1, field.title, "label");
    sheet.put(row, 2, cellFor(field, Reflect.get(given, field.key)), lookOf(field));
    sheet.put(row, 3, field.hint, "hint");
    if (list) sheet.dropDown([row, row], 2, list);
  });
  return sheet;
}

function valuesSheet({ agents, items, weights, values, reading }: CaseData): SheetWriter {
  const { nameRow, shareRow, firstRow, firstColumn } = VALUES;
  const people = range(agents.length + SPARE.agents);
  const appraisals = new Map(Object.entries(reading?.appraised?.values ?? {}));
  const sheet = new SheetWriter(SHEETS.values, [30, 16, ...people.map(() => 16)], {
    freezePane: { rows: firstRow - 1, columns: 1 },
  });
  sheet.paragraph(1, HELP.values, 2 + SPARE.agents);
  sheet.labels(VALUES_LABELS);
  // Beside 1/3, a half reads better as 1/2 than as 0.5.
  const shares = weights?.every((x) => toDecimal(x)) ? weights : weights?.map(String);
  for (const i of people) {
    sheet.put(nameRow, firstColumn + i, agents[i], "name");
    sheet.put(shareRow, firstColumn + i, shares?.[i], "share");
    sheet.put(firstRow - 1, firstColumn + i, i === 0 ? "Worth to each" : null, "label");
  }
  for (const g of range(items.length + SPARE.items)) {
    sheet.put(firstRow + g, 1, items[g], "text");
    sheet.put(firstRow + g, 2, appraisals.get(items[g]), "money");
    for (const i of people) sheet.put(firstRow + g, firstColumn + i, values?.[i]?.[g], "money");
  }
  return sheet;
}

/** A field's entry, or list of entries, for each agent or item that has one. */
function entriesOf({ key, entry }: Field, { terms, allocation }: CaseData): Map<string, unknown> {
  const given = Reflect.get(terms ?? {}, key);
  if (key === "cashItems") return new Map(terms?.cashItems?.map((item) => [item, true]));
  if (entry === "items") return new Map(given?.map(([item, ...rest]: string[]) => [item, rest]));
  if (key !== "allocation") return new Map(Object.entries(given ?? {}));
  return new Map(
    Object.entries(allocation ?? {}).flatMap(([agent, items]) => items.map((x) => [x, agent])),
  );
}

function termSheet(per: "agent" | "item", data: CaseData): SheetWriter {
  const columns = FIELDS[per].map((field) => ({ field, entries: entriesOf(field, data) }))
    .filter(({ field, entries }) => !field.isRare || entries.size > 0);
  const rows = (per === "agent" ? data.agents : data.items).flatMap((subject) => {
    const lists = columns.map(({ entries }) => [entries.get(subject) ?? []].flat());
    const count = Math.max(...lists.map(({ length }) => length));
    return range(count).map((k) => ({ subject, cells: lists.map((list) => list[k]) }));
  });
  const sheet = new SheetWriter(SHEETS[per], [30, ...columns.map(() => 22)], {
    freezePane: { rows: HEADING_ROW, columns: 1 },
  });
  const shaded = range(rows.length + SPARE.terms);
  const listed: [number, number] = [FIRST_ROW, FIRST_ROW + rows.length + 200];
  sheet.paragraph(1, HELP[per]);
  sheet.put(HEADING_ROW, 1, SUBJECTS[per], "label");
  sheet.dropDown(listed, 1, listFor(per === "agent" ? "agent" : "items", data)!);
  for (const r of shaded) sheet.put(FIRST_ROW + r, 1, rows[r]?.subject, "text");
  columns.forEach(({ field }, c) => {
    const list = listFor(field.entry, data);
    sheet.put(HEADING_ROW - 1, c + 2, field.hint, "hint");
    sheet.put(HEADING_ROW, c + 2, field.title, "label");
    if (list) sheet.dropDown(listed, c + 2, list);
    for (const r of shaded) {
      sheet.put(FIRST_ROW + r, c + 2, cellFor(field, rows[r]?.cells[c]), lookOf(field));
    }
  });
  return sheet;
}

/** Terms that did not come from a sheet may be unclear too, with no doubt in a reading. */
function doubtsOf({ reading, terms }: CaseData): Partial<Doubt>[] {
  const doubts = reading?.doubts ?? [];
  const unclear = (terms?.unclear ?? []).map((entry) => ({
    code: doubts.find(({ cause }) => cause === entry.cause)?.code ?? "term",
    ...entry,
  }));
  return [...doubts.filter(({ cause }) => !unclear.some((x) => x.cause === cause)), ...unclear];
}

function doubtSheet(doubts: Partial<Doubt>[]): SheetWriter {
  const sheet = new SheetWriter(SHEETS.doubts, [80, 12, 20, 18], {
    view: { showGridLines: false, tabColor: { rgb: "C00000" } },
  });
  sheet.paragraph(1, HELP.doubts);
  sheet.labels(DOUBT_LABELS);
  doubts.forEach(({ cause, code, label, term, name }, k) =>
    [cause, code, term ? name : label, term].forEach((text, c) =>
      sheet.put(FIRST_ROW + k, c + 1, text, "fixed")
    )
  );
  return sheet;
}

/** It starts with what the first reading left out or assumed, for the user to check. */
function notesSheet({ reading, notes = [] }: CaseData): SheetWriter {
  const leftOut = reading?.leftOut.filter(({ place }) => place !== NOTES_PLACE) ?? [];
  const lines = [
    ...leftOut.flatMap((entry) => notesFrom({ leftOut: [entry], assumed: [], doubts: [] })),
    ...(reading?.assumed ?? notes).filter((note) => note !== CLEARING),
  ];
  const sheet = new SheetWriter(SHEETS.notes, [110], { view: {} });
  sheet.paragraph(1, HELP.notes);
  if (lines.length > 0) sheet.put(HEADING_ROW, 1, "When the case was first read", "label");
  lines.forEach((line, k) => sheet.put(FIRST_ROW + k, 1, line, "fixed"));
  return sheet;
}

export function caseWorkbook(data: CaseData): Promise<Uint8Array> {
  const size = data.agents.length * data.items.length;
  expectAtMost(size, LIMITS.workbookValues, "values for a case workbook");
  const doubts = doubtsOf(data);
  // A workbook with doubts opens on them.
  return workbookBytes([
    ...doubts.length > 0 ? [doubtSheet(doubts)] : [],
    caseSheet(data),
    valuesSheet(data),
    termSheet("agent", data),
    termSheet("item", data),
    notesSheet(data),
  ]);
}
