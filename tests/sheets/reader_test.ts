import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import {
  allocations,
  check,
  checkConditions,
  checkValuation,
  checkWefXY,
  compare,
  divide,
  envyMatrix,
  InputError,
  instance,
  load,
  loadOutcome,
  parse,
  Question,
  save,
  settle,
  solve,
  spend,
  steps,
} from "../../mod.ts";
import { inFolder } from "../../tools/command.ts";
import { fc, forAll, listOf, whole } from "../support/cases.ts";
import { SHEETS } from "../support/sheets.ts";

const outline = ({ agents, weights, items }) =>
  `${agents.map((agent, i) => `${agent} ${weights[i]}`).join(", ")}: ${items.join(", ")}`;

for (const [name, { text, reads, answers = [], refused }] of Object.entries(SHEETS)) {
  Deno.test(`sheet: ${name}`, () => {
    if (refused) return void assertThrows(() => parse(text), InputError, refused);
    const options = answers.reduce((given, answer) => {
      const { choices, message } = assertThrows(() => parse(text, given), Question);
      assert(!message.includes("\n"));
      return choices.find(({ flag }) => flag === answer).options;
    }, {});
    assertEquals(outline(parse(text, options)), reads);
  });
}

const INVENTORY = `No.;Item;Qty;Market value;North;South;Total
;Share;;;60%;40%;
1;House;1;250.000,00 €;260.000,00 €;240.000,00 €;500.000,00 €
2;__proto__;1;800,50 €;1.500,00 €;300,00 €;1.800,00 €
3;Kiln;1;unknown;400,00 €;;400,00 €`;

Deno.test("the reading holds the appraised values, the style, and what was left out", () => {
  const { reading } = parse(INVENTORY);
  assertEquals(JSON.parse(JSON.stringify(reading)), {
    shares: { North: "3/5", South: "2/5" },
    items: 3,
    rows: "items",
    sheet: null,
    weightsFrom: "Share",
    leftOut: [
      { label: "No.", place: "column A", reason: "a reference number" },
      { label: "Qty", place: "column C", reason: "the quantity" },
      { label: "Market value", place: "column D", reason: "an appraised value" },
      { label: "Total", place: "column G", reason: "a total" },
    ],
    appraised: { label: "Market value", values: { House: "250000", ["__proto__"]: "1601/2" } },
    doubts: [],
    style: { decimal: "comma", group: ".", currency: "€", currencyFirst: false },
    assumed: [
      'Numbers were read with a decimal comma, as in "260.000,00 €".',
      "1 empty value was read as 0.",
    ],
  });
  assertEquals(parse('agent,van\na,"$1,200.50"').reading.style, {
    decimal: "point",
    group: ",",
    currency: "$",
    currencyFirst: true,
  });
  assertEquals(parse("Values in CHF\nagent,van\na,5").reading.style.currency, "CHF");
});

Deno.test("every result begins with the reading, once", () =>
  inFolder(async (folder) => {
    const estate = parse(INVENTORY);
    const outcome = await solve(estate);
    const opening = "Read as 2 agents (North 60%, South 40%) and 3 items.";
    const results = [
      estate,
      outcome,
      settle(outcome),
      check(estate, outcome.allocation),
      check(estate, outcome.allocation).properties.wef1,
      checkConditions(estate, outcome.allocation),
      checkWefXY(estate, outcome.allocation, { x: 1, y: 0 }),
      checkValuation(estate, "North"),
      spend(estate, outcome.allocation, 5),
      envyMatrix(estate, outcome.allocation),
      allocations(estate),
      steps(estate, "picking-sequence"),
      await compare(estate),
      await divide(estate),
    ];
    for (const result of results) {
      assert(
        String(result).startsWith(`${opening}\n- Left out: "No." (a reference number)`),
        result.kind,
      );
      assertEquals(String(result).split("decimal comma").length, 2);
      const html = (await result[Symbol.for("Jupyter.display")]())["text/html"];
      assert(html.replace(/<[^>]*>/g, "").trim().startsWith(opening));
    }
    await save(`${folder}/report.html`, outcome);
    const page = await Deno.readTextFile(`${folder}/report.html`);
    assert(page.includes(opening) && page.indexOf(opening) < page.indexOf("Proved optimal"));
  }));

Deno.test("the reading takes a few lines at any size", () => {
  const rows = Array.from({ length: 300 }, (_, i) => `SECTION ${i}:,,\nagent ${i},${i},${i % 7}`);
  const [opening] = String(parse(`agent,van,car\n${rows.join("\n")}`)).split("\n\n");
  assertStringIncludes(opening, "300 agents");
  assert(opening.split("\n").length <= 7, opening);
});

