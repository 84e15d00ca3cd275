import type { Node } from "./node.ts";

/**
 * Chooses the placement to try first, as `g * n + j`, given the shares in the relaxation's
 * solution. Returns −1 when every item has an owner.
 */
export type Branching = (node: Node, shares: Float64Array) => number;

/**
 * The share that the relaxation is torn about and that would cause most envy: a valuable item with
 * a light agent. This makes for short proofs.
 */
export const byEnvy: Branching = ({ owner, allowed, region }, shares) => {
  const { size, worth, scaled: { n, inverse } } = region;
  let [chosen, highest] = [-1, 0];
  for (let g = 0; g < size; g++) {
    for (let j = 0; j < n && owner[g] < 0; j++) {
      const share = shares[g * n + j];
      if (!allowed[g * n + j] || (chosen >= 0 && !(share > 1e-6))) continue;
      // Where nothing is split, follow the relaxation's own allocation.
      const score = share * (1.000001 - share) * (worth[g] * inverse[j]) ** 2;
      if (chosen < 0 || score > highest) [chosen, highest] = [g * n + j, score];
    }
  }
  return chosen;
};

/** The largest share of the most valuable split item. This dives straight to good outcomes. */
export const byValue: Branching = ({ owner, allowed, region }, shares) => {
  const { size, scaled: { n } } = region;
  let unsplit = -1;
  for (let g = 0; g < size; g++) {
    if (owner[g] >= 0) continue;
    let top = -1;
    for (let at = g * n; at < g * n + n; at++) {
      if (allowed[at] && (top < 0 || shares[at] > shares[top])) top = at;
    }
    if (shares[top] < 0.999) return top;
    if (unsplit < 0) unsplit = top;
  }
  return unsplit;
};
