// A table typed as text: with separators between its cells, or in Markdown.
import { expectAtMost, InputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import type { ReadOptions } from "../../model/reading.ts";
import { eachRecord, firstRecords } from "./delimited.ts";
import { type Grid, gridOf } from "./grid.ts";

/** On a tie the earlier wins, as commas also occur in the numbers of tab and semicolon files. */
const DELIMITERS = ["\t", ";", ",", "|"];

/** Scores a delimiter by how many of the first rows it splits into the same number of cells. */
function regularity(text: string, delimiter: string): number {
  const counts = new Map<number, number>();
  for (const { length } of firstRecords(text, delimiter)) {
    if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  }
  return Math.max(text.includes(delimiter) ? 0.5 : 0, ...counts.values());
}

/** Counts the cells first, so that an oversized file is refused before it is parsed. */
function expectFewCells(text: string, delimiter: string): void {
  let cells = 0;
  for (let k = 0; k < text.length; k++) if (text[k] === delimiter || text[k] === "\n") cells++;
  expectAtMost(cells, LIMITS.tableCells, "cells in the table");
}

/** The line under a Markdown table's header. */
function isRule(line: string): boolean {
  return /^[\s|:-]+$/.test(line) && line.includes("|") && line.includes("-");
}

/** The line under the header is not counted as a row, since the rendered table does not show it. */
function markdownRecords(text: string): string[][] {
  return text.split(/\r\n|\r|\n/).filter((line) => !isRule(line)).map((line) =>
    line.trim().replace(/^#+ |^\||(?<!\\)\|$/g, "").split(/(?<!\\)\|/).map((cell) =>
      cell.trim().replace(/^(\*\*|__|[*_`])(.+)\1$/, "$2").replace(/\\([|*_$#])/g, "$1")
    )
  );
}

export function textGrid(text: string, decimal?: ReadOptions["decimal"]): Grid {
  if (text.slice(0, 200_000).split(/[\r\n]+/, 100).some(isRule)) {
    expectFewCells(text, "|");
    return gridOf(markdownRecords(text), { delimiter: "|" }, decimal);
  }
  const [directive = "", declared] = /^"?sep=(.)"?[^\w\r\n]*(?:\r\n|\r|\n)/i.exec(text) ?? [];
  // A text editor shows the directive as a line, but Excel does not show it as a row.
  const body = text.slice(directive.length);
  const scores = declared ? [] : DELIMITERS.map((delimiter) => regularity(body, delimiter));
  const delimiter = declared ?? DELIMITERS[scores.indexOf(Math.max(...scores))];
  if (delimiter === '"') {
    throw new InputError(`The "sep=" line must name a separator, such as ";".`);
  }
  expectFewCells(body, delimiter);
  return gridOf({ forEach: (use) => eachRecord(body, delimiter, use) }, { delimiter }, decimal);
}
