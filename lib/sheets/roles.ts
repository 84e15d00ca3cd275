// Step 2: a role for every row and column, from the options, the labels and the content.
import { isTerm } from "../division/terms.ts";
import { InputError, quote } from "../model/errors.ts";
import { folded } from "../model/names.ts";
import type { Reading, ReadOptions, SheetRole } from "../model/reading.ts";
import { type Cell, type Grid, isNumber } from "./cells/grid.ts";
import { askAt, type Notes, type Offer } from "./doubts.ts";
import { byLabel, isDebt } from "./evidence.ts";
import { isCapitalised, isNaming, moneyIn, says } from "./labels.ts";
import type { Layout } from "./layout.ts";
import {
  assign,
  called,
  cellOf,
  expectNamed,
  filledCells,
  holdsValues,
  ignoring,
  isAmount,
  isLeftOut,
  type Line,
  nameFor,
  type Noun,
  whereIs,
} from "./lines.ts";
import { findAlike } from "./names.ts";
import { speaksOfMoney } from "./prose.ts";
import { expectNoDebts, markMoney, markSections } from "./sections.ts";
import { assignGiven, giving, isKept } from "./given.ts";
import { isLone, type Table } from "./tables.ts";
import { type TermLine, termLine } from "./terms/term_lines.ts";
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
  /** Every row and column. Of the long layout: its columns, and the first row of each name. */
  lines: Line[];
  agentLines: Line[];
  /** The lines that hold no values, with their cells. They may give terms. */
  others: TermLine[];
}

function isSentenceRow({ isColumn, index }: Line, table: Table): boolean {
  return !isColumn && isLone(table, index);
}

function applyOptions({ table, lines, agents, items }: Layout, options: ReadOptions): void {
  for (const name of options.agents ?? []) {
    for (const line of expectNamed(name, agents, "agents")) line.given ??= "keep";
  }
  const alongItems = new Set(agents);
  for (const line of lines.filter(({ given }) => given)) {
    // A row that is only a sentence is read as a remark is, once the names are known.
    if (!isKept(line) && line.given !== "ignore" && isSentenceRow(line, table)) {
      assign(line, "remark");
      continue;
    }
    assignGiven(line, alongItems.has(line) ? "agent" : "item");
    // A column of debts, unlike one sum, can only be the debt on each item.
    const figures = (): number => new Set(filledCells(line, items).map(({ size }) => size)).size;
    const isOnItems = options.roles?.[line.name!] === "debt" && alongItems.has(line) &&
      (line.isColumn || figures() > 1);
    if (isOnItems) Object.assign(line, { given: "debtOn", kind: "debtOn", role: "term" });
  }
  for (const line of options.agents ? agents : []) {
    if (line.role !== null) continue;
    const verdict = line.kind && line.fit !== "partial" && byLabel(line, "agent");
    if (verdict && "role" in verdict) assign(line, verdict.role, verdict.reason);
    else assign(line, "none", "not among the agents named");
  }
}

/** Among the agents' rows, a single figure under a label such as "Cash" or "Unpaid bills" is an amount. */
function markAmounts({ agents, items }: Layout): void {
  for (const line of items.length > 1 ? agents : []) {
    const { role, isColumn, label: { text } } = line;
    if (role !== null || isColumn || !speaksOfMoney(text) && !isDebt(line)) continue;
    if (filledCells(line, items).filter(isNumber).length !== 1) continue;
    if (moneyIn(text) === "sure") assign(line, "cash");
    else if (
      items.length > 2 && !isCapitalised(text) && !says(line, "total", "summary") &&
      !isTerm(line.kind)
    ) assign(line, "none", "a single figure");
  }
}

/** A row such as "Total rent" with a single figure is not an agent or an item. */
function markRent({ agents, items, lines }: Layout): void {
  for (const line of lines.filter(({ label }) => RENT.test(label.text))) {
    const across = agents.includes(line) ? items : agents;
    const hasOne = !line.isColumn && across.length > 1 &&
      filledCells(line, across).filter(isNumber).length === 1;
    if (line.role === null && hasOne) assign(line, "rent");
  }
}

