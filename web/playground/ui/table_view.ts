// The editable table: a column for each person, and a row for each item.
import { type Agent, type Draft, fits } from "../draft.ts";
import { EXAMPLES } from "../examples.ts";
import { columnWidths, overflowsPhone } from "./column_widths.ts";
import { button, hint } from "./controls.ts";
import { addAgent, addItem, hasFixedItems } from "../edits.ts";
import { errand, recast } from "./errands.ts";
import { faultsAt, field } from "./field_view.ts";
import { display, focusOn, html, nothing, type View } from "./html.ts";
import { readingView } from "./reading_view.ts";
import { download } from "./sharing.ts";
import { choose, edit, lanes, state, today } from "./store.ts";

function remover(list: "agents" | "items", at: number): View {
  const { name } = state.draft[list][at];
  const keepFocus = (): void => {
    if (document.activeElement === document.body) {
      focusOn(list === "items" ? "add-item" : "add-agent");
    }
  };
  const click = (): void => recast({ list, at, role: "ignore" }, keepFocus);
  return html`<button class="remove" aria-label="Remove ${name}" title="Remove" @click=${click}>×</button>`;
}

function adder(noun: "agent" | "item", text: string, add: (draft: Draft) => void): View {
  const { agents, items } = state.draft;
  const [n, m] = [agents.length + Number(noun === "agent"), items.length + Number(noun === "item")];
  const click = (): void => {
    state.scale = undefined;
    edit(add);
    const id = `${noun}-${(noun === "agent" ? n : m) - 1}`;
    (document.getElementById(id) as HTMLInputElement).select();
    focusOn(id);
  };
  return html`<button id="add-${noun}" ?disabled=${!fits(n, m)} @click=${click}>${text}</button>`;
}

function rename(named: (draft: Draft) => { name: string }, text: string): void {
  edit((draft) => {
    named(draft).name = text;
    // Once the user renames something in an example, it is their own case, so drop the title.
    if (!draft.source) delete draft.title;
  });
}

function faultRow(ids: string[]): View {
  const messages = faultsAt(ids);
  if (messages.length === 0) return nothing;
  return html`
    <tr>
      <td class="across" colspan=${state.draft.agents.length + 2}>${messages}</td>
    </tr>
  `;
}

function nameCell({ agents }: Draft, i: number): View {
  const { name } = agents[i];
  const write = (text: string): void => rename((draft) => draft.agents[i], text);
  const label = `Name of person ${i + 1}`;
  const cell = field({ id: `agent-${i}`, label, text: name, isName: true, write });
  const remove = remover("agents", i);
  return html`<th scope="col">${agents.length > 1 ? remove : nothing}${cell}</th>`;
}

function weightCell({ name, weight }: Agent, i: number): View {
  const write = (text: string): void => {
    state.scale = undefined;
    edit((draft) => draft.agents[i].weight = text);
  };
  const cell = field({ id: `weight-${i}`, label: `Weight of ${name}`, text: weight, write });
  return html`<td data-name=${name}>${cell}</td>`;
}

function valueCell({ agents, items }: Draft, i: number, g: number): View {
  const { name, values } = agents[i];
  if (!Array.isArray(values)) return html`<td class="hint">see below</td>`;
  const cell = field({
    id: `value-${i}-${g}`,
    label: `Value of ${items[g].name} to ${name}`,
    text: values[g],
    placeholder: "0",
    write: (text) => edit((draft) => (draft.agents[i].values as string[])[g] = text),
  });
  return html`<td data-name=${name}>${cell}</td>`;
}

function headRows(draft: Draft): View {
  const { agents } = draft;
  const shares = lanes.answer.latest("checked")?.weights?.shares;
  const shareCells = agents.map((_, i) => html`<td>${shares?.[i] ?? "–"}</td>`);
  return html`
    <tr><td></td>${agents.map((_, i) => nameCell(draft, i))}<td></td></tr>
    ${faultRow(agents.map((_, i) => `agent-${i}`))}
    <tr><th scope="row">Weight</th>${agents.map(weightCell)}<td></td></tr>
    ${faultRow(agents.map((_, i) => `weight-${i}`))}
    <tr class="shares"><th scope="row">Share</th>${shareCells}<td></td></tr>
  `;
}

