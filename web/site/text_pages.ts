// The pages that are made from one file of text: the syllabus, the manual, and source code.
import { escapeMarkup } from "../../lib/internal/tables.ts";
import { type Addresses, PROJECT_ARCHIVE, siteName } from "./addresses.ts";
import { codeHtml } from "./code.ts";
import { projectText, SiteError } from "./files.ts";
import type { Page } from "./layout.ts";
import { MarkdownPage } from "./markdown.ts";
import { type Lesson, SYLLABUS } from "./syllabus.ts";

export function markdownPage(path: string, addresses: Addresses, text = projectText(path)): Page {
  const page = new MarkdownPage({ address: addresses.from(path) });
  const body = page.render(text);
  return { title: page.headings[0]?.text ?? path, body, headings: page.headings };
}

export function sourcePage(path: string): Page {
  const body = `<h1 class="file">${escapeMarkup(path)}</h1>${codeHtml(projectText(path), "ts")}`;
  return { title: path, body };
}

function insertAfter(text: string, place: RegExp, html: string): string {
  if (!place.test(text)) throw new SiteError(`The site adds a note after ${place}, which is gone.`);
  return text.replace(place, (found) => `${found}\n${html}\n\n`);
}

/** The syllabus, with what only a reader of the site needs to be told. */
export function indexPage(syllabus: string, [first]: Lesson[], addresses: Addresses): Page {
  const start = `<div class="start">
<a href="${siteName(first.file)}"><strong>Start with the tour</strong>
<span>Settle one estate in a quarter of an hour. Every lesson can be read here, with its sliders and nothing to install.</span></a>
<a href="playground.html"><strong>Open the playground</strong>
<span>Drag a weight, move an item, or enter a case of your own. It runs in your browser, and nothing leaves your computer.</span></a>
</div>`;
  const download = `<p>Each lesson is also a notebook, in which you can run and change the code. The
notebooks need the library, so <a href="${PROJECT_ARCHIVE}" download>download the project</a>, which
holds both, and unpack it. Install <a href="https://deno.com">Deno</a> and Jupyter, and open a
terminal in the unpacked folder.</p>`;
  const opened = insertAfter(syllabus, /^# .*\n\n(?:.+\n)+/, start);
  return markdownPage(
    SYLLABUS,
    addresses,
    insertAfter(opened, /^## Running the notebooks\n/m, download),
  );
}
