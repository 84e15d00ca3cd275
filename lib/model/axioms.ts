import { type Fraction, ONE } from "./fraction.ts";
import { pick, range } from "./lists.ts";
import type { Problem } from "./problem.ts";
import { members, tabulate } from "./subsets.ts";

/** What an item adds to a bundle. */
export interface Gain {
  /** The bundle before the item joins it. */
  bundle: string[];
  /** The value after, less the value before. */
  gain: Fraction;
}

/** An item whose gain breaks an axiom, on one bundle or between a smaller and a larger one. */
export interface AxiomWitness {
  /** The item that is added. */
  item: string;
  /** One bundle, or a smaller and then a larger one. */
  gains: Gain[];
}

/** The first item and bundle, or pair of bundles one item apart, on which a test fails. */
function findBreach(
  problem: Problem,
  i: number,
  tests: { one?: (gain: Fraction) => boolean; two?: (small: Fraction, large: Fraction) => boolean },
): AxiomWitness | null {
  const values = tabulate(problem, i);
  const items = range(problem.items.length);
  for (const g of items) {
    const gains = values.map((value, mask) => values[mask | 1 << g].sub(value));
    const witness = (...masks: number[]): AxiomWitness => ({
      item: problem.items[g],
      gains: masks.map((mask) => ({
        bundle: pick(problem.items, members(mask)),
        gain: gains[mask],
      })),
    });
    for (let mask = 0; mask < values.length; mask++) {
      if (mask >> g & 1) continue;
      if (tests.one && !tests.one(gains[mask])) return witness(mask);
      if (!tests.two) continue;
      // The condition is symmetric in the two items, so each pair is tried once.
      const h = items.find((h) => h > g && !tests.two!(gains[mask], gains[mask | 1 << h]));
      if (h !== undefined) return witness(mask, mask | 1 << h);
    }
  }
  return null;
}

/** Finds a violation of monotonicity: an item that lowers a bundle's value. */
export function monotoneBreach(problem: Problem, i: number): AxiomWitness | null {
  return findBreach(problem, i, { one: (gain) => gain.gte(0n) });
}

/** Finds a violation of supermodularity: an item that adds less to a larger bundle. */
export function supermodularBreach(problem: Problem, i: number): AxiomWitness | null {
  return findBreach(problem, i, { two: (small, large) => small.lte(large) });
}

/** Finds a violation of the rank axioms: an item adds 0 or 1, and no more to a larger bundle. */
export function matroidBreach(problem: Problem, i: number): AxiomWitness | null {
  return findBreach(problem, i, {
    one: (gain) => gain.equals(0n) || gain.equals(ONE),
    two: (small, large) => small.gte(large),
  });
}

export function describeBreach({ item, gains }: AxiomWitness): string {
  const parts = gains.map(({ bundle, gain }) => `${gain} to {${bundle.join(", ")}}`);
  return `${item} adds ${parts.join(" but ")}`;
}
