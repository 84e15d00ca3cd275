// Users can edit a result. So before one is shown, saved or settled, it is compared with the original.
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
  /** For a check of a result: whether `givenSubsidies` is that result's own money, or it was left out. */
  money?: "own" | "left out";
  /** For a check of a division: the terms that it breaks, in words. */
  breaches?: string[];
  /** For a settlement, the outcome or check that it settles. */
  settled?: Current;
}

/** A result whose every figure follows from its allocation. */
export interface Current<T extends AllocationResult = AllocationResult> extends Subject {
  result: T;
  /** What the user changed. After a new allocation, `result` is worked out afresh; new figures are not in it. */
  edited: "allocation" | "figures" | null;
}

interface AllocationBasis extends Subject {
  /** A copy that the user never holds. */
  asMade(): AllocationResult;
}

/** Computed on demand, so not worth forcing just to compare them. */
const LAZY_KEYS = ["properties", "welfare"];

/** Makes a result that can later be told from an edited one. */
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

/** No method chose this allocation, so no guarantee or proof carries over. */
function reworked(made: AllocationResult, views: Views): Current {
  const edited = "allocation";
  if (made.kind === "outcome") return { result: ownOutcome(views, "edited"), views, edited };
  const checked: Current = { result: checkOf(views), views, edited };
  const { subsidies } = leastOf(views);
  if (made.kind === "check" || !subsidies) return checked;
  const settled = { ...checked, edited: null };
  return { result: settlementOf(views, subsidies, made.unit), views, settled, edited };
}

/** Throws where the allocation has been edited into something that is none. */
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
