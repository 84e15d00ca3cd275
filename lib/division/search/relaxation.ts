import type { Work } from "../../model/clock.ts";
import type { Quotas } from "../../search/restrictions.ts";
import { type Basis, TIE_BREAK } from "./basis.ts";
import { Certificate } from "./certificate.ts";
import type { Domain } from "./domain.ts";
import type { Program } from "./program.ts";

const TOLERANCE = 1e-9;
/** The most work that is done between two yields. */
const LONGEST_STRETCH = 200_000;

/**
 * The dual simplex method, adding violated inequalities as they show up. Inequality `i * n + j`
 * says that i does not envy j, and `n * n` is the budget. Inequality `(n + 1 + g) * n + i` says that i
 * does not envy whoever holds item g whole, which splitting the item would otherwise hide. After those
 * come n inequalities for the most items that each agent may get, and n for the fewest.
 */
export class Relaxation {
  readonly certificate: Certificate;
  /** A rough count of machine operations since the caller last reset it. */
  work = 0;
  readonly #firstLevel: number;
  readonly #firstSlack: number;
  readonly #seen: Float64Array;
  readonly #levels: Float64Array;
  /** The items whose key is forbidden. */
  readonly #banned: number[] = [];
  readonly #splitRows: number[] = [];

  constructor(readonly program: Program, readonly domain: Domain) {
    const { n, costs } = program;
    this.certificate = new Certificate(program, domain);
    this.#firstLevel = costs.length;
    this.#firstSlack = costs.length + n;
    this.#seen = program.emptySeen();
    this.#levels = new Float64Array(n);
  }

