// Draws Algorithms 1 and 3 as a stack of items for each agent. An item's height is its size divided
// by its holder's weight.
import type { Views } from "../../envy/views.ts";
import { type Fraction, ONE, toFloat, ZERO } from "../../model/fraction.ts";
import { range } from "../../model/lists.ts";
import { itemValue, type Problem } from "../../model/problem.ts";
import { CHARACTER, COLOURS, label, WIDTH } from "../charts/frame.ts";
import { Plot, render, type Rendered } from "../charts/plot.ts";
import { shortNumber, tick } from "../numbers.ts";
import { closing, listed, type Run, type Scene, type StepOf } from "./scene.ts";

interface Stacking {
  views: Views;
  /** The agents, from left to right. */
  order: number[];
  /** What item g adds, before dividing by the weight. */
  size(g: number): Fraction;
  /** The agents who were passed over for item g. */
  passedOver(g: number): number[];
  captions: (i: number) => string[];
  xLabel: string | null;
  yLabel: string;
}

const HEIGHT = 340;
const LEGEND = [
  { label: "held", colour: COLOURS.sky },
  { label: "this item", colour: COLOURS.orange },
  { label: "if it had gone here", colour: COLOURS.ink, dash: "3 3" },
];

function heightsAfter({ views: { problem, owners }, size }: Stacking, count: number): Fraction[] {
  const heights = problem.agents.map(() => ZERO);
  for (const g of range(count)) {
    heights[owners[g]] = heights[owners[g]].add(size(g).div(problem.shares[owners[g]]));
  }
  return heights;
}

/** Draws the first `count` items, and highlights the last of them if `isNew`. */
function drawStacks(stacking: Stacking, count: number, isNew: boolean): Rendered {
  const { views: { problem: { items, shares }, owners }, order, size, passedOver, captions } =
    stacking;
  const block = (g: number, i: number) => {
    const bottom = heightsAfter(stacking, g)[i];
    const exact = bottom.add(size(g).div(shares[i]));
    return { g, i, y1: toFloat(bottom), y2: toFloat(exact), exact };
  };
  const top =
    Math.max(0, ...owners.flatMap((i, g) => [i, ...passedOver(g)].map((j) => block(g, j).y2))) *
      1.08 || 1;
  const held = range(count).map((g) => block(g, owners[g]));
  const ghosts = isNew ? passedOver(count - 1).map((i) => block(count - 1, i)) : [];
  const heights = heightsAfter(stacking, count);
  const columns = Math.floor((WIDTH - 80) / order.length / CHARACTER);
  const at = { x: "i", y1: "y1", y2: "y2" };
  const totals = order.map((i) =>
    ghosts.find((ghost) => ghost.i === i) ?? { i, y2: toFloat(heights[i]), exact: heights[i] }
  );
  return render({
    width: WIDTH,
    height: HEIGHT,
    marginLeft: 56,
    marginTop: 30,
    marginBottom: 72,
    x: { domain: order, padding: 0.18 },
    y: {
      domain: [0, top],
      label: stacking.yLabel,
      labelArrow: "none",
      tickFormat: tick,
      ticks: 6,
      grid: true,
    },
    color: { type: "identity" },
    marks: [
      Plot.axisX({
        label: stacking.xLabel,
        tickSize: 0,
        lineHeight: 1.2,
        tickFormat: (i: number) => captions(i).map((line) => label(line, columns)).join("\n"),
      }),
      Plot.barY(held, {
        ...at,
        fill: ({ g }) => isNew && g === count - 1 ? COLOURS.orange : COLOURS.sky,
        stroke: "white",
      }),
      Plot.barY(ghosts, { ...at, stroke: COLOURS.ink, strokeDasharray: "3 3" }),
      Plot.text(held.filter(({ y1, y2 }) => (y2 - y1) / top > 13 / (HEIGHT - 102)), {
        x: "i",
        y: ({ y1, y2 }) => (y1 + y2) / 2,
        text: ({ g }) => label(items[g], columns - 3),
      }),
      Plot.text(totals, {
        x: "i",
        y: "y2",
        text: ({ exact }) => shortNumber(exact),
        dy: -9,
        fontWeight: 600,
      }),
      Plot.ruleY([0]),
    ],
  });
}

function scenesOf(stacking: Stacking, opening: string, sentences: string[]): Scene[] {
  return [
    { sentence: opening, draw: () => drawStacks(stacking, 0, false) },
    ...sentences.map((sentence, g) => ({
      sentence,
      draw: () => drawStacks(stacking, g + 1, true),
    })),
    {
      sentence: closing(stacking.views),
      draw: () => drawStacks(stacking, sentences.length, false),
    },
  ];
}

function nameAndWeight({ agents, shares }: Problem, i: number): string[] {
  return [agents[i], `weight ${shortNumber(shares[i])}`];
}

export function identicalValuesRun(views: Views, steps: StepOf<"lightest">[]): Run {
  const { problem, owners } = views;
  const order = range(problem.agents.length);
  const stacking: Stacking = {
    views,
    order,
    size: (g) => steps[g].value,
    passedOver: (g) => order.filter((i) => i !== owners[g]),
    captions: (i) => nameAndWeight(problem, i),
    xLabel: null,
    yLabel: "Value held, per unit of weight",
  };
  const sentences = steps.map(({ item, value, loads, chosen }) => {
    const isTie = Object.values(loads).filter((load) => load.equals(loads[chosen])).length > 1;
    return `${item}, worth ${
      shortNumber(value)
    }, goes to ${chosen}, whose stack ends lowest with it, at ${shortNumber(loads[chosen])}${
      isTie ? " (a tie, which the first listed wins)" : ""
    }.`;
  });
  return {
    title: "Algorithm 1: each item goes where its stack ends lowest",
    legend: LEGEND,
    scenes: scenesOf(
      stacking,
      "Everyone starts with nothing, and an item will add its value divided by the holder's weight.",
      sentences,
    ),
  };
}

export function identicalItemsRun(views: Views, steps: StepOf<"ladder">[]): Run {
  const { problem, owners } = views;
  const worth = (i: number): Fraction => steps.length ? itemValue(problem, i, 0) : ZERO;
  const order = range(problem.agents.length).sort((i, j) => worth(i).compare(worth(j)));
  const stacking: Stacking = {
    views,
    order,
    size: () => ONE,
    passedOver: (g) => order.slice(0, order.indexOf(owners[g])),
    captions: (i) => [...nameAndWeight(problem, i), `value ${shortNumber(worth(i))}`],
    xLabel: "Agents, in rising order of their value for an item",
    yLabel: "Items held, per unit of weight",
  };
  const sentences = steps.map(({ item, rungs, chosen }) => {
    const k = rungs.findIndex(({ agent }) => agent === chosen);
    if (k >= 0) {
      return `${item} goes to ${chosen}, the first from the left who can take it and stay no higher than the next step: ${
        shortNumber(rungs[k].after)
      } ≤ ${shortNumber(rungs[k].next)}.`;
    }
    const refusals = rungs.map(({ after, next }) => `${shortNumber(after)} > ${shortNumber(next)}`);
    return `${item} goes to the last agent, ${chosen}, since anyone else would rise above the next step (${
      listed(refusals, "there is nobody else")
    }).`;
  });
  return {
    title: "Algorithm 3: the staircase never steps down",
    legend: LEGEND,
    scenes: scenesOf(
      stacking,
      "The agents stand in rising order of value, and each step must stay no higher than the one to its right.",
      sentences,
    ),
  };
}
