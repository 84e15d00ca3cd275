import { type Gaps, mergeReplies, type Reply } from "../formats/forms.ts";
import { DEFAULT_STYLE } from "../formats/workbook/layout.ts";
import { buildProblem } from "../model/build_problem.ts";
import { byName } from "../model/lists.ts";
import { type Problem, withReading } from "../model/problem.ts";
import type { Reading } from "../model/reading.ts";
import { type Instance, instanceOf, problemOf } from "./instance.ts";

/** The forms' doubts need a reading to carry them, even where the case came from no sheet. */
function bareReading({ agents, items, shares }: Problem): Reading {
  return {
    sheet: null,
    rows: "items",
    shares: byName(agents, shares),
    weightsFrom: "weights",
    items: items.length,
    leftOut: [],
    assumed: [],
    doubts: [],
    appraised: null,
    style: DEFAULT_STYLE,
  };
}

/** The case with the values that the people sent back. */
export function withReplies(given: Instance, replies: readonly Reply[], gaps?: Gaps): Instance {
  const problem = problemOf(given);
  const { agents, items, weights, notes, reading = bareReading(problem) } = problem;
  const { values, assumed, doubts } = mergeReplies(problem, replies, gaps);
  const valued = { ...buildProblem({ agents, items, weights, values }, notes), reading };
  const merged = withReading(valued, { ...reading, assumed, doubts });
  return instanceOf(merged, given.allocation, given.terms);
}
