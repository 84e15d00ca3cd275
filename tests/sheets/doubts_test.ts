import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { divide, InputError, load, loadOutcome, parse, Question, save } from "../../mod.ts";
import { inFolder } from "../../tools/command.ts";
import { SHEETS } from "../support/sheets.ts";
import { TERM_SHEETS } from "../support/term_sheets.ts";

/** The doubt that stops the reading, or else those that it lists. */
function doubtsIn(text, options) {
  try {
    return parse(text, options).reading.doubts;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error instanceof Question ? [error.doubt] : [];
  }
}

Deno.test("every doubt is data with no flag in it, and each of its choices settles it", () => {
  const codes = new Set();
  for (const [name, { text }] of Object.entries({ ...SHEETS, ...TERM_SHEETS })) {
    for (const { code, label, place, cause, choices } of text ? doubtsIn(text) : []) {
      codes.add(code);
      assert([label, place].every((x) => typeof x === "string") && !/--[a-z]/.test(cause), name);
      for (const { options, flag } of choices) {
        assert(doubtsIn(text, options).every((doubt) => doubt.cause !== cause), `${name}: ${flag}`);
      }
    }
  }
  assert(codes.size >= 8, [...codes].join());
});

Deno.test("a clean sheet has no doubts", () => {
  assertEquals(doubtsIn("Item,Spouse,Child\nShare,75%,25%\nHouse,300,280\nCash,30,30"), []);
  assertEquals(doubtsIn(",Spouse,Child\nHouse,300,280\nCar,9,12"), []);
});

Deno.test("divide raises a doubt about a term as a question, and a saved file keeps it", async () => {
  const estate = parse("Item,Qty,A,B\nChair,2,40,30\nCash ISA,1,500,500", { quantity: "lot" });
  const [doubt] = estate.reading.doubts;
  assertEquals([doubt.code, doubt.label, doubt.place], [
    "cash",
    "Cash ISA",
    "row 3, column 1 (A3)",
  ]);
  assertEquals(doubt.choices[0].options, { quantity: "lot", money: ["Cash ISA"] });
  assertEquals((await assertRejects(() => divide(estate), Question)).doubt, doubt);
  await inFolder(async (folder) => {
    await save(`${folder}/estate.json`, estate);
    assertEquals((await load(`${folder}/estate.json`)).reading, estate.reading);
  });
});

// Release 0856210 wrote these files. Never regenerate them.
Deno.test("format version 2 has a doubt among its assumptions, and opens with it as a doubt", async () => {
  const fixture = (name) => new URL(`../fixtures/version_2_${name}.json`, import.meta.url);
  const estate = await load(fixture("doubt"));
  assertEquals([estate.reading.doubts.length, estate.reading.assumed.join().includes("doubt")], [
    1,
    false,
  ]);
  assertEquals(String(estate).split("a term is in doubt").length, 2);
  await assertRejects(() => divide(estate), InputError, '"tbd"');
  const division = String(await loadOutcome(fixture("settled")));
  assertStringIncludes(division, "$130");
  assert(!division.includes("in doubt"));
});
