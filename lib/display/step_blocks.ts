import type { Step, Transfer } from "../methods/step.ts";
import type { Amounts } from "../model/allocation.ts";
import type { Problem } from "../model/problem.ts";
import {
  type Block,
  type Cell,
  chain,
  type DisplayLimits,
  marked,
  names,
  tableOf,
} from "./document.ts";
import { describeAllocation } from "./verdict_blocks.ts";

interface Context {
  /** The agents who get a column of their own: all of them, or none where there are too many. */
  columns: readonly string[];
  agents: readonly string[];
  limits: DisplayLimits;
}

type Narrator<S> = {
  legend: string;
  head(context: Context): string[];
  row(step: S, context: Context): Cell[];
};

const MOST_AGENT_COLUMNS = 8;

function comparedHead({ columns }: Context): string[] {
  return columns.length ? [...columns] : ["Winning quantity"];
}

/** The quantities that were compared, with the winner marked. */
function compared(quantities: Amounts, chosen: string, { columns }: Context): Cell[] {
  return (columns.length ? columns : [chosen]).map((agent) => {
    if (!Object.hasOwn(quantities, agent)) return null;
    return agent === chosen ? marked(quantities[agent], "chosen", "▸") : quantities[agent];
  });
}

function transferRow(step: Transfer, context: Context): Cell[] {
  const moves = [{ item: step.item, to: step.path.at(-1) }, ...step.moves];
  return [
    step.item,
    names(step.wanting, context.limits),
    names(step.reaching, context.limits),
    ...compared(step.loads, step.chosen, context),
    step.wanting.length ? chain(step.path, context.limits) : "nobody wants it",
    names(moves.map(({ item, to }) => `${item} to ${to}`), context.limits, "; "),
  ];
}

const NARRATORS: { [K in Step["kind"]]: Narrator<Extract<Step, { kind: K }>> } = {
  bids: {
    legend: "The columns show each agent's value. The highest (▸) wins.",
    head: (context) => ["Items", ...comparedHead(context), "Goes to"],
    row: (
      step,
      context,
    ) => [
      names(step.items, context.limits),
      ...compared(step.bids, step.chosen, context),
      step.chosen,
    ],
  },
  bundle: {
    legend: "Of all the ways to split the items, this has the largest sum of values.",
    head: () => ["Agent", "Bundle", "Value"],
    row: (step, { limits }) => [step.agent, names(step.items, limits), step.value],
  },
  charge: {
    legend:
      "The payment is the others' best welfare with all the items, less their best without this bundle.",
    head: () => [
      "Agent",
      "Bundle",
      "Others, with all",
      "Others, without it",
      "VCG payment",
      "Up front",
    ],
    row: (
      step,
      { limits },
    ) => [
      step.agent,
      names(step.items, limits),
      step.othersWithAll,
      step.othersWithRest,
      step.payment,
      step.upFront,
    ],
  },
  lightest: {
    legend:
      "The columns show what each agent would hold with the item, per unit of weight. The least (▸) wins.",
    head: (context) => ["Item", "Value", ...comparedHead(context), "Goes to"],
    row: (
      step,
      context,
    ) => [step.item, step.value, ...compared(step.loads, step.chosen, context), step.chosen],
  },
  transfer: {
    legend:
      "V wants the item, and R has a positive path to V. The columns show (value + 1) / weight over R. " +
      "The least (▸) gains an item, as each agent on the path takes one from the next.",
    head: (context) => ["Item", "V", "R", ...comparedHead(context), "Path", "Moves"],
    row: transferRow,
  },
  swap: {
    legend:
      "The columns show (value + 1) / weight for those who can gain, through a chain of swaps that ends at a free item. " +
      "The least (▸) gains an item, as each agent on the path takes one from the next.",
    head: (
      context,
    ) => ["Item", "Want a free item", "Can gain", ...comparedHead(context), "Path", "Moves"],
    row: transferRow,
  },
  ladder: {
    legend:
      "With agents in rising value, each column compares one agent's (items + 1) / weight with the next " +
      "agent's items / weight. The first with ≤ (▸) wins, or else the last agent.",
    head: ({ columns }) => ["Item", ...columns.slice(0, -1), "N′", "Goes to"],
    row: (step, { columns, limits }) => [
      step.item,
      ...(columns.length ? step.rungs : []).map(({ agent, after, next }): Cell => {
        const text = `${after} ${after.lte(next) ? "≤" : ">"} ${next}`;
        return agent === step.chosen ? { text: `▸ ${text}`, tone: "chosen" } : text;
      }),
      names(step.eligible, limits),
      step.chosen,
    ],
  },
  boundary: {
    legend:
      "Items are in falling order of the first agent's value over the second's. Left and right are what the " +
      "first agent sees, per unit of weight, with the boundary after the item. A contested item goes to the higher value.",
    head: ({ agents }) => ["Item", ...agents, "Left", "", "Right", "Goes to"],
    row: (step, { agents }) => [
      step.item,
      ...agents.map((agent) => step.values[agent]),
      step.left,
      step.left.lt(step.right) ? "<" : "≥",
      step.right,
      step.contested ? { text: `${step.chosen} (contested)`, tone: "chosen" } : step.chosen,
    ],
  },
  pick: {
    legend: "The columns show turns taken, per unit of weight. The least (▸) picks next.",
    head: (context) => [...comparedHead(context), "Picker", "Picks", "Value"],
    row: (
      step,
      context,
    ) => [...compared(step.loads, step.chosen, context), step.chosen, step.item, step.value],
  },
  round: {
    legend:
      "Each round gives every agent up to their whole-number weight in items, with the largest sum of values.",
    head: ({ columns }) => [...(columns.length ? columns : ["Bundles"]), "Value"],
    row: (step, { columns, limits }) => [
      ...(columns.length
        ? columns.map((agent) => names(step.bundles[agent], limits))
        : [describeAllocation(step.bundles, limits)]),
      step.value,
    ],
  },
};

export function stepBlocks(
  steps: readonly Step[],
  { title, problem }: { title: string; problem: Problem },
  limits: DisplayLimits,
): Block[] {
  const [first] = steps;
  if (!first) {
    return [{ heading: title }, {
      text: "There is nothing to hand out, and so there are no steps.",
    }];
  }
  // Algorithm 3 sorts the agents by value, so the columns follow that order.
  const ranked = first.kind === "ladder" ? first.rungs.map(({ agent }) => agent) : [];
  const agents = [...new Set([...ranked, ...problem.agents])];
  const context = {
    agents,
    columns: agents.length <= MOST_AGENT_COLUMNS ? agents : [],
    limits: { ...limits, names: Math.min(limits.names, 6) },
  };
  const narrator = NARRATORS[first.kind] as Narrator<Step>;
  return [
    { heading: title },
    ...tableOf(
      ["Step", ...narrator.head(context)],
      steps,
      (step, k) => [k + 1, ...narrator.row(step, context)],
      limits,
      "step",
    ),
    {
      note: narrator.legend +
        (narrator.head({ ...context, columns: agents }).length === narrator.head(context).length
          ? ""
          : " With this many agents, the others' columns are left out."),
    },
  ];
}
