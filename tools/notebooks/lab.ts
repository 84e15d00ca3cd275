// Opens notebooks/ in the user's Jupyter. Arguments are passed on to it.
import { command } from "../command.ts";
import { withKernelspec } from "./kernelspec.ts";
import { FOLDER } from "./notebook.ts";

const FRONT_ENDS = [
  { launch: ["jupyter", "lab"], probe: ["lab", "--version"] },
  { launch: ["jupyter", "notebook"], probe: ["notebook", "--version"] },
  { launch: ["uvx", "--from", "jupyterlab", "jupyter-lab"], probe: ["--version"] },
];

const NO_JUPYTER = `No Jupyter was found. Install one, and run this again:

  pip install jupyterlab          with Python
  apt install jupyter-notebook    on Debian or Ubuntu
  or install uv, whose uvx fetches JupyterLab by itself.

Or use VS Code: install its Jupyter extension, run "deno jupyter --install", open a file in
notebooks/ and choose the Deno kernel. The notebooks also hold their outputs, so any viewer shows them.`;

async function findFrontEnd(): Promise<string[] | undefined> {
  for (const { launch, probe } of FRONT_ENDS) {
    if (await command(launch[0], probe).then(() => true, () => false)) return launch;
  }
}

const [major, minor] = Deno.version.deno.split(".").map(Number);
if (major === 2 && minor < 9) {
  console.error(
    `The notebooks need Deno 2.9 or later, and this is ${Deno.version.deno}. Run "deno upgrade".`,
  );
  Deno.exit(1);
}
const [program, ...args] = await findFrontEnd() ?? [];
if (!program) {
  console.error(NO_JUPYTER);
  Deno.exit(1);
}
// Ctrl-C is for Jupyter, which asks before it stops; this process waits for it and then tidies up.
Deno.addSignalListener("SIGINT", () => {});
const { code } = await withKernelspec((env) =>
  new Deno.Command(program, { args: [...args, ...Deno.args], cwd: FOLDER, env }).spawn().status
);
Deno.exit(code);
