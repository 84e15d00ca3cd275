// Twins are items, or owners, that are interchangeable in every allocation. A search needs to try
// only one of them.
import { range } from "../model/lists.ts";
import type { Wholes } from "../model/wholes.ts";
import type { Restrictions } from "./restrictions.ts";

/** For each item and each owner, the position of its first twin, which may be itself. */
export interface Twins {
  items: number[];
  owners: number[];
}

function firstAlike(keys: readonly string[]): number[] {
  const first = new Map<string, number>();
  return keys.map((key, k) => first.get(key) ?? (first.set(key, k), k));
}

/** Finds twins exactly. `rows` are the owners' values, and `traits` their other differences. */
export function twinsAmong(
  rows: readonly Wholes[],
  traits: readonly unknown[],
  restrictions: Restrictions | null = null,
): Twins {
  const { mayHold = () => true, quotas } = restrictions ?? {};
  const items = range(rows[0].length);
  const cells = rows.map((row, j) => items.map((g) => `${row[g]}${mayHold(g, j) ? "" : "x"}`));
  return {
    items: firstAlike(items.map((g) => `${quotas?.sizes[g]} ${cells.map((row) => row[g])}`)),
    owners: firstAlike(
      cells.map((row, j) => `${traits[j]} ${quotas?.fewest[j]} ${quotas?.most[j]} ${row}`),
    ),
  };
}
