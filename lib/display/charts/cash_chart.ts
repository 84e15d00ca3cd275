import { buyerOf, type Estate, hasLimits } from "../../division/estate.ts";
import type { Plan } from "../../division/plan.ts";
import type { Stair } from "../../division/staircase.ts";
import { type Fraction, largest, ONE, toFloat } from "../../model/fraction.ts";
import { counted, range } from "../../model/lists.ts";
import { Money } from "../division/money.ts";
import type { Picture } from "../picture.ts";
import { elide, safeText, widthOf } from "../safe_text.ts";
import { axes, COLOURS, frame, type LegendEntry, marginFor, WIDTH } from "./frame.ts";
import { Plot, render } from "./plot.ts";

const MOST_MARKED = 8;
const LINE = 17;
/** The width of the numbered key under the chart, in characters. */
const KEY_WIDTH = 104;
const SHADE = "#e4e4e4";

/** The amount of cash at which a step of the chart begins, and what changes there. */
interface Turn {
  from: Fraction;
  plan: Plan;
  rise: number;
  isAboutSale: boolean;
  words: string;
}

/** Describes a step by the most valuable item that changes hands. Sales take priority. */
function turnOf(estate: Estate, from: Fraction, plan: Plan, before: Plan | null): Turn {
  const { agents, items, valuations } = estate.net;
  const buyer = buyerOf(estate);
  const holdersOf = (g: number): number[] => [plan.owners[g], before?.owners[g] ?? -1];
  const isSale = (g: number): boolean => holdersOf(g).includes(buyer);
  const worth = (g: number): Fraction => valuations[plan.owners[g]]?.value([g]) ?? estate.prices[g];
  const moved = range(items.length).filter((g) =>
    before ? new Set(holdersOf(g)).size > 1 : isSale(g)
  )
    .sort((g, h) => +isSale(h) - +isSale(g) || worth(h).compare(worth(g)));
  const turn = {
    from,
    plan,
    rise: before ? toFloat(plan.welfare.sub(before.welfare)) : Infinity,
    isAboutSale: moved.some(isSale),
  };
  if (moved.length === 0) return { ...turn, words: "a division exists, with nothing sold" };
  const [item, [now, then]] = [elide(items[moved[0]], 18), holdersOf(moved[0])];
  const others = moved.length - 1;
  if (!before) {
    const more = others ? ` and ${counted(others, "other item")}` : "";
    return { ...turn, words: `a division exists, with ${item}${more} sold` };
  }
  const change = now === buyer ? `${item} is sold` : `${item} goes to ${elide(agents[now], 16)}` +
    (then === buyer ? " and is not sold" : `, not ${elide(agents[then], 16)}`);
  return { ...turn, words: change + (others ? `, with ${counted(others, "other change")}` : "") };
}

/** Marks all steps if there are few, or else the sales and largest rises that do not overlap. */
function turnsToMark(turns: Turn[], overlaps: (a: Turn, b: Turn) => boolean): Turn[] {
  if (turns.length <= MOST_MARKED) return turns;
  const marked: Turn[] = [];
  for (const turn of turns.toSorted((a, b) => +b.isAboutSale - +a.isAboutSale || b.rise - a.rise)) {
    if (marked.length < MOST_MARKED && !marked.some((other) => overlaps(turn, other))) {
      marked.push(turn);
    }
  }
  return turns.filter((turn) => marked.includes(turn));
}

