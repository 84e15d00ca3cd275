// Faults in a case workbook or in forms. They are gathered, so that all are named at once.
import type { Doubt } from "../model/reading.ts";
import { ask, doubtOf } from "../sheets/doubts.ts";

const [MOST_FAULTS, MOST_LISTED] = [200, 8];

/** The first few, for a message. */
export function some(parts: readonly string[]): string {
  const rest = parts.length - MOST_LISTED;
  return parts.slice(0, MOST_LISTED).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

export function expectNoFaults(faults: readonly Doubt[]): void {
  if (faults.length === 0) return;
  const rest = faults.length - MOST_FAULTS;
  const more = rest > 0 ? [doubtOf("cell", `${rest} more faults are not listed.`, [])] : [];
  throw ask(faults[0], [...faults.slice(1, MOST_FAULTS), ...more]);
}
