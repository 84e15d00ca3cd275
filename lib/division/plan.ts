// Computes, in exact arithmetic, what an allocation is worth and how much cash it needs.
import { leastSubsidies } from "../envy/least_subsidies.ts";
import { perWeight, sumsByOwner, type Views } from "../envy/views.ts";
import type { Owners } from "../model/allocation.ts";
import { type Fraction, largest, ONE, sum, ZERO } from "../model/fraction.ts";
import { range } from "../model/lists.ts";
import { entry, lcm, magnitude, rowSum, stack, toBigints, wholeRow } from "../model/wholes.ts";
import { allows } from "../search/restrictions.ts";
import { buyerOf, type Estate, hasLimits } from "./estate.ts";

/** An allocation that some payments make envy-free. Values and prices are net of debts. */
export interface Plan {
  owners: Owners;
  views: Views;
  /** What the sales bring. */
  proceeds: Fraction;
  welfare: Fraction;
  /** The least cash with which the agents can afford it. Null where nobody has a limit. */
  needed: Fraction | null;
}

/** Each agent's items, and then those that are sold. */
export function lotsOf(estate: Estate, owners: Owners): number[][] {
  const lots = range(buyerOf(estate) + 1).map((): number[] => []);
  owners.forEach((owner, g) => lots[owner].push(g));
  return lots;
}

function viewsWithSales(estate: Estate, owners: Owners): Views {
  const { net: problem } = estate;
  const n = buyerOf(estate);
  if (problem.additive) {
    const packed = new Int32Array(owners);
    const rows = problem.additive.rows.map((row) => sumsByOwner(row, packed, n + 1).slice(0, n));
    return { problem, owners, rows, denominator: problem.additive.denominator };
  }
  const bundles = lotsOf(estate, owners).slice(0, n);
  const rows = problem.valuations.map(({ value }) => wholeRow(bundles.map((lot) => value(lot))));
  return { problem, owners, ...stack(rows) };
}

/** Adds money to each bundle in the views, plus a common level so that no amount is negative. */
function withMoney(views: Views, money: readonly Fraction[]): Views {
  const weights = views.problem.wholeWeights;
  const level = largest(money.map((amount, j) => amount.neg().div(weights[j]))).ceil();
  const denominator = lcm([views.denominator, ...money.map(({ d }) => d)]);
  const factor = denominator / views.denominator;
  const added = money.map((amount, j) => amount.add(level.mul(weights[j])).mul(denominator).n);
  const [room, floats] = [BigInt(Number.MAX_SAFE_INTEGER) - rowSum(added), added.map(Number)];
  const times = Number(factor);
  const rows = views.rows.map((row) =>
    !Array.isArray(row) && (magnitude(row) + 1n) * factor <= room
      ? row.map((value, j) => value * times + floats[j])
      : toBigints(row).map((value, j) => value * factor + added[j])
  );
  return { ...views, rows, denominator };
}

/**
 * Returns the least envy-free amounts of money at or above the floors, or null on a positive cycle.
 * At least one agent must have a floor. The others get theirs from not envying that agent.
 */
export function leastAbove(views: Views, floors: readonly (Fraction | null)[]): Fraction[] | null {
  const { shares } = views.problem;
  const k = floors.findIndex((floor) => floor !== null);
  const start = floors.map((floor, i) =>
    floor ??
      perWeight(views, i, k, floors as Fraction[]).mul(shares[i]).sub(entry(views, i, i)).floor()
  );
  return leastSubsidies(withMoney(views, start)).subsidies?.map((rise, i) => start[i].add(rise)) ??
    null;
}

/** The least money that each agent's lot may hold, gifts included. */
export function moneyFloors({ lowest, held }: Estate): (Fraction | null)[] {
  return lowest.map((amount, i) => amount && amount.add(held[i]));
}

export function ownValuesIn(views: Views): Fraction[] {
  return views.rows.map((_, i) => entry(views, i, i));
}

export function proceedsOf(estate: Estate, owners: Owners): Fraction {
  const buyer = buyerOf(estate);
  return owners.reduce(
    (total, j, g) => j === buyer ? total.add(estate.prices[g] ?? ZERO) : total,
    ZERO,
  );
}

/** Returns null if the allocation breaks a restriction, or its envy graph has a positive cycle. */
export function planOf(estate: Estate, owners: Owners): Plan | null {
  if (!allows(estate.restrictions, owners)) return null;
  const views = viewsWithSales(estate, owners);
  const own = ownValuesIn(views);
  const isLimited = hasLimits(estate);
  // Without limits we only need to detect a positive cycle, and these floors reveal one soonest.
  const least = leastAbove(views, isLimited ? moneyFloors(estate) : own.map((x) => x.neg()));
  if (!least) return null;
  const proceeds = proceedsOf(estate, owners);
  const needed = isLimited ? sum(least).sub(sum(estate.held)).sub(proceeds) : null;
  return { owners, views, proceeds, welfare: sum(own).add(proceeds), needed };
}

export function isAffordable({ cash }: Estate, { needed }: Plan): boolean {
  return !needed || needed.lte(cash);
}

/** Every plan's `needed` is a multiple of this, if values are multiples of 1 / `denominator`. */
export function cashGrain(estate: Estate, denominator: bigint): Fraction {
  const amounts = [...moneyFloors(estate), ...estate.held, ...estate.prices];
  const common = lcm([denominator, ...amounts.map((amount) => amount?.d ?? 1n)]);
  return ONE.div(common * lcm(estate.problem.wholeWeights));
}
