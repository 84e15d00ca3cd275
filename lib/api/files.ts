import { expectPath, readBytes, writeText } from "../files/disk.ts";
import { read } from "../files/read.ts";
import type { Reading, ReadOptions } from "../files/reading.ts";
import { restoreOutcome, savedJson } from "../files/saved_json.ts";
import { csv } from "../files/write_csv.ts";
import { buildProblem } from "../model/build_problem.ts";
import { InputError, quote } from "../model/errors.ts";
import { entry } from "../model/wholes.ts";
import type { Outcome } from "../results/outcome.ts";
import type { Settlement } from "../results/settlement.ts";
import { type Instance, instanceOf, problemOf } from "./instance.ts";
import { type Presentation, presentationOf } from "./present.ts";
import { report } from "./report.ts";
import { presentOutcome } from "./solve.ts";

export function instanceFrom({ input, allocation, notes }: Reading): Instance {
  return instanceOf(buildProblem(input), allocation, notes);
}

/**
 * Reads an instance from CSV, JSON or PrefLib content. Its `notes` list what was assumed.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parse } from "@fair-division/wef";
 *
 * const estate = parse("heir;share;house\nspouse;75%;1.200,50 €\nchild;25%;900 €");
 * assertEquals(String(estate.value("spouse", ["house"])), "2401/2");
 * ```
 */
export function parse(content: string | Uint8Array, options: ReadOptions = {}): Instance {
  return instanceFrom(read(content, options));
}

/**
 * Reads an instance from a file, as `parse` does from its content.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { load } from "@fair-division/wef";
 *
 * const path = await Deno.makeTempFile();
 * await Deno.writeTextFile(path, "agent,weight,house\nspouse,2,100\nchild,1,70");
 * assertEquals((await load(path)).agents, ["spouse", "child"]);
 * await Deno.remove(path);
 * ```
 */
export async function load(path: string | URL, options: ReadOptions = {}): Promise<Instance> {
  return parse(await readBytes(path), options);
}

/**
 * Reads an outcome that `save` wrote as JSON. Its amounts are worked out again and must agree; a
 * claim to be optimal is taken as saved.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { loadOutcome, paper, save, solve } from "@fair-division/wef";
 *
 * const path = await Deno.makeTempFile({ suffix: ".json" });
 * const outcome = await solve(paper.theorem7());
 * await save(path, outcome);
 * assertEquals(await loadOutcome(path), outcome);
 * await Deno.remove(path);
 * ```
 */
export async function loadOutcome(path: string | URL): Promise<Outcome> {
  const reading = read(await readBytes(path), {});
  const { views, outcome } = restoreOutcome(problemOf(instanceFrom(reading)), reading);
  return presentOutcome(views, outcome);
}

function jsonOf(result: object, { subject }: Presentation): string | undefined {
  if (subject && "method" in result) return savedJson(subject.views.problem, result as Outcome);
  if (!("values" in result && "agents" in result)) return undefined;
  const { allocation, notes } = result as Instance;
  return savedJson(problemOf(result as Instance), {
    allocation,
    notes: notes.length ? [...notes] : undefined,
  });
}

function csvOf(result: object, { subject }: Presentation): string | undefined {
  if (!subject || !("allocation" in result)) return undefined;
  const { views } = subject;
  const { allocation, subsidies, transfers } = result as
    & Pick<Outcome, "allocation" | "subsidies">
    & Partial<Pick<Settlement, "transfers">>;
  return csv([
    ["agent", "weight", "items", "value", "subsidy", ...(transfers ? ["transfer"] : [])],
    ...views.problem.agents.map((agent, i) => [
      agent,
      views.problem.weights[i],
      allocation[agent].join(", "),
      entry(views, i, i),
      subsidies?.[agent] ?? null,
      ...(transfers ? [transfers[agent]] : []),
    ]),
  ]);
}

const FORMATS = new Map<
  string,
  [
    takes: string,
    write: (
      result: object,
      shown: Presentation,
    ) => Promise<string | undefined> | string | undefined,
  ]
>([
  ["json", ["an instance or an outcome", jsonOf]],
  ["csv", ["an outcome, a check or a settlement", csvOf]],
  ["svg", ["a chart or a sweep", async (_, { picture }) => (await picture?.())?.svg]],
  ["html", ["any result", report]],
]);

/**
 * Writes a result in the format that the path's ending names: `.json` for an instance or an outcome,
 * `.csv` for an outcome, check or settlement, `.svg` for a chart or sweep, and `.html` for a report
 * on anything.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { paper, save, solve } from "@fair-division/wef";
 *
 * const path = await Deno.makeTempFile({ suffix: ".html" });
 * await save(path, await solve(paper.example1()));
 * assert((await Deno.readTextFile(path)).includes("Proved optimal"));
 * await Deno.remove(path);
 * ```
 */
export async function save(path: string | URL, result: object): Promise<void> {
  expectPath(path);
  const ending = String(path).split(".").at(-1)!.toLowerCase();
  const format = FORMATS.get(ending);
  if (!format) {
    throw new InputError(
      `Cannot tell the format of ${quote(String(path))}. End it in .json, .csv, .svg or .html.`,
    );
  }
  const presentation = presentationOf(result);
  const text = presentation && await format[1](result, presentation);
  if (text === undefined) {
    throw new InputError(
      `A .${ending} file takes ${format[0]}, as this library returns it. Found ${quote(result)}.`,
    );
  }
  await writeText(path, text);
}
