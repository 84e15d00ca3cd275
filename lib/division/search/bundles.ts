// The search for valuations that are not additive. It is exact throughout.
import type { Work } from "../../model/clock.ts";
import { Fraction, largest, smallest, sum, ZERO } from "../../model/fraction.ts";
import { range } from "../../model/lists.ts";
import { members } from "../../model/subsets.ts";
import { buyerOf, hasLimits } from "../estate.ts";
import { leastAbove, moneyFloors } from "../plan.ts";
import type { BundleTables } from "./bundle_tables.ts";
import type { Incumbent } from "./incumbent.ts";

/** Bounds that hold for every completion of a partial allocation. */
interface Outlook {
  /** A lower bound on the money in each agent's lot. */
  floors: readonly (Fraction | null)[];
  /** A lower bound on the welfare plus the cash that is needed. Null where nobody has a limit. */
  leastSpent: Fraction | null;
}

/**
 * Branch and bound that gives each owner a whole bundle in turn, the buyer first. It prunes by the
 * most welfare that the remaining owners can add, and by an optimistic envy graph, in which each
 * remaining agent has their best subset of the unassigned items.
 */
export function* searchBundles(incumbent: Incumbent, tables: BundleTables): Work {
  const { estate, estate: { problem, problem: { shares } }, objective } = incumbent;
  const { values, denominator, masks, mayTake, bestPart, worstPart, worstWith, welfare } = tables;
  const n = buyerOf(estate);
  const exact = (whole: number | bigint): Fraction => new Fraction(BigInt(whole), denominator);
  const held = sum(estate.held);
  const bundles = new Array<number>(n + 1).fill(0);

  function isTooDear(needed: Fraction): boolean {
    return objective === "value" ? needed.gt(estate.cash) : !!incumbent.cost?.lte(needed);
  }

  /** Bounds the node where agents below `next` have no bundle yet. Null prunes the node. */
  function outlookAt(next: number, open: number, { floors }: Outlook): Outlook | null {
    const hoped = (i: number, j: number): number =>
      j >= next ? values[i][bundles[j]] : (i === j ? bestPart : worstPart)[i][open];
    const rows = range(n).map((i) => range(n).map((j) => BigInt(hoped(i, j))));
    const views = { problem, owners: [], rows, denominator };
    let least = leastAbove(views, floors);
    if (!least || !hasLimits(estate)) return least && { floors, leastSpent: null };
    const wants = range(n).map((i) => {
      const level = (value: number | bigint, j: number): Fraction =>
        exact(value).add(least![j]).div(shares[j]);
      // One of the remaining agents will hold the unassigned item that i likes best.
      const best = members(open).map((g) => worstWith[i][g]).reduce(
        (a, b) => a > b ? a : b,
        worstPart[i][open],
      );
      const rivals = range(n - next).map((k) => level(rows[i][next + k], next + k));
      if (next > 0) rivals.push(smallest(range(next).map((j) => level(best, j))));
      return largest(rivals).mul(shares[i]);
    });
    least = leastAbove(
      views,
      least.map((money, i) => largest([money, wants[i].sub(exact(rows[i][i]))])),
    )!;
    if (isTooDear(sum(least).sub(held).sub(exact(values[n][bundles[n]])))) return null;
    const lots = wants.map((want, i) => i < next ? want : exact(rows[i][i]).add(least[i]));
    return { floors: least, leastSpent: sum(lots).sub(held) };
  }

  function* extend(j: number, open: number, gained: Fraction, outlook: Outlook): Work {
    if (open === 0) {
      incumbent.offer(problem.items.map((_, g) => bundles.findIndex((bundle) => bundle >> g & 1)));
      return yield 10_000 * n;
    }
    // Of equally valuable choices, try no sale first, and then the bundle closest to an even share.
    const even = j === n ? 0 : members(open).length / (j + 1);
    const choices = [];
    for (let own = open & masks[j], part = own;; part = (part - 1) & own) {
      const others = j > 0 ? welfare[j - 1][open ^ part] : part === open ? values[0][0] : null;
      const uneven = Math.abs(members(part).length - even);
      if (others !== null && mayTake(j, part)) {
        choices.push({ part, most: others + values[j][part], uneven });
      }
      if (part === 0) break;
    }
    choices.sort((a, b) => a.most > b.most ? -1 : a.most < b.most ? 1 : a.uneven - b.uneven);
    yield 500 * choices.length;
    for (const { part, most } of choices) {
      const reach = gained.add(exact(most));
      if (objective === "value" && incumbent.best?.welfare.gte(reach)) break;
      if (outlook.leastSpent && isTooDear(outlook.leastSpent.sub(reach))) break;
      bundles[j] = part;
      yield 10_000 * n + 2000 * n * n;
      const next = outlookAt(j, open ^ part, outlook);
      if (next) yield* extend(j - 1, open ^ part, gained.add(exact(values[j][part])), next);
    }
    bundles[j] = 0;
  }

  const all = 2 ** problem.items.length - 1;
  const most = welfare[n][all];
  if (most === null) return void (incumbent.exhausted = true);
  if (objective === "value") incumbent.raiseBound(exact(most).neg());
  const floors = hasLimits(estate) ? moneyFloors(estate) : shares.map(() => ZERO);
  yield* extend(n, all, ZERO, { floors, leastSpent: null });
  incumbent.exhausted = true;
}
