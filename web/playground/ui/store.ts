// All that the page holds, and the ways in which the case changes.
import type { Playable } from "../../../mod.ts";
import type { Draft } from "../draft.ts";
import type { Fault } from "../jobs.ts";
import { keep, keepBoth } from "./address.ts";
import { blankDraft } from "./edits.ts";
import { Lane } from "./lane.ts";
import { type Scale, scaleFor } from "./scale.ts";

const SECONDS = 10;
const TOAST_MS = 15_000;

interface State {
  draft: Draft;
  /** False until the first case has come, and after a link that holds none. */
  isOpen: boolean;
  /** How long a search may take. */
  seconds: number;
  /** The sliders' range. It stays as it is while they are dragged. */
  scale?: Scale;
  /** Whose weight the chart follows. */
  charted: number;
  /** The item that has been picked up. */
  held?: number;
  /** What is being stepped through. "method" stands for whichever is chosen. */
  stepping?: { through: "method" | "longest-paths" | "budget"; step: number };
  /** Whether the allocation's properties are unfolded. Some are slow to decide. */
  withProperties?: boolean;
  /** What went wrong with a link or a file. */
  problem?: string;
  toast?: { text: string; canUndo?: boolean };
}

export const state: State = { draft: blankDraft(), isOpen: false, seconds: SECONDS, charted: 0 };

export const lanes = {
  answer: new Lane("answer", refresh),
  details: new Lane("details", refresh, 200),
  curve: new Lane("curve", refresh, 400),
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

/** Only the table, so that a job is not begun again for a change that cannot matter to it. */
function tableOf({ agents, items, decimal }: Draft): Draft {
  return {
    view: "explore",
    method: "optimal",
    agents: agents.map(({ name, weight, values }) => ({ name, weight, values })),
    items: items.map(({ name }) => ({ name })),
    decimal,
  };
}

function askWorkers(): void {
  const { draft, seconds, charted: agent, withProperties } = state;
  lanes.answer.ask({ draft: { ...draft, budget: undefined }, seconds });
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
  // A quick answer has the processor to itself first.
  const mayStart = answer || progress || refusal || lanes.curve.isAsked(curve);
  lanes.curve.ask(mayStart ? curve : undefined);
}

export function refresh(): void {
  if (state.isOpen) askWorkers();
  draw();
}

/** A change to how the page stands, which the address does not keep. */
export function set(changes: Partial<State>): void {
  Object.assign(state, changes);
  refresh();
}

/** A message that goes by itself. The browser's Back button undoes for longer. */
export function announce(toast: State["toast"]): void {
  set({ toast });
  setTimeout(() => state.toast === toast && set({ toast: undefined }), TOAST_MS);
}

/** A choice of what to see: the view, the method, the allocation. */
export function choose(change: (draft: Draft) => void): void {
  const draft = structuredClone(state.draft);
  change(draft);
  if (draft.view !== state.draft.view) lanes.answer.forget();
  keep(draft);
  set({ draft, seconds: SECONDS, toast: undefined, problem: undefined });
}

/** A change to the table or the terms. */
export function edit(change: (draft: Draft) => void): void {
  choose((draft) => {
    change(draft);
    draft.edited = true;
  });
}

/** Shows a case that may have other agents and items, so that no earlier result fits it. */
export function show(draft: Draft): void {
  for (const lane of Object.values(lanes)) lane.forget();
  const cleared = { scale: undefined, held: undefined, toast: undefined, problem: undefined };
  set({ ...cleared, draft, isOpen: true, seconds: SECONDS, charted: 0 });
}

/** A change that loses something, and so can be undone. */
export function replace(draft: Draft, text: string): void {
  const canUndo = state.isOpen;
  if (canUndo) keepBoth(state.draft, draft);
  else keep(draft);
  show(draft);
  if (canUndo) announce({ text, canUndo });
}
