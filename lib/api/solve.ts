import { approximately } from "../display/numbers.ts";
import { findConflict } from "../division/obstacle.ts";
import { nameTerms, restrictedEstate } from "../division/read_terms.ts";
import { RESTRICTION_NAMES, type RestrictionTerms } from "../division/terms.ts";
import { viewsOf } from "../envy/views.ts";
import { withProgress } from "../host/progress_line.ts";
import { type MethodName, procedureFor } from "../methods/methods.ts";
import { nameOf } from "../methods/own_method.ts";
import { Clock, finish, type Interruptible } from "../model/clock.ts";
import { expectKeys, InputError, quote } from "../model/errors.ts";
import { nonNegative, type Numeric } from "../model/exact.ts";
import type { Fraction } from "../model/fraction.ts";
import type { Problem } from "../model/problem.ts";
import { canTabulate } from "../model/subsets.ts";
import { Incumbent, type Objective, readObjective } from "../optimal/incumbent.ts";
import { optimise } from "../optimal/optimise.ts";
import { readRequirements, type Requirement } from "../properties/properties.ts";
import { traceable } from "../results/current.ts";
import { nameConflict } from "../results/division.ts";
import {
  type NoOutcome,
  noOutcome,
  type Outcome,
  ownOutcome,
  type PaidOutcome,
  procedureOutcome,
  searchOutcome,
  summaryOf,
} from "../results/outcome.ts";
import { type InstanceOrResult, problemOf } from "./instance.ts";
import { type OwnMethod, readMethod } from "./own_method.ts";
import { present } from "./present.ts";

/** How far `optimal` has come. */
export interface SolveProgress {
  /** The seconds since the search began. */
  seconds: number;
  /** The objective of the best outcome so far. */
  best: Fraction | null;
  /** A lower bound on the objective of any outcome. */
  lowerBound: Fraction;
}

/** The options of `solve`. Only `optimal` uses restrictions and the time limit (default 10 s). */
export interface SolveOptions<Method = MethodName> extends Interruptible, RestrictionTerms {
  /** "optimal" by default. */
  method?: Method;
  /** For `optimal`: "total" by default. */
  objective?: Objective;
  /** For `optimal`: consider only allocations with these properties. */
  require?: readonly Requirement[];
  /** For `vcg`: a cap on v(A) / |A| that was fixed before the agents reported. */
  valueCap?: Numeric;
  /** Called about twenty times a second, in place of the progress line. */
  onProgress?: (progress: SolveProgress) => void;
}

export const DEFAULT_SECONDS = 10;

/** With neither requirements nor restrictions, there is always an allocation. */
export type Unrestricted = { [Key in "require" | keyof RestrictionTerms]?: undefined };

async function solveOptimal(
  problem: Problem,
  options: SolveOptions<unknown>,
  clock: Clock,
): Promise<Outcome | NoOutcome> {
  const estate = restrictedEstate(problem, options);
  const incumbent = new Incumbent(
    problem,
    readObjective(options.objective ?? "total"),
    readRequirements(options.require),
    estate?.restrictions,
  );
  const conflict = await withProgress(
    options.onProgress,
    ({ best, lowerBound }) =>
      `best so far ${best ? approximately(best) : "none"}, lower bound ${
        approximately(lowerBound)
      }`,
    async (onProgress) => {
      const report = (): void =>
        onProgress({
          seconds: clock.seconds,
          best: incumbent.best?.cost ?? null,
          lowerBound: incumbent.lowerBound,
        });
      await optimise(incumbent, clock, report);
      // Envy-freeable allocations are exactly the divisions with no payment limits.
      const isBlocked = estate && incumbent.proved && !incumbent.best && !incumbent.require.length;
      const isSearchable = problem.additive || canTabulate(problem);
      return isBlocked && isSearchable &&
        nameConflict(problem, await findConflict(estate, clock, report));
    },
  );
  const summary = { ...summaryOf(incumbent), ...estate && { restrictions: nameTerms(estate) } };
  if (!incumbent.best) {
    return present({ ...noOutcome(problem, summary), ...conflict && { conflict } }, { problem });
  }
  const views = viewsOf(problem, incumbent.best.owners);
  return present(traceable({ views }, () => searchOutcome(views, summary)));
}

/**
 * Allocates the items, and finds the least subsidies that end all weighted envy. By default it
 * searches all allocations for the least total, and says whether it proved its answer.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { solve } from "@fair-division/wef";
 *
 * const outcome = await solve({ weights: [1, 3], values: [[10], [8]] });
 * assertEquals(outcome.allocation, { "agent 1": ["item 1"], "agent 2": [] });
 * assertEquals([String(outcome.total), outcome.optimal], ["24", true]);
 * ```
 */
export function solve(
  instance: InstanceOrResult,
  options?: SolveOptions & Unrestricted & {
    method?: Exclude<MethodName, "max-welfare" | "picking-sequence">;
  },
): Promise<PaidOutcome>;
/** With `max-welfare` or `picking-sequence`, the allocation may not be envy-freeable. */
export function solve(
  instance: InstanceOrResult,
  options: SolveOptions & Unrestricted,
): Promise<Outcome>;
/** With a method of your own, the allocation may not be envy-freeable either. */
export function solve(
  instance: InstanceOrResult,
  options: SolveOptions<MethodName | OwnMethod> & Unrestricted,
): Promise<Outcome<string>>;
/** With `require` or restrictions, there may be no allocation at all. */
export function solve(
  instance: InstanceOrResult,
  options?: SolveOptions,
): Promise<Outcome | NoOutcome>;
export async function solve(
  instance: InstanceOrResult,
  options: SolveOptions<MethodName | OwnMethod> = {},
): Promise<Outcome<string> | NoOutcome> {
  const keys = ["method", "objective", "require", "timeLimit", "signal", "onProgress", "valueCap"];
  expectKeys(options, [...keys, ...RESTRICTION_NAMES], "the options of solve");
  const clock = new Clock(options, DEFAULT_SECONDS);
  const problem = problemOf(instance);
  const method = readMethod(options.method ?? "optimal");
  if (options.valueCap !== undefined && method !== "vcg") {
    throw new InputError(`"valueCap" goes only with the method "vcg".`);
  }
  if (method === "optimal") return await solveOptimal(problem, options, clock);

  if (
    readRequirements(options.require).length > 0 ||
    readObjective(options.objective ?? "total") !== "total"
  ) {
    throw new InputError(
      `${
        quote(nameOf(method))
      } follows a fixed procedure. "objective" and "require" go only with the method "optimal".`,
    );
  }
  if (restrictedEstate(problem, options)) {
    throw new InputError(
      `${
        quote(nameOf(method))
      } follows a fixed procedure. Restrictions such as "assign" go only with the method "optimal".`,
    );
  }
  if (typeof method !== "string") {
    const views = viewsOf(problem, await method.allocate(problem));
    return present(traceable({ views }, () => ownOutcome(views, method.name)));
  }
  const valueCap = options.valueCap === undefined
    ? undefined
    : nonNegative(options.valueCap, `"valueCap"`);
  const views = viewsOf(problem, finish(procedureFor(problem, method).allocate(problem, {})));
  return present(traceable({ views }, () => procedureOutcome(views, method, valueCap)));
}
