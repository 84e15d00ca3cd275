// Numbers as spreadsheets show them. The decimal mark is settled once, for the whole file.
import { InputError, quote } from "../model/errors.ts";
import { exact } from "../model/exact.ts";
import { type Fraction, ZERO } from "../model/fraction.ts";
import { LIMITS } from "../model/limits.ts";
import { type Cell, cellError, placeOf } from "./grid.ts";

type Mark = "point" | "comma";

const CURRENCY =
  /(?:US|AU?|CA?|NZ|HK|R|S)?\p{Sc}|(?<![a-z])(?:USD|EUR|GBP|CHF|JPY|CAD|AUD|NZD|INR|CNY|SEK|NOK|DKK|PLN|CZK|BRL|ZAR|kr\.?|zł|Kč|円|元)(?![a-z])/iu;
const DATES = [
  /^\d{1,2}[-./ ]+\p{L}{3,9}\.?(?:[-./ ]+\d{2,4})?$/u,
  /^(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\p{L}*\.?[-./ ]+\d{1,4}(?:,? \d{4})?$/iu,
  /^\d{1,4}([-/])\d{1,2}\1\d{1,4}(?:[ T][\d:]+(?: ?[AP]M)?)?$/,
  /^\d{1,2}\.\d{1,2}\.(?:\d{2}|\d{4})?$/,
  /^(?:\d+年)?\d+月\d+日$/u,
];
const MONTH =
  /\b(?:jan|f[eé][bv]|m[aä]r|mrz|a[bpv]r|ma[iy]|ju[inl]|a[ouûg]|sep|o[ck]t|nov|d[eéi][cz]|ene)/iu;

/** The digits of a number under each mark. Groups have three digits, or two in the Indian style. */
const SHAPES: Record<Mark, RegExp> = {
  point: /^(?:\d*|[1-9]\d{0,2}(?:[, ']\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?(?:e[+-]?\d+)?$/i,
  comma: /^(?:\d*|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,\d*)?(?:e[+-]?\d+)?$/i,
};

/** Without currency, spreadsheet quoting, or typographic variants of the signs. */
function bare(text: string): string {
  return text.replace(/(\d)([¼-¾⅐-⅞])/g, "$1 $2").normalize("NFKC").replace(/\s+/g, " ").replace(
    /^'|^="(.*)"$/,
    "$1",
  )
    .replace(CURRENCY, "").replace(/[−–—]/g, "-").replace(/’/g, "'").replace(/⁄/g, "/")
    .replace(/(?<=\d)[.,]-+\s*$/, "").trim();
}

/** The text in the syntax of `exact`, or null if it is no number under this mark. */
function plain(text: string, mark: Mark): string | null {
  if (/^\d+$/.test(text)) return text;
  if (text.length > 4 * LIMITS.digits) return null;
  const stripped = bare(text);
  if (/^-+$/.test(stripped)) return "0";
  if (/^(?:\d+ )?\d+ ?\/ ?\d+ ?%?$/.test(stripped)) return stripped;
  const [, open, sign, digits, percent, close] = /^(\(?) *([+-]?) *(.*?) *(%?) *([)-]?)$/s.exec(
    stripped,
  )!;
  if (
    !SHAPES[mark].test(digits) || !/^[.,]?\d/.test(digits) || (open === "(") !== (close === ")")
  ) return null;
  const number = mark === "point"
    ? digits.replace(/[, ']/g, "")
    : digits.replace(/[. ']/g, "").replace(",", ".");
  return (sign === "-" || close ? "-" : "") + number + percent;
}

export function looksLikeNumber(text: string): boolean {
  return plain(text, "point") !== null || plain(text, "comma") !== null;
}

function findMark(cells: readonly Cell[], delimiter: string, notes: string[]): Mark {
  const evidence: { point?: Cell; comma?: Cell; either?: Cell } = {};
  for (const cell of cells) {
    const [point, comma] = [plain(cell.text, "point"), plain(cell.text, "comma")];
    if (point !== comma) {
      evidence[comma === null ? "point" : point === null ? "comma" : "either"] ??= cell;
    }
  }
  const { point, comma, either } = evidence;
  if (point && comma) {
    throw cellError(
      comma,
      `${quote(comma.text)} has a decimal comma, but ${quote(point.text)} in ${
        placeOf(point)
      } has a ` +
        `decimal point. Write all the numbers one way.`,
    );
  }
  if (comma) notes.push(`Numbers were read with a decimal comma, as in ${quote(comma.text)}.`);
  if (comma || !either) return comma ? "comma" : "point";
  if (!point && delimiter !== ",") {
    throw cellError(
      either,
      `${quote(either.text)} could mean ${plain(either.text, "point")} or ${
        plain(either.text, "comma")
      }. ` +
        `Set the decimal option (--decimal) to "point" for the first, or "comma" for the second.`,
    );
  }
  const reason = point ? `${quote(point.text)} has a decimal point` : "commas separate the cells";
  notes.push(
    `${quote(either.text)} was read as ${plain(either.text, "point")}, because ${reason}.`,
  );
  return "point";
}

function expectOneCurrency(cells: readonly Cell[]): void {
  const marked = cells.filter(({ text }) => CURRENCY.test(text) && looksLikeNumber(text));
  const currency = ({ text }: Cell): string => CURRENCY.exec(text)![0].toUpperCase();
  const other = marked.find((cell) => currency(cell) !== currency(marked[0]));
  if (!other) return;
  throw cellError(
    other,
    `${quote(other.text)} is in ${currency(other)}, but ${placeOf(marked[0])} is in ${
      currency(marked[0])
    }. Use one currency.`,
  );
}

/** Reads any of `cells` as a number. `what` names the cell's role in an error. */
export function numberReader(
  cells: readonly Cell[],
  { decimal, delimiter, notes }: { decimal?: Mark; delimiter: string; notes: string[] },
): (cell: Cell, what: () => string) => Fraction {
  expectOneCurrency(cells);
  const mark = decimal ?? findMark(cells, delimiter, notes);
  return (cell, what) => {
    const { text } = cell;
    const number = plain(text, mark);
    if (number === null) {
      const isDate = DATES.some((date) => date.test(text)) &&
        (!/[a-z]{3}/i.test(text) || MONTH.test(text));
      throw cellError(
        cell,
        isDate
          ? `${what()} is ${
            quote(text)
          }, a date. Spreadsheets turn a fraction such as 1/2 into one. ` +
            `Type it as 0.5 or 50%, or format the cell as text first.`
          : `${what()} is ${
            quote(text)
          }, which is not a number with a decimal ${mark}. Correct it, ` +
            `or remove its row or column if that holds remarks.`,
      );
    }
    let value: Fraction;
    try {
      value = exact(number, "this cell");
    } catch (error) {
      throw error instanceof InputError ? cellError(cell, error.message) : error;
    }
    if (value.gte(ZERO)) return value;
    throw cellError(
      cell,
      `${what()} is ${quote(text)}, a negative amount. Debts cannot be shared out as items: ` +
        `subtract the debt from the item that it belongs to, or settle it apart.`,
    );
  };
}
