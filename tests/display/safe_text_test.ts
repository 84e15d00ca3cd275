import { assertEquals } from "@std/assert";
import { isolated } from "../../lib/display/safe_text.ts";

const marked = (text) => isolated(text).replaceAll("\u2068", "<").replaceAll("\u2069", ">");

Deno.test("a right-to-left name is isolated as a whole", () => {
  for (
    const name of [
      "בת-זוג",
      "בת - זוג",
      'עו"ד',
      "א. בכור",
      "יורש 2",
      "בן (בכור)",
      "نوه\u200cها",
      "ދަރި",
    ]
  ) assertEquals(marked(`to ${name}.`), `to <${name}>.`);
});

Deno.test("two names, or a name and an amount, are not joined", () => {
  for (const between of [" → ", ", ", ": ", ". ", '" and "']) {
    assertEquals(marked(`בן${between}בת`), `<בן>${between}<בת>`);
  }
  assertEquals(marked("pays בן 1,200"), "pays <בן> 1,200");
  assertEquals(marked("בן (50%)"), "<בן> (50%)");
});
