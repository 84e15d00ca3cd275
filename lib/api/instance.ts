import { allOf } from "../display/document.ts";
import type { Findings } from "../division/findings.ts";
import { ownTerms } from "../division/own_terms.ts";
import { nameTerms } from "../division/read_terms.ts";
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
import { InputError, isRecord, quote } from "../model/errors.ts";
import type { Fraction } from "../model/fraction.ts";
import { withKeyOrderNotes, withListNote } from "../model/input_notes.ts";
import { byName, cached } from "../model/lists.ts";
import { expectNames, positionOf } from "../model/names.ts";
import { type Problem, withNotes, withReading } from "../model/problem.ts";
import type { Reading } from "../model/reading.ts";
import type { ValuationInput } from "../model/valuation.ts";
import { basisOf, isResult, problemIn } from "../results/basis.ts";
import { isDivision } from "../results/current_division.ts";
import { present } from "./present.ts";

/** A checked, unchangeable instance. Spread it to vary it: `instance({ ...estate, weights })`. */
export interface Instance {
  /** What this result is. It is not enumerable. */
  readonly kind: "instance";
  /** The agents' names. */
  readonly agents: readonly string[];
  /** The items' names. */
  readonly items: readonly string[];
  /** The weights, on the scale that they were given in. */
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

/** An instance, the input for one, or any result, which then stands for its instance. */
export type InstanceOrResult = InstanceInput | { readonly kind: string };

function isInstance(given: unknown): given is Instance {
  return isResult(given) && given.kind === "instance";
}

/** An error message that says what was expected and what was found. */
export function whyNot(given: unknown, wanted: string): string {
  if (!isResult(given) && isRecord(given) && typeof given.kind === "string") {
    return "This copy of a result has lost its instance, which happens when it is converted to JSON. Pass the instance first, and then the copy.";
  }
  const found = isResult(given) ? `a result of kind "${given.kind}"` : quote(given);
  return `Expected ${wanted}. Found ${found}.`;
}

/** Every public function takes an instance, the input for one, or a result that has one. */
export function problemOf(input: InstanceOrResult): Problem {
  return problemIn(instance(input))!;
}

const valuesOf = cached((valuations: Problem["valuations"]) =>
  Object.freeze(valuations.map(({ source }) => Object.freeze(source())))
);

export function instanceOf(
  base: Problem,
  given?: AllocationOrResult,
  givenTerms?: unknown,
): Instance {
  const problem = givenTerms === undefined ? base : { ...base, terms: ownTerms(base, givenTerms) };
  const { agents, items, weights, valuations, terms } = problem;
  const extras = {
    ...given !== undefined &&
      { allocation: nameAllocation(problem, readAllocation(problem, given)) },
    ...terms && { terms },
  };
  const value = (agent: string, bundle: readonly string[]): Fraction =>
    valuations[positionOf("agent", agent, agents, "the call of value")]
      .value(
        expectNames(bundle, "the bundle").map((item) =>
          positionOf("item", item, items, "the bundle")
        ),
      );
  const result = Object.defineProperties({ agents, items, weights, ...extras }, {
    values: { enumerable: true, get: () => valuesOf(valuations) },
    kind: { value: "instance" },
    classes: { get: () => classesOf(problem) },
    notes: { value: problem.notes },
    reading: { value: problem.reading },
    value: { value },
    toJSON: { value: () => ({ ...listForm(problem), ...extras }) },
  }) as Instance;
  return Object.freeze(present(result, { problem }));
}

/** Gives a spread copy of an instance the original's notes and reading, noting what changed. */
function withOrigin(problem: Problem, input: InstanceInput & { terms?: Terms }): Problem {
  const origin = problemIn(input);
  if (!origin) return problem;
  const { reading: read, notes } = origin;
  if (!read) return withNotes(problem, notes);
  const kept = {
    agents: input.agents === origin.agents,
    items: input.items === origin.items,
    weights: input.weights === origin.weights,
    values: input.values === valuesOf(origin.valuations),
    terms: input.terms === origin.terms,
  };
  const changed = Object.entries(kept).flatMap(([key, isKept]) => isKept ? [] : key);
  const { terms, appraised, assumed, doubts, ...rest } = read;
  const appraisals = Object.entries(appraised?.values ?? {});
  const items = new Set(problem.items);
  return withReading(withNotes({ ...problem, reading: read }, notes), {
    ...rest,
    shares: byName(problem.agents, problem.shares),
    items: items.size,
    appraised: appraised &&
      { ...appraised, values: Object.fromEntries(appraisals.filter(([item]) => items.has(item))) },
    assumed: changed.length === 0 ? assumed : [
      ...new Set([`The ${allOf(changed)} were changed after the sheet was read.`, ...assumed]),
    ],
    doubts: doubts.filter(({ term }) => kept.terms || !term),
    ...kept.terms && terms && { terms },
  });
}

/** The instance that a result is about. For a division, it includes the division's terms. */
function instanceIn(result: { kind: string }): Instance {
  const problem = problemIn(result);
  if (!problem) throw new InputError(whyNot(result, "an instance, or a result that has one"));
  const terms = isDivision(result) ? nameTerms(basisOf<Findings>(result)!.estate) : undefined;
  return instanceOf(problem, undefined, terms);
}

/**
 * Checks the input and makes an instance of it. A number means what was typed: `0.1` is 1/10. Given
 * a result, it returns the instance that the result is about.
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
  input: InstanceInput & { allocation?: AllocationOrResult; terms?: Terms } | InstanceOrResult,
): Instance {
  if (isInstance(input)) return input;
  if (isResult(input)) return instanceIn(input);
  if (!isRecord(input as unknown)) return instanceOf(buildProblem(input as InstanceInput));
  if ("kind" in input) throw new InputError(whyNot(input, "an instance"));
  const given = input as InstanceInput & { allocation?: AllocationOrResult; terms?: Terms };
  const { allocation, terms, ...rest } = given;
  const problem = withKeyOrderNotes(withOrigin(buildProblem(rest), given), rest);
  return instanceOf(withListNote(problem, "bundles", allocation), allocation, terms);
}
