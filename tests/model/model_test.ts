import {
  assert,
  assertEquals,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import {
  check,
  checkValuation,
  Fraction,
  InputError,
  instance,
  paper,
  solve,
  spend,
  valuation,
} from "../../mod.ts";
import { upTo } from "../support/brute_force.ts";
import { fc, forAll, monotone, supermodular, whole } from "../support/cases.ts";

const read = (number) => String(instance({ values: [[number]] }).values[0][0]);

Deno.test("a number means what was typed", () => {
  const cases = [
    [0.1, "1/10"],
    [1234567.891, "1234567891/1000"],
    [1 / 3, "1/3"],
    [1e-8, "1/100000000"],
    [1e21, `1${"0".repeat(21)}`],
    [0.333333333333333, "333333333333333/1000000000000000"],
    [10n ** 17n + 1n, "100000000000000001"],
    [new Fraction(2, 6), "1/3"],
    ["1/3", "1/3"],
    [" 0.1 ", "1/10"],
    ["25%", "1/4"],
    ["1e3", "1000"],
    ["2.5E-1", "1/4"],
    ["1 1/2", "3/2"],
    ["33 1/3%", "1/3"],
    [".5", "1/2"],
  ];
  for (const [given, expected] of cases) assertEquals(read(given), expected);
});

forAll(
  "a quotient of small whole numbers is that fraction",
  [whole(0, 9999), whole(1, 9999)],
  (a, b) => {
    // A float that prints in 13 digits is taken as typed.
    if ((a / b).toExponential().indexOf("e") > 14) {
      assertEquals(read(a / b), String(new Fraction(a, b)));
    }
  },
  1000,
);

Deno.test("a number prints as a fraction, also after arithmetic", () => {
  const x = new Fraction(65).div(2);
  assertEquals([
    `${x}`,
    Deno.inspect(x),
    Deno.inspect([x.add(1)]),
    JSON.stringify(x.neg()),
    x.toString(2),
  ], ["65/2", "65/2", "[ 67/2 ]", '"-65/2"', "32.5"]);
});

Deno.test("lists and objects describe the same instance", () => {
  const named = instance({ weights: { b: 1, a: 2 }, values: { a: { x: 1 }, b: { y: "2" } } });
  const listed = instance({
    agents: ["b", "a"],
    items: ["y", "x"],
    weights: [1, 2],
    values: [[2, 0], [0, 1]],
  });
  assertEquals(JSON.stringify(named), JSON.stringify(listed));
  assertEquals(String(instance({ ...named, weights: [5, 7] }).weights), "5,7");
});

Deno.test("an instance does not follow later changes to its input", () => {
  const input = { items: ["x"], values: [[1], valuation.uniformMatroid(1, ["x"])] };
  const made = instance(input);
  input.values[0][0] = 9;
  input.values[1].items.pop();
  assertEquals(
    JSON.stringify(made.values),
    '[["1"],{"kind":"uniform-matroid","rank":1,"items":["x"]}]',
  );
});

Deno.test("classes are recognised", () => {
  const classes = (values) => instance({ values }).classes.join(" ");
  assertEquals(classes([[1, 2], [1, 3]]), "general supermodular additive");
  assertEquals(classes([[1, "1/2"], ["1", 0.5]]), "general supermodular additive identical-values");
  assertEquals(classes([[1, 0], [1, 1]]), "general supermodular matroid additive binary");
  assertEquals(
    classes([[2, 2], [10n ** 20n, 10n ** 20n]]),
    "general supermodular additive identical-items",
  );
  assertEquals(paper.theorem9().classes, ["general", "matroid"]);
  assertEquals(paper.example2().classes, ["general"]);
});

forAll("the axioms agree with their definitions on pairs of bundles", [
  fc.oneof(monotone(), supermodular()),
], ({ input, oracle }) => {
  const subsets = input.items.reduce((all, g) => [...all, ...all.map((A) => [...A, g])], [[]]);
  const v = (A) => oracle.v(0, A);
  const excess = subsets.flatMap((A) =>
    subsets.map((B) =>
      v([...new Set([...A, ...B])]).add(v(A.filter((g) => B.includes(g)))).sub(v(A)).sub(v(B))
    )
  );
  const found = checkValuation(input, "agent 1");
  assertEquals(found.monotone.holds, true);
  assertEquals(found.supermodular.holds, excess.every((x) => x.gte(0)));
  assertEquals(
    found.matroid.holds,
    excess.every((x) => x.lte(0)) && subsets.every((A) => v(A).lte(A.length)),
  );
  for (const { bundle, gain } of found.supermodular.witness?.gains ?? []) {
    assertEquals(gain, v([...bundle, found.supermodular.witness.item]).sub(v(bundle)));
  }
});

Deno.test("a valuation that falls is caught, and a large one is left undecided", () => {
  const falling = checkValuation(
    { items: ["a", "b"], values: [(bundle) => bundle.length % 2] },
    "agent 1",
  );
  assertEquals(
    JSON.stringify(falling.monotone.witness),
    '{"item":"a","gains":[{"bundle":["b"],"gain":"-1"}]}',
  );
  assertEquals(checkValuation({ values: [upTo(40)] }, "agent 1").matroid.holds, null);
});

Deno.test("bad instances are refused, with the place", () => {
  const cases = [
    [{ weights: [1, 0], values: [[1], [1]] }, 'the weight of "agent 2"'],
    [{ weights: [1, -2], values: [[1], [1]] }, "more than 0"],
    [{ values: { a: { x: -1 } } }, 'the value of "x" to "a"'],
    [{ values: [[NaN]] }, "Cannot read NaN"],
    [{ values: [[Infinity]] }, "Cannot read Infinity"],
    [{ values: [[null]] }, "Cannot read null"],
    [{ values: [["1/0"]] }, "Division by zero"],
    [{ values: [["1e999999999"]] }, "exponent"],
    [{ values: [["9".repeat(1001)]] }, "Too many digits"],
    [{ values: [upTo(3000).map((k) => `1/${k + 1}`)] }, "common denominator"],
    [{ values: [[1, 2], [1]] }, 'the values of "agent 2": 2 in all, found 1'],
    [{ weights: [1], values: [[1], [1]] }, '"weights": 2 in all, found 1'],
    [{ agents: ["a", "a"], values: [[1], [1]] }, '"a" appears twice'],
    [{ weights: { a: 1 }, values: { a: {}, b: {} } }, 'Unknown agent "b"'],
    [{ weights: { a: 1, b: 1 }, values: { a: {} } }, '"b" is missing'],
    [{ items: ["x"], values: [{ y: 1 }] }, 'Unknown item "y"'],
    [{ wieghts: [1], values: [[1]] }, 'Unknown key "wieghts"'],
    [{ values: [] }, "no agents"],
    [{ values: upTo(2001).map(() => []) }, "Too many agents"],
    [{}, 'needs "values"'],
    [undefined, "Expected an object"],
    [{ values: [() => 0] }, 'under "items"'],
    [{ items: ["x"], values: [() => 1] }, "empty bundle"],
    [{ items: ["x"], values: [{ kind: "convex" }] }, "Unknown kind"],
    [{
      values: [valuation.partitionMatroid([{ items: ["x"], rank: 1 }, { items: ["x"], rank: 1 }])],
    }, "two groups"],
  ];
  for (const [input, message] of cases) assertThrows(() => instance(input), InputError, message);
});

Deno.test("bad allocations, amounts and options are refused", async () => {
  const estate = paper.example1();
  const all = { spouse: ["house", "car"] };
  assertThrows(() => check(estate, { spouse: ["house"] }), InputError, '"car" to nobody');
  assertThrows(() => check(estate, { ...all, "child 1": ["car"] }), InputError, '"car" twice');
  assertThrows(() => check(estate, { cousin: [] }), InputError, 'Unknown agent "cousin"');
  assertThrows(() => check(estate, { spouse: "house" }), InputError, "Expected a list");
  assertThrows(() => check(estate, all, { spouse: -1 }), InputError, 'subsidy of "spouse"');
  assertThrows(() => spend(estate, all, -1), InputError, "the budget");
  const options = [
    [{ metod: "vcg" }, '"metod"'],
    [{ method: "best" }, '"iterated-matching"'],
    [{ objective: "sum" }, '"total", "max"'],
    [{ require: ["ef1"] }, '"wef1"'],
    [{ timeLimit: NaN }, "time limit"],
    [{ method: "vcg", require: ["wef1"] }, "only with"],
    [{ method: "vcg", valueCap: 50 }, "Raise the cap"],
    [{ valueCap: 50 }, "only with"],
    [{ onProgress: 1 }, "function"],
    [
      { method: "binary" },
      '"spouse" values "house" at 100, which is neither 0 nor 1. These do: optimal, all-to-one, max-welfare, vcg,',
    ],
    [{ method: "biased-adjusted-winner" }, "exactly 2 agents"],
  ];
  for (const [given, message] of options) {
    await assertRejects(() => solve(estate, given), InputError, message);
  }
  await assertRejects(
    () => solve(paper.example2(), { method: "vcg" }),
    InputError,
    "not supermodular: g1 adds 90 to {} but 0 to {g2}",
  );
});

Deno.test("names that mean something to JavaScript are ordinary", async () => {
  const [agents, items] = [["__proto__", "10", "toJSON"], ["kind", "constructor"]];
  const outcome = await solve({ agents, items, values: [{ kind: "5" }, { constructor: 5 }, {}] });
  const { allocation } = JSON.parse(JSON.stringify(outcome));
  assertEquals(agents.map((agent) => allocation[agent]), [["kind"], ["constructor"], []]);
  assert(String(outcome).includes("__proto__"));
});

Deno.test("a name that may be a typo for another item gets a note", () => {
  const notes = (first, second, more) =>
    instance({ values: [{ [first]: 1, van: 1 }, { [second]: 1, van: 1 }], ...more }).notes;
  for (const typo of ["hosue", "House", "hose", "houses", "hoyse", "house "]) {
    assertStringIncludes(notes("house", typo)[0], `"house" and "${typo}" are taken as two items`);
  }
  for (
    const pair of [["car", "cat"], ["room 1", "room 2"], ["chair A", "chair B"], ["desk", "sofa"]]
  ) {
    assertEquals(notes(...pair), []);
  }
  assertEquals(notes("house", "horse", { items: ["house", "horse", "van"] }), []);
  assertEquals(instance({ values: [{ house: 1, horse: 1 }, { house: 1 }] }).notes, []);
});
