// How a file writes its numbers. The decimal mark and the currency are settled once, for all of it.
import { quote } from "../../model/errors.ts";
import type { Doubt, NumberStyle, ReadOptions } from "../../model/reading.ts";
import { ask, askAt, doubtAt, doubtOf, type Notes, type Offer } from "../doubts.ts";
import { type Cell, detailsOf, isNumber, placeOf } from "./grid.ts";
import { CURRENCY, type Mark, markForThousands, readings, STORED } from "./number_text.ts";

/** The first cell of each kind that says something about how the numbers are written. */
type Samples = Partial<Record<Cell["form"] | "priced" | "grouped" | "storedDecimal", Cell>> & {
  /** For each mark, a number that it would give three decimals, where thousands are likelier. */
  odd: Partial<Record<Mark, Cell>>;
};

export const EITHER: Offer = [
  "both marks are in use, and three digits after either are thousands",
  { decimal: "either" },
];

const LONG_DECIMALS: Partial<Record<Cell["form"], RegExp>> = {
  point: /\.\d{3,}$/,
  stored: /\.\d{3,}$/,
  comma: /,\d{3,}$/,
};

function signOf({ text, form }: Cell): string | undefined {
  if (/^[\d.,]*$/.test(text)) return undefined;
  return form === "stored"
    ? text.replace(STORED, "").trim() || undefined
    : CURRENCY.exec(text)?.[0];
}

/** One spelling for a currency's sign and its code, unless other currencies share the sign. */
function plainSign(name: string): string {
  const plain = name.toUpperCase().normalize("NFKC").replace(/\.$/, "").replace(/^S?FR$/, "CHF");
  if (!/^[A-Z]{3}$/.test(plain)) return plain;
  const style = { style: "currency", currency: plain, currencyDisplay: "narrowSymbol" } as const;
  const sign = new Intl.NumberFormat("en", style).formatToParts(0)[0].value.toUpperCase();
  return /[$¥]|^(?:KR|RS)$/.test(sign) ? plain : sign;
}

/** Returns a check that the cells it is given are all in one currency. */
function currencyCheck(): (cell: Cell, sign: string) => void {
  const firsts: { sign?: string; currency?: string } = {};
  const agreeing = new Set<string>();
  return (cell, sign) => {
    // A plain "$" agrees with any dollar, but a format's locale may say which dollar it is.
    const own = { sign, currency: detailsOf(cell)?.format.currency };
    for (const key of ["sign", "currency"] as const) {
      const name = own[key];
      if (!name || agreeing.has(key + name)) continue;
      const first = firsts[key] ??= name;
      if (plainSign(name) !== plainSign(first)) {
        const cause = `${quote(cell.text)} is in ${name}, but others are in ${first}`;
        throw askAt("currency", cell, `${cause.replace(/\.$/, "")}. Use one currency.`, []);
      }
      agreeing.add(key + name);
    }
  };
}

function samplesOf(cells: Iterable<Cell>): Samples {
  const samples: Samples = { odd: {} };
  const expectOneCurrency = currencyCheck();
  const [first, round]: Samples["odd"][] = [{}, {}];
  /** The largest clear number, and the largest that clearly has three decimals or more. */
  let [largest, finest] = [0, -1];
  for (const cell of cells) {
    if (!isNumber(cell)) continue;
    const { form, text, size } = cell;
    samples[form] ??= cell;
    const sign = signOf(cell);
    if (form === "stored" && text.includes(".")) samples.storedDecimal ??= cell;
    if (!samples.grouped && size >= 1000 && form !== "stored" && /\d\D\d{3}(?!\d)/.test(text)) {
      samples.grouped = cell;
    }
    if (form !== "ambiguous") {
      if (size > finest && LONG_DECIMALS[form]?.test(text)) finest = size;
      largest = Math.max(largest, size);
    } else if (!/\d ?[%km]/i.test(text.replace(CURRENCY, ""))) {
      const mark = markForThousands(text) === "point" ? "comma" : "point";
      first[mark] ??= cell;
      if (text.endsWith("00")) round[mark] ??= cell;
      // Money has no third decimal.
      if (sign) samples.odd[mark] ??= cell;
    }
    if (!sign) continue;
    // Prefer a nonzero sample: a lone dash does not show on which side the currency goes.
    if (!samples.priced?.size) samples.priced = cell;
    expectOneCurrency(cell, sign);
  }
  // Three decimals are no surprise where other numbers of that order clearly have as many.
  const hasThousands = largest >= 1000 && finest < 1000 || first.point && first.comma;
  for (const mark of ["point", "comma"] as const) {
    samples.odd[mark] ??= hasThousands ? first[mark] : finest < 0 ? round[mark] : undefined;
  }
  return samples;
}

