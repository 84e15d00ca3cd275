import type { Views } from "../envy/views.ts";
import { type Fraction, sum } from "../model/fraction.ts";
import { counted } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import { PROPERTY_NAMES } from "../properties/properties.ts";
import type { Check } from "../results/check.ts";
import type { Comparison, Listing } from "../results/collections.ts";
import type { Trait } from "../results/enumeration.ts";
import {
  amount,
  assumptions,
  type Block,
  BRIEF,
  type Cell,
  compact,
  names,
  type Room,
  tableOf,
  verdictCell,
} from "./document.ts";
import { reasonBlocks } from "./envy_blocks.ts";
import { bundleTable } from "./outcome_blocks.ts";
import {
  describeAllocation,
  PROPERTY_WORDS,
  propertyHeading,
  propertyList,
  verdictCells,
} from "./verdict_blocks.ts";

export function propertyBlocks(check: Check, payments: readonly Fraction[] | undefined): Block[] {
  const { weighted, unweighted } = check.welfare;
  const money = payments ? `the given subsidies, ${amount(sum(payments))} in all` : "no subsidies";
  return [
    {
      head: ["Property", "See", "Holds", "Witness"],
      rows: PROPERTY_NAMES.map((
        name,
      ) => [
        propertyHeading(name),
        PROPERTY_WORDS[name][1],
        ...verdictCells(check.properties[name], BRIEF),
      ]),
    },
    {
      note: `The first two are judged with ${money}, and the rest on the items alone. Welfare is ${
        amount(unweighted)
      } unweighted and ${amount(weighted)} weighted.`,
    },
  ];
}

export function checkBlocks(
  views: Views,
  check: Check,
  payments: readonly Fraction[] | undefined,
  room: Room,
): Block[] {
  return [
    {
      heading: check.total
        ? `Envy-freeable, with least subsidies of ${amount(check.total)} in all`
        : "Not envy-freeable",
    },
    ...bundleTable(views, check, room),
    ...reasonBlocks(views, room),
    ...propertyBlocks(check, payments),
    ...assumptions(check.notes),
  ];
}

/** A column for each agent where they fit, and otherwise one for the whole allocation. */
export function allocationColumns(
  { agents }: Problem,
): { head: string[]; cells(check: Check): Cell[] } {
  const room = { ...BRIEF, names: 6 };
  return agents.length <= 5
    ? {
      head: [...agents],
      cells: ({ allocation }) => agents.map((agent) => names(allocation[agent], room)),
    }
    : { head: ["Allocation"], cells: ({ allocation }) => [describeAllocation(allocation, room)] };
}

export function listingBlocks(
  problem: Problem,
  listing: Listing,
  show: readonly Trait[],
  room: Room,
): Block[] {
  const { rows, considered, require, leastTotal, leastMax } = listing;
  const columns = allocationColumns(problem);
  const traits = show.filter((trait) => trait !== "envyFreeable");
  const row = (check: Check): Cell[] => [
    ...columns.cells(check),
    verdictCell(check.envyFreeable),
    check.subsidies &&
    `(${names(problem.agents.map((agent) => compact(check.subsidies![agent])), BRIEF)})`,
    check.total,
    ...traits.map((trait) => verdictCell(check.properties[trait].holds)),
  ];
  const all = counted(considered, listing.distinct ? "distinct allocation" : "allocation");
  return [
    {
      heading: require.length
        ? `${rows.length} of the ${all} ${rows.length === 1 ? "is" : "are"} ${
          propertyList(require)
        }`
        : `All ${all}`,
    },
    ...(rows.length
      ? tableOf(
        [
          ...columns.head,
          "Envy-freeable",
          "Least subsidies",
          "Total",
          ...traits.map(propertyHeading),
        ],
        rows,
        row,
        room,
        "allocation",
      )
      : []),
    ...(leastTotal
      ? [{
        text: `Among these the least total subsidy is ${
          amount(leastTotal)
        }, and the least largest subsidy is ${amount(leastMax!)}.`,
      }]
      : []),
    ...(listing.undecided
      ? [{ note: `Left out as too costly to decide: ${counted(listing.undecided, "allocation")}.` }]
      : []),
  ];
}

export function comparisonBlocks({ rows, skipped }: Comparison): Block[] {
  const shown = ["wef1", "wef1t", "nonWasteful", "paretoEfficient"] as const;
  const unproved = rows.some(({ outcome }) => outcome.optimal === false);
  return [
    { heading: "Every method that applies" },
    {
      head: [
        "Method",
        "Total subsidy",
        "Largest",
        "Its bound",
        "Welfare",
        ...shown.map(propertyHeading),
      ],
      rows: rows.map(({ method, total, largest, bound, welfare, properties }) => [
        method,
        total ?? { text: "✗ no subsidies work", tone: "bad", isNumber: true },
        largest,
        bound,
        welfare.unweighted,
        ...shown.map((name) => verdictCell(properties[name])),
      ]),
    },
    {
      note: `Welfare is unweighted.${unproved ? " optimal was stopped before a proof." : ""}` +
        ` Not applicable: ${Object.keys(skipped).join(", ") || "none"}.`,
    },
  ];
}
