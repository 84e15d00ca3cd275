// What shares look like.
import { type Cell, isNumber } from "./cells/grid.ts";

export function totalOf(cells: readonly Cell[]): number {
  return cells.reduce((total, { size }) => total + size, 0);
}

/** Whether they sum to 1 or to 100, allowing for the rounding of each. */
export function isWhole(cells: readonly Cell[]): boolean {
  const total = totalOf(cells);
  return cells.length > 1 && [1, 100].some((whole) => Math.abs(total / whole - 1) <= 0.0101);
}

export function isPart({ text, size }: Cell): boolean {
  return size <= 1 && /[%/¼-¾⅐-⅞]/.test(text);
}

/** Percentages or fractions that make a whole, with or without their total. */
export function looksLikeShares(cells: readonly Cell[]): boolean {
  const parts = cells.filter((cell) => isNumber(cell) && cell.size !== 1);
  return parts.every(isPart) && isWhole(parts);
}
