import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { chart, Fraction, instance, paper, sweep } from "../../mod.ts";
import { hardestCase } from "../../lib/paper/hard_cases.ts";
import { costliestCase } from "../../lib/paper/total_bounds.ts";
import { additiveOracle, least, most, Oracle, upTo } from "../support/brute_force.ts";
import { additive, fc, forAll, monotone, whole } from "../support/cases.ts";

const CLASSES = [
  "general",
  "supermodular",
  "matroid",
  "additive",
  "identical-values",
  "binary",
  "identical-items",
];
const SIZES = [[2, 1], [2, 2], [2, 3], [2, 4], [3, 1], [3, 2], [3, 3], [3, 4], [4, 1], [4, 2]];
const ratioOf = ({ weights }) => most(weights).div(least(weights));

/** The construction is in the class, at that size, and brute force finds nothing much cheaper than its bound. */
function expectHard({ build, bound, require }, family, n, m, objective) {
  const built = instance(build());
  const place = `${family} ${n} × ${m}, weights ${built.weights}`;
  assert(
    built.classes.includes(family) && built.agents.length === n && built.items.length === m,
    place,
  );
  assert(built.agents.every((agent) => built.value(agent, built.items).lte(m)), place);
  const value = (i, bundle) => built.value(built.agents[i], bundle);
  const needs = new Oracle({ weights: built.weights, items: built.items, value }).optimum(
    objective,
    require,
  );
  assert(needs.gte(bound.mul(99, 100)), `${place} needs ${needs}, not ${bound}`);
  return built;
}

Deno.test("every lower bound that Table 1 claims has an instance of that class, size and ratio", () => {
  let claims = 0;
  for (const family of CLASSES) {
    for (const [agents, items] of SIZES) {
      for (
        const ratio of [
          new Fraction(1),
          new Fraction(10001, 10000),
          new Fraction(3, 2),
          new Fraction(4),
        ]
      ) {
        const { lower, upper, lowerApplies } = paper.bounds(family, { agents, items, ratio });
        const hard = hardestCase(family, agents, items, ratio);
        if (lowerApplies) assert(++claims && hard.bound.gte(lower));
        if (hard) {
          assert(
            ratioOf(expectHard(hard, family, agents, items, "max")).equals(ratio) &&
              hard.bound.lte(upper),
          );
        }
      }
    }
  }
  assert(claims > 150);
});

Deno.test("every lower bound on the total has an instance with those weights", () => {
  const cases = [[[1, 1], 2], [[1, 3], 4], [[3, 2], 4], [[2, 1, 1], 1], [[1, 2, 2], 3], [
    [2, 3, 5],
    3,
  ], [[1, 1, 1, 2], 2]];
  let claims = 0;
  for (const family of CLASSES) {
    for (const [weights, items] of cases) {
      const { lower, lowerApplies } = paper.totalBounds(family, { weights, items });
      const hard = costliestCase(family, weights.map(BigInt), items);
      assertEquals(hard?.bound, lowerApplies ? lower : undefined);
      if (hard) {
        assertEquals(
          ++claims && String(expectHard(hard, family, weights.length, items, "total").weights),
          String(weights),
        );
      }
    }
  }
  assert(claims > 35);
});

const unit = { agents: [2, 3], items: [1, 4], value: whole(0, 6).map((x) => new Fraction(x, 6)) };
const inClass = (family) => additive({ ...unit, family }).map((found) => ({ ...found, family }));

forAll("no instance needs more than an upper bound", [
  fc.oneof(
    ...["additive", "binary", "identical-values", "identical-items"].map(inClass),
    monotone(),
  ),
], ({ input: { weights, items }, oracle, family = "general" }) => {
  if (weights.length < 2) return;
  const V = family === "general" ? 12 : 1;
  const size = {
    agents: weights.length,
    items: items.length,
    ratio: ratioOf({ weights: oracle.w }),
  };
  assert(oracle.optimum("max", ["nonZeroWelfare"]).lte(paper.bounds(family, size).upper.mul(V)));
  assert(
    oracle.optimum("total", ["nonZeroWelfare"]).lte(
      paper.totalBounds(family, { weights, items: items.length }).upper.mul(V),
    ),
  );
}, 400);

