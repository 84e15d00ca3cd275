// Plain controls that several views use.
import { html, live, type View } from "./html.ts";

/** `style` is a class, such as "primary" or "link". */
export function button(text: string, click: () => unknown, style = ""): View {
  return html`<button class=${style} @click=${click}>${text}</button>`;
}

export function hint(text: string): View {
  return html`<p class="hint">${text}</p>`;
}

export function options<T extends string>(words: [T, string][], chosen: string): View[] {
  return words.map(([value, text]) =>
    html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`
  );
}

export function checkbox(text: string, isOn: boolean, toggle: () => void): View {
  const box = html`<input type="checkbox" .checked=${live(isOn)} @change=${toggle}>`;
  return html`<label class="check">${box}${text}</label>`;
}

export function toggled<T>(list: readonly T[], entry: T): T[] {
  return list.includes(entry) ? list.filter((other) => other !== entry) : [...list, entry];
}
