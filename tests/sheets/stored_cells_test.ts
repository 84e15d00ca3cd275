import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { workbookGrids } from "../../lib/sheets/cells/workbook.ts";
import { InputError, load } from "../../mod.ts";
import { links, workbookOf } from "../support/raw_workbooks.ts";

const HEAD = ["Item", "A", "B"];
const ROWS = [HEAD, ["Van", 900, 700], ["Desk", 40, 60]];

const read = (sheet, options = {}) => load(workbookOf([{ rows: ROWS, ...sheet }]), options);
const withVan = (a, b) => ({ rows: ROWS.with(1, ["Van", a, b]) });
const formatted = (a, b = a) => withVan({ value: 900, format: a }, { value: 700, format: b });
const codes = ({ reading }) => reading.doubts.map(({ code }) => code);
const valuesOf = ({ values }) => values.join(" ");

Deno.test("cells, merges and ranges at the far ends of a sheet add nothing to its grid", async () => {
  const rows = [...ROWS, [], ["Agreed by all of us."]];
  for (
    const sheet of [
      { moreRows: '<row r="1048576"><c r="XFD1048576" s="1"/></row>' },
      { merges: ["A5:XFD1048576"] },
      { merges: ["A5:A1048576"] },
      {
        before:
          '<dimension ref="A1:XFD1048576"/><cols><col min="4" max="16384" hidden="1"/></cols>',
      },
    ]
  ) {
    const notes = [];
    const [grid] = await workbookGrids(workbookOf([{ rows, ...sheet }]), {}, notes);
    assertEquals([grid.rows, grid.columns, notes], [[1, 2, 3, 5], [1, 2, 3], []]);
  }
  const moreRows = '<row r="1048576"><c r="XFD1048576"><v>7</v></c></row>';
  const [grid] = await workbookGrids(workbookOf([{ rows: ROWS, moreRows }]), {}, []);
  const { text, row, column } = grid.at(3, 3);
  assertEquals([text, row, column], ["7", 1048576, 16384]);
});

Deno.test("a chart sheet is skipped, and only filled hidden columns are named", async () => {
  const before = '<cols><col min="3" max="9" hidden="true"/></cols>';
  const found = await load(workbookOf([{ isChart: true }, { rows: ROWS, before }]));
  assertEquals(valuesOf(found), "900,40 700,60");
  assertStringIncludes(found.notes.join(), "like the others: column C.");
});

Deno.test("prefixed elements, and rows and cells with no address, are read in order", async () => {
  const row = (...cells) =>
    `<x:row>${cells.map((v) => `<x:c><x:v>${v}</x:v></x:c>`).join("")}</x:row>`;
  const sheet = `<x:worksheet><x:sheetData>${row(1, 2)}<x:row/>${
    row(3, 4)
  }</x:sheetData></x:worksheet>`;
  const bytes = workbookOf([{ rows: [] }], { parts: { "xl/sheets/1.xml": sheet } });
  const [grid] = await workbookGrids(bytes, {}, []);
  assertEquals([grid.rows, grid.columns, grid.at(1, 1).text], [[1, 3], [1, 2], "4"]);
});

Deno.test("a changed byte, or a part that is cut short, is damage", async () => {
  const changed = workbookOf([{ rows: ROWS }], { level: 0 });
  changed[new TextDecoder("latin1").decode(changed).indexOf("<v>900") + 3]--;
  const cut = workbookOf([{ rows: [] }], {
    parts: { "xl/sheets/1.xml": "<worksheet><sheetData>" },
  });
  for (const bytes of [changed, cut]) await assertRejects(() => load(bytes), InputError, "damaged");
});

Deno.test("a text is its runs without the phonetic aid, whether inline or shared", async () => {
  const runs =
    '<r><t>長</t></r><r><rPr><b/></rPr><t>女</t></r><rPh sb="0" eb="2"><t>チョウジョ</t></rPh>';
  const head = ["Item", { type: "inlineStr", xml: `<is>${runs}</is>` }, {
    type: "s",
    xml: "<v>1</v>",
  }];
  const strings =
    "<sst><si><t/></si><si><t>次女 &amp; _x0042_</t><rPh><t>ジジョ</t></rPh></si></sst>";
  const bytes = workbookOf([{ rows: ROWS.with(0, head) }], {
    parts: { "xl/strings.xml": strings },
  });
  assertEquals((await load(bytes)).agents, ["長女", "次女 & B"]);
});

