// Notes on input that is valid, but may not say what its author meant.
import { isBuilt } from "./bind_valuation.ts";
import { type InstanceInput, mentionedItems } from "./build_problem.ts";
import { isRecord, quote } from "./errors.ts";
import { range } from "./lists.ts";
import { folded } from "./names.ts";
import { type Problem, withNotes } from "./problem.ts";

/**
 * JavaScript lists integer keys first and in increasing order, however they were typed. So a list
 * that was written to follow such keys may be paired with the wrong ones, undetectably.
 */
function mayBeReordered(names: readonly string[]): boolean {
  return names.length > 1 &&
    names.some((name) => /^(?:0|[1-9]\d*)$/.test(name) && Number(name) < 2 ** 32 - 1);
}

function orderNote(list: string, noun: string, names: readonly string[]): string {
  const order = names.slice(0, 4).map(quote).join(", ") + (names.length > 4 ? ", …" : "");
  return `${list} follows the ${noun} in the order ${order}, since JavaScript sorts keys that are whole numbers. ` +
    `If you typed them in another order, list them under "${noun}".`;
}

/** The problem, with a note wherever its input pairs whole-number keys with a list. */
export function withKeyOrderNotes(
  problem: Problem,
  { agents, items, weights, values }: InstanceInput,
): Problem {
  const notes: string[] = [];
  const agentsMayBeReordered = !agents && mayBeReordered(problem.agents);
  const list = Array.isArray(weights) ? "weights" : Array.isArray(values) ? "values" : null;
  if (agentsMayBeReordered && list) {
    notes.push(orderNote(`The list of ${list}`, "agents", problem.agents));
  }
  const rows = Object.values(values).map((row) =>
    isBuilt(row) && "values" in row ? row.values : row
  );
  if (!items && rows.some(Array.isArray) && rows.some(isRecord) && mayBeReordered(problem.items)) {
    notes.push(orderNote("Each list of values", "items", problem.items));
  }
  return agentsMayBeReordered || notes.length > 0
    ? { ...problem, agentsMayBeReordered, notes: Object.freeze([...problem.notes, ...notes]) }
    : problem;
}

/** Adds the note on key order for an allocation or subsidies that are given later as a list. */
export function withListNote(problem: Problem, list: string, given: unknown): Problem {
  if (!problem.agentsMayBeReordered || !Array.isArray(given)) return problem;
  return withNotes(problem, [orderNote(`The list of ${list}`, "agents", problem.agents)]);
}

const MOST_SPELLING_NOTES = 5;
/** Shorter words are often one letter apart by chance, as "car" and "cat" are. */
const LONG_WORD = /\p{L}{4,}/gu;

/** The name, and its variants with one letter of a long word deleted. A typo shares one. */
function spellingsOf(name: string): Set<string> {
  const text = name.toLowerCase().slice(0, 100);
  const letters = [...text.matchAll(LONG_WORD)]
    .flatMap(({ 0: word, index }) => range(word.length).map((k) => index + k));
  return new Set([name, ...letters.map((k) => text.slice(0, k) + text.slice(k + 1))].map(folded));
}

/** Notes item names in `values` that look like typos, each of which would make a second item. */
export function spellingNotes(entries: readonly unknown[]): string[] {
  const valuers = new Map<string, Set<number>>();
  entries.forEach((entry, i) => {
    for (const item of mentionedItems(entry).map(String)) {
      valuers.set(item, (valuers.get(item) ?? new Set()).add(i));
    }
  });
  const [firstWith, notes] = [new Map<string, string>(), [] as string[]];
  for (const [item, agents] of valuers) {
    // If one agent values both names, they are two items, unless only case or spacing differs.
    const spellings = agents.size < entries.length ? spellingsOf(item) : [folded(item)];
    const twin = [...spellings].flatMap((spelling) => firstWith.get(spelling) ?? []).find((other) =>
      folded(other) === folded(item) || [...agents].every((i) => !valuers.get(other)!.has(i))
    );
    for (const spelling of spellings) if (!firstWith.has(spelling)) firstWith.set(spelling, item);
    if (twin === undefined || notes.length === MOST_SPELLING_NOTES) continue;
    notes.push(
      `${quote(twin)} and ${
        quote(item)
      } are taken as two items. If they are one, spell them alike. If not, list the items under "items".`,
    );
  }
  return notes;
}
