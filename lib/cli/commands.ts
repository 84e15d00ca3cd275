// Flags are passed on unchecked. The library checks them, and gives its usual messages.
import { check, presentCheck } from "../api/check.ts";
import { divide } from "../api/divide.ts";
import { refute } from "../api/experiments.ts";
import { instanceFrom, withFormFiles } from "../api/files.ts";
import { type Instance, problemOf } from "../api/instance.ts";
import { spend } from "../api/money.ts";
import { solve, type SolveOptions } from "../api/solve.ts";
import { withoutCashItems, withTermsSettled } from "../division/own_terms.ts";
import { readTerms } from "../division/read_terms.ts";
import type { RefuteOptions } from "../experiments/refute.ts";
import { decode } from "../formats/decode.ts";
import { parseJson } from "../formats/json.ts";
import { readAny } from "../formats/read.ts";
import { readBytes } from "../host/disk.ts";
import { InputError, isRecord } from "../model/errors.ts";
import { nonNegative, positive } from "../model/exact.ts";
import type { Fraction } from "../model/fraction.ts";
import { type DivisionData, divisionSubject } from "../results/division_subject.ts";
import type { Trait } from "../results/enumeration.ts";
import { ask } from "../sheets/doubts.ts";
import type { Content } from "../sheets/options.ts";
import {
  type Command,
  type Flags,
  type Invocation,
  listFlag,
  numberFlag,
  spanFlag,
} from "./arguments.ts";
import { formFiles } from "./form_files.ts";
import { amountFlag, termsIn } from "./terms.ts";

/** What a file supplies for checking: an allocation and subsidies, or a division and its terms. */
type Given = Pick<Content, "allocation" | "subsidies" | "terms" | "division">;

/** Accepts a bare allocation, a saved file, or the output of --json. */
async function readAllocationFile(path: string): Promise<Given> {
  const content = parseJson(decode(await readBytes(path), undefined, []));
  if (!isRecord(content)) return { allocation: content } as Given;
  if (content.kind === "division") return { division: content, terms: content.terms };
  return isRecord(content.allocation) || isRecord(content.division)
    ? content
    : { allocation: content } as Given;
}

/** With `mayBeOpen`, a case workbook may still lack values. */
export async function readCase(
  { file, forms, flags, reading }: Invocation,
  mayBeOpen = forms.length > 0,
): Promise<Given & { instance: Instance }> {
  const content = await readAny(await readBytes(file), reading, mayBeOpen);
  const instance = forms.length > 0
    ? await withFormFiles(content, await formFiles(forms, file))
    : instanceFrom(content);
  const [doubt, ...others] = instance.reading?.doubts ?? [];
  if (doubt && flags.strict !== undefined) throw ask(doubt, others);
  const given = flags.allocation ? await readAllocationFile(flags.allocation) : content;
  return { ...given, instance };
}

function optionalAmount(flags: Flags, name: string, instance: Instance): string | undefined {
  return flags[name] && amountFlag(flags, instance, `--${name}`, flags[name]);
}

/** Reads --unit. This is done before any search, so that a mistake is reported at once. */
function unitFlag(flags: Flags, instance: Instance): Fraction | undefined {
  const unit = optionalAmount(flags, "unit", instance);
  return unit === undefined ? undefined : positive(unit, "the unit");
}

/** The restrictions come from the flags alone, as `solve` does not apply a file's terms. */
function solveOptions(invocation: Invocation, instance: Instance): SolveOptions {
  const [{ flags }, { agents, items }] = [invocation, instance];
  return {
    ...termsIn({ ...invocation, flags: {} }, { agents, items }),
    method: flags.method,
    objective: flags.objective,
    require: listFlag(flags, "require"),
    timeLimit: numberFlag(flags, "time-limit"),
    valueCap: optionalAmount(flags, "value-cap", instance),
  } as SolveOptions;
}

export interface Answer {
  result: { kind: string };
  /** The unit for a settlement, from --unit. */
  unit?: Fraction;
}

export const COMMANDS: Record<
  Exclude<Command, "template" | "forms">,
  (invocation: Invocation) => Promise<Answer>
> = {
  read: async (invocation) => ({ result: (await readCase(invocation)).instance }),

  async solve(invocation) {
    const { flags } = invocation;
    const { instance } = await readCase(invocation);
    const unit = unitFlag(flags, instance);
    return { result: await solve(instance, solveOptions(invocation, instance)), unit };
  },

  async divide(invocation) {
    const { instance } = await readCase(invocation);
    const timeLimit = numberFlag(invocation.flags, "time-limit");
    return { result: await divide(instance, { ...termsIn(invocation, instance), timeLimit }) };
  },

  async check(invocation) {
    const { instance, allocation, subsidies, terms, division } = await readCase(invocation);
    if (Object(division).allocation) {
      if (invocation.flags.unit ?? invocation.flags.transfers !== undefined) {
        throw new InputError("A division has its own payments. Leave out --unit and --transfers.");
      }
      const problem = withTermsSettled(withoutCashItems(problemOf(instance), instance.terms ?? {}));
      const subject = divisionSubject(readTerms(problem, terms ?? {}), division as DivisionData);
      return { result: presentCheck(subject) };
    }
    const unit = unitFlag(invocation.flags, instance);
    if (allocation !== undefined) return { result: check(instance, allocation, subsidies), unit };
    throw new InputError(
      `There is no allocation to check. Add an "allocation" key to a JSON file or an "owner" row to a table, or give --allocation FILE.`,
    );
  },

  async spend(invocation) {
    const { flags } = invocation;
    if (flags.budget === undefined) {
      throw new InputError("Say how much there is to spend: --budget NUMBER.");
    }
    const { instance, allocation, division } = await readCase(invocation);
    if (division && flags.allocation) {
      throw new InputError("A division has its own payments. Divide again with more --cash.");
    }
    const budget = nonNegative(optionalAmount(flags, "budget", instance), "the budget");
    if (allocation === undefined) {
      const outcome = await solve(instance, solveOptions(invocation, instance));
      return { result: outcome.allocation ? spend(instance, outcome.allocation, budget) : outcome };
    }
    if (flags.method ?? flags.objective ?? flags.require ?? invocation.byName[0]) {
      throw new InputError(
        "An allocation is given, so leave out --method, --objective, --require and any restrictions.",
      );
    }
    return { result: spend(instance, allocation, budget) };
  },

  async refute({ flags }) {
    if (!flags.require) {
      throw new InputError("Name the properties that are claimed to go together: --require A,B.");
    }
    const result = await refute(listFlag(flags, "require") as Trait[], {
      family: flags.family,
      agents: spanFlag(flags, "agents"),
      items: spanFlag(flags, "items"),
      largest: numberFlag(flags, "largest"),
      trials: numberFlag(flags, "trials"),
      seed: numberFlag(flags, "seed"),
      timeLimit: numberFlag(flags, "time-limit"),
    } as RefuteOptions);
    return { result };
  },
};
