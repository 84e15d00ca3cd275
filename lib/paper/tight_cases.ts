import type { InstanceInput } from "../model/build_problem.ts";
import type { ValuationClass } from "../model/classes.ts";
import type { Fraction } from "../model/fraction.ts";
import type { Requirement } from "../optimal/incumbent.ts";
import { proposition3, theorem10, theorem5, theorem7, theorem9 } from "./examples.ts";

/** The construction behind a lower bound of Table 1, and the allocations that the bound is about. */
export function tightCase(
  valuations: ValuationClass,
  agents: number,
  items: number,
  ratio: Fraction,
): { input: InstanceInput; require: Requirement[] } {
  switch (valuations) {
    case "general":
    case "supermodular":
      return { input: proposition3({ agents, items, ratio }), require: ["nonZeroWelfare"] };
    case "matroid": {
      const half = Math.floor(items / 2);
      const input = ratio.sub(1).mul(half).gt(ratio)
        ? theorem9({ items: 2 * half, ratio })
        : theorem7({ ratio });
      return { input, require: ["nonWasteful"] };
    }
    case "additive":
    case "identical-items":
      return { input: theorem10({ agents, ratio }), require: [] };
    case "identical-values":
      return { input: theorem5({ ratio }), require: [] };
    case "binary":
      return { input: theorem7({ ratio }), require: [] };
  }
}
