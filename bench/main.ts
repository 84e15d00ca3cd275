// deno task bench [PART…] [--seconds S] [--seeds K] [--file PATH]
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { benchDivide } from "./divide.ts";
import { benchFollowUp } from "./follow_up.ts";
import { benchLarge } from "./large.ts";
import { benchFile, benchHard, benchOptimum, type Settings } from "./optimum.ts";
import { benchScale } from "./scale.ts";
import { benchSearches } from "./searches.ts";

const PARTS = new Map<string, (settings: Settings) => void | Promise<void>>([
  ["scale", benchScale],
  ["large", benchLarge],
  ["optimum", benchOptimum],
  ["hard", benchHard],
  ["divide", benchDivide],
  ["searches", benchSearches],
  ["follow-up", benchFollowUp],
  ["file", benchFile],
]);
const USUAL = ["scale", "large", "optimum", "hard", "divide"];

function positive(name: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (Number(text) > 0) return Number(text);
  throw new Error(`--${name} must be a number above 0, found "${text}".`);
}

const { positionals, values: { seconds, seeds, file } } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: { seconds: { type: "string" }, seeds: { type: "string" }, file: { type: "string" } },
});
if (file && positionals.length !== 1) throw new Error("--file goes with one part at a time.");
const settings = { seconds: positive("seconds", seconds), seeds: positive("seeds", seeds), file };

console.log(`Deno ${Deno.version.deno}, ${cpus().length} × ${cpus()[0].model}\n`);
for (const name of positionals.length > 0 ? positionals : USUAL) {
  const part = PARTS.get(name);
  if (!part) throw new Error(`Unknown part "${name}". Use ${[...PARTS.keys()].join(", ")}.`);
  await part(settings);
}
