// Only plain elements and inline styles, which an untrusted notebook keeps. Text takes the page's
// own colour and tints are translucent, so it suits light and dark themes.
import { type Block, type Cell, cellText, isNumberColumn } from "./document.ts";
import { escapeMarkup, widthOf } from "./safe_text.ts";

const TINTS = {
  good: "rgba(0,114,178,0.16)",
  bad: "rgba(213,94,0,0.22)",
  chosen: "rgba(230,159,0,0.26)",
};

/** The left border sets a result apart from the notebook's own prose. */
const FRAME =
  "overflow-wrap:break-word;border-left:3px solid rgba(128,128,128,0.35);padding-left:0.8em";

/** An element boundary after each $ and \ stops a notebook from typesetting a name as mathematics. */
export function inline(text: string): string {
  return escapeMarkup(text).replace(/[$\\]/g, "<span>$&</span>");
}

function cellHtml(tag: "th" | "td", cell: Cell, toRight: boolean): string {
  const text = cellText(cell);
  const styles = [
    `text-align:${toRight ? "right" : "left"}`,
    tag === "td" && widthOf(text) <= 18 && /^[^(]* [^(]*$/.test(text) && "white-space:nowrap",
    typeof cell === "object" && cell && "tone" in cell && cell.tone &&
    `background-color:${TINTS[cell.tone]}`,
  ];
  return `<${tag} style="${styles.filter(Boolean).join(";")}">${inline(text)}</${tag}>`;
}

function tableHtml(head: string[], rows: Cell[][]): string {
  const toRight = head.map((_, c) => isNumberColumn(rows, c));
  const row = (tag: "th" | "td", cells: Cell[]): string =>
    `<tr>${cells.map((cell, c) => cellHtml(tag, cell, toRight[c])).join("")}</tr>`;
  return `<div style="overflow-x:auto"><table style="margin:0.4em 0;table-layout:auto"><thead>${
    row("th", head)
  }</thead>` +
    `<tbody>${rows.map((cells) => row("td", cells)).join("\n")}</tbody></table></div>`;
}

export function blockHtml(block: Block): string {
  if ("rows" in block) return tableHtml(block.head, block.rows);
  if ("list" in block) {
    return `<ul style="margin:0.2em 0">${
      block.list.map((entry) => `<li>${inline(entry)}</li>`).join("")
    }</ul>`;
  }
  const tag = "heading" in block ? "strong" : "note" in block ? "em" : "span";
  return `<p style="margin:0.4em 0"><${tag}>${inline(Object.values(block)[0])}</${tag}></p>`;
}

export function toHtml(blocks: readonly Block[]): string {
  return `<div class="tex2jax_ignore mathjax_ignore" style="${FRAME}">${
    blocks.map(blockHtml).join("\n")
  }</div>`;
}

/** A page that needs no other file, script or network. `sections` are HTML, and `style` is further CSS. */
export function toPage(title: string, sections: readonly string[], style = ""): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>
<style>
:root { color-scheme: light dark; }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; }
section { margin: 2rem 0; }
strong { font-size: 1.1em; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.25em 0.7em; border-bottom: 1px solid #8886; vertical-align: top; }
${style}</style>
</head>
<body>
<h1>${escapeMarkup(title)}</h1>
${sections.map((section) => `<section>${section}</section>`).join("\n")}
</body>
</html>
`;
}
