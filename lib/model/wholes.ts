// Exact numbers in bulk: integer numerators over one denominator, to avoid a gcd at every step.
import { InputError } from "./errors.ts";
import { Fraction } from "./fraction.ts";
import { LIMITS } from "./limits.ts";

/**
 * Whole numbers. They are floats only while the sum of their absolute values stays below 2^53, where
 * float addition is exact.
 */
export type Wholes = Float64Array | bigint[];

/** A matrix of fractions, as whole numbers over one denominator. */
export interface WholeTable {
  readonly rows: readonly Wholes[];
  readonly denominator: bigint;
}

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const DENOMINATOR_LIMIT = 10n ** BigInt(LIMITS.denominatorDigits);

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

export function lcm(list: readonly bigint[]): bigint {
  return list.reduce(lcmOfTwo, 1n);
}

function lcmOfTwo(a: bigint, b: bigint): bigint {
  return a % b === 0n ? a : a / gcd(a, b) * b;
}

function commonDenominator(denominators: readonly bigint[]): bigint {
  return denominators.reduce((common, next) => {
    if (common <= DENOMINATOR_LIMIT) common = lcmOfTwo(common, next);
    if (common <= DENOMINATOR_LIMIT) return common;
    throw new InputError(
      `The numbers' common denominator has over ${LIMITS.denominatorDigits} digits, which is the ` +
        `limit. Round them to decimals.`,
    );
  }, 1n);
}

export function ascending(a: bigint, b: bigint): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The largest entry of a non-empty list. */
export function greatest(list: readonly bigint[]): bigint {
  return list.reduce((a, b) => a > b ? a : b);
}

export function toBigints(row: Wholes): bigint[] {
  return Array.isArray(row) ? row : Array.from(row, BigInt);
}

export function rowSum(row: Wholes): bigint {
  if (Array.isArray(row)) return row.reduce((a, b) => a + b, 0n);
  let total = 0;
  for (let k = 0; k < row.length; k++) total += row[k];
  return BigInt(total);
}

/** The sum of the absolute values, which bounds the sum of any subset of the entries. */
export function magnitude(row: Wholes): bigint {
  if (Array.isArray(row)) return row.reduce((total, x) => total + (x < 0n ? -x : x), 0n);
  let total = 0;
  for (let k = 0; k < row.length; k++) total += Math.abs(row[k]);
  return BigInt(total);
}

export function packed(row: bigint[]): Wholes {
  return magnitude(row) <= SAFE ? Float64Array.from(row, Number) : row;
}

/** A table of one row. */
export function wholeRow(row: readonly Fraction[]): WholeTable {
  const denominator = commonDenominator(row.map((x) => x.d));
  return { rows: [packed(row.map((x) => x.s * x.n * (denominator / x.d)))], denominator };
}

function multiplied(row: Wholes, factor: bigint): Wholes {
  if (Array.isArray(row) || (magnitude(row) + 1n) * factor > SAFE) {
    return packed(toBigints(row).map((x) => x * factor));
  }
  const times = Number(factor);
  return row.map((x) => x * times);
}

/** The tables' rows, one under another. */
export function stack(tables: readonly WholeTable[]): WholeTable {
  const denominator = commonDenominator(tables.map((table) => table.denominator));
  const rows = tables.flatMap((table) => {
    const factor = denominator / table.denominator;
    return table.rows.map((row) => factor === 1n ? row : multiplied(row, factor));
  });
  return { rows, denominator };
}

export function entry(table: WholeTable, row: number, column: number): Fraction {
  return new Fraction(BigInt(table.rows[row][column]), table.denominator);
}

/** The position of the largest of a row's entries at `columns`; the first one on a tie. */
export function bestColumn(row: Wholes, columns: readonly number[]): number {
  return columns.reduce((best, column) => row[column] > row[best] ? column : best);
}

/**
 * Numbers for a loop that uses only `+`, `-`, `*` and comparisons, which JavaScript defines alike
 * for floats and bigints. TypeScript cannot say "one or the other throughout", so both are typed
 * as `number`. The loop must take its constants from `of`.
 */
export interface Arithmetic {
  rows: readonly ArrayLike<number>[];
  of(whole: bigint): number;
}

/** Floats if `headroom` times any row's magnitude is still an exact float, and bigints otherwise. */
export function arithmeticFor(rows: readonly Wholes[], headroom: bigint): Arithmetic {
  if (rows.every((row) => !Array.isArray(row) && (magnitude(row) + 1n) * headroom <= SAFE)) {
    return { rows: rows as Float64Array[], of: Number };
  }
  return { rows: rows.map(toBigints), of: (whole: bigint) => whole } as unknown as Arithmetic;
}
