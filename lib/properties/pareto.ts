import type { Views } from "../envy/views.ts";
import { nameAllocation, type Owners } from "../model/allocation.ts";
import { LIMITS } from "../model/limits.ts";
import { tuples } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import { canTabulate, tabulateAll } from "../model/subsets.ts";
import { rowSum, type WholeTable } from "../model/wholes.ts";
import { findWaste } from "./efficiency.ts";
import { undecided, type Verdict, verdict, type Witness } from "./verdict.ts";

const TOO_LARGE = Symbol("too large");
type Found = Owners | null | typeof TOO_LARGE;

/** Depth of recursion that every runtime allows. */
const MOST_SEARCHED_ITEMS = 1000;

/** Whether every allocation of this problem is sure to get a verdict. */
export function paretoIsDecidable(problem: Problem): boolean {
  const { agents, items, additive } = problem;
  return agents.length ** items.length <= LIMITS.paretoNodes &&
    (!!additive || canTabulate(problem) || agents.length === 1);
}

/** Hands out the items in turn, and stops where some agent can no longer be made whole. */
function dominateAdditive(views: Views, { rows }: WholeTable): Found {
  const { owners } = views;
  if (owners.every((i, g) => rows.every((row) => row[g] <= rows[i][g]))) return null;
  if (owners.length > MOST_SEARCHED_ITEMS) return TOO_LARGE;
  // What each agent can still afford to see go to others.
  const spare = rows.map((row, i) => rowSum(row) - BigInt(views.rows[i][i]));
  const chosen: number[] = [];
  let nodes = 0;

  function extend(g: number): Found {
    if (g === owners.length) return spare.some((x) => x > 0n) ? chosen : null;
    if (++nodes > LIMITS.paretoNodes && !paretoIsDecidable(views.problem)) return TOO_LARGE;
    if (nodes * rows.length > 20 * LIMITS.paretoNodes) return TOO_LARGE;
    rows.forEach((row, i) => spare[i] -= BigInt(row[g]));
    const short = spare.flatMap((x, i) => x < 0n ? [i] : []);
    for (const i of short.length === 0 ? rows.keys() : short.length === 1 ? short : []) {
      chosen[g] = i;
      spare[i] += BigInt(rows[i][g]);
      const found = extend(g + 1);
      if (found) return found;
      spare[i] -= BigInt(rows[i][g]);
    }
    rows.forEach((row, i) => spare[i] += BigInt(row[g]));
    return null;
  }
  return extend(0);
}

function dominateGeneral({ problem, owners }: Views): Found {
  if (problem.agents.length === 1) return null;
  if (!paretoIsDecidable(problem)) return TOO_LARGE;
  const { rows } = tabulateAll(problem);
  function valuesUnder(allocation: Owners): (number | bigint)[] {
    const masks = rows.map(() => 0);
    allocation.forEach((i, g) => masks[i] |= 1 << g);
    return masks.map((mask, i) => rows[i][mask]);
  }
  const before = valuesUnder(owners);
  for (const rival of tuples(rows.length, owners.length)) {
    const after = valuesUnder(rival);
    if (
      after.every((value, i) => value >= before[i]) && after.some((value, i) => value > before[i])
    ) return rival;
  }
  return null;
}

/** Definition 2. Deciding it is coNP-hard, so past a limit the verdict is left open. */
export function paretoEfficient(views: Views): Verdict {
  const { problem, owners } = views;
  const waste = findWaste(views);
  const found = waste
    ? owners.with(waste.g, waste.to)
    : problem.additive
    ? dominateAdditive(views, problem.additive)
    : dominateGeneral(views);
  if (found === TOO_LARGE) return undecided("There are too many allocations to compare it with.");
  return verdict<Witness>(
    found && { kind: "dominated", allocation: nameAllocation(problem, found) },
  );
}
