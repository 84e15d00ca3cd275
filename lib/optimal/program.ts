import { finish } from "../model/clock.ts";
import { Fraction, quotient, toFloat, ZERO } from "../model/fraction.ts";
import { greatest, rowSum } from "../model/wholes.ts";
import type { Candidate, Incumbent } from "./incumbent.ts";
import { floorsOf } from "./packing.ts";

function divided(row: Float64Array, divisor: number): Float64Array {
  const result = new Float64Array(row.length);
  for (let g = 0; g < row.length; g++) result[g] = row[g] / divisor;
  return result;
}

/**
 * An additive problem in floats. Floats guide the search, but results are checked exactly. Values
 * are scaled so that no agent's total exceeds 1, and weights so that their mean is 1. The search
 * works with levels q_i = p_i / w_i in place of payments.
 */
export class Program {
  readonly n: number;
  readonly m: number;
  readonly weights: Float64Array;
  readonly inverse: Float64Array;
  readonly values: Float64Array[];
  readonly totals: Float64Array;
  /** Lower bounds on v_i(X_i) / w_i + q_i. */
  readonly floors: Float64Array;
  readonly minimiseMax: boolean;
  /**
   * The safety margin subtracted from every float bound. It covers rounding errors as follows.
   *
   * - An edge length, a floor, or a cut's left side at an allocation comes from a few times m + n
   *   roundings, of 2^-53 each, on numbers up to (1 + cutoff) / w_min: a row of values sums to at
   *   most 1, and no payment exceeds the cutoff. The margin is 90 roundings for each of m + n + 50.
   * - Longest paths shorten every edge by it, so levels never exceed the exact ones. Floors are
   *   built on those levels, and a limit on a tally is scaled so that its row sums to 1.
   * - Capacity compares sums of floors, with weights that add up to n, so its margin is
   *   n · margin · (1 + cutoff).
   * - The relaxation weakens every cut by margin · (1 + cutoff) before it applies a multiplier, so
   *   the allowance grows with the multiplier just as the error does.
   * - `above` and `below` allow it again, plus a relative 1e-13, to convert to and from fractions.
   */
  readonly margin: number;

  readonly #unit: Fraction;
  readonly #grain: Fraction;
  #cutoffFor: Candidate | null = null;
  #cutoff: number;

  constructor(readonly incumbent: Incumbent) {
    const { shares, additive, items } = incumbent.problem;
    const { rows, denominator } = additive!;
    const most = greatest([1n, ...rows.map(rowSum)]);
    const mostAsFloat = Number(most);
    this.n = shares.length;
    this.m = items.length;
    this.weights = Float64Array.from(shares, (share) => toFloat(share) * this.n);
    this.inverse = this.weights.map((weight) => 1 / weight);
    this.values = rows.map((row) =>
      Array.isArray(row) || mostAsFloat === Infinity
        ? Float64Array.from(row as bigint[], (value) => quotient(BigInt(value), most))
        : divided(row, mostAsFloat)
    );
    this.totals = Float64Array.from(rows, (row) => quotient(rowSum(row), most));
    this.minimiseMax = incumbent.objective === "max";
    this.margin = 1e-14 * (this.m + this.n + 50) * Math.max(...this.inverse);
    // No least subsidies cost more than this: n agents, each with a path of n edges.
    this.#cutoff = this.n * this.n * Math.max(...this.inverse);
    this.#unit = new Fraction(most, denominator);
    this.floors = Float64Array.from(
      finish(floorsOf(incumbent.problem)),
      (floor) => toFloat(floor.div(this.#unit)) / this.n,
    );
    this.#grain = incumbent.grain(denominator);
  }

  /** A float that is safely no less than the exact cost. */
  above(cost: Fraction): number {
    return toFloat(cost.div(this.#unit)) * (1 + 1e-13) + this.margin;
  }

  /** Makes a float lower bound exact: up to the next possible cost, or down to a few digits. */
  below(cost: number): Fraction {
    const steps = Math.floor((cost * (1 - 1e-13) - this.margin) * 2 ** 60);
    if (!(steps > 0)) return ZERO;
    const exact = new Fraction(BigInt(steps), 2n ** 60n).mul(this.#unit);
    const digit = new Fraction(10).pow(String(exact.n).length - String(exact.d).length - 3);
    const grain = this.#grain;
    return grain.gte(digit)
      ? exact.div(grain).ceil().mul(grain)
      : exact.div(digit).floor().mul(digit);
  }

  /** The most that a strictly cheaper outcome than the incumbent can cost. */
  get cutoff(): number {
    const { best } = this.incumbent;
    if (best !== this.#cutoffFor) {
      this.#cutoffFor = best;
      this.#cutoff = this.above(best!.cost.sub(this.#grain));
    }
    return this.#cutoff;
  }

  /** Adds item g to agent j's column of `seen`, where `seen[j * n + i]` is v_i(X_j) / w_j. */
  add(seen: Float64Array, g: number, j: number, sign = 1): void {
    const { n, values } = this;
    const factor = sign * this.inverse[j];
    for (let i = 0; i < n; i++) seen[j * n + i] += values[i][g] * factor;
  }

  /** `seen` for an allocation. An owner of −1 leaves the item out. */
  seenOf(owners: ArrayLike<number>): Float64Array {
    const { n, m, values, inverse } = this;
    const seen = new Float64Array(n * n);
    for (let i = 0; i < n; i++) {
      const row = values[i];
      for (let g = 0; g < m; g++) {
        if (owners[g] >= 0) seen[owners[g] * n + i] += row[g] * inverse[owners[g]];
      }
    }
    return seen;
  }
}
