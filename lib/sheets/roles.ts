// Step 2: a role for every row and column, from the options, the labels and the content.
import { isTerm } from "../division/terms.ts";
import { InputError, quote } from "../model/errors.ts";
import { folded } from "../model/names.ts";
import type { Reading, ReadOptions } from "../model/reading.ts";
import { type Cell, type Grid, isNumber } from "./cells/grid.ts";
import { askAt, type Notes, type Offer } from "./doubts.ts";
import { byLabel } from "./evidence.ts";
import { isNaming, moneyIn, says } from "./labels.ts";
import type { Layout } from "./layout.ts";
import {
  assign,
  called,
  cellOf,
  expectNamed,
  filledCells,
  holdsValues,
  ignoring,
  leftOutOf,
  type Line,
  nameFor,
  type Noun,
  type Unused,
  whereIs,
} from "./lines.ts";
import { findAlike } from "./names.ts";
import { expectNoDebts, markMoney, markSections } from "./sections.ts";
import { isNamedIn, mayGiveTerm, type TermLine, termLine } from "./terms/term_lines.ts";
import { RENT } from "./vocabulary.ts";
import { type Side, weighLabels, weighMissingShares, weighOddities, weighSums } from "./weigh.ts";
import { expectAllListed, type List } from "./weight_lists.ts";
import { findWeights } from "./weights.ts";

/** A row or column with a cell for each agent, or for each item. */
export interface Labelled {
  label: Cell;
  cells: (Cell | undefined)[];
  /** Returns the choice that leaves this row or column out. */
  without(): Offer;
}

/** What step 3 builds the instance from. */
export interface Roles {
  grid: Grid;
  rows: Reading["rows"];
  agents: string[];
  items: string[];
  itemLines: Line[];
  valueAt(i: number, g: number): Cell | undefined;
  /** Returns the choices for leaving out a value that is not a number. */
  without(i: number, g: number): Offer[];
  /** For each agent, the cells that give the weight. */
  weights: { label: Cell; cells: Cell[][]; list?: List } | null;
  owners?: Labelled;
  quantities?: Labelled;
  appraisals?: Labelled;
  terms: TermLine[];
  leftOut: Unused[];
}

function applyOptions({ lines, agents, items }: Layout, options: ReadOptions): void {
  const named = (
    option: "ignore" | "keep" | "agents" | "terms" | "money" | "debts",
    among: Line[],
  ): Line[] => (options[option] ?? []).flatMap((name) => expectNamed(name, among, option));
  for (const line of [...named("agents", agents), ...named("keep", lines)]) assign(line, "values");
  for (const line of named("money", lines)) {
    if (items.includes(line)) assign(line, "values");
    else assign(line, "cash");
  }
  for (const line of named("debts", lines)) assign(line, "debt");
  for (const line of named("terms", lines)) assign(line, "term");
  for (const line of named("ignore", lines)) assign(line, "ignored");
  for (const line of options.agents ? agents : []) {
    if (line.role !== null) continue;
    const verdict = line.kind && line.fit !== "partial" && byLabel(line, "agent");
    if (verdict && "role" in verdict) assign(line, verdict.role, verdict.reason);
    else assign(line, "none", "not among the agents named");
  }
}

/** Among the agents' rows, a "Cash" row with a single number is an amount of cash. */
function markLoneCash({ agents, items }: Layout): void {
  for (const line of items.length > 1 ? agents : []) {
    if (line.role !== null || line.isColumn || moneyIn(line.label.text) !== "sure") continue;
    if (filledCells(line, items).filter(isNumber).length === 1) assign(line, "cash");
  }
}

/** A row such as "Total rent" with a single figure is not an agent or an item. */
function markRent({ agents, items, lines }: Layout, options: ReadOptions): void {
  for (const line of lines.filter(({ label }) => RENT.test(label.text))) {
    const across = agents.includes(line) ? items : agents;
    const isLone = !line.isColumn && across.length > 1 &&
      filledCells(line, across).filter(isNumber).length === 1;
    if (line.role === null && isLone || isNamedIn(options.terms, line)) assign(line, "rent");
  }
}

