import type { Fraction } from "../../model/fraction.ts";
import { isAffordable, type Plan, planOf } from "../plan.ts";
import type { Estate } from "../terms.ts";

/**
 * The best plan so far for one aim: the most "value" that is affordable, or the least "cash". Every
 * candidate is judged here in exact arithmetic, whoever found it.
 */
export class Goal {
  best: Plan | null = null;
  /** No plan has a lower cost. */
  bound: Fraction | null = null;
  /** Set once a complete search has ruled out everything better. */
  exhausted = false;
  /** The goal with the other aim, which sees every candidate too. */
  partner: Goal | null = null;

  constructor(readonly estate: Estate, readonly aim: "value" | "cash") {}

  #costOf(plan: Plan): Fraction {
    return this.aim === "value" ? plan.welfare.neg() : plan.needed!;
  }

  /** What is minimised, for the best plan. */
  get cost(): Fraction | null {
    return this.best && this.#costOf(this.best);
  }

  get proved(): boolean {
    return this.exhausted || (!!this.best && !!this.bound && this.cost!.lte(this.bound));
  }

  raiseBound(bound: Fraction): void {
    if (!this.bound?.gte(bound)) this.bound = bound;
  }

  offer(holders: ArrayLike<number>): void {
    const plan = planOf(this.estate, Array.from(holders));
    if (!plan) return;
    this.#consider(plan);
    if (this.partner) this.partner.#consider(plan);
  }

  #consider(plan: Plan): void {
    if (this.aim === "value" && !isAffordable(this.estate, plan)) return;
    if (!this.cost?.lte(this.#costOf(plan))) this.best = plan;
  }
}