/** Plots the value kept against the cash available. */
export function cashChart(estate: Estate, stairs: readonly Stair[]): Picture {
  const turns = stairs.flatMap(({ from, plan }, k) =>
    plan ? [turnOf(estate, from, plan, stairs[k - 1]?.plan ?? null)] : []
  );
  const [start, last] = [stairs[0].from, largest([stairs.at(-1)!.from, estate.cash])];
  const span = last.equals(start) ? largest([turns[0].plan.welfare, ONE]) : last.sub(start).div(5);
  const end = last.add(span);
  const [lowest, highest] = [turns[0], turns.at(-1)!].map(({ plan }) => toFloat(plan.welfare));
  const padding = (highest - lowest || highest || 1) / 6;
  const at = { x: ({ from }: Turn) => toFloat(from), y: ({ plan }: Turn) => toFloat(plan.welfare) };
  const overlaps = (a: Turn, b: Turn): boolean =>
    Math.abs(at.x(a) - at.x(b)) < toFloat(end.sub(start)) / 45 &&
    Math.abs(at.y(a) - at.y(b)) < padding * 0.7;
  const marked = turnsToMark(turns, overlaps);
  const money = new Money(
    estate,
    marked.map(({ plan }) => plan.welfare),
    marked.map(({ from }) => from),
  );
  const tick = (x: number): string => money.tick(x);
  const widest = (x: number): number => marginFor([tick(Math.round(x))]) + 8;
  const marginLeft = widest(highest + padding);
  const sentences = marked.map(({ from, words, plan }) => [
    `From ${money.atLeast(from)}: ${words}.`,
    `The value kept is ${money.text(plan.welfare)}.`,
  ]);

  const flats = stairs.map(({ from, plan, proved }, k) => ({
    x1: toFloat(from),
    x2: toFloat(stairs[k + 1]?.from ?? end),
    y: plan && toFloat(plan.welfare),
    below: plan && toFloat((stairs[k - 1]?.plan ?? plan).welfare),
    proved,
  }));
  const drawn = flats.filter(({ y }) => y !== null);
  const line = { x1: "x1", x2: "x2", y: "y", stroke: COLOURS.blue, strokeWidth: 2.4 };
  const fits = sentences.every((pair) => widthOf(pair.join(" ")) <= KEY_WIDTH);
  let shift = 0;
  const marks = [
    Plot.rectX(flats.filter(({ y }) => y === null), { x1: "x1", x2: "x2", fill: SHADE }),
    Plot.ruleX([toFloat(estate.cash)], { stroke: COLOURS.ink, strokeDasharray: "2 3" }),
    Plot.ruleX(drawn, { x: "x1", y1: "below", y2: "y", stroke: COLOURS.blue, strokeOpacity: 0.35 }),
    Plot.ruleY(drawn.filter(({ proved }) => proved), line),
    Plot.ruleY(drawn.filter(({ proved }) => !proved), { ...line, strokeDasharray: "3 3" }),
    marked.map((turn, k) => {
      // The number goes below and to the right of its step, where no line can cross it.
      shift = k > 0 && overlaps(turn, marked[k - 1]) ? shift + 11 : 0;
      const key = elide(fits ? sentences[k].join(" ") : sentences[k][0], KEY_WIDTH);
      const style = turn.isAboutSale
        ? { fill: COLOURS.vermilion, symbol: "diamond2" }
        : { fill: COLOURS.blue };
      return [
        Plot.dot([turn], { ...at, r: 5, ...style }),
        Plot.text([turn], { ...at, text: () => k + 1, dx: 10 + shift, dy: 11, fontWeight: 600 }),
        Plot.text([`${k + 1}.\u2002${safeText(key)}`], {
          frameAnchor: "bottom-left",
          dx: -marginLeft,
          dy: 66 + k * LINE,
        }),
      ];
    }),
  ];

  const isExact = stairs.every(({ proved }) => proved);
  const legend: (LegendEntry | false)[] = [
    marked.some((turn) => turn.isAboutSale) &&
    { label: "what is sold changes", colour: COLOURS.vermilion, glyph: "◆" },
    marked.some((turn) => !turn.isAboutSale) &&
    { label: "who gets what changes", colour: COLOURS.blue, glyph: "●" },
    { label: `the cash now, ${money.text(estate.cash)}`, colour: COLOURS.ink, dash: "2 3" },
    !stairs[0].plan &&
    { label: stairs[0].proved ? "no fair division" : "none found", colour: SHADE },
    !isExact && { label: "best found, not proved", colour: COLOURS.blue, dash: "3 3" },
  ];
  const title = "The value kept, for each amount of cash";
  const subtitle = [
    "What the items are worth to those who get them, with what is sold at its price.",
    !hasLimits(estate) && "Nobody has a limit on paying, so the cash makes no difference.",
    turns.length > marked.length && `Of ${turns.length} steps, ${marked.length} are marked.`,
  ].filter(Boolean).join(" ");
  const { x, y } = axes("Cash available", "Value kept") as Plot.PlotOptions;
  const plot = render({
    width: WIDTH,
    height: 345 + marked.length * LINE,
    marginLeft,
    marginRight: 30,
    marginTop: 30,
    marginBottom: 55 + marked.length * LINE,
    x: {
      ...x,
      domain: [toFloat(start), toFloat(end)],
      tickFormat: tick,
      ticks: Math.min(6, 400 / widest(toFloat(end))),
      labelOffset: 38,
    },
    y: {
      ...y,
      zero: false,
      domain: [Math.max(0, lowest - padding), highest + padding],
      tickFormat: tick,
      ticks: 6,
    },
    marks,
  });
  return frame(plot, {
    title,
    subtitle,
    alt: `${title}. ${sentences.flat().join(" ")}${
      isExact ? "" : " Not all of it is proved to be the best."
    }`,
    legend: legend.filter((entry) => !!entry),
  });
}
