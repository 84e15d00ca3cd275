// The terms of a real case.
import type { Draft } from "../draft.ts";
import { button, checkbox, hint, options, toggled } from "./controls.ts";
import { hasOwnAllocation } from "./edits.ts";
import { faultsAt, field } from "./field_view.ts";
import { html, nothing, valueOf, type View } from "./html.ts";
import { announce, edit, state } from "./store.ts";

const DOUBTS: Record<string, string> = {
  cash: "Enter the whole of the cash below.",
  cashItems: "If it is money, add it to the cash below and set its “Must go to” to “In the cash”.",
};

const UNBOUND =
  "Owners from the sheet, and items that you moved in the other view, play no part here. To bind the division, use “Must go to”.";

function doubtsView({ source }: Draft): View[] {
  const settle = (k: number): void => edit((draft) => draft.source!.unclear.splice(k, 1));
  return (source?.unclear ?? []).map(({ term, cause }, k) =>
    html`
      <div class="notice doubt">
        <p>${cause}</p>
        <p>${Object.hasOwn(DOUBTS, term) ? DOUBTS[term] : "Enter it below as it should be."}</p>
        ${button("The terms below are right", () => settle(k))}
      </div>
    `
  );
}

function moneyView(term: "cash" | "unit", label: string, placeholder: string, note: string): View {
  const write = (text: string): void => edit((draft) => draft[term] = text);
  return html`
    <div class="term">
      <label for=${term}>${label} <span class="hint">${note}</span></label>
      ${field({ id: term, text: state.draft[term], placeholder, write })}
    </div>
    ${faultsAt([term])}
  `;
}

function agentView({ agents }: Draft, i: number): View {
  const { name } = agents[i];
  const amount = (term: "canPay" | "received", label: string, placeholder: string): View =>
    field({
      id: `${term}-${i}`,
      label,
      text: agents[i][term],
      placeholder,
      write: (text) => edit((draft) => draft.agents[i][term] = text),
    });
  return html`
    <div class="terms">
      <b>${name}</b>
      ${amount("canPay", `Most that ${name} can pay in`, "no limit")}
      ${amount("received", `Already received by ${name}`, "0")}
    </div>
    ${faultsAt([`canPay-${i}`, `received-${i}`])}
  `;
}

function itemView({ agents, items }: Draft, g: number): View {
  const { name, price, assign, forbid = [], isCash } = items[g];
  const place = (event: Event): void => {
    const choice = valueOf(event);
    edit(({ items }) => {
      items[g].isCash = choice === "cash" || undefined;
      items[g].assign = /\d/.test(choice) ? Number(choice) : undefined;
    });
    if (isCash) announce({ text: `Take ${name} out of “Cash to share”, or it counts twice.` });
  };
  const places = agents.map(({ name }, i): [string, string] => [String(i), name]);
  const barred = forbid.map((i) => agents[i].name).join(", ");
  return html`
    <div class="terms">
      <b>${name}</b>
      ${isCash ? html`<span></span>` : field({
        id: `price-${g}`,
        label: `Sale price of ${name}`,
        text: price,
        placeholder: "not for sale",
        write: (text) => edit(({ items }) => items[g].price = text),
      })}
      <select id="assign-${g}" aria-label="Who ${name} must go to" @change=${place}>
        ${options(
          [["", "Anyone"], ...places, ["cash", "In the cash"]],
          isCash ? "cash" : String(assign ?? ""),
        )}
      </select>
      ${isCash
        ? html`<span class="hint">Nobody gets it. Make sure that “Cash to share” includes it.</span>`
        : html`
          <details id="forbid-${g}">
            <summary>${barred ? `Not for ${barred}` : "Rule someone out"}</summary>
            <fieldset>
              <legend>${name} may not go to</legend>
              ${agents.map(({ name }, i) =>
                checkbox(
                  name,
                  forbid.includes(i),
                  () => edit(({ items }) => items[g].forbid = toggled(forbid, i)),
                )
              )}
            </fieldset>
          </details>
        `}
    </div>
    ${faultsAt([`price-${g}`])}
  `;
}

export function termsView(): View {
  const { draft } = state;
  return html`
    <section class="card" aria-labelledby="terms">
      <h2 id="terms">Terms</h2>
      ${hint("Leave empty whatever does not apply.")}
      ${hasOwnAllocation(draft) ? html`<p class="notice">${UNBOUND}</p>` : nothing}
      ${doubtsView(draft)}
      ${moneyView("cash", "Cash to share", "0", "Negative for joint debts")}
      ${moneyView("unit", "Pay in multiples of", "exact", "Such as 0.01, 1 or 100")}
      <div class="terms head"><span>Person</span><span>Can pay in, at most</span><span>Already received</span></div>
      ${draft.agents.map((_, i) => agentView(draft, i))}
      <div class="terms head"><span>Item</span><span>A sale would bring</span><span>Must go to</span></div>
      ${draft.items.map((_, g) => itemView(draft, g))}
    </section>
  `;
}