Deno.test("a format gives its currency, whatever letters that has", async () => {
  const formats = {
    "[$S/.-280A] #,##0": "S/.",
    "#,##0\\ [$din.-241A];[Red]\\-#,##0": "din.",
    '#,##0\\ "Ft"': "Ft",
    "0.00\\ \\M\\A\\D": "MAD",
    '0 "days"': null,
    "[$-409]#,##0": null,
    "[Red]0.0E+00": null,
  };
  for (const [format, currency] of Object.entries(formats)) {
    const found = await read(formatted(format));
    assertEquals([valuesOf(found), found.reading.style.currency], ["900,40 700,60", currency]);
  }
  for (const format of ["[$-F800]dddd\\, mmmm dd", "[h]:mm", "mm:ss.00"]) {
    await assertRejects(() => read(formatted(format)), InputError, "a date");
  }
});

Deno.test("two currencies in the formats are refused, and two spellings of one are not", async () => {
  for (
    const [a, b, message] of [
      ["[$$-C09]0", "[$$-1409]0", "in NZD, but others are in AUD"],
      ["[$$-en-US]0", "[$$-en-CA]0", "in CAD, but others are in USD"],
      ["0 [$kr.-406]", "0 [$kr-41D]", "in SEK, but others are in DKK"],
      ['0 "lei"', "0 [$€-1]", "in €, but others are in lei"],
    ]
  ) await assertRejects(() => read(formatted(a, b)), InputError, message);
  for (
    const [a, b] of [
      ["[$$-409]0", '"$"0'],
      ["[$$-1009]0", "0 [$$-C0C]"],
      ["0 [$€-407]", "0 [$€-40C]"],
      ["0 [$Ft-40E]", "0 [$HUF]"],
    ]
  ) assertEquals(codes(await read(formatted(a, b))), []);
});

Deno.test("a stored number says nothing about the decimal mark of a text", async () => {
  assertEquals(valuesOf(await read(withVan(900.125, "1.700,5"))), "7201/8,40 3401/2,60");
  const sheet = withVan(900.5, "2.000 €");
  const [{ code, choices }] = (await read(sheet)).reading.doubts;
  const chosen = await Promise.all(choices.map(({ options }) => read(sheet, options)));
  assertEquals([code, chosen.flatMap(codes)], ["decimal", []]);
  assertEquals(chosen.map(valuesOf), ["1801/2,40 2000,60", "1801/2,40 2,60"]);
});

Deno.test("a formula that was never worked out is refused, or a doubt if it stores 0", async () => {
  for (const cell of [{ xml: "<f>B3*2</f><v/>" }, { type: "str", xml: "<f>B3*2</f>" }]) {
    await assertRejects(() => read(withVan(cell, 700)), InputError, "no stored result");
  }
  assertEquals(
    valuesOf(await read(withVan({ type: "str", xml: '<f>""</f><v/>' }, 7))),
    "0,40 7,60",
  );
  const [zero, worked] = [0, 80].map((v) => ({ xml: `<f>B3*2</f><v>${v}</v>` }));
  const doubts = async (b, settings) =>
    codes(await load(workbookOf([withVan(zero, b)], { settings })));
  const onLoad = '<calcPr fullCalcOnLoad="1"/>';
  assertEquals([await doubts(7, onLoad), await doubts(7, ""), await doubts(worked, onLoad)], [
    ["cell"],
    [],
    [],
  ]);
});

