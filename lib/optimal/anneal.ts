import type { Work } from "../model/clock.ts";
import type { Random } from "../model/random.ts";
import { LARGE, Pricer } from "../search/levels.ts";
import { excessOf, loadsOf, type Quotas, type Restrictions } from "../search/restrictions.ts";
import type { Program } from "./program.ts";

const { abs } = Math;

const MOVES_PER_SLICE = 128;
/** The first and last temperature of a run, in units of a typical item's value. */
const RANGE = [0.5, 0.02];
/** With money, the temperatures are lower: only the differences between agents' values remain. */
const RANGE_WITH_MONEY = [0.2, 0.004];

/** The net number of items given up by trading g for h. An index of m means no item. */
function sizeMoved({ sizes }: Quotas, g: number, h: number): number {
  return (sizes[g] ?? 0) - (sizes[h] ?? 0);
}

/**
 * Simulated annealing on total envy. A fixed budget is allocated along with the items, as a
 * divisible good. Total envy then changes smoothly, whereas the least subsidies would jump to
 * infinity at every positive cycle.
 */
class Annealer {
  readonly #owners: Int32Array;
  /** At `j * n + i`: (v_i(X_j) + p_j) / w_j. */
  readonly #seen: Float64Array;
  readonly #own: Float64Array;
  readonly #money: Float64Array;
  readonly #trialA: Float64Array;
  readonly #trialB: Float64Array;
  readonly #withoutMoney: Float64Array;
  readonly #pricer: Pricer;
  /** How many items each agent holds, where there are quotas. */
  readonly #loads: number[];
  #envy = 0;

  constructor(
    readonly program: Program,
    readonly byItem: Float64Array,
    readonly random: Random,
    budget: number,
  ) {
    const { n, m, weights, incumbent } = program;
    this.#owners = Int32Array.from(incumbent.best?.owners ?? incumbent.start ?? new Int32Array(m));
    const quotas = incumbent.restrictions?.quotas;
    this.#loads = quotas ? loadsOf(quotas, this.#owners) : [];
    this.#seen = program.seenOf(this.#owners).map((value) => value + budget / n);
    this.#own = weights.map((_, i) => this.#seen[i * n + i]);
    this.#money = weights.map((weight) => weight * budget / n);
    this.#trialA = new Float64Array(n);
    this.#trialB = new Float64Array(n);
    this.#withoutMoney = new Float64Array(n * n);
    this.#pricer = new Pricer(program);
    this.#seen.forEach((value, at) => this.#envy += Math.max(0, value - this.#own[at % n]));
  }

