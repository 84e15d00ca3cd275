import { assertEquals, assertRejects } from "@std/assert";
import { fromFragment, LinkError } from "../lib/page/fragment.ts";
import { fragmentFor } from "../lib/page/link.ts";
import { InputError, paper } from "../mod.ts";

const dataOf = (instance) => JSON.parse(JSON.stringify(instance));

Deno.test("a link carries an instance, and how to open it", async () => {
  const allocation = { spouse: ["house"], "child 2": ["car"] };
  const draft = await fromFragment(
    await fragmentFor({ ...dataOf(paper.example1()), allocation, budget: 0.5 }),
  );
  assertEquals(draft.agents[1], { name: "child 1", weight: "1/4", values: ["70", "60"] });
  assertEquals(draft.items, [{ name: "house", holder: 0 }, { name: "car", holder: 2 }]);
  assertEquals([draft.view, draft.method, draft.budget], ["explore", "own", "0.5"]);
  await assertRejects(() => fragmentFor({ values: [[1]], method: "best" }), InputError, "best");
});

Deno.test("a link that is cut short, changed or from a later version never opens another case", async () => {
  const fragment = await fragmentFor(dataOf(paper.theorem9()));
  const draft = await fromFragment(fragment);
  await assertRejects(() => fromFragment(fragment.slice(0, -20)), LinkError, "damaged");
  for (let k = 1; k < fragment.length; k++) {
    const changed = [...fragment].with(k, fragment[k] === "A" ? "B" : "A").join("");
    for (const damaged of [fragment.slice(0, k), changed]) {
      // A few bits are padding, so some damage changes nothing.
      const found = await fromFragment(damaged).catch((error) => error);
      if (!(found instanceof LinkError)) assertEquals(found, draft);
    }
  }
  await assertRejects(() => fromFragment(fragment.replace("v1", "v2")), LinkError, "newer");
});
