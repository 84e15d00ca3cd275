import { pathLength, type Views } from "../envy/views.ts";
import type { Stop } from "../experiments/measure.ts";
import type { Search } from "../experiments/refute.ts";
import type { Sweep } from "../experiments/sweep.ts";
import type { Climb } from "../experiments/worst_case.ts";
import { counted, pick } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import { PROPERTIES } from "../properties/properties.ts";
import { checkOf } from "../results/check.ts";
import { everyAllocation, hasTrait, type Trait } from "../results/enumeration.ts";
import { leastOf, type Priced } from "../results/pricing.ts";
import { allocationColumns } from "./check_blocks.ts";
import {
  assumptions,
  type Block,
  type Cell,
  chain,
  type DisplayLimits,
  tableOf,
} from "./document.ts";
import { instanceBlocks } from "./instance_blocks.ts";
import { amount } from "./numbers.ts";
import { bundleTable } from "./outcome_blocks.ts";
import { describeWitness, PROPERTY_WORDS, propertyList } from "./verdict_blocks.ts";

const STOPS: Record<Exclude<Stop, "done">, string> = {
  trials: "It used all its trials.",
  time: "It reached its time limit.",
  abort: "It was aborted.",
};

function failure(views: Views, traits: readonly Trait[], limits: DisplayLimits): Cell[] {
  const trait = traits.find((name) => hasTrait(views, name) === false)!;
  const verdict: Cell = { text: `✗ ${PROPERTY_WORDS[trait][0]}`, tone: "bad" };
  if (trait !== "envyFreeable") {
    return [verdict, describeWitness(PROPERTIES[trait](views).witness!, limits)];
  }
  const cycle = leastOf(views).cycle!;
  const closed = [...cycle, cycle[0]];
  return [
    verdict,
    `The cycle ${chain(pick(views.problem.agents, closed), limits)} has length ${
      amount(pathLength(views, closed))
    }.`,
  ];
}

function proofBlocks(problem: Problem, traits: readonly Trait[], limits: DisplayLimits): Block[] {
  const columns = allocationColumns(problem);
  const row = (
    views: Views,
  ): Cell[] => [...columns.cells(checkOf(views)), ...failure(views, traits, limits)];
  return [
    { heading: "Proof: every allocation fails" },
    // The proof needs every row, so this table has a higher row limit than others.
    ...tableOf([...columns.head, "Fails", "Witness"], [...everyAllocation(problem)], row, {
      ...limits,
      rows: Math.max(limits.rows, 256),
    }, "allocation"),
  ];
}

export function refutationBlocks(
  { search, found }: { search: Search; found: Problem | null },
  limits: DisplayLimits,
): Block[] {
  const { require, tried, covered, stopped, family, largest } = search;
  const claim = require
    ? `some allocation is always ${propertyList(require)}`
    : "the predicate always holds";
  if (found) {
    return [
      { heading: `Counterexample to the claim that ${claim}` },
      {
        text: `Found after ${counted(tried, "instance")}, then shrunk${
          stopped === "done" ? "" : " until the search was stopped"
        }.`,
      },
      ...instanceBlocks(found, limits),
      ...(require
        ? proofBlocks(found, require, limits)
        : [{ text: "The predicate returns false on this instance." }]),
    ];
  }
  return [
    { heading: `No counterexample found to the claim that ${claim}` },
    {
      text:
        `The search tried ${
          counted(tried, `${family} instance`)
        }, with whole weights and values up to ${largest}. ` +
        `${
          stopped === "done" ? "That is all of them at these sizes." : STOPS[stopped]
        } This does not show that the claim is true.`,
    },
    ...tableOf(
      ["Agents", "Items", "All with numbers up to", "Tried in order", "Tried at random"],
      covered,
      (size) => [size.agents, size.items, size.exhaustiveUpTo || null, size.listed, size.random],
      limits,
      "size",
    ),
    ...(require
      ? [{ note: "Instances that differ only in the agents' order were tried in one order." }]
      : []),
  ];
}

export function worstCaseBlocks(
  { climb, worst }: { climb: Climb<string>; worst: { views: Views; priced: Priced } | null },
  limits: DisplayLimits,
): Block[] {
  const { family, method, require, subsidy, bounds, tried, leftOut, stopped } = climb;
  const ending = stopped === "done"
    ? "It reached the upper bound, so no instance is worse."
    : `${STOPS[stopped]} A worse instance may exist.`;
  const condition = bounds.condition && `, with ${bounds.condition}`;
  return [
    {
      heading: `The worst ${family} instance found for ${method}${
        require.length ? `, required to be ${propertyList(require)}` : ""
      }`,
    },
    {
      head: ["", "Largest subsidy", "From"],
      rows: [
        ["Found", subsidy, `${counted(tried, "instance")} tried`],
        [
          "Table 1, lower bound",
          bounds.lower,
          bounds.lowerSource + condition +
          (bounds.lowerApplies ? "" : " (not proved at this size and ratio)"),
        ],
        ["Table 1, upper bound", bounds.upper, bounds.upperSource],
      ],
    },
    { text: `The search climbs from random instances. ${ending}` },
    ...(leftOut > 0
      ? [{
        text: `On ${
          counted(leftOut, "instance")
        } there was no envy-freeable result, which no subsidy repairs.`,
      }]
      : []),
    ...(worst
      ? [
        ...instanceBlocks(worst.views.problem, limits),
        ...bundleTable(worst.views, worst.priced, limits),
      ]
      : []),
  ];
}

export function sweepCaveats({ rows, leftOutBySeries, stopped }: Sweep): string {
  return [
    rows.some(({ proved }) => !proved) && "Some optima are the best found, not proved.",
    ...Object.entries(leftOutBySeries).map(([series, runs]) =>
      `Left out: ${
        counted(runs, "run")
      } of ${series} with no envy-freeable result, which no subsidy repairs.`
    ),
    stopped !== "done" && `The sweep is incomplete. ${STOPS[stopped]}`,
  ].filter(Boolean).join(" ");
}

export function sweepBlocks(sweep: Sweep, limits: DisplayLimits): Block[] {
  const series = [...new Set(sweep.rows.map((row) => row.series))];
  const byRatio = [...new Set(sweep.rows.map((row) => row.ratio))].map((ratio) =>
    sweep.rows.filter((row) => row.ratio === ratio)
  );
  const caveats = sweepCaveats(sweep);
  return [
    {
      heading: `Mean ${sweep.objective === "max" ? "largest" : "total"} subsidy: ${sweep.subject}`,
    },
    ...tableOf(
      ["Ratio", ...series],
      byRatio,
      (
        rows,
      ) => [
        rows[0].exact.ratio,
        ...series.map((name) => rows.find((row) => row.series === name)?.exact.mean ?? null),
      ],
      limits,
      "ratio",
    ),
    ...(caveats ? [{ note: caveats }] : []),
    ...assumptions(sweep),
  ];
}
