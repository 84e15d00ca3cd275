import type { MethodName } from "../methods/methods.ts";
import { type AnyMethod, nameOf } from "../methods/own_method.ts";
import type { Owners } from "../model/allocation.ts";
import { buildProblem, expectSize } from "../model/build_problem.ts";
import { VALUATION_CLASSES, type ValuationClass } from "../model/classes.ts";
import { expectKeys, expectWhole, InputError, oneOf } from "../model/errors.ts";
import type { Numeric } from "../model/exact.ts";
import { Fraction, ONE, ZERO } from "../model/fraction.ts";
import { numbered, range } from "../model/lists.ts";
import { type Problem, readRatio, weightsAt } from "../model/problem.ts";
import { Random } from "../model/random.ts";
import type { ValuationInput } from "../model/valuation.ts";
import { type Bounds, table1 } from "../paper/bounds.ts";
import { readRequirements, type Requirement } from "../properties/properties.ts";
import { readSeed } from "./generators.ts";
import { Budget, EXPERIMENT_KEYS, type ExperimentOptions, measure, type Stop } from "./measure.ts";

/** Where to look for a costly instance. The time limit is 60 s by default. */
export interface WorstCaseOptions<Method = MethodName> extends ExperimentOptions {
  /** "additive" by default. Values stay within v(A) ≤ |A|. */
  family?: ValuationClass;
  /** 3 by default. */
  agents?: number;
  /** 3 by default. */
  items?: number;
  /** w_max / w_min; 2 by default. */
  ratio?: Numeric;
  /** "optimal" by default, which minimises the largest subsidy. */
  method?: Method;
  /** Restricts `optimal`. */
  require?: readonly Requirement[];
  /** The most instances to try; 5,000 by default. */
  trials?: number;
  /** 1 by default. */
  seed?: number;
}

/** The course of a search for the worst case. */
export interface Climb<Name extends string = MethodName> {
  /** The class that was searched. */
  family: ValuationClass;
  /** The method whose subsidy was measured. */
  method: Name;
  /** What `optimal` was held to. */
  require: Requirement[];
  /** w_max / w_min. */
  ratio: Fraction;
  /** The largest subsidy on the costliest instance found. The true worst case is no less. */
  subsidy: Fraction | null;
  /** The class's row of Table 1. */
  bounds: Bounds;
  /** Instances tried. */
  tried: number;
  /** Of those, the ones on which there was no envy-freeable allocation to price. */
  leftOut: number;
  /** "done" means that the upper bound was reached, so nothing worse exists. */
  stopped: Stop;
}

/** For each agent, whole numbers from 0 to 100: one for each item, two spare, and the weight. */
type Genes = number[][];

const TOP = 100;
/** Trials with no gain, for each gene, before the climb starts afresh. */
const PATIENCE = 5;

function decodeValuation(
  family: ValuationClass,
  genes: Genes,
  i: number,
  items: string[],
): ValuationInput {
  const m = items.length;
  const row = genes[family === "identical-values" ? 0 : i];
  const part = (k: number): Fraction => new Fraction(row[k], TOP);
  const within = (from: number, to: number): string[] =>
    items.filter((_, g) => row[g] >= from && row[g] <= to);
  if (family === "binary") return items.map((_, g) => Math.round(row[g] / TOP));
  if (family === "identical-items") return items.map(() => part(0));
  if (family === "matroid") {
    const groups = [within(67, TOP), within(34, 66)];
    return {
      kind: "partition-matroid",
      groups: groups.map((group, k) => ({
        items: group,
        rank: Math.ceil(row[m + k] * group.length / TOP),
      })),
    };
  }
  if (family === "supermodular" || (family === "general" && row[m + 1] >= TOP / 2)) {
    const wanted = within(TOP / 2, TOP);
    return { kind: "all-or-nothing", items: wanted, value: part(m).mul(wanted.length) };
  }
  const values = range(m).map(part);
  return family === "general" ? { kind: "capped", values, cap: part(m).mul(m) } : values;
}

function decode(family: ValuationClass, genes: Genes, ratio: Fraction): Problem {
  const items = numbered("item", genes[0].length - 3);
  const places = genes.map((row, i) => [ONE, ZERO][i] ?? new Fraction(row.at(-1)!, TOP));
  return buildProblem({
    items,
    weights: weightsAt(ratio, places),
    values: genes.map((_, i) => decodeValuation(family, genes, i, items)),
  });
}

