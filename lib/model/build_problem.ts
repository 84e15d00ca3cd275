import { additiveValuation, sumAt } from "./additive.ts";
import { bindValuation, isBuilt } from "./bind_valuation.ts";
import { expectAtMost, expectKeys, InputError, isRecord, quote } from "./errors.ts";
import { type Numeric, positive } from "./exact.ts";
import { type Fraction, ONE, sum } from "./fraction.ts";
import { spellingNotes } from "./input_notes.ts";
import { LIMITS } from "./limits.ts";
import { numbered, pick } from "./lists.ts";
import { aligned, expectNames } from "./names.ts";
import type { Problem } from "./problem.ts";
import type { Valuation, ValuationInput } from "./valuation.ts";
import { gcd, stack, toBigints, wholeRow } from "./wholes.ts";

/** What `instance` takes. */
export interface InstanceInput {
  /** By default the keys of `weights` or `values`, or else "agent 1", "agent 2", … */
  agents?: readonly string[];
  /** By default the items that `values` names, or else "item 1", "item 2", … */
  items?: readonly string[];
  /** Positive entitlements on any scale. Equal by default. */
  weights?: readonly Numeric[] | Readonly<Record<string, Numeric>>;
  /** Each agent's valuation. */
  values: readonly ValuationInput[] | Readonly<Record<string, ValuationInput>>;
}

export function expectSize(agents: number, items: number): void {
  expectAtMost(agents, LIMITS.agents, "agents");
  expectAtMost(items, LIMITS.items, "items");
  expectAtMost(agents * items, LIMITS.values, "values (agents times items)");
}

function inferAgents({ weights, values }: InstanceInput): string[] {
  // If one of the two is a list and the other an object, the object's keys set the agents' order.
  if (isRecord(weights)) return Object.keys(weights);
  if (isRecord(values)) return Object.keys(values);
  return numbered("agent", values.length);
}

/** The item names that an entry of `values` mentions. Its shape is checked later, on binding. */
export function mentionedItems(entry: unknown): unknown[] {
  if (!isBuilt(entry)) return isRecord(entry) ? Object.keys(entry) : [];
  const { values, groups, bundles } = entry as Record<string, unknown>;
  if (isRecord(values)) return Object.keys(values);
  return [entry, groups, bundles].flat().flatMap((part) => Object(part).items ?? []);
}

export function inferItems(entries: readonly unknown[]): unknown[] {
  const named = new Set<unknown>();
  for (const entry of entries) mentionedItems(entry).forEach((item) => named.add(item));
  if (named.size > 0) return [...named];
  const list = entries.map((entry) => isBuilt(entry) && "values" in entry ? entry.values : entry)
    .find(Array.isArray);
  if (list) return numbered("item", list.length);
  if (entries.some((entry) => typeof entry === "function" || isBuilt(entry))) {
    throw new InputError(`These valuations do not name the items. List them under "items".`);
  }
  return [];
}

function weightsOf(weights: Fraction[]): Pick<Problem, "weights" | "shares" | "wholeWeights"> {
  const whole = toBigints(wholeRow(weights).rows[0]);
  const [total, divisor] = [sum(weights), whole.reduce(gcd)];
  return {
    weights: Object.freeze(weights),
    shares: weights.map((weight) => weight.div(total)),
    wholeWeights: whole.map((weight) => weight / divisor),
  };
}

/** The same agents and values, with other positive weights. */
export function reweighted(problem: Problem, weights: Fraction[]): Problem {
  return { ...problem, ...weightsOf(weights) };
}

/**
 * The problem whose items are these groups of items, each named after its first. It serves to leave
 * items out, to reorder them, and to join those that must stay together.
 */
export function regrouped(problem: Problem, groups: readonly (readonly number[])[]): Problem {
  const items = Object.freeze(groups.map(([g]) => problem.items[g]));
  const valuations = problem.valuations.map(({ table, value }): Valuation => {
    if (table) {
      const [row] = table.rows;
      const sums = groups.map((group) => sumAt(row, group));
      const rows = [Array.isArray(row) ? sums : Float64Array.from(sums, Number)];
      return additiveValuation({ ...table, rows });
    }
    const valueOf = (bundle: readonly number[]): Fraction => value(pick(groups, bundle).flat());
    const source = (names: string[]): Fraction => valueOf(names.map((x) => items.indexOf(x)));
    return { kind: "function", value: valueOf, source: () => source };
  });
  const additive = problem.additive && stack(valuations.map(({ table }) => table!));
  return { ...problem, items, valuations, additive };
}

/** The problem with only these of its items. */
export function withItems(problem: Problem, kept: readonly number[]): Problem {
  const isAll = kept.length === problem.items.length;
  return isAll ? problem : regrouped(problem, kept.map((g) => [g]));
}

export function buildProblem(input: InstanceInput, notes: readonly string[] = []): Problem {
  expectKeys(input, ["agents", "items", "weights", "values"], "the instance");
  if (!Array.isArray(input.values) && !isRecord(input.values)) {
    throw new InputError(
      `The instance needs "values": a list, or an object by agent. Found ${quote(input.values)}.`,
    );
  }
  const agents = expectNames(input.agents ?? inferAgents(input), `"agents"`);
  if (agents.length === 0) throw new InputError("The instance has no agents. Add at least one.");
  const entries = aligned("agent", input.values, agents, `"values"`);
  const items = expectNames(input.items ?? inferItems(entries), `"items"`);
  expectSize(agents.length, items.length);

  const given = input.weights === undefined
    ? agents.map(() => ONE)
    : aligned("agent", input.weights, agents, `"weights"`);
  const weights = agents.map((agent, i) => positive(given[i], `the weight of ${quote(agent)}`));
  const valuations = agents.map((agent, i) => bindValuation(entries[i], agent, items));
  const tables = valuations.flatMap((valuation) => valuation.table ?? []);
  return {
    agents: Object.freeze(agents),
    items: Object.freeze(items),
    ...weightsOf(weights),
    valuations,
    additive: tables.length === agents.length ? stack(tables) : null,
    notes: Object.freeze([...new Set([...notes, ...input.items ? [] : spellingNotes(entries)])]),
  };
}
