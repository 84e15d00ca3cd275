import { assert, assertEquals, assertRejects } from "@std/assert";
import { check, InputError, paper, randomInstance, solve, valuation } from "../../mod.ts";
import { Incumbent } from "../../lib/optimal/incumbent.ts";
import { raiseQuickly } from "../../lib/optimal/quick_bounds.ts";
import { Program } from "../../lib/optimal/program.ts";
import { Tree } from "../../lib/optimal/tree.ts";
import { buildProblem } from "../../lib/model/build_problem.ts";
import { Random } from "../../lib/model/random.ts";
import { additiveOracle, Oracle, upTo } from "../support/brute_force.ts";
import { additive, anyCase, bundlesOf, fc, forAll, paid, whole } from "../support/cases.ts";

const objectives = fc.constantFrom("total", "max");
const requirements = fc.subarray([
  "nonWasteful",
  "wef1",
  "wwef1",
  "wef1t",
  "nonZeroWelfare",
  "paretoEfficient",
], { maxLength: 2 });
const sizes = { agents: [2, 3], items: [2, 5] };
const awkward = fc.oneof(
  additive(sizes),
  additive({ agents: [4, 5], items: [1, 3] }),
  additive({ ...sizes, value: whole(90, 100) }),
  additive({ ...sizes, value: whole(1, 2), weight: whole(1, 2) }),
  additive({ ...sizes, family: "identical-items" }),
  additive({ ...sizes, family: "identical-values", weight: whole(1, 2) }),
  additive({ ...sizes, value: whole(0, 4).map((x) => 10n ** 17n + BigInt(x)) }),
  additive({ ...sizes, value: fc.constantFrom(0, 1, 2, 10n ** 9n, 10n ** 17n, 10n ** 17n + 1n) }),
  additive({ ...sizes, weight: fc.constantFrom(1, 1000, 1001, 10 ** 9) }),
);

forAll(
  "optimal agrees with brute force",
  [fc.oneof(awkward, anyCase()), objectives, requirements],
  async ({ input, oracle }, objective, require) => {
    const outcome = await solve(input, { objective, require, timeLimit: Infinity });
    const expected = oracle.optimum(objective, require);
    assertEquals([outcome.status, outcome.optimal], [expected ? "optimal" : "none-exists", true]);
    if (!expected) return assertEquals(outcome.allocation, null);
    const X = bundlesOf(outcome);
    assertEquals([paid(outcome), oracle.cost(X, objective), outcome.lowerBound], [
      oracle.subsidies(X),
      expected,
      expected,
    ]);
    assert(require.every((name) => oracle[name](X)));

    const owners = input.items.map((g) => X.findIndex((bundle) => bundle.includes(g)));
    const moves = owners.flatMap((a, g) => [
      ...oracle.agents.map((b) => owners.with(g, b)),
      ...owners.map((b, h) => owners.with(g, b).with(h, a)),
    ]);
    for (const moved of moves) {
      const Y = oracle.agents.map((i) => input.items.filter((_, g) => moved[g] === i));
      assert(
        !(oracle.welfare(Y).gt(oracle.welfare(X)) && oracle.cost(Y, objective)?.lte(expected) &&
          require.every((name) => oracle[name](Y))),
      );
    }
  },
  300,
);

// The heuristics find most small optima first, and would hide a bound that prunes too much.
forAll(
  "the tree alone finds the optimum",
  [awkward, objectives, requirements],
  ({ input, oracle }, objective, require) => {
    const incumbent = new Incumbent(buildProblem(input), objective, require);
    Array.from(
      new Tree(new Program(incumbent), { items: upTo(input.items.length) }, new Random(1)).search(),
    );
    assertEquals(incumbent.best?.cost ?? null, oracle.optimum(objective, require));
  },
  400,
);

forAll(
  "the quick bounds never pass the optimum",
  [awkward, objectives],
  ({ input, oracle }, objective) => {
    const incumbent = new Incumbent(buildProblem(input), objective, []);
    Array.from(raiseQuickly(incumbent));
    assert(incumbent.lowerBound.lte(oracle.optimum(objective)));
  },
);

forAll("weights too far apart for floats", [
  additive({ ...sizes, weight: fc.constantFrom(1n, 10n ** 40n) }),
], async ({ input, oracle }) => {
  assertEquals((await solve(input)).total, oracle.optimum("total"));
}, 20);

