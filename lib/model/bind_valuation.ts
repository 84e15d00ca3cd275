import { additiveValuation, readItemValues } from "./additive.ts";
import {
  expectKeys,
  expectList,
  expectWhole,
  InputError,
  isRecord,
  oneOf,
  quote,
} from "./errors.ts";
import { nonNegative } from "./exact.ts";
import { Fraction, isZero, largest, ONE, smallest, ZERO } from "./fraction.ts";
import { pick, range } from "./lists.ts";
import { expectNames, positionOf } from "./names.ts";
import type { BuiltValuation, Valuation } from "./valuation.ts";

interface Context {
  agent: string;
  items: readonly string[];
  place: string;
}

type Kind = BuiltValuation["kind"];
type Binder<K extends Kind> = (
  given: Extract<BuiltValuation, { kind: K }>,
  context: Context,
) => Omit<Valuation, "kind">;

function itemSet(given: unknown, { items, place }: Context): number[] {
  return expectNames(given, `the items of ${place}`).map((name) =>
    positionOf("item", name, items, place)
  );
}

function holdsAll(bundle: readonly number[], wanted: readonly number[]): boolean {
  const held = new Set(bundle);
  return wanted.every((g) => held.has(g));
}

function partitionRank(groups: unknown, context: Context): Pick<Valuation, "value" | "scale"> {
  const groupOf = new Map<number, number>();
  const ranks = expectList(groups, `the groups of ${context.place}`).map((group, k) => {
    expectKeys(group, ["items", "rank"], `a group of ${context.place}`);
    const { items, rank } = group as Record<string, unknown>;
    for (const g of itemSet(items, context)) {
      if (groupOf.has(g)) {
        const item = quote(context.items[g]);
        throw new InputError(`${item} is in two groups of ${context.place}. Keep it in one.`);
      }
      groupOf.set(g, k);
    }
    return expectWhole(rank, `a rank in ${context.place}`, 0);
  });
  return {
    value(bundle) {
      const room = [...ranks];
      return new Fraction(
        bundle.filter((g) => groupOf.has(g) && room[groupOf.get(g)!]-- > 0).length,
      );
    },
    scale: () => [...groupOf.values()].some((k) => ranks[k] > 0) ? ONE : ZERO,
  };
}

