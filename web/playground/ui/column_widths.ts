// A text field does not grow with its text, so column widths are set by measuring the text.
import type { Draft } from "../draft.ts";

const ruler = document.createElement("canvas").getContext("2d")!;
const PADDING = 1.15;

function widthOf(texts: string[], weight: number, most: number): number {
  ruler.font = `${weight} 100px system-ui, sans-serif`;
  const longest = texts.reduce((a, b) => b.length > a.length ? b : a);
  return Math.min(most, Math.max(2.6, ruler.measureText(longest).width / 100)) + PADDING;
}

/** The widths in ems, item names first. Long names are cut off, but numbers hardly ever are. */
export function columnWidths({ agents, items }: Draft): number[] {
  return [
    widthOf(["Weight", ...items.map(({ name }) => name)], 600, 9),
    ...agents.map(({ name, weight, values }) =>
      Math.max(
        widthOf([name], 600, 8),
        widthOf([weight, ...Array.isArray(values) ? values : []], 400, 20),
      )
    ),
  ];
}

/** The page's margins, the table's gaps and its column of buttons. */
const BESIDE_PX = 70;

/** Whether a table of this many ems would have to scroll sideways in the layout for phones. */
export function overflowsPhone(width: number): boolean {
  return matchMedia("(max-width: 56rem)").matches && 16 * width + BESIDE_PX > innerWidth;
}
