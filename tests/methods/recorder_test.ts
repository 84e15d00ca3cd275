import { assertEquals } from "@std/assert";
import { runNotebook } from "../../tools/notebooks/run.ts";

Deno.test("outputs are stored as nbformat has them", async () => {
  const display = (type, text) =>
    `await Deno.jupyter.broadcast("${type}", { data: { "text/plain": "${text}" }, metadata: { kept: 1 }, transient: { display_id: "d" } });`;
  const sources = [
    '({ [Symbol.for("Jupyter.display")]: () => ({ "application/json": { a: [1] } }) })',
    'console.log("one\\rtwo\\r\\nthree")',
    display("display_data", "before"),
    display("update_display_data", "after"),
    'await Deno.jupyter.broadcast("display_data", { data: { "text/plain": "gone" }, metadata: {} }); await Deno.jupyter.broadcast("clear_output", { wait: false });',
  ];
  const { cells } = await runNotebook({
    cells: sources.map((code) => ({ cell_type: "code", source: [code] })),
  });
  const [json, text, shown, update, cleared] = cells.map(({ outputs }) => outputs);
  assertEquals(json[0].data["application/json"], { a: [1] });
  assertEquals(text[0].text, ["one\r", "two\r\n", "three\n"]);
  assertEquals([shown, update, cleared], [
    [{ data: { "text/plain": ["after"] }, metadata: { kept: 1 }, output_type: "display_data" }],
    [],
    [],
  ]);
});
