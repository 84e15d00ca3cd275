// Write u_i for v_i(X_i) / w_i + q_i. The total subsidy is Σ w_i u_i less the welfare, so under a
// cutoff there is only so much room for the u_i to rise, and for items to miss their highest bidders.
import type { Node, Region } from "./node.ts";

/** Writes a lower bound on each u_i, for the outcomes below the node. */
export function findFloors(
  { owner, seen, levels, counts, region }: Node,
  floors: Float64Array,
): void {
  const { size, program: { n, weights, totals, floors: always } } = region;
  let [money, open] = [0, 0];
  for (let j = 0; j < n; j++) money += weights[j] * levels[j];
  for (let i = 0; i < n; i++) {
    let floor = Math.max(always[i], (totals[i] + money) / n);
    for (let j = 0; j < n; j++) floor = Math.max(floor, seen[j * n + i] + levels[j]);
    floors[i] = floor;
  }
  for (let g = 0; g < size; g++) if (owner[g] < 0) open++;
  if (open >= n) return;
  // Whoever ends with no item has their whole floor in money, which nobody may envy.
  const emptyHanded = floors.filter((_, i) => counts[i] === 0).sort();
  const paid = emptyHanded[emptyHanded.length - open - 1] ?? 0;
  for (let i = 0; i < n; i++) floors[i] = Math.max(floors[i], paid);
}

/** Prunes by the room that the cutoff leaves above the floors. */
export class Capacity {
  readonly #floors: Float64Array;
  /** By place: the highest value among the agents who may still get the item. */
  readonly #bids: Float64Array;
  /** For one holder: by how much each agent's floor exceeds their view of the holder so far. */
  readonly #headroom: Float64Array;
  /** Rough machine operations since the caller last reset it. */
  work = 0;

  constructor(readonly region: Region) {
    this.#floors = new Float64Array(region.program.n);
    this.#headroom = new Float64Array(region.program.n);
    this.#bids = new Float64Array(region.size);
  }

  /** Forbids the placements that alone take more room than is left. Says whether the node changed. */
  narrow(node: Node, cutoff: number): boolean {
    const { size, values, program: { n, weights, inverse } } = this.region;
    const { owner, allowed, seen, levels } = node;
    const headroom = this.#headroom;
    const room = this.#roomAt(node, cutoff);
    if (room < 0) return node.dead = true;
    let forbade = false;
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < n; i++) headroom[i] = this.#floors[i] - seen[j * n + i] - levels[j];
      for (let g = 0; g < size; g++) {
        if (owner[g] >= 0 || !allowed[g * n + j]) continue;
        let taken = this.#bids[g] - values[j][g];
        for (let i = 0; i < n; i++) {
          const rise = values[i][g] * inverse[j] - headroom[i];
          if (rise > 0) taken += weights[i] * rise;
        }
        this.work += 3 * n;
        if (taken <= room) continue;
        // This may settle the item and so raise `seen`. The older figures are weaker, and still hold.
        node.forbid(g, j);
        forbade = true;
      }
    }
    return forbade;
  }

  #roomAt(node: Node, cutoff: number): number {
    const { size, values, program: { n, weights, margin, minimiseMax } } = this.region;
    const { owner, allowed, seen } = node;
    findFloors(node, this.#floors);
    // Least subsidies leave someone unpaid.
    let room = (minimiseMax ? n - 1 : 1) * cutoff + n * margin * (1 + cutoff);
    for (let i = 0; i < n; i++) room -= weights[i] * (this.#floors[i] - seen[i * n + i]);
    for (let g = 0; g < size; g++) {
      if (owner[g] >= 0) continue;
      let bid = 0;
      for (let j = 0; j < n; j++) if (allowed[g * n + j]) bid = Math.max(bid, values[j][g]);
      room += this.#bids[g] = bid;
    }
    this.work += 7 * n * (n + size);
    return room;
  }
}
