import { regrouped } from "../model/build_problem.ts";
import { pick, range } from "../model/lists.ts";
import { Incumbent } from "./incumbent.ts";

/** A search's own incumbent, and the way to pass what it has found back to the caller's. */
export interface StandIn {
  searched: Incumbent;
  passBack(): void;
}

/** Smaller problems are seldom cut short, and larger ones are too costly to copy. */
const [FEWEST_VALUES, MOST_VALUES] = [100, 100_000];

/**
 * The same problem with its items sorted by their values. A search that may be cut short then takes
 * the same course however a file happened to order its columns.
 */
export function withSortedItems(incumbent: Incumbent): StandIn {
  const { problem, objective, require } = incumbent;
  const size = problem.agents.length * problem.items.length;
  if (!problem.additive || size < FEWEST_VALUES || size > MOST_VALUES) {
    return { searched: incumbent, passBack() {} };
  }
  const { rows } = problem.additive;
  const order = range(problem.items.length).sort((g, h) => {
    const row = rows.find((values) => values[g] !== values[h]);
    return !row ? 0 : row[g] > row[h] ? -1 : 1;
  });
  const places = range(order.length).sort((k, l) => order[k] - order[l]);
  const searched = new Incumbent(regrouped(problem, order.map((g) => [g])), objective, require);
  searched.lowerBound = incumbent.lowerBound;
  return {
    searched,
    passBack() {
      if (searched.best) incumbent.offer(pick(searched.best.owners, places));
      incumbent.lowerBound = searched.lowerBound;
      incumbent.exhausted = searched.exhausted;
    },
  };
}
