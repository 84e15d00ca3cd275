// Decides the role of a row or column from its label and its content together.
import { isTerm } from "../division/terms.ts";
import { type Cell, isNumber } from "./cells/grid.ts";
import { isDate, isShortDate } from "./cells/number_text.ts";
import { BITS, type Derivation } from "./derived.ts";
import { isNaming, says } from "./labels.ts";
import { isWording, type Line, type Noun, type Role } from "./lines.ts";
import { isSentence } from "./tables.ts";
import { mayStop, NET_OF, VOCABULARY } from "./vocabulary.ts";

/** A role with its reason; a doubt, which stops the reading; or a hint, which becomes a note. */
export type Verdict = { role: Role; reason?: string } | { doubt: string } | { hint: string } | null;

export interface Facts {
  /** What the line is by default: an agent or an item. */
  noun: Noun;
  /** Its filled cells, where it crosses the likely agents or items. */
  cells: Cell[];
  /** For an agent's line: whether it has a weight. Null where the table has none. */
  hasShare: boolean | null;
  /** Whether its numbers support the meaning of a weak label. */
  agrees(): boolean;
  /** Whether its numbers stay close to those of the other lines, as an agent's values do. */
  keepsPace(): boolean;
}

export const VALUES: Verdict = { role: "values" };

/** Returns the role that the label alone implies. */
export function byLabel({ kind }: Line, noun: Noun): Verdict {
  const reason = VOCABULARY[kind!].noun;
  if (isTerm(kind!)) return { role: "term", reason };
  if (kind === "total") return { role: "total", reason };
  if (noun === "item") return { role: "none", reason };
  if (kind === "quantity" || kind === "owner") return { role: kind, reason };
  if (kind === "weight") return { role: "none", reason: VOCABULARY.itemDetail.noun };
  return kind === "value" || kind === "bid" || kind === "appraisal"
    ? { role: "appraisal", reason: VOCABULARY.appraisal.noun }
    : { role: "none", reason };
}

function mayBe({ kind }: Line): Verdict {
  const finding = `may be ${VOCABULARY[kind!].noun}`;
  return mayStop(kind) ? { doubt: finding } : { hint: finding };
}

/** Judges a line with no numbers. If it gets no role here, its first cell causes an error later. */
function withoutFigures(line: Line, { noun, cells, hasShare }: Facts): Verdict {
  const isLabelled = line.kind && !isNaming(line);
  if (hasShare) return null;
  if (cells.length === 0) {
    if (!line.label.text) return { role: "none", reason: VOCABULARY.remark.noun };
    const isSpare = line.fit === "sure" || says(line, "remark") ||
      noun === "agent" && line.isColumn && !says(line, "summary", "agentDetail");
    return isLabelled && line.fit !== "partial" && isSpare ? byLabel(line, noun) : null;
  }
  if (isLabelled && (line.fit !== "partial" || !line.example)) {
    // A partly recognised label is not enough to give a role such as the items' owners.
    return line.fit === "partial" ? { role: "text" } : byLabel(line, noun);
  }
  const mayBeFractions = noun === "item" && cells.some(({ text }) => isShortDate(text));
  if (line.example === (noun === "item" ? "thing" : "person") || mayBeFractions) return null;
  const isText = line.isColumn
    ? cells.filter(isWording).length >= cells.length / 2
    : line.kind || cells.some(({ text }) => isSentence(text)) ||
      cells.length === 1 && isDate(cells[0].text);
  return isText || !line.label.text ? { role: "text" } : null;
}

function asAgent(line: Line, { hasShare, agrees, keepsPace }: Facts): Verdict {
  const { kind, fit, example, isColumn } = line;
  if (kind === "owner" && fit === "sure") return null;
  if (fit === "sure") {
    // A label word in one language may be a person's name in another.
    const isDetail = says(
      line,
      "id",
      "date",
      "agentDetail",
      "itemDetail",
      "debt",
      "quantity",
      "remark",
    );
    const isLikelyName = isDetail && (keepsPace() || !isColumn && kind !== "quantity");
    return hasShare || isLikelyName && hasShare === null ? mayBe(line) : byLabel(line, "agent");
  }
  if (hasShare) return null;
  if (hasShare === false && example !== "person") {
    return isColumn ? byLabel(line, "agent") : null;
  }
  if (fit === "weak") {
    // "Children" may be one agent, rather than the number of children.
    if (kind === "agentDetail" && !agrees()) return null;
    if (isColumn) return agrees() ? byLabel(line, "agent") : mayBe(line);
    const isDetail = says(line, "id", "date", "itemDetail", "agentDetail", "remark");
    return isDetail && !agrees() ? null : mayBe(line);
  }
  const isValue = kind === "value" || kind === "bid" || kind === "appraisal";
  if (isValue && example === "person") return null;
  return isValue && isColumn && agrees() ? byLabel(line, "agent") : mayBe(line);
}

