import { pictureOf } from "../display/kinds.ts";
import { divisionCsv, divisionJson } from "../formats/saved_division.ts";
import { savedJson } from "../formats/saved_json.ts";
import { csv } from "../formats/csv.ts";
import { expectPath, writeFile } from "../host/disk.ts";
import { type AllocationOrResult, type Amounts, readSubsidies } from "../model/allocation.ts";
import { InputError, quote } from "../model/errors.ts";
import { exact } from "../model/exact.ts";
import type { Fraction } from "../model/fraction.ts";
import { byName } from "../model/lists.ts";
import { entry } from "../model/wholes.ts";
import { isResult } from "../results/basis.ts";
import { currentOf } from "../results/current.ts";
import { currentDivisionOf, isDivision } from "../results/current_division.ts";
import { check } from "./check.ts";
import { type Instance, instance, problemOf } from "./instance.ts";
import { report } from "./report.ts";
import { isAllocationResult, isInstanceInput } from "./subject.ts";

/** Undefined for a kind of result that the format cannot hold. */
type Written = string | Uint8Array | undefined;
type Writer = (result: { kind: string }) => Promise<Written> | Written;

const jsonOf: Writer = (given) => {
  if (given.kind === "instance") {
    const { allocation, terms, notes } = given as Instance;
    return savedJson(problemOf(given as Instance), {
      allocation,
      terms,
      notes: notes.length ? [...notes] : undefined,
    });
  }
  if (isDivision(given)) return divisionJson(currentDivisionOf(given));
  if (!isAllocationResult(given)) return undefined;
  const { result, views: { problem }, givenSubsidies, edited } = currentOf(given);
  if (result.kind === "settlement") return undefined;
  if (result.kind === "outcome" && edited !== "figures") return savedJson(problem, result);
  // Subsidies of the user's own are kept for `wef check` to judge, with no claim made for them.
  const own = edited === "figures" && given.subsidies
    ? readSubsidies(problem, given.subsidies)
    : givenSubsidies;
  const { allocation, notes } = result;
  return savedJson(problem, { allocation, subsidies: own && byName(problem.agents, own), notes });
};

const csvOf: Writer = (given) => {
  if (isDivision(given)) return divisionCsv(currentDivisionOf(given));
  if (!isAllocationResult(given)) return undefined;
  const { result, views, edited } = currentOf(given);
  // The sheet has no totals or claims that amounts of the user's own could contradict.
  const amounts = edited === "figures" ? given : result;
  const columns: [string, Amounts | null][] = [["subsidy", amounts.subsidies]];
  if (amounts.kind === "settlement") columns.push(["transfer", amounts.transfers]);
  return csv([
    ["agent", "weight", "items", "value", ...columns.map(([name]) => name)],
    ...views.problem.agents.map((agent, i) => [
      agent,
      views.problem.weights[i],
      result.allocation[agent].join(", "),
      entry(views, i, i),
      ...columns.map(([name, money]) =>
        money && exact(money[agent], `the ${name} of ${quote(agent)}`)
      ),
    ]),
  ]);
};

/** The bytes of an instance's case workbook. */
export async function workbookOf(given: Instance): Promise<Uint8Array> {
  const { agents, valuations, reading } = problemOf(given);
  const other = valuations.findIndex(({ table }) => !table);
  if (other >= 0) {
    throw new InputError(
      `A case workbook holds one value for each item, and the valuation of ${
        quote(agents[other])
      } is not such a list. Save it as .json.`,
    );
  }
  if (reading?.terms && !given.terms) {
    throw new InputError(
      "This instance was saved without the terms of its sheet. Load the original sheet, and save that.",
    );
  }
  const { caseWorkbook } = await import("../formats/workbook/write_case.ts");
  const values = given.values as Fraction[][];
  return caseWorkbook({ ...given, values, reading, notes: given.notes });
}

const xlsxOf: Writer = (given) =>
  given.kind === "instance" ? workbookOf(given as Instance) : undefined;

const FORMATS = new Map<string, [takes: string, write: Writer]>([
  ["json", ["a division, an instance or an outcome", jsonOf]],
  ["csv", ["a division, an outcome, a check or a settlement", csvOf]],
  ["xlsx", ["an instance", xlsxOf]],
  ["svg", ["a chart or a sweep", async (result) => (await pictureOf(result))?.svg]],
  ["html", ["any result", report]],
]);

/**
 * Writes a result in the format that the path's ending names: `.json` for an instance, outcome or
 * division, `.xlsx` for an instance as a case workbook, `.csv` for an outcome, check, settlement or
 * division, `.svg` for a chart or sweep, and `.html` for a report on anything. An instance and an
 * allocation stand for their check.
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
export async function save(
  path: string | URL,
  result: object,
  allocation?: AllocationOrResult,
): Promise<void> {
  expectPath(path);
  const ending = String(path).split(".").at(-1)!.toLowerCase();
  const [takes, write] = FORMATS.get(ending) ?? [];
  if (!write) {
    throw new InputError(
      `Cannot tell the format of ${
        quote(String(path))
      }. End it in .json, .csv, .xlsx, .svg or .html.`,
    );
  }
  const subject = !isInstanceInput(result)
    ? result
    : allocation === undefined
    ? instance(result)
    : check(result, allocation);
  const content = isResult(subject) ? await write(subject) : undefined;
  if (content === undefined) {
    const found = isResult(subject) ? `a result of kind "${subject.kind}"` : quote(subject);
    throw new InputError(
      `A .${ending} file takes ${takes}, as this library returns it. Found ${found}.`,
    );
  }
  await writeFile(path, content);
}
