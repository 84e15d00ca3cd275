import type { AmountsInput } from "../model/allocation.ts";
import { expectKeys, expectList, InputError, isRecord, quote } from "../model/errors.ts";
import { exact, type Numeric, positive, readAmount } from "../model/exact.ts";
import { type Fraction, isZero, ZERO } from "../model/fraction.ts";
import { LIMITS } from "../model/limits.ts";
import { pick, range } from "../model/lists.ts";
import { aligned, positionOf } from "../model/names.ts";
import type { Problem } from "../model/problem.ts";

/** What a division must respect, beside the shares. */
export interface Terms {
  /** Money that is shared with the items. Negative for joint debts, or a rent. */
  cash?: Numeric;
  /** The most that an agent can pay in. One number applies to all. No limit where left out. */
  canPay?: Numeric | Readonly<Record<string, Numeric | null>> | readonly (Numeric | null)[];
  /** What an agent has had already. It counts as money in that agent's lot. */
  received?: AmountsInput;
  /** By item, the agent to whom it must go. */
  assign?: Readonly<Record<string, string>>;
  /** By item, the agents to whom it may not go. */
  forbid?: Readonly<Record<string, readonly string[]>>;
  /** By item, what a sale would bring. Only these items may be sold. */
  prices?: AmountsInput;
  /** Every payment is a whole multiple of this. */
  unit?: Numeric;
  /** The items that `cash` stands for, such as a sheet's cash row. They are not handed out. */
  cashItems?: readonly string[];
  /** What a sheet left in doubt. `divide` refuses with the cause, unless it is given that term. */
  unclear?: readonly Unclear[];
}

/** A term that could not be read from a sheet. */
export interface Unclear {
  /** Its key, such as "canPay". */
  term: string;
  /** The agent or item, where the doubt is about only one. */
  name?: string;
  /** Where the doubt is, and how to settle it. */
  cause: string;
}

export const TERM_KEYS = ["cash", "canPay", "received", "assign", "forbid", "prices", "unit"];

/** A problem with checked terms, by position. */
export interface Estate {
  readonly problem: Problem;
  readonly cash: Fraction;
  readonly canPay: readonly (Fraction | null)[];
  readonly received: readonly Fraction[];
  readonly assign: ReadonlyMap<number, number>;
  readonly forbid: ReadonlyMap<number, readonly number[]>;
  readonly prices: readonly (Fraction | null)[];
  readonly unit: Fraction | null;
}

/** In a division's `Owners`, a sale goes to the position after the last agent. */
export function buyerOf(estate: Estate): number {
  return estate.problem.agents.length;
}

export function mayHold(estate: Estate, g: number, j: number): boolean {
  if (estate.assign.has(g)) return estate.assign.get(g) === j;
  return j === buyerOf(estate) ? estate.prices[g] !== null : !estate.forbid.get(g)?.includes(j);
}

/** The items that are assigned or forbidden. */
export function restrictedItems({ problem, assign, forbid }: Estate): number[] {
  return range(problem.items.length).filter((g) => assign.has(g) || forbid.get(g)?.length);
}

export function hasLimits({ canPay }: Estate): boolean {
  return canPay.some((limit) => limit !== null);
}

/** The least that each agent may receive. Who can pay 250 in hundreds can pay 200. */
export function lowestPayments({ canPay, unit }: Estate): (Fraction | null)[] {
  return canPay.map((limit) => limit && (unit ? limit.div(unit).floor().mul(unit) : limit).neg());
}

function readLimits({ agents }: Problem, given: unknown): (Fraction | null)[] {
  const read = (limit: unknown, place: string): Fraction | null =>
    limit === undefined || limit === null || limit === Infinity ? null : readAmount(limit, place);
  if (!Array.isArray(given) && !isRecord(given)) {
    return new Array(agents.length).fill(read(given, `"canPay"`));
  }
  const limits = aligned("agent", given, agents, `"canPay"`, null);
  return agents.map((agent, i) => read(limits[i], `what ${quote(agent)} can pay`));
}

