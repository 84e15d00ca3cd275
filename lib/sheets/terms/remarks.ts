// Remarks that seem to state a term. None is read, but `divide` must not pass over them.
import type { Unclear } from "../../division/terms.ts";
import { quote } from "../../model/errors.ts";
import type { Cell } from "../cells/grid.ts";
import { meaningOf, moneyIn } from "../labels.ts";
import { whereIs } from "../lines.ts";
import type { Roles } from "../roles.ts";
import { causeAt, KEYS, type Sheet } from "./entries.ts";
import { isTerm, VOCABULARY } from "../vocabulary.ts";

const MOST_REMARKS = 2_000;
/** A figure that is no year and no part of a date. */
const AMOUNT = /\p{Sc} ?\d|\d ?(?:\p{Sc}|k\b)|(?<![\d./-])(?!(?:19|20)\d\d\b)\d[\d,' ]{2,}(?<=\d)/u;

function doubtAbout(cell: Cell, name: string, agents: string[]): Unclear[] {
  const { text } = cell;
  const { kind } = meaningOf(text);
  const isPlacing = kind === "mustGoTo" || kind === "mayNotGoTo";
  const isTelling = isPlacing
    ? text.toLowerCase().split(/[^\p{L}\p{N}]+/u).some((word) => agents.includes(word))
    : AMOUNT.test(text);
  const isKnown = kind && isTerm(kind);
  if (!isTelling || !isKnown && !(/\b(?:cash|bargeld)\b/i.test(text) && moneyIn(text))) return [];
  const [term, noun] = isKnown ? [KEYS[kind], VOCABULARY[kind].noun] : ["cash", "cash"];
  const doubt = `the remark ${quote(text)} may state ${noun}. If so, give that as a term.`;
  return [{ term, cause: causeAt(cell, doubt, [["it is only a remark", { ignore: [name] }]]) }];
}

export function doubtsInRemarks({ grid, terms }: Roles, { remarks, agents }: Sheet): Unclear[] {
  const words = agents.flatMap((agent) => agent.toLowerCase().match(/[\p{L}\p{N}]{2,}/gu) ?? []);
  const inside = terms.flatMap(({ line, entries }): [Cell, string][] =>
    line.reason === "a remark"
      ? [[line.label, whereIs(line)]]
      : line.role === "none"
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
