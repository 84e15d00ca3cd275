import type { Sweep, SweepRow } from "../../experiments/sweep.ts";
import { sweepCaveats } from "../experiment_blocks.ts";
import type { Picture } from "../picture.ts";
import { axes, COLOURS, frame, type LegendEntry, PALETTE, shortNumber } from "./frame.ts";
import { FONT_SIZE, Plot, render } from "./plot.ts";

const GLYPHS = ["●", "▲", "■", "◆", "▼", "✚", "✖", "★", "◐", "◑"];

const FIXED_STYLES: Record<string, LegendEntry> = {
  "upper bound": { label: "upper bound", colour: COLOURS.ink, dash: "8 5" },
  "lower bound": { label: "worst-case lower bound", colour: COLOURS.grey, dash: "2 3" },
  "tight construction": { label: "tight construction", colour: COLOURS.green, glyph: "◇" },
};

function stylesOf(series: string[]): Map<string, LegendEntry> {
  // The optimum is blue in every chart, and green is kept for the construction.
  const methods = [
    "optimal",
    ...series.filter((name) => name !== "optimal" && !FIXED_STYLES[name]),
  ];
  const colours = PALETTE.filter((colour) => colour !== COLOURS.green);
  return new Map(series.map((name) => {
    const k = methods.indexOf(name);
    return [
      name,
      FIXED_STYLES[name] ??
        { label: name, colour: colours[k % colours.length], dash: "none", glyph: GLYPHS[k] },
    ];
  }));
}

export function sweepChart(sweep: Sweep): Picture {
  const styles = stylesOf([...new Set(sweep.rows.map((row) => row.series))]);
  const rowsOf = (series: string): SweepRow[] => sweep.rows.filter((row) => row.series === series);
  const at = { x: "ratio", y: "mean" };
  const hasSpread = sweep.rows.some(({ min, max }) => min < max);
  const marks = [
    Plot.ruleY([0]),
    ...[...styles].map(([series, { colour }]) =>
      hasSpread && !FIXED_STYLES[series]
        ? Plot.areaY(rowsOf(series), {
          x: "ratio",
          y1: "min",
          y2: "max",
          fill: colour,
          fillOpacity: 0.14,
        })
        : null
    ),
    ...[...styles].map(([series, { colour, dash, glyph }]) => [
      dash
        ? Plot.line(rowsOf(series), {
          ...at,
          stroke: colour,
          strokeWidth: 2,
          strokeDasharray: dash,
        })
        : null,
      glyph || rowsOf(series).length === 1
        ? Plot.text(rowsOf(series), {
          ...at,
          text: () => glyph ?? "–",
          fill: colour,
          fontSize: dash ? FONT_SIZE : 20,
        })
        : null,
    ]),
  ];
  const quantity = sweep.objective === "max" ? "Largest subsidy" : "Total subsidy";
  const trends = [...styles.keys()].map((series) => {
    const [first, last] = [rowsOf(series)[0].exact, rowsOf(series).at(-1)!.exact];
    return `${series}: ${shortNumber(first.mean)} at ratio ${first.ratio} to ${
      shortNumber(last.mean)
    } at ${last.ratio}`;
  });
  const title = `${quantity} against the weight ratio`;
  return frame(
    render({ ...axes("Weight ratio (largest weight / smallest weight)", quantity), marks }),
    {
      title,
      subtitle: [
        `${sweep.subject}.`,
        hasSpread && "Lines are means; bands run from the least to the most.",
        styles.has("upper bound") && `Bounds from Table 1 (${sweep.bounds}), times the scale V.`,
        sweepCaveats(sweep),
      ].filter(Boolean).join(" "),
      alt: `${title}, for ${sweep.subject}. ${trends.join("; ")}.`,
      legend: [...styles.values()],
    },
  );
}
