import { assert, assertEquals } from "@std/assert";
import {
  check,
  checkConditions,
  checkWefXY,
  envyMatrix,
  Fraction,
  randomInstance,
  settle,
  solve,
  spend,
} from "../../mod.ts";
import { most, total, upTo } from "../support/brute_force.ts";
import {
  additive,
  anyCase,
  bundlesOf,
  fc,
  forAll,
  listOf,
  paid,
  whole,
  withAllocation,
} from "../support/cases.ts";

const position = (agent) => Number(agent.split(" ")[1]) - 1;
const huge = additive({ value: whole(0, 3).map((x) => 10n ** 17n + BigInt(x)) });
// Each of these is an exact float, and its product with a weight is not.
const nearlyHuge = additive({ value: whole(0, 3).map((x) => 2 ** 50 + x), weight: whole(97, 103) });
const allocated = withAllocation(fc.oneof(anyCase(), huge, nearlyHuge));

forAll(
  "Theorem 2: least subsidies and their paths, or a positive cycle",
  [allocated],
  ({ input, oracle, X }) => {
    const result = check(input, X);
    assertEquals(paid(result), oracle.subsidies(X));
    if (result.cycle) {
      const cycle = result.cycle.map(position);
      assertEquals(new Set(cycle).size, cycle.length);
      return assert(oracle.pathLength(X, [...cycle, cycle[0]]).gt(0));
    }
    Object.values(result.paths).forEach((path, i) => {
      assertEquals([position(path[0]), oracle.pathLength(X, path.map(position)).mul(oracle.w[i])], [
        i,
        paid(result)[i],
      ]);
    });
  },
  400,
);

forAll(
  "Theorem 1 and Proposition 1: the three conditions agree",
  [allocated],
  ({ input, oracle, X }) => {
    const { envyFreeable, reassignmentStable, noPositiveCycle } = checkConditions(input, X);
    const expected = oracle.reassignmentStable(X);
    assertEquals([envyFreeable.holds, reassignmentStable.holds, noPositiveCycle.holds], [
      expected,
      expected,
      expected,
    ]);
    if (expected) assert(oracle.wef(X, Object.values(envyFreeable.payments)));
  },
  400,
);

forAll(
  "every property agrees with its definition",
  [allocated, listOf(whole(0, 2), 4)],
  ({ input, oracle, X }, money) => {
    const p = X.map((_, i) => new Fraction(money[i] * 7, 2));
    const { properties, welfare } = check(input, X, p);
    for (const [name, { holds, witness }] of Object.entries(properties)) {
      assertEquals([name, holds, witness === null], [name, oracle[name](X, p), holds]);
      if (witness?.kind === "dominated") assert(oracle.dominates(bundlesOf(witness), X));
      if (witness?.kind === "envy") {
        assertEquals(
          witness.envy,
          oracle.envy(X, position(witness.agent), position(witness.envies), p),
        );
      }
      if (witness?.item) assert(X[position(witness.from ?? witness.envies)].includes(witness.item));
    }
    assertEquals(welfare, {
      unweighted: oracle.welfare(X),
      weighted: total(oracle.own(X).map((v, i) => v.mul(oracle.w[i]))),
    });
    const { after } = envyMatrix(input, X, p);
    assertEquals(
      Object.values(after).flatMap(Object.values),
      oracle.pairs.map(([i, j]) => oracle.envy(X, i, j, p)),
    );
  },
  400,
);

forAll(
  "WEF(x, y)",
  [withAllocation(additive()), whole(0, 4), whole(0, 4)],
  ({ input, oracle, X }, a, b) => {
    const [x, y] = [new Fraction(a, 4), new Fraction(b, 4)];
    const { v, w } = oracle;
    const expected = oracle.pairs.every(([i, j]) =>
      X[j].length === 0 ||
      X[j].some((g) =>
        v(i, X[i]).add(y.mul(v(i, [g]))).div(w[i]).gte(v(i, X[j]).sub(x.mul(v(i, [g]))).div(w[j]))
      )
    );
    assertEquals(checkWefXY(input, X, { x, y }).holds, expected);
  },
);

