// Payments in whole multiples of a unit, such as a cent.
import { type Fraction, sum } from "../model/fraction.ts";
import { range } from "../model/lists.ts";
import type { Views } from "./views.ts";

/** Pairs of agents looked at before the search gives up. */
const MOST_COMPARISONS = 20_000_000;

/**
 * The least envy-free subsidies in whole units, given the least exact ones. Rounding one up can
 * make another agent envious, so amounts are raised until they settle.
 *
 * Adding W_i units to every agent i, for coprime whole weights W, changes no envy. So the least
 * solution leaves some agent with fewer than W_i units, and once nobody has, there is none. With
 * large W that proof can take too long, and the answer is "undecided".
 */
export function leastWholeSubsidies(
  views: Views,
  least: readonly Fraction[],
  unit: Fraction,
): Fraction[] | "none" | "undecided" {
  const W = views.problem.wholeWeights;
  const n = W.length;
  const units = least.map((subsidy) => subsidy.div(unit).ceil().n);
  // Values and money over one denominator.
  const perUnit = unit.n * views.denominator;
  const value = (i: number, j: number): bigint => BigInt(views.rows[i][j]) * unit.d;

  for (let comparisons = 0; comparisons < MOST_COMPARISONS; comparisons += n * n + 10) {
    let settled = true;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        const envy = (value(i, j) + units[j] * perUnit) * W[i] -
          (value(i, i) + units[i] * perUnit) * W[j];
        if (envy <= 0n) continue;
        const relief = perUnit * W[j];
        units[i] += (envy + relief - 1n) / relief;
        settled = false;
      }
    }
    if (settled) return units.map((count) => unit.mul(count));
    if (units.every((count, i) => count >= W[i])) return "none";
  }
  return "undecided";
}

/** Rounds amounts that sum to a whole number of units so that they still do, by largest remainders. */
export function roundKeepingSum(amounts: readonly Fraction[], unit: Fraction): Fraction[] {
  const rounded = amounts.map((amount) => amount.div(unit).floor().mul(unit));
  const remainders = amounts.map((amount, i) => amount.sub(rounded[i]));
  const spare = Number(sum(remainders).div(unit).n);
  for (
    const i of range(amounts.length).sort((a, b) => remainders[b].compare(remainders[a])).slice(
      0,
      spare,
    )
  ) {
    rounded[i] = rounded[i].add(unit);
  }
  return rounded;
}
