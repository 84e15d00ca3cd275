import { assert, assertEquals, assertThrows } from "@std/assert";
import { allocations, check, Fraction, InputError, paper, solve } from "../../mod.ts";
import { additiveOracle, upTo } from "../support/brute_force.ts";
import { bundlesOf, forAll, paid, whole } from "../support/cases.ts";

Deno.test("Example 1", () => {
  const { rows, considered } = allocations(paper.example1(), { require: ["envyFreeable"] });
  assertEquals([considered, ...rows.map((row) => String(paid(row)))], [9, "0,65,65", "0,0,0"]);
});

Deno.test("Example 2, with Observations 1 and 2", () => {
  const { rows } = allocations(paper.example2(), { require: ["nonWasteful"] });
  assertEquals(
    rows.map(({ envyFreeable, properties: { reassignmentStable: { witness } } }) =>
      `${envyFreeable} ${witness.current} ${witness.best}`
    ),
    [
      "false 240 400",
      "false 240 400",
    ],
  );
});

Deno.test("Example 3", async () => {
  const { allocation, subsidies, total, cycle } = await solve(paper.example3(), {
    method: "picking-sequence",
  });
  assertEquals([allocation["agent 1"], subsidies, total, cycle], [["g1"], null, null, [
    "agent 1",
    "agent 2",
  ]]);
});

forAll(
  "Propositions 3 and 4 meet their formulas",
  [whole(2, 4), whole(1, 4), whole(1, 9)],
  async (agents, items, ratio) => {
    const epsilon = new Fraction(1, 50);
    const { rows } = allocations(paper.proposition3({ agents, items, ratio, epsilon }), {
      require: ["envyFreeable", "nonZeroWelfare"],
    });
    assertEquals(rows.map(({ total }) => total), [
      epsilon.neg().add(items).mul(ratio).mul(agents - 1),
    ]);
    const { total } = await solve(paper.proposition4({ items, ratio, epsilon }), {
      method: "max-welfare",
    });
    assertEquals(total, epsilon.neg().add(1).mul(items * ratio));
  },
  25,
);

Deno.test("Theorems 5 and 7", () => {
  for (const ratio of [1, 2, 7]) {
    assert(additiveOracle(paper.theorem5({ ratio })).optimum("max").equals(1));
    assert(additiveOracle(paper.theorem7({ ratio })).optimum("max").equals(ratio));
  }
});

Deno.test("Theorem 9 holds among non-wasteful allocations only", async () => {
  const halves = paper.theorem9();
  const split = (count) =>
    String(paid(check(halves, [halves.items.slice(0, count), halves.items.slice(count)])));
  assertEquals([split(6), split(10)], ["12,0", "0,0"]);
  assertEquals(String((await solve(halves, { require: ["nonWasteful"] })).total), "12");
});

Deno.test("Theorem 10", async () => {
  for (
    const [agents, expected] of [[2, "2.997"], [3, "5.98501"], [4, "8.96405"], [5, "11.93413"]]
  ) {
    const outcome = await solve(paper.theorem10({ agents }), { objective: "max" });
    assertEquals([
      outcome.largest.floor(5).toString(5),
      bundlesOf(outcome).map(({ length }) => length),
    ], [
      expected,
      upTo(agents),
    ]);
    assertEquals(
      allocations(paper.theorem10({ agents }), { distinct: true }).leastMax,
      outcome.largest,
    );
  }
});

Deno.test("Theorem 12, and WEF1-T for three agents", () => {
  assertEquals(additiveOracle(paper.theorem12()).optimum("total", ["wwef1"]), null);
  assertEquals(additiveOracle(paper.theorem10()).optimum("total", ["wef1t"]), null);
  assertEquals(allocations(paper.theorem10(), { require: ["envyFreeable", "wef1t"] }).rows, []);
});

Deno.test("Theorem 13's contested item is decided on the original values", async () => {
  const input = { weights: [1, 4], values: [[1, 2], [4, 3]] };
  assertEquals(bundlesOf(await solve(input, { method: "biased-adjusted-winner" })), [[], [
    "item 1",
    "item 2",
  ]]);
  assertEquals(check(input, [["item 2"], ["item 1"]]).envyFreeable, false);
});

Deno.test("Table 1", () => {
  const expected = {
    "general": "30 30",
    "supermodular": "30 30",
    "matroid": "10 30",
    "additive": "9 30",
    "identical-values": "1 1",
    "binary": "3 3",
    "identical-items": "9 10",
  };
  for (const [name, row] of Object.entries(expected)) {
    const { lower, upper } = paper.bounds(name, { agents: 4, items: 10, ratio: 3 });
    assertEquals(`${lower} ${upper}`, row);
  }
  assertEquals(paper.bounds("additive", { agents: 4, items: 5, ratio: 3 }).lowerApplies, false);
});

Deno.test("parameters are checked", () => {
  assertThrows(
    () => allocations(paper.theorem10({ agents: 5 })),
    InputError,
    "Too many allocations",
  );
  assertThrows(
    () => allocations(paper.theorem9({ items: 14 }), { require: ["paretoEfficient"] }),
    InputError,
    "Pareto",
  );
  assertThrows(() => paper.theorem9({ items: 5 }), InputError, "even");
  assertThrows(() => paper.theorem7({ ratio: 0.5 }), InputError, "1 or more");
  assertThrows(() => paper.theorem7({ agents: 4 }), InputError, '"agents"');
  assertThrows(() => paper.theorem10({ agents: 5, epsilon: 0.5 }), InputError, "less than 1/4");
});
