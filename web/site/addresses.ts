// The site is one flat folder, so every link in it is a bare name and works under any path.
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { ROOT } from "../../tools/command.ts";
import { SiteError } from "./files.ts";
import { type Result, SYLLABUS } from "./syllabus.ts";

export const PROJECT_ARCHIVE = "project.zip";

/** The name that a project file has in the site. */
export function siteName(path: string): string {
  if (path === SYLLABUS) return "index.html";
  if (path === "README.md") return "manual.html";
  if (path.endsWith(".ipynb")) return `${posix.basename(path, ".ipynb")}.html`;
  return path.replaceAll("/", "-").replace(/\.(?:md|ts)$/, ".html");
}

/** Turns links between the project's files into the site's, and notes which files they need. */
export class Addresses {
  readonly cited = new Set<string>();

  constructor(private readonly results: Result[]) {}

  /** Rewrites the links in `source`. A link whose text names a result goes to its anchor. */
  from(source: string): (target: string, words: string) => string {
    return (target, words) => {
      if (/^(?:[a-z]+:|#)/.test(target)) return target;
      const [file, fragment] = target.split("#");
      const path = posix.join(posix.dirname(source), decodeURI(file));
      const place = join(ROOT, path);
      if (path.startsWith("..") || !existsSync(place) || !Deno.statSync(place).isFile) {
        throw new SiteError(`The link to ${target} leads to no file of the project.`);
      }
      this.cited.add(path);
      const anchor = fragment ??
        this.results.find((result) => result.name === words && path === `notebooks/${result.file}`)
          ?.anchor;
      return siteName(path) + (anchor ? `#${anchor}` : "");
    };
  }
}
