import { InputError } from "./errors.ts";
import { exact } from "./exact.ts";
import { type Fraction, largest, ONE, smallest, ZERO } from "./fraction.ts";

export function readRatio(given: unknown): Fraction {
  const ratio = exact(given, "the weight ratio");
  if (ratio.lt(ONE)) {
    throw new InputError(`The ratio w_max / w_min must be 1 or more, found ${ratio}.`);
  }
  return ratio;
}

/** Weights from 1 to `ratio`, at the given fractions of the way. */
export function weightsAt(ratio: Fraction, places: readonly Fraction[]): Fraction[] {
  return places.map((place) => ratio.sub(ONE).mul(place).add(ONE));
}

/** How far each weight lies from the smallest to the largest. Of equal weights, the first is largest. */
export function placesOf(weights: readonly Fraction[]): Fraction[] {
  const [least, most] = [smallest(weights), largest(weights)];
  if (least.equals(most)) return weights.map((_, i) => i === 0 ? ONE : ZERO);
  return weights.map((weight) => weight.sub(least).div(most.sub(least)));
}
