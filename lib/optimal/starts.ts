import { applicableProcedures, PROCEDURES } from "../methods/methods.ts";
import type { Owners } from "../model/allocation.ts";
import { finish, type Work } from "../model/clock.ts";
import { stack, wholeRow } from "../model/wholes.ts";
import { bestWithin } from "../search/best_within.ts";
import { allows, type Restrictions } from "../search/restrictions.ts";
import type { Incumbent } from "./incumbent.ts";

/** The work in one method's turn: a few milliseconds, enough to finish a small problem. */
const TURN = 2e6;

/** Finds a start for the local searches within the restrictions, which the methods ignore. */
function* startWithin(incumbent: Incumbent, restrictions: Restrictions): Work<Owners> {
  const { additive, valuations, items } = incumbent.problem;
  const { rows } = additive ??
    stack(valuations.map(({ value }) => wholeRow(items.map((_, g) => value([g])))));
  const { owners, isProved } = yield* bestWithin(rows, restrictions);
  incumbent.exhausted ||= isProved && !allows(restrictions, owners);
  return incumbent.start = owners;
}

/**
 * Offers the allocation of every method that applies. They take turns, so that a slow one cannot
 * keep a quick one from finishing. A small problem never yields, and so gets them all.
 */
export function* offerProcedures(incumbent: Incumbent): Work {
  const { problem, restrictions } = incumbent;
  const pricing = problem.agents.length * (problem.agents.length + problem.items.length);
  // This is always envy-freeable, so without restrictions there is an answer however soon we stop.
  incumbent.offer(finish(PROCEDURES["all-to-one"].allocate(problem, {})));
  if (pricing > TURN) yield pricing;

  // vcg repeats max-welfare's allocation.
  const running = new Set(
    applicableProcedures(problem).filter((name) => name !== "all-to-one" && name !== "vcg")
      .map((name) => PROCEDURES[name].allocate(problem, {})),
  );
  if (restrictions) running.add(startWithin(incumbent, restrictions));
  while (running.size > 0) {
    for (const method of running) {
      let used = 0;
      while (used < TURN && running.has(method)) {
        const step = method.next();
        used += step.done ? pricing : step.value;
        if (step.done && running.delete(method)) incumbent.offer(step.value);
      }
      if (used >= TURN) yield used;
    }
  }
}
