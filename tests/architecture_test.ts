import { assert, assertEquals } from "@std/assert";
import { join, posix } from "node:path";
import * as wef from "../mod.ts";
import { ROOT } from "../tools/command.ts";

/** A folder may import from the rows above its own. Folders in one row do not import each other. */
const LAYERS = [
  ["model"],
  ["envy"],
  ["properties"],
  ["methods"],
  ["paper"],
  ["search"],
  ["optimal", "division"],
  ["results"],
  ["experiments"],
  ["sheets"],
  ["formats"],
  ["display"],
  ["host"],
  ["api"],
  ["cli", "internal"],
];

function* sourceFiles(folder) {
  for (const { name, isDirectory } of Deno.readDirSync(join(ROOT, folder))) {
    if (isDirectory) yield* sourceFiles(`${folder}/${name}`);
    else if (name.endsWith(".ts")) yield `${folder}/${name}`;
  }
}

const textOf = (file) => Deno.readTextFileSync(join(ROOT, file));

/** Each import of the files in a folder, with a relative one resolved from the project's top. */
function* importsIn(folder) {
  const pattern = /^(?:import|export|}).* from "(.*?)"|\bimport\("(.*?)"\)/gm;
  for (const file of sourceFiles(folder)) {
    for (const [, eager, lazy] of textOf(file).matchAll(pattern)) {
      const given = eager ?? lazy;
      const target = given.startsWith(".") ? posix.join(posix.dirname(file), given) : given;
      yield { file, target, isEager: !lazy };
    }
  }
}

const partOf = (path) => path.split("/")[1];
const rowOf = (path) => LAYERS.findIndex((row) => row.includes(partOf(path)));

Deno.test("in lib/, imports point only to earlier layers, and each package has one importer", () => {
  const packages = [];
  for (const { file, target, isEager } of importsIn("lib")) {
    const message = `${file} imports ${target}`;
    assert(rowOf(file) >= 0, `${file} is in no layer`);
    if (target.startsWith("npm:")) packages.push(target);
    // Only the command line may need Node's modules just to load.
    else if (target.startsWith("node:")) assert(!isEager || partOf(file) === "cli", message);
    else {
      assert(target.startsWith("lib/") && rowOf(target) >= 0, message);
      assert(partOf(target) === partOf(file) || rowOf(target) < rowOf(file), message);
    }
  }
  assertEquals(packages, [...new Set(packages)]);
});

Deno.test("web/ uses the library only through mod.ts and lib/internal/, and the playground stands alone", () => {
  for (const { file, target } of importsIn("web")) {
    if (/^(?:npm|node):/.test(target) || /^(?:mod\.ts|lib\/internal\/.*)$/.test(target)) continue;
    const allowed = partOf(file) === "playground" ? /^web\/playground\// : /^(?:web|tools)\//;
    assert(allowed.test(target), `${file} imports ${target}`);
  }
});

Deno.test("tests/ has no folder that the source lacks", () => {
  const known = [...LAYERS.flat(), "web", "course", "fixtures", "support"];
  for (const { name, isDirectory } of Deno.readDirSync(join(ROOT, "tests"))) {
    assert(!isDirectory || known.includes(name), `tests/${name}`);
  }
});

Deno.test("only the command line words a flag", () => {
  for (const file of [...sourceFiles("lib"), ...sourceFiles("web/playground")]) {
    const code = textOf(file).replace(/^ *(?:\/\/|\/?\*).*/gm, "");
    assert(partOf(file) === "cli" || !/[ "`]--[a-z]{3,}[ ,`"]/.test(code), file);
  }
});

// A released name can never be taken back, so adding one is a decision, made here.
Deno.test("the public names", () => {
  const names = (module) => Object.keys(module).sort().join(" ");
  assertEquals(
    names(wef),
    "Fraction InputError Question allocations chart check checkConditions checkValuation checkWefXY compare divide envyMatrix " +
      "forms instance load loadOutcome paper parse play privateReport randomInstance refute report save settle slider solve spend steps sweep table valuation worstCase",
  );
  assertEquals(
    names(wef.chart),
    "adjustedWinner budget bundles cash classes envyGraph plot step titled weight",
  );
  assertEquals(
    names(wef.valuation),
    "allOrNothing capped matroid partitionMatroid table uniformMatroid unitDemand",
  );
  assertEquals(
    names(wef.paper),
    "bounds example1 example2 example3 proposition3 proposition4 theorem10 theorem12 theorem5 theorem7 theorem9 totalBounds",
  );
});
