// Write u_i for v_i(X_i) / w_i + q_i. The total subsidy is Σ w_i u_i minus the welfare, so a cutoff
// limits both how far the u_i can rise and how much welfare can be lost against the highest bids.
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
  // An agent who ends with no item gets their whole floor in money, which raises every floor.
  const emptyHanded = floors.filter((_, i) => counts[i] === 0).sort();
  const paid = emptyHanded[emptyHanded.length - open - 1] ?? 0;
  for (let i = 0; i < n; i++) floors[i] = Math.max(floors[i], paid);
}

/** Prunes by the slack, or room, between the cutoff and the cost that the floors imply. */
export class Capacity {
  readonly #floors: Float64Array;
  /** For each item of the region, the highest value among the agents who may still get it. */
  readonly #bids: Float64Array;
  /** For one holder: by how much each agent's floor exceeds their view of the holder so far. */
  readonly #headroom: Float64Array;
  /** A rough count of machine operations since the caller last reset it. */
  work = 0;

  constructor(readonly region: Region) {
    this.#floors = new Float64Array(region.program.n);
    this.#headroom = new Float64Array(region.program.n);
    this.#bids = new Float64Array(region.size);
  }

  /** Forbids each placement that alone would exceed the slack. Returns whether the node changed. */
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
        // This may assign the item and raise `seen`. The earlier bounds are weaker but still valid.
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
