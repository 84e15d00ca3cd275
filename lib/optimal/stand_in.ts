// A search may run on another form of the problem, whose items are reordered or joined.
import { viewsOf } from "../envy/views.ts";
import { regrouped } from "../model/build_problem.ts";
import { range } from "../model/lists.ts";
import { itemOwners, joined } from "../search/restrictions.ts";
import { Incumbent } from "./incumbent.ts";

/** The incumbent of the other form, and a way to pass what it has found back to the original. */
export interface StandIn {
  searched: Incumbent;
  passBack(): void;
}

/** Smaller problems seldom time out, so need no sorting. Larger ones are too costly to copy. */
const [FEWEST_VALUES, MOST_VALUES] = [100, 100_000];

/** The same problem, with each of these groups of items as one item. */
export function standIn(incumbent: Incumbent, groups: readonly (readonly number[])[]): StandIn {
  const { problem, objective, require, restrictions } = incumbent;
  const searched = new Incumbent(
    regrouped(problem, groups),
    objective,
    require,
    restrictions && joined(restrictions, groups),
    // A property such as WEF1 is about single items, so it is judged on the original.
    ({ owners }) =>
      require.length === 0 || incumbent.meets(viewsOf(problem, itemOwners(groups, owners))),
  );
  searched.lowerBound = incumbent.lowerBound;
  return {
    searched,
    passBack() {
      if (searched.best) incumbent.offer(itemOwners(groups, searched.best.owners));
      incumbent.lowerBound = searched.lowerBound;
      incumbent.exhausted = searched.exhausted;
    },
  };
}

/**
 * The same problem with its items sorted by their values. A search that is cut short then gives the
 * same result whatever the order of a file's columns.
 */
export function withSortedItems(incumbent: Incumbent): StandIn {
  const { additive, agents, items } = incumbent.problem;
  const size = agents.length * items.length;
  if (!additive || size < FEWEST_VALUES || size > MOST_VALUES) {
    return { searched: incumbent, passBack() {} };
  }
  const order = range(items.length).sort((g, h) => {
    const row = additive.rows.find((values) => values[g] !== values[h]);
    return !row ? 0 : row[g] > row[h] ? -1 : 1;
  });
  return standIn(incumbent, order.map((g) => [g]));
}
