import process from "node:process";

interface Kernel {
  broadcast(type: string, content: object): Promise<void>;
}

/** Quick runs show nothing. */
const QUIET_SECONDS = 1;
const SECONDS_BETWEEN_UPDATES = 0.25;

export function jupyterKernel(): Kernel | undefined {
  try {
    return (globalThis as { Deno?: { jupyter?: Kernel } }).Deno?.jupyter;
  } catch {
    return undefined; // Outside the kernel, reading Deno.jupyter throws.
  }
}

/** One line that updates in place, in a notebook cell or on a terminal's standard error. */
export class ProgressLine {
  readonly #kernel = jupyterKernel();
  readonly #id = crypto.randomUUID();
  #shownAt: number | null = null;
  #sent = Promise.resolve();

  update(seconds: number, text: () => string): void {
    if (
      seconds < (this.#shownAt === null ? QUIET_SECONDS : this.#shownAt + SECONDS_BETWEEN_UPDATES)
    ) return;
    this.#show(`${seconds.toFixed(1)} s: ${text()}`);
    this.#shownAt = seconds;
  }

  /** Leaves no trace, so that a stored notebook does not depend on the machine's speed. */
  async clear(): Promise<void> {
    if (this.#shownAt !== null) this.#show("");
    await this.#sent;
  }

  #show(text: string): void {
    const kernel = this.#kernel;
    if (kernel) {
      const type = this.#shownAt === null ? "display_data" : "update_display_data";
      const content = {
        data: { "text/plain": text },
        metadata: {},
        transient: { display_id: this.#id },
      };
      this.#sent = this.#sent.then(() => kernel.broadcast(type, content));
    } else if (process.stderr.isTTY) {
      process.stderr.write(`\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
    }
  }
}
