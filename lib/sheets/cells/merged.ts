// A number in merged cells that stands under several agents or items. The grid repeats it in each
// cell, and only the roles show whether that matters.
import { quote } from "../../model/errors.ts";
import { exact } from "../../model/exact.ts";
import { toDecimal } from "../../model/fraction.ts";
import type { ReadOptions } from "../../model/reading.ts";
import { ask, doubtAt, type Notes, type Offer } from "../doubts.ts";
import { moneyIn } from "../labels.ts";
import type { Roles } from "../roles.ts";
import { termOf } from "../terms/term_lines.ts";
import { numberIn } from "./amounts.ts";
import { type Cell, detailsOf, placeOf } from "./grid.ts";
import { roughly } from "./number_text.ts";
import { whichMarkIn } from "./style.ts";

const SHOWN = 6;

const USES = {
  each: "holds for each",
  shared: "is split in equal parts",
  first: "is the first one's alone",
} as const;

/** The cells of the shares, the values and the terms: one for each agent or item. */
function* usedCells(
  { agents, itemLines, weights, valueAt, others: terms }: Roles,
): Generator<Cell | undefined> {
  for (const cells of weights?.cells ?? []) yield cells.find(({ text }) => text);
  for (const [g, { label, given }] of itemLines.entries()) {
    // Cash is one amount, which a sheet repeats under every agent.
    const isCash = given ? given === "cash" : moneyIn(label.text) === "sure";
    if (!isCash) yield* agents.map((_, i) => valueAt(i, g));
  }
  for (const found of terms) {
    if (found.about && termOf(found, !!found.line.given)) {
      yield* new Map(found.entries.toReversed()).values();
    }
  }
}

/** For each merged number that is used more than once, its cells in reading order. */
function mergesIn(roles: Roles): Cell[][] {
  const merges = new Map<unknown, Map<string, Cell>>();
  for (const cell of usedCells(roles)) {
    const details = cell && detailsOf(cell);
    if (!details?.merged) continue;
    merges.set(details, (merges.get(details) ?? new Map()).set(placeOf(cell!), cell!));
  }
  return [...merges.values()].filter(({ size }) => size > 1)
    .map((cells) => [...cells.values()].sort((a, b) => a.row - b.row || a.column - b.column));
}

function partOf(cell: Cell, parts: number, { decimal }: ReadOptions): Cell {
  if (cell.form === "ambiguous" && !decimal) throw ask(whichMarkIn(cell));
  const { form, grid } = cell;
  const number = numberIn(cell, form === "point" || form === "comma" ? form : grid.likelyMark);
  if (!number) return cell;
  const percent = number.endsWith("%") ? "%" : "";
  const part = exact(number.replace("%", ""), "a merged cell").div(BigInt(parts));
  const text = (toDecimal(part) ?? String(part)) + percent;
  return { ...cell, text, form: "stored", size: roughly(text), grid: { ...grid, isBare: false } };
}

/** Applies the option `merged`. Without it, a number holds for each, and that is a doubt. */
export function withMerged(roles: Roles, options: ReadOptions, notes: Notes): Roles {
  const merges = roles.grid.detailsAt ? mergesIn(roles) : [];
  if (merges.length === 0) return roles;
  const { weights, others: terms, valueAt } = roles;
  const listed = merges.slice(0, SHOWN)
    .map(([cell]) => `${quote(cell.text)} in ${detailsOf(cell)!.merged}`).join(", ") +
    (merges.length > SHOWN ? ", …" : "");
  const use = options.merged;
  if (!use) {
    const shares = new Set(weights?.cells.flat().map(placeOf));
    // Every agent needs a share, so a merged one cannot be the first's alone.
    const hasShare = merges.some(([cell]) => shares.has(placeOf(cell)));
    const offers = (["each", "shared", "first"] as const).slice(0, hasShare ? 2 : 3)
      .map((merged): Offer => [`a merged number ${USES[merged]}`, { merged }]);
    const cause =
      `a number is merged over several agents or items, and was read for each: ${listed}.` +
      (merges.length > 1
        ? " If these are not all meant alike, unmerge them and fill each cell."
        : "");
    notes.push(doubtAt("merged", merges[0][0], cause, offers));
    return roles;
  }
  notes.push(`A merged number ${USES[use]}: ${listed}.`);
  const changed = new Map<string, Cell>();
  for (const cells of use === "each" ? [] : merges) {
    for (const cell of use === "first" ? cells.slice(1) : cells) {
      const emptied: Cell = { ...cell, text: "", form: "text", size: NaN };
      changed.set(placeOf(cell), use === "first" ? emptied : partOf(cell, cells.length, options));
    }
  }
  // Where each row is one value, an agent's other rows repeat the cell that was changed.
  const settled = (cell: Cell, first = cell): Cell =>
    detailsOf(cell) === detailsOf(first) && changed.get(placeOf(first)) || cell;
  return {
    ...roles,
    weights: weights && {
      ...weights,
      cells: weights.cells.map((cells) => {
        const first = cells.find(({ text }) => text);
        return cells.map((cell) => settled(cell, first));
      }),
    },
    valueAt(i, g) {
      const cell = valueAt(i, g);
      return cell && settled(cell);
    },
    others: terms.map((term) => {
      const firsts = new Map(term.entries.toReversed());
      const entries = term.entries
        .map(([name, cell]): [string, Cell] => [name, settled(cell, firsts.get(name))]);
      return { ...term, entries: entries.filter(([, { text }]) => text) };
    }),
  };
}
