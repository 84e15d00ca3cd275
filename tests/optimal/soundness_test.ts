// The heuristics find most small optima first, so a bound that prunes too much seldom shows in an
// answer. These tests hold the bounds themselves to brute force.
import { assert, assertEquals } from "@std/assert";
import { buildProblem } from "../../lib/model/build_problem.ts";
import { Clock, finish } from "../../lib/model/clock.ts";
import { Random } from "../../lib/model/random.ts";
import { Capacity } from "../../lib/optimal/capacity.ts";
import { FloorCutter } from "../../lib/optimal/floors.ts";
import { Incumbent } from "../../lib/optimal/incumbent.ts";
import { Node, Region } from "../../lib/optimal/node.ts";
import { optimise } from "../../lib/optimal/optimise.ts";
import { floorsOf } from "../../lib/optimal/packing.ts";
import { Program } from "../../lib/optimal/program.ts";
import { Relaxation } from "../../lib/optimal/relaxation.ts";
import { Tree } from "../../lib/optimal/tree.ts";
import { Fraction } from "../../mod.ts";
import { upTo } from "../support/brute_force.ts";
import { additive, fc, forAll, whole } from "../support/cases.ts";

forAll("the bound that a search ends with is no more than the optimum", [
  additive({ agents: [3, 5], items: [1, 3], value: whole(1, 40) }),
  fc.constantFrom("total", "max"),
], async ({ input, oracle }, objective) => {
  const incumbent = new Incumbent(buildProblem(input), objective, []);
  await optimise(incumbent, new Clock({}, Infinity), () => {});
  assert(incumbent.lowerBound.lte(oracle.optimum(objective)));
}, 60);

// With identical values the cuts around a cycle sum to exactly 0 ≥ 0, so huge multipliers on them
// prove nothing, and only magnify rounding errors.
forAll("no multipliers, however large, prune the optimum", [
  additive({
    family: "identical-values",
    agents: [3, 3],
    items: [4, 4],
    value: whole(1, 99),
    weight: whole(1, 9),
  }),
], ({ input, oracle }) => {
  const optimum = oracle.optimum("total");
  const X = oracle.allocations().find((Y) => oracle.cost(Y, "total").equals(optimum));
  const program = new Program(new Incumbent(buildProblem(input), "total", []));
  const fixed = program.seenOf(
    input.items.map((item, g) => g === 0 ? -1 : X.findIndex((bundle) => bundle.includes(item))),
  );
  const region = new Region(program, [0]);
  const [node, relaxation] = [new Node(region), new Relaxation(region, fixed)];
  const tableau = relaxation.emptyTableau();
  for (const i of upTo(3)) {
    const j = (i + 1) % 3;
    const [itemI, itemJ] = [program.inverse[i], program.inverse[j]];
    relaxation.cuts.push({
      i,
      j,
      levelI: 1,
      row: region.values[i],
      itemI,
      itemJ,
      least: fixed[j * 3 + i] - fixed[i * 3 + i],
    });
    tableau.addColumn(relaxation.solution.length + i, 1e18);
  }
  tableau.objective = Infinity;
  const work = relaxation.tighten(node, tableau, program.above(optimum));
  let step;
  do step = work.next(); while (!step.done);
  assert(step.value && node.allowed[X.findIndex((bundle) => bundle.includes(input.items[0]))]);
});

forAll(
  "a cutoff is never below the cost that it stands for, nor a bound above",
  [whole(1, 999), whole(1, 999)],
  (top, bottom) => {
    // Costs come in steps of 1 / bottom, so a bound that is too high would round up a whole step.
    const values = [[1], [`1/${bottom}`]];
    const program = new Program(new Incumbent(buildProblem({ values }), "total", []));
    const cutoff = program.above(new Fraction(top, bottom));
    assert(new Fraction(BigInt(cutoff * 2 ** 80), 2n ** 80n).gte(new Fraction(top, bottom)));
    assert(program.below(top / bottom).lte(new Fraction(top, bottom)));
  },
);

const small = { agents: [2, 3], items: [2, 4] };
const lumpy = fc.oneof(
  additive(small),
  additive({ ...small, value: whole(0, 2) }),
  additive({ ...small, value: whole(5, 6) }),
  additive({ ...small, family: "identical-values", value: whole(1, 3) }),
  additive({ agents: [4, 5], items: [2, 3], value: whole(1, 40) }),
);

/** Each envy-freeable allocation, with its least subsidies. */
function outcomes({ input, oracle }) {
  return oracle.allocations().map((X) => ({
    X,
    owners: input.items.map((item) => X.findIndex((bundle) => bundle.includes(item))),
    paid: oracle.subsidies(X),
  })).filter(({ paid }) => paid);
}

