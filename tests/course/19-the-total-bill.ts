import { assert, assertEquals, assertRejects } from "@std/assert";
import * as wef from "../mod.ts";

const pin = (data, text) => assertEquals(Object.values(data).join(" "), text);

// One prize.
pin(
  piano.agents.map((holder) => Object.values(wef.check(piano, heldBy(holder)).subsidies)),
  "0,5,5 20,0,10 20,10,0",
);

// The bounds on the total, with each hard instance built from the proof's words.
pin(
  classes.map((name) => {
    const { lower, upper } = wef.paper.totalBounds(name, { weights: [2, 1, 1], items: 6 });
    return [lower, upper];
  }),
  "18,18 3,3 2,2 3,3 2,18",
);
for (const weights of [[1, 1, 2], [2, 2, 3], [1, 2, 4]]) {
  const items = ["a", "b", "c", "d", "e", "f"];
  const bid = (i) => i === 0 ? 1 : 0.999;
  const useful = weights.reduce((a, b) => a + b) - 2;
  const hard = {
    "general": [(i) => wef.valuation.allOrNothing(i === 0 ? 6 : 5.999), ["nonZeroWelfare"]],
    "additive": [(i) => [bid(i), 0, 0, 0, 0, 0], []],
    "identical-values": [() => items.map((_, g) => Number(g < useful)), []],
    "binary": [(i) => [Number(i < 2), 0, 0, 0, 0, 0], []],
    "matroid": [() => wef.valuation.uniformMatroid(2), ["nonWasteful"]],
  };
  for (const [name, [valuationOf, require]] of Object.entries(hard)) {
    const values = weights.map((_, i) => valuationOf(i));
    const { total } = await wef.solve({ weights, items, values }, { require });
    const { lower } = wef.paper.totalBounds(name, { weights, items: 6 });
    assert(total.lte(lower) && total.gte(lower.mul("0.999")), name);
  }
}
const boundAt = (series) => totals.rows.filter((row) => row.series === series).map((r) => r.mean);
assertEquals(boundAt("upper bound"), boundAt("lower bound"));
assert(boundAt("iterated-matching").every((total, k) => total < boundAt("lower bound")[k]));
pin(boundAt("optimal"), "0 0 0 0 0 2");
const awkward = wef.paper.totalBounds("additive", { weights: [3, 2, 2], items: 6 });
pin([awkward.upper.div(awkward.lower)], "2");

// Identical items.
const [one, two, ...three] = chairs.items;
const stairs = wef.check(chairs, [[one], [two], three]);
pin([...Object.values(stairs.subsidies), stairs.total, leastTotal(chairs)], "9 4 0 13 3");
pin([(await wef.solve(chairs)).total], "3");

const billOf = (counts) => {
  const left = [...chairs.items];
  return wef.check(chairs, counts.map((count) => left.splice(0, count))).total;
};
pin([[3, 0, 2], [2, 1, 2], [1, 2, 2]].map((counts) => String(billOf(counts))), "null 6 3");
assert((await grade(rising, leastTotal, async (sample) => (await wef.solve(sample)).total)).passed);

// Superadditive VCG, by brute force. A bundle is a bit mask, worth its best partition into bids.
await assertRejects(
  () =>
    wef.solve({ items: oars, values: [0, 1].map(() => valuation.table(pairs)) }, { method: "vcg" }),
  wef.InputError,
);
const partsOf = (mask) =>
  Array.from({ length: mask + 1 }, (_, k) => k).filter((k) => (k & mask) === k);
