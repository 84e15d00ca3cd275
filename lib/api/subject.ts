// Functions that work on an allocation accept either a result, or an instance and an allocation.
// This module reads both forms.
import type { Findings } from "../division/findings.ts";
import type { Terms } from "../division/terms.ts";
import { viewsOf } from "../envy/views.ts";
import { type AmountsInput, readAllocation, readSubsidies } from "../model/allocation.ts";
import { type InstanceInput, withItems } from "../model/build_problem.ts";
import { InputError, isRecord } from "../model/errors.ts";
import { withListNote } from "../model/input_notes.ts";
import { range } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import { basisOf, isResult } from "../results/basis.ts";
import { type Check, checkOf } from "../results/check.ts";
import {
  type AllocationResult,
  type Current,
  currentOf,
  type Subject,
} from "../results/current.ts";
import { isDivision } from "../results/current_division.ts";
import type { Division, NoDivision } from "../results/division.ts";
import { divisionSubject } from "../results/division_subject.ts";
import type { NoOutcome, Outcome } from "../results/outcome.ts";
import type { Settlement } from "../results/settlement.ts";
import { problemOf, whyNot } from "./instance.ts";

/** A result about one allocation. */
export type Judged = Outcome<string> | Check | Settlement | Division;

export function isAllocationResult(given: unknown): given is AllocationResult {
  return isResult(given) && ["outcome", "check", "settlement"].includes(given.kind);
}

/** Whether a call's first argument is an instance, which an allocation then follows. */
export function isInstanceInput(given: unknown): given is InstanceInput & { allocation?: unknown } {
  return isRecord(given) && "values" in given;
}

function whyNoAllocation(given: unknown): string {
  const { kind, status, require } = Object(given) as Partial<
    NoOutcome | NoDivision & { require: [] }
  >;
  if (kind === "no-outcome") {
    return `This result has no allocation: ${
      status === "none-exists"
        ? "no envy-freeable one meets"
        : "the search stopped before it found one that meets"
    } the ${
      require!.length > 0 ? `requirements (${require})` : "restrictions"
    }. Its status is "${status}".`;
  }
  if (kind === "no-division") return `This result has no division. Its status is "${status}".`;
  return whyNot(given, "an outcome, a check or a division, or an instance and an allocation");
}

/** Reads a result's allocation and its own money, including any edits. */
function ownSubject(result: unknown): Subject {
  if (isDivision(result) && result.kind === "division") {
    return divisionSubject(basisOf<Findings>(result)!.estate, result);
  }
  if (isAllocationResult(result)) {
    const { views, givenSubsidies, money, breaches } = currentOf(result);
    if (givenSubsidies) return { views, givenSubsidies, money, breaches };
    if (!result.subsidies) return { views };
    return { views, givenSubsidies: readSubsidies(views.problem, result.subsidies), money: "own" };
  }
  const basis = isResult(result) ? basisOf<Partial<Subject>>(result) : undefined;
  if (basis?.views) return basis as Subject;
  throw new InputError(whyNoAllocation(result));
}

/** Removes the sold items and the cash items, which a division's allocation leaves out. */
function withoutUndivided(problem: Problem, division: unknown): Problem {
  const { sold } = Object(division) as Partial<Division>;
  if (!Array.isArray(sold) || !isRecord(Object(division).allocation)) return problem;
  const gone = new Set([...sold, ...(problem.terms as Terms)?.cashItems ?? []]);
  return withItems(problem, range(problem.items.length).filter((g) => !gone.has(problem.items[g])));
}

function allocationSubject(first: InstanceInput, allocation: unknown): Subject {
  const problem = withListNote(
    withoutUndivided(problemOf(first), allocation),
    "bundles",
    allocation,
  );
  const views = viewsOf(problem, readAllocation(problem, allocation));
  const { subsidies, payments } = isRecord(Object(allocation).allocation)
    ? Object(allocation)
    : {} as Outcome;
  return subsidies || payments ? { views, money: "left out" } : { views };
}

/** Reads either form. If `allocation` is given, a result as `first` stands for its instance. */
export function readSubject(
  first: unknown,
  allocation?: unknown,
  subsidies?: AmountsInput | null,
): Subject {
  const subject = allocation === undefined && !isInstanceInput(first)
    ? ownSubject(first)
    : allocationSubject(
      first as InstanceInput,
      allocation === undefined ? Object(first).allocation : allocation,
    );
  if (subsidies === undefined || subsidies === null) return subject;
  const problem = withListNote(subject.views.problem, "subsidies", subsidies);
  return {
    views: { ...subject.views, problem },
    givenSubsidies: readSubsidies(problem, subsidies),
  };
}

/** Like `readSubject`, but also gives the result to display: `first` itself, or else a check. */
export function readCurrent(
  first: unknown,
  allocation?: unknown,
  subsidies?: AmountsInput | null,
): Current {
  if (isAllocationResult(first) && allocation === undefined && !subsidies) return currentOf(first);
  const subject = readSubject(first, allocation, subsidies);
  return { ...subject, result: checkOf(subject.views, subject.givenSubsidies), edited: null };
}

/** Splits arguments of the form (result, last) or (instance, allocation, last). */
export function splitArguments(
  args: unknown[],
): [first: unknown, allocation: unknown, last: unknown] {
  const [first, second, third] = args;
  return isInstanceInput(first) || args.length > 2
    ? [first, second, third]
    : [first, undefined, second];
}

/** Rejects a division, since outside subsidies would ignore its cash, gifts and limits. */
export function expectNoDivision(first: unknown, allocation: unknown, instead: string): void {
  if (!isDivision(first) || allocation !== undefined) return;
  throw new InputError(
    `A division has its own payments, and no subsidies. ${instead} To use its allocation alone, pass the instance and then the division.`,
  );
}
