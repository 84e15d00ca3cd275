import { bundlesOf, ownValues } from "../model/allocation.ts";
import { scaleOf, whyNotIn } from "../model/classes.ts";
import { finish } from "../model/clock.ts";
import { InputError } from "../model/errors.ts";
import { type Fraction, largest, smallest, sum, ZERO } from "../model/fraction.ts";
import { pick, range } from "../model/lists.ts";
import { itemValue, type Problem } from "../model/problem.ts";
import { maxWelfare } from "./max_welfare.ts";
import { lemma1Bound, type Method } from "./method.ts";
import { maximiseWelfare, welfareObjection } from "./welfare_table.ts";

/** Definition 9: the welfare that the others lose because agent i takes `bundle`. */
function harmToOthers(
  problem: Problem,
  i: number,
  bundle: number[],
  othersWithRest: Fraction,
): Fraction {
  const others = range(problem.agents.length).filter((j) => j !== i);
  if (others.length === 0) return ZERO;
  if (!problem.additive) {
    return finish(maximiseWelfare(problem, others)).welfare.sub(othersWithRest);
  }
  return sum(bundle.map((g) => largest(others.map((j) => itemValue(problem, j, g)))));
}

/**
 * The allocation of `max-welfare`. Agent i receives C · w_i up front and pays the VCG payment out
 * of it. The paper leaves C open; C = m · V / w_min covers any payment when V caps the values.
 */
export const vcg: Method = {
  title: "VCG (Theorem 4)",
  source: "Theorem 4",
  objection: (problem) =>
    welfareObjection(problem, problem.agents.length) ?? whyNotIn("supermodular", problem),
  allocate: (problem) => maxWelfare.allocate(problem, {}),

  promise: (problem, { valueCap }) =>
    "The outcome is weighted envy-free and Pareto efficient. " +
    (valueCap
      ? `It is truthful, given that the cap of ${valueCap} on values was fixed in advance.`
      : `It is truthful only with a cap on values fixed in advance (valueCap); here the cap of ` +
        `${scaleOf(problem)} was taken from the reports.`),

  bound: lemma1Bound,

  pay(problem, owners, { record, valueCap }) {
    const { agents, items, shares } = problem;
    const scale = scaleOf(problem)!;
    if (valueCap?.lt(scale)) {
      throw new InputError(
        `An item is worth ${scale}, above the valueCap of ${valueCap}. Raise the cap.`,
      );
    }
    const c = (valueCap ?? scale).mul(items.length).div(smallest(shares));
    const upFront = shares.map((share) => c.mul(share));
    const values = ownValues(problem, owners);
    const welfare = sum(values);
    const charged = bundlesOf(problem, owners).map((bundle, i) => {
      // The allocation is a welfare maximum, so the others already make the most of the rest.
      const othersWithRest = welfare.sub(values[i]);
      const payment = harmToOthers(problem, i, bundle, othersWithRest);
      record?.({
        kind: "charge",
        agent: agents[i],
        items: pick(items, bundle),
        othersWithAll: othersWithRest.add(payment),
        othersWithRest,
        payment,
        upFront: upFront[i],
      });
      return payment;
    });
    return { upFront, charged };
  },
};
