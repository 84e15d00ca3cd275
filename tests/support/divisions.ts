// The four rules of a division, written out directly, and random estates to hold `divide` to them.
import { assert } from "@std/assert";
import { Fraction } from "../../mod.ts";
import { least, most, Oracle, total, upTo, ZERO } from "./brute_force.ts";
import { additive, fc, listOf, whole } from "./cases.ts";

const SOLD = null;

const entryFor = (term, name) => typeof term === "object" ? term[name] : term;

function meetsSetsAndQuotas({ together = [], atMost, atLeast }, { agents, items }, owners) {
  return together.every((set) =>
    new Set(set.map((item) => owners[items.indexOf(item)])).size < 2
  ) &&
    agents.every((i) => {
      const [count, name] = [owners.filter((j) => j === i).length, `agent ${i + 1}`];
      return !(count > entryFor(atMost, name)) && !(count < entryFor(atLeast, name));
    });
}

/** `gross` gives the values and shares. `terms` are by name, with agents called "agent 1" and so on. */
export class DivisionOracle {
  constructor(gross, terms) {
    const { canPay, received = {}, assign = {}, forbid = {}, prices = {} } = terms;
    const { debtOn = {}, owed = {} } = terms;
    const exact = (x) => x === undefined ? null : new Fraction(x);
    const debt = (items) => total(items.map((item) => exact(debtOn[item] ?? 0)));
    const value = (i, bundle) => gross.v(i, bundle).sub(debt(bundle));
    const oracle = this.oracle = new Oracle({ weights: gross.w, items: gross.items, value });
    this.names = oracle.agents.map((i) => `agent ${i + 1}`);
    this.cash = exact(terms.cash ?? 0);
    this.received = this.names.map((name) => exact(received[name] ?? 0).sub(owed[name] ?? 0));
    this.limits = this.names.map((name) => exact(entryFor(canPay, name)));
    this.prices = oracle.items.map((item) => exact(prices[item])?.sub(debt([item])) ?? null);
    this.choices = oracle.items.map((item, g) =>
      item in assign ? [this.names.indexOf(assign[item])] : [
        ...oracle.agents.filter((i) => !forbid[item]?.includes(this.names[i])),
        ...(this.prices[g] ? [SOLD] : []),
      ]
    );
    this.plans = this.choices
      .reduce((partial, choice) => partial.flatMap((list) => choice.map((j) => [...list, j])), [[]])
      .filter((owners) => meetsSetsAndQuotas(terms, oracle, owners))
      .map((owners) => this.planOf(owners)).filter(Boolean);
  }

  /** By Floyd–Warshall; null on a positive cycle. */
  planOf(owners) {
    const { oracle, oracle: { agents, pairs, items, w } } = this;
    const X = agents.map((i) => items.filter((_, g) => owners[g] === i));
    const d = agents.map((i) => agents.map((j) => oracle.envy(X, i, j)));
    for (const k of agents) {
      for (const [i, j] of pairs) d[i][j] = most([d[i][j], d[i][k].add(d[k][j])]);
    }
    if (agents.some((i) => d[i][i].gt(0))) return null;
    const proceeds = total(this.prices.filter((_, g) => owners[g] === SOLD));
    const limited = agents.filter((k) => this.limits[k]);
    const floors = limited.length === 0
      ? null
      : agents.map((i) =>
        most(limited.map((k) => d[i][k].add(this.received[k].sub(this.limits[k]).div(w[k]))))
      );
    const needed = floors &&
      total(floors.map((q, i) => q.mul(w[i]))).sub(total(this.received)).sub(proceeds);
    return { owners, X, d, floors, proceeds, needed, welfare: oracle.welfare(X).add(proceeds) };
  }

  planIn({ allocation }) {
    const holder = (item) => this.names.findIndex((name) => allocation[name].includes(item));
    const owners = this.oracle.items.map((item) => holder(item) < 0 ? SOLD : holder(item));
    return this.plans.find((plan) => plan.owners.every((j, g) => j === owners[g]));
  }

  /** Null where nothing is affordable. */
  bestWelfare(cash = this.cash) {
    const affordable = this.plans.filter(({ needed }) => !needed?.gt(cash));
    return affordable.length > 0 ? most(affordable.map(({ welfare }) => welfare)) : null;
  }

  get leastCash() {
    return this.plans[0]?.needed ? least(this.plans.map(({ needed }) => needed)) : null;
  }

  /** Rule 4: the worst-off level that the money reaches, whichever agents are lifted off their floors. */
  payments({ X, d, floors, proceeds }) {
    const { agents, w } = this.oracle;
    const own = this.oracle.own(X);
    const money = this.cash.add(proceeds).add(total(this.received));
    const above = agents.map((i) => most(agents.map((k) => d[i][k].sub(own[k].div(w[k])))));
    const everyone = 2 ** agents.length - 1;
    const u = least((floors ? upTo(everyone).map((set) => set + 1) : [everyone]).map((set) => {
      const fixed = total(agents.map((i) => (set >> i & 1 ? above[i] : floors[i]).mul(w[i])));
      return money.sub(fixed).div(total(w.filter((_, i) => set >> i & 1)));
    }));
    return agents.map((i) =>
      most([u.add(above[i]), ...(floors ? [floors[i]] : [])]).mul(w[i]).sub(this.received[i])
    );
  }

