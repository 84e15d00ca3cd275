// What a cell's format says about its number: that it is a date, a percentage, or money.
import { exact } from "../../model/exact.ts";
import { type Fraction, toDecimal } from "../../model/fraction.ts";
import { CURRENCY } from "./number_text.ts";

export interface Format {
  /** A "short" date shows its day and no year. */
  date?: "short" | "full";
  isPercent?: boolean;
  /** The currency as the format writes it. */
  sign?: string;
  isSignFirst?: boolean;
  /** Which currency it is, where several share the sign and the format's locale tells. */
  currency?: string;
}

/** A format may give these as plain text, where any other word is a unit such as "kg". */
const LOCAL_SIGN =
  /^(?:Ft|lei|Lei|лв|din|Din|дин|ден|kn|KM|Lekë?|TL|грн|руб|р|S?Fr|fr|R|Rp|RM|Rs|K[Ss]h|S\/|B\/|Bs|Gs|Q|đ|[دجر]\.\p{L})\.?$/u;
const CODES = new Set(Intl.supportedValuesOf("currency"));

/** For each shared sign, the currencies, each followed by its Windows locale numbers. */
const LOCALES: Record<string, string> = {
  "$": "USD 409 540A 45C 475 500A 300A 440A, CAD 1009 C0C 45D 85D 47C, AUD C09, NZD 1409 481, " +
    "SGD 4809 1004, HKD 3C09 C04, MXN 80A, ARS 2C0A, CLP 340A, COP 240A",
  "kr": "DKK 406 438 46F, NOK 414 814 43B, SEK 41D 81D 83B, ISK 40F",
  "¥": "JPY 411, CNY 804",
};

/** `locale` is a number such as "1009", or a tag such as "en-CA". */
function currencyIn(sign: string, locale: string): string | undefined {
  const entries = LOCALES[sign.normalize("NFKC").replace(/\.$/, "")]?.split(", ");
  const region = /-([A-Z]{2})$/.exec(locale)?.[1];
  const number = (parseInt(locale, 16) & 0xffff).toString(16).toUpperCase();
  const known = entries?.find((entry) =>
    region ? entry.startsWith(region) : entry.split(" ").includes(number)
  );
  return entries && (known?.slice(0, 3) ?? `${sign} of locale ${region ?? number}`);
}

/** A file need not spell out the formats with the lowest numbers. */
function builtIn(id: number): string {
  if (id >= 5 && id <= 8) return "$0";
  if (id === 9 || id === 10) return "0%";
  if (id === 16) return "d-mmm";
  const dates = [[14, 22], [27, 36], [45, 47], [50, 58]];
  return dates.some(([first, last]) => id >= first && id <= last) ? "yyyy" : "0";
}

export function formatOf(id: number, code = builtIn(id)): Format {
  // Only the section for positive numbers counts. Its literal text has no codes in it.
  const all: string[] = code.match(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|./gis) ?? [];
  const pieces = all.includes(";") ? all.slice(0, all.indexOf(";")) : all;
  const codes = pieces.filter((piece) => /^(?:.|\[[hms]+\])$/is.test(piece)).join("");
  if (/[dmyhs]/i.test(codes) && !/[#0?]/.test(codes.replace(/s\.0+/i, ""))) {
    return { date: /d/i.test(codes) && !/y/i.test(codes) ? "short" : "full" };
  }
  if (codes.includes("%")) return { isPercent: true };
  const shown = pieces.map((piece) =>
    piece.replace(/^\[\$([^\]-]*).*|^[[_*].+|^\\(.)|^"(.*)"$/s, "$1$2$3").replace(/general/i, "0")
  ).join("").replace(/\p{Cf}/gu, "");
  const [, tagged, locale] = /\[\$([^\]\d-]+)(?:-([^\]]+))?\]/.exec(pieces.join("")) ?? [];
  const words = shown.split(/[#0?][#0?,.]*|[\s()]+/);
  const sign = tagged?.replace(/\p{Cf}/gu, "").trim() ||
    (CURRENCY.exec(shown)?.[0] ?? words.find((word) => LOCAL_SIGN.test(word) || CODES.has(word)));
  if (!sign) return {};
  const isSignFirst = shown.indexOf(sign) < shown.search(/[#0]/);
  return { sign, isSignFirst, currency: locale && currencyIn(sign, locale) };
}

/** Rounds to the 15 digits that a spreadsheet keeps, but recovers a fraction such as =1/3. */
function meant(value: number): Fraction {
  const rounded = Number(value.toPrecision(15));
  const decimal = exact(String(rounded), "a cell");
  if (Number(value.toPrecision(13)) === rounded) return decimal;
  const quotient = decimal.simplify(Math.abs(value) * 1e-14);
  return quotient.n * quotient.d <= 10n ** 9n ? quotient : decimal;
}

function digitsOf(value: number, isPercent = false): string {
  if (Number.isSafeInteger(value) && !isPercent) return String(value);
  if (!(Math.abs(value) < 1e100) || Math.abs(value) < 1e-80) return String(value);
  const amount = meant(value).mul(isPercent ? 100n : 1n);
  // The extra 0 keeps 1.234 from being taken for thousands.
  const digits = toDecimal(amount)?.replace(/\.\d{3}$/, "$&0") ?? String(amount);
  return isPercent ? `${digits}%` : digits;
}

/** Writes the stored number, not its rounded display, with its format's "%" or currency. */
export function numberText(value: number, { isPercent, sign, isSignFirst }: Format): string {
  const digits = digitsOf(value, isPercent);
  return !sign ? digits : isSignFirst ? sign + digits : `${digits} ${sign}`;
}

export function dateText(date: Date, format: Format): string {
  if (Number.isNaN(date.getTime())) return "#DATE!";
  // Keep the form "02-Jan", which the reader recognises as a fraction (1/2) turned into a date.
  const [, day, month] = date.toUTCString().split(" ");
  return format.date === "short" ? `${day}-${month}` : date.toISOString().slice(0, 10);
}
