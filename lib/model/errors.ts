/**
 * Thrown for any input that cannot be used. The message names the place and the fix.
 *
 * @example
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { InputError, instance } from "@fair-division/wef";
 *
 * assertThrows(() => instance({ weights: [1, 0], values: [[1], [1]] }), InputError, "agent 2");
 * ```
 */
export class InputError extends Error {
  /** Always "InputError". */
  override name = "InputError";
}

/** What the user gave, short enough for a message. */
export function quote(given: unknown): string {
  if (typeof given === "string") {
    return JSON.stringify(given.length > 60 ? `${given.slice(0, 60)}…` : given);
  }
  if (Array.isArray(given)) return "a list";
  if (typeof given === "function") return "a function";
  if (given instanceof Promise) return "a promise (is an await missing?)";
  if (given instanceof Map) return "a Map (convert it with Object.fromEntries)";
  return typeof given === "object" && given !== null ? "an object" : String(given);
}

export function isRecord(given: unknown): given is Record<string, unknown> {
  if (typeof given !== "object" || given === null) return false;
  const prototype = Object.getPrototypeOf(given);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The error for a name that is not among `known`. */
export function unknownName(
  what: string,
  given: unknown,
  known: readonly string[],
  place?: string,
): InputError {
  const shown = known.slice(0, 12).map(quote).join(", ") + (known.length > 12 ? ", …" : "");
  return new InputError(
    `Unknown ${what} ${quote(given)}${place ? ` in ${place}` : ""}. ` +
      (known.length ? `Use one of ${shown}.` : `There is no ${what} to choose from.`),
  );
}

export function oneOf<T extends string>(what: string, given: unknown, known: readonly T[]): T {
  if (!known.includes(given as T)) throw unknownName(what, given, known);
  return given as T;
}

/** Throws unless given an object with only `known` keys, so that no misspelling is ignored. */
export function expectKeys(given: unknown, known: readonly string[], place: string): void {
  if (!isRecord(given)) {
    throw new InputError(`Expected an object as ${place}, found ${quote(given)}.`);
  }
  for (const key of Object.keys(given)) {
    if (!known.includes(key)) throw unknownName("key", key, known, place);
  }
}

export function expectList(given: unknown, place: string): unknown[] {
  if (!Array.isArray(given)) {
    throw new InputError(`Expected a list as ${place}, found ${quote(given)}.`);
  }
  return Array.from(given);
}

export function expectWhole(given: unknown, place: string, least: number, most = Infinity): number {
  if (typeof given === "number" && Number.isSafeInteger(given) && given >= least && given <= most) {
    return given;
  }
  const wanted = most === Infinity ? `${least} or more` : `from ${least} to ${most}`;
  throw new InputError(`Expected a whole number, ${wanted}, as ${place}, found ${quote(given)}.`);
}

export function expectAtMost(count: number, limit: number, what: string): void {
  if (count <= limit) return;
  const shown = count < 1e15 ? count.toLocaleString("en-US") : "over 10^15";
  throw new InputError(
    `Too many ${what}: ${shown}. The limit is ${limit.toLocaleString("en-US")}.`,
  );
}
