// The form for the terms of a real case, built from the library's table of terms.
import { isInUse, partsFor, TERM_FIELDS, type TermField, type Typed } from "../draft.ts";
import { checkbox, hint, options, toggled } from "./controls.ts";
import { hasOwnAllocation } from "../edits.ts";
import { recast } from "./errands.ts";
import { faultsAt, field } from "./field_view.ts";
import { html, nothing, valueOf, type View } from "./html.ts";
import { edit, refresh, state } from "./store.ts";

const UNBOUND =
  "Owners from the sheet, and items that you moved in the other view, play no part here. To bind the division, use “Must go to”.";

/** The id of a term's control: "cash", or "canPay-0" for the first agent. */
function idOf({ key, per }: TermField, k: number): string {
  return per ? `${key}-${k}` : key;
}

function write(term: TermField, k: number, entry: Typed): void {
  edit((draft) => partsFor(draft, term)[k][term.key] = entry);
}

/** The menu for who must get an item. It also has an option to count the item as cash. */
function agentMenu(term: TermField, k: number, label: string): View {
  const { agents, items } = state.draft;
  const [entry, { isCash }] = [partsFor(state.draft, term)[k][term.key], items[k]];
  const pick = (event: Event): void => {
    const choice = valueOf(event);
    write(term, k, /\d/.test(choice) ? Number(choice) : undefined);
    if (isCash || choice === "cash") {
      recast({ list: "items", at: k, role: choice === "cash" ? "cash" : "item" });
    }
  };
  const people = agents.map(({ name }, i): [string, string] => [String(i), name]);
  return html`
    <select id=${idOf(term, k)} aria-label=${label} @change=${pick}>
      ${options(
        [["", term.field.empty], ...people, ["cash", "In the cash"]],
        isCash ? "cash" : String(entry ?? ""),
      )}
    </select>
    ${isCash
      ? html`<span class="hint">Nobody gets it. It is part of “Cash to share”.</span>`
      : nothing}
  `;
}

function itemMenu(term: TermField, k: number, label: string): View {
  const others = state.draft.items.flatMap(({ name, isCash }, g): [string, string][] =>
    g === k || isCash ? [] : [[String(g), name]]
  );
  const pick = (event: Event): void =>
    write(term, k, valueOf(event) ? Number(valueOf(event)) : undefined);
  return html`
    <select id=${idOf(term, k)} aria-label=${label} @change=${pick}>
      ${options(
        [["", term.field.empty], ...others],
        String(partsFor(state.draft, term)[k][term.key] ?? ""),
      )}
    </select>
  `;
}

function agentBoxes(term: TermField, k: number, label: string): View {
  const { agents } = state.draft;
  const chosen = partsFor(state.draft, term)[k][term.key] as number[] | undefined ?? [];
  const boxes = agents.map(({ name }, i) =>
    checkbox(name, chosen.includes(i), () => write(term, k, toggled(chosen, i)))
  );
  return html`
    <details id=${idOf(term, k)}>
      <summary>${chosen.map((i) => agents[i].name).join(", ") || term.field.empty}</summary>
      <fieldset><legend>${label}</legend>${boxes}</fieldset>
    </details>
  `;
}

function textField(term: TermField, k: number, label?: string): View {
  const isOneEach = term.entry === "count" &&
    TERM_FIELDS.some((other) => other.name === "rent" && isInUse(state.draft, other));
  return field({
    id: idOf(term, k),
    label,
    text: partsFor(state.draft, term)[k][term.key] as string | undefined,
    placeholder: isOneEach ? "1, with a rent" : term.field.empty,
    write: (text) => write(term, k, text),
  });
}

function singleView(term: TermField): View {
  return html`
    <div class="term">
      <label for=${term.key}><b>${term.title}</b> <span class="hint">${term.field
        .hint}</span></label>
      ${textField(term, 0)}
    </div>
    ${faultsAt([term.key])}
  `;
}

/** The terms whose sections are open. A section stays open when its last entry is deleted. */
const unfolded = new Set<string>();

function listView(term: TermField): View {
  const control = { agent: agentMenu, agents: agentBoxes, items: itemMenu }[term.entry as string] ??
    textField;
  if (term.field.isCommon || isInUse(state.draft, term)) unfolded.add(term.key);
  const isOpen = unfolded.has(term.key);
  const toggle = ({ target }: Event): void => {
    if (!(target as HTMLDetailsElement).open || isOpen) return;
    unfolded.add(term.key);
    refresh();
  };
  // A menu of items for each item is slow to draw, so a folded term has no rows.
  const rows = (isOpen ? partsFor(state.draft, term) : []).map(({ name, isCash }, k) =>
    isCash && control !== agentMenu ? nothing : html`
      <div class="term"><span>${name}</span>${control(term, k, `${term.title}: ${name}`)}</div>
      ${faultsAt([idOf(term, k)])}
    `
  );
  return html`
    <details class="terms" ?open=${isOpen} @toggle=${toggle}>
      <summary><b>${term.title}</b></summary>
      ${term.field.hint ? hint(term.field.hint) : nothing}
      ${rows}
    </details>
  `;
}

export function termsView(): View {
  const { draft } = state;
  return html`
    <section class="card" aria-labelledby="terms">
      <h2 id="terms">Terms</h2>
      ${hint("Leave empty whatever does not apply.")}
      ${hasOwnAllocation(draft) ? html`<p class="notice">${UNBOUND}</p>` : nothing}
      ${TERM_FIELDS.filter(({ per }) => !per).map(singleView)}
      ${TERM_FIELDS.filter(({ per }) => per).map(listView)}
    </section>
  `;
}
