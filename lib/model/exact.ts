import { InputError, quote } from "./errors.ts";
import { Fraction, isZero, ZERO } from "./fraction.ts";
import { LIMITS } from "./limits.ts";

/** A number as users give it: `0.1`, `10n`, a `Fraction`, `"1/3"`, `"25%"` or `"1e3"`. */
export type Numeric = number | bigint | string | Fraction;

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const MIXED = /^(\d+)\s+(\d+\s*\/\s*\d+)$/;
const FORMS = `Write a number such as 12, 0.5, "1/3", "25%" or "1e3".`;

function fromDecimal(text: string, place: string): Fraction | null {
  const [, sign, whole, decimals = "", exponent = "0"] = DECIMAL.exec(text.trim()) ?? [];
  if (whole === undefined || whole + decimals === "") return null;
  if ((whole + decimals).length > LIMITS.digits) {
    throw new InputError(`Too many digits in ${place}. The limit is ${LIMITS.digits}.`);
  }
  if (Math.abs(Number(exponent)) > LIMITS.exponent) {
    throw new InputError(`The exponent in ${place} is past the limit of ±${LIMITS.exponent}.`);
  }
  const digits = BigInt(sign + whole + decimals);
  const power = Number(exponent) - decimals.length;
  const ten = 10n ** BigInt(Math.abs(power));
  return power < 0 ? new Fraction(digits, ten) : new Fraction(digits * ten);
}

function fromText(text: string, place: string): Fraction | null {
  if (text.endsWith("%")) return fromRatio(text.slice(0, -1).trim(), place)?.div(100n) ?? null;
  return fromRatio(text, place);
}

function fromRatio(text: string, place: string): Fraction | null {
  const mixed = MIXED.exec(text);
  if (mixed) return fromDecimal(mixed[1], place)!.add(fromRatio(mixed[2], place)!);
  const parts = text.split("/", 3).map((part) => fromDecimal(part, place));
  if (parts.length > 2 || parts.includes(null)) return null;
  const [top, bottom] = parts as Fraction[];
  if (!bottom) return top;
  if (isZero(bottom)) throw new InputError(`Division by zero in ${place}: ${quote(text)}.`);
  return top.div(bottom);
}

/**
 * The fraction whose division gave the float `x`, as for `1 / 3`. It must take far fewer digits to
 * write than the decimal does, or the match could be chance.
 */
function simpleQuotient(x: number): Fraction | null {
  const size = Math.abs(x);
  const digits = size.toExponential().indexOf("e") - 1;
  if (digits < 13 || Number.isInteger(x)) return null;
  let [top, bottom, lastTop, lastBottom] = [Math.floor(size), 1, 1, 0];
  for (let rest = size % 1; rest > 0 && top * bottom <= 10 ** (digits - 5); rest = (1 / rest) % 1) {
    if (top / bottom === size) break;
    const term = Math.floor(1 / rest);
    [top, bottom, lastTop, lastBottom] = [
      term * top + lastTop,
      term * bottom + lastBottom,
      top,
      bottom,
    ];
  }
  const found = top / bottom === size && top * bottom <= 10 ** (digits - 5);
  return found ? new Fraction(BigInt(Math.sign(x) * top), BigInt(bottom)) : null;
}

/** Recognises a `Fraction` from any copy of fraction.js. */
function isFraction(given: unknown): given is Fraction {
  const { s, n, d } = Object(given);
  return [s, n, d].every((part) => typeof part === "bigint") && d > 0n;
}

/** The exact number that the user meant. `place` names it in an error. */
export function exact(given: unknown, place: string): Fraction {
  if (isFraction(given)) return new Fraction(given.s * given.n, given.d);
  if (Number.isSafeInteger(given)) return new Fraction(BigInt(given as number));
  let parsed: Fraction | null = null;
  if (typeof given === "number" && Number.isFinite(given)) parsed = simpleQuotient(given);
  if (["number", "bigint", "string"].includes(typeof given)) {
    parsed ??= fromText(String(given).trim(), place);
  }
  if (!parsed) throw new InputError(`Cannot read ${quote(given)} as ${place}. ${FORMS}`);
  return parsed;
}

export function nonNegative(given: unknown, place: string): Fraction {
  const x = exact(given, place);
  if (x.lt(ZERO)) throw new InputError(`Found ${x} as ${place}. It must be 0 or more.`);
  return x;
}

export function positive(given: unknown, place: string): Fraction {
  const x = exact(given, place);
  if (x.lte(ZERO)) throw new InputError(`Found ${x} as ${place}. It must be more than 0.`);
  return x;
}
