// lit-html writes every value as text. Only `display` takes markup, and only the library's own.
import { html, nothing, render, type TemplateResult } from "npm:lit-html@3.3.3";
import { live } from "npm:lit-html@3.3.3/directives/live.js";
import { unsafeHTML } from "npm:lit-html@3.3.3/directives/unsafe-html.js";

export { html, live, nothing, render };
export type View = TemplateResult | typeof nothing;

/** A result's display, in which the library has escaped all of the user's text. */
export function display(markup: string, style = ""): View {
  // Make tables that scroll sideways focusable, so that the keyboard can scroll them.
  const reachable = markup.replaceAll(`<div style="overflow-x:auto"`, `$& tabindex="0"`);
  return html`<div class="display ${style}">${unsafeHTML(reachable)}</div>`;
}

export function valueOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

export function focusOn(id: string): void {
  document.getElementById(id)?.focus();
}
