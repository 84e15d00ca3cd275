// Each part of the search on its own. With no plan to start from, a wrong bound has nothing to hide behind.
import { assert, assertEquals } from "@std/assert";
import { marketOf } from "../../lib/division/market.ts";
import { readTerms } from "../../lib/division/read_terms.ts";
import { bundleTables } from "../../lib/division/search/bundle_tables.ts";
import { searchBundles } from "../../lib/division/search/bundles.ts";
import { Certificate } from "../../lib/division/search/certificate.ts";
import { deepen } from "../../lib/division/search/deepening.ts";
import { Incumbent } from "../../lib/division/search/incumbent.ts";
import { Program } from "../../lib/division/search/program.ts";
import { Root } from "../../lib/division/search/root.ts";
import { staircaseOf } from "../../lib/division/staircase.ts";
import { buildProblem } from "../../lib/model/build_problem.ts";
import { Clock } from "../../lib/model/clock.ts";
import { Random } from "../../lib/model/random.ts";
import { isPlainlyImpossible } from "../../lib/search/restrictions.ts";
import { Tableau } from "../../lib/search/tableau.ts";
import { upTo } from "../support/brute_force.ts";
import { additive, fc, forAll, monotone, supermodular, whole } from "../support/cases.ts";
import { huge, twins, withTerms } from "../support/divisions.ts";

const additiveCases = fc.oneof(
  withTerms(additive({ agents: [2, 3], items: [1, 5] })),
  twins(),
  huge(),
);
const estateOf = ({ input, terms }) => readTerms(buildProblem(input), terms);
/** The integer program is set up only once every item has some owner who may hold it. */
const programCases = additiveCases.filter((found) => {
  const { restrictions, bids, groups } = marketOf(estateOf(found));
  return !isPlainlyImpossible(restrictions, bids.rows.length, groups.length);
});

function finish(work, onStep = () => {}) {
  for (let step = work.next();; step = work.next()) {
    onStep();
    if (step.done) return step.value;
  }
}

/** A fresh incumbent for each objective that applies, with its least cost by brute force. */
function incumbentsOf(found) {
  const { truth } = found;
  const aims = [["value", truth.bestWelfare()?.neg() ?? null]];
  if (truth.limits.some(Boolean)) aims.push(["cash", truth.leastCash]);
  return aims.map(([objective, least]) => ({
    incumbent: new Incumbent(estateOf(found), objective),
    least,
  }));
}

function rootOf(incumbent) {
  const root = new Root(finish(Program.of(incumbent)), new Random(1));
  finish(root.solve());
  return root;
}

forAll("the tree finds the best plan under a cutoff that leaves no slack", [
  programCases,
  fc.boolean(),
], (found, skipsTwins) => {
  for (const { incumbent, least } of incumbentsOf(found)) {
    const root = rootOf(incumbent);
    if (least) assert(!incumbent.exhausted && incumbent.lowerBound.lte(least));
    const cutoff = least ? root.program.above(least) : Infinity;
    if (!incumbent.exhausted) {
      assert(finish(root.newTree().search(root.basis, { cutoff, skipsTwins })));
    }
    assertEquals(incumbent.cost, least);
  }
}, 250);

forAll("deepening never raises the bound past the best plan", [programCases], (found) => {
  for (const { incumbent, least } of incumbentsOf(found)) {
    finish(deepen(rootOf(incumbent)), () => assert(!least || incumbent.lowerBound.lte(least)));
    assertEquals([incumbent.proved, incumbent.cost], [true, least]);
  }
});

forAll(
  "any multipliers at all leave the best plans open",
  [programCases, whole(0, 1000)],
  (found, seed) => {
    const random = new Random(seed);
    for (const { incumbent, least } of incumbentsOf(found).filter(({ least }) => least)) {
      const program = finish(Program.of(incumbent));
      const { n, m, costs, budget } = program;
      const { basis, domain } = new Root(program, random);
      const multipliers = new Tableau((n + 3 + m) * n);
      const demands = upTo(m * n).map((k) => (n + 1) * n + k);
      const quotas = upTo(program.quotas ? 2 * n : 0).filter((k) =>
        program.quotas.most[k] !== Infinity
      )
        .map((k) => (n + 1 + m) * n + k);
      for (const k of [...upTo(n * n + +(budget < Infinity)), ...demands, ...quotas]) {
        if (random.below(3) === 0) {
          multipliers.addColumn(
            costs.length + n + k,
            10 ** random.between(-3, 1),
          );
        }
      }
      assert(new Certificate(program, domain).prove(basis, multipliers, program.above(least)));
      for (const { owners, welfare, needed } of found.truth.plans) {
        const isBest = incumbent.objective === "cash"
          ? needed.equals(least)
          : welfare.neg().equals(least) && !needed?.gt(found.truth.cash);
        const { groups } = marketOf(incumbent.estate);
        if (isBest) {
          assert(groups.every(([g], k) => domain.allowed[k * (n + 1) + (owners[g] ?? n)]));
        }
      }
    }
  },
);

forAll("the search by bundles finds the best plan", [
  fc.oneof(withTerms(fc.oneof(monotone(), supermodular())), additiveCases),
], (found) => {
  for (const { incumbent, least } of incumbentsOf(found)) {
    finish(searchBundles(incumbent, finish(bundleTables(incumbent.estate))));
    assertEquals(incumbent.cost, least);
    assert(!least || !incumbent.lowerBound?.gt(least));
  }
});

forAll("the staircase has a step at just the cash where more value can be kept", [
  fc.oneof(additiveCases, withTerms(monotone())),
], async (found) => {
  const { truth } = found;
  const stairs = await staircaseOf(estateOf(found), new Clock({}, 1000), () => {});
  const start = truth.cash.lt(0) ? truth.cash : truth.cash.mul(0);
  const corners = truth.plans.flatMap(({ needed }) => needed?.gt(start) ? [needed] : []);
  const expected = [start, ...corners].sort((a, b) => a.compare(b))
    .map((from) => [from, truth.bestWelfare(from), true])
    .filter(([, welfare], k, all) => k === 0 || String(welfare) !== String(all[k - 1][1]));
  assertEquals(
    stairs.map(({ from, plan, proved }) => [from, plan?.welfare ?? null, proved]),
    expected,
  );
}, 100);
