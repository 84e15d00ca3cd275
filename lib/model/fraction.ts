import { Fraction as FractionJs } from "npm:fraction.js@5.3.4";

/** The methods of fraction.js that return a new number, or null. */
const ARITHMETIC = [
  "abs",
  "add",
  "ceil",
  "clone",
  "div",
  "floor",
  "gcd",
  "inverse",
  "lcm",
  "log",
  "mod",
  "mul",
  "neg",
  "pow",
  "round",
  "roundTo",
  "simplify",
  "sub",
] as const;

// This is a subclass, because other packages share fraction.js and we must not change its
// prototype. It is written as a function because fraction.js also allows a call without `new`.
function ExactFraction(numerator: bigint, denominator: bigint): Fraction {
  return adopted(new FractionJs(numerator, denominator));
}

function adopted({ s, n, d }: FractionJs): Fraction {
  const x = Object.create(ExactFraction.prototype);
  x.s = s;
  x.n = n;
  x.d = d;
  return x;
}

function asText(this: Fraction): string {
  return this.toFraction();
}

ExactFraction.prototype = Object.assign(Object.create(FractionJs.prototype), {
  toJSON: asText,
  [Symbol.for("nodejs.util.inspect.custom")]: asText,
  toString(this: Fraction, places?: number): string {
    return places === undefined
      ? this.toFraction()
      : FractionJs.prototype.toString.call(this, places);
  },
  valueOf(this: Fraction): number {
    return toFloat(this);
  },
});

// fraction.js builds every result from its own prototype, so each is brought back into the subclass.
for (const name of ARITHMETIC) {
  const operate = FractionJs.prototype[name] as (a: unknown, b: unknown) => FractionJs | null;
  ExactFraction.prototype[name] = function (a: unknown, b: unknown): Fraction | null {
    const result = operate.call(this, a, b);
    return result && adopted(result);
  };
}

Object.defineProperty(ExactFraction, Symbol.hasInstance, {
  value: (given: unknown) => given instanceof FractionJs,
});

/**
 * An exact rational number: a Fraction of fraction.js, with its `add`, `mul`, `compare` and so on,
 * that prints and serialises as `65/2`. `valueOf()` gives the nearest float.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Fraction } from "@fair-division/wef";
 *
 * assertEquals(JSON.stringify(new Fraction(65).div(2)), '"65/2"');
 * ```
 */
export const Fraction: {
  /** From a whole numerator and denominator. */
  new (numerator: number | bigint, denominator: number | bigint): Fraction;
  /** From a whole number, or text such as "1/3" or "0.25". A float is only approximated. */
  new (value: number | bigint | string | Fraction): Fraction;
} = ExactFraction as never;

/** An exact rational number. */
export type Fraction = FractionJs;

export const ZERO: Fraction = new Fraction(0n);
export const ONE: Fraction = new Fraction(1n);

export function isZero(x: Fraction): boolean {
  return x.n === 0n;
}

export function sum(terms: readonly Fraction[]): Fraction {
  return terms.reduce((total, term) => total.add(term), ZERO);
}

/** The position of the largest entry; the first one on a tie. */
export function argMax(list: readonly Fraction[]): number {
  return list.reduce((best, x, k) => x.gt(list[best]) ? k : best, 0);
}

/** The position of the smallest entry; the first one on a tie. */
export function argMin(list: readonly Fraction[]): number {
  return list.reduce((best, x, k) => x.lt(list[best]) ? k : best, 0);
}

/** The largest entry, or 0 for an empty list. */
export function largest(list: readonly Fraction[]): Fraction {
  return list[argMax(list)] ?? ZERO;
}

/** The smallest entry, or 0 for an empty list. */
export function smallest(list: readonly Fraction[]): Fraction {
  return list[argMin(list)] ?? ZERO;
}

/** `top / bottom` as a float, also where both are too large to be floats themselves. */
export function quotient(top: bigint, bottom: bigint): number {
  const [a, b] = [Number(top), Number(bottom)];
  if (Number.isFinite(a) && Number.isFinite(b)) return a / b;
  if (top === 0n) return 0;
  const shift = 4 * (bottom.toString(16).length - top.toString(16).length) + 64;
  // Scale in two steps, because 2^-shift can overflow or underflow where the quotient does not.
  const half = 2 ** (-shift / 2);
  return Number((top << BigInt(shift)) / bottom) * half * half;
}

/** The nearest float, for drawing and for guiding a search. */
export function toFloat(x: Fraction): number {
  return quotient(x.s * x.n, x.d);
}

/** The exact decimal, padded to `minPlaces`, or null where the decimal never ends. */
export function toDecimal(x: Fraction, minPlaces = 0): string | null {
  const longest = x.d.toString(2).length;
  if (10n ** BigInt(longest) % x.d !== 0n) return null;
  let places = minPlaces;
  while (10n ** BigInt(places) % x.d !== 0n) places++;
  const digits = String(x.n * 10n ** BigInt(places) / x.d).padStart(places + 1, "0");
  const point = digits.length - places;
  return (x.lt(ZERO) ? "-" : "") + digits.slice(0, point) + (places ? "." : "") +
    digits.slice(point);
}