Deno.test("the follow-up's table, for weights 2, 3 and 5 and 9 items", () => {
  const rows = ["general", "additive", "identical-values", "binary", "matroid"].map((family) => {
    const { lower, upper } = paper.totalBounds(family, {
      weights: ["20%", "30%", "50%"],
      items: 9,
    });
    return `${lower} ${upper}`;
  });
  assertEquals(rows, ["36 36", "4 8", "2 2", "7/3 4", "6 36"]);
});

Deno.test("Theorem 10 is claimed neither for equal weights nor for extra identical items", async () => {
  const needs = (weights, m) =>
    additiveOracle({
      weights,
      items: upTo(m),
      values: ["0.998", "0.999", 1].map((v) => upTo(m).map(() => v)),
    }).optimum("max");
  assertEquals(
    [needs([1, 1, 1], 3), needs([1, 1, "1.001"], 3).round(3), needs([4, 1, "1.001"], 6).round(2)]
      .map(Number),
    [0, 1.995, 4.99],
  );
  const applies = (family, items, ratio) =>
    paper.bounds(family, { agents: 3, items, ratio }).lowerApplies;
  assertEquals(
    [
      applies("additive", 6, 1),
      applies("additive", 6, 4),
      applies("identical-items", 3, 1),
      applies("identical-items", 3, 4),
      applies("identical-items", 6, 4),
    ],
    [false, true, false, true, false],
  );
  const drawn = async (options) =>
    (await sweep({ ratios: [1, 4], methods: [], tight: true, ...options })).rows.filter((
      { series },
    ) => series !== "upper bound")
      .map(({ ratio, series, mean }) => `${ratio} ${series} ${mean.toFixed(2)}`);
  assertEquals(await drawn({}), [
    "1 lower bound 1.00",
    "1 tight construction 1.00",
    "4 lower bound 8.00",
    "4 tight construction 7.98",
  ]);
  assertEquals(await drawn({ family: "identical-items" }), []);
  assertEquals(await drawn({ family: "binary", agents: 2, ratios: [4] }), []);
});

Deno.test("a sweep draws an instance at the ratio that it has, and builds it once", async () => {
  let calls = 0;
  const build = (ratio) => (calls++, paper.theorem10({ ratio }));
  const { rows } = await sweep({
    instance: build,
    ratios: [1, "1.0001", 2],
    methods: ["optimal"],
    bounds: false,
  });
  assertEquals([rows.map(({ ratio }) => ratio), calls], [[1.0001, 1.001, 2], 3]);
});

Deno.test("a sweep keeps each weight with its agent, whatever the order of the keys", async () => {
  const estate = { weights: { heavy: 2, light: 1 }, values: { light: [2], heavy: [1] } };
  const { rows } = await sweep({
    instance: estate,
    ratios: [4],
    methods: ["optimal"],
    bounds: false,
  });
  assertEquals(rows[0].mean, 4);
});

Deno.test("the ratio chart shows the jump, and a loose bound does not set its axis", async () => {
  const { svg } = await chart.titled(
    "Weights",
    sweep({ items: 40, trials: 2, ratios: [1, 2], methods: ["iterated-matching"] }),
  );
  for (
    const part of ["jumps from 1 to 2", "80 is enough (off the chart", "Worst case", "Typical case"]
  ) assertStringIncludes(svg, part);
  assert(!/>(?:20|40|80)</.test(svg));
});

Deno.test("following a weight finds where the allocation changes", async () => {
  const { alt } = await chart.weight({ ...paper.example1(), weights: [2, 1, 1] }, "spouse", {
    from: 2,
    to: 6,
  });
  assertStringIncludes(alt, "A, about 2 to ");
  const [, change] = /B, about ([\d.]+) to 6: spouse: house, car\.$/.exec(alt);
  const cheapest = (weight) => {
    const oracle = additiveOracle({ ...paper.example1(), weights: [weight, 1, 1] });
    return oracle.allocations().find((X) =>
      oracle.cost(X, "total")?.equals(oracle.optimum("total"))
    )[0];
  };
  assertEquals([cheapest(change - 0.02), cheapest(Number(change) + 0.02)], [["house"], [
    "house",
    "car",
  ]]);
});
