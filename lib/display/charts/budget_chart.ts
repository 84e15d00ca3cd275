import { spendBudget } from "../../envy/spend_budget.ts";
import { Fraction, isZero, largest, ONE, sum, toFloat, ZERO } from "../../model/fraction.ts";
import { range } from "../../model/lists.ts";
import type { Problem } from "../../model/problem.ts";
import { shortNumber } from "../numbers.ts";
import type { Picture } from "../picture.ts";
import { axes, COLOURS, DASHES, frame, PALETTE } from "./frame.ts";
import { Plot, render } from "./plot.ts";

const MOST_NAMED = 6;
const MOST_DRAWN = 60;

/** Each agent's payment as the budget grows (Theorem 14). */
export function budgetChart({ agents, shares }: Problem, least: readonly Fraction[]): Picture {
  const needed = sum(least);
  const end = isZero(needed) ? ONE : needed.mul(new Fraction(3, 2));
  const drawn = range(agents.length).sort((a, b) => least[b].compare(least[a])).slice(
    0,
    MOST_DRAWN,
  );
  const named = drawn.slice(0, MOST_NAMED).sort((a, b) => a - b);
  // Payments are linear between the budgets at which another agent starts to be paid.
  const corners = drawn.map((k) =>
    sum(
      least.map((subsidy, i) =>
        largest([ZERO, subsidy.sub(least[k].div(shares[k]).mul(shares[i]))])
      ),
    )
  );
  const points = [ZERO, ...corners, needed, end].sort((a, b) => a.compare(b))
    .map((budget) => ({
      budget: toFloat(budget),
      payments: spendBudget(shares, least, budget).payments,
    }));
  const line = (i: number, style: Plot.LineOptions): Plot.Line =>
    Plot.line(points, { x: "budget", y: ({ payments }) => toFloat(payments[i]), ...style });
  const legend = named.map((i, k) => ({
    label: agents[i],
    colour: PALETTE[k],
    dash: DASHES[k % DASHES.length],
  }));

  const marks = [
    Plot.ruleY([0]),
    Plot.ruleX([toFloat(needed)], { stroke: COLOURS.grey }),
    Plot.text([toFloat(needed)], {
      x: (x) => x,
      text: () => `envy-free from ${shortNumber(needed)}`,
      frameAnchor: "top",
      textAnchor: "start",
      dx: 5,
      dy: -12,
    }),
    drawn.slice(MOST_NAMED).map((i) => line(i, { stroke: "#bbb", strokeWidth: 1 })),
    named.map((i, k) =>
      line(i, { stroke: legend[k].colour, strokeDasharray: legend[k].dash, strokeWidth: 2.4 })
    ),
  ];
  if (drawn.length > named.length) {
    legend.push({ label: `${drawn.length - named.length} others`, colour: "#bbb", dash: "none" });
  }
  const title = "Each agent's payment as the budget grows";
  const cut = agents.length > drawn.length
    ? ` Showing the ${drawn.length} of ${agents.length} agents who need most.`
    : "";
  return frame(render({ ...axes("Budget", "Payment"), marginTop: 44, marks }), {
    title,
    subtitle:
      `Money goes first to the agents with the longest envy paths. Once envy ends, it is shared by weight.${cut}`,
    alt: `${title}. All envy ends at a budget of ${needed}, with ${
      named.map((i) => `${least[i]} for ${agents[i]}`).join(", ")
    }.`,
    legend,
  });
}
