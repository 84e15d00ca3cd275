import type { Work } from "../../model/clock.ts";
import { cached, range } from "../../model/lists.ts";
import { twinsAmong } from "../../search/symmetry.ts";
import type { Estate } from "../estate.ts";
import { marketOf } from "../market.ts";
import { moneyFloors } from "../plan.ts";
import type { Basis } from "./basis.ts";
import type { Branching } from "./branching.ts";
import type { Domain } from "./domain.ts";
import type { Program } from "./program.ts";
import { Relaxation } from "./relaxation.ts";

/** The most numbers that the tableaus along one path may hold. */
export const MEMORY = 3e7;

const twinsOf = cached((estate: Estate) => {
  const { bids, restrictions } = marketOf(estate);
  const traits = moneyFloors(estate).map((floor, i) =>
    `${estate.problem.wholeWeights[i]} ${floor}`
  );
  return twinsAmong(bids.rows, traits, restrictions);
});

/** Which part of the allocations a search covers, and how hard it tries. */
export interface Scope {
  /** Ignore plans that cost more than this, even if the incumbent costs more. */
  cutoff?: number;
  /** Also consider plans that do not beat the incumbent, and keep the cheapest in `found`. */
  roams?: boolean;
  /** Give up after this many nodes. */
  nodes?: number;
  /** Skip symmetric branches. This is sound only if the domain was reduced by cost alone. */
  skipsTwins?: boolean;
}

/** An allocation that looks good in floats. It guides the search and is not checked exactly. */
export interface Found {
  owners: ArrayLike<number>;
  cost: number;
}

/** A branch that is being searched, and what is needed to take the other one. */
interface Fork {
  option: number;
  share: number;
  objective: number;
  mark: number;
  memory: number;
}

/** Depth-first branch and bound, over whatever the domain allows. */
export class Tree {
  /** The number of nodes in the last search. */
  nodes = 0;
  found: Found | null = null;
  readonly relaxation: Relaxation;
  /** The basis at each depth. They are reused between branches. */
  readonly #bases: Basis[] = [];

  constructor(readonly program: Program, readonly domain: Domain, readonly branching: Branching) {
    this.relaxation = new Relaxation(program, domain);
  }

  /** Returns whether the search finished, in which case it has offered the best plan in scope. */
  *search(
    root: Basis,
    { cutoff = Infinity, roams, nodes = Infinity, skipsTwins }: Scope,
  ): Work<boolean> {
    const { program, domain, relaxation, branching } = this;
    const [bases, start] = [this.#bases, domain.mark];
    const path: Fork[] = [];
    bases[0] = root.copy(bases[0]);
    let last: Fork | undefined;
    let wasChosen = false;
    const { step } = program;
    for (this.nodes = 0; this.nodes < nodes; this.nodes++) {
      const basis = bases[path.length];
      const { tableau } = basis;
      const limit = Math.min(
        cutoff,
        roams ? (this.found?.cost ?? Infinity) - step : program.cutoff,
      );
      const isOpen = yield* relaxation.tighten(basis, limit);
      if (last) {
        const rise = (isOpen ? tableau.objective : Math.max(limit, tableau.objective)) -
          last.objective;
        branching.learn(last.option, wasChosen, last.share, rise);
      }
      let [option, share] = isOpen ? branching.choose(basis, domain) : [-1, 0];
      if (isOpen && option < 0) {
        [option, share] = [this.#offerWhole(basis, roams ? limit : -Infinity), 1];
      }
      yield relaxation.work + 1000;
      relaxation.work = 0;

      wasChosen = option >= 0;
      if (wasChosen) {
        const memory = (path.at(-1)?.memory ?? 0) + (tableau.height + 9) * tableau.width +
          program.m;
        if (memory > MEMORY) break;
        path.push(
          last = { option, share, objective: tableau.objective, mark: domain.mark, memory },
        );
        bases[path.length] = basis.copy(bases[path.length]);
        domain.assign(option);
        continue;
      }
      do {
        last = path.pop();
        domain.undoTo(last?.mark ?? start);
        if (!last) return true;
      } while (!(skipsTwins ? this.#forbidTwins(last.option, path) : domain.forbid(last.option)));
    }
    domain.undoTo(start);
    return false;
  }

  /**
   * Offers an integral solution to the incumbent. The tableau is not trusted to be optimal, so this
   * returns an option to branch on while any item has a choice, and −1 after that.
   */
  #offerWhole({ tableau: { height, basic, values }, keys }: Basis, keepUpTo: number): number {
    const { program, program: { n, m }, domain } = this;
    const owners = keys.slice();
    for (let r = 0; r < height; r++) {
      const g = basic[r] / (n + 1) | 0;
      if (g < m && values[r] > 0.5) owners[g] = basic[r] % (n + 1);
    }
    let open = -1;
    for (let g = 0; g < m; g++) {
      if (!domain.allowed[g * (n + 1) + owners[g]]) owners[g] = domain.firstOption(g) % (n + 1);
      if (domain.choices[g] > 1) open = g * (n + 1) + owners[g];
    }
    this.relaxation.work += program.offer(owners);
    const cost = program.price(owners, keepUpTo);
    if (cost < Infinity) this.found = { owners, cost };
    return open;
  }

  /** Forbids a searched option, and its symmetric options for twins not branched on so far. */
  #forbidTwins(option: number, path: readonly Fork[]): boolean {
    const { program: { n, m, incumbent }, domain } = this;
    const twins = twinsOf(incumbent.estate);
    const [g, j] = [option / (n + 1) | 0, option % (n + 1)];
    const isIdle = (k: number): boolean => path.every((fork) => fork.option % (n + 1) !== k);
    const owners = range(n + 1).filter((k) =>
      k === j || (twins.owners[k] === twins.owners[j] && isIdle(j) && isIdle(k))
    );
    for (let h = twins.items[g]; h < m; h++) {
      if (twins.items[h] !== twins.items[g]) continue;
      if (h !== g && path.some((fork) => (fork.option / (n + 1) | 0) === h)) continue;
      if (!owners.every((k) => domain.forbid(h * (n + 1) + k))) return false;
    }
    return true;
  }
}
