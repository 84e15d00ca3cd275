// Cutting planes on u_i = v_i(X_i) / w_i + q_i that hold for whole items but not for split ones.
import { findFloors } from "./capacity.ts";
import type { Node, Region } from "./node.ts";

/** q_i + Σ shares[g * n + j] · x_gj ≥ least, for every outcome below a node. */
export interface FloorCut {
  i: number;
  shares: Float64Array;
  least: number;
}

/**
 * Finds violated floor cuts. If j holds item g, agent i needs some extra amount so as not to envy
 * j. For each height t, choose any one item. Then i's need is at least the integral over t of the
 * indicator "that item's holder makes i need t or more". Up to any cap, i's money and items must
 * cover this need, and no item counts for more than the cap.
 *
 * With one item and no cap, the cut says that i does not envy whoever holds the whole item. With no
 * item, it says that a small share of a valuable item cannot lift an agent to their floor.
 */
export class FloorCutter {
  /** Lower bounds on u_i below the node. */
  readonly #floors: Float64Array;
  /** The positive shares of unassigned items, and the need that each creates for the agent. */
  readonly #held: Int32Array;
  readonly #needs: Float64Array;
  #count = 0;
  /** For each interval between needs, highest first: the item chosen, and its total share. */
  readonly #chosen: Int32Array;
  readonly #chance: Float64Array;
  readonly #order: Int32Array;
  readonly #sums: Float64Array;
  /** A rough count of machine operations since the caller last reset it. */
  work = 0;

  constructor(readonly region: Region) {
    const { size, program: { n } } = region;
    this.#floors = new Float64Array(n);
    this.#held = new Int32Array(size * n);
    this.#order = new Int32Array(size * n);
    this.#chosen = new Int32Array(size * n);
    this.#needs = new Float64Array(size * n + 1);
    this.#chance = new Float64Array(size * n);
    this.#sums = new Float64Array(size);
  }

  /** Loads a node and a solution of its relaxation, for use by `cutFor`. */
  read(node: Node, solution: Float64Array): void {
    const { size, program: { n } } = this.region;
    findFloors(node, this.#floors);
    this.#count = 0;
    for (let g = 0; g < size; g++) {
      if (node.owner[g] >= 0) continue;
      for (let at = g * n; at < g * n + n; at++) {
        if (solution[at] > 1e-6) this.#held[this.#count++] = at;
      }
    }
    this.work += 2 * n * (n + size);
  }

  /** Returns agent i's most violated cut, or null if none is violated by more than `slack`. */
  cutFor(i: number, node: Node, solution: Float64Array, slack: number): FloorCut | null {
    const { size, values, program: { n, inverse } } = this.region;
    const { seen, levels, owner, allowed } = node;
    const [needs, chosen, chance, order] = [this.#needs, this.#chosen, this.#chance, this.#order];
    const row = values[i];
    const has = seen[i * n + i] + levels[i];
    const floor = Math.max(0, this.#floors[i] - has);
    const steps = this.#rank(i, node, has, floor);
    needs[steps] = floor;

    const sums = this.#sums.fill(0);
    for (let k = 0, top = 0; k < steps; k++) {
      const g = (order[k] / n) | 0;
      sums[g] += solution[order[k]];
      if (sums[g] > sums[top]) top = g;
      chosen[k] = top;
      chance[k] = sums[top];
    }

    let [first, worst] = [-1, slack];
    let demand = floor - (solution[size * n + i] - levels[i]);
    let own = 0;
    for (let g = 0; g < size; g++) if (owner[g] < 0 && solution[g * n + i] > 0) order[own++] = g;
    for (let k = steps; k >= 0; k--) {
      if (k < steps) demand += (needs[k] - needs[k + 1]) * chance[k];
      let shortfall = demand;
      for (let t = 0; t < own; t++) {
        shortfall -= Math.min(row[order[t]] * inverse[i], needs[k]) * solution[order[t] * n + i];
      }
      if (shortfall > worst) {
        first = k;
        worst = shortfall;
      }
    }
    this.work += 10 * this.#count + 3 * size + steps * (steps + 4 * own);
    if (first < 0) return null;

    const shares = new Float64Array(size * n);
    for (let g = 0; g < size; g++) {
      if (owner[g] < 0) shares[g * n + i] = Math.min(row[g] * inverse[i], needs[first]);
    }
    for (let k = first; k < steps; k++) {
      const [g, high] = [chosen[k], needs[k]];
      while (k + 1 < steps && chosen[k + 1] === g) k++;
      for (let j = 0; j < n; j++) {
        if (!allowed[g * n + j]) continue;
        const need = seen[j * n + i] + levels[j] + row[g] * inverse[j] - has;
        shares[g * n + j] -= Math.max(0, Math.min(need, high) - needs[k + 1]);
      }
    }
    this.work += 1000 + 2 * size * n;
    return { i, shares, least: floor + levels[i] };
  }

  /** Sorts the held shares that make i need more than `floor`, the highest need first. */
  #rank(i: number, { seen, levels }: Node, has: number, floor: number): number {
    const { values, program: { n, inverse } } = this.region;
    const [needs, order] = [this.#needs, this.#order];
    let steps = 0;
    for (let t = 0; t < this.#count; t++) {
      const at = this.#held[t];
      const g = (at / n) | 0;
      const j = at - g * n;
      const need = seen[j * n + i] + levels[j] + values[i][g] * inverse[j] - has;
      if (need <= floor) continue;
      let k = steps++;
      for (; k > 0 && needs[k - 1] < need; k--) {
        needs[k] = needs[k - 1];
        order[k] = order[k - 1];
      }
      needs[k] = need;
      order[k] = at;
    }
    return steps;
  }
}
