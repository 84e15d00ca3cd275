import { type Fraction, sum } from "../model/fraction.ts";
import { byName } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import { PROPERTY_NAMES } from "../properties/properties.ts";
import type { Check } from "../results/check.ts";
import type { Subject } from "../results/current.ts";
import {
  assumptions,
  type Block,
  BRIEF,
  type Cell,
  type DisplayLimits,
  names,
} from "./document.ts";
import { reasonBlocks } from "./envy_blocks.ts";
import { amount } from "./numbers.ts";
import { bundleTable } from "./outcome_blocks.ts";
import {
  describeAllocation,
  PROPERTY_WORDS,
  propertyHeading,
  verdictCells,
} from "./verdict_blocks.ts";

export function propertyBlocks(
  check: Check,
  payments: readonly Fraction[] | undefined,
  source = "the given subsidies",
): Block[] {
  const { weighted, unweighted } = check.welfare;
  const money = payments ? `${source}, ${amount(sum(payments))} in all` : "no subsidies";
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

const MONEY_LEFT_OUT =
  "Only the result's allocation is judged here. To judge it with its own money, pass it alone: check(result).";

const DIVISION_MONEY =
  "Each agent's money is all that their lot holds besides items: the payment, and any sums that the terms count. Items that are sold are left out.";

/** Shows the check of a result with its own payments, which may not be the least subsidies. */
function ownMoneyBlocks(subject: Subject, check: Check, limits: DisplayLimits): Block[] {
  const { views, givenSubsidies, breaches } = subject;
  const source = breaches ? "the division's own money" : "the result's own subsidies";
  const verdict = check.properties.wef.holds ? "Envy-free" : "Not envy-free";
  const subsidies = byName(views.problem.agents, givenSubsidies!);
  return [
    { heading: `${verdict} with ${source}${breaches?.length ? ", and it breaks its terms" : ""}` },
    ...breaches?.length ? [{ list: breaches }] : [],
    ...bundleTable(views, { allocation: check.allocation, subsidies }, limits, breaches && "Money"),
    ...breaches ? [{ note: DIVISION_MONEY }] : [],
    ...check.cycle ? reasonBlocks(views, limits) : [],
    ...propertyBlocks(check, givenSubsidies, source),
    ...assumptions(check),
  ];
}

export function checkBlocks(subject: Subject, check: Check, limits: DisplayLimits): Block[] {
  const { views, givenSubsidies, money } = subject;
  if (money === "own") return ownMoneyBlocks(subject, check, limits);
  const heading = check.total
    ? `Envy-freeable, with least subsidies of ${amount(check.total)} in all`
    : "Not envy-freeable";
  const failsAsGiven = check.total && givenSubsidies && !check.properties.wef.holds;
  return [
    { heading: failsAsGiven ? `${heading}. The given subsidies leave envy` : heading },
    ...money === "left out" ? [{ note: MONEY_LEFT_OUT }] : [],
    ...bundleTable(views, check, limits),
    ...reasonBlocks(views, limits),
    ...propertyBlocks(check, givenSubsidies),
    ...assumptions(check),
  ];
}

/** One column per agent if they fit, or else a single column for the whole allocation. */
export function allocationColumns(
  { agents }: Problem,
): { head: string[]; cells(check: Check): Cell[] } {
  const limits = { ...BRIEF, names: 6 };
  return agents.length <= 5
    ? {
      head: [...agents],
      cells: ({ allocation }) => agents.map((agent) => names(allocation[agent], limits)),
    }
    : { head: ["Allocation"], cells: ({ allocation }) => [describeAllocation(allocation, limits)] };
}
