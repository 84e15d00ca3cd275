import { realpath } from "node:fs/promises";
import { type Instance, problemOf } from "../api/instance.ts";
import { settle } from "../api/money.ts";
import { report } from "../api/report.ts";
import { save } from "../api/save.ts";
import { FULL } from "../display/document.ts";
import { blocksOf, currentBlocks } from "../display/kinds.ts";
import { toText } from "../display/to_text.ts";
import { savedJson } from "../formats/saved_json.ts";
import { expectVacant, writeFile } from "../host/disk.ts";
import { InputError } from "../model/errors.ts";
import { currentOf } from "../results/current.ts";
import type { Division } from "../results/division.ts";
import type { Outcome } from "../results/outcome.ts";
import { ask, type Question } from "../sheets/doubts.ts";
import { type Invocation, parseArguments } from "./arguments.ts";
import { COMMANDS } from "./commands.ts";
import { formFiles } from "./form_files.ts";
import { HELP } from "./help.ts";
import { fullReadingBlocks, WITH_FLAGS } from "./reading.ts";
import { writeForms, writePrivateReports, writeTemplate } from "./writing.ts";

async function expectReportSparesInput({ file, forms, flags }: Invocation): Promise<void> {
  const returned = (await formFiles(forms, file)).map(([, path]) => path);
  const [target, ...inputs] = await Promise.all(
    [flags.html, file, flags.allocation, ...returned].map((path) =>
      path ? realpath(path).catch(() => null) : null
    ),
  );
  if (target && inputs.includes(target)) {
    throw new InputError("--html names an input file, which would be lost. Choose another name.");
  }
}

/** The JSON is the instance as `save` writes it, so it can be edited and read again. */
function readingText(instance: Instance, asJson: boolean): string {
  const { allocation, terms, notes } = instance;
  return asJson
    ? savedJson(problemOf(instance), { allocation, terms, notes: [...notes] }).trimEnd()
    : toText(fullReadingBlocks(problemOf(instance)));
}

/** Words the choices of an error's doubts as flags. */
function withFlags(error: Question): never {
  const [doubt, ...others] = error.doubts ?? [];
  throw error.doubts?.some(({ choices }) => choices.length > 0)
    ? ask(doubt, others, WITH_FLAGS.spell)
    : error;
}

/** Carries out a command line. The result is printed before the report is written, so it is never lost. */
export async function run(args: string[], print: (text: string) => void): Promise<void> {
  const invocation = parseArguments(args);
  if (!invocation) return print(HELP);
  const { command, flags: { json, html, transfers, save: saved } } = invocation;
  if (command === "template") return print(await writeTemplate(invocation));
  if (command === "forms") return print(await writeForms(invocation).catch(withFlags));
  if (saved) await expectVacant(saved);
  await expectReportSparesInput(invocation);

  const { result, unit } = await COMMANDS[command](invocation).catch(withFlags);
  if (command === "read") {
    print(readingText(result as Instance, json !== undefined));
    return saved ? save(saved, result) : undefined;
  }
  const wantsSettlement = (transfers ?? unit) !== undefined && (result as Outcome).subsidies;
  const settlement = wantsSettlement ? settle(result as Outcome, { unit }) : undefined;
  // In the JSON, `reading` is the first key, and is not repeated inside the settlement.
  const { reading } = result as Outcome;
  print(
    json === undefined
      ? toText([
        ...blocksOf(result, WITH_FLAGS),
        ...settlement ? currentBlocks(currentOf(settlement), FULL) : [],
      ])
      : JSON.stringify(
        { reading, ...result, settlement: settlement && { ...settlement, reading: undefined } },
        null,
        2,
      ),
  );
  const reported = settlement ?? result;
  if (html) await writeFile(html, await report(reported));
  if (invocation.flags.private) {
    await writePrivateReports(result as Division, invocation.flags.private);
  }
}
