import type { Work } from "../../model/clock.ts";
import { sum, ZERO } from "../../model/fraction.ts";
import { range } from "../../model/lists.ts";
import { members, tabulateInTurns } from "../../model/subsets.ts";
import { arithmeticFor, stack, wholeRow } from "../../model/wholes.ts";
import { type Estate, restrictionsOf } from "../estate.ts";

/** Every owner's value for every bundle, by mask, and what the bounds need to know of them. */
export interface BundleTables {
  values: readonly ArrayLike<number>[];
  denominator: bigint;
  /** The items that each owner may have. */
  masks: number[];
  /** For each owner, the value of the best part of a set of items. */
  bestPart: number[][];
  /** For each owner and item, the least value of a bundle that has the item in it. */
  worstWith: number[][];
  /** At k, the most welfare that the owners up to k can make of exactly these items; −1 if they cannot take them. */
  welfare: number[][];
}

export function* bundleTables(estate: Estate): Work<BundleTables> {
  const { problem, prices } = estate;
  const sets = range(2 ** problem.items.length);
  const table = yield* tabulateInTurns(problem);
  const proceeds = wholeRow(sets.map((set) => sum(members(set).map((g) => prices[g] ?? ZERO))));
  const { rows, denominator } = stack([table, proceeds]);
  const { rows: values } = arithmeticFor(rows, BigInt(rows.length));
  const masks = rows.map((_, j) =>
    problem.items.reduce(
      (mask, _, g) => restrictionsOf(estate).mayHold(g, j) ? mask | 1 << g : mask,
      0,
    )
  );
  const [bestPart, welfare]: number[][][] = [[], []];
  for (const [j, row] of values.entries()) {
    const [best, most]: number[][] = [bestPart[j] = [], welfare[j] = []];
    const before = welfare[j - 1];
    for (const set of sets) {
      const own = set & masks[j];
      best[set] = row[own];
      for (let rest = set; rest > 0; rest &= rest - 1) {
        if (best[set ^ (rest & -rest)] > best[set]) best[set] = best[set ^ (rest & -rest)];
      }
      let [top, work] = [j === 0 && own === set ? row[set] : -1, 50];
      for (let part = own; j > 0; part = (part - 1) & own, work += 4) {
        const others = before[set ^ part];
        if (others >= 0 && others + row[part] > top) top = others + row[part];
        if (part === 0) break;
      }
      most[set] = top;
      yield work;
    }
  }
  const worstWith = [];
  for (const row of values) {
    worstWith.push(
      problem.items.map((_, g) =>
        sets.reduce(
          (least, set) => set >> g & 1 && row[set] < least ? row[set] : least,
          row[1 << g],
        )
      ),
    );
    yield 5 * problem.items.length * sets.length;
  }
  return { values, denominator, masks, bestPart, worstWith, welfare };
}
