// The styles, script and fonts that the pages share, and the licences that come with them.
import openFontLicence from "npm:@fontsource-variable/source-serif-4@5.3.1/LICENSE" with {
  type: "text",
};
import { escapeLines } from "./code.ts";
import { type Files, projectText } from "./files.ts";
import type { Page } from "./layout.ts";
import { mathsFiles, mathsLicence } from "./maths.ts";

const STYLES = ["theme", "layout", "prose", "cells"];
const SERIF = import.meta.resolve("npm:@fontsource-variable/source-serif-4@5.3.1/LICENSE");

/** As the font files state it. The package's own licence covers only its code. */
const MATHS_FONTS = `Copyright (c) 2009-2010, Design Science, Inc. (www.mathjax.org)
Copyright (c) 2014-2018 Khan Academy (www.khanacademy.org),
with each font's name, such as KaTeX_Main, as a Reserved Font Name.
This Font Software is licensed under the SIL Open Font License, Version 1.1, which is given above.`;

export function assetFiles(): Files {
  const files = mathsFiles();
  for (const style of ["normal", "italic"]) {
    const name = `source-serif-4-latin-wght-${style}.woff2`;
    files.set(name, Deno.readFileSync(new URL(`files/${name}`, SERIF)));
  }
  return files
    .set(
      "course.css",
      STYLES.map((name) => projectText(`tools/site/assets/${name}.css`)).join("\n"),
    )
    .set("course.js", projectText("tools/site/assets/course.js"));
}

export function licencesPage(): Page {
  const notices = Object.entries({
    "Source Serif 4, the font of the text": openFontLicence,
    "KaTeX's fonts": MATHS_FONTS,
    "KaTeX's style sheet": mathsLicence(),
  }).map(([work, text]) =>
    `<h2>${work}</h2><pre class="licence">${escapeLines(text.trim())}</pre>`
  );
  const body = `<h1>Licences</h1>
<p>The course and the library are under the MIT licence. These pages also carry the works below.</p>
${notices.join("\n")}`;
  return { title: "Licences", body };
}
