// Getting a case onto the page: from a file, the clipboard or a link.
import { assertEquals, assertStringIncludes } from "@std/assert";
import { fragmentFor } from "../../../web/playground/link.ts";
import { divide, load, paper, parse, report, solve } from "../../../mod.ts";
import { inChromium } from "./chromium.ts";
import {
  assertShows,
  button,
  confirm,
  copied,
  drop,
  ESTATE,
  EXAMPLE,
  kept,
  paste,
  savedReport,
  saying,
  start,
  tab,
  visit,
} from "./playground.ts";

inChromium(
  "a dropped sheet is asked about, divided on its terms, and its report saved",
  async (page, folder) => {
    await start(page, folder);
    await drop(page, "estate.csv", ESTATE);
    await saying(page, "#review", `"Cash ISA" may be cash`);
    await button(page, "it is money to be shared").click();
    await confirm(page, "Read as 2 agents (Spouse 2/3, Child 1/3)");
    const estate = parse(ESTATE, { money: ["Cash ISA"] });
    const expected = await report(await divide(estate));
    assertEquals(await savedReport(page), expected);
    await kept(page, "estate.csv");
    await page.reload();
    assertEquals(await savedReport(page), expected);

    await page.fill("#canPay-0", "");
    await page.fill("#received-1", "$6,000");
    await page.selectOption("#assign-1", "Spouse");
    const division = await divide(estate, {
      canPay: {},
      received: { Child: 6000 },
      assign: { Car: "Spouse" },
    });
    await tab(page, "Explore").click();
    await saying(page, "#result", "ignores your terms");
    await tab(page, "Divide").click();
    const owed = `$${Number(division.payments.Child).toLocaleString("en-US")}`;
    await saying(page, "#result tr:has-text('Child') >> nth=0", owed);
    assertStringIncludes(await savedReport(page), owed.slice(1));

    const [reader] = await Promise.all([
      page.waitForEvent("popup"),
      button(page, "Read it").click(),
    ]);
    await saying(reader, ".summary", owed);
    await reader.close();
    await button(page, "Print it").click();
    await page.frameLocator("iframe").locator(".summary", { hasText: owed }).waitFor({
      state: "attached",
    });
  },
);

inChromium(
  "a workbook and pasted cells are read, and nothing typed is lost",
  async (page, folder) => {
    await start(page, folder);
    await page.fill("#value-0-0", "123");
    const typed = await solve({ ...EXAMPLE, values: EXAMPLE.values.with(0, [123, 40]) });
    await drop(page, "letter.txt", "Dear all");
    await saying(page, "#problem", "letter.txt could not be read");
    await page.evaluate(() => location.hash = "#v1.eJyrVkrLz1eyUkpKLFKq");
    await saying(page, "#problem", "damaged");
    await assertShows(page, typed);

    const workbook = await Deno.readFile(new URL("../../fixtures/estate.xlsx", import.meta.url));
    await drop(page, "estate.xlsx", workbook);
    await confirm(page, "Read from the sheet");
    await saying(page, "#headline", "division");
    await tab(page, "Explore").click();
    await assertShows(page, await solve(await load(workbook)));
    await page.goBack();
    await saying(page, "#case", "Example 1");
    await assertShows(page, typed);

    await button(page, "Examples").click();
    await page.getByRole("button", { name: "Theorem 9" }).click();
    await saying(page, "#case", "Theorem 9");
    await assertShows(page, await solve(paper.theorem9(), { require: ["nonWasteful"] }));
    await kept(page, "Theorem 9");
    await page.goBack();
    await saying(page, "#case", "Example 1");
    assertEquals(await page.inputValue("#value-0-0"), "123");

    await paste(page, "#value-1-0", "5\t6\r\n7\t8\r\n");
    await assertShows(page, await solve({ ...EXAMPLE, values: [[123, 40], [5, 7], [6, 8]] }));
    await paste(page, "#value-0-1", "9 kr\t1.5E+01\t2 kr");
    await assertShows(page, await solve({ ...EXAMPLE, values: [[123, 9], [5, 15], [6, 2]] }));
    const cells = "\tNorth\tSouth\nVan\t9\t4\nLathe\t3\t5\nDesk\t1\t2";
    await paste(page, "body", cells);
    await button(page, "Read it the other way round").click();
    await confirm(page, "3 agents");
    await tab(page, "Explore").click();
    await assertShows(page, await solve(parse(cells, { rows: "agents" })));

    await button(page, "Paste cells").click();
    await page.fill("#cells", "item,qty,spouse,child\nchair,2,40,30");
    await button(page, "Read the cells").click();
    await page.getByRole("button", { name: "each value is for one piece" }).click();
    await confirm(page, "that many copies");
    await tab(page, "Explore").click();
    await assertShows(
      page,
      await solve(parse(await page.inputValue("#cells"), { quantity: "copies" })),
    );
  },
);

