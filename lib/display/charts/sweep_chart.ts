// The worst case is many times the typical case, so each gets its own panel and axis.
import type { Sweep, SweepRow } from "../../experiments/sweep.ts";
import { toFloat } from "../../model/fraction.ts";
import { sweepCaveats } from "../experiment_blocks.ts";
import { roughTick, shortNumber } from "../numbers.ts";
import type { Picture } from "../picture.ts";
import { propertyList } from "../verdict_blocks.ts";
import { axes, COLOURS, frame } from "./frame.ts";
import { type LineLabel, lineLabels } from "./line_labels.ts";
import { Plot, render, type Rendered } from "./plot.ts";

export const RATIO_LABEL = "Weight ratio r (largest weight / smallest weight)";
const BOUND_SERIES = ["upper bound", "lower bound", "tight construction"];
/** The optimum is blue in every chart. */
const METHOD_COLOURS = [
  COLOURS.blue,
  COLOURS.vermilion,
  "#a8508a",
  "#a87400",
  "#2f8fc7",
  "#6b4fbb",
  "#6b6b00",
];
const SYMBOLS = ["circle", "triangle", "square", "diamond", "star", "cross", "wye"] as const;
/** An upper bound over this many times the other lines is clipped, so as not to flatten them. */
const LOOSE = 1.6;

interface Series {
  name: string;
  rows: SweepRow[];
  colour: string;
  symbol: Plot.SymbolName;
}

export function rowsOf({ rows }: Sweep, series: string): SweepRow[] {
  return rows.filter((row) => row.series === series).sort((a, b) => a.ratio - b.ratio);
}

function methodsOf(sweep: Sweep): Series[] {
  const names = [...new Set(sweep.rows.map((row) => row.series))].filter((name) =>
    !BOUND_SERIES.includes(name)
  );
  const order = [...new Set(["optimal", ...names])];
  return names.map((name) => ({
    name,
    rows: rowsOf(sweep, name),
    colour: METHOD_COLOURS[order.indexOf(name) % METHOD_COLOURS.length],
    symbol: SYMBOLS[order.indexOf(name) % SYMBOLS.length],
  }));
}

function curve(
  { rows, colour, symbol }: Series,
  y: "mean" | "max",
  strokeWidth: number,
): Plot.Markish[] {
  return [
    Plot.line(rows, { x: "ratio", y, stroke: colour, strokeWidth }),
    Plot.dot(rows, { x: "ratio", y, fill: colour, symbol, r: 1.4 * strokeWidth + 0.6 }),
  ];
}

function panel(
  sweep: Sweep,
  heading: string,
  top: number,
  marks: Plot.Markish[],
  labels: LineLabel[],
  isLast: boolean,
): Rendered {
  const { x, y, ...size } = axes(RATIO_LABEL, "");
  const ratios = sweep.rows.map(({ ratio }) => ratio);
  return render({
    ...size,
    height: Math.max(isLast ? 250 : 260, 29 * labels.length + 80),
    marginLeft: 52,
    marginRight: 205,
    marginBottom: isLast ? 42 : 30,
    x: {
      ...x,
      label: isLast ? RATIO_LABEL : null,
      inset: 8,
      ...(ratios.length && { domain: [Math.min(...ratios), Math.max(...ratios)] }),
    },
    y: { ...y, label: null, domain: [0, top || 1], nice: false, ticks: 5 },
    color: { type: "identity" },
    marks: [
      Plot.text([heading], {
        frameAnchor: "top-left",
        dx: -52,
        dy: -24,
        fontWeight: 700,
        fontSize: 13,
      }),
      Plot.ruleY([0]),
      marks,
      lineLabels(labels),
    ],
  });
}

/** The line, with a gap wherever it is above `top`. */
function cutAt(rows: SweepRow[], top: number): [number, number][] {
  return rows.flatMap(({ ratio, mean }, k): [number, number][] => {
    const point: [number, number] = [ratio, mean > top ? NaN : mean];
    const before = rows[k - 1];
    if (!before || before.mean > top === mean > top) return [point];
    return [[
      before.ratio + (ratio - before.ratio) * (top - before.mean) / (mean - before.mean),
      top,
    ], point];
  });
}

/** The lower bound's line. If it jumps at r = 1, it starts at its limit from the right. */
export function lowerLine(sweep: Sweep): [number, number][] {
  const points = rowsOf(sweep, "lower bound").map((
    { ratio, mean },
  ): [number, number] => [ratio, mean]);
  return sweep.lowerJump
    ? [[1, toFloat(sweep.lowerJump)], ...points.filter(([ratio]) => ratio > 1)]
    : points;
}

function jumpMarks(sweep: Sweep, top: number): Plot.Markish[] {
  if (!sweep.lowerJump) return [];
  const limit: [number, number] = [1, toFloat(sweep.lowerJump)];
  const atOne = rowsOf(sweep, "lower bound").find(({ ratio }) => ratio === 1);
  const from = atOne ? ` from ${roughTick(atOne.mean)}` : "";
  return [
    Plot.ruleX([limit], { x: "0", y1: "1", y2: 0.88 * top, stroke: COLOURS.grey }),
    Plot.dot(atOne ? [[1, atOne.mean]] : [], { r: 3.5, fill: COLOURS.ink }),
    Plot.dot([limit], { r: 3.5, fill: "white", stroke: COLOURS.ink }),
    Plot.text([[1, 0.88 * top]], {
      text: () => `jumps${from} to ${roughTick(limit[1])} once weights differ`,
      textAnchor: "start",
      lineAnchor: "bottom",
      dx: -3,
      dy: -2,
      fontSize: 11,
      fill: COLOURS.ink,
      stroke: "white",
      strokeWidth: 4,
    }),
  ];
}

