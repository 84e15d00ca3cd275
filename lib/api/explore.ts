import type { ListingBasis } from "../display/collection_blocks.ts";
import {
  METHOD_NAMES,
  type MethodName,
  PROCEDURE_NAMES,
  type ProcedureName,
  PROCEDURES,
  recordedRun,
} from "../methods/methods.ts";
import type { Step } from "../methods/step.ts";
import { whyNotIn } from "../model/classes.ts";
import { expectKeys, expectList, InputError, oneOf, quote } from "../model/errors.ts";
import { withUnlistedKind } from "../results/basis.ts";
import { type Comparison, comparisonRow, type Listing, listingOf } from "../results/collections.ts";
import { currentOf } from "../results/current.ts";
import { readTraits, type Trait } from "../results/enumeration.ts";
import { notesOf } from "../results/pricing.ts";
import { presentCheck } from "./check.ts";
import { instance as toInstance, type InstanceOrResult, problemOf } from "./instance.ts";
import { type OwnMethod, readMethods } from "./own_method.ts";
import { present } from "./present.ts";
import { solve, type SolveOptions } from "./solve.ts";

/** The options of `allocations`. */
export interface ListingOptions {
  /** Keep only allocations with all of these. */
  require?: readonly Trait[];
  /** Properties to display as columns. */
  show?: readonly Trait[];
  /** Count allocations that differ only in identical items once. For additive valuations. */
  distinct?: boolean;
}

/** The options of `compare`. */
export interface CompareOptions<Method = MethodName>
  extends Pick<SolveOptions, "objective" | "timeLimit" | "signal" | "onProgress"> {
  /** By default, all of the library's. */
  methods?: readonly Method[];
}

/**
 * Runs a method and records its steps. In a notebook the list shows as a table.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { steps } from "@fair-division/wef";
 *
 * const [first] = steps({ weights: [1, 2], values: [[6], [6]] }, "identical-values");
 * assertEquals(first.kind === "lightest" && first.chosen, "agent 2");
 * ```
 */
export function steps(instance: InstanceOrResult, method: ProcedureName): Step[] {
  const problem = problemOf(instance);
  const { steps: recorded } = recordedRun(
    problem,
    oneOf("method with steps", method, PROCEDURE_NAMES),
  );
  const title = `${method} (${PROCEDURES[method].source})`;
  return present(withUnlistedKind(recorded, "steps", { title, problem }));
}

/**
 * Checks every allocation of a small instance: up to 100,000 of them.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { allocations, paper } from "@fair-division/wef";
 *
 * const { rows, considered } = allocations(paper.example1(), { require: ["envyFreeable"] });
 * assertEquals([rows.length, considered], [2, 9]);
 * ```
 */
export function allocations(instance: InstanceOrResult, options: ListingOptions = {}): Listing {
  expectKeys(options, ["require", "show", "distinct"], "the options of allocations");
  const problem = problemOf(instance);
  const [require, show] = [
    readTraits(options.require ?? [], `"require"`),
    readTraits(options.show ?? [], `"show"`),
  ];
  const objection = options.distinct && whyNotIn("additive", problem);
  if (objection) throw new InputError(`"distinct" needs additive valuations, but ${objection}.`);
  const listing = listingOf(
    problem,
    require,
    !!options.distinct,
    (views) => presentCheck({ views }),
  );
  const asMade = { ...listing, rows: [...listing.rows], require: [...require] };
  return present(listing, { problem, show, asMade } satisfies ListingBasis);
}

/**
 * Runs every method that applies, or those in `methods`, which may be your own. The other options
 * go to `optimal`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { compare, paper } from "@fair-division/wef";
 *
 * const [optimal, allToOne] = (await compare(paper.example1())).rows;
 * assertEquals(`${optimal.total} and ${allToOne.total}`, "0 and 130");
 * ```
 */
export function compare(instance: InstanceOrResult, options?: CompareOptions): Promise<Comparison>;
/** With methods of your own. */
export function compare(
  instance: InstanceOrResult,
  options: CompareOptions<MethodName | OwnMethod>,
): Promise<Comparison<string>>;
export async function compare(
  instance: InstanceOrResult,
  options: CompareOptions<MethodName | OwnMethod> = {},
): Promise<Comparison<string>> {
  expectKeys(
    options,
    ["methods", "objective", "timeLimit", "signal", "onProgress"],
    "the options of compare",
  );
  const { methods = METHOD_NAMES, ...forOptimal } = options;
  readMethods(methods);
  const checked = toInstance(instance);
  const problem = problemOf(checked);
  const comparison: Comparison<string> = {
    kind: "comparison",
    rows: [],
    skipped: {},
    ...notesOf(problem),
  };
  for (const method of new Set(methods)) {
    const objection = typeof method === "string" && method !== "optimal" &&
      PROCEDURES[method].objection(problem);
    if (objection) comparison.skipped[method] = objection;
    else {
      const outcome = await solve(checked, { ...(method === "optimal" && forOptimal), method });
      comparison.rows.push(comparisonRow(currentOf(outcome).views, outcome));
    }
  }
  return present(comparison, { problem });
}

/**
 * A copy of your own rows that shows as a table, with a column for each key.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { Fraction, table } from "@fair-division/wef";
 *
 * assert(String(table([{ agent: "spouse", subsidy: new Fraction(65, 2) }])).includes("65/2"));
 * ```
 */
export function table<Row extends object>(rows: readonly Row[]): Row[] {
  const copy = expectList(rows, "the rows").map((row) => {
    if (typeof row === "object" && row !== null) return row as Row;
    throw new InputError(`Expected an object as each row, found ${quote(row)}.`);
  });
  return present(withUnlistedKind(copy, "table"));
}
