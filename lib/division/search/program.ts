import type { Work } from "../../model/clock.ts";
import { Fraction, largest, ONE, quotient, sum, toFloat, ZERO } from "../../model/fraction.ts";
import { weightRatio } from "../../model/problem.ts";
import { arithmeticFor, greatest, rowSum } from "../../model/wholes.ts";
import { LevelFinder, WIDEST_FLOAT_RATIO } from "../../search/levels.ts";
import { hasLimits, restrictionsOf } from "../estate.ts";
import { bidsOf, highestBids } from "../highest_bids.ts";
import { cashGrain, moneyFloors, type Plan } from "../plan.ts";
import type { Incumbent } from "./incumbent.ts";

/**
 * An incumbent with additive values as an integer program in floats, which guide the search and never
 * decide it. Option `g * (n + 1) + j` gives item g to owner j, and y_i ≥ 0 is how far agent i's
 * level of money lies above `floors[i]`.
 *
 *     minimise   Σ costs · options + Σ levelCosts · y
 *     such that  nobody envies, and Σ weights · y ≤ budget + the prices of what is sold
 *
 * No agent's total and no sum of prices exceeds 1, and the weights have a mean of 1.
 */
export class Program {
  readonly n: number;
  readonly m: number;
  /** By option: v_j(g), or the price. */
  readonly bids: Float64Array;
  /** By option. Infinity where the terms rule it out. */
  readonly costs: Float64Array;
  readonly weights: Float64Array;
  readonly inverse: Float64Array;
  readonly levelCosts: Float64Array;
  readonly floors: Float64Array;
  /** Infinity where money is no object. */
  readonly budget: number = Infinity;
  /** No y of an allocation's least levels is higher. */
  readonly ceiling: number;
  /** Far more than the rounding error of any one edge length. */
  readonly margin: number;
  /** Every exact cost is a whole number of these away from every other. */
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
    const { rows, denominator } = bidsOf(estate);
    const [n, m] = [this.n, this.m] = [problem.agents.length, problem.items.length];
    const totals = rows.map(rowSum);
    this.#most = greatest([1n, ...totals]);
    const unit = this.#unit = this.valueUnit = new Fraction(this.#most, denominator);
    this.bids = new Float64Array(m * (n + 1));
    this.costs = new Float64Array(m * (n + 1));

    // Weights too far apart for floats are left out, and with them every inequality.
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
    const floors = given.map((floor, i) => {
      const implied = top.sub(new Fraction(totals[i], denominator).div(weights[i]));
      return floor?.gt(implied) ? floor : implied;
    });
    const base = sum(floors.map((floor, i) => floor.mul(weights[i]))).sub(sum(estate.received));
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
    const [table, { mayHold }] = [bidsOf(estate), restrictionsOf(estate)];
    const { rows, of } = arithmeticFor(table.rows, 1n);
    const ratio = (top: number, bottom: number): number =>
      typeof top === "bigint" ? quotient(top, BigInt(bottom)) : top / bottom;
    const { owners, welfare } = highestBids(estate);
    /** The value lost against the highest bid, which floats hold far better than the value kept. */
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

  /** The least cost that a plan can have, if in floats none costs less than `bound`. */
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

  /** The least that agent i must be content with if item g goes to j, as nobody may envy its owner. */
  demand(i: number, g: number, j: number): number {
    const { n, bids, inverse, floors } = this;
    return j === n ? floors[i] : bids[g * (n + 1) + i] * inverse[j] + floors[j];
  }

  /** Adds an option to `seen`, which holds v_i(X_j) / w_j at `j * n + i`, and then the proceeds. */
  add(seen: Float64Array, g: number, j: number, times: number): void {
    const { n, bids } = this;
    const first = g * (n + 1);
    if (j === n) return void (seen[n * n] += times * bids[first + n]);
    const factor = times * this.inverse[j];
    for (let i = 0; i < n; i++) seen[j * n + i] += factor * bids[first + i];
  }

  seenOf(owners: ArrayLike<number>): Float64Array {
    const seen = new Float64Array(this.n * this.n + 1);
    for (let g = 0; g < this.m; g++) this.add(seen, g, owners[g], 1);
    return seen;
  }

  /** At most the allocation's cost. Infinity if that is above `cutoff`, or the money clearly falls short. */
  price(owners: ArrayLike<number>, cutoff: number): number {
    const { n, m, weights, floors, margin, incumbent } = this;
    const slack = margin * (n * n + m);
    let cost = -slack;
    for (let g = 0; g < m; g++) cost += this.costs[g * (n + 1) + owners[g]];
    if (cost > cutoff) return Infinity;
    const seen = this.seenOf(owners);
    const room = incumbent.objective === "cash" ? cutoff - cost : this.budget + seen[n * n] + slack;
    const atFloors = floors.reduce((total, floor, i) => total + floor * weights[i], 0);
    const own = floors.map((_, i) => seen[i * n + i]);
    const money = this.#finder.raise(seen, own, floors.slice(), room + atFloors) - atFloors;
    return incumbent.objective === "cash" || money === Infinity ? cost + money : cost;
  }

  /** Passes the allocation on for exact judgement, unless it is clearly no better. Returns the work. */
  offer(owners: ArrayLike<number>): number {
    const work = 3 * this.n * (this.m + this.n) + 500;
    if (this.price(owners, this.cutoff) === Infinity) return work;
    this.incumbent.offer(owners);
    return 4 * work + 10_000 * this.n;
  }

  /** The grain, as a difference of costs here, or else what floats can tell apart. */
  get step(): number {
    return Math.max(0.99 * toFloat(this.grain.div(this.#unit)), 1e-9);
  }
}
