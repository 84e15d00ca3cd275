import { enviousPairs, perWeight, type Views } from "../../envy/views.ts";
import { type Fraction, toFloat } from "../../model/fraction.ts";
import { range } from "../../model/lists.ts";
import { shortNumber, tick } from "../numbers.ts";
import type { Picture } from "../picture.ts";
import { COLOURS, frame, label, marginFor, WIDTH } from "./frame.ts";
import { Plot, render } from "./plot.ts";

const MOST_BAR_AGENTS = 5;
const MOST_ROWS = 40;
const PAID_IN = "#cce3f0";

/** Value plus subsidy for each unit of weight, as each agent sees every bundle. */
export function viewsChart(views: Views, payments: readonly Fraction[] | undefined): Picture {
  const { agents } = views.problem;
  const viewers = range(Math.min(agents.length, MOST_ROWS));
  const names = agents.map((agent) => label(agent, 18));
  const lots = viewers.flatMap((i) =>
    range(agents.length).map((j) => {
      const total = perWeight(views, i, j, payments);
      const envied = total.gt(perWeight(views, i, i, payments));
      return {
        i,
        j,
        envied,
        value: toFloat(perWeight(views, i, j)),
        total: toFloat(total),
        text: shortNumber(total) + (envied ? " ▲ envied" : ""),
      };
    })
  );
  const own = lots.filter(({ i, j }) => i === j);
  const [pair] = enviousPairs(views, payments);
  // In a division an agent may have to pay. The part of the bar that they pay for is drawn pale.
  const paying = lots.filter(({ value, total }) => total < value);
  const money = paying.length > 0 ? "money" : "subsidy";
  const title = "Every bundle, as each agent sees it";
  const alt = `${title}, per unit of weight. ${
    pair ? `${agents[pair.i]} envies ${agents[pair.j]}.` : "Nobody sees more than their own."
  }`;
  const common = {
    width: WIDTH,
    marginTop: 6,
    marginBottom: 42,
    x: {
      label: `Value plus ${money}, per unit of weight`,
      labelAnchor: "center",
      labelArrow: "none",
      tickFormat: tick,
      ticks: 5,
      grid: true,
      domain: [
        lots.reduce((least, { total }) => Math.min(least, total), 0),
        lots.reduce((most, { value, total }) => Math.max(most, value, total), 0) || 1,
      ],
    },
    y: { label: null, tickFormat: (j: number) => names[j], tickSize: 0 },
  } satisfies Plot.PlotOptions;

  if (agents.length <= MOST_BAR_AGENTS) {
    const plot = render({
      ...common,
      height: 48 + agents.length * (19 * agents.length + 30),
      marginTop: 24,
      marginLeft: Math.max(marginFor(names), 70),
      marginRight: marginFor(lots.map(({ text }) => text)),
      fy: { axis: null, padding: 30 / (19 * agents.length + 30), paddingOuter: 0 },
      marks: [
        Plot.barX(lots, { fy: "i", y: "j", x: "value", fill: COLOURS.blue }),
        Plot.barX(lots, { fy: "i", y: "j", x1: "value", x2: "total", fill: COLOURS.orange }),
        ...paying.length > 0
          ? [Plot.barX(paying, { fy: "i", y: "j", x1: "total", x2: "value", fill: PAID_IN })]
          : [],
        Plot.ruleX(own, { fy: "i", x: "total", strokeDasharray: "4 3", strokeWidth: 1.5 }),
        Plot.text(lots, {
          fy: "i",
          y: "j",
          frameAnchor: "right",
          text: "text",
          textAnchor: "start",
          dx: 8,
        }),
        Plot.text(viewers, {
          fy: (i) => i,
          text: (i) => `As ${label(agents[i], 44)} sees them`,
          frameAnchor: "top-left",
          dy: -15,
          fontWeight: 600,
        }),
      ],
    });
    const legend = [
      { label: "value", colour: COLOURS.blue },
      ...(lots.some(({ value, total }) => total > value)
        ? [{ label: money, colour: COLOURS.orange }]
        : []),
      ...(paying.length > 0 ? [{ label: "value that is paid for", colour: PAID_IN }] : []),
      { label: "the viewer's own total", colour: COLOURS.ink, dash: "4 3" },
    ];
    return frame(plot, {
      title,
      subtitle: "A bar that passes the dashed line is envied.",
      alt,
      legend,
    });
  }

  const glyphs = [
    {
      label: "another's bundle",
      colour: COLOURS.grey,
      glyph: "|",
      lots: lots.filter(({ i, j, envied }) => i !== j && !envied),
    },
    {
      label: "envied",
      colour: COLOURS.vermilion,
      glyph: "▲",
      lots: lots.filter(({ envied }) => envied),
    },
    { label: "own bundle", colour: COLOURS.blue, glyph: "◆", lots: own },
  ];
  const plot = render({
    ...common,
    height: 48 + 18 * viewers.length,
    marginLeft: marginFor(names.slice(0, MOST_ROWS)),
    marginRight: 30,
    y: { ...common.y, type: "point" },
    marks: glyphs.map(({ colour, glyph, lots }) =>
      Plot.text(lots, { y: "i", x: "total", text: () => glyph, fill: colour })
    ),
  });
  const cut = agents.length > MOST_ROWS
    ? ` Showing the first ${MOST_ROWS} of ${agents.length} agents.`
    : "";
  return frame(plot, {
    title,
    subtitle: `Each row is one agent's view.${cut}`,
    alt,
    legend: glyphs,
  });
}