/** A start with many extremes, and with some items that nobody wants, as small cases hide in large ones. */
function randomGenes(n: number, m: number, random: Random): Genes {
  const wanted = random.between(1, m);
  const gene = (): number => [0, TOP, random.between(0, TOP)][random.below(3)];
  return range(n).map(() => range(m + 3).map((k) => k >= wanted && k < m ? 0 : gene()));
}

/** Changes a gene, an agent's values or weight, or an item. Extremes and near-ties make hard instances. */
function mutate(genes: Genes, random: Random): Genes {
  const [i, k] = [random.below(genes.length), random.below(genes[0].length)];
  const other = genes[random.below(genes.length)];
  const step = (random.below(2) ? 1 : -1) * [1, 1, 3, 10][random.below(4)];
  const anywhere = random.between(0, TOP);
  const changes: ((gene: number, at: number) => number)[] = [
    () => 0,
    () => TOP,
    () => anywhere,
    (gene) => gene + step,
    (_, at) => other[at] + Math.sign(step),
  ];
  const change = changes[random.below(changes.length)];
  const isValue = (at: number): boolean => at < other.length - 3;
  const targets: ((agent: number, at: number) => boolean)[] = [
    (agent, at) => agent === i && at === k,
    (agent, at) => agent === i && at === k,
    (agent, at) => agent === i && isValue(at),
    (agent, at) => agent === i && at === other.length - 1,
    (_, at) => at === k,
  ];
  const isTarget = targets[random.below(targets.length)];
  const mutated = genes.map((row, agent) =>
    row.map((gene, at) => isTarget(agent, at) ? Math.max(0, Math.min(TOP, change(gene, at))) : gene)
  );
  return random.below(3) === 0 ? mutate(mutated, random) : mutated;
}

/** Hill climbing with restarts. */
export async function runWorstCase(
  options: WorstCaseOptions<AnyMethod>,
): Promise<{ climb: Climb<string>; worst: { problem: Problem; owners: Owners } | null }> {
  const keys = ["family", "agents", "items", "ratio", "method", "require", "trials", "seed"];
  expectKeys(options, [...keys, ...EXPERIMENT_KEYS], "the options of worstCase");
  const family = oneOf("family", options.family ?? "additive", VALUATION_CLASSES);
  const method = options.method ?? "optimal";
  const require = readRequirements(options.require);
  if (require.length > 0 && method !== "optimal") {
    throw new InputError(`"require" goes only with the method "optimal".`);
  }
  const [n, m] = [
    expectWhole(options.agents ?? 3, `"agents"`, 2),
    expectWhole(options.items ?? 3, `"items"`, 1),
  ];
  expectSize(n, m);
  const ratio = readRatio(options.ratio ?? 2);
  const bounds = table1(family, n, m, ratio);
  const budget = new Budget(expectWhole(options.trials ?? 5000, `"trials"`, 1), options, 60);
  const random = new Random(readSeed(options.seed));

  let worst: { problem: Problem; owners: Owners; cost: Fraction } | null = null;
  let current: { genes: Genes; cost: Fraction; since: number } | null = null;
  let leftOut = 0;
  // A named method may pay more than Table 1's upper bound, which is about the best allocation.
  const isTight = (): boolean =>
    method === "optimal" && require.length === 0 && !!worst?.cost.gte(bounds.upper);
  while (!budget.stop && !isTight()) {
    if (current && budget.done - current.since > PATIENCE * n * (m + 3)) current = null;
    const genes: Genes = current ? mutate(current.genes, random) : randomGenes(n, m, random);
    const problem = decode(family, genes, ratio);
    const { cost, owners, proved } = await measure(
      problem,
      { method, objective: "max", require },
      budget,
    );
    if (!proved && budget.clock.seconds > 0.9 * budget.clock.limit) break;
    budget.done++;
    if (!cost) leftOut++;
    await budget.pauseIfDue();
    if (!cost || !owners || !proved || current?.cost.gt(cost)) continue;
    const since: number = current?.cost.equals(cost) ? current.since : budget.done;
    current = { genes, cost, since };
    if (!worst || cost.gt(worst.cost)) worst = { problem, owners, cost };
  }
  const stopped = isTight() ? "done" : budget.stop ?? "time";
  return {
    climb: {
      family,
      method: nameOf(method),
      require,
      ratio,
      subsidy: worst?.cost ?? null,
      bounds,
      tried: budget.done,
      leftOut,
      stopped,
    },
    worst,
  };
}
