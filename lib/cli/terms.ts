// The flags that give a term by name, as in --can-pay "spouse=$70,000,elder child=0".
import type { Instance } from "../api/instance.ts";
import { expectClear } from "../division/own_terms.ts";
import type { Terms } from "../division/terms.ts";
import { nameFinder } from "../sheets/terms/term_lines.ts";
import { BLANKS } from "../sheets/vocabulary.ts";
import { InputError, quote, unknownName } from "../model/errors.ts";
import type { Invocation } from "./arguments.ts";

type Flag = Invocation["byName"][number][0];
type Find = (text: string) => string | undefined;

const TERMS = {
  "can-pay": { key: "canPay", noun: "agent", form: "AGENT=AMOUNT" },
  "received": { key: "received", noun: "agent", form: "AGENT=AMOUNT" },
  "assign": { key: "assign", noun: "item", form: "ITEM=AGENT" },
  "forbid": { key: "forbid", noun: "item", form: "ITEM=AGENT" },
  "price": { key: "prices", noun: "item", form: "ITEM=AMOUNT" },
} as const;

/** A name may be in double quotation marks, as in the other lists. */
function finder(names: readonly string[]): Find {
  const find = nameFinder(names);
  return (text) =>
    find(text.trim()) ?? find(text.trim().replace(/^"(.*)"$/s, "$1").replaceAll('""', '"'));
}

function placesOf(text: string, sign: string): number[] {
  return Array.from(text.matchAll(new RegExp(sign, "g")), ({ index }) => index);
}

/** Names may hold "," and "=", and amounts ",". So the text is cut only around a known name. */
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

function agentsIn(text: string, find: Find): string[] | null {
  const whole = find(text);
  if (whole !== undefined || !text.trim()) return whole === undefined ? [] : [whole];
  for (const comma of placesOf(text, ",")) {
    const first = find(text.slice(0, comma));
    const rest = first !== undefined && agentsIn(text.slice(comma + 1), find);
    if (rest) return [first, ...rest];
  }
  return null;
}

/** Names the first part that is no agent or item. */
function faultIn(flag: Flag, text: string, { agents, items }: Instance): InputError {
  const { noun, form } = TERMS[flag];
  const names = noun === "agent" ? agents : items;
  for (const [, name, value] of text.matchAll(/([^=]+)=(.*?)(?:[,;](?=[^,;=]*=)|$)/g)) {
    if (!finder(names)(name)) return unknownName(noun, name.trim(), names, `--${flag}`);
    if (form.endsWith("AGENT") && !agentsIn(value, finder(agents))) {
      return unknownName("agent", value.trim(), agents, `--${flag}`);
    }
  }
  return new InputError(`--${flag} needs ${form}, found ${quote(text)}.`);
}

/** Each term that a flag touches: the file's, with the flags' entries over it. */
export function termsByName(
  given: Invocation["byName"],
  instance: Instance,
  amount: (flag: Flag, text: string) => string,
): Terms {
  const find = { agent: finder(instance.agents), item: finder(instance.items) };
  const own = instance.terms ?? {};
  const terms: Record<string, unknown> = {};
  for (const flag of new Set(given.map(([flag]) => flag))) {
    const { key, noun, form } = TERMS[flag];
    const texts = given.filter(([name]) => name === flag).map(([, text]) => text);
    const isWhole = (value: string): boolean =>
      form.endsWith("AGENT") ? !!agentsIn(value, find.agent) : !value.includes("=");
    const read = (text: string): unknown => {
      if (!text || key === "canPay" && BLANKS.canPay.test(text)) return null;
      if (!form.endsWith("AGENT")) return amount(flag, text);
      const agents = agentsIn(text, find.agent)!;
      if (key === "forbid" || agents.length === 1) return key === "forbid" ? agents : agents[0];
      throw new InputError(`--assign gives an item to one agent, found ${quote(text)}.`);
    };
    const forAll = texts.filter((text) => key === "canPay" && !text.includes("="));
    if (forAll.length > 1) throw new InputError("--can-pay gives two limits for all. Remove one.");
    const named = new Map<string, unknown>();
    for (const text of texts.filter((text) => !forAll.includes(text))) {
      const pairs = pairsIn(text, find[noun], isWhole);
      if (!pairs) throw faultIn(flag, text, instance);
      for (const [name, value] of pairs) {
        if (named.has(name) && key !== "forbid") {
          throw new InputError(`--${flag} is given twice for ${quote(name)}. Remove one.`);
        }
        const [earlier, entry] = [named.get(name), read(value)];
        named.set(name, earlier && entry ? [earlier, entry].flat() : entry);
      }
    }
    // A flag for one name settles no doubt about another.
    expectClear(
      own.unclear?.filter(({ term, name }) =>
        term === key && !forAll.length && !named.has(name!)
      ) ?? [],
    );
    const base = forAll.length > 0
      ? instance.agents.map((agent): [string, unknown] => [agent, read(forAll[0].trim())])
      : Object.entries(own[key] ?? {});
    terms[key] = Object.fromEntries(
      [...new Map([...base, ...named])].filter(([, entry]) => entry !== null),
    );
  }
  return terms;
}
