// The view for a real case, with no money from outside and a report for the people concerned.
import type { Answer } from "../jobs.ts";
import { display, html, nothing, type View } from "./html.ts";
import { privateView } from "./private_view.ts";
import { resultView } from "./result_view.ts";
import { download } from "./sharing.ts";
import { lanes, state } from "./store.ts";
import { tableView } from "./table_view.ts";
import { termsView } from "./terms_view.ts";

function addressOf(report: string): string {
  return URL.createObjectURL(new Blob([report], { type: "text/html" }));
}

function print(report: string): void {
  document.querySelector("iframe")?.remove();
  const frame = Object.assign(document.createElement("iframe"), {
    title: "The report",
    srcdoc: report,
  });
  frame.setAttribute("sandbox", "allow-modals allow-same-origin");
  frame.inert = true;
  frame.onload = () => frame.contentWindow!.print();
  document.body.append(frame);
}

function privateReportsView(): View {
  const reports = lanes.answer.fresh.answer?.privateReports;
  const buttons = state.draft.agents.map(({ name }, i) => {
    const save = (): void => download(`report for ${name}.html`, reports![i]);
    return html`
      <button aria-label="Private report for ${name}" ?disabled=${!reports}
        @click=${save}>${name}</button>
    `;
  });
  return html`
    <details ?open=${state.draft.agents.some(({ form }) => form)}>
      <summary>That report shows everyone's values. Save a private one for each person</summary>
      <div class="row">${buttons}</div>
      <p class="hint">Each has only that person's values, but every payment.</p>
    </details>
  `;
}

function answerView({ html: markup, brief }: Answer): View {
  // Use only the latest result, so that a stale report cannot be saved.
  const report = lanes.answer.fresh.answer?.report;
  const action = (text: string, use: (report: string) => void, style = ""): View =>
    html`<button class=${style} ?disabled=${!report} @click=${() => use(report!)}>${text}</button>`;
  return html`
    <div class="row">
      ${action("Save the report", (report) => download("division-report.html", report), "primary")}
      ${action("Read it", (report) => open(addressOf(report)))}
      ${action("Print it", print)}
    </div>
    ${privateReportsView()}
    ${display(markup, brief ? "" : "untitled")}
    <p
      class="hint">The full report has a part for each person, in their own figures. Everyone's values are
      taken as honest. This is a calculation, and not legal advice.</p>
  `;
}

export function divisionView(): View {
  return html`
    <div class="column">${tableView()}${privateView()}${termsView()}</div>
    <div class="column follows">${resultView(nothing, answerView)}</div>
  `;
}
