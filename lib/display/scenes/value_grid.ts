// Scenes for the methods that choose directly from the table of values.
import type { Views } from "../../envy/views.ts";
import type { Step } from "../../methods/step.ts";
import type { Allocation } from "../../model/allocation.ts";
import { range } from "../../model/lists.ts";
import type { Problem } from "../../model/problem.ts";
import { CHARACTER, COLOURS, label, marginFor, WIDTH } from "../charts/frame.ts";
import { Plot, render, type Rendered } from "../charts/plot.ts";
import { shortNumber } from "../numbers.ts";
import { widthOf } from "../safe_text.ts";
import { closing, listed, type Run, type StepOf } from "./scene.ts";

export type GridStep = Extract<Step, { kind: "bids" | "bundle" | "pick" | "round" }>;

function drawGrid(
  { agents, items, valuations }: Problem,
  owners: readonly number[],
  before: readonly number[],
): Rendered {
  const cells = agents.flatMap((_, i) =>
    items.map((_, g) => ({
      i,
      g,
      text: shortNumber(valuations[i].value([g])),
      fill: owners[g] !== i ? "#f1f1f1" : before[g] < 0 ? COLOURS.orange : COLOURS.sky,
      ink: before[g] >= 0 && owners[g] !== i ? "#aaa" : COLOURS.ink,
    }))
  );
  const [names, headings] = [
    agents.map((agent) => label(agent, 18)),
    items.map((item) => label(item, 14)),
  ];
  const widest = (texts: string[]): number =>
    CHARACTER * Math.max(0, ...texts.map((text) => widthOf(text)));
  const column = Math.max(
    widest(cells.map(({ text }) => text)) + 8,
    Math.min(90, (WIDTH - marginFor(names)) / items.length),
  );
  const isTurned = widest(headings) > column;
  const marginTop = isTurned ? marginFor(headings) : 26;
  return render({
    width: marginFor(names) + column * Math.max(1, items.length),
    height: marginTop + 36 * agents.length,
    margin: 0,
    marginLeft: marginFor(names),
    marginTop,
    padding: 0.06,
    x: {
      domain: range(items.length),
      axis: "top",
      label: null,
      tickSize: 0,
      tickFormat: (g: number) => headings[g],
      tickRotate: isTurned ? -90 : 0,
    },
    y: {
      domain: range(agents.length),
      label: null,
      tickSize: 0,
      tickFormat: (i: number) => names[i],
    },
    color: { type: "identity" },
    marks: [
      Plot.cell(cells, { x: "g", y: "i", fill: "fill" }),
      Plot.text(cells, { x: "g", y: "i", text: "text", fill: "ink" }),
    ],
  });
}

function pickSentence({ chosen, loads, item, value }: StepOf<"pick">): string {
  const isTie = Object.values(loads).filter((load) => load.equals(loads[chosen])).length > 1;
  return `${chosen} has had the fewest turns per unit of weight (${shortNumber(loads[chosen])}${
    isTie ? ", and is the first listed of those tied" : ""
  }), and picks ${item}, worth ${shortNumber(value)}.`;
}

function narrate(step: GridStep, k: number): [given: Allocation, sentence: string] {
  switch (step.kind) {
    case "bids":
      return [
        { [step.chosen]: step.items },
        `${step.chosen} takes ${listed(step.items, "nothing")}, since nobody bids more than ${
          shortNumber(step.bids[step.chosen])
        }.`,
      ];
    case "bundle":
      return [
        { [step.agent]: step.items },
        `In the split with the largest sum of values, ${step.agent} takes ${
          listed(step.items, "nothing")
        }, worth ${shortNumber(step.value)} together.`,
      ];
    case "pick":
      return [{ [step.chosen]: [step.item] }, pickSentence(step)];
    case "round":
      return [
        step.bundles,
        `Round ${
          k + 1
        } gives each agent up to their whole-number weight in items, and the best such matching is worth ${
          shortNumber(step.value)
        }.`,
      ];
  }
}

export function valueGridRun(title: string, views: Views, steps: GridStep[]): Run {
  const { problem } = views;
  const { agents, items } = problem;
  const nobody = items.map(() => -1);
  let owners = nobody;
  const rounds = steps.map((step, k) => {
    const [given, sentence] = narrate(step, k);
    const before = owners;
    const after = owners = before.map((owner, g) =>
      Math.max(
        owner,
        agents.findIndex((agent) => Object.hasOwn(given, agent) && given[agent].includes(items[g])),
      )
    );
    return { sentence, draw: () => drawGrid(problem, after, before) };
  });
  return {
    title,
    legend: [{ label: "taken earlier", colour: COLOURS.sky }, {
      label: "taken now",
      colour: COLOURS.orange,
    }],
    scenes: [
      {
        sentence: "Each cell is what an item alone is worth to an agent, and nothing is taken yet.",
        draw: () => drawGrid(problem, nobody, nobody),
      },
      ...rounds,
      { sentence: closing(views), draw: () => drawGrid(problem, views.owners, views.owners) },
    ],
  };
}
