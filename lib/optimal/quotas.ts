// Propagates the quotas on each agent's number of items during branch and bound.
import { loadsOf, type Quotas } from "../search/restrictions.ts";
import type { Limit, Node, Region } from "./node.ts";

/** The quotas that are left for a region's items, once the items outside it are counted. */
export class RegionQuotas {
  /** The quotas as inequalities for the relaxation. */
  readonly limits: Limit[] = [];
  /** For each agent: how many more items they can take at the node that was last narrowed. */
  readonly room: number[];
  readonly #sizes: Float64Array;
  readonly #fewest: number[];
  readonly #most: number[];

  /** `outside` has the owners of the other items, and −1 for those of the region. */
  constructor(region: Region, quotas: Quotas, outside: ArrayLike<number>) {
    const loads = loadsOf(quotas, outside);
    const row = this.#sizes = Float64Array.from(region.items, (item) => quotas.sizes[item]);
    this.#fewest = loads.map((load, j) => quotas.fewest[j] - load);
    this.#most = loads.map((load, j) => quotas.most[j] - load);
    this.room = [...this.#most];
    const total = row.reduce((a, b) => a + b, 0);
    for (const j of loads.keys()) {
      const [fewest, most] = [this.#fewest[j], this.#most[j]];
      if (fewest > 0) this.limits.push({ j, row, scale: 1 / total, least: fewest / total });
      if (most < total) this.limits.push({ j, row, scale: -1 / total, least: -most / total });
    }
  }

  /** Forbids items that an agent has no room for, and assigns those needed to reach a minimum. */
  narrow(node: Node): void {
    const { owner, allowed, region: { size, program: { n } } } = node;
    const sizes = this.#sizes;
    for (let j = 0, settled = 0; settled < n && !node.dead; j = (j + 1) % n, settled++) {
      let [held, open] = [0, 0];
      for (let g = 0; g < size; g++) {
        if (owner[g] === j) held += sizes[g];
        else if (owner[g] < 0 && allowed[g * n + j]) open += sizes[g];
      }
      const room = this.room[j] = this.#most[j] - held;
      const spare = held + open - this.#fewest[j];
      if (room < 0 || spare < 0) node.dead = true;
      for (let g = 0; g < size; g++) {
        if (owner[g] >= 0 || !allowed[g * n + j] || sizes[g] <= Math.min(room, spare)) continue;
        if (sizes[g] > room) node.forbid(g, j);
        else node.assign(g, j);
        settled = -1;
      }
    }
  }
}
