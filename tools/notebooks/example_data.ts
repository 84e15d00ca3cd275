// Loaded by a notebook's kernel, to write down the lesson's running example.
import { instance, type InstanceInput, valuation } from "../../mod.ts";

function bundlesOf(items: readonly string[]): string[][] {
  return items.reduce<string[][]>(
    (bundles, item) => [...bundles, ...bundles.map((bundle) => [...bundle, item])],
    [[]],
  );
}

/** JSON cannot hold a function, so such a valuation becomes the table of its value for every bundle. */
export function exampleJson(input: InstanceInput): string {
  const example = instance(input);
  const values = example.values.map((given, i) =>
    typeof given !== "function" ? given : valuation.table(
      bundlesOf(example.items).slice(1)
        .map((items) => ({ items, value: example.value(example.agents[i], items) })),
    )
  );
  return JSON.stringify(instance({ ...example, values }));
}
