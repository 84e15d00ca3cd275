// A draft is a case as the page and its links store it. Agents and items are identified by
// position. Each cell is kept as it was typed, so a draft can contain mistakes.
import * as v from "npm:valibot@1.6.0";
import {
  METHOD_NAMES,
  namesAgents,
  REQUIREMENTS,
  type Term,
  TERM_NAMES,
  TERMS,
} from "../../lib/internal/tables.ts";
import type { ReadOptions } from "../../mod.ts";

/** Every cell is a field on the page, and a browser slows down past this many. */
export const MOST = { agents: 50, items: 500, values: 5000 };

const text = v.optional(v.string());
const position = v.pipe(v.number(), v.integer(), v.minValue(0));

const ENTRIES: Record<Term["entry"], v.GenericSchema> = {
  "amount": v.string(),
  "signed amount": v.string(),
  "positive amount": v.string(),
  "count": v.string(),
  // Another item of its set.
  "items": position,
  "agent": position,
  "agents": v.array(position),
};

/** Each term, with the key under which an agent, an item or the draft itself holds its entry. */
export const TERM_FIELDS = TERM_NAMES.map((name) => ({
  ...TERMS[name],
  name,
  key: TERMS[name].field.key ?? name,
}));

export type TermField = typeof TERM_FIELDS[number];

/** An entry as the form holds it: the text that was typed, or the positions of agents. */
export type Typed = string | number | number[] | undefined;

/** The keys come from the table of terms, so the draft's type does not list them. */
function termEntries(per: Term["per"]): Record<never, never> {
  return Object.fromEntries(
    TERM_FIELDS.filter((term) => term.per === per)
      .map(({ key, entry }) => [key, v.optional(ENTRIES[entry])]),
  );
}

const AGENT = v.strictObject({
  name: v.string(),
  weight: v.string(),
  /** A cell for each item, or a built valuation as a JSON file holds it. */
  values: v.union([v.array(v.string()), v.looseObject({ kind: v.string() })]),
  ...termEntries("agent"),
  /** The stamp of the form that the values came from. */
  form: text,
});

const ITEM = v.strictObject({
  name: v.string(),
  /** The position of the agent who gets the item when the method is "own". */
  holder: v.optional(position),
  ...termEntries("item"),
  isCash: v.optional(v.boolean()),
  /** The sheet's appraised value. It is kept here so that renaming the item does not lose it. */
  appraised: text,
});

/** The reader checks these when they are used. */
const READ_OPTIONS = v.custom<ReadOptions>((given) => v.is(v.object({}), given));

const DOUBT = v.object({
  code: v.string(),
  cause: v.string(),
  term: text,
  choices: v.array(v.object({ reading: v.string(), options: READ_OPTIONS })),
});

/** How the library read the file that the draft came from. */
const SOURCE = v.strictObject({
  summary: v.string(),
  notes: v.array(v.string()),
  /** The reading, in the format of a saved file. The library checks the fields not listed here. */
  reading: v.optional(v.looseObject({
    assumed: v.array(v.string()),
    doubts: v.optional(v.array(DOUBT)),
    appraised: v.nullable(v.looseObject({ label: v.string() })),
    style: v.looseObject({
      currency: v.nullable(v.string()),
      decimal: text,
      group: v.nullish(v.string()),
    }),
  })),
  /** The file in base64url, and how it was read, so that it can be read another way. */
  file: v.optional(v.strictObject({
    content: v.pipe(v.string(), v.regex(/^[\w-]*$/), v.check(({ length }) => length % 4 !== 1)),
    options: READ_OPTIONS,
  })),
  /** Doubts about the terms that the user has yet to settle. */
  unclear: v.array(v.strictObject({ term: v.string(), name: text, cause: v.string() })),
});

const DRAFT = v.strictObject({
  /** Where the case came from, such as a file's name. */
  title: text,
  /** The title and date of the report. */
  caseTitle: text,
  date: text,
  view: v.picklist(["explore", "divide"]),
  agents: v.pipe(v.array(AGENT), v.minLength(1)),
  items: v.array(ITEM),
  /** The decimal mark that the user chose for ambiguous numbers such as 1,200. */
  decimal: v.optional(v.picklist(["point", "comma"])),
  method: v.picklist([...METHOD_NAMES, "own" as const]),
  objective: v.optional(v.picklist(["total", "max"])),
  require: v.optional(v.array(v.picklist(REQUIREMENTS))),
  budget: text,
  ...termEntries(undefined),
  source: v.optional(SOURCE),
  /** The keys of the doubts about the table that the user has dismissed. */
  accepted: v.optional(v.array(v.string())),
  /** Whether the table or the terms were edited, so the title and source may be out of date. */
  edited: v.optional(v.boolean()),
});

export type Draft = v.InferOutput<typeof DRAFT>;
export type Agent = Draft["agents"][number];
export type Item = Draft["items"][number];

/** The parts of the draft that hold a term's entries: its agents, its items, or the draft itself. */
export function partsFor(draft: Draft, { per }: Term): Record<string, Typed>[] {
  return (per ? draft[`${per}s`] : [draft]) as unknown as Record<string, Typed>[];
}

export function isInUse(draft: Draft, term: TermField): boolean {
  return partsFor(draft, term).some((part) => String(part[term.key] ?? "") !== "");
}

/** The list that a term's entries are positions in. Undefined where they are typed text. */
export function namedBy(term: Term): "agents" | "items" | undefined {
  return namesAgents(term) ? "agents" : term.entry === "items" ? "items" : undefined;
}

/** A file may hold more than the case, so a link has it only while a doubt's choices need it. */
export function linksFile({ source }: Draft): boolean {
  return !!source?.file && !!source.reading?.doubts?.length;
}

export function fits(agents: number, items: number): boolean {
  return agents <= MOST.agents && items <= MOST.items && agents * items <= MOST.values;
}

/** Whether the page can show `given`. The library checks the contents of the cells later. */
export function isDraft(given: unknown): given is Draft {
  if (!v.is(DRAFT, given)) return false;
  const { agents, items, method } = given;
  return fits(agents.length, items.length) &&
    agents.every(({ values }) => !Array.isArray(values) || values.length === items.length) &&
    items.every(({ holder }) => holder === undefined ? method !== "own" : holder < agents.length) &&
    TERM_FIELDS.filter((term) => namedBy(term)).every((term) =>
      partsFor(given, term).flatMap((part) => part[term.key] ?? [])
        .every((i) => Number(i) < given[namedBy(term)!].length)
    );
}
