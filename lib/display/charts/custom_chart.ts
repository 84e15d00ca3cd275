import { InputError, isRecord, quote } from "../../model/errors.ts";
import type { Picture } from "../picture.ts";
import { legendOf } from "./custom_legend.ts";
import { frame, PALETTE, WIDTH } from "./frame.ts";
import { Plot, render } from "./plot.ts";

/** Draws any Plot specification, with its title, subtitle, caption and legends inside the SVG. */
export function customChart(specification: unknown): Picture {
  const given = typeof specification === "function" ? specification(Plot) : specification;
  if (!isRecord(given)) {
    throw new InputError(`Expected Plot options such as { marks: […] }, found ${quote(given)}.`);
  }
  const { title = "", subtitle, caption, ariaLabel, ariaDescription, ...options } =
    given as Plot.PlotOptions;
  // Turn off Plot's own legends, which it would put outside the SVG.
  for (const name of ["color", "symbol", "opacity"] as const) {
    options[name] = { ...options[name], legend: false };
  }
  const draw = (color: Plot.ScaleOptions): ReturnType<typeof render> =>
    render({ width: WIDTH, marginLeft: 60, marginTop: 30, marginBottom: 42, ...options, color });
  let plot = draw(options.color!);
  const colours = plot.scale("color");
  // Use our palette only if it has enough colours to give each category its own.
  const fitsPalette = colours?.type === "ordinal" && [...colours.domain!].length <= PALETTE.length;
  if (fitsPalette && !options.color!.range && !options.color!.scheme) {
    plot = draw({ ...options.color, range: PALETTE });
  }
  const notes = [subtitle, caption].filter(Boolean).join(" ");
  return frame(plot, {
    title: String(title),
    subtitle: notes,
    alt: ariaDescription ?? ariaLabel ?? ([title, notes].filter(Boolean).join(". ") || "A chart"),
    legend: (drawn) => legendOf(drawn, given as Plot.PlotOptions),
  });
}
