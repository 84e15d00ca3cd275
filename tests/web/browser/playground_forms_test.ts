// Private values from end to end, as the organiser and the people would do it.
import { assertEquals, assertStringIncludes } from "@std/assert";
import { inChromium } from "./chromium.ts";
import {
  audit,
  button,
  confirm,
  copied,
  drop,
  kept,
  paste,
  saved,
  savedReport,
  saying,
  settled,
  start,
} from "./playground.ts";

inChromium("from a list of items to a private report for each person", async (page, folder) => {
  await start(page, folder);
  await paste(page, "body", "House\t$300,000\nCar\t$12,000");
  await confirm(page, "a list of 2 items");
  await page.fill("#title", "The <farm>");
  await page.fill("#date", "1 May");
  await page.locator("#private summary").click();

  // Each form is opened in the organiser's own tab, which must not cost them the case.
  const answer = async (name, house, send) => {
    const link = await copied(page, `Copy link for ${name}`);
    await kept(page, "1 May");
    await page.goto(link);
    await saying(page, "h1", name);
    await page.getByLabel("House").fill("much");
    await saying(page, ".fault", "not an amount");
    await audit(page, "a form");
    await page.getByLabel("House").fill(house);
    await page.keyboard.press("Tab");
    await page.keyboard.type("9000");
    await kept(page, `"9000"`);
    await page.reload();
    const reply = await send();
    await page.goBack();
    await page.locator("#private").evaluate((card) => card.open = true);
    return reply;
  };
  const link = await answer(
    "person 1",
    "311,000",
    () => copied(page, "Copy the link to send back"),
  );
  const file = await answer("person 2", "$287k", () => saved(page, "Save a file to send back"));

  await page.fill("#returned", `Here is mine: ${link}`);
  await saying(page, "#receipts", "Still missing: person 2");
  await saying(page, "#headline", "Provisional");
  await drop(page, "values.xlsx", file);
  await saying(page, "#receipts", "Everyone's form is in");
  await paste(page, "body", link);
  await saying(page, "#receipts", "is repeated");
  await saying(page, "#headline", /^The best/);
  await settled(page);
  await audit(page, "merged forms");
  const report = await savedReport(page, "Private report for person 2");
  assertEquals(["287,000", "311,000"].map((value) => report.includes(value)), [true, false]);
  for (const text of ["<h1>The &#60;farm", "1 May"]) {
    assertStringIncludes(await savedReport(page), text);
  }

  const workbook = await saved(page, "Save as a workbook");
  await page.fill("#cash", "5");
  await saying(page, "#doubts", "The form of person 1 is outdated");
  await button(page, "Blank table").click();
  await drop(page, "case.xlsx", workbook);
  await saying(page, "#headline", /^The best/);
  assertEquals(await page.inputValue("#value-1-0"), "287000");
});

inChromium(
  "a form's link from another disk opens by pasting, and Back returns to the case",
  async (page, folder) => {
    await start(page, folder);
    await page.locator(".tabs button").last().click();
    await page.locator("#private summary").click();
    await paste(
      page,
      "body",
      (await copied(page, "Copy link for spouse")).replace(folder, "/elsewhere"),
    );
    await paste(page, "#cell-0", "7\n8\n");
    await kept(page, `["7","8"]`);
    await page.goBack();
    assertEquals(await page.inputValue("#value-0-0"), "100");
  },
);
