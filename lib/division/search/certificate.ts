import { Tableau } from "../../search/tableau.ts";
import type { Basis } from "./basis.ts";
import type { Domain } from "./domain.ts";
import type { Program } from "./program.ts";

/**
 * Computes a lower bound from dual values. Any multipliers ≥ 0 give a valid Lagrangian bound:
 * subtract the inequalities from the cost, and let each item and level take its cheapest value. So
 * errors in the tableau can only weaken the bound.
 */
export class Certificate {
  /** The lower bound on the cost within the domain, from the last call of `prove`. */
  bound = -Infinity;
  /** The reduced cost of each open option, from the last call of `prove`. */
  readonly extra: Float64Array;
  /** At `j * (n + 1) + i`: the dual value of each unit of i's bid that goes to owner j. */
  readonly #rates: Float64Array;
  /** For each owner, the quotas' dual value for each item that the owner gets. */
  readonly #itemRates: Float64Array;
  readonly #levelCosts: Float64Array;
  /** The dual cost that single-item inequalities add to each option, and the items affected. */
  readonly #surcharges: Float64Array;
  readonly #surcharged: number[] = [];
  readonly #cheapest: Float64Array;
  readonly #isListed: Uint8Array;
  readonly #options: Int32Array;
  readonly #items: Int32Array;
  readonly #ray: Tableau;

  constructor(readonly program: Program, readonly domain: Domain) {
    const { n, m, costs } = program;
    this.extra = new Float64Array(costs.length);
    this.#rates = new Float64Array((n + 1) ** 2);
    this.#itemRates = new Float64Array(n + 1);
    this.#levelCosts = new Float64Array(n);
    this.#surcharges = new Float64Array(costs.length);
    this.#cheapest = new Float64Array(m);
    this.#isListed = new Uint8Array(m);
    this.#options = new Int32Array(costs.length);
    this.#items = new Int32Array(m);
    this.#ray = new Tableau(costs.length + n + 1);
  }

  /** Returns dual values that raise the bound by `gain`, when row r has no entering column. */
  rayOf(tableau: Tableau, r: number, sign: number, gain: number): Tableau {
    tableau.followRay(r, sign, gain, this.#ray);
    return this.#ray;
  }

  /** Returns false if the bound exceeds `cutoff`. Otherwise fixes options by reduced cost. */
  prove(basis: Basis, multipliers: Tableau, cutoff: number): boolean {
    const { program: { n, costs }, domain, extra } = this;
    const { tableau: { width, height, nonbasic, basic }, keys } = basis;
    const [options, items, cheapest] = [this.#options, this.#items, this.#cheapest];
    let bound = this.#boundAtKeys(basis, multipliers);

    // Every open option is a key, a column or a row.
    let [optionCount, itemCount] = [0, 0];
    for (let k = 0; k < width + height; k++) {
      const option = k < width ? nonbasic[k] : basic[k - width];
      if (option >= costs.length || !domain.allowed[option]) continue;
      const g = option / (n + 1) | 0;
      if (!this.#isListed[g]) {
        this.#isListed[g] = 1;
        items[itemCount++] = g;
        const key = options[optionCount++] = g * (n + 1) + keys[g];
        bound -= extra[key] = this.#netCost(g, keys[g]);
        cheapest[g] = domain.allowed[key] ? extra[key] : Infinity;
      }
      options[optionCount++] = option;
      extra[option] = this.#netCost(g, option - g * (n + 1));
      if (extra[option] < cheapest[g]) cheapest[g] = extra[option];
    }
    for (let k = 0; k < itemCount; k++) {
      bound += cheapest[items[k]];
      this.#isListed[items[k]] = 0;
    }
    this.bound = Number.isFinite(bound) ? bound : -Infinity;
    if (this.bound > cutoff) return false;
    for (let k = 0; k < optionCount; k++) {
      const option = options[k];
      extra[option] -= cheapest[option / (n + 1) | 0];
      if (this.bound + extra[option] > cutoff) domain.forbid(option);
    }
    return true;
  }

  #netCost(g: number, j: number): number {
    const { n, bids, costs, quotas } = this.program;
    const rates = this.#rates;
    const first = g * (n + 1);
    let cost = costs[first + j] + this.#surcharges[first + j];
    for (let i = 0, at = j * (n + 1); i <= n; i++, at++) cost -= rates[at] * bids[first + i];
    return quotas ? cost - this.#itemRates[j] * quotas.sizes[g] : cost;
  }

  /** Sets the rates, and returns the bound with every item at its key, less a safety margin. */
  #boundAtKeys({ seen, cost, keys, roundings }: Basis, multipliers: Tableau): number {
    const { n, m, costs, floors, weights, inverse, budget, ceiling, quotas, perItem } =
      this.program;
    this.#itemRates.fill(0);
    const [rates, levelCosts] = [this.#rates.fill(0), this.#levelCosts];
    levelCosts.set(this.program.levelCosts);
    for (const g of this.#surcharged.splice(0)) {
      this.#surcharges.fill(0, g * (n + 1), (g + 1) * (n + 1));
    }
    let [bound, size] = [cost, m + n * ceiling];
    for (let c = 0; c < multipliers.width; c++) {
      const inequality = multipliers.nonbasic[c] - costs.length - n;
      const times = multipliers.reducedCosts[c];
      if (inequality < 0 || !(times > 0)) continue;
      const i = inequality / n | 0;
      const j = inequality - i * n;
      if (i > n + m) {
        const [sign, quota] = i === n + 1 + m ? [-1, quotas!.most[j]] : [1, quotas!.fewest[j]];
        bound -= times * sign * (this.program.loadIn(seen, j) - quota) * perItem;
        this.#itemRates[j] += times * sign * perItem;
      } else if (i > n) {
        const g = i - n - 1;
        bound -= times * (seen[j * n + j] + floors[j] - this.program.demand(j, g, keys[g]));
        rates[j * (n + 1) + j] += times * inverse[j];
        levelCosts[j] -= times;
        this.#surcharged.push(g);
        for (let k = 0; k <= n; k++) {
          this.#surcharges[g * (n + 1) + k] += times * this.program.demand(j, g, k);
        }
      } else if (i === n) {
        bound -= times * (budget + seen[n * n]);
        rates[n * (n + 1) + n] += times;
        for (let k = 0; k < n; k++) levelCosts[k] += times * weights[k];
      } else {
        bound -= times * (seen[i * n + i] + floors[i] - seen[j * n + i] - floors[j]);
        rates[i * (n + 1) + i] += times * inverse[i];
        rates[j * (n + 1) + i] -= times * inverse[j];
        levelCosts[i] -= times;
        levelCosts[j] += times;
      }
      size += times * ceiling * (i === n ? n + 1 : 4);
    }
    for (let i = 0; i < n; i++) if (levelCosts[i] < 0) bound += levelCosts[i] * ceiling;
    // `size` exceeds every sum here and in `prove`, and each rounding errs by 2^-53 of it at most.
    return bound - 1e-15 * size * (roundings + 2 * m + multipliers.width + n + 50);
  }
}
