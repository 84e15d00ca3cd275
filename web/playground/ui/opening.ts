// Opens a case from the URL, an example, a file or pasted cells. A sheet is shown for the user to
// confirm first. If opening fails, the current case is left unchanged.
import type { ReadOptions } from "../../../mod.ts";
import { fromBase64 } from "../base64.ts";
import type { Draft } from "../draft.ts";
import { isBegun } from "../form.ts";
import { fragmentsIn, fromFragment, type LinkError } from "../fragment.ts";
import type { FileOpening, Opening, Parts } from "../jobs.ts";
import { keep, keepBoth, noteVisit } from "./address.ts";
import { merge } from "./errands.ts";
import { focusOn } from "./html.ts";
import { Lane } from "./lane.ts";
import { complain, replace, set, show, showForm, state } from "./store.ts";

const PASTED = "Pasted cells";

export const opening: {
  /** Set while the sheet's dialog is open. It has the latest reading. */
  review?: Parts<"open"> & { request: FileOpening; isOwnSheet: boolean };
  /** Set while the paste dialog is open. `refusal` says why the pasted cells could not be read. */
  pasting?: { refusal?: string };
} = {};

let onRead: (parts: Parts<"open">) => void;
export const reader = new Lane("open", () => reader.isBusy || onRead(reader.fresh));

function read(request: Opening, use: typeof onRead): void {
  onRead = use;
  reader.ask(request, Symbol());
}

export function closeDialogs(): void {
  reader.ask();
  onRead = () => {};
  opening.review = opening.pasting = undefined;
  set({});
}

/** `isOwnSheet` is whether the open case came from the same sheet, and so keeps its settings. */
export function accept(draft: Draft, isOwnSheet = false): void {
  const { view, caseTitle = draft.caseTitle, date = draft.date } = state.draft;
  closeDialogs();
  replace(isOwnSheet ? { ...draft, view, caseTitle, date } : draft, `Opened: ${draft.title}.`);
  focusOn(isOwnSheet ? "result" : "case");
}

/** With `mayAccept`, a reading that succeeds needs no confirming. */
function readFile(request: FileOpening, isOwnSheet: boolean, mayAccept = false): void {
  read(request, (parts) => {
    if (parts.isForm) return merge([new File([request.content], request.name)]);
    const { draft, doubts, refusal, sheet = opening.review?.sheet } = parts;
    // Someone who is dividing an estate stays in that view.
    if (draft && state.draft.view === "divide" && state.isOpen) draft.view = "divide";
    if (draft && (mayAccept || !doubts)) return accept(draft, isOwnSheet);
    if (sheet || doubts || opening.review) {
      opening.review = { ...parts, sheet, request, isOwnSheet };
      opening.pasting = undefined;
    } else if (opening.pasting) opening.pasting = { refusal };
    else return complain(`${request.name} could not be read. ${refusal}`);
    set({ toast: undefined });
  });
  set({ toast: opening.review ? undefined : { text: `Reading: ${request.name}…` } });
}

export function open(request: Opening): void {
  opening.review = undefined;
  if ("name" in request) return readFile(request, false);
  read(request, ({ draft, refusal }) => draft ? accept(draft) : complain(refusal!));
}

/** Reads the sheet in the dialog another way. */
export function review(options: ReadOptions): void {
  const { request, isOwnSheet } = opening.review!;
  readFile(opening.review!.request = { ...request, options }, isOwnSheet);
}

/** Shows the open case's own sheet or, with `options`, reads it another way. */
export function reopen(options?: ReadOptions): void {
  const { title = PASTED, source, edited } = state.draft;
  const content = new Blob([fromBase64(source!.file!.content)]);
  // A new reading replaces the user's edits, so the dialog warns of that first.
  readFile(
    { name: title, content, options: options ?? source!.file!.options },
    true,
    !!options && !edited,
  );
}

/** A link that was made on another computer's disk can be opened only by pasting it. */
export async function openPasted(content: string): Promise<void> {
  const fragments = fragmentsIn(content);
  if (!fragments) return open({ name: PASTED, content, options: {} });
  closeDialogs();
  if (fragments.length > 1) return merge(fragments);
  const found = await fromFragment(fragments[0]).catch((error: LinkError) => error);
  if (found instanceof Error) return complain(found.message);
  if (!("stamp" in found)) return replace(found, "Opened the link.");
  if (isBegun(found) && state.draft.agents.some(({ name }) => name.trim() === found.agent)) {
    return merge(fragments);
  }
  if (state.isOpen) keepBoth(state.draft, found);
  else keep(found);
  showForm(found);
}

/** Several files can only be forms. */
export function openFiles(files: FileList): void {
  if (state.form) complain("This page is a form, and opens no files.");
  else if (files.length > 1) merge([...files]);
  else if (files.length === 1) open({ name: files[0].name, content: files[0], options: {} });
}

export async function openAddress(): Promise<void> {
  const { hash } = location;
  noteVisit();
  closeDialogs();
  if (hash === "") {
    return read(
      { example: "heirs" },
      ({ draft, refusal }) => draft ? show(draft) : complain(refusal!),
    );
  }
  const found = await fromFragment(hash).catch((error: LinkError) => error);
  if (hash !== location.hash) return;
  if (!(found instanceof Error)) return "stamp" in found ? showForm(found) : show(found);
  if (state.form || state.isOpen) keep(state.form ?? state.draft);
  complain(found.message);
}
