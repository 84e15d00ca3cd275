import type { Work } from "../model/clock.ts";
import { Pricer } from "../search/levels.ts";
import type { Incumbent } from "./incumbent.ts";
import type { Program } from "./program.ts";

/** A move gives item g to agent b. A swap also gives b's item h to g's owner; h is −1 otherwise. */
export interface Exchange {
  g: number;
  b: number;
  h: number;
}

export function exchanged(owners: readonly number[], { g, b, h }: Exchange): number[] {
  const result = owners.with(g, b);
  if (h >= 0) result[h] = owners[g];
  return result;
}

/** A quick test that rejects exchanges which add no value or clearly raise the cost. */
export function additiveFilter(program: Program): (exchange: Exchange) => boolean {
  const { incumbent, values, n } = program;
  const { rows } = incumbent.problem.additive!;
  const pricer = new Pricer(program);
  const trial = new Float64Array(n * n);
  let state = { owners: [] as readonly number[], seen: trial as Float64Array, cutoff: 0 };

  function addsValue(a: number, { g, b, h }: Exchange): boolean {
    if (h < 0) return rows[b][g] > rows[a][g];
    const gain = values[b][g] - values[a][g] + values[a][h] - values[b][h];
    if (Math.abs(gain) > 1e-12) return gain > 0;
    return BigInt(rows[b][g]) + BigInt(rows[a][h]) > BigInt(rows[a][g]) + BigInt(rows[b][h]);
  }

  /** Whether no single envy edge out of the giver or into the receiver exceeds the cutoff. */
  function pairIsAffordable(a: number, { g, b, h }: Exchange): boolean {
    const { weights, inverse, margin } = program;
    const { seen, cutoff } = state;
    const after = (j: number, i: number): number => {
      const sign = j === a ? -1 : j === b ? 1 : 0;
      return seen[j * n + i] + sign * (values[i][g] - (h < 0 ? 0 : values[i][h])) * inverse[j];
    };
    for (let i = 0; i < n; i++) {
      if (weights[a] * (after(i, a) - after(a, a) - margin) > cutoff) return false;
      if (weights[i] * (after(b, i) - after(i, i) - margin) > cutoff) return false;
    }
    return true;
  }

  return (exchange) => {
    const { owners, cost } = incumbent.best!;
    const { g, b, h } = exchange;
    const a = owners[g];
    if (!addsValue(a, exchange)) return false;
    if (state.owners !== owners) {
      state = { owners, seen: program.seenOf(owners), cutoff: program.above(cost) };
    }
    if (!pairIsAffordable(a, exchange)) return false;
    trial.set(state.seen);
    program.add(trial, g, a, -1);
    program.add(trial, g, b);
    if (h >= 0) {
      program.add(trial, h, b, -1);
      program.add(trial, h, a);
    }
    return pricer.price(trial, state.cutoff) < Infinity;
  };
}

/** Moves and swaps items for as long as that adds value without raising the cost. */
export function* polish(incumbent: Incumbent, isPromising: (exchange: Exchange) => boolean): Work {
  const [n, m] = [incumbent.problem.agents.length, incumbent.problem.items.length];
  for (let before = null; incumbent.best !== before;) {
    before = incumbent.best!;
    for (let g = 0; g < m; g++) {
      for (let other = -n; other < g; other++) {
        const { owners } = incumbent.best!;
        const exchange = other < 0 ? { g, b: other + n, h: -1 } : { g, b: owners[other], h: other };
        if (exchange.b !== owners[g] && isPromising(exchange)) {
          incumbent.offer(exchanged(owners, exchange));
          yield 10 * n * (n + m);
        } else if (other % 16 === 0) yield 16 * (50 + n * n);
      }
    }
  }
}
