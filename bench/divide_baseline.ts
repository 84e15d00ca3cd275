// The same model as `divide`, as an integer program on HiGHS: a binary for each item and owner, a
// payment for each agent, and an inequality for each ordered pair.
import type { Estate } from "../lib/division/estate.ts";
import { isAffordable, planOf } from "../lib/division/plan.ts";
import type { Fraction } from "../lib/model/fraction.ts";
import { range } from "../lib/model/lists.ts";
import { itemValue } from "../lib/model/problem.ts";
import { highs } from "./baseline.ts";

/** One solver's result on one estate. */
export interface DivisionRun {
  /** Null when no division was found. */
  welfare: Fraction | null;
  proved: boolean;
  seconds: number;
}

function integerProgram(estate: Estate): string {
  const { net: problem, cash, lowest, held, prices, restrictions: { mayHold, sets, quotas } } =
    estate;
  const n = problem.agents.length;
  const [agents, items] = [range(n), range(problem.items.length)];
  const w = problem.wholeWeights.map(Number);
  const owners = items.map((g) => range(n + 1).filter((j) => mayHold(g, j)));
  const bid = (i: number, g: number): number => +(i === n ? prices[g]! : itemValue(problem, i, g));
  const term = (factor: number, name: string): string =>
    `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} ${name}`;
  const taken = (g: number, j: number): string => mayHold(g, j) ? `x${j}_${g}` : "zero";
  const load = (j: number): string =>
    items.filter((g) => mayHold(g, j)).map((g) => `x${j}_${g}`).join(" + ");
  /** `times` the items of j, in the eyes of i. */
  const lot = (i: number, j: number, sign: number, times: number): string =>
    items.filter((g) => owners[g].includes(j))
      .map((g) => term(sign * times * bid(i, g), `x${j}_${g}`)).join(" ");
  return [
    "Maximize",
    range(n + 1).map((j) => lot(j, j, 1, 1)).join(" "),
    "Subject To",
    ...items.map((g) => `${owners[g].map((j) => `x${j}_${g}`).join(" + ")} = 1`),
    `${agents.map((i) => `t${i}`).join(" + ")} ${lot(n, n, -1, 1)} = ${+cash}`,
    ...agents.flatMap((i) =>
      agents.filter((j) => j !== i).map((j) =>
        `${lot(i, i, 1, w[j])} + ${w[j]} t${i} ${lot(i, j, -1, w[i])} - ${w[i]} t${j} >= ${
          w[i] * +held[j] - w[j] * +held[i]
        }`
      )
    ),
    ...sets.flatMap(([first, ...others]) =>
      others.flatMap((g) =>
        range(n + 1).filter((j) => mayHold(g, j) || mayHold(first, j))
          .map((j) => `${taken(first, j)} - ${taken(g, j)} = 0`)
      )
    ),
    ...(quotas?.fewest ?? []).flatMap((count, j) => count > 0 ? `${load(j)} >= ${count}` : []),
    ...(quotas?.most ?? []).flatMap((count, j) => count < Infinity ? `${load(j)} <= ${count}` : []),
    "Bounds",
    ...sets.length > 0 ? ["zero = 0"] : [],
    ...lowest.map((least, i) => least ? `t${i} >= ${+least}` : `t${i} free`),
    "Binary",
    ...items.flatMap((g) => owners[g].map((j) => `x${j}_${g}`)),
    "End",
  ].join("\n");
}

/** HiGHS is asked to close its gap fully. Its division is checked exactly, off its clock. */
export function divideBaseline(estate: Estate, timeLimit: number): DivisionRun {
  const program = integerProgram(estate);
  const start = performance.now();
  const { Status, Columns } = highs.solve(program, {
    time_limit: timeLimit,
    mip_rel_gap: 0,
    output_flag: false,
  });
  const seconds = (performance.now() - start) / 1000;
  const owners = estate.problem.items.map((_, g) =>
    range(estate.problem.agents.length + 1).findIndex((j) =>
      (Columns[`x${j}_${g}`] as { Primal: number })?.Primal > 0.5
    )
  );
  const plan = owners.includes(-1) ? null : planOf(estate, owners);
  return {
    welfare: plan && isAffordable(estate, plan) ? plan.welfare : null,
    proved: Status === "Optimal" || Status === "Infeasible",
    seconds,
  };
}
