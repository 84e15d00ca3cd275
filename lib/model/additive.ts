import { InputError, quote } from "./errors.ts";
import { exact, TYPED_DIGITS } from "./exact.ts";
import { Fraction, ZERO } from "./fraction.ts";
import { range } from "./lists.ts";
import { aligned } from "./names.ts";
import type { Valuation } from "./valuation.ts";
import { bestColumn, entry, wholeRow, type Wholes, type WholeTable } from "./wholes.ts";

/** A value with more decimal places than this is read as a `Fraction`, which is slower. */
const MOST_PLACES = 6;
const SHORT_DECIMAL = /^(?=.{1,13}$)\d+(?:\.\d+)?$/;
const MOST_UNITS = 10 ** TYPED_DIGITS;

/** The value in units of 1 / `scale`. NaN if that is not an integer, or has too many digits. */
function unitsIn(given: unknown, scale: number): number {
  if (given instanceof Fraction) {
    const units = Number(given.s * given.n) * (scale / Number(given.d));
    return scale % Number(given.d) === 0 ? units : NaN;
  }
  const value = typeof given === "string" && SHORT_DECIMAL.test(given) ? Number(given) : given;
  if (typeof value !== "number") return NaN;
  if (Number.isInteger(value)) return value * scale;
  const units = Math.round(value * scale);
  return units < MOST_UNITS && units / scale === value ? units : NaN;
}

/** Reads integers and short decimals without `Fraction`, to save time and memory. */
function decimalRow(given: readonly unknown[]): WholeTable | null {
  const row = new Float64Array(given.length);
  for (let scale = 1; scale <= 10 ** MOST_PLACES; scale *= 10) {
    let [g, total] = [0, 0];
    for (; g < given.length && (row[g] = unitsIn(given[g], scale)) >= 0; g++) total += row[g];
    if (g < given.length) continue;
    if (!Number.isSafeInteger(total)) return null;
    // Reduce to lowest terms, because the search takes its smallest step from the denominator.
    let common = scale;
    for (g = 0; g < row.length && common > 1; g++) {
      for (let rest = row[g] % common; rest > 0;) [common, rest] = [rest, common % rest];
    }
    return {
      rows: [common > 1 ? row.map((units) => units / common) : row],
      denominator: BigInt(scale / common),
    };
  }
  return null;
}

/** One agent's item values, checked, as a table of one row. */
export function readItemValues(
  given: unknown,
  agent: string,
  items: readonly string[],
): WholeTable {
  const list = aligned("item", given, items, `the values of ${quote(agent)}`, 0);
  return decimalRow(list) ?? wholeRow(
    items.map((item, g) => {
      const place = `the value of ${quote(item)} to ${quote(agent)}`;
      const value = exact(list[g], place);
      if (value.gte(ZERO)) return value;
      throw new InputError(
        `Found ${value} as ${place}. It must be 0 or more. If the item carries a debt, give its value before the debt, and give divide the debt as "debtOn".`,
      );
    }),
  );
}

export function sumAt(row: Wholes, bundle: readonly number[]): bigint {
  if (Array.isArray(row)) return bundle.reduce((total, g) => total + row[g], 0n);
  let total = 0;
  for (let k = 0; k < bundle.length; k++) total += row[bundle[k]];
  return BigInt(total);
}

export function additiveValuation(table: WholeTable): { source(): Fraction[] } & Valuation {
  const [row] = table.rows;
  return {
    kind: "additive",
    table,
    value: (bundle) => new Fraction(sumAt(row, bundle), table.denominator),
    source: () => range(row.length).map((g) => entry(table, 0, g)),
    scale: () => row.length ? entry(table, 0, bestColumn(row, range(row.length))) : ZERO,
  };
}
