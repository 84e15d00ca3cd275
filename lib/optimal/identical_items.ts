// The least total subsidy for identical items: Theorem 8.7 of the follow-up paper, extended to
// agents whose values are tied.
//
// A load is a number of items per unit of weight, and a tier is the agents who share a value. An
// allocation is envy-freeable exactly when no load in a tier is above a load in the next. With
// tiers in increasing value v_t, K_t items and lowest load L_t in tier t, and weight B_t below it,
//
//     total = Σ_t ((v_{t−1} − v_t) · B_t · L_t − v_t · K_t) + v_top · W · (the highest load).
import { weightMultiple } from "../envy/least_subsidies.ts";
import type { Owners } from "../model/allocation.ts";
import { FRACTION_WORK, type Work } from "../model/clock.ts";
import { range } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import { arithmeticFor, ascending, greatest, rowSum } from "../model/wholes.ts";

/** The most entries that the table may hold. */
const MEMORY = 2e7;

/** One way for a tier to hold `count` items. Loads are scaled to integers by `weightMultiple`. */
interface Filling {
  low: bigint;
  high: bigint;
  count: number;
  counts: number[];
}

/**
 * For each lowest load and each count, yields the filling whose highest load is smallest. `steps`
 * is the load that one item adds to each of the tier's agents. It stops once `fits` fails.
 */
function* fillingsOf(steps: bigint[], fits: (filling: Filling) => boolean): Generator<Filling> {
  const least = (loads: bigint[]): bigint => loads.reduce((a, b) => a < b ? a : b);
  for (let low = 0n;; low = least(steps.map((step) => (low / step + 1n) * step))) {
    const loads = steps.map((step) => (low + step - 1n) / step * step);
    // Once everyone is above `low`, a later round does at least as well.
    for (let added = 0; loads.includes(low); added++) {
      const counts = loads.map((load, a) => Number(load / steps[a]));
      const high = greatest(loads);
      const filling = { low, high, counts, count: counts.reduce((a, b) => a + b) };
      if (!fits(filling) && added === 0) return;
      if (!fits(filling)) break;
      yield filling;
      const raised = loads.map((load, a) => load + steps[a]);
      const a = raised.indexOf(least(raised));
      loads[a] = raised[a];
    }
  }
}

/** How many of the fillings, which are sorted, have no load above `load`. */
function countUpTo(fillings: readonly Filling[], load: bigint): number {
  let [from, to] = [0, fillings.length];
  while (from < to) {
    const middle = (from + to) >> 1;
    if (fillings[middle].high <= load) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** An allocation with the least total subsidy, or null where the table would be too large. */
export function* cheapestOfIdenticalItems(problem: Problem): Work<Owners | null> {
  const { wholeWeights: weights, items: { length: m } } = problem;
  const values = problem.additive!.rows.map((row) => BigInt(row[0]));
  const tiers = [...new Set(values)].sort(ascending);
  const [multiple, all] = [weightMultiple(problem), rowSum([...weights])];
  const { of: whole } = arithmeticFor(problem.additive!.rows, 4n * all * multiple);

  // Entry [f][j] covers j items in the tiers so far, where the last tier uses a filling up to
  // index f. `costs` has the least cost, and `chosen` the filling used, or −1 if none works.
  const table = [{
    agents: [] as number[],
    fillings: [{ low: 0n, high: 0n, count: 0, counts: [] }] as Filling[],
    chosen: [Int32Array.from(range(m + 1), (j) => j === 0 ? 0 : -1)] as Int32Array[],
  }];
  let costs = [[whole(0n)]];
  let [below, entries] = [0n, 0];
  for (const [t, value] of tiers.entries()) {
    const agents = range(values.length).filter((i) => values[i] === value);
    const above = agents.reduce((rest, i) => rest - weights[i], all - below);
    const fillings: Filling[] = [];
    const fits = ({ high, count }: Filling): boolean =>
      high * above <= BigInt(m - count) * multiple;
    for (const filling of fillingsOf(agents.map((i) => multiple / weights[i]), fits)) {
      fillings.push(filling);
      if ((entries += m + agents.length) > MEMORY) return null;
      yield FRACTION_WORK * agents.length;
    }
    fillings.sort((a, b) => ascending(a.high, b.high));

    const [last, lastCosts, chosen] = [table[t], costs, [] as Int32Array[]];
    costs = [];
    for (const [f, { low, high, count }] of fillings.entries()) {
      const cost = whole(
        ((tiers[t - 1] ?? 0n) - value) * below * low - value * BigInt(count) * multiple +
          (above === 0n ? value * all * high : 0n),
      );
      const from = countUpTo(last.fillings, low) - 1;
      const row = costs[f] = costs[f - 1]?.slice() ?? new Array(m + 1).fill(cost);
      const ways = chosen[f] = chosen[f - 1]?.slice() ?? new Int32Array(m + 1).fill(-1);
      for (let j = count; j <= m; j++) {
        if (last.chosen[from][j - count] < 0) continue;
        const total = lastCosts[from][j - count] + cost;
        if (ways[j] < 0 || total < row[j]) [row[j], ways[j]] = [total, f];
      }
      yield 20 * m;
    }
    table.push({ agents, fillings, chosen });
    below = all - above;
  }

  const owners: number[] = [];
  for (let t = tiers.length, ceiling = multiple * BigInt(m); t > 0; t--) {
    const { agents, fillings, chosen } = table[t];
    const { low, counts } = fillings[chosen[countUpTo(fillings, ceiling) - 1][m - owners.length]];
    agents.forEach((i, a) => range(counts[a]).forEach(() => owners.push(i)));
    ceiling = low;
  }
  return owners.sort((i, j) => i - j);
}
