import { join } from "node:path";
import { command, inFolder } from "../command.ts";
import type { Notebook } from "./notebook.ts";

/**
 * The notebook with its cells formatted. `deno fmt --check` rejects any cell that does not end in a
 * blank line, even one that `deno fmt` leaves as it is. So deno.json excludes the notebooks, and
 * they are formatted as copies and compared.
 */
export function formatted(notebook: Notebook): Promise<Notebook> {
  return inFolder(async (folder) => {
    const path = join(folder, "copy.ipynb");
    await Deno.writeTextFile(path, JSON.stringify(notebook, null, 1));
    await command(Deno.execPath(), ["fmt", "--no-config", "--line-width=100", path]);
    return JSON.parse(await Deno.readTextFile(path));
  });
}
