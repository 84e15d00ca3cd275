// A text field, and the message that marks it when the library cannot use it.
import type { Fault } from "../jobs.ts";
import { button } from "./controls.ts";
import { focusOn, html, live, nothing, valueOf, type View } from "./html.ts";
import { choose, editForm, faults, state } from "./store.ts";

interface Field {
  id: string;
  /** The aria-label. Omit it if a <label> element already names the field. */
  label?: string;
  text?: string;
  placeholder?: string;
  isName?: boolean;
  write(text: string): void;
}

export function field(given: Field, among: Fault[] = faults()): View {
  const { id, label, text = "", placeholder, isName, write } = given;
  const isBad = among.some(({ field }) => field === id);
  return html`
    <input type="text" id=${id} class=${isName ? "name" : "number"} dir=${isName ? "auto" : "ltr"}
      autocomplete="off" autocapitalize="off" spellcheck="false"
      aria-label=${label ?? nothing} placeholder=${placeholder ?? nothing}
      aria-invalid=${isBad ? "true" : nothing} aria-describedby=${isBad ? `fault-${id}` : nothing}
      .value=${live(text)} @input=${(event: Event) => write(valueOf(event))}>
  `;
}

function faultView({ field, message, readings }: Fault): View {
  const answers = readings &&
    (["point", "comma"] as const).map((mark) =>
      button(readings[mark], () => {
        if (state.form) editForm({ decimal: mark });
        else choose((draft) => draft.decimal = mark);
        focusOn(field);
      })
    );
  return html`<p class="fault" id="fault-${field}">${message} ${answers}</p>`;
}

export function faultsAt(ids: readonly string[], among: Fault[] = faults()): View[] {
  return among.filter(({ field }) => ids.includes(field)).map(faultView);
}
