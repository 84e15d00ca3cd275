import type { Owners } from "../model/allocation.ts";
import type { Work } from "../model/clock.ts";
import { cached } from "../model/lists.ts";
import type { Random } from "../model/random.ts";
import { Pricer } from "../search/levels.ts";
import { twinsAmong } from "../search/symmetry.ts";
import type { Tableau } from "../search/tableau.ts";
import { type Branching, byEnvy } from "./branching.ts";
import type { Incumbent } from "./incumbent.ts";
import { Node, Region } from "./node.ts";
import type { Program } from "./program.ts";
import { Propagator } from "./propagate.ts";
import { RegionQuotas } from "./quotas.ts";
import { Relaxation } from "./relaxation.ts";
import { mayMeetUpToOne, restrictionsWithWaste } from "./requirement_bounds.ts";
import { Tallies } from "./tallies.ts";

/** Which part of the allocations a tree covers. */
export interface Scope {
  /** The items to hand out. */
  items: readonly number[];
  /** The owners of the other items. */
  around?: Owners;
  branching?: Branching;
  /** Whether to use the cuts of `floors.ts`, and to branch as in `tallies.ts`. Both by default. */
  floors?: boolean;
  tallies?: boolean;
}

/** The most numbers that the tableaus along one path may hold. */
const MEMORY = 4e7;

/** How deep a tree over `items` items can go within its memory. */
export function affordableDepth(agents: number, items: number): number {
  return Math.floor(MEMORY / ((items + 3 * agents) * (items + 1) * agents));
}

const twinsOf = cached(({ problem, restrictions }: Incumbent) =>
  twinsAmong(problem.additive!.rows, problem.wholeWeights, restrictions)
);

/** Branch and bound. If it finishes, the incumbent is as cheap as any outcome in the scope. */
export class Tree {
  readonly #region: Region;
  readonly #propagator: Propagator;
  readonly #relaxation: Relaxation;
  readonly #pricer: Pricer;
  /** The node and tableau at each depth of the current dive. They are reused between dives. */
  readonly #path: { node: Node; tableau: Tableau }[];
  /** The open nodes that dives left unfinished, in decreasing order of lower bound. */
  readonly #waiting: Node[] = [];
  /** A dive sets nodes aside once it is past this count of nodes, or this depth. */
  #diveEnd = { nodes: Infinity, depth: Infinity };
  readonly #owners: Int32Array;
  readonly #branching: Branching;
  readonly #floors: boolean;
  readonly #tallies: Tallies | null;
  #nodes = 0;

