import { fragmentFor } from "../playground/link.ts";
import { type Cell, type Example, readNotebook, sources } from "../../tools/notebooks/notebook.ts";
import { type Addresses, PROJECT_ARCHIVE } from "./addresses.ts";
import { placeResults } from "./anchors.ts";
import { cellHtml } from "./cell.ts";
import { SiteError } from "./files.ts";
import type { Page } from "./layout.ts";
import { MarkdownPage } from "./markdown.ts";
import type { Lesson, Result } from "./syllabus.ts";

/** Matches the phrases with which a lesson asks its reader to run or change code. */
const ASKS_TO_RUN = /run the cell|cells below|replace `|try the term|\. Program\.\*\*/i;

function runningNote({ file }: Lesson, request: string): string {
  const [opening, closing] = request.includes("Program.**")
    ? ["The ✗ below is the stored result of the starting code.", ""]
    : [
      "This page shows stored results.",
      ` To try other numbers with nothing to install, use the <a href="playground.html">playground</a>.`,
    ];
  return `<p class="note">${opening} To run or change the code, you need
<a href="${file}" download>this notebook</a> inside
<a href="${PROJECT_ARCHIVE}" download>the project</a>:
<a href="index.html#running-the-notebooks">here is how</a>.${closing}</p>`;
}

async function exampleLink(
  { instance, opens }: Example,
  { number, title }: Lesson,
): Promise<string> {
  if (!instance) {
    throw new SiteError(`The running example is not stored. Run "deno task notebooks".`);
  }
  const fragment = await fragmentFor({
    ...instance,
    ...opens,
    title: `From lesson ${number}: ${title}`,
  });
  return `<p class="example"><a class="button" href="playground.html${fragment}">Open this example in the playground</a></p>`;
}

export async function lessonPage(
  lesson: Lesson,
  results: Result[],
  addresses: Addresses,
): Promise<Page> {
  const notebook = readNotebook(lesson.file);
  const page = new MarkdownPage({
    address: addresses.from(`notebooks/${lesson.file}`),
    anchors: placeResults(
      sources(notebook, "markdown").join("\n"),
      results.filter(({ file }) => file === lesson.file),
    ),
  });

  function proseHtml(text: string): string {
    // Add the note after the first paragraph in the cell that asks the reader to run code.
    const pieces = text.split(/(?<=\n\n)/);
    const at = pieces.findIndex((piece) => ASKS_TO_RUN.test(piece.replace(/\s+/g, " ")));
    if (at >= 0) pieces[at] += `\n\n${runningNote(lesson, pieces[at])}\n\n`;
    return page.render(pieces.join(""));
  }

  async function html(cell: Cell): Promise<string> {
    if (cell.cell_type === "markdown") return proseHtml(cell.source.join(""));
    const example = cell.metadata?.example;
    return cellHtml(cell) + (example ? await exampleLink(example, lesson) : "");
  }

  // Drop the last cell's link to the next lesson, since the page layout has its own.
  const cells = notebook.cells.filter(({ source }) =>
    !/^---\s+(?:Next:|This is the last)/.test(source.join(""))
  );
  const label = `<p class="label"><span>Lesson ${lesson.number}</span>
<a href="${lesson.file}" download>Download the notebook</a></p>`;
  return {
    title: `${lesson.number} ${lesson.title}`,
    body: [label, ...await Promise.all(cells.map(html))].join("\n"),
    headings: page.headings,
  };
}
