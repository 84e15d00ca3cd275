// Private values: each person's form and reply as plain data, and the merge of the replies into the
// case. A form may travel as a workbook or in a link, and nothing here knows which.
import { entriesOf, readEachTerm, type Stated } from "../division/read_terms.ts";
import { TERM_NAMES, TERMS, type Terms } from "../division/terms.ts";
import { InputError, quote } from "../model/errors.ts";
import { nonNegative, type Numeric } from "../model/exact.ts";
import { type Fraction, isZero } from "../model/fraction.ts";
import { folded } from "../model/names.ts";
import type { Problem } from "../model/problem.ts";
import type { Doubt } from "../model/reading.ts";
import { doubtOf } from "../sheets/doubts.ts";
import { expectNoFaults, some } from "./faults.ts";

/** What one person is sent. It is all text, and nothing in it depends on anyone's values. */
export interface Form {
  agent: string;
  /** Stands for the case as it was when the form was made. It must come back in the reply. */
  stamp: string;
  /** The case's title and date. It may be empty. */
  title: string;
  /** What to do, what is not hidden, and the terms that concern this person. */
  paragraphs: string[];
  /** Each item to value, with its appraisal and terms. */
  items: { item: string; about: string }[];
}

/** One person's values, from a form or from a plain sheet, which has no stamp. */
export interface Reply {
  /** What to call it in a message, such as its file's name in quotation marks. */
  source: string;
  agent: string;
  stamp?: string;
  /** Null is a value that was left empty. `address` is its cell, where it has one. */
  values: { item: string; value: Numeric | null; address?: string }[];
}

/** What is known before a merge: the agents with empty values in the case, and faults in the files. */
export interface Gaps {
  incomplete?: string[];
  earlier?: Doubt[];
}

/** A sheet's notes may speak of empty values that the forms have since filled. */
const EARLIER = "The next notes are about the case as it was before the forms were merged.";

export function statedIn(problem: Problem): Stated {
  const { cashItems: _, unclear: __, ...terms } = (problem.terms ?? {}) as Terms;
  return { problem, stated: readEachTerm(problem, terms) };
}

/** Nobody is asked to value cash. */
export function itemsAsked({ items, terms }: Problem): string[] {
  const cash = new Set((terms as Terms | undefined)?.cashItems);
  return items.filter((item) => !cash.has(item));
}

/**
 * A hash (FNV-1a) of the people, shares, items, appraisals, currency and terms, in any order. Forms
 * that are out carry it, so what goes into it must not change.
 */
export function stampOf(problem: Problem): string {
  const { agents, shares, reading } = problem;
  const stated = statedIn(problem);
  const facts = [
    ["currency", reading?.style.currency ?? ""],
    ...agents.map((agent, i) => ["agent", agent, shares[i]]),
    ...itemsAsked(problem).map((item) => ["item", item]),
    ...Object.entries(reading?.appraised?.values ?? {}).map((entry) => ["appraised", ...entry]),
    ...TERM_NAMES.flatMap((name) =>
      entriesOf(stated, name).map(([subject, entry]) =>
        TERMS[name].entry === "items"
          ? [name, ...[subject, entry].flat().sort()]
          : [name, subject, ...[entry].flat().sort()]
      )
    ),
  ];
  const text = facts.map((fact) => JSON.stringify(fact.map(String))).sort().join();
  const hash = new TextEncoder().encode(text).reduce(
    (hash, byte) => BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n),
    0xcbf29ce484222325n,
  );
  return `case-${hash.toString(36)}`;
}

/** Finds a name as it is written or, if only one fits, whatever its letter case and spacing. */
export function finderOf(names: readonly string[]): (text: string) => string | undefined {
  const [exact, alike] = [new Set(names), new Map<string, string | undefined>()];
  for (const name of names) alike.set(folded(name), alike.has(folded(name)) ? undefined : name);
  return (text) => exact.has(text) ? text : alike.get(folded(text));
}

