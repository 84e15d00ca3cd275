// The jobs that draw. They have workers of their own, so that no chart holds up an answer.
import { runOf } from "../../../lib/internal/work.ts";
import { chart, check, type Picture, spend } from "../../../mod.ts";
import type { Image, Job, Scene } from "../jobs.ts";
import { htmlOf } from "./answer.ts";
import { Fields } from "./fields.ts";
import { bundlesOf, instanceOf } from "./instance_of.ts";

const CURVE_SECONDS = 30;
const PAINT_MS = 30;

function imageOf({ svg, alt }: Picture): Image {
  return { svg, alt };
}

/** Waits for the page to paint the answer, which drawing would delay if there are few cores. */
function afterPaint(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, PAINT_MS));
}

export const curve: Job<"curve"> = async ({ draft, agent, top }, send, signal) => {
  await afterPaint();
  const fields = new Fields(draft);
  const estate = instanceOf(draft, fields);
  if (!estate) return;
  const { agents, items, values, weights } = estate;
  const lightest = agents.map((_, i) => i).filter((i) => i !== agent)
    .reduce((i, j) => weights[j].lt(weights[i]) ? j : i);
  // Scale the weights so that the lightest other agent has 1. This agent's is then the ratio.
  const ratios = weights.map((weight) => weight.div(weights[lightest]));
  const now = ratios[agent];
  const end = fields.amount("top", top)!.div(weights[lightest]);
  const drawn = chart.weight({ agents, items, values, weights: ratios }, agents[agent], {
    from: now.lt("1/2") ? now : "1/2",
    to: now.gt(end) ? now : end,
    objective: draft.objective,
    timeLimit: CURVE_SECONDS,
    signal,
    onProgress: ({ done, planned, seconds }) => {
      if (seconds > 0.5) {
        send({ progress: { part: done / planned, text: "Solving at each ratio." } });
      }
    },
  });
  const title = `The weight of ${agents[agent]} against that of ${agents[lightest]}, taken as 1`;
  send({ picture: imageOf(await chart.titled(title, drawn)) });
};

export const details: Job<"details"> = async (request, send, signal) => {
  await afterPaint();
  const { draft, holders, algorithm, withProperties } = request;
  const estate = instanceOf(draft, new Fields(draft));
  if (!estate) return;
  const allocation = bundlesOf(estate, holders);
  send({ graph: imageOf(await chart.envyGraph(estate, allocation)) });

  const fields = new Fields(draft);
  const budget = fields.money("budget", draft.budget);
  const html = budget && htmlOf(spend(estate, allocation, budget));
  send({ budget: { faults: fields.faults, remarks: fields.remarks, html } });

  if (withProperties) send({ properties: htmlOf(check(estate, allocation)) });

  if (!algorithm || algorithm === "budget" && fields.faults.length > 0) return;
  const options = algorithm === "budget"
    ? { allocation, budget }
    : algorithm === "longest-paths"
    ? { allocation }
    : {};
  const sentences = (await runOf(estate, algorithm, options)).scenes.map(({ sentence }) =>
    sentence
  );
  const steps: Scene[] = [];
  while (steps.length < sentences.length) {
    const picture = await chart.step(estate, algorithm, { ...options, step: steps.length + 1 });
    steps.push({ ...imageOf(picture), sentence: sentences[steps.length] });
    await new Promise((resolve) => setTimeout(resolve));
    if (signal.aborted) return;
  }
  send({ steps });
};