function byItem<T>(
  { items }: Problem,
  given: unknown,
  key: string,
  read: (entry: unknown, place: string) => T,
): Map<number, T> {
  if (!isRecord(given)) {
    throw new InputError(`Expected an object by item as "${key}", found ${quote(given)}.`);
  }
  return new Map(
    Object.entries(given).map(([item, entry]): [number, T] => [
      positionOf("item", item, items, `"${key}"`),
      read(entry, `"${key}" for ${quote(item)}`),
    ]).sort(([g], [h]) => g - h),
  );
}

function expectConsistent(estate: Estate): void {
  const { problem: { agents, items }, assign, forbid, prices } = estate;
  for (const [g, barred] of forbid) {
    const [item, owner] = [quote(items[g]), assign.get(g)];
    if (owner !== undefined && barred.includes(owner)) {
      throw new InputError(
        `The terms both assign ${item} to ${quote(agents[owner])} and forbid it. Remove one.`,
      );
    }
    if (barred.length === agents.length && !prices[g]) {
      throw new InputError(
        `The terms forbid ${item} to every agent, and it has no price. Allow it to someone, or give it a price so that it can be sold.`,
      );
    }
  }
  if (prices.every((price) => !price)) expectWholeUnits(estate, estate.cash, "The cash");
}

/** Whole units cannot sum to anything else. */
export function expectWholeUnits({ unit }: Estate, money: Fraction, what: string): void {
  if (!unit || money.div(unit).d === 1n) return;
  throw new InputError(
    `${what}, ${money}, is not a whole multiple of the unit, ${unit}, so no payments in that unit add up to it. Use a smaller unit, or round the amount.`,
  );
}

export function readEachTerm(problem: Problem, given: unknown): Estate {
  expectKeys(given, TERM_KEYS, "the terms");
  const { cash = ZERO, canPay, received = {}, assign = {}, forbid = {}, prices = {}, unit } =
    given as Terms;
  const { agents, items } = problem;
  const agentAt = (name: unknown, place: string): number =>
    positionOf("agent", name, agents, place);
  return {
    problem,
    cash: exact(cash, `"cash"`, LIMITS.amountDigits),
    canPay: readLimits(problem, canPay),
    received: Array.from(
      aligned("agent", received, agents, `"received"`, ZERO),
      (amount, i) => readAmount(amount, `what ${quote(agents[i])} has received`),
    ),
    assign: byItem(problem, assign, "assign", agentAt),
    forbid: byItem(problem, forbid, "forbid", (entry, place) => {
      const names = typeof entry === "string" ? [entry] : expectList(entry, place);
      return [...new Set(names.map((name) => agentAt(name, place)))];
    }),
    prices: Array.from(
      aligned("item", prices, items, `"prices"`, null),
      (price, g) => price === null ? null : readAmount(price, `the price of ${quote(items[g])}`),
    ),
    unit: unit === undefined ? null : positive(unit, "the unit"),
  };
}

export function readTerms(problem: Problem, given: unknown): Estate {
  const estate = readEachTerm(problem, given);
  expectConsistent(estate);
  return estate;
}

/** The terms by name, with exact numbers, and without those that say nothing. */
export function nameTerms(estate: Estate): Terms {
  const { problem: { agents, items }, cash, unit } = estate;
  const amounts = (names: readonly string[], list: readonly (Fraction | null)[]): unknown[][] =>
    list.flatMap((amount, k) => amount ? [[names[k], amount]] : []);
  const entries = {
    canPay: amounts(agents, estate.canPay),
    received: amounts(agents, estate.received.map((amount) => isZero(amount) ? null : amount)),
    assign: Array.from(estate.assign, ([g, i]) => [items[g], agents[i]]),
    forbid: Array.from(estate.forbid, ([g, barred]) => [items[g], pick(agents, barred)]),
    prices: amounts(items, estate.prices),
  };
  return {
    ...(!isZero(cash) && { cash }),
    ...Object.fromEntries(
      Object.entries(entries).filter(([, list]) => list.length > 0)
        .map(([key, list]) => [key, Object.fromEntries(list)]),
    ),
    ...(unit && { unit }),
  };
}
