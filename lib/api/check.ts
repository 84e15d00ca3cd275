import { propertyHeading } from "../display/verdict_blocks.ts";
import { edge } from "../envy/views.ts";
import type { AllocationOrResult, Amounts, AmountsInput } from "../model/allocation.ts";
import {
  type AxiomWitness,
  matroidBreach,
  monotoneBreach,
  supermodularBreach,
} from "../model/axioms.ts";
import type { InstanceInput } from "../model/build_problem.ts";
import { expectKeys, InputError } from "../model/errors.ts";
import { nonNegative, type Numeric } from "../model/exact.ts";
import { type Fraction, ONE } from "../model/fraction.ts";
import { LIMITS } from "../model/limits.ts";
import { byName } from "../model/lists.ts";
import { positionOf } from "../model/names.ts";
import { canTabulate } from "../model/subsets.ts";
import type { PropertyName } from "../properties/properties.ts";
import { upToOneItem } from "../properties/up_to_one.ts";
import { undecided, type Verdict, verdict } from "../properties/verdict.ts";
import { withUnlistedKind } from "../results/basis.ts";
import { type Check, checkOf } from "../results/check.ts";
import { type Conditions, conditionsOf } from "../results/conditions.ts";
import { type Subject, traceable } from "../results/current.ts";
import { lazyRecord, leastOf } from "../results/pricing.ts";
import { type InstanceOrResult, problemOf } from "./instance.ts";
import { present } from "./present.ts";
import { type Judged, readSubject, splitArguments } from "./subject.ts";

/** The envy graph's edge lengths, by envious and then envied agent, with weights that sum to 1. */
export interface EnvyMatrix {
  /** What this result is. */
  kind: "envy-matrix";
  /** On the items alone (Definition 7). */
  before: Record<string, Amounts>;
  /** With the subsidies (Section 7). Null if none were given and none would end all envy. */
  after: Record<string, Amounts> | null;
}

/** Which of the paper's assumptions a valuation meets. */
export interface ValuationCheck {
  /** What this result is. It is not enumerable. */
  readonly kind?: "valuation-check";
  /** No item lowers a bundle's value. */
  monotone: Verdict<AxiomWitness>;
  /** An item adds no less to a larger bundle. */
  supermodular: Verdict<AxiomWitness>;
  /** It is a matroid's rank function. */
  matroid: Verdict<AxiomWitness>;
}

function presentVerdict(result: Verdict, property: string, { views }: Subject): Verdict {
  return present(withUnlistedKind(result, "verdict", { problem: views.problem, property }));
}

export function presentCheck(subject: Subject): Check {
  const { views, givenSubsidies, breaches } = subject;
  const decorate = (found: Verdict, name: PropertyName): Verdict =>
    presentVerdict(found, propertyHeading(name), subject);
  const make = (): Check =>
    Object.assign(
      checkOf(views, givenSubsidies, decorate),
      breaches && { breaches: [...breaches] },
    );
  return present(traceable(subject, make));
}

/**
 * Whether an allocation is envy-freeable, its least subsidies, and what else holds. The properties
 * `wef` and `mef` are judged with `subsidies`, or with no money if there are none. An outcome or a
 * division that is passed alone is judged with its own money.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { check, paper } from "@fair-division/wef";
 *
 * const result = check(paper.example1(), { spouse: ["house", "car"] });
 * assertEquals([result.envyFreeable, String(result.total)], [true, "130"]);
 * assertEquals(result.properties.wef1.holds, false);
 * ```
 */
export function check(
  subject: Judged | InstanceInput,
  allocation?: AllocationOrResult,
  subsidies?: AmountsInput | null,
): Check {
  return presentCheck(readSubject(subject, allocation, subsidies));
}

/**
 * WEF(x, y): all envy ends once the envied bundle loses x of some item's value and the envious
 * agent gains y of it. WEF1 is WEF(1, 0), and WEF1-T is WEF(1, 1).
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { checkWefXY, paper } from "@fair-division/wef";
 *
 * const verdict = checkWefXY(paper.theorem12(), { "agent 1": ["g1", "g2"] }, { x: 1, y: "1/2" });
 * assertEquals(verdict.holds, false);
 * ```
 */
