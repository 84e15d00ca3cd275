// Theorem 14. Each agent is a column as wide as their weight and as tall as their longest path, so
// the area above the level is the money.
import { spendBudget } from "../../envy/spend_budget.ts";
import { type Fraction, isZero, largest, sum, toFloat, ZERO } from "../../model/fraction.ts";
import { pick, range } from "../../model/lists.ts";
import type { Problem } from "../../model/problem.ts";
import { CHARACTER, COLOURS, label, WIDTH } from "../charts/frame.ts";
import { Plot, render, type Rendered } from "../charts/plot.ts";
import { shortNumber, tick } from "../numbers.ts";
import { listed, payouts, type Run } from "./scene.ts";

function drawLevel(
  { agents, shares }: Problem,
  least: readonly Fraction[],
  spent: Fraction,
  budget: Fraction,
): Rendered {
  const { payments, level } = spendBudget(shares, least, spent);
  const lengths = least.map((subsidy, i) => subsidy.div(shares[i]));
  const order = range(agents.length).sort((i, j) => lengths[j].compare(lengths[i]));
  const t = toFloat(level);
  const columns = order.map((i, k) => {
    const [x1, x2] = [k, k + 1].map((end) => toFloat(sum(pick(shares, order.slice(0, end)))));
    const width = Math.max(3, Math.floor((x2 - x1) * (WIDTH - 170) / CHARACTER));
    const paid = isZero(payments[i]) ? "" : `gets ${shortNumber(payments[i])}`;
    return {
      x1,
      x2,
      x: (x1 + x2) / 2,
      top: toFloat(lengths[i]),
      name: label(agents[i], width),
      paid,
    };
  });
  const domain = [
    Math.min(0, toFloat(spendBudget(shares, least, budget).level)),
    toFloat(largest(lengths)),
  ];
  const across = { x1: "x1", x2: "x2", stroke: "white" };
  return render({
    width: WIDTH,
    height: 320,
    marginLeft: 60,
    marginRight: 110,
    marginTop: 44,
    marginBottom: 46,
    x: {
      domain: [0, 1],
      ticks: [],
      label: "A column is as wide as the agent's weight",
      labelAnchor: "center",
      labelArrow: "none",
    },
    y: {
      domain: domain[0] < domain[1] ? domain : [0, 1],
      label: "Longest path",
      labelArrow: "none",
      tickFormat: tick,
      ticks: 6,
      grid: true,
    },
    marks: [
      Plot.rect(columns, {
        ...across,
        y1: 0,
        y2: ({ top }) => Math.max(0, Math.min(top, t)),
        fill: COLOURS.sky,
      }),
      Plot.rect(columns.filter(({ top }) => top > t), {
        ...across,
        y1: t,
        y2: "top",
        fill: COLOURS.orange,
      }),
      Plot.ruleY([0]),
      Plot.ruleY([t], { strokeWidth: 2.5, strokeDasharray: "7 4" }),
      Plot.text([t], {
        y: (y) => y,
        text: () => `level ${shortNumber(level)}`,
        frameAnchor: "right",
        textAnchor: "start",
        dx: 8,
        fontWeight: 700,
      }),
      Plot.text(columns, { x: "x", y: "top", text: "paid", dy: -9, fontWeight: 600 }),
      Plot.text(columns, { x: "x", text: "name", frameAnchor: "bottom", dy: 18 }),
    ],
  });
}

export function budgetRun(problem: Problem, least: readonly Fraction[], budget: Fraction): Run {
  const { agents, shares } = problem;
  const lengths = least.map((subsidy, i) => subsidy.div(shares[i]));
  const needed = sum(least);
  const costOf = (level: Fraction): Fraction =>
    sum(lengths.map((length, i) => largest([ZERO, length.sub(level)]).mul(shares[i])));
  // There is a scene at the top of each column, and one halfway between each two tops.
  const corners = [...lengths.map(costOf).filter((cost) => cost.lt(budget)), budget].sort((a, b) =>
    a.compare(b)
  )
    .filter((cost, k, all) => k === 0 || cost.gt(all[k - 1]));
  const stops = corners.flatMap((cost, k) =>
    k === 0 ? [cost] : [cost.add(corners[k - 1]).div(2), cost]
  );

  function sentenceAt(spent: Fraction): string {
    const { payments, level } = spendBudget(shares, least, spent);
    const reached = listed(agents.filter((_, i) => lengths[i].equals(level)), "");
    const [money, height] = [shortNumber(spent), shortNumber(level)];
    if (spent.equals(budget)) {
      const verdict = spent.gte(needed)
        ? "nobody is envious"
        : "some envy is left, but none of it is for anyone who is paid";
      return `The budget of ${money} runs out at level ${height}, having paid ${
        payouts(agents, payments)
      }, and ${verdict}.`;
    }
    if (isZero(spent)) {
      return `With nothing spent the level is at the longest path, ${height}, so the money starts with ${reached}.`;
    }
    if (spent.equals(needed)) {
      return `With ${money} spent the level is 0 and all envy has ended, so the rest is shared by weight.`;
    }
    if (reached) {
      return `With ${money} spent the level has fallen to ${height}, where it meets ${reached}, who will now be paid too.`;
    }
    return `With ${money} spent the level has fallen to ${height}, and the money above it is ${
      payouts(agents, payments)
    }.`;
  }

  return {
    title: "A budget lowers the level, and pays for all that stands above it",
    legend: [{ label: "paid", colour: COLOURS.orange }, {
      label: "still needed to end all envy",
      colour: COLOURS.sky,
    }],
    scenes: stops.map((spent) => ({
      sentence: sentenceAt(spent),
      draw: () => drawLevel(problem, least, spent, budget),
    })),
  };
}
