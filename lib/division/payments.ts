// The payments for a plan that the agents can afford.
import { spendBudget } from "../envy/spend_budget.ts";
import { enviousPairs } from "../envy/views.ts";
import { wholeTransfersNear } from "../envy/whole_transfers.ts";
import { roundKeepingSum } from "../envy/whole_units.ts";
import { argMax, type Fraction, isZero, sum, ZERO } from "../model/fraction.ts";
import type { Estate } from "./estate.ts";
import { leastAbove, moneyFloors, ownValuesIn, type Plan } from "./plan.ts";

type Floors = readonly (Fraction | null)[];

/**
 * Raises the `rising` floors together, in proportion to the shares, until the money runs out. The
 * least envy-free amounts above two sets of floors are the pointwise maximum of those above each
 * set, so this is spending a budget as in Theorem 14. Null if the `fixed` floors cost too much.
 */
function raise(estate: Estate, plan: Plan, fixed: Floors, rising: Floors): Fraction[] | null {
  const { problem: { shares }, cash, held } = estate;
  const money = cash.add(plan.proceeds).add(sum(held));
  const target = leastAbove(plan.views, rising)!;
  if (fixed.every((floor) => !floor)) {
    const spare = money.sub(sum(target));
    return target.map((amount, i) => amount.add(spare.mul(shares[i])).sub(held[i]));
  }
  const least = leastAbove(plan.views, fixed)!;
  const spare = money.sub(sum(least));
  if (spare.lt(ZERO)) return null;
  const { payments } = spendBudget(shares, target.map((amount, i) => amount.sub(least[i])), spare);
  return payments.map((amount, i) => amount.add(least[i]).sub(held[i]));
}

/** The envy-free payments within the limits that do best for the worst off. */
export function fairestPayments(estate: Estate, plan: Plan): Fraction[] {
  return raise(estate, plan, moneyFloors(estate), ownValuesIn(plan.views).map((x) => x.neg()))!;
}

/** What agent i must be able to pay for the plan to be affordable. Null if no amount is enough. */
export function limitNeeded(estate: Estate, plan: Plan, i: number): Fraction | null {
  const floors = moneyFloors(estate);
  const onlyOwn = floors.map((_, k) => k === i ? ZERO : null);
  return raise(estate, plan, floors.with(i, null), onlyOwn)?.[i].neg() ?? null;
}

interface WholePayments {
  payments: Fraction[];
  status: "envy-free" | "none-near" | "undecided";
  /** If the total is not a whole number of units, who gets the remainder and how much it is. */
  odd: { i: number; amount: Fraction } | null;
}

/** Rounds the payments to whole units, keeping their sum and the limits. See `status` for envy. */
export function wholePayments(
  estate: Estate,
  { views }: Plan,
  exact: readonly Fraction[],
  unit: Fraction,
): WholePayments {
  const partOfUnit = (x: Fraction): Fraction => x.sub(x.div(unit).floor().mul(unit));
  // The remainder goes to the agent who would lose most by rounding down.
  const odd = { i: argMax(exact.map(partOfUnit)), amount: partOfUnit(sum(exact)) };
  const extra = exact.map((_, i) => i === odd.i ? odd.amount : ZERO);
  const rest = exact.map((x, i) => x.sub(extra[i]));
  const held = estate.held.map((x, i) => x.add(extra[i]));
  // The limits are whole units too, so rounding never passes one.
  const rounded = roundKeepingSum(rest, unit);
  const isEnvyFree = enviousPairs(views, rounded.map((x, i) => x.add(held[i]))).next().done;
  const found = isEnvyFree
    ? rounded
    : wholeTransfersNear(views, rest, unit, { held, lowest: estate.lowest });
  return {
    payments: (typeof found === "string" ? rounded : found).map((x, i) => x.add(extra[i])),
    status: typeof found === "string" ? found : "envy-free",
    odd: isZero(odd.amount) ? null : odd,
  };
}
