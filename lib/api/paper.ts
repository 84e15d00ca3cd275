/**
 * The examples, lower-bound constructions and bounds of *Weighted Envy-free Allocation with Subsidy*.
 *
 * @module
 */
import { VALUATION_CLASSES, type ValuationClass } from "../model/classes.ts";
import { expectKeys, expectList, expectWhole, oneOf } from "../model/errors.ts";
import type { Numeric } from "../model/exact.ts";
import { readRatio } from "../model/problem.ts";
import { type Bounds, table1 } from "../paper/bounds.ts";
import type { PaperParameters } from "../paper/examples.ts";
import { type Instance, instance, problemOf } from "./instance.ts";
import * as examples from "../paper/examples.ts";
import * as followUp from "../paper/total_bounds.ts";

/**
 * Example 1: a spouse and two children inherit a house and a car. The ratio is 2 by default.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { allocations, paper } from "@fair-division/wef";
 *
 * assertEquals(allocations(paper.example1(), { require: ["envyFreeable"] }).rows.length, 2);
 * ```
 */
export function example1(parameters?: Pick<PaperParameters, "ratio">): Instance {
  return instance(examples.example1(parameters));
}

/**
 * Example 2: two substitutes, whose one non-wasteful allocation is not envy-freeable. The ratio is
 * 3 by default.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { check, paper } from "@fair-division/wef";
 *
 * assertEquals(check(paper.example2(), [["g1"], ["g2"]]).envyFreeable, false);
 * ```
 */
export function example2(parameters?: Pick<PaperParameters, "ratio">): Instance {
  return instance(examples.example2(parameters));
}

/**
 * Example 3: one item, which a picking sequence gives to the wrong agent. The ratio is 4 by default.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { paper, solve } from "@fair-division/wef";
 *
 * assertEquals((await solve(paper.example3(), { method: "picking-sequence" })).total, null);
 * ```
 */
export function example3(parameters?: Pick<PaperParameters, "ratio">): Instance {
  return instance(examples.example3(parameters));
}

/**
 * Proposition 3: all-or-nothing valuations that need (m − ε) · r for all agents but one. By default
 * 3 agents, 4 items, ratio 3 and ε = 1/100.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { paper, solve } from "@fair-division/wef";
 *
 * const outcome = await solve(paper.proposition3(), { require: ["nonZeroWelfare"] });
 * assertEquals(String(outcome.largest), "1197/100");
 * ```
 */
export function proposition3(parameters?: PaperParameters): Instance {
  return instance(examples.proposition3(parameters));
}

/**
 * The instance on which Proposition 4's algorithm pays m · (1 − ε) · r. By default 4 items, ratio 3
 * and ε = 1/100.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { paper, solve } from "@fair-division/wef";
 *
 * const outcome = await solve(paper.proposition4(), { method: "max-welfare" });
 * assertEquals(String(outcome.total), "297/25");
 * ```
 */
export function proposition4(parameters?: Omit<PaperParameters, "agents">): Instance {
  return instance(examples.proposition4(parameters));
}

/**
 * Theorem 5: one item that two equal agents value at 1. A ratio above the default of 1 adds a
 * lighter third agent, which keeps the bound tight.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { paper, solve } from "@fair-division/wef";
 *
 * assertEquals(String((await solve(paper.theorem5())).largest), "1");
 * ```
 */
export function theorem5(parameters?: Pick<PaperParameters, "ratio">): Instance {
  return instance(examples.theorem5(parameters));
}

/**
 * Theorem 7: binary values that need a subsidy of r. The ratio is 3 by default.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { paper, solve } from "@fair-division/wef";
 *
 * assertEquals(String((await solve(paper.theorem7({ ratio: 5 }))).largest), "5");
 * ```
 */
export function theorem7(parameters?: Pick<PaperParameters, "ratio">): Instance {
  return instance(examples.theorem7(parameters));
}

/**
 * Theorem 9: two agents who each want any half of the items. By default 12 items and ratio 3.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { paper, solve } from "@fair-division/wef";
 *
 * const outcome = await solve(paper.theorem9({ items: 4 }), { require: ["nonWasteful"] });
 * assertEquals(String(outcome.total), "4");
 * ```
 */
export function theorem9(parameters?: Pick<PaperParameters, "items" | "ratio">): Instance {
  return instance(examples.theorem9(parameters));
}

/**
 * Theorem 10: n(n − 1)/2 identical items that need almost (n − 1) · r. By default 3 agents, ratio 3
 * and δ (`epsilon`) = 1/1000, or less where the ratio needs it. Its weights are never all equal with
 * 3 agents or more: asked for a ratio of 1, it has the ratio (1 + δ)^(n − 2).
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { paper, solve } from "@fair-division/wef";
 *
 * assertEquals(String((await solve(paper.theorem10({ agents: 2 }))).largest), "2997/1000");
 * ```
 */
export function theorem10(parameters?: Omit<PaperParameters, "items">): Instance {
  return instance(examples.theorem10(parameters));
}

/**
 * Theorem 12: two identical items, with no allocation that is envy-freeable and WWEF1. The ratio is
 * 3/2 by default.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { paper, solve } from "@fair-division/wef";
 *
 * assertEquals((await solve(paper.theorem12(), { require: ["wwef1"] })).status, "none-exists");
 * ```
 */
export function theorem12(parameters?: Pick<PaperParameters, "ratio">): Instance {
  return instance(examples.theorem12(parameters));
}

/**
 * A row of Table 1, on the largest subsidy. `lower` is the printed formula, and `lowerApplies` says
 * whether it is proved here. The bounds assume v(A) ≤ |A|: multiply them by an instance's scale V.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { paper } from "@fair-division/wef";
 *
 * const { lower, upper } = paper.bounds("additive", { agents: 3, items: 6, ratio: 2 });
 * assertEquals(`${lower} to ${upper}`, "4 to 12");
 * ```
 */
export function bounds(
  valuations: ValuationClass,
  size: Required<Omit<PaperParameters, "epsilon">>,
): Bounds {
  expectKeys(size, ["agents", "items", "ratio"], "the size");
  return table1(
    oneOf("class", valuations, VALUATION_CLASSES),
    expectWhole(size.agents, `"agents"`, 2),
    expectWhole(size.items, `"items"`, 1),
    readRatio(size.ratio),
  );
}

/**
 * The follow-up paper's bounds on the total subsidy, for these weights and this many items. Its
 * title is *Whoever Said Money Won't Solve All Your Problems?* Multiply the bounds by V.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { paper } from "@fair-division/wef";
 *
 * const { lower, upper } = paper.totalBounds("additive", { weights: [2, 3, 5], items: 6 });
 * assertEquals(`${lower} to ${upper}`, "4 to 8");
 * ```
 */
export function totalBounds(
  valuations: ValuationClass,
  size: { weights: readonly Numeric[]; items: number },
): Bounds {
  expectKeys(size, ["weights", "items"], "the size");
  const values = expectList(size.weights, `"weights"`).map(() => []);
  return followUp.totalBounds(
    oneOf("class", valuations, VALUATION_CLASSES),
    problemOf({ weights: size.weights, values }).wholeWeights,
    expectWhole(size.items, `"items"`, 1),
  );
}
