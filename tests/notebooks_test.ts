import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { instance } from "../mod.ts";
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
const NO_LESSON = /tour|your-own-case/;

for (const [k, name] of names.entries()) {
  Deno.test(`${name} runs, and its stored outputs are current`, async () => {
    const stored = readNotebook(name);
    // The figures that the text quotes are pinned by a script that runs after the last cell.
    const pins = Deno.readTextFileSync(
      new URL(`course/${name.replace(".ipynb", ".ts")}`, import.meta.url),
    );
    assertStringIncludes(pins, "assert");
    const fresh = await runNotebook(stored, pins);
    const stale = stored.cells.find((cell, c) =>
      JSON.stringify(cell) !== JSON.stringify(fresh.cells[c])
    );
    assert(
      !stale,
      `Run "deno task notebooks". The stored output or example of this cell is stale:\n${
        stale?.source.join("")
      }`,
    );
  });

  Deno.test(`${name} is fit to teach from`, () => {
    const notebook = readNotebook(name);
    const text = JSON.stringify(notebook, null, 1);
    assert(text.includes("data:image/svg+xml") && text.length < 900_000);
    assertEquals(notebook.cells.filter(({ metadata }) => metadata.example?.instance).length, 1);
    const silent = notebook.cells.find(({ outputs }) => outputs?.length === 0);
    assert(!silent, `This cell shows nothing:\n${silent?.source.join("")}`);
    assertStringIncludes(sources(notebook, "markdown").at(-1), names[k + 1] ?? "README.md");
    for (
      const [, target] of sources(notebook, "markdown").join().matchAll(
        /\]\((?!https?:|#)([^)#]*)/g,
      )
    ) {
      assert(Deno.statSync(`${FOLDER}/${target}`));
    }
    if (NO_LESSON.test(name)) return;
    const prose = sources(notebook, "markdown").join("\n");
    for (const kind of ["Predict", "Prove", "Program"]) {
      assert(new RegExp(`\\*\\*\\d+\\. ${kind}\\.\\*\\*`).test(prose), kind);
    }
    assertEquals(
      prose.match(/<summary>Solution/g).length,
      prose.match(/\*\*\d+\. (?:Predict|Prove|Program)\./g).length,
    );
    // The check rejects the starting code, and `runNotebook` sees that it accepts the solution.
    assert(
      text.includes("✗ Not yet") &&
        solutions(notebook).some((code) => /^await grade[A-Z]/m.test(code)),
    );
  });
}

Deno.test("no two figures share a title", () => {
  const titles = names.flatMap((name) =>
    Array.from(
      JSON.stringify(readNotebook(name)).matchAll(/data:image\/svg\+xml;base64,([^\\"]*)/g),
      ([, image]) => /<title>(.*?)<\/title>/.exec(atob(image))[1],
    )
  );
  assertEquals(titles.filter((title, k) => !title || titles.indexOf(title) < k), []);
});

Deno.test("each of the paper's 49 results has a section with code, and a row in the syllabus", () => {
  assertEquals(RESULTS.length, 49);
  const syllabus = Deno.readTextFileSync(`${FOLDER}/README.md`).split("\n");
  const sections = names.flatMap((name) =>
    readNotebook(name).cells.flatMap((cell, c, cells) => {
      const [, title] = /^## ([^:\n]*)/.exec(cell.source[0]) ?? [];
      const next = cells.findIndex((later, k) => k > c && later.source[0]?.startsWith("## "));
      const hasCode = cells.slice(c, next < 0 ? undefined : next).some(({ cell_type }) =>
        cell_type === "code"
      );
      return title && hasCode ? [{ title, name }] : [];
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
  const exercise = notebookOf(
    'import { grade } from "./support/grade.ts"; const gradeDouble = (f) => grade([3], f, (x) => 2 * x);',
  );
  exercise.cells.push({
    cell_type: "markdown",
    source: ["<details>\n```ts\nawait gradeDouble((x) => x);\n```"],
  });
  await assertRejects(() => runNotebook(exercise), Error, "does not pass its check");
});

Deno.test("a running example is stored afresh, and a function in it as a table", async () => {
  const notebook = notebookOf(
    `const pair = { items: ["left", "right"], weights: [1, 0.5], values: [[1, 2], (bundle) => bundle.length ** 2] };`,
  );
  notebook.cells[0].metadata = { example: { expression: "pair", instance: { values: [[9]] } } };
  const stored = instance((await runNotebook(notebook)).cells[0].metadata.example.instance);
  const worth = (agent) =>
    [["left"], ["right"], stored.items].map((bundle) => stored.value(agent, bundle)).join();
  assertEquals([stored.weights.join(), ...stored.agents.map(worth)], ["1,1/2", "1,2,3", "1,1,4"]);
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
