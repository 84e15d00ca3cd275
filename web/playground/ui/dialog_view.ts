// The two dialogs: one for pasting cells, and one that asks how an ambiguous sheet should be read.
import { html, nothing, type View } from "./html.ts";
import { open, openAgain, opening, PASTED } from "./opening.ts";
import { refresh } from "./store.ts";

const SAMPLE = "Item\tSpouse\tChild\nShare\t75%\t25%\nHouse\t300000\t280000\nCar\t12000\t15000";

function closing(dialog: "question" | "pasting"): () => void {
  return () => {
    opening[dialog] = undefined;
    refresh();
  };
}

/** Handles Escape. The event fires late, so the next question may have reopened the dialog. */
function onClose({ target }: Event): void {
  const { open, id } = target as HTMLDialogElement;
  if (!open) closing(id as "question" | "pasting")();
}

function pasteView(): View {
  const read = (): void =>
    open({ name: PASTED, content: document.querySelector("textarea")!.value, options: {} });
  const refusal = opening.pasting?.refusal;
  return html`
    <dialog id="pasting" aria-labelledby="pasting-title" @close=${onClose}>
      <h2 id="pasting-title">Paste cells</h2>
      <p><label for="cells">Copy the table from your spreadsheet, with the names of the people and
        the items, and paste it here.</label></p>
      <textarea id="cells" rows="8" wrap="off" spellcheck="false" placeholder=${SAMPLE}></textarea>
      ${refusal ? html`<p class="fault" role="alert">${refusal}</p>` : nothing}
      <div class="row">
        <button class="primary" @click=${read}>Read the cells</button>
        <button @click=${closing("pasting")}>Cancel</button>
      </div>
    </dialog>
  `;
}

function questionView(): View {
  const { question, request } = opening;
  const name = request && "name" in request ? request.name : "";
  const [skip, cancel] = [question?.skip, closing("question")];
  return html`
    <dialog id="question" aria-labelledby="question-title" aria-describedby="doubt" @close=${onClose}>
      <h2 id="question-title">${name}: which is meant?</h2>
      <p id="doubt">${question?.cause}</p>
      <div class="choices">
        ${question?.choices.map(({ reading, options }) =>
          html`<button @click=${() => openAgain(options)}>${reading}</button>`
        )}
      </div>
      <div class="row">
        ${skip
          ? html`<button @click=${skip}>Open it, and let me enter this term</button>`
          : nothing}
        <button class="link" @click=${cancel}>Cancel, and keep my case</button>
      </div>
    </dialog>
  `;
}

export function dialogsView(): View {
  return html`${pasteView()}${questionView()}`;
}

/** A template cannot make a dialog modal, so call this after each render. */
export function showDialogs(): void {
  for (const name of ["pasting", "question"] as const) {
    const dialog = document.getElementById(name) as HTMLDialogElement;
    if (!opening[name]) dialog.close();
    else if (!dialog.open) dialog.showModal();
  }
}
