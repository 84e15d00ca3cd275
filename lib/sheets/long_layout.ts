// Detects the long layout, with one row per agent and item, and finds its three columns.
import type { ReadOptions } from "../model/reading.ts";
import { isNumber } from "./cells/grid.ts";
import { askAt, type Offer } from "./doubts.ts";
import { isKept } from "./given.ts";
import { isNaming, says } from "./labels.ts";
import { holdsText, sampleOf } from "./layout.ts";
import { called, expectNamed, type Line, linesNamed, nameFor } from "./lines.ts";
import type { Table } from "./tables.ts";

export type Triple = [agent: Line, item: Line, value: Line];

/** A wider table is assumed to have a column per agent or per item, not the long layout. */
const WIDEST = 100;

function repeats({ grid, rows }: Table, { index }: Line): boolean {
  const names = new Set<string>();
  let count = 0;
  for (const r of rows) {
    const { text } = grid.at(r, index);
    if (!text) continue;
    names.add(text);
    count++;
    // This many repeats cannot be a mistake, so the remaining rows need not be read.
    if (count - names.size > 10_000) return true;
  }
  return names.size <= count * 0.75;
}

/** The columns of the agent, the item and the value, or null for a table of another layout. */
export function findTriple(table: Table, all: Line[], options: ReadOptions): Triple | null {
  if (options.columns) {
    return options.columns.map((name) => expectNamed(name, all, "columns")[0]) as Triple;
  }
  if (options.rows || options.names || all.length > WIDEST) return null;
  const [agents, items] = ["agent", "item"].map((role) =>
    all.filter((line) => line.given === role && holdsText(table, line))
  );
  for (const line of [...agents, ...items]) Object.assign(line, { kind: line.given, fit: "sure" });
  const weights = options.weights ? linesNamed(options.weights, all) : [];
  const columns = all.filter((line) =>
    (!line.given || isKept(line) || line.given === "term") && !weights.includes(line)
  );
  const texts = columns.filter((line) => holdsText(table, line));
  const isOpen = (line: Line): boolean => line.fit !== "sure" || isNaming(line);
  const figures = columns.filter((line) =>
    !texts.includes(line) && sampleOf(table, line).some(isNumber)
  );
  const values = columns.filter((line) =>
    says(line, "bid", "value") && (!texts.includes(line) || figures.length === 0)
  );
  const spare = figures.filter((line) =>
    isOpen(line) && !isNaming(line) && !says(line, "bid", "weight", "id")
  );
  const value = values.find(({ kind }) => kind === "bid") ?? values[0] ??
    (spare.length === 1 ? spare[0] : undefined);
  if (!value) return null;
  const extras = spare.filter((line) => line !== value);
  const item = columns.find((line) => says(line, "item")) ??
    texts.find((line) => says(line, "description"));
  const agent = columns.find((line) => says(line, "agent") && line !== item) ??
    texts.find((line) => says(line, "name"));
  const unnamed = [...texts, ...figures].filter((line) =>
    ![agent, item, value].includes(line) &&
    (isOpen(line) || says(line, "id") || line.kind === "agentDetail")
  );
  const offer = (triple: Triple): Offer => [
    `${triple.map(called).join(", ")} are the agent, the item and the value`,
    { columns: triple.map((line) => nameFor(line, all)) },
  ];

  if (item && values.length > 0 && agent) {
    if (extras.length > 1 && !repeats(table, item)) return null;
    const distinct = (line: Line): number =>
      new Set(sampleOf(table, line).map(({ text }) => text)).size;
    const isPairs = agent.index < item.index || distinct(agent) === 1 ||
      distinct(item) < sampleOf(table, item).length;
    if (isPairs) return [agent, item, value];
    throw askAt(
      "columns",
      agent.label,
      `no item has more than one value, so no column gives an agent's own values, and ` +
        `${called(agent)} may only say who gets each. Give each agent a column, with what each ` +
        `item is worth to them.`,
      [offer([agent, item, value])],
    );
  }
  // Without agent and item labels, the long layout needs two columns whose names both repeat.
  const repeated = unnamed.filter((line) =>
    (texts.includes(line) || extras.length <= 1) && repeats(table, line)
  );
  if (item && values.length > 0 && repeats(table, item)) {
    const other = repeated[0] ?? (unnamed.length === 1 ? unnamed[0] : undefined);
    return other ? [other, item, value] : null;
  }
  if (item && values.length > 0 && unnamed.length === 1 && texts.includes(unnamed[0])) {
    return unnamed[0].index < item.index ? [unnamed[0], item, value] : null;
  }
  const keys = [agent, item].filter((line): line is Line => !!line && repeats(table, line));
  const [a, b] = [...keys, ...repeated.filter((line) => texts.includes(line) || values.length > 0)];
  if (!b || extras.some((line) => line !== a && line !== b)) return null;
  if (keys.length > 0) return a === agent ? [a, b, value] : [b, a, value];
  throw askAt(
    "columns",
    a.label,
    "it is not clear which column holds the agents, and which the items.",
    [
      offer([a, b, value]),
      offer([b, a, value]),
    ],
  );
}
