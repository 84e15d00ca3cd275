// Users can edit a result, so it is checked for edits before it is shown, saved or settled.
import { type Views, viewsOf } from "../envy/views.ts";
import { readAllocation } from "../model/allocation.ts";
import { Fraction } from "../model/fraction.ts";
import { lazy, structuredCopy } from "../model/lists.ts";
import { basisOf, withBasis } from "./basis.ts";
import { type Check, checkOf } from "./check.ts";
import { type Outcome, ownOutcome } from "./outcome.ts";
import { leastOf } from "./pricing.ts";
import { type Settlement, settlementOf } from "./settlement.ts";

/** The results that are about one allocation. */
export type AllocationResult = Outcome<string> | Check | Settlement;

/** An allocation, and the money that goes with it. */
export interface Subject {
  views: Views;
  /** For a check, the subsidies that it was given. */
  givenSubsidies?: readonly Fraction[];
  /** For a check of a result, whether the result's own money was used or was left out. */
  money?: "own" | "left out";
  /** For a check of a division: the terms that it breaks, in words. */
  breaches?: string[];
  /** For a settlement, the outcome or check that it settles. */
  settled?: Current;
}

/** A result that has been checked for edits, so that its figures match its allocation. */
export interface Current<T extends AllocationResult = AllocationResult> extends Subject {
  result: T;
  /** What the user edited. A new allocation is recomputed; edited figures are discarded. */
  edited: "allocation" | "figures" | null;
}

interface AllocationBasis extends Subject {
  /** Returns a private copy of the result as it was first made. */
  asMade(): AllocationResult;
}

/** These keys are computed lazily, so the comparison skips them. */
const LAZY_KEYS = ["properties", "welfare"];

/** Makes a result whose basis allows later edits to be detected. */
export function traceable<T extends AllocationResult>(subject: Subject, make: () => T): T {
  return withBasis(make(), { ...subject, asMade: lazy(make) } satisfies AllocationBasis);
}

/** Text that is equal for equal data, whatever the order of its keys and rows. */
export function fingerprint(data: unknown): string {
  if (data instanceof Fraction) return data.toFraction();
  if (typeof data !== "object" || data === null) return `${typeof data} ${String(data)}`;
  const isRows = Array.isArray(data) && typeof data[0] === "object";
  return JSON.stringify(
    Object.entries(data).map(([key, value]) => `${isRows ? "" : key}:${fingerprint(value)}`).sort(),
  );
}

/** Recomputes a result for an edited allocation, dropping any guarantee or proof. */
function reworked(made: AllocationResult, views: Views): Current {
  const edited = "allocation";
  if (made.kind === "outcome") return { result: ownOutcome(views, "edited"), views, edited };
  const checked: Current = { result: checkOf(views), views, edited };
  const { subsidies } = leastOf(views);
  if (made.kind === "check" || !subsidies) return checked;
  const settled = { ...checked, edited: null };
  return { result: settlementOf(views, subsidies, made.unit), views, settled, edited };
}

/** Checks a result for edits. Throws if the edited allocation is not a valid allocation. */
export function currentOf(result: AllocationResult): Current {
  const { asMade, ...subject } = basisOf<AllocationBasis>(result)!;
  const { problem, owners: before } = subject.views;
  const made = asMade();
  const owners = readAllocation(problem, result.allocation);
  if (owners.some((owner, g) => owner !== before[g])) {
    return reworked(made, viewsOf(problem, owners));
  }

  const figures = Object.keys(made).filter((key) =>
    ![...LAZY_KEYS, "allocation", "notes", "reading"].includes(key)
  );
  const isIntact = (key: string): boolean =>
    fingerprint(Reflect.get(result, key)) === fingerprint(Reflect.get(made, key));
  const edited = figures.every(isIntact) ? null : "figures";
  // The user's own notes, and their order of rows and of items, are kept.
  const hasEveryBundle = problem.agents.every((agent) => Object.hasOwn(result.allocation, agent));
  const kept = ["notes", ...(hasEveryBundle ? ["allocation"] : []), ...(edited ? [] : figures)];
  const copies = kept.map((key) => [key, { value: structuredCopy(Reflect.get(result, key)) }]);
  return { ...subject, result: Object.create(made, Object.fromEntries(copies)), edited };
}

/** What each agent is paid, in the agents' order. Undefined where no subsidies work. */
export function paymentsOf(
  { result, views, givenSubsidies }: Current,
): readonly Fraction[] | undefined {
  const { subsidies } = result;
  return givenSubsidies ??
    (subsidies ? views.problem.agents.map((agent) => subsidies[agent]) : undefined);
}