Deno.test("a valuation that is not monotone does not spoil the proof", async () => {
  const [weights, items] = [[1, 2, 3], ["a", "b", "c", "d"]];
  const value = (i, bundle) => [0, 5 + i, 2, 9 - i, 0][bundle.length];
  const outcome = await solve({
    weights,
    items,
    values: weights.map((_, i) => (bundle) => value(i, bundle)),
  });
  assertEquals(outcome.total, new Oracle({ weights, items, value }).optimum("total"));
});

Deno.test("welfare can be non-zero though all the items together are worthless", async () => {
  const bundles = [{ items: ["a"], value: 1 }, { items: ["a", "b"], value: 0 }];
  for (const values of [valuation.table(bundles), (bundle) => Number(String(bundle) === "a")]) {
    const input = { items: ["a", "b"], values: [values, values] };
    assertEquals(String((await solve(input, { require: ["nonZeroWelfare"] })).total), "1");
    assertEquals(
      check(input, [["a", "b"], []]).properties.nonZeroWelfare.witness.allocation["agent 1"],
      ["a"],
    );
  }
});

Deno.test("Theorem 10 with 8 agents is proved", async () => {
  const outcome = await solve(paper.theorem10({ agents: 8 }), { timeLimit: Infinity });
  assertEquals([outcome.optimal, bundlesOf(outcome).map(({ length }) => length)], [true, upTo(8)]);
});

Deno.test("a run that ends in time repeats exactly", async () => {
  const estate = randomInstance({ family: "estate", agents: 7, items: 14, seed: 5 });
  const [first, second] = await Promise.all([
    solve(estate, { timeLimit: Infinity }),
    solve(estate, { timeLimit: Infinity }),
  ]);
  assertEquals(first, second);
});

Deno.test("an outcome with no subsidy is found in either order of the items", async () => {
  const estate = randomInstance({ family: "estate", agents: 6, items: 30 });
  const reversed = {
    ...estate,
    items: estate.items.toReversed(),
    values: estate.values.map((row) => row.toReversed()),
  };
  for (const input of [estate, reversed]) {
    const outcome = await solve(input, { timeLimit: Infinity });
    assert(outcome.total.equals(0) && additiveOracle(input).wef(bundlesOf(outcome)));
  }
});

Deno.test("worthless items do not change the optimum", async () => {
  const values = [[90, 7, 5], [80, 9, 2], [70, 1, 8]];
  const padded = {
    weights: [1, 2, 3],
    values: values.map((row) => [...Array(40).fill(0), ...row.toReversed()]),
  };
  const expected = additiveOracle({ weights: padded.weights, items: ["a", "b", "c"], values })
    .optimum("total");
  const { total, optimal } = await solve(padded, { timeLimit: Infinity });
  assertEquals([total, optimal], [expected, true]);
});

const hard = randomInstance({ family: "uniform", agents: 24, items: 30 });

Deno.test("an abort returns the best so far, no dearer than the methods", async () => {
  const controller = new AbortController();
  const outcome = await solve(hard, {
    timeLimit: Infinity,
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  assertEquals([outcome.status, outcome.optimal], ["best-found", false]);
  assert(
    check(hard, outcome.allocation, outcome.subsidies).properties.wef.holds &&
      outcome.lowerBound.lte(outcome.total),
  );
  for (const method of ["all-to-one", "max-welfare", "iterated-matching"]) {
    assert(outcome.total.lte((await solve(hard, { method })).total));
  }
});

Deno.test("timers run during a search, so a signal can time out", async () => {
  assertEquals(
    (await solve(hard, { timeLimit: Infinity, signal: AbortSignal.timeout(20) })).status,
    "best-found",
  );
});

Deno.test("none found in time is told apart from none exists", async () => {
  const options = { require: ["wwef1"] };
  assertEquals((await solve(paper.theorem12(), { ...options, timeLimit: 0 })).status, "none-found");
  assertEquals((await solve(paper.theorem12(), options)).status, "none-exists");
  await assertRejects(() => solve(hard, { require: ["paretoEfficient"] }), InputError, "24^30");
});

Deno.test("past the exact size, general valuations still get an answer", async () => {
  const input = {
    items: upTo(30).map(String),
    weights: [1, 2],
    values: [valuation.uniformMatroid(25), valuation.uniformMatroid(25)],
  };
  const outcome = await solve(input, { timeLimit: 60 });
  assertEquals([String(outcome.total), bundlesOf(outcome).map(({ length }) => length)], ["0", [
    10,
    20,
  ]]);
});
