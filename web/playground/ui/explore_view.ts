// The view for the paper's model, in which subsidies come from outside.
import { type Draft, isInUse, TERM_FIELDS } from "../draft.ts";
import { boardView } from "./board_view.ts";
import { button, hint, options } from "./controls.ts";
import { faultsAt, field } from "./field_view.ts";
import { display, html, nothing, valueOf, type View } from "./html.ts";
import { methodView } from "./method_view.ts";
import { imageView, progressView, resultView, shownAnswer } from "./result_view.ts";
import { stepsView } from "./steps_view.ts";
import { choose, faults, lanes, set, state } from "./store.ts";
import { tableView } from "./table_view.ts";

function hasTerms(draft: Draft): boolean {
  return !!draft.source?.unclear.length || TERM_FIELDS.some((term) => isInUse(draft, term));
}

/** Warns anyone who may have a case of their own that this view assumes money from outside. */
function cautionView(draft: Draft): View {
  if (draft.title && !draft.source && !hasTerms(draft)) return nothing;
  const divide = (): void => choose((draft) => draft.view = "divide");
  const unused = "This view ignores your terms, and treats a row of cash as an ordinary item.";
  return html`
    <p class="notice">
      Subsidies are money from outside, which nobody pays in a real case. ${hasTerms(draft)
        ? unused
        : nothing}
      If the people are to pay each other, ${button("divide a real case", divide, "link")}.
    </p>
  `;
}

function graphView(): View {
  const graph = lanes.details.latest("graph");
  return html`
    <section class="card" id="graph" aria-labelledby="graph-title">
      <h2 id="graph-title">Who envies whom</h2>
      ${graph
        ? imageView(graph, !lanes.details.fresh.graph)
        : hint(lanes.details.fresh.refusal ?? "Drawing…")}
    </section>
  `;
}

function curveView(): View {
  const { draft, charted, scale } = state;
  const { picture: fresh, progress, refusal } = lanes.curve.fresh;
  const picture = lanes.curve.latest("picture");
  if (draft.agents.length < 2 || !scale && !picture) return nothing;
  const body = refusal
    ? html`<p>This case is too hard to solve at every ratio in the time allowed.</p>`
    : progress && !fresh
    ? progressView(progress)
    : picture
    ? imageView(picture, !fresh)
    : hint("Drawing…");
  const isApart = draft.method !== "optimal" || draft.require?.length;
  return html`
    <section class="card" id="curve" aria-labelledby="curve-title">
      <div class="heading">
        <h2 id="curve-title">Subsidy against the weight ratio</h2>
        <select aria-label="Whose weight the chart follows"
          @change=${(event: Event) => set({ charted: Number(valueOf(event)) })}>
          ${options(draft.agents.map(({ name }, i) => [String(i), name]), String(charted))}
        </select>
      </div>
      ${isApart
        ? hint("This is the least over all allocations, whatever is chosen above.")
        : nothing}
      ${body}
    </section>
  `;
}

function budgetView(): View {
  const { faults = [], remarks = [], html: spent } = lanes.details.latest("budget") ?? {};
  const write = (text: string): void => choose((draft) => draft.budget = text);
  return html`
    <section class="card" id="spending" aria-labelledby="budget-title">
      <h2 id="budget-title">With a fixed budget</h2>
      <div class="row">
        <label for="budget">Money to hand out</label>
        ${field({ id: "budget", text: state.draft.budget, write }, faults)}
      </div>
      ${faultsAt(["budget"], faults)}
      <div class=${lanes.details.fresh.budget ? "" : "stale"}>
        <p class="hint">${remarks}</p>
        ${spent ? display(spent, "untitled") : nothing}
      </div>
    </section>
  `;
}

function propertiesView(): View {
  const properties = lanes.details.latest("properties");
  const toggle = ({ target }: Event): void =>
    set({ withProperties: (target as HTMLDetailsElement).open });
  return html`
    <details class="card" id="properties" ?open=${state.withProperties} @toggle=${toggle}>
      <summary>What else holds of this allocation</summary>
      ${properties
        ? display(properties, lanes.details.fresh.properties ? "last-table" : "last-table stale")
        : hint("Checking…")}
    </details>
  `;
}

export function exploreView(): View {
  const answer = shownAnswer();
  const isSound = faults().length === 0;
  const controls = html`${cautionView(state.draft)}${methodView()}`;
  const results = [
    resultView(controls, ({ html }) => display(html, "untitled")),
    answer?.holders ? graphView() : nothing,
    isSound && answer?.tone !== "empty" ? curveView() : nothing,
    answer?.holders ? stepsView() : nothing,
    answer?.subsidies ? budgetView() : nothing,
    answer?.holders ? propertiesView() : nothing,
  ];
  return html`
    <div class="column">${tableView()}${isSound ? boardView() : nothing}</div>
    <div class="column">${results}</div>
  `;
}
