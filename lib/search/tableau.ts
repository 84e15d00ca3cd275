/** Entries smaller than this are rounding noise, and are never pivots. */
const PIVOT_TOLERANCE = 1e-8;
/** Reduced costs may go this far below zero, in exchange for a larger pivot. */
const COST_TOLERANCE = 1e-11;

/** Substitutes `source` for column c in each row, four rows at a time for speed. */
function substitute(rows: Float64Array[], source: Float64Array, c: number, width: number): void {
  let r = 0;
  for (; r + 4 <= rows.length; r += 4) {
    const a = rows[r], b = rows[r + 1], d = rows[r + 2], e = rows[r + 3];
    const timesA = a[c], timesB = b[c], timesD = d[c], timesE = e[c];
    for (let k = r; k < r + 4; k++) rows[k][c] = 0;
    for (let k = 0; k < width; k++) {
      const entry = source[k];
      a[k] += timesA * entry;
      b[k] += timesB * entry;
      d[k] += timesD * entry;
      e[k] += timesE * entry;
    }
  }
  for (; r < rows.length; r++) {
    const row = rows[r], times = row[c];
    row[c] = 0;
    for (let k = 0; k < width; k++) row[k] += times * source[k];
  }
}

/**
 * A dense tableau for the dual simplex method, made to be copied at every node of a search. Each
 * row reads: basic variable = value + Σ entry · nonbasic variable, with every variable ≥ 0.
 *
 * The tableau's arithmetic is not trusted. The search takes its dual values, and computes
 * independently the lower bound that they prove.
 */
export class Tableau {
  height = 0;
  width = 0;
  objective = 0;
  readonly rows: Float64Array[] = [];
  readonly values: number[] = [];
  readonly basic: number[] = [];
  readonly nonbasic: Int32Array;
  readonly reducedCosts: Float64Array;

  constructor(capacity: number) {
    this.nonbasic = new Int32Array(capacity);
    this.reducedCosts = new Float64Array(capacity);
  }

  copyFrom(other: Tableau): void {
    const { width } = other;
    this.height = 0;
    this.width = width;
    this.objective = other.objective;
    for (let c = 0; c < width; c++) {
      this.nonbasic[c] = other.nonbasic[c];
      this.reducedCosts[c] = other.reducedCosts[c];
    }
    for (let r = 0; r < other.height; r++) {
      const source = other.rows[r];
      const row = this.addRow(other.basic[r], other.values[r]);
      for (let c = 0; c < width; c++) row[c] = source[c];
    }
  }

  addColumn(variable: number, reducedCost: number): void {
    this.nonbasic[this.width] = variable;
    this.reducedCosts[this.width++] = reducedCost;
  }

  /** Adds a row and returns its entries, all of which the caller must set. */
  addRow(variable: number, value: number): Float64Array {
    this.basic[this.height] = variable;
    this.values[this.height] = value;
    return this.rows[this.height++] ??= new Float64Array(this.nonbasic.length);
  }

  /** Removes row r, and moves the last row into its place. */
  removeRow(r: number): void {
    const last = --this.height;
    const spare = this.rows[r];
    this.rows[r] = this.rows[last];
    this.rows[last] = spare;
    this.basic[r] = this.basic[last];
    this.values[r] = this.values[last];
  }

  /** Fixes a nonbasic variable at 0. The last column takes its place. */
  removeColumn(c: number): void {
    const last = --this.width;
    for (let r = 0; r < this.height; r++) this.rows[r][c] = this.rows[r][last];
    this.nonbasic[c] = this.nonbasic[last];
    this.reducedCosts[c] = this.reducedCosts[last];
  }

  /** The dual ratio test: a column that raises (`sign` 1) or lowers (−1) row r, or −1 if none. */
  entering(r: number, sign: number): number {
    const { width, reducedCosts } = this;
    const row = this.rows[r];
    // Both loops put the test that seldom passes first, which helps branch prediction.
    let step = Infinity;
    for (let c = 0; c < width; c++) {
      const entry = sign * row[c];
      if (reducedCosts[c] + COST_TOLERANCE < step * entry && entry > PIVOT_TOLERANCE) {
        step = (Math.max(0, reducedCosts[c]) + COST_TOLERANCE) / entry;
      }
    }
    let [chosen, largest] = [-1, PIVOT_TOLERANCE];
    for (let c = 0; c < width; c++) {
      const entry = sign * row[c];
      if (reducedCosts[c] <= step * entry && entry > largest) {
        chosen = c;
        largest = entry;
      }
    }
    return chosen;
  }

  pivot(r: number, c: number): void {
    const { width, rows, values, reducedCosts } = this;
    const pivotRow = rows[r];
    const factor = -1 / pivotRow[c];
    pivotRow[c] = -1;
    for (let k = 0; k < width; k++) pivotRow[k] *= factor;
    values[r] *= factor;
    const touched = [reducedCosts];
    for (let other = 0; other < this.height; other++) {
      const row = rows[other];
      if (other === r || Math.abs(row[c]) < 1e-13) continue;
      values[other] += row[c] * values[r];
      touched.push(row);
    }
    const cost = reducedCosts[c] = Math.max(0, reducedCosts[c]);
    substitute(touched, pivotRow, c, width);
    this.objective += cost * values[r];
    const leaving = this.basic[r];
    this.basic[r] = this.nonbasic[c];
    this.nonbasic[c] = leaving;
  }

  /**
   * If row r has no entering column, the dual is unbounded along a ray. This follows the ray until
   * the objective has risen by `gain`, and writes the dual values there as the columns of `into`.
   */
  followRay(r: number, sign: number, gain: number, into: Tableau): void {
    const step = sign * gain / Math.abs(this.values[r]);
    into.width = 0;
    into.addColumn(this.basic[r], step);
    for (let c = 0; c < this.width; c++) {
      into.addColumn(this.nonbasic[c], this.reducedCosts[c] - step * this.rows[r][c]);
    }
  }

  /** The squared length of row r, for choosing the steepest edge. */
  norm(r: number): number {
    const row = this.rows[r];
    let [total, c] = [1, 0];
    for (const end = this.width - 3; c < end; c += 4) {
      total += row[c] * row[c] + row[c + 1] * row[c + 1] + row[c + 2] * row[c + 2] +
        row[c + 3] * row[c + 3];
    }
    for (; c < this.width; c++) total += row[c] * row[c];
    return total;
  }
}
