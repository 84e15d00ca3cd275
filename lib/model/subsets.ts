// Small bundles as bit masks: bit g is set when the bundle holds item g.
import type { Work } from "./clock.ts";
import { expectAtMost } from "./errors.ts";
import type { Fraction } from "./fraction.ts";
import { LIMITS } from "./limits.ts";
import { cached, range } from "./lists.ts";
import type { Problem } from "./problem.ts";
import { stack, wholeRow, type WholeTable } from "./wholes.ts";

export function members(mask: number): number[] {
  return range(32 - Math.clz32(mask)).filter((g) => mask >> g & 1);
}

export function canTabulate(problem: Problem): boolean {
  return problem.items.length <= LIMITS.tabulatedItems;
}

const tables = cached((_: Problem): Fraction[][] => []);

/** Agent i's value for every bundle, by mask. */
export function tabulate(problem: Problem, i: number): readonly Fraction[] {
  expectAtMost(problem.items.length, LIMITS.tabulatedItems, "items to try every bundle");
  return tables(problem)[i] ??= range(2 ** problem.items.length)
    .map((mask) => problem.valuations[i].value(members(mask)));
}

/** Every agent's value for every bundle, over one denominator. */
export const tabulateAll: (problem: Problem) => WholeTable = cached((problem) =>
  stack(problem.agents.map((_, i) => wholeRow(tabulate(problem, i))))
);

/** Computes `tabulateAll`, yielding after each agent. */
export function* tabulateInTurns(problem: Problem): Work<WholeTable> {
  for (const i of problem.agents.keys()) yield 1000 * tabulate(problem, i).length;
  return tabulateAll(problem);
}
