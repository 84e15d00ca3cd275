// The page without a mouse, or without sight.
import { assert, assertEquals } from "@std/assert";
import { check, divide, report, solve } from "../../../mod.ts";
import { inChromium } from "./chromium.ts";
import {
  assertShows,
  audit as auditPage,
  button,
  confirm,
  drop,
  ESTATE,
  saying,
  settled,
  start,
  tab,
  withoutDate,
  withoutReading,
} from "./playground.ts";

inChromium("axe-core finds no fault in either view or theme", async (page, folder) => {
  const audit = (where) => settled(page).then(() => auditPage(page, where));
  await start(page, folder);
  await drop(page, "letter.txt", "Dear all");
  await saying(page, "#problem", "could not be read");
  await page.fill("#budget", "10");
  await button(page, "Finding the subsidies").click();
  await page.locator("#properties summary").click();
  await page.locator("#chip-0").click();
  await page.locator("#steps img").waitFor();
  await page.locator("#properties table:visible").waitFor();
  await audit("exploring");
  await page.fill("#value-0-0", "1,200");
  await audit("a bad cell");
  await drop(page, "estate.csv", ESTATE);
  await page.locator("#review[open]").waitFor();
  await audit("a question");
  await confirm(page);
  await saying(page, "#result", "in doubt");
  await audit("a doubt");
  await button(page, "The terms are right as they stand").click();
  await page.locator("#forbid-0 summary").click();
  await button(page, "Save the report").waitFor();
  await audit("a real case");
  await button(page, "Examples").click();
  await page.getByRole("button", { name: "Theorem 9" }).click();
  await page.locator(".valuations").waitFor();
  await audit("values that are not sums");
});

inChromium(
  "a case is entered, rearranged and reported from the keyboard alone",
  async (page, folder) => {
    const { keyboard } = page;
    const reach = async (target) => {
      await target.waitFor();
      for (let k = 0; !await target.evaluate((x) => x === document.activeElement); k++) {
        assert(k < 100, `Tab never reaches ${target}`);
        await keyboard.press("Tab");
      }
    };
    const press = async (target, key = "Enter") => {
      await reach(target);
      await keyboard.press(key);
    };
    await start(page, folder);
    await press(button(page, "Blank table"));
    await saying(page, "#headline", "no values");
    for (const [cell, text] of Object.entries({ "0-0": "9", "1-0": "8", "0-1": "2", "1-1": "5" })) {
      await reach(page.locator(`#value-${cell}`));
      await keyboard.type(text);
    }
    const estate = {
      agents: ["person 1", "person 2"],
      items: ["item 1", "item 2"],
      values: [[9, 2], [8, 5]],
    };
    await press(tab(page, "Explore"));
    await assertShows(page, await solve(estate));
    await press(page.locator("#chip-1"), "ArrowUp");
    await assertShows(page, check(estate, [["item 1", "item 2"], []]));
    await press(tab(page, "Divide"));
    await reach(page.locator("#cash"));
    await keyboard.type("4");
    await settled(page);
    const download = page.waitForEvent("download");
    await press(button(page, "Save the report"));
    const text = await Deno.readTextFile(await (await download).path());
    assertEquals(
      withoutReading(await withoutDate(page, text)),
      await report(await divide(estate, { cash: 4 })),
    );
  },
);
