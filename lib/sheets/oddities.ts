// Evidence from the figures in a line: whether they look like shares, years, reference numbers or
// anything else but values.
import { type Cell, isNumber } from "./cells/grid.ts";
import { cellOf, filledCells, type Line } from "./lines.ts";

export interface Oddity {
  /** What the figures look like. */
  what: string;
  /** Whether it is unusual enough to ask about, rather than just add a note. */
  isMarked: boolean;
}

const SAMPLE = 60;

function median(list: number[]): number {
  return list.toSorted((a, b) => a - b)[list.length >> 1];
}

function ratio(list: number[]): number {
  return Math.max(...list) / Math.min(...list);
}

export function isRunningNumber(figures: number[]): boolean {
  return figures.length > 1 && figures[0] <= 1 && figures.every((x, k) => x === figures[0] + k);
}

/** Pairs each of a line's first numbers with the other lines' numbers at the same position. */
function compared(line: Line, others: Line[], across: Line[]): { x: number; beside: number[] }[] {
  const rest = others.slice(0, SAMPLE).filter((other) => other !== line);
  return across.slice(0, SAMPLE).map((place) => ({
    x: cellOf(line, place).size,
    beside: rest.map((other) => cellOf(other, place).size).filter((x) => x > 0),
  })).filter(({ x }) => !Number.isNaN(x));
}

/** The typical factor by which the line's numbers differ from those of the other lines. */
export function distance(line: Line, others: Line[], across: Line[]): number {
  const pairs = compared(line, others, across).filter(({ x, beside }) => x > 0 && beside.length);
  return median(pairs.map(({ x, beside }) => ratio([x, median(beside)]))) ?? 1;
}

export function isYear(x: number): boolean {
  return Number.isInteger(x) && x >= 1900 && x <= 2040;
}

export function holdsPhoneNumbers(line: Line, across: Line[]): boolean {
  const cells = filledCells(line, across.slice(0, SAMPLE));
  return cells.length > 0 &&
    cells.every(({ text }) => /^[+0(][\d ()/.-]{6,}$|^\d[\d -]{5,}\d(?<!000)$/.test(text));
}

/** `others` are the lines on the same side (agents or items), and `across` are the other side. */
export function findOddity(
  line: Line,
  others: Line[],
  across: Line[],
  { isAgent, hasWeights }: { isAgent: boolean; hasWeights: boolean },
): Oddity | null {
  const places = compared(line, others, across);
  const figures = places.map(({ x }) => x);
  const beside = places.flatMap(({ beside }) => beside);
  if (figures.length < 2 || beside.length === 0) return null;
  const total = (list: number[]): number => list.reduce((a, b) => a + b, 0);
  const smallness = total(places.map(({ beside }) => median(beside) ?? 0)) / total(figures);
  const isFirst = line === others[0];

  if (isRunningNumber(figures) && figures.length > 2 && smallness >= 3) {
    const isMarked = isFirst && (figures.length >= 6 || isAgent && smallness >= 100);
    return isMarked || smallness >= 10 ? { what: "a running number", isMarked } : null;
  }
  const isEdge = isAgent || isFirst || line.isColumn && line === others[1];
  const areYears = isEdge && new Set(figures).size > 1 && figures.every(isYear) &&
    figures.some((x) => x % 5 !== 0) &&
    beside.filter((x) => x > 1000 && x < 3000).length < beside.length / 2;
  if (areYears) return { what: "years", isMarked: figures.length > 2 };
  const areLong = figures.every((x) => Number.isInteger(x) && x >= 10_000) &&
    new Set(figures).size === figures.length;
  const unround = (list: number[]): number => list.filter((x) => x % 10 !== 0).length / list.length;
  const areClose = ratio(figures) < 1.002 &&
    (figures.length > 2 || smallness > 10 || smallness < 0.1);
  const standOut = smallness < 0.1 &&
    (figures.every((x) => x >= 1e8) || unround(beside) === 0 && figures.length > 2);
  const areCodes = areLong && unround(figures) > 0.7 && (areClose || standOut);
  if (areCodes) return { what: "reference numbers", isMarked: true };
  if (!isAgent) {
    if (
      smallness >= 10 && others.length > 2 && places.every(({ x, beside }) => x === beside.length)
    ) {
      return { what: "a count of the other values", isMarked: smallness >= 100 };
    }
    if (
      isFirst && line.isColumn && smallness >= 100 &&
      figures.every((x) => Number.isInteger(x) && x > 0 && x <= 120)
    ) {
      return { what: "a detail of the agents, such as their age", isMarked: !hasWeights };
    }
    // Each agent has spread the same round number of points over all the other lines.
    const [points, ...rest] = places.map(({ beside }) => total(beside));
    const isExtra = /^10{2,}$/.test(String(points)) && rest.every((sum) => sum === points) &&
      new Set(figures).size > 1 && new Set(places.map(({ beside }) => beside[0])).size > 1;
    return isExtra
      ? {
        what: `an extra beyond the ${points} points that each agent gave`,
        isMarked: rest.length > 1,
      }
      : null;
  }

  if (figures.every((x) => x > 0) && smallness >= 100) {
    return { what: "counts or sizes, not amounts", isMarked: true };
  }
  // The other agents agree on what is expensive and what is cheap, and this line is far off.
  const agreed = places.filter(({ x, beside }) => x > 0 && beside.length > 1 && ratio(beside) <= 2);
  const far = agreed.filter(({ x, beside }) => ratio([x, median(beside)]) >= 10);
  const isApart = far.length > 1 && far.length >= 0.6 * agreed.length &&
    agreed.length >= 0.6 * places.length &&
    ratio(agreed.map(({ beside }) => median(beside))) >= 10;
  return isApart ? { what: "something other than values", isMarked: true } : null;
}

export function totalOf(cells: readonly Cell[]): number {
  return cells.reduce((total, { size }) => total + size, 0);
}

/** Whether the cells sum to 1 or to 100, allowing for rounding. */
export function isWhole(cells: readonly Cell[]): boolean {
  const total = totalOf(cells);
  return cells.length > 1 && [1, 100].some((whole) => Math.abs(total / whole - 1) <= 0.0101);
}

export function isPart({ text, size }: Cell): boolean {
  return size <= 1 && /[%/¼-¾⅐-⅞]/.test(text);
}

/** Whether the cells are percentages or fractions that add up to 100%, ignoring any total. */
export function looksLikeShares(cells: readonly Cell[]): boolean {
  const parts = cells.filter((cell) => isNumber(cell) && cell.size !== 1);
  return parts.every(isPart) && isWhole(parts);
}
