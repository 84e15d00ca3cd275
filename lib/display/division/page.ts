// The report as a page that prints on A4 and on Letter.
import type { CurrentDivision } from "../../results/current_division.ts";
import type { Block } from "../document.ts";
import { escapeMarkup } from "../safe_text.ts";
import { blockHtml, toPage } from "../to_html.ts";
import { reportParts } from "./division_blocks.ts";
import { privateParts } from "./private_blocks.ts";

const STYLE = `
body { max-width: 46rem; overflow-wrap: anywhere; }
section { margin: 0; }
h1 { font-size: 1.6em; margin: 0; }
h2 { font-size: 1.15em; margin: 1.3em 0 0.2em; break-after: avoid; }
table { width: 100%; }
th { font-size: 0.9em; min-width: 5.5em; vertical-align: bottom; border-bottom-color: #888; }
th, td { padding: 0.2em 0.5em; }
td[style*="right"] { overflow-wrap: normal; }
td span::before { content: "\\2060"; } /* Keeps a minus sign with its $. */
th:first-child, td:first-child { padding-left: 0; min-width: 6em; }
th:last-child, td:last-child { padding-right: 0; }
tr { break-inside: avoid; }
p, li { break-inside: avoid; }
p:has(+ div, + ul) { break-after: avoid; }
.person { break-inside: avoid; padding-top: 0.1px; }
.person h2 { border-top: 2px solid #888; padding-top: 0.6em; }
.person h2 + div table { width: auto; min-width: 60%; }
.person h2 + div tr:last-child td { font-weight: 600; border-bottom: 0; }
.appendix { font-size: 0.9em; }
.appendix table { width: auto; min-width: 60%; margin: 0.7em 0 !important; }
@page { margin: 18mm; @bottom-center { content: counter(page) " of " counter(pages); font: 9pt system-ui, sans-serif; } }
@media print {
  :root { color-scheme: light; }
  body { font-size: 10pt; line-height: 1.4; max-width: none; margin: 0; padding: 0; }
  div { overflow: visible !important; }
  .appendix div:has(> table):not(:has(tr:nth-child(13))) { break-inside: avoid; }
  section:has(.person) + section:has(.appendix) { break-before: page; }
}
`;

function partHtml(name: string, blocks: readonly Block[]): string {
  const html = blocks.map((block) =>
    "heading" in block ? `<h2>${escapeMarkup(block.heading)}</h2>` : blockHtml(block)
  );
  return `<div class="${name}">${html.join("\n")}</div>`;
}

/** Given an agent's position, it is that agent's private report. */
export function divisionPage(current: CurrentDivision, i?: number): string {
  const { agents, reading } = current.estate.problem;
  const { summary, people, appendices } = i === undefined
    ? reportParts(current)
    : privateParts(current, i);
  const kind = current.plan ? "A proposed division" : "Report on a division";
  const subtitle = [
    reading?.title && kind,
    reading?.date,
    i !== undefined && `Private, for ${agents[i]}`,
  ]
    .filter(Boolean).join(" · ");
  return toPage(reading?.title ?? kind, [
    partHtml("summary", subtitle ? [{ text: subtitle }, ...summary] : summary),
    ...people.map((blocks) => partHtml("person", blocks)),
    ...appendices.map((blocks) => partHtml("appendix", blocks)),
  ], STYLE);
}
