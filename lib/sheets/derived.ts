// Finds rows and columns that are computed from others, such as totals and averages. Floats are
// enough, since they only choose between readings. Every amount is read again exactly.
import { holdsValues, type Line } from "./lines.ts";

export interface Derivation {
  relation: "sum" | "mean" | "maximum" | "minimum" | "difference" | "share";
  /** The number of lines that it is worked out from. */
  terms: number;
  /** How unlikely the match is by chance: each bit halves the odds. */
  bits: number;
}

/** How many bits of evidence it takes to add a note, to ask, and to leave the line out. */
export const BITS = { hint: 5, doubt: 9, proof: 13 };

/** Summaries other than sums are looked for only in this many lines at the end. */
const LAST_LINES = 4;
const LONGEST_SECTION = 200;

/** The running sum, count of positives, maximum and minimum at each position along the lines. */
class Tally {
  terms = 0;
  readonly sum: Float64Array;
  readonly positive: Float64Array;
  readonly most: Float64Array;
  readonly least: Float64Array;

  constructor(length: number) {
    [this.sum, this.positive, this.most] = [0, 0, 0].map(() => new Float64Array(length));
    this.least = new Float64Array(length).fill(Infinity);
  }

  add(figures: Float64Array): void {
    this.terms++;
    for (let k = 0; k < figures.length; k++) {
      const x = figures[k] || 0;
      this.sum[k] += x;
      if (x > 0) this.positive[k]++;
      if (x > this.most[k]) this.most[k] = x;
      if (x < this.least[k]) this.least[k] = x;
    }
  }
}

/** The numbers' greatest common divisor. Among round thousands, chance matches are likelier. */
function stepOf(table: Float64Array[]): number {
  let step = 0;
  for (const figures of table.slice(0, 100)) {
    for (const x of figures.subarray(0, 100)) {
      for (let rest = Math.round(Math.abs(x) * 100); rest > 0 && rest < Infinity;) {
        [step, rest] = [rest, step % rest];
      }
    }
  }
  return (step || 100) / 100;
}

/**
 * Returns the bits of evidence that `figures` match `expected`, or null if they differ. `room` is
 * the range in which a number could have fallen by chance. A repeated number counts only once.
 */
function matchBits(
  figures: Float64Array,
  step: number,
  expected: (k: number) => number,
  room: (k: number) => number,
): number | null {
  const bits = new Map<number, number>();
  let empty = 0;
  for (let k = 0; k < figures.length; k++) {
    const x = figures[k];
    if (Number.isNaN(x)) {
      if (expected(k) > 0 && ++empty > figures.length / 3) return null;
      continue;
    }
    const gap = Math.abs(x - expected(k));
    const rounding = x >= 100 ? 1 : Number.isInteger(x) ? 0 : 0.051;
    if (!(gap < rounding || gap <= x * 1e-9)) return null;
    const odds = room(k) / Math.max(step, gap > 0 ? 2 * rounding : 0);
    if (x > 0) bits.set(x, Math.log2(Math.max(1, odds)));
  }
  const telling = [...bits.values()].filter((count) => count > 0);
  const total = telling.reduce((a, b) => a + b, 0);
  return bits.size === 0 ? null : telling.length > 1 ? total : Math.min(total, BITS.doubt - 1);
}

function sumOf(
  figures: Float64Array,
  tally: Tally,
  step: number,
  tries: number,
): Derivation | null {
  const { sum, positive, terms } = tally;
  const bits = matchBits(figures, step, (k) => sum[k], (k) => positive[k] > 1 ? sum[k] : 0);
  if (bits === null) return null;
  // A figure as large as several others together is itself out of the ordinary.
  const surprise = bits > 0 ? Math.min(terms - 2, 4) : 0;
  return { relation: "sum", terms, bits: bits + surprise - Math.log2(tries) };
}

function summaryOf(
  figures: Float64Array,
  { sum, positive, most, least, terms }: Tally,
  step: number,
  parts: number[] | null,
): Derivation | null {
  if (terms < 2) return null;
  const spread = (k: number): number => most[k] - least[k];
  const relations: [Derivation["relation"], (k: number) => number, (k: number) => number][] = [
    ["mean", (k) => sum[k] / terms, spread],
    ["mean", (k) => sum[k] / (positive[k] || 1), (k) => positive[k] > 1 ? spread(k) / 2 : 0],
    ["maximum", (k) => most[k], spread],
    ["minimum", (k) => least[k], spread],
    // If the minimum is 0, the difference equals the maximum, so it adds no evidence.
    ["difference", spread, (k) => least[k] > 0 ? spread(k) : 0],
    ["share", (k) => parts ? sum[k] * parts[k] : NaN, spread],
    ["share", (k) => parts ? sum[k] / parts.length : NaN, spread],
  ];
  for (const [relation, expected, room] of relations) {
    const bits = matchBits(figures, step, expected, room);
    if (bits !== null) return { relation, terms, bits };
  }
  return null;
}

/** A heading may carry the sum of the lines under it. */
function sumOfFollowing(table: Float64Array[], at: number, step: number): Derivation | null {
  const figures = table[at];
  const k = figures.findIndex((x) => x > 0);
  const last = at === 0 ? table.length : Math.min(table.length, at + LONGEST_SECTION);
  let [end, total] = [at + 1, 0];
  while (end < last && total < figures[k] - 0.5) total += table[end++][k] || 0;
  if (end < at + 3 || !(Math.abs(total - figures[k]) < 1)) return null;
  const tally = new Tally(figures.length);
  for (const line of table.slice(at + 1, end)) tally.add(line);
  return sumOf(figures, tally, step, at === 0 ? 1 : table.length);
}

/**
 * Finds the lines that are computed from others, going through `lines` in order. Each heading or
 * total starts a new subtotal. `parts` are the agents' shares, if the lines are items.
 */
export function findDerived(
  lines: Line[],
  across: Line[],
  parts: number[] | null,
): Map<Line, Derivation> {
  const open = lines.filter(holdsValues);
  const places = across.map(({ index }) => index);
  const table = open.map(({ label, isColumn, index }) =>
    label.grid.sizesAlong(isColumn, index, places)
  );
  const step = stepOf(table);
  const found = new Map<Line, Derivation>();
  const all = new Tally(across.length);
  let section: Tally | null = null;
  let at = -1;
  for (const line of lines) {
    if (line.role === "section" || line.role === "total") section = new Tally(across.length);
    if (!holdsValues(line)) continue;
    const figures = table[++at];
    const isLate = at >= open.length - LAST_LINES;
    const isCopy = ({ relation }: Derivation): boolean =>
      relation !== "sum" &&
      table.some((other) => other !== figures && other.every((x, k) => x === figures[k]));
    const [best] = [
      sumOf(figures, all, step, isLate ? 1 : open.length),
      section && sumOf(figures, section, step, isLate ? 1 : open.length),
      isLate ? summaryOf(figures, all, step, parts) : null,
      sumOfFollowing(table, at, step),
    ].filter((match) => match !== null).map((match) =>
      isCopy(match) ? { ...match, bits: 0 } : match
    )
      .sort((a, b) => b.bits - a.bits);
    if (best) found.set(line, best);
    if (line.role === null && best && (best.bits >= BITS.doubt || line.kind === "total")) {
      section = new Tally(across.length);
    } else {
      all.add(figures);
      section?.add(figures);
    }
  }
  return found;
}
