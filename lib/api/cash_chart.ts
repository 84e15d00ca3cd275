import type { Picture } from "../display/picture.ts";
import { staircaseOf } from "../division/staircase.ts";
import type { Terms } from "../division/terms.ts";
import { withProgress } from "../host/progress_line.ts";
import { Clock, type Interruptible } from "../model/clock.ts";
import { InputError } from "../model/errors.ts";
import { counted } from "../model/lists.ts";
import { estateOf } from "./divide.ts";
import type { InstanceOrResult } from "./instance.ts";
import { present } from "./present.ts";
import { DEFAULT_SECONDS } from "./solve.ts";

/**
 * Plots the value that `divide` keeps as the cash grows, marking where an item's owner changes. It
 * takes a result of `divide`, or an instance and terms, and searches for up to 10 s.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { chart } from "@fair-division/wef";
 *
 * const estate = { values: { elder: { house: 300 }, younger: { house: 260 } } };
 * const { alt } = await chart.cash(estate, { canPay: 50, prices: { house: 250 } });
 * assert(alt.includes("From 160: house goes to elder and is not sold"));
 * ```
 */
export async function cash(
  subject: InstanceOrResult,
  terms: Terms & Interruptible = {},
): Promise<Picture> {
  const estate = estateOf(subject, terms, ["timeLimit", "signal"]);
  const clock = new Clock(terms, DEFAULT_SECONDS);
  const stairs = await withProgress(
    undefined,
    ({ steps }: { seconds: number; steps: number }) => `${counted(steps, "step")} so far`,
    (onProgress) =>
      staircaseOf(estate, clock, (steps) => onProgress({ seconds: clock.seconds, steps })),
  );
  if (stairs.every(({ plan }) => !plan)) {
    throw new InputError(
      stairs[0].proved
        ? "No amount of cash makes a division possible on these terms, so there is nothing to draw. The result of divide says why."
        : "The search found no division in the time allowed, so there is nothing to draw. Raise the time limit.",
    );
  }
  return present((await import("../display/charts/cash_chart.ts")).cashChart(estate, stairs));
}
