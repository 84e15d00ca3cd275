// The reading of a table, as a saved file holds it.
import { expectKeys, expectList, InputError, isRecord, oneOf, quote } from "../model/errors.ts";
import { nonNegative } from "../model/exact.ts";
import { byName } from "../model/lists.ts";
import type { Content } from "../sheets/options.ts";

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

export function savedReading(given: unknown): NonNullable<Content["reading"]> {
  const keys = ["sheet", "rows", "weightsFrom", "leftOut", "assumed", "appraised", "style"];
  // The shares and the number of items are worked out again, in case the file was edited.
  const saved = fields(given, [...keys, "terms", "shares", "items"]);
  const style = fields(saved.style, ["decimal", "group", "currency", "currencyFirst"]);
  return {
    sheet: orNull(saved.sheet, text),
    rows: oneOf("kind of row", saved.rows, ["agents", "items", "values"] as const),
    weightsFrom: orNull(saved.weightsFrom, text),
    leftOut: expectList(saved.leftOut, `"leftOut"`).map((entry) => {
      const { label, place, reason } = fields(entry, ["label", "place", "reason"]);
      return { label: text(label), place: text(place), reason: text(reason) };
    }),
    assumed: expectList(saved.assumed, `"assumed"`).map(text),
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
