// Algorithm 2 and the Yankee swap, on the graph in which i points to j when j holds an item that i wants.
import type { Views } from "../../envy/views.ts";
import type { Transfer } from "../../methods/step.ts";
import { range } from "../../model/lists.ts";
import type { Problem } from "../../model/problem.ts";
import { COLOURS, label } from "../charts/frame.ts";
import { type Arrow, drawNetwork } from "../charts/network.ts";
import type { Rendered } from "../charts/plot.ts";
import { shortNumber } from "../numbers.ts";
import { closing, listed, type Run, type Scene } from "./scene.ts";

/** The holdings before `step`, with that step's sets and path. An owner of −1 leaves the item free. */
function drawHoldings(
  { agents, items, additive }: Problem,
  owners: readonly number[],
  step?: Transfer,
): Rendered {
  const heldBy = (j: number): number[] => range(items.length).filter((g) => owners[g] === j);
  const vertices = agents.map((name, i) => ({
    name,
    notes: [
      label(`holds ${heldBy(i).map((g) => items[g]).join(", ") || "nothing"}`, 24),
      step?.reaching.includes(name) ? `(v + 1) / w = ${shortNumber(step.loads[name])}` : " ",
    ],
    fill: step?.wanting.includes(name) ? COLOURS.orange : undefined,
    ring: step?.reaching.includes(name) ? COLOURS.green : undefined,
  }));
  const arrows = agents.flatMap((taker, i) =>
    agents.flatMap((giver, j): Arrow[] => {
      if (i === j || !heldBy(j).some((g) => additive!.rows[i][g] > 0)) return [];
      const move = step?.moves.find(({ from, to }) => from === giver && to === taker);
      return [{
        i,
        j,
        text: move ? label(move.item, 12) : "",
        colour: move && COLOURS.blue,
      }];
    })
  );
  return drawNetwork(vertices, arrows);
}

function scenesOf(views: Views, steps: Transfer[], choice: (step: Transfer) => string): Scene[] {
  const { problem } = views;
  const { agents, items } = problem;
  let owners = items.map(() => -1);
  const rounds = steps.map((step) => {
    const before = owners;
    const { item, path, moves, wanting } = step;
    const handovers = [...moves, { item, from: "", to: path.at(-1)! }];
    for (const move of handovers) {
      owners = owners.with(items.indexOf(move.item), agents.indexOf(move.to));
    }
    const takings = handovers.map(({ item, from, to }) =>
      `${to} takes ${item}${from && ` from ${from}`}`
    );
    const sentence = wanting.length
      ? `${choice(step)} the least (v + 1) / w is ${
        shortNumber(step.loads[step.chosen])
      }, for ${step.chosen}, so ${listed(takings)}.`
      : `Nobody wants ${item}, so it changes no envy and is left with ${step.chosen}.`;
    return { sentence, draw: () => drawHoldings(problem, before, step) };
  });
  return [...rounds, { sentence: closing(views), draw: () => drawHoldings(problem, views.owners) }];
}

function legend(wanting: string, reaching: string): Run["legend"] {
  return [
    { label: wanting, colour: COLOURS.orange, glyph: "●" },
    { label: reaching, colour: COLOURS.green, glyph: "◯" },
    { label: "wants an item held there", colour: COLOURS.grey, dash: "none" },
    { label: "the transfer path, with each item taken", colour: COLOURS.blue, dash: "none" },
  ];
}

export function binaryRun(views: Views, steps: Transfer[]): Run {
  return {
    title: "Algorithm 2: each new item starts a chain of transfers",
    legend: legend("V: wants the new item", "R: has a path to V"),
    scenes: scenesOf(
      views,
      steps,
      ({ item, wanting, reaching }) =>
        `For ${item}, V is {${wanting.join(", ")}} and R is {${reaching.join(", ")}}; in R`,
    ),
  };
}

export function yankeeSwapRun(views: Views, steps: Transfer[]): Run {
  return {
    title: "The Yankee swap: agents take turns to gain an item",
    legend: legend("wants a free item", "can gain an item"),
    scenes: scenesOf(
      views,
      steps,
      ({ reaching }) => `Among those who can still gain an item (${reaching.join(", ")}),`,
    ),
  };
}
