import { parseArgs } from "node:util";
import { RESTRICTION_NAMES, TERM_NAMES, type TermName, TERMS } from "../division/terms.ts";
import { InputError, oneOf, quote, unknownName } from "../model/errors.ts";
import type { ReadOptions, SheetRole } from "../model/reading.ts";
import { typedAmount } from "../sheets/cells/amounts.ts";
import { firstRecords } from "../sheets/cells/delimited.ts";
import type { Mark } from "../sheets/cells/number_text.ts";
import {
  GROWING_OPTIONS,
  LIST_OPTIONS,
  NUMBER_OPTIONS,
  ROLES,
  TEXT_OPTIONS,
} from "../sheets/options.ts";

const RESTRICTING = RESTRICTION_NAMES.flatMap((name) => TERMS[name].flags);
const SOLVING = ["method", "objective", "require", "time-limit", ...RESTRICTING];
const READING = [
  "role",
  "point",
  "strict",
  "forms",
  ...TEXT_OPTIONS,
  ...LIST_OPTIONS,
  ...NUMBER_OPTIONS,
] as const;
const SETTLING = ["transfers", "unit"] as const;
const TERM_FLAGS = new Map(
  TERM_NAMES.flatMap((name) => TERMS[name].flags.map((flag) => [flag, name])),
);
const OUTPUT = ["json", "html"] as const;
const SWITCHES = ["json", "transfers", "strict", "help"];
/** These may be given again, to add to their list. */
const REPEATABLE = ["require", ...GROWING_OPTIONS];

const FLAGS = {
  template: ["agents", "items"],
  forms: READING.filter((flag) => flag !== "forms"),
  read: [...READING, "json", "save"],
  solve: [...SOLVING, "value-cap", ...SETTLING, ...READING, ...OUTPUT],
  divide: [...TERM_FLAGS.keys(), "time-limit", "private", ...READING, ...OUTPUT],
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

/** The value of each flag. A switch that is on has the value "". */
export type Flags = Partial<Record<string, string>>;

export interface Invocation {
  command: Command;
  file: string;
  /** For `forms`: where they go. */
  folder?: string;
  /** Each use of --forms. */
  forms: string[];
  flags: Flags;
  /** Each use of a flag that gives a term by agent or by item. */
  byName: [term: TermName, text: string][];
  /** What the flags say about reading the file. */
  reading: ReadOptions;
}

/** Reads LABEL=ROLE. A term may also be spelled as its flag is. */
function roleFlag(text: string): [string, SheetRole] {
  const [, label, role] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
  if (!label) throw new InputError(`--role needs LABEL=ROLE, found ${quote(text)}.`);
  return [label.trim(), TERM_FLAGS.get(role.trim()) ?? oneOf("role", role.trim(), ROLES)];
}

/** Returns null if the user asks for help. */
export function parseArguments(args: string[]): Invocation | null {
  const all = [...Object.values(FLAGS).flat(), "help"];
  const options = Object.fromEntries(
    all.map((
      name,
    ) => [name, { type: SWITCHES.includes(name) ? "boolean" as const : "string" as const }]),
  );
  // Strict mode is off so that we can write our own error messages.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === "option");
  if (positionals[0] === "help" || given.some(({ name }) => name === "help" || name === "h")) {
    return null;
  }
  if (positionals.length === 0) {
    throw new InputError(
      "Name a command: template, forms, read, solve, divide, check, spend or refute. See --help.",
    );
  }

  const command = oneOf("command", positionals[0], Object.keys(FLAGS) as Command[]);
  const known: readonly string[] = FLAGS[command];
  const flags: Record<string, string> = {};
  const byName: Invocation["byName"] = [];
  const roles: [string, SheetRole][] = [];
  const forms: string[] = [];
  for (const { name, rawName, value, inlineValue } of given) {
    if (!known.includes(name)) {
      throw unknownName(
        "option",
        rawName,
        known.map((flag) => `--${flag}`),
        `wef ${command}`,
      );
    }
    if (
      SWITCHES.includes(name)
        ? value !== undefined
        : !value || !inlineValue && value.startsWith("--")
    ) {
      throw new InputError(
        `${rawName} ${SWITCHES.includes(name) ? "takes no" : "needs a"} value. See --help.`,
      );
    }
    if (name === "role") {
      roles.push(roleFlag(value!));
      continue;
    }
    if (name === "forms") {
      forms.push(value!);
      continue;
    }
    const term = TERM_FLAGS.get(name);
    if (term && TERMS[term].per) {
      byName.push([term, value!]);
      continue;
    }
    if (name in flags && !REPEATABLE.includes(name)) {
      throw new InputError(`${rawName} is given twice. Remove one.`);
    }
    flags[name] = name in flags ? `${flags[name]},${value}` : value ?? "";
  }
  const [, file, ...rest] = command === "refute" ? [command, "", positionals[1]] : positionals;
  const [folder, extra] = command === "forms" ? rest : [undefined, ...rest];
  if (command === "forms" && folder === undefined) {
    throw new InputError("Name the case, and a folder for its forms: wef forms FILE FOLDER.");
  }
  if (file === undefined) throw new InputError(`Name a file: wef ${command} FILE.`);
  if (extra !== undefined) {
    throw new InputError(
      `Unexpected argument ${quote(extra)}. ${
        forms.length > 0
          ? "Give --forms a folder, or repeat it for each file."
          : "Put a name with spaces in quotation marks."
      }`,
    );
  }
  const reading = command === "refute" ? {} : readOptions(flags, roles);
  return { command, file, folder, forms, flags, byName, reading };
}

export function numberFlag(flags: Flags, name: string): number | undefined {
  const text = flags[name];
  if (text === undefined) return undefined;
  if (Number.isNaN(Number(text))) {
    throw new InputError(`--${name} needs a number, found ${quote(text)}.`);
  }
  return Number(text);
}

/** Reads a number such as "3", or a range such as "2-4". */
export function spanFlag(flags: Flags, name: string): number | [number, number] | undefined {
  const [, from, to] = /^(\d+)-(\d+)$/.exec(flags[name] ?? "") ?? [];
  return from ? [Number(from), Number(to)] : numberFlag(flags, name);
}

/** A name with a comma goes in double quotation marks, as in a CSV file. */
export function listFlag(flags: Flags, name: string): string[] | undefined {
  const text = flags[name];
  return text === undefined
    ? undefined
    : firstRecords(text, ",").flat().map((entry) => entry.trim());
}

function readOptions(flags: Flags, roles: [string, SheetRole][]): ReadOptions {
  return Object.fromEntries([
    ["roles", roles.length > 0 ? Object.fromEntries(roles) : undefined],
    [
      "point",
      flags.point && typedAmount(flags.point, "--point", { decimal: flags.decimal as Mark }),
    ],
    ...TEXT_OPTIONS.map((name) => [name, flags[name]]),
    ...LIST_OPTIONS.map((name) => [name, listFlag(flags, name)]),
    ...NUMBER_OPTIONS.map((name) => [name, numberFlag(flags, name)]),
  ].filter(([, value]) => value !== undefined));
}
