import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "npm:axe-core@4.14.1";
import { divide, instance, solve, spend } from "../../../mod.ts";
import { command } from "../../../tools/command.ts";
import { notebookNames, readNotebook } from "../../../tools/notebooks/notebook.ts";
import { inChromium } from "./chromium.ts";

const PHONE = { width: 390, height: 844 };
const lessons = notebookNames().map((file) => ({
  file,
  name: file.replace(".ipynb", ".html"),
  example: readNotebook(file).cells.find(({ metadata }) => metadata.example).metadata.example,
}));

// Built once, by the real task, into a folder that is named from where the user stands.
const standing = Deno.makeTempDirSync();
addEventListener("unload", () => Deno.removeSync(standing, { recursive: true }));
await command(Deno.execPath(), ["task", "site", "my course"], { env: { INIT_CWD: standing } });
const site = join(standing, "my course");
const fileAddress = (name) => `${pathToFileURL(site)}/${name}`;

inChromium("on a phone, every lesson keeps to the screen, and its sliders move", async (page) => {
  await page.setViewportSize(PHONE);
  const failed = [];
  page.on("requestfailed", (request) => failed.push(request.url()));
  for (const { name } of [{ name: "index.html" }, ...lessons]) {
    await page.goto(fileAddress(name));
    const seen = await page.evaluate(async () => {
      const all = (selector, root = document) => [...root.querySelectorAll(selector)];
      for (const solution of all("details")) solution.open = true;
      await Promise.all(all("img").map((image) => image.decode()));
      await document.fonts.ready;
      const isStuck = (slider) => {
        const panes = [...all(":scope > div", slider)[1].children];
        const shown = () => panes.findIndex(({ style }) => style.visibility === "visible");
        const before = shown();
        slider.querySelector(`[aria-label=${before > 0 ? "Previous" : "Next"}]`).click();
        return Math.abs(shown() - before) !== 1;
      };
      return {
        width: document.documentElement.scrollWidth,
        // At 0.8 of its size, a chart's 12 px labels are still 9.6 px.
        tiny: all("img").filter((image) => image.width < 0.8 * image.naturalWidth).length,
        stuck: all(".wef-slider").filter(isStuck).length,
      };
    });
    assertEquals(seen, { width: PHONE.width, tiny: 0, stuck: 0 }, name);
  }
  assertEquals(failed, []);

  const chart = page.locator(".chart img").first();
  assert((await chart.boundingBox()).width > PHONE.width);
  await page.getByRole("button", { name: "tap to fit" }).first().click();
  assertEquals(Math.round((await chart.boundingBox()).width), PHONE.width);
});

