import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import {
  chart,
  divide,
  InputError,
  instance,
  load,
  loadOutcome,
  paper,
  parse,
  randomInstance,
  save,
  settle,
  solve,
  valuation,
} from "../../mod.ts";
import { reportParts } from "../../lib/display/division/division_blocks.ts";
import { cellText } from "../../lib/display/document.ts";
import { currentDivisionOf } from "../../lib/results/current_division.ts";
import { inFolder } from "../../tools/command.ts";
import { additive, fc, forAll } from "../support/cases.ts";
import { withTerms } from "../support/divisions.ts";

const ESTATE = {
  weights: { spouse: 2, child: 1 },
  values: { spouse: { house: 300, car: 15 }, child: { house: 270, car: 30 } },
};
const SALE = { cash: 31, canPay: { spouse: 20 }, prices: { house: 240 } };

const saved = (ending, result) =>
  inFolder(async (folder) => {
    await save(`${folder}/x.${ending}`, result);
    return await Deno.readTextFile(`${folder}/x.${ending}`);
  });
const opened = (text, open = loadOutcome) =>
  inFolder(async (folder) => {
    await Deno.writeTextFile(`${folder}/x.json`, text);
    return await open(`${folder}/x.json`);
  });
const oneLine = (result) => String(result).replace(/\s+/g, " ");

forAll("a division, or the lack of one, saves and loads exactly", [
  withTerms(),
  fc.constantFrom(undefined, "1/4"),
], async ({ input, terms }, unit) => {
  const result = await divide(input, { ...terms, unit });
  const text = await saved("json", { ...result });
  assertEquals(await opened(text), result);
  assertEquals(await divide(await opened(text, load)), result);
}, 60);

Deno.test("a file of format version 2 still opens whole", async () => {
  const path = new URL("../fixtures/version_2.json", import.meta.url);
  const { status, sold, payments, terms, notes } = await loadOutcome(path);
  assertEquals([status, sold, notes], ["optimal", ["house"], ["A note."]]);
  assertEquals(Object.keys(terms).join(), "cash,canPay,received,assign,forbid,prices,unit");
  assertEquals((await divide(await load(path))).payments, payments);
});

Deno.test("only a file that needs it has version 2", async () => {
  const method = { name: "mine", allocate: ({ items }) => ({ spouse: items }) };
  const results = [
    instance(ESTATE),
    await solve(ESTATE),
    instance({ ...ESTATE, terms: SALE }),
    await divide(ESTATE),
    await solve(ESTATE, { method }),
  ];
  const texts = await Promise.all(results.map((result) => saved("json", result)));
  assertEquals(texts.map((text) => JSON.parse(text).version), [1, 1, 2, 2, 2]);
  assertEquals((await divide(await opened(texts[2], load))).sold, ["house"]);
});

Deno.test("a saved division that no longer follows from its file is refused", async () => {
  const text = await saved("json", await divide(ESTATE, SALE));
  const none = await saved("json", await divide(ESTATE, { canPay: 0 }));
  for (
    const [before, from, to] of [
      [text, '"cash":"31"', '"cash":"32"'],
      [text, '"spouse":"20"', '"spouse":"2000"'],
      [text, '"upperBound":"270"', '"upperBound":"271"'],
      [none, '"terms": {', '"terms": {"cash":1,'],
      [none, '"spouse":"0"', '"spouse":"500"'],
    ]
  ) {
    assertStringIncludes(before, from);
    await assertRejects(() => opened(before.replace(from, to)), InputError, "does not follow");
  }
});

Deno.test("a division's CSV has the sale, and payments that are exact", async () => {
  const text = await saved("csv", await divide(ESTATE, SALE));
  assertEquals(text.trim().split("\r\n"), [
    "agent,weight,items,value,received,payment,payment numerator,payment denominator",
    "spouse,2,,0,0,200.6666666667,602,3",
    "child,1,car,30,0,70.3333333333,211,3",
    "(sold),,house,240,,,,",
  ]);
});