  /** Solves the relaxation and forbids options above the cutoff. False prunes the node. */
  *tighten(basis: Basis, cutoff: number): Work<boolean> {
    const { certificate, program: { n, m } } = this;
    const { tableau } = basis;
    this.#dropForbidden(basis);
    let target = cutoff;
    for (let pivots = 50 * (m + n); pivots > 0; pivots--) {
      if (tableau.objective > target) {
        this.work += 3 * n * (tableau.width + n);
        if (!certificate.prove(basis, tableau, cutoff)) return false;
        target = tableau.objective + 10 * TIE_BREAK;
        this.#dropForbidden(basis);
      }
      const g = this.#itemWithBadKey(basis);
      const r = g < 0 ? this.#leaving(basis) : basis.addKeyRow(g);
      if (r < 0) {
        if (this.#addViolated(basis)) continue;
        break;
      }
      const sign = tableau.values[r] < 0 ? 1 : -1;
      const c = tableau.entering(r, sign);
      if (c < 0) {
        const ray = certificate.rayOf(
          tableau,
          r,
          sign,
          2 * Math.abs(cutoff - tableau.objective) + 1,
        );
        if (g >= 0) tableau.removeRow(r);
        return certificate.prove(basis, ray, cutoff);
      }
      tableau.pivot(r, c);
      if (g >= 0) basis.replaceKey(g);
      if (g >= 0 && this.#isForbidden(g * (n + 1) + basis.keys[g])) this.#banned.push(g);
      if (this.#isForbidden(tableau.nonbasic[c])) tableau.removeColumn(c);
      this.work += (tableau.height + 6) * (tableau.width + 20);
      if (this.work < LONGEST_STRETCH) continue;
      yield this.work;
      this.work = 0;
    }
    this.work += 3 * n * (tableau.width + n) + m;
    if (!certificate.prove(basis, tableau, cutoff)) return false;
    this.#dropForbidden(basis);
    return true;
  }

  #isForbidden(variable: number): boolean {
    return variable < this.#firstLevel && !this.domain.allowed[variable];
  }

  #dropForbidden({ tableau, keys }: Basis): void {
    const { domain: { allowed }, program: { n, m } } = this;
    for (let c = tableau.width - 1; c >= 0; c--) {
      if (this.#isForbidden(tableau.nonbasic[c])) tableau.removeColumn(c);
    }
    this.#banned.length = 0;
    for (let g = 0; g < m; g++) if (!allowed[g * (n + 1) + keys[g]]) this.#banned.push(g);
  }

  /** Finds an item whose key has a negative share, or is forbidden but has a share; else −1. */
  #itemWithBadKey(basis: Basis): number {
    const { tableau: { height, basic, values }, keys } = basis;
    const owners = this.program.n + 1;
    for (let k = this.#banned.length - 1; k >= 0; k--) {
      const g = this.#banned[k];
      if (!this.#isForbidden(g * owners + keys[g])) this.#banned.splice(k, 1);
      else if (basis.keyShare(g) > TOLERANCE) return g;
    }
    let [chosen, lowest] = [-1, -TOLERANCE];
    for (let r = 0; r < height; r++) {
      if (basic[r] >= this.#firstLevel || values[r] <= 0) continue;
      const g = basic[r] / owners | 0;
      const share = basis.keyShare(g);
      if (share >= lowest) continue;
      chosen = g;
      lowest = share;
    }
    return chosen;
  }

  /** Chooses the leaving row by the steepest-edge rule. Returns −1 if every row is feasible. */
  #leaving({ tableau }: Basis): number {
    let [chosen, steepest] = [-1, 0];
    for (let r = 0; r < tableau.height; r++) {
      const value = tableau.values[r];
      const isOut = value < -TOLERANCE ||
        (value > TOLERANCE && this.#isForbidden(tableau.basic[r]));
      const slope = isOut ? value * value / tableau.norm(r) : 0;
      if (slope <= steepest) continue;
      chosen = r;
      steepest = slope;
    }
    return chosen;
  }

  /** Drops the rows of slack inequalities and adds violated ones. Returns whether it added any. */
  #addViolated(basis: Basis): boolean {
    const { program, program: { n, floors, weights, budget } } = this;
    const { tableau, keys } = basis;
    const [seen, levels] = [this.#seen, this.#levels];
    seen.set(basis.seen);
    levels.set(floors);
    let spent = 0;
    for (let r = tableau.height - 1; r >= 0; r--) {
      const variable = tableau.basic[r];
      const value = tableau.values[r];
      if (variable >= this.#firstSlack) tableau.removeRow(r);
      else if (variable >= this.#firstLevel) {
        levels[variable - this.#firstLevel] += value;
        spent += value * weights[variable - this.#firstLevel];
      } else {
        const g = variable / (n + 1) | 0;
        program.add(seen, g, variable - g * (n + 1), value);
        program.add(seen, g, keys[g], -value);
      }
    }
    const before = tableau.height;
    const spare = budget + seen[n * n] - spent;
    if (spare < -10 * TOLERANCE) this.#addRow(basis, n, 0, spare);
    for (let i = 0; i < n; i++) {
      let envied = i;
      for (let j = 0; j < n; j++) {
        if (seen[j * n + i] + levels[j] > seen[envied * n + i] + levels[envied]) envied = j;
      }
      const slack = seen[i * n + i] + levels[i] - seen[envied * n + i] - levels[envied];
      if (slack < -10 * TOLERANCE) this.#addRow(basis, i, envied, slack);
    }
    if (program.quotas) this.#addQuotas(basis, program.quotas);
    if (tableau.height === before) this.#addDemands(basis);
    this.work += 3 * n * (n + before) + (tableau.height - before) * 12 * tableau.width;
    return tableau.height > before;
  }

  #addQuotas(basis: Basis, { fewest, most }: Quotas): void {
    const { program, program: { n, m, perItem } } = this;
    for (let j = 0; j < n; j++) {
      const load = program.loadIn(this.#seen, j);
      const [below, above] = [(most[j] - load) * perItem, (load - fewest[j]) * perItem];
      if (below < -10 * TOLERANCE) this.#addRow(basis, n + 1 + m, j, below);
      if (above < -10 * TOLERANCE) this.#addRow(basis, n + 2 + m, j, above);
    }
  }

  /** For each agent, adds the most violated inequality about envying a split item's owner. */
  #addDemands(basis: Basis): void {
    const { program, program: { n } } = this;
    const { tableau: { height, basic, values }, keys } = basis;
    const rows = this.#splitRows;
    rows.length = 0;
    for (let r = 0; r < height; r++) if (basic[r] < this.#firstLevel) rows.push(r);
    rows.sort((r, s) => basic[r] - basic[s]);
    for (let i = 0; i < n; i++) {
      const own = this.#seen[i * n + i] + this.#levels[i];
      let [worst, least] = [-1, -10 * TOLERANCE];
      for (let k = 0; k < rows.length;) {
        const g = basic[rows[k]] / (n + 1) | 0;
        const atKey = program.demand(i, g, keys[g]);
        let slack = own - atKey;
        for (; k < rows.length && basic[rows[k]] < (g + 1) * (n + 1); k++) {
          slack -= values[rows[k]] * (program.demand(i, g, basic[rows[k]] - g * (n + 1)) - atKey);
        }
        if (slack >= least) continue;
        worst = g;
        least = slack;
      }
      if (worst >= 0) this.#addRow(basis, n + 1 + worst, i, least);
    }
  }

  /** The variable's coefficient in the slack of inequality `i * n + j`, net of its key's. */
  #coefficient(keys: Int32Array, i: number, j: number, variable: number): number {
    const { n, m, bids, weights, inverse, quotas, perItem } = this.program;
    if (variable >= this.#firstSlack) return 0;
    if (variable >= this.#firstLevel) {
      const k = variable - this.#firstLevel;
      return i > n + m ? 0 : i > n ? +(k === j) : i === n ? -weights[k] : +(k === i) - +(k === j);
    }
    const g = variable / (n + 1) | 0;
    const owner = variable - g * (n + 1);
    const gained = +(owner === i) - +(keys[g] === i);
    const envied = +(owner === j) - +(keys[g] === j);
    if (i <= n) {
      return bids[g * (n + 1) + i] * (i === n ? gained : gained * inverse[i] - envied * inverse[j]);
    }
    if (i > n + m) return (i === n + 1 + m ? -envied : envied) * quotas!.sizes[g] * perItem;
    const own = bids[g * (n + 1) + j] * envied * inverse[j];
    if (g !== i - n - 1) return own;
    return own + this.program.demand(j, g, keys[g]) - this.program.demand(j, g, owner);
  }

  #addRow({ tableau, keys }: Basis, i: number, j: number, slack: number): void {
    const { width, height, basic, nonbasic } = tableau;
    const row = tableau.addRow(this.#firstSlack + i * this.program.n + j, slack);
    for (let c = 0; c < width; c++) row[c] = this.#coefficient(keys, i, j, nonbasic[c]);
    for (let r = 0; r < height; r++) {
      const multiple = this.#coefficient(keys, i, j, basic[r]);
      if (multiple === 0) continue;
      const source = tableau.rows[r];
      for (let c = 0; c < width; c++) row[c] += multiple * source[c];
    }
  }
}
