// Drives the built playground as its users would. Amounts are held to the library's own run in Deno.
import { assertEquals, assertStringIncludes } from "@std/assert";
import axe from "npm:axe-core@4.14.1";
import { fromFragment, toFragment } from "../../../web/playground/fragment.ts";
import { exampleDraft } from "../../../web/playground/work/example_drafts.ts";
import { paper } from "../../../mod.ts";
import { buildPlayground } from "../../../web/site/playground.ts";

export const PAGE = await buildPlayground();
export const EXAMPLE = JSON.parse(JSON.stringify(paper.example1()));
export const ESTATE = `Item,Spouse,Child,Sale price
Share,2,1,
House,"$300,000","$270,000","$240,000"
Car,"$15,000","$30,000",
Cash ISA,"$30,000","$30,000",
Can pay,"$20,000",,`;

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const tab = (page, hasText) => page.locator(".tabs button", { hasText });
export const saying = (page, place, text) => page.locator(place, { hasText: text }).waitFor();
export const settled = (page) =>
  page.waitForFunction(() =>
    document.querySelector("#result[aria-busy=false]") && !document.querySelector(".stale")
  );

export async function visit(page, folder, fragment) {
  await Deno.writeTextFile(`${folder}/playground.html`, PAGE);
  await page.goto(`file://${folder}/playground.html${fragment}`);
}

const FIRST = await toFragment(exampleDraft("example1"));

/** Opens the paper's Example 1, unless it is given another fragment. */
export async function start(page, folder, fragment = FIRST) {
  await visit(page, folder, fragment);
  await page.locator("#result").waitFor();
}

/** Each person's name, items and exact subsidy are those of the result. */
export async function assertShows(page, { allocation, subsidies }) {
  await settled(page);
  const people = await page.locator(".person").evaluateAll((cards) =>
    cards.map((card) => [
      card.querySelector("h3").textContent,
      Array.from(card.querySelectorAll(".chip"), (chip) => chip.textContent),
      card.querySelector("data")?.value,
    ])
  );
  assertEquals(
    people,
    Object.entries(allocation).map((
      [agent, items],
    ) => [agent, items, subsidies?.[agent].toString()]),
  );
}

export async function assertDraws(page, place, picture) {
  const { svg } = await picture;
  await page.waitForFunction(
    ([place, source]) =>
      document.querySelector(`${place} figure:not(.stale) img`)?.getAttribute("src") === source,
    [place, `data:image/svg+xml,${encodeURIComponent(svg)}`],
  );
}

export async function drop(page, name, content) {
  const bytes = [...typeof content === "string" ? new TextEncoder().encode(content) : content];
  const dataTransfer = await page.evaluateHandle(([name, bytes]) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(bytes)], name));
    return transfer;
  }, [name, bytes]);
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

export function paste(page, place, text) {
  return page.locator(place).evaluate((target, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

/** Confirms the sheet in the dialog, once its reading has this text. */
export async function confirm(page, text = "") {
  await saying(page, "#review[open]", text);
  await page.locator("#review .primary[aria-disabled=false]").click();
}

/** Waits until the address holds this text. */
export async function kept(page, text) {
  for (let hash = ""; !hash || !JSON.stringify(await fromFragment(hash)).includes(text);) {
    const next = await page.waitForFunction((old) => location.hash !== old && location.hash, hash);
    hash = await next.jsonValue();
  }
}

/** The bytes of the file that a button saves. */
export async function saved(page, name) {
  const download = page.waitForEvent("download");
  await button(page, name).click();
  return Deno.readFile(await (await download).path());
}

/** Every saved report has a date. It is taken out where it stands alone, as the library's has none. */
export async function withoutDate(page, report) {
  const date = await page.inputValue("#date") || await page.getAttribute("#date", "placeholder");
  assertStringIncludes(report, date);
  return report.replace(`<p style="margin:0.4em 0"><span>${date}</span></p>\n`, "");
}

/** The page's report says how it read the table. The library's, given no sheet, does not. */
export function withoutReading(report) {
  return report.replace(/\n<p [^>]*><span>Read as [^<]*<\/span><\/p>/, "");
}

export async function savedReport(page, name = "Save the report") {
  return withoutDate(page, new TextDecoder().decode(await saved(page, name)));
}

/** The link that a button copies. */
export async function copied(page, name) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(page, name).click();
  await saying(page, ".toast", "Link copied");
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Holds the page to axe-core, wide and light, and narrow and dark. */
export async function audit(page, where) {
  if (!await page.evaluate(() => "axe" in globalThis)) await page.evaluate(axe.source);
  for (const [colorScheme, width] of [["light", 1280], ["dark", 390]]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    const { violations } = await page.evaluate(() =>
      globalThis.axe.run({ resultTypes: ["violations"] })
    );
    assertEquals(
      violations.map(({ id, nodes }) => `${where}, ${colorScheme}: ${id} ${nodes[0].html}`),
      [],
    );
    assertEquals(await page.evaluate(() => document.documentElement.scrollWidth), width, where);
  }
}
