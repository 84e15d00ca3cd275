// Collects all the terms on a sheet, and records how they were read.
import type { Terms } from "../../division/terms.ts";
import { quote } from "../../model/errors.ts";
import type { Doubt, TermRead } from "../../model/reading.ts";
import { findStyle } from "../cells/amounts.ts";
import type { Cell } from "../cells/grid.ts";
import type { Mark } from "../cells/number_text.ts";
import { askAt, type Notes, type Question } from "../doubts.ts";
import { moneyIn } from "../labels.ts";
import type { Roles } from "../roles.ts";
import { withCash } from "./cash.ts";
import { readTermLines, type Sheet } from "./entries.ts";
import { doubtsInRemarks } from "./remarks.ts";

/** Finds the terms' decimal mark. It must not contradict the mark used to read the values. */
function markFor(
  roles: Roles,
  values: () => Iterable<Cell>,
  { mark, options }: Sheet,
  notes: Notes,
): Mark {
  const cells = [
    ...roles.terms.flatMap(({ entries }) => entries.map(([, cell]) => cell)),
    ...roles.appraisals?.cells.flatMap((cell, g) => cell && moneyIn(roles.items[g]) ? cell : []) ??
      [],
  ];
  if (cells.every(({ form, text }) => form === "text" || /^\d+$/.test(text))) return mark;
  let ambiguous: Cell | undefined;
  function* all(): Generator<Cell> {
    for (const cell of values()) {
      if (cell.form === "ambiguous") ambiguous ??= cell;
      yield cell;
    }
    yield* cells;
  }
  const assumed: Notes = [];
  const { decimal } = findStyle(all(), [], options.decimal, assumed);
  if (!ambiguous) notes.push(...assumed.filter((note) => !notes.includes(note)));
  if (decimal === mark || !ambiguous) return decimal;
  throw askAt(
    "decimal",
    ambiguous,
    `${
      quote(ambiguous.text)
    } was read with a decimal ${mark}, but the terms have a decimal ${decimal}. Write all the numbers one way.`,
    [[`they all have a decimal ${decimal}`, { decimal }]],
  );
}

/** Returns null if the sheet has no terms. `values` yields the cells of the weights and values. */
export function sheetTerms(
  roles: Roles,
  values: () => Iterable<Cell>,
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
  const { terms, doubts, read } = withCash(readTermLines(roles.terms, sheet), roles, sheet);
  doubts.push(...doubtsInRemarks(roles, sheet));
  if (read.length + doubts.length === 0) return null;
  // This doubt is about every term, so giving one of them to `divide` must not settle it.
  if (fault) doubts.unshift({ ...fault, term: "unclear" });
  for (const doubt of doubts) notes.push(doubt);
  const unclear = doubts.map(({ term, name, cause }) => ({ term: term!, name, cause }));
  return { terms: { ...terms, unclear }, read: fault ? [] : read };
}
