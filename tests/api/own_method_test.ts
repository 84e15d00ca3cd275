import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import {
  compare,
  InputError,
  loadOutcome,
  paper,
  refute,
  save,
  solve,
  sweep,
  worstCase,
} from "../../mod.ts";
import { inFolder } from "../../tools/command.ts";
import { additive, bundlesOf, forAll, paid } from "../support/cases.ts";

const toFirst = { name: "to the first", allocate: ({ agents, items }) => ({ [agents[0]]: items }) };
const highestBidder = {
  name: "borrowed",
  allocate: (instance) => solve(instance, { method: "max-welfare" }),
};

const roundRobin = {
  name: "round robin",
  allocate({ agents, items, value }) {
    const [bundles, left] = [agents.map(() => []), [...items]];
    for (let turn = 0; left.length > 0; turn++) {
      const agent = agents[turn % agents.length];
      left.sort((g, h) => value(agent, [h]).compare(value(agent, [g])));
      bundles[turn % agents.length].push(left.shift());
    }
    return bundles;
  },
};

forAll(
  "an own method's allocation is priced like any other",
  [additive()],
  async ({ input, oracle }) => {
    const outcome = await solve(input, { method: roundRobin });
    assertEquals([outcome.method, paid(outcome), outcome.guarantee], [
      "round robin",
      oracle.subsidies(bundlesOf(outcome)),
      undefined,
    ]);
  },
);

Deno.test("an own method goes wherever a name does", async () => {
  const { rows, skipped } = await compare(paper.example1(), {
    methods: [toFirst, "binary", "optimal"],
  });
  assertEquals([rows.map(({ method, total }) => `${method} ${total}`), Object.keys(skipped)], [[
    "to the first 130",
    "optimal 0",
  ], ["binary"]]);
  await inFolder(async (folder) => {
    await save(`${folder}/own.json`, rows[0].outcome);
    assertEquals(await loadOutcome(`${folder}/own.json`), rows[0].outcome);
  });

  const swept = await sweep({
    methods: [highestBidder, "max-welfare", toFirst],
    trials: 6,
    ratios: [1, 3],
  });
  const of = (name) => swept.rows.filter(({ series }) => series === name);
  assertEquals(
    of("borrowed").map(({ exact }) => exact),
    of("max-welfare").map(({ exact }) => exact),
  );
  assertEquals(swept.leftOutBySeries, {
    "to the first": 12 - of("to the first").reduce((n, row) => n + row.instances, 0),
  });
  assertStringIncludes(
    String(swept).replace(/\s+/g, " "),
    "runs of to the first with no envy-freeable result",
  );

  const [own, named] = await Promise.all(
    [highestBidder, "max-welfare"].map((method) => worstCase({ method, trials: 50 })),
  );
  assertEquals([own.method, own.subsidy], ["borrowed", named.subsidy]);
  assert((await worstCase({ method: toFirst, trials: 50 })).leftOut > 0);
});

Deno.test("refute shrinks a case on which round robin fails", async () => {
  const { counterexample } = await refute(async (instance) =>
    (await solve(instance, { method: roundRobin })).total !== null
  );
  assertEquals([String(counterexample.weights), counterexample.values.join(" ")], ["1,1", "0 1"]);
});

Deno.test("a failing method is reported with its name and the instance", async () => {
  const broken = new TypeError("no such thing");
  const cases = [
    [() => ({}), 'did not return a complete allocation: The allocation gives "item 1" to nobody'],
    [() => {}, "Is a return missing?"],
    [() => Promise.reject(broken), "threw an error: no such thing."],
  ];
  for (const [allocate, message] of cases) {
    const method = { name: "careless", allocate };
    const input = { values: [[3], [4]] };
    const runs = [
      () => solve(input, { method }),
      () => compare(input, { methods: [method] }),
      () => sweep({ methods: [method] }),
      () => worstCase({ method }),
    ];
    for (const run of runs) {
      const error = await assertRejects(run, InputError, message);
      assertStringIncludes(error.message, 'The method "careless"');
      assertStringIncludes(error.message, JSON.stringify(error.instance));
      assertEquals(error.cause === broken, message.startsWith("threw"));
    }
  }
  const misshapen = [[toFirst.allocate, "a name"], [{ name: "x" }, '"allocate"'], [{
    ...toFirst,
    name: "optimal",
  }, "the library's"]];
  for (const [method, message] of misshapen) {
    await assertRejects(() => solve(paper.example1(), { method }), InputError, message);
  }
  await assertRejects(
    () => sweep({ methods: [toFirst, { ...toFirst }] }),
    InputError,
    "Two of the methods",
  );
});
