import type { Numeric } from "./exact.ts";
import type { Fraction } from "./fraction.ts";
import type { WholeTable } from "./wholes.ts";

/** A number for each item: a list in the items' order, or an object in which a missing item is 0. */
export type ItemValues = readonly Numeric[] | Readonly<Record<string, Numeric>>;

/** A non-additive valuation, as the functions in `valuation` build it and as JSON files hold it. */
export type BuiltValuation =
  | { kind: "uniform-matroid"; rank: number; items?: readonly string[] }
  | { kind: "partition-matroid"; groups: readonly { items: readonly string[]; rank: number }[] }
  | { kind: "matroid"; isIndependent: (bundle: string[]) => boolean }
  | { kind: "all-or-nothing"; value: Numeric; items?: readonly string[] }
  | { kind: "unit-demand"; values: ItemValues }
  | { kind: "capped"; values: ItemValues; cap: Numeric }
  | { kind: "table"; bundles: readonly { items: readonly string[]; value: Numeric }[] };

/** One agent's entry in `values`. */
export type ValuationInput = ItemValues | BuiltValuation | ((bundle: string[]) => Numeric);

/** A valuation bound to an instance's items, which it knows by position. */
export interface Valuation {
  readonly kind: BuiltValuation["kind"] | "additive" | "function";
  value(bundle: readonly number[]): Fraction;
  /** Returns the valuation in its input form, with exact numbers. */
  source(): ValuationInput;
  /** The item values of an additive valuation, as one row. */
  readonly table?: WholeTable;
  /** The bundles that a table lists. A table is the only built kind that may not be monotone. */
  readonly listedBundles?: readonly (readonly number[])[];
  /** The largest v(A) / |A|, where a formula gives it. */
  scale?(): Fraction;
}
