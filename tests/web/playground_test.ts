// The playground without a browser: its links, and the jobs that its workers do.
import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { divide, Fraction, InputError, paper, parse, report } from "../../mod.ts";
import { fromBase64 } from "../../web/playground/base64.ts";
import { EXAMPLES } from "../../web/playground/examples.ts";
import { fromFragment, LinkError, toFragment } from "../../web/playground/fragment.ts";
import { fragmentFor } from "../../web/playground/link.ts";
import {
  blankDraft,
  dismiss,
  fill,
  isFigure,
  removeAgent,
  removeItem,
} from "../../web/playground/edits.ts";
import { scaleFor } from "../../web/playground/ui/scale.ts";
import { cellText } from "../../web/playground/work/draft_of.ts";
import { Fields } from "../../web/playground/work/fields.ts";
import { instanceOf } from "../../web/playground/work/instance_of.ts";
import { open } from "../../web/playground/work/open.ts";
import { details } from "../../web/playground/work/pictures.ts";
import { forAll, whole } from "../support/cases.ts";
import { SHEETS } from "../support/sheets.ts";
import { TERM_SHEETS } from "../support/term_sheets.ts";
import { answerTo, dataOf, opened, run, textOf } from "./jobs.ts";
import LINKS_2 from "../fixtures/links_version_2.json" with { type: "json" };
import LINKS from "../fixtures/links_version_1.json" with { type: "json" };

const paid = ({ subsidies }) => subsidies?.map(({ exact }) => exact).join(" ");
const refused = (error) => error instanceof InputError ? {} : Promise.reject(error);

Deno.test("a link carries an instance, and how to open it", async () => {
  const allocation = { spouse: ["house"], "child 2": ["car"] };
  const draft = await fromFragment(
    await fragmentFor({ ...dataOf(paper.example1()), allocation, budget: 0.5 }),
  );
  assertEquals(draft.agents[1], { name: "child 1", weight: "1/4", values: ["70", "60"] });
  assertEquals(draft.items, [{ name: "house", holder: 0 }, { name: "car", holder: 2 }]);
  assertEquals([draft.view, draft.method, draft.budget], ["explore", "own", "0.5"]);
  await assertRejects(() => fragmentFor({ values: [[1]], method: "best" }), InputError, "best");
});

Deno.test("a link that is cut short, changed or from a later version never opens another case", async () => {
  const fragment = await fragmentFor(dataOf(paper.theorem9()));
  const draft = await fromFragment(fragment);
  await assertRejects(() => fromFragment(fragment.slice(0, -20)), LinkError, "damaged");
  for (let k = 1; k < fragment.length; k++) {
    const changed = [...fragment].with(k, fragment[k] === "A" ? "B" : "A").join("");
    for (const damaged of [fragment.slice(0, k), changed]) {
      // A few bits are padding, so some damage changes nothing.
      const found = await fromFragment(damaged).catch((error) => error);
      if (!(found instanceof LinkError)) assertEquals(found, draft);
    }
  }
  await assertRejects(() => fromFragment(fragment.replace("v1", "v3")), LinkError, "newer");
});

Deno.test("a link to what the page could not show is refused", async () => {
  const faults = [
    { agents: [] },
    { items: [{ name: "only one" }] },
    { items: [{ name: "a", assign: 2 }, { name: "b" }] },
    { method: "own" },
    { unknown: true },
  ];
  for (const fault of faults) {
    const fragment = await toFragment({ ...blankDraft(), ...fault });
    await assertRejects(() => fromFragment(fragment), LinkError, "damaged");
  }
  await assertRejects(
    () => toFragment({ ...blankDraft(), title: "x".repeat(2e6) }),
    LinkError,
    "too large",
  );
  await assertRejects(() => fragmentFor({ values: Array(51).fill([1]) }), InputError, "50 agents");
});