Deno.test("a grid has its struck cells and comments, and says whether it is hidden", async () => {
  const partly = {
    type: "inlineStr",
    xml: "<is><r><rPr><strike/></rPr><t>Old </t></r><r><t>desk</t></r></is>",
  };
  const rows = [HEAD, ["Van", { value: 900, isStruck: true }, 700], [partly, 40, 60]];
  const comment = (ref, text) =>
    `<comment ref="${ref}"><text><r><t>${text}</t></r></text></comment>`;
  const reply = (text) => `<threadedComment ref="C2"><text>${text}</text></threadedComment>`;
  const bytes = workbookOf([{ rows }, { rows: ROWS, state: "veryHidden" }], {
    parts: {
      "xl/sheets/_rels/1.xml.rels": links(["comments", "../c.xml"], [
        "threadedComment",
        "../t.xml",
      ]),
      "xl/c.xml": `<comments>${comment("B3", "less 5 owed")}${
        comment("C2", "Notice 1")
      }</comments>`,
      "xl/t.xml": `<ThreadedComments>${reply("Sure?")}${reply("Yes")}</ThreadedComments>`,
    },
  });
  const [shown, hidden] = await workbookGrids(bytes, {}, []);
  assertEquals(shown.struck, [{ row: 2, column: 2 }, { row: 3, column: 1 }]);
  assertEquals(shown.comments, [
    { row: 3, column: 2, text: "less 5 owed" },
    { row: 2, column: 3, text: "Sure?\nYes" },
  ]);
  assert(hidden.isHidden && !shown.isHidden);
  assert(!(await workbookGrids(bytes, { sheet: "s2" }, []))[1].isHidden);
});

/** What each choice of the sheet's one doubt gives. */
async function mergedReadings(sheet, part) {
  const { doubts } = (await read(sheet)).reading;
  assertEquals(doubts.map(({ code }) => code), ["merged"]);
  const readings = {};
  for (const { options } of doubts[0].choices) {
    const found = await read(sheet, options);
    assertEquals(codes(found), []);
    readings[options.merged] = part(found);
  }
  return readings;
}

Deno.test("a merged share, term or value is a doubt, and each choice settles it", async () => {
  const heirs = (share, limit) => [
    ["Heir", "Share", "Van", "Desk", "Can pay"],
    ["A", "40%", 900, 40, 10],
    ["B", "60%", 700, 60, 25],
    ["C", share, 800, 55, limit],
  ];
  assertEquals(
    await mergedReadings(
      { rows: heirs(null, 5), merges: ["B3:B4"] },
      ({ weights }) => weights.join(),
    ),
    { each: "2/5,3/5,3/5", shared: "2/5,3/10,3/10" },
  );
  const limits = ({ terms }) => Object.values(terms.canPay).join();
  assertEquals(
    await mergedReadings({ rows: heirs("10%", null), merges: ["E3:E4"] }, limits),
    { each: "10,25,25", shared: "10,25/2,25/2", first: "10,25" },
  );
  const rows = [[...HEAD, "C"], ["Van", 100], ["Desk", 4, 6, 5]];
  assertEquals(await mergedReadings({ rows, merges: ["B2:XFD2"] }, valuesOf), {
    each: "100,4 100,6 100,5",
    shared: "100/3,4 100/3,6 100/3,5",
    first: "100,4 0,6 0,5",
  });
});

Deno.test("a merge that can be read in only one way is no doubt, and no option changes it", async () => {
  const long = [["Heir", "Share", "Item", "Value"], ["A", 3, "Van", 9], [null, null, "Desk", 4], [
    "B",
    1,
    "Van",
    7,
  ]];
  const tall = [HEAD, ["Van", 900, 700], [], ["Desk", 40, 60]];
  const promised = [["Heir", "Van", "Desk"], ["A", 900, 40], ["B", 700, 60], ["Must go to", "B"]];
  for (
    const [sheet, part, expected] of [
      [{ rows: long, merges: ["A2:A3", "B2:B3"] }, ({ weights }) => weights.join(), "3,1"],
      [{ rows: tall, merges: ["A2:A3", "B2:B3", "C2:C3"] }, valuesOf, "900,40 700,60"],
      [{ rows: [...ROWS, ["Cash", 50]], merges: ["B4:C4"] }, ({ terms }) => `${terms.cash}`, "50"],
      [{ rows: promised, merges: ["B4:C4"] }, ({ terms }) => terms.assign, { Van: "B", Desk: "B" }],
    ]
  ) {
    for (const merged of [undefined, "shared", "first"]) {
      const found = await read(sheet, { merged });
      assertEquals([part(found), codes(found)], [expected, []]);
    }
  }
});

Deno.test("a merged number follows the role that the user gives its row", async () => {
  const sheet = { rows: [...ROWS, ["Envelope", 50]], merges: ["B4:C4"] };
  const termsAs = async (role) =>
    (await read(sheet, { merged: "shared", roles: { Envelope: role } })).terms;
  assertEquals(String((await termsAs("cash")).cash), "50");
  assertEquals(Object.values((await termsAs("received")).received).join(), "25,25");
});