Deno.test("an edited division never mixes new data with old", async () => {
  const division = await divide(ESTATE, { prices: { house: 240 }, canPay: 90 });
  const edited = { ...division, allocation: { child: ["car"] }, sold: ["house"] };
  const again = await opened(await saved("json", edited));
  assertEquals([again.status, +again.welfare, +again.payments.spouse], ["best-found", 270, 180]);
  assertStringIncludes(await saved("html", edited), "worked out afresh");

  for (
    const [change, message] of [
      [{ allocation: { spouse: ["house", "car"] } }, "whatever is paid|cannot afford"],
      [{ allocation: { child: ["house"], spouse: ["car"] } }, "whatever is paid"],
      [{ allocation: { spouse: ["house"] }, sold: ["car"] }, 'do not let "car" be sold'],
      [{ payments: { spouse: 0, child: 0 } }, "have been edited"],
      [{ terms: { cash: 5 } }, "have been edited"],
    ]
  ) {
    const error = await assertRejects(() => saved("json", { ...division, ...change }), InputError);
    assert(new RegExp(message).test(error.message), error.message);
  }
  const before = oneLine(division);
  division.payments.spouse = division.payments.spouse.add(7);
  assertEquals(oneLine(division).replace(/Some figures .*? again\. /, ""), before);
  assertStringIncludes(oneLine(division), "Some figures");
  await assertRejects(async () => await settle(division), InputError, "its own payments");
});

const cents = (cell) =>
  Math.round(100 * Number(cellText(cell).replace("−", "-").replace(/,|–/g, "")));
const added = (cells) => cells.reduce((sum, cell) => sum + cents(cell), 0);

forAll("the report's amounts add up, and it has no fractions before the appendix", [
  withTerms(additive({ agents: [2, 4], items: [1, 3] })),
], async ({ input, terms, truth }) => {
  const result = await divide(input, terms);
  const { summary, people } = reportParts(currentDivisionOf(result));
  const words = JSON.stringify([summary, people]);
  assert(!/\d\/\d|theorem|unit of weight|NaN|undefined/i.test(words), words);
  if (!result.payments) return;
  const transfers = summary.find(({ head }) => head?.[0] === "From")?.rows ?? [];
  const shown = truth.names.map((name, i) => {
    const [{ head, rows: own }, { rows: others }] = people[i].filter(({ rows }) => rows);
    const net = head.findIndex((name) => ["Net value", "Worth to you"].includes(name));
    assertEquals(added(own.slice(0, -1).map((row) => row[net])), cents(own.at(-1)[net]));
    for (const row of net === 1 ? [] : own.filter((row) => row[1])) {
      assertEquals(cents(row[1]) - cents(row[2]), cents(row[net]));
    }
    for (const row of others) {
      assertEquals(added(row.slice(1, 3)), cents(row[3]));
      assert(!row.at(-1).text.includes("more"));
    }
    const flow = (side) =>
      added(transfers.filter((row) => row[side] === name).map((row) => row[2]));
    const payment = cents(own.find(([label]) => label.startsWith("Money that"))[net]);
    assertEquals(flow(1) - flow(0), payment || 0);
    const error = result.payments[name].mul(100).sub(payment).abs();
    assert(error.lt(1) && (error.equals(0) || words.includes("rounded")));
    return payment;
  });
  assertEquals(
    shown.reduce((a, b) => a + b, 0),
    +truth.cash.add(truth.planIn(result).proceeds).mul(100),
  );
});

Deno.test("the report starts with who gets what, cautions once, and keeps names as text", async () => {
  const name = `<script>alert("x")</script>`;
  const input = {
    agents: [name, "__proto__"],
    items: ["<b>", "constructor"],
    values: [[5, 1], [4, 2]],
  };
  for (const terms of [{}, { canPay: 0 }, { assign: { "<b>": "__proto__", constructor: name } }]) {
    const page = await saved("html", await divide(input, terms));
    assert(!/<script|<b>/.test(page));
    assertEquals(page.match(/not legal advice/g).length, 1);
  }
  const headings = Array.from(
    (await saved("html", await divide(ESTATE))).matchAll(/<h2>(.{7})/g),
    ([, text]) => text,
  );
  assertEquals(headings.join("|"), "Who get|Who pay|Why thi|For spo|For chi|Appendi|Appendi");
});

