// The choice of a method, and of what the search is for.
import { type Draft, METHODS, REQUIREMENTS } from "../draft.ts";
import { hasOwnAllocation } from "./edits.ts";
import { html, live, nothing, valueOf, type View } from "./html.ts";
import { choose, state } from "./store.ts";

const METHOD_WORDS: Record<Draft["method"], string> = {
  "own": "Your own allocation",
  "optimal": "Search for the least subsidy",
  "all-to-one": "All to one (Proposition 2)",
  "max-welfare": "Most welfare (Theorem 3)",
  "vcg": "VCG (Theorem 4)",
  "identical-values": "Identical values (Algorithm 1)",
  "binary": "Values of 0 or 1 (Algorithm 2)",
  "identical-items": "Identical items (Algorithm 3)",
  "biased-adjusted-winner": "Biased adjusted winner (Theorem 13)",
  "picking-sequence": "Picking sequence (Example 3)",
  "iterated-matching": "Iterated matching",
  "yankee-swap": "Yankee swap",
};

const REQUIREMENT_WORDS: Record<typeof REQUIREMENTS[number], string> = {
  nonWasteful: "non-wasteful",
  nonZeroWelfare: "non-zero welfare",
  paretoEfficient: "Pareto efficient",
  wef1: "WEF1",
  wwef1: "WWEF1",
  wef1t: "WEF1-T",
};

export function options<T extends string>(words: [T, string][], chosen: string): View[] {
  return words.map(([value, text]) =>
    html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`
  );
}

export function checkbox(text: string, isOn: boolean, toggle: () => void): View {
  return html`
    <label
      class="check"><input type="checkbox" .checked=${live(isOn)} @change=${toggle}>${text}</label>
  `;
}

export function toggled<T>(list: readonly T[], entry: T): T[] {
  return list.includes(entry) ? list.filter((other) => other !== entry) : [...list, entry];
}

function searchView({ objective, require = [] }: Draft): View {
  const aims = [objective === "max" ? "least largest subsidy" : "least total subsidy"];
  const toggleObjective = (): void =>
    choose((draft) => draft.objective = objective === "max" ? undefined : "max");
  return html`
    <details>
      <summary>Aim: ${[...aims, ...require.map((name) => REQUIREMENT_WORDS[name])].join(
        ", ",
      )}</summary>
      ${checkbox(
        "Lower the largest subsidy, and not the total",
        objective === "max",
        toggleObjective,
      )}
      <fieldset>
        <legend>Consider only allocations with these properties</legend>
        ${REQUIREMENTS.map((name) =>
          checkbox(
            REQUIREMENT_WORDS[name],
            require.includes(name),
            () => choose((draft) => draft.require = toggled(require, name)),
          )
        )}
      </fieldset>
    </details>
  `;
}

export function methodView(): View {
  const { draft } = state;
  const methods = [
    ...METHODS,
    ...draft.method === "own" || hasOwnAllocation(draft) ? ["own" as const] : [],
  ];
  const pick = (method: string): void =>
    choose((draft) => draft.method = method as Draft["method"]);
  return html`
    <div class="row">
      <label for="method">Method</label>
      <select id="method" @change=${(event: Event) => pick(valueOf(event))}>
        ${options(methods.map((method) => [method, METHOD_WORDS[method]]), draft.method)}
      </select>
      ${draft.method === "own"
        ? html`<button class="link" @click=${() =>
          pick("optimal")}>Back to the least subsidy</button>`
        : nothing}
    </div>
    ${draft.method === "optimal" ? searchView(draft) : nothing}
  `;
}
