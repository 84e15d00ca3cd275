import { applicableProcedures, type MethodName } from "../methods/methods.ts";
import { type AnyMethod, nameOf } from "../methods/own_method.ts";
import { buildProblem, type InstanceInput } from "../model/build_problem.ts";
import { VALUATION_CLASSES, type ValuationClass } from "../model/classes.ts";
import { expectKeys, oneOf } from "../model/errors.ts";
import type { Numeric } from "../model/exact.ts";
import { type Fraction, largest, smallest, sum, toFloat } from "../model/fraction.ts";
import type { Problem } from "../model/problem.ts";
import { type Objective, readObjective } from "../optimal/incumbent.ts";
import { readRequirements, type Requirement } from "../properties/properties.ts";
import { notesOf } from "../results/pricing.ts";
import type { Family } from "./generators.ts";
import {
  Budget,
  EXPERIMENT_KEYS,
  type ExperimentOptions,
  measure,
  type Measurement,
  SECONDS_FOR_EACH_OPTIMUM,
  type Stop,
} from "./measure.ts";
import { boundsFor } from "./sweep_bounds.ts";
import { RANDOM_KEYS, samplesOf } from "./sweep_samples.ts";

/** What to sweep. Give `instance`, or else describe random instances with `family` and its sizes. */
export interface SweepOptions<Method = MethodName> extends ExperimentOptions {
  /**
   * A function from the ratio to an instance, or one instance. Its weights are then stretched to
   * each ratio, keeping their order and spacing; of equal weights, the first grows. An instance is
   * always drawn at the ratio that it has.
   */
  instance?: InstanceInput | ((ratio: Fraction) => InstanceInput);
  /** "additive" by default. */
  family?: Family;
  /** 3 by default. */
  agents?: number;
  /** 6 by default. */
  items?: number;
  /** Random instances at each ratio; 20 by default. */
  trials?: number;
  /** The seed of the first of them; 1 by default. */
  seed?: number;
  /** 1, 2, …, 8 by default. */
  ratios?: readonly Numeric[];
  /** By default the paper's algorithm for the class, and `optimal`. */
  methods?: readonly Method[];
  /**
   * The subsidy that is measured and minimised. "max" by default, which Table 1 bounds.
   * The follow-up paper bounds "total".
   */
  objective?: Objective;
  /** Restricts `optimal`. */
  require?: readonly Requirement[];
  /** The class whose bounds to draw, or false for none. By default the narrowest that fits. */
  bounds?: ValuationClass | false;
  /** Also solve the lower bound's construction, wherever it has this size and ratio. */
  tight?: boolean;
}

/** One series at one ratio. The plain numbers are for plotting, and `exact` has the real ones. */
export interface SweepRow {
  /** w_max / w_min. */
  ratio: number;
  /** A method, "tight construction", "lower bound" or "upper bound". */
  series: string;
  /** Over the instances at this ratio. */
  mean: number;
  /** The least of them. */
  min: number;
  /** The most of them. */
  max: number;
  /** The instances measured. Those with no envy-freeable result are left out. 0 for a bound. */
  instances: number;
  /** False where `optimal` was stopped before a proof on some instance. */
  proved: boolean;
  /** The same four numbers, as fractions. */
  exact: { ratio: Fraction; mean: Fraction; min: Fraction; max: Fraction };
}

/** Subsidy against the weight ratio. */
export interface Sweep {
  /** What this result is. */
  kind: "sweep";
  /** What was swept, in words. */
  subject: string;
  /** What was measured. */
  objective: Objective;
  /** The class that the bounds are for. */
  bounds: ValuationClass | null;
  /** The measurements, and the bounds times the instances' scale V. */
  rows: SweepRow[];
  /** Runs that gave no envy-freeable allocation, and are in no row. */
  leftOut: number;
  /** The same runs, by series. */
  leftOutBySeries: Record<string, number>;
  /** The allocations that the lower bound is about, where it is not about all of them. */
  lowerRequire: Requirement[];
  /** What the lower bound tends to as the ratio falls to 1, where that is more than it is at 1. */
  lowerJump: Fraction | null;
  /** Anything but "done" means that the later ratios are missing. */
  stopped: Stop;
  /** What was assumed in reading the input, if anything. */
  notes?: string[];
}

