import hljs from "npm:highlight.js@11.12.0/lib/core";
import bash from "npm:highlight.js@11.12.0/lib/languages/bash";
import json from "npm:highlight.js@11.12.0/lib/languages/json";
import typescript from "npm:highlight.js@11.12.0/lib/languages/typescript";
import { escapeMarkup } from "../../lib/internal/tables.ts";

for (const [name, language] of Object.entries({ bash, json, typescript })) {
  hljs.registerLanguage(name, language);
}

/** Escapes line by line, because `escapeMarkup` would turn a line break into a visible "\n". */
export function escapeLines(text: string): string {
  return text.split("\n").map(escapeMarkup).join("\n");
}

/** A box of code, highlighted if the language is known. */
export function codeHtml(code: string, language: string): string {
  const text = code.trimEnd();
  const html = hljs.getLanguage(language)
    ? hljs.highlight(text, { language }).value
    : escapeLines(text);
  return `<pre class="code"><code>${html}</code></pre>\n`;
}
