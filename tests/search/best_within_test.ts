import { assert, assertEquals } from "@std/assert";
import { finish } from "../../lib/model/clock.ts";
import { tuples } from "../../lib/model/lists.ts";
import { bestWithin } from "../../lib/search/best_within.ts";
import { fc, forAll, listOf, whole } from "../support/cases.ts";

const cases = fc.tuple(whole(1, 3), whole(1, 5)).chain(([n, m]) =>
  fc.record({
    bids: listOf(listOf(whole(-9, 9), m), n + 1),
    barred: listOf(listOf(whole(0, 3), m), n + 1),
    fewest: listOf(whole(0, 2), n),
    room: listOf(whole(0, 2), n),
  })
);

forAll("the matching finds the most valuable allocation within the quotas, or that there is none", [
  cases,
], ({ bids, barred, fewest, room }) => {
  const most = fewest.map((count, j) => count + room[j]);
  const mayHold = (g, j) => barred[j][g] > 0 || j === g % bids.length;
  const restrictions = { mayHold, sets: [], quotas: { fewest, most, sizes: bids[0].map(() => 1) } };
  const isAllowed = (owners) =>
    owners.every((j, g) => mayHold(g, j)) && fewest.every((count, j) => {
      const load = owners.filter((owner) => owner === j).length;
      return load >= count && load <= most[j];
    });
  const worth = (owners) => owners.reduce((total, j, g) => total + bids[j][g], 0);
  const allowed = [...tuples(bids.length, bids[0].length)].filter(isAllowed);
  const { owners, isProved } = finish(
    bestWithin(bids.map((row) => Float64Array.from(row)), restrictions),
  );
  assert(isProved);
  assertEquals(isAllowed(owners) ? worth(owners) : -Infinity, Math.max(...allowed.map(worth)));
}, 400);