function rowOf(
  ratio: Fraction,
  series: string,
  costs: Fraction[],
  instances: number,
  proved: boolean,
): SweepRow {
  const exact = {
    ratio,
    mean: sum(costs).div(costs.length),
    min: smallest(costs),
    max: largest(costs),
  };
  const [mean, min, max] = [exact.mean, exact.min, exact.max].map(toFloat);
  return { ratio: toFloat(ratio), series, mean, min, max, instances, proved, exact };
}

function paperMethod(problem: Problem, valuations: ValuationClass): MethodName {
  const applicable = applicableProcedures(problem);
  const own = valuations === "additive" || valuations === "supermodular"
    ? "max-welfare"
    : valuations;
  return applicable.find((name) => name === own) ?? "all-to-one";
}

/** `read` turns the user's instance into a problem. */
export async function runSweep(
  options: SweepOptions<AnyMethod>,
  read: (input: InstanceInput) => Problem,
): Promise<Sweep> {
  const keys = ["instance", "ratios", "methods", "objective", "require", "bounds", "tight"];
  expectKeys(options, [...keys, ...RANDOM_KEYS, ...EXPERIMENT_KEYS], "the sweep's options");
  const objective = readObjective(options.objective ?? "max");
  const require = readRequirements(options.require);
  const { subject, narrowestClass, scale, count, first, samples } = samplesOf(options, read);
  const valuations = options.bounds
    ? oneOf("class", options.bounds, VALUATION_CLASSES)
    : narrowestClass();
  const methods = options.methods ?? [paperMethod(first, valuations), "optimal"];
  const budget = new Budget(count * methods.length, options, Infinity);
  const sweep: Sweep = {
    kind: "sweep",
    subject,
    objective,
    bounds: options.bounds === false ? null : valuations,
    rows: [],
    leftOut: 0,
    leftOutBySeries: {},
    lowerRequire: [],
    lowerJump: null,
    stopped: "done",
    ...notesOf(first),
  };

  function measuredRows(ratio: Fraction, series: string, results: Measurement[]): SweepRow[] {
    const costs = results.flatMap(({ cost }) => cost ?? []);
    const missing = results.length - costs.length;
    if (missing > 0) {
      const before = Object.hasOwn(sweep.leftOutBySeries, series)
        ? sweep.leftOutBySeries[series]
        : 0;
      sweep.leftOutBySeries = { ...sweep.leftOutBySeries, [series]: before + missing };
      sweep.leftOut += missing;
    }
    return costs.length
      ? [rowOf(ratio, series, costs, costs.length, results.every(({ proved }) => proved))]
      : [];
  }

  async function worstCaseRows(ratio: Fraction, problems: Problem[]): Promise<SweepRow[]> {
    const bounds = (sweep.bounds || options.tight) &&
      boundsFor(problems, valuations, objective, scale);
    if (!bounds) return [];
    const { upper, hardCase, jump, unit } = bounds;
    const row = (series: string, bound: Fraction): SweepRow =>
      rowOf(ratio, series, [bound.mul(unit)], 0, true);
    const rows = sweep.bounds ? [row("upper bound", upper)] : [];
    if (sweep.bounds && jump) sweep.lowerJump = jump.mul(unit);
    if (!hardCase) return rows;
    sweep.lowerRequire = [...new Set([...sweep.lowerRequire, ...hardCase.require])];
    if (sweep.bounds) rows.push(row("lower bound", hardCase.bound));
    if (!options.tight) return rows;
    const goal = { method: "optimal", objective, require: hardCase.require } as const;
    const result = await measure(
      buildProblem(hardCase.build()),
      goal,
      budget,
      SECONDS_FOR_EACH_OPTIMUM,
    );
    const scaled = { ...result, cost: result.cost && result.cost.mul(unit) };
    return [...rows, ...measuredRows(ratio, "tight construction", [scaled])];
  }

  for (const { ratio, problems } of samples) {
    const rows = await worstCaseRows(ratio, problems);
    for (const method of methods) {
      const results = [];
      for (const problem of problems) {
        results.push(
          await measure(problem, { method, objective, require }, budget, SECONDS_FOR_EACH_OPTIMUM),
        );
        budget.done++;
        await budget.pauseIfDue();
        if (budget.interruption) return { ...sweep, stopped: budget.interruption };
      }
      rows.push(...measuredRows(ratio, nameOf(method), results));
    }
    sweep.rows.push(...rows);
  }
  return sweep;
}
