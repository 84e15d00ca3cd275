// The exact amounts in cells.
import { InputError, quote } from "../../model/errors.ts";
import { exact } from "../../model/exact.ts";
import { type Fraction, ZERO } from "../../model/fraction.ts";
import type { NumberStyle, ReadOptions } from "../../model/reading.ts";
import { ask } from "../doubts.ts";
import { type Cell, cellError } from "./grid.ts";
import {
  areOtherCurrencies,
  CURRENCY,
  isDate,
  type Mark,
  markForThousands,
  readings,
  STORED,
} from "./number_text.ts";
import { whichMark } from "./style.ts";

/** Explains why a cell is not an amount. `what` says what the cell was meant to hold. */
export function faultIn({ text, size }: Cell, what: string, mark: Mark): string {
  const cause = isDate(text)
    ? "a date. Spreadsheets turn a fraction such as 1/2 into one. Type it as 0.5 or 50%, or " +
      "format the cell as text first."
    : text.startsWith("=")
    ? "a formula with no stored result. Open the file in a spreadsheet and save it again, or " +
      "type the number."
    : size < 0
    ? "a negative amount. Debts cannot be handed out as items. Give a debt that goes with an item " +
      'in a line headed "Debt on it", or to divide as "debtOn". Name a joint debt in the option "debts".'
    : `which is not a number with a decimal ${mark}. Correct it.`;
  return `${what} is ${quote(text)}, ${cause}`;
}

/** The cell's number as `exact` reads it, or null if it has none under this mark. */
export function numberIn({ text, form, grid }: Cell, mark: Mark): string | null {
  if (form === "stored") return STORED.exec(text)![0];
  const as = readings(text);
  return grid.takesEitherMark ? as[markForThousands(text)] ?? as.point ?? as.comma : as[mark];
}

/**
 * Returns null if the cell is not an amount. A short decimal is returned as a `number`, which
 * `exact` reads as it was typed.
 */
export function amountIn(cell: Cell, mark: Mark): number | Fraction | null {
  const { text, form, size, grid } = cell;
  const isClear = form === "any" || form === mark || form === "stored";
  if (grid.isBare && isClear && text.length <= 12) return size;
  const fits = isClear || form === "ambiguous" && grid.likelyMark === mark && !grid.takesEitherMark;
  if (fits && size > 0 && text.length <= 12 && !/[^\d.,$£€ ]/.test(text)) return size;
  if (text === "0") return 0;
  const number = numberIn(cell, mark);
  try {
    const amount = number === null ? null : exact(number, "this cell");
    return amount?.gte(ZERO) ? amount : null;
  } catch (error) {
    throw error instanceof InputError ? cellError(cell, error.message) : error;
  }
}

/** Reads an amount given outside the file, as in a flag. The file's style settles any ambiguity. */
export function typedAmount(
  text: string,
  what: string,
  style: Partial<Pick<NumberStyle, "currency">> & Pick<ReadOptions, "decimal">,
): string {
  const { point, comma } = readings(text.trim());
  const currency = CURRENCY.exec(text)?.[0];
  const [typed, known] = [currency, style.currency].map((name) => name?.toUpperCase());
  if (areOtherCurrencies(typed, known)) {
    throw new InputError(`${what} is in ${typed}, but the file is in ${known}. Use one currency.`);
  }
  if (point === null || comma === null || point === comma) return point ?? comma ?? text;
  const mark = style.decimal === "either" ? markForThousands(text) : style.decimal;
  if (mark) return mark === "point" ? point : comma;
  const digits = text.trim().replace(/^([$£]?)[-−]|^\((.*)\)$/, "$1$2");
  const isPlain = digits.includes(",") ? /^[$£]?\d/.test(digits) : /^[$£]?[\d.]+%?$/.test(digits);
  if (isPlain && !/[^$£\d.,%]/.test(digits)) return point;
  throw ask(whichMark(`${what}, ${quote(text)},`, text.trim()));
}
