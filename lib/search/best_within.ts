// Finds the most valuable allocation that the restrictions allow, ignoring envy. Both searches
// start from it.
import { ASSIGNMENT_HEADROOM, bestAssignment } from "../envy/assignment.ts";
import { FRACTION_WORK, type Work } from "../model/clock.ts";
import { pick, range } from "../model/lists.ts";
import { arithmeticFor, magnitude, packed, rowSum, type Wholes } from "../model/wholes.ts";
import { allows, type Quotas, type Restrictions } from "./restrictions.ts";

export interface BestWithin {
  /** Every item has a permitted owner. The quotas are met if a way to meet them was found. */
  owners: number[];
  /** Whether `owners` is proved optimal or, if it misses a quota, the quotas proved infeasible. */
  isProved: boolean;
}

/** An owner's capacity. An agent has two slots: the items required, and the extra ones allowed. */
interface Slot {
  j: number;
  capacity: number;
  isRequired: boolean;
}

function slotsOf({ fewest, most }: Quotas, loads: number[], owners: number, m: number): Slot[] {
  return range(owners).flatMap((j) => {
    const required = Math.max(0, (fewest[j] ?? 0) - (loads[j] ?? 0));
    const room = Math.min(m, (most[j] ?? m) - (loads[j] ?? 0));
    return [
      { j, capacity: required, isRequired: true },
      { j, capacity: room - required, isRequired: false },
    ];
  }).filter(({ capacity }) => capacity > 0);
}

/**
 * `bids` has a row for each owner, and each item must have an owner who may hold it. Items of size 1
 * are placed by a maximum-weight matching. Larger ones would make that NP-hard, so they go first,
 * each to the highest bidder who has room.
 */
export function* bestWithin(bids: readonly Wholes[], restrictions: Restrictions): Work<BestWithin> {
  const { mayHold, quotas } = restrictions;
  const [everyone, items] = [range(bids.length), range(bids[0].length)];
  const highest = (g: number, hasRoom = (_: number): boolean => true): number =>
    everyone.reduce(
      (top, j) => mayHold(g, j) && hasRoom(j) && (top < 0 || bids[j][g] > bids[top][g]) ? j : top,
      -1,
    );
  const owners: number[] = [];
  for (const g of items) {
    owners[g] = highest(g);
    yield 10 * bids.length;
  }
  if (!quotas || allows(restrictions, owners)) return { owners, isProved: true };

  const { sizes, most } = quotas;
  const loads = most.map(() => 0);
  for (const g of items.filter((g) => sizes[g] > 1).sort((g, h) => sizes[h] - sizes[g])) {
    const j = highest(g, (j) => !(loads[j] + sizes[g] > most[j]));
    if (j >= 0) owners[g] = j;
    if (owners[g] in loads) loads[owners[g]] += sizes[g];
  }
  const singles = items.filter((g) => sizes[g] === 1);
  const isProved = singles.length === items.length;
  const slots = slotsOf(quotas, loads, bids.length, singles.length);
  const capacities = slots.map(({ capacity }) => capacity);
  if (capacities.reduce((a, b) => a + b, 0) < singles.length) return { owners, isProved };

  // This bonus outweighs any difference in value, so the restrictions are met if they can be.
  const bonus = 2n * rowSum(bids.map(magnitude)) + 1n;
  const weights: Wholes[] = [];
  for (const g of singles) {
    weights.push(
      packed(
        slots.map(({ j, isRequired }) =>
          BigInt(bids[j][g]) + bonus * BigInt(Number(mayHold(g, j)) + Number(isRequired))
        ),
      ),
    );
    yield FRACTION_WORK * slots.length;
  }
  const arithmetic = arithmeticFor(weights, ASSIGNMENT_HEADROOM * BigInt(singles.length));
  const matched = yield* bestAssignment(arithmetic, singles.map(() => 1), capacities);
  matched.forEach((rows, slot) => {
    for (const g of pick(singles, rows)) if (mayHold(g, slots[slot].j)) owners[g] = slots[slot].j;
  });
  return { owners, isProved };
}
