// The words that give a row or a column its role.
import { quote } from "../model/errors.ts";
import { type Cell, cellError, placeOf } from "./grid.ts";

const ROLES = {
  agent:
    /^(?:agents?|names?|heirs?|partners?|person|people|players?|beneficiar(?:y|ies))(?: name)?$/,
  item: /^(?:items?|goods?|assets?|objects?)(?: name)?$/,
  value: /^(?:values?|valuations?|bids?|worth)$/,
  weight: /^(?:weights?|share|entitlements?)$/,
  remark: /^(?:remarks?|notes?|comments?|descriptions?)$/,
  owner: /^(?:owners?|allocation|allocated to)$/,
  total:
    /^(?:(?:grand |sub-? ?)?totals?(?: values?| worth| amount)?|sum|summe|gesamt|totaal|totale|合計|合计)$/,
};

/** Lower case, and without a unit, as in "Share (%)". */
function keyword(text: string): string {
  return text.slice(0, 60).toLowerCase().replace(/\s+/g, " ").replace(
    /\(.*\)|\[.*\]|[%:\p{Sc}]/gu,
    "",
  ).trim();
}

export function isLabel(role: keyof typeof ROLES, cell: Cell): boolean {
  return ROLES[role].test(keyword(cell.text));
}

/** The one label with the role, as a position, or −1. */
export function findLabel(role: keyof typeof ROLES, labels: readonly Cell[]): number {
  const [first, second] = labels.filter((cell) => isLabel(role, cell));
  if (!second) return labels.indexOf(first);
  throw cellError(
    second,
    `${quote(second.text)} labels the ${role}s, and so does ${quote(first.text)} in ${
      placeOf(first)
    }. Rename or remove one.`,
  );
}

/** "Shares" can be an item, so it is the weight only in the weight's usual place, after the corner. */
export function findWeightLabel(labels: readonly Cell[]): number {
  const found = findLabel("weight", labels);
  return found < 0 && labels[1] && keyword(labels[1].text) === "shares" ? 1 : found;
}

/** Whether to leave a row or column out as a total. A doubtful label is refused, not guessed at. */
export function isTotal(label: Cell, notes: string[]): boolean {
  if (isLabel("total", label)) {
    notes.push(`${quote(label.text)} in ${placeOf(label)} was left out as a total.`);
    return true;
  }
  if (!/^(?:sub)?totals? | totals?$/.test(keyword(label.text))) return false;
  throw cellError(
    label,
    `${quote(label.text)} may be a total. Call it "Total" to have it left out, or else rename it.`,
  );
}

/** Checks that the cells hold names, and no name twice. */
export function expectDistinctNames(noun: "agent" | "item", cells: readonly Cell[]): string[] {
  const seen = new Map<string, Cell>();
  for (const cell of cells) {
    const earlier = seen.get(nameIn(noun, cell));
    if (earlier) {
      throw cellError(
        cell,
        `the ${noun} ${quote(cell.text)} appears twice, first in ${
          placeOf(earlier)
        }. Rename or remove one.`,
      );
    }
    seen.set(cell.text, cell);
  }
  return [...seen.keys()];
}

/** Reads names that repeat down a column, where a slip in one would silently make a second name. */
export function consistentNames(noun: "agent" | "item"): (cell: Cell) => string {
  const seen = new Map<string, Cell>();
  return (cell) => {
    const key = nameIn(noun, cell).normalize("NFKC").toLowerCase().replace(/\s|\.$/g, "");
    const first = seen.get(key) ?? cell;
    seen.set(key, first);
    if (first.text === cell.text) return cell.text;
    throw cellError(
      cell,
      `the ${noun} ${quote(cell.text)} is almost ${quote(first.text)} in ${
        placeOf(first)
      }. Spell them alike, or further apart.`,
    );
  };
}

export function nameIn(noun: "agent" | "item", cell: Cell): string {
  if (cell.text) return cell.text;
  throw cellError(
    cell,
    `the ${noun} has no name. Add one, or "Total" for a total. If a number here contains the separator, put it in quotation marks.`,
  );
}
