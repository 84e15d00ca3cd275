import katex from "npm:katex@0.19.1";
import { type Files, SiteError } from "./files.ts";

/** The URL of a file in the KaTeX package, which the import above has fetched. */
function packageFile(path: string): URL {
  return new URL(`../${path}`, import.meta.resolve("npm:katex@0.19.1"));
}

/** Renders a formula as HTML for display, plus MathML for screen readers. */
export function mathsHtml(tex: string, displayMode: boolean): string {
  try {
    return katex.renderToString(tex, { displayMode, throwOnError: true, strict: "error" });
  } catch (error) {
    throw new SiteError(`Cannot typeset $${tex.trim()}$. ${(error as Error).message}`);
  }
}

/** The style sheet and its fonts, in the one format that every current browser reads. */
export function mathsFiles(): Files {
  const files: Files = new Map();
  const style = Deno.readTextFileSync(packageFile("dist/katex.min.css"))
    .replace(/src:url\(fonts\/([\w-]+\.woff2)\)[^;}]*/g, (_, name) => {
      files.set(name, Deno.readFileSync(packageFile(`dist/fonts/${name}`)));
      return `src:url(${name})`;
    });
  return files.set("katex.css", style);
}

export function mathsLicence(): string {
  return Deno.readTextFileSync(packageFile("LICENSE"));
}
