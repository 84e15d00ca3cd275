// Step 3: builds the instance from the roles. This is where the amounts are read exactly.
import { expectSize } from "../model/build_problem.ts";
import { quote } from "../model/errors.ts";
import { exact } from "../model/exact.ts";
import { type Fraction, isZero, ONE, sum, toDecimal } from "../model/fraction.ts";
import { byName, counted, range } from "../model/lists.ts";
import { folded } from "../model/names.ts";
import type { Doubt, Reading, ReadOptions } from "../model/reading.ts";
import { amountIn, faultIn } from "./cells/amounts.ts";
import { type Cell, cellError, isNumber, placeOf } from "./cells/grid.ts";
import { withMerged } from "./cells/merged.ts";
import { doubtsAboutCells } from "./audit/cells.ts";
import { isDate, type Mark } from "./cells/number_text.ts";
import { findStyle } from "./cells/style.ts";
import { askAt, type Notes, type Offer } from "./doubts.ts";
import { withoutValues } from "./names.ts";
import type { Content } from "./options.ts";
import type { Roles } from "./roles.ts";
import type { Names } from "./terms/fit.ts";
import { sheetTerms } from "./terms/sheet_terms.ts";
import { JOINT } from "./vocabulary.ts";

const MOST_WORDS = 8;
const ENDS_EARLY = "the row ends early. Give it as many cells as the header; a value may be empty.";

function* amountCells({ grid, agents, items, weights, valueAt }: Roles): Generator<Cell> {
  const shares = weights?.cells.flat() ?? [];
  yield* shares;
  // Plain values can be skipped, unless the weights have a decimal mark that may conflict.
  const arePlain = shares.every(({ form }) => form === "any" || form === "point");
  if (grid.isBare && arePlain && !grid.detailsAt) return;
  for (let i = 0; i < agents.length; i++) {
    for (let g = 0; g < items.length; g++) {
      const cell = valueAt(i, g);
      if (cell) yield cell;
    }
  }
}

/** Reads one agent's weight. In the long layout it need only be on one of the agent's rows. */
function readWeight(agent: string, cells: Cell[], mark: Mark): Fraction {
  const what = `the weight of ${quote(agent)}`;
  const read = (cell: Cell): Fraction => {
    const amount = amountIn(cell, mark);
    if (amount === null) throw cellError(cell, faultIn(cell, what, mark));
    return exact(amount, what);
  };
  const [first, ...rest] = cells.filter((cell) => cell.text);
  if (!first) throw cellError(cells[0], `${what} is empty. Every agent needs a weight above 0.`);
  const weight = read(first);
  if (isZero(weight)) {
    throw cellError(first, `${what} is 0. Give a weight above 0, or remove the agent.`);
  }
  const other = rest.find((cell) => !read(cell).equals(weight));
  if (!other) return weight;
  const doubt = `${what} is ${quote(other.text)}, but ${quote(first.text)} in ${placeOf(first)}.`;
  throw askAt("weights", other, `${doubt} Make them agree.`, [[
    "these are not weights, and the weights are equal",
    {
      weights: "equal",
    },
  ]]);
}

function readWeights({ agents, weights }: Roles, mark: Mark, notes: Notes): Fraction[] {
  const amounts = agents.map((agent, i) => readWeight(agent, weights!.cells[i], mark));
  const cells = weights!.cells.map((cells) => cells.find(({ text }) => text)!);
  const percent = cells.find(({ text }) => text.includes("%"));
  const bare = cells.find(({ text }, i) => !text.includes("%") && amounts[i].gte(ONE));
  if (percent && bare) {
    throw cellError(
      bare,
      `the share ${quote(bare.text)} is not a percentage, but ${quote(percent.text)} in ${
        placeOf(percent)
      } is. Write all the shares one way.`,
    );
  }
  const total = sum(amounts);
  const isPercent = percent || /%|percent|prozent/i.test(weights!.label.text);
  const shown = percent || total.lt(2n) ? total.mul(100n) : total;
  if (isPercent && !shown.equals(100n)) {
    notes.push(
      `The shares sum to ${
        toDecimal(shown.round(6))
      }%, not 100%. Only their proportions were used.`,
    );
  }
  return amounts;
}

