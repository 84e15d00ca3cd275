// What each search adds. Runs end after a fixed amount of work, so the figures repeat exactly.
import { problemOf } from "../lib/api/instance.ts";
import { finish } from "../lib/model/clock.ts";
import type { Problem } from "../lib/model/problem.ts";
import { Incumbent } from "../lib/optimal/incumbent.ts";
import { additiveTasks } from "../lib/optimal/optimise.ts";
import { Program } from "../lib/optimal/program.ts";
import { raiseQuickly } from "../lib/optimal/quick_bounds.ts";
import { offerProcedures } from "../lib/optimal/starts.ts";
import { Scheduler } from "../lib/search/scheduler.ts";
import { table } from "../mod.ts";
import { drawn, type Settings } from "./optimum.ts";

const SIZES = [[10, 20], [15, 15], [15, 30], [20, 40], [30, 30], [30, 20], [20, 100], [40, 150]];
/** In the order of `additiveTasks`. */
const SEARCHES = ["tree", "annealing", "neighbourhoods", "reheating"];
/** Roughly. */
const WORK_PER_SECOND = 1e9;

function searchWithout(name: string, problem: Problem, work: number): Incumbent {
  const incumbent = new Incumbent(problem, "total", []);
  finish(offerProcedures(incumbent));
  finish(raiseQuickly(incumbent));
  const tasks = additiveTasks(new Program(incumbent)).filter((_, k) => SEARCHES[k] !== name);
  for (const slice of new Scheduler().add(...tasks).run()) if ((work -= slice) < 0) break;
  return incumbent;
}

/** Each cell is the number proved and, with a search taken out, the numbers dearer and cheaper. */
export function benchSearches({ seconds = 2, seeds = 6 }: Settings): void {
  const rows = Array.from(drawn(SIZES, seeds), ([size, instances]) => {
    const problems = instances.map(([, instance]) => problemOf(instance));
    const runsWithout = (name: string): Incumbent[] =>
      problems.map((problem) => searchWithout(name, problem, seconds * WORK_PER_SECOND));
    const proved = (runs: Incumbent[]): number => runs.filter((run) => run.proved).length;
    const whole = runsWithout("");
    const cells = SEARCHES.map((name) => {
      const runs = runsWithout(name);
      const dearer = runs.filter(({ best }, k) => best!.cost.gt(whole[k].best!.cost)).length;
      const cheaper = runs.filter(({ best }, k) => best!.cost.lt(whole[k].best!.cost)).length;
      return [`no ${name}`, `${proved(runs)}; ${dearer} to ${cheaper}`];
    });
    return {
      size,
      "all four": proved(whole),
      ...Object.fromEntries(cells),
    };
  });
  console.log(String(table(rows)));
}
