import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import {
  FOLDER,
  notebookNames,
  readNotebook,
  solutions,
  sources,
} from "../tools/notebooks/notebook.ts";
import { runNotebook } from "../tools/notebooks/run.ts";
import { upTo } from "./support/brute_force.ts";

const COUNTS = {
  Definition: 14,
  Theorem: 14,
  Proposition: 4,
  Lemma: 4,
  Observation: 4,
  Example: 3,
  Algorithm: 3,
  Corollary: 1,
  Table: 1,
};
const RESULTS = [
  ...Object.entries(COUNTS).flatMap(([kind, count]) => upTo(count).map((k) => `${kind} ${k + 1}`)),
  "The Biased Weighted Adjusted Winner procedure",
];
const names = notebookNames();

for (const [k, name] of names.entries()) {
  Deno.test(`${name} runs, and its stored outputs are current`, async () => {
    const stored = readNotebook(name);
    const fresh = await runNotebook(stored);
    const stale = stored.cells.find((cell, c) =>
      JSON.stringify(cell) !== JSON.stringify(fresh.cells[c])
    );
    assert(
      !stale,
      `Run "deno task notebooks". The stored output of this cell is stale:\n${
        stale?.source.join("")
      }`,
    );
  });

  Deno.test(`${name} has a figure, exercises and a way on, and is small`, () => {
    const notebook = readNotebook(name);
    const text = JSON.stringify(notebook);
    assert(
      text.includes("data:image/svg+xml") && text.length < 500_000 &&
        solutions(notebook).length >= 2,
    );
    assertStringIncludes(sources(notebook, "markdown").at(-1), names[k + 1] ?? "README.md");
  });
}

Deno.test("each of the paper's 49 results has a section with code, and a row in the syllabus", () => {
  assertEquals(RESULTS.length, 49);
  const syllabus = Deno.readTextFileSync(`${FOLDER}/README.md`).split("\n");
  const sections = names.flatMap((name) =>
    readNotebook(name).cells.flatMap((cell, c, cells) => {
      const [, title] = /^## ([^:\n]*)/.exec(cell.source[0]) ?? [];
      return title && cells[c + 1]?.cell_type === "code" ? [{ title, name }] : [];
    })
  );
  for (const result of RESULTS) {
    const section = sections.find(({ title }) => title === result);
    assert(section, `${result} has no section.`);
    assert(
      syllabus.some((row) => row.split("|")[1]?.trim() === result && row.includes(section.name)),
      `${result} is not in the syllabus.`,
    );
  }
});

const notebookOf = (code) => ({ cells: [{ cell_type: "code", source: [code] }] });

Deno.test("a cell that throws, or whose display throws, fails its notebook", async () => {
  await assertRejects(
    () => runNotebook(notebookOf('throw new Error("in the cell")')),
    Error,
    "This cell failed",
  );
  const broken = '({ [Symbol.for("Jupyter.display")]() { throw new Error("in the display"); } })';
  await assertRejects(() => runNotebook(notebookOf(broken)), Error, "This cell failed");
});

Deno.test("a search that waits, in its own code or the user's, is not taken for interrupted", async () => {
  const code = `import { randomInstance, refute, solve } from "../mod.ts";
    const slow = () => new Promise((resolve) => setTimeout(resolve, 450, true));
    const { stopped } = await refute(slow, { trials: 3 });
    const { status } = await solve(randomInstance({ family: "uniform", agents: 24, items: 30 }), { timeLimit: 1.5 });
    console.log(stopped, status);`;
  const { cells: [{ outputs }] } = await runNotebook(notebookOf(code));
  assertEquals(outputs.map(({ text }) => text), [["trials best-found\n"]]);
});
