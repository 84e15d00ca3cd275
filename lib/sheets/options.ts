import { TERM_NAMES } from "../division/terms.ts";
import type { AllocationInput, AmountsInput } from "../model/allocation.ts";
import type { InstanceInput } from "../model/build_problem.ts";
import {
  expectKeys,
  expectList,
  expectWhole,
  InputError,
  isRecord,
  oneOf,
  quote,
} from "../model/errors.ts";
import { positive } from "../model/exact.ts";
import type { Reading, ReadOptions, SheetRole } from "../model/reading.ts";

/** The list options that the answer to a question adds to, rather than replaces. */
export const GROWING_OPTIONS = ["ignore", "keep", "terms", "money", "debts", "zero"] as const;
/** These lists are short for roles. A later one overrides an earlier, and `roles` them all. */
export const LIST_ROLES = {
  keep: "keep",
  money: "cash",
  debts: "debt",
  terms: "term",
  ignore: "ignore",
} as const;
export const LIST_OPTIONS = ["agents", ...GROWING_OPTIONS, "columns"] as const;
export const TEXT_OPTIONS = [
  "decimal",
  "rows",
  "encoding",
  "weights",
  "names",
  "quantity",
  "sheet",
  "merged",
] as const;
export const NUMBER_OPTIONS = ["approve", "table"] as const;

export const ROLES: readonly SheetRole[] = [
  ...["item", "agent", "weights", "appraised", "quantity", "owner", "ignore", "debt"] as const,
  ...TERM_NAMES,
];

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
  /** Whether it was read from cells, so that the reader's options could change it. */
  isSheet?: boolean;
  /** How a table was read. The shares and the number of items are computed from the instance. */
  reading?: Omit<Reading, "shares" | "items">;
}

export function expectOptions(options: ReadOptions): void {
  const keys = ["roles", "point", ...TEXT_OPTIONS, ...LIST_OPTIONS, ...NUMBER_OPTIONS];
  expectKeys(options, keys, "the reading options");
  const { roles = {}, point, merged, decimal, rows, quantity, table, columns } = options;
  if (!isRecord(roles as unknown)) {
    throw new InputError(`Expected a role for each label in "roles", found ${quote(roles)}.`);
  }
  for (const role of Object.values(roles)) oneOf("role", role, ROLES);
  if (point !== undefined) positive(point, "the worth of a point");
  if (merged !== undefined) oneOf("use of merged cells", merged, ["each", "first", "shared"]);
  if (decimal !== undefined) oneOf("decimal mark", decimal, ["point", "comma", "either"]);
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
