// A code cell, with its stored outputs.
import type { Cell, Output } from "../../tools/notebooks/notebook.ts";
import { codeHtml, escapeLines } from "./code.ts";
import { SiteError } from "./files.ts";

const IMPORTS = /^(?:import [^;]*;\n)+\n*/;

function outputHtml({ output_type, data, text }: Output): string {
  const bundle = (data ?? { "text/plain": text }) as Record<string, string[] | undefined>;
  const [html, plain] = [bundle["text/html"]?.join(""), bundle["text/plain"]?.join("")];
  if (html !== undefined) return `<div class="output">${html}</div>`;
  if (plain === undefined) {
    throw new SiteError(`Cannot show a stored output of type ${output_type}.`);
  }
  return `<div class="output"><pre>${escapeLines(plain.trimEnd())}</pre></div>`;
}

/** Imports are collapsed, so that a lesson's first cell starts with its example. */
export function cellHtml({ source, outputs = [] }: Cell): string {
  const code = source.join("");
  const [imports] = IMPORTS.exec(code) ?? [""];
  const folded = imports &&
    `<details class="imports"><summary>Imports</summary>${codeHtml(imports, "ts")}</details>`;
  return `<div class="cell">${folded}${codeHtml(code.slice(imports.length), "ts")}${
    outputs.map(outputHtml).join("\n")
  }</div>`;
}
