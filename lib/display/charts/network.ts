// Agents on a circle, with arrows between them.
import { range } from "../../model/lists.ts";
import { CHARACTER, COLOURS, label, WIDTH } from "./frame.ts";
import { Plot, render, type Rendered } from "./plot.ts";

export interface Vertex {
  name: string;
  /** Lines under the name. */
  notes?: string[];
  fill?: string;
  /** The colour of a ring around the dot. */
  ring?: string;
}

export interface Arrow {
  i: number;
  j: number;
  text: string;
  /** Highlights the arrow in this colour. Arrows without a colour are thin and grey. */
  colour?: string;
  dashed?: boolean;
}

type Point = [x: number, y: number];

const LINE = 15;

/** A point along the arrow from a to b, which bows to one side by `bend` pixels. */
function along([ax, ay]: Point, [bx, by]: Point, t: number, bend: number): Point {
  const bow = 4 * t * (1 - t) * bend / Math.hypot(bx - ax, by - ay);
  return [ax + t * (bx - ax) + bow * (by - ay), ay + t * (by - ay) - bow * (bx - ax)];
}

/** Puts each label on its arrow, at the spot that is clearest of other labels and arrows. */
function placeLabels(
  arrows: Arrow[],
  curve: (arrow: Arrow, t: number) => Point,
): (Arrow & { at: Point })[] {
  const placed: (Arrow & { at: Point })[] = [];
  for (const current of arrows.filter(({ text }) => text)) {
    const half = current.text.length * CHARACTER / 2;
    const crowding = ([x, y]: Point): number => {
      const covers = ([px, py]: Point, reach: number, rise: number): boolean =>
        Math.abs(px - x) < half + reach && Math.abs(py - y) < rise;
      const labels = placed.filter((other) =>
        covers(other.at, other.text.length * CHARACTER / 2 + 4, 16)
      );
      const strokes = arrows.flatMap((other) =>
        other === current ? [] : range(41).filter((k) => covers(curve(other, k / 40), 3, 10))
      );
      return 100 * labels.length + strokes.length;
    };
    const spots = [0.5, 0.42, 0.58, 0.34, 0.66, 0.27, 0.73, 0.2].map((t) => curve(current, t));
    const scores = spots.map(crowding);
    placed.push({ ...current, at: spots[scores.indexOf(Math.min(...scores))] });
  }
  return placed;
}

/** Earlier arrows get the better places for their labels. */
export function drawNetwork(vertices: readonly Vertex[], arrows: Arrow[]): Rendered {
  const n = vertices.length;
  const noteLines = Math.max(...vertices.map(({ notes = [] }) => notes.length));
  const [rx, ry] = [noteLines ? 165 : 195, n <= 2 ? 10 : n === 3 ? 120 : noteLines ? 140 : 175];
  const angles = range(n).map((i) => (n === 2 ? Math.PI : -Math.PI / 2) + 2 * Math.PI * i / n);
  const nodes = angles.map((angle): Point => [rx * Math.cos(angle), ry * Math.sin(angle)]);
  const top = -ry - 34 - LINE * noteLines;
  const bottom = Math.max(...nodes.map(([, y]) => y)) + 44 + LINE * noteLines;
  const curve = ({ i, j }: Arrow, t: number): Point => {
    const gap = (noteLines ? 17 : 13) /
      Math.hypot(nodes[i][0] - nodes[j][0], nodes[i][1] - nodes[j][1]);
    const isTwoWay = arrows.some((other) => other.i === j && other.j === i);
    return along(nodes[i], nodes[j], gap + t * (1 - 2 * gap), isTwoWay ? 20 : 0);
  };
  const strokes = arrows.toSorted((a, b) => Number(!!a.colour) - Number(!!b.colour)).map(
    (arrow) => {
      const style = { stroke: arrow.colour ?? COLOURS.grey, strokeWidth: arrow.colour ? 2.6 : 1.2 };
      // The head is drawn as a line of its own: a marker would need an id, and ids clash between frames.
      const [tip, stem] = [curve(arrow, 1), curve(arrow, 0.97)];
      const heading = Math.atan2(tip[1] - stem[1], tip[0] - stem[0]);
      const barb = (
        turn: number,
      ): Point => [tip[0] - 10 * Math.cos(heading + turn), tip[1] - 10 * Math.sin(heading + turn)];
      return [
        Plot.line(range(7).map((k) => curve(arrow, k / 6)), {
          ...style,
          curve: "catmull-rom",
          strokeDasharray: arrow.dashed ? "3 4" : undefined,
        }),
        Plot.line([barb(0.45), tip, barb(-0.45)], style),
      ];
    },
  );
  const labels = placeLabels(arrows, curve).map(({ at, text, colour }) =>
    Plot.text([at], {
      text: () => text,
      fill: COLOURS.ink,
      stroke: "white",
      strokeWidth: 7,
      fontWeight: colour ? 700 : 400,
    })
  );
  const captions = vertices.map(({ name, notes = [] }, i) => {
    const [cos, sin] = [Math.cos(angles[i]), Math.sin(angles[i])];
    const side = Math.abs(cos) < 0.1 ? 0 : Math.sign(cos);
    const clearance = noteLines ? 18 : 13;
    const place = {
      textAnchor: (["end", "middle", "start"] as const)[side + 1],
      dx: clearance * side,
    };
    const dy = (side ? 12 : clearance + 6) * sin - LINE * notes.length * (1 - sin) / 2;
    return [label(name, 17), ...notes].map((line, k) =>
      Plot.text([nodes[i]], {
        ...place,
        text: () => line,
        dy: dy + LINE * k,
        fontWeight: k === 0 ? 600 : 400,
      })
    );
  });
  return render({
    width: WIDTH,
    height: Math.ceil(bottom - top),
    margin: 0,
    x: { domain: [-WIDTH / 2, WIDTH / 2], axis: null },
    y: { domain: [bottom, top], axis: null },
    color: { type: "identity" },
    marks: [
      strokes,
      Plot.dot(nodes, { r: 12, stroke: (_, i) => vertices[i].ring ?? "none", strokeWidth: 2.5 }),
      Plot.dot(nodes, { r: 7, fill: (_, i) => vertices[i].fill ?? COLOURS.ink }),
      labels,
      captions,
    ],
  });
}
