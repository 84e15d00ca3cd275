// Step 2 for a table with a row for each agent and item.
import { isTerm, TERMS } from "../division/terms.ts";
import { expectSize } from "../model/build_problem.ts";
import { quote, unknownName } from "../model/errors.ts";
import { range } from "../model/lists.ts";
import { folded } from "../model/names.ts";
import type { ReadOptions } from "../model/reading.ts";
import { type Cell, cellError, isNumber, placeOf } from "./cells/grid.ts";
import { askAt, type Offer } from "./doubts.ts";
import { byLabel, isDebt } from "./evidence.ts";
import { assignGiven, give, isKept, ordersIn, type Wishes } from "./given.ts";
import { isNaming, says } from "./labels.ts";
import { sampleOf } from "./layout.ts";
import {
  assign,
  asTerm,
  called,
  expectNamed,
  ignoring,
  isAmount,
  type Line,
  lineOf,
  linesNamed,
  nameFor,
  type Noun,
} from "./lines.ts";
import type { Triple } from "./long_layout.ts";
import { findAlike } from "./names.ts";
import { looksLikeShares } from "./oddities.ts";
import { bestAppraisal, type Labelled, type Roles } from "./roles.ts";
import type { Table } from "./tables.ts";
import { type TermLine, termLine } from "./terms/term_lines.ts";
import { mayStop, VOCABULARY } from "./vocabulary.ts";
import {
  chooseWeights,
  expectAllListed,
  type List,
  listedWeights,
  namedList,
  type Weights,
} from "./weight_lists.ts";

/** Collects a column's distinct names, in order. `position` returns null for a name left out. */
function nameReader(noun: Noun, options: ReadOptions, leftOut: Line[]) {
  const orders = new Map(ordersIn(options).map((order) => [order.name, order]));
  const [lines, positions] = [[] as Line[], new Map<string, number | null>()];
  /** Names such as "Can pay" that label a term. Their rows hold the term's entries. */
  const terms = new Map<string, TermLine>();
  /** Gives the line a role, unless it names an agent or an item. */
  function admit(line: Line): void {
    const { text } = line.label;
    if (!text) {
      throw cellError(line.label, `the ${noun} has no name. Add one, or "Total" for a total.`);
    }
    line.name = text;
    const order = orders.get(text);
    if (order) {
      give(line, order);
      assignGiven(line, noun);
      if (line.role !== "values") return;
    }
    if (noun === "agent" && options.agents && line.given !== "agent") {
      if (!options.agents.includes(text)) assign(line, "none", "not among the agents named");
      return;
    }
    if (!line.kind || order) return;
    const isOut = line.kind === "total" || line.kind === "summary" || isTerm(line.kind);
    if (isOut && line.fit === "sure") return assign(line, "none", VOCABULARY[line.kind].noun);
    const isDoubtful = isOut && line.fit === "partial" && mayStop(line.kind) ||
      (noun === "item"
        ? isDebt(line) || line.fit === "sure" && says(line, "weight", "agentDetail")
        : line.fit === "sure" && says(line, "appraisal", "value"));
    if (!isDoubtful) return;
    throw askAt(
      isDebt(line) ? "debt" : "role",
      line.label,
      `${quote(text)} may be ${VOCABULARY[line.kind].noun}.`,
      [
        [`${quote(text)} is to be left out`, { ignore: [text] }],
        [`${quote(text)} is an ${noun}`, { keep: [text] }],
        ...asTerm(line, noun, text),
        ...isDebt(line)
          ? [
            ["it is a joint debt, which divide takes off the cash", {
              debts: [text],
            }] satisfies Offer,
          ]
          : [],
      ],
    );
  }
  function position(r: number, cell: Cell): number | null {
    const known = positions.get(cell.text);
    if (known !== undefined) return known;
    const line = lineOf(false, r, cell);
    admit(line);
    const role = line.role === "values" ? null : line.role;
    if (role) leftOut.push(line);
    if (isAmount(line)) {
      terms.set(cell.text, termLine(line, null, []));
    } else if (role && role !== "ignored" && (isTerm(line.kind) || role === "term")) {
      line.role = "term";
      terms.set(cell.text, termLine(line, noun === "item" ? "agents" : "items", []));
    }
    positions.set(cell.text, role ? null : lines.push(line) - 1);
    return positions.get(cell.text)!;
  }
  function names(): string[] {
    const all = lines.map(({ label }) => label.text);
    const [first, second] = findAlike(all, (k) => isKept(lines[k]))?.map((k) => lines[k]) ?? [];
    if (!second) return all;
    throw askAt(
      "repeated",
      second.label,
      `the ${noun} ${called(second)} is almost ${called(first)} in ${placeOf(first.label)}: they ` +
        `differ only in letter case or spacing. Spell them alike.`,
      [[`they are two ${noun}s`, { keep: [second.label.text] }]],
    );
  }
  return { lines, terms, position, names, has: (name: string) => positions.has(name) };
}

