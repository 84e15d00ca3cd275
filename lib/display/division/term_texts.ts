// The terms in words, from their table.
import {
  entriesOf,
  type NamedEntry,
  readEachTerm,
  type Stated,
} from "../../division/read_terms.ts";
import {
  RESTRICTION_NAMES,
  type RestrictionTerms,
  type Term,
  TERM_NAMES,
  type TermName,
  TERMS,
} from "../../division/terms.ts";
import { Fraction } from "../../model/fraction.ts";
import { counted } from "../../model/lists.ts";
import type { Problem } from "../../model/problem.ts";
import type { NamedConflict } from "../../results/division.ts";
import { allOf, type Block, type DisplayLimits, FULL, shortened } from "../document.ts";

/** How to write money. The report's first page rounds it, and its appendix does not. */
type Write = (x: Fraction) => string;

export function entryText({ entry: kind }: Term, entry: NamedEntry, write: Write): string {
  if (entry instanceof Fraction) return write(entry);
  if (typeof entry === "number") return counted(entry, "item");
  return allOf([entry].flat(), FULL, kind === "agents" ? "disjunction" : "conjunction");
}

/** A clause, such as "piano must go to spouse", for each entry of a term, by its agent or item. */
export function clausesOf(terms: Stated, name: TermName, write: Write): Map<string, string> {
  const term = TERMS[name];
  const entries = term.report ? entriesOf(terms, name) : [];
  const isForAll = term.mayBeForAll && entries.length > 1 &&
    entries.length === terms.problem.agents.length && new Set(entries.map(([, x]) => x)).size === 1;
  return new Map(
    (isForAll ? [["everyone", entries[0][1]] as const] : entries).map(([subject, entry]) => {
      const isNegative = entry instanceof Fraction && entry.lt(0n);
      const text = entryText(term, isNegative ? entry.neg() : entry, write);
      return [subject, term.report!.clause(subject, text, isNegative)];
    }),
  );
}

/** What was fixed in advance. Without it, a reader would wonder at the division. */
export function givenText(terms: Stated, write: Write, limits: DisplayLimits): string {
  const byLead = new Map<string, string[]>();
  for (const name of TERM_NAMES) {
    const [lead, clauses] = [TERMS[name].report?.lead, clausesOf(terms, name, write)];
    if (clauses.size > 0) byLead.set(lead!, [...byLead.get(lead!) ?? [], ...clauses.values()]);
  }
  const few = { ...limits, names: Math.min(limits.names, 8) };
  return Array.from(byLead, ([lead, clauses]) => `${lead} ${allOf(clauses, few)}.`).join(" ");
}

export function restrictionClauses(problem: Problem, restrictions: RestrictionTerms): string[] {
  const terms = { problem, stated: readEachTerm(problem, restrictions) };
  return RESTRICTION_NAMES.flatMap((name) => [...clausesOf(terms, name, String).values()]);
}

export function conflictBlocks(
  problem: Problem,
  { among, toLift }: NamedConflict,
  limits: DisplayLimits,
): Block[] {
  const listOf = (restrictions: RestrictionTerms): Block[] => {
    const all = restrictionClauses(problem, restrictions);
    const list = all.slice(0, limits.rows).map((clause) => `${clause}.`);
    return [{ list }, ...shortened(list.length, all.length, "term")];
  };
  const size = `${counted(problem.items.length, "item")} and ${
    counted(problem.agents.length, "agent")
  }`;
  return [
    { text: `With ${size}, no amount of money can end all envy if all of this must hold:` },
    ...listOf(among),
    { heading: "What would help" },
    { text: "Dropping the following removes the obstacle. It may be enough to loosen it." },
    ...listOf(toLift),
  ];
}
