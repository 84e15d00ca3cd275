// A division can be edited too, and is compared with the original before it is shown or saved.
import { breachesOf, type Estate } from "../division/estate.ts";
import type { Findings } from "../division/findings.ts";
import { isAffordable, type Plan, planOf } from "../division/plan.ts";
import { type Owners, readAllocation } from "../model/allocation.ts";
import { expectList, InputError } from "../model/errors.ts";
import { aligned } from "../model/names.ts";
import { basisOf, isResult, withBasis } from "./basis.ts";
import { fingerprint } from "./current.ts";
import { type Division, divisionOf, type NoDivision } from "./division.ts";

/** A division that has been checked for edits, so that its figures match its findings. */
export interface CurrentDivision<T extends Division | NoDivision = Division | NoDivision>
  extends Findings {
  result: T;
  /** What the user edited. A new allocation is recomputed; edited figures are discarded. */
  edited: "allocation" | "figures" | null;
}

export function traceableDivision(findings: Findings): Division | NoDivision {
  return withBasis(divisionOf(findings), findings);
}

export function isDivision(given: unknown): given is Division | NoDivision {
  return isResult(given) && ["division", "no-division"].includes(given.kind);
}

/** Each item's owner, which for an item that is sold is the buyer. */
export function readOwners({ problem }: Estate, allocation: unknown, sold: unknown): Owners {
  const { agents } = problem;
  return readAllocation({ ...problem, agents: [...agents, "a buyer"] }, [
    ...aligned("agent", allocation, agents, "the allocation", []),
    expectList(sold ?? [], `"sold"`),
  ]);
}

/** The plan with these bundles and sales. Throws where the terms or a cycle of envy rule it out. */
export function readPlan(estate: Estate, allocation: unknown, sold: unknown): Plan {
  const owners = readOwners(estate, allocation, sold);
  const [breach] = breachesOf(estate, owners);
  if (breach) throw new InputError(breach);
  const plan = planOf(estate, owners);
  if (plan) return plan;
  throw new InputError("With these bundles somebody would prefer another's lot, whatever is paid.");
}

/** Throws where the allocation has been edited into one that the terms do not allow. */
export function currentDivisionOf(given: Division | NoDivision): CurrentDivision {
  const findings = basisOf<Findings>(given)!;
  const { estate, plan: before } = findings;
  const made = divisionOf(findings);
  const lots = ({ allocation, sold }: Division | NoDivision): string =>
    fingerprint({ allocation, sold });
  const plan = lots(given) === lots(made) ? before : readPlan(estate, given.allocation, given.sold);
  if (plan?.owners.some((owner, g) => owner !== before?.owners[g])) {
    if (!isAffordable(estate, plan)) {
      throw new InputError(
        `The allocation has been edited into one that the agents cannot afford. It needs ${
          plan.needed!.sub(estate.cash)
        } more cash.`,
      );
    }
    const reworked = {
      ...findings,
      plan,
      proved: false,
      closest: null,
      obstacle: [],
      conflict: null,
    };
    return { ...reworked, result: divisionOf(reworked), edited: "allocation" };
  }
  const isIntact = Object.entries(made).every(([key, value]) =>
    ["allocation", "sold", "notes", "reading"].includes(key) ||
    fingerprint(Reflect.get(given, key)) === fingerprint(value)
  );
  const notes = given.notes && expectList(given.notes, `"notes"`).map(String);
  return { ...findings, result: { ...made, notes }, edited: isIntact ? null : "figures" };
}