Deno.test("the reading is saved, and saved files open whatever their names", () =>
  inFolder(async (folder) => {
    const path = `${folder}/saved.json`;
    const outcome = await solve(parse(INVENTORY));
    await save(path, outcome);
    assertEquals(await loadOutcome(path), outcome);
    assertEquals(String(await loadOutcome(path)), String(outcome));
    const odd = instance({
      agents: ["Total", "total", "Qty"],
      items: ["Share", "share "],
      values: [[1, 2], [0, 0], [1, 2]],
    });
    await save(path, odd);
    assertEquals([JSON.stringify(await load(path)), (await load(path)).notes], [
      JSON.stringify(odd),
      [],
    ]);
  }));

Deno.test("options name the agents, the weights, and what to leave out or keep", () => {
  const sheet = "Item,Zillow,North,South\nPoints,,3,1\nHouse,25,26,24\nKiln,1,4,20";
  const named = { agents: ["North", "south"], weights: "row 2" };
  assertEquals(outline(parse(sheet, named)), "North 3, South 1: House, Kiln");
  assertEquals(
    outline(parse(sheet, { ignore: ["column B", "Points"] })),
    "North 1, South 1: House, Kiln",
  );
  assertEquals(
    outline(parse("agent,shares,van\na,5,1\nb,7,2", { keep: ["shares"] })),
    "a 1, b 1: shares, van",
  );
  assertEquals(
    outline(parse("agent,weight,van\na,5,1\nb,7,2", { weights: "equal" })),
    "a 1, b 1: van",
  );
  assertEquals(
    outline(parse("van,car\n5,1\n7,2", { names: "none" })),
    "agent 1 1, agent 2 1: van, car",
  );
  const long = "p,q,r\nx,a,1\nx,b,2\ny,a,3\ny,b,4";
  assertEquals(outline(parse(long, { columns: ["q", "p", "r"], ignore: ["y"] })), "a 1, b 1: x");
  const cases = [
    [sheet, { ignore: ["East"] }, 'Unknown row or column "East"'],
    [sheet, { ignore: "North" }, "Expected a list"],
    [sheet, { sheet: "One" }, "is for a workbook"],
    [sheet, { table: 2 }, "no table 2"],
    [long, { columns: ["q", "p", "r"], agents: ["c"] }, 'Unknown name "c"'],
    ['{"values": [[1]]}', { ignore: ["agent 1"] }, "is for a table"],
  ];
  for (const [text, options, message] of cases) {
    assertThrows(() => parse(text, options), InputError, message);
  }
});

Deno.test("a row for each value is known by its repeats, whatever the labels", () => {
  const bids = "Bidder,Lot,Amount\nNorth,1,30\nNorth,2,40\nSouth,1,20\nSouth,2,50";
  assertEquals(outline(parse(bids)), "North 1, South 1: 1, 2");
  assertThrows(
    () => parse("Asset,Heir,Value\nloom,North,30\nkiln,South,40"),
    Question,
    "own values",
  );
  const ratings = "user_id,item_id,rating\n1,10,3\n1,11,4\n2,10,5\n2,11,1";
  const [{ options }] = assertThrows(() => parse(ratings), Question).choices;
  assertEquals(outline(parse(ratings, options)), "1 1, 2 1: 10, 11");
});

Deno.test("figures that are no values are questioned under labels that do not say so", () => {
  const cases = [
    ["Item,North,South\nloom,3000,2800\nkiln,1200,1500\nShare ($),2100,2150", "fair share"],
    [
      "Item,Going rate,North,South\nloom,2900,3000,2800\nkiln,1300,1200,1500",
      "not written as a name",
    ],
    ["Heir,Winters,loom,kiln\nNorth,71,30000,12000\nSouth,45,28000,15000", "their age"],
    [
      "Heir,Badge,loom\nNorth,5104231,3000\nSouth,7204932,2800\nEast,6104733,2600",
      "reference numbers",
    ],
  ];
  for (const [text, doubt] of cases) assertThrows(() => parse(text), Question, doubt);
  assertEquals(
    outline(parse("Heir,Allocation,loom\nNorth,75%,300\nSouth,25%,280")),
    "North 3/4, South 1/4: loom",
  );
});

