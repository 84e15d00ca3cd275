// Runs the searches for the most value and, until something is affordable, for the least cash.
import type { Owners } from "../../model/allocation.ts";
import type { Clock, Work } from "../../model/clock.ts";
import { expectAtMost } from "../../model/errors.ts";
import { argMax } from "../../model/fraction.ts";
import { LIMITS } from "../../model/limits.ts";
import { range } from "../../model/lists.ts";
import { weightRatio } from "../../model/problem.ts";
import { Random } from "../../model/random.ts";
import { canTabulate } from "../../model/subsets.ts";
import { bestWithin } from "../../search/best_within.ts";
import { LARGE, WIDEST_FLOAT_RATIO } from "../../search/levels.ts";
import {
  allows,
  groupsOf,
  isPlainlyImpossible,
  itemOwners,
  joined,
} from "../../search/restrictions.ts";
import { runUntil, Scheduler } from "../../search/scheduler.ts";
import { buyerOf, type Estate, hasLimits } from "../estate.ts";
import { highestBids, marketOf, welfareOf } from "../market.ts";
import { anneal } from "./anneal.ts";
import { bundleTables } from "./bundle_tables.ts";
import { searchBundles } from "./bundles.ts";
import { deepen } from "./deepening.ts";
import { Incumbent } from "./incumbent.ts";
import { searchNeighbourhoods } from "./neighbourhoods.ts";
import { Program } from "./program.ts";
import { Root } from "./root.ts";
import { MEMORY } from "./tree.ts";

export class Search {
  readonly value: Incumbent;
  /** Null where nobody has a limit, so that cash makes no difference. */
  readonly cash: Incumbent | null;
  readonly #scheduler = new Scheduler();

  /** `wanted` is "any" division, the "best", or the best or else the "shortfall" in cash. */
  constructor(readonly estate: Estate, readonly wanted: "any" | "best" | "shortfall") {
    const { problem } = estate;
    const value = this.value = new Incumbent(estate, "value");
    const cash = this.cash = hasLimits(estate) ? new Incumbent(estate, "cash") : null;
    if (cash) [value.partner, cash.partner] = [cash, value];
    const incumbents = cash ? [value, cash] : [value];

    const { length } = problem.items;
    const groups = groupsOf(estate.restrictions, length);
    if (
      isPlainlyImpossible(joined(estate.restrictions, groups), buyerOf(estate) + 1, groups.length)
    ) {
      for (const incumbent of incumbents) incumbent.exhausted = true;
      return;
    }
    if (problem.additive) {
      const { owners, welfare } = highestBids(estate);
      value.raiseBound(welfare.neg());
      value.offer(itemOwners(groups, owners));
      if (weightRatio(problem).lte(WIDEST_FLOAT_RATIO) || !canTabulate(problem)) {
        if (estate.restrictions.quotas) this.#add(value, this.#startWithQuotas(incumbents), 1);
        else this.#startFrom(owners, incumbents);
        return;
      }
    }
    expectAtMost(
      length,
      LIMITS.tabulatedItems,
      "items for values that are not additive",
    );
    this.#add(value, this.#startBundles(incumbents), 1);
  }

  get isSettled(): boolean {
    const { value, cash, wanted } = this;
    if (value.best) return value.proved || wanted === "any";
    return value.exhausted && (wanted !== "shortfall" || !cash || cash.proved);
  }

  /** Runs until the search is settled or the clock reaches `seconds`. */
  async run(clock: Clock, report: () => void, seconds = clock.limit): Promise<void> {
    if (!this.isSettled) await runUntil(this.#turns(), clock, seconds, report);
    if (!this.isSettled && !this.value.best) this.#offerLastResort();
  }

  *#turns(): Work {
    const { value, cash, estate } = this;
    for (const turn of this.#scheduler.run()) {
      // Nothing is affordable once the least cash is known to be more than there is.
      if (!value.best && (cash?.proved || cash?.lowerBound?.gt(estate.cash))) {
        value.exhausted = true;
      }
      if (this.isSettled) return;
      yield turn;
    }
  }

  #add(incumbent: Incumbent, work: Work, share: number): void {
    const isNeedless = (): boolean => incumbent === this.cash && this.value.best !== null;
    this.#scheduler.add({ incumbent, work, share, isNeedless });
  }

  #startFrom(start: Owners, incumbents: Incumbent[]): void {
    for (const incumbent of incumbents) {
      this.#add(incumbent, this.#startAdditive(incumbent, start), 1);
    }
  }

  /** The highest bids may miss the quotas, so this first finds the most valuable way to meet them. */
  *#startWithQuotas(incumbents: Incumbent[]): Work {
    const market = marketOf(this.estate);
    const { owners, isProved } = yield* bestWithin(market.bids.rows, market.restrictions);
    if (isProved && !allows(market.restrictions, owners)) {
      for (const incumbent of incumbents) incumbent.exhausted = true;
      return;
    }
    if (isProved) this.value.raiseBound(welfareOf(market, owners).neg());
    this.value.offer(itemOwners(market.groups, owners));
    this.#startFrom(owners, incumbents);
  }

  *#startAdditive(incumbent: Incumbent, start: Owners): Work {
    const random = new Random(1);
    const program = yield* Program.of(incumbent);
    const { n, m } = program;
    this.#add(incumbent, anneal(program, start, random), n * m > LARGE ? 1 : 0.1);
    if (4 * n * n * m > MEMORY) return;
    const root = new Root(program, random);
    yield* root.solve();
    this.#add(incumbent, deepen(root), 0.5);
    this.#add(incumbent, searchNeighbourhoods(root, random), 1);
  }

  *#startBundles(incumbents: Incumbent[]): Work {
    const tables = yield* bundleTables(this.estate);
    for (const incumbent of incumbents) this.#add(incumbent, searchBundles(incumbent, tables), 1);
  }

  /**
   * Tries giving every permitted item to the agent who values the whole estate most. That
   * allocation is usually envy-freeable.
   */
  #offerLastResort(): void {
    const { estate, estate: { problem: { items, valuations } } } = this;
    const first = argMax(valuations.map(({ value }) => value(range(items.length))));
    const owners = [first, ...range(buyerOf(estate) + 1)];
    this.value.offer(
      items.map((_, g) => owners.find((j) => estate.restrictions.mayHold(g, j))!),
    );
  }
}
