import { balancedTransfers, pairPayments } from "../envy/transfers.ts";
import { enviousPairs, type Views } from "../envy/views.ts";
import { NEAR_UNITS, wholeTransfersNear } from "../envy/whole_transfers.ts";
import { leastWholeSubsidies, roundKeepingSum } from "../envy/whole_units.ts";
import { type Allocation, type Amounts, nameAllocation } from "../model/allocation.ts";
import { argMax, argMin, type Fraction, isZero, sum, ZERO } from "../model/fraction.ts";
import { byName } from "../model/lists.ts";
import { type Noted, notesOf } from "./pricing.ts";

/** The largest envy that rounding leaves. */
export interface EnvyLeft {
  /** Who is envious. */
  agent: string;
  /** The agent whom they envy. */
  envies: string;
  /** The further money that would end this envy. */
  amount: Fraction;
}

/** Two ways to settle an allocation: subsidies from outside, or transfers among the agents. */
export interface Settlement extends Noted {
  /** What this result is. */
  kind: "settlement";
  /** Each agent's items. */
  allocation: Allocation;
  /** Every amount is a whole multiple of this. Null for exact amounts. */
  unit: Fraction | null;
  /** With outside money: what each agent receives. */
  subsidies: Amounts;
  /** The sum of the subsidies. */
  total: Fraction;
  /**
   * "least": the subsidies are the least envy-free ones in this unit. "none": there are none, and
   * these are rounded. "undecided": the search for them gave up, and these are rounded.
   */
  payable: "least" | "none" | "undecided";
  /** Null when the subsidies are envy-free. */
  subsidyEnvy: EnvyLeft | null;
  /**
   * If ending all envy in this unit costs far more than rounding would, this has the exact
   * subsidies, their rounded amounts, and the envy that rounding leaves. Otherwise it is null.
   */
  cheaper: { exact: Amounts; rounded: Amounts; envy: EnvyLeft | null } | null;
  /** With no outside money: what each agent receives, or pays where negative. They sum to zero. */
  transfers: Amounts;
  /** Who pays whom, to carry out the transfers. */
  payments: { from: string; to: string; amount: Fraction }[];
  /** Null when the transfers are envy-free. */
  transferEnvy: EnvyLeft | null;
  /**
   * "envy-free", or why the transfers are not. "none-near": no envy-free ones lie within 100 units
   * of the exact ones. "undecided": the search for them gave up.
   */
  transferStatus: "envy-free" | "none-near" | "undecided";
}

export function envyLeft(views: Views, amounts: readonly Fraction[]): EnvyLeft | null {
  const { agents, shares } = views.problem;
  const pairs = Array.from(
    enviousPairs(views, amounts),
    ({ i, j, envy }) => ({ agent: agents[i], envies: agents[j], amount: envy.mul(shares[i]) }),
  );
  return pairs[argMax(pairs.map(({ amount }) => amount))] ?? null;
}

/** Whole-unit subsidies count as costly if they add more than this many units per agent. */
const COSTLY_UNITS_EACH = 5;

/** Rounds the transfers for the least subsidies, falling back on those for the `payable` ones. */
function wholeTransfers(
  views: Views,
  least: readonly Fraction[],
  payable: readonly Fraction[],
  unit: Fraction,
): { transfers: Fraction[]; status: Settlement["transferStatus"] } {
  const { shares } = views.problem;
  const exact = balancedTransfers(shares, least);
  const isNear = (amounts: Fraction[]): boolean =>
    amounts.every((amount, i) => amount.sub(exact[i]).abs().lte(unit.mul(NEAR_UNITS)));
  // Rounding may leave less envy from one starting point than from the other.
  const roundings = [exact, balancedTransfers(shares, payable)]
    .map((amounts) => roundKeepingSum(amounts, unit)).filter(isNear);
  const envies = roundings.map((amounts) => envyLeft(views, amounts)?.amount ?? ZERO);
  const found = isZero(envies[0]) ? roundings[0] : wholeTransfersNear(views, exact, unit);
  if (typeof found !== "string") return { transfers: found, status: "envy-free" };
  const best = argMin(envies);
  return { transfers: roundings[best], status: isZero(envies[best]) ? "envy-free" : found };
}

export function settlementOf(
  views: Views,
  least: readonly Fraction[],
  unit: Fraction | null,
): Settlement {
  const { agents, shares } = views.problem;
  const rounded = unit ? least.map((amount) => amount.div(unit).round().mul(unit)) : least;
  const whole = unit ? leastWholeSubsidies(views, least, unit) : least;
  const subsidies = typeof whole === "string" ? rounded : whole;
  const isCostly = unit &&
    sum(subsidies).sub(sum(least)).gt(unit.mul(COSTLY_UNITS_EACH * agents.length));
  const { transfers, status } = unit
    ? wholeTransfers(views, least, subsidies, unit)
    : { transfers: balancedTransfers(shares, least), status: "envy-free" as const };
  return {
    kind: "settlement",
    allocation: nameAllocation(views.problem, views.owners),
    unit,
    subsidies: byName(agents, subsidies),
    total: sum(subsidies),
    payable: typeof whole === "string" ? whole : "least",
    subsidyEnvy: envyLeft(views, subsidies),
    cheaper: isCostly
      ? {
        exact: byName(agents, least),
        rounded: byName(agents, rounded),
        envy: envyLeft(views, rounded),
      }
      : null,
    transfers: byName(agents, transfers),
    payments: pairPayments(transfers).map(({ from, to, amount }) => ({
      from: agents[from],
      to: agents[to],
      amount,
    })),
    transferEnvy: envyLeft(views, transfers),
    transferStatus: status,
    ...notesOf(views.problem),
  };
}
