// Pruning for the properties in `require`. The incumbent still checks every candidate exactly.
import { cached } from "../model/lists.ts";
import type { Restrictions } from "../search/restrictions.ts";
import type { Incumbent } from "./incumbent.ts";
import type { Node } from "./node.ts";

/** With additive values and no waste, an item that anyone wants must go to someone who wants it. */
export const restrictionsWithWaste: (incumbent: Incumbent) => Restrictions | null = cached(
  ({ problem: { items, additive }, require, restrictions }) => {
    if (!require.includes("nonWasteful") && !require.includes("paretoEfficient")) {
      return restrictions;
    }
    const { rows } = additive!;
    const isWanted = items.map((_, g) => rows.some((row) => row[g] > 0));
    const mayHold = (g: number, j: number): boolean =>
      (!isWanted[g] || rows[j][g] > 0) && (restrictions?.mayHold(g, j) ?? true);
    return { sets: [], quotas: null, ...restrictions, mayHold };
  },
);

/**
 * Whether the envy that is already certain is small enough for one item to end it. `best` is the
 * most that each agent can hold, and `owners` covers the items outside the region too.
 */
export function mayMeetUpToOne(node: Node, best: Float64Array, owners: Int32Array): boolean {
  const { n, m, values, inverse, margin, incumbent: { require } } = node.region.program;
  const strictest = (["wef1", "wwef1", "wef1t"] as const).find((name) => require.includes(name));
  if (!strictest) return true;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      const envy = node.seen[j * n + i] - best[i] - margin;
      if (envy <= 0) continue;
      let top = 0;
      // For WEF1 a further item adds as much envy as its removal ends, so it cannot help.
      for (let g = 0; g < m; g++) {
        if (owners[g] === j || (owners[g] < 0 && strictest !== "wef1")) {
          top = Math.max(top, values[i][g]);
        }
      }
      const relief = {
        wef1: inverse[j],
        wwef1: Math.max(inverse[i], inverse[j]),
        wef1t: inverse[i] + inverse[j],
      };
      if (envy > top * relief[strictest]) return false;
    }
  }
  return true;
}
