// What the reader made of a file or of pasted cells.
import type { Draft } from "../draft.ts";
import { html, nothing, type View } from "./html.ts";
import { open, opening } from "./opening.ts";
import { state } from "./store.ts";

export function readingView({ source, edited }: Draft): View {
  if (!source?.summary && !source?.notes.length) return nothing;
  const turned = opening.turned?.draft === state.draft ? opening.turned.request : undefined;
  return html`
    <div class="reading" id="reading" tabindex="-1">
      <h3>${edited ? "How it was read, before your changes" : "How it was read: please check"}</h3>
      <p>${source.summary}</p>
      ${source.notes.length
        ? html`<ul>${source.notes.map((note) => html`<li>${note}</li>`)}</ul>`
        : nothing}
      ${turned
        ? html`<button @click=${() => open(turned)}>Read it the other way round</button>`
        : nothing}
    </div>
  `;
}
