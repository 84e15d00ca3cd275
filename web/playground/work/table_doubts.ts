// Doubts about the table as it was typed. The reader questions a sheet's row named "Mortgage", and
// the same words are questioned here. Each doubt makes the result provisional.
import { isMoney } from "../../../lib/internal/tables.ts";
import { meaningOf, moneyIn, NET_OF } from "../../../lib/internal/work.ts";
import { Fraction, type SheetRole } from "../../../mod.ts";
import { type Draft, TERM_FIELDS } from "../draft.ts";
import { hasFixedItems } from "../edits.ts";
import type { Recast, TableDoubt } from "../jobs.ts";
import { Fields } from "./fields.ts";
import { agreedAmount, amountsIn } from "./recast.ts";

type Fix = [reading: string, role: SheetRole, onto?: number];
type Suspicion = [looksLike: string, ...fixes: Fix[]];

/** A debt is offered as being on each of this many items, the most valuable first. */
const MOST_SECURITIES = 3;

function dearestItems(draft: Draft, except: number): number[] {
  const fields = new Fields(draft);
  const worth = draft.items.map((_, g) =>
    amountsIn(draft, "items", g, fields).reduce(
      (sum: Fraction, x) => sum.add(x ?? 0),
      new Fraction(0),
    )
  );
  return [...draft.items.keys()].filter((g) => g !== except && !draft.items[g].isCash)
    .sort((g, h) => worth[h].compare(worth[g])).slice(0, MOST_SECURITIES);
}

function suspicionOf(draft: Draft, list: Recast["list"], at: number): Suspicion | undefined {
  const { name } = draft[list][at];
  const { kind, fit } = meaningOf(name);
  const isItem = list === "items";
  const isDebt = (kind === "debt" || kind === "debtOn") && !NET_OF.test(name);
  if (isDebt && isItem) {
    return [
      "a debt",
      ...dearestItems(draft, at).map((
        g,
      ): Fix => [`it is a debt on ${draft.items[g].name}`, "debtOn", g]),
      ["it is a joint debt, which comes off the cash", "debt"],
    ];
  }
  if (isItem && draft.view === "divide") {
    const money = moneyIn(name);
    // Money is worth the same to everyone.
    if (money === "sure" || money && agreedAmount(draft, at)) {
      return ["cash", ["it is cash to be shared", "cash"]];
    }
  }
  if (fit !== "sure") return undefined;
  if (kind === "total" || kind === "summary") {
    return ["a total of other figures", ["remove it", "ignore"]];
  }
  if (kind === "weight" && isItem) return ["the shares", ["use it as the weights", "weights"]];
  if ((kind === "appraisal" || kind === "value") && !isItem) {
    return ["an appraisal", ["it is only an appraisal", "appraised"]];
  }
  const term = TERM_FIELDS.find(({ name }) => name === (isDebt ? "debtOn" : kind));
  return term && isMoney(term) && term.per === (isItem ? "agent" : "item")
    ? [term.meaning, [`move it to “${term.title}”`, term.name]]
    : undefined;
}

function nameDoubts(draft: Draft): TableDoubt[] {
  if (hasFixedItems(draft)) return [];
  return (["items", "agents"] as const).flatMap((list) =>
    draft[list].flatMap((part, at) => {
      const suspicion = !("isCash" in part && part.isCash) && suspicionOf(draft, list, at);
      if (!suspicion) return [];
      const [looksLike, ...fixes] = suspicion;
      const noun = list === "items" ? "an item" : "a person";
      return {
        key: `${list} ${part.name}`,
        cause: `“${part.name}” looks like ${looksLike}, but is counted as ${noun}.`,
        keep: `it is ${noun}`,
        fixes: fixes.map(([reading, role, onto]) => ({ reading, list, at, role, onto })),
      };
    })
  );
}

/** The paper's examples have agents who value nothing, so typed zeros count only in a real case. */
export function emptyDoubts(draft: Draft): TableDoubt[] {
  const isReal = draft.view === "divide";
  const kept = [...draft.items.keys()].filter((g) => !(isReal && draft.items[g].isCash));
  const fields = new Fields(draft);
  const isNothing = (text: string): boolean =>
    text.trim() === "" || isReal && !!fields.amount("", text)?.equals(0);
  return draft.agents.flatMap(({ name, values }) =>
    Array.isArray(values) && kept.length > 0 && kept.every((g) => isNothing(values[g]))
      ? {
        key: `empty ${name}`,
        cause: `${name} has given no values, so every item counts as worth 0 to them.`,
        keep: "they want none of the items",
        fixes: [],
      }
      : []
  );
}

/** Values of 1, 2, 3 and so on, in any order, are more likely a ranking than money. */
function rankDoubts({ agents, items, view, source }: Draft): TableDoubt[] {
  if (view !== "divide" || source?.reading?.doubts?.some(({ code }) => code === "ranks")) return [];
  return agents.flatMap(({ name, values }) => {
    const cells = Array.isArray(values) ? values.filter((_, g) => !items[g].isCash) : [];
    const numbers = cells.map((text) => text.replace(/^\D+|\D+$/g, ""));
    if (cells.length < 3 || !cells.every((_, k) => numbers.includes(String(k + 1)))) return [];
    const cause =
      `The values of ${name} look like ranks. Ask what each item is worth to them in money.`;
    return { key: `ranks ${name}`, cause, keep: "they are amounts of money", fixes: [] };
  });
}

export function typedDoubts(draft: Draft): TableDoubt[] {
  return [...nameDoubts(draft), ...rankDoubts(draft)];
}

/** Once any form has been merged, everyone's is expected. `stamp` is that of the case as it is now. */
function formDoubts({ agents }: Draft, stamp: string, empty: TableDoubt[]): TableDoubt[] {
  return agents.flatMap(({ name, form }) => {
    if (form === stamp || empty.some(({ key }) => key === `empty ${name}`)) return [];
    const [key, cause, keep] = form
      ? [
        `outdated ${name} ${stamp}`,
        "is outdated: the people, items or terms have changed since it was made.",
        "their values still hold",
      ]
      : [
        `missing ${name}`,
        "is missing, so the values in the table are used.",
        "those are their values",
      ];
    return { key, cause: `The form of ${name} ${cause}`, keep, fixes: [] };
  });
}

export function tableDoubts(draft: Draft, stamp?: string): TableDoubt[] {
  // The reader has already judged a sheet that is as it was read.
  const typed = draft.source && !draft.edited ? [] : typedDoubts(draft);
  const empty = emptyDoubts(draft);
  return [...typed, ...empty, ...stamp ? formDoubts(draft, stamp, empty) : []]
    .filter(({ key }) => !draft.accepted?.includes(key));
}
