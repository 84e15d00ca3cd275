import { applicableProcedures, PROCEDURES } from "../methods/methods.ts";
import { finish, type Work } from "../model/clock.ts";
import type { Incumbent } from "./incumbent.ts";

/** The work in one method's turn: a few milliseconds, and all that it needs on a small problem. */
const TURN = 2e6;

/**
 * Offers the allocation of every method that applies. They take turns, so that a slow one cannot
 * keep a quick one from finishing. A small problem never yields, and so gets them all.
 */
export function* offerProcedures(incumbent: Incumbent): Work {
  const { problem } = incumbent;
  const pricing = problem.agents.length * (problem.agents.length + problem.items.length);
  // Always envy-freeable, so there is an answer however soon the search is stopped.
  incumbent.offer(finish(PROCEDURES["all-to-one"].allocate(problem, {})));
  if (pricing > TURN) yield pricing;

  // vcg repeats max-welfare's allocation.
  const running = new Set(
    applicableProcedures(problem).filter((name) => name !== "all-to-one" && name !== "vcg")
      .map((name) => PROCEDURES[name].allocate(problem, {})),
  );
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
