import { InputError, quote } from "./errors.ts";
import { Fraction, isZero, ZERO } from "./fraction.ts";
import { LIMITS } from "./limits.ts";

/** A number as users give it: `0.1`, `10n`, a `Fraction`, `"1/3"`, `"25%"` or `"1e3"`. */
export type Numeric = number | bigint | string | Fraction;

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const MIXED = /^(\d+)\s+(\d+\s*\/\s*\d+)$/;
const FORMS = `Write a number such as 12, 0.5, "1/3", "25%" or "1e3".`;

function fromDecimal(text: string, place: string, mostDigits: number): Fraction | null {
  const [, sign, whole, decimals = "", exponent = "0"] = DECIMAL.exec(text.trim()) ?? [];
  if (whole === undefined || whole + decimals === "") return null;
  if ((whole + decimals).length > mostDigits) {
    throw new InputError(`Too many digits in ${place}. The limit is ${mostDigits}.`);
  }
  if (Math.abs(Number(exponent)) > LIMITS.exponent) {
    throw new InputError(`The exponent in ${place} is past the limit of ±${LIMITS.exponent}.`);
  }
  const digits = BigInt(sign + whole + decimals);
  const power = Number(exponent) - decimals.length;
  const ten = 10n ** BigInt(Math.abs(power));
  return power < 0 ? new Fraction(digits, ten) : new Fraction(digits * ten);
}

function fromText(text: string, place: string, mostDigits: number): Fraction | null {
  if (text.endsWith("%")) {
    return fromRatio(text.slice(0, -1).trim(), place, mostDigits)?.div(100n) ?? null;
  }
  return fromRatio(text, place, mostDigits);
}

function fromRatio(text: string, place: string, mostDigits: number): Fraction | null {
  const mixed = MIXED.exec(text);
  if (mixed) {
    return fromDecimal(mixed[1], place, mostDigits)!.add(fromRatio(mixed[2], place, mostDigits)!);
  }
  const parts = text.split("/", 3).map((part) => fromDecimal(part, place, mostDigits));
  if (parts.length > 2 || parts.includes(null)) return null;
  const [top, bottom] = parts as Fraction[];
  if (!bottom) return top;
  if (isZero(bottom)) throw new InputError(`Division by zero in ${place}: ${quote(text)}.`);
  return top.div(bottom);
}

/** A `number` of at most this many significant digits is always the decimal that it prints as. */
export const TYPED_DIGITS = 13;

/**
 * Recovers the fraction whose division gave the float `x`, as for `1 / 3`. The fraction must have
 * far fewer digits than the decimal, or the match could be chance. A decimal of up to 15 digits
 * could have been typed, but many quotients (such as 80 / 9) print that short, so the simplest
 * fractions are still accepted.
 */
function simpleQuotient(x: number): Fraction | null {
  const size = Math.abs(x);
  const digits = size.toExponential().indexOf("e") - 1;
  if (digits <= TYPED_DIGITS || Number.isInteger(x)) return null;
  const simplest = 10 ** (digits - (digits <= 15 ? 6 : 5));
  let [top, bottom, lastTop, lastBottom] = [Math.floor(size), 1, 1, 0];
  for (let rest = size % 1; rest > 0 && top * bottom <= simplest; rest = (1 / rest) % 1) {
    if (top / bottom === size) break;
    const term = Math.floor(1 / rest);
    [top, bottom, lastTop, lastBottom] = [
      term * top + lastTop,
      term * bottom + lastBottom,
      top,
      bottom,
    ];
  }
  const found = top / bottom === size && top * bottom <= simplest;
  return found ? new Fraction(BigInt(Math.sign(x) * top), BigInt(bottom)) : null;
}

/** Recognises a `Fraction` from any copy of fraction.js. */
function isFraction(given: unknown): given is Fraction {
  const { s, n, d } = Object(given);
  return [s, n, d].every((part) => typeof part === "bigint") && d > 0n;
}

/** The exact number that the user meant. `place` names it in an error. */
export function exact(given: unknown, place: string, mostDigits: number = LIMITS.digits): Fraction {
  if (isFraction(given)) return new Fraction(given.s * given.n, given.d);
  if (Number.isSafeInteger(given)) return new Fraction(BigInt(given as number));
  let parsed: Fraction | null = null;
  if (typeof given === "number" && Number.isFinite(given)) parsed = simpleQuotient(given);
  if (["number", "bigint", "string"].includes(typeof given)) {
    parsed ??= fromText(String(given).trim(), place, mostDigits);
  }
  if (!parsed) throw new InputError(`Cannot read ${quote(given)} as ${place}. ${FORMS}`);
  return parsed;
}

export function nonNegative(given: unknown, place: string, mostDigits?: number): Fraction {
  const x = exact(given, place, mostDigits);
  if (x.lt(ZERO)) throw new InputError(`Found ${x} as ${place}. It must be 0 or more.`);
  return x;
}

/** Reads an amount of money. It allows extra digits, as it may come from an earlier result. */
export function readAmount(given: unknown, place: string): Fraction {
  return nonNegative(given, place, LIMITS.amountDigits);
}

export function positive(given: unknown, place: string): Fraction {
  const x = exact(given, place);
  if (x.lte(ZERO)) throw new InputError(`Found ${x} as ${place}. It must be more than 0.`);
  return x;
}