inChromium("a reader finds their way on a plain host, under a sub-path", async (offline) => {
  const types = { html: "text/html", css: "text/css", js: "text/javascript" };
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async ({ url }) => {
    const [, name] = /^\/teaching\/wef\/([\w.-]*)$/.exec(new URL(url).pathname) ?? [];
    const file = name === "" ? "index.html" : name;
    const bytes = file && await Deno.readFile(join(site, file)).catch(() => null);
    if (!bytes) return new Response(null, { status: 404 });
    const type = types[file.split(".").pop()] ?? "application/octet-stream";
    return new Response(bytes, { headers: { "content-type": type } });
  });
  const base = `http://127.0.0.1:${server.addr.port}/teaching/wef/`;
  const page = await offline.context().browser().newPage();
  try {
    const faults = [];
    page.on("pageerror", ({ message }) => faults.push(message));
    page.on("response", (response) => response.ok() || faults.push(response.url()));
    page.on("request", (request) => {
      const url = request.url();
      if (!url.startsWith(base) && !/^(?:data|blob):/.test(url)) faults.push(url);
    });
    await page.goto(base);
    await page.getByRole("link", { name: "Theorem 2", exact: true }).click();
    await page.waitForURL(`${base}03-least-subsidies.html#theorem-2`);
    await page.locator(".contents [aria-current]", { hasText: "Theorem 2" }).waitFor();
    const fonts = await page.evaluate(async () =>
      [...await document.fonts.ready].filter(({ status }) => status === "loaded")
        .map(({ family }) => family).join()
    );
    for (const family of ["Source Serif 4", "KaTeX_Math"]) assertStringIncludes(fonts, family);

    const player = page.locator(".wef-slider", { hasText: "Step:" });
    await player.getByRole("slider").press("Home");
    await player.getByRole("slider").press("ArrowRight");
    assertStringIncludes(await player.innerText(), "Step: 2 of 5");

    const solution = page.locator("main > details").last();
    const parts = [".katex", ".hljs-keyword"].map((part) => solution.locator(part).first());
    for (const part of parts) assert(!await part.isVisible());
    await solution.locator("summary").press("Enter");
    for (const part of parts) await part.waitFor();

    const download = page.waitForEvent("download");
    await page.getByRole("link", { name: "Download the notebook" }).click();
    assertEquals(
      JSON.parse(await Deno.readTextFile(await (await download).path())),
      readNotebook("03-least-subsidies.ipynb"),
    );

    await page.locator("[rel=next]").click();
    await page.getByRole("heading", { name: "What weights break" }).waitFor();
    await page.getByRole("link", { name: "Open this example" }).click();
    await page.getByRole("heading", { name: "Fair with no subsidy" }).waitFor();
    assertEquals(await page.locator("#agent-2").inputValue(), "eldest");
    await page.getByRole("link", { name: "The course" }).click();
    await page.waitForURL(`${base}index.html`);
    assertEquals(faults, []);
  } finally {
    await page.close();
    await server.shutdown();
  }
});

/** The card's tables must be those that the library shows for the result, cell for cell. */
async function expectAmounts(card, result) {
  const html = (await result[Symbol.for("Jupyter.display")]())["text/html"];
  await card.locator("table").first().waitFor();
  const [shown, expected] = await card.evaluate(
    (element, html) =>
      [element, new DOMParser().parseFromString(html, "text/html")].map((root) =>
        [...root.querySelectorAll("td")].map(({ textContent }) => textContent)
      ),
    html,
  );
  assert(expected.length > 0);
  assertEquals(shown, expected);
}

inChromium(
  "each lesson's example opens in the playground, with the library's amounts",
  async (page) => {
    for (const { name, example } of lessons) {
      const html = Deno.readTextFileSync(join(site, name));
      const [, link] = /href="([^"]*)">Open this example/.exec(html);
      await page.goto(fileAddress(link));
      await page.getByRole("heading", { name: `From lesson ${name.slice(0, 2)}` }).waitFor();
      await page.locator("#result[aria-busy=false] #headline:not(.stale)").waitFor();

      const lesson = instance(example.instance);
      const { budget, ...options } = example.opens ?? {};
      const names = page.getByLabel(/^Name of person/);
      assertEquals(await names.evaluateAll((all) => all.map(({ value }) => value)), lesson.agents);
      if (lesson.allocation) options.method = { name: "given", allocate: () => lesson.allocation };
      const result = lesson.terms ? await divide(lesson) : await solve(lesson, options);
      await expectAmounts(page.locator("#result"), result);
      if (budget) {
        await expectAmounts(
          page.locator("#spending"),
          spend(lesson, lesson.allocation, budget),
        );
      }
    }
  },
);

inChromium("axe-core finds no serious fault, light or dark, wide or narrow", async (page) => {
  const views = [
    ["index.html", "light", PHONE],
    ["20-your-own-case.html", "dark", PHONE],
    ["01-model.html", "light", { width: 1280, height: 900 }],
  ];
  for (const [name, colorScheme, size] of views) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(size);
    await page.goto(fileAddress(name));
    await page.evaluate(axe.source);
    const faults = await page.evaluate(async () => {
      for (const solution of document.querySelectorAll("details")) solution.open = true;
      await document.fonts.ready;
      await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
      const { violations } = await axe.run({ resultTypes: ["violations"], preload: false });
      return violations.filter(({ impact }) => ["serious", "critical"].includes(impact))
        .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    });
    assertEquals(faults, [], name);
  }
});
