// An instance as the cells of the page.
import { type Fraction, InputError, type Instance } from "../../../mod.ts";
import { type Agent, type Draft, fits, type Item, MOST } from "../draft.ts";
import { decimalOf, withoutFlags } from "./wording.ts";

/** Such as 1.200, which is over a thousand in much of the world. */
const MAY_BE_THOUSANDS = /(?<!\d)[1-9]\d{0,2}[.,]\d{3}(?!\d)/;

/** A short decimal where that is exact and can be read only one way, and otherwise the fraction. */
export function cellText(x: Fraction): string {
  const decimal = decimalOf(x);
  return decimal === null || MAY_BE_THOUSANDS.test(decimal) ? String(x) : decimal;
}

/** Parts of a whole are percentages in a sheet, and fractions in the paper. */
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

function optionalCell(given: unknown): string | undefined {
  return given === undefined ? undefined : cellText(given as Fraction);
}

function sourceOf(instance: Instance): Draft["source"] {
  const { notes, reading, terms } = instance;
  if (!reading && notes.length === 0 && !terms?.unclear) return undefined;
  return {
    summary: reading ? String(instance).split(/\n[\n-]/)[0].replaceAll("\n", " ") : "",
    // The page raises each doubt beside the terms.
    notes: notes.filter((note) => !note.startsWith("For divide, a term is in doubt."))
      .map((note) => withoutFlags(note).replace(/^For divide, /, "In a real case, ")),
    reading: reading && {
      ...reading,
      style: { ...reading.style },
      assumed: reading.assumed.map(withoutFlags),
      appraised: reading.appraised && { label: reading.appraised.label },
    },
    unclear: terms?.unclear?.map((doubt) => ({ ...doubt, cause: withoutFlags(doubt.cause) })) ?? [],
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
    canPay: optionalCell(entryOf(terms.canPay, name)),
    received: optionalCell(entryOf(terms.received, name)),
  });
  const itemOf = (name: string): Item => {
    const heir = entryOf<string>(terms.assign, name);
    return {
      name,
      holder: allocation && agents.findIndex((agent) => allocation[agent].includes(name)),
      price: optionalCell(entryOf(terms.prices, name)),
      assign: heir === undefined ? undefined : agents.indexOf(heir),
      forbid: entryOf<string[]>(terms.forbid, name)?.map((agent) => agents.indexOf(agent)),
      isCash: terms.cashItems?.includes(name) || undefined,
      appraised: entryOf<Fraction>(reading?.appraised?.values, name)?.toFraction(),
    };
  };
  const draft: Draft = {
    view: Object.keys(terms).length > 0 ? "divide" : "explore",
    agents: agents.map(agentOf),
    items: items.map(itemOf),
    method: allocation ? "own" : "optimal",
    cash: optionalCell(terms.cash),
    unit: optionalCell(terms.unit),
    source: sourceOf(instance),
  };
  // Built valuations and the reading hold Fractions, which a draft has as text.
  return JSON.parse(JSON.stringify(draft));
}
