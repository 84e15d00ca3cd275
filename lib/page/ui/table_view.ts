// The editable table: a column for each person, and a row for each item.

import { type Draft, fits } from "../draft.ts";
import { EXAMPLES } from "../examples.ts";
import { columnWidths } from "./column_widths.ts";
import { addAgent, addItem, hasFixedItems, removeAgent, removeItem } from "./edits.ts";
import { faultsAt, field } from "./field_view.ts";
import { display, focusOn, html, nothing, type View } from "./html.ts";
import { readingView } from "./reading_view.ts";
import { changed, choose, edit, lanes, replace, state } from "./store.ts";

function remover(name: string, remove: (draft: Draft) => void, next: string): View {
  const click = (): void => {
    const draft = changed(remove);
    replace({ ...draft, edited: true }, `Removed: ${name}.`);
    if (document.activeElement === document.body) focusOn(next);
  };
  return html`<button class="remove" aria-label="Remove ${name}" title="Remove" @click=${click}>×</button>`;
}

function adder(noun: "agent" | "item", text: string, add: (draft: Draft) => void): View {
  const { agents, items } = state.draft;
  const [n, m] = [agents.length + Number(noun === "agent"), items.length + Number(noun === "item")];
  const click = (): void => {
    state.scale = undefined;
    edit(add);
    const name = document.getElementById(`${noun}-${(noun === "agent" ? n : m) - 1}`);
    (name as HTMLInputElement).select();
    name!.focus();
  };
  return html`<button id="add-${noun}" ?disabled=${!fits(n, m)} @click=${click}>${text}</button>`;
}

function rename(named: (draft: Draft) => { name: string }, text: string): void {
  edit((draft) => {
    named(draft).name = text;
    // Whoever types their own names over an example has left it.
    if (!draft.source) delete draft.title;
  });
}

function faultRow(ids: string[]): View {
  const messages = faultsAt(ids);
  if (messages.length === 0) return nothing;
  return html`
    <tr>
      <td colspan=${state.draft.agents.length + 2}>${messages}</td>
    </tr>
  `;
}

function headRows({ agents }: Draft): View {
  const shares = lanes.answer.latest("checked")?.weights?.shares;
  const names = agents.map(({ name }, i) =>
    html`<th scope="col">${
      agents.length > 1 ? remover(name, (draft) => removeAgent(draft, i), "add-agent") : nothing
    }${
      field({
        id: `agent-${i}`,
        label: `Name of person ${i + 1}`,
        text: name,
        isName: true,
        write: (text) => rename((draft) => draft.agents[i], text),
      })
    }</th>`
  );
  const weights = agents.map(({ name, weight }, i) =>
    html`<td>${
      field({
        id: `weight-${i}`,
        label: `Weight of ${name}`,
        text: weight,
        write: (text) => {
          state.scale = undefined;
          edit((draft) => draft.agents[i].weight = text);
        },
      })
    }</td>`
  );
  return html`
    <tr><td></td>${names}<td></td></tr>
    ${faultRow(agents.map((_, i) => `agent-${i}`))}
    <tr><th scope="row">Weight</th>${weights}<td></td></tr>
    ${faultRow(agents.map((_, i) => `weight-${i}`))}
    <tr class="shares">
      <th scope="row">Share</th>${agents.map((_, i) =>
        html`<td>${shares?.[i] ?? "–"}</td>`
      )}<td></td>
    </tr>
  `;
}

function itemRow(draft: Draft, g: number): View {
  const { name } = draft.items[g];
  const isFixed = hasFixedItems(draft);
  const cells = draft.agents.map(({ name: agent, values }, i) =>
    html`<td>${
      !Array.isArray(values) ? "see below" : field({
        id: `value-${i}-${g}`,
        label: `Value of ${name} to ${agent}`,
        text: values[g],
        placeholder: "0",
        write: (text) => edit((draft) => (draft.agents[i].values as string[])[g] = text),
      })
    }</td>`
  );
  const label = isFixed ? name : field({
    id: `item-${g}`,
    label: `Name of item ${g + 1}`,
    text: name,
    isName: true,
    write: (text) => rename((draft) => draft.items[g], text),
  });
  // Its figures play no part there, so they must not look as if they did.
  const isCash = draft.view === "divide" && draft.items[g].isCash;
  const cash = html`<td class="hint" colspan=${cells.length}>counted in the cash, under Terms</td>`;
  return html`
    <tr>
      <th scope="row">${label}</th>${isCash ? cash : cells}
      <td>${isFixed ? nothing : remover(name, (draft) => removeItem(draft, g), "add-item")}</td>
    </tr>
    ${faultRow([`item-${g}`, ...draft.agents.map((_, i) => `value-${i}-${g}`)])}
  `;
}

function remarksView({ decimal }: Draft): View {
  const remarks = lanes.answer.latest("checked")?.remarks ?? [];
  if (remarks.length === 0) return nothing;
  const forget = (): void => choose((draft) => delete draft.decimal);
  return html`<p class="hint" id="remarks">${remarks.join(" ")} ${
    decimal ? html`<button class="link" @click=${forget}>Ask me again</button>` : nothing
  }</p>`;
}

export function tableView(): View {
  const { draft } = state;
  const widths = columnWidths(draft);
  const currency = draft.source?.reading?.style.currency;
  const about = Object.values(EXAMPLES).find(({ title }) => title === draft.title)?.about;
  const valuations = lanes.answer.latest("checked")?.valuations;
  const hasCells = draft.agents.some(({ values }) => Array.isArray(values));
  return html`
    <section class="card" aria-labelledby="case">
          <div class="heading">
            <h2 id="case">${draft.title ?? "Your case"}</h2>
            <span class="badge ${draft.title && draft.edited ? "" : "unseen"}">edited</span>
          </div>
          <p class="hint">${about} ${hasCells
            ? `Type what each item is worth to each person${currency ? `, in ${currency}` : ""}.`
            : nothing}</p>
          ${readingView(draft)}
          <div class="sheet">
            <table style="min-width: calc(${widths.reduce((a, b) => a + b)}em + 1.5rem)">
    <colgroup>${widths.map((width) =>
      html`<col style="width: ${width}em">`
    )}<col class="ends"></colgroup>
              <tbody>${headRows(draft)}${hasCells
                ? draft.items.map((_, g) => itemRow(draft, g))
                : nothing}</tbody>
            </table>
          </div>
          ${remarksView(draft)}
          ${valuations
            ? html`<p class="hint">These values are not sums of items, and cannot be edited here.</p>${
              display(valuations)
            }`
            : nothing}
          <div class="row">
            ${hasFixedItems(draft) ? nothing : adder("item", "Add an item", addItem)}
            ${adder("agent", "Add a person", addAgent)}
          </div>
        </section>
  `;
}
