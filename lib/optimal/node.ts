import type { Restrictions } from "../search/restrictions.ts";
import type { Program } from "./program.ts";

/** The items that a search may move, most valuable first. In the search, g indexes this list. */
export class Region {
  readonly size: number;
  /** The values, indexed by agent and then by position in `items`. */
  readonly values: Float64Array[];
  /** For each position in `items`, the sum of the agents' values. */
  readonly worth: Float64Array;
  readonly items: readonly number[];

  constructor(readonly program: Program, chosen: readonly number[]) {
    const ranked = chosen.map((g) => ({
      g,
      worth: program.values.reduce((total, row) => total + row[g], 0),
    })).sort((a, b) => b.worth - a.worth);
    const items = this.items = ranked.map(({ g }) => g);
    this.worth = Float64Array.from(ranked, ({ worth }) => worth);
    this.size = items.length;
    this.values = program.values.map((row) => Float64Array.from(items, (g) => row[g]));
  }
}

/** A limit on agent j's bundle: scale · Σ_g row[g] · x_gj ≥ least. */
export interface Limit {
  j: number;
  row: Float64Array;
  scale: number;
  least: number;
}

/** A partial allocation: who may still get each item, and what is known of the subsidies. */
export class Node {
  /** At `g * n + j`: whether agent j may get item g. */
  readonly allowed: Uint8Array;
  readonly choices: Int32Array;
  /** Each item's owner, or −1 while the item has more than one choice. */
  readonly owner: Int32Array;
  /** At `j * n + i`: v_i(X_j) / w_j, over the items that have an owner. */
  readonly seen: Float64Array;
  /** Lower bounds on p_i / w_i. */
  readonly levels: Float64Array;
  /** How many items each agent holds so far. */
  readonly counts: Int32Array;
  /** The limits added by branching. Nodes share this array, so it is replaced and never mutated. */
  limits: readonly Limit[] = [];
  /** A lower bound on the cost of the outcomes below the node that are within the cutoff. */
  bound = 0;
  /** Set when an item has no choice left. */
  dead = false;

  constructor(readonly region: Region) {
    const { size, program: { n } } = region;
    this.allowed = new Uint8Array(size * n).fill(1);
    this.choices = new Int32Array(size).fill(n);
    this.owner = new Int32Array(size).fill(-1);
    this.seen = new Float64Array(n * n);
    this.levels = new Float64Array(n);
    this.counts = new Int32Array(n);
  }

  copyFrom(other: Node): void {
    this.allowed.set(other.allowed);
    this.choices.set(other.choices);
    this.owner.set(other.owner);
    this.seen.set(other.seen);
    this.levels.set(other.levels);
    this.counts.set(other.counts);
    this.limits = other.limits;
    this.bound = other.bound;
    this.dead = other.dead;
  }

  forbid(g: number, j: number): void {
    const { program, items } = this.region;
    const first = g * program.n;
    if (!this.allowed[first + j]) return;
    this.allowed[first + j] = 0;
    if (--this.choices[g] === 0) this.dead = true;
    if (this.choices[g] !== 1) return;
    this.owner[g] = this.allowed.indexOf(1, first) - first;
    this.counts[this.owner[g]]++;
    program.add(this.seen, items[g], this.owner[g]);
  }

  restrict({ mayHold }: Restrictions): void {
    const { items, program: { n } } = this.region;
    items.forEach((item, g) => {
      for (let j = 0; j < n; j++) if (!mayHold(item, j)) this.forbid(g, j);
    });
  }

  assign(g: number, j: number): void {
    for (let other = 0; other < this.region.program.n; other++) {
      if (other !== j) this.forbid(g, other);
    }
  }
}
