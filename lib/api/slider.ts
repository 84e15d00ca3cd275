import { type Block, BRIEF } from "../display/document.ts";
import { blocksOf, pictureOf } from "../display/kinds.ts";
import { compact } from "../display/numbers.ts";
import type { Picture } from "../display/picture.ts";
import { type Frame, type Frames, sliderHtml } from "../display/slider_html.ts";
import { toHtml } from "../display/to_html.ts";
import { toText } from "../display/to_text.ts";
import {
  expectAtMost,
  expectKeys,
  expectList,
  InputError,
  isRecord,
  quote,
} from "../model/errors.ts";
import { Fraction } from "../model/fraction.ts";
import { LIMITS } from "../model/limits.ts";
import { range } from "../model/lists.ts";
import { isResult } from "../results/basis.ts";
import { present } from "./present.ts";

/** Frames under one control. It shows in a notebook, and `save` writes it as an HTML page. */
export interface Slider {
  /** What this result is. */
  kind: "slider";
  /** What the control sets. */
  label: string;
  /** Each frame's value and content, in words. */
  frames: { value: string; text: string }[];
  /** The index of the frame that shows first. It is the only one shown if scripts are off. */
  start: number;
}

type Part = Picture | Block[];

function inWords(value: unknown): string {
  if (value instanceof Fraction) return compact(value);
  if (Array.isArray(value) && !isResult(value)) return value.map(inWords).join(", ");
  // Steps such as 0.1 + 0.2 should read as they were meant.
  if (typeof value === "number" && !Number.isInteger(value)) {
    return String(Number(value.toPrecision(15)));
  }
  if (!isRecord(value) || isResult(value)) return String(value);
  return Object.entries(value).map(([key, entry]) => `${key}: ${inWords(entry)}`).join(", ");
}

async function partsOf(shown: unknown): Promise<Part[]> {
  const given = await shown;
  if (isResult(given)) {
    if (given.kind === "slider") {
      throw new InputError("A slider cannot hold another. Give each its own cell.");
    }
    return [await pictureOf(given) ?? blocksOf(given, BRIEF)];
  }
  if (Array.isArray(given)) return (await Promise.all(given.map(partsOf))).flat();
  if (
    given instanceof Fraction || ["string", "number", "bigint", "boolean"].includes(typeof given)
  ) {
    return [inWords(given).split("\n").map((text) => ({ text }))];
  }
  throw new InputError(
    `A frame must be a result, a chart, a text or a list of those, found ${quote(given)}. ` +
      (given === undefined ? "Is a return missing?" : "For data of your own, use table."),
  );
}

/** Redraws the k-th picture of every frame on shared axes. */
async function alignPictures(frames: Part[][]): Promise<void> {
  const places = frames.map((parts) => range(parts.length).filter((k) => !Array.isArray(parts[k])));
  for (const k of range(Math.max(...places.map(({ length }) => length)))) {
    const { withSharedAxes } = await import("../display/charts/shared_axes.ts");
    const holders = range(frames.length).filter((f) => k < places[f].length);
    withSharedAxes(holders.map((f) => frames[f][places[f][k]] as Picture))
      .forEach((picture, h) => frames[holders[h]][places[holders[h]][k]] = picture);
  }
}

export async function sliderOf(
  label: string,
  values: string[],
  contents: Part[][],
  start: number,
): Promise<Slider> {
  await alignPictures(contents);
  const frames = contents.map((parts, k): Frame => ({
    value: values[k],
    parts: parts.map((part) => Array.isArray(part) ? toHtml(part) : part),
    text: toText(parts.flatMap((part) => Array.isArray(part) ? part : [{ text: part.alt }])),
  }));
  const basis: Frames = { label, frames, start };
  expectAtMost(sliderHtml(basis).length, LIMITS.sliderBytes, "bytes in the slider's frames");
  return present({
    kind: "slider" as const,
    label,
    frames: frames.map(({ value, text }) => ({ value, text })),
    start,
  }, basis);
}

/**
 * Draws a frame for each of up to 100 values, and puts them under one control. `show` may return any
 * result, chart or text, or a list of them. Charts share their axes. The frame of the value `start`,
 * by default the first, is the one that shows in a terminal and where scripts are removed.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { paper, slider, solve } from "@fair-division/wef";
 *
 * const estate = paper.example1();
 * const moved = await slider("spouse's weight", [1, 2, 3], (w) => solve({ ...estate, weights: [w, 1, 1] }));
 * assert(moved.frames[1].text.includes("total subsidy 0"));
 * ```
 */
export async function slider<T>(
  label: string,
  values: readonly T[],
  show: (value: T, position: number) => unknown,
  options: { start?: T } = {},
): Promise<Slider> {
  expectKeys(options, ["start"], "the options of slider");
  if (typeof label !== "string" || typeof show !== "function") {
    throw new InputError(
      `Expected a label, a list of values and a function, found ${
        [label, values, show].map(quote).join(", ")
      }.`,
    );
  }
  const words = expectList(values, "the slider's values").map(inWords);
  if (words.length === 0) throw new InputError("The slider has no values. Give at least one.");
  expectAtMost(words.length, LIMITS.frames, "frames");
  const start = options.start === undefined ? 0 : words.indexOf(inWords(options.start));
  if (start < 0) {
    throw new InputError(
      `"start" is ${inWords(options.start)}, which is not among the slider's values.`,
    );
  }
  const contents = [];
  for (const [k, value] of values.entries()) {
    try {
      contents.push(await partsOf(show(value, k)));
    } catch (cause) {
      if (!(cause instanceof InputError)) throw cause;
      cause.message = `In the frame where ${label} is ${words[k]}: ${cause.message}`;
      throw cause;
    }
  }
  return sliderOf(label, words, contents, start);
}
