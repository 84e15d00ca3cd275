import { chart, type Picture } from "../../mod.ts";
import rerun from "../follow-up-tables.json" with { type: "json" };
import { BLUE, ORANGE } from "./style.ts";

/** The means in Tables 2 to 5 of arXiv 2502.09006, version 1: for each n, m = n, 2n, … 5n. */
const PUBLISHED: Record<number, Record<number, number[]>> = {
  2: {
    5: [10.3, 7.615, 2.085, 3.42, 5.555],
    8: [15.78, 7.9529, 9.6214, 4.5557, 3.7569],
    10: [14.7583, 14.3654, 11.476, 10.2745, 3.5088],
  },
  3: {
    5: [2.17, 1.455, 2.005, 1.68, 2.14],
    8: [3.9654, 3.6863, 2.1414, 3.9274, 3.8506],
    10: [4.4552, 4.5768, 5.843, 3.9327, 4.9171],
  },
  4: {
    5: [1.48699, 0.23533, 0, 0, 0],
    8: [2.4306, 0.5452, 0.0688, 0, 0],
    10: [3.0417, 0.7505, 0.1652, 0, 0],
  },
  5: {
    5: [26.1153, 23.2863, 0, 25.0247, 22.494],
    8: [51.0788, 59.0252, 50.6484, 20, 45.7897],
    10: [75.628, 104.0536, 93.5287, 68.3228, 25],
  },
};

/**
 * Each rerun entry beside the published mean. The range from `low` to `high` allows for unproved
 * instances, and for three standard errors of the difference from a mean of 50 instances.
 */
export const rerunEntries = rerun.cells.map((entry) => {
  const { table, agents, items, mean, meanBound, standardError } = entry;
  const published = PUBLISHED[table][agents][items / agents - 1];
  const chance = 3 * standardError * Math.sqrt(1 + rerun.instancesPerCell / 50);
  const [low, high] = [Math.max(0, meanBound - chance), mean + chance];
  return { ...entry, published, low, high, differs: published < low || published > high };
});

/** One table's entries, in a panel for each number of agents. */
export function besideThePublished(title: string, table: number): Promise<Picture> {
  const entries = rerunEntries.filter((entry) => entry.table === table)
    .map((entry) => ({ ...entry, each: entry.items / entry.agents }));
  const place = { fx: "agents", x: "each" };
  return chart.plot((Plot) => ({
    title,
    subtitle: "A bar is the range that chance and unfinished proofs allow the published mean.",
    ariaDescription: `${title}. ${
      entries.map(({ agents, items, mean, published }) =>
        `${agents} by ${items}: ours ${mean}, published ${published}`
      ).join("; ")
    }.`,
    height: 300,
    marginTop: 50,
    fx: { label: null, tickFormat: (n: number) => `${n} agents` },
    x: { type: "point", label: "Items for each agent" },
    y: { label: "Mean least total", labelArrow: "none", grid: true },
    color: { domain: ["our mean", "the published mean"], range: [BLUE, ORANGE] },
    marks: [
      Plot.ruleY([0]),
      Plot.ruleX(entries, { ...place, y1: "low", y2: "high", stroke: BLUE, strokeWidth: 2 }),
      Plot.dot(entries, { ...place, y: "mean", r: 3.5, fill: () => "our mean" }),
      Plot.dot(entries, {
        ...place,
        y: "published",
        r: 3.5,
        dx: 7,
        fill: () => "the published mean",
      }),
    ],
  }));
}
