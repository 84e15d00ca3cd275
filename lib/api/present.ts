// Makes a result show itself, in `console.log` and in a notebook.
import { BRIEF } from "../display/document.ts";
import { blocksOf, markupOf, pictureOf } from "../display/kinds.ts";
import { pictureHtml } from "../display/picture.ts";
import { printable } from "../display/safe_text.ts";
import { toHtml } from "../display/to_html.ts";
import { toText } from "../display/to_text.ts";
import { isResult, withBasis } from "../results/basis.ts";

function asText(this: { kind: string }): string {
  return markupOf(this)?.text ?? toText(blocksOf(this, BRIEF));
}

async function asJupyterOutput(this: { kind: string }): Promise<Record<string, string>> {
  const markup = markupOf(this);
  if (markup) return { "text/html": markup.html, "text/plain": markup.text };
  const picture = await pictureOf(this);
  if (picture) return { "text/html": pictureHtml(picture), "text/plain": printable(picture.alt) };
  const blocks = blocksOf(this, BRIEF);
  return { "text/html": toHtml(blocks), "text/plain": toText(blocks) };
}

/** None of these is enumerable, so a result still compares and serialises as plain data. */
const DISPLAY_METHODS = {
  toString: { value: asText },
  [Symbol.for("nodejs.util.inspect.custom")]: { value: asText },
  [Symbol.for("Jupyter.display")]: { value: asJupyterOutput },
};

/** Adds the display methods. A result with no basis yet gets `basis`, for its display to use. */
export function present<const T extends { kind: string }>(result: T, basis?: unknown): T {
  return Object.defineProperties(
    isResult(result) ? result : withBasis(result, basis),
    DISPLAY_METHODS,
  );
}
