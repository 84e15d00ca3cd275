// The choice of a method, and of what the search is for.
import { type Draft, METHODS, REQUIREMENTS } from "../draft.ts";
import { button, checkbox, options, toggled } from "./controls.ts";
import { hasOwnAllocation } from "./edits.ts";
import { html, nothing, valueOf, type View } from "./html.ts";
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

function searchView({ objective, require = [] }: Draft): View {
  const isMax = objective === "max";
  const aims = [
    isMax ? "least largest subsidy" : "least total subsidy",
    ...require.map((name) => REQUIREMENT_WORDS[name]),
  ];
  const switchAim = (): void => choose((draft) => draft.objective = isMax ? undefined : "max");
  const boxes = REQUIREMENTS.map((name) => {
    const toggle = (): void => choose((draft) => draft.require = toggled(require, name));
    return checkbox(REQUIREMENT_WORDS[name], require.includes(name), toggle);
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
        ? button("Back to the least subsidy", () => pick("optimal"), "link")
        : nothing}
    </div>
    ${draft.method === "optimal" ? searchView(draft) : nothing}
  `;
}
