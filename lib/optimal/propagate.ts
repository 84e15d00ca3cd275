import { LevelFinder } from "./levels.ts";
import type { Node, Region } from "./node.ts";

/** Bounds from the optimistic envy graph, in which each agent gets every item that they still may. */
export class Propagator {
  readonly #finder: LevelFinder;
  /** The most that each agent can end with, for each unit of weight. */
  readonly best: Float64Array;

  constructor(readonly region: Region) {
    this.#finder = new LevelFinder(region.scaled);
    this.best = new Float64Array(region.scaled.n);
  }

  /** Raises the node's levels, and forbids what is too dear. False if nothing is left. */
  tighten(node: Node, cutoff: number): boolean {
    let cost: number;
    do {
      if (node.dead) return false;
      this.#findBest(node);
      cost = this.#finder.raise(node.seen, this.best, node.levels, cutoff);
      if (cost > cutoff) return false;
    } while (this.#forbidTooDear(node, cutoff, cost));
    return true;
  }

  #findBest({ owner, allowed, seen }: Node): void {
    const { size, values, scaled: { n, inverse } } = this.region;
    for (let i = 0; i < n; i++) {
      const row = values[i];
      let open = 0;
      for (let g = 0; g < size; g++) if (owner[g] < 0 && allowed[g * n + i]) open += row[g];
      this.best[i] = seen[i * n + i] + open * inverse[i];
    }
  }

  /** Forbids giving g to j where the others' envy of j would alone cost too much. */
  #forbidTooDear(node: Node, cutoff: number, cost: number): boolean {
    const { size, values, scaled: { n, weights, inverse, margin, minimiseMax } } = this.region;
    const { owner, allowed, seen, levels } = node;
    const { best } = this;
    let forbade = false;
    for (let g = 0; g < size; g++) {
      let tried = 0;
      const before = node.choices[g];
      for (let j = 0; j < n && owner[g] < 0; j++) {
        if (!allowed[g * n + j]) continue;
        tried++;
        let raised = cost;
        for (let i = 0; i < n; i++) {
          const value = values[i][g];
          const own = best[i] - allowed[g * n + i] * value * inverse[i];
          const level = seen[j * n + i] + value * inverse[j] + levels[j] - own - margin;
          if (level <= levels[i] || i === j) continue;
          raised = minimiseMax
            ? Math.max(raised, weights[i] * level)
            : raised + weights[i] * (level - levels[i]);
        }
        if (raised <= cutoff) continue;
        node.forbid(g, j);
        // `seen` has just changed, and `best` would no longer match it.
        if (owner[g] >= 0) return true;
      }
      if (node.choices[g] < before) forbade = true;
      // Items come in falling value, so after one that fits anywhere the rest mostly do too.
      else if (tried > 0) break;
    }
    return forbade;
  }
}
