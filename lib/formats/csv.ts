import { type Fraction, toDecimal } from "../model/fraction.ts";
import { commaSeparated } from "../sheets/cells/delimited.ts";

/** Rounds a non-terminating decimal, because a spreadsheet would read a fraction as a date. */
function decimal(x: Fraction): string {
  return toDecimal(x) ?? toDecimal(x.round(10))!;
}

/** Writes CSV with a byte-order mark for Excel, and an apostrophe before formula-like text. */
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
