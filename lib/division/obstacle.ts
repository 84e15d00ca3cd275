// Finds the restrictions that make a division impossible with any amount of cash.
import type { Clock } from "../model/clock.ts";
import { byName } from "../model/lists.ts";
import { buyerOf, type Estate, estateFrom, restrictedItems, withoutLimits } from "./estate.ts";
import { Search } from "./search/search.ts";
import { type CheckedTerms, RESTRICTION_NAMES, type TermName, TERMS } from "./terms.ts";

/** Whether the terms allow some division, given enough cash. Null if time ran out. */
type Test = (terms: CheckedTerms) => Promise<boolean | null>;

function testFor({ problem }: Estate, clock: Clock, report: () => void): Test {
  return async (terms) => {
    if (clock.expired) return null;
    const search = new Search(withoutLimits(estateFrom(problem, terms)), "any");
    await search.run(clock, report, clock.seconds + (clock.limit - clock.seconds) / 4);
    if (clock.pauseIsDue) {
      report();
      await clock.pause();
    }
    return search.isSettled || search.value.best ? search.value.best !== null : null;
  };
}

/** Shrinks the list by dropping ever smaller runs of entries, as long as `holds` stays true. */
async function shrunk<T>(list: T[], holds: (rest: T[]) => Promise<boolean>): Promise<T[]> {
  for (let run = list.length; run > 1;) {
    run = Math.ceil(run / 2);
    for (let at = 0; at < list.length && run < list.length;) {
      const rest = list.toSpliced(at, run);
      if (await holds(rest)) list = rest;
      else at += run;
    }
  }
  return list;
}

/**
 * For terms that only assign and forbid, finds items whose removal makes a division possible, given
 * enough cash. Removing all restricted items always works, so this tries each item alone, and
 * failing that shrinks the full list.
 */
export async function findObstacle(
  estate: Estate,
  clock: Clock,
  report: () => void,
): Promise<number[]> {
  const [{ stated }, isPossible] = [estate, testFor(estate, clock, report)];
  async function isRepairedWithout(items: readonly number[]): Promise<boolean> {
    const assign = stated.assign.map((i, g) => items.includes(g) ? buyerOf(estate) : i);
    return await isPossible({ ...stated, assign }) === true;
  }
  const restricted = restrictedItems(stated);
  if (restricted.length === 1) return restricted;
  for (const g of restricted) if (await isRepairedWithout([g])) return [g];
  return shrunk(restricted, isRepairedWithout);
}

/** Restrictions that cannot all be met. Each field is the terms with only those restrictions. */
export interface Conflict {
  /** No fair division meets all of these. The set is minimal unless time ran out. */
  among: CheckedTerms;
  /** Lifting these makes a fair division possible, given enough cash. */
  toLift: CheckedTerms;
}

/** One entry of a term that restricts who gets what, or a quota that is the same for everyone. */
type Rule = [name: TermName, positions: number[]];

export async function findConflict(
  estate: Estate,
  clock: Clock,
  report: () => void,
): Promise<Conflict> {
  const [{ quotas }, isPossible] = [estate.restrictions, testFor(estate, clock, report)];
  // The quotas that a rent implies can be lifted like any others.
  const stated = !quotas ? estate.stated : {
    ...estate.stated,
    rent: null,
    atMost: quotas.most.map((count) => count < Infinity ? count : null),
    atLeast: quotas.fewest.map((count) => count || null),
  };
  const entries = (name: TermName): unknown[] => stated[name] as unknown[];
  const rules = RESTRICTION_NAMES.flatMap((name): Rule[] => {
    const given = entries(name).flatMap((entry, k) => entry === null ? [] : k);
    const isForAll = TERMS[name].mayBeForAll && given.length > 0 &&
      new Set(entries(name)).size === 1;
    return isForAll ? [[name, given]] : given.map((k) => [name, [k]]);
  });
  function withOnly(kept: Rule[]): CheckedTerms {
    const terms = byName(
      RESTRICTION_NAMES,
      RESTRICTION_NAMES.map((name) => entries(name).map((): unknown => null)),
    );
    for (const [name, positions] of kept) {
      for (const k of positions) terms[name][k] = entries(name)[k];
    }
    return { ...stated, ...terms };
  }
  function allBut(lifted: Rule[]): Rule[] {
    const gone = new Set(lifted);
    return rules.filter((rule) => !gone.has(rule));
  }
  const among = await shrunk(rules, async (kept) => await isPossible(withOnly(kept)) === false);
  const toLift = await shrunk(
    rules,
    async (lifted) => await isPossible(withOnly(allBut(lifted))) === true,
  );
  return { among: withOnly(among), toLift: withOnly(toLift) };
}