function weightsOf(
  others: Line[],
  agents: Line[],
  lists: List[],
  given: string | undefined,
): Weights | null {
  const weightsIn = (column: Line): Weights => ({
    label: column.label,
    name: nameFor(column, others),
    of: ({ index }) => column.label.grid.at(index, column.index),
  });
  const listed = listedWeights(lists, agents.map(({ label }) => label.text));
  if (given === "equal" || agents.length === 0) return null;
  if (given !== undefined) {
    return linesNamed(given, others).length === 0 && namedList(given, listed) ||
      weightsIn(expectNamed(given, others, "weights")[0]);
  }
  const sure = others.filter((column) =>
    says(column, "weight") &&
      (column.fit === "sure" || isNumber(weightsIn(column).of(agents[0])!)) ||
    column.fit !== "sure" && looksLikeShares(agents.map((agent) => weightsIn(column).of(agent)!))
  );
  return chooseWeights(sure.map(weightsIn), listed, agents);
}

export function giveLongRoles(
  table: Table,
  { columns, triple }: { columns: Line[]; triple: Triple },
  lists: List[],
  { options, isElsewhere }: Wishes,
): Roles {
  const { grid } = table;
  const [, , value] = triple;
  const leftOut: Line[] = [];
  const who = nameReader("agent", options, leftOut);
  const what = nameReader("item", options, leftOut);
  const orders = ordersIn(options);
  const ignored = new Set(
    orders.flatMap(({ name, role }) => role === "ignore" ? folded(name) : []),
  );
  const [rows, agentOf, itemOf] = [[], [], []] as number[][];
  for (const r of table.rows) {
    const cells = triple.map(({ index }) => grid.at(r, index));
    const isAsked = ignored.size > 0 && ignored.delete(`row${cells[0].row}`);
    if (
      isAsked || table.sections.has(r) ||
      !isNumber(cells[2]) && cells.filter(({ text }) => text).length < 2
    ) {
      const label = cells.find(({ text }) => text)?.text ?? "";
      const line = lineOf(false, r, { ...cells[0], text: label });
      assign(line, isAsked ? "ignored" : "section");
      leftOut.push(line);
      continue;
    }
    // A total's row may name no agent, or no item.
    const isNobodys = !cells[0].text && what.position(r, cells[1]) === null;
    const i = isNobodys ? null : who.position(r, cells[0]);
    const g = i === null ? null : what.position(r, cells[1]);
    if (g === null) {
      const [agent, item, amount] = cells;
      if (amount.text) who.terms.get(agent.text)?.entries.push([item.text, amount]);
      if (amount.text && (isNobodys || i !== null)) {
        what.terms.get(item.text)?.entries.push([agent.text, amount]);
      }
      continue;
    }
    if (cells[2].absent) {
      throw cellError(
        cells[2],
        "the row ends early. Give it as many cells as the header; a value may be empty.",
      );
    }
    rows.push(r);
    agentOf.push(i!);
    itemOf.push(g);
  }
  const [agents, items] = [who.names(), what.names()];
  expectSize(agents.length, items.length);
  const rowOf = new Int32Array(agents.length * items.length).fill(-1);
  rows.forEach((r, k) => {
    const at = agentOf[k] * items.length + itemOf[k];
    if (rowOf[at] >= 0) {
      const [first, second] = [rowOf[at], r].map((r) => grid.at(r, value.index));
      throw askAt(
        "repeated",
        second,
        `${quote(agents[agentOf[k]])} values ${quote(items[itemOf[k]])} twice, first in ${
          placeOf(first)
        }.`,
        [first, second].map((
          { row },
        ) => [`row ${row} is to be left out`, { ignore: [`row ${row}`] }]),
      );
    }
    rowOf[at] = r;
  });

  const others = columns.filter((column) => !triple.includes(column));
  const named = options.agents?.map((name) => ({ name, role: "keep", option: "agents" })) ?? [];
  for (const { name, role, option } of [...orders, ...named]) {
    const isRow = role === "ignore" && !ignored.has(folded(name));
    const isKnown = isRow || who.has(name) || what.has(name) ||
      linesNamed(name, columns).length > 0;
    if (isKnown || isElsewhere(name)) continue;
    throw unknownName("name", name, [...agents, ...items], `the option "${option}"`);
  }
  for (const column of others.filter((column) => column.given && !isKept(column))) {
    assignGiven(column, "agent");
  }
  const open = others.filter(({ role }) => role === null);
  const weights = weightsOf(open, who.lines, lists, options.weights);
  if (weights && !options.agents) {
    expectAllListed(weights, [...who.lines, ...leftOut], [...ignored]);
  }
  const weightColumn = open.find(({ label }) => label === weights?.label);
  for (const column of open.filter((column) => column !== weightColumn)) {
    if (
      !column.label.text && sampleOf(table, column).some(isNumber) && column.index > value.index
    ) {
      throw askAt(
        "names",
        column.label,
        "this column has no name. If a number here contains the separator, put it in quotation marks.",
        [ignoring(column, columns)],
      );
    }
    const verdict = column.fit !== "partial" && !isNaming(column) && byLabel(column, "agent");
    if (verdict && "role" in verdict) assign(column, verdict.role, verdict.reason);
    else assign(column, "none", "neither the agent, the item nor the value");
  }

  // An agent's weight may be on any of their rows. One cell for each spelling is enough.
  const weightCells = range(agents.length).map(() => new Map<string, Cell>());
  if (weightColumn) {
    rows.forEach((r, k) => {
      const cell = grid.at(r, weightColumn.index);
      if (!weightCells[agentOf[k]].has(cell.text)) weightCells[agentOf[k]].set(cell.text, cell);
    });
  }
  const labelled = (column?: Line): Labelled | undefined => {
    if (!column) return undefined;
    const cells = new Array<Cell | undefined>(items.length).fill(undefined);
    rows.forEach((r, k) => {
      if (!cells[itemOf[k]]?.text) cells[itemOf[k]] = grid.at(r, column.index);
    });
    return { label: column.label, cells, without: () => ignoring(column, columns) };
  };
  const inColumn = (column: Line): TermLine => {
    const isByAgent = isTerm(column.kind) && TERMS[column.kind].per === "agent";
    const [names, positions] = isByAgent ? [agents, agentOf] : [items, itemOf];
    const entries = rows.map((
      r,
      k,
    ): [string, Cell] => [names[positions[k]], grid.at(r, column.index)]);
    if (isAmount(column)) {
      return termLine(column, null, entries.map(([, cell]) => ["", cell]));
    }
    return termLine(column, isByAgent ? "agents" : "items", entries);
  };
  return {
    grid,
    rows: "values",
    agents,
    items,
    itemLines: what.lines,
    lines: [...others, ...leftOut],
    agentLines: who.lines,
    others: [
      ...others.filter(({ role }) => role && role !== "ignored").map(inColumn),
      ...who.terms.values(),
      ...what.terms.values(),
    ],
    valueAt(i, g) {
      const r = rowOf[i * items.length + g];
      return r < 0 ? undefined : grid.at(r, value.index);
    },
    without: () => [],
    weights: weights && {
      ...weights,
      cells: who.lines.map((line, i) =>
        weightColumn
          ? [...weightCells[i].values()]
          : [weights.of(line) ?? { ...line.label, text: "" }]
      ),
    },
    quantities: labelled(others.find(({ role }) => role === "quantity")),
    appraisals: labelled(bestAppraisal(others)),
  };
}
