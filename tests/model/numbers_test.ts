import { assert, assertEquals, assertThrows } from "@std/assert";
import { Fraction as FractionJs } from "npm:fraction.js@5.3.4";
import { wholeRow } from "../../lib/model/wholes.ts";
import {
  check,
  Fraction,
  InputError,
  instance,
  loadOutcome,
  save,
  settle,
  solve,
  table,
  valuation,
} from "../../mod.ts";
import { inFolder } from "../../tools/command.ts";
import { upTo } from "../support/brute_force.ts";
import { fc, forAll, whole } from "../support/cases.ts";

const read = (number) => instance({ values: [[number]] }).values[0][0];

Deno.test("fraction.js is left as it is, and what others do to it does not reach our numbers", async () => {
  assertEquals([parseFloat(new FractionJs(1, 4)), FractionJs.prototype.toJSON], [0.25, undefined]);
  // As mathjs does.
  FractionJs.prototype.toJSON = () => ({ mathjs: "Fraction" });
  try {
    const outcome = await solve({ weights: [new FractionJs(1, 3), 2], values: [[65], [65]] });
    await inFolder(async (folder) => {
      await save(`${folder}/outcome.json`, outcome);
      assertEquals(await loadOutcome(`${folder}/outcome.json`), outcome);
    });
    assert(outcome.total instanceof FractionJs && new FractionJs(1) instanceof Fraction);
    assert(String(table([{ x: new FractionJs(65, 2) }])).includes("65/2"));
  } finally {
    delete FractionJs.prototype.toJSON;
  }
});

Deno.test("every method of fraction.js that returns a number returns one of ours", () => {
  const results = Object.keys(FractionJs.prototype).filter((name) =>
    typeof FractionJs.prototype[name] === "function"
  )
    .map((name) => [name, new Fraction(1, 4)[name](2)]).filter(([, result]) =>
      result instanceof FractionJs
    );
  assert(results.length >= 18);
  for (const [name, result] of results) {
    assertEquals([name, JSON.stringify(result)], [name, `"${result.toFraction()}"`]);
  }
});

Deno.test("a fraction with huge terms still has its float", () => {
  const huge = 10n ** 400n;
  assertEquals([+new Fraction(3n * huge + 1n, 2n * huge), +new Fraction(-huge - 1n, 4n * huge)], [
    1.5,
    -0.25,
  ]);
  assert(Math.abs(new Fraction(10n ** 100n + 1n, huge) / 1e-300 - 1) < 1e-14);
});

Deno.test("subsidies with thousands of digits can be checked, settled and saved", async () => {
  // Each agent envies only the next, so the first one's path gathers every weight's digits.
  const agents = upTo(100);
  const ladder = instance({
    weights: agents.map((i) => 1 / Math.sqrt(i + 1)),
    values: agents.map((i) => agents.map((g) => g === i || g === i + 1 ? 1000 + i : 0)),
  });
  const outcome = await solve(ladder, { method: "max-welfare" });
  const wire = JSON.parse(JSON.stringify(outcome));
  assert(wire.total.length > 2000 && +outcome.total > 0 && String(outcome).length < 20_000);
  for (const { subsidies } of [outcome, wire]) {
    assert(check(ladder, outcome, subsidies).properties.wef.holds);
  }
  assertEquals(settle(outcome).transferEnvy, null);
  await inFolder(async (folder) => {
    await save(`${folder}/long.json`, outcome);
    assertEquals(await loadOutcome(`${folder}/long.json`), outcome);
  });
});

Deno.test("up to 13 digits a number is the decimal typed, and simple quotients stay quotients", () => {
  assertEquals([1.420190391853, 80 / 9, 100 / 7].map((x) => String(read(x))), [
    "1420190391853/1000000000000",
    "80/9",
    "100/7",
  ]);
});

Deno.test("a long number means the same in a row as on its own", () => {
  for (const x of [2e10 / 3, 9007199254.740993, 70368744177664.1, 123456789012.34567]) {
    assertEquals(read(x), instance({ weights: [x], values: [[]] }).weights[0]);
  }
});

const decimal = fc.tuple(
  fc.oneof(whole(0, 999), whole(0, 2 ** 31 - 1).map((x) => x * 4001)),
  whole(0, 8),
);

forAll("a row of decimals is read exactly, however each is given", [
  fc.array(fc.tuple(decimal, whole(0, 2)), { minLength: 1, maxLength: 4 }),
], (cells) => {
  const exact = cells.map(([[digits, places]]) =>
    new Fraction(BigInt(digits), 10n ** BigInt(places))
  );
  const given = exact.map((x, g) => [x, x.toString(20), Number(x.toString(20))][cells[g][1]]);
  assertEquals(instance({ values: [given, exact.map(() => "1/3")] }).values[0], exact);
}, 1000);

Deno.test("an async independence test is refused", () => {
  const values = [valuation.matroid((bundle) => Promise.resolve(bundle.length < 2))];
  assertThrows(() => instance({ items: ["a", "b"], values }), InputError, "cannot be async");
});

Deno.test("a row of whole numbers keeps its signs, and is held in floats only where sums are exact", () => {
  const rowOf = (...numbers) => wholeRow(numbers.map((x) => new Fraction(x))).rows[0];
  assertEquals([...rowOf("-5", "1/2")], [-10, 1]);
  assertEquals(rowOf(2n ** 60n + 1n, -(2n ** 60n)), [2n ** 60n + 1n, -(2n ** 60n)]);
});
