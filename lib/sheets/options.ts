import type { AllocationInput, AmountsInput } from "../model/allocation.ts";
import type { InstanceInput } from "../model/build_problem.ts";
import { expectKeys, expectList, expectWhole, InputError, oneOf, quote } from "../model/errors.ts";
import type { Reading } from "../model/reading.ts";

/** Settles what a file leaves open. A row or column goes by its label, or as "row 7" or "column D". */
export interface ReadOptions {
  /** The decimal mark, where a number such as 1.234 could be read either way. */
  decimal?: "point" | "comma";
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

/** The lists to which each answer adds. */
export const GROWING_OPTIONS = ["ignore", "keep", "terms", "money", "debts"] as const;
export const LIST_OPTIONS = ["agents", ...GROWING_OPTIONS, "columns"] as const;
export const TEXT_OPTIONS = [
  "decimal",
  "rows",
  "encoding",
  "weights",
  "names",
  "quantity",
  "sheet",
] as const;
export const NUMBER_OPTIONS = ["approve", "table"] as const;

/** A file's content, not yet checked as an instance. */
export interface Content {
  input: InstanceInput;
  allocation?: AllocationInput;
  subsidies?: AmountsInput;
  /** How a saved outcome came about. */
  outcome?: unknown;
  /** The terms of `divide`, and a saved result of it. */
  terms?: unknown;
  division?: unknown;
  /** Every assumption that was made. */
  notes: string[];
  /** For a table. The shares and the number of items follow from the instance. */
  reading?: Omit<Reading, "shares" | "items">;
}

export function expectOptions(options: ReadOptions): void {
  expectKeys(options, [...TEXT_OPTIONS, ...LIST_OPTIONS, ...NUMBER_OPTIONS], "the reading options");
  const { decimal, rows, quantity, table, columns } = options;
  if (decimal !== undefined) oneOf("decimal mark", decimal, ["point", "comma"]);
  if (rows !== undefined) oneOf("kind of row", rows, ["agents", "items"]);
  if (quantity !== undefined) oneOf("use of a quantity", quantity, ["copies", "lot"]);
  if (table !== undefined) expectWhole(table, "the table's number", 1);
  for (const name of [...TEXT_OPTIONS, ...LIST_OPTIONS]) {
    const given = options[name];
    if (given === undefined) continue;
    const isList = (LIST_OPTIONS as readonly string[]).includes(name);
    for (const entry of isList ? expectList(given, `the option "${name}"`) : [given]) {
      if (typeof entry === "string" && entry.trim()) continue;
      throw new InputError(`Expected text in the option "${name}", found ${quote(entry)}.`);
    }
  }
  if (columns && columns.length !== 3) {
    throw new InputError(`Name three columns: the agent's, the item's and the value's.`);
  }
}