export function whichMark(subject: string, text: string, place = "", more: Offer[] = []): Doubt {
  const { point, comma } = readings(text);
  return doubtOf("decimal", `${subject} could mean ${point} or ${comma}.`, [
    [`it is ${point}`, { decimal: "point" }],
    [`it is ${comma}`, { decimal: "comma" }],
    ...more,
  ], { label: text, place });
}

export function whichMarkIn(cell: Cell, more: Offer[] = []): Doubt {
  return whichMark(`In ${placeOf(cell)}: ${quote(cell.text)}`, cell.text, placeOf(cell), more);
}

/** Finds the mark, and says why if a number could have had the other. */
function markAndReason(samples: Samples): [Mark, reason?: string] {
  const { point, comma, ambiguous, any, storedDecimal, odd } = samples;
  if (point && comma) {
    throw askAt(
      "decimal",
      comma,
      `${quote(comma.text)} has a decimal comma, but ${quote(point.text)} in ${placeOf(point)} ` +
        `has a decimal point. Write all the numbers one way.`,
      [EITHER],
    );
  }
  if (comma) return ["comma", `${quote(comma.text)} has a decimal comma`];
  if (!ambiguous) return ["point"];
  if (point) return ["point", `${quote(point.text)} has a decimal point`];
  const { text, grid } = ambiguous;
  // Money has no third decimal, and nobody writes 12.000 beside 800 to mean twelve.
  const mayBeThousands = text.includes(".") &&
    (/[^$£\d.% ]/.test(text) || any && text.endsWith("00"));
  if (grid.delimiter === "," && !mayBeThousands) return ["point", "commas separate the cells"];
  if (/^[$£] ?\d+,/.test(text)) return ["point", `it is in ${text[0]}`];
  // Stored decimals do not show how the texts are written. Assume a point, with no reason given, so
  // that the caller raises a doubt instead of refusing the workbook.
  if (storedDecimal) return ["point"];
  throw ask(whichMarkIn(ambiguous, odd.point && odd.comma ? [EITHER] : []));
}

function findMark(samples: Samples, notes: Notes): Mark {
  const [mark, reason] = markAndReason(samples);
  const { comma, ambiguous, odd: { [mark]: odd } } = samples;
  if (comma) notes.push(`Numbers were read with a decimal comma, as in ${quote(comma.text)}.`);
  const cell = odd ?? ambiguous;
  if (!cell) return mark;
  const as = readings(cell.text);
  const [read, other] = [as[mark], mark === "point" ? as.comma : as.point]
    .map((number) => number!.replace(/(\.\d*[1-9])0+$|\.0+$/, "$1"));
  const said = `${quote(cell.text)} was read as ${read}${reason ? `, because ${reason}` : ""}.`;
  if (odd || !reason) {
    notes.push(doubtAt("decimal", cell, `${said} It may mean ${other}.`, [
      [`it is ${other}`, { decimal: odd && (reason || samples.odd.comma) ? "either" : "comma" }],
      [`it is ${read}`, { decimal: mark }],
    ]));
  } else if (!comma) notes.push(said);
  return mark;
}

/** A currency's letters can be a name, as in "Aud", or begin one, as in "CAD software". */
function currencyInLabel(label: string, isName: boolean): string | undefined {
  const found = CURRENCY.exec(label);
  if (!found) return undefined;
  const [sign] = found;
  const [before, after] = [label.slice(0, found.index), label.slice(found.index + sign.length)];
  if (/[(（[] *$|\bin $/i.test(before) || /^ ?\d/.test(after)) return sign;
  if (/^[A-Z][a-z]+$/.test(sign) || /^\p{L}/u.test(after)) return undefined;
  return !isName || /\p{Sc}/u.test(sign) || before.endsWith(" ") && !after ? sign : undefined;
}

/** How the cells write their numbers. `labels` may name the currency where no cell does. */
export function findStyle(
  cells: Iterable<Cell>,
  labels: readonly string[],
  decimal: ReadOptions["decimal"],
  notes: Notes,
  { agents, items }: { agents: string[]; items: string[] } = { agents: [], items: [] },
): NumberStyle {
  const samples = samplesOf(cells);
  const { priced, point, comma, ambiguous, grouped = ambiguous } = samples;
  const usual = comma && !point ? "comma" : "point";
  const mark = decimal === "either" ? usual : decimal ?? findMark(samples, notes);
  const currency = priced ? signOf(priced) : labels
    .map((label) => currencyInLabel(label, agents.includes(label) || items.includes(label)))
    .find(Boolean);
  const [, group] = /\d([^\d/])\d{3}(?!\d)/.exec(grouped?.text ?? "") ?? [];
  return {
    decimal: mark,
    group: group && group !== (mark === "point" ? "." : ",") ? group : null,
    currency: currency ?? null,
    currencyFirst: priced ? !/^\W*\d/.test(priced.text.replace(currency!, "x")) : mark === "point",
  };
}
