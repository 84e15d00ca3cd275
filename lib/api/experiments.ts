import { viewsOf } from "../envy/views.ts";
import { generate, type RandomOptions } from "../experiments/generators.ts";
import type { ExperimentOptions } from "../experiments/measure.ts";
import { type RefuteOptions, runRefute, type Search } from "../experiments/refute.ts";
import { runSweep, type Sweep, type SweepOptions } from "../experiments/sweep.ts";
import { type Climb, runWorstCase, type WorstCaseOptions } from "../experiments/worst_case.ts";
import { withProgress } from "../host/progress_line.ts";
import { awaitUser } from "../host/stop_button.ts";
import type { MethodName } from "../methods/methods.ts";
import { InputError, isRecord, quote } from "../model/errors.ts";
import { counted } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import { readTraits, type Trait } from "../results/enumeration.ts";
import { procedureOutcome } from "../results/outcome.ts";
import { price } from "../results/pricing.ts";
import { type Instance, instance, instanceOf, problemOf } from "./instance.ts";
import { type OwnMethod, readMethod, readMethods } from "./own_method.ts";
import { present } from "./present.ts";

/** What `refute` returns. */
export interface Refutation extends Search {
  /** What this result is. */
  kind: "refutation";
  /** An instance on which the claim fails. Null means none was found, not that none exists. */
  counterexample: Instance | null;
}

/** What `worstCase` returns. */
export interface WorstCase<Name extends string = MethodName> extends Climb<Name> {
  /** What this result is. */
  kind: "worst-case";
  /** The costliest instance found. */
  instance: Instance | null;
}

export function runExperiment<O extends ExperimentOptions, T>(
  options: O,
  run: (options: O) => Promise<T>,
): Promise<T> {
  if (!isRecord(options)) {
    throw new InputError(`Expected an object as the options, found ${quote(options)}.`);
  }
  return withProgress(
    options.onProgress,
    ({ done, planned }) => `${done.toLocaleString("en-US")} of ${counted(planned, "instance")}`,
    (onProgress) => run({ ...options, onProgress }),
  );
}

/**
 * A seeded random instance of one of Table 1's classes, or of a benchmark family.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { randomInstance } from "@fair-division/wef";
 *
 * const sample = randomInstance({ family: "binary", agents: 4, items: 9, ratio: 3, seed: 7 });
 * assert(sample.classes.includes("binary"));
 * ```
 */
export function randomInstance(options: RandomOptions = {}): Instance {
  return instance(generate(options));
}

/**
 * Measures subsidy against the weight ratio. In a notebook the result shows as a chart, and `save`
 * writes that to an SVG file. `optimal` gets up to 2 s for each instance.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { paper, sweep } from "@fair-division/wef";
 *
 * const { rows } = await sweep({ instance: (ratio) => paper.theorem7({ ratio }), ratios: [2, 5] });
 * assertEquals(rows.filter((row) => row.series === "optimal").map((row) => row.mean), [2, 5]);
 * ```
 */
export async function sweep(options: SweepOptions<MethodName | OwnMethod> = {}): Promise<Sweep> {
  return present(
    await runExperiment(
      options,
      (all) => runSweep({ ...all, methods: all.methods && readMethods(all.methods) }, problemOf),
    ),
  );
}

/**
 * Looks for a small additive instance on which a claim fails, and shrinks it. The claim is a list
 * of properties that some allocation always has together, or a predicate on instances.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { refute } from "@fair-division/wef";
 *
 * const { counterexample } = await refute(["envyFreeable", "wwef1"]);
 * assertEquals([counterexample?.agents.length, counterexample?.items.length], [2, 2]);
 * ```
 */
export async function refute(
  claim: readonly Trait[] | ((instance: Instance) => boolean | Promise<boolean>),
  options: RefuteOptions = {},
): Promise<Refutation> {
  const test = typeof claim === "function"
    ? (problem: Problem) => awaitUser(claim(instanceOf(problem)))
    : readTraits(claim, "the claim");
  if (Array.isArray(test) && test.length === 0) {
    throw new InputError("The claim is empty. Name at least one property.");
  }
  const { search, found } = await runExperiment(options, (all) => runRefute(test, all));
  const counterexample = found && instanceOf(found);
  return present({ kind: "refutation", counterexample, ...structuredClone(search) }, {
    search,
    found,
  });
}

/**
 * Looks for the instance of a class, size and ratio on which some agent needs the largest subsidy.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { worstCase } from "@fair-division/wef";
 *
 * const { subsidy, bounds } = await worstCase({ family: "binary", agents: 3, items: 2, ratio: 4 });
 * assertEquals(subsidy, bounds.upper);
 * ```
 */
export function worstCase(options?: WorstCaseOptions): Promise<WorstCase>;
/** For a method of your own. */
export function worstCase(
  options: WorstCaseOptions<MethodName | OwnMethod>,
): Promise<WorstCase<string>>;
export async function worstCase(
  options: WorstCaseOptions<MethodName | OwnMethod> = {},
): Promise<WorstCase<string>> {
  const { climb, worst } = await runExperiment(
    options,
    (all) => runWorstCase({ ...all, method: readMethod(all.method ?? "optimal") }),
  );
  const views = worst && viewsOf(worst.problem, worst.owners);
  const shown = views &&
    { views, priced: climb.method === "vcg" ? procedureOutcome(views, "vcg") : price(views) };
  const copy = { ...climb, require: [...climb.require], bounds: { ...climb.bounds } };
  return present({ kind: "worst-case", instance: worst && instanceOf(worst.problem), ...copy }, {
    climb,
    worst: shown,
  });
}
