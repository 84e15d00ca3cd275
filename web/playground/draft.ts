// A case as it stands on the page, and in a link. It goes by position and keeps each cell as it was
// typed, so that it can hold a slip as well as a sound case.
import * as v from "npm:valibot@1.6.0";

/** Every cell is a field on the page, and a browser slows down past this many. */
export const MOST = { agents: 50, items: 500, values: 5000 };

export const METHODS = [
  "optimal",
  "all-to-one",
  "max-welfare",
  "vcg",
  "identical-values",
  "binary",
  "identical-items",
  "biased-adjusted-winner",
  "picking-sequence",
  "iterated-matching",
  "yankee-swap",
] as const;

export const REQUIREMENTS = [
  "nonWasteful",
  "nonZeroWelfare",
  "paretoEfficient",
  "wef1",
  "wwef1",
  "wef1t",
] as const;

const text = v.optional(v.string());
const position = v.pipe(v.number(), v.integer(), v.minValue(0));

const AGENT = v.strictObject({
  name: v.string(),
  weight: v.string(),
  /** A cell for each item, or a built valuation as a JSON file holds it. */
  values: v.union([v.array(v.string()), v.looseObject({ kind: v.string() })]),
  canPay: text,
  received: text,
});

const ITEM = v.strictObject({
  name: v.string(),
  /** Who has it under the method "own". */
  holder: v.optional(position),
  price: text,
  assign: v.optional(position),
  forbid: v.optional(v.array(position)),
  isCash: v.optional(v.boolean()),
  /** The sheet's appraised value. A reading has it by name, and so would lose it to a new name. */
  appraised: text,
});

/** What the reader made of a file. */
const SOURCE = v.strictObject({
  summary: v.string(),
  notes: v.array(v.string()),
  /** As a saved file holds it. The library checks the rest of it. */
  reading: v.optional(v.looseObject({
    assumed: v.array(v.string()),
    appraised: v.nullable(v.looseObject({ label: v.string() })),
    style: v.looseObject({ currency: v.nullable(v.string()) }),
  })),
  /** Doubts about the terms that the user has yet to settle. */
  unclear: v.array(v.strictObject({ term: v.string(), name: text, cause: v.string() })),
});

const DRAFT = v.strictObject({
  title: text,
  view: v.picklist(["explore", "divide"]),
  agents: v.pipe(v.array(AGENT), v.minLength(1)),
  items: v.array(ITEM),
  /** The answer to whether 1,200 is more than a thousand. */
  decimal: v.optional(v.picklist(["point", "comma"])),
  method: v.picklist([...METHODS, "own"]),
  objective: v.optional(v.picklist(["total", "max"])),
  require: v.optional(v.array(v.picklist(REQUIREMENTS))),
  budget: text,
  cash: text,
  unit: text,
  source: v.optional(SOURCE),
  /** Whether the table or the terms have changed since the title and the source were true of them. */
  edited: v.optional(v.boolean()),
});

export type Draft = v.InferOutput<typeof DRAFT>;
export type Agent = Draft["agents"][number];
export type Item = Draft["items"][number];

export function fits(agents: number, items: number): boolean {
  return agents <= MOST.agents && items <= MOST.items && agents * items <= MOST.values;
}

/** Whether the page can show it. What the cells say is for the library to judge. */
export function isDraft(given: unknown): given is Draft {
  if (!v.is(DRAFT, given)) return false;
  const { agents, items, method } = given;
  return fits(agents.length, items.length) &&
    agents.every(({ values }) => !Array.isArray(values) || values.length === items.length) &&
    items.every(({ holder, assign = 0, forbid = [] }) =>
      (holder !== undefined || method !== "own") &&
      [holder ?? 0, assign, ...forbid].every((i) => i < agents.length)
    );
}
