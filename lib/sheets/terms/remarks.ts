// Finds remarks that seem to state a term. They are not read as terms, so `divide` must ask.
import { isTerm, namesAgents, TERMS } from "../../division/terms.ts";
import { quote } from "../../model/errors.ts";
import type { Doubt } from "../../model/reading.ts";
import type { Cell } from "../cells/grid.ts";
import { doubtAt } from "../doubts.ts";
import { meaningOf, moneyIn } from "../labels.ts";
import { isLeftOut, whereIs } from "../lines.ts";
import type { Roles } from "../roles.ts";
import type { Sheet } from "./entries.ts";

const MOST_REMARKS = 2_000;
/** Matches a number that is not a year or part of a date. */
const AMOUNT = /\p{Sc} ?\d|\d ?(?:\p{Sc}|k\b)|(?<![\d./-])(?!(?:19|20)\d\d\b)\d[\d,' ]{2,}(?<=\d)/u;

function doubtAbout(cell: Cell, name: string, agents: string[]): Doubt[] {
  const { text } = cell;
  const { kind } = meaningOf(text);
  const isPlacing = isTerm(kind) && namesAgents(TERMS[kind]);
  const isTelling = isPlacing
    ? text.toLowerCase().split(/[^\p{L}\p{N}]+/u).some((word) => agents.includes(word))
    : AMOUNT.test(text);
  const isKnown = isTerm(kind);
  if (!isTelling || !isKnown && !(/\b(?:cash|bargeld)\b/i.test(text) && moneyIn(text))) return [];
  const [term, noun] = isKnown ? [kind, TERMS[kind].meaning] : ["cash", "cash"];
  const doubt = `the remark ${quote(text)} may state ${noun}. If so, give that as a term.`;
  return [{
    ...doubtAt("remark", cell, doubt, [["it is only a remark", { ignore: [name] }]]),
    term,
  }];
}

export function doubtsInRemarks({ grid, terms }: Roles, { remarks, agents }: Sheet): Doubt[] {
  const words = agents.flatMap((agent) => agent.toLowerCase().match(/[\p{L}\p{N}]{2,}/gu) ?? []);
  const inside = terms.flatMap(({ line, entries }): [Cell, string][] =>
    line.role === "remark"
      ? [[line.label, whereIs(line)]]
      : isLeftOut(line)
      ? entries.filter(([, { form }]) => form === "text").map((
        [, cell],
      ) => [cell, line.label.text || whereIs(line)])
      : []
  );
  const outside = remarks.map((
    cell,
  ): [Cell, string] => [cell, cell.grid === grid ? `row ${cell.row}` : cell.text]);
  return [...outside, ...inside].slice(0, MOST_REMARKS).flatMap(([cell, name]) =>
    doubtAbout(cell, name, words)
  );
}
