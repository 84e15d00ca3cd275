// Deno neither lints nor type-checks cells, so each notebook's code is copied to a module that it does.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { command, inFolder, ROOT } from "../command.ts";
import { formatted } from "./format.ts";
import { notebookNames, readNotebook, solutions, sources } from "./notebook.ts";

const library = JSON.stringify(pathToFileURL(join(ROOT, "mod.ts")));

for (const name of notebookNames()) {
  const notebook = readNotebook(name);
  if (JSON.stringify(await formatted(notebook)) !== JSON.stringify(notebook)) {
    throw new Error(`${name} is not formatted. Run "deno task notebooks".`);
  }
}

await inFolder(async (folder) => {
  const modules = notebookNames().map((name) => {
    const notebook = readNotebook(name);
    const code = [...sources(notebook, "code"), ...solutions(notebook)].join("\n\n");
    const path = join(folder, name.replace(".ipynb", ".ts"));
    Deno.writeTextFileSync(path, code.replaceAll('"../mod.ts"', library));
    return path;
  });
  for (const tool of ["lint", "check"]) {
    await command(Deno.execPath(), [tool, "--config", "deno.json", ...modules]);
  }
  console.log(`Checked the format, lint and types of ${modules.length} notebooks.`);
});
