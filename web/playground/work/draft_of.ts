// Converts an instance to a draft, the text cells that the page shows.
import type { Term } from "../../../lib/internal/tables.ts";
import { notesFrom, placesIn, plainly, readingSummary } from "../../../lib/internal/work.ts";
import { type Fraction, InputError, type Instance } from "../../../mod.ts";
import {
  type Agent,
  type Draft,
  fits,
  type Item,
  MOST,
  TERM_FIELDS,
  type TermField,
  type Typed,
} from "../draft.ts";

/** Matches numbers such as 1.200, which much of the world reads as 1200. */
const MAY_BE_THOUSANDS = /(?<!\d)[1-9]\d{0,2}[.,]\d{3}(?!\d)/;

/** A short decimal where that is exact and can be read only one way, and otherwise the fraction. */
export function cellText(x: Fraction): string {
  return placesIn(x) > 15 || MAY_BE_THOUSANDS.test(plainly(x)) ? String(x) : plainly(x);
}

/** Weights that sum to 1 are shown as percentages if read from a sheet, or else as fractions. */
function weightTexts({ weights, reading }: Instance): string[] {
  if (!weights.reduce((a, b) => a.add(b)).equals(1) || weights.length === 1) {
    return weights.map(cellText);
  }
  const percentages = weights.map((weight) => `${cellText(weight.mul(100))}%`);
  return reading && !percentages.join().includes("/") ? percentages : weights.map(String);
}

function entryOf<T>(byName: unknown, name: string): T | undefined {
  return Object.hasOwn(byName ?? {}, name) ? (byName as Record<string, T>)[name] : undefined;
}

/** The term entries for one agent or item or, without `per`, those for the whole case. */
function termCells({ terms = {}, agents, items }: Instance, per?: Term["per"], name = ""): object {
  function typed(term: TermField): Typed {
    const given = terms[term.name];
    if (term.entry === "items") {
      // Each item of a set points to the first.
      const [first] = (given as string[][] | undefined)?.find((set) => set.includes(name)) ??
        [name];
      return first === name ? undefined : items.indexOf(first);
    }
    const entry = per ? entryOf<unknown>(given, name) : given;
    if (entry === undefined) return undefined;
    if (term.entry === "agents") return (entry as string[]).map((agent) => agents.indexOf(agent));
    if (term.entry === "agent") return agents.indexOf(entry as string);
    return term.entry === "count" ? String(entry) : cellText(entry as Fraction);
  }
  return Object.fromEntries(
    TERM_FIELDS.filter((term) => term.per === per).map((term) => [term.key, typed(term)]),
  );
}

function sourceOf({ notes, reading, terms }: Instance): Draft["source"] {
  if (!reading && notes.length === 0 && !terms?.unclear) return undefined;
  const unclear = [...terms?.unclear ?? []];
  if (!reading) return { summary: "", notes: [...notes], unclear };
  const { title: _, date: __, doubts, ...rest } = reading;
  const read = new Set(notesFrom(reading));
  return {
    summary: readingSummary(reading),
    notes: [
      ...notesFrom({ ...reading, doubts: [] }, "In a real case"),
      ...notes.filter((note) => !read.has(note)),
    ],
    reading: {
      ...rest,
      doubts: doubts.length > 0 ? doubts : undefined,
      style: { ...reading.style },
      appraised: reading.appraised && { label: reading.appraised.label },
    },
    unclear,
  };
}

export function draftOf(instance: Instance): Draft {
  const { agents, items, values, allocation, reading, terms = {} } = instance;
  if (!fits(agents.length, items.length)) {
    throw new InputError(
      `This case has ${agents.length} agents and ${items.length} items. The playground holds up to ` +
        `${MOST.agents} agents, ${MOST.items} items and ${MOST.values} values. The command line takes more.`,
    );
  }
  const weights = weightTexts(instance);
  const agentOf = (name: string, i: number): Agent => ({
    name,
    weight: weights[i],
    values: Array.isArray(values[i]) ? values[i].map(cellText) : values[i] as { kind: string },
    ...termCells(instance, "agent", name),
  });
  const appraisals = new Map(
    Object.entries(reading?.appraised?.values ?? {}).map(([item, x]) => [item, cellText(x)]),
  );
  const itemOf = (name: string): Item => ({
    name,
    holder: allocation && agents.findIndex((agent) => allocation[agent].includes(name)),
    ...termCells(instance, "item", name),
    isCash: terms.cashItems?.includes(name) || undefined,
    appraised: appraisals.get(name),
  });
  const draft: Draft = {
    caseTitle: reading?.title,
    date: reading?.date,
    view: reading || Object.keys(terms).length > 0 ? "divide" : "explore",
    agents: agents.map(agentOf),
    items: items.map(itemOf),
    method: allocation ? "own" : "optimal",
    ...termCells(instance),
    source: sourceOf(instance),
  };
  // The JSON round trip turns the Fractions in built valuations and the reading into text.
  return JSON.parse(JSON.stringify(draft));
}