const BINDERS: { [K in Kind]: [keys: string[], bind: Binder<K>] } = {
  "uniform-matroid": [["rank", "items"], (given, context) => {
    const rank = partitionRank(
      [{ items: given.items ?? context.items, rank: given.rank }],
      context,
    );
    const copy = structuredClone(given);
    return { ...rank, source: () => copy };
  }],

  "partition-matroid": [["groups"], (given, context) => {
    const rank = partitionRank(given.groups, context);
    const copy = structuredClone(given);
    return { ...rank, source: () => copy };
  }],

  "matroid": [["isIndependent"], ({ kind, isIndependent }, { items, place }) => {
    if (typeof isIndependent !== "function") {
      throw new InputError(`Expected a function as the independence test in ${place}.`);
    }
    const holds = (bundle: string[]): boolean => {
      const answer = isIndependent(bundle);
      if (typeof Object(answer).then !== "function") return answer;
      throw new InputError(
        `The independence test in ${place} returned a promise. It must return true or false, and cannot be async.`,
      );
    };
    // Call the test once now, so that an async one is rejected when the instance is built.
    if (items.length > 0) holds([items[0]]);
    // In a matroid, growing an independent set greedily reaches the rank.
    const grow = (basis: string[], item: string): string[] =>
      holds([...basis, item]) ? [...basis, item] : basis;
    return {
      value: (bundle) =>
        new Fraction(pick(items, bundle.toSorted((g, h) => g - h)).reduce(grow, []).length),
      source: () => ({ kind, isIndependent }),
      scale: () => items.some((item) => holds([item])) ? ONE : ZERO,
    };
  }],

  "all-or-nothing": [["value", "items"], ({ kind, value, items }, context) => {
    const worth = nonNegative(value, `the value in ${context.place}`);
    const wanted = items ? itemSet(items, context) : range(context.items.length);
    return {
      value: (bundle) => holdsAll(bundle, wanted) ? worth : ZERO,
      source: () => ({ kind, value: worth, ...(items && { items: pick(context.items, wanted) }) }),
      scale: () => worth.div(wanted.length || 1),
    };
  }],

  "unit-demand": [["values"], ({ kind, values }, { agent, items }) => {
    const worth = additiveValuation(readItemValues(values, agent, items)).source();
    return {
      value: (bundle) => largest(pick(worth, bundle)),
      source: () => ({ kind, values: [...worth] }),
      scale: () => largest(worth),
    };
  }],

  "capped": [["values", "cap"], ({ kind, values, cap }, { agent, items, place }) => {
    const uncapped = additiveValuation(readItemValues(values, agent, items));
    const most = nonNegative(cap, `the cap in ${place}`);
    return {
      value: (bundle) => smallest([most, uncapped.value(bundle)]),
      source: () => ({ kind, values: uncapped.source(), cap: most }),
      scale: () => smallest([most, uncapped.scale!()]),
    };
  }],

  "table": [["bundles"], ({ kind, bundles }, context) => {
    const listed = new Map<string, { members: number[]; value: Fraction }>();
    const keyOf = (bundle: readonly number[]): string => bundle.toSorted((g, h) => g - h).join();
    for (const row of expectList(bundles, `the bundles of ${context.place}`)) {
      expectKeys(row, ["items", "value"], `a bundle of ${context.place}`);
      const { items, value } = row as Record<string, unknown>;
      const members = itemSet(items, context);
      const bundle = `the bundle ${JSON.stringify(items)} in ${context.place}`;
      if (listed.has(keyOf(members))) throw new InputError(`Found ${bundle} twice. Remove one.`);
      listed.set(keyOf(members), { members, value: nonNegative(value, `the value of ${bundle}`) });
    }
    const rows = [...listed.values()];
    return {
      value: (bundle) =>
        listed.get(keyOf(bundle))?.value ??
          largest(rows.filter((row) => holdsAll(bundle, row.members)).map((row) => row.value)),
      source: () => ({
        kind,
        bundles: rows.map(({ members, value }) => ({ items: pick(context.items, members), value })),
      }),
      listedBundles: rows.map((row) => row.members),
      scale: () => largest(rows.map((row) => row.value.div(row.members.length || 1))),
    };
  }],
};

/** An item may be called "kind", but its value is then a number, which never starts with a letter. */
export function isBuilt(given: unknown): given is BuiltValuation {
  return isRecord(given) && typeof given.kind === "string" && /^[a-z]/i.test(given.kind);
}

function bind(given: unknown, context: Context): Valuation {
  const { agent, items, place } = context;
  if (typeof given === "function") {
    const value = (bundle: readonly number[]): Fraction => {
      const names = pick(items, bundle.toSorted((g, h) => g - h));
      return nonNegative(given(names), `the value of ${JSON.stringify(names)} to ${quote(agent)}`);
    };
    return { kind: "function", value, source: () => given as () => Fraction };
  }
  if (!isBuilt(given)) return additiveValuation(readItemValues(given, agent, items));
  const kind = oneOf("kind of valuation", given.kind, Object.keys(BINDERS) as Kind[]);
  const [keys, binder] = BINDERS[kind];
  expectKeys(given, ["kind", ...keys], place);
  return { kind, ...binder(given as never, context) };
}

/** Checks one agent's entry in `values`, and binds it to the instance's items. */
export function bindValuation(given: unknown, agent: string, items: readonly string[]): Valuation {
  const valuation = bind(given, { agent, items, place: `the valuation of ${quote(agent)}` });
  const nothing = valuation.value([]);
  if (!isZero(nothing)) {
    throw new InputError(
      `The empty bundle is worth ${nothing} to ${quote(agent)}. It must be worth 0.`,
    );
  }
  return valuation;
}
