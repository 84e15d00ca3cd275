// The controls for choosing the method, and the search's objective and requirements.
import {
  METHOD_NAMES,
  PROCEDURES,
  PROPERTY_WORDS,
  REQUIREMENTS,
} from "../../../lib/internal/tables.ts";
import type { Draft } from "../draft.ts";
import { button, checkbox, options, toggled } from "./controls.ts";
import { hasOwnAllocation } from "../edits.ts";
import { html, nothing, valueOf, type View } from "./html.ts";
import { choose, state } from "./store.ts";

function titleOf(method: Draft["method"]): string {
  if (method === "own") return "Your own allocation";
  return method === "optimal" ? "Search for the least subsidy" : PROCEDURES[method].title;
}

function searchView({ objective, require = [] }: Draft): View {
  const isMax = objective === "max";
  const aims = [
    isMax ? "least largest subsidy" : "least total subsidy",
    ...require.map((name) => PROPERTY_WORDS[name][0]),
  ];
  const switchAim = (): void => choose((draft) => draft.objective = isMax ? undefined : "max");
  const boxes = REQUIREMENTS.map((name) => {
    const toggle = (): void => choose((draft) => draft.require = toggled(require, name));
    return checkbox(PROPERTY_WORDS[name][0], require.includes(name), toggle);
  });
  return html`
    <details>
      <summary>Aim: ${aims.join(", ")}</summary>
      ${checkbox("Lower the largest subsidy, and not the total", isMax, switchAim)}
      <fieldset>
        <legend>Consider only allocations with these properties</legend>
        ${boxes}
      </fieldset>
    </details>
  `;
}

export function methodView(): View {
  const { draft } = state;
  const methods = [
    ...METHOD_NAMES,
    ...draft.method === "own" || hasOwnAllocation(draft) ? ["own" as const] : [],
  ];
  const pick = (method: string): void =>
    choose((draft) => draft.method = method as Draft["method"]);
  return html`
    <div class="row">
      <label for="method">Method</label>
      <select id="method" @change=${(event: Event) => pick(valueOf(event))}>
        ${options(methods.map((method) => [method, titleOf(method)]), draft.method)}
      </select>
      ${draft.method === "own"
        ? button("Back to the least subsidy", () => pick("optimal"), "link")
        : nothing}
    </div>
    ${draft.method === "optimal" ? searchView(draft) : nothing}
  `;
}
