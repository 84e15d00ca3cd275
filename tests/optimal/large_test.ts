import { assert, assertEquals } from "@std/assert";
import { problemOf } from "../../lib/api/instance.ts";
import { applicableProcedures, PROCEDURES } from "../../lib/methods/methods.ts";
import { buildProblem } from "../../lib/model/build_problem.ts";
import { finish } from "../../lib/model/clock.ts";
import { cheapestOfIdenticalItems } from "../../lib/optimal/identical_items.ts";
import { check, randomInstance, solve } from "../../mod.ts";
import { upTo } from "../support/brute_force.ts";
import { additive, fc, forAll, whole } from "../support/cases.ts";

const alike = { family: "identical-items", agents: [2, 4], items: [1, 5] };

forAll("the table for identical items alone finds the optimum, with or without ties", [
  fc.oneof(
    additive(alike),
    additive({ ...alike, value: whole(5, 6), weight: whole(1, 9) }),
    additive({ ...alike, agents: [3, 3], items: [6, 6], value: whole(0, 2) }),
    additive({ ...alike, value: whole(0, 2).map((x) => 10n ** 17n + BigInt(x)) }),
    additive({ ...alike, weight: fc.constantFrom(1, 1000, 1001, 10 ** 9) }),
  ),
], ({ input, oracle }) => {
  const owners = finish(cheapestOfIdenticalItems(buildProblem(input)));
  const X = oracle.agents.map((i) => input.items.filter((_, g) => owners[g] === i));
  assertEquals([owners.length, oracle.cost(X, "total")], [
    input.items.length,
    oracle.optimum("total"),
  ]);
});

Deno.test("500 identical items among 50 agents are proved", async () => {
  const input = {
    weights: upTo(50).map((i) => 1 + i % 7),
    values: upTo(50).map((i) => Array(500).fill(1 + i * 37 % 101)),
  };
  const outcome = await solve(input, { timeLimit: Infinity });
  assert(outcome.optimal);
  assert(outcome.total.lte((await solve(input, { method: "identical-items" })).total));
});

Deno.test("a large survey starts from the matching", async () => {
  const { weights, values } = randomInstance({ family: "uniform", agents: 300, items: 280 });
  const input = { weights: weights.map(() => 1), values: values.with(0, Array(280).fill(100)) };
  const { total } = await solve(input, { method: "iterated-matching" });
  const controller = new AbortController();
  const outcome = await solve(input, {
    timeLimit: Infinity,
    signal: controller.signal,
    // The bound first rises once the methods are done.
    onProgress: ({ lowerBound }) => lowerBound.gt(0) && controller.abort(),
  });
  assert(outcome.total.lte(total));
  const text = String(outcome);
  assert(text.includes("Own value") && /proved optimal/i.test(text.split("Own value")[0]));
});

Deno.test("every method can be stopped along the way", () => {
  for (const family of ["binary", "identical-values", "identical-items"]) {
    const problem = problemOf(randomInstance({ family, agents: 20, items: 60 }));
    for (const name of applicableProcedures(problem).filter((name) => name !== "all-to-one")) {
      assert([...PROCEDURES[name].allocate(problem, {})].length >= 20, name);
    }
  }
});

Deno.test("so can max-welfare's table over every bundle", () => {
  const problem = problemOf(randomInstance({ family: "general", agents: 6, items: 4 }));
  assert([...PROCEDURES["max-welfare"].allocate(problem, {})].length >= 6);
});

Deno.test("a signal that is already aborted still gets an envy-free outcome", async () => {
  const input = randomInstance({ family: "uniform", agents: 100, items: 2000 });
  const outcome = await solve(input, { signal: AbortSignal.abort() });
  assert(check(input, outcome.allocation, outcome.subsidies).properties.wef.holds);
  assert(outcome.total.gt((await solve(input, { method: "iterated-matching" })).total));
});

Deno.test("with far more agents than items, the empty-handed prove the bound", async () => {
  // Whoever holds an agent's favourite, that agent needs 7, and 200 of them have only money.
  const values = upTo(300).map((i) => upTo(100).map((g) => g === i % 100 ? 7 : (i + g) % 3));
  const { total, optimal } = await solve({ values }, { timeLimit: Infinity });
  assertEquals([String(total), optimal], ["1400", true]);
});
