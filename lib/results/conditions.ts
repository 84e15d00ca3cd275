import { bestReassignment } from "../envy/assignment.ts";
import { solveInequalities } from "../envy/elimination.ts";
import { pathLength, type Views } from "../envy/views.ts";
import type { Amounts } from "../model/allocation.ts";
import { expectAtMost } from "../model/errors.ts";
import type { Fraction } from "../model/fraction.ts";
import { LIMITS } from "../model/limits.ts";
import { byName, pick } from "../model/lists.ts";
import { reassignmentSums } from "../properties/fairness.ts";
import { leastOf } from "./pricing.ts";

/** Theorem 1's three conditions, each decided by a method of its own. */
export interface Conditions {
  /** What this result is. It is not enumerable. */
  readonly kind?: "conditions";
  /** By solving Definition 1's inequalities. The payments work, but need not be the least. */
  envyFreeable: { holds: boolean; payments: Amounts | null };
  /** By maximum-weight matching (Proposition 1). `places` says whose place each agent would take. */
  reassignmentStable: {
    holds: boolean;
    current: Fraction;
    best: Fraction;
    places: Record<string, string>;
  };
  /** By Bellman–Ford. */
  noPositiveCycle: { holds: boolean; cycle: string[] | null; length: Fraction | null };
}

export function conditionsOf(views: Views): Conditions {
  const { agents } = views.problem;
  expectAtMost(agents.length, LIMITS.cubicAgents, "agents to work out all three conditions");
  const payments = solveInequalities(views);
  const places = bestReassignment(views);
  const { current, best } = reassignmentSums(views, places);
  const { cycle } = leastOf(views);
  return {
    envyFreeable: { holds: payments !== null, payments: payments && byName(agents, payments) },
    reassignmentStable: {
      holds: current.gte(best),
      current,
      best,
      places: byName(agents, pick(agents, places)),
    },
    noPositiveCycle: {
      holds: cycle === null,
      cycle: cycle && pick(agents, cycle),
      length: cycle && pathLength(views, [...cycle, cycle[0]]),
    },
  };
}
