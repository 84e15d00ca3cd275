// From terms by name, as users give them, to checked terms by position, and back.
import { expectKeys, expectList, InputError, isRecord, quote } from "../model/errors.ts";
import { exact, positive, readAmount } from "../model/exact.ts";
import { type Fraction, isZero, ZERO } from "../model/fraction.ts";
import { LIMITS } from "../model/limits.ts";
import { byName, pick } from "../model/lists.ts";
import { aligned, positionOf } from "../model/names.ts";
import type { Problem } from "../model/problem.ts";
import type { Estate } from "./estate.ts";
import {
  type EntryKind,
  type Term,
  TERM_NAMES,
  type TermName,
  TERMS,
  type Terms,
} from "./terms.ts";

/** One checked entry of a term. */
export type Entry = Fraction | number | readonly number[];

interface Conversion {
  /** Null for an entry that says nothing. */
  read(given: unknown, place: string, problem: Problem): Entry | null;
  /** Left out where the entry has no names in it. */
  name?(entry: never, problem: Problem): string | string[];
}

const CONVERSIONS: Record<EntryKind, Conversion> = {
  "amount": { read: readAmount },
  "signed amount": { read: (given, place) => exact(given, place, LIMITS.amountDigits) },
  "positive amount": { read: positive },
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

/** The agents or the items for which the term has an entry each. */
export function subjectsOf({ per }: Term, { agents, items }: Problem): readonly string[] {
  return per === "agent" ? agents : items;
}

function readTerm(problem: Problem, name: TermName, given: unknown): unknown {
  const term = TERMS[name];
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
  // A list of names could be meant as the items, or as their owners.
  if (CONVERSIONS[term.entry].name && !isRecord(given)) {
    throw new InputError(`Expected an object by ${term.per} as "${name}", found ${quote(given)}.`);
  }
  return Array.from(
    aligned(term.per, given, subjects, `"${name}"`, null),
    (entry, k) => entry === null ? none : read(entry, `"${name}" for ${quote(subjects[k])}`),
  );
}

/** Checks each term alone. They may still contradict each other. */
export function readEachTerm(problem: Problem, given: unknown): Estate {
  expectKeys(given, TERM_NAMES, "the terms");
  const terms = TERM_NAMES.map((name) => readTerm(problem, name, (given as Terms)[name]));
  return { problem, ...byName(TERM_NAMES, terms) } as Estate;
}

function expectConsistent({ problem, assign, forbid, prices, cash, unit }: Estate): void {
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
      `The cash, ${cash}, is not a whole multiple of the unit, ${unit}, so no payments in that unit add up to it. Use a smaller unit, or round the amount.`,
    );
  }
}

export function readTerms(problem: Problem, given: unknown): Estate {
  const estate = readEachTerm(problem, given);
  expectConsistent(estate);
  return estate;
}

/** An entry with names in place of positions. */
export type NamedEntry = Fraction | number | string | string[];

/** The entries that say something, each with its agent or item. A single entry has the name "". */
export function entriesOf(estate: Estate, name: TermName): [subject: string, entry: NamedEntry][] {
  const { problem } = estate;
  const term = TERMS[name];
  const subjects = term.per ? subjectsOf(term, problem) : [""];
  const entries = (term.per ? estate[name] : [estate[name]]) as (Entry | null)[];
  return entries.flatMap((entry, k): [string, NamedEntry][] =>
    entry === null || term.defaultsToZero && isZero(entry as Fraction) ? [] : [[
      subjects[k],
      CONVERSIONS[term.entry].name?.(entry as never, problem) ?? entry as Fraction,
    ]]
  );
}

/** The terms by name, with exact numbers, and without those that say nothing. */
export function nameTerms(estate: Estate): Terms {
  return Object.fromEntries(TERM_NAMES.flatMap((name) => {
    const entries = entriesOf(estate, name);
    if (entries.length === 0) return [];
    return [[name, TERMS[name].per ? Object.fromEntries(entries) : entries[0][1]]];
  }));
}
