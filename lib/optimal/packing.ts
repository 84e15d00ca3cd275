// Lower bounds from the indivisibility of items. In every allocation, agent i values some bundle at
// no less than i's floor, per unit of its holder's weight.
import { FRACTION_WORK, type Work } from "../model/clock.ts";
import { Fraction, largest, sum } from "../model/fraction.ts";
import { cached } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import { ascending, gcd, rowSum, toBigints } from "../model/wholes.ts";

/** This many of an agent's smallest values, and of the largest, are tried as piece sizes. */
const SIZES_AT_EACH_END = 4;
/** Past this many values, the only piece tried is the agent's best item. */
const MOST_VALUES = 20_000;

/** The least L with Σ ⌊w_j L⌋ ≥ `pieces`, for whole weights: the top load in the evenest split. */
function fullestLoad(weights: readonly bigint[], pieces: bigint): Fraction {
  const all = rowSum([...weights]);
  const held = weights.map((weight) => pieces * weight / all);
  let load = new Fraction(pieces, all);
  for (let left = pieces - rowSum(held); left > 0n; left--) {
    const j = weights.reduce(
      (j, weight, k) => (held[k] + 1n) * weights[j] < (held[j] + 1n) * weight ? k : j,
      0,
    );
    load = new Fraction(++held[j], weights[j]);
  }
  return load;
}

/** The floors worked out so far. */
const known = cached((_: Problem): Fraction[] => []);

/**
 * For each agent, a lower bound on (v_i(X_i) + p_i) / w_i in any envy-free outcome. It relaxes the
 * problem by cutting the items into pieces of one size and discarding the remainders.
 */
export function* floorsOf(problem: Problem): Work<readonly Fraction[]> {
  const { wholeWeights: weights, agents, items } = problem;
  const { rows, denominator } = problem.additive!;
  const heaviest = largest(problem.shares);
  const unit = sum(weights.map((weight) => new Fraction(weight, denominator)));
  const loads = new Map<bigint, Fraction>();
  const floors = known(problem);
  while (floors.length < agents.length) {
    const i = floors.length;
    if (agents.length * items.length > MOST_VALUES) {
      floors[i] = problem.valuations[i].scale!().div(heaviest);
      yield 10 * items.length;
      continue;
    }
    const values = toBigints(rows[i]).filter((value) => value > 0n);
    const distinct = [...new Set(values)].sort(ascending);
    const ends = [...distinct.slice(0, SIZES_AT_EACH_END), ...distinct.slice(-SIZES_AT_EACH_END)];
    floors[i] = largest([...new Set([values.reduce(gcd, 0n) || 1n, ...ends])].map((size) => {
      const pieces = rowSum(values.map((value) => value / size));
      if (!loads.has(pieces)) loads.set(pieces, fullestLoad(weights, pieces));
      return loads.get(pieces)!.mul(size).mul(unit);
    }));
    yield FRACTION_WORK * (items.length + agents.length ** 2);
  }
  return floors;
}
