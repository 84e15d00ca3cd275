// The rows, columns and remarks that may give terms of a division.
import { isTerm, type TermName } from "../../division/terms.ts";
import { folded } from "../../model/names.ts";
import { type Cell, isNumber } from "../cells/grid.ts";
import { isDebt } from "../evidence.ts";
import type { Line } from "../lines.ts";
import { COST } from "../vocabulary.ts";

/** Over figures this label means a total, and over text the term. */
const TOGETHER = /^together$/i;

export interface TermLine {
  line: Line;
  /** What its cells are about. Null for a line that is one amount of cash, or of debt. */
  about: "agents" | "items" | null;
  /** Its filled cells, each with the name of its agent or item. */
  entries: [name: string, cell: Cell][];
  /** For a remark in an agent's or item's own line: that name. */
  context?: string;
}

/** A line of text under an unknown label counts too, since it may name who gets each item. */
export function mayGiveTerm({ role, kind, label }: Line): boolean {
  if (role === null || ["values", "weights", "section", "ignored"].includes(role)) return false;
  return ["term", "cash", "debt", "rent", "text", "remark"].includes(role) ||
    !kind || isTerm(kind) || ["owner", "remark", "debt"].includes(kind) ||
    TOGETHER.test(label.text);
}

/** The term that a line's label gives, if any. A debt's label gives one by the way that it runs. */
export function termOf({ line, about, entries }: TermLine, isConfirmed: boolean): TermName | null {
  const { kind, fit, label, given } = line;
  if (isTerm(given)) return given;
  const hasFigures = entries.some(([, cell]) => isNumber(cell));
  if (TOGETHER.test(label.text) && (isConfirmed || !hasFigures)) return "together";
  if (kind === "owed" && about === "items") return "debtOn";
  if (kind !== "debt") return isTerm(kind) ? kind : null;
  if (about === "agents") return isConfirmed ? "owed" : null;
  const isPlain = fit === "sure" && hasFigures && isDebt(line) && !COST.test(label.text);
  return isConfirmed || isPlain ? "debtOn" : null;
}

export function termLine(
  line: Line,
  about: TermLine["about"],
  entries: TermLine["entries"],
): TermLine {
  return { line, about, entries: entries.filter(([, { text }]) => text) };
}

/** Finds a name as a cell may write it: in any case, and without a share such as "(50%)". */
export function nameFinder(names: readonly string[]): (text: string) => string | undefined {
  const bare = (name: string): string => folded(name.replace(/[\s(]+[\d.,/]+ ?%?\)$/, ""));
  const known = new Map<string, string | undefined>();
  for (const name of names) known.set(bare(name), known.has(bare(name)) ? undefined : name);
  for (const key of [folded, String]) for (const name of names) known.set(key(name), name);
  return (text) => known.get(text) ?? known.get(folded(text));
}
