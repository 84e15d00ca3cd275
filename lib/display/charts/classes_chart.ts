import type { Sweep } from "../../experiments/sweep.ts";
import type { ValuationClass } from "../../model/classes.ts";
import { sweepCaveats } from "../experiment_blocks.ts";
import { shortNumber } from "../numbers.ts";
import type { Picture } from "../picture.ts";
import { axes, COLOURS, frame } from "./frame.ts";
import { Plot, render } from "./plot.ts";
import { lowerLine, RATIO_LABEL, rowsOf } from "./sweep_chart.ts";

/** Ordered by the subsidy needed, least first. Supermodular valuations share the general bounds. */
export const CLASS_TITLES = new Map<ValuationClass, string>([
  ["identical-values", "Identical values"],
  ["binary", "Binary values"],
  ["identical-items", "Identical items"],
  ["additive", "Additive"],
  ["matroid", "Matroid"],
  ["general", "General"],
]);

const GAP = "#fbd9b5";

/** A small panel for each sweep, all on the same axes. */
export function classesChart(sweeps: readonly Sweep[], subject: string): Picture {
  const marks = sweeps.map((sweep, k) => {
    const facet = { fx: () => k % 3, fy: () => Math.floor(k / 3) };
    const [upper, lower] = [rowsOf(sweep, "upper bound"), lowerLine(sweep)];
    const gap = upper.map(({ ratio, mean }) => ({
      ratio,
      mean,
      floor: lower.find(([at]) => at === ratio)?.[1] ?? 0,
    }));
    const atOne = sweep.lowerJump
      ? rowsOf(sweep, "lower bound").filter(({ ratio }) => ratio === 1)
      : [];
    const condition = {
      nonWasteful: "if non-wasteful",
      nonZeroWelfare: "for non-zero welfare",
    }[sweep.lowerRequire[0] as string];
    return [
      Plot.areaY(gap, { ...facet, x: "ratio", y1: "floor", y2: "mean", fill: GAP }),
      Plot.line(upper, { ...facet, x: "ratio", y: "mean", stroke: "#666", strokeDasharray: "5 4" }),
      Plot.line(lower, { ...facet, stroke: COLOURS.ink, strokeWidth: 2.2 }),
      Plot.dot(atOne, { ...facet, x: "ratio", y: "mean", r: 2.5, fill: COLOURS.ink }),
      Plot.line(rowsOf(sweep, "optimal"), {
        ...facet,
        x: "ratio",
        y: "mean",
        stroke: COLOURS.blue,
        strokeWidth: 2.2,
      }),
      Plot.text([CLASS_TITLES.get(sweep.bounds!)], {
        ...facet,
        frameAnchor: "top-left",
        dy: -16,
        fontWeight: 700,
      }),
      Plot.text(condition ? [`lower bound ${condition}`] : [], {
        ...facet,
        frameAnchor: "top-left",
        dy: -1,
        fontSize: 10,
      }),
    ];
  });
  const quantity = sweeps[0].objective === "max" ? "Largest subsidy" : "Total subsidy";
  const { x, y, ...size } = axes(RATIO_LABEL, quantity);
  const plot = render({
    ...size,
    height: 440,
    marginLeft: 46,
    marginTop: 50,
    x: { ...x, ticks: 4 },
    y: { ...y, ticks: 4, nice: false },
    fx: { axis: null, padding: 0.12 },
    fy: { axis: null, padding: 0.2 },
    marks: [Plot.ruleY([0]), marks],
  });
  const title = "What unequal weights can cost, class by class";
  const ends = sweeps.map((sweep) => {
    const last = (series: string): string => {
      const row = rowsOf(sweep, series).at(-1);
      return row ? `${series} ${shortNumber(row.exact.mean)}` : `no ${series}`;
    };
    return `${CLASS_TITLES.get(sweep.bounds!)}: ${
      ["lower bound", "upper bound", "optimal"].map(last).join(", ")
    }`;
  });
  return frame(plot, {
    title,
    subtitle: [`${subject}, with no item worth over 1.`, ...new Set(sweeps.map(sweepCaveats))]
      .filter(Boolean).join(" "),
    alt: `${title}. At the largest ratio, ${ends.join("; ")}.`,
    legend: [
      { label: "some instance needs", colour: COLOURS.ink, dash: "none" },
      { label: "always enough", colour: "#666", dash: "5 4" },
      { label: "the gap", colour: GAP },
      { label: "typical optimum", colour: COLOURS.blue, dash: "none" },
    ],
  });
}
