import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { strFromU8, unzipSync } from "npm:fflate@0.8.4";
import { readXlsx, writeXlsx } from "npm:hucre@1.0.0/xlsx";
import { TERM_NAMES } from "../../lib/division/terms.ts";
import { divide, InputError, instance, load, parse, report, valuation } from "../../mod.ts";
import { fc, forAll, listOf } from "../support/cases.ts";
import { EVERY_TERM, faultsOf, savedWorkbook, typedInto } from "../support/workbooks.ts";

const plain = (x) => JSON.parse(JSON.stringify(x));
const SMALL = { values: { A: { van: 90, loom: 9 }, B: { van: 80, loom: 12 } } };
const edited = async (edits, input = SMALL) =>
  load(await typedInto(await savedWorkbook(input), edits));

async function assertRoundTrip(input) {
  const loaded = await load(await savedWorkbook(input));
  assertEquals(plain(loaded), plain(instance(input)));
  return loaded;
}

Deno.test("a case comes back exactly, with every term and no doubt", async () => {
  assertEquals(Object.keys(EVERY_TERM.terms), TERM_NAMES);
  assertEquals((await assertRoundTrip(EVERY_TERM)).reading.doubts, []);
  await assertRoundTrip({ ...SMALL, allocation: { A: [], B: ["van", "loom"] } });
});

Deno.test("format version 1 still reads", async () => {
  const read = await load(new URL("../fixtures/case_version_1.xlsx", import.meta.url));
  const { terms: { unclear, ...terms }, ...rest } = plain(read);
  const expected = plain(instance(EVERY_TERM));
  const known = Object.entries(expected.terms).slice(0, 13);
  assertEquals({ ...rest, terms }, { ...expected, terms: Object.fromEntries(known) });
  assertEquals(unclear, [{ term: "received", name: "elder", cause: "Was the gift repaid?" }]);
  const { title, date, style, appraised } = plain(read.reading);
  assertEquals([title, date, appraised.values], ["The estate", "3 May 2026", { house: "410000" }]);
  assertEquals(style, { decimal: "comma", group: ".", currency: "€", currencyFirst: false });
});

const ODD_NAMES = [
  ...["=1+1", "007", "1/2", " A", "A ", "A", "a", '"A"', "'A", "@x", "#N/A", "TRUE", "none"],
  ...["_x0041_", "a\r\nb", "\u0001", "e\u0301", "é", "\ud800", "x\u200b", "__proto__", "Share"],
];

Deno.test("odd names come back exactly, and none becomes a formula", async () => {
  const byName = (entry) => Object.fromEntries(ODD_NAMES.map((name) => [name, entry(name)]));
  const input = {
    agents: ODD_NAMES,
    items: ODD_NAMES,
    values: ODD_NAMES.map((_, i) => ODD_NAMES.map((_, g) => i * 100 + g)),
    terms: { forbid: byName((name) => [name]), together: [ODD_NAMES], canPay: byName(() => 1) },
  };
  await assertRoundTrip(input);
  for (const [path, part] of Object.entries(unzipSync(await savedWorkbook(input)))) {
    if (path.includes("worksheets/")) assert(!/<f[ >]|1\+1| t="e"/.test(strFromU8(part)), path);
  }
});

const digits = fc.bigInt({ min: 0n, max: 10n ** 30n });
const anyAmount = fc.oneof(
  fc.tuple(digits, fc.nat(20)).map(([n, places]) => `${n}e-${places}`),
  fc.tuple(fc.nat(), fc.nat(12)).map(([n, places]) => `${n}e-${places}`),
  fc.tuple(digits, fc.integer({ min: 1, max: 999 })).map(([n, d]) => `${n}/${d}`),
  fc.constantFrom("1.234", "1e99", "1e-99", "0.333333333333333", "9007199254740993"),
);
const anyNames = fc.uniqueArray(
  fc.string({ unit: "binary", minLength: 1 }).filter((x) => x.trim()),
  {
    minLength: 3,
    maxLength: 3,
  },
);

forAll(
  "any amounts and names come back exactly",
  [anyNames, listOf(listOf(anyAmount, 3), 3), anyAmount],
  (names, values, cash) =>
    assertRoundTrip({
      agents: names,
      items: names,
      weights: values[0].map((x) => /^0[e/]/.test(x) ? 1 : x),
      values,
      terms: { cash: `-${cash}`, received: values[1], assign: { [names[0]]: names[1] } },
    }),
  30,
);

Deno.test("a sheet's cash row, currency and appraisals are kept", async () => {
  const sheet = parse("Item;A;B;Appraised\nVan;9.000,50 €;8.000 €;8.500 €\nCash;300 €;300 €;");
  const loaded = await assertRoundTrip(sheet);
  assertEquals(loaded.terms.cashItems, ["Cash"]);
  assertEquals(loaded.reading.style, sheet.reading.style);
  assertEquals(loaded.reading.appraised.values, sheet.reading.appraised.values);
});

Deno.test("people, items and terms are added by typing, and a label never changes a role", async () => {
  const read = await edited({
    "Case": { B4: "The workshop", B6: "$", B7: "$1,500" },
    "Values": {
      ...{ K2: "Total", C3: "1/4", D3: "37.500%", K3: "37,500%", K5: 70, K6: 0 },
      ...{ A40: " Mortgage ", C40: 1, D40: 2, K40: 3.125 },
    },
    "Terms by person": { A9: "Total", B9: 50, A10: "A", B10: "no limit" },
    "Notes": { C9: 123456 },
  });
  assertEquals(plain(read), {
    agents: ["A", "B", "Total"],
    items: ["van", "loom", "Mortgage"],
    weights: ["1/4", "3/8", "3/8"],
    values: [["90", "9", "1"], ["80", "12", "2"], ["70", "0", "25/8"]],
    terms: { cash: "1500", canPay: { Total: "50" } },
  });
  assertEquals(read.reading.title, "The workshop");
});

