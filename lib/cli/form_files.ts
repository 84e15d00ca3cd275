// Finds the files that --forms names.
import { readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";

/** Names that start so are hidden files, or a spreadsheet's locks. */
const SHEET_NAME = /^(?!\.|~\$).*\.(?:xlsx?|ods|numbers|csv|tsv|txt|md)$/is;

/** Each use is a file, AGENT=FILE, or a folder. The case itself may be in that folder too. */
export async function formFiles(
  uses: readonly string[],
  caseFile: string,
): Promise<[agent: string | undefined, file: string][]> {
  const real = (path: string): Promise<string> => realpath(path).catch(() => path);
  const files: [string | undefined, string][] = [];
  for (const use of uses) {
    const found = await stat(use).catch(() => null);
    const [, agent, file = use] = !found && /^(.+?)=(.+)$/s.exec(use) || [];
    if (!found?.isDirectory()) files.push([agent, file]);
    for (const name of found?.isDirectory() ? (await readdir(use)).sort() : []) {
      const path = join(use, name);
      if (SHEET_NAME.test(name) && await real(path) !== await real(caseFile)) {
        files.push([undefined, path]);
      }
    }
  }
  return files;
}
