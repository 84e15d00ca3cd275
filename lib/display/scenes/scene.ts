// A player is a list of scenes. Like the charts, everything in this folder is imported on demand.
import type { Views } from "../../envy/views.ts";
import type { Step } from "../../methods/step.ts";
import { type Fraction, isZero, sum } from "../../model/fraction.ts";
import { leastOf } from "../../results/pricing.ts";
import type { LegendEntry } from "../charts/frame.ts";
import type { Rendered } from "../charts/plot.ts";
import { allOf } from "../document.ts";
import { shortNumber } from "../numbers.ts";

/** One step of a run: a picture, and a sentence that says what happens in it. */
export interface Scene {
  sentence: string;
  draw(): Rendered;
}

export interface Run {
  title: string;
  legend: LegendEntry[];
  scenes: Scene[];
}

export type StepOf<K extends Step["kind"]> = Extract<Step, { kind: K }>;

/** "nobody", "a", or "a, b and c". */
export function listed(names: readonly string[], none = "nobody"): string {
  return allOf(names) || none;
}

export function payouts(agents: readonly string[], payments: readonly Fraction[]): string {
  return listed(
    agents.flatMap((agent, i) =>
      isZero(payments[i]) ? [] : [`${shortNumber(payments[i])} to ${agent}`]
    ),
    "nothing",
  );
}

/** The last sentence of a method's run. */
export function closing(views: Views): string {
  const { subsidies } = leastOf(views);
  if (!subsidies) {
    return "Every item is placed, but the envy graph has a positive cycle, so no subsidies end all envy.";
  }
  return isZero(sum(subsidies))
    ? "Every item is placed, and nobody is envious, even with no money."
    : `Every item is placed, and the least subsidies are ${
      payouts(views.problem.agents, subsidies)
    }.`;
}
