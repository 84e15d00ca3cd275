// The terms in words, from their table.
import type { Estate } from "../../division/estate.ts";
import { entriesOf, type NamedEntry } from "../../division/read_terms.ts";
import { TERM_NAMES, type TermName, TERMS } from "../../division/terms.ts";
import { Fraction } from "../../model/fraction.ts";
import { allOf, type DisplayLimits, FULL } from "../document.ts";
import type { Money } from "./money.ts";

/** Money is written by `write`, as the first page rounds it and the appendix does not. */
export function entryText(entry: NamedEntry, write: (x: Fraction) => string): string {
  if (entry instanceof Fraction) return write(entry);
  return Array.isArray(entry) ? allOf(entry, FULL, "disjunction") : String(entry);
}

/** A clause, such as "piano must go to spouse", for each entry of a term. */
export function clausesOf(estate: Estate, name: TermName, money: Money): Map<string, string> {
  const { report } = TERMS[name];
  return new Map(
    (report ? entriesOf(estate, name) : []).map((
      [subject, entry],
    ) => [subject, report!.clause(subject, entryText(entry, (x) => money.text(x)))]),
  );
}

/** What was fixed in advance. Without it, a reader would wonder at the division. */
export function givenText(estate: Estate, money: Money, limits: DisplayLimits): string {
  const byLead = new Map<string, string[]>();
  for (const name of TERM_NAMES) {
    const [lead, clauses] = [TERMS[name].report?.lead, clausesOf(estate, name, money)];
    if (clauses.size > 0) byLead.set(lead!, [...byLead.get(lead!) ?? [], ...clauses.values()]);
  }
  const few = { ...limits, names: Math.min(limits.names, 8) };
  return Array.from(byLead, ([lead, clauses]) => `${lead} ${allOf(clauses, few)}.`).join(" ");
}
