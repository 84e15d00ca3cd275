import type { Owners } from "../model/allocation.ts";
import type { Work } from "../model/clock.ts";
import { range } from "../model/lists.ts";
import type { Random } from "../model/random.ts";
import { byEnvy, byValue } from "./branching.ts";
import type { Program } from "./program.ts";
import { affordableDepth, Tree } from "./tree.ts";

const NODES_PER_NEIGHBOURHOOD = 200;

/** Chooses the items to free: either random items, or the bundles of a few random agents. */
function chooseItems(program: Program, owners: Owners, count: number, random: Random): number[] {
  const items = random.shuffled(range(program.m));
  if (random.uniform() < 0.7) {
    const rank = random.shuffled(range(program.n));
    items.sort((g, h) => rank[owners[g]] - rank[owners[h]]);
  }
  return items.slice(0, count);
}

/**
 * Large-neighbourhood search: frees some of the incumbent's items and reallocates them by branch
 * and bound. The number of items freed adapts to what a short search can finish.
 */
export function* searchNeighbourhoods(program: Program, random: Random): Work {
  const { n, m, incumbent } = program;
  for (let count = 6;;) {
    yield 10 * n * (m + n);
    if (!incumbent.best) continue;
    const around = incumbent.best.owners;
    const tree = new Tree(program, {
      items: chooseItems(program, around, Math.round(count), random),
      around,
      floors: false,
      branching: random.below(3) === 0 ? byEnvy : byValue,
    }, random);
    const finished = yield* tree.searchWithin(NODES_PER_NEIGHBOURHOOD);
    const canGrow = finished && affordableDepth(n, count) > count;
    count = Math.max(2, Math.min(m, count * (canGrow ? 1.04 : 0.93)));
  }
}
