// The passes that give roles to one side of a table (agents or items), using labels, sums and
// unusual numbers.
import type { SheetRole } from "../model/reading.ts";
import { type Cell, isNumber } from "./cells/grid.ts";
import { BITS, type Derivation, findDerived } from "./derived.ts";
import { askAt, doubtAt, type Notes } from "./doubts.ts";
import { fromLabel, fromSums, VALUES, type Verdict } from "./evidence.ts";
import { giving } from "./given.ts";
import { isCapitalised, isNaming, says } from "./labels.ts";
import type { Layout } from "./layout.ts";
import {
  assign,
  asTerm,
  called,
  cellOf,
  filledCells,
  holdsValues,
  ignoring,
  isLeftOut,
  keeping,
  type Line,
  nameFor,
  type Noun,
} from "./lines.ts";
import {
  distance,
  findOddity,
  holdsPhoneNumbers,
  isRunningNumber,
  isWhole,
  isYear,
} from "./oddities.ts";
import type { Weights } from "./weight_lists.ts";

/** The lines that would be agents, or those that would be items. */
export interface Side {
  noun: Noun;
  lines: Line[];
  layout: Layout;
  weights: Weights | null;
  notes: Notes;
}

/** Only this many lines at each end are looked at for oddities. */
const EDGE = 12;
const SAMPLE = 200;

/** What else a line may be, by the way that it runs. */
const OTHER_ROLES: Record<Noun, SheetRole[]> = {
  agent: ["appraised", "debtOn", "prices"],
  item: ["received", "owed", "canPay", "cash", "debt"],
};

function settle(line: Line, verdict: Verdict, { noun, layout: { lines }, notes }: Side): void {
  if (!verdict) return;
  if ("role" in verdict) return assign(line, verdict.role, verdict.reason);
  const offers = [
    ignoring(line, lines),
    ...line.label.text ? [keeping(line, noun, lines)] : [],
    ...asTerm(line, noun, nameFor(line, lines)),
    ...(line.kind === "total" || line.kind === "summary" ? [] : OTHER_ROLES[noun])
      .filter((role) =>
        role !== (line.kind === "debt" ? { agent: "debtOn", item: "owed" }[noun] : line.kind)
      )
      .map((role) => giving(role, [nameFor(line, lines)])),
  ];
  if ("doubt" in verdict) {
    throw askAt("role", line.label, `${called(line)} ${verdict.doubt}.`, offers);
  }
  assign(line, "values");
  line.isExplained = true;
  notes.push(
    doubtAt(
      "role",
      line.label,
      `${called(line)} ${verdict.hint}, but was read as an ${noun}.`,
      offers,
    ),
  );
}

function sharesOf(lines: Line[], { weights }: Side): Cell[] {
  return lines.flatMap((line) => weights?.of(line) ?? []).filter(({ text }) => text);
}

function hasShare(line: Line, { noun, weights }: Side): boolean | null {
  return noun === "agent" && weights ? !!weights.of(line)?.text : null;
}

function isBeforeNames({ isColumn, index }: Line, { names }: Layout): boolean {
  return isColumn && !!names && index < names.index;
}

