import type { Work } from "../../model/clock.ts";
import type { Root } from "./root.ts";

/** The target ratio between the node counts of one search and the previous one. */
const GROWTH = 5;

/**
 * The complete search, by iterative deepening on the cost. It starts with a cutoff close to the
 * lower bound, which rules out most options, and then raises it. Each failure raises the bound.
 */
export function* deepen(root: Root): Work {
  const { program, program: { incumbent } } = root;
  let reached = Math.max(root.bound, -2);
  let step = Math.max(1e-9, Math.min(1, program.cutoff - reached) / 256);
  for (let nodesBefore = 1; !incumbent.proved;) {
    const target = program.leastFrom(reached + step);
    // A search that would stop just short of the best plan might as well be the last.
    const isLast = program.above(target) + step / 2 >= program.cutoff;
    const cutoff = isLast ? Infinity : program.above(target);
    const tree = root.newTree();
    if (!(yield* tree.search(root.basis, { cutoff, skipsTwins: true }))) return;
    if (isLast || incumbent.cost?.lte(target)) incumbent.exhausted = true;
    else incumbent.raiseBound(target.add(program.grain));
    const growth = Math.log((tree.nodes + 50) / (nodesBefore + 50));
    step = (cutoff - reached) * Math.min(2, Math.log(GROWTH) / Math.max(growth, 0.1));
    [reached, nodesBefore] = [cutoff, tree.nodes];
  }
}
