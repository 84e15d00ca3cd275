import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { divide, InputError, parse, Question, solve } from "../../mod.ts";
import { readAny } from "../../lib/formats/read.ts";
import { viewOf } from "../../lib/sheets/view.ts";
import { CLEAN_SHEETS, DOUBTFUL_SHEETS } from "../support/doubtful_sheets.ts";
import { SHEETS } from "../support/sheets.ts";
import { TERM_SHEETS } from "../support/term_sheets.ts";

async function viewSheet(bytes, options) {
  const seen = {};
  await readAny(bytes, options, false, seen);
  return viewOf(seen);
}

const plain = (x) => JSON.parse(JSON.stringify(x));
const listed = (doubts) => doubts.map(({ code, label }) => `${code} ${label}`.trim()).sort();

function doubtsIn(text, options) {
  try {
    return parse(text, options).reading.doubts;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.doubts ?? [];
  }
}

for (const [name, { text, doubts, flags, means }] of Object.entries(DOUBTFUL_SHEETS)) {
  Deno.test(`doubts: ${name}`, () => {
    assertEquals(listed(parse(text).reading.doubts), doubts.toSorted());
    const options = flags.reduce((given, flag) => {
      const choices = doubtsIn(text, given).flatMap(({ choices }) => choices);
      const choice = choices.find((choice) => choice.flag === flag);
      assert(choice, `${flag} is not among ${choices.map(({ flag }) => flag)}`);
      return choice.options;
    }, {});
    const { items, weights, terms, reading } = parse(text, options);
    assertEquals(reading.doubts, []);
    assertEquals(plain({ items, weights, ...terms }), {
      items: ["House", "Car", "Piano"],
      weights: ["1", "1"],
      ...means,
    });
  });
}

Deno.test("dates, addresses, sizes and figures that repeat what was read are no doubts", () => {
  for (const text of CLEAN_SHEETS) assertEquals(listed(parse(text).reading.doubts), [], text);
});

Deno.test("a doubt makes the first line of a result provisional", async () => {
  const estate = parse(DOUBTFUL_SHEETS["an advance in the author's own words"].text);
  for (const result of [await divide(estate), await solve(estate)]) {
    assertStringIncludes(String(result).split("\n")[0], "Provisional");
  }
});

Deno.test("no run of choices comes back to a doubt that it has answered", () => {
  const sheets = Object.entries({ ...SHEETS, ...TERM_SHEETS, ...DOUBTFUL_SHEETS });
  for (const [name, { text }] of sheets.filter(([, { text }]) => text)) {
    const follow = (options, answered) => {
      const [doubt] = doubtsIn(text, options).filter(({ choices }) => choices.length > 0);
      if (!doubt) return;
      assert(!answered.includes(doubt.cause), `${name}: ${answered.join("\n")}`);
      const choices = answered.length < 2 ? doubt.choices : doubt.choices.slice(-1);
      for (const choice of choices) follow(choice.options, [...answered, doubt.cause]);
    };
    follow({}, []);
  }
});

Deno.test("a question lists the doubts that come after it", () => {
  const text =
    "Item,Qty,A,B\nChair,2,40,30\nDesk,1,pass,900\nHouse,1,9000,8000\nHad early,1,0,2000";
  const { doubts } = assertThrows(() => parse(text), Question);
  assertEquals(listed(doubts), ["cell pass", "figure Had early", "quantity 2"]);
  const options = Object.assign({}, ...doubts.map(({ choices }) => choices[0].options));
  assertEquals(parse(text, options).reading.doubts, []);
});

Deno.test("words count as 0 only when the user says so", () => {
  const text = "Item,A,B\nClock,120,don't want\nTools,N/A,150\nRug,n/a,40";
  const [{ options, flag }] = assertThrows(() => parse(text), Question).choices.slice(-1);
  assertEquals(flag, `--zero "don't want,N/A"`);
  assertEquals(plain(parse(text, options).values), [["120", "0", "0"], ["0", "150", "40"]]);
});