/** `peers` are the likely lines of this side, and `across` are those of the other side. */
export function weighLabels(side: Side, peers: Line[], across: Line[]): void {
  const { noun, lines, layout } = side;
  const isValue = (line: Line): boolean =>
    line.fit === "partial" && ["value", "bid", "appraisal"].includes(line.kind!);
  const values = noun === "agent" ? peers.filter(isValue).length : 0;
  const areAllBids = values > 1 && peers.every((line) => line.kind && !isNaming(line));
  const allAreWhole = noun === "agent" &&
    isWhole(sharesOf(lines.filter((line) => holdsValues(line) && line.kind !== "total"), side));
  const peersAreWhole = noun === "agent" && isWhole(sharesOf(peers, side));
  for (const line of lines) {
    // Most lines have no known label, and begin with a number.
    const isName = !line.kind || line.kind === "agent" || line.kind === "item";
    if (line.role !== null || isName && across[0] && isNumber(cellOf(line, across[0]))) {
      continue;
    }
    // "Bid of A" and "Bid of B" are agents. So is a line whose share is needed to reach 100%.
    if (isValue(line) && areAllBids) continue;
    if (allAreWhole && hasShare(line, side) && !says(line, "total", "summary")) continue;
    const cells = filledCells(line, across);
    const figures = cells.map(({ size }) => size);
    const agrees = (): boolean =>
      isBeforeNames(line, layout) || isRunningNumber(figures) ||
      line.kind === "date" && figures.every(isYear) ||
      (noun === "item"
        ? holdsPhoneNumbers(line, across) ||
          figures.every((x) => x <= 120) && distance(line, peers, across) >= 100
        : isValue(line)
        ? peers.length >= 3 * values && !/['’]s\b/.test(line.label.text)
        : says(line, "appraisal", "debt") || distance(line, peers, across) >= 10);
    const keepsPace = (): boolean =>
      figures.length > 1 && figures.every((x) => x > 12) && distance(line, peers, across) <= 1.3;
    const isSpare = peersAreWhole && line.fit === "sure" && !peers.includes(line);
    const facts = { noun, cells, hasShare: !isSpare && hasShare(line, side), agrees, keepsPace };
    settle(line, fromLabel(line, facts), side);
  }
}

/** Handles agents with no share. If the other shares add up to 100%, such a column is left out. */
export function weighMissingShares(side: Side): void {
  const { lines, weights, layout } = side;
  const open = lines.filter(holdsValues);
  const isComplete = isWhole(sharesOf(open, side));
  for (const line of open.filter((line) => hasShare(line, side) === false && line.label.text)) {
    if (isComplete && line.role === null && line.isColumn && line.example !== "person") {
      assign(line, "none", "a column with no share, where the others make a whole");
      continue;
    }
    throw askAt(
      "weights",
      weights!.of(line) ?? line.label,
      `the weight of ${called(line)} is empty. Every agent needs a weight above 0.`,
      [
        ignoring(line, layout.lines),
        ...line.isColumn
          ? OTHER_ROLES.agent.map((role) => giving(role, [nameFor(line, layout.lines)]))
          : [],
      ],
      line.label.text,
    );
  }
}

/** Names such as "agent 2", "B" or "spouse" are accepted, whatever their numbers look like. */
function isPlainName({ noun, lines }: Side): (line: Line) => boolean {
  const stem = ({ label }: Line): string => label.text.replace(/\d+|(?<!\p{L})\p{L}$/gu, "\0");
  const counts = new Map<string, number>();
  for (const line of lines) counts.set(stem(line), (counts.get(stem(line)) ?? 0) + 1);
  return (line) =>
    line.kind !== "total" && line.kind !== "summary" &&
    (line.example === (noun === "agent" ? "person" : "thing") ||
      stem(line).includes("\0") && counts.get(stem(line))! > 1);
}

/** A line with its own share is an agent, unless that share is also derived from the others. */
function despiteShare(
  line: Line,
  match: Derivation | undefined,
  verdict: Verdict,
  side: Side,
): Verdict {
  const own = side.weights!.of(line)!;
  const others = sharesOf(side.lines.filter((other) => other !== line && holdsValues(other)), side);
  if (line.kind === "total" && line.fit === "partial") return verdict;
  if (!match || isWhole([...others, own])) return VALUES;
  if (isWhole(others)) return verdict;
  const isTotal = Math.abs(others.reduce((rest, { size }) => rest - size, own.size)) < 1e-9;
  return isTotal && match.relation === "sum" && match.bits >= BITS.proof
    ? { doubt: "is the sum of the others, in its weight and its values" }
    : VALUES;
}

export function weighSums(side: Side, across: Line[]): void {
  const { noun, lines, weights } = side;
  const shares = across.map((line) => noun === "item" && weights?.of(line)?.size || 1);
  const total = shares.reduce((a, b) => a + b, 0);
  const derived = findDerived(lines, across, noun === "item" ? shares.map((x) => x / total) : null);
  const isPlain = isPlainName(side);
  const open = lines.filter(holdsValues);
  const summaries = lines.filter((line) => says(line, "summary") && !hasShare(line, side));
  let hasSummary = summaries.some(({ fit }) => fit === "sure");
  for (const line of open) {
    const match = derived.get(line);
    if (line.role !== null || !match && !line.kind || isPlain(line)) continue;
    if (open.length === 1 && line.kind !== "total") continue;
    const hasCompany = hasSummary || summaries.length > 1 && summaries.includes(line);
    const verdict = fromSums(line, match, { noun, hasCompany });
    settle(
      line,
      verdict && hasShare(line, side) ? despiteShare(line, match, verdict, side) : verdict,
      side,
    );
    hasSummary ||= line.role === "total" && match!.relation !== "sum";
  }
}

/** Finds the final total: no section follows it, and it does not include any later line. */
function closingTotal(lines: Line[], across: Line[]): Line | null {
  const last = lines.findLast(({ role, kind }) =>
    role === "section" || role === "total" && kind === "total"
  );
  if (last?.role !== "total" || /^(?:sub|sous|zwischen)/i.test(last.label.text)) return null;
  const sum = (list: Line[]): number =>
    list.flatMap((line) => filledCells(line, across.slice(0, EDGE))).reduce(
      (x, { size }) => x + (size || 0),
      0,
    );
  const before = sum(lines.filter((line) => holdsValues(line) && line.index < last.index));
  return before > 0 && sum([last]) <= before * 1.000001 ? last : null;
}

/** Whether detail columns separate this column from a larger group of agents' columns. */
function standsApart(line: Line, lines: Line[]): boolean {
  const runs: Line[][] = [[]];
  for (const other of lines) {
    if (holdsValues(other)) runs.at(-1)!.push(other);
    else if (other.role !== "total") runs.push([]);
  }
  const own = runs.find((run) => run.includes(line))!;
  return runs.some((run) => run.length > own.length);
}

/** Judges a line by position: details usually come before the names, or before the weights. */
function fromPlace(line: Line, across: Line[], { noun, lines, layout }: Side): Verdict {
  const last = lines.findLast(holdsValues)!;
  const weights = lines.find(({ role }) => role === "weights");
  const isAhead = (other?: Line | null): boolean =>
    line.isColumn && !!other && line.index < other.index && last.index > other.index;
  if (isAhead(layout.names) && (noun === "agent" || !weights || line.index < weights.index)) {
    const details = lines.filter((other) => isBeforeNames(other, layout) && isLeftOut(other));
    return details.length > 1
      ? { role: "none", reason: "one of the details before the names" }
      : { doubt: "comes before the names, where a reference number would" };
  }
  if (
    noun === "agent" && line.isColumn && standsApart(line, lines) &&
    distance(line, lines.filter(holdsValues), across) > 2
  ) {
    return { doubt: "stands among the details of the items, apart from the other agents" };
  }
  const peers = lines.filter((other) => holdsValues(other) && other !== line);
  const isAtEdge = line === last || line === lines.find(holdsValues);
  if (
    noun === "agent" && line.isColumn && isAtEdge &&
    /^\p{Lu}\p{Ll}+ \p{Ll}{3}/u.test(line.label.text) &&
    peers.length > 1 && peers.every(({ label }) => isCapitalised(label.text))
  ) {
    return { doubt: "is not written as a name, and the others are" };
  }
  return isAhead(weights)
    ? { doubt: "comes before the weights, where a detail of the agents would" }
    : null;
}

export function weighOddities(side: Side, across: Line[]): void {
  const { noun, lines, layout } = side;
  const open = lines.filter(holdsValues);
  if (open.length < 2) return;
  const isPlain = isPlainName(side);
  const total = closingTotal(lines, across);
  for (const line of new Set([...open.slice(0, EDGE), ...open.slice(-EDGE)])) {
    if (line.role !== null || hasShare(line, side)) continue;
    const figures = filledCells(line, across.slice(0, SAMPLE)).map(({ size }) => size);
    if (figures.length === 0) continue;
    // After the total, "Cash" may be an item that was added late, but "Cash to be paid" is not.
    if (total && line.index > total.index && !(isPlain(line) && !/\s\D{2}/.test(line.label.text))) {
      settle(line, { doubt: `comes after the total, ${called(total)}` }, side);
    }
    if (isPlain(line)) continue;
    if (isBeforeNames(line, layout) && (!line.label.text || isRunningNumber(figures))) {
      assign(line, "none", "a running number");
      continue;
    }
    const oddity = findOddity(line, open.filter(holdsValues), across, {
      isAgent: noun === "agent",
      hasWeights: !!side.weights,
    });
    // A column of details is common, but a row of them among the agents is not.
    const isMarked = oddity?.isMarked && (line.isColumn || noun === "item");
    const finding = `looks like ${oddity?.what}`;
    const verdict = fromPlace(line, across, side);
    settle(line, verdict ?? (isMarked ? { doubt: finding } : oddity && { hint: finding }), side);
  }
}
