import type { Random } from "../../model/random.ts";
import { Tableau } from "../../search/tableau.ts";
import type { Program } from "./program.ts";

/** Tiny costs break the ties that would stall the simplex method. */
export const TIE_BREAK = 1e-8;

/**
 * A basis of the linear relaxation, in which items may be split. Each item has one basic option,
 * its key, which takes the share that the others leave and so needs no row (generalised upper
 * bounding). The tableau then has only as many rows as tight inequalities, however many items.
 *
 * Variables are numbered: the options, then the levels, then each inequality's slack.
 */
export class Basis {
  readonly tableau: Tableau;
  /** For each item, the owner in its key. */
  readonly keys: Int32Array;
  /** `seen`, and the cost, if each item went whole to its key. */
  readonly seen: Float64Array;
  cost = 0;
  /** The number of additions to `seen` and `cost`, which bounds their rounding error. */
  roundings = 0;

  constructor(readonly program: Program, readonly capacity: number) {
    this.tableau = new Tableau(capacity);
    this.keys = new Int32Array(program.m);
    this.seen = program.emptySeen();
  }

  /** The starting basis: no money, and each item with its cheapest owner. */
  static first(program: Program, random: Random): Basis {
    const { n, m, costs, levelCosts } = program;
    const basis = new Basis(program, m * n + n);
    const { tableau, keys } = basis;
    for (let g = 0; g < m; g++) {
      const first = g * (n + 1);
      const nudged = costs.slice(first, first + n + 1).map((x) => x + TIE_BREAK * random.uniform());
      const key = keys[g] = nudged.indexOf(Math.min(...nudged));
      basis.cost += costs[first + key];
      nudged.forEach((cost, j) => {
        if (j !== key && cost < Infinity) tableau.addColumn(first + j, cost - nudged[key]);
      });
    }
    levelCosts.forEach((cost, i) =>
      tableau.addColumn(costs.length + i, cost + TIE_BREAK * random.uniform())
    );
    basis.seen.set(program.seenOf(keys));
    basis.roundings = m;
    tableau.objective = basis.cost;
    return basis;
  }

  /** A copy, in `spare` if that is wide enough. */
  copy(spare?: Basis): Basis {
    const { width } = this.tableau;
    const copy = spare && spare.capacity >= width ? spare : new Basis(this.program, width);
    copy.tableau.copyFrom(this.tableau);
    copy.keys.set(this.keys);
    copy.seen.set(this.seen);
    copy.cost = this.cost;
    copy.roundings = this.roundings;
    return copy;
  }

  keyShare(g: number): number {
    const { tableau: { height, basic, values }, program: { n } } = this;
    const first = g * (n + 1);
    let share = 1;
    for (let r = 0; r < height; r++) {
      if (basic[r] >= first && basic[r] <= first + n) share -= values[r];
    }
    return share;
  }

  /** Adds an explicit row for an item's key, so that it can leave the basis. Returns its index. */
  addKeyRow(g: number): number {
    const { tableau, program: { n } } = this;
    const { width, height, basic, nonbasic } = tableau;
    const [first, last] = [g * (n + 1), g * (n + 1) + n];
    const row = tableau.addRow(first + this.keys[g], this.keyShare(g));
    for (let c = 0; c < width; c++) row[c] = nonbasic[c] >= first && nonbasic[c] <= last ? -1 : 0;
    for (let r = 0; r < height; r++) {
      if (basic[r] < first || basic[r] > last) continue;
      const source = tableau.rows[r];
      for (let c = 0; c < width; c++) row[c] -= source[c];
    }
    return height;
  }

  /** Once an item's key has left the basis, its largest basic option takes over. */
  replaceKey(g: number): void {
    const { tableau, keys, seen, program } = this;
    const { height, basic, values } = tableau;
    const first = g * (program.n + 1);
    let top = -1;
    for (let r = 0; r < height; r++) {
      if (basic[r] < first || basic[r] > first + program.n) continue;
      if (top < 0 || values[r] > values[top]) top = r;
    }
    this.cost += program.costs[basic[top]] - program.costs[first + keys[g]];
    program.add(seen, g, keys[g], -1);
    program.add(seen, g, keys[g] = basic[top] - first, 1);
    this.roundings += 2;
    tableau.removeRow(top);
  }
}
