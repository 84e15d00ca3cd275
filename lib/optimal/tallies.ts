// Branches on how much an agent gets before branching on which items. If items are near copies, or
// values are small integers, forbidding one placement only moves the share to a similar item.
import { cached } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import { gcd, toBigints } from "../model/wholes.ts";
import type { Limit, Node, Region } from "./node.ts";

/** Values are tallied only if no item is worth more than this many steps. */
const MOST_STEPS = 8n;
/** The most limits per agent at a node. This bounds the tree's depth, and so its memory. */
const MOST_LIMITS = 6;

/** Each agent's values in steps of their common divisor, or null where the steps are too fine. */
const stepsOf = cached((problem: Problem): (number[] | null)[] =>
  problem.additive!.rows.map(toBigints).map((row) => {
    const step = row.reduce(gcd, 0n);
    const isCoarse = step > 0n && row.every((value) => value <= MOST_STEPS * step);
    return isCoarse ? row.map((value) => Number(value / step)) : null;
  })
);

/** Whether the agents' lowest item values add up to at least half of their highest. */
function hasNearCopies({ values }: Region): boolean {
  const spare = (row: Float64Array): number =>
    2 * row.reduce((a, b) => Math.min(a, b), Infinity) - row.reduce((a, b) => Math.max(a, b), 0);
  return values.reduce((total, row) => total + spare(row), 0) >= 0;
}

/** A tally is a sum over a bundle that is an integer in allocations but not in the relaxation. */
export class Tallies {
  readonly #ones: Float64Array | null;
  readonly #steps: (Float64Array | null)[];
  /** Whether there is any tally to branch on. */
  readonly apply: boolean;

  constructor(readonly region: Region) {
    this.#ones = hasNearCopies(region) ? new Float64Array(region.size).fill(1) : null;
    this.#steps = stepsOf(region.program.incumbent.problem)
      .map((steps) => steps && Float64Array.from(region.items, (item) => steps[item]));
    this.apply = this.#ones !== null || this.#steps.some((steps) => steps !== null);
  }

  /**
   * Branches on a fractional tally: returns two limits, such that every allocation meets one and
   * the relaxation's solution meets neither. The tally is a bundle's size if possible, and
   * otherwise its value to an agent. At `j * n + i`, `pressure` is the dual weight on v_i(X_j).
   */
  split({ limits }: Node, shares: Float64Array, pressure: Float64Array): [Limit, Limit] | null {
    const { size, program: { n } } = this.region;
    if (limits.length >= MOST_LIMITS * n) return null;
    let chosen = null as { row: Float64Array; j: number; tally: number } | null;
    let highest = 0;
    function consider(row: Float64Array | null, j: number, weight: number): void {
      if (!row || !(weight > highest)) return;
      let tally = 0;
      for (let g = 0; g < size; g++) tally += row[g] * shares[g * n + j];
      const spread = (tally % 1) * (1 - tally % 1);
      if (spread > 1e-3 && spread * weight > highest) {
        [chosen, highest] = [{ row, j, tally }, spread * weight];
      }
    }
    for (let j = 0; j < n; j++) consider(this.#ones, j, 1);
    if (!chosen) {
      pressure.forEach((weight, at) => consider(this.#steps[at % n], (at / n) | 0, weight));
    }
    if (!chosen) return null;
    const { row, j, tally } = chosen;
    const scale = 1 / row.reduce((a, b) => a + b);
    return [
      { row, j, scale, least: scale * Math.ceil(tally) },
      { row, j, scale: -scale, least: -scale * Math.floor(tally) },
    ];
  }
}