inChromium("a damaged link opens no case, and the next one is kept", async (page, folder) => {
  await visit(page, folder, (await fragmentFor(EXAMPLE)).slice(0, -9));
  await saying(page, "#problem", "damaged");
  await saying(page, "main", "No case is open");
  assertEquals(await page.locator("#result, table, .course").count(), 0);
  const damaged = page.url();
  await button(page, "Examples").click();
  await page.getByRole("button", { name: "Theorem 5" }).click();
  await page.waitForFunction((damaged) => location.href !== damaged, damaged);
  await page.reload();
  await assertShows(page, await solve(paper.theorem5()));
});

inChromium("a doubt and its choices survive a reload and a copied link", async (page, folder) => {
  await start(page, folder, "");
  await saying(page, "#headline", "pays 140");
  await paste(page, "body", ",Alpha,Beta\nNorth,4,5\nSouth,6,3");
  await confirm(page);
  await kept(page, "Alpha");
  await page.reload();
  await saying(page, "#headline", "Provisional");
  const link = await copied(page, "Copy link");
  await saying(page, ".toast", "works only on this computer");
  await saying(page, ".toast", "holds the whole file");

  await button(page, "Blank table").click();
  await paste(page, "body", `Here it is: ${link.replace(folder, "/elsewhere")}`);
  await saying(page, "#headline", "Provisional");
  assertStringIncludes(await savedReport(page), "Provisional");
  await page.locator("#doubts button").nth(1).click();
  await saying(page, "#headline", /^The best/);
  assertEquals(await page.inputValue("#agent-0"), "Alpha");
  await button(page, "Undo").click();
  await saying(page, "#headline", "Provisional");
});

inChromium(
  "a sheet is shown with a menu for each role, and opens only once confirmed",
  async (page, folder) => {
    const text = "Item,Spouse,Child,Halifax\nHouse,60,70,4000\nCar,40,30,\nCash,9000,9000,";
    await start(page, folder);
    await drop(page, "estate.csv", text);
    await saying(page, "#review .cells", "4000");
    await page.keyboard.press("Escape");
    await assertShows(page, await solve(EXAMPLE));

    await drop(page, "estate.csv", text);
    await page.getByLabel("Role of Halifax").selectOption("Must go to");
    await page.getByLabel("Role of Halifax").selectOption("Debt on it");
    await saying(page, "#review .doubt", "look like points");
    await page.getByLabel("One point is worth").fill("x");
    await page.keyboard.press("Enter");
    await saying(page, "#review .bad", "not an amount");
    await page.getByLabel("One point is worth").fill("$1,000");
    await page.keyboard.press("Enter");
    await saying(page, "#review .primary", "Confirm");
    await confirm(page, "Read as 2 agents");
    const estate = parse(text, { roles: { Halifax: "debtOn" }, point: "1000" });
    assertEquals(await savedReport(page), await report(await divide(estate)));

    await page.fill("#value-0-0", "1");
    await page.locator("#reading summary").click();
    await button(page, "Show the sheet and its roles").click();
    await saying(page, "#review", "replaces the changes");
    assertEquals(await page.getByLabel("Role of Halifax").inputValue(), "debtOn");
  },
);