// The fixture holds links as they were first written. Never regenerate it.
Deno.test("links of version 1 open, and give what they always did", async () => {
  const draftIn = (name) => fromFragment(LINKS[name]);
  const answerIn = async (name) => (await answerTo(await draftIn(name))).answer;
  assertEquals(paid(await answerIn("an allocation and a budget")), "0 65 65");
  const draft = await draftIn("an allocation and a budget");
  const { budget } = await run(details, { draft, holders: [0, 0] });
  assertStringIncludes(textOf(budget.html), "child 1 1/4 – 0 50 50");
  assertEquals((await answerIn("a method")).cycle.toSorted(), [0, 1]);
  assertEquals(paid(await answerIn("matroids and a requirement")), "4 0");
  // With 1200 to the first, the second needs 3 × 800.5.
  assertEquals(paid(await answerIn("typed cells")), "0 4803/2");
  const { faults } = (await answerTo(await draftIn("a bad cell"))).checked;
  assertEquals(faults.map(({ field }) => field), ["value-0-0"]);
  const sheet = await draftIn("a sheet with every term");
  assertEquals(dataOf(instanceOf(sheet, new Fields(sheet)).terms), {
    cash: "30",
    cashItems: ["Cash"],
    canPay: { Spouse: "20" },
    received: { Child: "6" },
    assign: { Car: "Child" },
    forbid: { Car: ["Spouse"] },
    prices: { House: "240" },
    unit: "1/100",
  });
  assertStringIncludes((await answerIn("a sheet with every term")).report, "240,00");
});

// Never regenerate this fixture either.
Deno.test("links of version 2 open with their terms", async () => {
  const termsIn = async (name) => {
    const draft = await fromFragment(LINKS_2[name]);
    return dataOf(instanceOf(draft, new Fields(draft)).terms);
  };
  const { debtOn, owed, together, atMost } = await termsIn("debts, sets and quotas");
  assertEquals([debtOn, owed, together, atMost], [
    { House: "120000", Car: "12000" },
    { Son: "-2000", Daughter: "6000" },
    [["Left portrait", "Right portrait"]],
    { Spouse: 2 },
  ]);
  assertEquals((await termsIn("a rent")).rent, "3000");
});

Deno.test("a set stays together when the item that linked it is removed", () => {
  const items = [{ name: "a" }, { name: "b", together: 0 }, { name: "c", together: 0 }];
  removeItem({ agents: [], items }, 0);
  assertEquals(dataOf(items), [{ name: "b" }, { name: "c", together: 0 }]);
});

Deno.test("every example of the paper is on the page", async () => {
  const names = Object.keys(paper).filter((name) => !/bounds/i.test(name));
  assertEquals(Object.keys(EXAMPLES).sort(), [...names, "estate", "heirs", "rent"].sort());
  const found = {};
  for (const example of names) {
    const { draft } = await run(open, { example });
    const { allocation: _, ...estate } = dataOf(instanceOf(draft, new Fields(draft)));
    assertEquals(estate, dataOf(paper[example]()));
    const { answer } = await answerTo(draft);
    found[example] = answer.cycle ? "cycle" : paid(answer) ?? answer.headline;
  }
  assertEquals([found.example1, found.example2, found.example3], ["0 0 0", "cycle", "cycle"]);
  assertEquals([found.proposition3, found.proposition4], ["0 1197/100 1197/100", "0 297/25"]);
  assertEquals([found.theorem9, found.theorem12], ["12 0", "No allocation meets the requirements"]);
});

Deno.test("a typed number is exact, and one that can be read in two ways is asked about", () => {
  const read = (text, decimal) => {
    const fields = new Fields({ decimal });
    const amount = fields.amount("cell", text, text.endsWith("0"));
    const [fault] = fields.faults;
    return fault ? Object.values(fault.readings ?? { "": "bad" }).join(" or ") : String(amount);
  };
  const cells = {
    "0.1": "1/10",
    "12345678901234567890123": "12345678901234567890123",
    " 1 1/2 ": "3/2",
    "12,5 €": "25/2",
    "1,200,000": "1200000",
    "$1,200": "1200",
    "-$30": "-30",
    "1,200": "1200 or 1.2",
    "1.200": "1.2 or 1200",
    "-1.200": "-1.2 or -1200",
    "-5": "bad",
    "--10": "bad",
    "12k": "12000",
    "12x": "bad",
    "1/0": "bad",
    '1"\t2': "bad",
  };
  for (const [text, expected] of Object.entries(cells)) assertEquals(read(text), expected, text);
  assertEquals([read("1,200", "point"), read("1,200", "comma")], ["1200", "6/5"]);
  assertEquals(read("0.5", "comma"), "1/2");
});

