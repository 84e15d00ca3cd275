import {
  assert,
  assertEquals,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import * as wef from "../../mod.ts";
import { inFolder } from "../../tools/command.ts";

const {
  allocations,
  chart,
  check,
  compare,
  InputError,
  load,
  loadOutcome,
  paper,
  save,
  settle,
  solve,
  spend,
} = wef;
const flat = (result) => String(result).replace(/\s+/g, " ");
const estate = paper.example1();
const allToSpouse = { spouse: ["house", "car"], "child 1": [], "child 2": [] };

function saved(ending, ...what) {
  return inFolder(async (folder) => {
    await save(`${folder}/result.${ending}`, ...what);
    return Deno.readTextFile(`${folder}/result.${ending}`);
  });
}

Deno.test("every result says what it is", async () => {
  const outcome = await solve(estate);
  const listed = [
    outcome,
    await solve(paper.theorem12(), { require: ["wwef1"] }),
    check(estate, outcome),
    settle(outcome),
    wef.envyMatrix(estate, outcome),
    allocations(estate),
    await compare(estate),
    await wef.sweep({ trials: 1, ratios: [2] }),
    await wef.refute(() => true, { trials: 1 }),
    await wef.worstCase({ trials: 1 }),
    await chart.envyGraph(outcome),
    await wef.slider("x", [1], String),
  ];
  assertEquals(
    listed.map((result) => JSON.parse(JSON.stringify(result)).kind).join(" "),
    "outcome no-outcome check settlement envy-matrix listing comparison sweep refutation worst-case picture slider",
  );
  // Programs walk the keys of these, so they gain none.
  const unlisted = [
    estate,
    wef.checkConditions(estate, outcome),
    wef.checkValuation(estate, "spouse"),
    check(estate, outcome).properties.wef,
    wef.steps(estate, "vcg"),
    wef.table([]),
  ];
  assertEquals(
    unlisted.map(({ kind }) => kind).join(" "),
    "instance conditions valuation-check verdict steps table",
  );
  assert(unlisted.every((result) => !Object.keys(result).includes("kind")));
});

Deno.test("a spread copy, or an instance and an allocation, serve as the result does", async () => {
  const outcome = await solve(estate, { method: "all-to-one" });
  const wire = JSON.parse(JSON.stringify(outcome));
  for (
    const subject of [[{ ...outcome }], [estate, allToSpouse], [estate, outcome], [estate, wire]]
  ) {
    assertEquals(settle(...subject, { unit: 7 }), settle(outcome, { unit: 7 }));
    for (const draw of [chart.envyGraph, chart.bundles, chart.budget]) {
      assertEquals((await draw(...subject)).svg, (await draw(outcome)).svg);
    }
    assertEquals(await saved("csv", ...subject), await saved("csv", outcome));
  }
  assertEquals(await saved("json", { ...outcome }), await saved("json", outcome));
  assertEquals(await saved("html", { ...outcome }), await saved("html", outcome));
  assertThrows(() => settle(wire), InputError, "Pass the instance first");
});

Deno.test("an edited allocation is priced afresh, and loses its proof", async () => {
  const outcome = await solve(estate);
  const before = settle(outcome);
  outcome.allocation.spouse.push(outcome.allocation["child 1"].pop());
  for (const edited of [outcome, { ...await solve(estate), allocation: allToSpouse }]) {
    const page = await saved("html", edited);
    assert(page.includes("edited: total subsidy 130") && !page.includes("Proved"));
    assertStringIncludes(await saved("csv", edited), '"house, car",140,0\r\nchild 1,0.25,,0,65');
    assertEquals(settle(edited), settle(estate, allToSpouse));
    await inFolder(async (folder) => {
      await save(`${folder}/edited.json`, edited);
      const { method, optimal, total } = await loadOutcome(`${folder}/edited.json`);
      assertEquals([method, optimal, String(total)], ["edited", undefined, "130"]);
    });
  }
  assertStringIncludes(flat(outcome), "spouse 1/2 house, car 140 0 140 child 1 1/4 – 0 65 65");
  assertStringIncludes(await saved("html", before), "optimal: total subsidy 0");

  const checked = check(estate, allToSpouse, [0, 65, 65]);
  checked.allocation = { "child 2": ["house", "car"] };
  assert(flat(checked).startsWith("Not envy-freeable") && !flat(checked).includes("65"));
  before.allocation = allToSpouse;
  assertStringIncludes(flat(before), "130 in all");

  outcome.allocation.spouse.pop();
  assertStringIncludes(flat(outcome), '"car" to nobody');
  assertThrows(() => settle(outcome), InputError, '"car" to nobody');
});

Deno.test("edited figures are never shown as worked out, and are not lost", async () => {
  const outcome = await solve(estate, { timeLimit: 0, objective: "total" });
  outcome.subsidies.spouse = new wef.Fraction(77);
  assert(flat(outcome).includes("have been edited") && !flat(outcome).includes("77"));
  assertStringIncludes(await saved("csv", outcome), "house,100,77");
  await inFolder(async (folder) => {
    await save(`${folder}/own.json`, outcome);
    assertEquals(JSON.parse(await Deno.readTextFile(`${folder}/own.json`)).subsidies.spouse, "77");
    assertEquals((await load(`${folder}/own.json`)).allocation, outcome.allocation);
    await assertRejects(() => loadOutcome(`${folder}/own.json`), InputError, "no outcome");
  });
});

Deno.test("sorting is no edit, and rows are shown as they stand", async () => {
  const outcome = await solve(estate, { method: "all-to-one" });
  outcome.allocation.spouse.sort();
  const settlement = settle(outcome);
  settlement.payments.reverse();
  assert(flat(outcome).includes("car, house") && flat(settlement).endsWith("spouse child 1 65/2"));
  assert(!(flat(outcome) + flat(settlement)).includes("edited"));

  const listing = allocations(estate, { require: ["envyFreeable"] });
  listing.rows.reverse();
  assertStringIncludes(flat(listing), "2 of the 9");
  listing.rows.shift();
  assert(
    flat(listing).includes("least total subsidy is 130") && !flat(listing).includes("of the 9"),
  );

  const comparison = await compare(estate, { methods: ["optimal"] });
  comparison.rows[0].outcome.allocation = allToSpouse;
  assertStringIncludes(flat(comparison), "edited 130 65");

  const swept = await wef.sweep({ trials: 2, methods: ["optimal"] });
  const lines = async () => (await saved("svg", swept)).match(/<path d="M[^"]*L[^"]*"/g);
  const inOrder = await lines();
  swept.rows.reverse();
  assertEquals(await lines(), inOrder);
});

Deno.test("an unproved result says so first, with its lower bound", async () => {
  const hard = wef.randomInstance({ family: "uniform", agents: 24, items: 30 });
  for (
    const [objective, key, words] of [["total", "total", "total"], ["max", "largest", "largest"]]
  ) {
    const outcome = await solve(hard, { objective, timeLimit: 0 });
    const [first] = String(outcome).split("\n");
    assert(first.startsWith(`best found, not proved: ${words} subsidy ${outcome[key]}`), first);
    assertStringIncludes(first, `lower bound ${outcome.lowerBound}`);
  }
  assertStringIncludes(flat(await compare(hard, { timeLimit: 0 })), "best found, not proved");
});

Deno.test("a student's slips", async () => {
  const outcome = await solve(estate, { method: "all-to-one" });
  assertEquals(String(spend(estate, outcome, 10).subsidies["child 1"]), "5");
  const pending = solve(estate);
  assertThrows(() => check(estate, pending.allocation), InputError, "await");
  assertThrows(() => check(estate, pending), InputError, "await");
  assertThrows(() => settle(pending), InputError, "await");
  await pending;
  const none = await solve(paper.theorem12(), { require: ["wwef1"] });
  assertThrows(
    () => settle(none),
    InputError,
    "has no allocation: no envy-freeable one meets the requirements (wwef1)",
  );
  assertThrows(() => check(paper.theorem12(), none), InputError, "no allocation");
  assertEquals(
    check({ agents: ["allocation"], values: [[1]] }, { allocation: ["item 1"] }).envyFreeable,
    true,
  );
});

Deno.test("whole-number keys that are paired with a list get a note", async () => {
  const notes = (input) => wef.instance(input).notes.join();
  assertStringIncludes(
    flat(await solve({ weights: { 102: 3, 101: 1 }, values: [[10], [0]] })),
    'order "101", "102"',
  );
  assertStringIncludes(
    notes({ weights: [3, 1], values: { b: [1], 7: [1] } }),
    'weights follows the agents in the order "7", "b"',
  );
  assertStringIncludes(notes({ values: [{ 2: 5, 1: 0 }, [5, 0]] }), 'items in the order "1", "2"');
  const keyed = { weights: { 102: 3, 101: 1 }, values: { 102: [1], 101: [1] } };
  assertStringIncludes(check(keyed, [["item 1"], []]).notes.join(), "bundles");
  assertStringIncludes(check(keyed, { 101: ["item 1"] }, [0, 3]).notes.join(), "subsidies");
  assertEquals([
    notes(keyed),
    notes({ agents: ["102", "101"], weights: keyed.weights, values: [[1], [1]] }),
  ], ["", ""]);
  assertEquals(wef.parse('{"weights": {"101": 1, "102": 3}, "values": [[10], [0]]}').notes, []);
});
