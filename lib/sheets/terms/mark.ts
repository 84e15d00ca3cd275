// The decimal mark of the terms, whose cells are read after the values.
import { quote } from "../../model/errors.ts";
import type { Cell } from "../cells/grid.ts";
import type { Mark } from "../cells/number_text.ts";
import { EITHER, findStyle } from "../cells/style.ts";
import { askAt, type Notes } from "../doubts.ts";
import { moneyIn } from "../labels.ts";
import type { Roles } from "../roles.ts";
import type { Sheet } from "./entries.ts";

/** Finds the terms' decimal mark. It must not contradict the mark used to read the values. */
export function markFor(
  roles: Roles,
  values: () => Iterable<Cell>,
  { mark, options }: Sheet,
  notes: Notes,
): Mark {
  const cells = [
    ...roles.others.flatMap(({ entries }) => entries.map(([, cell]) => cell)),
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
  const isNew = (note: Notes[number]): boolean =>
    typeof note === "string"
      ? !ambiguous && !notes.includes(note)
      : !notes.some((other) => typeof other !== "string" && other.code === note.code);
  notes.push(...assumed.filter(isNew));
  if (decimal === mark || !ambiguous || options.decimal) return decimal;
  throw askAt(
    "decimal",
    ambiguous,
    `${
      quote(ambiguous.text)
    } was read with a decimal ${mark}, but the terms have a decimal ${decimal}. Write all the numbers one way.`,
    [[`they all have a decimal ${decimal}`, { decimal }], EITHER],
  );
}
