// Two integer programs on HiGHS, which is here a single-threaded WebAssembly build.
import loadHighs from "npm:highs@1.15.4";
import { leastSubsidies } from "../lib/envy/least_subsidies.ts";
import { viewsOf } from "../lib/envy/views.ts";
import type { Owners } from "../lib/model/allocation.ts";
import { finish } from "../lib/model/clock.ts";
import { type Fraction, sum } from "../lib/model/fraction.ts";
import { range } from "../lib/model/lists.ts";
import { itemValue, type Problem } from "../lib/model/problem.ts";
import { Incumbent } from "../lib/optimal/incumbent.ts";
import { offerProcedures } from "../lib/optimal/starts.ts";

/** One solver's result on one instance. */
export interface Run {
  /** Null when no envy-freeable allocation was found. */
  total: Fraction | null;
  bound: number;
  proved: boolean;
  seconds: number;
  /** Whether the result is no better than the start that it was given. */
  foundNothing?: boolean;
}

// The package's types describe its CommonJS build.
export const highs = await (loadHighs as unknown as typeof loadHighs.default)();

type Term = [coefficient: number, variable: string];

function row(terms: readonly Term[], rightSide: string): string {
  const written = terms.map(([times, name]) =>
    `${times < 0 ? "-" : "+"} ${Math.abs(times)} ${name}`
  );
  return `${written.join(" ")} ${rightSide}`;
}

function floatsOf(problem: Problem): { w: number[]; v: number[][] } {
  return {
    w: problem.wholeWeights.map(Number),
    v: problem.agents.map((_, i) => problem.items.map((_, g) => +itemValue(problem, i, g))),
  };
}

/** `times` what j holds, in the eyes of an agent with these values. */
function holding(values: readonly number[], j: number, times: number): Term[] {
  return [...values.map((value, g): Term => [times * value, `x${j}_${g}`]), [times, `p${j}`]];
}

/** An inequality for each ordered pair. */
function textbook(problem: Problem): string[] {
  const { w, v } = floatsOf(problem);
  return v.flatMap((values, i) =>
    range(w.length).filter((j) => j !== i).map((j) =>
      row([...holding(values, i, w[j]), ...holding(values, j, -w[i])], ">= 0")
    )
  );
}

/** The same through u_i, what i holds for each unit of weight, with two kinds of cut. */
function tight(problem: Problem): string[] {
  const { w, v } = floatsOf(problem);
  const add = (a: number, b: number): number => a + b;
  return v.flatMap((values, i) => {
    const floor = Math.max(
      Math.max(...values) / Math.max(...w),
      values.reduce(add) / w.reduce(add),
    );
    return [
      ...w.map((weight, j) =>
        row([[weight, `u${i}`], ...holding(values, j, -1)], j === i ? "= 0" : ">= 0")
      ),
      // Somebody holds each item whole.
      ...range(values.length).filter((g) => values[g] / Math.min(...w) > floor).map((g) =>
        row(
          [[1, `u${i}`], ...w.map((weight, j): Term => [-values[g] / weight, `x${j}_${g}`])],
          ">= 0",
        )
      ),
      // No item counts for more than the agent's floor.
      row(
        holding(values.map((value) => Math.min(value, w[i] * floor)), i, 1),
        `>= ${w[i] * floor}`,
      ),
    ];
  });
}

const BASELINES = { textbook, tight };
export type Baseline = keyof typeof BASELINES;

/** A binary for each agent and item, and a payment for each agent. */
function integerProgram(problem: Problem, baseline: Baseline): string {
  const [agents, items] = [range(problem.agents.length), range(problem.items.length)];
  return [
    "Minimize",
    agents.map((i) => `p${i}`).join(" + "),
    "Subject To",
    ...items.map((g) => row(agents.map((i) => [1, `x${i}_${g}`]), "= 1")),
    ...BASELINES[baseline](problem),
    "Binary",
    ...agents.flatMap((i) => items.map((g) => `x${i}_${g}`)),
    "End",
  ].join("\n");
}

function subsidiesOf(problem: Problem, owners: Owners): Fraction[] | null {
  return owners.includes(-1) ? null : leastSubsidies(viewsOf(problem, owners)).subsidies;
}

/** The value of each variable in an envy-freeable allocation, by name. */
function variablesOf(problem: Problem, owners: Owners): Map<string, number> {
  const { w, v } = floatsOf(problem);
  return new Map(
    subsidiesOf(problem, owners)!.flatMap((paid, i): [string, number][] => [
      [`p${i}`, +paid],
      [`u${i}`, v[i].reduce((has, value, g) => owners[g] === i ? has + value : has, +paid) / w[i]],
      ...owners.map((owner, g): [string, number] => [`x${i}_${g}`, Number(owner === i)]),
    ]),
  );
}

/**
 * HiGHS starts where `optimal` does, from the best of the library's methods. It is credited with the
 * exact least subsidies of its allocation, and is timed without the start, the reading or the pricing.
 */
export function solveBaseline(problem: Problem, baseline: Baseline, timeLimit: number): Run {
  const methods = new Incumbent(problem, "total", []);
  finish(offerProcedures(methods));
  const { owners: given, cost } = methods.best!;
  return highs.withModel({ format: "lp", data: integerProgram(problem, baseline) }, (model) => {
    // By default HiGHS would call a gap of 0.01% a proof.
    model.options.set({ time_limit: timeLimit, output_flag: false, mip_rel_gap: 0 });
    const names = range(model.getDimensions().numCols).map((c) => model.getColName(c));
    const start = variablesOf(problem, given);
    model.setSolution({ colValue: names.map((name) => start.get(name)!) });
    const began = performance.now();
    model.run();
    const seconds = (performance.now() - began) / 1000;
    const { colValue } = model.getSolution();
    const held = new Set(names.filter((_, c) => colValue[c] > 0.5));
    const subsidies = subsidiesOf(
      problem,
      problem.items.map((_, g) => problem.agents.findIndex((_, i) => held.has(`x${i}_${g}`))),
    );
    const total = subsidies && sum(subsidies);
    const proved = model.getModelStatus() === highs.constants.modelStatus.optimal;
    const bound = Math.max(0, Number(model.info.get("mip_dual_bound")));
    return { total, bound, proved, seconds, foundNothing: !proved && !total?.lt(cost) };
  });
}
