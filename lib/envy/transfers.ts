import { type Fraction, isZero, smallest, sum, ZERO } from "../model/fraction.ts";

/**
 * Each agent funds a weighted share of the subsidies. That lowers everyone's holding for each unit
 * of weight by the same amount, so no envy changes, and the payments sum to zero.
 */
export function balancedTransfers(
  shares: readonly Fraction[],
  subsidies: readonly Fraction[],
): Fraction[] {
  const total = sum(subsidies);
  return subsidies.map((subsidy, i) => subsidy.sub(total.mul(shares[i])));
}

/** At most n − 1 payments that carry out transfers which sum to zero, in the agents' order. */
export function pairPayments(
  transfers: readonly Fraction[],
): { from: number; to: number; amount: Fraction }[] {
  const left = [...transfers];
  const payments = [];
  while (!left.every(isZero)) {
    const [from, to] = [left.findIndex((x) => x.lt(ZERO)), left.findIndex((x) => x.gt(ZERO))];
    const amount = smallest([left[from].neg(), left[to]]);
    [left[from], left[to]] = [left[from].add(amount), left[to].sub(amount)];
    payments.push({ from, to, amount });
  }
  return payments;
}
