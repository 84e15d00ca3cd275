import { type Fraction, largest, ZERO } from "../model/fraction.ts";
import { range } from "../model/lists.ts";

/**
 * Theorem 14 in closed form: p_i = w_i · max(0, ℓ_i − t), with the level t at which the payments
 * sum to the budget. The level is negative when the budget exceeds the least subsidies.
 */
export function spendBudget(
  shares: readonly Fraction[],
  least: readonly Fraction[],
  budget: Fraction,
): { payments: Fraction[]; level: Fraction } {
  const longest = least.map((subsidy, i) => subsidy.div(shares[i]));
  let [need, weight, level] = [ZERO, ZERO, largest(longest)];
  for (const i of range(shares.length).sort((a, b) => longest[b].compare(longest[a]))) {
    if (longest[i].lt(level)) break;
    need = need.add(least[i]);
    weight = weight.add(shares[i]);
    level = need.sub(budget).div(weight);
  }
  return { payments: shares.map((w, i) => w.mul(largest([ZERO, longest[i].sub(level)]))), level };
}
