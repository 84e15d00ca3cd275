// Runs every notebook under Jupyter's own client, as a check on ours. nbconvert reads and writes
// through nbformat, which only logs a file that breaks its schema, so that is checked apart.
import { join } from "node:path";
import { command, inFolder } from "../command.ts";
import { withKernelspec } from "./kernelspec.ts";
import { FOLDER, type Notebook, notebookNames } from "./notebook.ts";

/** Debian's Python, which its Jupyter packages belong to, unless PYTHON names another. */
const python = Deno.env.get("PYTHON") ?? "/usr/bin/python3";
const VALIDATE =
  "import json, sys, nbformat; nbformat.validate(json.load(open(sys.argv[1], encoding='utf-8')))";

await withKernelspec((env) =>
  inFolder(async (folder) => {
    for (const name of notebookNames()) {
      const path = join(FOLDER, name);
      await command(python, ["-W", "error", "-c", VALIDATE, path]);
      await command(python, [
        "-m",
        "nbconvert",
        "--to",
        "notebook",
        "--execute",
        "--output-dir",
        folder,
        path,
      ], { env });
      const { cells }: Notebook = JSON.parse(await Deno.readTextFile(join(folder, name)));
      const failure = cells.flatMap((cell) => cell.outputs ?? []).find((output) =>
        output.output_type === "error"
      );
      if (failure) throw new Error(`${name} has an error output: ${failure.evalue}`);
      console.log(`${name}: valid, and runs under nbconvert`);
    }
  })
);
