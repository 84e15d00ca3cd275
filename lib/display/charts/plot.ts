// Everything in this folder is imported on demand, so that solving never loads Plot or a DOM.
import * as Plot from "npm:@observablehq/plot@0.6.19";
import { DOMParser } from "npm:linkedom@0.18.15";

export { Plot };

export interface Rendered {
  /** The options used to draw the plot, kept so that it can be redrawn on other axes. */
  options: Plot.PlotOptions;
  markup: string;
  width: number;
  height: number;
  scale(name: Plot.ScaleName): Plot.Scale | undefined;
}

export const FONT_SIZE = 12;

/** Creates an SVG document, so that text and attributes are escaped as XML requires. */
function newDocument(): unknown {
  return new DOMParser().parseFromString("<svg/>", "image/svg+xml");
}

export function render(options: Plot.PlotOptions): Rendered {
  const isText = typeof options.style === "string";
  const svg = Plot.plot({
    ...options,
    // Plot assigns a string to `style`, which this DOM does not allow.
    style: isText ? undefined : options.style,
    figure: false,
    document: newDocument() as Plot.PlotOptions["document"],
  });
  if (isText) svg.setAttribute("style", options.style as string);
  const size = (name: string): number => Number(svg.getAttribute(name));
  svg.setAttribute("font-size", String(FONT_SIZE));
  svg.setAttribute("overflow", "visible");
  svg.querySelector("style")?.remove();
  return {
    options,
    // Hundredths of a pixel are plenty, and keep notebooks small.
    markup: String(svg.outerHTML).replace(
      / (?:d|x|y|[cxy][xy12]|width|height|transform)="[^"]*"/g,
      (attribute) => attribute.replace(/(\.\d\d)\d+(?![\de])/g, "$1"),
    ),
    width: size("width"),
    height: size("height"),
    scale: (name) => svg.scale(name),
  };
}
