import { leastSubsidies, longestPath } from "../envy/least_subsidies.ts";
import type { Views } from "../envy/views.ts";
import { type Allocation, type Amounts, nameAllocation } from "../model/allocation.ts";
import { type Fraction, largest, sum } from "../model/fraction.ts";
import { byName, cached, pick } from "../model/lists.ts";
import { type Problem, withNotes } from "../model/problem.ts";
import { type Reading, TERMS_UNUSED } from "../model/reading.ts";

/** An allocation with its subsidies, or with the cycle that rules subsidies out. */
export interface Priced {
  /** Each agent's items. */
  allocation: Allocation;
  /** Null where the allocation is not envy-freeable. */
  subsidies: Amounts | null;
  /** The sum of the subsidies. */
  total: Fraction | null;
  /** The largest subsidy. */
  largest: Fraction | null;
  /** For each agent, a longest path in the envy graph that starts there (Theorem 2). */
  paths: Record<string, string[]> | null;
  /** The agents along a cycle of positive length, or null where there is none. */
  cycle: string[] | null;
}

/** The notes that a result carries about its input. */
export interface Noted {
  /** What was assumed in reading the input, if anything. */
  notes?: string[];
  /** How the table was read, where the instance came from one. */
  reading?: Reading;
}

export function notesOf(problem: Problem): Noted {
  const { notes, reading } = Object.keys(problem.terms ?? {}).length > 0
    ? withNotes(problem, [TERMS_UNUSED])
    : problem;
  return { ...notes.length > 0 && { notes: [...notes] }, ...reading && { reading } };
}

export const leastOf = cached(leastSubsidies);

/** Prices an allocation with its least subsidies, or with `payments` if they are given. */
export function price(views: Views, payments?: readonly Fraction[]): Priced {
  const { agents } = views.problem;
  const allocation = nameAllocation(views.problem, views.owners);
  const least = leastOf(views);
  if (least.cycle) {
    return {
      allocation,
      subsidies: null,
      total: null,
      largest: null,
      paths: null,
      cycle: pick(agents, least.cycle),
    };
  }
  const paid = payments ?? least.subsidies;
  return {
    allocation,
    subsidies: byName(agents, paid),
    total: sum(paid),
    largest: largest(paid),
    paths: byName(agents, agents.map((_, i) => pick(agents, longestPath(least.next, i)))),
    cycle: null,
  };
}

/** Adds properties that are computed when first read, and then behave as ordinary ones. */
export function lazyRecord<T extends object>(
  computations: { [K in keyof T]: () => T[K] },
  target = {},
): T {
  for (const [key, compute] of Object.entries<() => unknown>(computations)) {
    Object.defineProperty(target, key, {
      enumerable: true,
      configurable: true,
      get: () => Reflect.get(Object.defineProperty(target, key, { value: compute() }), key),
    });
  }
  return target as T;
}
