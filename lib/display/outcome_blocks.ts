import type { Views } from "../envy/views.ts";
import type { Guarantee } from "../methods/methods.ts";
import type { Problem } from "../model/problem.ts";
import { entry } from "../model/wholes.ts";
import type { NoOutcome, Outcome } from "../results/outcome.ts";
import { conflictBlocks, restrictionClauses } from "./division/term_texts.ts";
import {
  allOf,
  assumptions,
  type Block,
  BRIEF,
  type Cell,
  type DisplayLimits,
  names,
  tableOf,
} from "./document.ts";
import { reasonBlocks } from "./envy_blocks.ts";
import { amount } from "./numbers.ts";
import { propertyList } from "./verdict_blocks.ts";

/** A row for each agent: bundle and own value, then the money, if there is any. */
export function bundleTable(
  views: Views,
  result: Pick<Outcome, "allocation" | "subsidies" | "upFront" | "payments">,
  limits: DisplayLimits,
  moneyHeading = "Subsidy",
): Block[] {
  const { agents, weights } = views.problem;
  const { allocation, subsidies, upFront, payments } = result;
  const head = [
    "Agent",
    "Weight",
    "Bundle",
    "Own value",
    ...(payments ? ["Up front", "VCG payment"] : []),
    ...(subsidies ? [moneyHeading, "Total"] : []),
  ];
  const row = (agent: string, i: number): Cell[] => [
    agent,
    weights[i],
    names(allocation[agent], limits),
    entry(views, i, i),
    ...(payments ? [upFront![agent], payments[agent]] : []),
    ...(subsidies ? [subsidies[agent], subsidies[agent].add(entry(views, i, i))] : []),
  ];
  return tableOf(head, agents, row, limits, "agent");
}

const SYMBOLS = {
  n: "n is the number of agents",
  m: "m is the number of items",
  r: "r is the weight ratio",
  W: "W is the largest weight once the weights are scaled to coprime whole numbers",
  V: "V is the most that any bundle is worth per item",
};

function guaranteeText({ source, statement, bound, formula }: Guarantee): string {
  if (!formula) return `Guarantee (${source}): ${statement}`;
  const legend = Object.entries(SYMBOLS).filter(([symbol]) => formula.includes(symbol)).map((
    [, meaning],
  ) => meaning);
  return `Guarantee (${source}): ${statement} No subsidy exceeds ${formula}${
    bound ? ` = ${amount(bound)}` : ""
  }, where ${allOf(legend)}.`;
}

/** Describes a search's requirements and restrictions, as in " that is WEF1". Empty if none. */
function heldTo(
  { require = [], restrictions }: Pick<Outcome, "require" | "restrictions">,
  many = false,
): string {
  const conditions = [
    ...require.length > 0 ? [`${many ? "are" : "is"} ${propertyList(require)}`] : [],
    ...restrictions ? [`${many ? "meet" : "meets"} the restrictions`] : [],
  ];
  return conditions.length > 0 ? ` that ${conditions.join(" and ")}` : "";
}

function restrictionBlocks(
  problem: Problem,
  { restrictions }: Pick<Outcome, "restrictions">,
): Block[] {
  const clauses = restrictions && restrictionClauses(problem, restrictions);
  return clauses ? [{ text: `The restrictions are that ${allOf(clauses, BRIEF)}.` }] : [];
}

function searchText(outcome: Outcome<string>): string {
  const { optimal, lowerBound, objective } = outcome;
  const rivals = `allocation${heldTo(outcome)}`;
  const cost = objective === "max" ? "largest subsidy" : "total subsidy";
  return optimal
    ? `Proved optimal: no ${rivals} needs a smaller ${cost}.`
    : `The best found before the search stopped, and not proved optimal. Every ${rivals} needs a ${cost} of at least ${
      amount(lowerBound!)
    }.`;
}

function budgetText({ budget, needed, level }: Outcome<string>): string {
  if (budget!.gte(needed!)) {
    return `The budget covers the ${amount(needed!)} that ends all envy. The other ${
      amount(budget!.sub(needed!))
    } ` +
      `is shared in proportion to the weights, which creates no envy (Theorem 14).`;
  }
  return `Ending all envy takes ${
    amount(needed!)
  }. The budget goes to the agents with the longest envy paths, and ` +
    `shortens those paths to ${
      amount(level!)
    } per unit of weight. Nobody who is paid is envied (Theorem 14).`;
}

/** A reader may stop at this line, so it claims no more than was proved. */
function outcomeHeading(outcome: Outcome<string>): string {
  const { method, total, largest, optimal, objective, lowerBound, budget, needed } = outcome;
  if (!total) return `${method}: not envy-freeable`;
  if (optimal !== false) {
    // What was minimised comes first.
    const cost = objective === "max"
      ? `largest subsidy ${amount(largest!)}, total ${amount(total)}`
      : `total subsidy ${amount(total)}, largest ${amount(largest!)}`;
    const among = heldTo(outcome, true) && `, among those${heldTo(outcome, true)}`;
    return `${method}: ${cost}${among}${budget?.lt(needed!) ? ", with envy left" : ""}`;
  }
  return objective === "max"
    ? `best found, not proved: largest subsidy ${amount(largest!)}, lower bound ${
      amount(lowerBound!)
    }`
    : `best found, not proved: total subsidy ${amount(total)}, lower bound ${amount(lowerBound!)}`;
}

export function outcomeBlocks(
  views: Views,
  outcome: Outcome<string>,
  limits: DisplayLimits,
): Block[] {
  const { method, total, guarantee } = outcome;
  const [summary, explanation]: Block[][] = [[], []];
  if (method === "optimal") {
    summary.push({ text: searchText(outcome) }, ...restrictionBlocks(views.problem, outcome));
  }
  if (guarantee) summary.push({ text: guaranteeText(guarantee) });
  if (method === "spend" && total) explanation.push({ text: budgetText(outcome) });
  else if (method === "vcg") {
    explanation.push({
      text:
        "Each subsidy is the up-front sum, in proportion to weight, less the value that the agent's bundle costs the others.",
    });
  } else explanation.push(...reasonBlocks(views, limits));
  const heading = { heading: outcomeHeading(outcome) };
  const bundles = bundleTable(views, outcome, limits);
  const { agents, items } = views.problem;
  const isLong = agents.length > BRIEF.rows ||
    Math.min(items.length, agents.length * limits.names) > BRIEF.rows * BRIEF.names;
  // Below a table of more than a screenful, the status and the notes would go unread.
  return isLong
    ? [heading, ...summary, ...assumptions(outcome), ...bundles, ...explanation]
    : [heading, ...bundles, ...summary, ...explanation, ...assumptions(outcome)];
}

export function noOutcomeBlocks(
  outcome: NoOutcome,
  { problem }: { problem: Problem },
  limits: DisplayLimits,
): Block[] {
  const { status, conflict, notes, reading } = outcome;
  const wanted = `envy-freeable allocation${heldTo(outcome)}`;
  return [
    {
      heading: status === "none-exists"
        ? "optimal: none exists"
        : "none found before the search stopped",
    },
    {
      text: status === "none-exists"
        ? `Proved: there is no ${wanted}.`
        : `The search stopped before it found an ${wanted}. There may be one: allow more time.`,
    },
    ...conflict ? conflictBlocks(problem, conflict, limits) : restrictionBlocks(problem, outcome),
    ...assumptions({ notes, reading }),
  ];
}
