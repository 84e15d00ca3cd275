// Shows how the library read a file or pasted cells.
import type { Draft } from "../draft.ts";
import { button } from "./controls.ts";
import { html, nothing, type View } from "./html.ts";
import { reopen } from "./opening.ts";

export function notesView(notes: string[]): View {
  if (notes.length === 0) return nothing;
  return html`<ul class="notes">${notes.map((note) => html`<li>${note}</li>`)}</ul>`;
}

/** It starts folded for a sheet, which the user has already seen and confirmed. */
export function readingView({ source, edited }: Draft): View {
  if (!source?.summary && !source?.notes.length) return nothing;
  return html`
    <details class="reading" id="reading" ?open=${!source.file}>
      <summary>How it was read${edited ? ", before your changes" : ""}</summary>
      <p>${source.summary}</p>
      ${notesView(source.notes)}
      ${source.file ? button("Show the sheet and its roles", () => reopen()) : nothing}
    </details>
  `;
}
