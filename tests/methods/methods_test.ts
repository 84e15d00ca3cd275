import { assert, assertEquals } from "@std/assert";
import { check, compare, Fraction, instance, solve, steps } from "../../mod.ts";
import { least, most, total, upTo } from "../support/brute_force.ts";
import {
  additive,
  anyCase,
  bundlesOf,
  fc,
  forAll,
  listOf,
  monotone,
  paid,
  supermodular,
  whole,
  withAllocation,
} from "../support/cases.ts";

const ratio = ({ w }) => most(w).div(least(w));

function scale({ items, agents, v }) {
  const bundles = items.reduce((all, g) => [...all, ...all.map((A) => [...A, g])], [[]]);
  return most(agents.flatMap((i) => bundles.map((A) => v(i, A).div(A.length || 1))));
}

/** Runs a method, and holds it to least subsidies, to the paper's bound and to the named properties. */
async function run(method, { input, oracle }, multiple, ...properties) {
  const outcome = await solve(input, { method });
  const X = bundlesOf(outcome);
  assertEquals(X.flat().sort(), input.items);
  assertEquals(paid(outcome), oracle.subsidies(X));
  for (const name of properties) assert(oracle[name](X), name);
  assertEquals(outcome.guarantee.bound, multiple && scale(oracle).mul(multiple));
  if (multiple) assert(outcome.largest.lte(outcome.guarantee.bound));
  return { outcome, X };
}

forAll(
  "Proposition 2: all-to-one",
  [anyCase()],
  (c) => run("all-to-one", c, ratio(c.oracle).mul(c.input.items.length), "nonZeroWelfare"),
);

forAll(
  "Theorem 3 and Proposition 4: max-welfare",
  [fc.oneof(additive(), supermodular())],
  (c) =>
    run(
      "max-welfare",
      c,
      ratio(c.oracle).mul(c.input.items.length),
      "envyFreeable",
      "paretoEfficient",
    ),
);

forAll("max-welfare is exact for any valuation", [anyCase()], async ({ input, oracle }) => {
  const X = bundlesOf(await solve(input, { method: "max-welfare" }));
  assertEquals(oracle.welfare(X), most(oracle.allocations().map((Y) => oracle.welfare(Y))));
});

forAll("Theorem 4: vcg charges Definition 9's payments and is envy-free", [
  fc.oneof(additive({ agents: [2, 3] }), supermodular()),
], async ({ input, oracle }) => {
  const outcome = await solve(input, { method: "vcg" });
  const X = bundlesOf(outcome);
  assert(
    oracle.wef(X, paid(outcome)) &&
      paid(outcome).every((p) => p.gte(0) && p.lte(outcome.guarantee.bound)),
  );
  Object.entries(outcome.payments).forEach(([agent, payment], i) => {
    const others = (keep) =>
      most(oracle.allocations().filter(keep).map((Y) => total(oracle.own(Y).toSpliced(i, 1))));
    assertEquals(
      payment,
      others(() => true).sub(others((Y) => X[i].every((g) => Y[i].includes(g)))),
    );
    assertEquals(outcome.subsidies[agent], outcome.upFront[agent].sub(payment));
  });
});

forAll(
  "Theorem 4: no misreport pays",
  [additive({ items: [3, 3] }), listOf(whole(0, 40), 3)],
  async ({ input, oracle }, lie) => {
    const utility = async (values) => {
      const outcome = await solve({ ...input, values }, { method: "vcg", valueCap: 40 });
      return oracle.v(0, bundlesOf(outcome)[0]).add(paid(outcome)[0]);
    };
    assert((await utility(input.values)).gte(await utility(input.values.with(0, lie))));
  },
);

forAll("Theorem 6 and Lemma 2: Algorithm 1", [
  additive({ family: "identical-values", items: [0, 7] }),
], (c) => run("identical-values", c, new Fraction(1), "nonWasteful"));

