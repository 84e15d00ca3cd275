// Flags are passed on as they come: the library checks them, with the messages that it gives anyone.
import { check } from "../api/check.ts";
import { divide } from "../api/divide.ts";
import { refute } from "../api/experiments.ts";
import { instanceFrom } from "../api/files.ts";
import type { Instance } from "../api/instance.ts";
import { spend } from "../api/money.ts";
import { solve, type SolveOptions } from "../api/solve.ts";
import type { RefuteOptions } from "../experiments/refute.ts";
import { typedAmount } from "../sheets/cells/amounts.ts";
import { decode } from "../formats/decode.ts";
import { readBytes } from "../host/disk.ts";
import { readAny } from "../formats/read.ts";
import { parseJson } from "../formats/json.ts";
import type { Content } from "../sheets/options.ts";
import { InputError, isRecord, quote } from "../model/errors.ts";
import { nonNegative, positive } from "../model/exact.ts";
import type { Fraction } from "../model/fraction.ts";
import type { Trait } from "../results/enumeration.ts";
import {
  type Command,
  type Flags,
  type Invocation,
  listFlag,
  numberFlag,
  readOptions,
  spanFlag,
} from "./arguments.ts";
import { termsByName } from "./terms.ts";

interface Case extends Pick<Content, "allocation" | "subsidies"> {
  instance: Instance;
}

async function readAllocationFile(path: string): Promise<Omit<Case, "instance">> {
  const content = parseJson(decode(await readBytes(path), undefined, []));
  const isResult = isRecord(content) && isRecord(content.allocation);
  return (isResult
    ? { allocation: content.allocation, subsidies: content.subsidies }
    : { allocation: content }) as Case;
}

async function readCase({ file, flags }: Invocation): Promise<Case> {
  const content = await readAny(await readBytes(file), readOptions(flags));
  const { allocation, subsidies } = flags.allocation
    ? await readAllocationFile(flags.allocation)
    : content;
  return { instance: instanceFrom(content), allocation, subsidies };
}

/** An amount in a flag reads as it would in one of the table's cells. */
function amountFlag(
  flags: Flags,
  name: keyof Flags,
  { reading }: Instance,
  text = flags[name],
): string | undefined {
  const { decimal, group, currency } = reading?.style ?? {};
  // A table of whole numbers shows no decimal mark.
  const shown = decimal === "comma" || group === "," ? decimal : undefined;
  const style = { currency, decimal: (flags.decimal ?? shown) as typeof decimal };
  return text && typedAmount(text, `--${name}`, style);
}

/** Checked before any search, so that a slip costs no wait. */
function unitFlag(flags: Flags, instance: Instance): Fraction | undefined {
  const unit = amountFlag(flags, "unit", instance);
  return unit === undefined ? undefined : positive(unit, "the unit");
}

function solveOptions(flags: Flags, instance: Instance): SolveOptions {
  return {
    method: flags.method,
    objective: flags.objective,
    require: listFlag(flags, "require"),
    timeLimit: numberFlag(flags, "time-limit"),
    valueCap: amountFlag(flags, "value-cap", instance),
  } as SolveOptions;
}

export interface Answer {
  result: { kind: string };
  /** For a settlement. */
  unit?: Fraction;
}

export const COMMANDS: Record<Command, (invocation: Invocation) => Promise<Answer>> = {
  read: async (invocation) => ({ result: (await readCase(invocation)).instance }),

  async solve(invocation) {
    const { flags } = invocation;
    const { instance } = await readCase(invocation);
    const unit = unitFlag(flags, instance);
    return { result: await solve(instance, solveOptions(flags, instance)), unit };
  },

  async divide(invocation) {
    const { flags, byName } = invocation;
    const { instance } = await readCase(invocation);
    const money = (flag: keyof Flags, text: string): string => {
      if (/\d/.test(text) && !text.includes("%")) return amountFlag(flags, flag, instance, text)!;
      throw new InputError(`--${flag} needs an amount of money, found ${quote(text)}.`);
    };
    const terms = {
      ...termsByName(byName, instance, money),
      cash: flags.cash && money("cash", flags.cash),
      unit: unitFlag(flags, instance),
      timeLimit: numberFlag(flags, "time-limit"),
    };
    return { result: await divide(instance, terms) };
  },

  async check(invocation) {
    const { instance, allocation, subsidies } = await readCase(invocation);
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
    const { instance, allocation } = await readCase(invocation);
    const budget = nonNegative(amountFlag(flags, "budget", instance), "the budget");
    if (allocation === undefined) {
      const outcome = await solve(instance, solveOptions(flags, instance));
      return { result: outcome.allocation ? spend(instance, outcome.allocation, budget) : outcome };
    }
    if (flags.method ?? flags.objective ?? flags.require) {
      throw new InputError(
        "An allocation is given, so there is none for --method, --objective or --require to choose.",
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
