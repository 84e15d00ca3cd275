import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { divisionPage } from "../../lib/display/division/page.ts";
import { currentDivisionOf } from "../../lib/results/current_division.ts";
import { divide, InputError, parse, privateReport, report, solve, valuation } from "../../mod.ts";

const ESTATE = {
  weights: { spouse: 2, elder: 1, younger: 1 },
  values: {
    spouse: { house: 420000, car: 15000, piano: 2000 },
    elder: { house: 391357, car: 31973, piano: 7919 },
    younger: { house: 402468, car: 12347, piano: 8641 },
  },
  terms: { cash: 40000, canPay: { younger: 65537 }, debtOn: { house: 100000 } },
};

const numbersIn = (page) => new Set(page.replaceAll(",", "").match(/\d{4,}/g));

function withReading(changes, terms = ESTATE.terms) {
  const reading = { ...parse("Item,A,B\nvan,9,8").reading, ...changes };
  return parse(JSON.stringify({ version: 3, ...ESTATE, terms, reading }));
}

Deno.test("a private report has no value of another's, nor any total or level made from one", async () => {
  const division = await divide(ESTATE);
  const [whole, own] = [await report(division), privateReport(division, "spouse")].map(numbersIn);
  const { elder, younger } = ESTATE.values;
  const lots = [
    division.payments.elder.add(elder.car),
    division.payments.younger.add(younger.piano),
  ];
  const derived = [division.welfare, ...lots, ...lots.map((x) => x.mul(4))].map((x) => x.floor());
  for (const secret of [...Object.values(elder), ...Object.values(younger), 65537, ...derived]) {
    assert(whole.has(String(secret)), `${secret} is in the organiser's report`);
    assert(!own.has(String(secret)), `${secret} is in the private report`);
  }
  const page = privateReport(division, "spouse");
  for (const part of ["420,000", "gain nothing by swapping", "organiser sees", "every payment"]) {
    assertStringIncludes(page, part);
  }
});

Deno.test("with the same lots, a private report is the same whatever the others' values are", async () => {
  const division = currentDivisionOf(await divide(ESTATE));
  for (
    const elder of [
      { house: "391357.00001", car: "95920/3", piano: 0 },
      valuation.unitDemand({ house: 391357, car: 31973 }),
    ]
  ) {
    const other = currentDivisionOf(
      await divide({ ...ESTATE, values: { ...ESTATE.values, elder } }),
    );
    assertEquals(other.plan.owners, division.plan.owners);
    const sameLots = { ...other, result: { ...other.result, payments: division.result.payments } };
    assertEquals(divisionPage(sameLots, 0), divisionPage(division, 0));
    assert(divisionPage(sameLots, 1) !== divisionPage(division, 1));
  }
});

Deno.test("doubts, notes and a shortfall, which may give values away, stay with the organiser", async () => {
  const doubt = { code: "cell", label: "", place: "", cause: "Is 987654 a value?", choices: [] };
  const changes = { doubts: [doubt], assumed: ["876543 was read."] };
  for (const terms of [ESTATE.terms, { canPay: 0 }]) {
    const result = await divide(withReading(changes, terms));
    const page = privateReport(result, "spouse");
    assertStringIncludes(page, "Provisional: 1 doubt");
    assertStringIncludes(await report(result), "987654");
    const secrets = ["987654", "876543", String(result.shortfall?.floor())];
    assertEquals(secrets.filter((secret) => numbersIn(page).has(secret)), []);
  }
});

Deno.test("every report has the case's title and date", async () => {
  const estate = withReading({ title: "The <old> farm", date: "3 May 2026" });
  const division = await divide(estate);
  const pages = [report(division), privateReport(division, "elder"), report(await solve(estate))];
  for (const page of await Promise.all(pages)) {
    assertStringIncludes(page, "<h1>The &#60;old&#62; farm");
    assertStringIncludes(page, "3 May 2026");
  }
});

Deno.test("a private report needs a division and one of its agents", async () => {
  const [division, outcome] = [await divide(ESTATE), await solve(ESTATE)];
  assertThrows(() => privateReport(division), InputError, "Unknown agent");
  assertThrows(() => privateReport(outcome, "spouse"), InputError, "a result of divide");
});
