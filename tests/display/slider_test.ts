import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { DOMParser } from "npm:linkedom@0.18.15";
import {
  chart,
  check,
  Fraction,
  InputError,
  paper,
  play,
  slider,
  solve,
  steps,
} from "../../mod.ts";
import { pathRounds } from "../../lib/envy/path_rounds.ts";
import { viewsOf } from "../../lib/envy/views.ts";
import { buildProblem } from "../../lib/model/build_problem.ts";
import { basisOf } from "../../lib/results/basis.ts";
import { most, ZERO } from "../support/brute_force.ts";
import { additive, forAll, withAllocation } from "../support/cases.ts";

const estate = paper.example1();
const allocation = { spouse: ["house", "car"] };
const byWeight = (w) => solve({ ...estate, weights: [w, 1, 1] });
const svgsOf = (moved) => basisOf(moved).frames.map(({ parts }) => parts[0].svg);
const sentences = ({ frames }) =>
  frames.map(({ text }) => text.split("\n\n")[1].replaceAll("\n", " "));

Deno.test("with no script, and in a terminal, the chosen frame shows", async () => {
  const moved = await slider("spouse's weight", [1, 2, 3], byWeight, { start: 2 });
  assertEquals(Deno.inspect(moved), `spouse's weight: 2 (frame 2 of 3)\n\n${await byWeight(2)}`);
  const { "text/html": html } = await moved[Symbol.for("Jupyter.display")]();
  const page =
    new DOMParser().parseFromString(`<html><body>${html}</body></html>`, "text/html").body;
  page.querySelector("script").remove();
  assertEquals([page.querySelectorAll("table").length, page.querySelectorAll("input").length], [
    1,
    0,
  ]);
  for (const part of ["total subsidy 0", "trust the notebook"]) {
    assertStringIncludes(page.textContent, part);
  }
});

Deno.test("charts share their axes, their legend's colours and their size", async () => {
  const bars = (k) =>
    chart.plot((Plot) => ({
      title: "long ".repeat(k * k),
      marks: [
        Plot.barY(k === 1 ? [["b", 1]] : [["a", 2], ["b", 10 * k]], { x: "0", y: "1", fill: "0" }),
      ],
    }));
  const svgs = svgsOf(await slider("k", [1, 5], bars));
  const same = (pattern) => assertEquals(svgs[0].match(pattern)[0], svgs[1].match(pattern)[0]);
  same(/aria-label="y-axis tick label".*?<\/g>/);
  same(/aria-label="x-axis tick label".*?<\/g>/);
  same(/viewBox="[^"]*"/);
  same(/fill="[^"]*"(?= stroke="#bbb"[^>]*><text[^>]*>b<)/);
  const views = svgsOf(await slider("w", [1, 9], async (w) => chart.bundles(await byWeight(w))));
  assertEquals(...views.map((svg) => svg.match(/aria-label="x-axis tick label".*?<\/g>/)[0]));
});

Deno.test("colours that a frame spells out are kept", async () => {
  const dot = (colour) =>
    chart.plot((Plot) => ({
      color: { domain: [`is ${colour}`], range: [colour] },
      marks: [Plot.dot([[1, 1]], { fill: () => `is ${colour}` })],
    }));
  const [red] = svgsOf(await slider("colour", ["red", "blue"], dot));
  assert(red.includes("is red") && !red.includes("is blue"));
});

Deno.test("a slider's mistakes are named", async () => {
  const cases = [
    [["w", [], byWeight], "no values"],
    [["w", Array(101).fill(1), byWeight], "The limit is 100"],
    [["w", [1, 0], byWeight], 'In the frame where w is 0: Found 0 as the weight of "spouse"'],
    [["w", [1], () => {}], "Is a return missing?"],
    [["w", [1], byWeight, { start: 5 }], "not among"],
    [["w", [1], () => slider("v", [1], String)], "cannot hold another"],
    [["w", [1, 2], (w) => String(w).repeat(2e6)], "Too many bytes"],
    [[[1], byWeight], "Expected a label"],
  ];
  for (const [args, message] of cases) {
    await assertRejects(() => slider(...args), InputError, message);
  }
  const { frames } = await slider("x", [0.1 + 0.2, new Fraction(1, 3), [1, 2]], () => "text");
  assertEquals(frames.map(({ value }) => value), ["0.3", "1/3", "1, 2"]);
});