forAll("Lemma 1: bundles with their highest bidders", [allocated], ({ input, oracle, X }) => {
  if (!oracle.pairs.every(([i, j]) => oracle.v(i, X[i]).gte(oracle.v(j, X[i])))) return;
  const own = oracle.own(X).map((value, i) => value.div(oracle.w[i]));
  paid(check(input, X)).forEach((p, i) => assert(p.div(oracle.w[i]).lte(most(own).sub(own[i]))));
});

forAll(
  "Theorem 14: any budget is spent in full, and MEF",
  [allocated, whole(0, 12)],
  ({ input, oracle, X }, eighths) => {
    const needed = oracle.cost(X, "total");
    const budget = (needed?.gt(0) ? needed : new Fraction(5)).mul(eighths, 8);
    const outcome = spend(input, X, budget);
    if (!needed) return assert(outcome.subsidies === null && outcome.cycle.length > 1);
    assertEquals(total(paid(outcome)), budget);
    assert(paid(outcome).every((p) => p.gte(0)) && oracle.mef(X, paid(outcome)));
    assertEquals(oracle.wef(X, paid(outcome)), budget.gte(needed));
  },
  300,
);

forAll(
  "transfers sum to zero, stay envy-free, and match the payments",
  [anyCase()],
  async ({ input, oracle }) => {
    const outcome = await solve(input, { method: "all-to-one" });
    const { transfers, payments, transferEnvy } = settle(outcome);
    assert(
      total(Object.values(transfers)).equals(0) &&
        oracle.wef(bundlesOf(outcome), Object.values(transfers)) && !transferEnvy,
    );
    for (const [agent, net] of Object.entries(transfers)) {
      const flow = (side) =>
        total(payments.filter((payment) => payment[side] === agent).map(({ amount }) => amount));
      assert(flow("to").sub(flow("from")).equals(net));
    }
  },
);

const payable = withAllocation(
  additive({ agents: [2, 3], items: [1, 2], value: whole(0, 3), weight: whole(1, 3) }),
);

forAll(
  "payable subsidies are the least in whole units, where any exist",
  [payable],
  ({ input, oracle, X }) => {
    if (!oracle.envyFreeable(X)) return;
    const unit = new Fraction(3, 2);
    const grid = X.reduce((all) => all.flatMap((p) => upTo(17).map((k) => [...p, unit.mul(k)])), [
      [],
    ]);
    const smallest = grid.find((p) => oracle.wef(X, p));
    const result = settle(check(input, X), { unit });
    assertEquals(
      [result.payable, result.subsidyEnvy === null],
      smallest ? ["least", true] : ["none", false],
    );
    if (smallest) assertEquals(paid(result), smallest);
    const transfers = Object.values(result.transfers);
    assert(
      total(transfers).equals(0) && [...transfers, ...paid(result)].every((x) => x.divisible(unit)),
    );
    const left = most(
      oracle.pairs.map(([i, j]) => oracle.envy(X, i, j, transfers).mul(oracle.w[i])),
    );
    assert(left.equals(result.transferEnvy?.amount ?? 0));
  },
  100,
);

Deno.test("with identical values, thirds cannot be paid in cents", () => {
  const result = settle(
    check({ weights: [3, 1], values: [["0.005"], ["0.005"]] }, [["item 1"], []]),
    { unit: 0.01 },
  );
  assertEquals([result.payable, String(result.subsidyEnvy.amount)], ["none", "1/600"]);
});

Deno.test("costly verdicts are left open, and cheap ones are not", async () => {
  const large = randomInstance({ family: "uniform", agents: 8, items: 1200 });
  const picked =
    check(large, (await solve(large, { method: "picking-sequence" })).allocation).properties
      .paretoEfficient;
  assert(picked.holds === null && picked.reason.includes("too many"));
  assert(
    check(large, (await solve(large, { method: "max-welfare" })).allocation).properties
      .paretoEfficient.holds,
  );
  const crowd = { values: upTo(400).map((i) => [i]) };
  assertEquals(check(crowd, { "agent 1": ["item 1"] }).properties.reassignmentStable.holds, false);
  assertEquals(check(crowd, { "agent 400": ["item 1"] }).properties.reassignmentStable.holds, true);
});
