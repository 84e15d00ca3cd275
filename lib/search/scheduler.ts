// Several searches take turns on one problem. Turns are measured in work and never in time, so a run
// that ends before its time limit always gives the same result.
import type { Clock, Work } from "../model/clock.ts";

/** The part of an incumbent that the scheduler reads. */
interface Standing {
  readonly best: unknown;
  readonly proved: boolean;
}

/** A search that the scheduler runs in turns. */
export interface Task {
  work: Work;
  /** The incumbent that it tries to improve. */
  incumbent: Standing;
  /** Its share of the turns. */
  share: number;
  /** While this is true, its share grows for as long as no task finds anything better. */
  grows?(): boolean;
  /** Once this is true, it gets no more turns. */
  isNeedless?(): boolean;
}

/** The work in one turn: about a tenth of a millisecond. */
const TURN = 100_000;
/** After this much work without a better incumbent, the searches count as stalled. */
const PATIENCE = 1e8;
const MOST_GROWTH = 6;

export class Scheduler {
  /** The work that each task has done, divided by its share. The lowest goes next. */
  readonly #used = new Map<Task, number>();

  /** Adds tasks. Each inherits the work count of the last task added for the same incumbent. */
  add(...tasks: Task[]): this {
    for (const task of tasks) {
      const last = [...this.#used].findLast(([{ incumbent }]) => incumbent === task.incumbent);
      this.#used.set(task, last?.[1] ?? 0);
    }
    return this;
  }

  #next(): Task | undefined {
    let [next, least]: [Task | undefined, number] = [undefined, Infinity];
    for (const [task, used] of this.#used) {
      if (task.incumbent.proved || task.isNeedless?.()) continue;
      if (!next || used < least) [next, least] = [task, used];
    }
    return next;
  }

  /**
   * Runs the tasks until none is left, yielding after each turn. On a large problem a single step
   * can take longer than a turn, so `afterEachStep` makes it yield after every step.
   */
  *run(afterEachStep = false): Work {
    let [done, lastGain] = [0, 0];
    for (let task = this.#next(); task; task = this.#next()) {
      const { work, incumbent } = task;
      const before = incumbent.best;
      let [turn, isOver] = [0, false];
      while (turn < TURN && !isOver) {
        const step = work.next();
        turn += step.value ?? 0;
        isOver = step.done || incumbent.proved;
        if (afterEachStep && !isOver) yield 0;
      }
      done += turn;
      const stalled = Math.max(1, Math.min(MOST_GROWTH, done / (2 * (lastGain + PATIENCE))));
      let used = this.#used.get(task)! + turn / (task.share * (task.grows?.() ? stalled : 1));
      // A task that is making gains gets more turns.
      if (incumbent.best !== before) [used, lastGain] = [0.9 * used, done];
      if (isOver) this.#used.delete(task);
      else this.#used.set(task, used);
      yield turn;
    }
  }
}

/** Does the work until it ends or the clock reaches `seconds`. `onPause` is called at each pause. */
export async function runUntil(
  work: Work,
  clock: Clock,
  seconds: number,
  onPause: () => void,
): Promise<void> {
  while (!clock.aborted && clock.seconds < seconds && !work.next().done) {
    if (!clock.pauseIsDue) continue;
    onPause();
    await clock.pause();
  }
}
