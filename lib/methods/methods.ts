import type { Owners } from "../model/allocation.ts";
import { scaleOf } from "../model/classes.ts";
import { finish } from "../model/clock.ts";
import { InputError } from "../model/errors.ts";
import type { Fraction } from "../model/fraction.ts";
import type { Problem } from "../model/problem.ts";
import { allToOne } from "./all_to_one.ts";
import { biasedAdjustedWinner } from "./biased_adjusted_winner.ts";
import { binary } from "./binary.ts";
import { identicalItems } from "./identical_items.ts";
import { identicalValues } from "./identical_values.ts";
import { iteratedMatching } from "./iterated_matching.ts";
import { maxWelfare } from "./max_welfare.ts";
import type { Method, MethodSettings } from "./method.ts";
import { pickingSequence } from "./picking_sequence.ts";
import type { Step } from "./step.ts";
import { vcg } from "./vcg.ts";
import { yankeeSwap } from "./yankee_swap.ts";

/** The methods that follow a fixed procedure: all but `optimal`. */
export type ProcedureName =
  | "all-to-one"
  | "max-welfare"
  | "vcg"
  | "identical-values"
  | "binary"
  | "identical-items"
  | "biased-adjusted-winner"
  | "picking-sequence"
  | "iterated-matching"
  | "yankee-swap";

/** Every method that `solve` knows. */
export type MethodName = "optimal" | ProcedureName;

/** What a method promises, worked out for one instance. */
export interface Guarantee {
  /** The result that it rests on. */
  source: string;
  /** The promise, in words. */
  statement: string;
  /** No agent is paid more than this. Null where nothing is promised or the scale V is unknown. */
  bound: Fraction | null;
  /** The bound in symbols. */
  formula: string | null;
}

export const PROCEDURES: Record<ProcedureName, Method> = {
  "all-to-one": allToOne,
  "max-welfare": maxWelfare,
  "vcg": vcg,
  "identical-values": identicalValues,
  "binary": binary,
  "identical-items": identicalItems,
  "biased-adjusted-winner": biasedAdjustedWinner,
  "picking-sequence": pickingSequence,
  "iterated-matching": iteratedMatching,
  "yankee-swap": yankeeSwap,
};

export const PROCEDURE_NAMES = Object.keys(PROCEDURES) as ProcedureName[];
export const METHOD_NAMES: MethodName[] = ["optimal", ...PROCEDURE_NAMES];

export function applicableProcedures(problem: Problem): ProcedureName[] {
  return PROCEDURE_NAMES.filter((name) => PROCEDURES[name].objection(problem) === null);
}

/** The named method, or an error that says why it does not apply and which ones do. */
export function procedureFor(problem: Problem, name: ProcedureName): Method {
  const objection = PROCEDURES[name].objection(problem);
  if (objection === null) return PROCEDURES[name];
  const others = ["optimal", ...applicableProcedures(problem)].join(", ");
  throw new InputError(`The method "${name}" does not apply: ${objection}. These do: ${others}.`);
}

/** Runs the named method, and keeps its steps. */
export function recordedRun(
  problem: Problem,
  name: ProcedureName,
  valueCap?: Fraction,
): { owners: Owners; steps: Step[] } {
  const method = procedureFor(problem, name);
  const steps: Step[] = [];
  const settings = { record: (step: Step): void => void steps.push(step), valueCap };
  const owners = finish(method.allocate(problem, settings));
  method.pay?.(problem, owners, settings);
  return { owners, steps };
}

export function guaranteeOf(problem: Problem, method: Method, settings: MethodSettings): Guarantee {
  const bound = method.bound?.(problem);
  const scale = bound && (settings.valueCap ?? scaleOf(problem));
  return {
    source: method.source,
    statement: method.promise(problem, settings),
    bound: scale ? bound.multiple.mul(scale) : null,
    formula: bound?.formula ?? null,
  };
}