function otherLines(
  layout: Layout,
  agents: Line[],
  items: Line[],
  names: Pick<Roles, "agents" | "items">,
): TermLine[] {
  const alongItems = new Set(layout.agents);
  const hasCells = ({ role }: Line): boolean =>
    role !== null && !["values", "weights", "section", "ignored"].includes(role);
  return layout.lines.filter(hasCells).map((line) => {
    const [about, across] = alongItems.has(line)
      ? ["items", items] as const
      : ["agents", agents] as const;
    const entries = across.map((
      other,
      k,
    ): [string, Cell] => [names[about][k], cellOf(line, other)]);
    const isOwn = (cell: Cell): boolean =>
      isLeftOut(line) && !line.isColumn ? isNumber(cell) : !!cell.text;
    // Cash or a debt may be in a value column or the weights column. So may a term that has no cell
    // under any agent or item.
    const figures = (others: Line[]): [string, Cell][] =>
      filledCells(line, others).filter(isNumber).map((cell) => ["", cell]);
    const others = about === "items" ? layout.items : layout.agents;
    const values = others.filter(({ role }) => role === "appraisal");
    if (isAmount(line)) {
      const cells = figures([...across, ...values]);
      return termLine(line, null, cells.length > 0 ? cells : figures(others));
    }
    if (entries.some(([, cell]) => isOwn(cell))) return termLine(line, about, entries);
    // A figure where two such lines cross belongs to the row, which has a label just for it.
    const crossing = others.filter(({ role }) =>
      role !== "total" && role !== "ignored" &&
      (!line.isColumn || isTerm(line.kind) && role !== "weights")
    );
    return termLine(line, about, [...entries, ...figures(crossing)]);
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

function namesOf(noun: Noun, lines: Line[], layout: Layout): string[] {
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
  const alike = findAlike(names, (k) => isKept(lines[k]));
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
  return all.find(({ given }) => given) ??
    all.find((line) => line.kind === "appraisal" && !isPast(line)) ??
    all.find((line) => !isPast(line));
}

export function giveRoles(
  layout: Layout,
  lists: List[],
  options: ReadOptions,
  notes: Notes,
): Roles {
  applyOptions(layout, options);
  markRent(layout);
  markAmounts(layout);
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
    expectAllListed(weights, layout.agents);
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
    agents: namesOf("agent", agents, layout),
    items: namesOf("item", items, layout),
  };
  return {
    grid: layout.table.grid,
    rows: layout.rows,
    ...named,
    itemLines: items,
    lines: layout.lines,
    agentLines: agents,
    others: otherLines(layout, agents, items, named),
    valueAt: (i, g) => cellOf(agents[i], items[g]),
    without: (i, g) =>
      ([[agents[i], items], [items[g], agents]] as const).flatMap(([line, across]) => {
        const cells = filledCells(line, across);
        const isMostlyBad = cells.filter(({ size }) => size >= 0).length < cells.length / 2;
        if (!isMostlyBad || across.length < 2) return [];
        const isDebt = across === agents && cells.some(({ size }) => size < 0);
        const isJoint = cells.length === across.length &&
          new Set(cells.map(({ size }) => size)).size === 1;
        const roles: SheetRole[] = !isDebt
          ? []
          : isJoint
          ? ["debt", "debtOn"]
          : ["owed", "debt", "debtOn"];
        const name = nameFor(line, layout.lines);
        return [ignoring(line, layout.lines), ...roles.map((role) => giving(role, [name]))];
      }),
    weights: weights && { ...weights, cells: agents.map((line) => [weights.of(line)!]) },
    owners: labelled(withRole("owner")),
    quantities: labelled(withRole("quantity")),
    appraisals: labelled(bestAppraisal(layout.agents)),
  };
}
