// Licence notices for the third-party work in the site: fonts, a style sheet and bundled code.
import { join } from "node:path";
import { command } from "../../tools/command.ts";
import { serifLicence } from "./assets.ts";
import { escapeLines } from "./code.ts";
import type { Page } from "./layout.ts";
import { mathsLicence } from "./maths.ts";
import { ENTRIES } from "./playground.ts";

/** A work's name, and its licence. */
export type Notice = [string, string];

/** The parts of the output of `deno info --json` that are used here. */
interface Graph {
  modules: { npmPackage?: string }[];
  npmPackages: Record<string, { name: string; dependencies: string[]; localPath: string }>;
}

/** The notice from KaTeX's font files. The package's own licence covers only its code. */
const MATHS_FONTS = `Copyright (c) 2009-2010, Design Science, Inc. (www.mathjax.org)
Copyright (c) 2014-2018 Khan Academy (www.khanacademy.org),
with each font's name, such as KaTeX_Main, as a Reserved Font Name.
This Font Software is licensed under the SIL Open Font License, Version 1.1, which is given above.`;

/** The text of a package's licence files or, if it has none, just the name of its licence. */
function licenceIn(folder: string): string {
  const texts = Array.from(Deno.readDirSync(folder), ({ name }) => name).sort()
    .filter((name) => /^(?:licen[cs]e|notice)/i.test(name))
    .map((name) => Deno.readTextFileSync(join(folder, name)));
  const { license } = JSON.parse(Deno.readTextFileSync(join(folder, "package.json")));
  return texts.join("\n").replaceAll("\r", "").trim() || `Licence: ${license}`;
}

/** Every package that the playground's code depends on, directly or not. */
export async function playgroundNotices(): Promise<Notice[]> {
  const notices = new Map<string, string>();
  for (const entry of Object.values(ENTRIES)) {
    const { modules, npmPackages }: Graph = JSON.parse(
      await command(Deno.execPath(), ["info", "--json", entry]),
    );
    const used = new Set(modules.flatMap(({ npmPackage }) => npmPackage ?? []));
    for (const id of used) {
      const { name, dependencies, localPath } = npmPackages[id];
      notices.set(name, licenceIn(localPath));
      for (const dependency of dependencies) used.add(dependency);
    }
  }
  return [...notices].sort(([a], [b]) => a < b ? -1 : 1);
}

/** The playground is passed round as one file, so its notices go inside it too. */
export function asComment(notices: Notice[]): string {
  const text = notices.map((notice) => notice.join("\n\n")).join("\n\n\n").replace(/-(?=-)/g, "- ");
  return `<!--\nThis page uses the following packages.\n\n${text}\n-->\n`;
}

export function licencesPage(playground: Notice[]): Page {
  const folded = (notices: Notice[]): string =>
    notices.map(([work, text]) =>
      `<details><summary>${work}</summary><pre class="licence">${escapeLines(text)}</pre></details>`
    ).join("\n");
  const pages: Notice[] = [
    ["Source Serif 4, the font of the text", serifLicence],
    ["KaTeX's fonts", MATHS_FONTS],
    ["KaTeX's style sheet", mathsLicence()],
  ];
  const body = `<h1>Licences</h1>
<p>The course and the library are under the MIT licence. This site also carries the works below.</p>
<h2>In the lessons</h2>${folded(pages)}
<h2>In the playground</h2>${folded(playground)}`;
  return { title: "Licences", body };
}
