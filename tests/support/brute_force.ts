// The paper's definitions, written out directly. Nothing here calls the library's algorithms.
import { Fraction } from "../../mod.ts";

export const ZERO = new Fraction(0);
export const upTo = (count) => [...Array(count).keys()];
export const total = (list) => list.reduce((a, b) => a.add(b), ZERO);
export const most = (list) => list.reduce((a, b) => a.gt(b) ? a : b);
export const least = (list) => list.reduce((a, b) => a.lt(b) ? a : b);

/** Every ordering of a list. */
export function permutations(list) {
  if (list.length === 0) return [[]];
  return list.flatMap((x, k) => permutations(list.toSpliced(k, 1)).map((rest) => [x, ...rest]));
}

/** A case is `{ weights, items, value(i, bundle) }`. An allocation is a list of bundles. */
export class Oracle {
  constructor({ weights, items, value }) {
    const sum = total(weights.map((w) => new Fraction(w)));
    this.w = weights.map((w) => new Fraction(w).div(sum));
    this.agents = upTo(weights.length);
    this.items = items;
    this.v = (i, bundle) => new Fraction(value(i, bundle));
    this.pairs = this.agents.flatMap((i) => this.agents.map((j) => [i, j]));
  }

  allocations() {
    return this.all ??= this.items.reduce(
      (partial, item) => partial.flatMap((X) => this.agents.map((i) => X.with(i, [...X[i], item]))),
      [this.agents.map(() => [])],
    );
  }

  own(X) {
    return X.map((bundle, i) => this.v(i, bundle));
  }

  welfare(X) {
    return total(this.own(X));
  }

  envy(X, i, j, p = X.map(() => ZERO)) {
    return this.v(i, X[j]).add(p[j]).div(this.w[j]).sub(this.v(i, X[i]).add(p[i]).div(this.w[i]));
  }

  pathLength(X, path) {
    return total(path.slice(1).map((j, k) => this.envy(X, path[k], j)));
  }

  /** By Floyd–Warshall; null on a positive cycle. */
  subsidies(X) {
    const d = this.agents.map((i) => this.agents.map((j) => this.envy(X, i, j)));
    for (const k of this.agents) {
      for (const [i, j] of this.pairs) d[i][j] = most([d[i][j], d[i][k].add(d[k][j])]);
    }
    return this.agents.some((i) => d[i][i].gt(0))
      ? null
      : d.map((row, i) => most(row).mul(this.w[i]));
  }

  cost(X, objective) {
    const p = this.subsidies(X);
    return p && (objective === "max" ? most(p) : total(p));
  }

  optimum(objective, require = []) {
    const costs = this.allocations().map((X) => {
      const cost = this.cost(X, objective);
      return cost && require.every((name) => this[name](X)) ? cost : null;
    }).filter(Boolean);
    return costs.length ? least(costs) : null;
  }

  envyFreeable(X) {
    return this.subsidies(X) !== null;
  }

  wef(X, p) {
    return this.pairs.every(([i, j]) => this.envy(X, i, j, p).lte(0));
  }

  mef(X, p) {
    return this.pairs.every(([i, j]) => this.envy(X, i, j, p).lte(0) || p[j].equals(0));
  }

  /** Envy ends when an item is taken from j's bundle, added to i's, or both. */
  upToOne(X, ...ways) {
    return this.pairs.every(([i, j]) =>
      this.envy(X, i, j).lte(0) ||
      X[j].some((g) =>
        ways.some(({ take, add }) =>
          this.v(i, add ? [...X[i], g] : X[i]).div(this.w[i])
            .gte(this.v(i, take ? X[j].filter((h) => h !== g) : X[j]).div(this.w[j]))
        )
      )
    );
  }

  wef1(X) {
    return this.upToOne(X, { take: true });
  }

  wwef1(X) {
    return this.upToOne(X, { take: true }, { add: true });
  }

  wef1t(X) {
    return this.upToOne(X, { take: true, add: true });
  }

  proportional(X) {
    return this.own(X).every((value, i) => value.gte(this.v(i, this.items).mul(this.w[i])));
  }

  reassignmentStable(X) {
    return permutations(this.agents).every((to) =>
      total(to.map((j, i) => this.envy(X, i, j))).lte(0)
    );
  }

  nonWasteful(X) {
    return this.pairs.every(([i, j]) =>
      i === j ||
      X[i].every((g) =>
        !this.v(i, X[i]).equals(this.v(i, X[i].filter((h) => h !== g))) ||
        this.v(j, [...X[j], g]).equals(this.v(j, X[j]))
      )
    );
  }

  dominates(Y, X) {
    const gains = this.agents.map((i) => this.v(i, Y[i]).sub(this.v(i, X[i])));
    return gains.every((gain) => gain.gte(0)) && gains.some((gain) => gain.gt(0));
  }

  paretoEfficient(X) {
    return !this.allocations().some((Y) => this.dominates(Y, X));
  }

  nonZeroWelfare(X) {
    return this.welfare(X).gt(0) || this.allocations().every((Y) => this.welfare(Y).equals(0));
  }
}

/** The oracle of an instance whose values are lists. */
export function additiveOracle({ weights, items, values }) {
  const value = (i, bundle) =>
    total(bundle.map((item) => new Fraction(values[i][items.indexOf(item)])));
  return new Oracle({ weights, items, value });
}
