import { assert, assertEquals } from "@std/assert";
import * as wef from "../mod.ts";

const LAYERS = [
  "model",
  "envy",
  "properties",
  "methods",
  "optimal",
  "division",
  "paper",
  "results",
  "experiments",
  "files",
  "display",
  "host",
  "api",
  "cli",
  "page",
];

function* sourceFiles(folder) {
  for (const { name, isDirectory } of Deno.readDirSync(folder)) {
    if (isDirectory) yield* sourceFiles(new URL(`${name}/`, folder));
    else yield new URL(name, folder);
  }
}

Deno.test("imports point only to earlier layers, and each package has one importer", () => {
  const lib = new URL("../lib/", import.meta.url);
  const layer = (url) => LAYERS.indexOf(url.href.slice(lib.href.length).split("/")[0]);
  const packages = [];
  for (const file of sourceFiles(lib)) {
    for (
      const [, specifier] of Deno.readTextFileSync(file).matchAll(/^(?:import|}).* from "(.*)";$/gm)
    ) {
      if (specifier.startsWith("npm:")) packages.push(specifier);
      else if (specifier.startsWith(".")) {
        const target = new URL(specifier, file);
        // The page knows the library only as its users do.
        const isAllowed = LAYERS[layer(file)] === "page"
          ? layer(target) === layer(file) || target.href === import.meta.resolve("../mod.ts")
          : layer(target) <= layer(file);
        assert(isAllowed, `${file} imports ${specifier}`);
      } else {
        // Only the command line may need Node's modules just to load.
        assert(
          specifier.startsWith("node:") && LAYERS[layer(file)] === "cli",
          `${file} imports ${specifier}`,
        );
      }
    }
  }
  assertEquals(packages, [...new Set(packages)]);
});

// A released name can never be taken back, so adding one is a decision, made here.
Deno.test("the public names", () => {
  const names = (module) => Object.keys(module).sort().join(" ");
  assertEquals(
    names(wef),
    "Fraction InputError Question allocations chart check checkConditions checkValuation checkWefXY compare divide envyMatrix " +
      "instance load loadOutcome paper parse play randomInstance refute report save settle slider solve spend steps sweep table valuation worstCase",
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
