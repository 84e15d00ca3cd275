// A notebook's Stop button discards the running code with no exception, so a cell would await its
// search for ever. Timers do survive. A live search pauses many times a second, so one that has
// been silent for several ticks of a timer has been stopped.

/** A promise that is still open after this many microtasks is taken to wait on the event loop. */
const MICROTASKS_BEFORE_WAITING = 200;

/** On a busy machine a single pause can outlast a tick or two. */
const SILENT_TICKS = 8;

let waitsOnUsers = 0;
let silentTicks = 0;

/** A search calls this as it pauses, as a sign of life. */
export function notePause(): void {
  silentTicks = 0;
}

/** Awaits what the user's own code returned, which may rightly wait on a timer or a file. */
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

/** One timer serves all searches, as Stop can break the timers if it lands inside their code. */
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

/** The Jupyter kernel, where the code runs in one. */
export function jupyterKernel(): Kernel | undefined {
  try {
    return (globalThis as { Deno?: { jupyter?: Kernel } }).Deno?.jupyter;
  } catch {
    return undefined; // Outside the kernel, reading Deno.jupyter throws.
  }
}
