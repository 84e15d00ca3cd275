import { expectSize, type InstanceInput } from "../model/build_problem.ts";
import type { ValuationClass } from "../model/classes.ts";
import { expectKeys, expectWhole, oneOf } from "../model/errors.ts";
import type { Numeric } from "../model/exact.ts";
import { Fraction } from "../model/fraction.ts";
import { numbered, range } from "../model/lists.ts";
import { readRatio, weightsAt } from "../model/problem.ts";
import { Random } from "../model/random.ts";
import type { ValuationInput } from "../model/valuation.ts";

/** A class of Table 1, with values of at most 1 for each item, or a benchmark family. */
export type Family = ValuationClass | "uniform" | "estate" | "points";

/** The kind and size of a random instance. */
export interface RandomOptions {
  /** "additive" by default. */
  family?: Family;
  /** 3 by default. */
  agents?: number;
  /** 6 by default. */
  items?: number;
  /** w_max / w_min. Without it, weights are whole numbers from 1 to 5. */
  ratio?: Numeric;
  /** A whole number; 1 by default. One seed gives the same values at every ratio. */
  seed?: number;
}

type Generator = (random: Random, agents: number, items: string[]) => ValuationInput[];

function hundredths(random: Random): Fraction {
  return new Fraction(random.between(0, 100), 100);
}

function eachAgent(draw: (random: Random, items: string[]) => ValuationInput): Generator {
  return (random, agents, items) => range(agents).map(() => draw(random, items));
}

function someItems(random: Random, items: string[]): string[] {
  return random.shuffled(items).slice(0, random.between(1, items.length));
}

function marketPrices(random: Random, items: string[]): number[] {
  return items.map(() => 100 * random.logNormal(0.9));
}

const GENERATORS: Record<Family, Generator> = {
  "general": eachAgent((random, items) => {
    const bundles = new Map(
      range(items.length).map(() => someItems(random, items).sort()).map((b) => [b.join(), b]),
    );
    // Ranking the values by size keeps the table monotone.
    const bySize = [...bundles.values()].sort((a, b) => a.length - b.length);
    let value = new Fraction(0);
    return {
      kind: "table",
      bundles: bySize.map((bundle) => {
        value = value.add(hundredths(random).mul(value.neg().add(bundle.length)).floor(2));
        return { items: bundle, value };
      }),
    };
  }),

  "supermodular": eachAgent((random, items) => {
    const wanted = someItems(random, items);
    return { kind: "all-or-nothing", items: wanted, value: hundredths(random).mul(wanted.length) };
  }),

  "matroid": eachAgent((random, items) => {
    const groupOf = items.map(() => random.below(3));
    const groups = range(2).map((k) => items.filter((_, g) => groupOf[g] === k));
    return {
      kind: "partition-matroid",
      groups: groups.map((group) => ({
        items: group,
        rank: random.between(1, Math.max(1, group.length)),
      })),
    };
  }),

  "additive": eachAgent((random, items) => items.map(() => hundredths(random))),

  "identical-values": (random, agents, items) =>
    new Array(agents).fill(items.map(() => hundredths(random))),

  "binary": eachAgent((random, items) => items.map(() => random.below(2))),

  "identical-items": eachAgent((random, items) => new Array(items.length).fill(hundredths(random))),

  "uniform": eachAgent((random, items) => items.map(() => random.between(0, 100))),

  "estate": (random, agents, items) => {
    const prices = marketPrices(random, items);
    return range(agents).map(() =>
      prices.map((price) => Math.round(price * (0.75 + random.uniform() / 2)))
    );
  },

  "points": (random, agents, items) => {
    const prices = marketPrices(random, items);
    return range(agents).map(() => {
      const bids = prices.map((price) => random.below(5) === 0 ? 0 : price * random.logNormal(0.6));
      const total = bids.reduce((a, b) => a + b, 0) || 1;
      return bids.map((bid) => Math.round(1000 * bid / total));
    });
  },
};

export const FAMILIES = Object.keys(GENERATORS) as Family[];

export function readSeed(given: unknown): number {
  return expectWhole(given ?? 1, `"seed"`, 0, 2 ** 32 - 1);
}

function randomWeights(random: Random, agents: number, ratio: Numeric | undefined): Numeric[] {
  if (ratio === undefined) return range(agents).map(() => random.between(1, 5));
  const places = range(agents).map((i) => new Fraction(i < 2 ? 4 * i : random.between(0, 4), 4));
  return weightsAt(readRatio(ratio), random.shuffled(places));
}

export function generate(options: RandomOptions): InstanceInput {
  expectKeys(
    options,
    ["family", "agents", "items", "ratio", "seed"],
    "the random instance's options",
  );
  const family = oneOf("family", options.family ?? "additive", FAMILIES);
  const agents = expectWhole(options.agents ?? 3, `"agents"`, 1);
  expectSize(agents, expectWhole(options.items ?? 6, `"items"`, 0));
  const items = numbered("item", options.items ?? 6);
  const random = new Random(readSeed(options.seed));
  const values = GENERATORS[family](random, agents, items);
  return {
    agents: numbered("agent", agents),
    items,
    weights: randomWeights(random, agents, options.ratio),
    values,
  };
}