function worstCasePanel(
  sweep: Sweep,
  methods: Series[],
  quantity: string,
  isLast: boolean,
): Rendered {
  const [upper, lower, tight] = BOUND_SERIES.map((series) => rowsOf(sweep, series));
  const highest = Math.max(
    0,
    ...[lower, tight, ...methods.map(({ rows }) => rows)].flat().map(({ max }) => max),
  );
  const ceiling = Math.max(0, ...upper.map(({ mean }) => mean));
  const isLoose = highest > 0 && ceiling > LOOSE * highest;
  const top = isLoose ? 1.2 * highest : 1.05 * Math.max(ceiling, highest);
  const labels: LineLabel[] = [];
  const name = (
    rows: SweepRow[],
    text: string,
    colour: string,
    note: (last: string) => string,
  ): void => {
    const last = rows.at(-1);
    if (last) {
      labels.push({
        y: Math.min(last.max, top),
        name: text,
        colour,
        note: note(roughTick(last.max)),
      });
    }
  };
  // In these classes the constructions only come arbitrarily close to the bound.
  const needs = sweep.bounds === "additive" || sweep.bounds === "identical-items"
    ? "nears"
    : "needs";
  const among = sweep.lowerRequire.length
    ? `, if ${propertyList(sweep.lowerRequire)}`.replace("if of", "for")
    : "";
  name(
    upper,
    "upper bound",
    "#666",
    (last) => `${last} is enough${upper.at(-1)!.max > top ? " (off the chart ↑)" : ""}`,
  );
  name(
    lower,
    "worst-case lower bound",
    COLOURS.ink,
    (last) => among ? `${last}${among}` : `some instance ${needs} ${last}`,
  );
  name(tight, "tight construction", "#00785a", (last) => `that instance needs ${last}`);
  for (const { rows, name: text, colour } of methods) {
    name(
      rows,
      text,
      colour,
      (last) => `most seen at r = ${roughTick(rows.at(-1)!.ratio)}: ${last}`,
    );
  }
  return panel(
    sweep,
    `Worst case: ${quantity}`,
    top,
    [
      Plot.line(cutAt(upper, top), { stroke: "#666", strokeWidth: 1.6, strokeDasharray: "7 5" }),
      methods.map((method) => curve(method, "max", 1.2)),
      Plot.line(lowerLine(sweep), { stroke: COLOURS.ink, strokeWidth: 2.6 }),
      Plot.dot(lower.length === 1 ? lower : [], { x: "ratio", y: "mean", fill: COLOURS.ink }),
      Plot.dot(tight, { x: "ratio", y: "mean", symbol: "diamond2", stroke: COLOURS.green, r: 6.5 }),
      jumpMarks(sweep, top),
    ],
    labels,
    isLast,
  );
}

function typicalPanel(
  sweep: Sweep,
  methods: Series[],
  heading: string,
  withBands: boolean,
): Rendered {
  const top = Math.max(
    0,
    ...methods.flatMap(({ rows }) => rows.map((row) => withBands ? row.max : row.mean)),
  );
  const labels = methods.map(({ name, rows, colour }) => {
    const [first, last] = [rows[0].mean, rows.at(-1)!.mean];
    return {
      y: last,
      name,
      colour,
      note: rows.length > 1 ? `from ${roughTick(first)} to ${roughTick(last)}` : roughTick(last),
    };
  });
  return panel(
    sweep,
    heading,
    1.05 * top,
    [
      withBands
        ? methods.map(({ rows, colour }) =>
          Plot.areaY(rows, { x: "ratio", y1: "min", y2: "max", fill: colour, fillOpacity: 0.14 })
        )
        : [],
      methods.map((method) => curve(method, "mean", 2.2)),
    ],
    labels,
    true,
  );
}

export function sweepChart(sweep: Sweep): Picture {
  const methods = methodsOf(sweep);
  const quantity = sweep.objective === "max" ? "largest subsidy" : "total subsidy";
  const isSample = sweep.rows.some(({ instances }) => instances > 1);
  const hasBounds = sweep.rows.some(({ series }) => BOUND_SERIES.includes(series));
  const typical = `${isSample ? "Typical case: mean" : "This case:"} ${quantity}${
    hasBounds ? ", on a scale of its own" : ""
  }`;
  const panels = [
    ...(hasBounds ? [worstCasePanel(sweep, methods, quantity, methods.length === 0)] : []),
    ...(methods.length > 0 || !hasBounds
      ? [typicalPanel(sweep, methods, typical, isSample && !hasBounds)]
      : []),
  ];
  const trends = [...new Set(sweep.rows.map((row) => row.series))].map((series) => {
    const [first, last] = [rowsOf(sweep, series)[0].exact, rowsOf(sweep, series).at(-1)!.exact];
    return `${series}: ${shortNumber(first.mean)} at ratio ${shortNumber(first.ratio)} to ${
      shortNumber(last.mean)
    } at ${shortNumber(last.ratio)}`;
  });
  const title = `${
    sweep.objective === "max" ? "Largest" : "Total"
  } subsidy against the weight ratio`;
  const source = sweep.objective === "max" ? "Table 1" : "the follow-up paper";
  return frame(panels, {
    title,
    subtitle: [
      `${sweep.subject}.`,
      isSample && !hasBounds && "Each band runs from the minimum to the maximum.",
      rowsOf(sweep, "upper bound").length > 0 &&
      `The bounds are those of ${source} (${sweep.bounds}) on the cheapest allocation, times the largest value per item. Their labels give the values at the largest ratio.`,
      sweepCaveats(sweep),
      ...sweep.notes ?? [],
    ].filter(Boolean).join(" "),
    alt: `${title}, for ${sweep.subject}. ${trends.join("; ")}.`,
  });
}
