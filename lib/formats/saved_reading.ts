// Restores from a saved file the record of how a table was read.
import { expectKeys, expectList, InputError, isRecord, oneOf, quote } from "../model/errors.ts";
import { nonNegative } from "../model/exact.ts";
import { byName } from "../model/lists.ts";
import type { Doubt, Reading, ReadOptions } from "../model/reading.ts";
import { doubtOf } from "../sheets/doubts.ts";
import { type Content, expectOptions } from "../sheets/options.ts";

function fields(given: unknown, keys: string[]): Record<string, unknown> {
  expectKeys(given, keys, `"reading"`);
  return given as Record<string, unknown>;
}

function text(given: unknown): string {
  if (typeof given === "string") return given;
  throw new InputError(`Expected text in "reading", found ${quote(given)}.`);
}

function orNull<T>(given: unknown, read: (given: unknown) => T): T | null {
  return given === null ? null : read(given);
}

function savedDoubt(given: unknown): Doubt {
  const keys = ["code", "label", "place", "cause", "choices", "term", "name"];
  const { choices, ...texts } = fields(given, keys);
  for (const key of ["code", "label", "place", "cause", ...Object.keys(texts)]) text(texts[key]);
  const read = expectList(choices, `"choices"`).map((entry) => {
    const { reading, options, flag } = fields(entry, ["reading", "options", "flag"]);
    expectOptions(options as ReadOptions);
    return { reading: text(reading), options, flag: text(flag) };
  });
  return { ...texts, choices: read } as Doubt;
}

/** Format version 2 has no `doubts`. It stores a term's doubt as an assumption with this prefix. */
const VERSION_2_DOUBT = "For divide, a term is in doubt. ";

function savedNotes(saved: Record<string, unknown>): Pick<Reading, "assumed" | "doubts"> {
  const notes = expectList(saved.assumed, `"assumed"`).map(text);
  const old = notes.filter((note) => note.startsWith(VERSION_2_DOUBT));
  return {
    assumed: notes.filter((note) => !old.includes(note)),
    doubts: [
      ...expectList(saved.doubts ?? [], `"doubts"`).map(savedDoubt),
      ...old.map((note) => ({
        ...doubtOf("term", note.slice(VERSION_2_DOUBT.length), []),
        term: "unclear",
      })),
    ],
  };
}

export function savedReading(given: unknown): NonNullable<Content["reading"]> {
  const keys = ["sheet", "rows", "weightsFrom", "leftOut", "assumed", "appraised", "style"];
  // The shares and the number of items are worked out again, in case the file was edited.
  const saved = fields(given, [...keys, "title", "date", "doubts", "terms", "shares", "items"]);
  const style = fields(saved.style, ["decimal", "group", "currency", "currencyFirst"]);
  return {
    ...saved.title !== undefined && { title: text(saved.title) },
    ...saved.date !== undefined && { date: text(saved.date) },
    sheet: orNull(saved.sheet, text),
    rows: oneOf("kind of row", saved.rows, ["agents", "items", "values"] as const),
    weightsFrom: orNull(saved.weightsFrom, text),
    leftOut: expectList(saved.leftOut, `"leftOut"`).map((entry) => {
      const { label, place, reason } = fields(entry, ["label", "place", "reason"]);
      return { label: text(label), place: text(place), reason: text(reason) };
    }),
    ...savedNotes(saved),
    appraised: orNull(saved.appraised, (entry) => {
      const { label, values } = fields(entry, ["label", "values"]);
      if (!isRecord(values)) throw new InputError(`Expected the appraised values by item.`);
      const amounts = Object.values(values).map((x) => nonNegative(x, "an appraised value"));
      return { label: text(label), values: byName(Object.keys(values), amounts) };
    }),
    ...saved.terms !== undefined && {
      terms: expectList(saved.terms, `"terms" in "reading"`).map((entry) => {
        const { label, place, meaning } = fields(entry, ["label", "place", "meaning"]);
        return { label: text(label), place: text(place), meaning: text(meaning) };
      }),
    },
    style: {
      decimal: oneOf("decimal mark", style.decimal, ["point", "comma"] as const),
      group: orNull(style.group, text),
      currency: orNull(style.currency, text),
      currencyFirst: style.currencyFirst === true,
    },
  };
}
