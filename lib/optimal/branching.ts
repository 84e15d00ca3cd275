import type { Node } from "./node.ts";

/**
 * Chooses the placement to try first, as `g * n + j`, given the relaxation's shares and
 * pressure. Returns −1 when every item has an owner.
 */
export type Branching = (node: Node, shares: Float64Array, pressure: Float64Array) => number;

/** Picks the largest share of the most valuable split item, which finds good outcomes quickly. */
export const byValue: Branching = ({ owner, allowed, region }, shares) => {
  const { size, program: { n } } = region;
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

/** Each agent's v_i(X_i) / w_i + q_i in the relaxation. */
function holdingsOf({ owner, seen, region }: Node, shares: Float64Array): Float64Array {
  const { size, values, program: { n, inverse } } = region;
  return inverse.map((perWeight, i) => {
    let open = 0;
    for (let g = 0; g < size; g++) if (owner[g] < 0) open += shares[g * n + i] * values[i][g];
    return seen[i * n + i] + open * perWeight + shares[size * n + i];
  });
}

/** For each agent, the dual weight on the others' envy of that agent, scaled to a mean of 1. */
function envyOf(n: number, pressure: Float64Array): Float64Array {
  const envy = new Float64Array(n);
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) if (i !== j) envy[j] += pressure[j * n + i];
  }
  const mean = envy.reduce((a, b) => a + b) / n + 1e-9;
  return envy.map((part) => part / mean);
}

/**
 * Picks the fractional share that would cause most envy: a valuable item with few choices left, for
 * a low-weight agent who is already envied. This keeps the tree small. The form and the constants
 * of the score were found by experiment.
 */
export const byEnvy: Branching = (node, shares, pressure) => {
  const { owner, allowed, choices, seen, levels, region } = node;
  const { size, worth, values, program: { n, weights, inverse } } = region;
  const [holdings, envy] = [holdingsOf(node, shares), envyOf(n, pressure)];
  const allHoldings = holdings.reduce((a, b) => a + b);
  let [chosen, highest] = [-1, 0];
  for (let g = 0; g < size; g++) {
    for (let j = 0; j < n && owner[g] < 0; j++) {
      const share = shares[g * n + j];
      if (!allowed[g * n + j] || !(share > 1e-4 && share < 1 - 1e-4)) continue;
      let [needed, lacking] = [0, 0];
      for (let i = 0; i < n; i++) {
        const need = seen[j * n + i] + levels[j] + values[i][g] * inverse[j];
        needed += weights[i] * need;
        lacking += weights[i] * Math.max(0, need - holdings[i]);
      }
      const score = Math.sqrt(share * (1 - share) * inverse[j]) * worth[g] * inverse[j] * needed *
        (envy[j] + 0.2) * (lacking + 0.03 * allHoldings) / choices[g];
      if (score > highest) [chosen, highest] = [g * n + j, score];
    }
  }
  return chosen < 0 ? byValue(node, shares, pressure) : chosen;
};