export function checkWefXY(result: Judged, allowance: { x: Numeric; y: Numeric }): Verdict;
/** The same, for an allocation of your own. */
export function checkWefXY(
  instance: InstanceOrResult,
  allocation: AllocationOrResult,
  allowance: { x: Numeric; y: Numeric },
): Verdict;
export function checkWefXY(...args: unknown[]): Verdict {
  const [first, allocation, last] = splitArguments(args);
  const allowance = last as { x: Numeric; y: Numeric };
  expectKeys(allowance, ["x", "y"], "the allowance");
  const [x, y] = [nonNegative(allowance.x, `"x"`), nonNegative(allowance.y, `"y"`)];
  if (x.gt(ONE) || y.gt(ONE)) {
    throw new InputError(`"x" and "y" must be from 0 to 1, found ${x} and ${y}.`);
  }
  const subject = readSubject(first, allocation);
  return presentVerdict(upToOneItem(subject.views, [[x, y]]), `WEF(${x}, ${y})`, subject);
}

/**
 * Theorem 1's three conditions, each decided on its own, so that they can be seen to agree.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { checkConditions, paper } from "@fair-division/wef";
 *
 * const { current, best } = checkConditions(paper.example2(), [["g1"], ["g2"]]).reassignmentStable;
 * assertEquals(`${current} < ${best}`, "240 < 400");
 * ```
 */
export function checkConditions(
  subject: Judged | InstanceInput,
  allocation?: AllocationOrResult,
): Conditions {
  const { views } = readSubject(subject, allocation);
  return present(withUnlistedKind(conditionsOf(views), "conditions", { views }));
}

/**
 * Tries one agent's valuation on every bundle, for up to 14 items.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { checkValuation, paper } from "@fair-division/wef";
 *
 * const { monotone, supermodular } = checkValuation(paper.example2(), "agent 1");
 * assertEquals([monotone.holds, supermodular.holds], [true, false]);
 * ```
 */
export function checkValuation(instance: InstanceOrResult, agent: string): ValuationCheck {
  const problem = problemOf(instance);
  const i = positionOf("agent", agent, problem.agents, "the call of checkValuation");
  const [monotone, supermodular, matroid] = [monotoneBreach, supermodularBreach, matroidBreach].map(
    (breach) =>
      canTabulate(problem) ? verdict(breach(problem, i)) : undecided<AxiomWitness>(
        `There are over ${LIMITS.tabulatedItems} items, too many to try every bundle.`,
      ),
  );
  return present(
    withUnlistedKind({ monotone, supermodular, matroid }, "valuation-check", { problem, agent }),
  );
}

/**
 * The weighted envy graph as a matrix, before and after `subsidies`. By default those are a
 * result's own money, or else the least ones.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { envyMatrix, paper } from "@fair-division/wef";
 *
 * const { before, after } = envyMatrix(paper.example1(), { spouse: ["house", "car"] });
 * assertEquals(`${before["child 1"].spouse} to ${after?.["child 1"].spouse}`, "260 to 0");
 * ```
 */
export function envyMatrix(
  subject: Judged | InstanceInput,
  allocation?: AllocationOrResult,
  subsidies?: AmountsInput | null,
): EnvyMatrix {
  const { views, givenSubsidies } = readSubject(subject, allocation, subsidies);
  const { agents } = views.problem;
  const payments = givenSubsidies ?? leastOf(views).subsidies;
  const matrix = (paid?: readonly Fraction[]): Record<string, Amounts> =>
    byName(
      agents,
      agents.map((_, i) => byName(agents, agents.map((_, j) => edge(views, i, j, paid)))),
    );
  const result = lazyRecord<Omit<EnvyMatrix, "kind">>(
    { before: () => matrix(), after: () => payments && matrix(payments) },
    { kind: "envy-matrix" },
  );
  return present(result as EnvyMatrix, { views, givenSubsidies: payments ?? undefined });
}
