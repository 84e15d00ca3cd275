import { ProgressLine } from "../display/progress_line.ts";
import { InputError, quote } from "../model/errors.ts";

/** Runs a search with the user's `onProgress`, or else with a progress line that is then cleared. */
export async function withProgress<P extends { seconds: number }, T>(
  onProgress: ((progress: P) => void) | undefined,
  describe: (progress: P) => string,
  search: (onProgress: (progress: P) => void) => Promise<T>,
): Promise<T> {
  if (typeof onProgress === "function") return await search(onProgress);
  if (onProgress !== undefined) {
    throw new InputError(`Expected a function as "onProgress", found ${quote(onProgress)}.`);
  }
  const line = new ProgressLine();
  try {
    return await search((progress) => line.update(progress.seconds, () => describe(progress)));
  } finally {
    await line.clear();
  }
}
