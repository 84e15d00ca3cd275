// Computes the most value that can be kept as a function of the cash. It is a step function, and
// each step begins at the cash that some plan needs.
import type { Clock } from "../model/clock.ts";
import { type Fraction, largest, smallest, ZERO } from "../model/fraction.ts";
import { LIMITS } from "../model/limits.ts";
import { tabulateAll } from "../model/subsets.ts";
import { type Estate, hasLimits, withoutLimits } from "./estate.ts";
import { cashGrain, type Plan, planOf } from "./plan.ts";
import { Search } from "./search/search.ts";

/** An interval of cash, up to the next step, on which one plan is the best known. */
export interface Stair {
  from: Fraction;
  /** Null where no division is known. */
  plan: Plan | null;
  /** Whether the plan is proved optimal on the whole interval. */
  proved: boolean;
}

/** The result of a search with one amount of cash. A `cash` of null means unlimited cash. */
interface Probe {
  cash: Fraction | null;
  plan: Plan | null;
  proved: boolean;
}

/** The first FEW searches probe just below a step. After that, every other one bisects a gap. */
const FEW = 12;

/** The plans that are worth more than every plan that needs less cash, from `start` upwards. */
function stairsOf(probes: readonly Probe[], start: Fraction): Omit<Stair, "proved">[] {
  const found = probes.flatMap(({ plan }) =>
    plan ? [{ from: largest([start, plan.needed ?? start]), plan }] : []
  ).sort((a, b) => a.from.compare(b.from) || b.plan.welfare.compare(a.plan.welfare));
  const stairs: Omit<Stair, "proved">[] = found[0]?.from.equals(start)
    ? []
    : [{ from: start, plan: null }];
  for (const stair of found) {
    if (!stairs.at(-1)?.plan?.welfare.gte(stair.plan.welfare)) stairs.push(stair);
  }
  return stairs;
}

/** Computes the steps from zero cash upwards, or from the estate's cash if that is negative. */
export async function staircaseOf(
  estate: Estate,
  clock: Clock,
  report: (steps: number) => void,
): Promise<Stair[]> {
  const { net } = estate;
  const start = smallest([ZERO, estate.cash]);
  const probes: Probe[] = [];

  async function probe(cash: Fraction | null, parts: number): Promise<void> {
    const search = new Search(cash ? { ...estate, cash } : withoutLimits(estate), "best");
    const onPause = (): void => report(stairsOf(probes, start).length);
    await search.run(clock, onPause, clock.seconds + (clock.limit - clock.seconds) / parts);
    const { best, proved } = search.value;
    probes.push({ cash, plan: best && planOf(estate, best.owners), proved });
  }

  await probe(null, hasLimits(estate) ? 3 : 1);
  if (!hasLimits(estate) || (probes[0].proved && !probes[0].plan)) {
    return [{ from: start, plan: probes[0].plan, proved: probes[0].proved }];
  }
  await probe(estate.cash, 4);
  const grain = cashGrain(estate, (net.additive ?? tabulateAll(net)).denominator);
  while (true) {
    const stairs = stairsOf(probes, start);
    const gaps = stairs.slice(1).map((next, k) => {
      const tried = probes.flatMap(({ cash }) => cash?.lt(next.from) ? [cash] : []);
      const [low, high] = [largest([stairs[k].from.sub(grain), ...tried]), next.from.sub(grain)];
      return { low, high, width: high.sub(low) };
    }).filter(({ width }) => width.gt(ZERO)).sort((a, b) => b.width.compare(a.width));
    if (gaps.length === 0 || clock.expired || stairs.length >= LIMITS.chartSteps) {
      return stairs.map((stair, k) => {
        const end = stairs[k + 1]?.from.sub(grain);
        const proves = ({ cash, plan, proved }: Probe): boolean =>
          proved && (!cash || (!!end && cash.gte(end))) &&
          (!plan || !!stair.plan?.welfare.equals(plan.welfare));
        return { ...stair, proved: probes.some(proves) };
      });
    }
    const [{ low, high }] = gaps;
    await probe(probes.length > FEW && probes.length % 2 ? low.add(high).div(2) : high, 10);
  }
}
