// A draft as the library's instance, by way of the JSON of a saved file. That is the one public form
// that keeps a sheet's reading, and with it the currency.
import { type Fraction, type Instance, parse, type Reading, type Terms } from "../../../mod.ts";
import type { Draft } from "../draft.ts";
import type { Fields } from "./fields.ts";
import { percentOf } from "./wording.ts";

const EDITED =
  "The case was changed after the sheet was read. The figures in use are the changed ones.";

function weightsOf({ agents, view }: Draft, fields: Fields): (Fraction | undefined)[] {
  const hasPercentage = agents.some(({ weight }) => weight.includes("%"));
  const weights = agents.map(({ weight }, i) => {
    const field = `weight-${i}`;
    if (weight.trim() === "") return fields.refuse(field, "A weight is needed, such as 1 or 25%.");
    const amount = fields.positive(field, weight);
    return hasPercentage && !weight.includes("%") && amount?.gte(1)
      ? fields.refuse(field, `“${weight}” needs a % sign, as another weight has one.`)
      : amount;
  });
  const total = weights.reduce((sum, weight) => weight && sum?.add(weight));
  // In the other view a slider takes them off 100% at once, and on purpose.
  if (hasPercentage && view === "divide" && total && !total.equals(1)) {
    fields.remark(`The weights add up to ${percentOf(total)}, so the shares are not as typed.`);
  }
  return weights;
}

function termsOf(draft: Draft, agents: string[], items: string[], fields: Fields): Terms {
  const byName = <T>(names: string[], entry: (k: number) => T | undefined): Record<string, T> =>
    Object.fromEntries(
      names.map((name, k) => [name, entry(k)]).filter(([, value]) => value !== undefined),
    );
  const cashItems = items.filter((_, g) => draft.items[g].isCash);
  if (cashItems.length > 0 && !draft.cash?.trim()) {
    fields.refuse("cash", `Enter the cash, since it includes “${cashItems[0]}”.`);
  }
  const isItem = (g: number): true | undefined => !draft.items[g].isCash || undefined;
  return {
    cash: fields.money("cash", draft.cash, true),
    unit: fields.positive("unit", draft.unit),
    canPay: byName(agents, (i) => fields.money(`canPay-${i}`, draft.agents[i].canPay)),
    received: byName(agents, (i) => fields.money(`received-${i}`, draft.agents[i].received)),
    prices: byName(items, (g) => isItem(g) && fields.money(`price-${g}`, draft.items[g].price)),
    assign: byName(items, (g) => isItem(g) && agents[draft.items[g].assign ?? -1]),
    forbid: byName(items, (g) => isItem(g) && draft.items[g].forbid?.map((i) => agents[i])),
    cashItems,
  };
}

/** A currency that was typed counts as one that was read. */
function readingOf({ source, edited }: Draft, priced?: Reading): object | undefined {
  const read = source?.reading;
  if (!read) return priced && { ...priced, weightsFrom: "Weight", assumed: [] };
  return {
    ...read,
    ...priced && !read.style.currency && { style: priced.style },
    ...edited && { assumed: [EDITED, ...read.assumed] },
  };
}

/** Null if `fields` has found a fault. Only a real case has terms. */
export function instanceOf(draft: Draft, fields: Fields): Instance | null {
  const agents = fields.names("agent", draft.agents);
  const weights = weightsOf(draft, fields);
  const items = fields.names("item", draft.items);
  const isCash = (g: number): boolean => draft.view === "divide" && draft.items[g].isCash === true;
  const values = draft.agents.map(({ values }, i) =>
    Array.isArray(values)
      ? values.map((text, g) => isCash(g) ? 0 : fields.amount(`value-${i}-${g}`, text) ?? 0)
      : values
  );
  const terms = draft.view === "divide" ? termsOf(draft, agents, items, fields) : undefined;
  if (fields.faults.length > 0) return null;
  const reading = readingOf(draft, fields.priced);
  // A reading holds its own notes.
  const notes = draft.source?.reading ? [] : draft.source?.notes;
  return parse(JSON.stringify({ agents, items, weights, values, terms, notes, reading }));
}

export function bundlesOf({ agents, items }: Instance, holders: readonly number[]): string[][] {
  return agents.map((_, i) => items.filter((_, g) => holders[g] === i));
}
