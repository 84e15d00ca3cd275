// What the playground makes of a table that is typed or changed on the page.
import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { InputError } from "../../mod.ts";
import { blankDraft } from "../../web/playground/edits.ts";
import { fromFragment, toFragment } from "../../web/playground/fragment.ts";
import { Fields } from "../../web/playground/work/fields.ts";
import { instanceOf } from "../../web/playground/work/instance_of.ts";
import { open } from "../../web/playground/work/open.ts";
import { recast } from "../../web/playground/work/recast.ts";
import { answerTo, dataOf, opened, run } from "./jobs.ts";

/** A real case, from the people's names and a row for each item. */
function typed(people, ...rows) {
  return {
    ...blankDraft(),
    agents: people.map((name, i) => ({ name, weight: "1", values: rows.map((row) => row[i + 1]) })),
    items: rows.map(([name]) => ({ name })),
  };
}
const withRow = (...row) => typed(["A", "B"], ["Car", "9", "8"], ["House", "300", "280"], row);
const doubtsOn = async (draft) => (await answerTo(draft)).checked.doubts;
function caseOf(draft) {
  const estate = instanceOf(draft, new Fields(draft));
  return dataOf({ ...estate, terms: estate.terms, reading: estate.reading });
}

const fixed = async (draft, k = 0) =>
  (await run(recast, { draft, ...(await doubtsOn(draft))[0].fixes.at(k) })).draft;

Deno.test("a typed row that is named as a debt, cash, a term or a total is questioned", async () => {
  const rows = [
    [["Mortgage", "100", "100"], { debtOn: { House: "100" } }],
    [["Car loan", "-£5", ""], { cash: "-5" }, -1],
    [["Savings", "40", "40"], { cash: "40", cashItems: ["Savings"] }],
    [["Can pay", "500", ""], { canPay: { A: "500" } }],
    [["Total", "309", "288"], {}],
  ];
  for (const [row, terms, k] of rows) {
    const draft = await fixed(withRow(...row), k);
    assertEquals(caseOf(draft).terms ?? {}, terms, row[0]);
    assertEquals(caseOf(draft).items.length, terms.cashItems ? 3 : 2);
    assertEquals((await answerTo(draft)).answer.tone, "good");
  }
  assertEquals(caseOf(await fixed(withRow("Share", "3", "1"))).weights, ["3", "1"]);
  await assertRejects(() => fixed(withRow("Mortgage", "100", "90")), InputError, "one amount");
  for (const name of ["Cash register", "Flat net of mortgage", "Boat", "Company shares"]) {
    assertEquals(await doubtsOn(withRow(name, "5", "5")), [], name);
  }
});

Deno.test("so is a typed column", async () => {
  const withColumn = (name) => typed(["A", "B", name], ["House", "300", "280", "100"]);
  assertEquals(caseOf(await fixed(withColumn("Mortgage"))).terms, { debtOn: { House: "100" } });
  assertEquals(caseOf(await fixed(withColumn("Sale price"))).terms, { prices: { House: "100" } });
  const { agents, reading } = caseOf(await fixed(withColumn("Market value")));
  assertEquals([agents, reading.appraised.values], [["A", "B"], { House: "100" }]);
});

Deno.test("the result is provisional until the user says that the row is an item", async () => {
  const draft = withRow("Mortgage", "100", "100");
  const { checked: { doubts: [{ key }] }, answer } = await answerTo(draft);
  assert(answer.headline.startsWith("Provisional"));
  assertStringIncludes(answer.report, "looks like a debt");
  const linked = await fromFragment(await toFragment({ ...draft, accepted: [key] }));
  assertEquals((await answerTo(linked)).answer.tone, "good");

  const sheet = (await opened("Item,A,B\nHouse,300,280\nCash,9,9", { keep: ["Cash"] })).draft;
  assertEquals(await doubtsOn({ ...sheet, edited: true }), []);
});

Deno.test("a row's cash comes and goes with it", async () => {
  const { draft } = await opened("Item,A,B\nHouse,300,280\nCash,30.10,30.10\nSavings,7.20,7.20");
  const change = (draft, role) => run(recast, { draft, list: "items", at: 1, role });
  assertEquals(caseOf((await change(draft, "ignore")).draft).terms.cash, "36/5");
  const asItem = (await change(draft, "item")).draft;
  assertEquals([asItem.cash, (await change(asItem, "cash")).draft.cash], ["7.2", "37.3"]);

  draft.agents[0].values[1] = "31";
  const unsure = await change(draft, "ignore");
  assertEquals(unsure.draft.cash, "37.3");
  assertStringIncludes(unsure.told, "take it out of “Cash to share” yourself");
});

Deno.test("a person with no values gets no green result", async () => {
  const toneWith = async (value, view) =>
    (await answerTo({ ...typed(["A", "B"], ["House", "300", value]), view })).answer.tone;
  assertEquals(await toneWith("", "divide"), "provisional");
  assertEquals(await toneWith("", "explore"), "provisional");
  assertEquals(await toneWith("$0", "divide"), "provisional");
  assertEquals(await toneWith("0", "explore"), "good");
  const { draft } = await opened("Item,A,B\nHouse,300,\nCar,9,");
  assertEquals((await answerTo(draft)).answer.tone, "provisional");
});

Deno.test("a number such as 50,000 follows the rest of the case, where that shows the mark", async () => {
  const read = (draft) => String(new Fields(draft).amount("cell", "50,000") ?? "asked");
  const sheet = async (cell) => (await opened(`Item\tA\tB\nHouse\t${cell}\t7`)).draft;
  assertEquals(read(await sheet("$420,000")), "50000");
  assertEquals(read(await sheet("420,50 €")), "50");
  assertEquals(read(await sheet("420")), "asked");
  assertEquals(read(withRow("Boat", "£1,200", "")), "50000");
  assertEquals(read(withRow("Boat", "1.200.000", "")), "50");
  assertEquals(read(withRow("Boat", "£1,200", "2,5")), "asked");
});

Deno.test("a sheet and a blank table start as real cases, and the first example needs a subsidy", async () => {
  assertEquals([(await opened("Item,A,B\nHouse,3,2")).draft.view, blankDraft().view], [
    "divide",
    "divide",
  ]);
  const { draft } = await run(open, { example: "heirs" });
  assertEquals((await answerTo(draft)).answer.headline, "Fair if someone outside pays 140 in all");
});

Deno.test("a typed title and date reach the reading", async () => {
  const draft = { ...withRow("Boat", "5", "6"), caseTitle: "The <farm>", date: "1 May" };
  const { title, date } = caseOf(await fromFragment(await toFragment(draft))).reading;
  assertEquals([title, date], ["The <farm>", "1 May"]);
});
