// Redraws a slider's pictures on common axes, so that only the data moves between frames.
import type { Picture } from "../picture.ts";
import { type Figure, figureOf, frame } from "./frame.ts";
import { type Plot, render, type Rendered } from "./plot.ts";

const SCALES = ["x", "y", "fx", "fy", "r", "color"] as const;
const SIZES = ["marginLeft", "marginRight", "marginTop", "marginBottom"] as const;
const DISCRETE = ["band", "point", "ordinal"];

/** Undefined where the scales already agree, or cannot be merged. */
function commonDomain(scales: (Plot.Scale | undefined)[]): unknown[] | undefined {
  const present = scales.filter((scale) => scale?.domain) as Plot.Scale[];
  const domains = present.map(({ domain }) => [...domain!]);
  if (
    new Set(present.map(({ type }) => type)).size !== 1 || new Set(domains.map(String)).size < 2
  ) return undefined;
  const all = domains.flat();
  if (DISCRETE.includes(present[0].type!)) {
    const distinct = [...new Map(all.map((value) => [value?.valueOf(), value])).values()];
    const isSorted = domains.every((domain) =>
      domain.every((value, k) => k === 0 || domain[k - 1] < value)
    );
    return isSorted ? distinct.sort((a, b) => a < b ? -1 : 1) : distinct;
  }
  if (present[0].type === "threshold" || domains.some((domain) => domain.length !== 2)) {
    return undefined;
  }
  const ends = [all.reduce((a, b) => b < a ? b : a), all.reduce((a, b) => b > a ? b : a)];
  return domains.some(([from, to]) => from > to) ? ends.reverse() : ends;
}

function onCommonAxes(panels: Rendered[]): Rendered[] {
  const domains = SCALES.map((name) =>
    [name, commonDomain(panels.map((panel) => panel.scale(name)))] as const
  );
  return panels.map((panel) => {
    const options = {
      ...panel.options,
      width: panel.width,
      height: Math.max(...panels.map(({ height }) => height)),
    };
    for (const size of SIZES) {
      if (options[size] !== undefined) {
        options[size] = Math.max(...panels.map((other) => other.options[size] ?? 0));
      }
    }
    for (const [name, domain] of domains) {
      // Leave an explicit colour domain alone, because its entries are paired with its range.
      if (name === "color" && options.color?.domain) continue;
      // The domain is already in its final direction.
      if (domain && panel.scale(name)) {
        options[name] = {
          ...options[name],
          domain,
          ...(name !== "color" && { reverse: false }),
        } as never;
      }
    }
    return render(options);
  });
}

/** A key made of the axes' labels and scale types. Only charts with the same key share axes. */
function likeness({ panels }: Figure): string {
  return JSON.stringify(
    panels.map((panel) =>
      ["x", "y"].map((name) => [panel.options[name as "x"]?.label, panel.scale(name as "x")?.type])
    ),
  );
}

export function withSharedAxes(pictures: readonly Picture[]): Picture[] {
  const figures = pictures.map(figureOf);
  const redrawn = new Map<Figure, Picture>();
  for (const key of new Set(figures.map(likeness))) {
    const alike = figures.filter((figure) => likeness(figure) === key);
    const columns = alike[0].panels.map((_, k) =>
      onCommonAxes(alike.map(({ panels }) => panels[k]))
    );
    const draw = (headHeight: number): Picture[] =>
      alike.map(({ words }, f) => frame(columns.map((column) => column[f]), words, headHeight));
    const tallestHead = Math.max(...draw(0).map((picture) => figureOf(picture).headHeight));
    draw(tallestHead).forEach((picture, f) => redrawn.set(alike[f], picture));
  }
  return figures.map((figure) => redrawn.get(figure)!);
}