/** Offers to count as 0 every word among the values, such as "don't want". */
function countingAsZero(
  { agents, items, valueAt }: Roles,
  cell: Cell,
  zeros: Set<string>,
): Offer[] {
  const isWord = ({ text }: Cell): boolean =>
    /^(?![#=])\D{1,40}$/.test(text) && !isDate(text) && !zeros.has(folded(text));
  if (isNumber(cell) || !isWord(cell)) return [];
  const words = new Map([[folded(cell.text), cell.text]]);
  for (let k = 0; k < agents.length * items.length && words.size < MOST_WORDS; k++) {
    const other = valueAt(k % agents.length, Math.floor(k / agents.length));
    if (other && !isNumber(other) && isWord(other) && !words.has(folded(other.text))) {
      words.set(folded(other.text), other.text);
    }
  }
  const zero = [...words.values()];
  return [[`${zero.map(quote).join(", ")} ${zero.length > 1 ? "count" : "counts"} as 0`, { zero }]];
}

function readValues(
  roles: Roles,
  mark: Mark,
  zero: readonly string[],
  notes: Notes,
): (number | Fraction)[][] {
  const { agents, items, valueAt, without } = roles;
  const values = agents.map(() => new Array<number | Fraction>(items.length).fill(0));
  const given = agents.map(() => 0);
  const zeros = new Set(zero.map(folded));
  function read(i: number, g: number): void {
    const cell = valueAt(i, g);
    if (cell?.absent) throw cellError(cell, ENDS_EARLY);
    if (!cell?.text) return;
    const amount = zeros.size > 0 && zeros.has(folded(cell.text)) ? 0 : amountIn(cell, mark);
    if (amount === null) {
      const what = `the value of ${quote(items[g])} to ${quote(agents[i])}`;
      throw askAt("cell", cell, faultIn(cell, what, mark), [
        ...without(i, g),
        ...countingAsZero(roles, cell, zeros),
      ]);
    }
    values[i][g] = amount;
    given[i]++;
  }
  // Row by row, so that the first fault on the sheet is the one named.
  if (roles.rows === "items") items.forEach((_, g) => agents.forEach((_, i) => read(i, g)));
  else agents.forEach((_, i) => items.forEach((_, g) => read(i, g)));

  if (zero.length > 0) notes.push(`${zero.map(quote).join(", ")} counted as 0.`);
  const empty = given.reduce((rest, count) => rest - count, agents.length * items.length);
  if (empty > 0) {
    notes.push(`${counted(empty, "empty value")} ${empty === 1 ? "was" : "were"} read as 0.`);
    notes.push(...withoutValues(agents.filter((_, i) => given[i] === 0)));
  }
  return values;
}

/** Returns the number of copies of each item. */
function readCopies(roles: Roles, use: ReadOptions["quantity"], notes: Notes): number[] {
  const { items, quantities } = roles;
  const several = quantities?.cells.findIndex((cell) => cell?.text && cell.size !== 1) ?? -1;
  if (several < 0) return items.map(() => 1);
  if (use === "lot") {
    notes.push("Each quantity is one lot, which goes to one agent at the value given.");
    return items.map(() => 1);
  }
  const counts = quantities!.cells.map((cell) => cell?.text ? cell.size : 1);
  const odd = counts.findIndex((count) => !Number.isInteger(count) || count < 0);
  if (use === "copies" && odd < 0) {
    expectSize(roles.agents.length, counts.reduce((a, b) => a + b));
    notes.push("Each quantity became that many copies, each of the value given.");
    return counts;
  }
  const g = odd < 0 ? several : odd;
  const cell = quantities!.cells[g]!;
  const doubt = `the quantity of ${quote(items[g])} is ${quote(cell.text)}`;
  if (use) throw cellError(cell, `${doubt}. Copies need a whole number.`);
  throw askAt("quantity", cell, `${doubt}.`, [
    ...odd < 0
      ? [
        ["each value is for one piece, and the pieces may go to different agents", {
          quantity: "copies",
        }] satisfies [string, ReadOptions],
      ]
      : [],
    ["each value is for the whole lot, which stays together", { quantity: "lot" }],
  ]);
}

/** Returns each item's owner, or undefined if any item lacks a single owner. */
function readOwners({ agents, items, owners }: Roles): number[] | undefined {
  if (!owners?.cells.every((cell) => cell?.text && !JOINT.test(cell.text))) return undefined;
  const positions = new Map(
    [folded, String].flatMap((key) => agents.map((name, i) => [key(name), i])),
  );
  return owners.cells.map((cell, g) => {
    const i = positions.get(cell!.text) ?? positions.get(folded(cell!.text));
    if (i !== undefined) return i;
    throw askAt(
      "cell",
      cell!,
      `the owner of ${quote(items[g])} is ${quote(cell!.text)}. Name one of the agents.`,
      [owners.without()],
    );
  });
}

/** Appraised values are only informative, so a cell that cannot be read is skipped. */
function readAppraisals({ appraisals }: Roles, mark: Mark): (Fraction | null)[] {
  return appraisals?.cells.map((cell) => {
    const amount = cell && isNumber(cell) ? amountIn(cell, mark) : null;
    return amount === null ? null : exact(amount, "an appraised value");
  }) ?? [];
}

/** What the rest of the sheet adds to the table of values. */
export interface Surroundings {
  /** The texts that may name the currency. */
  labels: string[];
  /** The doubts about remarks, some of which may stop `divide`. */
  remarks: Doubt[];
  names: Names;
}

function worthOf({ agents, items, appraisals, valueAt }: Roles, item: string): Cell | undefined {
  const g = items.indexOf(item);
  const own = agents.map((_, i) => valueAt(i, g));
  if (appraisals?.cells[g]?.size) return appraisals.cells[g];
  return own.every((cell) => cell?.size === own[0]?.size) ? own[0] : undefined;
}

/** Builds the instance. Pass as `roles.others` only the lines that may give terms. */
export function build(
  roles: Roles,
  { labels, remarks, names }: Surroundings,
  options: ReadOptions,
  notes: Notes,
): Omit<Content, "notes" | "reading"> & {
  reading: Omit<Reading, "shares" | "items" | "sheet" | "assumed" | "doubts" | "leftOut">;
} {
  const { agents } = roles;
  expectSize(agents.length, roles.items.length);
  const style = findStyle(amountCells(roles), labels, options.decimal, notes, roles);
  roles = withMerged(roles, options, notes);
  notes.push(...doubtsAboutCells(roles));
  if (!roles.weights && options.weights === undefined) {
    notes.push(`Nothing is labelled "weight", "share" or "entitlement", so the weights are equal.`);
  }
  const weights = roles.weights ? readWeights(roles, style.decimal, notes) : undefined;
  const given = readValues(roles, style.decimal, options.zero ?? [], notes);
  const owners = readOwners(roles);
  const appraisals = readAppraisals(roles, style.decimal);

  const copies = readCopies(roles, options.quantity, notes);
  const sources = copies.flatMap((count, g) => range(count).map(() => g));
  const items = roles.items.flatMap((item, g) =>
    copies[g] === 1 ? item : range(copies[g]).map((k) => `${item} ${k + 1}`)
  );
  let values = copies.every((count) => count === 1)
    ? given
    : given.map((row) => sources.map((g) => row[g]));
  const bundles = agents.map(() => [] as string[]);
  if (owners) items.forEach((item, k) => bundles[owners[sources[k]]].push(item));
  const appraised = range(items.length).filter((k) => appraisals[sources[k]]);
  const named = new Map(roles.items.map((item) => [item, [] as string[]]));
  items.forEach((item, k) => named.get(roles.items[sources[k]])!.push(item));
  const sheet = {
    agents,
    copies: named,
    mark: style.decimal,
    options,
    names,
    worthOf: (item: string) => worthOf(roles, item),
  };
  const found = sheetTerms(
    roles,
    { remarks, values: () => amountCells(roles) },
    sheet,
    notes,
  );
  if (options.point !== undefined) {
    const [point, cash] = [
      exact(options.point, "the worth of a point"),
      new Set(found?.terms.cashItems),
    ];
    values = values.map((row) =>
      row.map((x, k) => cash.has(items[k]) ? x : point.mul(exact(x, "a value")))
    );
    notes.push(
      `The values are points, and each point was counted as ${toDecimal(point) ?? point}.`,
    );
  }
  if (owners) roles.lines.find(({ role }) => role === "owner")!.readAs = "owner";
  return {
    input: { agents, items, weights, values },
    terms: found?.terms,
    allocation: owners && bundles,
    reading: {
      rows: roles.rows,
      weightsFrom: roles.weights?.label.text ?? null,
      appraised: appraised.length === 0 ? null : {
        label: roles.appraisals!.label.text,
        values: byName(
          appraised.map((k) => items[k]),
          appraised.map((k) => appraisals[sources[k]]!),
        ),
      },
      style,
      ...found && { terms: found.read },
    },
  };
}
