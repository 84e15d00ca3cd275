import { argMax, isZero } from "../model/fraction.ts";
import { byName, range } from "../model/lists.ts";
import { lemma1Bound, type Method } from "./method.ts";

/** Everything goes to the agent who values it most; the first listed, on a tie. */
export const allToOne: Method = {
  title: "All to one (Proposition 2)",
  source: "Proposition 2",
  objection: () => null,
  promise: ({ items, valuations }) =>
    // Only a valuation that is not monotone can value some items and not all of them together.
    valuations.every(({ value }) => isZero(value(range(items.length))))
      ? "The allocation is envy-freeable. Nobody values all the items together."
      : "The allocation is envy-freeable, with non-zero welfare.",
  bound: lemma1Bound,

  *allocate({ agents, items, valuations }, { record }) {
    const everything = range(items.length);
    const bids = valuations.map(({ value }) => value(everything));
    yield agents.length * items.length;
    const winner = argMax(bids);
    record?.({
      kind: "bids",
      items: [...items],
      bids: byName(agents, bids),
      chosen: agents[winner],
    });
    return everything.map(() => winner);
  },
};
