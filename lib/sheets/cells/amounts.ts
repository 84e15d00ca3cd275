// The exact amounts in a table's cells. The decimal mark is settled once, for the whole file.
import { InputError, quote } from "../../model/errors.ts";
import { exact } from "../../model/exact.ts";
import { type Fraction, ZERO } from "../../model/fraction.ts";
import type { NumberStyle } from "../../model/reading.ts";
import { ask, askAt, doubtOf, type Notes } from "../doubts.ts";
import { type Cell, cellError, isNumber, placeOf } from "./grid.ts";
import { CURRENCY, isDate, type Mark, readings } from "./number_text.ts";

/** The first cell of each form that says something about how the numbers are written. */
type Samples = Partial<Record<Cell["form"] | "priced" | "grouped", Cell>>;

function currencyOf(text: string): string | undefined {
  return /^[\d.,]*$/.test(text) ? undefined : CURRENCY.exec(text)?.[0];
}

function samplesOf(cells: Iterable<Cell>): Samples {
  const samples: Samples = {};
  let first: string | undefined;
  for (const cell of cells) {
    if (!isNumber(cell)) continue;
    samples[cell.form] ??= cell;
    if (!samples.grouped && cell.size >= 1000 && /\d\D\d{3}(?!\d)/.test(cell.text)) {
      samples.grouped = cell;
    }
    const currency = currencyOf(cell.text)?.toUpperCase();
    if (!currency) continue;
    // Prefer a nonzero sample: a lone dash does not show on which side the currency goes.
    if (!samples.priced?.size) samples.priced = cell;
    if (currency === (first ??= currency)) continue;
    throw askAt(
      "currency",
      cell,
      `${quote(cell.text)} is in ${currency}, but others are in ${first}. Use one currency.`,
      [],
    );
  }
  return samples;
}

function whichMark(subject: string, text: string, place = ""): InputError {
  const { point, comma } = readings(text);
  return ask(doubtOf("decimal", `${subject} could mean ${point} or ${comma}.`, [
    [`it is ${point}`, { decimal: "point" }],
    [`it is ${comma}`, { decimal: "comma" }],
  ], { label: text, place }));
}

function findMark({ point, comma, ambiguous, any }: Samples, notes: Notes): Mark {
  if (point && comma) {
    throw askAt(
      "decimal",
      comma,
      `${quote(comma.text)} has a decimal comma, but ${quote(point.text)} in ${placeOf(point)} ` +
        `has a decimal point. Write all the numbers one way.`,
      [],
    );
  }
  if (comma) notes.push(`Numbers were read with a decimal comma, as in ${quote(comma.text)}.`);
  if (comma || !ambiguous) return comma ? "comma" : "point";
  const { text, grid } = ambiguous;
  // Money has no third decimal, and nobody writes 12.000 beside 800 to mean twelve.
  const mayBeThousands = text.includes(".") &&
    (/[^$£\d.% ]/.test(text) || any && text.endsWith("00"));
  const reason = point
    ? `${quote(point.text)} has a decimal point`
    : grid.delimiter === "," && !mayBeThousands
    ? "commas separate the cells"
    : /^[$£] ?\d+,/.test(text) && `it is in ${text[0]}`;
  if (!reason) {
    throw whichMark(`In ${placeOf(ambiguous)}: ${quote(text)}`, text, placeOf(ambiguous));
  }
  notes.push(`${quote(text)} was read as ${readings(text).point}, because ${reason}.`);
  return "point";
}

/** How the cells write their numbers. `labels` may name the currency where no cell does. */
export function findStyle(
  cells: Iterable<Cell>,
  labels: readonly string[],
  decimal: Mark | undefined,
  notes: Notes,
): NumberStyle {
  const samples = samplesOf(cells);
  const mark = decimal ?? findMark(samples, notes);
  const { priced, grouped = samples.ambiguous } = samples;
  const currency = priced ? currencyOf(priced.text) : labels.map(currencyOf).find(Boolean);
  const [, group] = /\d([^\d/])\d{3}(?!\d)/.exec(grouped?.text ?? "") ?? [];
  return {
    decimal: mark,
    group: group && group !== (mark === "point" ? "." : ",") ? group : null,
    currency: currency ?? null,
    currencyFirst: priced ? !/^\W*\d/.test(priced.text.replace(currency!, "x")) : mark === "point",
  };
}

/** Explains why a cell is not an amount. `what` says what the cell was meant to hold. */
export function faultIn({ text, size }: Cell, what: string, mark: Mark): string {
  const cause = isDate(text)
    ? "a date. Spreadsheets turn a fraction such as 1/2 into one. Type it as 0.5 or 50%, or " +
      "format the cell as text first."
    : size < 0
    ? "a negative amount. Debts cannot be handed out as items. Give a debt that goes with an item " +
      'in a line headed "Debt on it", or to divide as "debtOn". Name a joint debt in the option "debts".'
    : `which is not a number with a decimal ${mark}. Correct it.`;
  return `${what} is ${quote(text)}, ${cause}`;
}

/**
 * Returns null if the cell is not an amount. A short decimal is returned as a `number`, which
 * `exact` reads as it was typed.
 */
export function amountIn(cell: Cell, mark: Mark): number | Fraction | null {
  const { text, form, size, grid } = cell;
  if (grid.isBare && (form === "any" || form === mark) && text.length <= 12) return size;
  const fits = form === "any" || form === mark || form === "ambiguous" && grid.likelyMark === mark;
  if (fits && size > 0 && text.length <= 12 && !/[^\d.,$£€ ]/.test(text)) return size;
  if (text === "0") return 0;
  const number = readings(text)[mark];
  try {
    const amount = number === null ? null : exact(number, "this cell");
    return amount?.gte(ZERO) ? amount : null;
  } catch (error) {
    throw error instanceof InputError ? cellError(cell, error.message) : error;
  }
}

/** Reads an amount given outside the file, as in a flag. The file's style settles any ambiguity. */
export function typedAmount(text: string, what: string, style: Partial<NumberStyle>): string {
  const { point, comma } = readings(text.trim());
  const currency = currencyOf(text);
  // "$" and "USD" may be the same currency, but two different signs or codes cannot be.
  const [typed, known] = [currency, style.currency].map((name) => name?.toUpperCase());
  if (typed && known && typed !== known && typed.length === known.length) {
    throw new InputError(`${what} is in ${typed}, but the file is in ${known}. Use one currency.`);
  }
  if (point === null || comma === null || point === comma) return point ?? comma ?? text;
  if (style.decimal) return style.decimal === "point" ? point : comma;
  const digits = text.trim().replace(/^([$£]?)[-−]|^\((.*)\)$/, "$1$2");
  const isPlain = digits.includes(",") ? /^[$£]?\d/.test(digits) : /^[$£]?[\d.]+%?$/.test(digits);
  if (isPlain && !/[^$£\d.,%]/.test(digits)) return point;
  throw whichMark(`${what}, ${quote(text)},`, text.trim());
}
