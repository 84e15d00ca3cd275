// Writes the files that go to people. One that is for filling in never replaces a file that exists.
import { join } from "node:path";
import { forms } from "../api/forms.ts";
import { problemOf } from "../api/instance.ts";
import { privateReport } from "../api/report.ts";
import { provisionalBlocks } from "../display/reading_blocks.ts";
import { toText } from "../display/to_text.ts";
import { expectVacant, makeFolder, writeFile } from "../host/disk.ts";
import { expectSize } from "../model/build_problem.ts";
import { InputError, quote } from "../model/errors.ts";
import { expectNames } from "../model/names.ts";
import type { Division } from "../results/division.ts";
import { type Invocation, listFlag } from "./arguments.ts";
import { readCase } from "./commands.ts";
import { WITH_FLAGS } from "./reading.ts";

/** A path for each agent. The names are safe on any system, and differ whatever their letter case. */
function pathsFor(agents: readonly string[], folder: string, ending: string): string[] {
  const taken = new Set<string>();
  return agents.map((agent) => {
    const words = agent.normalize("NFC").match(/[\p{L}\p{M}\p{N}]+/gu)?.join("-") ?? "person";
    const stem = [...words].slice(0, 50).join("").replace(
      /^(?:con|prn|aux|nul|com\d|lpt\d)$/i,
      "$&_",
    );
    let name = stem;
    for (let k = 2; taken.has(name.toLowerCase()); k++) name = `${stem}_${k}`;
    taken.add(name.toLowerCase());
    return join(folder, name + ending);
  });
}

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

export async function writeForms(invocation: Invocation): Promise<string> {
  const { instance } = await readCase(invocation, true);
  const paths = pathsFor(instance.agents, invocation.folder!, ".xlsx");
  for (const path of paths) await expectVacant(path);
  const workbooks = await forms(instance);
  await makeFolder(invocation.folder!);
  for (const [i, agent] of instance.agents.entries()) await writeFile(paths[i], workbooks[agent]);
  return toText([
    ...provisionalBlocks(instance.reading, WITH_FLAGS),
    { head: ["Send to", "Form"], rows: instance.agents.map((agent, i) => [agent, paths[i]]) },
    { text: "Put the forms that come back in one folder, and give it to wef divide with --forms." },
  ]);
}

export async function writePrivateReports(
  division: Division,
  folder: string,
): Promise<void> {
  const { agents } = problemOf(division);
  await makeFolder(folder);
  for (const [i, path] of pathsFor(agents, folder, ".html").entries()) {
    await writeFile(path, privateReport(division, agents[i]));
  }
}