forAll(
  "a number that the page writes in a cell is read back as it was",
  [whole(0, 2_000_000), whole(0, 8)],
  (top, k) => {
    const x = new Fraction(top, [1, 3, 8, 100, 1000, 125, 7000, 2 ** 20, 1e15][k]);
    assertEquals(String(new Fields({}).amount("cell", cellText(x))), String(x));
  },
);

Deno.test("every fault has its field, and there is then no answer", async () => {
  const draft = {
    view: "divide",
    method: "optimal",
    unit: "0",
    agents: [
      { name: "a", weight: "50%", values: ["$1", "€2", ""], canPay: "-", received: "10%" },
      { name: " a", weight: "1", values: ["", "", ""] },
      { name: "c", weight: "", values: ["", "", ""] },
    ],
    items: [{ name: "" }, { name: "x", price: "-1" }, { name: "y", isCash: true }],
  };
  const { checked, answer } = await answerTo(draft);
  assertEquals(
    checked.faults.map(({ field }) => field).join(" "),
    "agent-1 weight-1 weight-2 item-0 value-0-1 canPay-0 received-0 price-1 unit cash",
  );
  assertEquals(answer, undefined);
});

Deno.test("a sheet's values survive the table, and no message names a flag", async () => {
  for (const [name, { text }] of Object.entries({ ...SHEETS, ...TERM_SHEETS })) {
    const { draft, doubts } = text ? await opened(text).catch(refused) : {};
    const said = [doubts?.map(({ cause }) => cause), draft?.source?.notes, draft?.source?.unclear];
    assert(!/ --[a-z]/.test(JSON.stringify(said)), `${name}: ${JSON.stringify(said)}`);
    if (!draft || draft.source.summary.startsWith("Read as a list")) continue;
    const table = { ...await fromFragment(await toFragment(draft)), view: "explore" };
    const [{ agents, items, weights, values }, sheet] = [
      instanceOf(table, new Fields(table)),
      parse(text),
    ];
    assertEquals(
      dataOf([agents, items, weights, values]),
      dataOf([sheet.agents, sheet.items, sheet.weights, sheet.values]),
      name,
    );
  }
});

Deno.test("a sheet's terms, currency and notes reach the report, and a doubt stops it", async () => {
  for (const [name, { text, refuses, answer: options }] of Object.entries(TERM_SHEETS)) {
    if (!text) continue;
    const first = refuses && await opened(text).catch(refused);
    if (first?.draft) await assertRejects(() => answerTo(first.draft), InputError);
    if (first?.doubts?.length && options) {
      const offered = first.doubts[0].choices.map(({ options }) => options);
      for (const each of offered) {
        assert(JSON.stringify(await opened(text, each)) !== JSON.stringify(first), name);
      }
    }
    const { draft } = await opened(text, options);
    const { answer } = await answerTo({ ...draft, view: "divide" });
    const expected = await report(await divide(parse(text, options)));
    assertEquals(answer.report, expected, name);
  }
});

Deno.test("a doubt about a term is offered as choices, which keep the earlier answers", async () => {
  const text =
    'Item,Qty,Spouse,Son\nChair,2,40,30\nCash ISA,1,500,500\n"Bank account, joint",1,7,9';
  const { doubts: [question] } = await opened(text, {
    quantity: "lot",
    keep: ["Bank account, joint"],
  });
  assertEquals(question.choices.map(({ options }) => options), [
    { quantity: "lot", keep: ["Bank account, joint"], money: ["Cash ISA"] },
    { quantity: "lot", keep: ["Bank account, joint", "Cash ISA"] },
  ]);
  assertEquals((await opened(text, question.choices[0].options)).draft.cash, "500");
});

