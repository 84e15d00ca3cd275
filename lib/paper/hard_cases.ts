// Each lower bound is an instance. A bound is claimed only at a size and ratio that its instance has.
import type { InstanceInput } from "../model/build_problem.ts";
import type { ValuationClass } from "../model/classes.ts";
import type { Numeric } from "../model/exact.ts";
import { argMax, type Fraction, ONE } from "../model/fraction.ts";
import { numbered, range } from "../model/lists.ts";
import type { Requirement } from "../properties/properties.ts";
import { proposition3, theorem10 } from "./examples.ts";

/** An instance on which every allocation that meets `require` needs `bound`, or all but a hair of it. */
export interface HardCase {
  bound: Fraction;
  require: Requirement[];
  build(): InstanceInput;
}

/** Null where the construction has no instance with n agents, m items and the ratio r. */
type Construction = (n: number, m: number, r: Fraction) => HardCase | null;

/** Only the first of the m items is worth anything. */
export function oneItem(
  m: number,
  weights: readonly Numeric[],
  worth: (i: number) => Numeric,
): InstanceInput {
  return { weights, values: weights.map((_, i) => range(m).map((g) => g === 0 ? worth(i) : 0)) };
}

function heavyThenLight(n: number, heavy: number, r: Fraction): Fraction[] {
  return range(n).map((i) => i < heavy ? r : ONE);
}

const allOrNothing: Construction = (agents, items, ratio) => ({
  bound: ratio.mul(items),
  require: ["nonZeroWelfare"],
  build: () => proposition3({ agents, items, ratio }),
});

/** Theorem 5 needs two equal agents who are the heaviest, so any other ratio takes a third. */
const twoRivals: Construction = (n, m, r) =>
  n === 2 && r.gt(ONE)
    ? null
    : { bound: ONE, require: [], build: () => oneItem(m, heavyThenLight(n, 2, r), () => 1) };

/** The same for identical items, which cannot be padded with worthless ones. */
const unevenSplit: Construction = (n, m, r) =>
  r.gt(ONE) || m % n === 0 ? null : {
    bound: ONE,
    require: [],
    build: () => ({ values: new Array(n).fill(new Array(m).fill(1)) }),
  };

/** Theorem 7. */
const heavyOnlooker: Construction = (n, m, r) =>
  n < 3 ? null : {
    bound: r,
    require: [],
    build: () => oneItem(m, heavyThenLight(n, 1, r), (i) => Number(i === 1 || i === 2)),
  };

/** Theorem 9. An odd item and any further agents are left out of it. */
const halves: Construction = (n, m, r) => {
  const [items, rank] = [numbered("item", m), Math.floor(m / 2)];
  const valuation = (i: number) =>
    ({ kind: "uniform-matroid", rank: i < 2 ? rank : 0, items: items.slice(0, 2 * rank) }) as const;
  return {
    bound: r.sub(ONE).mul(rank),
    require: ["nonWasteful"],
    build: () => ({ items, weights: heavyThenLight(n, 1, r), values: range(n).map(valuation) }),
  };
};

/** Theorem 10. Each agent after the second is a hair heavier than the last, which takes r > 1. */
function staircase(canPad: boolean): Construction {
  return (n, m, r) => {
    const spare = m - n * (n - 1) / 2;
    if ((n > 2 && r.equals(ONE)) || spare < 0 || (spare > 0 && !canPad)) return null;
    function build(): InstanceInput {
      const { weights, values } = theorem10({ agents: n, ratio: r });
      return {
        weights,
        values: (values as Numeric[][]).map((row) => [...row, ...new Array(spare).fill(0)]),
      };
    }
    return { bound: r.mul(n - 1), require: [], build };
  };
}

const CONSTRUCTIONS: Record<ValuationClass, Construction[]> = {
  "general": [allOrNothing],
  "supermodular": [allOrNothing],
  "matroid": [heavyOnlooker, twoRivals, halves],
  "additive": [twoRivals, heavyOnlooker, staircase(true)],
  "identical-values": [twoRivals],
  "binary": [heavyOnlooker, twoRivals],
  "identical-items": [unevenSplit, staircase(false)],
};

/** The construction that forces most on one agent, at exactly this size and ratio. */
export function hardestCase(
  valuations: ValuationClass,
  n: number,
  m: number,
  r: Fraction,
): HardCase | null {
  if (n < 2 || m < 1) return null;
  const cases = CONSTRUCTIONS[valuations].flatMap((construct) => construct(n, m, r) ?? [])
    .filter(({ bound }) => bound.gt(0n));
  return cases[argMax(cases.map(({ bound }) => bound))] ?? null;
}
