// Converts between terms by name, as users give them, and checked terms by position.
import {
  expectKeys,
  expectList,
  expectWhole,
  InputError,
  isRecord,
  quote,
} from "../model/errors.ts";
import { exact, positive, readAmount } from "../model/exact.ts";
import { type Fraction, isZero, ZERO } from "../model/fraction.ts";
import { LIMITS } from "../model/limits.ts";
import { byName, pick } from "../model/lists.ts";
import { aligned, positionOf } from "../model/names.ts";
import type { Problem } from "../model/problem.ts";
import { type Estate, estateFrom } from "./estate.ts";
import {
  type CheckedTerms,
  type EntryKind,
  RESTRICTION_NAMES,
  type Term,
  TERM_NAMES,
  type TermName,
  TERMS,
  type Terms,
} from "./terms.ts";

/** One checked entry of a term. */
export type Entry = Fraction | number | readonly number[];

interface Conversion {
  /** Returns null for an empty entry. */
  read(given: unknown, place: string, problem: Problem): Entry | null;
  /** Converts positions back to names. Omitted for entries that contain no names. */
  name?(entry: never, problem: Problem): string | string[];
}

const CONVERSIONS: Record<EntryKind, Conversion> = {
  "amount": { read: readAmount },
  "signed amount": { read: (given, place) => exact(given, place, LIMITS.amountDigits) },
  "positive amount": { read: positive },
  "count": {
    // A saved file, a flag or a sheet may give it as text or as a Fraction.
    read: (given, place) =>
      expectWhole(/^\d+$/.test(String(given)) ? Number(given) : given, place, 0),
  },
  "items": {
    read: (names, place, { items }) =>
      (names as string[]).map((x) => positionOf("item", x, items, place)),
    name: (positions: number[], { items }) => pick(items, positions),
  },
  "agent": {
    read: (name, place, { agents }) => positionOf("agent", name, agents, place),
    name: (i: number, { agents }) => agents[i],
  },
  "agents": {
    read(given, place, { agents }) {
      const names = new Set(typeof given === "string" ? [given] : expectList(given, place));
      return names.size > 0 ? [...names].map((x) => positionOf("agent", x, agents, place)) : null;
    },
    name: (positions: number[], { agents }) => pick(agents, positions),
  },
};

/** The names that index the term's entries: the agents or the items. */
export function subjectsOf({ per }: Term, { agents, items }: Problem): readonly string[] {
  return per === "agent" ? agents : items;
}

/** Merges overlapping sets, and stores each at its first item as a list of the other items. */
function readSets(problem: Problem, given: unknown, place: string): (number[] | null)[] {
  const setOf = problem.items.map((_, g) => [g]);
  for (const names of expectList(given ?? [], place)) {
    const listed = expectList(names, `each set of items in ${place}`);
    const positions = CONVERSIONS.items.read(listed, place, problem) as number[];
    const set = [...new Set(positions.flatMap((g) => setOf[g]))].sort((g, h) => g - h);
    for (const g of set) setOf[g] = set;
  }
  return setOf.map(([first, ...others], g) => first === g && others.length > 0 ? others : null);
}

function readTerm(problem: Problem, name: TermName, given: unknown): unknown {
  const term = TERMS[name];
  if (term.entry === "items") return readSets(problem, given, `"${name}"`);
  const none = term.defaultsToZero ? ZERO : null;
  const read = (entry: unknown, place: string): Entry | null =>
    entry === null || term.mayBeForAll && (entry === undefined || entry === Infinity)
      ? none
      : CONVERSIONS[term.entry].read(entry, place, problem);
  if (!term.per) return given === undefined ? none : read(given, `"${name}"`);
  const subjects = subjectsOf(term, problem);
  if (given === undefined || term.mayBeForAll && !Array.isArray(given) && !isRecord(given)) {
    return new Array(subjects.length).fill(read(given ?? null, `"${name}"`));
  }
  // A plain list of names is ambiguous: it could list the items or their owners.
  if (CONVERSIONS[term.entry].name && !isRecord(given)) {
    throw new InputError(`Expected an object by ${term.per} as "${name}", found ${quote(given)}.`);
  }
  return Array.from(
    aligned(term.per, given, subjects, `"${name}"`, null),
    (entry, k) => entry === null ? none : read(entry, `"${name}" for ${quote(subjects[k])}`),
  );
}

