import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { DOMParser } from "npm:linkedom@0.18.15";
import * as wef from "../../mod.ts";
import { inFolder } from "../../tools/command.ts";
import { deno } from "../support/cases.ts";

const {
  allocations,
  chart,
  check,
  compare,
  envyMatrix,
  instance,
  paper,
  randomInstance,
  solve,
  steps,
  sweep,
} = wef;
const parseHtml = (html) =>
  new DOMParser().parseFromString(`<html><body>${html}</body></html>`, "text/html").body;
const inCell = (result) => result[Symbol.for("Jupyter.display")]();
const flat = (result) => String(result).replace(/\s+/g, " ");
const texts = (svg) =>
  Array.from(
    new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text"),
    (text) => text.textContent,
  );

async function rows(result) {
  const page = parseHtml((await inCell(result))["text/html"]);
  return Array.from(
    page.querySelectorAll("tr"),
    (row) =>
      Array.from(row.children, (cell) => cell.textContent.replaceAll("\u00a0", " ")).join("|"),
  );
}

const estate = paper.example1();
const allToSpouse = { spouse: ["house", "car"] };

Deno.test("an outcome shows its table, its guarantee and its reasons", async () => {
  const outcome = await solve(estate, { method: "all-to-one" });
  assertEquals((await rows(outcome)).slice(0, 3), [
    "Agent|Weight|Bundle|Own value|Subsidy|Total",
    "spouse|1/2|house, car|140|0|140",
    "child 1|1/4|–|0|65|65",
  ]);
  for (
    const part of [
      "m · r · V = 400",
      "child 1 would envy spouse by 260",
      "child 2 → child 1 → spouse",
      "0 + 260 = 260",
    ]
  ) {
    assertStringIncludes(flat(outcome), part);
  }
  assertEquals([Deno.inspect(outcome), (await inCell(outcome))["text/plain"]], [
    String(outcome),
    String(outcome),
  ]);
});

Deno.test("the other tables show what they are for", async () => {
  assertStringIncludes(
    flat(paper.theorem7()),
    "Classes: supermodular, matroid, additive, binary, identical-items.",
  );
  assertEquals(
    (await rows(envyMatrix(estate, allToSpouse))).filter((row) => row.startsWith("child 1")),
    ["child 1|▲ 260|–|0", "child 1|0|–|0"],
  );
  assertStringIncludes(
    (await rows(check(estate, allToSpouse))).join("\n"),
    "WEF1|Definition 11|✗ no|child 1 still envies spouse by 120",
  );
  assertStringIncludes(flat(check(paper.example2(), [["g1"], ["g2"]])), "240 − 80 = 160");
  assertEquals(
    (await rows(allocations(estate, { require: ["envyFreeable"], show: ["wef1"] })))[1],
    "house, car|–|–|✓ yes|(0, 65, 65)|130|✗ no",
  );
  assertEquals(
    (await rows(await compare(estate)))[2],
    "all-to-one|130|65|400|140|✗ no|✓ yes|✓ yes|✓ yes",
  );
  assertEquals(
    (await rows(await solve(estate, { method: "vcg" })))[1],
    "spouse|1/2|house|100|400|70|330|430",
  );
  const transfer = steps(
    { agents: ["a", "b"], items: ["x", "y"], values: [[1, 1], [1, 0]] },
    "binary",
  );
  assertEquals((await rows(transfer))[2], "2|y|a|a, b|4|▸ 2|b → a|y to a; x to b");
});

Deno.test("unwieldy fractions get a decimal, and large results a note", async () => {
  assertEquals(
    await rows(
      wef.table([{
        a: new wef.Fraction(65, 2),
        b: new wef.Fraction(4001, 4),
        c: new wef.Fraction(1000, 33),
      }]),
    ),
    [
      "a|b|c",
      "65/2|4001/4 (1000.25)|1000/33 (≈30.30)",
    ],
  );
  const large = randomInstance({ agents: 50, items: 300 });
  for (const part of ["first 32 of 50 agents", "first 10 of 300 items"]) {
    assertStringIncludes(flat(large), part);
  }
  assertStringIncludes(flat(await solve(large, { method: "all-to-one" })), "and 288 more");
});

Deno.test("wide characters keep text columns aligned", () => {
  assertEquals(
    String(wef.table([{ a: "日本", b: 1 }, { a: "abcde", b: 22 }])).split("\n").slice(2),
    ["日本    1", "abcde  22"],
  );
});

