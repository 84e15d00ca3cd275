// Handles a paste of several cells. Numbers fill the table from the focused cell, and a table with
// names opens as a new case.
import { fill, isFigure } from "../edits.ts";
import { fragmentsIn } from "../fragment.ts";
import { openPasted } from "./opening.ts";
import { complain, editForm, replace, state } from "./store.ts";

function pasteFigures(rows: string[][], field: string): void {
  const [, agent, item = -1] = /^(?:weight|value)-(\d+)(?:-(\d+))?$/.exec(field) ?? [];
  if (agent === undefined) return complain("Several figures can go only among weights and values.");
  const draft = { ...structuredClone(state.draft), edited: true };
  if (fill(draft, rows, Number(agent), Number(item))) {
    return replace(draft, `Pasted ${rows.flat().length} cells.`);
  }
  complain(
    "Those figures do not fit from that cell. Add people or items first, or copy the names as well.",
  );
}

/** A column of figures goes down a form from the focused cell. */
function pasteInForm(figures: string[], field: string): void {
  const { cells } = state.form!;
  const from = Number(/^cell-(\d+)$/.exec(field)?.[1]);
  if (from + figures.length <= cells.length && figures.every(isFigure)) {
    editForm({ cells: cells.toSpliced(from, figures.length, ...figures) });
  } else complain("Only a column of figures can be pasted, and it must fit from that cell.");
}

export function paste(event: ClipboardEvent): void {
  const target = event.target as HTMLElement;
  const content = event.clipboardData?.getData("text/plain") ?? "";
  const rows = content.replace(/\r?\n$/, "").split(/\r?\n/).map((row) => row.split("\t"));
  if (target.closest?.("dialog, #returned") || rows.flat().length < 2 && !fragmentsIn(content)) {
    return;
  }
  event.preventDefault();
  if (state.form) pasteInForm(rows.map((row) => row.join("\t")), target.id);
  else if (target.matches?.("input[type=text]") && rows.flat().every(isFigure)) {
    pasteFigures(rows, target.id);
  } else openPasted(content);
}
