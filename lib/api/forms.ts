import { formsOf } from "../display/division/form.ts";
import { readAny } from "../formats/read.ts";
import { byName } from "../model/lists.ts";
import { bytesOf, instanceFrom, isFile } from "./files.ts";
import { type InstanceOrResult, problemOf } from "./instance.ts";

/**
 * Makes a form for each agent: the bytes of an .xlsx workbook with the items, and nobody's values.
 * The case is an instance, or a file such as a case workbook whose values are still empty.
 * `load(file, { forms })` merges the forms that come back.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { forms } from "@fair-division/wef";
 *
 * const workbooks = await forms({ items: ["house", "car"], values: { spouse: {}, child: {} } });
 * assertEquals(Object.keys(workbooks), ["spouse", "child"]);
 * ```
 */
export async function forms(
  given: InstanceOrResult | string | URL | Uint8Array | ArrayBuffer | Blob,
): Promise<Record<string, Uint8Array>> {
  const problem = problemOf(
    isFile(given) ? instanceFrom(await readAny(await bytesOf(given), {}, true)) : given,
  );
  const { formWorkbook } = await import("../formats/workbook/write_form.ts");
  return byName(problem.agents, await Promise.all(formsOf(problem).map(formWorkbook)));
}
