// The frame that every page shares.
import { escapeMarkup } from "../../lib/internal/tables.ts";
import type { Heading } from "./markdown.ts";

export const COURSE = "Envy, weights and money";

export interface Neighbour {
  title: string;
  address: string;
}

export interface Page {
  title: string;
  body: string;
  headings?: Heading[];
  previous?: Neighbour;
  next?: Neighbour;
}

const ICON = "data:image/svg+xml," + encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path fill="#0072b2" d="M1 1h8v14H1zM10 8h5v7h-5z"/><path fill="#e69f00" d="M10 1h5v6h-5z"/></svg>`,
);

function contents(headings: Heading[]): string {
  const entries = headings.filter(({ level }) => level === 2 || level === 3)
    .map(({ level, id, html }) => `<li class="level-${level}"><a href="#${id}">${html}</a></li>`);
  if (entries.length === 0) return "";
  return `<nav class="contents" aria-label="On this page"><details>
<summary>On this page</summary><ol>${entries.join("\n")}</ol></details></nav>`;
}

function turn(rel: "prev" | "next", word: string, neighbour?: Neighbour): string {
  if (!neighbour) return "";
  const { address, title } = neighbour;
  return `<a rel="${rel}" href="${address}"><small>${word}</small> ${escapeMarkup(title)}</a>`;
}

export function pageHtml({ title, body, headings = [], previous, next }: Page): string {
  const turns = turn("prev", "Previous", previous) + turn("next", "Next", next);
  return `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>
<link rel="icon" href="${ICON}">
<link rel="stylesheet" href="katex.css">
<link rel="stylesheet" href="course.css">
<script defer src="course.js"></script>
</head>
<body>
<header>
<a class="skip" href="#text:start">Skip to the text</a>
<a class="course" href="index.html">${COURSE}</a>
<nav aria-label="Site"><a href="index.html">Syllabus</a> <a href="playground.html">Playground</a> <a href="manual.html">Manual</a></nav>
</header>
${contents(headings)}
<main id="text:start">
${body}
${turns && `<nav class="turns" aria-label="Previous and next">${turns}</nav>`}
</main>
<footer><a href="index.html">Syllabus</a> <a href="licences.html">Licences</a></footer>
</body>
</html>
`;
}
