// Results that gather many allocations: all of them, or one from each method.
import type { Views } from "../envy/views.ts";
import type { MethodName } from "../methods/methods.ts";
import { type Fraction, smallest } from "../model/fraction.ts";
import { byName } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import type { Welfare } from "../properties/efficiency.ts";
import { PROPERTY_NAMES, type PropertyName } from "../properties/properties.ts";
import { type Check, checkOf } from "./check.ts";
import { distinctAllocations, everyAllocation, hasTrait, type Trait } from "./enumeration.ts";
import type { Outcome } from "./outcome.ts";
import { type Noted, notesOf } from "./pricing.ts";

/** What `allocations` returns. */
export interface Listing extends Noted {
  /** What this result is. */
  kind: "listing";
  /** A check of each allocation that has the required properties. */
  rows: Check[];
  /** The number of allocations, before filtering. */
  considered: number;
  /** The number left out because a required property was too costly to decide. */
  undecided: number;
  /** Whether allocations that differ only in identical items were counted once. */
  distinct: boolean;
  /** The properties that the allocations were filtered by. */
  require: Trait[];
  /** The least total subsidy among the rows; null if none is envy-freeable. */
  leastTotal: Fraction | null;
  /** The least largest subsidy among the rows; null if none is envy-freeable. */
  leastMax: Fraction | null;
}

/** One method's line in a comparison. */
export interface ComparisonRow<Name extends string = MethodName> {
  /** The method. */
  method: Name;
  /** Null where its allocation is not envy-freeable. */
  total: Fraction | null;
  /** The largest subsidy. */
  largest: Fraction | null;
  /** The most that its guarantee allows any agent. */
  bound: Fraction | null;
  /** The welfare of its allocation. */
  welfare: Welfare;
  /** Whether each property holds, given its subsidies. */
  properties: Record<PropertyName, boolean | null>;
  /** The outcome in full. */
  outcome: Outcome<Name | "spend">;
}

/** What `compare` returns. */
export interface Comparison<Name extends string = MethodName> extends Noted {
  /** What this result is. */
  kind: "comparison";
  /** One for each method that applies. */
  rows: ComparisonRow<Name>[];
  /** For each method that does not apply, the reason. */
  skipped: Record<string, string>;
}

export function listingOf(
  problem: Problem,
  require: Trait[],
  distinct: boolean,
  toCheck: (views: Views) => Check,
): Listing {
  const rows: Check[] = [];
  let [considered, undecided] = [0, 0];
  for (const views of (distinct ? distinctAllocations : everyAllocation)(problem, require)) {
    considered++;
    let holds: boolean | null = true;
    for (const trait of require) if (holds !== false) holds = hasTrait(views, trait) && holds;
    if (holds) rows.push(toCheck(views));
    if (holds === null) undecided++;
  }
  return {
    kind: "listing",
    rows,
    considered,
    undecided,
    distinct,
    require,
    leastTotal: leastAmong(rows, "total"),
    leastMax: leastAmong(rows, "largest"),
    ...notesOf(problem),
  };
}

export function leastAmong(rows: readonly Check[], key: "total" | "largest"): Fraction | null {
  const costs = rows.flatMap((row) => row[key] ?? []);
  return costs.length ? smallest(costs) : null;
}

export function comparisonRow(views: Views, outcome: Outcome<string>): ComparisonRow<string> {
  const { method, subsidies, total, largest, guarantee } = outcome;
  const { welfare, properties } = checkOf(
    views,
    subsidies ? views.problem.agents.map((agent) => subsidies[agent]) : undefined,
  );
  return {
    method,
    total,
    largest,
    bound: guarantee?.bound ?? null,
    welfare,
    properties: byName(PROPERTY_NAMES, PROPERTY_NAMES.map((name) => properties[name].holds)),
    outcome,
  };
}
