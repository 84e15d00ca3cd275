import type { Basis } from "./basis.ts";
import type { Domain } from "./domain.ts";
import type { Program } from "./program.ts";

/** A share this close to 0 or 1 counts as an integer. */
const WHOLE = 1e-6;

/**
 * Pseudocost branching: chooses the fractional option whose two branches are expected to raise the
 * lower bound most, judging by earlier branches. It favours large items.
 */
export class Branching {
  /** The total rise in the bound from forbidding (`2 * option`) or choosing (`+ 1`) an option. */
  readonly #rises: Float64Array;
  readonly #counts: Float64Array;
  readonly #sizes: Float64Array;
  /** The totals over all options. Their ratio is the default rise per unit of item size. */
  #rise = 1e-9;
  #size = 1e-9;

  constructor(readonly program: Program) {
    const { n, m, bids } = program;
    this.#rises = new Float64Array(2 * bids.length);
    this.#counts = new Float64Array(2 * bids.length);
    this.#sizes = new Float64Array(m);
    bids.forEach((bid, option) => this.#sizes[option / (n + 1) | 0] += Math.abs(bid));
  }

  learn(option: number, wasChosen: boolean, share: number, rise: number): void {
    if (share > 1 - WHOLE || !(rise >= 0)) return;
    const moved = wasChosen ? 1 - share : share;
    this.#rises[2 * option + +wasChosen] += rise;
    this.#counts[2 * option + +wasChosen] += moved;
    this.#rise += rise;
    this.#size += moved * this.#sizes[option / (this.program.n + 1) | 0];
  }

  #expected(at: number, g: number): number {
    return (this.#rises[at] + this.#sizes[g] * this.#rise / this.#size) / (this.#counts[at] + 1);
  }

  /** The option to try first and its share, or −1 where nothing is split. */
  choose(basis: Basis, { allowed, choices }: Domain): [option: number, share: number] {
    const { n, m } = this.program;
    const { tableau: { height, basic, values }, keys } = basis;
    let [chosen, chosenShare, highest] = [-1, 0, -1];
    for (let r = 0; r < height; r++) {
      const g = basic[r] / (n + 1) | 0;
      if (g >= m || choices[g] < 2 || values[r] < WHOLE) continue;
      const keyShare = basis.keyShare(g);
      const option = values[r] > keyShare ? basic[r] : g * (n + 1) + keys[g];
      const share = Math.max(values[r], keyShare);
      if (!allowed[option] || share > 1 - WHOLE) continue;
      const score = share * this.#expected(2 * option, g) *
        (1 - share) * this.#expected(2 * option + 1, g) * this.#sizes[g];
      if (score > highest) [chosen, chosenShare, highest] = [option, share, score];
    }
    return [chosen, chosenShare];
  }
}