function bestSplit([first, ...others], mask) {
  if (others.length === 0) return { worth: first[mask], masks: [mask] };
  return partsOf(mask).map((part) => {
    const rest = bestSplit(others, mask ^ part);
    return { worth: first[part] + rest.worth, masks: [part, ...rest.masks] };
  }).reduce((a, b) => b.worth > a.worth ? b : a);
}
for (let seed = 1; seed <= 40; seed++) {
  const { weights, values: bids } = wef.randomInstance({ family: "uniform", items: 16, seed });
  const tables = bids.map((bid) => {
    const worth = [0];
    for (let mask = 1; mask < 16; mask++) {
      const splits = partsOf(mask).slice(1, -1).map((part) => worth[part] + worth[mask ^ part]);
      worth[mask] = Math.max(splits.length > 0 ? 4 * +bid[mask] : +bid[mask], ...splits);
    }
    return worth;
  });
  const { masks } = bestSplit(tables, 15);
  const charges = masks.map((mask, i) => {
    const others = tables.toSpliced(i, 1);
    return bestSplit(others, 15).worth - bestSplit(others, 15 ^ mask).worth;
  });
  for (const [i, worth] of tables.entries()) {
    const views = masks.map((mask, j) =>
      new wef.Fraction(worth[mask] - charges[j]).div(weights[j])
    );
    assert(views.every((view) => view.lte(views[i])));
  }
}

const rower = Array.from({ length: 8 }, (_, mask) => Number((mask & (mask - 1)) > 0));
pin([0b011, 0b100].map((mask) => bestSplit([rower], 7).worth - rower[7 ^ mask]), "1 0");

// The experiments.
const differing = rerunEntries.filter((entry) => entry.differs);
assert(differing.every((entry) => entry.table === 2));
pin([
  differing.filter((entry) => entry.published < entry.low).length,
  differing.filter((entry) => entry.published > entry.high).length,
  differing.filter((entry) => entry.proved === 30).length,
  Math.max(...rerunEntries.map((entry) => entry.proved)),
  rerunEntries[2].mean,
  rerunEntries[0].mean.toFixed(1),
], "6 6 9 30 0 13.5");
pin([rerunEntries.find((x) => x.table === 5 && x.agents === 5 && x.items === 15).mean], "0");

// The first entry again, by every allocation and Floyd–Warshall. Edges are in sixtieths, so whole.
const { Random } = await import("../lib/model/random.ts");
const five = [0, 1, 2, 3, 4];
let sixtieths = 0;
for (let k = 0; k < 30; k++) {
  const random = new Random(201 + k + 505_000);
  const values = five.map(() => five.map(() => random.between(5, 6)));
  let least = Infinity;
  for (let code = 0; code < 5 ** 5; code++) {
    const paths = five.map((i) => {
      const seen = [0, 0, 0, 0, 0];
      for (const g of five) seen[Math.floor(code / 5 ** g) % 5] += values[i][g];
      return seen.map((worth, j) => worth * 60 / (j + 1) - seen[i] * 60 / (i + 1));
    });
    for (const via of five) {
      for (const row of paths) {
        for (const j of five) row[j] = Math.max(row[j], row[via] + paths[via][j]);
      }
    }
    if (five.some((i) => paths[i][i] > 0)) continue;
    least = Math.min(least, five.reduce((bill, i) => bill + (i + 1) * Math.max(...paths[i]), 0));
  }
  sixtieths += least;
}
assertEquals((sixtieths / 60 / 30).toFixed(4), rerunEntries[0].mean.toFixed(4));

// The exercises.
pin(
  ["additive", "identical-values", "binary"].map((name) => {
    const row = wef.paper.totalBounds(name, { weights: [3, 2, 1], items: 6 });
    return [row.lower, row.upper, row.lowerApplies];
  }),
  "5,5,true 2,2,true 2,5,true",
);
const hasLevelSteps = ({ weights, counts }) =>
  counts.some((count, i) => i > 0 && count * weights[i - 1] === counts[i - 1] * weights[i]);
for (
  const wrong of [
    (split) => billFor(split) ?? ZERO,
    (split) => hasLevelSteps(split) ? null : billFor(split),
    (split) => billFor({ ...split, worths: [2, 3, 3] }),
  ]
) assert(!(await gradeBill(wrong)).passed);
