import type { Work } from "../model/clock.ts";
import type { Random } from "../model/random.ts";
import { Tableau } from "../search/tableau.ts";
import { type FloorCut, FloorCutter } from "./floors.ts";
import type { Limit, Node, Region } from "./node.ts";

/**
 * An inequality that every outcome below a node meets, with x_gi the share of item g that i holds:
 *
 *     levelI · q_i − q_j + Σ_g row[g] · (itemI · x_gi − itemJ · x_gj) ≥ least
 *
 * Index n is a dummy agent, whose level is the largest payment.
 */
interface PairCut {
  i: number;
  j: number;
  levelI: number;
  row: Float64Array;
  itemI: number;
  itemJ: number;
  least: number;
}

type Cut = PairCut | FloorCut;

const TOLERANCE = 1e-8;
/** A floor cut is added only if it is violated by this fraction of the remaining gap per agent. */
const WORTH_A_CUT = 0.02;
/** The most work that is done between two yields. */
const LONGEST_STRETCH = 200_000;
/** Tiny costs on the shares break the ties that would stall the simplex method. */
const TIE_BREAK = 1e-7;

/**
 * The linear relaxation, in which items may be split. Violated inequalities are added lazily. The
 * variables are numbered in this order: the shares `g * n + j`, the levels, and each cut's slack.
 */
export class Relaxation {
  readonly cuts: Cut[] = [];
  /** The current solution, by variable. */
  readonly solution: Float64Array;
  #work = 0;
  readonly #firstLevel: number;
  readonly #firstSlack: number;
  readonly #scratch: Float64Array;
  readonly #seen: Float64Array;
  readonly #nothing: Float64Array;
  readonly #ray: Tableau;
  readonly #floorCutter: FloorCutter;

