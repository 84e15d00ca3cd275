import type { Work } from "../../model/clock.ts";
import type { Random } from "../../model/random.ts";
import { Basis } from "./basis.ts";
import { Branching } from "./branching.ts";
import { Domain } from "./domain.ts";
import type { Program } from "./program.ts";
import { Relaxation } from "./relaxation.ts";
import { Tree } from "./tree.ts";

/** The relaxation of the whole program, from which every tree starts. */
export class Root {
  basis: Basis;
  readonly domain: Domain;
  readonly #relaxation: Relaxation;
  readonly #branching: Branching;
  #cutoff = Infinity;

  constructor(readonly program: Program, random: Random) {
    this.basis = Basis.first(program, random);
    this.domain = new Domain(program);
    this.#relaxation = new Relaxation(program, this.domain);
    this.#branching = new Branching(program);
  }

  get bound(): number {
    return this.#relaxation.certificate.bound;
  }

  /** The reduced cost of each open option. */
  get extra(): Float64Array {
    return this.#relaxation.certificate.extra;
  }

  /** Solves the relaxation. That can be slow, so it raises the lower bound along the way. */
  *solve(): Work {
    const { program, program: { incumbent } } = this;
    this.#cutoff = program.cutoff;
    const solving = this.#relaxation.tighten(this.basis, this.#cutoff);
    let step = solving.next();
    for (let turn = 1; !step.done; turn++, step = solving.next()) {
      yield step.value;
      if (turn % 50 > 0) continue;
      this.#relaxation.certificate.prove(this.basis, this.basis.tableau, Infinity);
      this.#raiseBound();
    }
    if (step.value) this.#raiseBound();
    else incumbent.exhausted = true;
  }

  #raiseBound(): void {
    const { program, bound } = this;
    if (bound > -Infinity) program.incumbent.raiseBound(program.leastFrom(bound));
  }

  /** Makes a tree with its own domain, without the options that cannot beat the incumbent. */
  newTree(): Tree {
    const { program, domain } = this;
    if (program.cutoff < this.#cutoff) {
      this.#cutoff = program.cutoff;
      const { basis } = this;
      if (!this.#relaxation.certificate.prove(basis, basis.tableau, this.#cutoff)) {
        program.incumbent.exhausted = true;
      }
      for (let c = basis.tableau.width - 1; c >= 0; c--) {
        if (domain.allowed[basis.tableau.nonbasic[c]] === 0) basis.tableau.removeColumn(c);
      }
    }
    return new Tree(program, new Domain(program, domain.allowed), this.#branching);
  }
}
