import { delimiter, join } from "node:path";
import { existsSync } from "node:fs";
import { chromium } from "npm:playwright-core@1.66.1";
import { assertEquals } from "@std/assert";
import { inFolder } from "../../../tools/command.ts";

/** Only a test that is failing waits this long. */
const PATIENCE_MS = 120_000;

function findChromium() {
  const places = Deno.env.get("PATH").split(delimiter)
    .flatMap((folder) =>
      ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name))
    );
  const found = Deno.env.get("CHROMIUM") ?? places.find(existsSync);
  if (!found) throw new Error("These tests need Chromium. Put it on PATH, or name it in CHROMIUM.");
  return found;
}

/** A test with a page and a folder. It fails if the page throws, or asks the network for anything. */
export function inChromium(name, use) {
  Deno.test(
    { name, sanitizeOps: false, sanitizeResources: false },
    () =>
      inFolder(async (folder) => {
        const browser = await chromium.launch({ executablePath: findChromium() });
        try {
          const page = await browser.newPage({ offline: true });
          page.setDefaultTimeout(PATIENCE_MS);
          const faults = [];
          page.on("pageerror", (error) => faults.push(error.message));
          page.on(
            "request",
            (request) => /^(?:file|data|blob):/.test(request.url()) || faults.push(request.url()),
          );
          await use(page, folder);
          assertEquals(faults, []);
        } finally {
          await browser.close();
        }
      }),
  );
}