  /** `fixed` is `seen` over the items outside the region, and `quotas` hold at every node. */
  constructor(
    readonly region: Region,
    readonly fixed: Float64Array,
    readonly quotas: readonly Limit[] = [],
  ) {
    const { size, program: { n } } = region;
    this.#firstLevel = size * n;
    this.#firstSlack = size * n + n + 1;
    this.solution = new Float64Array(this.#firstSlack);
    this.#scratch = new Float64Array(this.#firstSlack);
    this.#seen = new Float64Array(n * n);
    this.#nothing = new Float64Array(size);
    this.#floorCutter = new FloorCutter(region);
    this.#ray = this.emptyTableau();
  }

  /** The work done since the last call. */
  takeWork(): number {
    const work = this.#work + this.#floorCutter.work;
    this.#work = this.#floorCutter.work = 0;
    return work;
  }

  emptyTableau(): Tableau {
    return new Tableau(this.#firstSlack);
  }

  /** The starting basis: no money, and each item with its highest bidder after a perturbation. */
  firstTableau(random: Random): Tableau {
    const { size, values, program: { n } } = this.region;
    const tableau = this.emptyTableau();
    for (let g = 0; g < size; g++) {
      const bids = values.map((row) => TIE_BREAK * (row[g] + random.uniform() * 1e-3));
      const top = bids.indexOf(Math.max(...bids));
      tableau.addRow(g * n + top, 1).fill(-1, tableau.width, tableau.width + n - 1);
      bids.forEach((bid, j) => j === top || tableau.addColumn(g * n + j, bids[top] - bid));
    }
    for (let i = 0; i <= n; i++) tableau.addColumn(this.#firstLevel + i, this.#levelCost(i));
    return tableau;
  }

  #levelCost(i: number): number {
    const { n, weights, minimiseMax } = this.region.program;
    return minimiseMax ? Number(i === n) : i < n ? weights[i] : 0;
  }

  /**
   * Solves the relaxation with up to `floorRounds` rounds of floor cuts, and forbids the placements
   * that would exceed the cutoff. Returns false if the whole node can be pruned.
   */
  *tighten(node: Node, tableau: Tableau, cutoff: number, floorRounds = 0): Work<boolean> {
    this.#dropSettled(node, tableau);
    const { size, program: { n } } = this.region;
    let target = cutoff;
    for (let pivots = 20 * (size + n); pivots > 0; pivots--) {
      if (tableau.objective > target) {
        if (!this.#prove(node, tableau, cutoff)) return false;
        target = tableau.objective + 10 * TIE_BREAK;
        this.#dropSettled(node, tableau);
      }
      const r = this.#leaving(node, tableau);
      if (r < 0) {
        this.#readSolution(tableau);
        const before = tableau.height;
        this.#addEnvyCuts(tableau);
        this.#addLimits(node.limits, tableau);
        this.#addLimits(this.quotas, tableau);
        if (tableau.height > before) continue;
        if (floorRounds-- > 0) this.#addFloorCuts(node, tableau, cutoff);
        if (tableau.height > before) continue;
        break;
      }
      const sign = tableau.values[r] < 0 ? 1 : -1;
      const c = tableau.entering(r, sign);
      if (c < 0) {
        tableau.followRay(r, sign, 2 * cutoff + 1, this.#ray);
        return this.#prove(node, this.#ray, cutoff);
      }
      tableau.pivot(r, c);
      this.#work += tableau.height * tableau.width;
      if (this.#work > LONGEST_STRETCH) yield this.takeWork();
      if (this.#isForbidden(node, tableau.nonbasic[c])) tableau.removeColumn(c);
    }
    return this.#prove(node, tableau, cutoff);
  }

  /** At `j * n + i`: the dual weight on v_i(X_j). The array is valid until the next solve. */
  pressure({ width, nonbasic, reducedCosts }: Tableau): Float64Array {
    const { n } = this.region.program;
    const pressure = this.#seen.fill(0);
    for (let c = 0; c < width; c++) {
      if (nonbasic[c] < this.#firstSlack) continue;
      const cut = this.cuts[nonbasic[c] - this.#firstSlack];
      if ("shares" in cut || cut.itemJ === 0) continue;
      pressure[cut.i * n + cut.i] += reducedCosts[c] * cut.itemI;
      pressure[cut.j * n + cut.i] += reducedCosts[c] * cut.itemJ;
    }
    return pressure;
  }

  #isForbidden(node: Node, variable: number): boolean {
    return variable < this.#firstLevel && !node.allowed[variable];
  }

  #dropSettled(node: Node, tableau: Tableau): void {
    for (let c = tableau.width - 1; c >= 0; c--) {
      if (this.#isForbidden(node, tableau.nonbasic[c])) tableau.removeColumn(c);
    }
  }

  /** Chooses the leaving row by the steepest-edge rule. Returns −1 if every row is feasible. */
  #leaving(node: Node, tableau: Tableau): number {
    let [chosen, steepest] = [-1, 0];
    for (let r = 0; r < tableau.height; r++) {
      const value = tableau.values[r];
      if (value > -TOLERANCE && (value < TOLERANCE || !this.#isForbidden(node, tableau.basic[r]))) {
        continue;
      }
      const slope = value * value / tableau.norm(r);
      if (slope > steepest) {
        chosen = r;
        steepest = slope;
      }
    }
    return chosen;
  }

  /** Reads the solution, and drops the rows of cuts whose slack is basic. */
  #readSolution(tableau: Tableau): void {
    const { values, program: { n, inverse } } = this.region;
    const seen = this.#seen;
    this.solution.fill(0);
    seen.set(this.fixed);
    for (let r = tableau.height - 1; r >= 0; r--) {
      const [variable, value] = [tableau.basic[r], tableau.values[r]];
      if (variable >= this.#firstSlack) {
        tableau.removeRow(r);
        continue;
      }
      this.solution[variable] = value;
      if (variable >= this.#firstLevel) continue;
      const g = (variable / n) | 0;
      const j = variable - g * n;
      for (let i = 0; i < n; i++) seen[j * n + i] += value * inverse[j] * values[i][g];
    }
    this.#work += n * (tableau.height + 2 * n + this.region.size);
  }

  #addFloorCuts(node: Node, tableau: Tableau, cutoff: number): void {
    const { n } = this.region.program;
    const slack = Math.max(100 * TOLERANCE, WORTH_A_CUT * (cutoff - tableau.objective) / n);
    this.#floorCutter.read(node, this.solution);
    for (let i = 0; i < n; i++) {
      const cut = this.#floorCutter.cutFor(i, node, this.solution, slack);
      if (cut) this.#addCut(tableau, cut);
    }
  }

  #addLimits(limits: readonly Limit[], tableau: Tableau): void {
    const { size, program: { n } } = this.region;
    for (const { j, row, scale, least } of limits) {
      let tally = 0;
      for (let g = 0; g < size; g++) tally += row[g] * this.solution[g * n + j];
      if (scale * tally > least - 10 * TOLERANCE) continue;
      // The two levels cancel.
      this.#addCut(tableau, { i: j, j, levelI: 1, row, itemI: scale, itemJ: 0, least });
    }
    this.#work += 2 * size * limits.length;
  }

  #addEnvyCuts(tableau: Tableau): void {
    const { n, inverse, minimiseMax } = this.region.program;
    for (let i = 0; i < n; i++) {
      const cut = this.#envyCut(i);
      if (cut) this.#addCut(tableau, cut);
      const [level, most] = [
        this.solution[this.#firstLevel + i],
        this.solution[this.#firstLevel + n],
      ];
      if (minimiseMax && level > most * inverse[i] + 10 * TOLERANCE) {
        this.#addCut(tableau, {
          i: n,
          j: i,
          levelI: inverse[i],
          row: this.#nothing,
          itemI: 0,
          itemJ: 0,
          least: 0,
        });
      }
    }
  }

  /** Definition 1, for i and the agent whom i envies most in the current solution. */
  #envyCut(i: number): Cut | null {
    const { values, program: { n, inverse } } = this.region;
    const { solution, fixed } = this;
    let j = i;
    let most = this.#seen[i * n + i] + solution[this.#firstLevel + i] + 10 * TOLERANCE;
    for (let other = 0; other < n; other++) {
      const holding = this.#seen[other * n + i] + solution[this.#firstLevel + other];
      if (holding > most) {
        j = other;
        most = holding;
      }
    }
    if (j === i) return null;
    const least = fixed[j * n + i] - fixed[i * n + i];
    return { i, j, levelI: 1, row: values[i], itemI: inverse[i], itemJ: inverse[j], least };
  }

  /** Adds `times` the cut's left side to `into`, by variable. */
  #expand(cut: Cut, times: number, into: Float64Array): void {
    if ("shares" in cut) {
      const { shares } = cut;
      for (let at = 0; at < shares.length; at++) into[at] += times * shares[at];
      into[this.#firstLevel + cut.i] += times;
      return;
    }
    const { i, j, levelI, row, itemI, itemJ } = cut;
    const { size, program: { n } } = this.region;
    into[this.#firstLevel + i] += times * levelI;
    into[this.#firstLevel + j] -= times;
    if (itemI) { for (let g = 0; g < size; g++) into[g * n + i] += times * itemI * row[g]; }
    if (itemJ) { for (let g = 0; g < size; g++) into[g * n + j] -= times * itemJ * row[g]; }
  }

  #addCut(tableau: Tableau, cut: Cut): void {
    const coefficients = this.#scratch.fill(0);
    this.#expand(cut, 1, coefficients);
    const { width, height, nonbasic, basic } = tableau;
    const row = tableau.addRow(this.#firstSlack + this.cuts.push(cut) - 1, -cut.least);
    for (let c = 0; c < width; c++) {
      row[c] = nonbasic[c] < this.#firstSlack ? coefficients[nonbasic[c]] : 0;
    }
    for (let r = 0; r < height; r++) {
      const multiple = basic[r] < this.#firstSlack ? coefficients[basic[r]] : 0;
      if (multiple === 0) continue;
      const source = tableau.rows[r];
      for (let c = 0; c < width; c++) row[c] += multiple * source[c];
      tableau.values[height] += multiple * tableau.values[r];
    }
    this.#work += 8 * width;
  }

  /**
   * Computes a lower bound from the dual values. Any multipliers ≥ 0 on valid cuts give a valid
   * Lagrangian bound, so errors in the tableau can only weaken it. Returns false to prune the node.
   */
  #prove(node: Node, tableau: Tableau, cutoff: number): boolean {
    const { size, program: { n, inverse, margin } } = this.region;
    const costs = this.#scratch.fill(0);
    let bound = -margin;
    for (let c = 0; c < tableau.width; c++) {
      const multiplier = tableau.reducedCosts[c];
      if (tableau.nonbasic[c] < this.#firstSlack || !(multiplier > 0)) continue;
      const cut = this.cuts[tableau.nonbasic[c] - this.#firstSlack];
      this.#expand(cut, -multiplier, costs);
      bound += multiplier * (cut.least - margin * (1 + cutoff));
    }
    // No payment exceeds the cutoff, which caps a level whose cost has turned negative.
    for (let i = 0; i <= n; i++) {
      const cost = costs[this.#firstLevel + i] + this.#levelCost(i);
      if (cost < 0) bound += cost * cutoff * (i < n ? inverse[i] : 1);
      else if (i < n) bound += cost * node.levels[i];
    }
    const { allowed } = node;
    for (let g = 0; g < size; g++) {
      let cheapest = Infinity;
      for (let at = g * n; at < g * n + n; at++) {
        if (allowed[at] && costs[at] < cheapest) cheapest = costs[at];
      }
      for (let at = g * n; at < g * n + n; at++) costs[at] -= cheapest;
      bound += cheapest;
    }
    this.#work += 6 * size * n;
    if (bound > cutoff) return false;
    if (bound > node.bound) node.bound = bound;
    for (let g = 0; g < size; g++) {
      for (let j = 0; j < n && node.owner[g] < 0; j++) {
        if (bound + costs[g * n + j] > cutoff) node.forbid(g, j);
      }
    }
    return true;
  }
}