/** Checks each term alone. They may still contradict each other. */
export function readEachTerm(problem: Problem, given: unknown): CheckedTerms {
  expectKeys(given, TERM_NAMES, "the terms");
  const terms = TERM_NAMES.map((name) => readTerm(problem, name, (given as Terms)[name]));
  return byName(TERM_NAMES, terms) as unknown as CheckedTerms;
}

function expectConsistent(
  { problem, cash, stated: { assign, forbid, prices, unit, rent } }: Estate,
): void {
  forbid.forEach((barred, g) => {
    if (!barred) return;
    const item = quote(problem.items[g]);
    if (barred.includes(assign[g]!)) {
      const agent = quote(problem.agents[assign[g]!]);
      throw new InputError(`The terms both assign ${item} to ${agent} and forbid it. Remove one.`);
    }
    if (barred.length === problem.agents.length && !prices[g]) {
      throw new InputError(
        `The terms forbid ${item} to every agent, and it has no price. Allow it to someone, or give it a price so that it can be sold.`,
      );
    }
  });
  if (unit && prices.every((price) => !price) && cash.div(unit).d !== 1n) {
    throw new InputError(
      `The ${
        rent ? "cash less the rent" : "cash"
      }, ${cash}, is not a whole multiple of the unit, ${unit}, so no payments in that unit add up to it. Use a smaller unit, or round the amount.`,
    );
  }
}

export function readTerms(problem: Problem, given: unknown): Estate {
  const estate = estateFrom(problem, readEachTerm(problem, given));
  expectConsistent(estate);
  return estate;
}

/** Terms with the problem that they are about. */
export type Stated = Pick<Estate, "problem" | "stated">;

/** An entry with names in place of positions. */
export type NamedEntry = Fraction | number | string | string[];

/** The term's non-empty entries, each with its agent or item, or "" if the term has only one. */
export function entriesOf(
  { problem, stated }: Stated,
  name: TermName,
): [subject: string, entry: NamedEntry][] {
  const term = TERMS[name];
  const subjects = term.per ? subjectsOf(term, problem) : [""];
  const entries = (term.per ? stated[name] : [stated[name]]) as (Entry | null)[];
  return entries.flatMap((entry, k): [string, NamedEntry][] =>
    entry === null || term.defaultsToZero && isZero(entry as Fraction) ? [] : [[
      subjects[k],
      CONVERSIONS[term.entry].name?.(entry as never, problem) ?? entry as Fraction,
    ]]
  );
}

/** Returns the non-empty terms by name, with exact numbers. */
export function nameTerms(estate: Stated, names = TERM_NAMES): Terms {
  return Object.fromEntries(names.flatMap((name): [string, unknown][] => {
    const entries = entriesOf(estate, name);
    if (entries.length === 0) return [];
    if (TERMS[name].entry === "items") return [[name, entries.map((set) => set.flat())]];
    return [[name, TERMS[name].per ? Object.fromEntries(entries) : entries[0][1]]];
  }));
}

/** The restrictions among the options, as an estate with no other terms. Null if there are none. */
export function restrictedEstate(problem: Problem, options: Terms): Estate | null {
  const given = RESTRICTION_NAMES.filter((name) => options[name] !== undefined);
  if (given.length === 0) return null;
  const stated = readEachTerm(problem, byName(given, given.map((name) => options[name])));
  return Object.keys(nameTerms({ problem, stated })).length > 0
    ? estateFrom(problem, stated)
    : null;
}
