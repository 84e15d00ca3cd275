import { parseArgs } from "node:util";
import { InputError, oneOf, quote, unknownName } from "../model/errors.ts";

const SOLVING = ["method", "objective", "require", "time-limit"] as const;
const READING = ["decimal", "rows", "encoding", "approve"] as const;
const SETTLING = ["transfers", "unit"] as const;
const OUTPUT = ["json", "html"] as const;
const SWITCHES = ["json", "transfers", "help"];

const FLAGS = {
  solve: [...SOLVING, "value-cap", ...SETTLING, ...READING, ...OUTPUT],
  check: ["allocation", ...SETTLING, ...READING, ...OUTPUT],
  spend: ["budget", "allocation", ...SOLVING, ...READING, ...OUTPUT],
  refute: [
    "require",
    "agents",
    "items",
    "family",
    "largest",
    "trials",
    "seed",
    "time-limit",
    ...OUTPUT,
  ],
} as const;

export type Command = keyof typeof FLAGS;

/** A switch that is on has the empty text. */
export type Flags = Partial<Record<typeof FLAGS[Command][number], string>>;

export interface Invocation {
  command: Command;
  file: string;
  flags: Flags;
}

/** Null where the user asks for help. */
export function parseArguments(args: string[]): Invocation | null {
  const all = [...Object.values(FLAGS).flat(), "help"];
  const options = Object.fromEntries(
    all.map((
      name,
    ) => [name, { type: SWITCHES.includes(name) ? "boolean" as const : "string" as const }]),
  );
  // Not strict, so that the messages can be ours.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === "option");
  if (positionals[0] === "help" || given.some(({ name }) => name === "help" || name === "h")) {
    return null;
  }
  if (positionals.length === 0) {
    throw new InputError("Name a command: solve, check, spend or refute. See --help.");
  }

  const command = oneOf("command", positionals[0], Object.keys(FLAGS) as Command[]);
  const known: readonly string[] = FLAGS[command];
  const flags: Record<string, string> = {};
  for (const { name, rawName, value } of given) {
    if (!known.includes(name)) {
      throw unknownName(
        "option",
        rawName,
        known.map((flag) => `--${flag}`),
        `wef ${command}`,
      );
    }
    if (SWITCHES.includes(name) ? value !== undefined : !value || value.startsWith("--")) {
      throw new InputError(
        `${rawName} ${SWITCHES.includes(name) ? "takes no" : "needs a"} value. See --help.`,
      );
    }
    if (name in flags && name !== "require") {
      throw new InputError(`${rawName} is given twice. Remove one.`);
    }
    flags[name] = name in flags ? `${flags[name]},${value}` : value ?? "";
  }
  const [, file, extra] = command === "refute" ? [command, "", positionals[1]] : positionals;
  if (file === undefined) throw new InputError(`Name a file: wef ${command} FILE.`);
  if (extra !== undefined) {
    throw new InputError(
      `Unexpected argument ${quote(extra)}. Put a name with spaces in quotation marks.`,
    );
  }
  return { command, file, flags };
}

export function numberFlag(flags: Flags, name: keyof Flags): number | undefined {
  const text = flags[name];
  if (text === undefined) return undefined;
  if (Number.isNaN(Number(text))) {
    throw new InputError(`--${name} needs a number, found ${quote(text)}.`);
  }
  return Number(text);
}

/** "3", or "2-4". */
export function spanFlag(flags: Flags, name: keyof Flags): number | [number, number] | undefined {
  const [, from, to] = /^(\d+)-(\d+)$/.exec(flags[name] ?? "") ?? [];
  return from ? [Number(from), Number(to)] : numberFlag(flags, name);
}

export function listFlag(flags: Flags, name: keyof Flags): string[] | undefined {
  return flags[name]?.split(",").map((entry) => entry.trim());
}
