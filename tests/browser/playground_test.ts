// The built page, driven as its users would. Every amount is held to the library's own run in Deno.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import axe from "npm:axe-core@4.14.1";
import { fromFragment } from "../../lib/page/fragment.ts";
import { fragmentFor } from "../../lib/page/link.ts";
import {
  chart,
  check,
  divide,
  load,
  paper,
  parse,
  randomInstance,
  report,
  solve,
} from "../../mod.ts";
import { buildPlayground } from "../../tools/site/playground.ts";
import { inChromium } from "./chromium.ts";

const PAGE = await buildPlayground();
const EXAMPLE = JSON.parse(JSON.stringify(paper.example1()));
const ESTATE = `Item,Spouse,Child,Sale price
Share,2,1,
House,"$300,000","$270,000","$240,000"
Car,"$15,000","$30,000",
Cash ISA,"$30,000","$30,000",
Can pay,"$20,000",,`;

const button = (page, name) => page.getByRole("button", { name, exact: true });
const tab = (page, hasText) => page.locator(".tabs button", { hasText });
const saying = (page, place, text) => page.locator(place, { hasText: text }).waitFor();
const settled = (page) =>
  page.waitForFunction(() =>
    document.querySelector("#result[aria-busy=false]") && !document.querySelector(".stale")
  );

async function start(page, folder, fragment = "") {
  await Deno.writeTextFile(`${folder}/playground.html`, PAGE);
  await page.goto(`file://${folder}/playground.html${fragment}`);
  await page.locator("#result").waitFor();
}

/** Each person's name, items and exact subsidy are those of the result. */
async function assertShows(page, { allocation, subsidies }) {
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

async function assertDraws(page, place, picture) {
  const { svg } = await picture;
  await page.waitForFunction(
    ([place, source]) =>
      document.querySelector(`${place} figure:not(.stale) img`)?.getAttribute("src") === source,
    [place, `data:image/svg+xml,${encodeURIComponent(svg)}`],
  );
}

async function drop(page, name, content) {
  const bytes = [...typeof content === "string" ? new TextEncoder().encode(content) : content];
  const dataTransfer = await page.evaluateHandle(([name, bytes]) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(bytes)], name));
    return transfer;
  }, [name, bytes]);
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

