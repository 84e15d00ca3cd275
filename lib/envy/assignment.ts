import { finish, type Work } from "../model/clock.ts";
import { type Arithmetic, arithmeticFor, toBigints } from "../model/wholes.ts";
import { weightMultiple } from "./least_subsidies.ts";
import type { Views } from "./views.ts";

/** `arithmeticFor` needs this much headroom for the sums of prices and distances below. */
export const ASSIGNMENT_HEADROOM = 8n;

/**
 * A maximum-weight matching in which row r takes exactly `demands[r]` columns and column c serves
 * at most `capacities[c]` rows; one side must be all ones. Returns each column's rows.
 *
 * This is the Hungarian method, by shortest augmenting paths. A row or column is never copied, so
 * the cost does not grow with its capacity. Ties go to a column with room, then to the first.
 */
export function* bestAssignment(
  { rows, of }: Arithmetic,
  demands: readonly number[],
  capacities: readonly number[],
): Work<number[][]> {
  const zero = of(0n);
  const holders = capacities.map((): number[] => []);
  const held = demands.map((): number[] => []);
  const price = capacities.map(() => zero);
  const distance = capacities.map(() => zero);
  const reachedBy = new Int32Array(capacities.length);
  const enteredBy = new Int32Array(demands.length);
  const room = Float64Array.from(capacities);
  const settled = new Uint8Array(capacities.length);
  // A row that holds several columns gains the same from each, net of its price.
  const profit = demands.map(() => zero);
  let rowsScanned = 0;

  /** Dijkstra from one row to the nearest column with room; then prices rise to keep it tight. */
  function nearestRoom(root: number): number {
    settled.fill(0);
    reachedBy.fill(-1);
    const scanned = new Map<number, number>();
    let column = -1;
    let reach = zero;
    for (let fresh = [root];;) {
      for (const r of fresh) {
        if (scanned.has(r)) continue;
        scanned.set(r, reach);
        enteredBy[r] = column;
        const [row, base] = [rows[r], reach + profit[r]];
        for (let c = 0; c < room.length; c++) {
          if (settled[c]) continue;
          const length = base + price[c] - row[c];
          if (reachedBy[c] < 0 || length < distance[c]) {
            distance[c] = length;
            reachedBy[c] = r;
          }
        }
        // A row's own columns lead nowhere new, unless other rows share them.
        for (const c of held[r]) if (capacities[c] === 1) settled[c] = 1;
      }
      column = -1;
      for (let c = 0; c < room.length; c++) {
        if (settled[c]) continue;
        if (
          column < 0 || distance[c] < reach ||
          (distance[c] === reach && room[c] > 0 && room[column] === 0)
        ) {
          column = c;
          reach = distance[c];
        }
      }
      if (room[column] > 0) break;
      settled[column] = 1;
      fresh = holders[column];
    }
    rowsScanned = scanned.size;
    for (const [r, at] of scanned) profit[r] -= reach - at;
    for (let c = 0; c < room.length; c++) if (settled[c]) price[c] += reach - distance[c];
    return column;
  }

  for (const [root, demand] of demands.entries()) {
    for (let unit = 0; unit < demand; unit++) {
      let column = nearestRoom(root);
      room[column]--;
      while (column >= 0) {
        const r = reachedBy[column];
        holders[column].push(r);
        held[r].push(column);
        column = enteredBy[r];
        if (column < 0) break;
        holders[column].splice(holders[column].indexOf(r), 1);
        held[r].splice(held[r].indexOf(column), 1);
      }
      yield 5 * (rowsScanned + 1) * room.length;
    }
  }
  return holders;
}

/** Proposition 1: the permutation with the largest Σ v_i(X_π(i)) / w_π(i), found by matching. */
export function bestReassignment(views: Views): number[] {
  const { wholeWeights } = views.problem;
  const inverse = wholeWeights.map((weight) => weightMultiple(views.problem) / weight);
  const gains = views.rows.map((row) => toBigints(row).map((value, j) => value * inverse[j]));
  const ones = wholeWeights.map(() => 1);
  const places: number[] = [];
  finish(bestAssignment(arithmeticFor(gains, ASSIGNMENT_HEADROOM), ones, ones)).forEach(([i], j) =>
    places[i] = j
  );
  return places;
}
