// How a number is written, in every table, sentence, chart and report, and in the playground.
import { type Fraction, toDecimal, toFloat } from "../model/fraction.ts";
import type { NumberStyle } from "../model/reading.ts";

/** From this denominator up, a fraction is too hard to read. The result keeps the exact value. */
const UNWIELDY_DENOMINATOR = 10_000n;

/** The number of decimal places that x takes. Infinity where its decimal never ends. */
export function placesIn(x: Fraction): number {
  return x.d === 1n ? 0 : toDecimal(x)?.split(".")[1].length ?? Infinity;
}

/** The exact decimal if it has at most `most` places. Otherwise it is rounded, and marked with ≈. */
function decimal(x: Fraction, most: number, rounding: { places: number; digits: number }): string {
  if (placesIn(x) <= most) return toDecimal(x)!;
  const { places, digits } = rounding;
  const isSmall = x.abs().lt(1n);
  return `≈${
    isSmall ? Number(toFloat(x).toPrecision(digits)) : toDecimal(x.round(places), places)
  }`;
}

/** A decimal, which is rounded to two places or three significant digits if it is long. */
export function approximately(x: Fraction): string {
  return decimal(x, 6, { places: 2, digits: 3 });
}

/** Whether the fraction is simple enough to read at a glance. */
function isHandy(x: Fraction): boolean {
  return x.d === 1n || (x.n < 1000n && x.d <= 10n) || (x.n < 10n && x.d <= 100n);
}

/** The fraction if it is easy to read, and otherwise the decimal. */
export function compact(x: Fraction): string {
  return isHandy(x) ? x.toFraction() : approximately(x);
}

/** The decimal if it is exact, and otherwise the same as `compact`. */
export function plainly(x: Fraction): string {
  return placesIn(x) <= 15 ? toDecimal(x)! : compact(x);
}

/** The fraction, or a decimal if it is unwieldy. It adds no brackets, to suit sums and prose. */
export function term(x: Fraction): string {
  return x.d < UNWIELDY_DENOMINATOR ? x.toFraction() : decimal(x, 9, { places: 4, digits: 4 });
}

/** Like `term`, but adds the decimal in brackets after a fraction that is hard to read. */
export function amount(x: Fraction): string {
  return isHandy(x) || x.d >= UNWIELDY_DENOMINATOR ? term(x) : `${term(x)} (${approximately(x)})`;
}

/** Writes x with as many decimal places as the unit has, if a unit is given. */
export function inUnits(x: Fraction, unit: Fraction | null): string {
  const places = unit ? placesIn(unit) : Infinity;
  return (unit && toDecimal(x, places === Infinity ? 0 : places)) ?? amount(x);
}

/** A share as a percentage. A simple fraction with no short percentage, like 2/3, is kept as is. */
export function percent(share: Fraction): string {
  const hundredths = share.mul(100n);
  return placesIn(hundredths) <= 3 || share.d > 12n ? `${approximately(hundredths)}%` : term(share);
}

/** For a chart's axis: at most about nine characters. */
export function tick(x: number): string {
  if (x !== 0 && (Math.abs(x) >= 1e7 || Math.abs(x) < 1e-4)) {
    return Number(x.toPrecision(3)).toExponential();
  }
  return x.toLocaleString("en-US", { maximumSignificantDigits: 7 });
}

/** Like `tick`, but rounded to three significant digits, for a float in a chart's text. */
export function roughTick(x: number): string {
  return tick(Number(x.toPrecision(3)));
}

/** For a label in a chart: as `compact`, but rounded further if that is long. */
export function shortNumber(x: Fraction): string {
  const rounded = `≈${tick(Number(toFloat(x).toPrecision(4))).replaceAll(",", "")}`;
  return (compact(x).length <= 9 ? compact(x) : rounded).replace("-", "−");
}

/**
 * As a sheet in this style would write it, with at least `places` decimal places. Where the decimal
 * is longer than `most`, it is written exactly as a whole number and a fraction.
 */
export function styled(x: Fraction, style: NumberStyle, places = 0, most = Infinity): string {
  const { decimal, group, currency, currencyFirst } = style;
  const isMixed = placesIn(x) > most;
  const [whole, part] = toDecimal(isMixed ? x.abs().floor() : x.abs(), places)!.split(".");
  // A very long fraction must be able to break across lines.
  const rest = isMixed
    ? ` ${x.abs().mod(1n).toFraction().replace(/\d{20}(?=\d)/g, "$&\u200b")}`
    : part && (decimal === "comma" ? "," : ".") + part;
  const digits = whole.replace(/\B(?=(\d{3})+$)/g, group?.replace(" ", "\u00a0") ?? "") +
    (rest ?? "");
  const sign = x.lt(0n) ? "−" : "";
  if (!currency) return sign + digits;
  if (!currencyFirst) return `${sign}${digits}\u00a0${currency}`;
  return sign + currency + (/[\p{L}.]$/u.test(currency) ? "\u00a0" : "") + digits;
}
