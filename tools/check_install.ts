// Installs the project in each documented way, in folders outside the checkout, and uses it there.
// The clone holds what is committed.
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { command, inFolder, ROOT } from "./command.ts";

const deno = Deno.execPath();

/** The main job, a Windows-1252 file and a chart. */
function program(library: string): string {
  return `import { chart, parse, solve } from ${JSON.stringify(library)};
const bytes = Uint8Array.from("agent;weight;house\\nspouse;1;10 \\x80\\nchild;3;8 \\x80", (c) => c.charCodeAt(0));
const outcome = await solve(parse(bytes));
console.log(outcome, (await chart.envyGraph(outcome)).svg);`;
}

/** If a type were missing it would be `any`, and the expected error would not come. */
const TYPED_PROGRAM = `import { divide, solve } from "@fair-division/wef";
const estate = { values: [[1], [2]] };
// @ts-expect-error: a Fraction is not text.
const total: string = (await solve(estate)).total;
// @ts-expect-error: nor is it here.
const welfare: string | null = (await divide(estate)).welfare;`;

function expectOutput(way: string, output: string, ...parts: string[]): void {
  const missing = ["total subsidy 24", ...parts].find((part) => !output.includes(part));
  if (missing) throw new Error(`${way}: expected "${missing}" in:\n${output}`);
  console.log(`${way}: works`);
}

async function tryProgram(
  way: string,
  cwd: string,
  library: string,
  [runtime, ...args]: string[],
): Promise<void> {
  await Deno.writeTextFile(join(cwd, "main.mjs"), program(library));
  expectOutput(way, await command(runtime, [...args, "main.mjs"], { cwd }), "</svg>");
}

await inFolder(async (folder) => {
  const [clone, project, bare] = ["clone", "project", "bare"].map((name) => join(folder, name));
  await command("git", ["clone", "--quiet", pathToFileURL(ROOT).href, clone]);
  await Promise.all([project, bare].map((path) => Deno.mkdir(path)));

  const tarball = join(folder, "wef.tgz");
  await command(deno, ["pack", "--quiet", "--output", tarball], { cwd: clone });
  const stray = (await command("tar", ["-tzf", tarball])).trim().split("\n")
    .filter((path) => !/^package\/(lib\/.*|mod\..*|package\.json|README\.md|LICENSE)$/.test(path));
  if (stray.length > 0) {
    throw new Error(`The tarball holds more than the library: ${stray.join(", ")}`);
  }
  await Deno.writeTextFile(join(project, "package.json"), "{}");
  await command("npm", ["install", "--engine-strict", "--no-audit", "--no-fund", tarball], {
    cwd: project,
  });
  await tryProgram("The tarball under Node.js", project, "@fair-division/wef", ["node"]);
  await tryProgram("The tarball under Deno", project, "@fair-division/wef", [deno, "run"]);

  // `deno pack` warns of every private module that has no types, so its warnings tell us nothing.
  await Deno.writeTextFile(join(project, "typed.ts"), TYPED_PROGRAM);
  await command(deno, ["check", "typed.ts"], { cwd: project });
  console.log("The tarball's types: work");

  await tryProgram("A clone, by path", bare, "../clone/mod.ts", [deno, "run"]);
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    async ({ url }) =>
      new Response(await Deno.readFile(join(clone, new URL(url).pathname)), {
        headers: { "content-type": "application/typescript" },
      }),
  );
  try {
    const host = `127.0.0.1:${server.addr.port}`;
    await tryProgram("A clone, by URL", bare, `http://${host}/mod.ts`, [
      deno,
      "run",
      `--reload=http://${host}`,
      `--allow-import=${host}`,
    ]);
  } finally {
    await server.shutdown();
  }

  await command(deno, ["install", "-g", "--root", folder, "-RW", "-n", "wef", "lib/cli/main.ts"], {
    cwd: clone,
  });
  await Deno.writeTextFile(join(bare, "case.csv"), "agent,weight,house\nspouse,1,10\nchild,3,8\n");
  const env = { PATH: [dirname(deno), Deno.env.get("PATH")].join(delimiter) };
  const printed = await command(join(folder, "bin", "wef"), [
    "solve",
    "case.csv",
    "--html",
    "report.html",
  ], { cwd: bare, env });
  expectOutput(
    "The global command",
    printed + await Deno.readTextFile(join(bare, "report.html")),
    "data:image/svg+xml",
  );
});
