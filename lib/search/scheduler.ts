import type { Work } from "../model/work.ts";
import type { Incumbent } from "../optimal/incumbent.ts";
import { LARGE } from "../optimal/program.ts";

/** A search, and its share of the work. Only a complete search ever ends, and that is a proof. */
export interface Worker {
  work: Work;
  share: number;
  /** Whether its share grows while nothing cheaper turns up. */
  grows?: boolean;
}

/** Work between two looks at the clock: about a tenth of a millisecond. */
const SLICE = 100_000;
/** The work that the other searches are given to find something, before they count as stalled. */
const PATIENCE = 1e8;
const MOST_BOOST = 6;

/** Takes turns by work done, never by the clock, so that a run that ends in time always ends alike. */
export function* interleave(incumbent: Incumbent, workers: Worker[]): Work {
  const isLarge = incumbent.problem.agents.length * incumbent.problem.items.length > LARGE;
  const used = workers.map(() => 0);
  let [done, lastGain] = [0, 0];

  function boost({ grows }: Worker): number {
    // A bound that is still 0 is seldom near a proof.
    if (!grows || incumbent.lowerBound.n === 0n) return 1;
    return Math.max(1, Math.min(MOST_BOOST, done / (2 * (lastGain + PATIENCE))));
  }

  while (true) {
    const k = used.indexOf(Math.min(...used));
    const before = incumbent.best;
    let slice = 0;
    while (slice < SLICE) {
      const step = workers[k].work.next();
      if (step.done) incumbent.exhausted = true;
      if (step.done || incumbent.proved) return;
      slice += step.value;
      // Any step may have priced an allocation, which then takes longer than a slice.
      if (isLarge) yield 0;
    }
    done += slice;
    used[k] += slice / (workers[k].share * boost(workers[k]));
    if (incumbent.best !== before) {
      // Whichever search is making gains gets more turns.
      used[k] *= 0.9;
      lastGain = done;
    }
    yield slice;
  }
}
