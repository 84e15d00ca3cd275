import type { Estate } from "../division/estate.ts";
import type { Findings } from "../division/findings.ts";
import type { Conflict } from "../division/obstacle.ts";
import { fairestPayments, limitNeeded, wholePayments } from "../division/payments.ts";
import { lotsOf, type Plan } from "../division/plan.ts";
import { nameTerms } from "../division/read_terms.ts";
import {
  type CheckedTerms,
  RESTRICTION_NAMES,
  type RestrictionTerms,
  type Terms,
} from "../division/terms.ts";
import type { Allocation, Amounts } from "../model/allocation.ts";
import type { Fraction } from "../model/fraction.ts";
import { LIMITS } from "../model/limits.ts";
import { byName, pick } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import { type Noted, notesOf } from "./pricing.ts";
import { type EnvyLeft, envyLeft } from "./settlement.ts";

/** What `divide` returns: who gets what, and what each receives or pays. */
export interface Division extends Noted {
  /** What this result is. */
  kind: "division";
  /** "best-found" when the search was stopped before a proof. */
  status: "optimal" | "best-found";
  /** Whether it is proved that no affordable division is more valuable. */
  optimal: boolean;
  /** Each agent's items. */
  allocation: Allocation;
  /** The items that are sold. */
  sold: string[];
  /** What each agent receives, or pays if negative. The sum is the cash plus the sale proceeds. */
  payments: Amounts;
  /** The agents' values for their own items plus the sale proceeds, net of debts on the items. */
  welfare: Fraction;
  /** An upper bound on the welfare. Null if the search was stopped before it had a bound. */
  upperBound: Fraction | null;
  /** With a `unit`, the exact payments and whether the rounded ones are envy-free. */
  rounding?: {
    exact: Amounts;
    status: "envy-free" | "none-near" | "undecided";
    envy: EnvyLeft | null;
    /** If the cash plus the proceeds is not a whole number of units, who gets the remainder. */
    odd?: { agent: string; amount: Fraction };
  };
  /** The terms, with exact numbers. */
  terms: Terms;
}

/** Restrictions that leave no fair division. */
export interface NamedConflict {
  /** These cannot all be met. */
  among: RestrictionTerms;
  /** Without these there is a fair division, given enough cash. */
  toLift: RestrictionTerms;
}

/** What `divide` returns when it has no division, with what would help. */
export interface NoDivision extends Noted {
  /** What this result is. */
  kind: "no-division";
  /** "none-exists" is proved; "none-found" means that the search was stopped first. */
  status: "none-exists" | "none-found";
  /** Whether it is proved that there is none. */
  optimal: boolean;
  /** There is no allocation. */
  allocation: null;
  /** Nothing is sold. */
  sold: null;
  /** There are no payments. */
  payments: null;
  /** There is no welfare. */
  welfare: null;
  /** With "none-found": no affordable division has more welfare. */
  upperBound: Fraction | null;
  /** Extra cash that would make a division possible. Null if no amount is known to be enough. */
  shortfall: Fraction | null;
  /** Whether `shortfall` is proved minimal or, if it is null, that no cash is enough. */
  shortfallProved: boolean;
  /** A division that the extra cash would make possible. */
  closest: Pick<Division, "allocation" | "sold" | "payments"> | null;
  /** Limits that would make `closest` affordable with no extra cash. Any one of them is enough. */
  limitsNeeded: Amounts;
  /** If no cash is enough, the restricted items that are the cause, or the items in `conflict`. */
  obstacle: string[];
  /** If no cash is enough and the terms have sets or quotas, the conflicting restrictions. */
  conflict?: NamedConflict;
  /** The terms, with exact numbers. */
  terms: Terms;
}

export function nameConflict(problem: Problem, { among, toLift }: Conflict): NamedConflict {
  const named = (stated: CheckedTerms): Terms => nameTerms({ problem, stated }, RESTRICTION_NAMES);
  return { among: named(among), toLift: named(toLift) };
}

function nameLots(estate: Estate, { owners }: Plan): Pick<Division, "allocation" | "sold"> {
  const { agents, items } = estate.problem;
  const lots = lotsOf(estate, owners).map((lot) => pick(items, lot));
  return { allocation: byName(agents, lots), sold: lots[agents.length] };
}

function namePayments(estate: Estate, plan: Plan): Pick<Division, "payments" | "rounding"> {
  const { problem: { agents }, held, stated: { unit } } = estate;
  const exact = fairestPayments(estate, plan);
  if (!unit) return { payments: byName(agents, exact) };
  const { payments, status, odd } = wholePayments(estate, plan, exact, unit);
  const envy = envyLeft(plan.views, payments.map((amount, i) => amount.add(held[i])));
  return {
    payments: byName(agents, payments),
    rounding: {
      exact: byName(agents, exact),
      status,
      envy,
      ...odd && { odd: { agent: agents[odd.i], amount: odd.amount } },
    },
  };
}

function roundedUp({ stated: { unit } }: Estate, amount: Fraction): Fraction {
  return unit ? amount.div(unit).ceil().mul(unit) : amount;
}

function remedies(
  estate: Estate,
  closest: Plan,
): Pick<NoDivision, "shortfall" | "closest" | "limitsNeeded"> {
  const { agents } = estate.problem;
  const cash = roundedUp(estate, closest.needed!.add(closest.proceeds)).sub(closest.proceeds);
  // Raising a limit helps only if that agent already pays all that they can.
  const tightest = fairestPayments({ ...estate, cash: closest.needed! }, closest);
  const limits = estate.lowest.flatMap((lowest, i) => {
    const isTight = lowest?.equals(tightest[i]) && agents.length <= LIMITS.cubicAgents;
    const limit = isTight && limitNeeded(estate, closest, i);
    return limit ? [[agents[i], roundedUp(estate, limit)]] : [];
  });
  return {
    shortfall: cash.sub(estate.cash),
    closest: {
      ...nameLots(estate, closest),
      payments: namePayments({ ...estate, cash }, closest).payments,
    },
    limitsNeeded: Object.fromEntries(limits),
  };
}

export function divisionOf(findings: Findings): Division | NoDivision {
  const { estate, plan, proved, upperBound, closest } = findings;
  const context = { terms: nameTerms(estate), ...notesOf(estate.problem) };
  if (plan) {
    return {
      kind: "division",
      status: proved ? "optimal" : "best-found",
      optimal: proved,
      ...nameLots(estate, plan),
      ...namePayments(estate, plan),
      welfare: plan.welfare,
      upperBound,
      ...context,
    };
  }
  // If a price is not a multiple of the unit, rounding may change which plan needs least cash.
  const roundsAlike = estate.prices.every((x) => !x || roundedUp(estate, x).equals(x));
  return {
    kind: "no-division",
    status: proved ? "none-exists" : "none-found",
    optimal: proved,
    allocation: null,
    sold: null,
    payments: null,
    welfare: null,
    upperBound,
    ...(closest ? remedies(estate, closest) : { shortfall: null, closest, limitsNeeded: {} }),
    shortfallProved: findings.closestProved && (!closest || roundsAlike),
    obstacle: pick(estate.problem.items, findings.obstacle),
    ...findings.conflict && { conflict: nameConflict(estate.problem, findings.conflict) },
    ...context,
  };
}
