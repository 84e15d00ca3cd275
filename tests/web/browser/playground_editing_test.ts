// Changing the case that is open: cells, weights, items, people and the method.
import { assertEquals } from "@std/assert";
import { fragmentFor } from "../../../web/playground/link.ts";
import { chart, check, divide, report, solve } from "../../../mod.ts";
import { inChromium } from "./chromium.ts";
import {
  assertDraws,
  assertShows,
  button,
  EXAMPLE,
  kept,
  savedReport,
  saying,
  settled,
  start,
  tab,
  withoutReading,
} from "./playground.ts";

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
  await page.fill("#value-1-1", "12x");
  await saying(page, "#headline", "2 cells");
  assertEquals(await page.locator("[aria-invalid]").count(), 2);
  assertEquals(await page.locator("data, img, #result table").count(), 0);
  await kept(page, "12x");
  await page.reload();
  await saying(page, "#fault-value-1-1", "12x");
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
  "terms follow their people, and one that is lost or left behind is told",
  async (page, folder) => {
    const values = { Ann: [90, 10, 6], Bob: [70, 20, 6], Cy: [60, 30, 6] };
    const items = ["house", "car", "savings"];
    const terms = {
      cash: 6,
      cashItems: ["savings"],
      assign: { house: "Ann", car: "Cy" },
      received: { Cy: 4 },
    };
    await start(page, folder, await fragmentFor({ items, values, terms }));
    await button(page, "Remove Ann").click();
    await saying(page, ".toast", "Anyone may now get house");
    await page.fill("#agent-1", "Di");
    const division = await divide(
      { items, values: { Bob: values.Bob, Di: values.Cy } },
      { ...terms, assign: { car: "Di" }, received: { Di: 4 } },
    );
    assertEquals(withoutReading(await savedReport(page)), await report(division));
    await page.selectOption("#assign-2", "Anyone");
    await saying(page, ".toast", "“Cash to share” is now 0");
  },
);

inChromium(
  "a debt, what is owed, a set and a rent are typed into the form",
  async (page, folder) => {
    const estate = { items: ["house", "car"], values: { spouse: [90, 10], child: [70, 20] } };
    await start(page, folder, await fragmentFor({ ...estate, view: "divide" }));
    for (const hasText of ["Debt on it", "Owed by the estate", "Keep together with"]) {
      await page.locator(".terms > summary", { hasText }).click();
    }
    await page.getByLabel("Debt on it: car").fill("15");
    await page.getByLabel("Owed by the estate: child").fill("-4");
    await page.getByLabel("Keep together with: car").selectOption("house");
    const terms = { debtOn: { car: 15 }, owed: { child: -4 } };
    await settled(page);
    assertEquals(
      withoutReading(await savedReport(page)),
      await report(await divide(estate, { ...terms, together: [estate.items] })),
    );
    await page.getByLabel("Keep together with: car").selectOption("Nothing");
    await page.fill("#rent", "60");
    await settled(page);
    assertEquals(
      withoutReading(await savedReport(page)),
      await report(await divide(estate, { ...terms, rent: 60 })),
    );
  },
);

inChromium(
  "a typed mortgage is questioned, and a cash row takes its cash along",
  async (page, folder) => {
    const values = { A: [300, 100, 30], B: [280, 100, 30] };
    const terms = { cash: 50, cashItems: ["savings"] };
    await start(
      page,
      folder,
      await fragmentFor({ items: ["house", "x", "savings"], values, terms }),
    );
    await page.fill("#item-1", "Mortgage");
    await saying(page, "#headline", "Provisional");
    await button(page, "it is a debt on house").click();
    await saying(page, ".toast", "The debt on house is now 100");
    await button(page, "Remove savings").click();
    await saying(page, ".toast", "is now 20");
    const estate = { items: ["house"], values: { A: [300], B: [280] } };
    assertEquals(
      withoutReading(await savedReport(page)),
      await report(await divide(estate, { cash: 20, debtOn: { house: 100 } })),
    );
  },
);

inChromium("on a phone every person is on the screen, however many", async (page, folder) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const length of [3, 7]) {
    await start(page, folder, await fragmentFor({ values: Array(length).fill([1250000, 9]) }));
    await page.locator(`#value-${length - 1}-0`).waitFor();
    const hidden = await page.locator(".sheet input").evaluateAll((fields) =>
      fields.filter((field) =>
        field.getBoundingClientRect().right > 390 || field.scrollWidth > field.clientWidth
      ).map(({ id }) => id)
    );
    assertEquals(hidden, []);
  }
});
