import { leastSubsidies, weightMultiple } from "../envy/least_subsidies.ts";
import { type Views, viewsOf } from "../envy/views.ts";
import { type Owners, ownValues } from "../model/allocation.ts";
import { oneOf } from "../model/errors.ts";
import { Fraction, largest, sum, ZERO } from "../model/fraction.ts";
import type { Problem } from "../model/problem.ts";
import { PROPERTIES, type Requirement } from "../properties/properties.ts";
import { allows, type Restrictions } from "../search/restrictions.ts";

/** What `optimal` minimises: the sum of the subsidies, or the largest one. */
export type Objective = "total" | "max";

const OBJECTIVES: Objective[] = ["total", "max"];
export interface Candidate {
  owners: Owners;
  cost: Fraction;
  welfare: Fraction;
}

export function costOf(subsidies: readonly Fraction[], objective: Objective): Fraction {
  return objective === "total" ? sum(subsidies) : largest(subsidies);
}

/** The best outcome so far. It checks every candidate from every search in exact arithmetic. */
export class Incumbent {
  best: Candidate | null = null;
  lowerBound: Fraction = ZERO;
  /** Set once a complete search has ruled out everything cheaper. */
  exhausted = false;
  /** Where local searches start until there is a best outcome. It may have a cycle of envy. */
  start: Owners | null = null;

  constructor(
    readonly problem: Problem,
    readonly objective: Objective,
    readonly require: readonly Requirement[],
    readonly restrictions: Restrictions | null = null,
    /** Whether an allocation has the required properties. */
    readonly meets: (views: Views) => boolean = (views: Views): boolean =>
      require.every((name) => PROPERTIES[name](views).holds),
  ) {}

  get proved(): boolean {
    return this.exhausted || (this.best?.cost.lte(this.lowerBound) ?? false);
  }

  raiseBound(bound: Fraction): void {
    if (bound.gt(this.lowerBound)) this.lowerBound = bound;
  }

  /** Every least subsidy is a multiple of this, if values are multiples of 1 / `denominator`. */
  grain(denominator: bigint): Fraction {
    return new Fraction(1n, denominator * weightMultiple(this.problem));
  }

  /** Keeps the allocation and returns true if it is cheaper, or as cheap and more valuable. */
  offer(candidate: ArrayLike<number>): boolean {
    if (this.restrictions && !allows(this.restrictions, candidate)) return false;
    const owners = Array.from(candidate);
    const views = viewsOf(this.problem, owners);
    const { subsidies } = leastSubsidies(views);
    if (!subsidies) return false;
    const cost = costOf(subsidies, this.objective);
    if (this.best?.cost.lt(cost)) return false;
    const welfare = sum(ownValues(this.problem, owners));
    if (this.best?.cost.equals(cost) && this.best.welfare.gte(welfare)) return false;
    if (!this.meets(views)) return false;
    this.best = { owners, cost, welfare };
    return true;
  }
}

export function readObjective(given: unknown): Objective {
  return oneOf("objective", given, OBJECTIVES);
}
