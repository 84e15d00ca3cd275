// The doubts about a sheet or the table, each with a button for every way to settle it.
import type { ReadOptions } from "../../../mod.ts";
import type { Draft } from "../draft.ts";
import { dismiss } from "../edits.ts";
import type { Asked, TableDoubt } from "../jobs.ts";
import { button, hint } from "./controls.ts";
import { recast } from "./errands.ts";
import { focusOn, html, nothing, type View } from "./html.ts";
import { reopen } from "./opening.ts";
import { choose, lanes, state } from "./store.ts";

type Reread = (options: ReadOptions) => void;

/** The rest come up as these are settled. */
const MOST_SHOWN = 12;

function noticeView(cause: string, buttons: View[], advice = ""): View {
  return html`
    <div class="notice doubt">
      <p>${cause} ${advice}</p>
      <div class="row">${buttons}</div>
    </div>
  `;
}

function choiceButtons({ choices }: Asked, reread: Reread): View[] {
  return choices.map(({ reading, options }) => button(reading, () => reread(options)));
}

export function doubtView(doubt: Asked, reread: Reread): View {
  return noticeView(doubt.cause, choiceButtons(doubt, reread));
}

/** The field for what a point is worth. */
export function pointView(given: ReadOptions, reread: Reread): View {
  const submit = (event: Event): void => {
    event.preventDefault();
    const point = (event.target as HTMLElement).querySelector("input")!.value.trim();
    reread({ ...given, point: point || undefined });
  };
  return html`
    <form class="row" @submit=${submit}>
      <label>One point is worth <input type="text" class="number" size="7" .value=${given.point ??
        ""}></label>
      <button>Use it</button>
    </form>
  `;
}

function settling(change: (draft: Draft) => void): () => void {
  return () => {
    choose(change);
    focusOn("result");
  };
}

function sheetDoubtView(doubt: Asked): View {
  const { cause, term } = doubt;
  const choices = state.draft.source!.file ? choiceButtons(doubt, reopen) : [];
  const words = term
    ? "The terms are right as they stand"
    : "I have checked: it is right as it stands";
  const advice = term ? "You can also enter it under Terms, in a real case." : "";
  return noticeView(
    cause,
    [...choices, button(words, settling((draft) => dismiss(draft, cause)))],
    advice,
  );
}

function tableDoubtView({ key, cause, keep, fixes }: TableDoubt): View {
  // A fix names its row by position, which is sure only while the doubt is the latest.
  const isFresh = !!lanes.answer.fresh.checked;
  return noticeView(cause, [
    ...fixes.map(({ reading, ...change }) =>
      button(reading, () => isFresh && recast(change, () => focusOn("result")))
    ),
    button(keep, settling((draft) => (draft.accepted ??= []).push(key))),
  ]);
}

export function doubtsView(): View {
  const { reading, unclear = [], file } = state.draft.source ?? {};
  const read: Asked[] = reading?.doubts ?? [];
  const others = unclear.filter(({ cause }) => !read.some((doubt) => doubt.cause === cause));
  const all = [
    ...[...others.map((doubt) => ({ ...doubt, choices: [] })), ...read].map(sheetDoubtView),
    ...(lanes.answer.latest("checked")?.doubts ?? []).map(tableDoubtView),
  ];
  if (all.length === 0) return nothing;
  return html`
    <div class="findings" id="doubts">
      ${all.slice(0, MOST_SHOWN)}
      ${all.length > MOST_SHOWN ? hint(`And ${all.length - MOST_SHOWN} more.`) : nothing}
      ${file && read.some(({ code }) => code === "points")
        ? pointView(file.options, reopen)
        : nothing}
    </div>
  `;
}
