// Shows the answer in either view, or else the progress or the error. An outdated answer fades at
// once, and is removed as soon as a fault is found or a search is under way.
import type { Answer, Image, Progress } from "../jobs.ts";
import { button } from "./controls.ts";
import { doubtsView } from "./doubts_view.ts";
import { focusOn, html, nothing, type View } from "./html.ts";
import { faults, lanes, set, state } from "./store.ts";

const lane = lanes.answer;

export function shownAnswer(): Answer | undefined {
  const { answer, progress, refusal } = lane.fresh;
  return answer ?? (progress || refusal || faults().length > 0 ? undefined : lane.last.answer);
}

/** The state of the answer, in a line. */
export function status(): { headline: string; tone: string; isStale?: boolean } {
  const { length } = faults();
  const cells = length === 1 ? "1 cell needs" : `${length} cells need`;
  if (length > 0) return { headline: `No result: ${cells} your attention`, tone: "bad" };
  if (lane.fresh.refusal) return { headline: "No result", tone: "bad" };
  const answer = shownAnswer();
  if (!answer) return { headline: lane.fresh.progress ? "Searching…" : "Working…", tone: "" };
  return { headline: answer.headline, tone: answer.tone, isStale: !lane.fresh.answer };
}

export function progressView({ part, text }: Progress): View {
  return html`<progress value=${part} aria-label="Progress"></progress><p class="hint">${text}</p>`;
}

export function imageView({ svg, alt }: Image, isStale: boolean): View {
  // On a phone a chart is shrunk to fit, so this button enlarges it to make its text readable.
  const zoom = ({ currentTarget }: Event): void => {
    const button = currentTarget as HTMLElement;
    button.ariaPressed = String(button.parentElement!.toggleAttribute("data-large"));
    const frame = button.previousElementSibling!;
    frame.scrollLeft = (frame.scrollWidth - frame.clientWidth) / 2;
  };
  const source = `data:image/svg+xml,${encodeURIComponent(svg.toWellFormed())}`;
  return html`
    <figure class=${isStale ? "stale" : ""} aria-busy=${isStale}>
      <div tabindex="0"><img alt=${alt} src=${source}></div>
      <button class="link zoom" aria-pressed="false" @click=${zoom}>Enlarge</button>
    </figure>
  `;
}

function bodyView(show: (answer: Answer) => View): View {
  const { progress, refusal } = lane.fresh;
  const [fault] = faults();
  if (fault) {
    return html`
      <p>Each of these cells is marked, with the reason. Nothing that you typed is lost.</p>
      ${button("Go to the first", () => focusOn(fault.field))}
    `;
  }
  if (refusal) return html`<p>${refusal}</p>`;
  const answer = shownAnswer();
  if (answer?.tone === "empty") {
    return html`<p>Name the people and the items, and type what each is worth. In a real case, the people can also give their values in private.</p>`;
  }
  if (answer) {
    const seconds = state.seconds * 6;
    const longer = button(`Search again, for up to ${seconds / 60} min`, () => {
      set({ seconds });
      focusOn("result");
    });
    return html`
      <div class=${lane.fresh.answer ? "" : "stale"}>
        ${answer.tone === "unproved" ? longer : nothing}${show(answer)}
      </div>
    `;
  }
  if (!progress) return nothing;
  const stop = (): void => {
    lane.stop();
    focusOn("result");
  };
  return html`${progressView(progress)}${button("Stop, and show the best so far", stop)}`;
}

export function resultView(controls: View, show: (answer: Answer) => View): View {
  const { headline, tone, isStale } = status();
  return html`
    <section class="card" id="result" tabindex="-1" aria-labelledby="headline"
      aria-busy=${lane.isBusy}>
      <h2 id="headline" class="headline ${tone} ${isStale ? "stale" : ""}">${headline}</h2>
      ${doubtsView()}${controls}${bodyView(show)}
    </section>
  `;
}
