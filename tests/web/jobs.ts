// Runs the playground's jobs without a worker.
import { answer } from "../../web/playground/work/answer.ts";
import { open } from "../../web/playground/work/open.ts";

export const dataOf = (instance) => JSON.parse(JSON.stringify(instance));
export const textOf = (html) => html.replace(/<\/t[dh]>/g, " ").replace(/<[^>]*>/g, "");

export async function run(job, request) {
  const parts = {};
  await job(request, (more) => Object.assign(parts, more), new AbortController().signal);
  return parts;
}

export const answerTo = (draft) => run(answer, { draft, seconds: 10 });
export const opened = (content, options = {}) => run(open, { name: "sheet", content, options });