Deno.test("ranks are doubted, and the doubt says what to collect", () => {
  for (const corner of ["Item", "Rank each item"]) {
    const [doubt] = parse(`${corner},Son,Niece\nRing,1,3\nClock,2,1\nVase,3,2`).reading.doubts;
    assertEquals([doubt.code, doubt.choices.length], ["ranks", corner === "Item" ? 1 : 0]);
    assertStringIncludes(doubt.cause, "the most money");
  }
});

Deno.test("points are doubted beside money, and a point's worth leaves the money alone", () => {
  const points = "Item,A,B\nRing,70,45\nClock,30,55";
  assertEquals(parse(points).reading.doubts, []);
  const text = `${points}\nCash,3000,3000\nCan pay,500,800`;
  assertEquals(listed(parse(text).reading.doubts), ["points"]);
  const { values, terms, reading } = parse(text, { point: "2.5" });
  assertEquals(plain([values[0], terms.cash, terms.canPay.A, reading.doubts]), [
    ["175", "75", "3000"],
    "3000",
    "500",
    [],
  ]);
});

Deno.test("a proposed allocation is not taken for values without a doubt", () => {
  const text =
    "Asset,Value,Husband,Wife\nHouse,200000,0,200000\nBoat,8000,5000,3000\nCar,9000,9000,0";
  assertStringIncludes(parse(text).reading.doubts[0].cause, "who gets what");
});

Deno.test("a role overrides any label, and does not turn the table round", () => {
  const text =
    "What we have,North,South\nHouse,400,390\nTotal,7,9\nCash,5,5\nOn the house,100,100\nStep,10,";
  const roles = { Total: "item", Cash: "item", "On the house": "debtOn", Step: "unit" };
  const { agents, items, terms } = parse(text, { roles });
  assertEquals(plain([agents, items, terms]), [["North", "South"], ["House", "Total", "Cash"], {
    unit: "10",
    debtOn: { House: "100" },
  }]);
});

Deno.test("a role that cannot be carried out is refused", () => {
  const text = "Item,A,B\nHouse,400,390\nCar,9,12\n\nAll agreed at the meeting.";
  for (
    const [roles, message] of [
      [{ Hosue: "cash" }, "Hosue"],
      [{ Z9: "cash" }, "Z9"],
      [{ A5: "weights" }, "share"],
      [{ House: "owner" }, "owner"],
    ]
  ) assertThrows(() => parse(text, { roles, rows: "items" }), InputError, message);
});

Deno.test("a view has the sheet as typed, and each role that it offers can be asked for", async () => {
  const text =
    "Our things\nItem,Appraised,A,B\nHouse,395,400,390\nCash,5,5,5\nCan pay,,70,80\n\nA had 2000 already.";
  const bytes = new TextEncoder().encode(text);
  const { cells, parts } = await viewSheet(bytes, {});
  assertEquals(cells[2], ["House", "395", "400", "390"]);
  assertEquals(Object.fromEntries(parts.map(({ name, role }) => [name, role])), {
    Item: "names",
    Appraised: "appraised",
    A: "agent",
    B: "agent",
    House: "item",
    Cash: "cash",
    "Can pay": "canPay",
    A1: "ignore",
    A7: "ignore",
  });
  const roles = { A7: "received", Appraised: "prices" };
  const changed = (await viewSheet(bytes, { roles })).parts.filter(({ name }) => name in roles);
  assertEquals(changed.map(({ role }) => role), ["prices", "received"]);
  assertEquals(await viewSheet(new TextEncoder().encode('{"values":[[1]]}'), {}), null);
});

Deno.test("a debt that names no item is never put on the cash above it", () => {
  const debtsIn = (rows, roles) =>
    plain(
      parse(`Item,A,B\nShare,2,1\n${rows}\nMortgage,300,300`, {
        roles: { Mortgage: "debtOn", ...roles },
      }).terms,
    ).debtOn;
  assertEquals(debtsIn("Flat,2100,1800\nCash,450,450"), { Flat: "300" });
  assertEquals(debtsIn("Flat,2100,1800\nPot,450,450", { Pot: "cash" }), { Flat: "300" });
  assertEquals(debtsIn("Flat,2100,1800\nBoat,450,400"), { Boat: "300" });
  assertEquals(debtsIn("Flat,2100,1800\nBoat,450,400\nCash,450,450"), undefined);
});
