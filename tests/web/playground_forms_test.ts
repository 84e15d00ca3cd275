// Private values and the case workbook in the playground, without a browser.
import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { forms, load } from "../../mod.ts";
import { addItem } from "../../web/playground/edits.ts";
import { fromFragment, LinkError, toFragment } from "../../web/playground/fragment.ts";
import { exampleDraft } from "../../web/playground/work/example_drafts.ts";
import { fill, write } from "../../web/playground/work/forms.ts";
import { merge } from "../../web/playground/work/merge.ts";
import { answerTo, dataOf, opened, run } from "./jobs.ts";
import LINKS from "../fixtures/links_private_values.json" with { type: "json" };

const FULL = exampleDraft("estate");
const OPEN = {
  ...FULL,
  agents: FULL.agents.map((agent) => ({ ...agent, values: ["", "", "", ""] })),
};

async function filled(agent, cells = FULL.agents[agent].values, draft = OPEN) {
  return { ...(await run(write, { draft, agent })).form, cells };
}
const link = async (...given) => toFragment(await filled(...given));
const file = async (agent) =>
  new File([(await run(fill, await filled(agent))).workbook], "reply.xlsx");
const merged = async (draft, returned, mayReplace) => {
  const found = await run(merge, { draft, returned: await Promise.all(returned), mayReplace });
  return { ...found, told: found.receipts.map(({ text }) => text).join("\n") };
};
const causesIn = async (draft) =>
  (await answerTo(draft)).checked.doubts.map(({ cause }) => cause).join("\n");

Deno.test("a form does not depend on anyone's values, or on another person's limit", async () => {
  const { form } = await run(write, { draft: FULL, agent: 1 });
  assertEquals(form, (await run(write, { draft: OPEN, agent: 1 })).form);
  const text = JSON.stringify(form);
  assertEquals(["£20,000", "100,000"].map((limit) => text.includes(limit)), [true, false]);
});

Deno.test("links, workbooks and plain sheets merge one by one into the whole case", async () => {
  const first = (await merged(OPEN, [link(0)])).draft;
  assertStringIncludes(await causesIn(first), "Elder child has given no values");
  const sheet = new File(
    ["House,275000\nCar,18000\nPiano,7000\nPaintings,8000"],
    "Younger child.csv",
  );
  const { draft } = await merged(await fromFragment(await toFragment(first)), [file(1), sheet]);
  assertEquals(draft.agents.map(({ values }) => values), FULL.agents.map(({ values }) => values));
  const { tone, report, privateReports } = (await answerTo(draft)).answer;
  assertEquals([tone, report], ["good", (await answerTo(FULL)).answer.report]);
  assertEquals(privateReports.map((page) => page.includes("290,000")), [false, true, false]);
});

Deno.test("a repeated form is named, and replaces another only when the user says so", async () => {
  const other = link(0, ["1/3", "1,234.56", "0", "1k"]);
  const both = await merged(OPEN, [link(0), other]);
  assertEquals([both.draft, both.receipts.map(({ rival }) => rival)], [null, [0, 1]]);
  const { draft, told } = await merged(OPEN, [link(0), file(0)]);
  assertStringIncludes(told, "Spouse in “reply.xlsx” is repeated, with the same values");
  assertEquals((await merged(draft, [other])).draft, null);
  const { values } = (await merged(draft, [other], true)).draft.agents[0];
  assertEquals(values, ["£0 1/3", "£1,234.56", "£0", "£1,000"]);
});

Deno.test("a missing or outdated form makes the result provisional", async () => {
  const { draft } = await merged(FULL, [link(0), link(1)]);
  assertEquals(
    await causesIn(draft),
    "The form of Younger child is missing, so the values in the table are used.",
  );
  const poorer = { ...draft, cash: "£10" };
  assertStringIncludes(await causesIn(poorer), "The form of Spouse is outdated");
  assert((await answerTo(poorer)).answer.headline.startsWith("Provisional"));
  const renewed = (await merged(poorer, [link(0, undefined, poorer)])).draft;
  assert(!(await causesIn(renewed)).includes("Spouse"));
  assertStringIncludes(
    await causesIn((await merged(OPEN, [link(0, ["2", "1", "4", "3"])])).draft),
    "ranks",
  );
});

Deno.test("a form that cannot be used is named, and holds up no other", async () => {
  const longer = structuredClone(OPEN);
  addItem(longer);
  const faults = [
    [link(0, ["1", "", "2", "2"]), `no value for "Car"`],
    [link(0, ["1", "$5", "2", "2"]), "the case is in £"],
    [link(0, ["1", "2", "2", "2", "2"], longer), "Send a new one"],
    [toFragment({ ...await filled(0), agent: "Cousin" }), "not in the case"],
    [link(0).then((text) => text.slice(0, -40)), "damaged"],
    [toFragment(FULL), "a whole case"],
    [new File(["Dear all"], "letter.txt"), "letter.txt"],
  ];
  for (const [bad, cause] of faults) {
    const { draft, told } = await merged(OPEN, [bad, link(1)]);
    assertStringIncludes(told, cause);
    assertEquals(draft.agents.map(({ form }) => !!form), [false, true, false]);
  }
  const uneven = await toFragment(await filled(0, ["1"]));
  await assertRejects(() => fromFragment(uneven), LinkError, "damaged");
});

Deno.test("the page's workbook and forms are the library's, both ways", async () => {
  const { workbook } = await run(write, { draft: { ...OPEN, caseTitle: "The farm" } });
  const estate = await load(workbook, { forms: await Promise.all([0, 1, 2].map(file)) });
  assertEquals([estate.reading.title, estate.reading.doubts], ["The farm", []]);
  assertEquals(dataOf(estate.values[2]), ["275000", "18000", "7000", "8000"]);

  const { draft } = await opened(workbook);
  assertEquals([draft.caseTitle, draft.agents[0].values], ["The farm", ["", "", "", ""]]);
  const whole = (await merged(draft, [0, 1, 2].map((i) => link(i)))).draft;
  assertEquals((await answerTo(whole)).answer.tone, "good");
  assert((await opened((await forms(workbook)).Spouse)).isForm);
});

Deno.test("saving a workbook does not settle a doubt", async () => {
  const draft = { ...FULL, items: FULL.items.with(2, { name: "Mortgage" }) };
  const saved = (await opened((await run(write, { draft })).workbook)).draft;
  assertStringIncludes((await answerTo(saved)).answer.report, "looks like a debt");
});

// The fixture holds links as they were first written. Never regenerate it.
Deno.test("a form of version 1 merges into the case that it was made for", async () => {
  const { draft } = await merged(await fromFragment(LINKS.case), [LINKS.form]);
  assertEquals((await answerTo(draft)).answer.tone, "good");
});