forAll("Theorem 8, Lemma 3 and Corollary 1: Algorithm 2", [
  additive({ family: "binary", agents: [1, 5], items: [0, 7] }),
], async (c) => {
  const { v, w, agents, pairs } = c.oracle;
  const { outcome, X } = await run("binary", c, ratio(c.oracle), "nonWasteful");
  const reaches = agents.map((i) => agents.map((j) => i === j || v(i, X[j]).gt(0)));
  for (const k of agents) {
    for (const [i, j] of pairs) reaches[i][j] ||= reaches[i][k] && reaches[k][j];
  }
  for (const [i, j] of pairs) {
    assert(!reaches[i][j] || v(i, X[i]).add(1).div(w[i]).gte(v(j, X[j]).div(w[j])));
  }
  for (const i of agents) {
    assert(v(i, X[i]).lt(w[i].div(least(w)).sub(1)) || paid(outcome)[i].lte(1));
  }
  const replayed = new Map();
  for (const { item, path, moves } of steps(c.input, "binary")) {
    for (const move of [{ item, to: path.at(-1) }, ...moves]) replayed.set(move.item, move.to);
  }
  for (const [item, agent] of replayed) assert(outcome.allocation[agent].includes(item));
}, 400);

forAll("the Yankee swap meets the follow-up's Theorem 7.12 and Proposition 7.13", [
  additive({ family: "binary", agents: [1, 5], items: [0, 8] }),
], async (c) => {
  const { oracle, input } = c;
  const { w, v, agents } = oracle;
  const { outcome, X } = await run("yankee-swap", c, ratio(oracle), "nonWasteful");
  paid(outcome).forEach((p, i) => assert(p.lte(w[i].div(least(w)))));
  assert(outcome.total.lte(least(w).inverse().sub(1)) && oracle.upToOne(X, { add: true }));

  // Each round serves the least (v + 1) / w among those who could gain with nobody losing.
  const counts = agents.map(() => 0);
  const canHold = (wanted) =>
    upTo(2 ** agents.length).every((mask) => {
      const group = agents.filter((i) => mask >> i & 1);
      const liked = input.items.filter((g) => group.some((i) => v(i, [g]).gt(0)));
      return group.reduce((sum, i) => sum + wanted[i], 0) <= liked.length;
    });
  const able = () => agents.filter((i) => canHold(counts.with(i, counts[i] + 1)));
  for (const { chosen } of steps(input, "yankee-swap")) {
    const load = (i) => w[i].inverse().mul(counts[i] + 1);
    const due = able().reduce((best, i) => load(i).lt(load(best)) ? i : best);
    assertEquals(chosen, `agent ${due + 1}`);
    counts[due]++;
  }
  assertEquals([able(), counts], [[], oracle.own(X).map(Number)]);
}, 300);

forAll("Observation 4: with binary values, non-wasteful is enough", [
  withAllocation(additive({ family: "binary" })),
], ({ input, oracle, X }) => {
  const { envyFreeable, properties } = check(input, X);
  assertEquals(envyFreeable && properties.paretoEfficient.holds, oracle.nonWasteful(X));
});

forAll("Theorem 11: Algorithm 3", [
  additive({ family: "identical-items", agents: [1, 5], items: [0, 8] }),
], (c) => run("identical-items", c, ratio(c.oracle).mul(c.oracle.agents.length - 1).add(1)));

Deno.test("Algorithm 3 serves an agent who would only draw level with the next", () => {
  const served = steps({ values: [[1, 1, 1, 1], [2, 2, 2, 2]] }, "identical-items").map((
    { chosen },
  ) => chosen);
  assertEquals(served, ["agent 2", "agent 1", "agent 2", "agent 1"]);
});

forAll("Lemma 4: identical items", [
  withAllocation(additive({ family: "identical-items", items: [1, 6] })),
], ({ input, oracle: { pairs, v, w }, X }) => {
  const load = (i) => new Fraction(X[i].length).div(w[i]);
  assertEquals(
    check(input, X).envyFreeable,
    pairs.every(([i, j]) => v(i, ["g0"]).gte(v(j, ["g0"])) || load(i).lte(load(j))),
  );
});

forAll(
  "Theorem 13: the biased adjusted winner",
  [additive({ agents: [2, 2], items: [0, 6] })],
  (c) => run("biased-adjusted-winner", c, null, "envyFreeable", "wef1t"),
  1000,
);

