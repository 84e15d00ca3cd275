// Writes a division as JSON or CSV, and restores one from the JSON.
import { type Estate, restrictedItems } from "../division/estate.ts";
import type { Findings } from "../division/findings.ts";
import { isAffordable, lotsOf, ownValuesIn } from "../division/plan.ts";
import { readEachTerm } from "../division/read_terms.ts";
import { Search } from "../division/search/search.ts";
import type { CheckedTerms } from "../division/terms.ts";
import { expectKeys, expectList, InputError, oneOf, quote } from "../model/errors.ts";
import { exact } from "../model/exact.ts";
import { Fraction, isZero, sum, toDecimal } from "../model/fraction.ts";
import { LIMITS } from "../model/limits.ts";
import { pick } from "../model/lists.ts";
import { aligned, positionOf } from "../model/names.ts";
import { type CurrentDivision, readPlan, traceableDivision } from "../results/current_division.ts";
import type { Division, NoDivision } from "../results/division.ts";
import { csv } from "./csv.ts";
import { savedJson } from "./saved_json.ts";

const KEYS = {
  "division": ["status", "allocation", "sold", "payments", "upperBound"],
  "no-division": [
    "status",
    "shortfall",
    "shortfallProved",
    "closest",
    "obstacle",
    "conflict",
    "upperBound",
  ],
};

/** Refuses a division with edited figures: saving would either lose the edit or vouch for it. */
function expectUnedited({ edited }: CurrentDivision): void {
  if (edited !== "figures") return;
  throw new InputError(
    "Some figures of this division have been edited, and no longer follow from its terms. Call divide with the new terms, and save that.",
  );
}

export function divisionJson(current: CurrentDivision): string {
  expectUnedited(current);
  const { estate, result } = current;
  const division = Object.fromEntries(
    KEYS[result.kind].map((key) => [key, Reflect.get(result, key)]),
  );
  return savedJson(estate.problem, { terms: result.terms, division, notes: result.notes });
}

/**
 * Returns undefined if there is no division. If a payment has a non-terminating decimal, the
 * payments are also given as fractions.
 */
export function divisionCsv(current: CurrentDivision): string | undefined {
  const { estate: { problem, stated: { received, owed, debtOn } }, plan, result } = current;
  if (result.kind !== "division") return undefined;
  expectUnedited(current);
  const payments = problem.agents.map((agent) => result.payments[agent]);
  const isEndless = payments.some((amount) => toDecimal(amount) === null);
  const parts = (x: Fraction): Fraction[] => isEndless ? [x.mul(x.d), new Fraction(x.d)] : [];
  const own = ownValuesIn(plan!.views);
  const head = ["agent", "weight", "items", "value", "received", "payment"];
  if (isEndless) head.push("payment numerator", "payment denominator");
  // These columns are there only where their terms are in use.
  const debts = lotsOf(current.estate, plan!.owners).map((lot) => sum(pick(debtOn, lot)));
  const extras = Object.entries({ "debt taken off the value": debts, "owed": owed })
    .filter(([, amounts]) => !amounts.every(isZero));
  const extrasOf = (i: number): (Fraction | null)[] =>
    extras.map(([, amounts]) => amounts[i] ?? null);
  const sale = ["(sold)", null, result.sold.join(", "), plan!.proceeds];
  return csv([
    [...head, ...extras.map(([name]) => name)],
    ...problem.agents.map((agent, i) => [
      agent,
      problem.weights[i],
      result.allocation[agent].join(", "),
      own[i],
      received[i],
      payments[i],
      ...parts(payments[i]),
      ...extrasOf(i),
    ]),
    ...(result.sold.length > 0
      ? [[...head.map((_, c) => sale[c] ?? null), ...extrasOf(payments.length)]]
      : []),
  ]);
}

function readFindings(estate: Estate, saved: Record<string, unknown>): Findings {
  const status = oneOf("status", Object(saved).status, [
    "optimal",
    "best-found",
    "none-exists",
    "none-found",
  ]);
  const hasPlan = !status.startsWith("none");
  expectKeys(saved, KEYS[hasPlan ? "division" : "no-division"], `"division"`);
  const { closest, conflict } = saved as Partial<NoDivision>;
  const termsIn = (named: unknown): CheckedTerms => readEachTerm(estate.problem, named);
  return {
    estate,
    plan: hasPlan ? readPlan(estate, saved.allocation, saved.sold) : null,
    proved: status === "optimal" || status === "none-exists",
    upperBound: saved.upperBound === null
      ? null
      : exact(saved.upperBound, `"upperBound"`, LIMITS.amountDigits),
    closest: closest ? readPlan(estate, closest.allocation, closest.sold) : null,
    closestProved: saved.shortfallProved === true,
    obstacle: expectList(saved.obstacle ?? [], `"obstacle"`)
      .map((item) => positionOf("item", item, estate.problem.items, `"obstacle"`)),
    conflict: conflict
      ? { among: termsIn(conflict.among), toLift: termsIn(conflict.toLift) }
      : null,
  };
}

/** Checks the saved claims as far as is possible without a search. */
function isCredible({ estate, plan, proved, upperBound, closest, obstacle }: Findings): boolean {
  const obvious = new Search(estate, "any").value.best;
  if (plan) {
    return isAffordable(estate, plan) && (!proved || !!upperBound?.equals(plan.welfare)) &&
      [plan, obvious].every((known) => !known || !upperBound?.lt(known.welfare));
  }
  return !obvious && !(closest && isAffordable(estate, closest)) &&
    obstacle.every((g) => restrictedItems(estate.stated).includes(g));
}

/** Works the division out again, and refuses a file whose amounts no longer follow from its values and terms. */
export function restoreDivision(estate: Estate, given: unknown): Division | NoDivision {
  const saved = given as Record<string, unknown>;
  const { agents } = estate.problem;
  const findings = readFindings(estate, saved);
  const result = isCredible(findings) && traceableDivision(findings);
  const agrees = (amount: Fraction, text: unknown, place: string): boolean =>
    amount.equals(exact(text, place, LIMITS.amountDigits));
  const isIntact = result &&
    (result.kind === "division"
      ? aligned("agent", saved.payments, agents, `"payments"`).every((text, i) =>
        agrees(result.payments[agents[i]], text, `the payment of ${quote(agents[i])}`)
      )
      : result.shortfall
      ? agrees(result.shortfall, saved.shortfall, `"shortfall"`)
      : saved.shortfall === null);
  if (isIntact) return result;
  throw new InputError(
    "The saved division does not follow from the values and terms in the file. Load it as an instance, and divide it again.",
  );
}
