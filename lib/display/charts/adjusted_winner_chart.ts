import type { Step } from "../../methods/step.ts";
import { isZero, sum, toFloat, ZERO } from "../../model/fraction.ts";
import type { Problem } from "../../model/problem.ts";
import { shortNumber } from "../numbers.ts";
import type { Picture } from "../picture.ts";
import { widthOf } from "../safe_text.ts";
import { CHARACTER, COLOURS, frame, label, type LegendEntry, WIDTH } from "./frame.ts";
import { Plot, render, type Rendered } from "./plot.ts";

type Boundary = Extract<Step, { kind: "boundary" }>;

const SIDE_MARGIN = 20;
const FILLS = [COLOURS.sky, COLOURS.orange];

/** Draws the items in the procedure's order, each as wide as its share of an agent's total. */
export function drawAdjustedWinner(
  { agents, shares }: Problem,
  steps: readonly Boundary[],
  moving?: { cut: number; isDecided: boolean },
): Rendered {
  const bars = agents.flatMap((agent, row) => {
    const total = sum(steps.map(({ values }) => values[agent]));
    let sofar = ZERO;
    return (isZero(total) ? [] : steps).map(({ item, values, chosen, contested }, k) => {
      const side = moving ? Number(k >= moving.cut) : agents.indexOf(chosen);
      const [x1, x2] = [sofar, sofar = sofar.add(values[agent])].map((x) => toFloat(x.div(total)));
      const columns = Math.floor(((x2 - x1) * (WIDTH - 2 * SIDE_MARGIN) - 10) / CHARACTER);
      const lines = [
        columns >= 4 || widthOf(item) <= columns ? label(item, columns) : "",
        shortNumber(values[agent]),
        `to ${side + 1}`,
      ];
      const text = lines.map((line) => widthOf(line) <= columns ? line : " ").join("\n");
      return {
        row,
        x1,
        x2,
        middle: (x1 + x2) / 2,
        text,
        k,
        contested: contested && (moving?.isDecided ?? true),
        fill: FILLS[side],
      };
    });
  });
  const cuts = bars.filter(({ k }) => k === Math.max(0, (moving?.cut ?? Infinity) - 1));
  return render({
    width: WIDTH,
    height: 280,
    marginLeft: SIDE_MARGIN,
    marginRight: SIDE_MARGIN,
    marginTop: 10,
    marginBottom: 42,
    x: {
      domain: [0, 1],
      label: "Share of the agent's own total value",
      labelAnchor: "center",
      labelArrow: "none",
      tickFormat: "%",
    },
    y: { domain: [0, 1], axis: null, paddingInner: 0.42, paddingOuter: 0.16 },
    color: { type: "identity" },
    marks: [
      Plot.barX(bars, {
        y: "row",
        x1: "x1",
        x2: "x2",
        fill: "fill",
        stroke: "white",
        strokeWidth: steps.length > 100 ? 0 : 1,
      }),
      Plot.barX(bars.filter(({ contested }) => contested), {
        y: "row",
        x1: "x1",
        x2: "x2",
        stroke: COLOURS.ink,
        strokeWidth: 3,
      }),
      Plot.tickX(cuts, { y: "row", x: moving?.cut ? "x2" : "x1", strokeWidth: 4, inset: -3 }),
      Plot.text([0, 1], {
        y: (row) => row,
        x: () => toFloat(shares[0]),
        text: () => "▲",
        dy: 39,
        fontSize: 14,
      }),
      FILLS.map((fill) =>
        Plot.text(bars.filter((bar) => bar.fill === fill), {
          y: "row",
          x: "middle",
          text: "text",
          lineHeight: 1.25,
          fill: COLOURS.ink,
          stroke: fill,
          strokeWidth: 5,
        })
      ),
      Plot.text([0, 1], {
        y: (row) => row,
        text: (row) => `As ${label(agents[row], 50)} values them`,
        frameAnchor: "left",
        dy: -43,
        fontWeight: 600,
      }),
    ],
  });
}

export function adjustedWinnerLegend(
  agents: readonly string[],
  isContested: boolean,
): LegendEntry[] {
  return [
    ...agents.map((agent, k) => ({ label: `to ${k + 1}: ${agent}`, colour: FILLS[k] })),
    { label: "first agent's weight", colour: COLOURS.ink, glyph: "▲" },
    ...(isContested ? [{ label: "contested", colour: COLOURS.ink, glyph: "▭" }] : []),
  ];
}

export function adjustedWinnerChart(problem: Problem, steps: readonly Boundary[]): Picture {
  const contested = steps.find((step) => step.contested);
  const verdict = contested
    ? `The contested item, ${contested.item}, goes to ${contested.chosen}, who values it no less.`
    : "A boundary between two items satisfies both, so no item is contested.";
  const title = "Biased weighted adjusted winner";
  const subtitle =
    `The first agent needs the boundary at or right of the mark ▲, and the second at or left of it. ${verdict}`;
  const legend = adjustedWinnerLegend(problem.agents, !!contested);
  return frame(drawAdjustedWinner(problem, steps), {
    title,
    subtitle,
    alt: `${title}. ${subtitle}`,
    legend,
  });
}
