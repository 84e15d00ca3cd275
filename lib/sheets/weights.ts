// Finds the weights: in a row or column of the table, or in a separate list.
import type { ReadOptions } from "../model/reading.ts";
import { isNumber } from "./cells/grid.ts";
import { isDate } from "./cells/number_text.ts";
import { askAt, doubtAt, type Notes } from "./doubts.ts";
import { says } from "./labels.ts";
import type { Layout } from "./layout.ts";
import {
  assign,
  called,
  cellOf,
  expectNamed,
  filledCells,
  ignoring,
  keeping,
  type Line,
  linesNamed,
  nameFor,
} from "./lines.ts";
import { isPart, isWhole, totalOf } from "./oddities.ts";
import { PUT_IN } from "./vocabulary.ts";
import {
  chooseWeights,
  type List,
  listedWeights,
  listInNames,
  namedList,
  using,
  type Weights,
} from "./weight_lists.ts";

/** "Shares" can be an item, so it labels the weights only if it comes right after the names. */
export function isWeightLabel(line: Line, position: number): boolean {
  return line.kind === "weight" &&
    (line.fit === "sure" || position === 0 && /^shares\b[^a-z]*(?:\(.*)?$/i.test(line.label.text));
}

/** Judges from its label and numbers whether a row or column holds the weights. */
function judge(
  line: Line,
  position: number,
  agents: Line[],
  others: Line[],
  isForeign: boolean,
): "sure" | "doubt" | null {
  if (isWeightLabel(line, position)) return "sure";
  if (line.kind === "agentDetail" && PUT_IN.test(line.label.text)) return "doubt";
  // "Allocation" and "Bequest" usually label owners, but above numbers they may label weights.
  const isOther = line.fit === "sure" && !says(line, "weight", "owner", "assign");
  if (isOther || line.example === "thing") return null;
  const isEdge = position === 0 || line === others.at(-1);
  const [first] = filledCells(line, agents.slice(0, 8));
  if (!first || line.kind !== "weight" && !(first.size < 1 || isEdge && first.size <= 100)) {
    return null;
  }
  const cells = filledCells(line, agents);
  // A spreadsheet has turned these fractions into dates, which is reported when the weights are
  // read.
  if (line.kind === "weight" && cells.some(({ text }) => isDate(text))) return "sure";
  if (!cells.every(isNumber)) return null;
  const rest = others.slice(0, 50).filter((other) => other !== line)
    .flatMap((other) => filledCells(other, agents.slice(0, 50)));
  const largest = Math.max(0, ...rest.map(({ size }) => size || 0));
  const standsOut = cells.every(isPart) && largest > 1 && !rest.some(isPart);
  const isSmall = cells.every(({ size }) => size > 0 && size <= 100 && size * 100 <= largest);
  if (line.kind === "weight") {
    if (isWhole(cells) && (line.fit === "weak" || standsOut || isSmall)) return "sure";
    return standsOut || isEdge && isSmall || position === 0 && line.fit === "weak" ? "doubt" : null;
  }
  if (isWhole(cells) && (standsOut || totalOf(cells) < 2 && isSmall)) return "sure";
  if (position === 0 && says(line, "owner", "assign")) return "doubt";
  const areFew = cells.length > 1 &&
    cells.every(({ size }) =>
      Number.isInteger(size) && (isForeign || size <= 12 && size * 1000 <= largest)
    );
  return standsOut && cells.every(({ text }) => text.includes("%")) ||
      position === 0 && isSmall && (isWhole(cells) || areFew)
    ? "doubt"
    : null;
}

/** Detects a "Share" line that holds the amount due to each agent, rather than a weight. */
function isPartOfTotals(line: Line, agents: Line[], items: Line[]): boolean {
  const own = agents.map((agent) => cellOf(line, agent).size);
  if (!own.every((x) => x > 100) || new Set(own).size < 2) return false;
  const others = items.filter((item) => item !== line);
  const parts = agents.map((agent, i) =>
    own[i] / others.reduce((total, item) => total + (cellOf(item, agent).size || 0), 0)
  );
  return parts.every((part) => Math.abs(part * agents.length - 1) < 0.001);
}

/** `agents` and `items` are the rows and columns that probably hold agents and items. */
export function findWeights(
  layout: Layout,
  { agents, items }: { agents: Line[]; items: Line[] },
  lists: List[],
  options: ReadOptions,
  notes: Notes,
): Weights | null {
  const { lines } = layout;
  const listed = listedWeights(
    [...lists, ...listInNames(agents, layout.table)],
    layout.agents.map(({ label }) => label.text),
  );
  const weightsIn = (line: Line): Weights => ({
    label: line.label,
    name: nameFor(line, lines),
    of: (agent) => cellOf(line, agent),
  });
  const open = layout.items.filter(({ role }) => role === null);
  const firstItem = items.find(({ isColumn, index }) =>
    !isColumn || index > (layout.names?.index ?? -1)
  );
  // If the names' header is an unknown word, the weights' label may be in an unknown language too.
  const isForeign = !!layout.names?.label.text && !layout.names.kind;
  const verdicts = open.map((line) =>
    agents.length > 0 ? judge(line, line === firstItem ? 0 : 1, agents, items, isForeign) : null
  );
  // If another line is clearly labelled as the weights, "Shares" means stock, which is an item.
  const labelled = open.filter((line) => line.kind === "weight" && line.fit === "sure");
  const sure = labelled.length > 0 ? labelled : open.filter((_, k) => verdicts[k] === "sure");
  for (const line of sure) assign(line, "none", "weights that are not used");

  const given = options.weights;
  if (given === "equal") return null;
  if (given !== undefined) {
    const list = linesNamed(given, layout.items).length === 0 && namedList(given, listed);
    if (list) return list;
    const [line] = expectNamed(given, layout.items, "weights");
    assign(line, "weights");
    return weightsIn(line);
  }
  const found = chooseWeights(sure.map(weightsIn), listed, agents);
  const doubtful = open.find((line, k) =>
    line.role === null && verdicts[k] && (!found || isPart(cellOf(line, agents[0])))
  );
  if (doubtful) {
    throw askAt("weights", doubtful.label, `${called(doubtful)} may be the shares, not an item.`, [
      ...(found ? [] : [using(weightsIn(doubtful))]),
      keeping(doubtful, "item", lines),
      ignoring(doubtful, lines),
    ]);
  }
  const [line] = sure;
  if (line && isPartOfTotals(line, agents, items)) {
    throw askAt(
      "weights",
      line.label,
      `${called(line)} is a fixed part of each agent's total, as a fair share is.`,
      [
        ignoring(line, lines),
        using(found!),
      ],
    );
  }
  if (line) assign(line, "weights");
  if (line && !(says(line, "weight") && line.fit === "sure")) {
    const read = `${line.label.text ? "" : "The unlabelled "}${
      called(line)
    } was read as the weights.`;
    // Percentages or fractions that add up to 100% are almost certainly weights.
    const isPlain = line.kind === "weight" || filledCells(line, agents).every(isPart);
    const offers = [using(found!), keeping(line, "item", lines)];
    notes.push(isPlain ? read : doubtAt("weights", line.label, read, offers));
  }
  return found;
}
