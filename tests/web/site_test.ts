import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { dirname, join } from "node:path";
import { unzipSync } from "npm:fflate@0.8.4";
import { parseHTML } from "npm:linkedom@0.18.15";
import { inFolder, ROOT } from "../../tools/command.ts";
import { notebookNames, readNotebook, sources } from "../../tools/notebooks/notebook.ts";
import { Addresses } from "../../web/site/addresses.ts";
import { placeResults } from "../../web/site/anchors.ts";
import { buildCourse } from "../../web/site/course.ts";
import { SiteError } from "../../web/site/files.ts";
import { checkFolder, writeSite } from "../../web/site/folder.ts";
import { playgroundNotices } from "../../web/site/licences.ts";
import { MarkdownPage } from "../../web/site/markdown.ts";
import { deno } from "../support/cases.ts";

const files = await buildCourse(await playgroundNotices());
const pages = new Map(
  [...files].filter(([name]) => name.endsWith(".html"))
    .map(([name, html]) => [name, parseHTML(html).document]),
);
const lessons = notebookNames().map((file) => ({ file, name: file.replace(".ipynb", ".html") }));
const all = (root, selector) => [...root.querySelectorAll(selector)];
const words = (element) => element.textContent.replace(/\s+/g, " ");

Deno.test("no link, anchor, image or font dangles, and none is fetched from another host", () => {
  const ids = new Map(
    [...pages].map(([name, page]) => [name, all(page, "[id]").map(({ id }) => id)]),
  );
  for (const [name, page] of pages) {
    assertEquals(ids.get(name), [...new Set(ids.get(name))], name);
    for (const element of all(page, "[href], [src]")) {
      const address = element.getAttribute("href") ?? element.getAttribute("src");
      if (address.startsWith("data:") || element.matches('a[href^="https://"]')) continue;
      const [file, anchor] = address.split("#");
      if (file === "playground.html") continue;
      assert(files.has(file || name), `${name} links to ${address}`);
      assert(!anchor || ids.get(file || name).includes(anchor), `${name} links to ${address}`);
    }
  }
  for (const sheet of ["course.css", "katex.css"]) {
    const fonts = Array.from(files.get(sheet).matchAll(/url\("?([^")]*)/g), ([, font]) => font);
    assert(fonts.length > 0 && fonts.every((font) => files.has(font)), sheet);
  }
});

Deno.test("the index links each result of both papers to the section that states it", () => {
  const tables = all(pages.get("index.html"), "table")
    .filter((table) => words(table.querySelector("th")) === "Result");
  const links = tables.map((table) => all(table, "td:first-child a"));
  assertEquals(links.map(({ length }) => length), [49, 11]);
  const unheaded = {
    "follow-up-algorithm-1": "Iterated matching",
    "follow-up-algorithm-3": "The Yankee swap",
    "follow-up-tables-2-to-5": "The typical bill",
  };
  for (const link of links.flat()) {
    const [file, anchor] = link.getAttribute("href").split("#");
    const heading = words(pages.get(file).getElementById(anchor).closest("h2"));
    assert(heading.split(":")[0].split(" and ").includes(unheaded[anchor] ?? words(link)), anchor);
  }
  // Readers keep these addresses.
  for (
    const address of [
      "02-envy-graph.html#theorem-1",
      "19-the-total-bill.html#follow-up-theorem-8-7",
    ]
  ) {
    assert(links.flat().some((link) => link.getAttribute("href") === address));
  }
});

