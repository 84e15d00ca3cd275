// Writes the JSON for `save`, and restores an outcome from it.
import { breachesOf } from "../division/estate.ts";
import { nameTerms, restrictedEstate } from "../division/read_terms.ts";
import { isTerm, TERMS, type Terms } from "../division/terms.ts";
import { type Views, viewsOf } from "../envy/views.ts";
import { METHOD_NAMES } from "../methods/methods.ts";
import { readOwnMethodName } from "../methods/own_method.ts";
import { readAllocation, readSubsidies } from "../model/allocation.ts";
import { expectAtMost, expectKeys, InputError, oneOf, quote } from "../model/errors.ts";
import { nonNegative, readAmount } from "../model/exact.ts";
import { LIMITS } from "../model/limits.ts";
import type { Problem } from "../model/problem.ts";
import { readObjective } from "../optimal/incumbent.ts";
import { readRequirements } from "../properties/properties.ts";
import { traceable } from "../results/current.ts";
import { hasTrait } from "../results/enumeration.ts";
import {
  type Outcome,
  ownOutcome,
  procedureOutcome,
  searchOutcome,
  spendOutcome,
} from "../results/outcome.ts";
import type { Content } from "../sheets/options.ts";

/** The fields of an outcome that cannot be recomputed from the instance and the allocation. */
const ORIGIN_KEYS = [
  "method",
  "optimal",
  "lowerBound",
  "objective",
  "require",
  "restrictions",
  "valueCap",
  "budget",
] as const;

const BUILT_IN_METHODS: readonly string[] = [...METHOD_NAMES, "spend"];

/** Returns the instance in list form. Throws if a valuation is a function rather than data. */
export function listForm({ agents, items, weights, valuations }: Problem): object {
  const opaque = valuations.findIndex(({ kind }) => kind === "function" || kind === "matroid");
  if (opaque >= 0) {
    throw new InputError(
      `The valuation of ${
        quote(agents[opaque])
      } is a function, which JSON cannot hold. List its values with valuation.table.`,
    );
  }
  return { agents, items, weights, values: valuations.map((valuation) => valuation.source()) };
}

/** One line for each key and for each agent's values, so that the file is easy to edit. */
export function savedJson(
  problem: Problem,
  extras: Partial<Outcome<string>> & { terms?: Terms; division?: object },
): string {
  const { allocation, subsidies, terms, division, notes } = extras;
  const outcome = extras.method &&
    (BUILT_IN_METHODS.includes(extras.method)
      ? Object.fromEntries(ORIGIN_KEYS.map((key) => [key, extras[key]]))
      : { ownMethod: extras.method });
  const { reading } = problem;
  const hasDoubts = !!reading?.doubts.length;
  const needsVersion2 = terms || division || reading || (outcome && "ownMethod" in outcome);
  const termVersions = Object.keys(terms ?? {}).filter(isTerm).map((name) =>
    TERMS[name].since ?? 2
  );
  const file = {
    // Use the lowest format version that fits, so that older releases can open the file.
    version: Math.max(
      hasDoubts || extras.restrictions || reading?.title || reading?.date
        ? 3
        : needsVersion2
        ? 2
        : 1,
      ...termVersions,
    ),
    ...listForm(problem),
    allocation,
    subsidies,
    outcome,
    terms,
    division,
    notes,
    reading: reading && { ...reading, doubts: hasDoubts ? reading.doubts : undefined },
  };
  const lines = Object.entries(file).filter(([, value]) => value !== undefined).map((
    [key, value],
  ) =>
    key === "values"
      ? `  "values": [\n${
        (value as unknown as unknown[]).map((row) => `    ${JSON.stringify(row)}`).join(",\n")
      }\n  ]`
      : `  "${key}": ${JSON.stringify(value)}`
  );
  const text = `{\n${lines.join(",\n")}\n}\n`;
  // Never write what the reader would refuse.
  expectAtMost(new TextEncoder().encode(text).length, LIMITS.fileBytes, "bytes to load again");
  lines.forEach((line) => {
    const limit = /^ *"(?:subsidies|outcome|terms|division)"/.test(line)
      ? LIMITS.amountDigits
      : LIMITS.digits;
    for (const [digits] of line.matchAll(/\d{100,}/g)) {
      expectAtMost(digits.length, limit, "digits to load again");
    }
  });
  return text;
}

function rebuild(views: Views, origin: Record<string, unknown>): Outcome<string> {
  if (origin.ownMethod !== undefined) return ownOutcome(views, readOwnMethodName(origin.ownMethod));
  const method = oneOf("method", origin.method, [...METHOD_NAMES, "spend" as const]);
  if (method === "spend") return spendOutcome(views, readAmount(origin.budget, "the budget"));
  if (method !== "optimal") {
    return procedureOutcome(
      views,
      method,
      origin.valueCap === undefined ? undefined : nonNegative(origin.valueCap, `"valueCap"`),
    );
  }
  const estate = origin.restrictions ? restrictedEstate(views.problem, origin.restrictions) : null;
  const [breach] = estate ? breachesOf(estate, views.owners) : [];
  if (breach) throw new InputError(`The saved outcome breaks its restrictions. ${breach}`);
  return searchOutcome(views, {
    optimal: origin.optimal === true,
    lowerBound: readAmount(origin.lowerBound, `"lowerBound"`),
    objective: readObjective(origin.objective),
    require: readRequirements(origin.require),
    ...estate && { restrictions: nameTerms(estate) },
  });
}

/** Works the outcome out again, and refuses a file whose amounts no longer follow from its values. */
export function restoreOutcome(
  problem: Problem,
  content: Content,
): Outcome<string> {
  if (content.outcome === undefined) {
    throw new InputError("The file holds an instance, but no outcome. Use load.");
  }
  expectKeys(content.outcome, [...ORIGIN_KEYS, "ownMethod"], `"outcome"`);
  const views = viewsOf(problem, readAllocation(problem, content.allocation));
  const outcome = traceable(
    { views },
    () => rebuild(views, content.outcome as Record<string, unknown>),
  );
  const saved = content.subsidies ? readSubsidies(problem, content.subsidies) : null;
  const { subsidies, require = [] } = outcome;
  const agrees = saved && subsidies
    ? problem.agents.every((agent, i) => subsidies[agent].equals(saved[i]))
    : !saved && !subsidies;
  if (agrees && require.every((name) => hasTrait(views, name))) return outcome;
  throw new InputError(
    "The saved outcome does not follow from the values in the file. Load it as an instance, and solve it again.",
  );
}
