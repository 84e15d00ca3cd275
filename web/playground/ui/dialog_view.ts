// The two dialogs: one for pasting cells, and one for confirming how a sheet is read.
import { button } from "./controls.ts";
import { html, nothing, type View } from "./html.ts";
import { closeDialogs, opening, openPasted } from "./opening.ts";
import { reviewView } from "./review_view.ts";

const SAMPLE = "Item\tSpouse\tChild\nShare\t75%\t25%\nHouse\t300000\t280000\nCar\t12000\t15000";

/** Handles Escape. The event also fires, late, when the page itself has closed the dialog. */
function onClose({ target }: Event): void {
  const { open, id } = target as HTMLDialogElement;
  if (!open && opening[id as keyof typeof opening]) closeDialogs();
}

function pasteView(): View {
  const read = (): Promise<void> => openPasted(document.querySelector("textarea")!.value);
  const refusal = opening.pasting?.refusal;
  return html`
    <h2 id="pasting-title">Paste cells</h2>
    <p><label for="cells">Copy the table from your spreadsheet, with the names of the people and
      the items, and paste it here. A list of items will also do, or a playground link.</label></p>
    <textarea id="cells" rows="8" wrap="off" spellcheck="false" placeholder=${SAMPLE}></textarea>
    ${refusal ? html`<p class="fault" role="alert">${refusal}</p>` : nothing}
    <div class="row">${button("Read the cells", read, "primary")}${button(
      "Cancel",
      closeDialogs,
    )}</div>
  `;
}

export function dialogsView(): View {
  return html`
    <dialog id="pasting" aria-labelledby="pasting-title" @close=${onClose}>${pasteView()}</dialog>
    <dialog id="review" aria-labelledby="review-title" @close=${onClose}>${reviewView()}</dialog>
  `;
}

/** A template cannot make a dialog modal, so call this after each render. */
export function showDialogs(): void {
  for (const name of ["pasting", "review"] as const) {
    const dialog = document.getElementById(name) as HTMLDialogElement | null;
    if (!opening[name]) dialog?.close();
    else if (dialog && !dialog.open) dialog.showModal();
  }
}
