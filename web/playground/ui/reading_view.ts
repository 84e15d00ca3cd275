// Shows how the library read a file or pasted cells.
import type { Draft } from "../draft.ts";
import type { Opening } from "../jobs.ts";
import { button } from "./controls.ts";
import { html, nothing, type View } from "./html.ts";
import { open, opening } from "./opening.ts";
import { state } from "./store.ts";

export function readingView({ source, edited }: Draft): View {
  if (!source?.summary && !source?.notes.length) return nothing;
  const { draft, request, offers = [] } = opening.others ?? {};
  const buttons = (draft === state.draft ? offers : []).map(({ reading, options }) =>
    button(reading, () => open({ ...request, options } as Opening))
  );
  return html`
    <div class="reading" id="reading" tabindex="-1">
      <h3>${edited ? "How it was read, before your changes" : "How it was read: please check"}</h3>
      <p>${source.summary}</p>
      ${source.notes.length
        ? html`<ul>${source.notes.map((note) => html`<li>${note}</li>`)}</ul>`
        : nothing}
      ${buttons.length > 0 ? html`<div class="row">${buttons}</div>` : nothing}
    </div>
  `;
}
