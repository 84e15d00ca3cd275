import type { Allocation } from "../model/allocation.ts";
import { type AxiomWitness, describeBreach } from "../model/axioms.ts";
import type { PropertyName } from "../properties/properties.ts";
import type { Verdict, Witness } from "../properties/verdict.ts";
import {
  allOf,
  type Block,
  BRIEF,
  type Cell,
  type DisplayLimits,
  names,
  verdictCell,
} from "./document.ts";
import { describePlaces } from "./envy_blocks.ts";
import { amount } from "./numbers.ts";

/** Each property as an adjective, and the definition that it comes from. */
export const PROPERTY_WORDS: Record<
  PropertyName | "envyFreeable",
  [adjective: string, source: string]
> = {
  envyFreeable: ["envy-freeable", "Definition 1"],
  wef: ["envy-free", "Definition 1"],
  mef: ["monetarily envy-free", "Definition 14"],
  wef1: ["WEF1", "Definition 11"],
  wwef1: ["WWEF1", "Definition 12"],
  wef1t: ["WEF1-T", "Definition 13"],
  proportional: ["proportional", "Theorem 13"],
  reassignmentStable: ["reassignment-stable", "Definition 6"],
  nonWasteful: ["non-wasteful", "Definition 3"],
  paretoEfficient: ["Pareto efficient", "Definition 2"],
  nonZeroWelfare: ["of non-zero welfare", "Definition 5"],
};

export function propertyList(properties: readonly (keyof typeof PROPERTY_WORDS)[]): string {
  return allOf(properties.map((name) => PROPERTY_WORDS[name][0]));
}

export function propertyHeading(trait: keyof typeof PROPERTY_WORDS): string {
  return PROPERTY_WORDS[trait][0].replace(/^of /, "").replace(/^./, (first) => first.toUpperCase());
}

export function describeAllocation(allocation: Allocation, limits: DisplayLimits): string {
  const holders = Object.entries(allocation).filter(([, bundle]) => bundle.length > 0);
  return names(
    holders.map(([agent, bundle]) => `${agent}: ${names(bundle, limits)}`),
    limits,
    "; ",
  );
}

export function describeWitness(witness: Witness, limits: DisplayLimits): string {
  switch (witness.kind) {
    case "envy":
      return `${witness.agent} envies ${witness.envies} by ${
        amount(witness.envy)
      } per unit of weight.`;
    case "paid-and-envied":
      return `${witness.agent} envies ${witness.envies}, who is paid ${amount(witness.subsidy)}.`;
    case "envy-after-item":
      return `${witness.agent} still envies ${witness.envies} by ${
        amount(witness.envy)
      } after allowing for ${witness.item}, and no item does better.`;
    case "below-share":
      return `${witness.agent} gets items worth ${amount(witness.value)}, and a weighted share is ${
        amount(witness.share)
      }.`;
    case "reassignment":
      return `Value per unit of weight sums to ${amount(witness.best)}, not ${
        amount(witness.current)
      }, with ${describePlaces(witness.places, limits)}.`;
    case "waste":
      return `${witness.item} adds nothing for ${witness.from}, and would add ${
        amount(witness.gain)
      } for ${witness.to}.`;
    case "dominated":
      return `This is worse for nobody and better for somebody: ${
        describeAllocation(witness.allocation, limits)
      }.`;
  }
}

export function verdictCells({ holds, witness, reason }: Verdict, limits: DisplayLimits): Cell[] {
  return [verdictCell(holds), witness ? describeWitness(witness, limits) : reason ?? ""];
}

export function verdictBlocks(property: string, verdict: Verdict): Block[] {
  return [{
    head: ["Property", "Holds", "Witness"],
    rows: [[property, ...verdictCells(verdict, BRIEF)]],
  }];
}

const AXIOMS: Record<string, string> = {
  monotone: "An item never adds less than 0",
  supermodular: "An item adds no less to a larger bundle",
  matroid: "An item adds 0 or 1, and no more to a larger bundle",
};

export function axiomBlocks(
  agent: string,
  verdicts: Record<string, Verdict<AxiomWitness>>,
): Block[] {
  const rows = Object.entries(verdicts).map((
    [axiom, { holds, witness, reason }],
  ) => [
    axiom,
    AXIOMS[axiom],
    verdictCell(holds),
    witness ? `${describeBreach(witness)}.` : reason ?? "",
  ]);
  return [{ heading: `The valuation of ${agent}` }, {
    head: ["Property", "Means", "Holds", "Witness"],
    rows,
  }];
}
