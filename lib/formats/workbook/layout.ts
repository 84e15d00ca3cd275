// Where everything is in a case workbook and in a form. These are saved formats, and the labels here
// and the terms' titles are part of them.
import { type EntryKind, type Term, TERM_NAMES, TERMS } from "../../division/terms.ts";
import type { NumberStyle } from "../../model/reading.ts";

/** The text in A1, which marks the file. Its version is in B1. */
export const CASE_MARK = "wef case workbook";
export const FORM_MARK = "wef value form";
export const VERSION = 1;

export const SHEETS = {
  case: "Case",
  values: "Values",
  agent: "Terms by person",
  item: "Terms by item",
  doubts: "Doubts",
  notes: "Notes",
} as const;

export const NOTES_PLACE = `sheet "${SHEETS.notes}"`;

/** A cell with a fixed text. These show that no row or column has moved. */
export type Label = readonly [row: number, column: number, text: string];

/** The first row of labelled entries on "Case", and of the entries under headings elsewhere. */
export const FIRST_ROW = 4;
export const HEADING_ROW = 3;

export const VALUES = { nameRow: 2, shareRow: 3, firstRow: 5, firstColumn: 3 } as const;
export const VALUES_LABELS: readonly Label[] = [
  [VALUES.nameRow, 2, "Person"],
  [VALUES.shareRow, 2, "Share"],
  [4, 1, "Item"],
  [4, 2, "Appraised at"],
];
export const SUBJECTS = { agent: "Person", item: "Item" } as const;
export const DOUBT_LABELS: readonly Label[] = ["Doubt", "Kind", "About", "Stops divide for"]
  .map((text, c) => [HEADING_ROW, c + 1, text]);

export const FORM = { agentRow: 2, titleRow: 3, stampRow: 4, textRows: [6, 7, 8], firstRow: 11 };
export const FORM_LABELS: readonly Label[] = [
  [FORM.agentRow, 1, "Form for"],
  [FORM.titleRow, 1, "Case"],
  [FORM.stampRow, 1, "Code"],
  [FORM.firstRow - 1, 1, "Item"],
  [FORM.firstRow - 1, 2, "Worth to you"],
];

/** The reading's note on a workbook that has doubts. */
export const CLEARING =
  `The doubts are on the sheet "${SHEETS.doubts}". Delete each one's row once you have settled it.`;

/** A labelled row on "Case", or a column on a sheet of terms. */
export interface Field {
  key: string;
  title: string;
  hint: string;
  /** What it holds: a term's entry, any text, or one of these words, each with its meaning. */
  entry: EntryKind | "text" | ReadonlyMap<string, unknown>;
  term?: Term;
  /** It is written only where the case uses it. */
  isRare?: true;
}

export const DEFAULT_STYLE: NumberStyle = {
  decimal: "point",
  group: ",",
  currency: null,
  currencyFirst: true,
};

function words(meanings: Record<string, unknown>): Map<string, unknown> {
  return new Map(Object.entries(meanings));
}

function termFields(per: Term["per"]): Field[] {
  return TERM_NAMES.filter((name) => TERMS[name].per === per).map((key) => {
    const term = TERMS[key];
    const { title, entry, meaning, field } = term;
    const said = meaning.replace("an agent", "a person").replace(/^./, (c) => c.toUpperCase());
    return { key, title, entry, term, hint: field.hint ?? said };
  });
}

export const FIELDS: Readonly<Record<"case" | "agent" | "item", readonly Field[]>> = {
  case: [
    { key: "title", title: "Title", entry: "text", hint: "It heads the report" },
    { key: "date", title: "Date", entry: "text", hint: "As the report should show it" },
    { key: "currency", title: "Currency", entry: "text", hint: "Such as $, € or CHF" },
    ...termFields(undefined),
    {
      key: "currencyFirst",
      title: "Currency goes",
      entry: words({ before: true, after: false }),
      hint: "Before or after an amount, in the report",
    },
    {
      key: "decimal",
      title: "Decimal mark",
      entry: words({ point: "point", comma: "comma" }),
      hint: "For the report",
    },
    {
      key: "group",
      title: "Thousands separator",
      entry: words({ comma: ",", point: ".", space: " ", apostrophe: "'", none: null }),
      hint: "For the report",
    },
  ],
  agent: termFields("agent"),
  item: [
    ...termFields("item"),
    {
      key: "cashItems",
      title: "Counted in the cash",
      entry: words({ yes: true, no: false }),
      hint: `It is in "${TERMS.cash.title}" already, so divide does not hand it out`,
      isRare: true,
    },
    {
      key: "allocation",
      title: "Held by",
      entry: "agent",
      hint: "An allocation for check to judge. It does not bind a division",
      isRare: true,
    },
  ],
};

/** Whether an item may have several entries, each in a row of its own. */
export function isList({ entry }: Field): boolean {
  return entry === "agents" || entry === "items";
}
