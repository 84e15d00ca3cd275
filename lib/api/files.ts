import { withTermsSettled } from "../division/own_terms.ts";
import { readTerms } from "../division/read_terms.ts";
import type { Reply } from "../formats/forms.ts";
import { read, readAny } from "../formats/read.ts";
import { restoreDivision } from "../formats/saved_division.ts";
import { restoreOutcome } from "../formats/saved_json.ts";
import type { OpenCase } from "../formats/workbook/read_case.ts";
import { readReply } from "../formats/workbook/read_reply.ts";
import { readBytes } from "../host/disk.ts";
import { buildProblem } from "../model/build_problem.ts";
import { expectAtMost, expectList, isRecord } from "../model/errors.ts";
import { LIMITS } from "../model/limits.ts";
import { byName, frozen } from "../model/lists.ts";
import type { Doubt, ReadOptions } from "../model/reading.ts";
import type { Division, NoDivision } from "../results/division.ts";
import type { Outcome } from "../results/outcome.ts";
import type { Content } from "../sheets/options.ts";
import { type Instance, instanceOf, problemOf } from "./instance.ts";
import { present } from "./present.ts";
import { withReplies } from "./replies.ts";

export function instanceFrom({ input, allocation, terms, notes, reading }: Content): Instance {
  const problem = buildProblem(input, notes);
  if (!reading) return instanceOf(problem, allocation, terms);
  const { agents, items, shares } = problem;
  const whole = { shares: byName(agents, shares), items: items.length, ...reading };
  // Every result of the instance shares its reading, so none may change it.
  return instanceOf({ ...problem, reading: frozen(whole) }, allocation, terms);
}

/** Reads the returned forms, each with its agent if that is given, and merges them into the case. */
export async function withFormFiles(
  content: OpenCase,
  files: readonly (readonly [agent: string | undefined, file: FileInput])[],
): Promise<Instance> {
  const given = instanceFrom(content);
  const [replies, earlier]: [Reply[], Doubt[]] = [[], []];
  for (const [k, [agent, file]] of files.entries()) {
    const name = typeof file === "string" || file instanceof URL ? String(file) : Object(file).name;
    const source = name ? JSON.stringify(name) : `file ${k + 1}`;
    const stem = name?.replace(/^.*[\\/]|\.\w+$/g, "");
    const read = { bytes: await bytesOf(file), source, stem, agent };
    const reply = await readReply(read, problemOf(given), earlier);
    if (reply) replies.push(reply);
  }
  return withReplies(given, replies, { incomplete: [...content.blanks?.keys() ?? []], earlier });
}

type FileInput = string | URL | Uint8Array | ArrayBuffer | Blob;

export function isFile(given: unknown): given is FileInput {
  return typeof given === "string" ||
    [URL, Uint8Array, ArrayBuffer, Blob].some((kind) => given instanceof kind);
}

export async function bytesOf(file: FileInput): Promise<Uint8Array> {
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
 * takes a path, the bytes, or a `Blob` such as a dropped `File`. `forms` are files with one agent's
 * values each, in a list or by agent, which are merged into the case.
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
  options: ReadOptions & {
    forms?: readonly (typeof file)[] | Readonly<Record<string, typeof file>>;
  } = {},
): Promise<Instance> {
  if (!isRecord(options) || !("forms" in options)) {
    return instanceFrom(await readAny(await bytesOf(file), options));
  }
  const { forms, ...rest } = options;
  if (forms === undefined) return load(file, rest);
  const files = isRecord(forms as unknown)
    ? Object.entries(forms as Record<string, FileInput>)
    : expectList(forms, `the option "forms"`).map((form) =>
      [undefined, form as FileInput] as const
    );
  return withFormFiles(await readAny(await bytesOf(file), rest, true), files);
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
