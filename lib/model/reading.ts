import { quote } from "./errors.ts";
import type { Numeric } from "./exact.ts";
import type { Fraction } from "./fraction.ts";

/** How a sheet writes its amounts. */
export interface NumberStyle {
  /** The decimal mark. */
  decimal: "point" | "comma";
  /** What separates the thousands, if anything does. */
  group: string | null;
  /** As the sheet writes it, such as "€" or "CHF". */
  currency: string | null;
  /** Whether the currency comes before the digits. */
  currencyFirst: boolean;
}

/** A part of a sheet that is neither an agent nor an item. */
export interface LeftOut {
  /** Its label, or its first text. It may be empty. */
  label: string;
  /** Such as "column D" or "row 7". */
  place: string;
  /** What it was taken for, such as "a total". */
  reason: string;
}

/** A part of a sheet that gives a term of `divide`. */
export interface TermRead {
  /** Its label. */
  label: string;
  /** Such as "column D" or "row 7". */
  place: string;
  /** What it says, such as "what a sale would bring (house: $265,000)". */
  meaning: string;
}

/**
 * What a row, a column or a remark can be said to be. "debt" is a joint debt, which comes off the
 * cash. Those after it are the terms of `divide`.
 */
export type SheetRole =
  | "item"
  | "agent"
  | "weights"
  | "appraised"
  | "quantity"
  | "owner"
  | "ignore"
  | "cash"
  | "debt"
  | "canPay"
  | "received"
  | "assign"
  | "forbid"
  | "prices"
  | "unit"
  | "rent"
  | "debtOn"
  | "owed"
  | "together"
  | "atMost"
  | "atLeast";

/** Settles what a file leaves open. Name a row or column by its label, or as "row 7" or "column D". */
export interface ReadOptions {
  /** The role of any row, column or remark, whatever its label. It overrides the options below. */
  roles?: Readonly<Record<string, SheetRole>>;
  /** Where the values are points: the money that one point is worth. */
  point?: Numeric;
  /** Words that count as a value of 0, such as "don't want". */
  zero?: readonly string[];
  /** Whether a number in merged cells holds for each, is the first's alone, or is shared by them. */
  merged?: "each" | "first" | "shared";
  /**
   * The decimal mark, where a number such as 1.234 could be read either way. "either" is for a file
   * with both: 1.234 and 1,234 are then thousands, and 1.5 and 1,5 are decimals.
   */
  decimal?: "point" | "comma" | "either";
  /** What the rows of a table are, where its labels do not say. */
  rows?: "agents" | "items";
  /** The encoding of a file that is not Unicode, such as "windows-1250" or "shift_jis". */
  encoding?: string;
  /** For PrefLib files: how many of the top categories count as approval. 1 by default. */
  approve?: number;
  /** All the agents. Nothing else is read as one. */
  agents?: readonly string[];
  /** The row or column of the weights, or "equal". */
  weights?: string;
  /** Rows and columns to leave out. */
  ignore?: readonly string[];
  /** Rows and columns that are agents or items, whatever they look like. */
  keep?: readonly string[];
  /** Rows and columns that are the terms that their labels suggest. */
  terms?: readonly string[];
  /** Rows and columns that are cash, for `divide`. */
  money?: readonly string[];
  /** Rows and columns that are joint debts, which `divide` takes off the cash. */
  debts?: readonly string[];
  /** The column that names the rows, or "none" to have them numbered. */
  names?: string;
  /** In a table with a row for each value: the columns of the agent, the item and the value. */
  columns?: readonly string[];
  /** Whether a quantity above 1 makes copies, each of the given value, or stays one lot. */
  quantity?: "copies" | "lot";
  /** The workbook's sheet, by name. */
  sheet?: string;
  /** Which of a sheet's tables of values, from 1. */
  table?: number;
}

/** One way to settle a doubt. */
export interface Choice {
  /** The reading, in words. */
  reading: string;
  /** What to give `parse` or `load` for it. The options already given are included. */
  options: ReadOptions;
  /** What to add to the command line for it, quoted for a shell. */
  flag: string;
}

/** Something in a file that can be read in more than one way, or not at all. */
export interface Doubt {
  /** What kind of doubt it is. */
  code:
    | "sheet"
    | "table"
    | "direction"
    | "names"
    | "columns"
    | "weights"
    | "role"
    | "debt"
    | "repeated"
    | "quantity"
    | "cell"
    | "decimal"
    | "currency"
    | "cash"
    | "term"
    | "remark"
    | "figure"
    | "ranks"
    | "points"
    | "merged"
    | "struck"
    | "form";
  /** The label or text in question. It may be empty. */
  label: string;
  /** Such as "row 7, column 4 (D7)". Empty for a doubt about the whole file. */
  place: string;
  /** The doubt, in words. */
  cause: string;
  /** The ways to settle it. There are none where the file itself must be corrected. */
  choices: Choice[];
  /** For a doubt that stops only `divide`: the term in doubt, as in `terms.unclear`. */
  term?: string;
  /** The agent or item, where only its entry of that term is in doubt. */
  name?: string;
}

/** How a table was read. */
export interface Reading {
  /** The case's title, where it has one. */
  title?: string;
  /** The case's date, as it was written, where it has one. */
  date?: string;
  /** The workbook's sheet that holds the table. */
  sheet: string | null;
  /** What each row gives: an agent, an item, or one agent's value for one item. */
  rows: "agents" | "items" | "values";
  /** Each agent's part of the whole. They sum to 1. */
  shares: Record<string, Fraction>;
  /** The label of the weights. Null where they are equal for want of one. */
  weightsFrom: string | null;
  /** The number of items. */
  items: number;
  /** Everything else on the sheet. */
  leftOut: LeftOut[];
  /** The other assumptions. */
  assumed: string[];
  /** What may have been misread. It is empty for a clean sheet, and else results are provisional. */
  doubts: Doubt[];
  /** The appraised or market values, by item. They play no part in a result. */
  appraised: { label: string; values: Record<string, Fraction> } | null;
  /** The sheet's currency and number style. */
  style: NumberStyle;
  /** The terms that were read, where the sheet has any. Only `divide` uses them. */
  terms?: TermRead[];
}

const MOST_NOTES = 20;

/** The note on a result that did not apply its instance's terms. */
export const TERMS_UNUSED =
  `Only divide ("wef divide") uses the terms that came with this case. Anything else ignores them, and treats cash among the items as an ordinary item.`;

export function termNote({ label, place, meaning }: TermRead, lead = "For divide"): string {
  return `${lead}, ${label ? quote(label) : place} is ${meaning}.`;
}

export function doubtNote({ term, cause }: Doubt): string {
  return term ? `For divide, a term is in doubt. ${cause}` : cause;
}

/** The reading as the sentences of an instance's `notes`. */
export function notesFrom(
  reading: Pick<Reading, "leftOut" | "assumed" | "terms" | "doubts">,
  termLead?: string,
): string[] {
  const { leftOut, assumed, doubts, terms = [] } = reading;
  const rest = leftOut.length - MOST_NOTES;
  return [
    ...leftOut.slice(0, MOST_NOTES).map(({ label, place, reason }) =>
      `${place.replace(/^./, (first) => first.toUpperCase())}${
        label && ` (${quote(label)})`
      } was left out as ${reason}.`
    ),
    ...rest > 0 ? [`So were ${rest} more, which the reading lists.`] : [],
    ...terms.map((term) => termNote(term, termLead)),
    ...assumed,
    ...doubts.slice(0, MOST_NOTES).map(doubtNote),
  ];
}
