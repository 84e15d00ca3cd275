import {
  assert,
  assertEquals,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { run } from "../../lib/cli/run.ts";
import { InputError, parse, Question } from "../../mod.ts";
import { inFolder, ROOT } from "../../tools/command.ts";
import { additiveOracle } from "../support/brute_force.ts";
import { deno } from "../support/cases.ts";
import { SHEETS } from "../support/sheets.ts";

const ESTATE = "agent,weight,house,car\nspouse,1/2,100,40\nchild 1,1/4,70,60\nchild 2,1/4,0,0\n";

/** Runs the task from a folder that holds estate.csv, as a user outside the top folder would. */
function withWef(name, use) {
  Deno.test(name, () =>
    inFolder(async (folder) => {
      await Deno.writeTextFile(`${folder}/estate.csv`, ESTATE);
      const env = { NO_COLOR: "1", INIT_CWD: folder };
      await use(
        (line) =>
          deno(["task", "--quiet", "wef", ...line.split(" ").filter(Boolean)], { cwd: ROOT, env }),
        folder,
      );
    }));
}

withWef("solve prints aligned text", async (wef) => {
  const { code, out, err } = await wef("solve estate.csv --method all-to-one");
  assertEquals([code, err], [0, ""]);
  assertStringIncludes(
    out,
    "spouse      1/2  house, car        140        0    140\nchild 1     1/4  –                   0       65     65",
  );
});

withWef("the JSON of solve feeds check and spend", async (wef, folder) => {
  const solved = await wef("solve estate.csv --method all-to-one --json --unit 0.01");
  assertEquals([JSON.parse(solved.out).total, JSON.parse(solved.out).settlement.transfers.spouse], [
    "130",
    "-65",
  ]);
  await Deno.writeTextFile(`${folder}/outcome.json`, solved.out);
  const checked = JSON.parse((await wef("check estate.csv --allocation outcome.json --json")).out);
  assertEquals([
    checked.envyFreeable,
    checked.cycle,
    checked.properties.wef.holds,
    checked.properties.wef1.holds,
  ], [true, null, true, false]);
  const spent = JSON.parse(
    (await wef("spend estate.csv --allocation outcome.json --budget 65 --json")).out,
  );
  assertEquals(spent.subsidies, { spouse: "0", "child 1": "65/2", "child 2": "65/2" });
});

withWef("a JSON file may carry the allocation, and spend can choose one", async (wef, folder) => {
  await Deno.writeTextFile(
    `${folder}/case.json`,
    '{"values": [[1], [2]], "allocation": {"agent 1": ["item 1"]}}',
  );
  assertEquals(JSON.parse((await wef("check case.json --json")).out).cycle, ["agent 1", "agent 2"]);
  assertEquals(
    JSON.parse((await wef("spend estate.csv --budget 8 --json")).out).subsidies.spouse,
    "4",
  );
});

withWef("--html writes a page that needs nothing else", async (wef, folder) => {
  await wef("solve estate.csv --method all-to-one --unit 0.01 --html report.html");
  const page = await Deno.readTextFile(`${folder}/report.html`);
  for (const part of ["total subsidy 130", "32.50", "Pareto efficient", "data:image/svg+xml"]) {
    assertStringIncludes(page, part);
  }
  assert(!/<script|<link|https?:/.test(page));
});

withWef("refute prints a counterexample in list form", async (wef) => {
  const { counterexample, tried } = JSON.parse(
    (await wef("refute --require envyFreeable,wef1t --agents 3 --seed 1 --json")).out,
  );
  assertEquals([Object.keys(counterexample), tried > 0], [
    ["agents", "items", "weights", "values"],
    true,
  ]);
  assertEquals(additiveOracle(counterexample).optimum("total", ["wef1t"]), null);
});

withWef("help has examples, and bad input exits 2 with one line", async (wef, folder) => {
  assertStringIncludes((await wef("--help")).out, "wef solve estate.csv");
  const cases = {
    "": "Name a command",
    "slove estate.csv": 'Unknown command "slove"',
    "solve": "Name a file",
    "solve none.csv": "no such file",
    "solve estate.csv more.csv": "Unexpected argument",
    "solve estate.csv --budget 5": 'Unknown option "--budget"',
    "solve estate.csv --method": "needs a value",
    "solve estate.csv --time-limit soon": "needs a number",
    "solve estate.csv --method binary": "These do: optimal",
    "solve estate.csv --html ./estate.csv": "would be lost",
    "check estate.csv": "no allocation",
    "spend estate.csv": "--budget",
    "spend estate.csv --budget -5": "0 or more",
    "refute": "--require",
  };
  for (const [line, message] of Object.entries(cases)) {
    const { code, out, err } = await wef(line);
    assertEquals([line, code, out, err.trim().split("\n").length], [line, 2, "", 1]);
    assertStringIncludes(err, message);
  }
  assertEquals(await Deno.readTextFile(`${folder}/estate.csv`), ESTATE);
});

/** Runs a command on a sheet, in this process. */
function onSheet(text, command, ...flags) {
  return inFolder(async (folder) => {
    await Deno.writeTextFile(`${folder}/sheet.csv`, text);
    let out;
    await run([command, `${folder}/sheet.csv`, ...flags], (printed) => out = printed);
    return out;
  });
}

const INVENTORY =
  "Item,Appraised value,North,South\nShare,,3,1\nLoom,$800,$1500,$300\nKiln,,$400,$2000";

Deno.test("read shows the whole reading, and solve begins with it", async () => {
  const shown = await onSheet(INVENTORY, "read");
  for (
    const part of [
      "Loom   1500    300                800",
      "Appraised value  column B  an appraised value",
    ]
  ) {
    assertStringIncludes(shown, part);
  }
  const opening = "Read as 2 agents (North 75%, South 25%) and 2 items.\n";
  const solved = await onSheet(INVENTORY, "solve", "--transfers");
  assertEquals(solved.split(opening).map(Boolean), [false, true]);
  const json = JSON.parse(await onSheet(INVENTORY, "solve", "--json"));
  assertEquals([Object.keys(json)[0], json.reading.shares], ["reading", {
    North: "3/4",
    South: "1/4",
  }]);
  assertEquals(await onSheet(await onSheet(INVENTORY, "read", "--json"), "read"), shown);
});

Deno.test("amounts in flags read as they do in cells", async () => {
  const spent = async (text, ...flags) =>
    JSON.parse(await onSheet(text, "spend", "--json", "--budget", ...flags)).total;
  const german = "Erbe;Haus\nNord;1.200,50 €\nSüd;900 €";
  assertEquals(await spent(INVENTORY, "$400,000"), "400000");
  assertEquals(await spent(ESTATE, "1.234"), "617/500");
  assertEquals(await spent(german, "400.000"), "400000");
  assertEquals(await spent(german, "0.5"), "1/2");
  assertEquals(await spent(ESTATE, "400.000 €", "--decimal", "comma"), "400000");
  await assertRejects(() => spent(ESTATE, "400.000 €"), Question, "--decimal comma");
  await assertRejects(() => spent(german, "$5"), InputError, "one currency");
  assertEquals(
    JSON.parse(await onSheet(german, "solve", "--json", "--unit", "0,01 €")).settlement.unit,
    "1/100",
  );
});

Deno.test("each flag that a question offers settles it, when pasted into a shell", {
  ignore: Deno.build.os === "windows",
}, async () => {
  const awkward = [
    "Total for Mum's",
    'Total, "old" $HOME',
    "Total `x`!",
    "Total\\n;*",
    "Total\nestate",
    "-Total x",
  ]
    .map((label) => `agent,van,"${label.replaceAll('"', '""')}"\na,1,5\nb,2,9`);
  const texts = [
    ...Object.values(SHEETS).flatMap(({ text, answers }) => answers ? [text] : []),
    ...awkward,
    "agent;van\na;1.234",
    "van,car\n5,1\n7,2",
    "agent,weight,share,van\na,1,2,5",
    "agent,van\na,1\nA,2",
    "agent,van\na,1\na,2",
    "agent,weight,van\na,1,5\nb,,5",
    "Item,Value,Bid\nvan,1,2",
    "agent,item,value\na,van,1\na,van,2",
    "p,q,r\nx,a,1\nx,b,2\ny,a,3\ny,b,4",
    "Item,Value,Heir\nvan,1,a\ncar,2,b",
    "item,North,South\nvan,1,2\n\nNorth,3\nSouth,1",
    '{"values": {"a": {"van": 1}, "b": {"Van, red": 2, "van, red": 2}}}',
  ];
  const outcome = async (attempt) => {
    try {
      return JSON.parse(await attempt()).values;
    } catch (error) {
      if (!(error instanceof Question)) throw error;
      return error.doubt.cause;
    }
  };
  for (const text of texts) {
    const { choices, doubt } = assertThrows(() => parse(text), Question);
    const { message } = await assertRejects(() => onSheet(text, "read"), Question);
    for (const { flag, options } of choices) {
      assertStringIncludes(message, ` ${flag} `);
      const { stdout } = await new Deno.Command("sh", { args: ["-c", `printf '%s\\0' ${flag}`] })
        .output();
      const words = new TextDecoder().decode(stdout).split("\0").slice(0, -1);
      const found = await outcome(() => onSheet(text, "read", "--json", ...words));
      assert(found !== doubt.cause, `${flag} leaves: ${message}`);
      assertEquals(found, await outcome(() => JSON.stringify(parse(text, options))));
    }
  }
});
