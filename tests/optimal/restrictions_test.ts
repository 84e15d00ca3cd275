import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { estateFrom } from "../../lib/division/estate.ts";
import { readEachTerm } from "../../lib/division/read_terms.ts";
import { Incumbent } from "../../lib/optimal/incumbent.ts";
import { Program } from "../../lib/optimal/program.ts";
import { Tree } from "../../lib/optimal/tree.ts";
import { buildProblem } from "../../lib/model/build_problem.ts";
import { finish } from "../../lib/model/clock.ts";
import { Random } from "../../lib/model/random.ts";
import { standIn } from "../../lib/optimal/stand_in.ts";
import { groupsOf } from "../../lib/search/restrictions.ts";
import { InputError, loadOutcome, paper, save, solve } from "../../mod.ts";
import { inFolder } from "../../tools/command.ts";
import { least, upTo } from "../support/brute_force.ts";
import { additive, bundlesOf, fc, forAll, monotone, whole } from "../support/cases.ts";
import { assertConflict, DivisionOracle, restrictionsIn, withTerms } from "../support/divisions.ts";

const sizes = { agents: [2, 3], items: [2, 5] };
const additiveCases = fc.oneof(
  additive(sizes),
  additive({ agents: [4, 4], items: [3, 4] }),
  additive({ ...sizes, value: whole(1, 2), weight: whole(1, 2) }),
  additive({ ...sizes, family: "identical-items", weight: fc.constant(1) }),
  additive({ ...sizes, family: "identical-values", weight: whole(1, 2) }),
);
const objectives = fc.constantFrom("total", "max");

/** By brute force: the allowed allocations that are envy-freeable, and their least cost. */
function optimumOf({ oracle, terms }, objective, require = []) {
  const allowed = new DivisionOracle(oracle, restrictionsIn(terms)).plans.map(({ X }) => X)
    .filter((X) => require.every((name) => oracle[name](X)));
  const costs = allowed.map((X) => oracle.cost(X, objective));
  return {
    allowed: allowed.map((X) => JSON.stringify(X)),
    cost: costs.length > 0 ? least(costs) : null,
  };
}

forAll("under restrictions, optimal agrees with brute force", [
  withTerms(fc.oneof(additiveCases, additiveCases, monotone(), additive())),
  objectives,
  fc.oneof(
    fc.constant([]),
    fc.subarray(["nonWasteful", "wef1", "wef1t", "paretoEfficient"], { maxLength: 1 }),
  ),
], async (found, objective, require) => {
  const outcome = await solve(found.input, { ...restrictionsIn(found.terms), objective, require });
  const { allowed, cost } = optimumOf(found, objective, require);
  assertEquals(outcome.status, cost ? "optimal" : "none-exists");
  if (!cost) {
    if (require.length === 0) assertConflict(found.oracle, outcome.restrictions, outcome.conflict);
    return;
  }
  assert(allowed.includes(JSON.stringify(bundlesOf(outcome))));
  assertEquals([found.oracle.cost(bundlesOf(outcome), objective), outcome.lowerBound], [
    cost,
    cost,
  ]);
}, 400);

// The heuristics find most small optima first, and would hide a bound that prunes too much.
forAll("the tree alone finds the restricted optimum, and its bounds stay below it", [
  withTerms(additiveCases),
  objectives,
], (found, objective) => {
  const problem = buildProblem(found.input);
  const { restrictions } = estateFrom(problem, readEachTerm(problem, restrictionsIn(found.terms)));
  const groups = groupsOf(restrictions, problem.items.length);
  const { searched } = standIn(new Incumbent(problem, objective, [], restrictions), groups);
  const [program, { cost }] = [new Program(searched), optimumOf(found, objective)];
  const tree = new Tree(program, { items: upTo(groups.length) }, new Random(1));
  finish(tree.search((bound) => assert(!cost || program.below(bound).lte(cost))));
  assertEquals(searched.best?.cost ?? null, cost);
}, 400);

Deno.test("an outcome shows its restrictions, and is saved with them", () =>
  inFolder(async (folder) => {
    const outcome = await solve(paper.example1(), { together: [["house", "car"]] });
    assertStringIncludes(String(outcome), "total subsidy 130, largest 65, among those that meet");
    assertStringIncludes(String(outcome), "house stays with car");
    await save(`${folder}/outcome.json`, outcome);
    assertEquals(await loadOutcome(`${folder}/outcome.json`), outcome);
  }));

Deno.test("restrictions that leave nothing envy-freeable are named", async () => {
  const none = await solve(paper.example1(), { assign: { house: "child 2" }, atMost: 2 });
  assertEquals([none.status, none.conflict.among], ["none-exists", {
    assign: { house: "child 2" },
  }]);
  assertStringIncludes(String(none), "house must go to child 2");
});

Deno.test("only optimal takes restrictions, and they are checked", async () => {
  for (
    const [options, message] of [
      [{ method: "max-welfare", atMost: 1 }, 'only with the method "optimal"'],
      [{ atMost: 1.5 }, "whole number"],
      [{ atLeast: { nobody: 1 } }, 'Unknown agent "nobody"'],
      [{ together: ["house", "car"] }, "each set of items"],
      [{ together: [["house", "boat"]] }, 'Unknown item "boat"'],
      [{ debtOn: { house: 1 } }, 'Unknown key "debtOn"'],
    ]
  ) await assertRejects(() => solve(paper.example1(), options), InputError, message);
});
