// Keeps the case in the address. An edit rewrites the present entry of the browser's history, and a
// whole new case adds one, so that Back returns to what was there.
import type { Draft } from "../draft.ts";
import { toFragment } from "../fragment.ts";

/** Safari refuses more than ten changes a second. */
const GAP_MS = 110;

let queue: Promise<unknown> = Promise.resolve();
let waiting: { draft: Draft } | undefined;
/** The fragment that the case on the page came from, or was last written to. */
let own = location.hash;
let visits = 0;
let onFailure: (error: Error) => void;

function enqueue(draft: () => Draft, how: "replaceState" | "pushState"): void {
  const from = visits;
  queue = queue.then(async () => {
    const fragment = await toFragment(draft());
    // The user may have gone to another address meanwhile, which is not ours to overwrite.
    if (from !== visits || location.hash !== own) return;
    history[how](null, "", fragment);
    own = fragment;
  }).catch(onFailure);
}

export function whenUnkept(tell: (error: Error) => void): void {
  onFailure = tell;
}

/** Call it on reading the address. */
export function noteVisit(): void {
  [own, waiting] = [location.hash, undefined];
  visits++;
}

export function keep(draft: Draft): void {
  if (waiting) return void (waiting.draft = draft);
  const entry = waiting = { draft };
  enqueue(() => {
    if (waiting === entry) waiting = undefined;
    return entry.draft;
  }, "replaceState");
  queue = queue.then(() => new Promise((resolve) => setTimeout(resolve, GAP_MS)));
}

export function keepBoth(old: Draft, draft: Draft): void {
  waiting = undefined;
  enqueue(() => old, "replaceState");
  enqueue(() => draft, "pushState");
}

export async function goBack(): Promise<void> {
  await queue;
  history.back();
}

export async function linkTo(draft: Draft): Promise<string> {
  return location.href.split("#")[0] + await toFragment(draft);
}