Deno.test("the report writes amounts as the sheet does, beside the appraised values", async () => {
  const sheet = "Item;Appraised value;A;B\nShare;;2;1\nworkshop;180.000 €;200.000 €;185.500,50 €";
  const division = await divide(parse(sheet));
  const [own] = reportParts(currentDivisionOf(division)).people[0].filter(({ rows }) => rows);
  assertEquals(own.rows.map((row) => row.map(cellText).join("|").replaceAll("\u00a0", " ")), [
    "workshop|200.000,00 €|180.000,00 €",
    "Money that you pay|−66.666,67 €|",
    "Your lot|133.333,33 €|",
  ]);
  assertEquals(
    await saved("html", await opened(await saved("json", division))),
    await saved("html", division),
  );
});

Deno.test("the display says what is missing, what is unproved and what rounding leaves", async () => {
  const rooms = { values: [valuation.unitDemand([5, 1]), valuation.unitDemand([4, 2])] };
  for (
    const [input, terms, words] of [
      [
        ESTATE,
        { cash: 30, canPay: { spouse: 20 } },
        "45 more cash to share. No smaller sum would do.",
      ],
      [ESTATE, { cash: 30, canPay: { spouse: 20 } }, "spouse can pay: 50 in place of 20"],
      [ESTATE, { canPay: 0, timeLimit: 0 }, "not proved to be the least"],
      [ESTATE, { assign: { house: "child" } }, "worth 270 to child, but 300 to spouse"],
      [ESTATE, SALE, "house is worth 300.00 to spouse, and only 240.00 if sold"],
      [rooms, { timeLimit: 0 }, "not proved to be the best"],
      [{ values: [[1], [1]] }, { unit: 1 }, "would rather have the lot of"],
    ]
  ) assertStringIncludes(oneLine(await divide(input, terms)), words);
});

Deno.test("the chart gives each breakpoint exactly, and owns up to what is not proved", async () => {
  const estate = await load(new URL("../../notebooks/invented-estate.csv", import.meta.url));
  const terms = { cash: 40000, canPay: { spouse: 30000 }, prices: { house: 265000 } };
  const { alt, svg } = await chart.cash(await divide(estate, terms));
  assert(
    /with house sold.*385,650.*98,350: house goes to spouse and is not sold.*430,650\.$/.test(alt),
    alt,
  );
  assertEquals((await chart.cash(estate, terms)).svg, svg);
  const large = randomInstance({ family: "estate", agents: 5, items: 40 });
  assertStringIncludes(
    (await chart.cash(large, { canPay: 0, timeLimit: 0 })).alt,
    "Not all of it is proved",
  );
  await assertRejects(
    () => chart.cash(paper.example2(), { assign: { g1: "agent 1", g2: "agent 2" } }),
    InputError,
    "No amount of cash",
  );
});

Deno.test("the report shows gross value, debt and net value, and what is owed apart from a share", async () => {
  const division = await divide(ESTATE, { debtOn: { house: 120 }, owed: { spouse: 6 }, cash: 36 });
  const [own] = reportParts(currentDivisionOf(division)).people[0].filter(({ rows }) => rows);
  // The lots come to 180 + 30 + 36 − 6 = 240, and the spouse has two thirds.
  assertEquals([own.head, ...own.rows].map((row) => row.map(cellText).join("|")), [
    "What you get|Gross value to you|Debt on it|Net value",
    "house|300|120|180",
    "Money that you pay|||−14",
    "Less what you are owed, which is not part of your share|||−6",
    "Your lot|||160",
  ]);
});

// Never regenerate this fixture.
Deno.test("a file of format version 3 opens whole", async () => {
  const path = new URL("../fixtures/version_3.json", import.meta.url);
  const { payments, terms } = await loadOutcome(path);
  assertEquals(Object.keys(terms).join(), "cash,canPay,prices,debtOn,owed,together,atMost");
  assertEquals((await divide(await load(path))).payments, payments);
});

Deno.test("a negative value is refused, and the message points to debtOn", async () => {
  await assertRejects(() => divide({ values: [[-5], [1]] }), InputError, "debtOn");
});
