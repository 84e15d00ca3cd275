import type { Owners } from "../../model/allocation.ts";
import type { Work } from "../../model/clock.ts";
import { Fraction, largest, ONE, quotient, sum, toFloat, ZERO } from "../../model/fraction.ts";
import { weightRatio } from "../../model/problem.ts";
import { arithmeticFor, greatest, magnitude, rowSum } from "../../model/wholes.ts";
import { LevelFinder, WIDEST_FLOAT_RATIO } from "../../search/levels.ts";
import { excessOf, itemOwners, type Quotas } from "../../search/restrictions.ts";
import { hasLimits } from "../estate.ts";
import { highestBids, marketOf } from "../market.ts";
import { cashGrain, moneyFloors, type Plan } from "../plan.ts";
import type { Incumbent } from "./incumbent.ts";

/**
 * An estate with additive values as an integer program in floats. Floats guide the search, but
 * results are checked exactly. The items are those of the `Market`. Option `g * (n + 1) + j` gives
 * item g to owner j, and y_i ≥ 0 is how far agent i's level of money lies above `floors[i]`.
 *
 *     minimise   Σ costs · options + Σ levelCosts · y
 *     such that  nobody envies, the quotas are met,
 *                and Σ weights · y ≤ budget + the prices of what is sold
 *
 * A bid may be negative. Each owner's bids sum to at most 1 in absolute value, so no bundle and no
 * sale is worth more than 1 or less than −1. The weights have a mean of 1.
 */
export class Program {
  readonly n: number;
  readonly m: number;
  /** By option: v_j(g), or the price. */
  readonly bids: Float64Array;
  /** For each agent, the sum of their negative bids. No bundle is worth less to them. */
  readonly lows: Float64Array;
  readonly quotas: Quotas | null;
  /** The quotas' inequalities are multiplied by this, so that their sizes sum to 1. */
  readonly perItem: number;
  /** The cost of each option. It is Infinity if the terms rule the option out. */
  readonly costs: Float64Array;
  readonly weights: Float64Array;
  readonly inverse: Float64Array;
  readonly levelCosts: Float64Array;
  readonly floors: Float64Array;
  /** The money available above the floors. It is Infinity if the money cannot run short. */
  readonly budget: number = Infinity;
  /** An upper bound on y, at the least levels of any allocation. */
  readonly ceiling: number;
  /** A safety margin, far larger than the rounding error of any one edge length. */
  readonly margin: number;
  /** Any two exact costs differ by a whole multiple of this. */
  grain: Fraction = ONE;

  /** The money that a bid of 1 stands for. */
  readonly valueUnit: Fraction;

  readonly #most: bigint;
  readonly #finder: LevelFinder;
  /** An exact cost is `offset` + `unit` times the cost here. */
  #unit: Fraction;
  #offset = ZERO;
  #cutoffFor: Plan | null = null;
  #cutoff: number;

