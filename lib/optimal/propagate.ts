import { LevelFinder } from "../search/levels.ts";
import { Capacity } from "./capacity.ts";
import type { Node, Region } from "./node.ts";
import type { RegionQuotas } from "./quotas.ts";

/** Bounds from the optimistic envy graph, where each agent gets every item still open to them. */
export class Propagator {
  readonly #finder: LevelFinder;
  readonly #capacity: Capacity;
  /** The most that each agent can end with, for each unit of weight. */
  readonly best: Float64Array;

  constructor(readonly region: Region, readonly quotas: RegionQuotas | null = null) {
    this.#finder = new LevelFinder(region.program);
    this.#capacity = new Capacity(region);
    this.best = new Float64Array(region.program.n);
  }

  /** Raises the node's levels and forbids placements above the cutoff. False prunes the node. */
  tighten(node: Node, cutoff: number): boolean {
    do {
      this.quotas?.narrow(node);
      if (node.dead) return false;
      this.#findBest(node);
      if (this.#finder.raise(node.seen, this.best, node.levels, cutoff) > cutoff) return false;
    } while (this.#capacity.narrow(node, cutoff));
    return true;
  }

  /** The work done since the last call. */
  takeWork(): number {
    const work = this.#capacity.work + 6 * this.#finder.work;
    this.#capacity.work = this.#finder.work = 0;
    return work;
  }

  #findBest({ owner, allowed, seen }: Node): void {
    const { size, values, program: { n, inverse } } = this.region;
    for (let i = 0; i < n; i++) {
      const row = values[i];
      let open = 0;
      for (let g = 0; g < size; g++) if (owner[g] < 0 && allowed[g * n + i]) open += row[g];
      if (this.quotas) {
        let top = 0;
        for (let g = 0; g < size; g++) {
          if (owner[g] < 0 && allowed[g * n + i]) top = Math.max(top, row[g]);
        }
        if (top > 0) open = Math.min(open, top * this.quotas.room[i]);
      }
      this.best[i] = seen[i * n + i] + open * inverse[i];
    }
  }
}
