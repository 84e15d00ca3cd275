import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { inFolder, ROOT } from "../tools/command.ts";
import { additiveOracle } from "./support/brute_force.ts";
import { deno } from "./support/cases.ts";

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
