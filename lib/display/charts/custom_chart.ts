import { InputError, isRecord, quote } from "../../model/errors.ts";
import type { Picture } from "../picture.ts";
import { frame, type LegendEntry, PALETTE, tick, WIDTH } from "./frame.ts";
import { Plot, render } from "./plot.ts";

/** Swatches for a colour scale. A continuous one is sampled, as Plot's own ramp needs a canvas. */
function legendOf(scale: Plot.Scale | undefined): LegendEntry[] {
  if (!scale?.domain || scale.type === "identity") return [];
  const domain = [...scale.domain];
  if (scale.type === "ordinal") {
    return domain.slice(0, 30).map((value) => ({
      label: String(value),
      colour: scale.apply(value),
    }));
  }
  const [least, most] = [Number(domain[0]), Number(domain.at(-1))];
  return [0, 1, 2, 3, 4].map((k) => least + (most - least) * k / 4)
    .map((value) => ({ label: tick(Number(value.toPrecision(3))), colour: scale.apply(value) }));
}

/** Any Plot specification, with its title, subtitle, caption and colour legend inside the SVG. */
export function customChart(specification: unknown): Picture {
  const given = typeof specification === "function" ? specification(Plot) : specification;
  if (!isRecord(given)) {
    throw new InputError(`Expected Plot options such as { marks: […] }, found ${quote(given)}.`);
  }
  const { title = "", subtitle, caption, ariaLabel, ariaDescription, ...options } =
    given as Plot.PlotOptions;
  // Plot would set these outside the SVG.
  for (const name of ["color", "symbol", "opacity"] as const) {
    options[name] = { ...options[name], legend: false };
  }
  const draw = (color: Plot.ScaleOptions): ReturnType<typeof render> =>
    render({ width: WIDTH, marginLeft: 60, marginTop: 30, marginBottom: 42, ...options, color });
  let plot = draw(options.color!);
  if (plot.scale("color")?.type === "ordinal" && !options.color!.range && !options.color!.scheme) {
    plot = draw({ ...options.color, range: PALETTE });
  }
  const notes = [subtitle, caption].filter(Boolean).join(" ");
  return frame(plot, {
    title: String(title),
    subtitle: notes,
    alt: ariaDescription ?? ariaLabel ?? ([title, notes].filter(Boolean).join(". ") || "A chart"),
    legend: (given as Plot.PlotOptions).color?.legend === false
      ? []
      : legendOf(plot.scale("color")),
  });
}
