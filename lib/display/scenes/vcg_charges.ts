import { toFloat } from "../../model/fraction.ts";
import { range } from "../../model/lists.ts";
import { COLOURS, label, marginFor, WIDTH } from "../charts/frame.ts";
import { Plot, render, type Rendered } from "../charts/plot.ts";
import { shortNumber, tick } from "../numbers.ts";
import { listed, payouts, type Run, type StepOf } from "./scene.ts";

function drawCharges(steps: StepOf<"charge">[], count: number): Rendered {
  const names = steps.map(({ agent }) => label(agent, 18));
  const bars = steps.slice(0, count).map(({ othersWithRest, othersWithAll, payment }, i) => ({
    i,
    rest: toFloat(othersWithRest),
    all: toFloat(othersWithAll),
    text: `pays ${shortNumber(payment)}`,
  }));
  return render({
    width: WIDTH,
    height: 50 + 40 * steps.length,
    marginLeft: marginFor(names),
    marginRight: 110,
    marginTop: 6,
    marginBottom: 42,
    x: {
      domain: [0, Math.max(...steps.map(({ othersWithAll }) => toFloat(othersWithAll))) || 1],
      label: "The most value that the other agents can reach together",
      labelAnchor: "center",
      labelArrow: "none",
      tickFormat: tick,
      ticks: 6,
      grid: true,
    },
    y: {
      domain: range(steps.length),
      label: null,
      tickSize: 0,
      tickFormat: (i: number) => names[i],
      padding: 0.25,
    },
    marks: [
      Plot.barX(bars, { y: "i", x: "rest", fill: COLOURS.sky }),
      Plot.barX(bars, { y: "i", x1: "rest", x2: "all", fill: COLOURS.orange }),
      Plot.text(bars, {
        y: "i",
        x: "all",
        text: "text",
        textAnchor: "start",
        dx: 6,
        fontWeight: 600,
      }),
    ],
  });
}

/** Definition 9 for each agent in turn, and then Theorem 4's subsidies. */
export function vcgRun(steps: StepOf<"charge">[]): Run {
  const charges = steps.map(({ agent, items, othersWithAll, othersWithRest, payment }, k) => ({
    sentence: `${agent} gets ${listed(items, "nothing")}; the others could reach ${
      shortNumber(othersWithAll)
    } with all the items and reach ${shortNumber(othersWithRest)} with the rest, so ${agent} pays ${
      shortNumber(payment)
    }.`,
    draw: () => drawCharges(steps, k + 1),
  }));
  const agents = steps.map(({ agent }) => agent);
  const upFront = payouts(agents, steps.map(({ upFront }) => upFront));
  const net = payouts(agents, steps.map(({ upFront, payment }) => upFront.sub(payment)));
  return {
    title: "VCG: each agent pays what their bundle costs the others",
    legend: [{ label: "without this agent's bundle", colour: COLOURS.sky }, {
      label: "what that bundle would add",
      colour: COLOURS.orange,
    }],
    scenes: [...charges, {
      sentence:
        `Each payment comes out of an up-front sum in proportion to weight (${upFront}), which leaves ${net}.`,
      draw: () => drawCharges(steps, steps.length),
    }],
  };
}
