import type { Work } from "../../model/clock.ts";
import type { Random } from "../../model/random.ts";
import { balanced } from "./balanced.ts";
import type { Program } from "./program.ts";

/** The first and last temperature of a run, as fractions of a typical option's cost. */
const [HOT, COLD] = [0.1, 0.002];
const NO_ENVY = 1e-12;

/**
 * Simulated annealing on the cost plus a penalty (`fine`) for envy, overspending and missed quotas.
 * Money moves along with the items, and owner n is both the buyer and the pool of unspent money.
 * The penalty rises while the walk is infeasible and falls while it is feasible, which keeps the
 * walk near the boundary, where the best plans are.
 */
class Walk {
  readonly #owners: Int32Array;
  /** The `seen` array of `Program`, with each agent's money added. */
  readonly #seen: Float64Array;
  /** The money that each agent holds above their floor. */
  readonly #money: Float64Array;
  #spent = 0;
  #cost = 0;
  #envy = 0;
  #work = 0;

  constructor(
    readonly program: Program,
    readonly random: Random,
    start: ArrayLike<number>,
    readonly typicalBid: number,
  ) {
    const { n, m, floors, costs, budget, incumbent } = program;
    this.#owners = Int32Array.from(start);
    this.#seen = program.seenOf(start).map((x, at) => x + (floors[at / n | 0] ?? 0));
    this.#money = new Float64Array(n);
    for (let g = 0; g < m; g++) this.#cost += costs[g * (n + 1) + start[g]];
    const spare = incumbent.objective === "cash" ? 0 : Math.min(n * n, budget + this.#seen[n * n]);
    for (let i = 0; i < n; i++) this.#pay(i, Math.max(0, spare) * program.weights[i] / n);
    for (let i = 0; i < n; i++) this.#envy += this.#envyAround(i, n) / 2;
  }

  /** A gentle run starts at a low temperature and a high penalty, so it stays near its start. */
  *run(slices: number, typicalCost: number, isGentle: boolean): Work {
    const { program, program: { n, m, incumbent } } = this;
    const pace = 1 + Math.min(0.2, 30 / slices);
    const fairFine = typicalCost / this.typicalBid;
    let [fine, lowest] = [isGentle ? 10 * fairFine : fairFine / n, Infinity];
    const hot = isGentle ? 5 * COLD : HOT;
    for (let slice = 0; slice < slices; slice++) {
      const temperature = typicalCost * hot * (COLD / hot) ** (slice / slices);
      let [kept, wasFair]: [Int32Array | null, boolean] = [null, false];
      for (let move = 0; move < 4 * m + 20 * n; move++) {
        if (this.#work > 100_000) {
          yield this.#work;
          this.#work = 0;
        }
        this.#tryMove(-temperature * Math.log(1 - this.random.uniform()), fine);
        if (this.#fault > NO_ENVY) continue;
        wasFair = true;
        if (this.#cost >= lowest || this.#cost > program.cutoff + NO_ENVY) continue;
        lowest = this.#cost;
        (kept ??= new Int32Array(m)).set(this.#owners);
      }
      this.#work += program.offer(kept ?? this.#owners);
      if (incumbent.proved) return;
      fine = wasFair ? fine / pace : Math.min(fine * pace, 1000 * fairFine);
    }
  }

  get #fault(): number {
    const { n, budget } = this.program;
    const overspent = Math.max(0, this.#spent - budget - this.#seen[n * n]);
    return this.#envy + overspent + this.typicalBid * this.program.excessIn(this.#seen);
  }

  /** The total envy that owners a and b feel, or that others feel towards them. */
  #envyAround(a: number, b: number): number {
    const [seen, n] = [this.#seen, this.program.n];
    let twice = 0;
    for (let k = a, other = n, turn = 0; turn < 2; k = b, other = a, turn++) {
      if (k === n) continue;
      const own = seen[k * n + k];
      for (let i = 0; i < n; i++) {
        if (i === other) continue;
        const by = seen[i * n + k] - own;
        const of = seen[k * n + i] - seen[i * n + i];
        twice += by + Math.abs(by) + of + Math.abs(of);
      }
    }
    return twice / 2;
  }

  #pay(j: number, amount: number): void {
    const { n, inverse, incumbent } = this.program;
    if (j === n || amount === 0) return;
    this.#money[j] += amount;
    this.#spent += amount;
    if (incumbent.objective === "cash") this.#cost += amount;
    for (let at = j * n; at < j * n + n; at++) this.#seen[at] += amount * inverse[j];
  }

  #give(g: number, j: number): void {
    if (g < 0) return;
    const { program, program: { n, costs } } = this;
    this.#cost += costs[g * (n + 1) + j] - costs[g * (n + 1) + this.#owners[g]];
    program.add(this.#seen, g, this.#owners[g], -1);
    program.add(this.#seen, g, this.#owners[g] = j, 1);
  }

  /** Owner a gives item g to b, and may get item h or money in return. −1 means no item. */
  #tryMove(allowance: number, fine: number): void {
    const { random, program: { n, m, costs, bids } } = this;
    const kind = random.uniform();
    const g = kind < 0.1 ? -1 : random.below(m);
    const h = kind < 0.55 ? -1 : random.below(m);
    const a = g < 0 ? random.below(n + 1) : this.#owners[g];
    const b = h < 0 ? random.below(n + 1) : this.#owners[h];
    this.#work += 60;
    if (a === b) return;
    const atG = g * (n + 1);
    const atH = h * (n + 1);
    const dearer = (g < 0 ? 0 : costs[atG + b] - costs[atG + a]) +
      (h < 0 ? 0 : costs[atH + a] - costs[atH + b]);
    const [cost, envy, fault] = [this.#cost, this.#envy, this.#fault];
    if (dearer - fine * fault > allowance) return;

    let payment = 0;
    if (g < 0) payment = 3 * this.typicalBid * 0.003 ** random.uniform();
    else if (random.uniform() < 0.5) {
      const judge = random.uniform() < 0.5 ? a : b;
      payment = bids[atG + judge] - (h < 0 ? 0 : bids[atH + judge]);
    }
    if (a < n) payment = Math.max(payment, -this.#money[a]);
    if (b < n) payment = Math.min(payment, this.#money[b]);

    this.#work += 30 * n;
    const before = this.#envyAround(a, b);
    this.#trade(g, h, a, b, payment);
    this.#envy = Math.max(0, envy + this.#envyAround(a, b) - before);
    if (this.#cost - cost + fine * (this.#fault - fault) <= allowance) return;
    this.#trade(g, h, b, a, payment);
    this.#cost = cost;
    this.#envy = envy;
  }

  #trade(g: number, h: number, a: number, b: number, payment: number): void {
    this.#give(g, b);
    this.#give(h, a);
    this.#pay(a, payment);
    this.#pay(b, -payment);
  }
}

/** Anneals in ever longer runs, each from the incumbent, or else from a balanced allocation. */
export function* anneal(program: Program, start: ArrayLike<number>, random: Random): Work {
  const { n, m, bids, costs, incumbent } = program;
  let [bidTotal, costTotal] = [0, 0];
  for (let option = 0; option < bids.length; option++) {
    bidTotal += Math.abs(bids[option]);
    if (costs[option] < Infinity) costTotal += costs[option];
  }
  const typicalBid = bidTotal / (n * m) || 1;
  const typicalCost = incumbent.objective === "cash" ? typicalBid : costTotal / (n * m) || 1;
  const even = yield* balanced(program, start);
  yield program.offer(even);
  const first = program.excessIn(program.seenOf(even)) > 0 ? start : even;
  for (let run = 0, slices = 30;; run++, slices *= 1.25) {
    const walk = new Walk(program, random, program.bestOwners ?? first, typicalBid);
    yield 5 * n * (m + n);
    yield* walk.run(slices, typicalCost, run % 2 === 0);
  }
}
