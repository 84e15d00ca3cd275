import type { Views } from "../envy/views.ts";
import { expectList, oneOf } from "../model/errors.ts";
import type { Fraction } from "../model/fraction.ts";
import { nonWasteful, nonZeroWelfare } from "./efficiency.ts";
import { mef, proportional, reassignmentStable, wef } from "./fairness.ts";
import { paretoEfficient } from "./pareto.ts";
import { ALLOWANCES, upToOneItem } from "./up_to_one.ts";
import type { Verdict } from "./verdict.ts";

/** The properties that `check` decides. Only `wef` and `mef` look at subsidies. */
export type PropertyName =
  | "wef"
  | "mef"
  | "wef1"
  | "wwef1"
  | "wef1t"
  | "proportional"
  | "reassignmentStable"
  | "nonWasteful"
  | "paretoEfficient"
  | "nonZeroWelfare";

export const PROPERTIES: Record<
  PropertyName,
  (views: Views, payments?: readonly Fraction[]) => Verdict
> = {
  wef,
  mef,
  wef1: (views) => upToOneItem(views, ALLOWANCES.wef1),
  wwef1: (views) => upToOneItem(views, ALLOWANCES.wwef1),
  wef1t: (views) => upToOneItem(views, ALLOWANCES.wef1t),
  proportional,
  reassignmentStable,
  nonWasteful,
  paretoEfficient,
  nonZeroWelfare,
};

export const PROPERTY_NAMES = Object.keys(PROPERTIES) as PropertyName[];

/** The properties that `optimal` can be required to meet. */
export type Requirement =
  | "nonWasteful"
  | "wef1"
  | "wwef1"
  | "wef1t"
  | "nonZeroWelfare"
  | "paretoEfficient";

export const REQUIREMENTS: Requirement[] = [
  "nonWasteful",
  "wef1",
  "wwef1",
  "wef1t",
  "nonZeroWelfare",
  "paretoEfficient",
];

export function readRequirements(given: unknown): Requirement[] {
  return [
    ...new Set(
      expectList(given ?? [], `"require"`).map((name) => oneOf("requirement", name, REQUIREMENTS)),
    ),
  ];
}
