import { InputError, quote } from "./errors.ts";

/** What every long search accepts. */
export interface Interruptible {
  /** In seconds. */
  timeLimit?: number;
  /** Stops the search, which then returns what it has. */
  signal?: AbortSignal;
}

/** Tells a long search when to stop, and lets the event loop run so that an abort can arrive. */
export class Clock {
  readonly #start = performance.now();
  readonly #signal?: AbortSignal;
  #lastPause = this.#start;
  readonly limit: number;

  constructor({ timeLimit, signal }: Interruptible, defaultLimit: number) {
    if (timeLimit !== undefined && !(typeof timeLimit === "number" && timeLimit >= 0)) {
      throw new InputError(`The time limit must be 0 or more seconds, found ${quote(timeLimit)}.`);
    }
    if (signal !== undefined && !(signal instanceof AbortSignal)) {
      throw new InputError(`Expected an AbortSignal as "signal", found ${quote(signal)}.`);
    }
    this.limit = timeLimit ?? defaultLimit;
    this.#signal = signal;
  }

  get seconds(): number {
    return (performance.now() - this.#start) / 1000;
  }

  get aborted(): boolean {
    return this.#signal?.aborted ?? false;
  }

  get expired(): boolean {
    return this.aborted || this.seconds >= this.limit;
  }

  /** Whether the event loop has waited long enough to be given a turn. */
  get pauseIsDue(): boolean {
    return performance.now() - this.#lastPause > 50;
  }

  async pause(): Promise<void> {
    // Under Deno, a timer would resume the search inside the timer code, which an interruption can
    // leave broken. Awaiting a task off the main thread also gives the event loop a turn.
    await ("Deno" in globalThis
      ? crypto.subtle.digest("SHA-256", new Uint8Array())
      : new Promise((resolve) => setTimeout(resolve)));
    this.#lastPause = performance.now();
  }
}

/** A long computation. It yields the work done, in rough machine operations, wherever it can stop. */
export type Work<T = void> = Generator<number, T, void>;

/** The work of one operation on `Fraction`s. */
export const FRACTION_WORK = 100;

/** Runs the work to its end, and returns its result. */
export function finish<T>(work: Work<T>): T {
  while (true) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
