import { InputError, quote } from "../model/errors.ts";
import { endingOnStop, jupyterKernel, notePause } from "./stop_button.ts";

interface Terminal {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

/** No progress is shown until a run has taken this long. */
const QUIET_SECONDS = 1;
const SECONDS_BETWEEN_UPDATES = 0.25;

/** One line that updates in place, in a notebook cell or on a terminal's standard error. */
export class ProgressLine {
  readonly #kernel = jupyterKernel();
  readonly #id = this.#kernel && crypto.randomUUID();
  #shownAt: number | null = null;
  #sent = Promise.resolve();

  update(seconds: number, text: () => string): void {
    if (
      seconds < (this.#shownAt === null ? QUIET_SECONDS : this.#shownAt + SECONDS_BETWEEN_UPDATES)
    ) return;
    this.#show(`${seconds.toFixed(1)} s: ${text()}`);
    this.#shownAt = seconds;
  }

  /** Erases the line, so that a stored notebook does not depend on the machine's speed. */
  async clear(): Promise<void> {
    if (this.#shownAt !== null) this.#show("");
    await this.#sent;
  }

  #show(text: string): void {
    const kernel = this.#kernel;
    const terminal = (globalThis as { process?: { stderr?: Terminal } }).process?.stderr;
    if (kernel) {
      const type = this.#shownAt === null ? "display_data" : "update_display_data";
      const content = {
        data: { "text/plain": text },
        metadata: {},
        transient: { display_id: this.#id },
      };
      this.#sent = this.#sent.then(() => kernel.broadcast(type, content));
    } else if (terminal?.isTTY) {
      terminal.write(`\r\x1b[K${text.slice(0, (terminal.columns || 80) - 1)}`);
    }
  }
}

/** Runs a search with the user's `onProgress`, or else with a progress line that is then cleared. */
export async function withProgress<P extends { seconds: number }, T>(
  onProgress: ((progress: P) => void) | undefined,
  describe: (progress: P) => string,
  search: (onProgress: (progress: P) => void) => Promise<T>,
): Promise<T> {
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw new InputError(`Expected a function as "onProgress", found ${quote(onProgress)}.`);
  }
  const line = new ProgressLine();
  const report = onProgress ??
    ((progress: P) => line.update(progress.seconds, () => describe(progress)));
  try {
    return await endingOnStop(() =>
      search((progress) => {
        notePause();
        report(progress);
      })
    );
  } finally {
    await line.clear();
  }
}
