import { settlementBlocks } from "../display/outcome_blocks.ts";
import type { AllocationInput } from "../model/allocation.ts";
import type { InstanceInput } from "../model/build_problem.ts";
import { expectKeys, InputError } from "../model/errors.ts";
import { nonNegative, type Numeric, positive } from "../model/exact.ts";
import type { Check } from "../results/check.ts";
import { type Outcome, spendOutcome } from "../results/outcome.ts";
import { leastOf } from "../results/pricing.ts";
import { type Settlement, settlementOf } from "../results/settlement.ts";
import { readViews } from "./check.ts";
import { present, subjectOf } from "./present.ts";
import { presentOutcome } from "./solve.ts";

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
export function spend(
  instance: InstanceInput,
  allocation: AllocationInput,
  budget: Numeric,
): Outcome {
  const views = readViews(instance, allocation);
  return presentOutcome(views, spendOutcome(views, nonNegative(budget, "the budget")));
}

/** What each settlement settles, for its report. */
export const settledResults = new WeakMap<object, Outcome | Check>();

/** `vcg` and `spend` set amounts of their own, which a settlement would silently replace. */
export function paysLeastSubsidies(result: Outcome | Check): boolean {
  return !("method" in result) || (result.method !== "vcg" && result.method !== "spend");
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
export function settle(result: Outcome | Check, options: { unit?: Numeric } = {}): Settlement {
  expectKeys(options, ["unit"], "the options of settle");
  const { views } = subjectOf(result);
  const { subsidies } = leastOf(views);
  if (!subsidies) {
    throw new InputError("The allocation is not envy-freeable, so no payments settle it.");
  }
  if (!paysLeastSubsidies(result)) {
    throw new InputError(
      "vcg and spend set their own payments. To settle the same allocation at the least cost, check it first.",
    );
  }
  const settlement = settlementOf(
    views,
    subsidies,
    options.unit === undefined ? null : positive(options.unit, "the unit"),
  );
  const { agents } = views.problem;
  settledResults.set(settlement, result);
  return present(settlement, {
    blocks: (room) => settlementBlocks(agents, settlement, room),
    subject: { views, payments: agents.map((agent) => settlement.subsidies[agent]) },
  });
}
