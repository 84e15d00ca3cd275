// Getting a case onto the page: from the address, an example, a file or the clipboard. Whatever
// fails leaves the case on the page as it was.
import type { ReadOptions } from "../../../mod.ts";
import type { Draft } from "../draft.ts";
import { fromFragment, type LinkError } from "../fragment.ts";
import type { Asked, Opening } from "../jobs.ts";
import { keep, noteVisit } from "./address.ts";
import { fill } from "./edits.ts";
import { Lane } from "./lane.ts";
import { changed, replace, set, show, state } from "./store.ts";

export const PASTED = "Pasted cells";

export const opening: {
  request?: Opening;
  /** `skip` opens the case with the doubt left in it, where that is possible. */
  question?: Asked & { skip?: () => void };
  /** The other way to read the table that gave this draft. */
  turned?: { draft: Draft; request: Opening };
  /** The dialog for pasted cells is open, perhaps with the reason why they were refused. */
  pasting?: { refusal?: string };
} = {};

let onOpen: (draft: Draft) => void;
const reader = new Lane("open", receive);

function complain(problem: string): void {
  set({ problem, toast: undefined });
  document.getElementById("problem")?.scrollIntoView({ block: "nearest" });
}

function receive(): void {
  if (reader.isBusy) return;
  const { draft, question, turned, refusal } = reader.fresh;
  const request = opening.request!;
  const accept = draft && ((): void => {
    opening.pasting = opening.question = undefined;
    opening.turned = turned && { draft, request: { ...request, options: turned } };
    onOpen(draft);
  });
  opening.question = question && { ...question, skip: accept };
  if (accept && !question) accept();
  else if (refusal && !opening.pasting) {
    const name = "name" in request ? request.name : "The example";
    complain(`${name} could not be read. ${refusal} The case below is unchanged.`);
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
  if (files.length > 1) return complain("Open one file at a time. The case below is unchanged.");
  if (files.length === 1) open({ name: files[0].name, content: files[0], options: {} });
}

function openFirstExample(problem?: string): void {
  opening.request = { example: "example1" };
  onOpen = (draft) => {
    show(draft);
    set({ problem });
  };
  reader.ask(opening.request, Symbol());
}

export async function openAddress(): Promise<void> {
  const { hash } = location;
  noteVisit();
  reader.ask();
  if (hash === "") return openFirstExample();
  const found = await fromFragment(hash).catch((error: LinkError) => error);
  if (hash !== location.hash) return;
  if (!(found instanceof Error)) return show(found);
  if (!state.isOpen) return openFirstExample(`${found.message} Below is only an example.`);
  keep(state.draft);
  complain(`${found.message} Below is the case that you had open.`);
}

/** Several cells at once: figures go where the cursor is, and a table with names is a new case. */
export function paste(event: ClipboardEvent): void {
  const target = event.target as HTMLElement;
  const content = event.clipboardData?.getData("text/plain") ?? "";
  const rows = content.replace(/\r?\n$/, "").split(/\r?\n/).map((row) => row.split("\t"));
  if (target.closest?.("dialog") || rows.flat().length < 2) return;
  event.preventDefault();
  if (/\p{L}/u.test(content) || !target.matches?.("input[type=text]")) {
    return open({ name: PASTED, content, options: {} });
  }
  const [, agent, item = -1] = /^(?:weight|value)-(\d+)(?:-(\d+))?$/.exec(target.id) ?? [];
  let isFilled = false;
  const draft = changed((draft) => {
    isFilled = agent !== undefined && fill(draft, rows, Number(agent), Number(item));
    draft.edited = true;
  });
  if (isFilled) return replace(draft, `Pasted ${rows.flat().length} cells.`);
  complain(
    "Those figures do not fit from that cell. Add people or items first, or copy the names as well.",
  );
}
