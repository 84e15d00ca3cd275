import type { Owners } from "../model/allocation.ts";
import type { Work } from "../model/clock.ts";
import type { Fraction } from "../model/fraction.ts";
import { type Problem, weightRatio } from "../model/problem.ts";
import type { Step } from "./step.ts";

/** Receives each step. Called as `record?.(…)`, so that a plain run builds none. */
export type Recorder = (step: Step) => void;

export interface MethodSettings {
  record?: Recorder;
  /** For `vcg`: the cap on values that was announced before the agents reported. */
  valueCap?: Fraction;
}

/** The two parts of a VCG subsidy, for each agent. */
export interface Payments {
  upFront: Fraction[];
  charged: Fraction[];
}

export interface Method {
  /** Its name in the playground's menu. */
  title: string;
  /** Where it comes from. */
  source: string;
  /** Why the method does not apply, or null when it does. */
  objection(problem: Problem): string | null;
  /** It yields between rounds, so that `optimal` can stop it. */
  allocate(problem: Problem, settings: MethodSettings): Work<Owners>;
  /** For a method that sets its own payments. The others pay the least subsidies. */
  pay?(problem: Problem, owners: Owners, settings: MethodSettings): Payments;
  /** What is promised for this problem, in a sentence. */
  promise(problem: Problem, settings: MethodSettings): string;
  /** The most that any agent is paid, as a formula and as a multiple of the scale V. */
  bound?(problem: Problem): { formula: string; multiple: Fraction } | null;
}

/** Lemma 1's bound, for allocations in which nobody values a bundle more than its holder does. */
export function lemma1Bound(problem: Problem): { formula: string; multiple: Fraction } {
  return { formula: "m · r · V", multiple: weightRatio(problem).mul(problem.items.length) };
}
