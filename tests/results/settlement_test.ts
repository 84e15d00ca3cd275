import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { Fraction, settle, solve } from "../../mod.ts";
import { additiveOracle, least, most, total, upTo } from "../support/brute_force.ts";
import { additive, bundlesOf, forAll, paid, whole } from "../support/cases.ts";

const cent = new Fraction(1, 100);

Deno.test("whole cents are moved off the edge of envy", async () => {
  const { payments, transferEnvy, cheaper } = settle(
    await solve({ weights: [1, 2], values: [[100], [80]] }),
    { unit: cent },
  );
  assertEquals([payments.map(({ amount }) => Number(amount)), transferEnvy, cheaper], [
    [53.34],
    null,
    null,
  ]);
});

forAll("transfers leave envy only where no amounts nearby are envy-free", [
  additive({ agents: [2, 4], items: [1, 3], value: whole(0, 30), weight: whole(1, 7) }),
], async ({ input, oracle }) => {
  const outcome = await solve(input, { method: "max-welfare" });
  const X = bundlesOf(outcome);
  const { transfers, transferEnvy, transferStatus } = settle(outcome, { unit: cent });
  const amounts = Object.values(transfers);
  const exact = paid(outcome).map((p, i) => p.sub(outcome.total.mul(oracle.w[i])));
  assert(
    total(amounts).equals(0) &&
      amounts.every((x, i) => x.divisible(cent) && x.sub(exact[i]).abs().lte(1)),
  );
  assertEquals(
    [transferEnvy === null, transferStatus],
    oracle.wef(X, amounts) ? [true, "envy-free"] : [false, "none-near"],
  );
  if (!transferEnvy) return;
  const nearby = exact.slice(1).reduce(
    (all, x) =>
      all.flatMap((rest) => upTo(9).map((k) => [...rest, x.round(2).add(cent.mul(k - 4))])),
    [[]],
  );
  assert(!nearby.some((rest) => oracle.wef(X, [total(rest).neg(), ...rest])));
}, 300);

Deno.test("where envy must be left, the rounding that leaves less is taken", async () => {
  // Rounding the transfers of the exact subsidies gives the first, and of the payable ones the second.
  const cases = [
    [{ weights: [4, 4, 3], values: [[3], [1], [0]] }, [[0, 0, 0], [-2, 1, 1]]],
    [{ weights: [1, 1, 5], values: [[2], [2], [4]] }, [[0, 0, 0], [1, 0, -1]]],
  ];
  for (const [input, roundings] of cases) {
    const outcome = await solve(input, { method: "max-welfare" });
    const oracle = additiveOracle({ ...input, items: ["item 1"] });
    const envies = roundings.map((t) =>
      most(oracle.pairs.map(([i, j]) => oracle.envy(bundlesOf(outcome), i, j, t).mul(oracle.w[i])))
    );
    assert(!envies[0].equals(envies[1]));
    assertEquals(settle(outcome, { unit: 1 }).transferEnvy.amount, least(envies));
  }
});

Deno.test("a unit that costs far more than rounding is shown beside the exact and rounded amounts", async () => {
  const outcome = await solve({ weights: ["33.33%", "66.67%"], values: [[100, 200], [100, 200]] });
  const settlement = settle(outcome, { unit: cent });
  const { exact, rounded, envy } = settlement.cheaper;
  assertEquals([settlement.total, exact["agent 2"], rounded["agent 2"], envy.amount].map(String), [
    "100",
    "100/3333",
    "3/100",
    "1/333300",
  ]);
  for (const part of ["100.00 in all", "100/3333 (≈0.03)", "they come to 0.03"]) {
    assertStringIncludes(String(settlement).replace(/\s+/g, " "), part);
  }
});
