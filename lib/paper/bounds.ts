import type { ValuationClass } from "../model/classes.ts";
import { Fraction, largest, ONE } from "../model/fraction.ts";

/** A row of Table 1: the worst case, over a class, of the largest subsidy, when v(A) ≤ |A|. */
export interface Bounds {
  /** Some instance of the class needs this much, or comes arbitrarily close. */
  lower: Fraction;
  /** No instance of the class needs more. */
  upper: Fraction;
  /** The results that prove the lower bound. */
  lowerSource: string;
  /** The result that proves the upper bound. */
  upperSource: string;
  /** What the lower bound assumes beyond the class; empty for nothing. */
  condition: string;
  /** Whether there are the agents and items that the lower bound's construction takes. */
  lowerApplies: boolean;
}

/** Table 1, for n agents, m items and r = w_max / w_min. */
export function table1(valuations: ValuationClass, n: number, m: number, r: Fraction): Bounds {
  const general = { upper: r.mul(m), upperSource: "Proposition 2" };
  const theorem10 = {
    lower: r.mul(n - 1),
    lowerSource: "Theorem 10",
    condition: "at least n(n − 1)/2 items",
    lowerApplies: m >= n * (n - 1) / 2,
  };
  const theorem9 = new Fraction(m, 2).mul(r.sub(ONE));
  switch (valuations) {
    case "general":
    case "supermodular":
      return {
        ...general,
        lower: r.mul(m),
        lowerSource: "Proposition 3",
        condition: "non-zero welfare",
        lowerApplies: n >= 2,
      };
    case "matroid":
      return {
        ...general,
        lower: largest([theorem9, r]),
        lowerSource: "Theorems 7 and 9",
        condition: "non-wasteful allocations",
        lowerApplies: m >= 1 && (theorem9.gte(r) ? n >= 2 && m % 2 === 0 : n >= 3),
      };
    case "additive":
      return { ...theorem10, upper: r.mul(m), upperSource: "Proposition 4" };
    case "identical-values":
      return {
        lower: ONE,
        upper: ONE,
        lowerSource: "Theorem 5",
        upperSource: "Theorem 6",
        condition: "",
        lowerApplies: m >= 1 && n >= (r.equals(ONE) ? 2 : 3),
      };
    case "binary":
      return {
        lower: r,
        upper: r,
        lowerSource: "Theorem 7",
        upperSource: "Theorem 8",
        condition: "at least 3 agents",
        lowerApplies: m >= 1 && n >= 3,
      };
    case "identical-items":
      return { ...theorem10, upper: r.mul(n - 1).add(ONE), upperSource: "Theorem 11" };
  }
}
