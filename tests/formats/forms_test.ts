import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { strFromU8, unzipSync } from "npm:fflate@0.8.4";
import { writeXlsx } from "npm:hucre@1.0.0/xlsx";
import { withReplies } from "../../lib/api/replies.ts";
import { formsOf, problemOf } from "../../lib/internal/work.ts";
import { forms, InputError, instance, load, parse } from "../../mod.ts";
import { EVERY_TERM, faultsOf, savedWorkbook, typedInto } from "../support/workbooks.ts";

const plain = (x) => JSON.parse(JSON.stringify(x));
const CASE = { items: ["van", "loom"], values: { A: {}, B: {} }, terms: { cash: 10 } };
const sheet = (name, text) => new File([text], name);
const filled = (form, van, loom) => typedInto(form, { Form: { B11: van, B12: loom } });
const [caseFile, sent] = [await savedWorkbook(CASE), await forms(CASE)];
const [formA, formB] = [await filled(sent.A, 90, "1/3"), await filled(sent.B, 80, 0)];
const merged = (files, file = caseFile) => load(file, { forms: files });

Deno.test("a form has the items and the person's own terms, and depends on nobody's values", async () => {
  const partsOf = async (input) =>
    Object.entries(unzipSync((await forms(input)).elder))
      .filter(([path]) => !path.startsWith("docProps")).map(([, part]) => strFromU8(part)).join();
  const text = await partsOf(EVERY_TERM);
  assertEquals(
    text,
    await partsOf({ ...EVERY_TERM, values: { spouse: {}, elder: {}, younger: {} } }),
  );
  for (const part of ["chairs", "Debt on it: 100,000", "organiser sees", "every payment"]) {
    assertStringIncludes(text, part);
  }
  assert(!text.includes("70,000"), "the spouse's limit");
});

Deno.test("returned forms merge into the case, in any order", async () => {
  const empty = await typedInto(caseFile, { Values: { C5: null, C6: null, D5: null, D6: null } });
  const read = await merged([formB, formA], empty);
  assertEquals(plain(read), plain(instance({ ...CASE, values: { A: [90, "1/3"], B: [80, 0] } })));
  assertEquals(read.notes.filter((note) => note.includes("form")), []);
  await assertRejects(() => load(formA), InputError, "one person's form");
});

Deno.test("a form of format version 1 still merges, with no doubt", async () => {
  const form = new URL("../fixtures/form_version_1.xlsx", import.meta.url);
  const others = ["spouse", "younger"].map((name) =>
    sheet(`${name}.csv`, EVERY_TERM.items.map((item) => `${item},7`).join("\n"))
  );
  const read = await merged([form, ...others], await savedWorkbook(EVERY_TERM));
  assertEquals([plain(read.values[1]), read.reading.doubts], [["50", "40", "30", "20", "10"], []]);
});

Deno.test("a plain sheet is known by its heading, its file's name, or the caller's word", async () => {
  const rows = [["Item", "b"], ["Loom", 0], ["van", 1.125]];
  const workbook = await writeXlsx({ sheets: [{ name: "Mine", rows }] });
  const text = 'What I think\nItem,Value\nvan,"1,200"\nloom,9';
  for (
    const files of [[sheet("a.csv", text), workbook], { A: sheet("B.csv", text), B: workbook }]
  ) {
    assertEquals(plain((await merged(files)).values), [["1200", "9"], ["9/8", "0"]]);
  }
});

