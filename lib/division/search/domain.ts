import type { Program } from "./program.ts";

/** The options that are still open, with a trail of changes for backtracking. */
export class Domain {
  readonly allowed: Uint8Array;
  /** How many options each item has. */
  readonly choices: Int32Array;
  readonly #trail: number[] = [];
  readonly #owners: number;

  constructor({ n, m, costs }: Program, allowed?: Uint8Array) {
    this.#owners = n + 1;
    this.allowed = allowed?.slice() ?? Uint8Array.from(costs, (cost) => +(cost < Infinity));
    this.choices = new Int32Array(m);
    this.allowed.forEach((isOpen, option) => this.choices[option / (n + 1) | 0] += isOpen);
  }

  get mark(): number {
    return this.#trail.length;
  }

  undoTo(mark: number): void {
    while (this.#trail.length > mark) {
      const option = this.#trail.pop()!;
      this.allowed[option] = 1;
      this.choices[option / this.#owners | 0]++;
    }
  }

  /** Forbids the option. Returns false if that leaves the item with no possible owner. */
  forbid(option: number): boolean {
    if (!this.allowed[option]) return true;
    this.allowed[option] = 0;
    this.#trail.push(option);
    return --this.choices[option / this.#owners | 0] > 0;
  }

  assign(option: number): void {
    const first = option - option % this.#owners;
    for (let other = first; other < first + this.#owners; other++) {
      if (other !== option) this.forbid(other);
    }
  }

  firstOption(g: number): number {
    return this.allowed.indexOf(1, g * this.#owners);
  }
}
