// A division's figures as they are shown: rounded once, so that every table agrees with every other.
import type { Estate } from "../../division/estate.ts";
import { ownValuesIn, type Plan } from "../../division/plan.ts";
import { Fraction, sum, ZERO } from "../../model/fraction.ts";
import { range } from "../../model/lists.ts";
import type { Problem } from "../../model/problem.ts";
import { entry } from "../../model/wholes.ts";
import type { Division } from "../../results/division.ts";
import { Money } from "./money.ts";

/** Another agent's lot, as seen by the agent who compares it with their own. */
export interface Rival {
  j: number;
  /** Its exact worth, scaled to the share of the agent who compares. */
  scaled: Fraction;
}

export function appraisalOf({ reading }: Problem, item: string): Fraction | null {
  const values = reading?.appraised?.values ?? {};
  return Object.hasOwn(values, item) ? values[item] : null;
}

export class Account {
  readonly money: Money;
  /** Rounded, with the sum that the exact ones have. */
  readonly payments: Fraction[];
  /** Whether any payment or value is shown rounded. */
  readonly isRounded: boolean;
  readonly #exact: Fraction[];

  constructor(
    readonly estate: Estate,
    readonly plan: Plan,
    readonly lots: Pick<Division, "allocation" | "sold" | "payments">,
    others: readonly Fraction[] = [],
  ) {
    const own = ownValuesIn(plan.views);
    this.#exact = estate.problem.agents.map((agent) => lots.payments[agent]);
    const money = this.money = new Money(estate, [new Fraction(1n, plan.views.denominator)], [
      ...this.#exact,
      ...others,
    ]);
    this.payments = money.roundAll(this.#exact);
    this.isRounded = ![...this.#exact, ...own, ...estate.held].every((x) => money.isExact(x));
  }

  /** Whether all that is paid is a rent, of which everyone pays a part. */
  get isRent(): boolean {
    const { rent } = this.estate.stated;
    return !!rent && sum(this.#exact).add(rent).equals(ZERO) &&
      this.#exact.every((x) => x.lte(ZERO));
  }

  /** The debts that go with an agent's items. */
  debtOf(j: number): Fraction {
    return sum(this.estate.stated.debtOn.filter((_, g) => this.plan.owners[g] === j));
  }

  /** In the eyes of i: the net value of j's items, what j has had less what j is owed, and j's payment. */
  parts(i: number, j: number): [items: Fraction, held: Fraction, payment: Fraction] {
    const { money, plan, estate: { stated: { received, owed } } } = this;
    return [
      money.round(entry(plan.views, i, j)),
      money.round(received[j]).sub(money.round(owed[j])),
      this.payments[j],
    ];
  }

  total(i: number, j: number): Fraction {
    return sum(this.parts(i, j));
  }

  /** What j's lot would be worth to i if it were scaled to i's share. Exact. */
  scaled(i: number, j: number): Fraction {
    const { plan, estate: { problem: { shares }, held } } = this;
    return entry(plan.views, i, j).add(held[j]).add(this.#exact[j]).mul(shares[i]).div(
      shares[j],
    );
  }

  /** The others, those whose lot i likes best first. */
  rivalsOf(i: number): Rival[] {
    return range(this.payments.length).filter((j) => j !== i)
      .map((j) => ({ j, scaled: this.scaled(i, j) })).sort((a, b) => b.scaled.compare(a.scaled));
  }

  /** A rival's lot as it is shown beside i's own. The verdict is exact, whatever the rounding. */
  compare(i: number, { scaled }: Rival): { shown: Fraction; verdict: string } {
    const { money } = this;
    const [own, order] = [this.total(i, i), scaled.compare(this.scaled(i, i))];
    if (order === 0) return { shown: own, verdict: "the same" };
    const [shown, word] = [money.round(scaled), order < 0 ? "less" : "more"];
    return Math.sign(shown.compare(own)) === Math.sign(order)
      ? { shown, verdict: `${money.text(shown.sub(own).abs())} ${word}` }
      : { shown: own, verdict: `a trace ${word}` };
  }
}
