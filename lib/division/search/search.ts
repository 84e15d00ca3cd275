// Runs the searches for the most value and, until something is affordable, for the least cash.
import type { Clock } from "../../model/clock.ts";
import { expectAtMost } from "../../model/errors.ts";
import { argMax } from "../../model/fraction.ts";
import { LIMITS } from "../../model/limits.ts";
import { range } from "../../model/lists.ts";
import { weightRatio } from "../../model/problem.ts";
import { Random } from "../../model/random.ts";
import { canTabulate } from "../../model/subsets.ts";
import type { Work } from "../../model/work.ts";
import { WIDEST_FLOAT_RATIO } from "../../optimal/program.ts";
import { highestBids } from "../highest_bids.ts";
import { buyerOf, type Estate, hasLimits, type Holders, mayHold } from "../terms.ts";
import { anneal } from "./anneal.ts";
import { bundleTables } from "./bundle_tables.ts";
import { searchBundles } from "./bundles.ts";
import { deepen } from "./deepening.ts";
import { Goal } from "./incumbent.ts";
import { searchNeighbourhoods } from "./neighbourhoods.ts";
import { Program } from "./program.ts";
import { Root } from "./root.ts";
import { MEMORY } from "./tree.ts";

/** Work between two looks at the clock: about a tenth of a millisecond. */
const SLICE = 100_000;

/** A search, and its share of the work. */
interface Worker {
  goal: Goal;
  work: Work;
  share: number;
  used: number;
}

export class Search {
  readonly value: Goal;
  /** Null where nobody has a limit, so that cash makes no difference. */
  readonly cash: Goal | null;
  #workers: Worker[] = [];

  /** `wanted` is how much is to be settled: whether "any" division exists, the "best", or also the "shortfall". */
  constructor(readonly estate: Estate, readonly wanted: "any" | "best" | "shortfall") {
    const { problem } = estate;
    const value = this.value = new Goal(estate, "value");
    const cash = this.cash = hasLimits(estate) ? new Goal(estate, "cash") : null;
    if (cash) [value.partner, cash.partner] = [cash, value];
    const goals = cash ? [value, cash] : [value];

    if (problem.additive) {
      const { holders, welfare } = highestBids(estate);
      value.raiseBound(welfare.neg());
      value.offer(holders);
      if (weightRatio(problem).lte(WIDEST_FLOAT_RATIO) || !canTabulate(problem)) {
        for (const goal of goals) this.#hire(goal, this.#startAdditive(goal, holders), 1);
        return;
      }
    }
    expectAtMost(
      problem.items.length,
      LIMITS.tabulatedItems,
      "items for values that are not additive",
    );
    this.#hire(value, this.#startBundles(goals), 1);
  }

  get isSettled(): boolean {
    const { value, cash, wanted } = this;
    if (value.best) return value.proved || wanted === "any";
    return value.exhausted && (wanted !== "shortfall" || !cash || cash.proved);
  }

  /** Until it is settled, or the clock reaches `seconds`. */
  async run(clock: Clock, report: () => void, seconds = clock.limit): Promise<void> {
    while (!this.isSettled && !clock.aborted && clock.seconds < seconds && this.#takeTurn()) {
      if (!clock.pauseIsDue) continue;
      report();
      await clock.pause();
    }
    if (!this.isSettled && !this.value.best) this.#offerLastResort();
  }

  /** Turns go by work done, never by the clock, so that a run that ends in time always ends alike. */
  #takeTurn(): boolean {
    const { value, cash } = this;
    const useful = this.#workers.filter(({ goal }) =>
      goal === value ? !value.exhausted : !value.best
    );
    if (useful.length === 0) return false;
    const worker = useful.reduce((a, b) => b.used < a.used ? b : a);
    const before = worker.goal.best;
    let slice = 0;
    while (slice < SLICE && !worker.goal.exhausted) {
      const step = worker.work.next();
      if (step.done) {
        this.#workers = this.#workers.filter((other) => other !== worker);
        break;
      }
      slice += step.value;
    }
    worker.used += slice / worker.share;
    // Whichever search is making gains gets more turns.
    if (worker.goal.best !== before) worker.used *= 0.9;
    // The least cash is known to be more than there is.
    if (!value.best && (cash?.proved || cash?.bound?.gt(this.estate.cash))) value.exhausted = true;
    return true;
  }

  #hire(goal: Goal, work: Work, share: number): void {
    const used = this.#workers.findLast((worker) => worker.goal === goal)?.used ?? 0;
    this.#workers.push({ goal, work, share, used });
  }

  *#startAdditive(goal: Goal, start: Holders): Work {
    const random = new Random(1);
    const program = yield* Program.of(goal);
    const { n, m } = program;
    this.#hire(goal, anneal(program, start, random), n * m > 5000 ? 1 : 0.1);
    if (4 * n * n * m > MEMORY) return;
    const root = new Root(program, random);
    yield* root.solve();
    this.#hire(goal, deepen(root), 0.5);
    this.#hire(goal, searchNeighbourhoods(root, random), 1);
  }

  *#startBundles(goals: Goal[]): Work {
    const tables = yield* bundleTables(this.estate);
    for (const goal of goals) this.#hire(goal, searchBundles(goal, tables), 1);
  }

  /** All that they may have to whoever values the whole most, which money can usually make fair. */
  #offerLastResort(): void {
    const { estate, estate: { problem: { items, valuations } } } = this;
    const first = argMax(valuations.map(({ value }) => value(range(items.length))));
    const holders = [first, ...range(buyerOf(estate) + 1)];
    this.value.offer(items.map((_, g) => holders.find((j) => mayHold(estate, g, j))!));
  }
}
