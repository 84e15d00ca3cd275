import type { Clock } from "../model/clock.ts";
import { ZERO } from "../model/fraction.ts";
import { buyerOf, type Estate, restrictedItems } from "./estate.ts";
import { Search } from "./search/search.ts";

/** With no limits, and these items given away for nothing. */
function without(estate: Estate, items: readonly number[]): Estate {
  const gone = new Set(items);
  return {
    ...estate,
    canPay: estate.canPay.map(() => null),
    assign: estate.assign.map((i, g) => gone.has(g) ? buyerOf(estate) : i),
    prices: estate.prices.map((price, g) => gone.has(g) ? ZERO : price),
  };
}

/**
 * Where no cash would help: restricted items without which some cash would. Leaving them all out
 * always does, so this looks for a single one, and failing that puts back as many as it can.
 */
export async function findObstacle(
  estate: Estate,
  clock: Clock,
  report: () => void,
): Promise<number[]> {
  const restricted = restrictedItems(estate);
  async function isRepairedWithout(items: readonly number[]): Promise<boolean> {
    if (clock.expired) return false;
    const search = new Search(without(estate, items), "any");
    await search.run(clock, report, clock.seconds + (clock.limit - clock.seconds) / 4);
    if (clock.pauseIsDue) {
      report();
      await clock.pause();
    }
    return search.value.best !== null;
  }

  if (restricted.length === 1) return restricted;
  for (const g of restricted) if (await isRepairedWithout([g])) return [g];
  let obstacle = restricted;
  for (const g of restricted) {
    const fewer = obstacle.filter((h) => h !== g);
    if (fewer.length > 1 && await isRepairedWithout(fewer)) obstacle = fewer;
  }
  return obstacle;
}
