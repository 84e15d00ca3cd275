// Searches that take long, and what the page shows meanwhile.
import { assert, assertEquals } from "@std/assert";
import { fragmentFor } from "../../../web/playground/link.ts";
import { randomInstance, solve } from "../../../mod.ts";
import { inChromium } from "./chromium.ts";
import { assertShows, button, EXAMPLE, saying, start } from "./playground.ts";

const HARD = JSON.parse(
  JSON.stringify(randomInstance({ family: "uniform", agents: 24, items: 30 })),
);

inChromium(
  "a search shows progress, says when it is not proved, and gives way to an edit",
  async (page, folder) => {
    await start(page, folder, await fragmentFor(HARD));
    const searchAgain = async () => {
      await page.getByRole("button", { name: "Search again" }).click();
      await page.locator("#result progress").waitFor();
      assertEquals(await page.locator("data").count(), 0);
    };
    // The first search is left to run out, since on a slow machine a click could come too late.
    await searchAgain();
    await button(page, "Stop, and show the best so far").click();
    await saying(page, "#headline", "not proved");
    await searchAgain();
    // That search has six minutes, which is longer than this test would wait.
    await page.selectOption("#method", "all-to-one");
    await assertShows(page, await solve(HARD, { method: "all-to-one" }));

    // Work that never pauses cannot be asked to stop. The first worker is the one that answers.
    const [worker] = page.workers();
    await worker.evaluate(() => void (globalThis.onmessage = () => {}));
    await page.selectOption("#method", "vcg");
    await page.selectOption("#method", "max-welfare");
    await assertShows(page, await solve(HARD, { method: "max-welfare" }));
    assert(!page.workers().includes(worker));
  },
);

inChromium("what a search finds after its case has gone is never shown", async (page, folder) => {
  await start(page, folder, await fragmentFor(HARD));
  await page.locator("#result progress").waitFor();
  await page.evaluate(() => {
    globalThis.seen = new Set();
    new MutationObserver(() => {
      if (document.querySelector("#agent-0").value !== "spouse") return;
      globalThis.seen.add(document.querySelector("#headline").textContent);
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
  });
  await page.evaluate((fragment) => location.hash = fragment, await fragmentFor(EXAMPLE));
  await saying(page, "#headline", "Fair with no subsidy");
  const seen = await page.evaluate(() => [...globalThis.seen]);
  assertEquals(seen.filter((headline) => !headline.endsWith("…")), ["Fair with no subsidy"]);
});
