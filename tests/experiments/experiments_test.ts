import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import {
  checkValuation,
  InputError,
  paper,
  randomInstance,
  refute,
  solve,
  sweep,
  worstCase,
} from "../../mod.ts";
import { additiveOracle, least, most, total } from "../support/brute_force.ts";
import { fc, forAll, whole } from "../support/cases.ts";

const classes = fc.constantFrom(
  "general",
  "supermodular",
  "matroid",
  "additive",
  "identical-values",
  "binary",
  "identical-items",
);

forAll("generators keep to their class, size, ratio and seed", [
  classes,
  whole(2, 4),
  whole(0, 5),
  whole(1, 9),
  whole(0, 999),
], (family, agents, items, ratio, seed) => {
  const made = randomInstance({ family, agents, items, ratio, seed });
  assertEquals([made.agents.length, made.items.length, made.classes.includes(family)], [
    agents,
    items,
    true,
  ]);
  assert(most(made.weights).div(least(made.weights)).equals(ratio));
  for (const agent of made.agents) {
    assert(checkValuation(made, agent).monotone.holds && made.value(agent, made.items).lte(items));
  }
  assertEquals(
    JSON.stringify(randomInstance({ family, agents, items, ratio: 1, seed }).values),
    JSON.stringify(made.values),
  );
});

Deno.test("the benchmark families have their stated shape", () => {
  const rows = (family) =>
    randomInstance({ family, agents: 20, items: 50 }).values.map((row) => row.map(Number));
  assert(rows("uniform").flat().every((x) => x <= 100));
  assert(
    rows("estate").every((row, _, [first]) => row.every((x, g) => x <= (first[g] + 1) * 5 / 3 + 1)),
  );
  assert(rows("points").every((row) => Math.abs(row.reduce((a, b) => a + b) - 1000) < 25));
  assert(Math.abs(rows("points").flat().filter((x) => x === 0).length - 200) < 50);
});

Deno.test("a sweep's rows are the solver's own numbers", async () => {
  const { rows } = await sweep({ family: "binary", items: 4, trials: 5, ratios: [3], tight: true });
  const optima = [1, 2, 3, 4, 5].map((seed) =>
    additiveOracle(randomInstance({ family: "binary", items: 4, ratio: 3, seed })).optimum("max")
  );
  const row = (series) => rows.find((found) => found.series === series);
  assertEquals([row("optimal").exact.mean, row("optimal").exact.max], [
    total(optima).div(5),
    most(optima),
  ]);
  assertEquals(
    ["upper bound", "lower bound", "tight construction"].map((series) => row(series).mean),
    [3, 3, 3],
  );
  assert(row("binary").mean >= row("optimal").mean);
});

Deno.test("a sweep stretches the user's own weights, and scales the bounds", async () => {
  const { rows } = await sweep({
    instance: { ...paper.example1(), allocation: { spouse: ["house", "car"] } },
    ratios: [2],
    methods: ["all-to-one"],
    objective: "total",
  });
  assertEquals(rows.map(({ series, mean }) => [series, mean]), [["upper bound", 300], [
    "lower bound",
    300,
  ], ["all-to-one", 130]]);
  await assertRejects(
    () => sweep({ instance: paper.example1(), bounds: "binary" }),
    InputError,
    "neither 0 nor 1",
  );
  await assertRejects(
    () => sweep({ instance: paper.example1(), agents: 3 }),
    InputError,
    "not both",
  );
});

for (const [property, size] of [["wwef1", [2, 2]], ["wef1t", [3, 2]]]) {
  Deno.test(`refute finds that envy-freeability and ${property} conflict`, async () => {
    const result = await refute(["envyFreeable", property], { seed: 9 });
    const { agents, items } = result.counterexample;
    assertEquals([agents.length, items.length], size);
    assertEquals(additiveOracle(result.counterexample).optimum("total", [property]), null);
    assertEquals(String(result).match(/✗/g).length, agents.length ** items.length);
  });
}

Deno.test("refute finds and shrinks at random too, and repeats for a seed", async () => {
  const claim = ({ values }) => !values.flat().some((value) => value.gte(40));
  const run = () => refute(claim, { largest: 90, trials: 50, seed: 4 });
  const { counterexample } = await run();
  assertEquals([String(counterexample.weights), counterexample.values.flat().map(Number).sort()], [
    "1,1",
    [0, 40],
  ]);
  assertEquals(JSON.stringify(await run()), JSON.stringify(await run()));
});

Deno.test("refute says what it covered, and no more", async () => {
  const seen = new Set();
  const all = await refute((made) => !!seen.add(JSON.stringify(made)), {
    agents: 2,
    items: 2,
    largest: 2,
  });
  assertEquals([
    all.counterexample,
    all.tried,
    seen.size,
    all.stopped,
    all.covered[0].exhaustiveUpTo,
  ], [null, 324, 324, "done", 2]);
  const some = await refute(["envyFreeable", "wef1t"], { agents: 2, trials: 2000 });
  assertEquals([
    some.counterexample,
    some.stopped,
    some.covered.reduce((n, size) => n + size.listed + size.random, 0),
  ], [null, "trials", 2000]);
  assertStringIncludes(String(some).replaceAll("\n", " "), "does not show that the claim is true");
  await assertRejects(() => refute(() => undefined), InputError, "true or false");
});

Deno.test("the worst-case search reaches the bounds of Theorems 5 and 7", async () => {
  for (const seed of [1, 2, 3]) {
    for (
      const [family, agents, ratio, bound] of [["identical-values", 2, 1, 1], [
        "identical-values",
        3,
        2,
        1,
      ], ["binary", 3, 4, 4]]
    ) {
      const found = await worstCase({ family, agents, items: 3, ratio, seed });
      assertEquals([String(found.subsidy), found.stopped], [String(bound), "done"]);
      assertEquals(additiveOracle(found.instance).optimum("max"), found.subsidy);
    }
  }
});

Deno.test("the worst case of a named method is what that method pays", async () => {
  const options = { method: "max-welfare", trials: 300 };
  const found = await worstCase(options);
  assertEquals((await solve(found.instance, { method: "max-welfare" })).largest, found.subsidy);
  assertEquals(JSON.stringify(await worstCase(options)), JSON.stringify(found));
});

Deno.test("experiments report progress, and stop on abort", async () => {
  for (
    const run of [
      (o) => sweep({ trials: 2000, ...o }),
      (o) => refute(() => true, { trials: 1e9, ...o }),
      (o) => worstCase({ trials: 1e9, ...o }),
    ]
  ) {
    const controller = new AbortController();
    assertEquals(
      (await run({ signal: controller.signal, onProgress: () => controller.abort() })).stopped,
      "abort",
    );
  }
});