Deno.test("a report says that its sheet was edited, and uses a currency that was typed", async () => {
  const { draft } = await opened("Item,Spouse,Son\nHouse,300,280\nCan pay,200,");
  draft.agents[0].canPay = "£170";
  const { report } = (await answerTo({ ...draft, edited: true })).answer;
  for (const text of ["£170", "changed after the sheet was read"]) {
    assertStringIncludes(report, text);
  }
});

Deno.test("an appraised value stays with its item when the names change", async () => {
  const { draft } = await opened("Item,Appraised value,Spouse,Son\nHouse,290,300,280\nCar,13,15,9");
  [draft.items[0].name, draft.items[1].name] = ["Car", "Boat"];
  const { values } = instanceOf(draft, new Fields(draft)).reading.appraised;
  assertEquals(dataOf(values), { Car: "290", Boat: "13" });
});

Deno.test("what was typed or dropped, but does not count as it looks, gets a remark", async () => {
  const remarksOn = async (draft) => (await answerTo({ ...draft, edited: true })).checked.remarks;
  const { draft } = await opened("Item,Spouse,Son\nHouse,300,280\nCash,30,30");
  assertEquals(await remarksOn(draft), []);
  draft.agents[1].values = ["50%", "45"];
  assertEquals(await remarksOn(draft), [
    "The table's cash comes to 45, but only “Cash to share”, 30, counts.",
    "“50%” is read as 0.5.",
  ]);
  assertEquals((await answerTo({ ...draft, unit: "5%" })).checked.faults[0].field, "unit");

  const judged = { values: [[3], [2]], allocation: [["item 1"], []], subsidies: [0, 1] };
  const { source } = (await opened(JSON.stringify(judged))).draft;
  assertStringIncludes(source.notes[0], "subsidies are left out");
});

Deno.test("an empty table gets no verdict, and percentages that are not a whole get a remark", async () => {
  assertEquals((await answerTo(blankDraft())).answer.tone, "empty");
  const { draft } = await run(open, { example: "estate" });
  assertEquals((await answerTo(draft)).checked.remarks, []);
  const agents = draft.agents.with(0, { ...draft.agents[0], weight: "40%" });
  assertStringIncludes((await answerTo({ ...draft, agents })).checked.remarks[0], "add up to 90%");
});

Deno.test("terms and holders follow their people when one is removed", () => {
  const agents = ["a", "b", "c"].map((name) => ({ name }));
  const items = [{ holder: 2, assign: 2, forbid: [0, 1] }, { holder: 1, assign: 1, forbid: [2] }];
  const draft = { method: "own", agents, items };
  removeAgent(draft, 1);
  assertEquals(dataOf(items), [{ holder: 1, assign: 1, forbid: [0] }, { forbid: [1] }]);
  assertEquals(draft.method, "optimal");
});

Deno.test("pasted figures fill the table only where all of them fit", () => {
  const draft = blankDraft();
  assertEquals(fill(draft, [["1", "2"]], 1, 0) || fill(draft, [["1"], ["2"]], 0, 1), false);
  assertEquals(draft, blankDraft());
  assert(fill(draft, [["3", "4"], ["5", "6"]], 0, -1));
  assertEquals(draft.agents.map(({ weight, values }) => [weight, ...values].join()), [
    "3,5,",
    "4,6,",
  ]);
});

Deno.test("pasted figures are told from names, with a currency or without", () => {
  const figures = ["", "1/3", "$1,200", "450 kr", "CHF 1'200", "R$ 5", "1.2E+04", "12k"];
  assertEquals([...figures, "Ann", "child 1", "Lot 7", "g1", "2 chairs"].filter(isFigure), figures);
});