  constructor(
    readonly program: Program,
    { items, around, branching = byEnvy, floors = true, tallies = true }: Scope,
    random: Random,
  ) {
    this.#region = new Region(program, items);
    this.#owners = around ? Int32Array.from(around) : new Int32Array(program.m);
    for (const g of items) this.#owners[g] = -1;
    const fixed = program.seenOf(this.#owners);
    const restrictions = restrictionsWithWaste(program.incumbent);
    const quotas = restrictions?.quotas &&
      new RegionQuotas(this.#region, restrictions.quotas, this.#owners);
    this.#propagator = new Propagator(this.#region, quotas);
    this.#relaxation = new Relaxation(this.#region, fixed, quotas?.limits);
    this.#pricer = new Pricer(program);
    this.#branching = branching;
    this.#floors = floors;
    const countable = tallies ? new Tallies(this.#region) : null;
    this.#tallies = countable?.apply ? countable : null;

    const root = new Node(this.#region);
    root.seen.set(fixed);
    for (const j of this.#owners) if (j >= 0) root.counts[j]++;
    if (restrictions) root.restrict(restrictions);
    this.#path = [{ node: root, tableau: this.#relaxation.firstTableau(random) }];
  }

  /** Searches depth first for at most `nodes` nodes. Returns whether the search finished. */
  *searchWithin(nodes: number): Work<boolean> {
    for (const work of this.#dive(0)) {
      yield work;
      if (this.#nodes > nodes) return false;
    }
    return true;
  }

  /**
   * Best-first search with short dives, each from the open node with the least lower bound. That
   * bound holds for the whole scope, and is passed to `onBound`.
   */
  *search(onBound: (bound: number) => void = () => {}): Work {
    const [top, waiting, relaxation] = [this.#path[0], this.#waiting, this.#relaxation];
    const { size, program: { n } } = this.#region;
    const depth = affordableDepth(n, size);
    if (!(yield* this.#tighten(0))) return;
    // Waiting nodes keep no tableau, and start again from the root's.
    const [rootTableau, rootCuts] = [relaxation.emptyTableau(), relaxation.cuts.length];
    rootTableau.copyFrom(top.tableau);
    for (let node: Node | undefined = top.node; node; node = waiting.pop()) {
      if (node.bound > this.program.cutoff) return;
      onBound(node.bound);
      top.node = node;
      top.tableau.copyFrom(rootTableau);
      relaxation.cuts.length = rootCuts;
      const hasRoom = waiting.length * (n * (n + size) + 300) < MEMORY / 4;
      // With no memory for more open nodes or for a full dive, leave all turns to other searches.
      while (!hasRoom && depth < size) yield Infinity;
      // Early dives are short, to raise the bound. Later ones are long, as each restart has a cost.
      const nodes = this.#nodes + Math.min(10 + this.#nodes / 50, 200);
      this.#diveEnd = hasRoom ? { nodes, depth } : { nodes: Infinity, depth: Infinity };
      yield* this.#dive(0);
    }
  }

  /** Tightens the node at this depth. Returns false if the node can be pruned. */
  *#tighten(depth: number): Work<boolean> {
    const { node, tableau } = this.#path[depth];
    // Cuts near the top of a dive serve all the nodes below.
    const rounds = this.#nodes++ === 0 ? 10 : depth === 0 ? 3 : 1;
    yield this.#relaxation.takeWork() + this.#propagator.takeWork();
    return this.#propagate(node) &&
      (!node.owner.includes(-1) ||
        (yield* this.#relaxation.tighten(
          node,
          tableau,
          this.program.cutoff,
          this.#floors ? rounds : 0,
        )));
  }

  #setAside(node: Node): void {
    const copy = new Node(this.#region);
    copy.copyFrom(node);
    const place = this.#waiting.findLastIndex(({ bound }) => bound >= node.bound) + 1;
    this.#waiting.splice(place, 0, copy);
  }

  *#dive(depth: number): Work {
    const { node, tableau } = this.#path[depth];
    const relaxation = this.#relaxation;
    const { n } = this.program;
    while (yield* this.#tighten(depth)) {
      const pressure = relaxation.pressure(tableau);
      const choice = this.#branching(node, relaxation.solution, pressure);
      if (choice < 0) return this.#offer(node);
      if (this.#nodes > this.#diveEnd.nodes || depth >= this.#diveEnd.depth) {
        return this.#setAside(node);
      }

      const child = this.#path[depth + 1] ??= {
        node: new Node(this.#region),
        tableau: relaxation.emptyTableau(),
      };
      child.node.copyFrom(node);
      child.tableau.copyFrom(tableau);
      const [g, j] = [Math.floor(choice / n), choice % n];
      const split = this.#tallies?.split(node, relaxation.solution, pressure);
      if (split) child.node.limits = [...node.limits, split[0]];
      else child.node.assign(g, j);

      const cuts = relaxation.cuts.length;
      yield* this.#dive(depth + 1);
      relaxation.cuts.length = cuts;
      if (split) node.limits = [...node.limits, split[1]];
      else this.#forbidWithTwins(node, g, j);
    }
  }

  #propagate(node: Node): boolean {
    if (!this.#propagator.tighten(node, this.program.cutoff)) return false;
    const { require } = this.program.incumbent;
    return require.length === 0 ||
      mayMeetUpToOne(node, this.#propagator.best, this.#ownersAt(node));
  }

  #ownersAt(node: Node): Int32Array {
    this.#region.items.forEach((item, g) => this.#owners[item] = node.owner[g]);
    return this.#owners;
  }

  #offer(node: Node): void {
    if (this.#pricer.price(node.seen, this.program.cutoff) < Infinity) {
      this.program.incumbent.offer(this.#ownersAt(node));
    }
  }

  /** Forbids giving g to j, which has been searched, and the symmetric placements of twins. */
  #forbidWithTwins(node: Node, g: number, j: number): void {
    const { items, size, program: { n, incumbent } } = this.#region;
    const twins = twinsOf(incumbent);
    const isUntouched = (k: number): boolean =>
      node.counts[k] === 0 && node.limits.every((limit) => limit.j !== k);
    const agents = [j];
    for (let k = 0; k < n; k++) {
      if (k === j || twins.owners[k] !== twins.owners[j]) continue;
      if (isUntouched(j) && isUntouched(k)) agents.push(k);
    }
    for (let h = 0; h < size; h++) {
      if (node.owner[h] >= 0 || twins.items[items[h]] !== twins.items[items[g]]) continue;
      for (const k of agents) node.forbid(h, k);
    }
  }
}
