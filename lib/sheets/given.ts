// The roles that the user has given to rows, columns and remarks, and how the options name them.
import { isTerm, type TermName, TERMS } from "../division/terms.ts";
import { InputError, quote, unknownName } from "../model/errors.ts";
import { folded } from "../model/names.ts";
import type { ReadOptions, SheetRole } from "../model/reading.ts";
import { addressOf, type Cell, cellError, type Grid } from "./cells/grid.ts";
import type { Offer } from "./doubts.ts";
import { moneyIn } from "./labels.ts";
import { assign, called, type Given, type Line, linesNamed, type Noun } from "./lines.ts";
import { LIST_ROLES } from "./options.ts";
import { RENT, VOCABULARY } from "./vocabulary.ts";

export interface Order {
  name: string;
  role: Given;
  /** The option that it came from. */
  option: string;
}

export interface Wishes {
  options: ReadOptions;
  /** Whether a name in the options is of something beside the table of values. */
  isElsewhere(name: string): boolean;
}

export function ordersIn(options: ReadOptions): Order[] {
  return [
    ...Object.entries(LIST_ROLES).flatMap(([option, role]) =>
      (options[option as keyof typeof LIST_ROLES] ?? []).map((name) => ({ name, role, option }))
    ),
    ...Object.entries(options.roles ?? {}).map(([name, role]) => ({ name, role, option: "roles" })),
  ];
}

/**
 * Sets the option `weights` from a role of "weights". Shares that are given beside the table, or in
 * a sentence, are read once the agents are known, so until then the weights are equal.
 */
export function withWeightsRole(
  options: ReadOptions,
  isLate: (name: string) => boolean,
): ReadOptions {
  const { roles = {}, weights } = options;
  const [first, second] = Object.keys(roles).filter((name) => roles[name] === "weights");
  if (second) {
    throw new InputError(`${quote(first)} and ${quote(second)} cannot both be the weights.`);
  }
  if (first) return { ...options, weights: isLate(first) ? "equal" : first };
  return Object.hasOwn(roles, weights ?? "") ? { ...options, weights: undefined } : options;
}

export function give(line: Line, { name, role }: Order): void {
  line.given = role;
  line.name = name;
  if (role !== "cash" && isTerm(role)) Object.assign(line, { kind: role, fit: "sure" });
}

/** The roles that fit a line only if it runs as an agent's does, with a cell for each item. */
export const ALONG_ITEMS: readonly Given[] = ["agent", "appraised", "quantity", "owner"];

/** Carries out a line's given role. `noun` is what the line would be otherwise. */
export function assignGiven(line: Line, noun: Noun): void {
  const given = line.given!;
  if (noun === "item" ? ALONG_ITEMS.includes(given) : given === "item") {
    throw cellError(
      line.label,
      `${called(line)} cannot have the role "${given}", since it has a cell for each ${
        noun === "item" ? "agent" : "item"
      }. If the table runs the other way, give the option "rows".`,
    );
  }
  // A row of cash stays among the items, and only `divide` takes it out.
  if (isKept(line) || given === "cash" && noun === "item") assign(line, "values");
  else if (given === "ignore") assign(line, "ignored");
  else if (given === "appraised") assign(line, "appraisal", VOCABULARY.appraisal.noun);
  else if (given === "quantity" || given === "owner") assign(line, given, VOCABULARY[given].noun);
  else if (given === "cash" || given === "debt" || given === "rent" || given === "unit") {
    assign(line, given);
  } else if (given === "term" && RENT.test(line.label.text)) assign(line, "rent");
  else if (given !== "weights") assign(line, "term");
}

/** Whether the user has said that this line is a term, and so its label is beyond doubt. */
export function isConfirmed({ given }: Line): boolean {
  return given === "term" || isTerm(given);
}

export function isKept({ given }: Line): boolean {
  return given === "keep" || given === "item" || given === "agent";
}

/** How sure it is that an item's line is cash: by the user's word, its label or its heading. */
export function cashFit(line: Line): "sure" | "maybe" | null {
  const { given, label, filedAs, example } = line;
  if (given === "cash") return "sure";
  if (isKept(line)) return null;
  const own = moneyIn(label.text);
  return own === "sure" || !filedAs ? own : example === "thing" && !own ? "maybe" : filedAs;
}

/** A cell's address. Off the sheet of the values it needs the sheet's name, as in "Debts!B2". */
export function addressFor(cell: Cell, main: Grid): string {
  return (cell.grid.sheet === main.sheet ? "" : `${cell.grid.sheet}!`) + addressOf(cell);
}

/** What a label or remark outside the table of values may be called, folded. */
export function aliasesOf(cell: Cell, main: Grid): string[] {
  const { text, grid, row } = cell;
  const [label] = text.split(/[:=]| is | (?=\p{Sc}|\d)/u, 1);
  const address = addressOf(cell);
  const whole = grid.sheet === main.sheet ? [address, `row ${row}`] : [grid.sheet ?? ""];
  return [text, label, `${grid.sheet}!${address}`, ...whole].filter(Boolean).map(folded);
}

/** Gives the table's lines their roles. A name that fits none must be of something beside it. */
export function markGiven(
  lines: readonly Line[],
  options: ReadOptions,
  isElsewhere: (name: string) => boolean,
): void {
  for (const order of ordersIn(options)) {
    const found = linesNamed(order.name, lines);
    for (const line of found) give(line, order);
    if (found.length > 0 || isElsewhere(order.name)) continue;
    const labels = lines.map(({ label }) => label.text).filter(Boolean);
    throw unknownName("row or column", order.name, labels, `the option "${order.option}"`);
  }
}

const MEANINGS: Partial<Record<SheetRole, string>> = {
  item: "an item",
  agent: "an agent",
  weights: "the shares",
  received: "what an agent has had already, or owes the estate",
  appraised: "only an appraisal",
  ignore: "to be left out",
  cash: "cash to be shared",
  debt: "a joint debt, which comes off the cash",
};

/** The choice of giving a role to the parts named. `detail` says what would then be read. */
export function giving(role: SheetRole, names: string[], detail = ""): Offer {
  const meaning = MEANINGS[role] ?? TERMS[role as TermName].meaning;
  return [
    `it ${role === "weights" ? "gives" : "is"} ${meaning}${detail && ` (${detail})`}`,
    { roles: Object.fromEntries(names.map((name) => [name, role])) },
  ];
}
