// How the reader stops where a file can be read in more than one way.
import { InputError } from "../model/errors.ts";
import { GROWING_OPTIONS, type ReadOptions } from "./options.ts";

/** One answer to a `Question`. */
export interface Choice {
  /** The reading, in words. */
  reading: string;
  /** What to give `parse` or `load` for it. The options already given are included. */
  options: ReadOptions;
  /** What to add to the command line for it, quoted for a shell. */
  flag: string;
}

/** A reading in words, and the options that it adds. */
export type Offer = [reading: string, options: ReadOptions];

function shellWord(text: string): string {
  if (/^[\p{L}\p{N}_.,/-]+$/u.test(text)) return text;
  // Double quotation marks also work on Windows.
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", `'\\''`)}'` : `"${text}"`;
}

/** In a flag's list, a name with a comma is quoted as it is in a CSV file. */
function listed(name: string): string {
  return /^"|,/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
}

export function flagFor(options: ReadOptions): string {
  return Object.entries(options).map(([name, value]) => {
    const text = Array.isArray(value) ? value.map(listed).join() : String(value);
    return `--${name}${text.startsWith("-") ? "=" : " "}${shellWord(text)}`;
  }).join(" ");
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
}

export function ask(doubt: string, offers: Offer[]): Question {
  const choices = offers.map(([reading, options]) => ({
    reading,
    options,
    flag: flagFor(options),
  }));
  const ways = choices.map(({ reading, flag }) => `${flag} if ${reading}`).join(", or ");
  return Object.assign(new Question(`${doubt} Add ${ways}.`), { choices });
}

/** Runs a reading, and makes each choice of its question complete with the options given. */
export function keepingOptions<T>(given: ReadOptions, read: () => T): T {
  try {
    return read();
  } catch (error) {
    for (const choice of error instanceof Question ? error.choices : []) {
      const added = choice.options;
      choice.options = { ...given, ...added };
      for (const list of GROWING_OPTIONS) {
        if (given[list] && added[list]) choice.options[list] = [...given[list], ...added[list]];
      }
    }
    throw error;
  }
}
