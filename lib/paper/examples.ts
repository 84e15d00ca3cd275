// The paper's examples and lower-bound constructions, as input for `instance`.
import { expectSize, type InstanceInput } from "../model/build_problem.ts";
import { expectKeys, expectWhole, InputError } from "../model/errors.ts";
import { type Numeric, positive } from "../model/exact.ts";
import { type Fraction, ONE } from "../model/fraction.ts";
import { range } from "../model/lists.ts";
import { readRatio } from "../model/problem.ts";

/** The paper's n, m, w_max / w_min and ε. Each construction takes those that it uses. */
export interface PaperParameters {
  /** n. */
  agents?: number;
  /** m. */
  items?: number;
  /** w_max / w_min. */
  ratio?: Numeric;
  /** The small gap that makes a construction tight, between 0 and 1. It is δ in Theorem 10. */
  epsilon?: Numeric;
}

/** The given parameters over the defaults, checked. Only those with a default are accepted. */
function read(
  given: PaperParameters,
  defaults: PaperParameters,
): { n: number; m: number; ratio: Fraction; epsilon: Fraction } {
  expectKeys(given, Object.keys(defaults), "the parameters");
  const n = expectWhole(given.agents ?? defaults.agents ?? 2, `"agents"`, 2);
  const m = expectWhole(given.items ?? defaults.items ?? 1, `"items"`, 1);
  expectSize(n, m);
  const epsilon = positive(given.epsilon ?? defaults.epsilon ?? "1/2", `"epsilon"`);
  if (epsilon.gte(ONE)) throw new InputError(`"epsilon" must be less than 1, found ${epsilon}.`);
  return { n, m, ratio: readRatio(given.ratio ?? defaults.ratio), epsilon };
}

function goods(m: number): string[] {
  return range(m).map((g) => `g${g + 1}`);
}

function identicalGoods(weights: Numeric[], worth: Numeric[], m: number): InstanceInput {
  return { items: goods(m), weights, values: worth.map((value) => new Array(m).fill(value)) };
}

export function example1(given: Pick<PaperParameters, "ratio"> = {}): InstanceInput {
  const { ratio } = read(given, { ratio: 2 });
  return {
    agents: ["spouse", "child 1", "child 2"],
    items: ["house", "car"],
    weights: [ratio, ONE, ONE].map((weight) => weight.div(ratio.add(2))),
    values: [[100, 40], [70, 60], [0, 0]],
  };
}

function twoWeights(ratio: Fraction): Fraction[] {
  return [ratio, ONE].map((weight) => weight.div(ratio.add(1)));
}

export function example2(given: Pick<PaperParameters, "ratio"> = {}): InstanceInput {
  return {
    items: goods(2),
    weights: twoWeights(read(given, { ratio: 3 }).ratio),
    values: [90, 30].map((value) => ({ kind: "unit-demand", values: [value, value] })),
  };
}

export function example3(given: Pick<PaperParameters, "ratio"> = {}): InstanceInput {
  return identicalGoods(twoWeights(read(given, { ratio: 4 }).ratio), [1, 2], 1);
}

export function proposition3(given: PaperParameters = {}): InstanceInput {
  const { n, m, ratio, epsilon } = read(given, { agents: 3, items: 4, ratio: 3, epsilon: "1/100" });
  return {
    items: goods(m),
    weights: range(n).map((i) => i === 0 ? ONE : ratio),
    values: range(n).map((i) => ({
      kind: "all-or-nothing",
      value: i === 0 ? m : epsilon.neg().add(m),
    })),
  };
}

export function proposition4(given: Omit<PaperParameters, "agents"> = {}): InstanceInput {
  const { m, ratio, epsilon } = read(given, { items: 4, ratio: 3, epsilon: "1/100" });
  return identicalGoods([ONE, ratio], [ONE, ONE.sub(epsilon)], m);
}

export function theorem5(given: Pick<PaperParameters, "ratio"> = {}): InstanceInput {
  // The paper has equal weights. With one lighter agent, two heavier ones keep the bound tight.
  const { ratio } = read(given, { ratio: 1 });
  const weights = ratio.equals(ONE) ? twoWeights(ratio) : [ratio, ratio, ONE];
  return identicalGoods(weights, weights.map(() => 1), 1);
}

export function theorem7(given: Pick<PaperParameters, "ratio"> = {}): InstanceInput {
  return identicalGoods([read(given, { ratio: 3 }).ratio, ONE, ONE], [0, 1, 1], 1);
}

export function theorem9(given: Pick<PaperParameters, "items" | "ratio"> = {}): InstanceInput {
  const { m, ratio } = read(given, { items: 12, ratio: 3 });
  if (m % 2) throw new InputError(`Theorem 9 needs an even number of items, found ${m}.`);
  return {
    items: goods(m),
    weights: [ratio, ONE],
    values: range(2).map(() => ({ kind: "uniform-matroid", rank: m / 2 })),
  };
}

export function theorem10(given: Omit<PaperParameters, "items"> = {}): InstanceInput {
  const { n, ratio, epsilon } = read(given, { agents: 3, ratio: 3, epsilon: "1/1000" });
  expectSize(n, n * (n - 1) / 2);
  // The last agent must not outweigh the first, or the instance would have another ratio.
  const isTooSteep = (delta: Fraction): boolean =>
    ratio.gt(ONE) && ONE.add(delta).pow(n - 2).gt(ratio);
  let delta = epsilon;
  while (given.epsilon === undefined && isTooSteep(delta)) delta = delta.div(10);
  if (delta.mul(n - 1).gte(ONE)) {
    throw new InputError(
      `With ${n} agents, "epsilon" must be less than 1/${n - 1}, found ${delta}.`,
    );
  }
  return identicalGoods(
    range(n).map((i) => i === 0 ? ratio : ONE.add(delta).pow(i - 1)),
    range(n).map((i) => ONE.sub(delta.mul(n - 1 - i))),
    n * (n - 1) / 2,
  );
}

export function theorem12(given: Pick<PaperParameters, "ratio"> = {}): InstanceInput {
  return identicalGoods(twoWeights(read(given, { ratio: "3/2" }).ratio), [120, 60], 2);
}
