import { assertEquals, assertRejects, assertStringIncludes, assertThrows } from "@std/assert";
import { strToU8, unzipSync, zipSync } from "npm:fflate@0.8.4";
import { writeXlsx } from "npm:hucre@1.0.0/xlsx";
import { InputError, load, parse, Question } from "../../mod.ts";

// Written by XlsxWriter: a cover, the heirs, an inventory under merged headings, and a hidden draft.
const ESTATE = new URL("../fixtures/estate.xlsx", import.meta.url);
const bytes = Deno.readFileSync(ESTATE);
const HEAD = ["agent", "weight", "van"];

const workbook = (...sheets) =>
  writeXlsx({ sheets: sheets.map((sheet, k) => ({ name: `Sheet ${k + 1}`, ...sheet })) });
const withCell = (place, cell) =>
  workbook({ rows: [HEAD, ["a", 1, 5], ["b", 1, 7]], cells: new Map([[place, cell]]) });

Deno.test("a workbook gives its stored values, and the shares from another sheet", async () => {
  const estate = await load(ESTATE);
  assertEquals(JSON.parse(JSON.stringify(estate)), {
    agents: ["North", "South"],
    items: ["House", "Bonds"],
    weights: ["2/3", "1/3"],
    values: [["275000", "900"], ["1920001/8", "900"]],
  });
  const { sheet, appraised, style } = estate.reading;
  assertEquals([sheet, String(appraised.values.House), style.currency, style.currencyFirst], [
    "Inventory",
    "250000",
    "€",
    false,
  ]);
  assertStringIncludes(estate.notes.join(), 'The hidden sheet "Draft" was not read');
  assertEquals((await load(ESTATE, { sheet: "Draft" })).values.join(), "1,2");
});

Deno.test("load takes bytes and dropped files, and parse points to it", async () => {
  const text = "agent,van\nNorth,1\nSouth,2";
  for (
    const file of [bytes, bytes.slice().buffer, new File([bytes], "estate.xlsx"), new Blob([text])]
  ) {
    assertEquals((await load(file)).agents, ["North", "South"]);
  }
  assertThrows(() => parse(bytes), InputError, "await load");
});

Deno.test("two sheets of values raise a question", async () => {
  const both = await workbook({ rows: [HEAD, ["a", 1, 5]] }, { rows: [HEAD, ["a", 1, 6]] });
  const { choices } = await assertRejects(() => load(both), Question, "2 sheets");
  assertEquals(choices.map(({ flag }) => flag), ['--sheet "Sheet 1"', '--sheet "Sheet 2"']);
  assertEquals((await load(both, choices[1].options)).values.join(), "6");
  await assertRejects(
    () => load(both, { sheet: "Sheet 3" }),
    InputError,
    'Unknown sheet "Sheet 3"',
  );
});

Deno.test("a name that is merged down holds for each row, and hidden rows are named", async () => {
  const read = await load(
    await workbook({
      rows: [["agent", "item", "value"], ["a", "van", 1], [null, "car", 2], ["b", "van", 3]],
      merges: [{ startRow: 1, endRow: 2, startCol: 0, endCol: 0 }],
      rowDefs: new Map([[3, { hidden: true }]]),
    }),
  );
  assertEquals(read.values.join(" "), "1,2 3,0");
  assertStringIncludes(read.notes.join(), "hidden cells were read like the others: row 4");
});

Deno.test("bad workbooks are refused, with the cause", async () => {
  const date = { value: new Date("2025-01-02"), style: { numFmt: "d-mmm" } };
  const vast = zipSync({ ...unzipSync(bytes), "xl/more.xml": new Uint8Array(100_000_000) }, {
    level: 1,
  });
  const cases = [
    [await withCell("1,1", date), '(B2): the weight of "a" is "02-Jan", a date'],
    [await withCell("1,2", { value: null, formula: "2+3" }), '"=2+3"'],
    [await withCell("1,2", { value: "#DIV/0!", type: "error" }), '"#DIV/0!"'],
    [vast, "Too many bytes in the unpacked workbook"],
    [bytes.slice(0, 2000), "damaged"],
    [zipSync({ "letter.xml": strToU8("<a/>") }), "not an .xlsx workbook"],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), ".xls workbook"],
  ];
  for (const [file, message] of cases) await assertRejects(() => load(file), InputError, message);
});

const bids = (name, ...rows) => ({ name, rows: [["Item", "Appraised", "My bid"], ...rows] });

Deno.test("a sheet for each person is read as one case, and a missing item is named", async () => {
  const north = bids("North", ["Desk", 380, 400], ["Piano", 2200, 2000], ["Can pay", null, 900]);
  const south = bids("South", ["piano", 2200, 2500], ["Desk", 380, 350], ["Can pay", null, 700]);
  const shares = { name: "Shares", rows: [["Heir", "Share"], ["North", 2], ["South", 1]] };
  const file = await workbook(north, south, shares);
  const [{ options }] = (await assertRejects(() => load(file), Question)).choices;
  const estate = await load(file, options);
  assertEquals(
    [
      estate.values.join(";"),
      estate.weights.join(),
      String(estate.terms.canPay.South),
      estate.reading.doubts,
    ],
    ["400,2000;350,2500", "2,1", "700", []],
  );
  const short = await load(
    await workbook(north, { ...south, rows: south.rows.toSpliced(2, 1) }),
    options,
  );
  assertStringIncludes(short.reading.doubts[0].cause, '"South" does not list "Desk"');
  const faulty = await workbook(north, { ...south, rows: south.rows.with(2, ["Desk", 380, "3x"]) });
  await assertRejects(() => load(faulty, options), InputError, 'sheet "South", row 3, column 3');
});

Deno.test("a hidden sheet, a struck row and a comment are each a doubt that a choice settles", async () => {
  const rows = [["Item", "North", "South"], ["House", 300000, 280000], ["Car", 9000, 12000]];
  const cells = new Map([
    ["1,0", { value: "House", comment: { text: "80,000 still to pay off" } }],
    ["2,0", { value: "Car", style: { font: { strikethrough: true } } }],
  ]);
  const file = await workbook({ rows, cells }, {
    name: "Old",
    hidden: true,
    rows: [["Loan", 5000]],
  });
  const { doubts } = (await load(file)).reading;
  assertEquals(doubts.map(({ code }) => code).sort(), ["figure", "remark", "struck"]);
  const roles = { "comment A2": "debtOn", Old: "ignore", Car: "ignore" };
  const { items, terms, reading } = await load(file, { roles });
  assertEquals([items, String(terms.debtOn.House), reading.doubts], [["House"], "80000", []]);
});
