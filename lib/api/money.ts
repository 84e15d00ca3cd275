import { BRIEF, chain } from "../display/document.ts";
import type { AllocationOrResult } from "../model/allocation.ts";
import { expectKeys, InputError } from "../model/errors.ts";
import { type Numeric, positive, readAmount } from "../model/exact.ts";
import type { Check } from "../results/check.ts";
import { type AllocationResult, traceable } from "../results/current.ts";
import { type Outcome, spendOutcome } from "../results/outcome.ts";
import { leastOf } from "../results/pricing.ts";
import { type Settlement, settlementOf } from "../results/settlement.ts";
import type { InstanceOrResult } from "./instance.ts";
import { present } from "./present.ts";
import { expectNoDivision, readCurrent, readSubject, splitArguments } from "./subject.ts";

/**
 * Hands out exactly `budget` so that nobody who is paid is envied (Theorem 14).
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { paper, spend } from "@fair-division/wef";
 *
 * const { subsidies } = spend(paper.example1(), { spouse: ["house", "car"] }, 100);
 * assertEquals(JSON.stringify(subsidies), '{"spouse":"0","child 1":"50","child 2":"50"}');
 * ```
 */
export function spend(result: Outcome<string> | Check | Settlement, budget: Numeric): Outcome;
/** The same, for an allocation of your own. */
export function spend(
  instance: InstanceOrResult,
  allocation: AllocationOrResult,
  budget: Numeric,
): Outcome;
export function spend(...args: unknown[]): Outcome {
  const [first, allocation, budget] = splitArguments(args);
  expectNoDivision(first, allocation, `To hand out more money, divide again with more "cash".`);
  const { views } = readSubject(first, allocation);
  const money = readAmount(budget, "the budget");
  return present(traceable({ views }, () => spendOutcome(views, money)));
}

/** `vcg` and `spend` set amounts of their own, which a settlement would silently replace. */
export function paysLeastSubsidies(result: AllocationResult): boolean {
  return result.kind !== "outcome" || (result.method !== "vcg" && result.method !== "spend");
}

/**
 * Turns least subsidies into amounts that people can pay: from outside, or as transfers among the
 * agents that sum to zero. With `unit`, every amount is a whole multiple of it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { check, paper, settle } from "@fair-division/wef";
 *
 * const allToSpouse = check(paper.example1(), { spouse: ["house", "car"] });
 * assertEquals(String(settle(allToSpouse, { unit: 0.01 }).transfers.spouse), "-65");
 * ```
 */
export function settle(result: Outcome<string> | Check, options?: { unit?: Numeric }): Settlement;
/** The same, for an allocation of your own. */
export function settle(
  instance: InstanceOrResult,
  allocation: AllocationOrResult,
  options?: { unit?: Numeric },
): Settlement;
export function settle(...args: unknown[]): Settlement {
  const [first, allocation, options = {}] = splitArguments(args);
  expectNoDivision(first, allocation, `For payments in whole units, give divide a "unit".`);
  const current = readCurrent(first, allocation);
  expectKeys(options, ["unit"], "the options of settle");
  const { views, result } = current;
  const { subsidies, cycle } = leastOf(views);
  if (!subsidies) {
    const agents = [...cycle, cycle[0]].map((i) => views.problem.agents[i]);
    throw new InputError(
      `The allocation is not envy-freeable, so no payments settle it: the cycle ${
        chain(agents, BRIEF)
      } has positive length.`,
    );
  }
  if (!paysLeastSubsidies(result)) {
    throw new InputError(
      "vcg and spend set their own payments. To settle the same allocation at the least cost, pass the instance and the allocation.",
    );
  }
  const { unit: given } = options as { unit?: Numeric };
  const unit = given === undefined ? null : positive(given, "the unit");
  const settled = current.settled ?? current;
  return present(traceable({ views, settled }, () => settlementOf(views, subsidies, unit)));
}
