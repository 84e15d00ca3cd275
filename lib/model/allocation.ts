import { expectList, InputError, isRecord, quote } from "./errors.ts";
import { type Numeric, readAmount } from "./exact.ts";
import type { Fraction } from "./fraction.ts";
import { byName, pick } from "./lists.ts";
import { aligned, positionOf } from "./names.ts";
import type { Problem } from "./problem.ts";

/** Each agent's items, by name. */
export type Allocation = Record<string, string[]>;

/** An exact amount for each agent, by name. */
export type Amounts = Record<string, Fraction>;

/** Bundles by agent (one left out has nothing), or in the agents' order. */
export type AllocationInput =
  | Readonly<Record<string, readonly string[]>>
  | readonly (readonly string[])[];

/** An allocation, or a result that holds one. */
export type AllocationOrResult = AllocationInput | { readonly allocation: AllocationInput };

/** Amounts by agent (one left out has 0), or in the agents' order. */
export type AmountsInput = Readonly<Record<string, Numeric>> | readonly Numeric[];

/** A complete allocation: for each item, the position of the agent who holds it. */
export type Owners = readonly number[];

export function bundlesOf(problem: Problem, owners: Owners): number[][] {
  const bundles = problem.agents.map((): number[] => []);
  owners.forEach((owner, g) => bundles[owner].push(g));
  return bundles;
}

/** v_i(X_i) for each agent. */
export function ownValues(problem: Problem, owners: Owners): Fraction[] {
  return bundlesOf(problem, owners).map((bundle, i) => problem.valuations[i].value(bundle));
}

export function nameAllocation(problem: Problem, owners: Owners): Allocation {
  return byName(
    problem.agents,
    bundlesOf(problem, owners).map((bundle) => pick(problem.items, bundle)),
  );
}

/** Unwraps a result. An agent called "allocation" is no problem, as their bundle is a list. */
function bundlesIn(given: unknown): unknown {
  const isResult = isRecord(given) && (isRecord(given.allocation) || given.allocation === null);
  const bundles = isResult ? given.allocation : given;
  if (bundles === undefined) {
    throw new InputError(
      "The allocation is undefined. If it comes from solve, an await is missing: write (await solve(…)).allocation.",
    );
  }
  if (bundles === null) {
    throw new InputError(
      `There is no allocation: the search found none that meets the conditions. See the result's status.`,
    );
  }
  return bundles;
}

export function readAllocation(problem: Problem, given: unknown): Owners {
  const { agents, items } = problem;
  const owners = new Array<number>(items.length).fill(-1);
  const bundles = aligned("agent", bundlesIn(given), agents, "the allocation", []);
  agents.forEach((agent, i) => {
    const place = `the bundle of ${quote(agent)}`;
    for (const item of expectList(bundles[i], place)) {
      const g = positionOf("item", item, items, place);
      if (owners[g] >= 0) {
        throw new InputError(
          `The allocation gives ${quote(item)} twice: to ${quote(agents[owners[g]])} and to ` +
            `${quote(agent)}. Give each item once.`,
        );
      }
      owners[g] = i;
    }
  });
  if (owners.includes(-1)) {
    const item = quote(items[owners.indexOf(-1)]);
    throw new InputError(`The allocation gives ${item} to nobody. Give every item to one agent.`);
  }
  return owners;
}

export function readSubsidies(problem: Problem, given: unknown): Fraction[] {
  const amounts = aligned("agent", given ?? {}, problem.agents, "the subsidies", 0);
  return problem.agents.map((agent, i) => readAmount(amounts[i], `the subsidy of ${quote(agent)}`));
}