function asItem(line: Line, { cells, agrees }: Facts): Verdict {
  const { kind, fit, example, isColumn, label } = line;
  if (isTerm(kind!)) return fit === "sure" ? byLabel(line, "item") : mayBe(line);
  if (kind === "remark" || kind === "description") {
    return fit === "partial" || cells.every(isNumber) ? null : byLabel(line, "item");
  }
  if (kind === "quantity" && fit === "sure") return mayBe(line);
  if (kind === "itemDetail") return fit !== "partial" && isColumn && agrees() ? mayBe(line) : null;
  if (kind !== "id" && kind !== "date" && kind !== "agentDetail") return null;
  if (fit !== "partial") return fit === "sure" || agrees() ? byLabel(line, "item") : null;
  const isDetail = isColumn || /\b(?:no\.?|number|id)$/i.test(label.text);
  return isDetail && example !== "thing" && !/\d/.test(label.text) ? mayBe(line) : null;
}

export function isDebt({ kind, label }: Line): boolean {
  return kind === "debt" && !NET_OF.test(label.text);
}

/** The first pass, before anything is compared with its neighbours. */
export function fromLabel(line: Line, facts: Facts): Verdict {
  if (line.fit === "sure" && says(line, "total", "summary")) return byLabel(line, facts.noun);
  if (!facts.cells.some(isNumber)) return withoutFigures(line, facts);
  if (!line.kind || says(line, "agent", "item", "name") || line.kind === "agent") return null;
  // These kinds are decided in the second pass, by `fromSums`.
  if (line.kind === "total" || line.kind === "summary" || line.kind === "item") return null;
  return facts.noun === "agent" ? asAgent(line, facts) : asItem(line, facts);
}

function described({ relation }: Derivation, noun: Noun): string {
  return relation === "share"
    ? "each agent's share of the total"
    : `the ${relation} of other ${noun === "agent" ? "agents' " : ""}values`;
}

/**
 * The second pass. `hasCompany` says that another line is plainly a summary, as "Min" is beside
 * "Average".
 */
export function fromSums(
  line: Line,
  derived: Derivation | undefined,
  { noun, hasCompany }: { noun: Noun; hasCompany: boolean },
): Verdict {
  const { kind, fit, label } = line;
  const bits = derived?.bits ?? -Infinity;
  const out: Verdict = derived ? { role: "total", reason: described(derived, noun) } : null;
  const isAmount = noun === "item" && fit === "sure" && says(line, "value", "bid", "appraisal");
  if (fit === "partial" && (kind === "total" || kind === "summary") || isAmount) {
    return out ?? mayBe(line);
  }
  if (kind === "total") return bits > 0 ? out : noun === "agent" ? mayBe(line) : null;
  if (kind === "summary") {
    if (derived && (hasCompany || noun === "item" && bits > 0)) return out;
    const isName = noun === "item" || /^m(?:ax|in|áximo|assimo)$/i.test(label.text) && !hasCompany;
    return isName && bits <= 0 ? null : mayBe(line);
  }
  if (!derived || bits < (label.text ? BITS.hint : 0)) return null;
  const { relation, terms } = derived;
  // Agents need more evidence: dropping an heir is worse than dropping an item, and a person may
  // well copy the highest bid.
  const isProved = noun === "item" || hasCompany
    ? bits >= (hasCompany && noun === "agent" ? BITS.doubt : BITS.proof)
    : bits >= BITS.proof + 3 && (relation === "sum" || relation === "mean" && terms > 2);
  if (isProved || !label.text && bits >= BITS.hint) return out;
  const finding = `is ${described(derived, noun)}`;
  if (bits >= BITS.doubt) return { doubt: finding };
  return noun === "agent" || relation === "sum" ? { hint: finding } : null;
}
