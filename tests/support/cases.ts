import * as fc from "npm:fast-check@5.0.1";
import { additiveOracle, Oracle, upTo } from "./brute_force.ts";

export { fc };

/** A seeded property test. WEF_RUNS multiplies the number of runs, for a longer hunt. */
export function forAll(name, arbitraries, predicate, runs = 150) {
  const numRuns = runs * Number(Deno.env.get("WEF_RUNS") ?? 1);
  const property = fc.asyncProperty(
    ...arbitraries,
    async (...values) => void await predicate(...values),
  );
  Deno.test(name, () => fc.assert(property, { seed: 2408, numRuns, includeErrorInReport: true }));
}

export const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
export const listOf = (arbitrary, length) =>
  fc.array(arbitrary, { minLength: length, maxLength: length });
export const bundlesOf = (result) => Object.values(result.allocation);
export const paid = (result) => result.subsidies && Object.values(result.subsidies);

const names = (m) => upTo(m).map((g) => `g${g}`);
const anyValue = fc.oneof(whole(0, 2), whole(0, 40), whole(0, 40).map((x) => `${x}/6`));

const ROWS = {
  "additive": (n, m, value) => listOf(listOf(value, m), n),
  "binary": (n, m) => listOf(listOf(whole(0, 1), m), n),
  "identical-values": (n, m, value) => listOf(value, m).map((row) => upTo(n).map(() => row)),
  "identical-items": (n, m, value) => listOf(value.map((x) => upTo(m).map(() => x)), n),
};

/** `{ input, oracle }` for additive values. */
export function additive(
  { family = "additive", agents = [1, 4], items = [0, 4], value = anyValue, weight = whole(1, 5) } =
    {},
) {
  return fc.tuple(whole(...agents), whole(...items))
    .chain(([n, m]) => fc.record({ weights: listOf(weight, n), values: ROWS[family](n, m, value) }))
    .map(({ weights, values }) => {
      const input = { weights, items: names(values[0].length), values };
      return {
        input,
        oracle: additiveOracle(input),
        [fc.toStringMethod]: () => JSON.stringify(input),
      };
    });
}

/** Sums of "worth x with all of these" are supermodular; their maxima are monotone in general. */
function fromClauses(combine) {
  const clause = (items) => fc.tuple(fc.subarray(items, { minLength: 1 }), whole(0, 12));
  return fc.tuple(whole(1, 3), whole(1, 4))
    .chain(([n, m]) =>
      fc.tuple(
        fc.constant(names(m)),
        listOf(whole(1, 5), n),
        listOf(fc.array(clause(names(m)), { maxLength: 4 }), n),
      )
    )
    .map(([items, weights, clauses]) => {
      const value = (i, bundle) =>
        clauses[i].filter(([needs]) => needs.every((g) => bundle.includes(g))).map(([, x]) => x)
          .reduce(combine, 0);
      const input = { items, weights, values: weights.map((_, i) => (bundle) => value(i, bundle)) };
      return {
        input,
        oracle: new Oracle({ weights, items, value }),
        [fc.toStringMethod]: () => JSON.stringify({ weights, clauses }),
      };
    });
}

export const supermodular = () => fromClauses((a, b) => a + b);
export const monotone = () => fromClauses((a, b) => Math.max(a, b));
export const anyCase = () => fc.oneof(additive(), monotone(), supermodular());

/** Adds `X`, any allocation. */
export function withAllocation(cases) {
  return cases.chain((found) =>
    listOf(whole(0, found.oracle.agents.length - 1), found.input.items.length).map((owners) => {
      const X = found.oracle.agents.map((i) => found.input.items.filter((_, g) => owners[g] === i));
      return {
        ...found,
        X,
        [fc.toStringMethod]: () => `${fc.stringify(found)} ${JSON.stringify(X)}`,
      };
    })
  );
}

/** Runs this same Deno, and returns its exit code and output. */
export async function deno(args, options = {}) {
  const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args,
    env: { NO_COLOR: "1" },
    ...options,
  }).output();
  return { code, out: new TextDecoder().decode(stdout), err: new TextDecoder().decode(stderr) };
}
