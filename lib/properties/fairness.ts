import { bestReassignment } from "../envy/assignment.ts";
import { leastSubsidies } from "../envy/least_subsidies.ts";
import { enviousPairs, perWeight, type Views } from "../envy/views.ts";
import { type Fraction, sum } from "../model/fraction.ts";
import { LIMITS } from "../model/limits.ts";
import { byName, pick, range } from "../model/lists.ts";
import { entry } from "../model/wholes.ts";
import { type Verdict, verdict, type Witness } from "./verdict.ts";

/** Definition 1. */
export function wef(views: Views, payments?: readonly Fraction[]): Verdict {
  const { agents } = views.problem;
  const [pair] = enviousPairs(views, payments);
  return verdict(
    pair && { kind: "envy", agent: agents[pair.i], envies: agents[pair.j], envy: pair.envy },
  );
}

/** Definition 14: nobody who is envied is paid. */
export function mef(views: Views, payments?: readonly Fraction[]): Verdict {
  const { agents } = views.problem;
  for (const { i, j, envy } of payments ? enviousPairs(views, payments) : []) {
    const subsidy = payments![j];
    if (subsidy.lte(0n)) continue;
    return verdict({ kind: "paid-and-envied", agent: agents[i], envies: agents[j], envy, subsidy });
  }
  return verdict<Witness>(null);
}

/** Weighted proportionality, on the items alone: v_i(X_i) ≥ w_i · v_i(M). */
export function proportional(views: Views): Verdict {
  const { agents, items, shares, valuations } = views.problem;
  const everything = range(items.length);
  for (const [i, agent] of agents.entries()) {
    const [value, share] = [entry(views, i, i), valuations[i].value(everything).mul(shares[i])];
    if (value.lt(share)) return verdict({ kind: "below-share", agent, value, share });
  }
  return verdict<Witness>(null);
}

/** For many agents the matching is too slow, and Theorem 1 turns a cycle into a permutation. */
function placesAlongCycle(views: Views): number[] {
  const places = range(views.rows.length);
  leastSubsidies(views).cycle?.forEach((i, k, cycle) => places[i] = cycle[(k + 1) % cycle.length]);
  return places;
}

/** Definition 6. */
export function reassignmentStable(views: Views): Verdict {
  const { agents } = views.problem;
  const places = agents.length <= LIMITS.cubicAgents
    ? bestReassignment(views)
    : placesAlongCycle(views);
  const { current, best } = reassignmentSums(views, places);
  if (best.lte(current)) return verdict<Witness>(null);
  return verdict({
    kind: "reassignment",
    places: byName(agents, pick(agents, places)),
    current,
    best,
  });
}

/** The two sides of Definition 6, when agent i takes the place of agent `places[i]`. */
export function reassignmentSums(
  views: Views,
  places: readonly number[],
): { current: Fraction; best: Fraction } {
  return {
    current: sum(places.map((_, i) => perWeight(views, i, i))),
    best: sum(places.map((j, i) => perWeight(views, i, j))),
  };
}
