// The worker's entry point. It takes one job at a time, and ends each with the message "done".
import { InputError } from "../../../mod.ts";
import type { Job, JobName } from "../jobs.ts";
import { answer } from "./answer.ts";
import { fill, write } from "./forms.ts";
import { merge } from "./merge.ts";
import { open } from "./open.ts";
import { curve, details } from "./pictures.ts";
import { recast } from "./recast.ts";

const JOBS: { [J in JobName]: Job<J> } = {
  open,
  recast,
  write,
  fill,
  merge,
  answer,
  curve,
  details,
};

const port = globalThis as unknown as Worker;
let running = new AbortController();

port.onmessage = async ({ data }: MessageEvent<"stop" | { job: JobName; request: never }>) => {
  if (data === "stop") return running.abort();
  running = new AbortController();
  try {
    await JOBS[data.job](data.request, (parts) => port.postMessage(parts), running.signal);
  } catch (error) {
    const refusal = error instanceof InputError
      ? error.message
      : `The playground has failed, through no fault of your case (${error}).`;
    port.postMessage({ refusal });
  }
  port.postMessage("done");
};
