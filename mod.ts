/**
 * Fair division of indivisible items among agents with unequal entitlements, with subsidies that
 * end all envy. It implements *Weighted Envy-free Allocation with Subsidy*, in exact fractions.
 *
 * Every result is plain data that also displays itself, in a notebook and in `console.log`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { instance, solve } from "@fair-division/wef";
 *
 * const estate = instance({
 *   weights: { spouse: "1/2", "child 1": "1/4", "child 2": "1/4" },
 *   values: { spouse: { house: 100, car: 40 }, "child 1": { house: 70, car: 60 }, "child 2": {} },
 * });
 * const { allocation } = await solve(estate);
 * assertEquals(allocation, { spouse: ["house"], "child 1": ["car"], "child 2": [] });
 * ```
 *
 * @module
 */
export { instance } from "./lib/api/instance.ts";
export { solve } from "./lib/api/solve.ts";
export { divide } from "./lib/api/divide.ts";
export { check, checkConditions, checkValuation, checkWefXY, envyMatrix } from "./lib/api/check.ts";
export { settle, spend } from "./lib/api/money.ts";
export { allocations, compare, steps, table } from "./lib/api/explore.ts";
export { randomInstance, refute, sweep, worstCase } from "./lib/api/experiments.ts";
export { load, loadOutcome, parse } from "./lib/api/files.ts";
export { forms } from "./lib/api/forms.ts";
export { save } from "./lib/api/save.ts";
export { privateReport, report } from "./lib/api/report.ts";
export { slider } from "./lib/api/slider.ts";
export { play } from "./lib/api/play.ts";
export * as chart from "./lib/api/chart.ts";
export * as paper from "./lib/api/paper.ts";
export * as valuation from "./lib/api/valuation.ts";
export { Question } from "./lib/sheets/doubts.ts";
export { InputError } from "./lib/model/errors.ts";
export { Fraction } from "./lib/model/fraction.ts";

// The types that those signatures mention.
export type { EnvyMatrix, ValuationCheck } from "./lib/api/check.ts";
export type { DivideOptions, DivideProgress } from "./lib/api/divide.ts";
export type { Refutation, WorstCase } from "./lib/api/experiments.ts";
export type { CompareOptions, ListingOptions } from "./lib/api/explore.ts";
export type { Instance, InstanceOrResult } from "./lib/api/instance.ts";
export type { Judged } from "./lib/api/subject.ts";
export type { OwnMethod } from "./lib/api/own_method.ts";
export type { Playable, PlayOptions } from "./lib/api/play.ts";
export type { Slider } from "./lib/api/slider.ts";
export type { SolveOptions, SolveProgress, Unrestricted } from "./lib/api/solve.ts";
export type { Picture } from "./lib/display/picture.ts";
export type { Counts, RestrictionTerms, Terms, Unclear } from "./lib/division/terms.ts";
export type { Family, RandomOptions } from "./lib/experiments/generators.ts";
export type { ExperimentOptions, Progress, Stop } from "./lib/experiments/measure.ts";
export type { Coverage, RefuteOptions, Search } from "./lib/experiments/refute.ts";
export type { AdditiveClass } from "./lib/experiments/small_instances.ts";
export type { Sweep, SweepOptions, SweepRow } from "./lib/experiments/sweep.ts";
export type { Climb, WorstCaseOptions } from "./lib/experiments/worst_case.ts";
export type { Guarantee, MethodName, ProcedureName } from "./lib/methods/methods.ts";
export type { Step, Transfer } from "./lib/methods/step.ts";
export type {
  Allocation,
  AllocationInput,
  AllocationOrResult,
  Amounts,
  AmountsInput,
} from "./lib/model/allocation.ts";
export type { AxiomWitness, Gain } from "./lib/model/axioms.ts";
export type { InstanceInput } from "./lib/model/build_problem.ts";
export type { ValuationClass } from "./lib/model/classes.ts";
export type { Interruptible } from "./lib/model/clock.ts";
export type { Numeric } from "./lib/model/exact.ts";
export type {
  Choice,
  Doubt,
  LeftOut,
  NumberStyle,
  Reading,
  ReadOptions,
  SheetRole,
  TermRead,
} from "./lib/model/reading.ts";
export type { BuiltValuation, ItemValues, ValuationInput } from "./lib/model/valuation.ts";
export type { Objective } from "./lib/optimal/incumbent.ts";
export type { Bounds } from "./lib/paper/bounds.ts";
export type { PaperParameters } from "./lib/paper/examples.ts";
export type { Welfare } from "./lib/properties/efficiency.ts";
export type { PropertyName, Requirement } from "./lib/properties/properties.ts";
export type { Verdict, Witness } from "./lib/properties/verdict.ts";
export type { Check } from "./lib/results/check.ts";
export type { Comparison, ComparisonRow, Listing } from "./lib/results/collections.ts";
export type { Conditions } from "./lib/results/conditions.ts";
export type { Division, NamedConflict, NoDivision } from "./lib/results/division.ts";
export type { Trait } from "./lib/results/enumeration.ts";
export type { NoOutcome, Outcome, PaidOutcome } from "./lib/results/outcome.ts";
export type { Noted, Priced } from "./lib/results/pricing.ts";
export type { EnvyLeft, Settlement } from "./lib/results/settlement.ts";
