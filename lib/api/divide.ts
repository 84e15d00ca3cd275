import { approximately } from "../display/numbers.ts";
import type { Estate } from "../division/estate.ts";
import { findDivision } from "../division/findings.ts";
import { OWN_KEYS, ownTerms, withoutCashItems, withTermsSettled } from "../division/own_terms.ts";
import { readTerms } from "../division/read_terms.ts";
import { TERM_NAMES, TERMS, type Terms, type Unclear } from "../division/terms.ts";
import { CLEARING } from "../formats/workbook/layout.ts";
import { withProgress } from "../host/progress_line.ts";
import { Clock, type Interruptible } from "../model/clock.ts";
import { expectKeys, InputError, quote } from "../model/errors.ts";
import { exact } from "../model/exact.ts";
import type { Fraction } from "../model/fraction.ts";
import { withListNote } from "../model/input_notes.ts";
import { LIMITS } from "../model/limits.ts";
import { type Problem, withNotes } from "../model/problem.ts";
import { traceableDivision } from "../results/current_division.ts";
import type { Division, NoDivision } from "../results/division.ts";
import { ask, doubtOf } from "../sheets/doubts.ts";
import { moneyIn } from "../sheets/labels.ts";
import { instance, type InstanceOrResult, problemOf } from "./instance.ts";
import { present } from "./present.ts";
import { DEFAULT_SECONDS } from "./solve.ts";

/** How far `divide` has come. */
export interface DivideProgress {
  /** The seconds since the search began. */
  seconds: number;
  /** The welfare of the best division so far. */
  best: Fraction | null;
  /** An upper bound on the welfare of any affordable division. */
  upperBound: Fraction | null;
}

/** The terms of `divide`, and how long it may search: 10 s by default. */
export interface DivideOptions extends Terms, Interruptible {
  /** Called about twenty times a second, in place of the progress line. */
  onProgress?: (progress: DivideProgress) => void;
}

const OWNERS_UNUSED =
  `The owners that the sheet names played no part. To make them binding, label them "Must go to".`;

/** Notes where the given terms override the sheet's, and where an item's name suggests cash. */
function termNotes({ items, reading }: Problem, own: Terms, terms: Terms): string[] {
  const differs = (key: string): boolean =>
    key in own && JSON.stringify(Reflect.get(own, key)) !== JSON.stringify(Reflect.get(terms, key));
  const isFromSheet = reading?.terms || own.cashItems;
  const [was, is] = [own, terms].map(({ cash = 0 }) =>
    approximately(exact(cash, "cash", LIMITS.amountDigits))
  );
  return [
    ...isFromSheet && differs("cash")
      ? [
        `The cash that was given, ${is}, replaces the sheet's${
          own.unclear?.some(({ term }) => term === "cash") ? "" : ` ${was}`
        }, and is not added to it.`,
      ]
      : [],
    ...TERM_NAMES.filter((name) => TERMS[name].per && reading?.terms && differs(name)).map((name) =>
      `The terms that were given changed the sheet's entries under "${TERMS[name].title}".`
    ),
    ...items.filter((item) => moneyIn(item) === "sure").slice(0, 5).map((item) =>
      `${
        quote(item)
      } is treated as an item, which goes whole to one person, and is not part of the cash.`
    ),
  ];
}

/** Throws if a term is in doubt. The error also lists the other open doubts. */
export function expectClear(
  { reading }: Pick<Problem, "reading">,
  unclear: readonly Unclear[],
): void {
  if (unclear.length === 0) return;
  const all = reading?.doubts ?? [];
  const [first, ...rest] = unclear.map(({ term, cause }) =>
    all.find((doubt) => doubt.term === term && doubt.cause === cause) ?? doubtOf("term", cause, [])
  );
  const error = ask(first, [...rest, ...all.filter(({ term }) => !term)]);
  // In a case workbook, a doubt's cause names a place in the file that it was saved from.
  if (reading?.assumed.includes(CLEARING)) error.message += `\n${CLEARING}`;
  throw error;
}

/** Builds the estate. Each term in `options` replaces the one that came with the instance. */
export function estateOf(
  input: InstanceOrResult,
  options: Terms,
  others: readonly string[],
): Estate {
  expectKeys(options, [...OWN_KEYS, ...others], "the terms");
  const given: Terms = Object.fromEntries(
    Object.entries(options).filter(([key, term]) => OWN_KEYS.includes(key) && term !== undefined),
  );
  const checked = instance(input);
  if (checked.reading?.terms && !checked.terms) {
    throw new InputError(
      "This instance was saved without the terms of its sheet. Divide the original sheet instead.",
    );
  }
  if (given.cashItems && given.cash === undefined) {
    throw new InputError(`"cashItems" names the items that "cash" stands for. Give "cash" too.`);
  }
  const own = checked.terms ?? {};
  const merged = { ...own, unclear: own.unclear?.filter(({ term }) => !(term in given)), ...given };
  const whole = TERM_NAMES.filter((name) => TERMS[name].per === "agent")
    .reduce(
      (problem, name) => withListNote(problem, `"${name}"`, merged[name]),
      problemOf(checked),
    );
  const terms = ownTerms(whole, merged);
  expectClear(whole, terms.unclear ?? []);
  const problem = withTermsSettled(withoutCashItems(whole, terms));
  const unused = checked.allocation && checked.reading ? [OWNERS_UNUSED] : [];
  const { cashItems: _, ...rest } = terms;
  return readTerms(withNotes(problem, [...termNotes(problem, own, terms), ...unused]), rest);
}

/**
 * The most valuable envy-free division that the agents can afford with no outside money, and the
 * payments that do best for the worst off. Where there is none, the result says what would help.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { divide } from "@fair-division/wef";
 *
 * const estate = { values: { elder: { house: 300 }, younger: { house: 260 } } };
 * const kept = await divide(estate, { cash: 40 });
 * assertEquals(JSON.stringify(kept.payments), '{"elder":"-130","younger":"170"}');
 *
 * const sale = await divide(estate, { cash: 40, canPay: 50, prices: { house: 250 } });
 * assertEquals(sale.sold, ["house"]);
 * ```
 */
export async function divide(
  instance: InstanceOrResult,
  terms: DivideOptions = {},
): Promise<Division | NoDivision> {
  const estate = estateOf(instance, terms, ["timeLimit", "signal", "onProgress"]);
  const clock = new Clock(terms, DEFAULT_SECONDS);
  const shown = (x: Fraction | null): string => x ? approximately(x) : "none";
  const findings = await withProgress(
    terms.onProgress,
    ({ best, upperBound }) => `best so far ${shown(best)}, upper bound ${shown(upperBound)}`,
    (onProgress) =>
      findDivision(
        estate,
        clock,
        (best, upperBound) => onProgress({ seconds: clock.seconds, best, upperBound }),
      ),
  );
  return present(traceableDivision(findings));
}
