import stringWidth from "npm:string-width@8.3.0";

/** The width in terminal columns: 2 for most East Asian characters, 0 for a combining mark. */
export const widthOf: (text: string) => number = stringWidth;

const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

const SCRIPT = ["Arabic", "Hebrew", "Syriac", "Thaana", "Nko", "Adlam"]
  .map((script) => `\\p{sc=${script}}`).join("");
const WORD = String.raw`[${SCRIPT}][${SCRIPT}\p{scx=Arabic}\p{M}\u200c\u200d\u200f]*`;
/** Digits can belong to a name, but the first digits of an amount such as 1,200 cannot. */
const DIGITS = String.raw`\d+(?![.,/']?\d|%)`;
/** What can stand inside one name. A comma, a colon or an arrow stands between two. */
const JOINT = String.raw`(?:[-‐‑–'’"._/&+]{1,2}|['’]? +(?:[-–&] )?|(?<=(?<!\p{L})\p{L})\. )?`;
/** A name may end in an apostrophe that marks a Hebrew letter, or in words in brackets. */
const ENDING = String.raw`(?:(?<=[גזצץ])['’])?(?: ?\((?:[ '"-]?[${SCRIPT}\p{M}]){1,60}\))?`;
const RIGHT_TO_LEFT = new RegExp(`${WORD}(?:${JOINT}(?:${WORD}|${DIGITS}))*${ENDING}`, "gu");

/** Escapes the characters that could control a terminal, reorder a line or break an XML file. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (c) => c === "\n" ? "\\n" : `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Wraps right-to-left names in Unicode isolates, so that "A → B" keeps its direction. */
export function isolated(text: string): string {
  return text.replace(RIGHT_TO_LEFT, "\u2068$&\u2069");
}

export function safeText(text: string): string {
  return isolated(printable(text));
}

/** For element content and attribute values, in HTML and SVG alike. */
export function escapeMarkup(text: string): string {
  return safeText(text).replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
}

const graphemes = new Intl.Segmenter();

/** Cuts the middle out of a long text, since names often differ only at their ends. */
export function elide(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const parts = Array.from(graphemes.segment(text), ({ segment }) => segment);
  let [head, tail] = ["", ""];
  while (widthOf(parts.at(-1) + tail) <= width / 3) tail = parts.pop() + tail;
  while (widthOf(head + parts[0] + tail) < width) head += parts.shift();
  return `${head}…${tail}`;
}

/** Breaks at spaces. A word longer than the line stays whole. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let used = Infinity;
  for (const word of text.split(" ")) {
    used += 1 + widthOf(word);
    if (used <= width) lines[lines.length - 1] += ` ${word}`;
    else [lines[lines.length], used] = [word, widthOf(word)];
  }
  return lines;
}