Deno.test("a missing, repeated or faulty form is named, all at once", async () => {
  const [repeated, missing] = await faultsOf(merged([formA, sheet("A.csv", "van,1\nloom,2")]));
  assertStringIncludes(repeated, '"A" is repeated, in file 1, "A.csv"');
  assertStringIncludes(missing, '"B" is missing');
  for (
    const [file, cause] of [
      [await filled(sent.B, 80, null), 'has no value for "loom" (B12)'],
      [await filled(sent.B, "a lot", 1), 'file 2, sheet "Form", cell B11: "a lot" is not a number'],
      [await typedInto(formB, { Form: { C11: 70 } }), "cell C11"],
      [await typedInto(formB, { Form: { B2: "C" } }), 'is for "C", who is not in the case'],
      [await typedInto(formB, { Form: { B1: "version 2" } }), "Upgrade it"],
      [await typedInto(formB, { More: { A1: 5 } }), "has 2 sheets"],
      [sheet("B.csv", "van,\nloom,"), 'no value for "van" (B1), "loom" (B2)'],
      [sheet("B.csv", "van,1\nlom,2"), 'does not have. It does not list "loom"'],
      [sheet("B.csv", "van,1\nloom,2\nVan,3"), 'lists "Van" (B3) twice'],
      [sheet("B.csv", "van,1,200\nloom,2"), 'cell C1: "200"'],
      [sheet("B.csv", "van;1.200\nloom;2"), "could mean"],
      [sheet("B.csv", "Item,Value (€)\nvan,$1\nloom,2"), "is in $"],
      [sheet("B.csv", "Item,Points\nvan,60\nloom,40"), "in money"],
      [sheet("B.csv", "Item,A\nvan,1\nloom,2"), 'both as those of "A" and of "B"'],
      [sheet("mine.csv", "van,1\nloom,2"), "whose values"],
      [sheet("B.csv", ""), "is empty"],
    ]
  ) await assertRejects(() => merged([formA, file]), InputError, cause);
});

Deno.test("a form is outdated by new terms, shares or items, and not by their order or a title", async () => {
  const after = (edits) => typedInto(caseFile, edits).then((file) => merged([formA, formB], file));
  const same = await after({ Case: { B4: "A title" }, Values: { A5: "loom", A6: "van" } });
  assertEquals([plain(same.values[1]), same.reading.doubts], [["0", "80"], []]);
  for (const edits of [{ Case: { B7: 11 } }, { Values: { C3: 2 } }]) {
    const { reading: { doubts } } = await after(edits);
    assertEquals(doubts.map(({ code, label }) => `${code} ${label}`), ["form A", "form B"]);
    assertStringIncludes(doubts[0].cause, "outdated");
  }
  const [fault] = await faultsOf(after({ Values: { A7: "cart" } }));
  assert(/"A" in file 1 is outdated.*does not list "cart"/.test(fault), fault);
});

Deno.test("values in the case stand in for a missing form only if complete, and provisionally", async () => {
  const typed = await savedWorkbook({ ...CASE, values: { A: [1, 1], B: [70, 5] } });
  const { values, reading } = await merged([formA], typed);
  assertEquals(plain(values), [["90", "1/3"], ["70", "5"]]);
  assertStringIncludes(reading.doubts[0].cause, '"B" is missing');
  assertStringIncludes(reading.assumed[0], '"A" replaced');
  const gappy = await typedInto(typed, { Values: { D6: null } });
  await assertRejects(() => merged([formA], gappy), InputError, '"B" is missing');
});

Deno.test("forms and replies are plain data; cash is not asked about, and a ranking is doubted", () => {
  const estate = parse("Item,A,B\nvan,9,8\nloom,5,6\ncart,4,7\nCash,30,30");
  const replies = plain(formsOf(problemOf(estate))).map(({ agent, stamp, items }, i) => ({
    source: "a link",
    agent,
    stamp,
    values: items.map(({ item }, g) => ({ item, value: `${3 - g + 10 * i}` })),
  }));
  const { values, terms, reading } = withReplies(estate, replies);
  assertEquals(plain(values), [["3", "2", "1", "30"], ["13", "12", "11", "30"]]);
  assertEquals(terms, estate.terms);
  assertEquals(reading.doubts.map(({ code, label }) => `${code} ${label}`).at(0), "ranks A");
});

Deno.test("the case may be any sheet, whose doubt about an empty column the form then settles", async () => {
  const list = sheet("case.csv", "Item,A,B\nShare,2,1\nvan,90,\nloom,9,");
  assertEquals((await load(list)).reading.doubts.map(({ label }) => label), ["B"]);
  const files = ["A", "B"].map((name) => sheet(`${name}.csv`, 'van,"$1,200"\nloom,7'));
  const { values, reading } = await merged(files, list);
  assertEquals([plain(values[1]), reading.doubts], [["1200", "7"], []]);
});
