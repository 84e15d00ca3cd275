import { expectList, InputError, isRecord, quote, unknownName } from "./errors.ts";
import { cached } from "./lists.ts";

const positionsOf = cached((names: readonly string[]) =>
  new Map(names.map((name, k) => [name, k]))
);

/** The position of an agent or item. */
export function positionOf(
  noun: "agent" | "item",
  name: unknown,
  names: readonly string[],
  place: string,
): number {
  const position = positionsOf(names).get(name as string);
  if (position === undefined) throw unknownName(noun, name, names, place);
  return position;
}

/** A list of distinct, non-empty names. */
export function expectNames(given: unknown, place: string): string[] {
  const seen = new Set<string>();
  for (const name of expectList(given, place)) {
    if (typeof name !== "string" || name.trim() === "") {
      throw new InputError(`Found ${quote(name)} in ${place}. A name must be text, and not empty.`);
    }
    if (seen.has(name)) {
      throw new InputError(
        `The name ${quote(name)} appears twice in ${place}. Rename or remove one.`,
      );
    }
    seen.add(name);
  }
  return [...seen];
}

/** A list, or an object by name, as a list in the order of `names`. Gaps are `missing`. */
export function aligned(
  noun: "agent" | "item",
  given: unknown,
  names: readonly string[],
  place: string,
  missing?: unknown,
): readonly unknown[] {
  if (Array.isArray(given)) {
    if (given.length === names.length) return given;
    throw new InputError(
      `Expected one entry for each ${noun} in ${place}: ${names.length} in all, found ${given.length}.`,
    );
  }
  if (!isRecord(given)) {
    throw new InputError(
      `Expected a list, or an object by ${noun}, as ${place}, found ${quote(given)}.`,
    );
  }
  for (const name of Object.keys(given)) positionOf(noun, name, names, place);
  return names.map((name) => {
    if (Object.hasOwn(given, name)) return given[name];
    if (missing !== undefined) return missing;
    throw new InputError(`The ${noun} ${quote(name)} is missing from ${place}. Add an entry.`);
  });
}

/** Normalises a name, ignoring case, spacing and a final full stop. */
export function folded(name: string): string {
  return (/[^ -~]/.test(name) ? name.normalize("NFKC") : name).toLowerCase().replace(/\s|\.$/g, "");
}

/** A spreadsheet's name for a column: A for 1, and AA for 27. */
export function columnLetters(column: number): string {
  return column === 0
    ? ""
    : columnLetters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + (column - 1) % 26);
}
