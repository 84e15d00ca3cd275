import type { Step } from "../../methods/step.ts";
import { isZero, sum, toFloat, ZERO } from "../../model/fraction.ts";
import type { Problem } from "../../model/problem.ts";
import type { Picture } from "../picture.ts";
import { widthOf } from "../safe_text.ts";
import { CHARACTER, COLOURS, frame, label, shortNumber, WIDTH } from "./frame.ts";
import { Plot, render } from "./plot.ts";

const SIDE_MARGIN = 20;

/** The items in the procedure's order, each as wide as its part of one agent's total value. */
export function adjustedWinnerChart(
  { agents, shares }: Problem,
  steps: readonly Extract<Step, { kind: "boundary" }>[],
): Picture {
  const fills = [COLOURS.sky, COLOURS.orange];
  const bars = agents.flatMap((agent, row) => {
    const total = sum(steps.map(({ values }) => values[agent]));
    let sofar = ZERO;
    return (isZero(total) ? [] : steps).map(({ item, values, chosen, contested }) => {
      const [x1, x2] = [sofar, sofar = sofar.add(values[agent])].map((x) => toFloat(x.div(total)));
      const columns = Math.floor(((x2 - x1) * (WIDTH - 2 * SIDE_MARGIN) - 10) / CHARACTER);
      const lines = [
        columns >= 4 || widthOf(item) <= columns ? label(item, columns) : "",
        shortNumber(values[agent]),
        `to ${agents.indexOf(chosen) + 1}`,
      ];
      const text = lines.map((line) => widthOf(line) <= columns ? line : " ").join("\n");
      return {
        row,
        x1,
        x2,
        middle: (x1 + x2) / 2,
        text,
        contested,
        fill: fills[agents.indexOf(chosen)],
      };
    });
  });
  const plot = render({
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
      Plot.text([0, 1], {
        y: (row) => row,
        x: () => toFloat(shares[0]),
        text: () => "▲",
        dy: 39,
        fontSize: 14,
      }),
      fills.map((fill) =>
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
  const contested = steps.find((step) => step.contested);
  const verdict = contested
    ? `The contested item, ${contested.item}, goes to ${contested.chosen}, who values it no less.`
    : "A boundary between two items satisfies both, so no item is contested.";
  const title = "Biased weighted adjusted winner";
  const subtitle =
    `The first agent needs the boundary at or right of the mark ▲, and the second at or left of it. ${verdict}`;
  return frame(plot, {
    title,
    subtitle,
    alt: `${title}. ${subtitle}`,
    legend: [
      ...agents.map((agent, k) => ({ label: `to ${k + 1}: ${agent}`, colour: fills[k] })),
      { label: "first agent's weight", colour: COLOURS.ink, glyph: "▲" },
      ...(contested ? [{ label: "contested", colour: COLOURS.ink, glyph: "▭" }] : []),
    ],
  });
}
