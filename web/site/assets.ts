// The styles, script and fonts that the pages share.
import openFontLicence from "npm:@fontsource-variable/source-serif-4@5.3.1/LICENSE" with {
  type: "text",
};
import { type Files, projectText } from "./files.ts";
import { mathsFiles } from "./maths.ts";

const STYLES = ["theme", "layout", "prose", "cells"];
const SERIF = import.meta.resolve("npm:@fontsource-variable/source-serif-4@5.3.1/LICENSE");

export const serifLicence: string = openFontLicence;

export function assetFiles(): Files {
  const files = mathsFiles();
  for (const style of ["normal", "italic"]) {
    const name = `source-serif-4-latin-wght-${style}.woff2`;
    files.set(name, Deno.readFileSync(new URL(`files/${name}`, SERIF)));
  }
  return files
    .set(
      "course.css",
      STYLES.map((name) => projectText(`web/site/assets/${name}.css`)).join("\n"),
    )
    .set("course.js", projectText("web/site/assets/course.js"));
}