Deno.test("every stop of a slider is a weight that the page accepts", () => {
  for (const [largest, weight] of [[0.5, "1/2"], [0.6, "60%"], [0.003, ""], [7, ""], [6e4, ""]]) {
    const { stops, textAt, stopNear } = scaleFor([largest], { agents: [{ weight }] });
    for (let stop = 1; stop <= stops; stop++) {
      assertEquals(stopNear(Number(new Fields({}).amount("weight", textAt(stop)))), stop);
    }
  }
});

Deno.test("report takes only a result", async () => {
  await assertRejects(() => report({ kind: "division" }), InputError, "Expected a result");
});

Deno.test("a division is not headed envy-free where rounding has left envy", async () => {
  const agents = ["a", "b"].map((name) => ({ name, weight: "1", values: ["900"] }));
  const draft = { view: "divide", method: "optimal", agents, items: [{ name: "clock" }] };
  const { headline, tone } = (await answerTo({ ...draft, unit: "1000" })).answer;
  assertEquals([headline, tone], ["Rounding the payments leaves envy: b is short by 900", "bad"]);
  assertEquals((await answerTo({ ...draft, unit: "50" })).answer.tone, "good");
});

Deno.test("a doubt makes the result provisional, in a link too, until it is settled or dismissed", async () => {
  const text = ",Alpha,Beta\nNorth,4,5\nSouth,6,3";
  const draft = await fromFragment(await toFragment((await opened(text)).draft));
  const { headline, tone, report, html } = (await answerTo(draft)).answer;
  assertEquals([headline, tone], ["Provisional: the best envy-free division", "provisional"]);
  assertStringIncludes(report, "Provisional");
  assert(textOf(html).trim().startsWith("Who gets what"));

  const { file, reading: { doubts: [{ cause, choices }] } } = draft.source;
  const turned = (await opened(fromBase64(file.content), choices[1].options)).draft;
  assertEquals([turned.agents[0].name, (await answerTo(turned)).answer.tone], ["Alpha", "good"]);

  dismiss(draft, cause);
  const { answer } = await answerTo(draft);
  assertEquals([answer.tone, answer.report.includes("Provisional")], ["good", false]);
  assertStringIncludes(answer.report, "checked and dismissed");
  // With no doubt left, a link holds the case and no longer the file.
  const fragment = await toFragment(draft);
  assertEquals([fragment.slice(0, 3), (await fromFragment(fragment)).source.file], [
    "#v1",
    undefined,
  ]);
});

Deno.test("a list of items starts a case, with headings or without, and a letter does not", async () => {
  const itemsOf = async (text, options) => {
    const { draft } = await opened(text, options);
    assertEquals(
      (await answerTo(await fromFragment(await toFragment(draft)))).answer.tone,
      "empty",
    );
    assertEquals(draft.agents.map(({ name }) => name), ["person 1", "person 2"]);
    return draft.items.map((item) => Object.values(dataOf(item)).join(" "));
  };
  assertEquals(await itemsOf("House\t$300,000\nCar\t$1,200.50"), ["House 300000", "Car 1200.5"]);
  assertEquals(await itemsOf("Items\nHouse\nCar"), ["House", "Car"]);
  assertEquals(
    await itemsOf("Item,Value,Mortgage\nHouse,300,100\nCar,12\nTotal,312"),
    ["House 100 300", "Car 12"],
  );
  assertEquals(
    await itemsOf("Asset,Auctioneer\nHouse,300\nCar,12", { roles: { Auctioneer: "appraised" } }),
    ["House 300", "Car 12"],
  );
  const { draft, sheet, refusal } = await opened("Dear all,\nThe house is sold.");
  assertEquals([draft, sheet, typeof refusal], [undefined, undefined, "string"]);
});

Deno.test("a sheet's empty columns stay empty, and their doubts go as they are filled", async () => {
  const { draft } = await opened("Item,Value,A,B\nHouse,300,,\nCar,12,,");
  draft.agents[0].values = ["310", "9"];
  assertEquals((await answerTo(draft)).checked.doubts.map(({ key }) => key), ["empty B"]);
  draft.agents[1].values = ["290", "14"];
  assertEquals((await answerTo(draft)).answer.tone, "good");
});