Deno.test("a term never becomes an agent or an item, and cash stays an item", () => {
  for (const term of ["Can pay", "Already received", "Sale price", "Must go to"]) {
    const tables = [
      `agent,house,cash,${term}\na,9,5,4\nb,8,5,1`,
      `agent,house,cash\na,9,5\nb,8,5\n${term},4,1`,
      `item,a,b,${term}\nhouse,9,8,4\ncash,5,5,1`,
      `item,a,b\nhouse,9,8\ncash,5,5\n${term},4,1`,
      `agent,item,value,${term}\na,house,9,4\na,cash,5,4\nb,house,8,1\nb,cash,5,1`,
      `agent,item,value\na,house,9\na,cash,5\nb,house,8\nb,cash,5\na,${term},4`,
    ];
    for (const read of tables.map((text) => parse(text))) {
      const [{ label }] = [...read.reading.leftOut, ...read.reading.terms];
      assertEquals([outline(read), label], ["a 1, b 1: house, cash", term]);
    }
  }
});

Deno.test("a coincidence in a well-labelled table loses nothing, and raises no question", () => {
  const tables = [
    "item,North,South,East\nloom,1,40,25\nkiln,2,10,30\ncanoe,3,55,5",
    "heir,loom,kiln,canoe\nNorth,300000,9000,400\nSouth,1,2,3",
    "item,North,South,East\nloom,10,20,30\nkiln,30,10,40",
    "item,North,South,East\nshare,25%,25%,50%\nloom,1234,2345,3579\nkiln,3011,1013,4024",
    "item,North,South,East\nweight,1,1,1\nloom,1234,2345,2345\nkiln,3011,1013,3011\nurn,17,980,980",
    "item,North,South,Max\nloom,70,70,70\nkiln,30,30,30",
    "name,loom,kiln,urn\nNorth,3,5,1\nSouth,5,2,4\nEast,1,1,5\nWest,5,5,5",
    "name,loom,kiln,urn\nNorth,1,0,1\nSouth,0,1,1\nEast,1,1,1",
    "heir,loom,kiln\nNorth,60,70\nSouth,40,30",
    "heir,weight,loom,kiln\nNorth,2,60,70000\nSouth,1,40,30000",
    "heir,car,piano,house\nNorth,1234,2345,3579\nSouth,3011,1013,4024",
    "item,Spouse,Children\nloom,500,410\nkiln,90,130",
    "item,Åge,Mary Price,Max\nloom,500,410,380\nkiln,90,130,75",
  ];
  for (const text of tables) {
    const { agents, items, reading } = parse(text);
    const rows = text.split("\n").map((row) => row.split(","));
    const labels = [...rows[0].slice(1), ...rows.slice(1).map(([label]) => label)];
    assertEquals(
      [...agents, ...items].sort(),
      labels.filter((label) => !/^(weight|share)$/.test(label)).sort(),
    );
    assertEquals(reading.leftOut, []);
  }
});

Deno.test("slips in the names are questioned, and an agent with no values is named", () => {
  const slips = [
    "agent,van,car\nNorth Star,1,2\nnorthstar,3,4",
    "agent,van,Van\na,1,2",
    "item,North,NORTH\nvan,1,2",
    "agent,item,value\na,van,1\nA,van,2",
    '{"values": {"a": {"van": 1}, "b": {"Van ": 2}}}',
  ];
  for (const text of slips) {
    const { choices } = assertThrows(() => parse(text), Question, "only in letter case or spacing");
    const { agents, items } = parse(text, choices.at(-1).options);
    assert(agents.length === 2 || items.length === 2);
  }
  for (
    const text of [
      "item,a,b\nvan,1,",
      "agent,van,car\na,1,2\nb,,",
      '{"values": {"a": {"van": 1}, "b": {}}}',
    ]
  ) {
    assertStringIncludes(parse(text).notes.join(), '"b" gave no values');
  }
});

Deno.test("a quantity above 1 makes copies or a lot, as asked", () => {
  const sheet = "Item,Qty,Value,a,b,Owner\nchair,2,35,40,30,b\nrug,1,8,9,7,a";
  const [copies, lot] = assertThrows(() => parse(sheet), Question).choices
    .map(({ options }) => parse(sheet, options));
  assertEquals([copies.values.join(" "), copies.allocation.b], ["40,40,9 30,30,7", [
    "chair 1",
    "chair 2",
  ]]);
  assertEquals(Object.values(copies.reading.appraised.values).join(), "35,35,8");
  assertEquals([lot.values.join(" "), lot.items], ["40,9 30,7", ["chair", "rug"]]);
  const pair = sheet.replace("chair,2", "chair,a pair");
  assertEquals(assertThrows(() => parse(pair), Question).choices.map(({ flag }) => flag), [
    "--quantity lot",
  ]);
  assertThrows(
    () => parse(sheet.replace("chair,2", "chair,1e9"), { quantity: "copies" }),
    InputError,
    "Too many items",
  );
});

