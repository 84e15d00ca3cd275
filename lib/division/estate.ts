// An estate reduces the terms to the few quantities that the search and the payments use.
import { additiveValuation } from "../model/additive.ts";
import type { Owners } from "../model/allocation.ts";
import { quote } from "../model/errors.ts";
import { type Fraction, isZero, sum } from "../model/fraction.ts";
import { counted, pick, range } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import type { Valuation } from "../model/valuation.ts";
import { entry, stack, wholeRow } from "../model/wholes.ts";
import { excessOf, loadsOf, type Restrictions } from "../search/restrictions.ts";
import type { CheckedTerms } from "./terms.ts";

export interface Estate {
  /** The problem and the terms as they were given. */
  readonly problem: Problem;
  readonly stated: CheckedTerms;
  /** The problem with each item's debt taken off its values, which may then be negative. */
  readonly net: Problem;
  /** What a sale brings once the item's debt is paid off. Null where it may not be sold. */
  readonly prices: readonly (Fraction | null)[];
  /** The cash, less any rent. */
  readonly cash: Fraction;
  /** The money in each agent's lot before payments: the amount received less the amount owed. */
  readonly held: readonly Fraction[];
  /** The lowest payment that each agent may get. Null for an agent who can pay any amount. */
  readonly lowest: readonly (Fraction | null)[];
  readonly restrictions: Restrictions;
}

/** In a division's `Owners`, a sale goes to the position after the last agent. */
export function buyerOf(estate: Estate): number {
  return estate.problem.agents.length;
}

function netOf(problem: Problem, debts: readonly Fraction[]): Problem {
  if (debts.every(isZero)) return problem;
  const valuations = problem.valuations.map(({ table, value, source }): Valuation =>
    table
      ? additiveValuation(wholeRow(debts.map((debt, g) => entry(table, 0, g).sub(debt))))
      : { kind: "function", value: (bundle) => value(bundle).sub(sum(pick(debts, bundle))), source }
  );
  const additive = problem.additive && stack(valuations.map(({ table }) => table!));
  return { ...problem, valuations, additive };
}

function restrictionsOf(problem: Problem, stated: CheckedTerms): Restrictions {
  const { assign, forbid, prices, together, atMost, atLeast, rent } = stated;
  const buyer = problem.agents.length;
  const quotas = {
    // With a rent, a missing bound defaults to 1, unless that would contradict the other bound.
    fewest: atLeast.map((count, i) => count ?? (rent ? Math.min(1, atMost[i] ?? 1) : 0)),
    most: atMost.map((count, i) => count ?? (rent ? Math.max(1, atLeast[i] ?? 1) : Infinity)),
    sizes: problem.items.map(() => 1),
  };
  return {
    mayHold: (g, j) =>
      assign[g] === null && j === buyer
        ? prices[g] !== null
        : (assign[g] ?? j) === j && !forbid[g]?.includes(j),
    sets: together.flatMap((others, g) => others ? [[g, ...others]] : []),
    quotas: rent || [...atMost, ...atLeast].some((count) => count !== null) ? quotas : null,
  };
}

export function estateFrom(problem: Problem, stated: CheckedTerms): Estate {
  const { cash, rent, prices, debtOn, received, owed, canPay, unit } = stated;
  return {
    problem,
    stated,
    net: netOf(problem, debtOn),
    prices: prices.map((price, g) => price && price.sub(debtOn[g])),
    cash: rent ? cash.sub(rent) : cash,
    held: received.map((amount, i) => amount.sub(owed[i])),
    // Limits are rounded down to the unit: with a unit of 100, a limit of 250 becomes 200.
    lowest: canPay.map((limit) =>
      limit && (unit ? limit.div(unit).floor().mul(unit) : limit).neg()
    ),
    restrictions: restrictionsOf(problem, stated),
  };
}

export function hasLimits({ lowest }: Estate): boolean {
  return lowest.some((amount) => amount !== null);
}

export function withoutLimits(estate: Estate): Estate {
  return { ...estate, lowest: estate.lowest.map(() => null) };
}

/** The items that are assigned, forbidden or in a set. */
export function restrictedItems({ assign, forbid, together }: CheckedTerms): number[] {
  const inSets = new Set(together.flatMap((others, g) => others ? [g, ...others] : []));
  return range(assign.length).filter((g) => assign[g] !== null || forbid[g] || inSets.has(g));
}

/** Lists, as sentences, the ways in which the allocation breaks the terms. */
export function breachesOf(estate: Estate, owners: Owners): string[] {
  const { problem: { agents, items }, restrictions: { mayHold, sets, quotas } } = estate;
  const misplaced = owners.flatMap((j, g) => {
    const fate = j === buyerOf(estate) ? "be sold" : `go to ${quote(agents[j])}`;
    return mayHold(g, j) ? [] : `The terms do not let ${quote(items[g])} ${fate}.`;
  });
  const split = sets.filter((set) => set.some((g) => owners[g] !== owners[set[0]]))
    .map((set) => `The terms keep ${pick(items, set).map(quote).join(" and ")} together.`);
  const miscounted = (quotas ? loadsOf(quotas, owners) : []).flatMap((load, i) =>
    excessOf(quotas!, i, load) === 0
      ? []
      : `The terms do not let ${quote(agents[i])} get ${counted(load, "item")}.`
  );
  return [...misplaced, ...split, ...miscounted];
}
