import { assert, assertEquals, assertRejects } from "@std/assert";
import {
  divide,
  Fraction,
  InputError,
  instance,
  load,
  randomInstance,
  valuation,
} from "../../mod.ts";
import { assertStringIncludes } from "../support/assert.ts";
import {
  additiveOracle,
  least,
  most,
  Oracle,
  permutations,
  total,
  upTo,
} from "../support/brute_force.ts";
import { additive, fc, forAll, listOf, monotone, supermodular, whole } from "../support/cases.ts";
import { assertConflict, DivisionOracle, huge, twins, withTerms } from "../support/divisions.ts";

const FAIR = { addsUp: true, isWithinLimits: true, isEnvyFree: true };
const amounts = ({ payments }) => Object.values(payments);

function agreesOnNone({ oracle, terms, truth }, result) {
  const shortfall = truth.leastCash?.sub(truth.cash) ?? null;
  assertEquals([result.status, result.shortfall, result.shortfallProved], [
    "none-exists",
    shortfall,
    true,
  ]);
  if (result.conflict) return assertConflict(oracle, result.terms, result.conflict);
  if (!shortfall) {
    const kept = (byItem = {}) =>
      Object.fromEntries(
        Object.entries(byItem).filter(([item]) => !result.obstacle.includes(item)),
      );
    const items = oracle.items.filter((item) => !result.obstacle.includes(item));
    const rest = new Oracle({ weights: oracle.w, items, value: oracle.v });
    return assert(
      new DivisionOracle(rest, { ...terms, assign: kept(terms.assign) }).plans.length > 0,
    );
  }
  const closest = truth.planIn(result.closest);
  assertEquals(truth.verdict(closest, amounts(result.closest), truth.leastCash), FAIR);
  for (const [i, name] of truth.names.entries()) {
    const neededWith = (limit) => {
      const canPay = Object.fromEntries(
        truth.limits.with(i, limit).flatMap((x, k) => x ? [[truth.names[k], x]] : []),
      );
      return new DivisionOracle(oracle, { ...terms, canPay }).planIn(result.closest).needed;
    };
    const limit = result.limitsNeeded[name];
    if (!limit) assert(neededWith(new Fraction(10n ** 80n)).gt(truth.cash));
    else {
      assert(neededWith(limit).lte(truth.cash));
      assert(neededWith(limit.sub(new Fraction(1n, 10n ** 9n))).gt(truth.cash));
    }
  }
}

async function agrees(found) {
  const { input, terms, truth } = found;
  const result = await divide(input, terms);
  const welfare = truth.bestWelfare();
  if (!welfare) return agreesOnNone(found, result);
  assertEquals([result.status, result.welfare, result.upperBound], ["optimal", welfare, welfare]);
  const plan = truth.planIn(result);
  assertEquals(plan.welfare, welfare);
  assertEquals(result.sold, input.items.filter((_, g) => plan.owners[g] === null));
  assertEquals(truth.verdict(plan, amounts(result)), FAIR);
  assertEquals(amounts(result), truth.payments(plan));
}

/** Any value for any bundle, so that more can be worth less. */
const arbitraryValues = listOf(listOf(whole(0, 20), 8), 3).map((tables) => {
  const [items, weights] = [["a", "b", "c"], [1, 2, 2]];
  const value = (i, bundle) =>
    bundle.length && tables[i][bundle.reduce((mask, item) => mask | 1 << items.indexOf(item), 0)];
  return {
    input: { items, weights, values: weights.map((_, i) => (bundle) => value(i, bundle)) },
    oracle: new Oracle({ weights, items, value }),
    [fc.toStringMethod]: () => JSON.stringify(tables),
  };
});

forAll(
  "divide agrees with brute force, on terms of every kind",
  [withTerms(additive())],
  agrees,
  400,
);
forAll("twins with different terms are no mirror images", [twins()], agrees);
forAll("divide is exact with huge numbers and weights", [huge()], agrees);
forAll(
  "divide agrees with brute force where values are not additive",
  [withTerms(fc.oneof(monotone(), supermodular(), arbitraryValues))],
  agrees,
);