// Clean tables of an estate: each item has a price, and each heir's value is within a quarter of it.
const HEIRS = ["North", "South", "East", "West"];
const GOODS = ["Loom", "Kiln", "Zither", "Quilt", "Easel", "Anvil"];
const cleanTable = fc.tuple(whole(2, 4), whole(3, 6)).chain(([n, m]) =>
  fc.record({
    prices: listOf(fc.tuple(whole(30, 99), whole(1, 3)).map(([x, k]) => x * 10 ** k), m),
    factors: listOf(listOf(whole(75, 125), m), n),
    weights: fc.option(listOf(whole(1, 5), n)),
    itemsDown: fc.boolean(),
  })
).map(({ prices, factors, weights, itemsDown }) => ({
  agents: HEIRS.slice(0, factors.length),
  items: GOODS.slice(0, prices.length),
  values: factors.map((row) => row.map((factor, g) => Math.round(prices[g] * factor / 100))),
  weights: weights ?? undefined,
  itemsDown,
}));

const total = (list) => list.reduce((a, b) => a + b);
const mean = (list) => Math.round(total(list) / list.length);
/** A label, and the figure from the values that it stands across. "Xyz" is in no language. */
const EXTRAS = {
  item: [
    ["Total", total],
    ["Xyz", total],
    ["", total],
    ["Net worth", total],
    ["Age", (_, k) => 30 + 7 * k],
    ["Member no.", (_, k) => 48211 + k],
    ["Employee no", (_, k) => 5104231 + 700123 * k],
    ["Can pay", mean],
    ["Email", (_, k) => `heir${k}@example.org`],
    ["Submitted", (_, k) => `2025-03-1${k}`],
    ["Comments", () => "nothing to add"],
  ],
  agent: [
    ["Summe", total],
    ["Xyz", total],
    ["Average", mean],
    ["Highest", (list) => Math.max(...list)],
    ["Appraised value", (list) => mean(list) + 3],
    ["Valeur estimée", (list) => list[0]],
    ["Sale price", mean],
    ["£", (list) => list[0] + 1],
    ["Qty", () => 1],
    ["Lot", (_, k) => k + 1],
    ["Year", (_, k) => 1971 + 6 * k],
    ["Location", () => "upstairs"],
  ],
};
const extra = fc.constantFrom("item", "agent")
  .chain((side) => fc.tuple(fc.constant(side), fc.constantFrom(...EXTRAS[side])));
const transposed = (rows) => rows[0].map((_, c) => rows.map((row) => row[c]));

forAll("an irrelevant row or column changes nothing, or raises a question", [
  cleanTable,
  extra,
  whole(0, 9),
], (
  { itemsDown, ...input },
  [side, [label, figure]],
  position,
) => {
  const { agents, items, weights, values } = input;
  const lead = weights ? 2 : 1;
  let rows = [
    [itemsDown ? "Item" : "Heir", ...weights ? ["Share"] : [], ...items],
    ...agents.map((agent, i) => [agent, ...weights ? [weights[i]] : [], ...values[i]]),
  ];
  const text = () => (itemsDown ? transposed(rows) : rows).map((row) => row.join()).join("\n");
  const expected = JSON.stringify(instance(input));
  assertEquals(JSON.stringify(parse(text())), expected);

  // A sum that only its figures give away stands first or last.
  const place = (first, count) =>
    first + (label && label !== "Xyz" ? position % (count + 1) : position % 2 * count);
  rows = side === "item"
    ? rows.map((row, r) =>
      row.toSpliced(place(lead, items.length), 0, r ? figure(values[r - 1], r) : label)
    )
    : rows.toSpliced(place(1, agents.length), 0, [
      label,
      ...weights ? [""] : [],
      ...transposed(values).map(figure),
    ]);
  try {
    assertEquals(JSON.stringify({ ...parse(text()).toJSON(), terms: undefined }), expected, text());
  } catch (error) {
    if (!(error instanceof Question)) throw error;
    const { options } = error.choices.find(({ flag }) => flag.startsWith("--ignore"));
    assertEquals(JSON.stringify(parse(text(), options)), expected, text());
  }
}, 1500);
