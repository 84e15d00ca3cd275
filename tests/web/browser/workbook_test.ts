import { assertEquals } from "@std/assert";
import { command } from "../../../tools/command.ts";
import { inChromium } from "./chromium.ts";

inChromium("a dropped workbook is read in a browser", async (page, folder) => {
  const bundle = `${folder}/wef.js`;
  await command(Deno.execPath(), [
    "bundle",
    "--quiet",
    "--platform=browser",
    "-o",
    bundle,
    "mod.ts",
  ]);
  const bytes = await Deno.readFile(new URL("../../fixtures/estate.xlsx", import.meta.url));
  const shares = await page.evaluate(async ([code, bytes]) => {
    const wef = await import(URL.createObjectURL(new Blob([code], { type: "text/javascript" })));
    const { reading } = await wef.load(new File([Uint8Array.from(bytes)], "estate.xlsx"));
    return JSON.stringify(reading.shares);
  }, [await Deno.readTextFile(bundle), [...bytes]]);
  assertEquals(JSON.parse(shares), { North: "2/3", South: "1/3" });
});
