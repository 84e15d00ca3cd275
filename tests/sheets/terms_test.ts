import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { writeXlsx } from "npm:hucre@1.0.0/xlsx";
import { chart, divide, InputError, load, loadOutcome, parse, save, solve } from "../../mod.ts";
import { inFolder } from "../../tools/command.ts";
import { TERM_SHEETS } from "../support/term_sheets.ts";

const outline = ({ terms }) =>
  Object.entries(terms).map(([key, term]) =>
    `${key} ${
      ["cash", "rent"].includes(key)
        ? term
        : Object.entries(term).map((entry) => entry.join(" ")).join(" ")
    }`
  ).join("; ");
const itemsOf = (division) => {
  const { allocation, sold } = division.closest ?? division;
  return [...Object.values(allocation).flat(), ...sold].join(" ").split(" ").sort();
};
const bytesOf = ({ text, sheets }) =>
  text
    ? new TextEncoder().encode(text)
    : writeXlsx({ sheets: Object.entries(sheets).map(([name, rows]) => ({ name, rows })) });

for (const [name, sheet] of Object.entries(TERM_SHEETS)) {
  Deno.test(`terms: ${name}`, async () => {
    const { refuses, answer, items = "House Car", terms } = sheet;
    const bytes = await bytesOf(sheet);
    if (refuses) await assertRejects(async () => divide(await load(bytes)), InputError, refuses);
    const estate = await load(bytes, answer);
    const division = await divide(estate);
    assertEquals(outline(division), terms);
    if (division.closest !== null) assertEquals(itemsOf(division), items.split(" ").sort());
    assertEquals(outline(await divide({ ...estate })), terms);
    await inFolder(async (folder) => {
      await save(`${folder}/division.json`, division);
      assertEquals(await loadOutcome(`${folder}/division.json`), division);
      assertEquals(outline(await divide(await load(`${folder}/division.json`))), terms);
      await save(`${folder}/estate.json`, estate);
      assertEquals(await divide(await load(`${folder}/estate.json`)), division);
    });
  });
}

const SHEET = "Item,A,B\nHouse,300,260\nCash,40,40\nCan pay,200,10";
const flat = (result) => String(result).replace(/\s+/g, " ");

Deno.test("solve keeps cash as an item, and points to divide", async () => {
  const outcome = await solve(parse(SHEET));
  assertEquals(Object.values(outcome.allocation).flat().sort(), ["Cash", "House"]);
  assertStringIncludes(flat(outcome), 'Only divide ("wef divide") uses');
  const shown = flat(await divide(parse(SHEET)));
  assertStringIncludes(shown, '"Can pay" is a limit on what an agent can pay (A: 200; B: 10)');
  assertStringIncludes(shown, '"Cash" is cash (40)');
  assert(!shown.includes("Only divide") && !shown.includes("Left out"));
});

Deno.test("cash that is given replaces the cash row, and says so", async () => {
  const division = await divide(parse(SHEET), { cash: 100 });
  assertEquals([String(division.terms.cash), itemsOf(division)], ["100", ["House"]]);
  assertStringIncludes(flat(division), "100, replaces the sheet's 40, and is not added");
  const estate = parse(SHEET);
  assertEquals(await divide(estate, { ...estate.terms }), await divide(estate));
  assertEquals((await chart.cash(estate)).alt, (await chart.cash(await divide(estate))).alt);
  await assertRejects(() => divide(estate, { assign: { Cash: "A" } }), InputError, "is cash");
});

Deno.test("a copy that has lost the terms does not hand out cash in silence", async () => {
  const estate = parse(SHEET);
  assertStringIncludes(
    flat(await divide({ ...estate, terms: {} })),
    '"Cash" is treated as an item',
  );
  await inFolder(async (folder) => {
    await save(`${folder}/outcome.json`, await solve(estate));
    await assertRejects(
      async () => divide(await load(`${folder}/outcome.json`)),
      InputError,
      "without the terms",
    );
  });
});

Deno.test("an estate may be all cash, and each copy of a cash row counts", async () => {
  const estate = parse("Item,Qty,A,B\nShare,,3,1\nCash,2,40,40", { quantity: "copies" });
  assertEquals(Object.values((await divide(estate)).payments).join(), "60,20");
});

Deno.test("an owner for every item binds nothing, and divide says so", async () => {
  const division = await divide(parse("Item,A,B,Owner\nHouse,300,260,B"));
  assertEquals(division.allocation.A, ["House"]);
  assertStringIncludes(flat(division), "owners that the sheet names played no part");
});

Deno.test("a doubt stops only divide, until that term is given", async () => {
  const estate = parse("Item,A,B\nHouse,300,260\nCash,40,30\nCan pay,tbd,10");
  assertEquals((await solve(estate)).status, "optimal");
  await assertRejects(() => divide({ ...estate }, { cash: 35 }), InputError, '"tbd"');
  await assertRejects(() => divide(estate, { canPay: 200 }), InputError, "looks like cash");
  assertEquals(
    outline(await divide(estate, { cash: 35, canPay: 200 })),
    "cash 35; canPay A 200 B 200",
  );
});
