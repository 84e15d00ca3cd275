import { assertEquals, assertThrows } from "@std/assert";
import { parse, Question } from "../../mod.ts";

const valuesOf = (text, options = {}) => parse(text, options).values.join(" ");
const doubtsIn = (text, options = {}) => parse(text, options).reading.doubts;

Deno.test("thousands and millions in shorthand are read exactly", () => {
  const amounts = {
    "410k": "410000",
    "$410K": "410000",
    "1.1k": "1100",
    "1.2M": "1200000",
    "1,2m": "1200000",
    "8,5 k€": "8500",
    "0.0005k": "1/2",
    "401k": "401000",
  };
  for (const [text, amount] of Object.entries(amounts)) {
    assertEquals(valuesOf(`Item;A;B\nFarm;${text};3k\nVan;4;5`), `${amount},4 3000,5`);
  }
  const { terms } = parse("Item,A,B,Mortgage\nFarm,300k,280k,45k\nVan,9k,8k,\n\nCash: 2.5k");
  assertEquals([terms.debtOn.Farm, terms.cash].join(), "45000,2500");
});

Deno.test("a name or a measure that looks like shorthand stays text", () => {
  for (
    const [text, items] of [
      [",Farm,401k\nspouse,300k,50k\nchild,280k,60k", "Farm,401k"],
      ["Item,A,B\n401k,50k,60k\n5m,3,4", "401k,5m"],
      ["Category,Item,A,B\nPension,401k,50,60\nLand,Farm,3,4", "401k,Farm"],
      ["Heir,Height,Farm,Van\nA,1.8m,300,20\nB,1.7m,200,30", "Farm,Van"],
      ["Heir,Farm,Van,Notes\nA,300,20,5m\nB,200,30,", "Farm,Van"],
      ["Item,Description,A,B\nRope,5m,10,12\nScreen,4k,30,25\nBed,oak,4,5", "Rope,Screen,Bed"],
    ]
  ) {
    const found = parse(text);
    assertEquals([found.agents.length, found.items.join()], [2, items]);
  }
});

Deno.test("shorthand that dwarfs the other agents' values is a doubt", () => {
  const text = "Item,C,A,B\nRope,5m,10,12\nHose,4m,30,25";
  const [{ choices }] = doubtsIn(text, { keep: ["C"] }).filter(({ code }) => code === "cell");
  assertEquals(parse(text, choices[0].options).agents, ["A", "B"]);
  assertEquals(doubtsIn("Item,A,B\nFarm,1.2m,1150000\nVan,9000,8000"), []);
});

Deno.test("two spellings of numbers are a doubt, whose choices give both readings", () => {
  const price = ({ terms }) => String(terms.prices.Farm);
  const first = ({ values }) => String(values[0][0]);
  for (
    const [text, part] of [
      ["Item,A,B,Sale price\nFarm,90000,80000,75.250\nVan,900.50,800,", price],
      ['Item,A,B,Sale price\nFarm,"90,000","80,000",75.250\nVan,900,800,', price],
      ['Item,A,B\nFarm,75.250,"80,000"\nVan,900,800', first],
      ["Item;A;B\nFarm;75,250;80000\nVan;900,50;800", first],
    ]
  ) {
    const [doubt, ...rest] = doubtsIn(text);
    assertEquals([doubt.code, rest], ["decimal", []]);
    const chosen = doubt.choices.map(({ options }) => parse(text, options));
    assertEquals(chosen.map(part), ["75250", "301/4"]);
    assertEquals(chosen.flatMap(({ reading }) => reading.doubts), []);
  }
  const both = "Item;A;B\nFarm;1.200,5;900.5\nVan;2.000;3,000";
  const [either] = assertThrows(() => parse(both), Question).choices;
  assertEquals(valuesOf(both, either.options), "2401/2,2000 1801/2,3000");
});

Deno.test("three decimals that fit the other numbers are no doubt", () => {
  for (const row of ["1.234,0.5", "12.345,1500.125", '"1,200",1500.5']) {
    assertEquals(doubtsIn(`Item,A,B\nFarm,${row}\nVan,2.25,3`), [], row);
  }
  assertEquals(doubtsIn("Item,A,B\nShare,66.667%,33.333%\nFarm,9000.5,8000"), []);
});

Deno.test("a label gives the currency, and a name does not", () => {
  const labels = {
    "A (EUR),B (EUR)": "EUR",
    "A CHF,B CHF": "CHF",
    "A £,B £": "£",
    "Aud,B": null,
    "AUD,B": null,
    "Nok,B": null,
    "元子,B": null,
  };
  for (const [names, currency] of Object.entries(labels)) {
    const { agents, reading } = parse(`Item,${names}\nFarm,30,20\nVan,4,5`);
    assertEquals([agents.join(), reading.style.currency], [names, currency]);
  }
  assertEquals(parse("Heir,CAD licence,Van\nA,3,2\nB,1,2").reading.style.currency, null);
});
