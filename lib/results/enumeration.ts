import { type Views, viewsOf } from "../envy/views.ts";
import { expectAtMost, expectList, oneOf } from "../model/errors.ts";
import { LIMITS } from "../model/limits.ts";
import { multisetCount, multisets, range, tuples } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import { PROPERTIES, PROPERTY_NAMES, type PropertyName } from "../properties/properties.ts";
import { twinsAmong } from "../search/symmetry.ts";
import { leastOf } from "./pricing.ts";

/** A property of an allocation on its own. `wef` then means envy-free with no money. */
export type Trait = "envyFreeable" | Exclude<PropertyName, "mef">;

export const TRAITS = [
  "envyFreeable",
  ...PROPERTY_NAMES.filter((name) => name !== "mef"),
] as Trait[];

export function readTraits(given: unknown, place: string): Trait[] {
  return [...new Set(expectList(given, place).map((name) => oneOf("property", name, TRAITS)))];
}

export function hasTrait(views: Views, trait: Trait): boolean | null {
  return trait === "envyFreeable" ? leastOf(views).cycle === null : PROPERTIES[trait](views).holds;
}

export function expectListable(allocations: number, filter: readonly Trait[] = []): void {
  if (filter.includes("paretoEfficient")) {
    expectAtMost(
      allocations,
      LIMITS.paretoFilteredAllocations,
      "allocations to filter by Pareto efficiency",
    );
  }
  expectAtMost(allocations, LIMITS.listedAllocations, "allocations to list");
}

export function* everyAllocation(
  problem: Problem,
  filter: readonly Trait[] = [],
): Generator<Views> {
  expectListable(problem.agents.length ** problem.items.length, filter);
  for (const owners of tuples(problem.agents.length, problem.items.length)) {
    yield viewsOf(problem, owners);
  }
}

/** One allocation for each way to split every group of identical items. */
export function* distinctAllocations(problem: Problem, filter: readonly Trait[]): Generator<Views> {
  const n = problem.agents.length;
  const labels = twinsAmong(problem.additive!.rows, []).items;
  const groups = [...new Set(labels)].map((label) =>
    range(labels.length).filter((g) => labels[g] === label)
  );
  expectListable(
    groups.reduce((count, group) => count * multisetCount(n, group.length), 1),
    filter,
  );
  let allocations = [labels.map(() => 0)];
  for (const group of groups) {
    allocations = allocations.flatMap((owners) =>
      Array.from(multisets(n, group.length), (split) => {
        const extended = [...owners];
        group.forEach((g, k) => extended[g] = split[k]);
        return extended;
      })
    );
  }
  for (const owners of allocations) yield viewsOf(problem, owners);
}