Deno.test("each lesson's page has all its code, outputs and solutions, and its neighbours", () => {
  for (const [k, { file, name }] of lessons.entries()) {
    const [notebook, page] = [readNotebook(file), pages.get(name)];
    const squeezed = (code) => code.replace(/\s/g, "");
    assertEquals(
      all(page, ".cell").map((cell) => squeezed(all(cell, ".code").map(words).join(""))),
      sources(notebook, "code").map(squeezed),
    );
    assertEquals(
      all(page, ".output").length,
      notebook.cells.flatMap(({ outputs = [] }) => outputs).length,
    );
    const prose = sources(notebook, "markdown").join("\n");
    assertEquals(
      all(page, "main > details:not([open]) > summary").length,
      prose.split("<summary>").length - 1,
    );
    assertEquals(all(page, ".contents a").length, prose.match(/^###? /gm).length);
    assertEquals(
      all(page, ".turns a").map((link) => link.getAttribute("href")),
      [lessons[k - 1], lessons[k + 1]].map((lesson) => lesson?.name ?? "index.html"),
    );
    assert(page.querySelector(`.note a[download][href="${file}"]`), name);
    assertEquals(all(page, ".cell + .example a").length, 1);

    const main = page.querySelector("main").cloneNode(true);
    for (const element of all(main, ".cell, code, .katex")) element.remove();
    assertEquals(words(main).match(/.{0,20}(?:\$(?!\d)|\*\*|`|\\|\]\().{0,20}/), null, name);
  }
});

Deno.test("the fonts and the bundled packages come with their licences", () => {
  const notices = new Map(
    all(pages.get("licences.html"), "details").map(({ children }) => [...children].map(words)),
  );
  assertStringIncludes(notices.get("Source Serif 4, the font of the text"), "OPEN FONT LICENSE");
  // The library imports the first, and reaches the second only through Plot.
  for (const name of ["fraction.js", "d3-scale"]) {
    assertStringIncludes(notices.get(name), "Copyright");
  }
});

const render = (text) =>
  parseHTML(`<main>${new MarkdownPage({ address: (target) => target }).render(text)}</main>`)
    .document;
const formulas = (text) =>
  all(render(text), "annotation").map(({ textContent }) => textContent.trim());

Deno.test("money is not mathematics, and a bad formula stops the build", () => {
  for (
    const money of ["From $5 to $10.", "$5-$10, or US$7", "Pay $1,200 or\n$3.", "`$x$` and \\$4"]
  ) {
    assertEquals(formulas(money), [], money);
  }
  assertEquals(formulas("It costs $5 when $x > 2$ and $3 + y$ is $8."), ["x > 2", "3 + y"]);
  assertEquals(all(render("1. So $$a_i * b_j * c$$\n   follows."), ".katex-display").length, 1);
  assertThrows(() => render("So $\\frak{1}{2$ it is."), SiteError, "Cannot typeset");
  assertThrows(() => render("$$\\nosuch x$$"), SiteError, "Cannot typeset");
  assertThrows(() => render("So $x + 1 is odd."), SiteError, "not closed");
});

Deno.test("a link to no file, or a result in no section, stops the build", () => {
  const address = new Addresses([]).from("notebooks/README.md");
  assertEquals(address("../docs/files.md#terms", ""), "docs-files.html#terms");
  for (const target of ["missing.ipynb", "figures", "../../outside.md"]) {
    assertThrows(() => address(target, ""), SiteError, "no file");
  }
  const results = [{ name: "Theorem 1", anchor: "theorem-1" }];
  assertThrows(
    () => placeResults("## Theorem 12: a\n## Theorem 1.5", results),
    SiteError,
    "Theorem 1",
  );
});

Deno.test("the downloaded project runs, and holds no stray file of notebooks/", () =>
  inFolder(async (folder) => {
    const archive = unzipSync(files.get("project.zip"));
    for (const [path, bytes] of Object.entries(archive)) {
      Deno.mkdirSync(dirname(join(folder, path)), { recursive: true });
      Deno.writeFileSync(join(folder, path), bytes);
    }
    const cwd = join(folder, "wef");
    Deno.writeTextFileSync(join(cwd, "notebooks", "my-estate.csv"), "private");
    const { code, err } = await deno(["task", "notebooks", "20"], { cwd });
    assertEquals(code, 0, err);
    assertEquals((await deno(["task", "site"], { cwd })).code, 0);
    const again = unzipSync(Deno.readFileSync(join(cwd, "site", "project.zip")));
    assertEquals(Object.keys(again), Object.keys(archive));
  }));

const contents = (folder) =>
  Object.fromEntries(
    [...Deno.readDirSync(folder)].filter(({ name }) => !name.startsWith("."))
      .map(({ name }) => [name, Deno.readTextFileSync(join(folder, name))]),
  );
const siteOf = (texts) => new Map(Object.entries(texts));

Deno.test("a build replaces and removes its own files, and nobody else's", () =>
  inFolder((folder) => {
    Deno.writeTextFileSync(join(folder, "CNAME"), "mine");
    writeSite(folder, siteOf({ "a.html": "1", "b.html": "1", "c.html": "1" }));
    Deno.writeTextFileSync(join(folder, "c.html"), "edited");
    writeSite(folder, siteOf({ "a.html": "2" }));
    const expected = { CNAME: "mine", "a.html": "2", "c.html": "edited" };
    assertEquals(contents(folder), expected);

    for (const name of ["CNAME", "c.html"]) {
      assertThrows(
        () => writeSite(folder, siteOf({ "a.html": "3", [name]: "3" })),
        SiteError,
        name,
      );
    }
    Deno.writeTextFileSync(join(folder, ".site-files.json"), '{ "sha256": { "../a.html": "" } }');
    assertThrows(() => writeSite(folder, siteOf({ "d.html": "3" })), SiteError, ".site-files.json");
    assertEquals(contents(folder), expected);
  }));

Deno.test("a bad folder gets a plain message", () =>
  inFolder(async (folder) => {
    Deno.writeTextFileSync(join(folder, "notes"), "mine");
    assertThrows(() => checkFolder(join(folder, "notes", "site")), SiteError, "is a file");
    for (const place of [ROOT, join(ROOT, "docs", "site")]) {
      assertThrows(() => checkFolder(place), SiteError, "project's own files");
    }
    for (
      const [args, message] of [[["notes"], "is a file"], [["a", "b"], "Usage"], [
        ["--out"],
        "Usage",
      ]]
    ) {
      const { code, err } = await deno(["task", "--quiet", "site", ...args], {
        cwd: ROOT,
        env: { INIT_CWD: folder },
      });
      assertStringIncludes(err, message);
      assertEquals([code, err.includes("    at ")], [2, false]);
    }
    assertEquals(contents(folder), { notes: "mine" });
  }));
