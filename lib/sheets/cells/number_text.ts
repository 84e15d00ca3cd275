// Numbers and dates as spreadsheets show them.
import { LIMITS } from "../../model/limits.ts";

export type Mark = "point" | "comma";

export const CURRENCY =
  /(?:US|AU?|CA?|NZ|HK|R|S)?\p{Sc}|(?<![a-z])(?:USD|EUR|GBP|CHF|JPY|CAD|AUD|NZD|INR|CNY|SEK|NOK|DKK|PLN|CZK|BRL|ZAR|kr\.?|zł|Kč|円|元)(?![a-z])/iu;

/** "$" and "USD" may be the same currency, but two different signs or codes cannot be. */
export function areOtherCurrencies(a?: string, b?: string): boolean {
  return !!a && !!b && a !== b && a.length === b.length;
}

/** A number with "k" or "m" after it, and no currency or sign. */
export const BARE_SHORTHAND = /^[\d.,]+ ?[km]$/i;

/** The number in the text of a workbook's stored number. The rest of that text is its currency. */
export const STORED = /-?\d[\d./]*(?:e[+-]?\d+)?%?/;

/** What a spreadsheet makes of a fraction such as 1/2: a date with no year, or with no day. */
const SHORT_DATES = [
  /^\d{1,2}[-./ ]+\p{L}{3,9}\.?$/u,
  /^(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\p{L}*\.?[-./ ]+\d{1,2}$/iu,
  /^\d{1,2}\.\d{1,2}\.$/,
  /^\d+月\d+日$/u,
];
const FULL_DATES = [
  /^\d{1,2}[-./ ]+\p{L}{3,9}\.?[-./ ]+\d{2,4}$/u,
  /^(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\p{L}*\.?[-./ ]+(?:\d{1,2},? )?\d{4}$/iu,
  /^\d{1,4}([-/.])\d{1,2}\1\d{1,4}(?:,?[ T][\d:.]+(?: ?[AP]M)?(?: ?[A-Z]{1,4})?(?:[+-][\d:]+)?)?$/i,
  /^\d+年\d+月\d+日$/u,
];
const MONTH =
  /\b(?:jan|f[eé][bv]|m[aä]r|mrz|a[bpv]r|ma[iy]|ju[inl]|a[ouûg]|sep|o[ck]t|nov|d[eéi][cz]|ene)/iu;

/** The digits of a number under each mark. Groups have three digits, or two in the Indian style. */
const SHAPES: Record<Mark, RegExp> = {
  point: /^(?:\d*|[1-9]\d{0,2}(?:[, ']\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?(?:e[+-]?\d+)?$/i,
  comma: /^(?:\d*|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,\d*)?(?:e[+-]?\d+)?$/i,
};

/** Strips the currency and spreadsheet quoting, and replaces typographic signs with plain ones. */
function bare(text: string): string {
  return text.replace(/(\d)([¼-¾⅐-⅞])/g, "$1 $2").normalize("NFKC").replace(/\s+/g, " ")
    .replace(/^'|^="(.*)"$/, "$1")
    .replace(CURRENCY, "").replace(/[−–—]/g, "-").replace(/’/g, "'").replace(/⁄/g, "/")
    .replace(/(?<=\d)[.,]-+\s*$/, "").trim();
}

function ungrouped(digits: string, mark: Mark): string | null {
  if (!SHAPES[mark].test(digits)) return null;
  return mark === "point"
    ? digits.replace(/[, ']/g, "")
    : digits.replace(/[. ']/g, "").replace(",", ".");
}

/** Writes out a number that was followed by "k" for thousands, or "m" for millions. */
function scaled(number: string, letter: string): string {
  const places = /k/i.test(letter) ? 3 : 6;
  const [whole, part = ""] = number.split(".");
  const digits = (whole + part.slice(0, places).padEnd(places, "0")).replace(/^0+\B/, "");
  return part.length > places ? `${digits}.${part.slice(places)}` : digits;
}

const NO_NUMBER = { point: null, comma: null };

/** Rewrites the text for `exact`, once per decimal mark. Gives null where it is not a number. */
export function readings(text: string): Record<Mark, string | null> {
  if (text.length > 4 * LIMITS.digits) return NO_NUMBER;
  if (/^[a-z]/i.test(text) && !CURRENCY.test(text)) return NO_NUMBER;
  // The usual forms skip the slow tidying.
  const usual = /^[$£€]?(\d[\d.,]*)$|^(\d[\d.,]*) €$/.exec(text);
  if (usual) {
    const digits = usual[1] ?? usual[2];
    return { point: ungrouped(digits, "point"), comma: ungrouped(digits, "comma") };
  }
  const stripped = bare(text);
  if (/^-+$/.test(stripped)) return { point: "0", comma: "0" };
  if (/^(?:\d+ )?\d+ ?\/ ?\d+ ?%?$/.test(stripped)) return { point: stripped, comma: stripped };
  const [, open, sign, digits, unit, close] = /^(\(?) *([+-]?) *(.*?) *([%km]?) *([)-]?)$/is.exec(
    stripped,
  )!;
  if (!/^[.,]?\d/.test(digits) || (open === "(") !== (close === ")")) return NO_NUMBER;
  const isShorthand = /[km]/i.test(unit);
  if (isShorthand && /e/i.test(digits)) return NO_NUMBER;
  const [point, comma] = (["point", "comma"] as const).map((mark) => {
    const number = ungrouped(digits, mark);
    return number &&
      (sign === "-" || close ? "-" : "") + (isShorthand ? scaled(number, unit) : number + unit);
  });
  return { point, comma };
}

/** The mark under which an ambiguous number has thousands. 33.333% and 1.250m have none. */
export function markForThousands(text: string): Mark {
  return /\d\.\d/.test(text) === /\d ?(?:%|m\b)/i.test(text) ? "point" : "comma";
}

/** Converts a result of `readings` to a float, which is used only as evidence for a role. */
export function roughly(reading: string): number {
  const plain = Number(reading);
  if (!Number.isNaN(plain)) return plain;
  if (reading.endsWith("%")) return roughly(reading.slice(0, -1)) / 100;
  const [, whole = 0, top, bottom] = /^(?:(\d+) )?(\d+) ?\/ ?(\d+)/.exec(reading)!;
  return Number(whole) + Number(top) / (Number(bottom) || 1);
}

function matches(patterns: RegExp[], text: string): boolean {
  return patterns.some((date) => date.test(text)) &&
    (!/^[\d\W]*[a-z]{3}/i.test(text) || MONTH.test(text));
}

export function isShortDate(text: string): boolean {
  return matches(SHORT_DATES, text);
}

export function isDate(text: string): boolean {
  return isShortDate(text) || matches(FULL_DATES, text);
}
