import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { chart, paper, play, save, slider, solve } from "../../../mod.ts";
import { inChromium } from "./chromium.ts";

const estate = paper.example1();
const byWeight = (w) => solve({ ...estate, weights: [w, 1, 1] });
const htmlOf = async (result) => (await result[Symbol.for("Jupyter.display")]())["text/html"];

inChromium("a saved slider moves from the keyboard, and keeps its height", async (page, folder) => {
  await save(
    `${folder}/slider.html`,
    await slider("weight", [1, 2, 3], async (w) => [byWeight(w), chart.bundles(await byWeight(w))]),
  );
  await page.goto(`file://${folder}/slider.html`);
  const root = page.locator(".wef-slider");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  const [heights, pictures] = [new Set(), new Set()];
  for (const w of [1, 2, 3]) {
    const text = await root.innerText();
    assertStringIncludes(text, `weight: ${w}`);
    assertEquals(text.match(/total subsidy [^,.]*,/g), [
      `total subsidy ${(await byWeight(w)).total},`,
    ]);
    const picture = root.locator("img:visible");
    assert(await picture.evaluate((image) => image.decode().then(() => image.naturalWidth > 0)));
    pictures.add(await picture.getAttribute("src"));
    heights.add((await root.boundingBox()).height);
    await page.keyboard.press("ArrowRight");
  }
  assertEquals([heights.size, pictures.size], [1, 3]);
});

inChromium("players on one page move apart, even two copies of one", async (page) => {
  const html = await htmlOf(
    await play(estate, "longest-paths", { allocation: { spouse: estate.items } }),
  );
  await page.setContent(html + html + await htmlOf(await play(estate, "vcg")));
  await page.getByLabel("Next").nth(1).click();
  await page.getByLabel("Next").nth(1).click();
  await page.getByLabel("Previous").nth(2).click();
  const texts = await page.locator(".wef-slider").allInnerTexts();
  assertEquals(texts.map((text) => /Step: (\d)/.exec(text)[1]), ["1", "3", "1"]);
  assertStringIncludes(texts[1], "child 2 reaches 0 + 260");
});

inChromium("labels, values and frames stay text", async (page) => {
  const markup = '</script><!--<img src=x onerror="document.title=1">$x$\\';
  await page.setContent(await htmlOf(await slider(markup, ["first", markup], (value) => value)));
  await page.getByLabel("Next").click();
  assertEquals((await page.locator(".wef-slider").innerText()).split(markup).length - 1, 3);
  assertEquals([await page.locator("img").count(), await page.title()], [0, ""]);
});
