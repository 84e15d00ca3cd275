import { ownTerms } from "../division/own_terms.ts";
import type { Terms } from "../division/terms.ts";
import { listForm } from "../formats/saved_json.ts";
import {
  type Allocation,
  type AllocationOrResult,
  nameAllocation,
  readAllocation,
} from "../model/allocation.ts";
import { buildProblem, type InstanceInput } from "../model/build_problem.ts";
import { classesOf, type ValuationClass } from "../model/classes.ts";
import { isRecord } from "../model/errors.ts";
import type { Fraction } from "../model/fraction.ts";
import { withKeyOrderNotes, withListNote } from "../model/key_order.ts";
import { lazy } from "../model/lists.ts";
import { expectNames, positionOf } from "../model/names.ts";
import type { Problem } from "../model/problem.ts";
import type { Reading } from "../model/reading.ts";
import type { ValuationInput } from "../model/valuation.ts";
import { basisOf, isResult, withUnlistedKind } from "../results/basis.ts";
import { present } from "./present.ts";

/** A checked, unchangeable instance. Spread it to vary it: `instance({ ...estate, weights })`. */
export interface Instance {
  /** What this result is. It is not enumerable. */
  readonly kind: "instance";
  /** The agents' names. */
  readonly agents: readonly string[];
  /** The items' names. */
  readonly items: readonly string[];
  /** On the scale that they were given in. */
  readonly weights: readonly Fraction[];
  /** In the agents' order. An additive valuation is a list of `Fraction`s. */
  readonly values: readonly ValuationInput[];
  /** The allocation that came with the instance, if one did. */
  readonly allocation?: Allocation;
  /** The terms that came with the instance or its sheet, if any did. Only `divide` uses them. */
  readonly terms?: Terms;
  /** The classes of Table 1 that it is known to belong to. */
  readonly classes: readonly ValuationClass[];
  /** What was assumed in reading the input. */
  readonly notes: readonly string[];
  /** How the table was read, where the instance came from one. */
  readonly reading?: Reading;
  /** An agent's value for a bundle of items. */
  value(agent: string, bundle: readonly string[]): Fraction;
}

function isInstance(given: unknown): given is Instance {
  return isResult(given) && given.kind === "instance";
}

/** Every public function takes an instance, or the input for one. */
export function problemOf(input: InstanceInput): Problem {
  return basisOf<Problem>(instance(input))!;
}

export function instanceOf(
  problem: Problem,
  given?: AllocationOrResult,
  terms?: unknown,
): Instance {
  const { agents, items, weights, valuations } = problem;
  const extras = {
    ...given !== undefined &&
      { allocation: nameAllocation(problem, readAllocation(problem, given)) },
    ...terms !== undefined && { terms: ownTerms(problem, terms) },
  };
  const value = (agent: string, bundle: readonly string[]): Fraction =>
    valuations[positionOf("agent", agent, agents, "the call of value")]
      .value(
        expectNames(bundle, "the bundle").map((item) =>
          positionOf("item", item, items, "the bundle")
        ),
      );
  const result = Object.defineProperties({ agents, items, weights, ...extras }, {
    values: {
      enumerable: true,
      get: lazy(() => Object.freeze(valuations.map(({ source }) => Object.freeze(source())))),
    },
    classes: { get: () => classesOf(problem) },
    notes: { value: problem.notes },
    reading: { value: problem.reading },
    value: { value },
    toJSON: { value: () => ({ ...listForm(problem), ...extras }) },
  }) as Instance;
  return Object.freeze(present(withUnlistedKind(result, "instance", problem)));
}

/**
 * Checks the input and makes an instance of it. A number means what was typed: `0.1` is 1/10.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { instance } from "@fair-division/wef";
 *
 * const estate = instance({
 *   weights: { spouse: "2/3", child: "1/3" },
 *   values: { spouse: { house: 100, car: 0.1 }, child: { house: 70 } },
 * });
 * assertEquals(String(estate.value("spouse", ["house", "car"])), "1001/10");
 * ```
 */
export function instance(
  input: InstanceInput & { allocation?: AllocationOrResult; terms?: Terms },
): Instance {
  if (isInstance(input)) return input;
  if (!isRecord(input as unknown)) return instanceOf(buildProblem(input));
  const { allocation, terms, ...rest } = input;
  const problem = withKeyOrderNotes(buildProblem(rest), rest);
  return instanceOf(withListNote(problem, "bundles", allocation), allocation, terms);
}
