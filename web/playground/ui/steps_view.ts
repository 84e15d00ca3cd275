// Steps through a method, or through working out the subsidies for the allocation on the page.
import { button } from "./controls.ts";
import { focusOn, html, live, nothing, valueOf, type View } from "./html.ts";
import { imageView } from "./result_view.ts";
import { hasSteps, lanes, set, state } from "./store.ts";

type Stepping = NonNullable<typeof state.stepping>;

function playerView(stepping: Stepping): View {
  const { steps: fresh, refusal } = lanes.details.fresh;
  const steps = lanes.details.latest("steps");
  if (refusal) return html`<p>${refusal}</p>`;
  if (!steps) {
    return html`<p class="hint">${lanes.details.isBusy ? "Drawing…" : "Nothing to show yet."}</p>`;
  }
  const at = Math.min(stepping.step, steps.length - 1);
  const go = (step: number): void =>
    set({ stepping: { ...stepping, step: Math.max(0, Math.min(step, steps.length - 1)) } });
  const caption = `Step ${at + 1} of ${steps.length}`;
  const sentence = `${caption}. ${steps[at].sentence}`;
  const slide = (event: Event): void => go(Number(valueOf(event)));
  return html`
    <div class="row player">
      <button aria-disabled=${at === 0} @click=${() => go(at - 1)}>Previous</button>
      <input type="range" id="step" min="0" max=${steps.length - 1} .value=${live(String(at))}
        aria-label="Step" aria-valuetext=${caption} @input=${slide}>
      <button aria-disabled=${at === steps.length - 1} @click=${() => go(at + 1)}>Next</button>
    </div>
    <p class="narration ${fresh ? "" : "stale"}" aria-live="polite">${sentence}</p>
    ${imageView(steps[at], !fresh)}
  `;
}

function methodHint(): View {
  const link = button("choose a method", () => focusOn("method"), "link");
  return html`<p class="hint">To watch the items being handed out, ${link} other than the search.</p>`;
}

export function stepsView(): View {
  const { stepping, draft } = state;
  const chosen = stepping?.through === "method" && !hasSteps(draft)
    ? "longest-paths"
    : stepping?.through;
  const choice = (through: Stepping["through"], text: string): View => {
    const click = (): void => {
      lanes.details.last.steps = undefined;
      set({ stepping: chosen === through ? undefined : { through, step: 0 } });
    };
    return html`<button aria-pressed=${chosen === through} @click=${click}>${text}</button>`;
  };
  return html`
    <section class="card" id="steps" aria-labelledby="steps-title">
      <h2 id="steps-title">Step by step</h2>
      <div class="row">
        ${hasSteps(draft) ? choice("method", "The method") : nothing}
        ${choice("longest-paths", "Finding the subsidies")}
        ${choice("budget", "Spending a budget")}
      </div>
      ${hasSteps(draft) ? nothing : methodHint()}
      ${stepping ? playerView(stepping) : nothing}
    </section>
  `;
}
