import { findCycle } from "../envy/least_subsidies.ts";

/** Floats cannot guide a search if the ratio between two weights exceeds this. */
export const WIDEST_FLOAT_RATIO = 10n ** 12n;

/** With more values than this, even pricing one allocation takes noticeable time. */
export const LARGE = 5000;

interface Settings {
  n: number;
  weights: Float64Array;
  /** A safety margin, far larger than the rounding error of any one edge length. */
  margin: number;
  /** Whether the cost is the largest payment, and not the total. */
  minimiseMax: boolean;
}

/** Bellman–Ford in floats, for lower bounds on the levels q_i = p_i / w_i. */
export class LevelFinder {
  readonly #next: Int32Array;
  readonly #visited: Int32Array;
  readonly #raised: Uint8Array;
  /** A rough count of machine operations since the caller last reset it. */
  work = 0;

  constructor(readonly program: Settings) {
    this.#next = new Int32Array(program.n);
    this.#visited = new Int32Array(program.n);
    this.#raised = new Uint8Array(program.n);
  }

  /**
   * Raises `levels` until nobody envies, where agent i holds at most `own[i]`. Returns their cost,
   * or Infinity on a positive cycle or a cost above `cutoff`. Each edge is shortened by the margin,
   * so the levels never exceed the exact ones, and a cycle of length 0 is never taken as positive.
   */
  raise(seen: Float64Array, own: Float64Array, levels: Float64Array, cutoff: number): number {
    const { n, weights, margin, minimiseMax } = this.program;
    const [next, raised] = [this.#next, this.#raised];
    for (let i = 0; i < n; i++) {
      next[i] = -1;
      raised[i] = 1;
    }
    for (let round = 0;; round++) {
      let changed = false;
      for (let j = 0; j < n; j++) {
        if (!raised[j]) continue;
        raised[j] = 0;
        this.work += n;
        const base = levels[j] - margin;
        for (let i = 0, at = j * n; i < n; i++, at++) {
          const level = seen[at] - own[i] + base;
          if (level > levels[i]) {
            levels[i] = level;
            next[i] = j;
            raised[i] = 1;
            changed = true;
          }
        }
      }
      let cost = 0;
      for (let i = 0; i < n; i++) {
        cost = minimiseMax ? Math.max(cost, weights[i] * levels[i]) : cost + weights[i] * levels[i];
      }
      if (cost > cutoff) return Infinity;
      if (!changed) return cost;
      if (round > 0 && findCycle(next, this.#visited)) return Infinity;
    }
  }
}

/** Prices complete allocations in floats. */
export class Pricer extends LevelFinder {
  readonly levels: Float64Array = new Float64Array(this.program.n);
  readonly #own = new Float64Array(this.program.n);

  /** Returns a lower bound on the cost, or Infinity if above `cutoff` or not envy-freeable. */
  price(seen: Float64Array, cutoff: number): number {
    const { n } = this.program;
    for (let i = 0; i < n; i++) {
      this.#own[i] = seen[i * n + i];
      this.levels[i] = 0;
    }
    return this.raise(seen, this.#own, this.levels, cutoff);
  }
}
