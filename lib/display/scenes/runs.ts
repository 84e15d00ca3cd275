import type { Views } from "../../envy/views.ts";
import type { ProcedureName } from "../../methods/methods.ts";
import { frame } from "../charts/frame.ts";
import type { Picture } from "../picture.ts";
import { adjustedWinnerRun } from "./moving_cut.ts";
import type { Run } from "./scene.ts";
import { identicalItemsRun, identicalValuesRun } from "./stacks.ts";
import { binaryRun, yankeeSwapRun } from "./transfers.ts";
import { valueGridRun } from "./value_grid.ts";
import { vcgRun } from "./vcg_charges.ts";

export { budgetRun } from "./falling_level.ts";
export { longestPathsRun } from "./longest_paths.ts";

/** The steps are typed `never[]` because each method records the kind that its own run expects. */
export const METHOD_RUNS: Record<ProcedureName, (views: Views, steps: never[]) => Run> = {
  "all-to-one": (views, steps) =>
    valueGridRun("Everything goes to whoever values it most", views, steps),
  "max-welfare": (views, steps) =>
    valueGridRun("The items go where they add most value", views, steps),
  "vcg": (_, steps) => vcgRun(steps),
  "identical-values": identicalValuesRun,
  "binary": binaryRun,
  "identical-items": identicalItemsRun,
  "biased-adjusted-winner": adjustedWinnerRun,
  "picking-sequence": (views, steps) =>
    valueGridRun("The picking sequence: turns follow the weights", views, steps),
  "iterated-matching": (views, steps) =>
    valueGridRun("Iterated matching: the best matching, round by round", views, steps),
  "yankee-swap": yankeeSwapRun,
};

/** A standalone picture includes the scene's sentence. A player shows it beside the picture. */
export function sceneChart(
  { title, legend, scenes }: Run,
  k: number,
  standsAlone: boolean,
): Picture {
  const { sentence, draw } = scenes[k];
  const step = `Step ${k + 1} of ${scenes.length}.`;
  return standsAlone
    ? frame(draw(), {
      title,
      legend,
      subtitle: `${step} ${sentence}`,
      alt: `${title}. ${step} ${sentence}`,
    })
    : frame(draw(), { title, legend, alt: `${title}. ${step}` });
}
