// How far a division's amounts are rounded for display. They are written in the sheet's own style.
import type { Estate } from "../../division/estate.ts";
import { entriesOf } from "../../division/read_terms.ts";
import { isMoney, TERM_NAMES, TERMS } from "../../division/terms.ts";
import { roundKeepingSum } from "../../envy/whole_units.ts";
import { Fraction, sum } from "../../model/fraction.ts";
import type { NumberStyle } from "../../model/reading.ts";
import type { Marked } from "../document.ts";
import { placesIn, styled } from "../numbers.ts";

const PLAIN: NumberStyle = { decimal: "point", group: ",", currency: null, currencyFirst: true };
const MOST_PLACES = 8;

export class Money {
  readonly #style: NumberStyle;
  readonly #places: number;
  /** The smallest amount that is shown. */
  readonly step: Fraction;

  /** It shows every place of the terms and of `given`, and cents if a `derived` amount has any. */
  constructor(estate: Estate, given: readonly Fraction[], derived: readonly Fraction[]) {
    const { problem } = estate;
    this.#style = problem.reading?.style ?? PLAIN;
    // Every value is a multiple of this.
    const finest = new Fraction(1n, problem.additive?.denominator ?? 1n);
    const appraised = Object.values(problem.reading?.appraised?.values ?? {});
    const stated = TERM_NAMES.filter((name) => isMoney(TERMS[name]))
      .flatMap((name) => entriesOf(estate, name).map(([, amount]) => amount as Fraction));
    const amounts = [...stated, finest, ...appraised, ...given];
    const places = amounts.reduce(
      (most, x) => Math.max(most, placesIn(x) <= MOST_PLACES ? placesIn(x) : 2),
      0,
    );
    this.#places = places > 0 || derived.some(({ d }) => d > 1n) ? Math.max(2, places) : 0;
    this.step = new Fraction(1n, 10n ** BigInt(this.#places));
  }

  round(x: Fraction): Fraction {
    return x.div(this.step).round().mul(this.step);
  }

  isExact(x: Fraction): boolean {
    return x.div(this.step).d === 1n;
  }

  /** Rounded so that they add up to `total`, which is by default their own sum, rounded. */
  roundAll(amounts: readonly Fraction[], total = this.round(sum(amounts))): Fraction[] {
    const odd = Math.max(0, amounts.findIndex((x) => !this.isExact(x)));
    const rest = total.sub(sum(amounts));
    return roundKeepingSum(amounts.map((x, k) => k === odd ? x.add(rest) : x), this.step);
  }

  text(x: Fraction): string {
    return styled(this.round(x), this.#style, this.#places);
  }

  /** For an axis, with no more places than it needs. */
  tick(x: number): string {
    const isPlain = x === 0 || (Math.abs(x) < 1e12 && Math.abs(x) > 1e-6);
    return isPlain ? styled(new Fraction(x.toFixed(8)), this.#style) : x.toExponential(2);
  }

  /** As money where that loses nothing, and otherwise as a whole number and a fraction. */
  exactly(x: Fraction): string {
    return styled(x, this.#style, this.#places, this.#places);
  }

  /** For an amount that must be enough. */
  atLeast(x: Fraction): string {
    const text = this.text(x.div(this.step).ceil().mul(this.step));
    return this.isExact(x) ? text : `${text} (rounded up)`;
  }

  cell(x: Fraction): Marked {
    return { text: this.text(x), isNumber: true };
  }

  /** A number that is no money, to four significant digits or so. */
  number(x: Fraction): string {
    let places = 2;
    while (x.mul(10n ** BigInt(places)).lt(100n) && places < MOST_PLACES) places++;
    const rounded = x.round(places);
    return (rounded.equals(x) ? "" : "about ") +
      styled(rounded, { ...this.#style, currency: null });
  }

  percent(share: Fraction): string {
    return `${this.number(share.mul(100n))}%`;
  }
}