forAll(
  "the picking sequence is WEF1",
  [additive({ items: [0, 7] })],
  (c) => run("picking-sequence", c, null, "wef1"),
);

const gcd = (a, b) => b ? gcd(b, a % b) : a;

forAll("iterated matching: best rounds, and at most W_i · V each", [
  additive({ agents: [1, 3], items: [0, 6], weight: whole(1, 3) }),
], async (c) => {
  const W = c.input.weights.map((w) => w / c.input.weights.reduce(gcd));
  const { outcome } = await run(
    "iterated-matching",
    c,
    new Fraction(Math.max(...W)),
    ...(W.every((w) => w === 1) ? ["wef1"] : []),
  );
  paid(outcome).forEach((p, i) => assert(p.lte(scale(c.oracle).mul(W[i]))));
  assert(outcome.total.lte(scale(c.oracle).mul(W.reduce((a, b) => a + b) - Math.min(...W))));
  const rounds = c.input.items.reduce(
    (all, g) =>
      all.flatMap((
        X,
      ) => [
        X,
        ...X.flatMap((bundle, i) => bundle.length < W[i] ? [X.with(i, [...bundle, g])] : []),
      ]),
    [W.map(() => [])],
  );
  const [first] = steps(c.input, "iterated-matching");
  if (first) assertEquals(first.value, most(rounds.map((X) => c.oracle.welfare(X))));
}, 400);

Deno.test("iterated matching takes weights of any size", async () => {
  const outcome = await solve(
    { weights: [10n ** 30n + 1n, 10n ** 30n], values: [[3, 1], [1, 3]] },
    { method: "iterated-matching" },
  );
  assertEquals(bundlesOf(outcome), [["item 1"], ["item 2"]]);
});

Deno.test("ties go to the first listed", async () => {
  const tied = instance({ values: [[1, 1, 1], [1, 1, 1]] });
  const sizes = Object.fromEntries(
    (await compare(tied)).rows.map((
      { method, outcome },
    ) => [method, outcome.allocation["agent 1"].length]),
  );
  // Algorithm 3 is the exception: with nobody eligible, the last agent is served.
  assertEquals(sizes, {
    "optimal": 2,
    "all-to-one": 3,
    "max-welfare": 3,
    "vcg": 3,
    "identical-values": 2,
    "binary": 2,
    "identical-items": 1,
    "biased-adjusted-winner": 2,
    "picking-sequence": 2,
    "iterated-matching": 2,
    "yankee-swap": 2,
  });
});

Deno.test("a long picking sequence picks as a short one does", () => {
  const values = [upTo(200).map((g) => g * 37 % 50), upTo(200).map((g) => g * 11 % 30)];
  const left = new Set(upTo(200));
  for (const { chosen, item } of steps({ values }, "picking-sequence")) {
    const row = values[chosen === "agent 1" ? 0 : 1];
    const favourite = [...left].reduce((best, g) => row[g] > row[best] ? g : best);
    assertEquals(item, `item ${favourite + 1}`);
    left.delete(favourite);
  }
});

Deno.test("edge cases are ordinary input for every method", async () => {
  for (const values of [[[5, 1]], [[], []], [[1], [1], [0]], [[0, 1], [0, 1]], [[0, 0], [0, 0]]]) {
    const comparison = await compare({ values });
    assert(comparison.rows.length >= 6);
    for (const { method, outcome, properties } of comparison.rows) {
      assert(properties.wef && String(outcome).startsWith(method), method);
      if (method !== "optimal") assert(String(steps({ values }, method)).startsWith(method));
    }
  }
});

forAll("results survive JSON", [monotone()], async ({ input, oracle }) => {
  const outcome = JSON.parse(JSON.stringify(await solve(input)));
  assertEquals(outcome.total, String(oracle.optimum("total")));
  assertEquals(
    JSON.parse(JSON.stringify(check(input, outcome.allocation, outcome.subsidies))).properties.wef,
    { holds: true, witness: null },
  );
}, 20);
