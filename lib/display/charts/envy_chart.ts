import { edge, type Views } from "../../envy/views.ts";
import { type Fraction, toFloat, ZERO } from "../../model/fraction.ts";
import { pick, range } from "../../model/lists.ts";
import { leastOf } from "../../results/pricing.ts";
import { BRIEF, chain } from "../document.ts";
import { roughTick, shortNumber } from "../numbers.ts";
import type { Picture } from "../picture.ts";
import { COLOURS, frame, label, type LegendEntry, marginFor, WIDTH } from "./frame.ts";
import { type Arrow, drawNetwork } from "./network.ts";
import { Plot, render } from "./plot.ts";

export interface Edge {
  i: number;
  j: number;
  length: Fraction;
  /** Whether the edge is highlighted, because it is on the positive cycle or a longest path. */
  picked: boolean;
}

const MOST_GRAPH_AGENTS = 10;
export const MOST_ARROWS = 14;
const MOST_HEAT_MAP_AGENTS = 60;

/** For each agent, the next one on the positive cycle or on their longest path; −1 for none. */
export function pickedSuccessors(views: Views): readonly number[] {
  const least = leastOf(views);
  if (!least.cycle) return least.next;
  const { cycle } = least;
  return range(views.rows.length).map((i) =>
    cycle.includes(i) ? cycle[(cycle.indexOf(i) + 1) % cycle.length] : -1
  );
}

/** Every edge of the envy graph among the first `count` agents, with those from i to `next[i]` picked. */
export function envyEdges(views: Views, count: number, next: readonly number[]): Edge[] {
  return range(count).flatMap((i) =>
    range(count).filter((j) => j !== i).map((j) => ({
      i,
      j,
      length: edge(views, i, j),
      picked: next[i] === j,
    }))
  );
}

export function envyArrow({ i, j, length, picked }: Edge, colour: string): Arrow {
  return {
    i,
    j,
    text: shortNumber(length),
    colour: picked ? colour : undefined,
    dashed: !picked && length.lte(ZERO),
  };
}

function drawHeatMap(
  agents: readonly string[],
  edges: Edge[],
): { plot: ReturnType<typeof render>; legend: LegendEntry[] } {
  const names = agents.map((agent) => label(agent, 18));
  const lengths = edges.map(({ length }) => toFloat(length));
  const most = Math.max(0, ...lengths) || 1;
  const shades = ["#dcebf5", "#fbd9b5", "#ee9a55", "#c85000"];
  const shade = (k: number): string =>
    shades[lengths[k] > 0 ? Math.ceil(3 * lengths[k] / most - 1e-9) || 1 : 0];
  const [margin, side] = [marginFor(names) + 20, Math.max(15 * agents.length, 360)];
  const axis = {
    domain: range(agents.length),
    tickFormat: (i: number) => names[i],
    tickSize: 0,
    labelAnchor: "center" as const,
  };
  const plot = render({
    width: Math.max(WIDTH, margin + side + 10),
    height: margin + side,
    marginLeft: margin,
    marginBottom: margin,
    marginTop: 0,
    padding: 0.06,
    x: { ...axis, label: "The envied agent", tickRotate: -90 },
    y: { ...axis, label: "The envious agent" },
    color: { type: "identity" },
    marks: [
      Plot.cell(edges, { x: "j", y: "i", fill: (_, k) => shade(k) }),
      Plot.text(edges.filter(({ picked, length }) => picked || length.gt(ZERO)), {
        x: "j",
        y: "i",
        text: ({ picked, length }) => !picked ? "+" : length.gt(ZERO) ? "●" : "○",
      }),
    ],
  });
  const upTo = (part: number): string => `envy up to ${roughTick(most * part)}`;
  return {
    plot,
    legend: ["no envy", upTo(1 / 3), upTo(2 / 3), upTo(1)].map((text, k) => ({
      label: text,
      colour: shades[k],
    })),
  };
}

/** The weighted envy graph before payment (Definition 7). */
export function envyChart(views: Views): Picture {
  const all = views.problem.agents;
  const agents = all.slice(0, MOST_HEAT_MAP_AGENTS);
  const { cycle, subsidies } = leastOf(views);
  const edges = envyEdges(views, agents.length, pickedSuccessors(views));
  const [pickedName, colour] = cycle
    ? ["the positive cycle", COLOURS.vermilion]
    : ["a longest path", COLOURS.blue];
  const picked = edges.filter((arrow) => arrow.picked);
  const title = `Weighted envy graph: ${
    cycle ? "not envy-freeable" : subsidies!.some((x) => x.gt(ZERO)) ? "envy-freeable" : "envy-free"
  }`;
  const alt = `${title}. ` +
    (cycle
      ? `The cycle ${chain(pick(all, [...cycle, cycle[0]]), BRIEF)} has positive length.`
      : `Edges on longest paths: ${
        picked.slice(0, 12).map(({ i, j, length }) => `${all[i]} to ${all[j]}, ${length}`).join(
          "; ",
        ) || "none"
      }.`);

  if (agents.length > MOST_GRAPH_AGENTS) {
    const { plot, legend } = drawHeatMap(agents, edges);
    const cut = all.length > agents.length
      ? ` Showing the first ${agents.length} of ${all.length} agents.`
      : "";
    legend.push({ label: "envy", colour: COLOURS.ink, glyph: "+" }, {
      label: `on ${pickedName}: with or without envy`,
      colour: COLOURS.ink,
      glyph: "●○",
    });
    return frame(plot, {
      title,
      subtitle: `Envy per unit of weight, before payment.${cut}`,
      alt,
      legend,
    });
  }
  const ranked = edges.toSorted((a, b) =>
    Number(b.picked) - Number(a.picked) || b.length.compare(a.length)
  );
  const shown = ranked.length <= MOST_ARROWS
    ? ranked
    : ranked.filter((arrow) => arrow.picked || arrow.length.gt(ZERO)).slice(0, MOST_ARROWS);
  const cut = shown.length < edges.length
    ? ` Showing ${shown.length} of ${edges.length} edges: the highlighted ones, then the largest envies.`
    : "";
  const plain = shown.filter((arrow) => !arrow.picked);
  return frame(
    drawNetwork(agents.map((name) => ({ name })), shown.map((arrow) => envyArrow(arrow, colour))),
    {
      title,
      subtitle: `An arrow's label is its envy per unit of weight, before payment.${cut}`,
      alt,
      legend: [
        picked.length > 0 && { label: `on ${pickedName} (thick)`, colour, dash: "none" },
        plain.some(({ length }) => length.gt(ZERO)) &&
        { label: "other envy", colour: COLOURS.grey, dash: "none" },
        plain.some(({ length }) => length.lte(ZERO)) &&
        { label: "no envy", colour: COLOURS.grey, dash: "3 4" },
      ].filter((entry) => entry !== false),
    },
  );
}
