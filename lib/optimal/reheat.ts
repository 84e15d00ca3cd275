import type { Work } from "../model/clock.ts";
import type { Random } from "../model/random.ts";
import { Pricer } from "../search/levels.ts";
import { allows } from "../search/restrictions.ts";
import type { Program } from "./program.ts";

/** The last temperature of a run, as a fraction of the run's starting cost. */
const COLD = 0.002;

/** One annealing run on the cost itself, through envy-freeable allocations only. */
function* cool(program: Program, random: Random, moves: number, heat: number): Work {
  const { n, m, incumbent } = program;
  const pricer = new Pricer(program);
  const owners = Int32Array.from(incumbent.best!.owners);
  const seen = program.seenOf(owners);
  let cost = pricer.price(seen, Infinity);
  const hot = heat * cost;
  const undo: number[] = [];

  function give(g: number, j: number): void {
    program.add(seen, g, owners[g], -1);
    program.add(seen, g, j);
    owners[g] = j;
  }

  function tryGiving(g: number, j: number): void {
    undo.push(owners[g], g);
    give(g, j);
  }

  /** Tries a move, a swap, a chain of two moves, or an exchange of whole bundles. */
  function propose(): void {
    const [g, h, kind] = [random.below(m), random.below(m), random.below(5)];
    const [a, b, anyone] = [owners[g], owners[h], random.below(n)];
    if (kind < 2) return tryGiving(g, anyone);
    if (kind < 4) {
      tryGiving(g, b);
      return tryGiving(h, kind === 2 ? a : anyone);
    }
    for (let item = 0; item < m; item++) {
      if (owners[item] === a || owners[item] === anyone) tryGiving(item, a + anyone - owners[item]);
    }
  }

  for (let k = 0; k < moves && cost < Infinity; k++) {
    propose();
    // Drawing the threshold first lets the pricing stop as soon as it is passed.
    const threshold = cost - hot * (COLD / heat) ** (k / moves) * Math.log(1 - random.uniform());
    const isAllowed = !incumbent.restrictions || allows(incumbent.restrictions, owners);
    const price = isAllowed ? pricer.price(seen, threshold) : Infinity;
    if (price < Infinity) {
      if (price < cost && price <= program.cutoff) incumbent.offer(owners);
      cost = price;
      undo.length = 0;
    }
    while (undo.length > 0) give(undo.pop()!, undo.pop()!);
    yield 2 * pricer.work + 30 * n;
    pricer.work = 0;
  }
}

/**
 * When large subsidies are needed, the incumbent can be a local optimum that no small neighbourhood
 * escapes. This anneals from the incumbent at a random temperature, cooling more slowly each run.
 */
export function* reheat(program: Program, random: Random): Work {
  const { n, m, incumbent } = program;
  for (let moves = 20 * n * m;; moves *= 1.2) {
    while (!incumbent.best) yield 1000;
    yield* cool(program, random, moves, 0.02 ** random.uniform());
  }
}
