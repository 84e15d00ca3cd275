import { type PathRound, pathRounds } from "../../envy/path_rounds.ts";
import { edge, pathLength, type Views } from "../../envy/views.ts";
import { ZERO } from "../../model/fraction.ts";
import { pick } from "../../model/lists.ts";
import { leastOf } from "../../results/pricing.ts";
import { envyArrow, envyEdges, MOST_ARROWS, pickedSuccessors } from "../charts/envy_chart.ts";
import { COLOURS } from "../charts/frame.ts";
import { drawNetwork } from "../charts/network.ts";
import { BRIEF, chain } from "../document.ts";
import { shortNumber } from "../numbers.ts";
import { listed, payouts, type Run, type Scene } from "./scene.ts";

/** Theorems 1 and 2: the longest paths grow by an edge a round, until they stop or show a cycle. */
export function longestPathsRun(views: Views): Run {
  const { agents } = views.problem;
  const rounds = pathRounds(views);
  const { subsidies, cycle } = leastOf(views);
  const ending = cycle ? pickedSuccessors(views) : rounds.at(-1)!.next;
  const isCrowded = agents.length * (agents.length - 1) > MOST_ARROWS;
  const matters = (i: number, j: number): boolean =>
    !isCrowded || edge(views, i, j).gt(ZERO) || ending[i] === j ||
    rounds.some(({ next }) => next[i] === j);

  function scene(
    sentence: string,
    { lengths, next }: PathRound,
    before = lengths,
    colour = COLOURS.blue,
  ): Scene {
    const vertices = agents.map((name, i) => ({
      name,
      notes: [`longest: ${shortNumber(lengths[i])}`],
      ring: lengths[i].gt(before[i]) ? COLOURS.orange : undefined,
    }));
    const edges = envyEdges(views, agents.length, next).filter(({ i, j }) => matters(i, j));
    return {
      sentence,
      draw: () => drawNetwork(vertices, edges.map((arrow) => envyArrow(arrow, colour))),
    };
  }

  const growth = rounds.slice(1).map((round, k) => {
    const before = rounds[k].lengths;
    const gains = agents.flatMap((agent, i) => {
      const j = round.next[i];
      if (round.lengths[i].lte(before[i])) return [];
      return `${agent} reaches ${shortNumber(edge(views, i, j))} + ${shortNumber(before[j])} = ${
        shortNumber(round.lengths[i])
      } by way of ${agents[j]}`;
    });
    return scene(`In round ${k + 1}, ${listed(gains)}.`, round, before);
  });
  const closed = cycle && [...cycle, cycle[0]];
  const last = closed
    ? `A length still grew in round ${agents.length}, though no path has that many edges: the cycle ${
      chain(pick(agents, closed), BRIEF)
    } has length ${shortNumber(pathLength(views, closed))}, so no subsidies end all envy.`
    : `Round ${rounds.length} changes nothing, so these are the longest paths, and weight times length gives the least subsidies: ${
      payouts(agents, subsidies!)
    }.`;
  return {
    title: "The longest paths grow by one edge a round",
    legend: [
      { label: "best first edge so far", colour: COLOURS.blue, dash: "none" },
      { label: "grew this round", colour: COLOURS.orange, glyph: "◯" },
      ...(cycle ? [{ label: "positive cycle", colour: COLOURS.vermilion, dash: "none" }] : []),
    ],
    scenes: [
      scene(
        `Every agent starts with the path of no edges, whose length is 0${
          isCrowded ? "; edges with no envy that are never used are left out" : ""
        }.`,
        rounds[0],
      ),
      ...growth,
      scene(
        last,
        { ...rounds.at(-1)!, next: [...ending] },
        undefined,
        cycle ? COLOURS.vermilion : COLOURS.blue,
      ),
    ],
  };
}
