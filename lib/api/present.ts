// Attaches displays to plain results, and remembers what each result was made from.
import { type Block, BRIEF, type Room } from "../display/document.ts";
import { type Picture, pictureHtml } from "../display/picture.ts";
import { printable } from "../display/safe_text.ts";
import { toHtml } from "../display/to_html.ts";
import { toText } from "../display/to_text.ts";
import type { Views } from "../envy/views.ts";
import { InputError, quote } from "../model/errors.ts";
import type { Fraction } from "../model/fraction.ts";

export interface Presentation {
  blocks(room: Room): Block[];
  /** Shown in a notebook in place of the blocks. */
  picture?(): Picture | Promise<Picture>;
  /** The allocation behind the result, and the money that goes with it. */
  subject?: Subject;
}

export interface Subject {
  views: Views;
  payments?: readonly Fraction[];
}

const presentations = new WeakMap<object, Presentation>();

export function presentationOf(result: unknown): Presentation | undefined {
  return presentations.get(result as object);
}

export function subjectOf(result: unknown): Subject {
  const subject = presentationOf(result)?.subject;
  if (subject) return subject;
  throw new InputError(
    `Expected an allocation's result, as solve, check or spend returns it. Found ${quote(result)}.`,
  );
}

function asText(this: object): string {
  return toText(presentations.get(this)!.blocks(BRIEF));
}

async function asJupyterOutput(this: object): Promise<Record<string, string>> {
  const { blocks, picture } = presentations.get(this)!;
  if (!picture) return { "text/html": toHtml(blocks(BRIEF)), "text/plain": asText.call(this) };
  const drawn = await picture();
  return { "text/html": pictureHtml(drawn), "text/plain": printable(drawn.alt) };
}

/** None of these is enumerable, so a result still compares and serialises as plain data. */
const DISPLAY_METHODS = {
  toString: { value: asText },
  [Symbol.for("nodejs.util.inspect.custom")]: { value: asText },
  [Symbol.for("Jupyter.display")]: { value: asJupyterOutput },
};

export function present<T extends object>(result: T, presentation: Presentation): T {
  presentations.set(result, presentation);
  return Object.defineProperties(result, DISPLAY_METHODS);
}

export function presentPicture(picture: Picture): Picture {
  return present(picture, { blocks: () => [{ text: picture.alt }], picture: () => picture });
}
