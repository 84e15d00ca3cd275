import { type Fraction, largest, smallest, ZERO } from "../model/fraction.ts";
import { range } from "../model/lists.ts";
import { edge, type Views } from "./views.ts";

/**
 * Some envy-free payments, or null where there are none, found from Definition 1 alone by
 * Fourier–Motzkin elimination. It shares no code with the longest paths, so the two can be compared.
 */
export function solveInequalities(views: Views): Fraction[] | null {
  const { shares } = views.problem;
  const agents = range(shares.length);
  // With q = p / w, Definition 1 reads q_i − q_j ≥ gap[i][j].
  const gap = agents.map((i) => agents.map((j) => edge(views, i, j)));
  for (const k of agents.toReversed()) {
    for (const i of range(k)) {
      for (const j of range(k)) gap[i][j] = largest([gap[i][j], gap[i][k].add(gap[k][j])]);
      if (gap[i][i].gt(ZERO)) return null;
    }
  }
  const q = [ZERO];
  for (const k of agents.slice(1)) q.push(largest(q.map((qj, j) => qj.add(gap[k][j]))));
  const lowest = smallest(q);
  return q.map((qi, i) => qi.sub(lowest).mul(shares[i]));
}
