import { assertEquals, assertStringIncludes } from "@std/assert";
import { command } from "../../../tools/command.ts";
import { inChromium } from "./chromium.ts";

inChromium(
  "mod.ts bundles for a browser, and reads, solves, stops and draws there",
  async (page, folder) => {
    await command(Deno.execPath(), [
      "bundle",
      "--quiet",
      "--platform",
      "browser",
      "-o",
      `${folder}/wef.js`,
      "mod.ts",
    ]);
    const found = await page.evaluate(async (code) => {
      const wef = await import(URL.createObjectURL(new Blob([code], { type: "text/javascript" })));
      const outcome = await wef.solve(wef.parse("agent,weight,café\nspouse,1,10\nchild,3,8"));
      const hard = wef.randomInstance({ family: "uniform", agents: 24, items: 30 });
      const stopped = await wef.solve(hard, {
        timeLimit: Infinity,
        signal: AbortSignal.timeout(100),
      });
      const picture = await wef.chart.envyGraph(outcome);
      return {
        facts: [String(outcome.total), stopped.status],
        html: (await picture[Symbol.for("Jupyter.display")]())["text/html"],
        refusal: await wef.load("estate.csv").catch((error) => error.message),
      };
    }, await Deno.readTextFile(`${folder}/wef.js`));
    assertEquals(found.facts, ["24", "best-found"]);
    assertStringIncludes(found.refusal, "no file system");
    await page.setContent(found.html);
    assertEquals(
      await page.locator("img").evaluate((image) =>
        image.decode().then(() => image.naturalWidth > 0)
      ),
      true,
    );
  },
);
