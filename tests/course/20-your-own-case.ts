import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import * as wef from "../mod.ts";

const pin = (data, text) => assertEquals(Object.values(data).join(" "), text);
const heirs = estate.agents;
const lotTo = (viewer, { allocation, payments }, holder = viewer) =>
  estate.value(viewer, allocation[holder]).add(payments[holder]);
const ownLots = (division) => heirs.map((heir) => lotTo(heir, division));
const scaled = (viewer, division, holder) =>
  lotTo(viewer, division, holder).mul(estate.reading.shares[viewer]).div(
    estate.reading.shares[holder],
  );
const withLimit = (spouse) => wef.divide(estate, { cash, canPay: { spouse }, prices });

pin(
  [flat.terms.cash, flat.terms.cashItems, flat.terms.canPay.Spouse, flat.terms.prices.Flat],
  "15000 Cash 60000 170000",
);

pin(free.payments, "-74675 46795 67880");
pin([free.welfare, free.welfare.add(cash)], "430650 470650");
pin(heirs.map((heir) => estate.value(heir, free.allocation[heir])), "310000 94400 26250");
pin(ownLots(free), "235325 141195 94130");
pin([lotTo("elder child", free, "spouse"), scaled("elder child", free, "spouse")], "210325 126195");

assertEquals(limited.allocation, free.allocation);
pin(limited.payments, "-70000 43990 66010");
pin([...ownLots(limited), scaled("elder child", limited, "spouse")], "240000 138390 92260 129000");
pin([scaled("younger child", limited, "spouse")], "80000");
pin([ownLots(limited)[0].div(470650).mul(100).round(), +ownLots(free)[0].div(50)], "51 4706.5");

pin([stuck.status, stuck.shortfall, stuck.shortfallProved], "none-exists 58350 true");
pin(stuck.closest.payments, "-30000 58600 69750");
pin(heirs.slice(1).map((child) => scaled(child, stuck.closest, "spouse")), "153000 96000");
for (const child of heirs.slice(1)) {
  pin([
    (await wef.divide(estate, { cash, canPay: { spouse: 30000 }, assign: { house: child } }))
      .status,
  ], "none-exists");
}
const spouseAbove = (items) =>
  estate.value("spouse", items).sub(estate.value("elder child", items));
pin([["house"], ["cabin", "car", "paintings"], ["piano"]].map(spouseAbove), "25000 -23150 2000");
const freeable = wef.allocations(estate, { require: ["envyFreeable"] }).rows;
assert(freeable.length > 0 && freeable.every((row) => row.allocation.spouse.includes("house")));

pin([sale.welfare], "385650");
pin([sale.sold, sale.welfare.add(cash), free.welfare.sub(sale.welfare)], "house 425650 45000");
pin(sale.payments, "212825 33295 58880");
for (const kept of [free, limited]) {
  assert(ownLots(kept).every((lot, i) => lot.gt(ownLots(sale)[i])));
}

pin([(await withLimit(59174)).sold, (await withLimit(59175)).sold.length], "house 0");
assertEquals((await withLimit(80000)).payments, free.payments);
assertStringIncludes((await wef.chart.cash(sale)).alt, "From $98,350: house goes to spouse");

pin([rent.welfare, ...Object.values(rent.payments)], "2070 -810 -600 -390");

const gifted = await wef.divide(estate, { cash, received: { "elder child": 20000 } });
const willed = await wef.divide(estate, { cash, assign: { piano: "elder child" } });
const capped = await wef.divide(tenancy, { rent: 1800, canPay: { "tenant A": 750 } });
pin(gifted.payments, "-64675 32795 71880");
pin(ownLots(free).map((lot, i) => lot.sub(ownLots(willed)[i])), "3675 2205 1470");
pin([capped.allocation["tenant A"], ...Object.values(capped.payments)], "large -750 -630 -420");
