// A lane runs one kind of job in a worker. A new request always supersedes the one in progress.
import type { JobName, Parts, Request } from "../jobs.ts";

/** A job that never pauses cannot receive "stop", so its worker is replaced after this long. */
const PATIENCE_MS = 1000;

let source: string | undefined;

/** Starts the worker from a Blob, since a page at a file: URL cannot load a worker script. */
export function newWorker(): Worker {
  const code = (): string => document.getElementById("worker")!.textContent!;
  source ??= URL.createObjectURL(new Blob([code()], { type: "text/javascript" }));
  return new Worker(source);
}

export class Lane<J extends JobName> {
  /** The parts received so far for the latest request. Only these may be shown as current. */
  fresh: Parts<J> = {};
  /** The parts from the last job that finished, which may have been for an earlier request. */
  last: Parts<J> = {};
  #wanted?: { key: unknown; request: Request<J>; isDone?: boolean };
  #running?: {
    wanted: object;
    parts: Parts<J>;
    timers: ReturnType<typeof setTimeout>[];
    isForgotten?: boolean;
  };
  #worker?: Worker;

  /** An outdated job may run on for `graceMs`, so that a chart keeps moving during a drag. */
  constructor(readonly job: J, readonly onChange: () => void, readonly graceMs = 0) {}

  get isBusy(): boolean {
    return this.#wanted !== undefined && !this.#wanted.isDone;
  }

  /** The part for the latest request or, until it arrives, the one from the last finished job. */
  latest<K extends keyof Parts<J>>(part: K): Parts<J>[K] {
    return this.fresh[part] ?? this.last[part];
  }

  isAsked(request?: Request<J>): boolean {
    return JSON.stringify(request) === this.#wanted?.key;
  }

  /** Requests a job, unless the key is unchanged. Calling it with no request cancels the job. */
  ask(request?: Request<J>, key: unknown = JSON.stringify(request)): void {
    if (key === this.#wanted?.key) return;
    this.#wanted = request && { key, request };
    this.fresh = {};
    if (!this.#running) return this.#start();
    if (this.#running.timers.length > 0) return;
    this.#running.timers = [
      setTimeout(() => this.stop(), this.graceMs),
      setTimeout(() => this.#replaceWorker(), this.graceMs + PATIENCE_MS),
    ];
  }

  /** Drops all earlier results, even those yet to arrive. Use it when the case or view changes. */
  forget(): void {
    this.ask();
    this.last = {};
    if (this.#running) this.#running.isForgotten = true;
  }

  /** Asks the job to stop. A search then returns the best result that it has found. */
  stop(): void {
    this.#worker?.postMessage("stop");
  }

  /** Loads the library ahead of the first request. */
  warm(): Worker {
    if (this.#worker) return this.#worker;
    const worker = this.#worker = newWorker();
    worker.onmessage = ({ data }) => worker === this.#worker && this.#receive(data);
    worker.onerror = () => {
      this.#receive({ refusal: "The browser could not run this calculation." } as Parts<J>);
      this.#worker = void worker.terminate();
      this.#receive("done");
    };
    return worker;
  }

  #start(): void {
    this.#running?.timers.forEach(clearTimeout);
    const wanted = this.isBusy ? this.#wanted : undefined;
    this.#running = wanted && { wanted, parts: this.fresh, timers: [] };
    if (wanted) this.warm().postMessage({ job: this.job, request: wanted.request });
  }

  #replaceWorker(): void {
    this.#worker = void this.#worker?.terminate();
    this.#start();
  }

  #receive(message: Parts<J> | "done"): void {
    if (!this.#running) return;
    const { wanted, parts, isForgotten } = this.#running;
    if (message !== "done") Object.assign(parts, message);
    else {
      if (wanted === this.#wanted) this.#wanted.isDone = true;
      // Do not keep an outdated job's refusal, which may only say that the job was stopped.
      if (wanted === this.#wanted || !parts.refusal && !isForgotten) this.last = parts;
      this.#start();
    }
    this.onChange();
  }
}
