import { longestPath } from "../envy/least_subsidies.ts";
import { edge, pathLength, type Views } from "../envy/views.ts";
import { type Fraction, isZero, ZERO } from "../model/fraction.ts";
import { pick, range } from "../model/lists.ts";
import type { Conditions } from "../results/conditions.ts";
import { leastOf } from "../results/pricing.ts";
import {
  type Block,
  BRIEF,
  chain,
  type DisplayLimits,
  marked,
  names,
  shortened,
  tableOf,
  verdictCell,
} from "./document.ts";
import { amount, term } from "./numbers.ts";

/** "260 − 40 + 0 = 220", or just the length for a single edge. */
function sumAlong(views: Views, path: number[]): string {
  const total = amount(pathLength(views, path));
  if (path.length === 2 || path.length > BRIEF.names) return total;
  const terms = path.slice(1).map((j, k) => term(edge(views, path[k], j)));
  return `${terms.join(" + ").replace(/\+ (≈?)-/g, "− $1")} = ${total}`;
}

/** Explains each agent's least subsidy, or why no subsidies can end all envy. */
export function reasonBlocks(views: Views, limits: DisplayLimits): Block[] {
  const { agents, shares } = views.problem;
  const least = leastOf(views);
  if (least.cycle) {
    const closed = [...least.cycle, least.cycle[0]];
    return [{
      text:
        `No subsidies end all envy. Around the cycle ${
          chain(pick(agents, closed), limits)
        }, envy per unit of ` +
        `weight adds up to ${
          sumAlong(views, closed)
        }. Money only moves envy around a cycle (Theorem 1).`,
    }];
  }
  const paid = range(agents.length).filter((i) => !isZero(least.subsidies[i]));
  if (paid.length === 0) return [{ text: "Nobody envies anybody, even with no money." }];
  const reasons = paid.slice(0, limits.rows).map((i) => {
    const path = longestPath(least.next, i);
    const cause = path.length === 2
      ? `${agents[path[1]]} by ${sumAlong(views, path)} per unit of weight`
      : `${agents[path[1]]} once ${agents[path[1]]} is paid: along ${
        chain(pick(agents, path), limits)
      }, envy per unit of weight adds up to ${sumAlong(views, path)}`;
    return `${agents[i]} would envy ${cause}. At weight ${term(shares[i])}, that takes ${
      amount(least.subsidies[i])
    }.`;
  });
  return [
    {
      text:
        "Why these are the least subsidies for this allocation (Theorem 2, with weights that sum to 1):",
    },
    { list: reasons },
    ...shortened(reasons.length, paid.length, "reason"),
  ];
}

/** A matrix that does not fit is cut to six agents, because large matrices have wide entries. */
function matrixSize(agents: number, { columns }: DisplayLimits): number {
  return agents <= columns ? agents : 6;
}

function matrixTable(views: Views, limits: DisplayLimits, payments?: readonly Fraction[]): Block[] {
  const { agents } = views.problem;
  const shown = range(matrixSize(agents.length, limits));
  const cell = (i: number, j: number): Fraction | ReturnType<typeof marked> | null => {
    const length = edge(views, i, j, payments);
    return i === j ? null : length.gt(ZERO) ? marked(length, "bad", "▲") : length;
  };
  return [{
    head: ["Envy of", ...shown.map((j) => `for ${agents[j]}`)],
    rows: shown.map((i) => [agents[i], ...shown.map((j) => cell(i, j))]),
  }];
}

export function envyMatrixBlocks(
  views: Views,
  payments: readonly Fraction[] | null,
  limits: DisplayLimits,
): Block[] {
  const { agents } = views.problem;
  const paying = payments?.flatMap((payment, i) =>
    isZero(payment) ? [] : [`${amount(payment)} to ${agents[i]}`]
  );
  return [
    { heading: "Envy per unit of weight, before payment" },
    ...matrixTable(views, limits),
    ...(paying?.length
      ? [
        { heading: `After paying ${names(paying, { ...limits, names: 6 })}` },
        ...matrixTable(views, limits, payments!),
      ]
      : []),
    ...(payments ? [] : reasonBlocks(views, limits)),
    { note: "▲ marks envy. A negative entry is how far the agent prefers their own lot." },
    ...shortened(matrixSize(agents.length, limits), agents.length, "agent"),
  ];
}

export function describePlaces(places: Record<string, string>, limits: DisplayLimits): string {
  return names(
    Object.entries(places).filter(([i, j]) => i !== j).map(([i, j]) => `${i} in the place of ${j}`),
    limits,
  );
}

export function conditionBlocks(
  { envyFreeable, reassignmentStable, noPositiveCycle }: Conditions,
  limits: DisplayLimits,
): Block[] {
  const { current, best, places } = reassignmentStable;
  const { cycle, length } = noPositiveCycle;
  const payments = Object.entries(envyFreeable.payments ?? {}).map(([agent, payment]) =>
    `${amount(payment)} to ${agent}`
  );
  const rows = [
    [
      "1. Envy-freeable",
      envyFreeable.holds,
      "solving the inequalities",
      envyFreeable.holds
        ? `These payments work: ${names(payments, limits)}.`
        : "The inequalities contradict each other.",
    ],
    [
      "2. Reassignment-stable",
      reassignmentStable.holds,
      "maximum-weight matching",
      reassignmentStable.holds
        ? `No permutation beats the present sum, ${amount(current)}.`
        : `The sum rises from ${amount(current)} to ${amount(best)} with ${
          describePlaces(places, limits)
        }.`,
    ],
    [
      "3. No positive cycle",
      noPositiveCycle.holds,
      "Bellman–Ford",
      cycle
        ? `${chain([...cycle, cycle[0]], limits)} has length ${amount(length!)}.`
        : "Every cycle has length 0 or less.",
    ],
  ] as const;
  return [
    { heading: "The three conditions of Theorem 1" },
    ...tableOf(
      ["Condition", "Holds", "Decided by", "Evidence"],
      rows,
      ([name, holds, ...rest]) => [name, verdictCell(holds), ...rest],
      limits,
      "row",
    ),
  ];
}
