import { type Fraction, toDecimal } from "../model/fraction.ts";
import { commaSeparated } from "../sheets/cells/delimited.ts";

/** A spreadsheet would take 1/2 for a date, so an endless decimal is rounded. */
function decimal(x: Fraction): string {
  return toDecimal(x) ?? toDecimal(x.round(10))!;
}

/** With a byte-order mark, for Excel. Text that could start a formula gets an apostrophe before it. */
export function csv(rows: readonly (readonly (string | Fraction | null)[])[]): string {
  const cells = rows.map((row) =>
    row.map((cell) =>
      typeof cell === "string"
        ? cell.replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r])/, "'")
        : cell && decimal(cell)
    )
  );
  return `\ufeff${commaSeparated(cells)}`;
}
