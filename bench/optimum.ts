import { type Instance, load, randomInstance, solve } from "../mod.ts";
import { problemOf } from "../lib/api/instance.ts";
import { range } from "../lib/model/lists.ts";
import { type Baseline, type Run, solveBaseline } from "./baseline.ts";
import { printTally } from "./tally.ts";

const FAMILIES = ["uniform", "estate", "points"] as const;
/** The searches were tuned on seeds below 200. */
export const FIRST_SEED = 201;
/** HiGHS's bound is a float, good to about this much. */
const TOLERANCE = 1e-6;

/** What a part of the benchmark lets the command line change. */
export interface Settings {
  seconds?: number;
  seeds?: number;
  file?: string;
}

interface Race {
  ours: Run;
  baseline: Run;
}

export async function timedSolve(instance: Instance, timeLimit: number): Promise<Run> {
  const start = performance.now();
  const { total, optimal, lowerBound } = await solve(instance, { timeLimit, onProgress() {} });
  const seconds = (performance.now() - start) / 1000;
  return { total, bound: +lowerBound!, proved: optimal!, seconds };
}

function describe({ total, bound, proved, seconds }: Run): string {
  const status = proved ? "proved" : `with bound ${bound.toFixed(2)}`;
  return `${total ? (+total).toFixed(2) : "nothing"} ${status} in ${seconds.toFixed(3)} s`;
}

/** Runs `optimal` and each baseline on each instance, and prints a table for each baseline. */
async function race(
  groups: Map<string, [name: string, instance: Instance][]>,
  baselines: Baseline[],
  seconds: number,
): Promise<void> {
  const results = baselines.map(() =>
    new Map([...groups.keys()].map((key) => [key, [] as Race[]]))
  );
  for (const [group, instances] of groups) {
    for (const [name, instance] of instances) {
      const ours = await timedSolve(instance, seconds);
      const theirs = baselines.map((program, k) => {
        const baseline = solveBaseline(problemOf(instance), program, seconds);
        results[k].get(group)!.push({ ours, baseline });
        return `${program} ${describe(baseline)}`;
      });
      console.log(`${name}: ${[describe(ours), ...theirs].join("; ")}`);
    }
  }
  baselines.forEach((program, k) => {
    console.log(`\nAgainst the ${program} program, with ${seconds} s each:`);
    printTally(results[k], {
      "proved in 1 s": ({ ours }) => ours.proved && ours.seconds <= 1,
      "HiGHS found nothing": ({ baseline }) => baseline.foundNothing,
      "cheaper": ({ ours, baseline }) => !baseline.foundNothing && baseline.total?.gt(ours.total!),
      "dearer": ({ ours, baseline }) => baseline.total?.lt(ours.total!),
      "weaker bound": ({ ours, baseline }) =>
        !ours.proved && ours.bound < baseline.bound * (1 - TOLERANCE) - TOLERANCE,
    });
  });
}

export function drawn(sizes: number[][], seeds: number): Map<string, [string, Instance][]> {
  return new Map(sizes.map(([agents, items]) => [
    `${agents} × ${items}`,
    FAMILIES.flatMap((family) =>
      range(seeds).map((k): [string, Instance] => [
        `${family} ${agents} × ${items}, seed ${FIRST_SEED + k}`,
        randomInstance({ family, agents, items, seed: FIRST_SEED + k }),
      ])
    ),
  ]));
}

/** The least total subsidy at everyday sizes, side by side with both integer programs. */
export function benchOptimum({ seconds = 5, seeds = 3 }: Settings): Promise<void> {
  const sizes = [[3, 8], [4, 10], [5, 12], [6, 15], [8, 16], [10, 20], [5, 25], [10, 50], [
    20,
    100,
  ]];
  return race(drawn(sizes, seeds), ["textbook", "tight"], seconds);
}

/** Where there are few items for each agent, so that money is needed and proofs are long. */
export function benchHard({ seconds = 5, seeds = 4 }: Settings): Promise<void> {
  return race(drawn([[15, 15], [12, 24], [15, 30], [20, 40]], seeds), ["tight"], seconds);
}

/** An instance of your own. */
export async function benchFile({ seconds = 10, file }: Settings): Promise<void> {
  if (!file) throw new Error("Name the instance with --file.");
  await race(new Map([["file", [[file, await load(file)]]]]), ["tight"], seconds);
}
