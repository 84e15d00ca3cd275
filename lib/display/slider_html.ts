// The page cannot call the kernel, so a slider includes all its frames. Only the starting frame is
// in the markup. The rest are in the script, which an untrusted notebook removes.
import { type Picture, pictureHtml } from "./picture.ts";
import { safeText } from "./safe_text.ts";
import { inline } from "./to_html.ts";

export interface Frame {
  /** The value, in words. */
  value: string;
  /** HTML, or a picture. */
  parts: (string | Picture)[];
  /** The frame as plain text, for a terminal. */
  text: string;
}

export interface Frames {
  label: string;
  frames: Frame[];
  start: number;
}

/** Runs in the page, once for each copy of the slider there. It sets text only through `textContent`. */
const CONTROL = `(id, label, values, start, pieces, frames) => {
const make = (tag, style, parent, more) => { const e = Object.assign(document.createElement(tag), more); e.style.cssText = style; parent.append(e); return e; };
const text = (list) => list.map((k) => pieces[k]).join("");
for (const root of new Set([document.currentScript?.parentElement, ...document.querySelectorAll(".wef-slider")])) {
if (root?.dataset.slider !== id || root.wefReady) continue;
root.wefReady = true;
for (const child of [...root.children]) if (child.tagName !== "SCRIPT") child.remove();
const bar = make("div", "display:flex;flex-wrap:wrap;align-items:center;gap:0.3em 0.6em;margin:0.4em 0", root);
bar.dataset.lmSuppressShortcuts = "true";
const button = (sign, name, onclick) => { const e = make("button", "font:inherit;min-width:2.2em;cursor:pointer", bar, { type: "button", textContent: sign, title: name, onclick }); e.setAttribute("aria-label", name); };
button("\\u2039", "Previous", () => show(input.valueAsNumber - 1));
const input = make("input", "display:inline-block;width:14em;max-width:45%;margin:0", bar, { type: "range", min: 0, max: frames.length - 1, step: 1, oninput: () => show(input.valueAsNumber) });
input.setAttribute("aria-label", label);
button("\\u203a", "Next", () => show(input.valueAsNumber + 1));
const stack = (parent) => { const grid = make("div", "display:grid;grid-template-columns:minmax(0,1fr)", parent); return frames.map(() => make("div", "grid-area:1/1", grid)); };
const [captions, panes] = [stack(bar), stack(root)];
frames.forEach((parts, k) => {
make("strong", "", captions[k], { textContent: label + ": " + values[k] });
for (const [list, alt, width, height] of parts) {
if (alt === undefined) make("div", "", panes[k], { innerHTML: text(list) });
else make("img", "display:block;max-width:100%;height:auto;margin:0", panes[k], { alt, width, height, src: "data:image/svg+xml," + encodeURIComponent(text(list)) });
}
});
const show = (k) => {
input.value = k;
k = input.valueAsNumber;
input.setAttribute("aria-valuetext", values[k]);
for (const layers of [captions, panes]) layers.forEach((layer, at) => layer.style.visibility = at === k ? "visible" : "hidden");
};
bar.addEventListener("keydown", (event) => /^(Arrow|Home|End|Page| |Enter)/.test(event.key) && !event.shiftKey && !event.ctrlKey && event.stopPropagation());
show(start);
}
}`;

/** FNV-1a. An id that comes from the content keeps a stored notebook the same from run to run. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let k = 0; k < text.length; k++) hash = Math.imul(hash ^ text.charCodeAt(k), 0x01000193);
  return `${(hash >>> 0).toString(36)}-${text.length.toString(36)}`;
}

/** The script's arguments. Frames differ little, so each tag is stored once and then referred to. */
function scriptArguments({ label, frames, start }: Frames): string {
  const pieces = new Map<string, number>();
  const packed = (markup: string): number[] =>
    markup.split(/(?=<)/).map((piece) =>
      pieces.get(piece) ?? pieces.set(piece, pieces.size).size - 1
    );
  const lists = frames.map(({ parts }) =>
    parts.map((part) => {
      if (typeof part === "string") return [packed(part)];
      const [, width, height] = /width="([\d.]+)" height="([\d.]+)"/.exec(part.svg) ?? [];
      return [packed(part.svg), safeText(part.alt), Number(width), Number(height)];
    })
  );
  const data = [safeText(label), frames.map(({ value }) => safeText(value)), start, [
    ...pieces.keys(),
  ], lists];
  // Escape every "<", so that the data cannot close the script element.
  return JSON.stringify(data).slice(1, -1).replaceAll("<", "\\x3c");
}

export function sliderHtml(slider: Frames): string {
  const { label, frames, start } = slider;
  const data = scriptArguments(slider);
  const id = hashOf(data);
  const still = frames[start].parts.map((part) =>
    typeof part === "string" ? part : pictureHtml(part)
  );
  return `<div class="wef-slider tex2jax_ignore mathjax_ignore" data-slider="${id}">` +
    `<p><strong>${inline(`${label}: ${frames[start].value}`)}</strong></p>${still.join("")}` +
    `<p><em>This is frame ${
      start + 1
    } of ${frames.length}. To get the slider, run this cell or trust the notebook, ` +
    `in Jupyter or VS Code. A saved page needs scripts turned on.</em></p>` +
    `<script>(${CONTROL.replaceAll("\n", " ")})("${id}",${data})</script></div>`;
}

export function sliderText({ label, frames, start }: Frames): string {
  const heading = `${label}: ${frames[start].value} (frame ${start + 1} of ${frames.length})`;
  return `${safeText(heading)}\n\n${frames[start].text}`;
}
