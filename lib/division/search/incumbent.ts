import type { Fraction } from "../../model/fraction.ts";
import type { Estate } from "../estate.ts";
import { isAffordable, type Plan, planOf } from "../plan.ts";

/**
 * The best plan so far for one objective: the most "value" that is affordable, or the least "cash".
 * It checks every candidate from every search in exact arithmetic.
 */
export class Incumbent {
  best: Plan | null = null;
  /** No plan has a lower cost. */
  lowerBound: Fraction | null = null;
  /** Set once a complete search has ruled out everything better. */
  exhausted = false;
  /** The incumbent with the other objective, which sees every candidate too. */
  partner: Incumbent | null = null;

  constructor(readonly estate: Estate, readonly objective: "value" | "cash") {}

  #costOf(plan: Plan): Fraction {
    return this.objective === "value" ? plan.welfare.neg() : plan.needed!;
  }

  /** The cost of the best plan: minus its welfare, or the cash that it needs. */
  get cost(): Fraction | null {
    return this.best && this.#costOf(this.best);
  }

  get proved(): boolean {
    return this.exhausted || (!!this.best && !!this.lowerBound && this.cost!.lte(this.lowerBound));
  }

  raiseBound(bound: Fraction): void {
    if (!this.lowerBound?.gte(bound)) this.lowerBound = bound;
  }

  offer(owners: ArrayLike<number>): void {
    const plan = planOf(this.estate, Array.from(owners));
    if (!plan) return;
    this.#consider(plan);
    if (this.partner) this.partner.#consider(plan);
  }

  #consider(plan: Plan): void {
    if (this.objective === "value" && !isAffordable(this.estate, plan)) return;
    if (!this.cost?.lte(this.#costOf(plan))) this.best = plan;
  }
}
