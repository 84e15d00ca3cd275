import { describeBreach, matroidBreach, supermodularBreach } from "./axioms.ts";
import { quote } from "./errors.ts";
import { type Fraction, largest } from "./fraction.ts";
import { LIMITS } from "./limits.ts";
import { cached } from "./lists.ts";
import { itemValue, type Problem } from "./problem.ts";
import { canTabulate, members, tabulate } from "./subsets.ts";
import type { Valuation } from "./valuation.ts";

/** The valuation classes of the paper's Table 1. */
export type ValuationClass =
  | "general"
  | "supermodular"
  | "matroid"
  | "additive"
  | "identical-values"
  | "binary"
  | "identical-items";

/** Why a problem is not known to be in a class. */
export interface Exclusion {
  reason: string;
  /** False where the class was only too costly to test. */
  isProved: boolean;
}

/** Null when the problem is in the class. */
type ClassTest = (problem: Problem) => Exclusion | null;

function proved(reason: string): Exclusion {
  return { reason, isProved: true };
}

function worth(problem: Problem, i: number, g: number): string {
  return `${quote(problem.agents[i])} values ${quote(problem.items[g])} at ${
    itemValue(problem, i, g)
  }`;
}

const notAdditive: ClassTest = ({ agents, valuations }) => {
  const i = valuations.findIndex((valuation) => !valuation.table);
  return i < 0 ? null : proved(
    `the valuation of ${quote(agents[i])} is not a list of item values (it is of kind "${
      valuations[i].kind
    }")`,
  );
};

/** Fails on the first item value that `fits` rejects. */
function everyValue(
  fits: (rows: readonly ArrayLike<number | bigint>[], i: number, g: number, one: bigint) => boolean,
  explain: (problem: Problem, i: number, g: number) => string,
): ClassTest {
  return (problem) => {
    if (!problem.additive) return notAdditive(problem);
    const { rows, denominator } = problem.additive;
    for (let i = 0; i < rows.length; i++) {
      for (let g = 0; g < rows[i].length; g++) {
        if (!fits(rows, i, g, denominator)) return proved(explain(problem, i, g));
      }
    }
    return null;
  };
}

/** Fails on the first valuation that breaks an axiom. Some kinds meet it by construction. */
function everyValuation(
  adjective: string,
  isKnown: (valuation: Valuation) => boolean,
  breach: typeof matroidBreach,
): ClassTest {
  return (problem) => {
    for (const [i, valuation] of problem.valuations.entries()) {
      if (isKnown(valuation)) continue;
      const subject = `the valuation of ${quote(problem.agents[i])}`;
      if (!canTabulate(problem)) {
        const reason =
          `${subject} cannot be shown to be ${adjective} with over ${LIMITS.tabulatedItems} items`;
        return { reason, isProved: false };
      }
      const witness = breach(problem, i);
      if (witness) return proved(`${subject} is not ${adjective}: ${describeBreach(witness)}`);
    }
    return null;
  };
}

// These tests use ==, because one row may hold floats and another bigints. It compares exactly.
const notBinary = everyValue(
  (rows, i, g, one) => rows[i][g] == 0 || rows[i][g] == one,
  (problem, i, g) => `${worth(problem, i, g)}, which is neither 0 nor 1`,
);

const notMatroid = everyValuation(
  "a matroid rank",
  ({ kind }) => kind.endsWith("-matroid"),
  matroidBreach,
);

const CLASS_TESTS: Record<ValuationClass, ClassTest> = {
  "general": () => null,
  "supermodular": cached(everyValuation(
    "supermodular",
    ({ kind }) => kind === "additive" || kind === "all-or-nothing",
    supermodularBreach,
  )),
  "matroid": cached((problem) => problem.additive ? notBinary(problem) : notMatroid(problem)),
  "additive": notAdditive,
  "identical-values": everyValue(
    (rows, i, g) => rows[i][g] == rows[0][g],
    (problem, i, g) => `${worth(problem, i, g)}, but ${worth(problem, 0, g)}`,
  ),
  "binary": notBinary,
  "identical-items": everyValue(
    (rows, i, g) => rows[i][g] == rows[i][0],
    (problem, i, g) => `${worth(problem, i, g)}, but ${worth(problem, i, 0)}`,
  ),
};

export const VALUATION_CLASSES = Object.keys(CLASS_TESTS) as ValuationClass[];

/** Null when the problem is known to be in the class. */
export function exclusionFrom(name: ValuationClass, problem: Problem): Exclusion | null {
  return CLASS_TESTS[name](problem);
}

/** Why the problem is not known to be in the class, for a message. Null if it is in the class. */
export function whyNotIn(name: ValuationClass, problem: Problem): string | null {
  return exclusionFrom(name, problem)?.reason ?? null;
}

/** Every class that the problem is known to belong to. */
export function classesOf(problem: Problem): ValuationClass[] {
  return VALUATION_CLASSES.filter((name) => !exclusionFrom(name, problem));
}

/**
 * V, the largest v_i(A) / |A|. The paper's bounds assume V = 1 and grow in proportion to it. Null
 * where a function would have to be tried on too many bundles.
 */
export const scaleOf: (problem: Problem) => Fraction | null = cached((problem) => {
  if (!canTabulate(problem) && problem.valuations.some(({ scale }) => !scale)) return null;
  return largest(
    problem.valuations.map(({ scale }, i) =>
      scale?.() ?? largest(
        tabulate(problem, i).map((value, mask) => value.div(members(mask).length || 1)),
      )
    ),
  );
});
