// Lower bounds on the total subsidy that take one pass, for additive problems too large to search.
import { maxWelfare } from "../methods/max_welfare.ts";
import { Fraction, largest, ONE, smallest, sum, ZERO } from "../model/fraction.ts";
import { range } from "../model/lists.ts";
import { itemValue, type Problem } from "../model/problem.ts";
import { bestColumn, rowSum } from "../model/wholes.ts";

/**
 * Whoever holds a valuable item, all the others need as much as it for each unit of weight. What
 * the remaining items cannot supply, even with their highest bidders, is money.
 */
function oneItemBound(problem: Problem): Fraction {
  const { shares, items } = problem;
  const { rows, denominator } = problem.additive!;
  const bids = maxWelfare.allocate(problem, {}).map((winner, g) => BigInt(rows[winner][g]));
  const g = bestColumn(bids, range(items.length));
  const needs = shares.map((share, i) => share.mul(itemValue(problem, i, g)));
  const allNeeds = sum(needs);
  const rest = new Fraction(rowSum(bids) - bids[g], denominator);
  return smallest(shares.map((share, j) => allNeeds.sub(needs[j]).div(share))).sub(rest);
}

/**
 * At least n − m agents get no item. Each still needs their share w_i of all the items and of all
 * the money P, so P ≥ Σ w_i · (v_i(M) + P) over them.
 */
function emptyHandsBound({ shares, items, additive }: Problem): Fraction {
  const sumOfLeast = (list: readonly Fraction[]): Fraction =>
    sum(list.toSorted((a, b) => a.compare(b)).slice(0, Math.max(0, shares.length - items.length)));
  const needs = shares.map((share, i) =>
    share.mul(new Fraction(rowSum(additive!.rows[i]), additive!.denominator))
  );
  return sumOfLeast(needs).div(ONE.sub(sumOfLeast(shares)));
}

/** For a problem with at least one item. */
export function quickTotalBound(problem: Problem): Fraction {
  return largest([ZERO, oneItemBound(problem), emptyHandsBound(problem)]);
}
