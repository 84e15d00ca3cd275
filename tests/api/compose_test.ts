// Any result goes wherever a user would try it.
import {
  assert,
  assertEquals,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import * as wef from "../../mod.ts";
import { anyCase, fc, forAll, monotone, whole } from "../support/cases.ts";
import { withTerms } from "../support/divisions.ts";

const { chart, check, divide, envyMatrix, InputError, instance, paper, parse, solve, spend } = wef;
const flat = (result) => String(result).replace(/\s+/g, " ");
const data = (result) => JSON.parse(JSON.stringify(result));
const estate = paper.example1();
const SHEET =
  "Item,Spouse,Child,Sale price\nShare,2,1,\nHouse,$300,$270,$240\nCar,$15,$30,\nCash,$30,$30,\nCan pay,$20,,";

forAll("an outcome is envy-free with its own subsidies", [anyCase()], async ({ input }) => {
  const outcome = await solve(input);
  assertEquals(check(outcome).properties.wef.holds, true);
  assertEquals(check(input, outcome).properties.wef.holds, outcome.total.equals(0));
}, 40);

forAll("a division is judged with its payments, as brute force judges it", [
  fc.oneof(withTerms(), withTerms(monotone())),
  whole(-3, 3),
], async ({ input, terms, truth }, shift) => {
  const division = await divide(input, terms);
  if (!division.allocation) {
    return void assertThrows(() => check(division), InputError, "no division");
  }
  assertEquals([check(division).properties.wef.holds, check(division).breaches], [true, []]);
  division.payments["agent 1"] = division.payments["agent 1"].add(shift);
  const { addsUp, isWithinLimits, isEnvyFree } = truth.verdict(
    truth.planIn(division),
    Object.values(division.payments),
  );
  const { properties, breaches } = check(division);
  assertEquals([properties.wef.holds, breaches.length === 0], [
    isEnvyFree,
    addsUp && isWithinLimits,
  ]);
});

Deno.test("a result alone does as its instance and allocation do", async () => {
  const outcome = await solve(estate, { method: "all-to-one" });
  const uses = [
    (...subject) => spend(...subject, 10),
    (...subject) => envyMatrix(...subject),
    (...subject) => wef.checkConditions(...subject),
    (...subject) => wef.checkWefXY(...subject, { x: 1, y: 0 }),
    (...subject) => wef.settle(...subject),
  ];
  for (const result of [outcome, { ...outcome }, check(outcome), wef.settle(outcome)]) {
    for (const use of uses) assertEquals(data(use(result)), data(use(estate, outcome.allocation)));
    assertEquals(data(await solve(result)), data(await solve(estate)));
    assertEquals(
      await wef.play(result, "longest-paths"),
      await wef.play(estate, "longest-paths", { allocation: outcome }),
    );
  }
  assertThrows(() => check(data(outcome)), InputError, "Pass the instance first");
  await assertRejects(() => solve(wef.table([])), InputError, 'kind "table"');
});

Deno.test("a check says whose money it judged", async () => {
  const outcome = await solve(estate, { method: "all-to-one" });
  assert(flat(check(outcome)).startsWith("Envy-free with the result's own subsidies"));
  assert(flat(check({ ...outcome, subsidies: { "child 1": 1 } })).startsWith("Not envy-free with"));
  assert(flat(check(spend(outcome, 10))).startsWith("Not envy-free with"));
  assertStringIncludes(flat(check(estate, outcome)), "Only the result's allocation is judged");
  assert(!flat(check(estate, outcome.allocation)).includes("Only the result's"));
});

Deno.test("a division with a sale and a row of cash can be checked, drawn and divided again", async () => {
  const sheet = parse(SHEET);
  const division = await divide(sheet);
  assertEquals(division.sold, ["House"]);
  // The child has the car and 70, and the spouse has 200 for twice the share.
  assertEquals(data(envyMatrix(division).after.Child), { Spouse: "0", Child: "0" });
  assertEquals(check(sheet, division).properties.wef.holds, false);
  assertStringIncludes((await chart.envyGraph(division)).alt, "Spouse");
  assertStringIncludes((await chart.bundles(division)).alt, "Nobody sees more");
  assertEquals((await divide(division, { cash: 75 })).allocation.Spouse, ["House"]);
  assertEquals((await divide(await solve(sheet))).payments, division.payments);
  assertThrows(() => spend(division, 5), InputError, "divide again");
});

Deno.test("whatever does not apply an instance's terms says so", async () => {
  const input = { values: [[3], [2]], terms: { assign: { "item 1": "agent 2" } } };
  for (const given of [input, parse(JSON.stringify(input)), parse(SHEET)]) {
    const outcome = await solve(given);
    for (const result of [outcome, check(outcome), await wef.compare(given)]) {
      assertStringIncludes(result.notes.join(), "Only divide");
      assertEquals(flat(result).split("Only divide").length, 2);
    }
    assert(!flat(await divide(given)).includes("Only divide"));
  }
  assertEquals((await solve({ ...input, terms: {} })).notes, undefined);
});

Deno.test("a spread copy of a sheet keeps its currency and reading, and says what changed", async () => {
  const sheet = parse(SHEET);
  const varied = instance({ ...sheet, weights: [1, 1] });
  assertEquals([varied.reading.style.currency, String(varied.reading.shares.Child)], ["$", "1/2"]);
  assertStringIncludes(flat(await divide(varied)), "The weights were changed after the sheet");
  assertStringIncludes(flat(await divide(varied)), "House for $240");
  assertEquals(instance({ ...sheet }).reading, sheet.reading);
  assertEquals(instance({ ...sheet, terms: undefined }).reading.terms, undefined);
});

Deno.test("a headline claims no more than was shown", async () => {
  const heading = (result) => String(result).split("\n")[0];
  const least = await solve(paper.theorem7(), { objective: "max" });
  assert(heading(least).startsWith("optimal: largest subsidy 3,"));
  const held = await solve(paper.theorem9({ items: 4 }), { require: ["nonWasteful"] });
  assert(heading(held).endsWith("among those that are non-wasteful"));
  const allocation = { spouse: ["house", "car"] };
  assert(heading(spend(estate, allocation, 129)).endsWith("with envy left"));
  assert(heading(spend(estate, allocation, 130)).endsWith("largest 65"));
  assert(heading(check(estate, allocation, [0, 1, 1])).endsWith("given subsidies leave envy"));
});

Deno.test("an envy graph's title counts the agents that it does not draw", async () => {
  const values = Array.from({ length: 62 }, (_, i) => [i < 61 ? 0 : 1]);
  const many = instance({ values });
  const graph = await chart.envyGraph(many, { [many.agents[60]]: many.items });
  assertEquals(/envy graph: ([a-z -]+)/.exec(String(graph.svg))[1], "not envy-freeable");
  values[60][0] = 1;
  const paid = await chart.envyGraph(instance({ values }), { [many.agents[60]]: many.items });
  assertEquals(/envy graph: ([a-z -]+)/.exec(String(paid.svg))[1], "envy-freeable");
});
