// What the reader does where a file can be read in more than one way. It stops with a `Question`,
// or else goes on and lists a `Doubt` in the reading.
import { InputError } from "../model/errors.ts";
import type { Choice, Doubt, ReadOptions } from "../model/reading.ts";
import { type Cell, placeOf } from "./cells/grid.ts";
import { GROWING_OPTIONS, LIST_ROLES } from "./options.ts";

/** One way to read the file: its description, and the options that select it. */
export type Offer = [reading: string, options: ReadOptions];

/** What the reader gathers as it goes: assumptions as sentences, and doubts. */
export type Notes = (string | Doubt)[];

function shellWord(text: string): string {
  if (/^[\p{L}\p{N}_.,/=-]+$/u.test(text)) return text;
  // Double quotation marks also work on Windows.
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", `'\\''`)}'` : `"${text}"`;
}

/** In a flag's list, a name with a comma is quoted as it is in a CSV file. */
function listed(name: string): string {
  return /^"|,/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
}

/** Writes options as command-line flags, for a choice's `flag`. Library users see it too. */
function flagFor(options: ReadOptions): string {
  const flag = (name: string, text: string): string =>
    `--${name}${text.startsWith("-") ? "=" : " "}${shellWord(text)}`;
  return Object.entries(options).flatMap(([name, value]) =>
    name === "roles"
      ? Object.entries(value).map((entry) => flag("role", entry.join("=")))
      : flag(name, Array.isArray(value) ? value.map(listed).join() : String(value))
  ).join(" ");
}

/**
 * The `InputError` for a file that can be read in more than one way. It lists the ways.
 *
 * @example
 * ```ts
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { parse, Question } from "@fair-division/wef";
 *
 * const sheet = "item,qty,spouse,child\nchair,2,40,30";
 * const [copies] = assertThrows(() => parse(sheet), Question).choices;
 * assertEquals(copies.flag, "--quantity copies");
 * assertEquals(parse(sheet, copies.options).items, ["chair 1", "chair 2"]);
 * ```
 */
export class Question extends InputError {
  /** The readings to choose from. */
  choices: Choice[] = [];
  /** The question as data. The message is its `cause`, followed by the choices. */
  declare doubt: Doubt;
  /** This doubt, and then the others that the file is known to have. */
  declare doubts: Doubt[];
}

export function doubtOf(
  code: Doubt["code"],
  cause: string,
  offers: Offer[],
  { label = "", place = "" } = {},
): Doubt {
  const choices = offers.map(([reading, options]) => ({
    reading,
    options,
    flag: flagFor(options),
  }));
  return { code, label, place, cause, choices };
}

/** Builds a doubt about a cell. `label` defaults to the cell's text. */
export function doubtAt(
  code: Doubt["code"],
  cell: Cell,
  cause: string,
  offers: Offer[],
  label = cell.text,
): Doubt {
  const place = placeOf(cell);
  return doubtOf(code, `In ${place}: ${cause}`, offers, { label, place });
}

/** Formats a choice as the options that a program would pass to `parse` or `load`. */
export function asOptions({ options }: Choice): string {
  const entries = Object.entries(options).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  return `{ ${entries.join(", ")} }`;
}

/** The choices in words, each formatted by `spell`. */
export function waysOf({ choices }: Doubt, spell: (choice: Choice) => string): string[] {
  return choices.map((choice) => `${spell(choice)} if ${choice.reading}`);
}

/** A terminal gets a line for each choice. A program gets one line, and finds the rest in `doubts`. */
function messageFor(doubts: Doubt[], spell?: (choice: Choice) => string): string {
  const lines = doubts.map((doubt, k) => {
    const ways = k > 0 && !spell ? [] : waysOf(doubt, spell ?? asOptions);
    if (ways.length === 0) return doubt.cause;
    return `${doubt.cause} Read it with${
      spell && ways.length > 2 ? ["", ...ways].join("\n  ") : ` ${ways.join(", or ")}.`
    }`;
  });
  return lines.join(spell || doubts[0].choices.length === 0 ? "\nAlso: " : " Also: ");
}

/** Turns a doubt into an error. The error is a `Question` only if there are choices to offer. */
export function ask(
  doubt: Doubt,
  others: Doubt[] = [],
  spell?: (choice: Choice) => string,
): InputError {
  const { choices } = doubt;
  const doubts = [doubt, ...others];
  const message = messageFor(doubts, spell);
  if (choices.length === 0) return Object.assign(new InputError(message), { doubt, doubts });
  return Object.assign(new Question(message), { choices, doubt, doubts });
}

export function askAt(...doubt: Parameters<typeof doubtAt>): InputError {
  return ask(doubtAt(...doubt));
}

/** A list cannot undo a role that has been given, so such a choice is restated with `roles`. */
function overriding(added: ReadOptions, given: ReadOptions): ReadOptions {
  const lists = Object.keys(LIST_ROLES) as (keyof typeof LIST_ROLES)[];
  const taken = [...lists.flatMap((list) => given[list] ?? []), ...Object.keys(given.roles ?? {})];
  const list = lists.find((list) => added[list]?.some((name) => taken.includes(name)));
  const role = list && LIST_ROLES[list];
  if (!role || role === "term") return added;
  const names = added[list]!.map((name) => [name, role === "keep" ? "item" : role]);
  const { [list]: _, ...rest } = added;
  return { ...rest, roles: { ...added.roles, ...Object.fromEntries(names) } };
}

/** Adds the options that the user has already given to each of the doubt's choices. */
export function withGivenOptions(doubt: Doubt, given: ReadOptions): Doubt {
  const choices = doubt.choices.map((choice) => {
    const added = overriding(choice.options, given);
    const options = { ...given, ...added };
    if (given.roles) options.roles = { ...given.roles, ...added.roles };
    for (const list of GROWING_OPTIONS) {
      if (given[list] && added[list]) options[list] = [...given[list], ...added[list]];
    }
    // An option that is undefined would not survive being saved.
    return { ...choice, flag: flagFor(added), options: JSON.parse(JSON.stringify(options)) };
  });
  return { ...doubt, choices };
}