  *run(moves: number, hot: number, cold: number, hasMoney: boolean): Work {
    const { n, m } = this.program;
    let lowest = Infinity;
    for (let done = 0; done < moves; done += MOVES_PER_SLICE) {
      const temperature = hot * (cold / hot) ** (done / moves);
      for (let k = 0; k < MOVES_PER_SLICE; k++) {
        if (!this.#tryMove(temperature, hasMoney) || this.#envy >= lowest) continue;
        lowest = this.#envy;
        this.#offer();
        if (lowest < 1e-9 || this.program.incumbent.proved) return;
        if (n * m > LARGE) yield 0;
      }
      yield MOVES_PER_SLICE * (40 + 9 * n) + this.#pricer.work * 4;
      this.#pricer.work = 0;
    }
  }

  #offer(): void {
    const { n, inverse, cutoff, incumbent } = this.program;
    for (let j = 0; j < n; j++) {
      const level = this.#money[j] * inverse[j];
      for (let at = j * n; at < j * n + n; at++) this.#withoutMoney[at] = this.#seen[at] - level;
    }
    if (this.#pricer.price(this.#withoutMoney, cutoff + 1e-10) < Infinity) {
      incumbent.offer(this.#owners);
    }
  }

  /** Whether the move gives items only to permitted owners, and misses the quotas by no more. */
  #permits({ mayHold, quotas }: Restrictions, g: number, h: number, a: number, b: number): boolean {
    const { m } = this.program;
    if (g < m && !mayHold(g, b) || h < m && !mayHold(h, a)) return false;
    if (!quotas) return true;
    const excess = (moved: number): number =>
      excessOf(quotas, a, this.#loads[a] - moved) + excessOf(quotas, b, this.#loads[b] + moved);
    return excess(sizeMoved(quotas, g, h)) <= excess(0);
  }

  /**
   * Agent a hands item g to b, and may get an item h or some money in return. Array destructuring
   * is avoided here, as it made large searches about three times slower.
   */
  #tryMove(temperature: number, hasMoney: boolean): boolean {
    const { random, byItem, program: { n, m, inverse } } = this;
    const seen = this.#seen, own = this.#own, trialA = this.#trialA, trialB = this.#trialB;
    // The index m stands for no item, and is worth 0 to every agent.
    let g = random.below(m), h = m;
    let a = this.#owners[g], b = 0;
    const kind = random.uniform();
    if (kind < 0.5) b = this.#owners[h = random.below(m)];
    else b = random.below(n);
    let payment = 0;
    if (hasMoney) {
      if (kind > 0.75) {
        g = m;
        a = random.below(n);
        payment = temperature * 4 * random.uniform();
      } else if (random.uniform() < 0.7) {
        const mix = random.uniform();
        payment = mix * (byItem[g * n + a] - byItem[h * n + a]) +
          (1 - mix) * (byItem[g * n + b] - byItem[h * n + b]);
      }
      payment = Math.max(-this.#money[a], Math.min(this.#money[b], payment));
    }
    const { restrictions } = this.program.incumbent;
    if (a === b || restrictions && !this.#permits(restrictions, g, h, a, b)) return false;

    // Twice the change in envy, as x + |x| is twice max(0, x) and needs no branch.
    let change = 0;
    const inverseA = inverse[a], inverseB = inverse[b];
    const wasA = own[a], wasB = own[b];
    const ownA = wasA + (byItem[h * n + a] - byItem[g * n + a] + payment) * inverseA;
    const ownB = wasB - (byItem[h * n + b] - byItem[g * n + b] + payment) * inverseB;
    const loss = wasA - ownA + wasB - ownB;
    for (let i = 0; i < n; i++) {
      const gain = byItem[h * n + i] - byItem[g * n + i] + payment;
      const oldA = seen[a * n + i], oldB = seen[b * n + i];
      const newA = trialA[i] = oldA + gain * inverseA;
      const newB = trialB[i] = oldB - gain * inverseB;
      if (i === a || i === b) continue;
      const viewA = seen[i * n + a], viewB = seen[i * n + b];
      const has = own[i];
      change += newA - oldA + newB - oldB + loss +
        abs(newA - has) + abs(newB - has) - abs(oldA - has) - abs(oldB - has) +
        abs(viewA - ownA) + abs(viewB - ownB) - abs(viewA - wasA) - abs(viewB - wasB);
    }
    const oldOfB = seen[b * n + a], oldOfA = seen[a * n + b];
    change += trialB[a] - oldOfB + trialA[b] - oldOfA + loss +
      abs(trialB[a] - ownA) + abs(trialA[b] - ownB) - abs(oldOfB - wasA) - abs(oldOfA - wasB);
    change /= 2;
    if (
      change > 0 &&
      (change > 12 * temperature || random.uniform() > Math.exp(-change / temperature))
    ) return false;

    seen.set(trialA, a * n);
    seen.set(trialB, b * n);
    own[a] = ownA;
    own[b] = ownB;
    this.#money[a] += payment;
    this.#money[b] -= payment;
    if (g < m) this.#owners[g] = b;
    if (h < m) this.#owners[h] = a;
    if (restrictions?.quotas) {
      const moved = sizeMoved(restrictions.quotas, g, h);
      this.#loads[a] -= moved;
      this.#loads[b] += moved;
    }
    this.#envy += change;
    return true;
  }
}

/**
 * Anneals in ever longer runs, each with a budget somewhat below the incumbent's cost. While the
 * lower bound is 0, every third run has no money.
 */
export function* anneal(program: Program, random: Random): Work {
  const { n, m, values, totals, minimiseMax } = program;
  const byItem = new Float64Array((m + 1) * n);
  for (let i = 0; i < n; i++) {
    for (let g = 0; g < m; g++) byItem[g * n + i] = values[i][g];
    yield 5 * m;
  }
  const typicalItem = totals.reduce((a, b) => a + b) / (n * m);
  for (let run = 0, moves = 10 * n * m;; run++, moves *= 1.3) {
    const spent = Math.min(program.cutoff, n) * (minimiseMax ? n / 2 : 1);
    const needsMoney = program.incumbent.lowerBound.gt(0);
    const budget = run % 3 === 0 && !needsMoney ? 0 : spent * (1 - random.uniform() ** 2);
    const annealer = new Annealer(program, byItem, random, budget);
    yield 5 * n * (m + n);
    const [hot, cold] = needsMoney ? RANGE_WITH_MONEY : RANGE;
    yield* annealer.run(moves, typicalItem * hot, typicalItem * cold, budget > 0);
  }
}
