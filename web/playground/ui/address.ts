// Keeps the case in the URL. An edit replaces the browser's current history entry. A new case adds
// an entry, so that Back returns to the previous case.
import type { Draft } from "../draft.ts";
import type { PageForm } from "../form.ts";
import { toFragment } from "../fragment.ts";

type Kept = Draft | PageForm;

/** Safari allows at most ten URL changes a second. */
const GAP_MS = 110;

let queue: Promise<unknown> = Promise.resolve();
let waiting: { draft: Kept } | undefined;
/** The fragment that the case on the page came from, or was last written to. */
let own = location.hash;
let visits = 0;
let onFailure: (error: Error) => void;

function enqueue(draft: () => Kept, how: "replaceState" | "pushState"): void {
  const from = visits;
  queue = queue.then(async () => {
    const fragment = await toFragment(draft());
    // If the user has navigated to another URL in the meantime, do not overwrite it.
    if (from !== visits || location.hash !== own) return;
    history[how](null, "", fragment);
    own = fragment;
  }).catch(onFailure);
}

export function whenUnkept(tell: (error: Error) => void): void {
  onFailure = tell;
}

/** Call this whenever the page reads the URL, so that pending writes are dropped. */
export function noteVisit(): void {
  [own, waiting] = [location.hash, undefined];
  visits++;
}

export function keep(draft: Kept): void {
  if (waiting) return void (waiting.draft = draft);
  const entry = waiting = { draft };
  enqueue(() => {
    if (waiting === entry) waiting = undefined;
    return entry.draft;
  }, "replaceState");
  queue = queue.then(() => new Promise((resolve) => setTimeout(resolve, GAP_MS)));
}

export function keepBoth(old: Kept, draft: Kept): void {
  waiting = undefined;
  enqueue(() => old, "replaceState");
  enqueue(() => draft, "pushState");
}

export async function goBack(): Promise<void> {
  await queue;
  history.back();
}
