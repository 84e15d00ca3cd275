import { xoroshiro128plus } from "npm:pure-rand@8.4.2/generator/xoroshiro128plus";

/** Seeded random draws. The same seed gives the same draws on every machine. */
export class Random {
  readonly #source: { next(): number };

  constructor(seed: number) {
    const source = xoroshiro128plus(seed);
    // Neighbouring seeds start out alike; a jump separates them.
    source.jump();
    this.#source = source;
  }

  /** From 0 up to, and not including, 1. */
  uniform(): number {
    return (this.#source.next() >>> 0) / 2 ** 32;
  }

  /** From 0 to `count` − 1. */
  below(count: number): number {
    return Math.floor(this.uniform() * count);
  }

  /** From `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  /** With median 1. */
  logNormal(sigma: number): number {
    const radius = Math.sqrt(-2 * Math.log(1 - this.uniform()));
    return Math.exp(sigma * radius * Math.cos(2 * Math.PI * this.uniform()));
  }

  shuffled<T>(list: readonly T[]): T[] {
    const result = [...list];
    for (let k = result.length - 1; k > 0; k--) {
      const other = this.below(k + 1);
      [result[k], result[other]] = [result[other], result[k]];
    }
    return result;
  }
}