forAll("whole payments keep their sum and limits, and are envy-free if any are", [
  withTerms(additive({ agents: [2, 3], items: [1, 3], value: whole(0, 20) }), whole(0, 12)),
  fc.constantFrom(1, 2, 5),
], async ({ input, oracle, terms: given }, unit) => {
  const floored = (x) => Math.floor(x / unit) * unit;
  const each = (term) =>
    typeof term === "object"
      ? Object.fromEntries(Object.entries(term).map(([key, x]) => [key, floored(x)]))
      : term && floored(term);
  const terms = {
    ...given,
    cash: floored(given.cash),
    prices: each(given.prices),
    debtOn: each(given.debtOn),
  };
  const truth = new DivisionOracle(oracle, { ...terms, canPay: each(terms.canPay) });
  const result = await divide(input, { ...terms, unit });
  assertEquals(result.welfare, truth.bestWelfare());
  if (!result.welfare) {
    const shortfall = truth.leastCash?.sub(truth.cash).div(unit).ceil().mul(unit);
    return assertEquals(result.shortfall, shortfall ?? null);
  }
  const plan = truth.planIn(result);
  assert(amounts(result).every((amount) => amount.div(unit).d === 1n));
  assertEquals(Object.values(result.rounding.exact), truth.payments(plan));
  const isEnvyFree = result.rounding.status === "envy-free";
  assertEquals(truth.verdict(plan, amounts(result)), { ...FAIR, isEnvyFree });
  assertEquals(result.rounding.envy === null, isEnvyFree);
  if (isEnvyFree) return;
  const shifts = upTo(25).map((k) => (k - 12) * unit);
  for (const a of shifts) {
    for (const b of oracle.agents.length === 3 ? shifts : [-a]) {
      const other = amounts(result).map((amount, i) => amount.add([a, b, -a - b][i]));
      assert(Object.values(truth.verdict(plan, other)).includes(false));
    }
  }
});

Deno.test("whole payments are found where rounding leaves envy, and respect a limit", async () => {
  let moved = 0;
  for (const seed of upTo(60)) {
    const input = randomInstance({ family: "estate", agents: 4, items: 3, seed });
    const terms = { cash: 200, canPay: 60, received: { "agent 1": "7/3" } };
    const result = await divide(input, { ...terms, unit: 1 });
    if (result.rounding?.status !== "envy-free") continue;
    const truth = new DivisionOracle(additiveOracle(input), terms);
    assertEquals(truth.verdict(truth.planIn(result), amounts(result)), FAIR);
    moved += amounts(result).some((x, i) =>
      x.sub(Object.values(result.rounding.exact)[i]).abs().gte(1)
    );
  }
  assert(moved > 0);
});

Deno.test("the invented estate, with 40,000 in cash", async () => {
  const estate = await load(new URL("../../notebooks/invented-estate.csv", import.meta.url));
  const under = (terms) => divide(estate, { cash: 40000, ...terms });
  const free = await under({});
  assertEquals([free.allocation.spouse, amounts(free).join()], [["house"], "-74675,46795,67880"]);
  const limited = await under({ canPay: { spouse: 70000 } });
  assertEquals([limited.allocation, amounts(limited).join()], [
    free.allocation,
    "-70000,43990,66010",
  ]);
  const none = await under({ canPay: { spouse: 30000 } });
  assertEquals([none.status, String(none.shortfall)], ["none-exists", "58350"]);
  const sale = await under({ canPay: { spouse: 30000 }, prices: { house: 265000 } });
  assertEquals([sale.sold, amounts(sale).join()], [["house"], "212825,33295,58880"]);
});

forAll("a rent is divided with a room each", [
  whole(2, 5).chain((n) =>
    fc.constantFrom(1, 900).chain((top) => listOf(listOf(whole(0, top), n), n))
  ),
], async (values) => {
  const result = await divide({ values: values.map((row) => valuation.unitDemand(row)) }, {
    cash: -1500,
  });
  const matchings = permutations(upTo(values.length));
  const best = Math.max(
    ...matchings.map((rooms) => rooms.reduce((sum, g, i) => sum + values[i][g], 0)),
  );
  assertEquals([+result.welfare, +total(amounts(result))], [best, -1500]);
  assert(Object.values(result.allocation).every((rooms) => rooms.length === 1));
}, 40);