forAll(
  "round k holds the longest walks of at most k edges",
  [withAllocation(additive())],
  ({ input, oracle, X }) => {
    const owners = input.items.map((g) => X.findIndex((bundle) => bundle.includes(g)));
    const rounds = pathRounds(viewsOf(buildProblem(input), owners));
    let walks = oracle.agents.map((i) => [[i]]);
    for (const { lengths } of rounds) {
      assertEquals(
        lengths,
        walks.map((from) => most([ZERO, ...from.map((walk) => oracle.pathLength(X, walk))])),
      );
      walks = walks.map((from) => from.flatMap((walk) => oracle.agents.map((j) => [...walk, j])));
    }
    assertEquals(rounds.length <= X.length, oracle.envyFreeable(X));
  },
);

Deno.test("players tell the paper's examples", async () => {
  assertEquals(sentences(await play(estate, "longest-paths", { allocation })).slice(1), [
    "In round 1, child 1 reaches 260 + 0 = 260 by way of spouse.",
    "In round 2, child 2 reaches 0 + 260 = 260 by way of child 1.",
    "Round 3 changes nothing, so these are the longest paths, and weight times length gives the least subsidies: 65 to child 1 and 65 to child 2.",
  ]);
  const last = async (...args) => sentences(await play(...args)).at(-1);
  assertStringIncludes(
    await last(paper.example2(), "longest-paths", { allocation: [["g1"], ["g2"]] }),
    "agent 1 → agent 2 → agent 1 has length 160",
  );
  assertStringIncludes(
    await last(estate, "budget", { allocation, budget: 100 }),
    "level 60, having paid 50 to child 1 and 50 to child 2, and some envy",
  );
  assertStringIncludes(
    await last(estate, "budget", { allocation, budget: 170 }),
    "level −40, having paid 20 to spouse, 75 to child 1",
  );
  assertStringIncludes(await last(paper.example3(), "picking-sequence"), "positive cycle");
  assertStringIncludes(await last(paper.theorem7(), "binary"), "3 to agent 1 and 1 to agent 3");
  const cut = sentences(
    await play({ weights: [1, 4], values: [[1, 2], [4, 3]] }, "biased-adjusted-winner"),
  );
  assertStringIncludes(
    cut.at(-2),
    "item 2 is worth 2 to agent 1 and 3 to agent 2, so it goes to agent 2",
  );
  const chain = sentences(
    await play({ agents: ["a", "b"], items: ["x", "y"], values: [[1, 1], [1, 0]] }, "binary"),
  );
  assertStringIncludes(
    chain[1],
    "V is {a} and R is {a, b}; in R the least (v + 1) / w is 2, for b, so b takes x from a and a takes y",
  );
});

Deno.test("every player draws edge cases, keeps names as text, and stands alone", async () => {
  const METHODS = [
    "all-to-one",
    "max-welfare",
    "vcg",
    "identical-values",
    "binary",
    "identical-items",
    "biased-adjusted-winner",
    "picking-sequence",
    "iterated-matching",
    "yankee-swap",
  ];
  for (const values of [[[1, 1], [1, 1]], [[0], [0]], [[], []]]) {
    const input = { agents: ["<b>", "__proto__"], weights: [1, 2], values };
    const { allocation } = await solve(input, { method: "all-to-one" });
    for (const algorithm of [...METHODS, "longest-paths", "budget"]) {
      const options = METHODS.includes(algorithm) ? {} : { allocation };
      const played = await play(input, algorithm, options);
      assert(svgsOf(played).every((svg) => !/NaN|undefined|<b>/.test(svg)), algorithm);
      assert(
        !METHODS.includes(algorithm) || played.frames.length > steps(input, algorithm).length,
        algorithm,
      );
      assertStringIncludes(
        (await chart.step(input, algorithm, options)).alt,
        sentences(played).at(-1),
      );
    }
  }
  await assertRejects(() => play(estate, "optimal"), InputError, '"longest-paths"');
  await assertRejects(() => play(estate, "budget"), InputError, "{ allocation }");
  await assertRejects(
    () => play(estate, "budget", { allocation: check(estate, { "child 2": estate.items }) }),
    InputError,
    "not envy-freeable",
  );
  await assertRejects(() => chart.step(estate, "vcg", { step: 9 }), InputError, "from 1 to 4");
  await assertRejects(
    () => play({ values: [Array(31).fill(1)] }, "binary"),
    InputError,
    "The limit is 30",
  );
});
