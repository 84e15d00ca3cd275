/**
 * Charts, drawn with Observable Plot, which loads on first use. Each shows in a notebook, and
 * `save` writes it to an SVG file. A chart of an outcome, a check or a division also accepts an
 * instance and an allocation. For subsidy against the weight ratio, see `sweep`.
 *
 * @module
 */
import type { Plot } from "../display/charts/plot.ts";
import { pictureOf } from "../display/kinds.ts";
import type { Picture } from "../display/picture.ts";
import type { Sweep } from "../experiments/sweep.ts";
import type { AllocationOrResult, AmountsInput } from "../model/allocation.ts";
import type { InstanceInput } from "../model/build_problem.ts";
import { InputError, quote } from "../model/errors.ts";
import { isResult } from "../results/basis.ts";
import { paymentsOf } from "../results/current.ts";
import { leastOf, type Priced } from "../results/pricing.ts";
import { steps } from "./explore.ts";
import { type InstanceOrResult, problemOf } from "./instance.ts";
import { present } from "./present.ts";
import { expectNoDivision, type Judged, readCurrent } from "./subject.ts";

export { cash } from "./cash_chart.ts";
export { classes, weight } from "./experiment_charts.ts";
export { step } from "./play.ts";

/**
 * The envy graph of an outcome or a check, with its longest paths or its positive cycle picked
 * out. Past 10 agents it is a heat map.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { chart, check, paper } from "@fair-division/wef";
 *
 * const { alt } = await chart.envyGraph(check(paper.example2(), [["g1"], ["g2"]]));
 * assert(alt.includes("agent 1 → agent 2 → agent 1"));
 * ```
 */
export async function envyGraph(
  subject: Priced | Judged | InstanceInput,
  allocation?: AllocationOrResult,
): Promise<Picture> {
  const { views } = readCurrent(subject, allocation);
  return present((await import("../display/charts/envy_chart.ts")).envyChart(views));
}

/**
 * Value plus subsidy for each unit of weight, as each agent sees every bundle.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { chart, paper, solve } from "@fair-division/wef";
 *
 * const { alt } = await chart.bundles(await solve(paper.example1()));
 * assert(alt.includes("Nobody sees more than their own"));
 * ```
 */
export async function bundles(
  subject: Priced | Judged | InstanceInput,
  allocation?: AllocationOrResult,
  subsidies?: AmountsInput | null,
): Promise<Picture> {
  const current = readCurrent(subject, allocation, subsidies);
  return present(
    (await import("../display/charts/views_chart.ts")).viewsChart(
      current.views,
      paymentsOf(current),
    ),
  );
}

/**
 * Each agent's payment as the budget grows (Theorem 14), for the allocation of an outcome or a check.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { chart, check, paper } from "@fair-division/wef";
 *
 * const { alt } = await chart.budget(check(paper.example1(), { spouse: ["house", "car"] }));
 * assert(alt.includes("a budget of 130"));
 * ```
 */
export async function budget(
  subject: Priced | Judged | InstanceInput,
  allocation?: AllocationOrResult,
): Promise<Picture> {
  expectNoDivision(subject, allocation, "chart.cash shows what more cash would do.");
  const { views } = readCurrent(subject, allocation);
  const { subsidies } = leastOf(views);
  if (!subsidies) {
    throw new InputError("The allocation is not envy-freeable, and Theorem 14 needs one that is.");
  }
  return present(
    (await import("../display/charts/budget_chart.ts")).budgetChart(views.problem, subsidies),
  );
}

/**
 * The biased adjusted winner on a two-agent instance: the items' order, and the contested one.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { chart } from "@fair-division/wef";
 *
 * const { alt } = await chart.adjustedWinner({ weights: [1, 4], values: [[1, 2], [4, 3]] });
 * assert(alt.includes("item 2, goes to agent 2"));
 * ```
 */
export async function adjustedWinner(instance: InstanceOrResult): Promise<Picture> {
  const boundaries = steps(instance, "biased-adjusted-winner").filter((step) =>
    step.kind === "boundary"
  );
  const { adjustedWinnerChart } = await import("../display/charts/adjusted_winner_chart.ts");
  return present(adjustedWinnerChart(problemOf(instance), boundaries));
}

/**
 * Shows any Plot specification, or a function that builds one from Plot. Its title, subtitle and
 * legends are drawn inside the SVG, and `ariaDescription` is the alt text.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { chart } from "@fair-division/wef";
 *
 * const { svg } = await chart.plot((Plot) => ({ title: "Squares", marks: [Plot.lineY([1, 4, 9])] }));
 * assert(svg.startsWith("<svg") && svg.includes("Squares"));
 * ```
 */
export async function plot(
  specification: Plot.PlotOptions | ((plot: typeof Plot) => Plot.PlotOptions),
): Promise<Picture> {
  return present(
    (await import("../display/charts/custom_chart.ts")).customChart(specification),
  );
}

/**
 * A chart or a sweep under a title of your own, such as the point that it makes.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { chart, paper } from "@fair-division/wef";
 *
 * const graph = chart.envyGraph(paper.example1(), { spouse: ["house", "car"] });
 * assert((await chart.titled("Envy flows to the spouse", graph)).svg.includes("Envy flows"));
 * ```
 */
export async function titled(
  title: string,
  chart: Picture | Sweep | Promise<Picture | Sweep>,
): Promise<Picture> {
  const given = await chart;
  const picture = isResult(given) && await pictureOf(given);
  if (typeof title !== "string" || !picture) {
    throw new InputError(
      `Expected a title and then a chart or a sweep, found ${quote(title)} and ${quote(given)}.`,
    );
  }
  const { figureOf, frame } = await import("../display/charts/frame.ts");
  const { panels, words } = figureOf(picture);
  return present(frame(panels, { ...words, title, alt: `${title}. ${words.alt}` }));
}
