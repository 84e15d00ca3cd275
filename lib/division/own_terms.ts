// The terms that come with an instance. Those from a sheet may also count some items as cash, and
// may leave some terms in doubt.
import { withItems } from "../model/build_problem.ts";
import { expectKeys, expectList, InputError, oneOf, quote } from "../model/errors.ts";
import { range } from "../model/lists.ts";
import { expectNames, positionOf } from "../model/names.ts";
import { type Problem, withReading } from "../model/problem.ts";
import { nameTerms, readEachTerm } from "./read_terms.ts";
import { TERM_NAMES, TERMS, type Terms, type Unclear } from "./terms.ts";

export const OWN_KEYS = [...TERM_NAMES, "cashItems", "unclear"];

function readUnclear(given: unknown): Unclear[] {
  return expectList(given, `"unclear"`).map((entry) => {
    expectKeys(entry, ["term", "name", "cause"], `"unclear"`);
    const { term, name, cause } = entry as Unclear;
    oneOf("term", term, OWN_KEYS);
    return { term, ...name !== undefined && { name: String(name) }, cause: String(cause) };
  });
}

/** Checks each term on its own. `divide` checks them together, after adding its own terms. */
export function ownTerms(problem: Problem, given: unknown): Terms {
  expectKeys(given, OWN_KEYS, "the terms");
  const { cashItems = [], unclear = [], ...rest } = given as Terms;
  const stated = readEachTerm(problem, rest);
  const items = expectNames(cashItems, `"cashItems"`);
  for (const item of items) positionOf("item", item, problem.items, `"cashItems"`);
  if (items.length > 0 && rest.cash === undefined) {
    throw new InputError(`"cashItems" names the items that "cash" stands for. Give "cash" too.`);
  }
  const doubts = readUnclear(unclear);
  return {
    ...items.length > 0 && { cash: stated.cash, cashItems: items },
    ...nameTerms({ problem, stated }),
    ...doubts.length > 0 && { unclear: doubts },
  };
}

/** Removes the items that count as cash. `terms` must come from `ownTerms`. */
export function withoutCashItems(problem: Problem, terms: Terms): Problem {
  const cash = new Set(terms.cashItems);
  if (cash.size === 0) return problem;
  for (const name of TERM_NAMES.filter((name) => TERMS[name].per === "item")) {
    const term = terms[name] ?? {};
    const item = (Array.isArray(term) ? term.flat() : Object.keys(term)).find((item) =>
      cash.has(item)
    );
    if (item === undefined) continue;
    throw new InputError(
      `${
        quote(item)
      } is cash, so "${name}" cannot apply to it. To make it an item, name it in the reader's option "keep".`,
    );
  }
  if (!problem.additive) throw new InputError(`"cashItems" needs additive values.`);
  const { items, reading } = problem;
  const kept = range(items.length).filter((g) => !cash.has(items[g]));
  return {
    ...withItems(problem, kept),
    ...reading && { reading: Object.freeze({ ...reading, items: kept.length }) },
  };
}

/** Removes the problem's terms and the doubts about them, since the estate now holds the terms. */
export function withTermsSettled({ terms: _, ...problem }: Problem): Problem {
  const { reading } = problem;
  if (!reading) return problem;
  return withReading(problem, { ...reading, doubts: reading.doubts.filter(({ term }) => !term) });
}