function itemRow(draft: Draft, g: number): View {
  const { agents, items, view } = draft;
  const { name, isCash, appraised } = items[g];
  const isFixed = hasFixedItems(draft);
  const label = isFixed ? name : field({
    id: `item-${g}`,
    label: `Name of item ${g + 1}`,
    text: name,
    isName: true,
    write: (text) => rename((draft) => draft.items[g], text),
  });
  // A real case ignores the values in a cash row, so show a note in place of the fields.
  const cells = view === "divide" && isCash
    ? html`<td class="hint across" colspan=${agents.length}>counted in the cash, under Terms</td>`
    : agents.map((_, i) => valueCell(draft, i, g));
  return html`
    <tr>
      <th scope="row">${label}${appraised
        ? html`<span class="hint">appraised ${appraised}</span>`
        : nothing}</th>${cells}
      <td>${isFixed ? nothing : remover("items", g)}</td>
    </tr>
    ${faultRow([`item-${g}`, ...agents.map((_, i) => `value-${i}-${g}`)])}
  `;
}

function remarksView({ decimal }: Draft): View {
  const remarks = lanes.answer.latest("checked")?.remarks ?? [];
  if (remarks.length === 0) return nothing;
  const forget = (): void => choose((draft) => delete draft.decimal);
  const again = decimal ? button("Ask me again", forget, "link") : nothing;
  return html`<p class="notice" id="remarks">${remarks.join(" ")} ${again}</p>`;
}

function sheetView(draft: Draft, hasCells: boolean): View {
  const widths = columnWidths(draft);
  const columns = widths.map((width) => html`<col style="width: ${width}em">`);
  const rows = hasCells ? draft.items.map((_, g) => itemRow(draft, g)) : nothing;
  const width = widths.reduce((a, b) => a + b);
  return html`
    <div class="sheet ${overflowsPhone(width) ? "stacked" : ""}">
      <table style="min-width: calc(${width}em + 1.5rem)">
        <colgroup>${columns}<col class="ends"></colgroup>
        <tbody>${headRows(draft)}${rows}</tbody>
      </table>
    </div>
  `;
}

function valuationsView(): View {
  const valuations = lanes.answer.latest("checked")?.valuations;
  if (!valuations) return nothing;
  return html`
    ${hint("These values are not sums of items, and cannot be edited here.")}
    ${display(valuations, "untitled valuations")}
  `;
}

function titleView({ caseTitle, date }: Draft): View {
  const setDate = (text: string): void => choose((draft) => draft.date = text || undefined);
  const setTitle = (text: string): void => choose((draft) => draft.caseTitle = text || undefined);
  return html`
    <div class="row titling">
      <label>Title of the report ${field({
        id: "title",
        text: caseTitle,
        placeholder: "A proposed division",
        isName: true,
        write: setTitle,
      })}</label>
      <label>Date ${field({
        id: "date",
        text: date,
        placeholder: today(),
        isName: true,
        write: setDate,
      })}</label>
    </div>
  `;
}

function saveWorkbook(): void {
  errand("write", {}, ({ workbook }) => download("case.xlsx", workbook));
}

export function tableView(): View {
  const { draft } = state;
  const currency = draft.source?.reading?.style.currency;
  const about = Object.values(EXAMPLES).find(({ title }) => title === draft.title)?.about;
  const hasCells = draft.agents.some(({ values }) => Array.isArray(values));
  const unit = currency ? `, in ${currency}` : "";
  const prompt = `Type what each item is worth to each person${unit}.`;
  return html`
    <section class="card" aria-labelledby="case">
      <div class="heading">
        <h2 id="case" tabindex="-1">${draft.title ?? "Your case"}</h2>
        <span class="badge ${draft.title && draft.edited ? "" : "unseen"}">edited</span>
      </div>
      ${draft.view === "divide" ? titleView(draft) : nothing}
      <p class="hint">${about} ${hasCells ? prompt : nothing}</p>
      ${readingView(draft)}${sheetView(draft, hasCells)}${remarksView(draft)}${valuationsView()}
      <div class="row">
        ${hasFixedItems(draft) ? nothing : adder("item", "Add an item", addItem)}
        ${adder("agent", "Add a person", addAgent)}
        ${hasFixedItems(draft) ? nothing : button("Save as a workbook", saveWorkbook)}
      </div>
    </section>
  `;
}
