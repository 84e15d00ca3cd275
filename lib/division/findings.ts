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
  /** Whether the plan is proved optimal or, if there is no plan, it is proved that none exists. */
  proved: boolean;
  /** An upper bound on the value of any affordable plan. Null if none is known. */
  upperBound: Fraction | null;
  /** If no affordable plan was found, the plan found that needs the least cash. */
  closest: Plan | null;
  /** Whether it is proved that `closest` needs least cash or, if null, that no cash is enough. */
  closestProved: boolean;
  /** If no amount of cash is enough, the items whose restrictions are the cause. */
  obstacle: readonly number[];
  /** If no amount of cash is enough and there are sets or quotas, the conflicting restrictions. */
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
