import type { Clock } from "../model/clock.ts";
import type { Fraction } from "../model/fraction.ts";
import { type Estate, restrictedItems } from "./estate.ts";
import { type Conflict, findConflict, findObstacle } from "./obstacle.ts";
import type { Plan } from "./plan.ts";
import { Search } from "./search/search.ts";

/** What a search established. */
export interface Findings {
  estate: Estate;
  /** The most valuable affordable plan that it found. */
  plan: Plan | null;
  /** Whether it is proved that nothing is more valuable or, if there is no plan, that none exists. */
  proved: boolean;
  /** Null where none is known. */
  upperBound: Fraction | null;
  /** With no plan: the one that needs least cash. */
  closest: Plan | null;
  /** Whether it is proved that no plan needs less or, if there is no `closest`, that no cash would do. */
  closestProved: boolean;
  /** Where no cash would do: the items whose restrictions are to blame. */
  obstacle: readonly number[];
  /** Where no cash would do, and there are sets or quotas: the restrictions that are to blame. */
  conflict: Conflict | null;
}

/** `report` is called at each pause, with the best value so far and the upper bound. */
export async function findDivision(
  estate: Estate,
  clock: Clock,
  report: (best: Fraction | null, upperBound: Fraction | null) => void,
): Promise<Findings> {
  const search = new Search(estate, "shortfall");
  const { value, cash } = search;
  const upperBound = (): Fraction | null =>
    (value.proved ? value.cost : value.lowerBound)?.neg() ?? null;
  const onPause = (): void => report(value.best?.welfare ?? null, upperBound());
  await search.run(clock, onPause);
  const closest = value.best ? null : cash?.best ?? null;
  const closestProved = !value.best && search.isSettled;
  const { sets, quotas } = estate.restrictions;
  const isBlocked = closestProved && !closest;
  const conflict = isBlocked && (quotas || sets.length > 0)
    ? await findConflict(estate, clock, onPause)
    : null;
  return {
    estate,
    plan: value.best,
    proved: value.proved,
    upperBound: upperBound(),
    closest,
    closestProved,
    obstacle: conflict
      ? restrictedItems(conflict.among)
      : isBlocked
      ? await findObstacle(estate, clock, onPause)
      : [],
    conflict,
  };
}