function paste(page, place, text) {
  return page.locator(place).evaluate((target, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

/** Waits until the address holds this text. */
async function kept(page, text) {
  for (let hash = ""; !hash || !JSON.stringify(await fromFragment(hash)).includes(text);) {
    const next = await page.waitForFunction((old) => location.hash !== old && location.hash, hash);
    hash = await next.jsonValue();
  }
}

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

inChromium("an edit, a bad cell and a reload", async (page, folder) => {
  await start(page, folder);
  await assertShows(page, await solve(EXAMPLE));

  // In the very turn of an edit, before any worker can answer, the old result is marked as old.
  const isStale = await page.locator("#value-2-0").evaluate((cell) => {
    cell.value = "90.1";
    cell.dispatchEvent(new Event("input"));
    return ["#headline.stale", "#result .stale table", ".money.stale"].map((x) =>
      !!document.querySelector(x)
    );
  });
  assertEquals(isStale, [true, true, true]);
  await assertShows(page, await solve({ ...EXAMPLE, values: EXAMPLE.values.with(2, ["90.1", 0]) }));

  await page.fill("#value-0-0", "1.200");
  await page.fill("#value-1-1", "12k");
  await saying(page, "#headline", "2 cells");
  assertEquals(await page.locator("[aria-invalid]").count(), 2);
  assertEquals(await page.locator("data, img, #result table").count(), 0);
  await kept(page, "12k");
  await page.reload();
  await saying(page, "#fault-value-1-1", "12k");
  await page.fill("#value-1-1", "1/3");
  await button(page, "1200").click();
  await assertShows(
    page,
    await solve({ ...EXAMPLE, values: [[1200, 40], [70, "1/3"], ["90.1", 0]] }),
  );
  assertEquals(await page.inputValue("#value-0-0"), "1.200");
  await saying(page, "#remarks", "“1.200” is read as 1200");
});

inChromium(
  "weights and items move by mouse and by keyboard, and a method is stepped through",
  async (page, folder) => {
    await page.setViewportSize({ width: 1280, height: 1100 });
    await start(page, folder);
    await settled(page);
    const dragTo = async (from, to) => {
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 5 });
      await page.mouse.up();
    };
    const middle = await centreOf(page.locator("#slider-0"));
    await dragTo(middle, { ...middle, x: middle.x + 400 });
    await page.keyboard.press("ArrowLeft");
    assertEquals(await page.inputValue("#weight-0"), "1.45");
    const estate = { ...EXAMPLE, weights: ["1.45", "1/4", "1/4"] };
    await assertShows(page, await solve(estate));
    await assertDraws(page, "#graph", chart.envyGraph(await solve(estate)));
    const curve = chart.weight({ ...estate, weights: ["5.8", 1, 1] }, "spouse", {
      from: 0.5,
      to: 6,
    });
    const title = "The weight of spouse against that of child 1, taken as 1";
    await assertDraws(page, "#curve", chart.titled(title, curve));

    await dragTo(
      await centreOf(page.locator("#chip-1")),
      await centreOf(page.locator("[data-agent='1']")),
    );
    await assertShows(page, check(estate, [["house"], ["car"], []]));
    await page.keyboard.press("ArrowDown");
    const envious = check(estate, [["house"], [], ["car"]]);
    await assertShows(page, envious);
    await saying(page, "#result", [...envious.cycle, envious.cycle[0]].join(" → "));
    await assertDraws(page, "#graph", chart.envyGraph(envious));

    await page.selectOption("#method", "vcg");
    await assertShows(page, await solve(estate, { method: "vcg" }));
    await button(page, "The method").press("Enter");
    await button(page, "Next").press("Enter");
    await assertDraws(page, "#steps", chart.step(estate, "vcg", { step: 2 }));
    await page.selectOption("#method", "binary");
    await saying(page, "#result", "does not apply");
    assertEquals(await page.locator("data, #graph").count(), 0);
  },
);

inChromium(
  "on a phone, weights and items move by touch, and the page fits",
  async (page, folder) => {
    await page.setViewportSize({ width: 390, height: 844 });
    const device = await page.context().newCDPSession(page);
    await device.send("Emulation.setTouchEmulationEnabled", { enabled: true });
    const touch = async (...path) => {
      for (const [k, point] of path.entries()) {
        await device.send("Input.dispatchTouchEvent", {
          type: k ? "touchMove" : "touchStart",
          touchPoints: [point],
        });
      }
      await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    const at = (place) => centreOf(page.locator(place));
    await start(page, folder);
    await settled(page);
    await page.locator(".board").evaluate((board) => board.scrollIntoView());
    await touch(await at("#chip-1"));
    await page.locator("[data-agent='0'] .target").waitFor();
    await touch(await at("[data-agent='0'] .target"));
    await saying(page, "[data-agent='0'] .chip", "car");
    await assertShows(page, check(EXAMPLE, { spouse: ["house", "car"] }));
    await touch(await at("#chip-1"), await at("#person-1"), await at("[data-agent='1']"));
    await saying(page, "[data-agent='1'] .chip", "car");
    const { x, y } = await at("#slider-0");
    await touch({ x: x - 18, y }, { x: x + 20, y }, { x: 385, y });
    await saying(page, ".weight", "1.5");
    await assertShows(page, check({ ...EXAMPLE, weights: [6, 1, 1] }, [["house"], ["car"], []]));
    for (const view of ["Explore", "Divide"]) {
      await tab(page, view).click();
      await settled(page);
      assertEquals(await page.evaluate(() => document.documentElement.scrollWidth), 390);
    }
  },
);

inChromium(
  "a dropped sheet is asked about, divided on its terms, and its report saved",
  async (page, folder) => {
    await start(page, folder);
    await drop(page, "estate.csv", ESTATE);
    await saying(page, "#question", `"Cash ISA" may be cash`);
    await button(page, "it is money to be shared").click();
    await saying(page, "#reading", "Read as 2 agents (Spouse 2/3, Child 1/3)");
    const estate = parse(ESTATE, { money: ["Cash ISA"] });
    const saved = async () => {
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        button(page, "Save the report").click(),
      ]);
      return Deno.readTextFile(await download.path());
    };
    const expected = await report(await divide(estate));
    assertEquals(await saved(), expected);
    await kept(page, "estate.csv");
    await page.reload();
    assertEquals(await saved(), expected);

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
    assertStringIncludes(await saved(), owed.slice(1));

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

    const workbook = await Deno.readFile(new URL("../fixtures/estate.xlsx", import.meta.url));
    await drop(page, "estate.xlsx", workbook);
    await saying(page, "#reading", "Read from the sheet");
    await assertShows(page, await solve(await load(workbook)));
    await button(page, "Undo").click();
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
    const cells = "\tNorth\tSouth\nVan\t9\t4\nLathe\t3\t5\nDesk\t1\t2";
    await paste(page, "body", cells);
    await button(page, "Read it the other way round").click();
    await saying(page, "#reading", "3 agents");
    await assertShows(page, await solve(parse(cells, { rows: "agents" })));

    await button(page, "Paste cells").click();
    await page.fill("#cells", "item,qty,spouse,child\nchair,2,40,30");
    await button(page, "Read the cells").click();
    await page.getByRole("button", { name: "each value is for one piece" }).click();
    await saying(page, "#reading", "that many copies");
    await assertShows(
      page,
      await solve(parse(await page.inputValue("#cells"), { quantity: "copies" })),
    );
  },
);

