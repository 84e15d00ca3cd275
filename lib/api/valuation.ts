/**
 * Builders of non-additive valuations, for an agent's entry in `values`. All but `matroid` are
 * plain data, and can be saved.
 *
 * @module
 */
import type { Numeric } from "../model/exact.ts";
import type { BuiltValuation, ItemValues } from "../model/valuation.ts";

/**
 * Each item is worth 1, up to `rank` of them. With `items`, only those count.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { instance, valuation } from "@fair-division/wef";
 *
 * const seats = instance({ items: ["a", "b", "c"], values: [valuation.uniformMatroid(2)] });
 * assert(seats.value("agent 1", ["a", "b", "c"]).equals(2));
 * ```
 */
export function uniformMatroid(rank: number, items?: readonly string[]): BuiltValuation {
  return { kind: "uniform-matroid", rank, ...(items && { items }) };
}

/**
 * Each item is worth 1, up to `rank` from each group. An item in no group is worth 0.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { instance, valuation } from "@fair-division/wef";
 *
 * const groups = [{ items: ["van", "car"], rank: 1 }, { items: ["desk"], rank: 1 }];
 * const firm = instance({ values: [valuation.partitionMatroid(groups)] });
 * assert(firm.value("agent 1", ["van", "car", "desk"]).equals(2));
 * ```
 */
export function partitionMatroid(
  groups: readonly { items: readonly string[]; rank: number }[],
): BuiltValuation {
  return { kind: "partition-matroid", groups };
}

/**
 * The rank function of the matroid with this independence test. The rank is found greedily, which
 * is right only if the test does describe a matroid.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { instance, valuation } from "@fair-division/wef";
 *
 * const noTriangle = valuation.matroid((edges) => edges.length < 3);
 * const roads = instance({ items: ["ab", "bc", "ca"], values: [noTriangle] });
 * assert(roads.value("agent 1", roads.items).equals(2));
 * ```
 */
export function matroid(isIndependent: (bundle: string[]) => boolean): BuiltValuation {
  return { kind: "matroid", isIndependent };
}

/**
 * Worth `value` with every one of `items` (by default, all the items), and otherwise 0.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { instance, valuation } from "@fair-division/wef";
 *
 * const shoes = instance({ values: [valuation.allOrNothing(50, ["left", "right"])] });
 * assert(shoes.value("agent 1", ["left"]).equals(0));
 * ```
 */
export function allOrNothing(value: Numeric, items?: readonly string[]): BuiltValuation {
  return { kind: "all-or-nothing", value, ...(items && { items }) };
}

/**
 * A bundle is worth as much as its best item.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { instance, valuation } from "@fair-division/wef";
 *
 * const rooms = instance({ values: [valuation.unitDemand({ attic: 3, porch: 5 })] });
 * assert(rooms.value("agent 1", ["attic", "porch"]).equals(5));
 * ```
 */
export function unitDemand(values: ItemValues): BuiltValuation {
  return { kind: "unit-demand", values };
}

/**
 * A bundle is worth the sum of its items, up to `cap`.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { instance, valuation } from "@fair-division/wef";
 *
 * const books = instance({ values: [valuation.capped({ atlas: 3, novel: 5 }, 6)] });
 * assert(books.value("agent 1", ["atlas", "novel"]).equals(6));
 * ```
 */
export function capped(values: ItemValues, cap: Numeric): BuiltValuation {
  return { kind: "capped", values, cap };
}

/**
 * Lists values by bundle. An unlisted bundle is worth as much as the best listed one inside it.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { instance, valuation } from "@fair-division/wef";
 *
 * const bundles = [{ items: ["lock"], value: 1 }, { items: ["lock", "key"], value: 9 }];
 * const shed = instance({ items: ["lock", "key", "rake"], values: [valuation.table(bundles)] });
 * assert(shed.value("agent 1", ["lock", "rake"]).equals(1));
 * ```
 */
export function table(
  bundles: readonly { items: readonly string[]; value: Numeric }[],
): BuiltValuation {
  return { kind: "table", bundles };
}
