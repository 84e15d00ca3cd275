// The page's state, and the functions that change it.
import type { Playable } from "../../../mod.ts";
import type { Draft } from "../draft.ts";
import type { PageForm } from "../form.ts";
import type { Fault, Receipt, Returned } from "../jobs.ts";
import { keep, keepBoth } from "./address.ts";
import { blankDraft } from "../edits.ts";
import { Lane } from "./lane.ts";
import { type Scale, scaleFor } from "./scale.ts";

const SECONDS = 10;
const TOAST_MS = 15_000;

interface State {
  draft: Draft;
  /** False until the first case has loaded. It stays false if the page opens on a broken link. */
  isOpen: boolean;
  /** One person's form. While it is set, the page shows nothing else and leaves the case alone. */
  form?: PageForm;
  /** The forms that were last handed in, and what became of them. */
  handedIn?: { returned: Returned[]; receipts: Receipt[] };
  /** How long a search may take. */
  seconds: number;
  /** The sliders' range. It stays as it is while they are dragged. */
  scale?: Scale;
  /** Whose weight the chart follows. */
  charted: number;
  /** The item that has been picked up. */
  held?: number;
  /** What is being stepped through. "method" means the method that is currently selected. */
  stepping?: { through: "method" | "longest-paths" | "budget"; step: number };
  /** Whether the properties panel is open. They are checked only then, as some are slow. */
  withProperties?: boolean;
  /** What went wrong with a link or a file. */
  problem?: string;
  toast?: { text: string; canUndo?: boolean; link?: string };
}

export const state: State = { draft: blankDraft(), isOpen: false, seconds: SECONDS, charted: 0 };

export const lanes = {
  answer: new Lane("answer", refresh),
  details: new Lane("details", refresh, 200),
  curve: new Lane("curve", refresh, 400),
  fill: new Lane("fill", refresh),
};

let draw = (): void => {};

export function drawWith(view: () => void): void {
  draw = view;
}

export function faults(): Fault[] {
  return lanes.answer.latest("checked")?.faults ?? [];
}

export function hasSteps({ method }: Draft): boolean {
  return method !== "optimal" && method !== "own";
}

function algorithm(): Playable | undefined {
  const { stepping, draft } = state;
  if (stepping?.through !== "method") return stepping?.through;
  return hasSteps(draft) ? draft.method as Playable : "longest-paths";
}

/** Strips a draft down to its table, so that unrelated changes do not restart a job. */
function tableOf({ agents, items }: Draft): Draft {
  return {
    view: "explore",
    method: "optimal",
    agents: agents.map(({ name, weight, values }) => ({ name, weight, values })),
    items: items.map(({ name }) => ({ name })),
    decimal: lanes.answer.latest("checked")?.decimal,
  };
}

/** The date of a report whose case has none. */
export function today(): string {
  return new Date().toLocaleDateString("en-GB", { dateStyle: "long" });
}

function askWorkers(): void {
  const { draft, seconds, charted: agent, withProperties } = state;
  const date = draft.view === "divide" ? draft.date ?? today() : undefined;
  lanes.answer.ask({ draft: { ...draft, date, budget: undefined }, seconds });
  const { checked, answer, progress, refusal } = lanes.answer.fresh;
  if (checked?.weights) state.scale ??= scaleFor(checked.weights.sizes, draft);
  const table = tableOf(draft);
  const budget = answer?.subsidies && draft.budget;
  lanes.details.ask(
    answer?.holders &&
      {
        draft: { ...table, budget },
        holders: answer.holders,
        algorithm: algorithm(),
        withProperties,
      },
  );
  const top = draft.view === "explore" && draft.agents.length > 1 && state.scale?.top;
  const curve = top ? { draft: { ...table, objective: draft.objective }, agent, top } : undefined;
  // Hold back the curve until the answer or its progress arrives, so a quick answer is not slowed.
  const mayStart = answer || progress || refusal || lanes.curve.isAsked(curve);
  lanes.curve.ask(mayStart ? curve : undefined);
}

export function refresh(): void {
  if (state.form) lanes.fill.ask(state.form);
  else if (state.isOpen) askWorkers();
  draw();
}

/** Changes the page's state without saving anything in the URL. */
export function set(changes: Partial<State>): void {
  Object.assign(state, changes);
  refresh();
}

/** Shows a toast that disappears after a while. The browser's Back button can still undo later. */
export function announce(toast: State["toast"]): void {
  set({ toast });
  setTimeout(() => state.toast === toast && set({ toast: undefined }), TOAST_MS);
}

export function complain(cause: string): void {
  const problem = state.isOpen && !state.form
    ? `${cause} Below is the case that you had open, unchanged.`
    : cause;
  set({ problem, toast: undefined });
  document.getElementById("problem")?.scrollIntoView({ block: "nearest" });
}

/** Changes a setting, such as the view, method or allocation, without marking the case edited. */
export function choose(change: (draft: Draft) => void): void {
  const draft = structuredClone(state.draft);
  change(draft);
  if (draft.view !== state.draft.view) lanes.answer.forget();
  keep(draft);
  set({ draft, seconds: SECONDS, toast: undefined, problem: undefined });
}

/** Changes the table or the terms, and marks the case as edited. */
export function edit(change: (draft: Draft) => void): void {
  choose((draft) => {
    change(draft);
    draft.edited = true;
  });
}

/** Shows a case and drops all earlier results, since its agents and items may be different. */
export function show(draft: Draft): void {
  for (const lane of Object.values(lanes)) lane.forget();
  const cleared = { scale: undefined, held: undefined, toast: undefined, problem: undefined };
  set({
    ...cleared,
    form: undefined,
    handedIn: undefined,
    draft,
    isOpen: true,
    seconds: SECONDS,
    charted: 0,
  });
}

export function showForm(form: PageForm): void {
  for (const lane of Object.values(lanes)) lane.forget();
  set({ form, toast: undefined, problem: undefined });
}

export function editForm(changes: Partial<PageForm>): void {
  const form = { ...state.form!, ...changes };
  keep(form);
  set({ form, toast: undefined, problem: undefined });
}

/** Replaces the case and offers Undo. Use it for changes that discard the user's data. */
export function replace(draft: Draft, text: string): void {
  const canUndo = state.isOpen;
  if (canUndo) keepBoth(state.draft, draft);
  else keep(draft);
  show(draft);
  if (canUndo) announce({ text, canUndo });
}
