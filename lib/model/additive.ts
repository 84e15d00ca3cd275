import { quote } from "./errors.ts";
import { nonNegative } from "./exact.ts";
import { Fraction, ZERO } from "./fraction.ts";
import { range } from "./lists.ts";
import { aligned } from "./names.ts";
import type { Valuation } from "./valuation.ts";
import { bestColumn, entry, wholeRow, type WholeTable } from "./wholes.ts";

/** Plain whole numbers skip `Fraction`, which keeps ten million of them quick and small. */
function plainRow(given: readonly unknown[]): WholeTable | null {
  const row = new Float64Array(given.length);
  let total = 0;
  for (let g = 0; g < given.length; g++) {
    const value = given[g] as number;
    if (!Number.isInteger(value) || value < 0) return null;
    total += row[g] = value;
  }
  return Number.isSafeInteger(total) ? { rows: [row], denominator: 1n } : null;
}

/** One agent's item values, checked, as a table of one row. */
export function readItemValues(
  given: unknown,
  agent: string,
  items: readonly string[],
): WholeTable {
  const list = aligned("item", given, items, `the values of ${quote(agent)}`, 0);
  return plainRow(list) ?? wholeRow(
    items.map((item, g) => nonNegative(list[g], `the value of ${quote(item)} to ${quote(agent)}`)),
  );
}

export function additiveValuation(table: WholeTable): { source(): Fraction[] } & Valuation {
  const [row] = table.rows;
  return {
    kind: "additive",
    table,
    value: (bundle) =>
      new Fraction(bundle.reduce((total, g) => total + BigInt(row[g]), 0n), table.denominator),
    source: () => range(row.length).map((g) => entry(table, 0, g)),
    scale: () => row.length ? entry(table, 0, bestColumn(row, range(row.length))) : ZERO,
  };
}
