// Restrictions say which allocations a search may return. Both searches see them only in this form,
// so a new term needs no new search code if it fits one of these three kinds.
import type { Owners } from "../model/allocation.ts";
import { range } from "../model/lists.ts";

/** Limits on how many items each agent gets. A buyer, who follows the agents, has no quota. */
export interface Quotas {
  fewest: readonly number[];
  most: readonly number[];
  /** How many items each item counts as. It is more than 1 for a set that has been joined. */
  sizes: readonly number[];
}

export interface Restrictions {
  /** Whether item g may go to owner j. */
  mayHold(g: number, j: number): boolean;
  /** Sets of items that go to one owner. No item is in two. */
  sets: readonly (readonly number[])[];
  quotas: Quotas | null;
}

/** How many items each agent holds. An owner of −1 leaves the item out. */
export function loadsOf({ most, sizes }: Quotas, owners: ArrayLike<number>): number[] {
  const loads = most.map(() => 0);
  sizes.forEach((size, g) => {
    if (owners[g] in loads) loads[owners[g]] += size;
  });
  return loads;
}

/** By how many items this load misses agent j's quota. */
export function excessOf({ fewest, most }: Quotas, j: number, load: number): number {
  return Math.max(0, load - most[j], fewest[j] - load);
}

export function allows(
  { mayHold, sets, quotas }: Restrictions,
  owners: ArrayLike<number>,
): boolean {
  for (let g = 0; g < owners.length; g++) if (!mayHold(g, owners[g])) return false;
  return sets.every((set) => set.every((g) => owners[g] === owners[set[0]])) &&
    (!quotas || loadsOf(quotas, owners).every((load, j) => excessOf(quotas, j, load) === 0));
}

/** Partitions the m items into groups: one for each set, and one for each remaining item. */
export function groupsOf({ sets }: Restrictions, m: number): (readonly number[])[] {
  const setOf = new Map(sets.flatMap((set) => set.map((g) => [g, set] as const)));
  return [...new Set(range(m).map((g) => setOf.get(g) ?? [g]))];
}

/** Restates the restrictions with each group as one item. No set may span two groups. */
export function joined(
  { mayHold, quotas }: Restrictions,
  groups: readonly (readonly number[])[],
): Restrictions {
  const sizes = groups.map((group) => group.reduce((size, g) => size + (quotas?.sizes[g] ?? 1), 0));
  return {
    mayHold: (k, j) => !(sizes[k] > quotas?.most[j]!) && groups[k].every((g) => mayHold(g, j)),
    sets: [],
    quotas: quotas && { ...quotas, sizes },
  };
}

/** Converts the owner of each group into the owner of each item. */
export function itemOwners(
  groups: readonly (readonly number[])[],
  owners: ArrayLike<number>,
): Owners {
  const byItem: number[] = [];
  groups.forEach((group, k) => group.forEach((g) => byItem[g] = owners[k]));
  return byItem;
}

/** Whether counting alone shows that the restrictions allow no allocation of the m items. */
export function isPlainlyImpossible(
  { mayHold, quotas }: Restrictions,
  owners: number,
  m: number,
): boolean {
  const all = range(owners);
  if (range(m).some((g) => !all.some((j) => mayHold(g, j)))) return true;
  if (!quotas) return false;
  const { fewest, most, sizes } = quotas;
  const total = (list: readonly number[]): number => list.reduce((a, b) => a + b, 0);
  const mustBeKept = sizes.filter((_, g) => owners === most.length || !mayHold(g, most.length));
  return fewest.some((count, j) => count > most[j]) || total(fewest) > total(sizes) ||
    total(mustBeKept) > total(most);
}
