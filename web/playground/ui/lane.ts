// A worker that does one kind of job, and always gives way to the latest request.
import type { JobName, Parts, Request } from "../jobs.ts";

/** Work that never pauses cannot hear "stop". After this long its worker is replaced. */
const PATIENCE_MS = 1000;

let source: string | undefined;

/** From a Blob, since a page at a file: address may load no script of its own. */
function newWorker(): Worker {
  const code = (): string => document.getElementById("worker")!.textContent!;
  source ??= URL.createObjectURL(new Blob([code()], { type: "text/javascript" }));
  return new Worker(source);
}

export class Lane<J extends JobName> {
  /** What has come so far for the latest request. Nothing else may be shown as current. */
  fresh: Parts<J> = {};
  /** What the last finished job gave, whichever request that was for. */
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

  /** The part for the latest request or, until that comes, the one before. */
  latest<K extends keyof Parts<J>>(part: K): Parts<J>[K] {
    return this.fresh[part] ?? this.last[part];
  }

  isAsked(request?: Request<J>): boolean {
    return JSON.stringify(request) === this.#wanted?.key;
  }

  /** Does nothing if the key is the same as before. With no request, nothing is current any more. */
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

  /** For another case or view, beside which no earlier result may stand, even one yet to arrive. */
  forget(): void {
    this.ask();
    this.last = {};
    if (this.#running) this.#running.isForgotten = true;
  }

  /** A search then ends with the best that it has. */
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
      // An outdated job's refusal may say no more than that it was stopped.
      if (wanted === this.#wanted || !parts.refusal && !isForgotten) this.last = parts;
      this.#start();
    }
    this.onChange();
  }
}
