// Why there is no division, and what would help.
import { type Estate, hasLimits } from "../../division/estate.ts";
import { RESTRICTION_NAMES } from "../../division/terms.ts";
import { argMax, type Fraction } from "../../model/fraction.ts";
import { pick, range } from "../../model/lists.ts";
import type { CurrentDivision } from "../../results/current_division.ts";
import type { NoDivision } from "../../results/division.ts";
import { allOf, type Block, type DisplayLimits } from "../document.ts";
import { Account } from "./account.ts";
import { Money } from "./money.ts";
import { lotBlocks } from "./summary_blocks.ts";
import { clausesOf, conflictBlocks } from "./term_texts.ts";

const FAIR =
  "A division is fair when nobody would rather have another person's lot, going by their own values and allowing for the shares.";

function valuesOf({ problem }: Estate, g: number): Fraction[] {
  return problem.valuations.map(({ value }) => value([g]));
}

function obstacleBlocks({ estate, obstacle }: CurrentDivision, limits: DisplayLimits): Block[] {
  const { agents, items } = estate.problem;
  const shown = obstacle.slice(0, limits.names);
  const money = new Money(estate, shown.flatMap((g) => valuesOf(estate, g)), []);
  const clauses = RESTRICTION_NAMES.map((name) => clausesOf(estate, name, String));
  const causes = shown.map((g) => {
    const values = valuesOf(estate, g);
    const allowed = range(agents.length).filter((i) => estate.restrictions.mayHold(g, i));
    const [keenest, owner] = [argMax(values), allowed[argMax(pick(values, allowed))]];
    const clash = owner !== undefined && values[keenest].gt(values[owner])
      ? ` It is worth ${money.text(values[owner])} to ${agents[owner]}, but ${
        money.text(values[keenest])
      } to ${agents[keenest]}.`
      : "";
    return `The terms say that ${
      allOf(clauses.flatMap((byItem) => byItem.get(items[g]) ?? []))
    }.${clash}`;
  });
  const [these, them] = [
    allOf(pick(items, obstacle), limits),
    obstacle.length > 1 ? "them" : "it",
  ];
  return [
    {
      text:
        `${FAIR} Here no amount of money can bring that about. When something goes to a person who values it less than another does, any payment that satisfies one of them can leave the other wanting to swap.`,
    },
    { list: causes },
    { heading: "What would help" },
    {
      text: `Either of these removes the obstacle${
        hasLimits(estate) ? ", though more cash may still be needed" : ""
      }:`,
    },
    {
      list: [
        `Leave ${these} out of the division, and settle ${them} separately.`,
        `Take ${these} off the list of items, agree a price, and count that as already received by whoever gets ${them}.`,
      ],
    },
  ];
}

/** The most valuable item that could be sold if it had a price. */
function saleText({ estate, closest }: CurrentDivision): string[] {
  const { problem, stated: { prices, assign, rent } } = estate;
  const unpriced = range(prices.length).filter((g) =>
    !prices[g] && assign[g] === null && closest!.owners[g] < problem.agents.length
  );
  const g =
    unpriced[argMax(unpriced.map((g) => problem.valuations[closest!.owners[g]].value([g])))];
  return g === undefined || rent ? [] : [
    `A sale may also help. Find out what ${
      problem.items[g]
    } would sell for, and divide again with that price.`,
  ];
}

function shortfallBlocks(current: CurrentDivision<NoDivision>, limits: DisplayLimits): Block[] {
  const { estate, result: { shortfall, shortfallProved, closest, limitsNeeded } } = current;
  const needs = estate.problem.agents.flatMap((agent, i) =>
    Object.hasOwn(limitsNeeded, agent)
      ? [{ agent, now: estate.stated.canPay[i]!, then: limitsNeeded[agent] }]
      : []
  ).slice(0, limits.names);
  const account = new Account(estate, current.closest!, closest!, [
    shortfall!,
    ...needs.map(({ then }) => then),
  ]);
  const { money } = account;
  const extra = estate.stated.rent
    ? `A rent that is lower by ${money.atLeast(shortfall!)}.`
    : `${money.atLeast(shortfall!)} more cash to share.`;
  return [
    { heading: "What would help" },
    { text: needs.length > 0 ? "Any one of these is enough:" : "This is enough:" },
    {
      list: [
        `${extra} ${
          shortfallProved
            ? "No smaller sum would do."
            : "A smaller sum might do: this is not proved to be the least."
        }`,
        ...needs.map(({ agent, now, then }) =>
          `A higher limit on what ${agent} can pay: ${money.atLeast(then)} in place of ${
            money.text(now)
          }.`
        ),
      ],
    },
    ...saleText(current).map((text) => ({ text })),
    {
      heading: `One division that the ${
        estate.stated.rent ? "lower rent" : "extra cash"
      } would allow`,
    },
    ...lotBlocks(account, limits),
    ...(account.isRounded ? [{ text: "These amounts are rounded." }] : []),
  ];
}

export function impasseBlocks(
  current: CurrentDivision<NoDivision>,
  limits: DisplayLimits,
): Block[] {
  const { result: { status, shortfall, shortfallProved, conflict }, estate } = current;
  const help = shortfall ? shortfallBlocks(current, limits) : [];
  if (status === "none-found") {
    return [
      { heading: "No fair division was found in the time allowed" },
      { text: `${FAIR} There may still be one on these terms, and a longer search may find it.` },
      ...help,
    ];
  }
  const heading = { heading: "No fair division is possible on these terms" };
  if (conflict) {
    const cash = hasLimits(estate) ? [{ text: "More cash may still be needed after that." }] : [];
    return [heading, { text: FAIR }, ...conflictBlocks(estate.problem, conflict, limits), ...cash];
  }
  if (shortfallProved && !shortfall) return [heading, ...obstacleBlocks(current, limits)];
  const lack = estate.stated.rent
    ? "However the rooms are shared out, some tenant would have to pay more than their limit."
    : "However the items are shared out, the cash and what people can pay are not enough to bring that about.";
  const why = shortfall
    ? lack
    : "No way of sharing out the items brings that about. The search was stopped before it could tell whether more cash would help.";
  return [heading, { text: `${FAIR} ${why}` }, ...help];
}
