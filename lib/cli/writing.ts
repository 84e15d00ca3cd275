// The commands that write files for people to fill in. None replaces a file that exists.
import { expectVacant, writeFile } from "../host/disk.ts";
import { expectSize } from "../model/build_problem.ts";
import { InputError, quote } from "../model/errors.ts";
import { expectNames } from "../model/names.ts";
import { type Invocation, listFlag } from "./arguments.ts";

export async function writeTemplate({ file, flags }: Invocation): Promise<string> {
  if (!/\.xlsx$/i.test(file)) {
    throw new InputError(`A template is a workbook, so end ${quote(file)} in .xlsx.`);
  }
  const [agents, items] = ["agents", "items"].map((name) =>
    expectNames(listFlag(flags, name) ?? [], `--${name}`)
  );
  expectSize(agents.length, items.length);
  await expectVacant(file);
  const { caseWorkbook } = await import("../formats/workbook/write_case.ts");
  await writeFile(file, await caseWorkbook({ agents, items }));
  return `Wrote ${JSON.stringify(file)}. Fill it in, and then give it to wef divide.`;
}
