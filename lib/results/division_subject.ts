// A division as the paper's model sees it: an allocation of the items that are kept, and a sum of
// money in each agent's lot.
import { breachesOf, buyerOf, type Estate } from "../division/estate.ts";
import { lotsOf, proceedsOf } from "../division/plan.ts";
import { viewsOf } from "../envy/views.ts";
import type { Owners } from "../model/allocation.ts";
import { withItems } from "../model/build_problem.ts";
import { quote } from "../model/errors.ts";
import { exact } from "../model/exact.ts";
import { type Fraction, sum } from "../model/fraction.ts";
import { LIMITS } from "../model/limits.ts";
import { pick, range } from "../model/lists.ts";
import { aligned } from "../model/names.ts";
import type { Subject } from "./current.ts";
import { readOwners } from "./current_division.ts";

/** A division's data. It may have been edited, or have been through JSON. */
export interface DivisionData {
  allocation: unknown;
  sold: unknown;
  payments: unknown;
}

function paymentBreaches(estate: Estate, owners: Owners, payments: Fraction[]): string[] {
  const { problem: { agents }, cash, stated: { canPay } } = estate;
  const [paid, pot] = [sum(payments), cash.add(proceedsOf(estate, owners))];
  return [
    ...paid.equals(pot) ? [] : [`The payments sum to ${paid}, but the money to share is ${pot}.`],
    ...agents.flatMap((agent, i) =>
      canPay[i]?.lt(payments[i].neg())
        ? `${quote(agent)} pays ${payments[i].neg()}, and can pay only ${canPay[i]}.`
        : []
    ),
  ];
}

/** Reads the bundles and payments as they stand, and lists the terms that they break. */
export function divisionSubject(estate: Estate, division: DivisionData): Subject {
  const { problem, problem: { agents, items } } = estate;
  const owners = readOwners(estate, division.allocation, division.sold);
  const payments = aligned("agent", division.payments, agents, `"payments"`).map((given, i) =>
    exact(given, `the payment of ${quote(agents[i])}`, LIMITS.amountDigits)
  );
  // The paper has no negative values, so a debt that an agent takes over counts against their money.
  const debts = lotsOf(estate, owners).map((lot) => sum(pick(estate.stated.debtOn, lot)));
  const kept = range(items.length).filter((g) => owners[g] !== buyerOf(estate));
  return {
    views: viewsOf(withItems(problem, kept), pick(owners, kept)),
    givenSubsidies: payments.map((amount, i) => amount.add(estate.held[i]).sub(debts[i])),
    money: "own",
    breaches: [...breachesOf(estate, owners), ...paymentBreaches(estate, owners, payments)],
  };
}
