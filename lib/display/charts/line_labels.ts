import { COLOURS, label } from "./frame.ts";
import { Plot } from "./plot.ts";

export interface LineLabel {
  /** Where the line ends. */
  y: number;
  name: string;
  /** Smaller text, shown under the name. */
  note: string;
  colour: string;
}

const HEIGHT = 29;

/** Pixel rows for the labels, as near their lines as they can be without touching. */
function spread(wanted: number[], top: number, bottom: number): number[] {
  const order = wanted.map((_, k) => k).sort((a, b) => wanted[a] - wanted[b]);
  const rows = [...wanted];
  order.reduce((least, k) => (rows[k] = Math.max(rows[k], least)) + HEIGHT, top);
  order.reduceRight((most, k) => (rows[k] = Math.min(rows[k], most)) - HEIGHT, bottom);
  return rows;
}

/** Labels the lines in the right margin. Positions are set at render time, from the final axis. */
export function lineLabels(labels: LineLabel[]): Plot.Markish[] {
  const render: Plot.RenderFunction = (index, scales, values, dimensions, context, next) => {
    const { marginTop, height, marginBottom } = dimensions;
    const y = spread(labels.map(({ y }) => scales.y!(y)), marginTop, height - marginBottom - 4);
    return next!(index, scales, { ...values, y } as never, dimensions, context);
  };
  const place = { frameAnchor: "right", textAnchor: "start", dx: 12, render } as const;
  return [
    Plot.text(labels, {
      ...place,
      text: ({ name }) => label(name, 26),
      fill: "colour",
      fontWeight: 700,
      dy: -6,
    }),
    Plot.text(labels, { ...place, text: "note", fill: COLOURS.ink, fontSize: 11, dy: 7 }),
  ];
}
