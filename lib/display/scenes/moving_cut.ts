import type { Views } from "../../envy/views.ts";
import { type Fraction, isZero, sum } from "../../model/fraction.ts";
import { range } from "../../model/lists.ts";
import { adjustedWinnerLegend, drawAdjustedWinner } from "../charts/adjusted_winner_chart.ts";
import { COLOURS } from "../charts/frame.ts";
import { shortNumber } from "../numbers.ts";
import { closing, type Run, type Scene, type StepOf } from "./scene.ts";

/** The cut moves right until the first agent is content. Then the second is checked for envy. */
export function adjustedWinnerRun(views: Views, steps: StepOf<"boundary">[]): Run {
  const { problem } = views;
  const { agents, shares } = problem;
  const [first, second] = agents;
  /** An agent's value for the items on each side of the cut, divided by their holder's weight. */
  const sides = (agent: string, cut: number): Fraction[] =>
    [steps.slice(0, cut), steps.slice(cut)].map((side, k) =>
      sum(side.map(({ values }) => values[agent])).div(shares[k])
    );
  const at = (cut: number, sentence: string, isDecided = false): Scene => ({
    sentence,
    draw: () => drawAdjustedWinner(problem, steps, { cut, isDecided }),
  });
  const contested = steps.find((step) => step.contested);
  const given = steps.filter(({ chosen }) => chosen === first).length;
  const stop = contested ? steps.indexOf(contested) + 1 : given;

  const moves = range(stop + 1).map((cut) => {
    const [left, right] = sides(first, cut).map(shortNumber);
    const place = cut === 0
      ? "With the cut before every item"
      : `With the cut after ${steps[cut - 1].item}`;
    const isContent = sides(first, cut)[0].gte(sides(first, cut)[1]);
    const verdict = cut === stop
      ? "is content, so the cut stops"
      : isContent
      ? `is content, but ${second} values nothing, so the cut moves on`
      : "is envious, so the cut moves on";
    return at(
      cut,
      `${place}, ${first} sees ${left} on the left and ${right} on the right, per unit of weight, and ${verdict}.`,
    );
  });
  const [left, right] = sides(second, stop);
  const view = `There ${second} sees ${shortNumber(right)} on the right and ${
    shortNumber(left)
  } on the left`;
  const decision = contested
    ? [
      at(
        stop,
        `${view}, and is envious, so the last item passed, ${contested.item}, is contested.`,
      ),
      at(
        given,
        `${contested.item} is worth ${
          agents.map((agent) => `${shortNumber(contested.values[agent])} to ${agent}`).join(" and ")
        }, so it goes to ${contested.chosen}.`,
        true,
      ),
    ]
    : [
      at(
        stop,
        `${view}, and is ${
          isZero(left.add(right)) ? "indifferent" : "content too"
        }, so no item is contested.`,
      ),
    ];
  return {
    title: "The adjusted winner: the cut moves until the first agent is content",
    legend: [...adjustedWinnerLegend(agents, !!contested), {
      label: "the cut",
      colour: COLOURS.ink,
      glyph: "┃",
    }],
    scenes: [...moves, ...decision, at(given, closing(views), true)],
  };
}
