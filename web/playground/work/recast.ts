// The job that gives a row or column of the table another role. It runs in a worker because sums of
// money move between the table and the terms, and must be read exactly.
import { Fraction, InputError } from "../../../mod.ts";
import { type Draft, partsFor, TERM_FIELDS } from "../draft.ts";
import { removeAgent, removeItem } from "../edits.ts";
import type { Job, Recast } from "../jobs.ts";
import { cellText } from "./draft_of.ts";
import { Fields } from "./fields.ts";

function cellsIn({ agents }: Draft, list: Recast["list"], at: number): string[] {
  const rows = agents.map(({ values }) => Array.isArray(values) ? values : []);
  return list === "agents" ? rows[at] : rows.map((values) => values[at] ?? "");
}

/** Without their signs, since a debt may be typed either way. */
export function amountsIn(
  draft: Draft,
  list: Recast["list"],
  at: number,
  fields = new Fields(draft),
): (Fraction | undefined)[] {
  return cellsIn(draft, list, at).map((text) => fields.amount("", text, true)?.abs());
}

/** The one amount in an item's row, or else its appraisal. Undefined if the row has several. */
export function agreedAmount(draft: Draft, g: number): Fraction | undefined {
  const fields = new Fields(draft);
  const given = amountsIn(draft, "items", g, fields).filter((x) => x?.gt(0));
  const [first = fields.amount("", draft.items[g].appraised)] = given;
  return fields.faults.length === 0 && given.every((x) => x!.equals(first!)) ? first : undefined;
}

/** Adds to a field's amount, and returns its new text. */
function plus(draft: Draft, typed: string | undefined, amount: Fraction): string {
  const fields = new Fields(draft);
  const old = fields.money("", typed, true) ?? new Fraction(0);
  if (fields.faults[0]) {
    throw new InputError(`Correct the terms first. ${fields.faults[0].message}`);
  }
  return cellText(old.add(amount));
}

function addCash(draft: Draft, amount: Fraction): string {
  const [whole] = partsFor(draft, TERM_FIELDS.find(({ name }) => name === "cash")!);
  whole.cash = plus(draft, whole.cash as string | undefined, amount);
  return `“Cash to share” is now ${whole.cash}.`;
}

/** Puts a row into the cash, or takes it out. Returns what to tell the user. */
function countAsCash(draft: Draft, g: number, isCash: boolean): string {
  const item = draft.items[g];
  if (!!item.isCash === isCash) return "";
  item.isCash = isCash || undefined;
  const amount = agreedAmount(draft, g);
  const isInDoubt = draft.source?.unclear.some(({ term }) => term === "cash");
  if (amount && !isInDoubt) return addCash(draft, isCash ? amount : amount.neg());
  return `Its amount is not clear, so ${
    isCash ? "add it to" : "take it out of"
  } “Cash to share” yourself.`;
}

function moveDebt(draft: Draft, { at, onto }: Recast): string {
  const amount = agreedAmount(draft, at);
  if (!amount) {
    throw new InputError(`A debt has one amount. Type it in the row of “${draft.items[at].name}”.`);
  }
  if (onto === undefined) return addCash(draft, amount.neg());
  const item = draft.items[onto] as { name: string; debtOn?: string };
  item.debtOn = plus(draft, item.debtOn, amount);
  return `The debt on ${item.name} is now ${item.debtOn}, under Terms.`;
}

/** Copies a line's cells to the weights, the appraisals or a term. An empty cell changes nothing. */
function moveCells(draft: Draft, { list, at, role }: Recast): string {
  const term = TERM_FIELDS.find(({ name }) => name === role);
  const key = term?.key ?? (role === "weights" ? "weight" : role);
  const parts = draft[list === "items" ? "agents" : "items"] as Record<string, unknown>[];
  const fields = new Fields(draft);
  cellsIn(draft, list, at).forEach((text, k) => {
    if (text.trim() === "") return;
    // An appraisal has no field in which to correct it, so it is stored as an exact number.
    const exact = role === "appraised" && fields.money("", text);
    parts[k][key] = exact ? cellText(exact) : text;
  });
  if (fields.faults[0]) throw new InputError(fields.faults[0].message);
  return term ? `Its figures are now under “${term.title}”.` : "";
}

function apply(draft: Draft, change: Recast): string {
  const { list, at, role } = change;
  if (role === "cash" || role === "item") return countAsCash(draft, at, role === "cash");
  if (list === "agents" && draft.agents.length === 1) throw new InputError("Add a person first.");
  const { name } = draft[list][at];
  const told = role === "ignore"
    ? list === "items" ? countAsCash(draft, at, false) : ""
    : list === "items" && (role === "debt" || role === "debtOn")
    ? moveDebt(draft, change)
    : moveCells(draft, change);
  const warning = list === "items" ? removeItem(draft, at) : removeAgent(draft, at);
  if (role !== "ignore") draft.view = "divide";
  return [`Removed from the table: ${name}.`, told, warning].filter(Boolean).join(" ");
}

export const recast: Job<"recast"> = ({ draft: old, ...change }, send) => {
  const draft = { ...structuredClone(old), edited: true };
  send({ told: apply(draft, change), draft });
};