forAll("no envy-free outcome leaves an agent below the packing floor", [lumpy], (found) => {
  const problem = buildProblem(found.input);
  const floors = finish(floorsOf(problem));
  for (const { X, paid } of outcomes(found)) {
    floors.forEach((floor, i) =>
      assert(found.oracle.v(i, X[i]).add(paid[i]).gte(floor.mul(problem.shares[i])))
    );
  }
}, 60);

/** A random node, with the highest levels that are true, and the outcomes below it. */
function randomNode(found, objective, random) {
  const program = new Program(new Incumbent(buildProblem(found.input), objective, []));
  const { n, m, inverse } = program;
  const region = new Region(program, upTo(m));
  const node = new Node(region);
  const all = outcomes(found);
  const kept = all[random.below(all.length)].owners;
  for (const g of upTo(m)) {
    for (const j of upTo(n)) if (j !== kept[region.items[g]] && !random.below(3)) node.forbid(g, j);
  }
  const unit = Math.max(...upTo(n).map((i) => +found.oracle.v(i, found.input.items))) || 1;
  const below = all.filter(({ owners }) => allows(node, owners)).map(({ X, owners, paid }) => ({
    owners,
    levels: paid.map((p, i) => p / unit * inverse[i]),
    cost: found.oracle.cost(X, objective),
  }));
  for (const i of upTo(n)) node.levels[i] = Math.min(...below.map(({ levels }) => levels[i]));
  return { program, region, node, below };
}

function allows({ allowed, region: { items, program } }, owners) {
  return items.every((item, g) => allowed[g * program.n + owners[item]]);
}

forAll("capacity keeps every outcome within the cutoff, even one that costs just that", [
  lumpy,
  fc.constantFrom("total", "max"),
  whole(1, 9999),
], (found, objective, seed) => {
  const { program, region, node, below } = randomNode(found, objective, new Random(seed));
  const capacity = new Capacity(region);
  for (const { owners, cost } of below) {
    const copy = new Node(region);
    copy.copyFrom(node);
    while (!copy.dead && capacity.narrow(copy, program.above(cost)));
    assert(!copy.dead && allows(copy, owners));
  }
}, 150);

Deno.test("capacity keeps an item from a light agent whom the others could not afford to envy", () => {
  // With the first agent, the item costs 2 · 12 + 3 · 12 = 60. With the second, 6 + 3 · 6 = 24.
  const problem = buildProblem({ weights: [1, 2, 3], values: [[12], [12], [12]] });
  const program = new Program(new Incumbent(problem, "total", []));
  const node = new Node(new Region(program, [0]));
  new Capacity(node.region).narrow(node, program.above(new Fraction(24)));
  assertEquals([...node.allowed], [0, 1, 1]);
});

forAll("every outcome below a node meets its floor cuts, whatever shares they came from", [
  lumpy,
  whole(1, 9999),
], (found, seed) => {
  const random = new Random(seed);
  const { program: { n, m, margin }, region, node, below } = randomNode(found, "total", random);
  const solution = new Float64Array(m * n + n + 1);
  for (const g of upTo(m)) {
    const parts = upTo(n).map((j) => node.allowed[g * n + j] * random.uniform() ** 3);
    solution.set(parts.map((part) => part / parts.reduce((a, b) => a + b)), g * n);
  }

  const cutter = new FloorCutter(region);
  cutter.read(node, solution);
  for (const i of upTo(n)) {
    const { shares, least } = cutter.cutFor(i, node, solution, -Infinity);
    for (const { owners, levels } of below) {
      const left = region.items.reduce((x, item, g) => x + shares[g * n + owners[item]], levels[i]);
      assert(left >= least - margin);
    }
  }
}, 100);

// Large enough that dives end and nodes wait. Near copies are branched on by their counts.
const deep = { agents: [4, 4], items: [5, 5] };
forAll("from no incumbent, the tree's bounds stay below the optimum that it ends with", [
  fc.oneof(
    additive({ ...deep, value: whole(0, 40) }),
    additive({ ...deep, value: whole(5, 6), weight: whole(1, 4) }),
    additive({ ...deep, value: whole(2, 3), weight: whole(1, 2), family: "identical-values" }),
    additive({ ...deep, value: whole(5, 6), weight: whole(1, 2), family: "identical-items" }),
  ),
  fc.constantFrom("total", "max"),
], ({ input, oracle }, objective) => {
  const incumbent = new Incumbent(buildProblem(input), objective, []);
  const [program, optimum] = [new Program(incumbent), oracle.optimum(objective)];
  const tree = new Tree(program, { items: upTo(5) }, new Random(1));
  finish(tree.search((bound) => assert(program.below(bound).lte(optimum))));
  assertEquals(incumbent.best.cost, optimum);
}, 40);
