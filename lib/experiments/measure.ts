import { viewsOf } from "../envy/views.ts";
import { procedureFor } from "../methods/methods.ts";
import type { AnyMethod } from "../methods/own_method.ts";
import type { Owners } from "../model/allocation.ts";
import { Clock, finish, type Interruptible } from "../model/clock.ts";
import type { Fraction } from "../model/fraction.ts";
import type { Problem } from "../model/problem.ts";
import { Incumbent, type Objective } from "../optimal/incumbent.ts";
import { optimise } from "../optimal/optimise.ts";
import type { Requirement } from "../properties/properties.ts";
import { procedureOutcome } from "../results/outcome.ts";
import { price } from "../results/pricing.ts";

/** How far an experiment has come. */
export interface Progress {
  /** Since it began. */
  seconds: number;
  /** Instances finished. */
  done: number;
  /** Instances planned. */
  planned: number;
}

/** What every experiment accepts. */
export interface ExperimentOptions extends Interruptible {
  /** Called about twenty times a second, in place of the progress line. */
  onProgress?: (progress: Progress) => void;
}

export const EXPERIMENT_KEYS = ["timeLimit", "signal", "onProgress"];

export const SECONDS_FOR_EACH_OPTIMUM = 2;

/** Why an experiment ended. Only "time" and "abort" make a run unrepeatable. */
export type Stop = "done" | "trials" | "time" | "abort";

/** Counts an experiment's instances against its budget, and reports on the way. */
export class Budget {
  readonly clock: Clock;
  done = 0;

  constructor(readonly planned: number, readonly options: ExperimentOptions, defaultLimit: number) {
    this.clock = new Clock(options, defaultLimit);
  }

  get interruption(): Stop | null {
    return this.clock.aborted ? "abort" : this.clock.expired ? "time" : null;
  }

  get stop(): Stop | null {
    return this.interruption ?? (this.done >= this.planned ? "trials" : null);
  }

  report(): void {
    this.options.onProgress?.({
      seconds: this.clock.seconds,
      done: this.done,
      planned: this.planned,
    });
  }

  async pauseIfDue(): Promise<void> {
    if (!this.clock.pauseIsDue) return;
    this.report();
    await this.clock.pause();
  }
}

export interface Measurement {
  /** Null where there is no envy-freeable allocation to price. */
  cost: Fraction | null;
  owners: Owners | null;
  /** False where `optimal` was stopped before a proof. */
  proved: boolean;
}

/** The subsidy that one method needs on one problem. `optimal` gets at most `seconds`. */
export async function measure(
  problem: Problem,
  goal: { method: AnyMethod; objective: Objective; require: readonly Requirement[] },
  budget: Budget,
  seconds = Infinity,
): Promise<Measurement> {
  const { method, objective, require } = goal;
  if (method !== "optimal") {
    const isBuiltIn = typeof method === "string";
    const owners = isBuiltIn
      ? finish(procedureFor(problem, method).allocate(problem, {}))
      : await method.allocate(problem);
    const views = viewsOf(problem, owners);
    const { total, largest } = isBuiltIn ? procedureOutcome(views, method) : price(views);
    return { cost: objective === "total" ? total : largest, owners, proved: true };
  }
  const left = Math.max(0, budget.clock.limit - budget.clock.seconds);
  const incumbent = new Incumbent(problem, objective, require);
  await optimise(
    incumbent,
    new Clock({ signal: budget.options.signal }, Math.min(seconds, left)),
    () => budget.report(),
  );
  return {
    cost: incumbent.best?.cost ?? null,
    owners: incumbent.best?.owners ?? null,
    proved: incumbent.proved,
  };
}
