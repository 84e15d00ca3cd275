// A problem together with its checked terms, and what follows from them.
import type { Owners } from "../model/allocation.ts";
import { quote } from "../model/errors.ts";
import type { Fraction } from "../model/fraction.ts";
import { cached, range } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import type { Restrictions } from "../search/restrictions.ts";
import type { CheckedTerms } from "./terms.ts";

export interface Estate extends CheckedTerms {
  readonly problem: Problem;
}

/** In a division's `Owners`, a sale goes to the position after the last agent. */
export function buyerOf(estate: Estate): number {
  return estate.problem.agents.length;
}

export const restrictionsOf: (estate: Estate) => Restrictions = cached((estate) => {
  const { assign, forbid, prices } = estate;
  const buyer = buyerOf(estate);
  return {
    mayHold(g, j) {
      if (assign[g] !== null) return assign[g] === j;
      return j === buyer ? prices[g] !== null : !forbid[g]?.includes(j);
    },
  };
});

/** The items that are assigned or forbidden. */
export function restrictedItems({ problem, assign, forbid }: Estate): number[] {
  return range(problem.items.length).filter((g) => assign[g] !== null || forbid[g]);
}

export function hasLimits({ canPay }: Estate): boolean {
  return canPay.some((limit) => limit !== null);
}

/** The least that each agent may receive. An agent who can pay 250, in hundreds, can pay 200. */
export function lowestPayments({ canPay, unit }: Estate): (Fraction | null)[] {
  return canPay.map((limit) => limit && (unit ? limit.div(unit).floor().mul(unit) : limit).neg());
}

/** How these owners break the terms, in words. */
export function breachesOf(estate: Estate, owners: Owners): string[] {
  const { agents, items } = estate.problem;
  return owners.flatMap((j, g) => {
    if (restrictionsOf(estate).mayHold(g, j)) return [];
    const fate = j === buyerOf(estate) ? "be sold" : `go to ${quote(agents[j])}`;
    return `The terms do not let ${quote(items[g])} ${fate}.`;
  });
}
