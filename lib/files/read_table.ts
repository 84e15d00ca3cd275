import { quote } from "../model/errors.ts";
import { type Fraction, isZero, ONE, sum, toDecimal, ZERO } from "../model/fraction.ts";
import { counted } from "../model/lists.ts";
import { numberReader } from "./cell_numbers.ts";
import { type Cell, cellError, placeOf, readGrid } from "./grid.ts";
import { findLayout, type Layout } from "./layouts.ts";
import type { Reading, ReadOptions } from "./reading.ts";

type NumberReader = ReturnType<typeof numberReader>;

/** In a table with a row for each agent and item, one of an agent's rows is enough. */
function readWeight(agent: string, cells: Cell[], read: NumberReader): Fraction {
  const what = (): string => `the weight of ${quote(agent)}`;
  const [first, ...rest] = cells.filter((cell) => cell.text);
  if (!first) throw cellError(cells[0], `${what()} is empty. Every agent needs a weight above 0.`);
  const weight = read(first, what);
  if (isZero(weight)) {
    throw cellError(first, `${what()} is 0. Give a weight above 0, or remove the agent.`);
  }
  const other = rest.find((cell) => !read(cell, what).equals(weight));
  if (!other) return weight;
  throw cellError(
    other,
    `${what()} is ${quote(other.text)}, but ${quote(first.text)} in ${
      placeOf(first)
    }. Make them agree.`,
  );
}

function readWeights(
  { agents, weights }: Layout,
  read: NumberReader,
  notes: string[],
): Fraction[] | undefined {
  if (!weights) {
    notes.push(`Nothing is labelled "weight", "share" or "entitlement", so the weights are equal.`);
    return undefined;
  }
  const amounts = agents.map((agent, i) => readWeight(agent, weights[i], read));
  if (weights.flat().some(({ text }) => text.includes("%")) && !sum(amounts).equals(ONE)) {
    notes.push(
      `The weights sum to ${
        toDecimal(sum(amounts).mul(100n).round(6))
      }%, not 100%. Only their proportions were used.`,
    );
  }
  return amounts;
}

function readOwners({ agents, items }: Layout, owners: Cell[]): string[][] {
  const bundles = new Map(agents.map((agent) => [agent, [] as string[]]));
  owners.forEach((cell, g) => {
    if (bundles.get(cell.text)?.push(items[g])) return;
    throw cellError(
      cell,
      `the owner of ${quote(items[g])} is ${quote(cell.text)}. Name one of the agents.`,
    );
  });
  return [...bundles.values()];
}

/** Reads comma-, semicolon- or tab-separated text. */
export function readTable(text: string, options: ReadOptions, notes: string[]): Reading {
  const { cells, delimiter } = readGrid(text);
  const layout = findLayout(cells, options.rows, notes);
  const { agents, items, owners } = layout;
  const given = layout.values.flat().filter((cell): cell is Cell => !!cell?.text);
  const numbers = [...layout.weights?.flat() ?? [], ...given];
  const read = numberReader(numbers, { decimal: options.decimal, delimiter, notes });

  const weights = readWeights(layout, read, notes);
  const values = layout.values.map((row, i) =>
    row.map((cell, g) =>
      cell?.text ? read(cell, () => `the value of ${quote(items[g])} to ${quote(agents[i])}`) : ZERO
    )
  );
  const empty = agents.length * items.length - given.length;
  if (empty > 0) {
    notes.push(`${counted(empty, "empty value")} ${empty === 1 ? "was" : "were"} read as 0.`);
  }
  return {
    input: { agents, items, weights, values },
    allocation: owners ? readOwners(layout, owners) : undefined,
    notes,
  };
}