  private constructor(readonly incumbent: Incumbent) {
    const { estate, estate: { problem }, objective } = incumbent;
    const { groups, bids: { rows, denominator }, restrictions } = marketOf(estate);
    const [n, m] = [this.n, this.m] = [problem.agents.length, groups.length];
    const magnitudes = rows.map(magnitude);
    const losses = rows.map((row, i) => (rowSum(row) - magnitudes[i]) / 2n);
    this.#most = greatest([1n, ...magnitudes]);
    this.lows = Float64Array.from(losses, (loss) => quotient(loss, this.#most));
    this.quotas = restrictions.quotas;
    this.perItem = 1 / problem.items.length;
    const unit = this.#unit = this.valueUnit = new Fraction(this.#most, denominator);
    this.bids = new Float64Array(m * (n + 1));
    this.costs = new Float64Array(m * (n + 1));

    // If the weights are too far apart for floats, they are set to 0, which drops the envy rows.
    const isGuided = weightRatio(problem).lte(WIDEST_FLOAT_RATIO);
    const weights = problem.shares.map((share) => share.mul(n));
    this.weights = Float64Array.from(weights, (weight) => isGuided ? toFloat(weight) : 0);
    this.inverse = this.weights.map((weight) => isGuided ? 1 / weight : 0);
    this.levelCosts = this.weights.map((weight) => objective === "cash" ? weight : 0);
    this.floors = new Float64Array(n);
    const steepest = Math.max(1, ...this.inverse);
    this.ceiling = (n + 1) * steepest;
    this.margin = 1e-14 * (m + n + 50) * steepest;
    this.#cutoff = objective === "value" ? m + 1 : n * this.ceiling;
    this.#finder = new LevelFinder({ ...this, minimiseMax: false });
    if (!hasLimits(estate)) return;

    // Levels are measured from the highest floor. Nobody can be far below it without envy, so the
    // floats stay small however large the sums of money are.
    const given = moneyFloors(estate).map((floor, i) => floor && floor.div(weights[i]));
    const top = largest(given.filter((floor) => floor !== null));
    const topWeight = weights[given.findIndex((floor) => floor?.equals(top))];
    const floors = given.map((floor, i) => {
      // At best, i holds every item that i likes, and the top-floor agent every item i dislikes.
      const [best, worst] = [magnitudes[i] + losses[i], losses[i]].map((x) =>
        new Fraction(x, denominator)
      );
      const implied = top.sub(best.div(weights[i])).add(worst.div(topWeight));
      return floor?.gt(implied) ? floor : implied;
    });
    const base = sum(floors.map((floor, i) => floor.mul(weights[i]))).sub(sum(estate.held));
    if (isGuided) this.floors.set(floors.map((floor) => toFloat(floor.sub(top).div(unit))));
    const budget = Math.max(-2, toFloat(estate.cash.sub(base).div(unit)));
    if (objective === "cash") [this.#offset, this.grain] = [base, cashGrain(estate, denominator)];
    else if (budget < n * this.ceiling) this.budget = budget;
  }

  static *of(incumbent: Incumbent): Work<Program> {
    const program = new Program(incumbent);
    yield* program.#fill();
    return program;
  }

  *#fill(): Work {
    const { n, m, bids, costs, incumbent: { estate, objective } } = this;
    const { bids: table, restrictions: { mayHold } } = marketOf(estate);
    // The difference of two bids of opposite signs can be twice as large as either.
    const { rows, of } = arithmeticFor(table.rows, 2n);
    const ratio = (top: number, bottom: number): number =>
      typeof top === "bigint" ? quotient(top, BigInt(bottom)) : top / bottom;
    const { owners, welfare } = highestBids(estate);
    /** The value lost against the highest bid, which rounds far less than the value kept. */
    const loss = (g: number, j: number): number => rows[owners[g]][g] - rows[j][g];
    const most = of(this.#most);
    let [worst, common] = [of(1n), of(0n)];
    for (let g = 0; g < m; g++) {
      for (let j = 0, at = g * (n + 1); j <= n; j++, at++) {
        bids[at] = ratio(rows[j][g], most);
        costs[at] = !mayHold(g, j) ? Infinity : j === n ? -bids[at] : 0;
        if (objective === "cash" || costs[at] === Infinity) continue;
        if (loss(g, j) > worst) worst = loss(g, j);
        for (let rest = loss(g, j); rest > 0;) [common, rest] = [rest, common % rest];
      }
      yield 30 * n;
    }
    if (objective === "cash") return;
    for (let g = 0; g < m; g++) {
      for (let j = 0, at = g * (n + 1); j <= n; j++, at++) {
        if (costs[at] < Infinity) costs[at] = ratio(loss(g, j), worst);
      }
      yield 10 * n;
    }
    this.#unit = new Fraction(BigInt(worst), table.denominator);
    this.#offset = welfare.neg();
    this.grain = new Fraction(BigInt(common) || 1n, table.denominator);
  }

  /** A float that is safely no less than the exact cost. */
  above(cost: Fraction): number {
    const float = toFloat(cost.sub(this.#offset).div(this.#unit));
    return float + Math.abs(float) * 1e-13 + 1e-300;
  }

  /** The least exact cost that a plan can have, given the float lower bound `bound`. */
  leastFrom(bound: number): Fraction {
    const { grain, incumbent: { objective } } = this;
    const cost = this.#unit.mul(new Fraction(BigInt(Math.floor(bound * 2 ** 60)), 2n ** 60n));
    const origin = objective === "value" ? this.#offset : ZERO;
    return cost.add(this.#offset).sub(origin).div(grain).ceil().mul(grain).add(origin);
  }

  /** The most that a strictly better plan than the best so far can cost. */
  get cutoff(): number {
    const { best } = this.incumbent;
    if (best !== this.#cutoffFor) {
      this.#cutoffFor = best;
      this.#cutoff = Math.min(this.#cutoff, this.above(this.incumbent.cost!.sub(this.grain)));
    }
    return this.#cutoff;
  }

  /** The least that agent i's own lot must be worth if item g goes to j, since i may not envy j. */
  demand(i: number, g: number, j: number): number {
    const { n, bids, lows, inverse, floors } = this;
    if (j === n) return lows[i] * inverse[i] + floors[i];
    return (Math.max(0, bids[g * (n + 1) + i]) + lows[i]) * inverse[j] + floors[j];
  }

  /** `seen` holds v_i(X_j) / w_j at `j * n + i`, then the proceeds, then any quotas' loads. */
  emptySeen(): Float64Array {
    return new Float64Array(this.n * this.n + 1 + (this.quotas ? this.n : 0));
  }

  loadIn(seen: Float64Array, j: number): number {
    return seen[this.n * this.n + 1 + j];
  }

  /** The total number of items by which the quotas are missed. */
  excessIn(seen: Float64Array): number {
    const { n, quotas } = this;
    let excess = 0;
    for (let j = 0; quotas && j < n; j++) excess += excessOf(quotas, j, this.loadIn(seen, j));
    return excess;
  }

  /** Adds `times` copies of the option that gives g to j to `seen`. */
  add(seen: Float64Array, g: number, j: number, times: number): void {
    const { n, bids, quotas } = this;
    const first = g * (n + 1);
    if (j === n) return void (seen[n * n] += times * bids[first + n]);
    const factor = times * this.inverse[j];
    for (let i = 0; i < n; i++) seen[j * n + i] += factor * bids[first + i];
    if (quotas) seen[n * n + 1 + j] += times * quotas.sizes[g];
  }

  /** The owners in the best plan so far. */
  get bestOwners(): Owners | undefined {
    const { best, estate } = this.incumbent;
    return best ? marketOf(estate).groups.map(([g]) => best.owners[g]) : undefined;
  }

  seenOf(owners: ArrayLike<number>): Float64Array {
    const seen = this.emptySeen();
    for (let g = 0; g < this.m; g++) this.add(seen, g, owners[g], 1);
    return seen;
  }

  /** A lower bound on the allocation's cost. Infinity if above `cutoff` or clearly infeasible. */
  price(owners: ArrayLike<number>, cutoff: number): number {
    const { n, m, weights, floors, margin, incumbent } = this;
    const slack = margin * (n * n + m);
    let cost = -slack;
    for (let g = 0; g < m; g++) cost += this.costs[g * (n + 1) + owners[g]];
    if (cost > cutoff) return Infinity;
    const seen = this.seenOf(owners);
    if (this.excessIn(seen) > 0) return Infinity;
    const room = incumbent.objective === "cash" ? cutoff - cost : this.budget + seen[n * n] + slack;
    const atFloors = floors.reduce((total, floor, i) => total + floor * weights[i], 0);
    const own = floors.map((_, i) => seen[i * n + i]);
    const money = this.#finder.raise(seen, own, floors.slice(), room + atFloors) - atFloors;
    return incumbent.objective === "cash" || money === Infinity ? cost + money : cost;
  }

  /** Offers the allocation to the incumbent, unless clearly no better. Returns the work done. */
  offer(owners: ArrayLike<number>): number {
    const work = 3 * this.n * (this.m + this.n) + 500;
    if (this.price(owners, this.cutoff) === Infinity) return work;
    this.incumbent.offer(itemOwners(marketOf(this.incumbent.estate).groups, owners));
    return 4 * work + 10_000 * this.n;
  }

  /** The smallest improvement in float cost to look for: about one grain, and at least 1e-9. */
  get step(): number {
    return Math.max(0.99 * toFloat(this.grain.div(this.#unit)), 1e-9);
  }
}