Deno.test("with no limits or restrictions there is no search, at any size", async () => {
  const input = randomInstance({ family: "estate", agents: 100, items: 2000 });
  const prices = { "item 1": 10 ** 6 };
  const result = await divide(input, { cash: 500, prices, timeLimit: 0 });
  assertEquals([result.status, result.sold], ["optimal", ["item 1"]]);
  const levels = input.agents.map((agent, i) =>
    String(
      input.value(agent, result.allocation[agent]).add(result.payments[agent]).div(
        input.weights[i],
      ),
    )
  );
  assertEquals(new Set(levels).size, 1);
});

Deno.test("items that all value alike are spread, and kept on a tie with their price", async () => {
  const values = [[5, 5, 5, 5], [5, 5, 5, 5]];
  const result = await divide({ values }, { prices: { "item 1": 5 } });
  assertEquals([result.sold, amounts(result).join()], [[], "0,0"]);
});

Deno.test("a stopped search says what it has not proved", async () => {
  // Each agent values everything a little more than the one before, which makes proofs long.
  const { values, ...rest } = randomInstance({ family: "estate", agents: 8, items: 300 });
  const input = {
    ...rest,
    values: values.map((row, i) => row.map((x, g) => x * (100 + 5 * i) + g % 97)),
  };
  const [controller, seen] = [new AbortController(), []];
  const onProgress = (progress) => seen.push(progress) && progress.best && controller.abort();
  const stopped = await divide(input, {
    canPay: 0,
    signal: controller.signal,
    onProgress,
    timeLimit: 100,
  });
  assertEquals([stopped.status, stopped.optimal, stopped.welfare], [
    "best-found",
    false,
    seen.at(-1).best,
  ]);
  assert(stopped.upperBound.gt(stopped.welfare));

  const none = await divide(input, { canPay: 0, timeLimit: 0 });
  assertEquals([none.status, none.optimal, none.shortfallProved], ["none-found", false, false]);
  assert(none.upperBound.gte(stopped.upperBound));
  assertEquals(
    (await divide(input, { canPay: 0, cash: none.shortfall, timeLimit: 0 })).status,
    "optimal",
  );
});

Deno.test("weights that floats cannot hold are no obstacle, past 14 items too", async () => {
  const weights = [1, 10n ** 400n];
  const values = [upTo(15).map((g) => g ? 1 : 9), upTo(15).map((g) => g ? 2 : 8)];
  const { status, welfare } = await divide({ weights, values }, { canPay: 0 });
  assertEquals([status, +welfare], ["none-exists", 0]);
  const rich = await divide({ weights, values }, {
    canPay: { "agent 2": 0 },
    forbid: { "item 2": "agent 1" },
  });
  assertEquals([rich.status, +rich.welfare], ["optimal", 37]);
});

Deno.test("only the restrictions that no money can repair are blamed", async () => {
  const values = { a: { piano: 1, car: 5, rug: 1 }, b: { piano: 90, car: 4, rug: 80 } };
  const one = await divide({ values }, { assign: { car: "b", piano: "a" } });
  assertEquals([one.shortfall, one.obstacle], [null, ["piano"]]);
  const two = await divide({ values }, {
    assign: { piano: "a" },
    forbid: { car: ["b"], rug: ["b"] },
  });
  assertEquals(two.obstacle, ["piano", "rug"]);
});

Deno.test("terms that come with an instance are defaults, and survive a spread", async () => {
  const estate = instance({
    values: { a: { house: 100 }, b: { house: 80 } },
    terms: { cash: 20, canPay: 0 },
  });
  assertEquals(+(await divide({ ...estate, weights: [1, 1] })).shortfall, 60);
  assertEquals(amounts(await divide(estate, { canPay: 99, cash: undefined })).join(), "-40,60");
});