function termLines(
  layout: Layout,
  agents: Line[],
  items: Line[],
  names: Pick<Roles, "agents" | "items">,
): TermLine[] {
  const alongItems = new Set(layout.agents);
  return layout.lines.filter(mayGiveTerm).map((line) => {
    const [about, across] = alongItems.has(line)
      ? ["items", items] as const
      : ["agents", agents] as const;
    const entries = across.map((
      other,
      k,
    ): [string, Cell] => [names[about][k], cellOf(line, other)]);
    const isAmount = ["cash", "debt", "rent"].includes(line.role!);
    const hasOwn = entries.some(([, { text }]) => text);
    // Cash or a debt may be in a value column or the weights column. So may a term that has no cell
    // under any agent or item.
    const figures = (others: Line[]): [string, Cell][] =>
      filledCells(line, others).filter(isNumber).map((cell) => ["", cell]);
    const others = about === "items" ? layout.items : layout.agents;
    const values = others.filter(({ role }) => role === "appraisal");
    if (isAmount) {
      const cells = figures([...across, ...values]);
      return termLine(line, null, cells.length > 0 ? cells : figures(others));
    }
    const isStray = !hasOwn && line.kind && isTerm(line.kind);
    return termLine(
      line,
      about,
      isStray ? figures(others.filter(({ role }) => role !== "total")) : entries,
    );
  });
}

/** Returns the likely agents or items: lines with numbers whose labels suggest no other role. */
function likely(lines: Line[], across: Line[]): Line[] {
  const plain = lines.filter((line) =>
    line.role === "values" || line.role === null && (line.fit !== "sure" || isNaming(line))
  );
  const withFigures = plain.filter((line) => across.some((other) => isNumber(cellOf(line, other))));
  return withFigures.length > 0
    ? withFigures
    : plain.length > 0
    ? plain
    : lines.filter(holdsValues);
}

function namesOf(noun: Noun, lines: Line[], layout: Layout, options: ReadOptions): string[] {
  if (!layout.names && !lines[0]?.isColumn) return lines.map((_, k) => `${noun} ${k + 1}`);
  const nameless = lines.find(({ label }) => !label.text);
  if (nameless) {
    throw askAt(
      "names",
      nameless.label,
      `the ${noun} has no name. Give it one. If a number here contains the separator, put it in quotation marks.`,
      [ignoring(nameless, layout.lines)],
    );
  }
  const names = lines.map(({ label }) => label.text);
  const kept = new Set(options.keep?.flatMap((name) => expectNamed(name, layout.lines, "keep")));
  const alike = findAlike(names, (k) => kept.has(lines[k]));
  if (!alike) return names;
  const [first, second] = alike.map((k) => lines[k]);
  const offers = [first, second].map((line): Offer => [
    `${whereIs(line)} is to be left out`,
    { ignore: [whereIs(line)] },
  ]);
  if (first.label.text === second.label.text) {
    const doubt = `the ${noun} ${called(second)} appears twice, first in ${whereIs(first)}.`;
    throw askAt("repeated", second.label, `${doubt} Rename or remove one.`, offers);
  }
  throw askAt(
    "repeated",
    second.label,
    `the ${noun} ${called(second)} is almost ${called(first)} in ${whereIs(first)}: they differ ` +
      `only in letter case or spacing.`,
    [...offers, [`they are two ${noun}s`, { keep: [nameFor(second, layout.lines)] }]],
  );
}

function expectSomeValues({ agents, items, lines }: Layout): void {
  const direction = ([first]: Line[]): string => first?.isColumn === false ? "row" : "column";
  if (!agents.some(holdsValues)) {
    const figures = agents.filter(({ role }) => role === "appraisal");
    const doubt = `No ${direction(agents)} gives an agent's own values. Give each agent one, ` +
      `under their name, with what each item is worth to them.`;
    if (figures.length < 2) throw new InputError(doubt);
    throw askAt("role", figures[0].label, doubt, [[
      `${figures.map(called).join(" and ")} are the agents`,
      { agents: figures.map((line) => nameFor(line, lines)) },
    ]]);
  }
  const text = items.find(({ role }) => role === "text");
  if (text && !items.some(holdsValues)) {
    throw new InputError(
      `No ${direction(items)} gives values: ${quote(text.label.text)} holds text, and no numbers.`,
    );
  }
}

