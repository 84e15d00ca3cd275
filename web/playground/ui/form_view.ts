// The page that one person sees: the items, and a field for what each is worth to them.
import type { PageForm } from "../form.ts";
import { toFragment } from "../fragment.ts";
import { hint } from "./controls.ts";
import { faultsAt, field } from "./field_view.ts";
import { focusOn, html, nothing, type View } from "./html.ts";
import { copyLink, download } from "./sharing.ts";
import { editForm, lanes, state } from "./store.ts";

const SEEN = "It holds your values, so send it to the organiser alone.";

function itemView({ items, cells }: PageForm, g: number): View {
  const { item, about } = items[g];
  const id = `cell-${g}`;
  const faults = lanes.fill.latest("checked")?.faults ?? [];
  const write = (text: string): void => editForm({ cells: state.form!.cells.with(g, text) });
  return html`
    <div class="term">
      <label for=${id}><b><bdi>${item}</bdi></b> <span class="hint">${about}</span></label>
      ${field({ id, text: cells[g], write }, faults)}
    </div>
    ${faultsAt([id], faults)}
  `;
}

function sendView(form: PageForm): View {
  const { workbook, refusal } = lanes.fill.fresh;
  const { faults = [], remarks = [] } = lanes.fill.latest("checked") ?? {};
  const open = [...form.cells.keys()]
    .filter((g) => !form.cells[g].trim() || faults.some(({ field }) => field === `cell-${g}`));
  const action = (text: string, send: () => void, style = ""): View => {
    const click = (): void => workbook ? send() : focusOn(`cell-${open[0]}`);
    return html`<button class=${style} aria-disabled=${!workbook} @click=${click}>${text}</button>`;
  };
  const status = open.length > 0
    ? `Still to fill in or correct: ${open.length} of ${form.cells.length}.`
    : "The form is complete. Nothing is sent until you send the link or the file yourself.";
  return html`
    ${remarks.length > 0 ? html`<p class="notice">${remarks.join(" ")}</p>` : nothing}
    <p role="status">${refusal ?? status}</p>
    <div class="row">
      ${action("Copy the link to send back", () => copyLink(toFragment(form), SEEN), "primary")}
      ${action(
        "Save a file to send back",
        () => download(`values of ${form.agent}.xlsx`, workbook!),
      )}
    </div>
  `;
}

export function formView(form: PageForm): View {
  return html`
    <section class="card form" aria-labelledby="form">
      <h1 id="form">Private values: <bdi>${form.agent}</bdi></h1>
      ${form.title ? html`<h2>${form.title}</h2>` : nothing}
      ${form.paragraphs.map((text) => html`<p>${text}</p>`)}
      ${form.items.map((_, g) => itemView(form, g))}
      ${sendView(form)}
      ${hint("What you type stays in this page's address, and so in this browser's history.")}
      ${hint(
        "If you are the organiser, copy this page's address and paste it into the page with your case.",
      )}
    </section>
  `;
}