Deno.test("every cell that does not fit is named, all at once", async () => {
  const cases = {
    "Case": {
      B6: ["$"],
      B7: ["€50", "the case is in $"],
      B8: [0, "more than 0"],
      B10: ["left", "not one of before, after"],
      C9: [700, "outside the places"],
      A20: ["Mortgage", "not a label"],
    },
    "Values": {
      C3: [new Date("2026-01-02"), "is a date"],
      D3: [null, "share is empty"],
      C5: ["lots", "not a number"],
      D5: [-4, "negative"],
      C6: ["1.234", "could mean 1.234 or 1234"],
      D6: [null, "1 empty value"],
      B5: ["10%", "percentage"],
      B6: ["1/0", "Division by zero"],
      A7: ["van", "twice"],
      H5: [45000, "outside the places"],
    },
    "Terms by person": {
      A4: ["C", "not a person"],
      A5: ["A"],
      B5: [1],
      E5: [1.5, "whole number"],
      A6: ["A"],
      B6: [2, "earlier row"],
      B7: [3, "outside the places"],
    },
    "Terms by item": { A4: ["van"], B4: ["A, B", "not a person"], F4: ["cart", "not an item"] },
    "Debts": { B2: [9000, "no such sheet"] },
  };
  const mapped = (object, use) =>
    Object.fromEntries(Object.entries(object).map(([key, x]) => [key, use(x)]));
  const faults = await faultsOf(edited(mapped(cases, (cells) => mapped(cells, ([x]) => x))));
  const expected = Object.entries(cases).flatMap(([sheet, cells]) =>
    Object.entries(cells).filter(([, [, cause]]) => cause)
      .map(([address, [, cause]]) => [`sheet "${sheet}", cell ${address}:`, cause])
  );
  for (const [place, cause] of expected) {
    assertStringIncludes(faults.find((line) => line.includes(place)) ?? place, cause);
  }
  assertEquals(faults.length, expected.length);
});

Deno.test("a workbook of a later version, or out of shape, is refused and never guessed at", async () => {
  for (
    const [edits, cause] of [
      [{ Case: { B1: "version 2" }, Values: null }, "version 2, and this release reads up to 1"],
      [{ Case: { A1: null } }, 'cell A1: expected "wef case workbook"'],
      [{ Case: null }, 'no sheet "Case"'],
      [{ "Terms by item": null }, 'no sheet "Terms by item"'],
      [{ Values: { A4: null, A5: "Item" } }, 'cell A4: expected "Item"'],
      [{ Values: { C3: "50%", D3: 50 } }, "cell D3: other shares are percentages"],
      [{ "Terms by item": { H3: "Held by", A4: "van", H4: "A" } }, 'nobody holds "loom"'],
    ]
  ) await assertRejects(() => edited(edits), InputError, cause);
});

Deno.test("the reader's options are refused", async () => {
  const bytes = await savedWorkbook(SMALL);
  for (const options of [{ ignore: ["van"] }, { sheet: "Values" }, { point: 5 }]) {
    const cause = `"${Object.keys(options)}" does not apply to a case workbook`;
    await assertRejects(() => load(bytes, options), InputError, cause);
  }
});

Deno.test("what a workbook cannot hold is refused", async () => {
  const capped = { values: { A: [1, 2], B: valuation.unitDemand([3, 4]) } };
  await assertRejects(() => savedWorkbook(capped), InputError, 'the valuation of "B"');
  await assertRejects(async () => savedWorkbook(await divide(SMALL)), InputError, "an instance");
});

Deno.test("doubts survive any number of savings, until their rows are cleared", async () => {
  const doubt = { code: "figure", label: "Loan", place: "", cause: "Is it a debt?", choices: [] };
  const reading = { ...plain(parse("Item,A,B\nvan,9,8").reading), doubts: [doubt] };
  const unclear = [{ term: "canPay", name: "A", cause: "Is 5 a limit?" }];
  const first = parse(JSON.stringify({ version: 3, ...SMALL, reading, terms: { unclear } }));
  const bytes = await savedWorkbook(await assertRoundTrip(first));

  const stopped = await faultsOf(divide(await load(bytes)));
  assertEquals(stopped.slice(0, 2), ["Is 5 a limit?", "Also: Is it a debt?"]);
  assertStringIncludes(stopped[2], 'the sheet "Doubts"');
  const row5 = { A5: null, B5: null, C5: null, D5: null };
  const page = await report(await divide(await load(await typedInto(bytes, { Doubts: row5 }))));
  assert(page.includes("Provisional: 1 doubt") && page.includes("Is it a debt?"));
  assertEquals((await load(await typedInto(bytes, { Doubts: null }))).reading.doubts, []);
});

Deno.test("what a cell does not show is a fault: merging, a comment, a line through it, hiding", async () => {
  const { sheets } = await readXlsx(await savedWorkbook(SMALL));
  const extras = {
    "Values": {
      merges: [{ startRow: 4, endRow: 4, startCol: 2, endCol: 3 }],
      cells: new Map([
        ["5,0", { style: { font: { strikethrough: true } } }],
        ["5,2", { comment: { text: "less 5 for repairs" } }],
      ]),
    },
    "Terms by item": { hidden: true },
  };
  const changed = sheets.map(({ name, rows }) => ({ name, rows, ...extras[name] }));
  const faults = (await faultsOf(load(await writeXlsx({ sheets: changed })))).join("\n");
  for (const cause of [/C5: .*merged/, /A6: .*struck/, /C6: the comment/, /item".*is hidden/]) {
    assert(cause.test(faults), faults);
  }
});
