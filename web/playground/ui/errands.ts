// Jobs that the user asks for once, such as moving a row or making a file. Unlike a lane's, they run
// in order and none is superseded.
import type { JobName, Jobs, Parts, Request, Returned } from "../jobs.ts";
import { focusOn } from "./html.ts";
import { newWorker } from "./lane.ts";
import { choose, complain, replace, set, state } from "./store.ts";

let worker: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

function run<J extends JobName>(job: J, request: Request<J>): Promise<Parts<J>> {
  return new Promise((resolve) => {
    const parts: Parts<J> = {};
    worker ??= newWorker();
    worker.onmessage = ({ data }) => data === "done" ? resolve(parts) : Object.assign(parts, data);
    worker.onerror = () => {
      worker = void worker?.terminate();
      resolve({ refusal: "The browser could not run this calculation." } as Parts<J>);
    };
    worker.postMessage({ job, request });
  });
}

/** Runs a job on the open case, and passes the answer to `use`. A refusal is shown instead. */
export function errand<J extends JobName>(
  job: J,
  request: Omit<Request<J>, "draft">,
  use: (parts: Jobs[J]["parts"]) => void,
): void {
  // A request may name a row by its position in this draft, so no later draft will do.
  const { draft } = state;
  queue = queue.then(async () => {
    const parts = await run(job, { ...request, draft } as Request<J>);
    if (draft !== state.draft) complain("The case changed before that was done. Try it again.");
    else if (parts.refusal) complain(parts.refusal as string);
    else use(parts as unknown as Jobs[J]["parts"]);
  }).catch(reportError);
}

/** Merges returned forms into the open case. */
export function merge(returned: Returned[], mayReplace = false): void {
  if (!state.isOpen) return complain("Open the case first, and then add its forms.");
  errand("merge", { returned, mayReplace }, ({ draft, receipts }) => {
    if (draft) replace(draft, "The forms' values are in the table.");
    else choose((draft) => draft.view = "divide");
    set({ handedIn: { returned, receipts } });
    focusOn("receipts");
  });
}

/** Gives a row or column another role, and then calls `after`. */
export function recast(change: Omit<Request<"recast">, "draft">, after?: () => void): void {
  errand("recast", change, ({ draft, told }) => {
    replace(draft, told);
    after?.();
  });
}
