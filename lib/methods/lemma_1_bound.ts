import type { Fraction } from "../model/fraction.ts";
import { type Problem, weightRatio } from "../model/problem.ts";

/** Lemma 1's bound, for allocations in which nobody values a bundle more than its holder does. */
export function lemma1Bound(problem: Problem): { formula: string; multiple: Fraction } {
  return { formula: "m · r · V", multiple: weightRatio(problem).mul(problem.items.length) };
}
