// Plot's own legends are HTML or need a canvas, so this file builds legends from swatches. Each
// swatch has exactly the colour that the scale gives its label.
import { tick } from "../numbers.ts";
import { escapeMarkup } from "../safe_text.ts";
import { COLOURS, type LegendEntry } from "./frame.ts";
import { Plot, render, type Rendered } from "./plot.ts";

const MOST_SWATCHES = 30;

function wording(value: unknown, { tickFormat, percent }: Plot.ScaleOptions): string {
  if (typeof tickFormat === "function") return String(tickFormat(value, 0));
  if (value instanceof Date) return Plot.formatIsoDate(value);
  return typeof value === "number" ? tick(value) + (percent ? "%" : "") : String(value);
}

/** Five round values, evenly spaced along a continuous scale (geometrically on a log scale). */
function samplesOf({ type, domain }: Plot.Scale): (number | Date)[] {
  const [first, last] = [[...domain!][0], [...domain!].at(-1)];
  const [from, to] = [Number(first), Number(last)];
  const values = [0, 0.25, 0.5, 0.75, 1].map((part) =>
    /(?:^|-)log$/.test(type!) ? from * (to / from) ** part : from + (to - from) * part
  );
  if (first instanceof Date) {
    const day = 86_400_000;
    const step = Math.abs(to - from) >= 4 * day ? day : 1;
    return [...new Set(values.map((time) => Math.round(time / step) * step))].map((time) =>
      new Date(time)
    );
  }
  // Round to the fewest digits that keep the samples distinct.
  const roundings = [3, 5, 7].map((
    digits,
  ) => [...new Set(values.map((value) => Number(value.toPrecision(digits))))]);
  return roundings.find(({ length }) => length === values.length) ?? roundings.at(-1)!;
}

/** Each label of a scale, with the colour, symbol or opacity that the scale maps it to. */
function keysOf(
  scale: Plot.Scale | undefined,
  options: Plot.ScaleOptions = {},
): [string, unknown][] {
  if (!scale?.domain || scale.type === "identity") return [];
  const domain = [...scale.domain];
  const word = (value: unknown): string => wording(value, options);
  if (scale.type === "ordinal") {
    return domain.map((
      value,
    ) => [
      typeof value === "number" && !options.tickFormat ? String(value) : word(value),
      scale.apply(value),
    ]);
  }
  if (scale.type !== "threshold") {
    return samplesOf(scale).map((value) => [word(value), scale.apply(value)]);
  }
  // Plot reports quantile and quantize scales as threshold scales, so this covers them too.
  const cuts = domain.toSorted((a, b) => a - b);
  const below = cuts[0] instanceof Date ? new Date(+cuts[0] - 1) : -Number.MAX_VALUE;
  const colourOf = (value: unknown): unknown => scale.apply(value);
  return [
    [cuts.length ? `under ${word(cuts[0])}` : "every value", colourOf(below)],
    ...cuts.flatMap((cut, k): [string, unknown][] => {
      if (k === cuts.length - 1) return [[`${word(cut)} or more`, colourOf(cut)]];
      return cut < cuts[k + 1]
        ? [[`${word(cut)} to under ${word(cuts[k + 1])}`, colourOf(cut)]]
        : [];
    }),
  ];
}

function symbolMarkup(symbol: unknown, stroke: string): string {
  const dot = Plot.dot([0], {
    frameAnchor: "middle",
    symbol: symbol as Plot.SymbolType,
    r: 5,
    stroke,
  });
  return `<g transform="translate(-10,-10)">${
    render({ width: 20, height: 20, margin: 0, marks: [dot] }).markup
  }</g>`;
}

function shortened(entries: LegendEntry[]): LegendEntry[] {
  if (entries.length <= MOST_SWATCHES) return entries;
  const rest = {
    label: `and ${entries.length - MOST_SWATCHES} more`,
    colour: COLOURS.ink,
    glyph: "…",
  };
  return [...entries.slice(0, MOST_SWATCHES), rest];
}

/** Colours and symbols get a legend by default. Opacity gets one only on request. */
export function legendOf(plot: Rendered, given: Plot.PlotOptions): LegendEntry[] {
  const keys = (name: "color" | "symbol" | "opacity"): [string, unknown][] =>
    (given[name]?.legend ?? name !== "opacity") ? keysOf(plot.scale(name), given[name]) : [];
  const [colours, symbols] = [new Map(keys("color") as [string, string][]), keys("symbol")];
  const isOneChannel = symbols.length === colours.size &&
    symbols.every(([label]) => colours.has(label));
  return [
    ...shortened(isOneChannel ? [] : Array.from(colours, ([label, colour]) => ({ label, colour }))),
    ...shortened(symbols.map(([label, symbol]) => {
      const colour = isOneChannel ? colours.get(label)! : COLOURS.ink;
      return { label, colour, markup: symbolMarkup(symbol, colour) };
    })),
    ...keys("opacity").map(([label, opacity]) => ({
      label,
      colour: COLOURS.ink,
      markup: `<rect x="-7" y="-7" width="14" height="14" opacity="${
        escapeMarkup(String(opacity))
      }"/>`,
    })),
  ];
}
