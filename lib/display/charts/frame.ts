// Plot puts titles and legends in HTML around its SVG. This draws them inside one SVG instead.
import { basisOf, withBasis } from "../../results/basis.ts";
import { tick } from "../numbers.ts";
import type { Picture } from "../picture.ts";
import { elide, escapeMarkup, isolated, printable, widthOf, wrap } from "../safe_text.ts";
import type { Plot, Rendered } from "./plot.ts";

/** Okabe and Ito's palette, which stays distinct under the common kinds of colour blindness. */
export const COLOURS = {
  blue: "#0072b2",
  vermilion: "#d55e00",
  green: "#009e73",
  purple: "#cc79a7",
  orange: "#e69f00",
  sky: "#56b4e9",
  ink: "#222222",
  grey: "#8a8a8a",
};
export const PALETTE: string[] = Object.values(COLOURS);
export const DASHES = ["none", "7 3", "2 3", "9 3 2 3"];
export const WIDTH = 680;
/** A generous estimate of the average width of a character, in pixels. */
export const CHARACTER = 7.4;

const PADDING = 14;
const LINE = 18;

export interface LegendEntry {
  label: string;
  colour: string;
  /** Draws the swatch as a line with this dash pattern. By default the swatch is a square. */
  dash?: string;
  /** A glyph, drawn over the line or on its own. */
  glyph?: string;
  /** A custom swatch, as library-generated SVG centred on the origin. Overrides the above. */
  markup?: string;
}

export interface Words {
  title: string;
  subtitle?: string;
  alt: string;
  /** A function here builds the legend from the first panel, so it tracks that panel's scales. */
  legend?: LegendEntry[] | ((panel: Rendered) => LegendEntry[]);
}

/** The parts of a picture, kept so that it can be redrawn. */
export interface Figure {
  /** The panels are stacked vertically. */
  panels: Rendered[];
  words: Words;
  /** The height of the title, subtitle and legend. */
  headHeight: number;
}

export function figureOf(picture: Picture): Figure {
  return basisOf<Figure>(picture)!;
}

/** A user's name, safe and short enough for a chart. */
export function label(name: string, width = 22): string {
  return isolated(elide(printable(name), width));
}

/** The margin that fits these labels. */
export function marginFor(labels: readonly string[]): number {
  return 16 + CHARACTER * Math.max(0, ...labels.map((text) => widthOf(text)));
}

function text(x: number, y: number, content: string, attributes = ""): string {
  return `<text x="${x}" y="${y}"${attributes}>${escapeMarkup(content)}</text>`;
}

function swatch({ colour, dash, glyph, markup }: LegendEntry, x: number, y: number): string {
  if (markup) return `<g transform="translate(${x + 19},${y - 4})">${markup}</g>`;
  const paint = escapeMarkup(colour);
  const line = dash
    ? `<path d="M${x},${y - 4}h26" stroke="${paint}" stroke-width="2" stroke-dasharray="${dash}"/>`
    : "";
  if (glyph) return line + text(x + 13, y, glyph, ` fill="${paint}" text-anchor="middle"`);
  return line ||
    `<rect x="${x + 12}" y="${
      y - 11
    }" width="14" height="14" fill="${paint}" stroke="#bbb" stroke-width="0.5"/>`;
}

/** Builds one SVG with a white background, since a dark page cannot restyle an image. */
export function frame(plots: Rendered | Rendered[], words: Words, leastHeadHeight = 0): Picture {
  const panels = [plots].flat();
  const width = Math.max(360, ...panels.map((panel) => panel.width)) + 2 * PADDING;
  const parts: string[] = [];
  let y = PADDING - 4;
  const paragraph = (content: string, character: number, attributes: string): void => {
    const columns = Math.floor((width - 2 * PADDING) / character);
    for (const line of wrap(printable(content), columns)) {
      parts.push(text(PADDING, y += LINE, elide(line, columns), attributes));
    }
  };
  if (words.title) paragraph(words.title, 9.6, ` font-size="15" font-weight="600"`);
  if (words.subtitle) paragraph(words.subtitle, 6.6, ` fill="#555"`);

  let x = Infinity;
  y += 4;
  const legend = typeof words.legend === "function" ? words.legend(panels[0]) : words.legend;
  for (const entry of legend ?? []) {
    const name = elide(printable(entry.label), 44);
    const span = 28 + marginFor([name]);
    if (x + span > width) [x, y] = [PADDING, y + LINE];
    parts.push(swatch(entry, x, y), text(x + 31, y, name));
    x += span;
  }
  const headHeight = y = Math.max(y + 10, leastHeadHeight);
  for (const panel of panels) {
    parts.push(`<g transform="translate(${PADDING},${y})">${panel.markup}</g>`);
    y += panel.height;
  }
  const height = Math.ceil(y + PADDING);
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ` +
    `role="img" font-family="system-ui, sans-serif" font-size="12" color="${COLOURS.ink}" fill="${COLOURS.ink}" style="--plot-background:white">` +
    `<title>${escapeMarkup(words.title)}</title><desc>${escapeMarkup(words.alt)}</desc>` +
    `<rect width="100%" height="100%" rx="6" fill="white"/>${parts.join("")}</svg>\n`;
  return withBasis(
    { kind: "picture", svg, alt: words.alt },
    { panels, words, headHeight } satisfies Figure,
  );
}

/** Axes for two quantities, with labels that sit clear of the ticks. */
export function axes(x: string, y: string): Plot.PlotOptions {
  return {
    width: WIDTH,
    height: 340,
    marginLeft: 66,
    marginTop: 30,
    marginBottom: 42,
    x: { label: x, labelAnchor: "center", labelArrow: "none", tickFormat: tick, ticks: 7 },
    y: { label: y, labelArrow: "none", tickFormat: tick, grid: true, zero: true, nice: true },
  };
}
