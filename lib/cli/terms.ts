// The flags that give the terms, as in --can-pay "spouse=$70,000,elder child=0".
import { expectClear } from "../api/divide.ts";
import type { Instance } from "../api/instance.ts";
import {
  type EntryKind,
  isMoney,
  namesAgents,
  type Term,
  TERM_NAMES,
  type TermName,
  TERMS,
  type Terms,
} from "../division/terms.ts";
import { InputError, quote, unknownName } from "../model/errors.ts";
import { typedAmount } from "../sheets/cells/amounts.ts";
import { nameFinder } from "../sheets/terms/term_lines.ts";
import type { Flags, Invocation } from "./arguments.ts";

/** What the flags are read against. */
type Case = Pick<Instance, "agents" | "items" | "terms" | "reading">;
type Find = (text: string) => string | undefined;

/** What follows the "=", in the help and in messages. */
const ENTRY_FORMS: Record<EntryKind, string> = {
  "amount": "AMOUNT",
  "signed amount": "AMOUNT",
  "positive amount": "AMOUNT",
  "count": "NUMBER",
  "items": "ITEM,ITEM",
  "agent": "AGENT",
  "agents": "AGENT,AGENT",
};

export function flagOf({ flags }: Term): string {
  return `--${flags[0]}`;
}

/** The form of a flag's value, such as "AGENT=AMOUNT". */
export function formOf({ per, entry }: Term): string {
  return (per && entry !== "items" ? `${per.toUpperCase()}=` : "") + ENTRY_FORMS[entry];
}

/** An amount in a flag is read as it would be in one of the table's cells. */
export function amountFlag(
  flags: Flags,
  { reading }: Case,
  flag: string,
  text: string,
): string {
  const { decimal, group, currency } = reading?.style ?? {};
  // A table of whole numbers does not show which decimal mark the user writes.
  const shown = decimal === "comma" || group === "," ? decimal : undefined;
  return typedAmount(text, flag, { currency, decimal: (flags.decimal ?? shown) as typeof decimal });
}

/** A name may be in double quotation marks, as in the other lists. */
function finder(names: readonly string[]): Find {
  const find = nameFinder(names);
  return (text) =>
    find(text.trim()) ?? find(text.trim().replace(/^"(.*)"$/s, "$1").replaceAll('""', '"'));
}

function placesOf(text: string, sign: string): number[] {
  return Array.from(text.matchAll(new RegExp(sign, "g")), ({ index }) => index);
}

/** Splits NAME=VALUE pairs only at known names: names may contain "," or "=", and amounts ",". */
function pairsIn(
  text: string,
  find: Find,
  isWhole: (value: string) => boolean,
): [string, string][] | null {
  for (const equals of placesOf(text, "=").reverse()) {
    const name = find(text.slice(0, equals));
    if (name === undefined) continue;
    const rest = text.slice(equals + 1);
    if (isWhole(rest)) return [[name, rest.trim()]];
    for (const comma of placesOf(rest, "[,;]")) {
      const others = isWhole(rest.slice(0, comma)) && pairsIn(rest.slice(comma + 1), find, isWhole);
      if (others) return [[name, rest.slice(0, comma).trim()], ...others];
    }
  }
  return null;
}

function namesIn(text: string, find: Find): string[] | null {
  const whole = find(text);
  if (whole !== undefined || !text.trim()) return whole === undefined ? [] : [whole];
  for (const comma of placesOf(text, ",")) {
    const first = find(text.slice(0, comma));
    const rest = first !== undefined && namesIn(text.slice(comma + 1), find);
    if (rest) return [first, ...rest];
  }
  return null;
}

/** The error for pairs that could not be read. It names the first unknown agent or item. */
function faultIn(term: Term, text: string, { agents, items }: Case): InputError {
  const names = term.per === "agent" ? agents : items;
  for (const [, name, value] of text.matchAll(/([^=]+)=(.*?)(?:[,;](?=[^,;=]*=)|$)/g)) {
    if (!finder(names)(name)) return unknownName(term.per!, name.trim(), names, flagOf(term));
    if (namesAgents(term) && !namesIn(value, finder(agents))) {
      return unknownName("agent", value.trim(), agents, flagOf(term));
    }
  }
  return new InputError(`${flagOf(term)} needs ${formOf(term)}, found ${quote(text)}.`);
}

