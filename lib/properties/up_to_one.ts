import { enviousPairs, type Views } from "../envy/views.ts";
import { bundlesOf } from "../model/allocation.ts";
import { argMin, type Fraction, ONE, smallest, ZERO } from "../model/fraction.ts";
import { itemValue } from "../model/problem.ts";
import { bestColumn, entry } from "../model/wholes.ts";
import { type Verdict, verdict, type Witness } from "./verdict.ts";

/** WEF(x, y): the envied bundle loses x of an item's worth, and the envious agent gains y of it. */
export type Allowance = readonly [x: Fraction, y: Fraction];

export const ALLOWANCES = {
  /** Definition 11: remove an item. */
  wef1: [[ONE, ZERO]],
  /** Definition 12: remove an item, or copy it. */
  wwef1: [[ONE, ZERO], [ZERO, ONE]],
  /** Definition 13: move an item. */
  wef1t: [[ONE, ONE]],
} satisfies Record<string, Allowance[]>;

/** Whether, wherever i envies j, some item of j ends that envy under one of the allowances. */
export function upToOneItem(views: Views, allowances: readonly Allowance[]): Verdict {
  const { problem } = views;
  const { agents, items, shares, valuations, additive } = problem;
  const bundles = bundlesOf(problem, views.owners);

  /** What i thinks j would lose without g, and what i would gain with it. */
  function margins(i: number, j: number, g: number): [Fraction, Fraction] {
    if (additive) return [itemValue(problem, i, g), itemValue(problem, i, g)];
    const { value } = valuations[i];
    return [
      entry(views, i, j).sub(value(bundles[j].filter((h) => h !== g))),
      value([...bundles[i], g]).sub(entry(views, i, i)),
    ];
  }

  for (const { i, j, envy } of enviousPairs(views)) {
    const candidates = additive ? [bestColumn(additive.rows[i], bundles[j])] : bundles[j];
    const left = candidates.map((g) => {
      const [loss, gain] = margins(i, j, g);
      return smallest(
        allowances.map(([x, y]) =>
          envy.sub(x.mul(loss).div(shares[j])).sub(y.mul(gain).div(shares[i]))
        ),
      );
    });
    const best = argMin(left);
    if (left[best].lte(ZERO)) continue;
    const item = items[candidates[best]];
    return verdict({
      kind: "envy-after-item",
      agent: agents[i],
      envies: agents[j],
      item,
      envy: left[best],
    });
  }
  return verdict<Witness>(null);
}
