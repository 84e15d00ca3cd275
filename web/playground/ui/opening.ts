// Opens a case from the URL, an example, a file or pasted cells. If that fails, the current case is
// left unchanged.
import type { ReadOptions } from "../../../mod.ts";
import type { Draft } from "../draft.ts";
import { fromFragment, type LinkError } from "../fragment.ts";
import type { Asked, Offer, Opening } from "../jobs.ts";
import { keep, noteVisit } from "./address.ts";
import { Lane } from "./lane.ts";
import { replace, set, show, state } from "./store.ts";

export const PASTED = "Pasted cells";

export const opening: {
  request?: Opening;
  /** `skip`, if present, opens the case without answering the question. */
  question?: Asked & { skip?: () => void };
  /** Other ways to read the file that gave this draft. */
  others?: { draft: Draft; request: Opening; offers: Offer[] };
  /** Set while the paste dialog is open. `refusal` says why the pasted cells could not be read. */
  pasting?: { refusal?: string };
} = {};

let onOpen: (draft: Draft) => void;
const reader = new Lane("open", receive);

export function complain(cause: string): void {
  const problem = state.isOpen ? `${cause} Below is the case that you had open, unchanged.` : cause;
  set({ problem, toast: undefined });
  document.getElementById("problem")?.scrollIntoView({ block: "nearest" });
}

function receive(): void {
  if (reader.isBusy) return;
  const { draft, question, offers = [], refusal } = reader.fresh;
  const request = opening.request!;
  const accept = draft && ((): void => {
    opening.pasting = opening.question = undefined;
    opening.others = { draft, request, offers };
    onOpen(draft);
  });
  opening.question = question && { ...question, skip: accept };
  if (accept && !question) accept();
  else if (refusal && !opening.pasting) {
    const name = "name" in request ? request.name : "The example";
    complain(`${name} could not be read. ${refusal}`);
  } else {
    if (opening.pasting) opening.pasting = { refusal };
    set({ toast: undefined });
  }
}

export function open(request: Opening): void {
  Object.assign(opening, { request, question: undefined });
  onOpen = (draft) => {
    // Someone who is dividing an estate stays in that view.
    if ("name" in request && state.draft.view === "divide") draft.view = "divide";
    replace(draft, `Opened: ${draft.title}.`);
    if ("name" in request) document.getElementById("reading")?.focus();
  };
  reader.ask(request, Symbol());
  set({ toast: "name" in request ? { text: `Reading: ${request.name}…` } : undefined });
}

export function openAgain(options: ReadOptions): void {
  open({ ...opening.request!, options } as Opening);
}

export function openFiles(files: FileList): void {
  if (files.length > 1) return complain("Open one file at a time.");
  if (files.length === 1) open({ name: files[0].name, content: files[0], options: {} });
}

function openFirstExample(): void {
  opening.request = { example: "example1" };
  onOpen = show;
  reader.ask(opening.request, Symbol());
}

export async function openAddress(): Promise<void> {
  const { hash } = location;
  noteVisit();
  reader.ask();
  opening.question = undefined;
  if (hash === "") return openFirstExample();
  const found = await fromFragment(hash).catch((error: LinkError) => error);
  if (hash !== location.hash) return;
  if (!(found instanceof Error)) return show(found);
  if (state.isOpen) keep(state.draft);
  complain(found.message);
}
