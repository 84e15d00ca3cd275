// The organiser's side of private values: a form to send to each person, and the forms that come back.
import type { Agent } from "../draft.ts";
import { hasFixedItems } from "../edits.ts";
import { fragmentsIn, toFragment } from "../fragment.ts";
import { button, hint } from "./controls.ts";
import { errand, merge } from "./errands.ts";
import { html, nothing, type View } from "./html.ts";
import { copyLink, download, REACH } from "./sharing.ts";
import { lanes, state } from "./store.ts";

const NOT_HIDDEN =
  "You, the organiser, see everyone's values. The result also reveals something: from who gets " +
  "what and the payments, people can work out bounds on each other's values, and sometimes exact amounts.";

function statusOf({ form }: Agent): string {
  const stamp = lanes.answer.latest("checked")?.stamp;
  return !form ? "form missing" : !stamp || form === stamp ? "form merged" : "form outdated";
}

function personView(person: Agent, agent: number): View {
  const { name } = person;
  const about = `It is for ${name} alone, and holds nobody's values. ${REACH}`;
  const link = (): void =>
    errand("write", { agent }, ({ form }) => copyLink(toFragment(form), about));
  const file = (): void =>
    errand("write", { agent }, ({ workbook }) => download(`form for ${name}.xlsx`, workbook));
  return html`
    <div class="row recipient">
      <span><b><bdi>${name}</bdi></b> <span class="hint">${statusOf(person)}</span></span>
      <button aria-label="Copy link for ${name}" @click=${link}>Copy link</button>
      <button aria-label="Workbook for ${name}" @click=${file}>Workbook</button>
    </div>
  `;
}

function returnsView(): View {
  const pasted = (event: Event): void => {
    const box = event.target as HTMLTextAreaElement;
    const fragments = fragmentsIn(box.value);
    if (!fragments) return;
    box.value = "";
    merge(fragments);
  };
  const chosen = (event: Event): void => {
    const chooser = event.target as HTMLInputElement;
    if (chooser.files!.length > 0) merge([...chooser.files!]);
    chooser.value = "";
  };
  return html`
    <label for="returned">Paste the links that come back, or drop the files on this page.</label>
    <textarea id="returned" rows="1" spellcheck="false" @input=${pasted}></textarea>
    <div class="row">
      ${button("Choose returned files", () => document.getElementById("forms")!.click())}
      <input type="file" id="forms" multiple hidden @change=${chosen}>
    </div>
  `;
}

function receiptsView(): View {
  if (!state.handedIn) return nothing;
  const { returned, receipts } = state.handedIn;
  const missing = state.draft.agents.filter(({ form }) => !form).map(({ name }) => name);
  return html`
    <div class="findings" id="receipts" tabindex="-1">
      ${receipts.map(({ text, isMerged, rival }) =>
        html`<p class=${isMerged ? "reading" : "notice"}>${text}
          ${
          rival === undefined
            ? nothing
            : button("Use this one", () => merge([returned[rival]], true))
        }</p>`
      )}
      <p>${missing.length > 0
        ? `Still missing: ${missing.join(", ")}.`
        : "Everyone's form is in."}</p>
    </div>
  `;
}

export function privateView(): View {
  const { draft, handedIn } = state;
  if (hasFixedItems(draft)) return nothing;
  return html`
    <details class="card" id="private" ?open=${!!handedIn || draft.agents.some(({ form }) => form)}>
      <summary>Collect the values in private</summary>
      <div class="findings">
        <p>Enter the people, the items and the terms. Then send each person a form, which shows
          nobody else's values.${REACH
            ? " This page is not on a web host, so workbooks are easier than links."
            : ""}</p>
        ${draft.agents.map(personView)}
        ${hint(
          "To come back to this case later, bookmark this page now, or save the case as a workbook.",
        )}
        ${returnsView()}${receiptsView()}
        <p class="hint"><b>What is not hidden.</b> ${NOT_HIDDEN}</p>
      </div>
    </details>
  `;
}
