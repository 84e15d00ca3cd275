import type { Work } from "../../model/clock.ts";
import { sum, ZERO } from "../../model/fraction.ts";
import { range } from "../../model/lists.ts";
import { members, tabulateInTurns } from "../../model/subsets.ts";
import { arithmeticFor, stack, wholeRow } from "../../model/wholes.ts";
import { excessOf } from "../../search/restrictions.ts";
import type { Estate } from "../estate.ts";

/** Every owner's value for every bundle, by bit mask, with tables derived for the bounds. */
export interface BundleTables {
  values: readonly ArrayLike<number>[];
  denominator: bigint;
  /** The items that each owner may have. */
  masks: number[];
  /** Whether the restrictions let an owner have exactly these items. */
  mayTake(j: number, set: number): boolean;
  /** For each owner and set of items, the values of its best and worst subsets. */
  bestPart: number[][];
  worstPart: number[][];
  /** For each owner and item, the least value of a bundle that has the item in it. */
  worstWith: number[][];
  /** At [k][set], the most welfare for owners 0 to k from exactly that set. Null if infeasible. */
  welfare: (number | null)[][];
}

/** For each set of items, the best value of any of its subsets, as judged by `isBetter`. */
function extremeParts(
  valueOf: (set: number) => number,
  sets: number[],
  isBetter: (a: number, b: number) => boolean,
): number[] {
  const parts: number[] = [];
  for (const set of sets) {
    parts[set] = valueOf(set);
    for (let rest = set; rest > 0; rest &= rest - 1) {
      const smaller = parts[set ^ (rest & -rest)];
      if (isBetter(smaller, parts[set])) parts[set] = smaller;
    }
  }
  return parts;
}

export function* bundleTables({ net, prices, restrictions }: Estate): Work<BundleTables> {
  const { mayHold, quotas } = restrictions;
  const sets = range(2 ** net.items.length);
  const table = yield* tabulateInTurns(net);
  const proceeds = wholeRow(sets.map((set) => sum(members(set).map((g) => prices[g] ?? ZERO))));
  const { rows, denominator } = stack([table, proceeds]);
  const { rows: values } = arithmeticFor(rows, BigInt(rows.length));
  const maskOf = (items: readonly number[]): number => items.reduce((mask, g) => mask | 1 << g, 0);
  const masks = rows.map((_, j) => maskOf(range(net.items.length).filter((g) => mayHold(g, j))));
  const joinedSets = restrictions.sets.map(maskOf);
  const isUnbroken = sets.map((set) => joinedSets.every((mask) => [0, mask].includes(set & mask)));
  const sizes = quotas && sets.map((set) => members(set).length);
  const mayTake = (j: number, set: number): boolean =>
    (set & masks[j]) === set && isUnbroken[set] && !(sizes && excessOf(quotas, j, sizes[set]) > 0);

  const [bestPart, worstPart, worstWith]: number[][][] = [[], [], []];
  const welfare: (number | null)[][] = [];
  for (const [j, row] of values.entries()) {
    const [before, most] = [welfare[j - 1], welfare[j] = [] as (number | null)[]];
    const isAllowed = sets.map((set) => mayTake(j, set));
    for (const set of sets) {
      const own = set & masks[j];
      let [top, work] = [j === 0 && isAllowed[set] ? row[set] : null, 50];
      for (let part = own; j > 0; part = (part - 1) & own, work += 4) {
        const others = before[set ^ part];
        if (others !== null && isAllowed[part] && (top === null || others + row[part] > top)) {
          top = others + row[part];
        }
        if (part === 0) break;
      }
      most[set] = top;
      yield work;
    }
    bestPart[j] = extremeParts((set) => row[set & masks[j]], sets, (a, b) => a > b);
    worstPart[j] = extremeParts((set) => row[set], sets, (a, b) => a < b);
    worstWith[j] = net.items.map((_, g) =>
      sets.reduce((least, set) => set >> g & 1 && row[set] < least ? row[set] : least, row[1 << g])
    );
    yield 15 * net.items.length * sets.length;
  }
  return { values, denominator, masks, mayTake, bestPart, worstPart, worstWith, welfare };
}
