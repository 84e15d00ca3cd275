// All the terms of a sheet, and what its reading says of them.
import type { Terms } from "../../division/terms.ts";
import { InputError, quote } from "../../model/errors.ts";
import { TERM_IN_DOUBT, type TermRead } from "../../model/reading.ts";
import { findStyle } from "../cells/amounts.ts";
import type { Cell } from "../cells/grid.ts";
import type { Mark } from "../cells/number_text.ts";
import { withCash } from "./cash.ts";
import { moneyIn } from "../labels.ts";
import { doubtsInRemarks } from "./remarks.ts";
import type { Roles } from "../roles.ts";
import { readTermLines, type Sheet } from "./entries.ts";

/** The terms may show a decimal mark where the values do not, but may not contradict them. */
function markFor(
  roles: Roles,
  values: () => Iterable<Cell>,
  { mark, options }: Sheet,
  notes: string[],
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
  const assumed: string[] = [];
  const { decimal } = findStyle(all(), [], options.decimal, assumed);
  if (!ambiguous) notes.push(...assumed.filter((note) => !notes.includes(note)));
  if (decimal === mark || !ambiguous) return decimal;
  throw new InputError(
    `The terms have a decimal ${decimal}, but ${
      quote(ambiguous.text)
    } was read with a decimal ${mark}. Add --decimal ${decimal}, or write all the numbers one way.`,
  );
}

/** Null for a sheet that has none. `values` gives the cells of the weights and the values. */
export function sheetTerms(
  roles: Roles,
  values: () => Iterable<Cell>,
  given: Sheet,
  notes: string[],
): { terms: Terms; read: TermRead[] } | null {
  const sheet = { ...given };
  let fault: string | undefined;
  try {
    sheet.mark = markFor(roles, values, given, notes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    fault = error.message;
  }
  const { terms, unclear, read } = withCash(readTermLines(roles.terms, sheet), roles, sheet);
  unclear.push(...doubtsInRemarks(roles, sheet));
  if (read.length + unclear.length === 0) return null;
  // No term that is given to `divide` settles how the others are written.
  if (fault) unclear.unshift({ term: "unclear", cause: fault });
  if (unclear.length > 0) {
    const more = unclear.length > 1
      ? ` There ${
        unclear.length > 2 ? `are ${unclear.length - 1} more doubts` : "is one more doubt"
      }.`
      : "";
    notes.push(`${TERM_IN_DOUBT} ${unclear[0].cause}${more}`);
  }
  return { terms: { ...terms, unclear }, read: fault ? [] : read };
}
