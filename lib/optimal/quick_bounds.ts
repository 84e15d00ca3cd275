// Lower bounds on the total subsidy that take one pass, for additive problems too large to search.
import { maxWelfare } from "../methods/max_welfare.ts";
import type { Work } from "../model/clock.ts";
import { Fraction, largest, ONE, smallest, sum, ZERO } from "../model/fraction.ts";
import { range } from "../model/lists.ts";
import { itemValue, type Problem } from "../model/problem.ts";
import { bestColumn, rowSum } from "../model/wholes.ts";
import type { Incumbent } from "./incumbent.ts";
import { floorsOf } from "./packing.ts";

/**
 * Whoever holds the item with the highest bid, every other agent needs as much per unit of weight.
 * The remaining items supply at most their highest bids, and subsidies must cover the rest.
 */
function oneItemBound(problem: Problem, bids: bigint[]): Fraction {
  const { shares, items } = problem;
  const { denominator } = problem.additive!;
  const g = bestColumn(bids, range(items.length));
  const needs = shares.map((share, i) => share.mul(itemValue(problem, i, g)));
  const allNeeds = sum(needs);
  const rest = new Fraction(rowSum(bids) - bids[g], denominator);
  return smallest(shares.map((share, j) => allNeeds.sub(needs[j]).div(share))).sub(rest);
}

/** The n − m smallest entries, in increasing order. At least n − m agents get no item. */
function leastOf({ agents, items }: Problem, list: readonly Fraction[]): Fraction[] {
  return list.toSorted((a, b) => a.compare(b)).slice(0, Math.max(0, agents.length - items.length));
}

/**
 * At least n − m agents get no item. Each still needs their share w_i of all the items and of all
 * the money P, so P ≥ Σ w_i · (v_i(M) + P) over them.
 */
function emptyHandsBound(problem: Problem): Fraction {
  const { shares, additive } = problem;
  const needs = shares.map((share, i) =>
    share.mul(new Fraction(rowSum(additive!.rows[i]), additive!.denominator))
  );
  return sum(leastOf(problem, needs)).div(ONE.sub(sum(leastOf(problem, shares))));
}

/**
 * Every agent needs at least their floor, and the items supply at most their highest bids. Agents
 * with no item get their floors in money, so everyone's floor rises to the highest of those.
 */
function floorBound(problem: Problem, bids: bigint[], floors: readonly Fraction[]): Fraction {
  const { shares, additive } = problem;
  const level = leastOf(problem, floors).at(-1) ?? ZERO;
  const needs = floors.map((floor, i) => largest([floor, level]).mul(shares[i]));
  return largest([
    sum(needs).sub(new Fraction(rowSum(bids), additive!.denominator)),
    level.mul(sum(leastOf(problem, shares))),
  ]);
}

/** Raises the lower bound of an additive problem with at least two agents and an item. */
export function* raiseQuickly(incumbent: Incumbent): Work {
  const { problem, objective } = incumbent;
  // Least subsidies leave someone unpaid, so the largest is at least the total divided by n − 1.
  const payees = objective === "max" ? problem.agents.length - 1 : 1;
  const raise = (total: Fraction): void => incumbent.raiseBound(total.div(payees));
  const winners = yield* maxWelfare.allocate(problem, {});
  const bids = winners.map((winner, g) => BigInt(problem.additive!.rows[winner][g]));
  raise(oneItemBound(problem, bids));
  raise(emptyHandsBound(problem));
  if (!incumbent.proved) raise(floorBound(problem, bids, yield* floorsOf(problem)));
}