inChromium(
  "a search shows progress, says when it is not proved, and gives way to an edit",
  async (page, folder) => {
    const hard = JSON.parse(
      JSON.stringify(randomInstance({ family: "uniform", agents: 24, items: 30 })),
    );
    await start(page, folder, await fragmentFor(hard));
    await page.locator("#result progress").waitFor();
    await button(page, "Stop, and show the best so far").click();
    await saying(page, "#headline", "not proved");
    await page.getByRole("button", { name: "Search again" }).click();
    await page.locator("#result progress").waitFor();
    assertEquals(await page.locator("data").count(), 0);
    // That search has a minute, which is longer than this test would wait.
    await page.selectOption("#method", "all-to-one");
    await assertShows(page, await solve(hard, { method: "all-to-one" }));

    // Work that never pauses cannot be asked to stop. The first worker is the one that answers.
    const [worker] = page.workers();
    await worker.evaluate(() => void (globalThis.onmessage = () => {}));
    await page.selectOption("#method", "vcg");
    await page.selectOption("#method", "max-welfare");
    await assertShows(page, await solve(hard, { method: "max-welfare" }));
    assert(!page.workers().includes(worker));
  },
);

inChromium("names stay text, whether typed, dropped or in a link", async (page, folder) => {
  const markup = (k) => `</script><i id=m>${k}<img src=x onerror=document.title=1>`;
  const assertText = async (...names) => {
    for (const name of names) await saying(page, "#result", name);
    await settled(page);
    assertEquals([await page.locator("#m").count(), await page.title()], [
      0,
      "Fair division playground",
    ]);
  };
  const input = { agents: [markup(1), "__proto__"], items: [markup(2)], values: [[3], [2]] };
  await start(page, folder, await fragmentFor({ ...input, title: markup(3), notes: [markup(4)] }));
  await assertText(markup(1), markup(2), "__proto__");
  await assertDraws(page, "#graph", chart.envyGraph(await solve(input)));
  await page.fill("#agent-1", markup(5));
  await assertText(markup(5));
  await tab(page, "Divide").click();
  await drop(page, markup(6), `agent,weight,${markup(7)}\n${markup(8)},1,5\nother,2,4`);
  await saying(page, "#case", markup(6));
  await assertText("<i id=m>7", "<i id=m>8");
});

inChromium("axe-core finds no serious fault in either view or theme", async (page, folder) => {
  const audit = async (where) => {
    await settled(page);
    for (const [colorScheme, width] of [["light", 1280], ["dark", 390]]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      const { violations } = await page.evaluate(() =>
        globalThis.axe.run({ resultTypes: ["violations"] })
      );
      const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
      assertEquals(
        serious.map(({ id, nodes }) => `${where}, ${colorScheme}: ${id} ${nodes[0].html}`),
        [],
      );
    }
  };
  await start(page, folder, "#damaged");
  await page.evaluate(axe.source);
  await saying(page, "#problem", "only an example");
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
  await page.locator("#question[open]").waitFor();
  await audit("a question");
  await page.getByRole("button", { name: "let me enter this term" }).click();
  await saying(page, "#result", "in doubt");
  await button(page, "The terms below are right").click();
  await page.locator("#forbid-0 summary").click();
  await button(page, "Save the report").waitFor();
  await audit("a real case");
});

inChromium("from a web host it asks for nothing more, and could not if it tried", async (first) => {
  const asked = [];
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    asked.push(new URL(url).pathname);
    return new Response(PAGE, { headers: { "content-type": "text/html" } });
  });
  const page = await first.context().browser().newPage();
  try {
    const host = `http://127.0.0.1:${server.addr.port}`;
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.goto(`${host}/any/where.html`);
    await page.fill("#weight-0", "2");
    await page.locator("#curve img").waitFor();
    await button(page, "Copy link").click();
    await saying(page, ".toast", "sees the whole case");
    const link = await page.evaluate(() => navigator.clipboard.readText());
    for (const place of [page, ...page.workers()]) {
      assert(
        await place.evaluate((host) => fetch(`${host}/more`).then(() => false, () => true), host),
      );
    }
    assertEquals(asked, ["/any/where.html"]);
    await page.goto("about:blank");
    await page.goto(link);
    await assertShows(page, await solve({ ...EXAMPLE, weights: [8, 1, 1] }));
  } finally {
    await page.close();
    await server.shutdown();
  }
});