const [TAG, QUOTED, CONTROL] = ["<img src=x>&lt;", '"><b>$x$', "\x1b[2J\u202e\n"];
const hostile = instance({
  agents: [TAG, QUOTED],
  items: [CONTROL, "</svg>"],
  weights: [1, 4],
  values: [[1, 2], [4, 3]],
});

Deno.test("names stay text in every table, in HTML and on a terminal", async () => {
  const outcome = await solve(hostile, { method: "max-welfare" });
  const { allocation } = outcome;
  const results = [
    hostile,
    outcome,
    check(hostile, allocation),
    envyMatrix(hostile, allocation),
    allocations(hostile),
    wef.settle(outcome),
    wef.checkConditions(hostile, allocation),
    wef.checkValuation(hostile, TAG),
    steps(hostile, "picking-sequence"),
    wef.table([{ [TAG]: CONTROL }]),
  ];
  for (const result of results) {
    const { "text/html": html, "text/plain": text } = await inCell(result);
    const page = parseHtml(html);
    assertEquals(page.querySelectorAll("img, b, style, script").length, 0);
    assertStringIncludes(page.textContent, TAG);
    assert(
      ![html, text].some((shown) => shown.includes("\x1b") || shown.includes("\u202e")) &&
        !html.includes("$x$"),
    );
  }
});

Deno.test("charts are standalone images with alt text, whatever the names", async () => {
  const outcome = await solve(hostile, { method: "max-welfare" });
  const custom = chart.plot((Plot) => ({
    title: TAG,
    x: { label: QUOTED },
    marks: [Plot.dot([[1, 1]], { fill: () => TAG })],
  }));
  for (
    const picture of await Promise.all([
      chart.envyGraph(outcome),
      chart.bundles(outcome),
      chart.budget(outcome),
      chart.adjustedWinner(hostile),
      custom,
    ])
  ) {
    assert(
      picture.svg.startsWith('<svg xmlns="http://www.w3.org/2000/svg"') &&
        picture.svg.includes('fill="white"'),
    );
    assert(texts(picture.svg).some((text) => text.includes(TAG)));
    assert(!/<img|<b>|<script|<style|NaN/.test(picture.svg) && !picture.svg.includes("\x1b"));
    const images = parseHtml((await inCell(picture))["text/html"]).children;
    assertEquals([
      images.length,
      images[0].getAttribute("src").startsWith("data:image/svg+xml;base64,"),
    ], [1, true]);
    assert(images[0].getAttribute("alt").length > 10);
  }
});

Deno.test("the envy graph labels its edges, and becomes a heat map past 10 agents", async () => {
  const labels = texts((await chart.envyGraph(check(paper.example2(), [["g1"], ["g2"]]))).svg);
  for (const label of ["240", "−80", "on the positive cycle (thick)"]) {
    assert(labels.includes(label), label);
  }
  for (const agents of [1, 10, 11, 70]) {
    const outcome = await solve(randomInstance({ agents }), { method: "max-welfare" });
    assertEquals(
      texts((await chart.envyGraph(outcome)).svg).includes("The envied agent"),
      agents > 10,
    );
    for (const draw of [chart.bundles, chart.budget]) {
      assert(!(await draw(outcome)).svg.includes("NaN"));
    }
  }
});

Deno.test("a sweep saves as one SVG with its title, axes and legend", () =>
  inFolder(async (folder) => {
    await wef.save(
      `${folder}/sweep.svg`,
      await sweep({ family: "binary", trials: 3, ratios: [1, 2], tight: true }),
    );
    const labels = texts(await Deno.readTextFile(`${folder}/sweep.svg`));
    const expected = [
      "Largest subsidy against the weight ratio",
      "Worst case: largest subsidy",
      "upper bound",
      "worst-case lower bound",
      "tight construction",
      "binary",
      "optimal",
    ];
    assertEquals(expected.filter((label) => !labels.includes(label)), []);
  }));

Deno.test("solving loads neither Plot nor a DOM", async () => {
  const { modules, roots, redirects } = JSON.parse(
    (await deno(["info", "--json", import.meta.resolve("../../mod.ts")])).out,
  );
  const loaded = new Set(roots);
  for (const specifier of loaded) {
    for (
      const { code, isDynamic } of modules.find((module) =>
        module.specifier === specifier
      )?.dependencies ?? []
    ) {
      if (code && !isDynamic) loaded.add(redirects[code.specifier] ?? code.specifier);
    }
  }
  const packages = [...loaded].filter((specifier) => specifier.startsWith("npm:")).join();
  assert(packages.includes("fraction.js") && !/plot|linkedom/.test(packages), packages);
});