/** Picks the line of appraised values. It prefers one labelled as such, and skips past costs. */
export function bestAppraisal(lines: Line[]): Line | undefined {
  const all = lines.filter(({ role }) => role === "appraisal");
  const isPast = ({ label }: Line): boolean =>
    /cost|purchase|original|basis|kauf/i.test(label.text);
  return all.find((line) => line.kind === "appraisal" && !isPast(line)) ??
    all.find((line) => !isPast(line));
}

export function giveRoles(
  layout: Layout,
  lists: List[],
  options: ReadOptions,
  notes: Notes,
): Roles {
  applyOptions(layout, options);
  markLoneCash(layout);
  markRent(layout, options);
  markSections(layout);
  const likelyAgents = likely(layout.agents, layout.items);
  const likelyItems = likely(layout.items, likelyAgents);
  const likelyLines = { agents: likelyAgents, items: likelyItems };
  const weights = findWeights(layout, likelyLines, lists, options, notes);
  const agentSide: Side = { noun: "agent", lines: layout.agents, layout, weights, notes };
  const itemSide: Side = { noun: "item", lines: layout.items, layout, weights, notes };
  const left = ({ lines }: Side): Line[] => lines.filter(holdsValues);

  weighLabels(agentSide, likelyAgents, likelyItems.filter(holdsValues));
  weighLabels(itemSide, likelyItems, left(agentSide));
  expectSomeValues(layout);
  weighSums(agentSide, left(itemSide));
  if (weights) weighMissingShares(agentSide);
  weighOddities(agentSide, left(itemSide));
  weighSums(itemSide, left(agentSide));
  expectNoDebts(layout);
  markMoney(layout);
  weighOddities(itemSide, left(agentSide));
  expectSomeValues(layout);

  const [agents, items] = [left(agentSide), left(itemSide)];
  if (weights && !options.agents) {
    expectAllListed(weights, layout.agents.map(({ label }) => label.text));
  }
  // If the agents have numbers for names, an "owner" row looks like a row of values.
  const names = new Set(agents.map(({ label }) => folded(label.text)));
  const owner = agents.find((line) =>
    line.role === null && says(line, "owner") &&
    filledCells(line, items).every(({ text }) => names.has(folded(text)))
  );
  if (owner) assign(agents.splice(agents.indexOf(owner), 1)[0], "owner", "who holds each item");
  const labelled = (line?: Line): Labelled | undefined =>
    line && {
      label: line.label,
      cells: items.map((item) => cellOf(line, item)),
      without: () => ignoring(line, layout.lines),
    };
  const withRole = (role: Line["role"]) => layout.agents.find((line) => line.role === role);
  const named = {
    agents: namesOf("agent", agents, layout, options),
    items: namesOf("item", items, layout, options),
  };
  return {
    grid: layout.table.grid,
    rows: layout.rows,
    ...named,
    itemLines: items,
    terms: termLines(layout, agents, items, named),
    valueAt: (i, g) => cellOf(agents[i], items[g]),
    without: (i, g) =>
      ([[agents[i], items], [items[g], agents]] as const).flatMap(([line, across]) => {
        const cells = filledCells(line, across);
        const isMostlyBad = cells.filter(({ size }) => size >= 0).length < cells.length / 2;
        return isMostlyBad && across.length > 1 ? [ignoring(line, layout.lines)] : [];
      }),
    weights: weights && { ...weights, cells: agents.map((line) => [weights.of(line)!]) },
    owners: labelled(withRole("owner")),
    quantities: labelled(withRole("quantity")),
    appraisals: labelled(bestAppraisal(layout.agents)),
    leftOut: layout.lines.filter(({ reason }) => reason).map(leftOutOf),
  };
}
