import { fileURLToPath } from "node:url";
import {
  type Allocation,
  check,
  Fraction,
  type Instance,
  paper,
  randomInstance,
  solve,
} from "../mod.ts";
import { command } from "../tools/command.ts";

const SEED = 201;

/** The median of seven runs, in milliseconds. */
async function time(run: () => unknown): Promise<number> {
  const times = [];
  for (let k = 0; k < 7; k++) {
    const start = performance.now();
    await run();
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[3];
}

/** Theorem 2 as one would first write it. It stops at the first round with no change. */
function plainBellmanFord(instance: Instance, allocation: Allocation): Fraction {
  const { agents, items, weights } = instance;
  const zero = new Fraction(0);
  const position = new Map(items.map((item, g) => [item, g]));
  const bundles = agents.map((agent) => allocation[agent].map((item) => position.get(item)!));
  const edges = (instance.values as Fraction[][]).map((row, i) => {
    const seen = bundles.map((bundle, j) =>
      bundle.reduce((sum, g) => sum.add(row[g]), zero).div(weights[j])
    );
    return seen.map((value) => value.sub(seen[i]));
  });
  const longest = agents.map(() => zero);
  for (let changed = true; changed;) {
    changed = false;
    edges.forEach((row, i) =>
      row.forEach((edge, j) => {
        const length = edge.add(longest[j]);
        if (length.gt(longest[i])) [longest[i], changed] = [length, true];
      })
    );
  }
  return longest.reduce((sum, length, i) => sum.add(length.mul(weights[i])), zero);
}

async function benchLeastSubsidies(family: "uniform" | "estate" | "points"): Promise<void> {
  const instance = randomInstance({ family, agents: 200, items: 2000, seed: SEED });
  const { allocation, total } = await solve(instance, { method: "max-welfare" });
  if (!plainBellmanFord(instance, allocation).equals(total!)) {
    throw new Error("The two totals differ.");
  }
  const [ours, plain] = [
    await time(() => check(instance, allocation).subsidies),
    await time(() => plainBellmanFord(instance, allocation)),
  ];
  console.log(
    `Least subsidies, ${family} 200 × 2000: ${ours.toFixed(1)} ms, plain ${plain.toFixed(0)} ms, ${
      (plain / ours).toFixed(0)
    } times`,
  );
}

/** Everything that is polynomial. */
export async function benchScale(): Promise<void> {
  for (const family of ["uniform", "estate", "points"] as const) {
    await benchLeastSubsidies(family);
    const instance = randomInstance({ family, agents: 50, items: 500, seed: SEED });
    console.log(
      `iterated-matching, ${family} 50 × 500: ${
        (await time(() => solve(instance, { method: "iterated-matching" }))).toFixed(0)
      } ms`,
    );
  }
  for (const method of ["identical-values", "binary", "identical-items", "max-welfare"] as const) {
    const times = [];
    for (const items of [2000, 20_000]) {
      const instance = randomInstance({
        family: method === "max-welfare" ? "uniform" : method,
        agents: 20,
        items,
        seed: SEED,
      });
      times.push(await time(() => solve(instance, { method })));
    }
    console.log(
      `${method}, 20 × 2000 to 20 × 20,000: ${times.map((ms) => ms.toFixed(1)).join(" to ")} ms, ${
        (times[1] / times[0]).toFixed(1)
      } times`,
    );
  }
  const ladder = paper.theorem10({ agents: 8 });
  const { optimal } = await solve(ladder);
  console.log(
    `Theorem 10, 8 × 28: ${optimal ? "proved" : "unproved"} in ${
      (await time(() => solve(ladder))).toFixed(0)
    } ms`,
  );
  console.log(
    await command(Deno.execPath(), [
      "run",
      "--allow-sys",
      fileURLToPath(new URL("memory.ts", import.meta.url)),
    ]),
  );
}
