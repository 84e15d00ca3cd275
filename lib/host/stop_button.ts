// A notebook's Stop button discards the running code without throwing, so a cell would await its
// search for ever. Timers keep running, though. A running search pauses many times a second, so if
// it has not paused for several timer ticks, it must have been stopped.

/** A promise still pending after this many microtasks is assumed to wait on the event loop. */
const MICROTASKS_BEFORE_WAITING = 200;

/** Ticks without a pause before a search counts as stopped. A busy machine can miss one or two. */
const SILENT_TICKS = 8;

let waitsOnUsers = 0;
let silentTicks = 0;

/** A search calls this whenever it pauses, to show that it is still running. */
export function notePause(): void {
  silentTicks = 0;
}

/** Awaits the result of user code. A wait on a timer or a file there is not mistaken for Stop. */
export async function awaitUser<T>(returned: T | Promise<T>): Promise<T> {
  if (!(returned instanceof Promise)) return returned;
  let isOpen = true;
  const closed = returned.catch(() => {}).then(() => isOpen = false);
  for (let turn = 0; isOpen && turn < MICROTASKS_BEFORE_WAITING; turn++) await null;
  if (isOpen) {
    waitsOnUsers++;
    await closed;
    waitsOnUsers--;
  }
  return returned;
}

const openSearches = new Set<(error: Error) => void>();
let isWatching = false;

/** All searches share one timer, because Stop can break timers if it interrupts timer code. */
function startWatching(): void {
  isWatching = true;
  const timer = setInterval(() => {
    silentTicks = waitsOnUsers > 0 ? 0 : silentTicks + 1;
    if (silentTicks >= SILENT_TICKS) {
      const message = "The search was interrupted. Give it a timeLimit to keep the best so far.";
      for (const fail of openSearches) fail(new Error(message));
      openSearches.clear();
    }
    isWatching = openSearches.size > 0;
    if (!isWatching) clearInterval(timer);
  }, 200);
}

export function endingOnStop<T>(search: () => Promise<T>): Promise<T> {
  if (!jupyterKernel()) return search();
  return new Promise((resolve, reject) => {
    openSearches.add(reject);
    silentTicks = 0;
    if (!isWatching) startWatching();
    search().then(resolve, reject).finally(() => openSearches.delete(reject));
  });
}

interface Kernel {
  broadcast(type: string, content: object): Promise<void>;
}

/** The Jupyter kernel, or undefined outside a notebook. */
export function jupyterKernel(): Kernel | undefined {
  try {
    return (globalThis as { Deno?: { jupyter?: Kernel } }).Deno?.jupyter;
  } catch {
    return undefined; // Outside the kernel, reading Deno.jupyter throws.
  }
}
