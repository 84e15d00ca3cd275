// Writes a site into a folder that may hold other files. Each build records its files' hashes, and
// a later build replaces or removes only the files that still match.
import { createHash } from "node:crypto";
import { basename, dirname, join, relative, sep } from "node:path";
import { ROOT } from "../../tools/command.ts";
import { bytesOf, type Files, SiteError, SOURCE_FOLDERS } from "./files.ts";

const RECORD = ".site-files.json";
const IS_PLAIN_NAME = /^\w[\w.-]*$/;

function hashOf(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/** Runs `work`, and turns any file system error into a plain message for the user. */
function inPlace<T>(folder: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof SiteError) throw error;
    throw new SiteError(`Cannot build the site in ${folder}: ${(error as Error).message}`);
  }
}

function entryAt(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.lstatSync(path);
  } catch (error) {
    if (error instanceof Deno.errors.NotFound || error instanceof Deno.errors.NotADirectory) return;
    throw error;
  }
}

/** The folder's path with symbolic links resolved, even if the folder does not exist yet. */
function realFolder(path: string): string {
  if (!entryAt(path)) return join(realFolder(dirname(path)), basename(path));
  if (!Deno.statSync(path).isDirectory) {
    throw new SiteError(`${path} is a file. Name a folder for the site.`);
  }
  return Deno.realPathSync(path);
}

/** Refuses a place that cannot be a folder, or that is among the project's sources. */
export function checkFolder(folder: string): void {
  const [top] = inPlace(folder, () => relative(realFolder(ROOT), realFolder(folder))).split(sep);
  if (top === "" || SOURCE_FOLDERS.includes(top)) {
    throw new SiteError(`${folder} is for the project's own files. Name a folder for the site.`);
  }
}

function inTheWay(folder: string, names: string[]): SiteError {
  return new SiteError(
    `Nothing was written. These files in ${folder} would be replaced, but were edited or did ` +
      `not come from a build of the site: ${names.join(", ")}. Move them, or name another folder.`,
  );
}

function readRecord(folder: string): Map<string, unknown> {
  const path = join(folder, RECORD);
  const entry = entryAt(path);
  if (!entry) return new Map();
  try {
    const hashes = Object.entries(JSON.parse(Deno.readTextFileSync(path)).sha256);
    if (entry.isFile && hashes.every(([name]) => IS_PLAIN_NAME.test(name))) return new Map(hashes);
  } catch { /* It is not a record of ours. */ }
  throw inTheWay(folder, [RECORD]);
}

export function writeSite(folder: string, files: Files): void {
  inPlace(folder, () => {
    const before = readRecord(folder);
    const after = new Map(Array.from(files, ([name, content]) => [name, hashOf(content)]));
    const isOurs = (name: string): boolean =>
      entryAt(join(folder, name))?.isFile === true &&
      [before.get(name), after.get(name)].includes(hashOf(Deno.readFileSync(join(folder, name))));

    const clashes = [...files.keys()].filter((name) =>
      entryAt(join(folder, name)) && !isOurs(name)
    );
    if (clashes.length > 0) throw inTheWay(folder, clashes);

    Deno.mkdirSync(folder, { recursive: true });
    for (const name of before.keys()) {
      if (!files.has(name) && isOurs(name)) Deno.removeSync(join(folder, name));
    }
    for (const [name, content] of files) Deno.writeFileSync(join(folder, name), bytesOf(content));
    const record = { sha256: Object.fromEntries(after) };
    Deno.writeTextFileSync(join(folder, RECORD), `${JSON.stringify(record, null, 1)}\n`);
  });
}
