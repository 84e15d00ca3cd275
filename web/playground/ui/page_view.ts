// The whole page: the introduction, the buttons that open a case, and the two views.
import { type Draft, linksFile } from "../draft.ts";
import { type ExampleName, EXAMPLES } from "../examples.ts";
import { toFragment } from "../fragment.ts";
import { goBack } from "./address.ts";
import { button, hint } from "./controls.ts";
import { courseLink } from "./course_link.ts";
import { dialogsView } from "./dialog_view.ts";
import { divisionView } from "./division_view.ts";
import { blankDraft } from "../edits.ts";
import { exploreView } from "./explore_view.ts";
import { formView } from "./form_view.ts";
import { focusOn, html, nothing, type View } from "./html.ts";
import { open, openFiles, opening } from "./opening.ts";
import { shownAnswer, status } from "./result_view.ts";
import { copyLink, REACH } from "./sharing.ts";
import { choose, refresh, replace, set, state } from "./store.ts";

function copyCase(): Promise<void> {
  const seen = `${REACH} Whoever gets it sees the whole case: every name and figure.${
    linksFile(state.draft) ? " Until the doubts are settled, it also holds the whole file." : ""
  }`;
  return copyLink(toFragment(state.draft), seen);
}

function undo(): void {
  set({ toast: undefined });
  goBack();
}

/** Uses buttons, because in a <select> every press of an arrow key would open a case. */
function examplesView(): View {
  const choices = Object.entries(EXAMPLES).map(([name, { title, about }]) => {
    const pick = (): void => {
      document.getElementById("examples")!.hidePopover();
      open({ example: name as ExampleName });
    };
    return html`<button @click=${pick}><b>${title}</b> <span class="hint">${about}</span></button>`;
  });
  return html`
    <button popovertarget="examples">Examples</button>
    <div id="examples" popover role="group" aria-label="Examples">${choices}</div>
  `;
}

function startView(): View {
  const chosen = ({ target }: Event): void => {
    openFiles((target as HTMLInputElement).files!);
    (target as HTMLInputElement).value = "";
  };
  const paste = (): void => {
    opening.pasting = {};
    refresh();
  };
  const blank = (): void => replace(blankDraft(), "Started a blank table.");
  return html`
    <div class="row start">
      ${button("Open a spreadsheet", () => document.getElementById("file")!.click(), "primary")}
      <input type="file" id="file" hidden @change=${chosen}>
      ${button("Paste cells", paste)}${button("Blank table", blank)}
      ${examplesView()}
      <button ?disabled=${!state.isOpen} @click=${copyCase}>Copy link</button>
    </div>
  `;
}

function tab(view: Draft["view"], title: string, about: string): View {
  const pick = (): void => choose((draft) => draft.view = view);
  return html`
    <button aria-pressed=${state.draft.view === view} @click=${pick}>
      <b>${title}</b> <span class="hint">${about}</span>
    </button>
  `;
}

function toastView(): View {
  const { toast } = state;
  if (!toast) return nothing;
  return html`
    <div class="toast">
      <span>${toast.text} ${toast.link
        ? html`<input type="text" readonly aria-label="The link" .value=${toast.link}>`
        : nothing}</span>
      ${toast.canUndo ? button("Undo", undo) : nothing}
      <button aria-label="Dismiss" @click=${() => set({ toast: undefined })}>×</button>
    </div>
  `;
}

/** On a phone the result is far below the table, so this bar keeps a summary in view. */
function footView(): View {
  const { headline, tone, isStale } = status();
  return html`
    <aside class="foot" aria-label="Status">
      <div role="status">${toastView()}</div>
      <div class="summary">
        <p role="status" class=${isStale ? "stale" : ""}>
          <b class="headline ${tone}">${headline}</b>
          <span class="hint">${shownAnswer()?.brief}</span>
        </p>
        ${button("See why", () => focusOn("result"), "link")}
      </div>
    </aside>
  `;
}

function caseView({ view }: Draft): View {
  return html`
    <div class="tabs" role="group" aria-label="View">
      ${tab("explore", "Explore the model", "Money from outside")}
      ${tab("divide", "Divide a real case", "People pay each other")}
    </div>
    <div class="columns ${view}">${view === "explore" ? exploreView() : divisionView()}</div>
  `;
}

export function pageView(): View {
  const { draft, form, isOpen, problem } = state;
  const warning = problem ? html`<p class="notice bad">${problem}</p>` : nothing;
  if (form) {
    return html`
      <main><div id="problem" role="alert">${warning}</div>${formView(form)}</main>
      <aside class="foot" aria-label="Status">
        <div role="status">${toastView()}</div>
      </aside>
    `;
  }
  return html`
    <header>
      <div>
        ${courseLink()}
        <h1>Fair division playground</h1>
        <p>
          Divide things that cannot be split among people with unequal shares, so that nobody envies
          anyone else, share for share. Where the items alone cannot do it, money makes up the
          difference.
        </p>
      </div>
      <div>
        ${startView()}
        <p class="hint">
          Nothing leaves this computer. A link to this page holds the whole case, so whoever gets it
          sees everything.
        </p>
      </div>
    </header>
    <main>
      <div id="problem" role="alert">${warning}</div>
      ${isOpen ? caseView(draft) : hint(problem ? "No case is open." : "Opening…")}
    </main>
    <footer class="hint">
      The model is that of the paper <cite>Weighted Envy-free Allocation with Subsidy</cite>. A CSV
      file or an .xlsx workbook can be dropped anywhere on this page.
    </footer>
    ${isOpen ? footView() : nothing}${dialogsView()}
  `;
}
