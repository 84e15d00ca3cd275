// Nothing that comes in runs as code, and nothing goes out.
import { assert, assertEquals } from "@std/assert";
import { fragmentFor } from "../../../web/playground/link.ts";
import { chart, solve } from "../../../mod.ts";
import { inChromium } from "./chromium.ts";
import {
  assertDraws,
  assertShows,
  button,
  confirm,
  drop,
  EXAMPLE,
  PAGE,
  saying,
  settled,
  start,
  tab,
} from "./playground.ts";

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
  await confirm(page, "<i id=m>7");
  await saying(page, "#case", markup(6));
  await assertText("<i id=m>7", "<i id=m>8");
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
    await page.goto(`${host}/any/where.html${await fragmentFor(EXAMPLE)}`);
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
