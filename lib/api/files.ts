import { withTermsSettled } from "../division/own_terms.ts";
import { readTerms } from "../division/read_terms.ts";
import { read, readAny } from "../formats/read.ts";
import { restoreDivision } from "../formats/saved_division.ts";
import { restoreOutcome } from "../formats/saved_json.ts";
import { readBytes } from "../host/disk.ts";
import { buildProblem } from "../model/build_problem.ts";
import { expectAtMost } from "../model/errors.ts";
import { LIMITS } from "../model/limits.ts";
import { byName, frozen } from "../model/lists.ts";
import type { ReadOptions } from "../model/reading.ts";
import type { Division, NoDivision } from "../results/division.ts";
import type { Outcome } from "../results/outcome.ts";
import type { Content } from "../sheets/options.ts";
import { type Instance, instanceOf, problemOf } from "./instance.ts";
import { present } from "./present.ts";

export function instanceFrom({ input, allocation, terms, notes, reading }: Content): Instance {
  const problem = buildProblem(input, notes);
  if (!reading) return instanceOf(problem, allocation, terms);
  const { agents, items, shares } = problem;
  const whole = { shares: byName(agents, shares), items: items.length, ...reading };
  // Every result of the instance shares its reading, so none may change it.
  return instanceOf({ ...problem, reading: frozen(whole) }, allocation, terms);
}

export async function bytesOf(
  file: string | URL | Uint8Array | ArrayBuffer | Blob,
): Promise<Uint8Array> {
  if (file instanceof Uint8Array) return file;
  if (file instanceof ArrayBuffer) return new Uint8Array(file);
  if (!(file instanceof Blob)) return readBytes(file);
  expectAtMost(file.size, LIMITS.fileBytes, "bytes in the file");
  return new Uint8Array(await file.arrayBuffer());
}

/**
 * Reads an instance from CSV, Markdown, JSON or PrefLib content. Its `notes` list what was assumed,
 * and its `reading` says how a table was read. Where that is in doubt, it throws a `Question`.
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
 * Reads an instance from a file, as `parse` does from its content, or from an .xlsx workbook. It
 * takes a path, the bytes, or a `Blob` such as a dropped `File`.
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
export async function load(
  file: string | URL | Uint8Array | ArrayBuffer | Blob,
  options: ReadOptions = {},
): Promise<Instance> {
  return instanceFrom(await readAny(await bytesOf(file), options));
}

/**
 * Reads an outcome or a division that `save` wrote as JSON. Its amounts are worked out again and
 * must agree; a claim to be optimal is taken as saved. For a division's type, write
 * `loadOutcome<Division>(path)`.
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
export async function loadOutcome<T extends Outcome | Division | NoDivision = Outcome>(
  path: string | URL,
): Promise<NoInfer<T>> {
  const content = read(await readBytes(path), {});
  const problem = problemOf(instanceFrom(content));
  const { division, terms = {} } = content;
  return present(
    division === undefined
      ? restoreOutcome(problem, content)
      : restoreDivision(readTerms(withTermsSettled(problem), terms), division),
  ) as T;
}
