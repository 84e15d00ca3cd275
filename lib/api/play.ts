import type { Picture } from "../display/picture.ts";
import type { Run } from "../display/scenes/scene.ts";
import { viewsOf } from "../envy/views.ts";
import { PROCEDURE_NAMES, type ProcedureName, recordedRun } from "../methods/methods.ts";
import type { AllocationOrResult } from "../model/allocation.ts";
import { expectAtMost, expectKeys, expectWhole, InputError, oneOf } from "../model/errors.ts";
import { nonNegative, type Numeric, readAmount } from "../model/exact.ts";
import { sum } from "../model/fraction.ts";
import { LIMITS } from "../model/limits.ts";
import { leastOf } from "../results/pricing.ts";
import { type InstanceOrResult, problemOf } from "./instance.ts";
import { present } from "./present.ts";
import { type Slider, sliderOf } from "./slider.ts";
import { isInstanceInput, readSubject } from "./subject.ts";

/** A method with steps, or one of the two algorithms that start from an allocation. */
export type Playable = ProcedureName | "longest-paths" | "budget";

/** The options of `play` and `chart.step`. */
export interface PlayOptions {
  /** For "longest-paths" and "budget". It is not needed where a result is played. */
  allocation?: AllocationOrResult;
  /** For "budget". By default, just enough to end all envy. */
  budget?: Numeric;
  /** For "vcg", as in `solve`. */
  valueCap?: Numeric;
  /** The step, from 1. By default `play` opens on the first, and `chart.step` draws the last. */
  step?: number;
}

const OWN_OPTIONS: Partial<Record<Playable, string[]>> = {
  "longest-paths": ["allocation"],
  "budget": ["allocation", "budget"],
  "vcg": ["valueCap"],
};

const scenes = () => import("../display/scenes/runs.ts");

export async function runOf(
  instance: InstanceOrResult,
  algorithm: Playable,
  options: PlayOptions,
): Promise<Run> {
  oneOf("algorithm to play", algorithm, [...PROCEDURE_NAMES, "longest-paths", "budget"]);
  expectKeys(options, ["step", ...OWN_OPTIONS[algorithm] ?? []], `the options for "${algorithm}"`);
  const problem = problemOf(instance);
  expectAtMost(problem.agents.length, LIMITS.playedAgents, "agents to draw step by step");
  if (algorithm !== "longest-paths" && algorithm !== "budget") {
    expectAtMost(problem.items.length, LIMITS.playedItems, "items to draw step by step");
    const valueCap = options.valueCap === undefined
      ? undefined
      : nonNegative(options.valueCap, `"valueCap"`);
    const { owners, steps } = recordedRun(problem, algorithm, valueCap);
    return (await scenes()).METHOD_RUNS[algorithm](viewsOf(problem, owners), steps as never[]);
  }
  if (!("allocation" in options) && isInstanceInput(instance)) {
    throw new InputError(
      `"${algorithm}" starts from an allocation. Give it in the options: { allocation }.`,
    );
  }
  const { views } = readSubject(instance, options.allocation);
  if (algorithm === "longest-paths") return (await scenes()).longestPathsRun(views);
  const { subsidies } = leastOf(views);
  if (!subsidies) {
    throw new InputError("The allocation is not envy-freeable, and Theorem 14 needs one that is.");
  }
  return (await scenes()).budgetRun(
    problem,
    subsidies,
    readAmount(options.budget ?? sum(subsidies), "the budget"),
  );
}

/**
 * Steps through a run of an algorithm, with a picture and a sentence for each step. The pictures use
 * weights that sum to 1, and have space for 8 agents and 30 items.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { paper, play } from "@fair-division/wef";
 *
 * const allocation = { spouse: ["house", "car"] };
 * const { frames } = await play(paper.example1(), "longest-paths", { allocation });
 * assert(frames[1].text.includes("child 1 reaches 260"));
 * ```
 */
export async function play(
  instance: InstanceOrResult,
  algorithm: Playable,
  options: PlayOptions = {},
): Promise<Slider> {
  const run = await runOf(instance, algorithm, options);
  const { sceneChart } = await scenes();
  const { length } = run.scenes;
  return sliderOf(
    "Step",
    run.scenes.map((_, k) => `${k + 1} of ${length}`),
    run.scenes.map(({ sentence }, k) => [sceneChart(run, k, false), [{ text: sentence }]]),
    expectWhole(options.step ?? 1, `"step"`, 1, length) - 1,
  );
}

/**
 * One picture of `play`, with its sentence, as a chart of its own.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { chart } from "@fair-division/wef";
 *
 * const { alt } = await chart.step({ weights: [1, 2], values: [[6], [6]] }, "identical-values", { step: 2 });
 * assert(alt.includes("goes to agent 2"));
 * ```
 */
export async function step(
  instance: InstanceOrResult,
  algorithm: Playable,
  options: PlayOptions = {},
): Promise<Picture> {
  const run = await runOf(instance, algorithm, options);
  const { length } = run.scenes;
  return present(
    (await scenes()).sceneChart(
      run,
      expectWhole(options.step ?? length, `"step"`, 1, length) - 1,
      true,
    ),
  );
}
