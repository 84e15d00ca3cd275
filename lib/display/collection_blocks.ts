// Users sort, filter and edit these results' rows, so each row is shown as it stands now.
import { counted } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import type { Check } from "../results/check.ts";
import {
  type Comparison,
  comparisonRow,
  leastAmong,
  type Listing,
} from "../results/collections.ts";
import { type Current, currentOf } from "../results/current.ts";
import type { Trait } from "../results/enumeration.ts";
import type { Outcome } from "../results/outcome.ts";
import { allocationColumns } from "./check_blocks.ts";
import {
  assumptions,
  type Block,
  BRIEF,
  type Cell,
  type DisplayLimits,
  names,
  tableOf,
  verdictCell,
} from "./document.ts";
import { amount, compact } from "./numbers.ts";
import { propertyHeading, propertyList } from "./verdict_blocks.ts";

export interface ListingBasis {
  problem: Problem;
  /** The properties that get a column. */
  show: readonly Trait[];
  /** The listing before any edit. */
  asMade: Listing;
}

function listingHeading({ rows, considered, distinct, require, undecided }: Listing): string {
  const all = counted(considered, distinct ? "distinct allocation" : "allocation");
  return require.length
    ? `${undecided ? "At least " : ""}${rows.length} of the ${all} ${
      rows.length === 1 ? "is" : "are"
    } ${propertyList(require)}`
    : `All ${all}`;
}

export function listingBlocks(
  { rows, notes, reading }: Listing,
  { problem, show, asMade }: ListingBasis,
  limits: DisplayLimits,
): Block[] {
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
  const current = rows.map(currentOf) as Current<Check>[];
  const checks = current.map(({ result }) => result);
  const original = new Set(asMade.rows);
  const isEdited = rows.length !== original.size || rows.some((row) => !original.delete(row)) ||
    current.some(({ edited }) => edited);
  const [leastTotal, leastMax] = [leastAmong(checks, "total"), leastAmong(checks, "largest")];
  const head = [
    ...columns.head,
    "Envy-freeable",
    "Least subsidies",
    "Total",
    ...traits.map(propertyHeading),
  ];
  return [
    {
      heading: isEdited
        ? `${counted(rows.length, "allocation")}, from an edited list`
        : listingHeading(asMade),
    },
    ...(rows.length ? tableOf(head, checks, row, limits, "allocation") : []),
    ...(leastTotal
      ? [{
        text: `Among these the least total subsidy is ${
          amount(leastTotal)
        }, and the least largest subsidy is ${amount(leastMax!)}.`,
      }]
      : []),
    ...(asMade.undecided
      ? [{ note: `Left out as too costly to decide: ${counted(asMade.undecided, "allocation")}.` }]
      : []),
    ...assumptions({ notes, reading }),
  ];
}

export function comparisonBlocks({ rows, skipped, notes, reading }: Comparison<string>): Block[] {
  const shown = ["wef1", "wef1t", "nonWasteful", "paretoEfficient"] as const;
  const current = rows.map(({ outcome }) => {
    const { views, result } = currentOf(outcome) as Current<Outcome<string>>;
    return comparisonRow(views, result);
  });
  const notApplicable = Object.keys(skipped).join(", ");
  return [
    { heading: "The methods, side by side" },
    {
      head: [
        "Method",
        "Total subsidy",
        "Largest",
        "Its bound",
        "Welfare",
        ...shown.map(propertyHeading),
      ],
      rows: current.map(({ method, total, largest, bound, welfare, properties, outcome }) => [
        outcome.optimal === false ? "best found, not proved" : method,
        total ?? { text: "✗ no subsidies work", tone: "bad", isNumber: true },
        largest,
        bound,
        welfare.unweighted,
        ...shown.map((name) => verdictCell(properties[name])),
      ]),
    },
    { note: `Welfare is unweighted.${notApplicable && ` Not applicable: ${notApplicable}.`}` },
    ...assumptions({ notes, reading }),
  ];
}
