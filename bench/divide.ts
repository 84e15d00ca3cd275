import { estateOf } from "../lib/api/divide.ts";
import { range } from "../lib/model/lists.ts";
import { divide, type Instance, instance, randomInstance, type Terms } from "../mod.ts";
import { divideBaseline, type DivisionRun } from "./divide_baseline.ts";
import { FIRST_SEED, type Settings } from "./optimum.ts";
import { printTally } from "./tally.ts";

const TIME_LIMIT = 5;
const SIZES = [[3, 30], [5, 100], [8, 300]];
const FAMILIES = ["uniform", "estate", "points", "keen"] as const;
const SEEDS_EACH = 5;

interface Race {
  ours: DivisionRun;
  baseline: DivisionRun;
}

/** `keen` is `estate` in cents, where each agent values everything 5% more than the one before. */
function instanceOf(
  family: typeof FAMILIES[number],
  agents: number,
  items: number,
  seed: number,
): Instance {
  // Unequal shares are what makes the highest bids dear.
  const drawn = randomInstance({
    family: family === "keen" ? "estate" : family,
    agents,
    items,
    seed,
    ratio: 10,
  });
  if (family !== "keen") return drawn;
  const values = drawn.agents.map((agent, i) =>
    drawn.items.map((item) => drawn.value(agent, [item]).mul(100 + 5 * i))
  );
  return instance({ ...drawn, values });
}

/**
 * The cash is 1% of the items' mean values, and each agent can pay in 0.1%. With `sales`, every item
 * would sell for 95% of its mean value.
 */
function termsOf({ agents, items, value }: Instance, sales: boolean): Terms {
  const means = items.map((item) =>
    agents.reduce((sum, agent) => sum + +value(agent, [item]), 0) / agents.length
  );
  const worth = means.reduce((a, b) => a + b);
  return {
    cash: Math.round(worth / 100),
    canPay: Math.round(worth / 1000),
    ...(sales && { prices: means.map((mean) => Math.round(0.95 * mean)) }),
  };
}

/**
 * Terms that real cases add. Every fourth item has a debt of 90% of its mean value, so that some net
 * values are negative. A fifth of the items are in pairs, and each agent gets within a fifth of an even
 * number of items.
 */
function moreTerms({ agents, items, value }: Instance): Record<string, Terms> {
  const mean = (item: string): number =>
    agents.reduce((sum, agent) => sum + +value(agent, [item]), 0) / agents.length;
  const debts = {
    debtOn: items.map((item, g) => g % 4 === 0 ? Math.round(0.9 * mean(item)) : 0),
    owed: { [agents[0]]: Math.round(mean(items[1])) },
  };
  const sets = {
    together: range(Math.floor(items.length / 10)).map((k) => items.slice(10 * k, 10 * k + 2)),
  };
  const even = items.length / agents.length;
  const quotas = { atLeast: Math.floor(0.8 * even), atMost: Math.ceil(1.2 * even) };
  return { debts, sets, quotas, all: { ...debts, ...sets, ...quotas } };
}

/** Null where the limits do not bind: where the highest bids are affordable. */
async function race(name: string, drawn: Instance, terms: Terms): Promise<Race | null> {
  if ((await divide(drawn, { ...terms, timeLimit: 0 })).status === "optimal") return null;
  const start = performance.now();
  const { welfare, optimal, sold } = await divide(drawn, {
    ...terms,
    timeLimit: TIME_LIMIT,
    onProgress() {},
  });
  const ours = { welfare, proved: optimal, seconds: (performance.now() - start) / 1000 };
  const baseline = divideBaseline(estateOf(drawn, terms, []), TIME_LIMIT);
  const describe = ({ welfare, proved, seconds }: DivisionRun): string =>
    `${welfare ?? "none"} ${proved ? "proved" : "unproved"} in ${seconds.toFixed(3)} s`;
  console.log(`${name}: ${describe(ours)}, ${sold?.length ?? 0} sold; HiGHS ${describe(baseline)}`);
  return { ours, baseline };
}

/** The terms of each race on one instance, by a name to print. */
type Variants = (drawn: Instance) => Record<string, Terms>;

async function racesAt(size: number[], seeds: number, variants: Variants): Promise<Race[]> {
  const races: Race[] = [];
  for (const family of FAMILIES) {
    // Seeds on which the limits do not bind are passed over.
    for (let [seed, run] = [FIRST_SEED, 0]; run < seeds && seed < FIRST_SEED + 50; seed++) {
      const drawn = instanceOf(family, size[0], size[1], seed);
      const before = races.length;
      for (const [name, terms] of Object.entries(variants(drawn))) {
        const result = await race(
          `${family} ${size.join(" × ")}, seed ${seed}, ${name}`,
          drawn,
          terms,
        );
        if (result) races.push(result);
      }
      if (races.length > before) run++;
    }
  }
  return races;
}

function printRaces(groups: Map<string, Race[]>): void {
  const beats = (a: DivisionRun, b: DivisionRun): unknown =>
    a.welfare && !b.welfare?.gte(a.welfare);
  printTally(groups, {
    "within 1 s": ({ ours }) => ours.proved && ours.seconds < 1,
    "none exists": ({ ours }) => ours.proved && !ours.welfare,
    "more value": ({ ours, baseline }) => beats(ours, baseline),
    "less value": ({ ours, baseline }) => beats(baseline, ours),
  });
}

/** The most valuable division under limits that bind, side by side with the integer program. */
export async function benchDivide({ seeds = SEEDS_EACH }: Settings): Promise<void> {
  const withPrices = (more: Terms, drawn: Instance): Record<string, Terms> => ({
    "no prices": { ...termsOf(drawn, false), ...more },
    "with prices": { ...termsOf(drawn, true), ...more },
  });
  const [plain, further] = [new Map<string, Race[]>(), new Map<string, Race[]>()];
  for (const size of SIZES) {
    plain.set(size.join(" × "), await racesAt(size, seeds, (drawn) => withPrices({}, drawn)));
  }
  printRaces(plain);
  for (const kind of ["debts", "sets", "quotas", "all"]) {
    const variants: Variants = (drawn) => withPrices(moreTerms(drawn)[kind], drawn);
    further.set(`5 × 100, ${kind}`, await racesAt([5, 100], seeds, variants));
  }
  printRaces(further);
}
