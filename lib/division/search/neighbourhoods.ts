// Large-neighbourhood search: free some items of a good plan, and hand them out again by branch
// and bound.
import type { Work } from "../../model/clock.ts";
import { range } from "../../model/lists.ts";
import type { Random } from "../../model/random.ts";
import type { Root } from "./root.ts";
import type { Found } from "./tree.ts";

/** What to free: the relaxation's closest calls, or items that a few owners hold or can trade. */
const KINDS = ["doubtful", "held", "tradable"] as const;
/** The node limit for one neighbourhood grows from round to round within this range. */
const [FEWEST_NODES, MOST_NODES] = [100, 1500];
/** After this many rounds with no gain, an item is forced to move. */
const PATIENCE = 8;
/** A forced move may cost this fraction of the gap between the incumbent and the lower bound. */
const LEEWAY = 0.25;

/** Ranks the items that have more than one possible owner, with the best ones to free first. */
function ranked(
  root: Root,
  around: ArrayLike<number>,
  kind: typeof KINDS[number],
  random: Random,
): number[] {
  const { program: { n, m, cutoff }, domain: { allowed, choices }, extra, bound } = root;
  const places = random.shuffled(range(n + 1));
  const ranks = new Float64Array(m);
  const items = range(m).filter((g) => choices[g] > 1);
  for (const g of items) {
    const first = g * (n + 1);
    let [regret, partner] = [Infinity, Infinity];
    for (let j = 0; j <= n; j++) {
      if (j === around[g] || !allowed[first + j]) continue;
      regret = Math.min(regret, extra[first + j]);
      partner = Math.min(partner, places[j]);
    }
    const luck = random.uniform();
    if (kind === "held") ranks[g] = places[around[g]] + luck;
    else if (kind === "tradable") ranks[g] = Math.max(places[around[g]], partner) + luck;
    else {ranks[g] = regret > extra[first + around[g]]
        ? (regret + (cutoff - bound) / 50) * luck
        : -luck;}
  }
  return items.sort((g, h) => ranks[g] - ranks[h]);
}

/** Picks an option to forbid: the placement with the highest bid of three random freed items. */
function optionToLeave(
  { program: { n, bids } }: Root,
  around: ArrayLike<number>,
  freed: number[],
  random: Random,
): number {
  return range(3).map(() => freed[random.below(freed.length)]).map((g) => g * (n + 1) + around[g])
    .reduce((a, b) => bids[a] > bids[b] ? a : b);
}

/**
 * Searches around the incumbent, and moves to slightly worse plans to escape local optima. The
 * number of items freed adapts to what a short search can finish.
 */
export function* searchNeighbourhoods(root: Root, random: Random): Work {
  const { program, program: { n, m, incumbent } } = root;
  const sizes = KINDS.map(() => 15);
  let [best, centre]: [unknown, Found | null] = [null, null];
  for (let round = 0, idle = 0;; round++, idle++) {
    if (incumbent.best && incumbent.best !== best) {
      [best, idle] = [incumbent.best, 0];
      centre = { owners: program.bestOwners!, cost: program.above(incumbent.cost!) };
    }
    const k = round % KINDS.length;
    const tree = root.newTree();
    const around = centre?.owners ?? root.basis.keys;
    const items = ranked(root, around, KINDS[k], random);
    for (const g of items.splice(Math.round(sizes[k]))) {
      const option = g * (n + 1) + around[g];
      const isSplit = !centre && root.basis.keyShare(g) < 1;
      if (tree.domain.allowed[option] && !isSplit) tree.domain.assign(option);
    }
    let cutoff = centre ? centre.cost - program.step : program.cutoff;
    const isForced = centre && idle > PATIENCE && items.length > 0;
    if (isForced) {
      tree.domain.forbid(optionToLeave(root, around, items, random));
      cutoff = program.cutoff + program.step + LEEWAY * (program.cutoff - root.bound);
    }
    yield 60 * n * m;
    const nodes = Math.min(MOST_NODES, FEWEST_NODES + 3 * round);
    const finished = yield* tree.search(root.basis, { cutoff, roams: true, nodes });
    if (tree.found) [centre, idle] = [tree.found, 0];
    if (!isForced) sizes[k] = Math.max(3, Math.min(m, sizes[k] * (finished ? 1.05 : 0.95)));
  }
}
