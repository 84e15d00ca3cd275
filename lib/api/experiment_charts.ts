// Charts that run an experiment first.
import type { Picture } from "../display/picture.ts";
import { followWeight, WEIGHT_STEPS } from "../experiments/follow_weight.ts";
import { Budget, EXPERIMENT_KEYS, type ExperimentOptions } from "../experiments/measure.ts";
import type { SweepOptions } from "../experiments/sweep.ts";
import { expectKeys, InputError } from "../model/errors.ts";
import { type Numeric, positive } from "../model/exact.ts";
import { counted } from "../model/lists.ts";
import { positionOf } from "../model/names.ts";
import { type Objective, readObjective } from "../optimal/incumbent.ts";
import { runExperiment, sweep } from "./experiments.ts";
import { type InstanceOrResult, problemOf } from "./instance.ts";
import { present } from "./present.ts";

/**
 * Small panels that compare the valuation classes: each one's bounds, and the mean optimum of random
 * instances, against the weight ratio. By default 3 agents, 3 items and 20 instances at each ratio.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { chart } from "@fair-division/wef";
 *
 * const { alt } = await chart.classes({ ratios: [1, 4], trials: 2 });
 * assert(alt.includes("Additive: lower bound 8, upper bound 12"));
 * ```
 */
export async function classes(
  options: Pick<
    SweepOptions,
    "agents" | "items" | "ratios" | "trials" | "seed" | "objective" | "signal"
  > = {},
): Promise<Picture> {
  expectKeys(
    options,
    ["agents", "items", "ratios", "trials", "seed", "objective", "signal"],
    "the chart's options",
  );
  const { agents = 3, items = 3, trials = 20 } = options;
  const { CLASS_TITLES, classesChart } = await import("../display/charts/classes_chart.ts");
  const sweeps = [];
  for (const family of CLASS_TITLES.keys()) {
    sweeps.push(await sweep({ ...options, agents, items, trials, family, methods: ["optimal"] }));
  }
  const subject = `${counted(agents, "agent")}, ${counted(items, "item")} and ${
    counted(trials, "random instance")
  } at each ratio`;
  return present(classesChart(sweeps, subject));
}

/**
 * The least subsidy for one case as one agent's weight moves, with a mark wherever the allocation
 * changes. The weight runs from half its present value to three times it, unless `from` and
 * `to` say otherwise. The objective is "total" by default, and the time limit 60 s.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { chart, paper } from "@fair-division/wef";
 *
 * const { alt } = await chart.weight(paper.example1(), "spouse");
 * assert(alt.includes("spouse: house, car"));
 * ```
 */
export async function weight(
  instance: InstanceOrResult,
  agent: string,
  options: { from?: Numeric; to?: Numeric; objective?: Objective } & ExperimentOptions = {},
): Promise<Picture> {
  expectKeys(options, ["from", "to", "objective", ...EXPERIMENT_KEYS], "the chart's options");
  const problem = problemOf(instance);
  const i = positionOf("agent", agent, problem.agents, "the call of chart.weight");
  const from = positive(options.from ?? problem.weights[i].div(2), `"from"`);
  const to = positive(options.to ?? problem.weights[i].mul(3), `"to"`);
  if (from.gte(to)) throw new InputError(`"from" must be less than "to", found ${from} and ${to}.`);
  const objective = readObjective(options.objective ?? "total");
  const stretches = await runExperiment(
    options,
    (all) =>
      followWeight(
        problem,
        { agent: i, from, to, objective },
        new Budget(WEIGHT_STEPS + 1, all, 60),
      ),
  );
  if (!stretches) {
    throw new InputError(
      "The search was stopped before it had covered the range of weights. Give it a longer timeLimit.",
    );
  }
  const { weightChart } = await import("../display/charts/weight_chart.ts");
  return present(weightChart(problem, i, objective, stretches));
}
