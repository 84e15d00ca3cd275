import { classesOf, scaleOf } from "../model/classes.ts";
import { counted, range } from "../model/lists.ts";
import { type Problem, weightRatio } from "../model/problem.ts";
import type { BuiltValuation, Valuation } from "../model/valuation.ts";
import { type Block, BRIEF, type DisplayLimits, names, shortened, tableOf } from "./document.ts";
import { amount } from "./numbers.ts";

export function describe(valuation: Valuation): string {
  if (valuation.kind === "additive") return "additive";
  if (valuation.kind === "function") return "a function of the bundle";
  const built = valuation.source() as BuiltValuation;
  const set = (items?: readonly string[]): string =>
    items ? `{${names(items, BRIEF)}}` : "all the items";
  switch (built.kind) {
    case "uniform-matroid":
      return `1 each for up to ${built.rank} of ${set(built.items)}`;
    case "partition-matroid":
      return `1 each for ${
        names(built.groups.map(({ items, rank }) => `up to ${rank} of ${set(items)}`), BRIEF, "; ")
      }`;
    case "matroid":
      return "the rank in a matroid";
    case "all-or-nothing":
      return `${built.value} for ${set(built.items)} together, else 0`;
    case "unit-demand":
      return "the best single item";
    case "capped":
      return `the sum, up to ${built.cap}`;
    case "table":
      return names(built.bundles.map(({ items, value }) => `${set(items)}: ${value}`), BRIEF, "; ");
  }
}

export function instanceBlocks(problem: Problem, limits: DisplayLimits): Block[] {
  const { agents, items, weights, valuations, additive } = problem;
  const shown = range(Math.min(items.length, additive ? limits.columns : limits.columns / 2));
  const classes = classesOf(problem).filter((name) => name !== "general");
  const scale = scaleOf(problem);
  return [
    { heading: `${counted(agents.length, "agent")} and ${counted(items.length, "item")}` },
    ...tableOf(
      [
        "Agent",
        "Weight",
        ...shown.map((g) => items[g]),
        ...(additive ? [] : ["A bundle is worth"]),
      ],
      valuations,
      (
        valuation,
        i,
      ) => [
        agents[i],
        weights[i],
        ...shown.map((g) => valuation.value([g])),
        ...(additive ? [] : [describe(valuation)]),
      ],
      limits,
      "agent",
    ),
    ...shortened(shown.length, items.length, "item"),
    {
      text:
        `${additive ? "" : "The columns give each item's value alone. "}Classes: ${
          classes.join(", ") || "general"
        }. ` +
        `Weight ratio r = ${amount(weightRatio(problem))}.${
          scale ? ` Scale V = ${amount(scale)}, the most that any bundle is worth per item.` : ""
        }`,
    },
  ];
}
