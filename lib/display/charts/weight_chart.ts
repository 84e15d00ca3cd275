import type { WeightPoint } from "../../experiments/follow_weight.ts";
import { nameAllocation } from "../../model/allocation.ts";
import { toFloat } from "../../model/fraction.ts";
import type { Problem } from "../../model/problem.ts";
import type { Objective } from "../../optimal/incumbent.ts";
import { BRIEF } from "../document.ts";
import { roughTick, shortNumber } from "../numbers.ts";
import type { Picture } from "../picture.ts";
import { describeAllocation } from "../verdict_blocks.ts";
import { axes, COLOURS, frame, label, PALETTE, WIDTH } from "./frame.ts";
import { Plot, render } from "./plot.ts";

const MOST_DESCRIBED = 12;

function letter(k: number): string {
  return (k < 26 ? "" : letter(Math.floor(k / 26) - 1)) + String.fromCharCode(65 + k % 26);
}

/** The least subsidy as one agent's weight moves, with a letter for each allocation on the way. */
export function weightChart(
  problem: Problem,
  agent: number,
  objective: Objective,
  stretches: WeightPoint[][],
): Picture {
  const name = label(problem.agents[agent], 30);
  const allocations = [...new Set(stretches.map(([{ owners }]) => owners.join()))];
  const pieces = stretches.map((stretch) => {
    const k = allocations.indexOf(stretch[0].owners.join());
    const points = stretch.map((
      { weight, cost },
    ): [number, number] => [toFloat(weight), toFloat(cost)]);
    const [from, to] = [points[0][0], points.at(-1)![0]];
    const [start, end] = [from, to].map((weight) => roughTick(weight));
    const holdings = describeAllocation(nameAllocation(problem, stretch[0].owners), {
      ...BRIEF,
      names: 5,
    });
    const text = `${letter(k)}, ${
      start === end ? `at about ${start}` : `about ${start} to ${end}`
    }: ${holdings}`;
    return { points, from, to, letter: letter(k), colour: PALETTE[k % 6], text };
  });
  const span = pieces.at(-1)!.to - pieces[0].from;
  const now = stretches.flat().filter(({ weight }) => weight.equals(problem.weights[agent]));
  const here = now.map(({ weight, cost }) => [toFloat(weight), toFloat(cost)]);
  const quantity = objective === "max" ? "largest subsidy" : "total subsidy";
  const plot = render({
    ...axes(`Weight of ${name}, with the others' weights unchanged`, `Least ${quantity}`),
    marginTop: 48,
    color: { type: "identity" },
    marks: [
      Plot.ruleY([0]),
      Plot.ruleX(pieces.slice(1), { x: "from", stroke: COLOURS.grey, strokeDasharray: "3 3" }),
      pieces.map(({ points, colour }) => Plot.line(points, { stroke: colour, strokeWidth: 3.5 })),
      Plot.text(pieces.filter(({ from, to }) => to - from > span / 60), {
        x: ({ from, to }) => (from + to) / 2,
        text: "letter",
        frameAnchor: "top",
        dy: -16,
        fontWeight: 700,
      }),
      Plot.dot(here, { r: 5, fill: "white", stroke: COLOURS.ink, strokeWidth: 2 }),
      Plot.text(here, {
        text: () => `now: ${shortNumber(now[0].cost)}`,
        dy: -16,
        fill: COLOURS.ink,
        stroke: "white",
        strokeWidth: 5,
        fontWeight: 600,
      }),
    ],
  });
  const lines = pieces.slice(0, MOST_DESCRIBED);
  const more = pieces.length > lines.length
    ? [{ text: `… and ${pieces.length - lines.length} more stretches.`, colour: "none" }]
    : [];
  const key = render({
    width: WIDTH,
    height: 18 * (lines.length + more.length) + 10,
    margin: 0,
    marginTop: 10,
    y: { type: "band", axis: null },
    color: { type: "identity" },
    marks: [
      Plot.text([...lines, ...more], {
        y: (_, k) => k,
        text: () => "■",
        fill: "colour",
        frameAnchor: "left",
      }),
      Plot.text([...lines, ...more], {
        y: (_, k) => k,
        text: ({ text }) => label(text, 100),
        frameAnchor: "left",
        dx: 16,
      }),
    ],
  });
  const title = `The least ${quantity} as the weight of ${name} moves`;
  return frame([plot, key], {
    title,
    subtitle: [
      `A dashed line marks a change in the cheapest allocation. It was solved at ${stretches.flat().length} weights, so a very short stretch can be missed.`,
      stretches.flat().some(({ proved }) => !proved) &&
      "Some results are the best found, not proved.",
    ].filter(Boolean).join(" "),
    alt: `${title}. ${lines.map(({ text }) => text).join(". ")}.`,
  });
}