/** A reply's values by item. What is wrong with it goes to `fail`. */
function valuesIn(
  problem: Problem,
  reply: Reply,
  fail: (cause: string) => void,
): Map<string, Fraction | null> {
  const [find, given] = [finderOf(problem.items), new Map<string, Fraction | null>()];
  const [unknown, twice, empty]: string[][] = [[], [], []];
  const asked = new Set(itemsAsked(problem));
  for (const { item: text, value, address } of reply.values) {
    const [item, named] = [find(text), quote(text) + (address ? ` (${address})` : "")];
    if (item === undefined) unknown.push(named);
    else if (given.has(item)) twice.push(named);
    else if (value === null && asked.has(item)) empty.push(named);
    if (item === undefined) continue;
    given.set(item, null);
    try {
      if (value !== null) given.set(item, nonNegative(value, `the value of ${named}`));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fail(`has a value that cannot be used. ${error.message}`);
    }
  }
  const absent = [...asked].filter((item) => !given.has(item)).map(quote);
  if (unknown.length > 0) fail(`lists ${some(unknown)}, which the case does not have.`);
  if (absent.length > 0) fail(`does not list ${some(absent)}.`);
  if (twice.length > 0) fail(`lists ${some(twice)} twice.`);
  if (empty.length > 0) fail(`has no value for ${some(empty)}. For "worth nothing", type 0.`);
  return given;
}

function areRanks(values: Fraction[]): boolean {
  return values.length >= 3 &&
    values.toSorted((a, b) => a.compare(b)).every((x, k) => x.equals(BigInt(k + 1)));
}

/**
 * Puts the replies' values in place of the case's. Returns them with the reading's new
 * assumptions and doubts, or throws with every fault at once.
 */
export function mergeReplies(
  problem: Problem,
  replies: readonly Reply[],
  { incomplete = [], earlier = [] }: Gaps = {},
): { values: Fraction[][]; assumed: string[]; doubts: Doubt[] } {
  const { agents, items, valuations } = problem;
  const [stamp, asked] = [stampOf(problem), new Set(itemsAsked(problem))];
  const [faults, doubts]: Doubt[][] = [[...earlier], []];
  const [replaced, filled]: string[][] = [[], []];
  const about = (label: string, cause: string): Doubt => doubtOf("form", cause, [], { label });
  for (const { source, agent } of replies.filter(({ agent }) => !agents.includes(agent))) {
    faults.push(
      about(agent, `The form in ${source} is for ${quote(agent)}, who is not in the case.`),
    );
  }
  const values = agents.map((agent, i) => {
    const own = items.map((_, g) => valuations[i].value([g]));
    const hasOwn = own.some((value, g) => asked.has(items[g]) && !isZero(value));
    const [reply, ...others] = replies.filter((reply) => reply.agent === agent);
    if (!reply) {
      const missing = `The form of ${quote(agent)} is missing`;
      if (!hasOwn || incomplete.includes(agent)) faults.push(about(agent, `${missing}.`));
      else doubts.push(about(agent, `${missing}, so the values in the case were used.`));
      return own;
    }
    if (others.length > 0) {
      const sources = some([reply, ...others].map(({ source }) => source));
      faults.push(
        about(agent, `The form of ${quote(agent)} is repeated, in ${sources}. Keep one.`),
      );
      return own;
    }
    const [form, causes] = [`The form of ${quote(agent)} in ${reply.source}`, [] as string[]];
    const given = valuesIn(problem, reply, (cause) => causes.push(cause));
    if ((reply.stamp ?? stamp) !== stamp) {
      const cause =
        "is outdated: the case's people, items or terms have changed since it was made.";
      // Values for the same items may well still hold, so they only make the result provisional.
      if (causes.length > 0) causes.unshift(`${cause} Send a new one.`);
      else doubts.push(about(agent, `${form} ${cause} Ask whether its values still hold.`));
    }
    if (causes.length > 0) faults.push(about(agent, `${form} ${causes.join(" It ")}`));
    else if (areRanks([...asked].map((item) => given.get(item)!))) {
      const cause = `${form} looks like a ranking. Ask what each item is worth to them in money.`;
      doubts.push({ ...about(agent, cause), code: "ranks" });
    }
    (hasOwn ? replaced : filled).push(agent);
    return items.map((item, g) => given.get(item) ?? own[g]);
  });
  expectNoFaults(faults);
  const note = `The forms of ${
    some(replaced.map(quote))
  } replaced the values that the case had for them.`;
  // A sheet's doubt about a person with no values is settled by that person's form.
  const { assumed = [], doubts: before = [] } = problem.reading ?? {};
  const open = before.filter(({ code, label }) => code !== "figure" || !filled.includes(label));
  return {
    values,
    assumed: [
      ...replaced.length > 0 ? [note] : [],
      ...assumed.length > 0 ? [EARLIER] : [],
      ...assumed,
    ],
    doubts: [...doubts, ...open],
  };
}
