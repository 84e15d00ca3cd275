// Turns a draft into the library's instance. It converts to a saved file's JSON first, so that the
// library validates the reading, which may have come from a link.
import { DEFAULT_STYLE, percent, plainly, problemOf, stampOf } from "../../../lib/internal/work.ts";
import { Fraction, type Instance, parse, type Terms } from "../../../mod.ts";
import { type Draft, partsFor, TERM_FIELDS, type TermField, type Typed } from "../draft.ts";
import type { TableDoubt } from "../jobs.ts";
import { Fields } from "./fields.ts";

const EDITED =
  "The case was changed after the sheet was read. The figures in use are the changed ones, and " +
  "the other notes are about the sheet as it was.";

function weightsOf({ agents, view }: Draft, fields: Fields): (Fraction | undefined)[] {
  const hasPercentage = agents.some(({ weight }) => weight.includes("%"));
  const weights = agents.map(({ weight }, i) => {
    const field = `weight-${i}`;
    if (weight.trim() === "") return fields.refuse(field, "A weight is needed, such as 1 or 25%.");
    const amount = fields.positive(field, fields.amount(field, weight));
    return hasPercentage && !weight.includes("%") && amount?.gte(1)
      ? fields.refuse(field, `“${weight}” needs a % sign, as another weight has one.`)
      : amount;
  });
  const total = weights.reduce((sum, weight) => weight && sum?.add(weight));
  // Skip this remark in the explore view, where the sliders are meant to move the total off 100%.
  if (hasPercentage && view === "divide" && total && !total.equals(1)) {
    fields.remark(`The weights add up to ${percent(total)}, so the shares are not as typed.`);
  }
  return weights;
}

function byName<T>(names: string[], entry: (k: number) => T | undefined): Record<string, T> {
  return Object.fromEntries(
    names.map((name, k) => [name, entry(k)]).filter(([, value]) => value !== undefined),
  );
}

/** Warns if the cash rows, which can be edited in the explore view, differ from the cash term. */
function compareCash(draft: Draft, cash: Fraction, fields: Fields): void {
  const unmarked = new Fields(draft);
  const totals = draft.agents.map(({ values }) =>
    (Array.isArray(values) ? values : []).filter((_, g) => draft.items[g].isCash)
      .reduce((sum, text) => sum.add(unmarked.amount("", text) ?? 0), new Fraction(0))
  );
  const other = totals.find((total) => !total.equals(0) && !total.equals(cash));
  if (!other) return;
  const [rows, term] = [other, cash].map(plainly);
  fields.remark(`The table's cash comes to ${rows}, but only “Cash to share”, ${term}, counts.`);
}

function entryOf(
  term: TermField,
  typed: Typed,
  id: string,
  agents: string[],
  fields: Fields,
): unknown {
  if (typeof typed === "number") return agents[typed];
  if (Array.isArray(typed)) return typed.map((i) => agents[i]);
  if (term.entry === "count") return fields.count(id, typed);
  const amount = fields.money(id, typed, term.entry === "signed amount");
  return term.entry === "positive amount" ? fields.positive(id, amount) : amount;
}

function termsOf(draft: Draft, agents: string[], items: string[], fields: Fields): Terms {
  const terms: Terms = Object.fromEntries(TERM_FIELDS.map((term) => {
    const { name, key, per } = term;
    const parts = partsFor(draft, term);
    if (term.entry === "items") {
      const pairs = parts.flatMap((part, g) =>
        part[key] === undefined ? [] : [[g, part[key] as number]]
      );
      const ofItems = pairs.filter((pair) => pair.every((g) => !parts[g].isCash));
      return [name, ofItems.map((pair) => pair.map((g) => items[g]))];
    }
    const entry = (k: number): unknown =>
      parts[k].isCash
        ? undefined
        : entryOf(term, parts[k][key], per ? `${key}-${k}` : key, agents, fields);
    return [name, per ? byName(per === "agent" ? agents : items, entry) : entry(0)];
  }));
  const cashItems = items.filter((_, g) => draft.items[g].isCash);
  if (cashItems.length > 0 && !terms.cash && !fields.faults.some(({ field }) => field === "cash")) {
    fields.refuse("cash", `Enter the cash, since it includes “${cashItems[0]}”.`);
  }
  if (terms.cash && draft.edited) compareCash(draft, terms.cash as Fraction, fields);
  return { ...terms, cashItems };
}

/** What a typed case has in place of a sheet's reading. */
const TYPED = {
  sheet: null,
  rows: "items",
  weightsFrom: "Weight",
  leftOut: [],
  assumed: [],
  appraised: { label: "Appraised value" },
  style: DEFAULT_STYLE,
};

/**
 * The reading carries the title, date, currency, appraisals and doubts to the report. A typed case
 * with none of these has no reading.
 */
function readingOf(
  draft: Draft,
  items: string[],
  { priced }: Fields,
  doubted: TableDoubt[],
): object | undefined {
  const read = draft.source?.reading;
  const [title, date] = [draft.caseTitle, draft.date].map((text) => text?.trim() || undefined);
  const values = byName(items, (g) => draft.items[g].appraised);
  const isAppraised = Object.keys(values).length > 0;
  if (!(read || priced || title || date || isAppraised || doubted.length)) return undefined;
  const doubts = [
    ...read?.doubts ?? [],
    ...doubted.map(({ cause }) => ({ code: "role", label: "", place: "", cause })),
  ];
  return {
    ...TYPED,
    ...read,
    title,
    date,
    doubts: doubts.map((doubt) => ({ ...doubt, choices: [] })),
    appraised: isAppraised ? { ...TYPED.appraised, ...read?.appraised, values } : null,
    ...priced && !read?.style.currency && { style: priced.style },
    ...read && draft.edited && { assumed: [EDITED, ...read.assumed] },
  };
}

/** Null if `fields` has found a fault. Only a real case has terms. */
export function instanceOf(
  draft: Draft,
  fields: Fields,
  doubts: TableDoubt[] = [],
): Instance | null {
  const agents = fields.names("agent", draft.agents);
  const weights = weightsOf(draft, fields);
  const items = fields.names("item", draft.items);
  const isCash = (g: number): boolean => draft.view === "divide" && draft.items[g].isCash === true;
  const values = draft.agents.map(({ values }, i) =>
    Array.isArray(values)
      ? values.map((text, g) => isCash(g) ? 0 : fields.value(`value-${i}-${g}`, text))
      : values
  );
  const terms = draft.view === "divide" ? termsOf(draft, agents, items, fields) : undefined;
  if (fields.faults.length > 0) return null;
  const reading = readingOf(draft, items, fields, doubts);
  // A reading already includes its notes, so do not pass them twice.
  const notes = draft.source?.reading ? [] : draft.source?.notes;
  return parse(JSON.stringify({ agents, items, weights, values, terms, notes, reading }));
}

/** The stamp that the case's forms should carry, once one has been merged. */
export function expectedStamp(draft: Draft): string | undefined {
  if (!draft.agents.some(({ form }) => form)) return undefined;
  const whole = { ...draft, view: "divide" as const };
  const estate = instanceOf(whole, new Fields(whole));
  return estate ? stampOf(problemOf(estate)) : undefined;
}

export function bundlesOf({ agents, items }: Instance, holders: readonly number[]): string[][] {
  return agents.map((_, i) => items.filter((_, g) => holders[g] === i));
}