  /** Rules 1 and 2, each on its own. */
  verdict({ X, proceeds }, payments, cash = this.cash) {
    const held = payments.map((amount, i) => amount.add(this.received[i]));
    return {
      addsUp: total(payments).equals(cash.add(proceeds)),
      isWithinLimits: payments.every((amount, i) => !this.limits[i]?.lt(amount.neg())),
      isEnvyFree: this.oracle.pairs.every(([i, j]) => this.oracle.envy(X, i, j, held).lte(ZERO)),
    };
  }
}

const sometimes = (arbitrary, freq = 2) => fc.option(arbitrary, { freq, nil: undefined });
const rarely = (arbitrary) => fc.oneof(fc.constant(undefined), sometimes(arbitrary, 4));
const defined = (entries) => Object.fromEntries(entries.filter(([, x]) => x !== undefined));
const anyAmount = fc.oneof(whole(0, 3), whole(0, 30), whole(0, 60).map((x) => `${x}/4`));

/** Adds `terms` of every kind, and `truth`, their oracle. */
export function withTerms(cases = additive({ agents: [1, 3] }), amount = anyAmount) {
  return cases.chain((found) => {
    const { agents, items } = found.oracle;
    const names = agents.map((i) => `agent ${i + 1}`);
    const some = (keys, arbitrary) =>
      listOf(sometimes(arbitrary), keys.length).map((list) =>
        defined(keys.map((key, k) => [key, list[k]]))
      );
    return fc.record({
      cash: fc.oneof(fc.constant(0), amount, amount.map((x) => `-${x}`)),
      canPay: sometimes(fc.oneof(fc.constant(0), amount, some(names, amount)), 6),
      received: sometimes(some(names, amount)),
      prices: sometimes(some(items, amount)),
      rules: sometimes(some(items, fc.oneof(fc.constantFrom(...names), fc.subarray(names)))),
      debtOn: rarely(some(items, amount)),
      owed: rarely(some(names, fc.oneof(amount, amount.map((x) => `-${x}`)))),
      together: rarely(
        fc.array(fc.subarray(items, { maxLength: Math.min(3, items.length) }), { maxLength: 2 }),
      ),
      atMost: rarely(fc.oneof(whole(1, 3), some(names, whole(0, 2)))),
      atLeast: rarely(fc.oneof(fc.constant(1), some(names, whole(0, 2)))),
    }).map(({ rules = {}, ...money }) => {
      const entries = Object.entries(rules);
      const terms = defined(Object.entries({
        ...money,
        assign: defined(entries.filter(([, rule]) => typeof rule === "string")),
        forbid: defined(
          entries.filter(([item, rule]) =>
            Array.isArray(rule) &&
            (rule.length < names.length || money.prices?.[item] !== undefined)
          ),
        ),
      }));
      return {
        ...found,
        terms,
        truth: new DivisionOracle(found.oracle, terms),
        [fc.toStringMethod]: () => `${fc.stringify(found)} ${JSON.stringify(terms)}`,
      };
    });
  });
}

/** Agents who are alike but for their terms, and items likewise. */
export const twins = () =>
  withTerms(
    fc.constantFrom("identical-values", "identical-items", "binary").chain((family) =>
      additive({ family, agents: [2, 3], items: [2, 5], value: whole(2, 4), weight: whole(1, 2) })
    ),
    whole(0, 4),
  );

/** Numbers that differ by less than floats can tell, beside small ones, with weights far apart. */
export function huge() {
  const number = fc.tuple(fc.constantFrom(0n, 1n, 1n, 2n), whole(0, 5))
    .map(([big, small]) => big * 10n ** 30n + BigInt(small)).map(String);
  const weight = fc.oneof(whole(1, 3), whole(1, 3), fc.constantFrom("1000000000", `${10n ** 20n}`));
  return withTerms(additive({ agents: [2, 3], items: [1, 4], value: number, weight }), number);
}

/** The terms that `solve` takes too. */
export function restrictionsIn({ assign, forbid, together, atMost, atLeast }) {
  return defined(Object.entries({ assign, forbid, together, atMost, atLeast }));
}

/** Each entry of each restriction, as terms of its own. A quota that all n agents share is one rule. */
export function rulesIn({ together = [], ...rest }, n) {
  const isForAll = (counts) =>
    counts.length === n && counts.every((count) => Number.isInteger(count) && count === counts[0]);
  return [
    ...together.map((set) => ({ together: [set] })),
    ...Object.entries(rest).flatMap(([term, entries]) =>
      isForAll(Object.values(entries))
        ? { [term]: entries }
        : Object.entries(entries).map(([name, entry]) => ({ [term]: { [name]: entry } }))
    ),
  ];
}

export function termsFrom(rules) {
  const terms = { together: rules.flatMap(({ together = [] }) => together) };
  for (const [term, entry] of rules.flatMap(Object.entries)) {
    if (term !== "together") terms[term] = { ...terms[term], ...entry };
  }
  return terms;
}

/** Holds a conflict to brute force: it is one, no rule in it is needless, and the remedy works. */
export function assertConflict(oracle, { prices, ...terms }, { among, toLift }) {
  const isPossible = (rules) =>
    new DivisionOracle(oracle, { prices, ...termsFrom(rules) }).plans.length > 0;
  const blamed = rulesIn(among, oracle.agents.length);
  const lifted = rulesIn(toLift).map((rule) => JSON.stringify(rule));
  assert(!isPossible(blamed));
  for (const rule of blamed) assert(isPossible(blamed.filter((other) => other !== rule)));
  assert(
    isPossible(
      rulesIn(restrictionsIn(terms)).filter((rule) => !lifted.includes(JSON.stringify(rule))),
    ),
  );
}
