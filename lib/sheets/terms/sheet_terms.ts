// Collects all the terms on a sheet, and records how they were read.
import type { Terms } from "../../division/terms.ts";
import type { Doubt, TermRead } from "../../model/reading.ts";
import type { Cell } from "../cells/grid.ts";
import { doubtAt, type Notes, type Offer, type Question } from "../doubts.ts";
import { isConfirmed } from "../given.ts";
import { called } from "../lines.ts";
import type { Roles } from "../roles.ts";
import { mayStop, NET_OF } from "../vocabulary.ts";
import { withCash } from "./cash.ts";
import { nameOf, readTermLines, type Sheet } from "./entries.ts";
import { markFor } from "./mark.ts";
import { withRent, withUnit } from "./rent.ts";
import { type TermLine, termOf } from "./term_lines.ts";

/** Whether a line has debts on items, and the agents' values are nearer the net than the gross ones. */
function isTakenOffAlready(
  found: TermLine,
  roles: Roles,
  notes: Notes,
): boolean {
  const { line, entries } = found;
  if (termOf(found, false) !== "debtOn" || isConfirmed(line)) return false;
  const { agents, items, appraisals } = roles;
  const votes = entries.slice(0, 200).flatMap(([item, { size }]) => {
    const [g, debt] = [items.indexOf(item), Math.abs(size)];
    if (g < 0 || !(debt > 0)) return [];
    const appraised = appraisals?.cells[g]?.size ?? NaN;
    // Halfway between the net and the gross value.
    const middle = appraised + (NET_OF.test(`${appraisals?.label.text} `) ? debt : -debt) / 2;
    const values = agents.map((_, i) => roles.valueAt(i, g)?.size ?? 0).filter((x) => x > 0);
    return values.map((value) => ({
      isNet: value < middle,
      isUnder: value < debt,
      isPlain: 4 * debt >= appraised,
    }));
  });
  const isMostly = (key: "isNet" | "isUnder"): boolean =>
    votes.filter((vote) => vote[key]).length > votes.length / 2;
  const name = nameOf(line);
  const offers: Offer[] = [
    ["the values are before these debts", { terms: [name] }],
    ["the values are after them", { ignore: [name] }],
  ];
  if (isMostly("isNet")) {
    const cause = `The values look net of ${called(line)} already, so it was not taken off again.`;
    // Values a little below an appraisal are usual, so only a large debt shows for sure.
    const isSure = votes.every(({ isNet, isPlain }) => isNet && isPlain);
    notes.push(isSure ? cause : doubtAt("debt", line.label, cause.replace("The", "the"), offers));
    line.isExplained = true;
  } else if (isMostly("isUnder")) {
    const cause = `${called(line)} was taken off the values, though most of them are below it.`;
    notes.push(doubtAt("debt", line.label, cause, offers));
  }
  return isMostly("isNet");
}

/** Returns null if the sheet has no terms. `values` yields the cells of the weights and values. */
export function sheetTerms(
  roles: Roles,
  { remarks, values }: { remarks: Doubt[]; values(): Iterable<Cell> },
  given: Sheet,
  notes: Notes,
): { terms: Terms; read: TermRead[] } | null {
  const sheet = { ...given };
  let fault: Doubt | undefined;
  try {
    sheet.mark = markFor(roles, values, given, notes);
  } catch (error) {
    fault = (error as Question).doubt;
    if (!fault) throw error;
  }
  const lines = roles.others.filter((line) => !isTakenOffAlready(line, roles, notes));
  const withMoney = withCash(readTermLines(lines, sheet), roles, lines, sheet);
  const { terms, read, doubts: own } = withUnit(
    withRent(withMoney, roles, lines, sheet),
    lines,
    sheet,
  );
  const found = [...own, ...remarks];
  const doubts = found.filter(({ term }) => term && mayStop(term));
  // The others are only listed, and do not stop `divide`.
  for (const { term, name: _, ...doubt } of found) if (!term || !mayStop(term)) notes.push(doubt);
  if (read.length + doubts.length === 0) return null;
  // This doubt is about every term, so giving one of them to `divide` must not settle it.
  if (fault) doubts.unshift({ ...fault, term: "unclear" });
  for (const doubt of doubts) notes.push(doubt);
  const unclear = doubts.map(({ term, name, cause }) => ({ term: term!, name, cause }));
  return { terms: { ...terms, unclear }, read: fault ? [] : read };
}