/** Reads one entry of a term. Null means that the file's entry is to be removed. */
function entryIn(term: Term, text: string, instance: Case, flags: Flags): unknown {
  const flag = flagOf(term);
  if (!text || term.per && term.blank?.test(text) && !finder(instance.agents)(text)) return null;
  if (isMoney(term)) {
    if (/\d/.test(text) && !text.includes("%")) return amountFlag(flags, instance, flag, text);
    throw new InputError(`${flag} needs an amount of money, found ${quote(text)}.`);
  }
  if (term.entry === "count") {
    if (/^\d+$/.test(text)) return Number(text);
    throw new InputError(`${flag} needs a whole number of items, found ${quote(text)}.`);
  }
  const agents = namesIn(text, finder(instance.agents))!;
  if (term.entry === "agents") return agents;
  if (agents.length === 1) return agents[0];
  throw new InputError(`${flag} takes one agent for each item, found ${quote(text)}.`);
}

/** Returns the file's entries for a term, overridden by those that the flag gives. */
function termByName(name: TermName, texts: string[], instance: Case, flags: Flags): object {
  const term = TERMS[name];
  const [flag, own] = [flagOf(term), instance.terms ?? {}];
  const [findAgent, findItem] = [instance.agents, instance.items].map(finder);
  const isWhole = (value: string): boolean =>
    namesAgents(term) ? !!namesIn(value, findAgent) : !value.includes("=");
  const forAll = texts.filter((text) => term.mayBeForAll && !text.includes("="));
  if (forAll.length > 1) throw new InputError(`${flag} is given twice for all agents. Remove one.`);
  const named = new Map<string, unknown>();
  for (const text of texts.filter((text) => !forAll.includes(text))) {
    const pairs = pairsIn(text, term.per === "agent" ? findAgent : findItem, isWhole);
    if (!pairs) throw faultIn(term, text, instance);
    for (const [subject, value] of pairs) {
      if (named.has(subject) && term.entry !== "agents") {
        throw new InputError(`${flag} is given twice for ${quote(subject)}. Remove one.`);
      }
      const [earlier, entry] = [named.get(subject), entryIn(term, value, instance, flags)];
      named.set(subject, earlier && entry ? [earlier, entry].flat() : entry);
    }
  }
  // A flag for one agent or item does not settle a doubt about another.
  const doubts = forAll.length > 0 ? [] : own.unclear?.filter((doubt) => doubt.term === name);
  expectClear(instance, doubts?.filter((doubt) => !named.has(doubt.name!)) ?? []);
  const base = forAll.length > 0
    ? instance.agents.map((agent) =>
      [agent, entryIn(term, forAll[0].trim(), instance, flags)] as const
    )
    : Object.entries(own[name] ?? {});
  return Object.fromEntries(
    [...new Map([...base, ...named])].filter(([, entry]) => entry !== null),
  );
}

/** Each use of the flag is one set. Its items leave any set that the file has them in. */
function setsIn(name: TermName, texts: string[], instance: Case): string[][] {
  const { items, terms = {} } = instance;
  const find = finder(items);
  const sets = texts.map((text) => {
    const set = namesIn(text, find);
    if (set) return set;
    const unknown = text.split(",").find((part) => find(part) === undefined) ?? text;
    throw unknownName("item", unknown.trim(), items, flagOf(TERMS[name]));
  });
  const named = new Set(sets.flat());
  expectClear(
    instance,
    terms.unclear?.filter((doubt) => doubt.term === name && !named.has(doubt.name!)) ?? [],
  );
  const own = terms[name] as string[][] | undefined ?? [];
  return [...own.map((set) => set.filter((item) => !named.has(item))), ...sets];
}

/** Each term that a flag gives. */
export function termsIn({ flags, byName }: Invocation, instance: Case): Terms {
  return Object.fromEntries(TERM_NAMES.flatMap((name) => {
    const term = TERMS[name];
    const texts = byName.flatMap(([given, text]) => given === name ? text : []);
    const read = term.entry === "items" ? setsIn : termByName;
    if (texts.length > 0) return [[name, read(name, texts, instance, flags)]];
    const text = flags[term.flags[0]];
    return text === undefined ? [] : [[name, entryIn(term, text, instance, flags)]];
  }));
}