Deno.test("contradictory terms and unknown names are refused", async () => {
  const estate = { values: { a: { house: 100 }, b: { house: 80 } } };
  for (
    const [terms, message] of [
      [{ canpay: 1 }, 'Unknown key "canpay"'],
      [{ canPay: { c: 1 } }, 'Unknown agent "c" in "canPay"'],
      [{ canPay: -1 }, "0 or more"],
      [{ received: { a: "lots" } }, '"received" for "a"'],
      [{ assign: { boat: "a" } }, 'Unknown item "boat" in "assign"'],
      [{ assign: { house: "c" } }, 'Unknown agent "c"'],
      [{ assign: ["a"] }, "an object by item"],
      [{ forbid: { house: ["c"] } }, 'Unknown agent "c"'],
      [{ prices: { boat: 1 } }, 'Unknown item "boat" in "prices"'],
      [{ prices: { house: -1 } }, '"prices" for "house"'],
      [{ assign: { house: "a" }, forbid: { house: ["a"] } }, "both assign"],
      [{ forbid: { house: ["a", "b"] } }, "to every agent"],
      [{ cash: 15, unit: 10 }, "not a whole multiple"],
      [{ unit: 0 }, "more than 0"],
      [{ timeLimit: -1 }, "time limit"],
      [null, "Expected an object"],
    ]
  ) await assertRejects(() => divide(estate, terms), InputError, message);
  const rooms = { values: [valuation.unitDemand(upTo(15))] };
  await assertRejects(() => divide(rooms), InputError, "The limit is 14");
});

forAll("where a sale leaves part of a unit over, one agent gets it, and the payments add up", [
  withTerms(),
], async ({ input, terms, truth }) => {
  if (Object.keys(terms.prices ?? {}).length === 0) return;
  const division = await divide(input, { ...terms, unit: 2 });
  if (!division.allocation) return;
  const { payments, rounding: { odd, status } } = division;
  const verdict = truth.verdict(truth.planIn(division), Object.values(payments));
  assertEquals(verdict, { addsUp: true, isWithinLimits: true, isEnvyFree: status === "envy-free" });
  for (const [agent, amount] of Object.entries(payments)) {
    assertEquals(amount.sub(odd?.agent === agent ? odd.amount : 0).div(2).d, 1n);
  }
});

Deno.test("a price of 250.5 does not stop a division in whole units", async () => {
  const terms = { unit: 1, canPay: 0, prices: { house: 250.5 } };
  const division = await divide({ values: { a: { house: 300 }, b: { house: 260 } } }, terms);
  assertEquals(Object.values(division.payments).join(), "251/2,125");
  assertStringIncludes(String(division).replace(/\s+/g, " "), "a also gets the odd 0.50");
});

forAll("divide is exact where debts make most values negative", [
  withTerms(fc.oneof(additive({ agents: [2, 3], items: [2, 5], value: whole(0, 12) }), monotone())),
  listOf(whole(0, 25), 5),
], (found, debts) => {
  const debtOn = Object.fromEntries(found.input.items.map((item, g) => [item, debts[g]]));
  const terms = { ...found.terms, debtOn };
  return agrees({ ...found, terms, truth: new DivisionOracle(found.oracle, terms) });
}, 200);

forAll("a rent gives each tenant one room, and does best for the worst off", [
  whole(2, 4).chain((n) => additive({ agents: [n, n], items: [n, n], weight: fc.constant(1) })),
  whole(1, 100),
], async ({ input, oracle }, rent) => {
  const division = await divide(input, { rent });
  const truth = new DivisionOracle(oracle, { cash: -rent, atMost: 1, atLeast: 1 });
  const worstOff = (plan, payments) =>
    least(oracle.own(plan.X).map((value, i) => value.add(payments[i])));
  const plan = truth.planIn(division);
  assertEquals(truth.verdict(plan, amounts(division)), FAIR);
  assertEquals(
    worstOff(plan, amounts(division)),
    most(truth.plans.map((other) => worstOff(other, truth.payments(other)))),
  );
}, 60);

Deno.test("quotas that cannot be met are proved so at any size", async () => {
  const estate = randomInstance({ family: "uniform", agents: 30, items: 300 });
  const forbid = Object.fromEntries(estate.items.slice(4).map((item) => [item, ["agent 1"]]));
  const { status, shortfall, conflict } = await divide(estate, {
    forbid,
    atLeast: { "agent 1": 5 },
    timeLimit: 1,
  });
  assertEquals([status, shortfall, conflict.among.atLeast], ["none-exists", null, {
    "agent 1": 5,
  }]);
});
