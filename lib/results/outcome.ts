import type { RestrictionTerms } from "../division/terms.ts";
import { spendBudget } from "../envy/spend_budget.ts";
import type { Views } from "../envy/views.ts";
import {
  type Guarantee,
  guaranteeOf,
  type MethodName,
  procedureFor,
  type ProcedureName,
} from "../methods/methods.ts";
import type { Amounts } from "../model/allocation.ts";
import { type Fraction, sum } from "../model/fraction.ts";
import { byName, structuredCopy } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import type { Incumbent, Objective } from "../optimal/incumbent.ts";
import type { Requirement } from "../properties/properties.ts";
import type { NamedConflict } from "./division.ts";
import { leastOf, type Noted, notesOf, price, type Priced } from "./pricing.ts";

/** What `solve` and `spend` return. Which of the optional keys are present depends on `method`. */
export interface Outcome<Name extends string = MethodName | "spend"> extends Priced, Noted {
  /** What this result is. */
  kind: "outcome";
  /** The method's name, or "spend". */
  method: Name;
  /** What a named method promises for this instance. */
  guarantee?: Guarantee;
  /** From `optimal`: "best-found" when it was stopped before a proof. */
  status?: "optimal" | "best-found";
  /** From `optimal`: whether it proved that nothing is cheaper. */
  optimal?: boolean;
  /** From `optimal`: no outcome that meets `require` has a lower objective. */
  lowerBound?: Fraction;
  /** From `optimal`: what it minimised. */
  objective?: Objective;
  /** From `optimal`: the properties that were required. */
  require?: Requirement[];
  /** From `optimal`: the restrictions that applied, if any. */
  restrictions?: RestrictionTerms;
  /** From `vcg`: C · w_i. Each subsidy is this, less the payment. */
  upFront?: Amounts;
  /** From `vcg`: the VCG payments (Definition 9). */
  payments?: Amounts;
  /** From `vcg`: the cap on values, if one was given. */
  valueCap?: Fraction;
  /** From `spend`: the money to hand out. */
  budget?: Fraction;
  /** From `spend`: the least total that ends all envy. */
  needed?: Fraction;
  /** From `spend`: the t in p_i = w_i · max(0, ℓ_i − t). */
  level?: Fraction;
}

/** An outcome of a method whose allocation is always envy-freeable. */
export interface PaidOutcome extends Outcome {
  /** Each agent's subsidy. */
  subsidies: Amounts;
  /** Their sum. */
  total: Fraction;
  /** The largest of them. */
  largest: Fraction;
}

/** What `optimal` returns when it has no allocation that meets `require` and the restrictions. */
export interface NoOutcome extends Noted {
  /** What this result is. */
  kind: "no-outcome";
  /** Only `optimal` takes requirements. */
  method: "optimal";
  /** "none-exists" is proved; "none-found" means that the search was stopped first. */
  status: "none-exists" | "none-found";
  /** There is no allocation. */
  allocation: null;
  /** There are no subsidies. */
  subsidies: null;
  /** There is no total. */
  total: null;
  /** There is no largest subsidy. */
  largest: null;
  /** Whether the search ran to its end. */
  optimal: boolean;
  /** No outcome that meets `require` has a lower objective. */
  lowerBound: Fraction;
  /** What was to be minimised. */
  objective: Objective;
  /** The properties that no allocation was found to have. */
  require: Requirement[];
  /** The restrictions that applied, if any. */
  restrictions?: RestrictionTerms;
  /** If the restrictions alone rule out every envy-freeable allocation, the conflicting ones. */
  conflict?: NamedConflict;
}

/** What a search established. */
export interface SearchSummary {
  optimal: boolean;
  lowerBound: Fraction;
  objective: Objective;
  require: Requirement[];
  restrictions?: RestrictionTerms;
}

export function summaryOf(
  { proved, best, lowerBound, objective, require }: Incumbent,
): SearchSummary {
  return {
    optimal: proved,
    lowerBound: proved && best ? best.cost : lowerBound,
    objective,
    require: [...require],
  };
}

function outcomeOf<Name extends string>(
  views: Views,
  method: Name,
  details: Partial<Outcome<Name>> = {},
  payments?: readonly Fraction[],
): Outcome<Name> {
  return {
    kind: "outcome",
    method,
    ...price(views, payments),
    ...details,
    ...notesOf(views.problem),
  };
}

export function searchOutcome(views: Views, summary: SearchSummary): Outcome {
  const status = summary.optimal ? "optimal" : "best-found";
  return outcomeOf(views, "optimal", { status, ...structuredCopy(summary) as SearchSummary });
}

export function noOutcome(problem: Problem, summary: SearchSummary): NoOutcome {
  return {
    kind: "no-outcome",
    method: "optimal",
    allocation: null,
    subsidies: null,
    total: null,
    largest: null,
    status: summary.optimal ? "none-exists" : "none-found",
    ...summary,
    ...notesOf(problem),
  };
}

export function procedureOutcome(views: Views, name: ProcedureName, valueCap?: Fraction): Outcome {
  const { problem, owners } = views;
  const method = procedureFor(problem, name);
  const guarantee = guaranteeOf(problem, method, { valueCap });
  if (!method.pay) return outcomeOf(views, name, { guarantee });
  const { upFront, charged } = method.pay(problem, owners, { valueCap });
  return outcomeOf(views, name, {
    guarantee,
    upFront: byName(problem.agents, upFront),
    payments: byName(problem.agents, charged),
    ...(valueCap && { valueCap }),
  }, upFront.map((amount, i) => amount.sub(charged[i])));
}

/** An allocation of the user's own, with its least subsidies and no guarantee. */
export function ownOutcome(views: Views, name: string): Outcome<string> {
  return outcomeOf(views, name);
}

export function spendOutcome(views: Views, budget: Fraction): Outcome {
  const { subsidies } = leastOf(views);
  if (!subsidies) return outcomeOf(views, "spend", { budget });
  const { payments, level } = spendBudget(views.problem.shares, subsidies, budget);
  return outcomeOf(views, "spend", { budget, needed: sum(subsidies), level }, payments);
}
