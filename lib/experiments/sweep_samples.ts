// The instances of a sweep, ratio by ratio.
import { buildProblem, type InstanceInput, reweighted } from "../model/build_problem.ts";
import { exclusionFrom, VALUATION_CLASSES, type ValuationClass } from "../model/classes.ts";
import { expectList, expectWhole, InputError } from "../model/errors.ts";
import { type Fraction, ONE } from "../model/fraction.ts";
import { counted, range } from "../model/lists.ts";
import { placesOf, type Problem, readRatio, weightRatio, weightsAt } from "../model/problem.ts";
import { generate, readSeed } from "./generators.ts";
import type { SweepOptions } from "./sweep.ts";

export const RANDOM_KEYS = ["family", "agents", "items", "trials", "seed"] as const;

const NARROWEST_FIRST: ValuationClass[] = [
  "identical-values",
  "binary",
  "identical-items",
  "additive",
  "matroid",
  "supermodular",
  "general",
];

interface Sample {
  ratio: Fraction;
  problems: Problem[];
}

export interface Samples {
  subject: string;
  narrowestClass(): ValuationClass;
  /** V, where the whole family has one. */
  scale?: Fraction;
  count: number;
  first: Problem;
  /** In rising order of the ratio. Random ones are made as they are taken. */
  samples: Iterable<Sample>;
}

function distinctRising(ratios: readonly Fraction[]): Fraction[] {
  return ratios.toSorted((a, b) => a.compare(b)).filter((ratio, k, all) =>
    k === 0 || ratio.gt(all[k - 1])
  );
}

function sizeOf({ agents, items }: Problem): string {
  return `${counted(agents.length, "agent")}, ${counted(items.length, "item")}`;
}

function randomSamples(ratios: Fraction[], options: SweepOptions<unknown>): Samples {
  const { family = "additive", agents, items } = options;
  const trials = expectWhole(options.trials ?? 20, `"trials"`, 1, 100_000);
  const seed = readSeed(options.seed);
  const draw = (ratio: Fraction, k: number): Problem =>
    buildProblem(generate({ family, agents, items, ratio, seed: (seed + k) % 2 ** 32 }));
  const first = draw(ratios[0], 0);
  const ownClass = VALUATION_CLASSES.find((name) => name === family);
  return {
    subject: `${sizeOf(first)}, ${counted(trials, `random ${family} instance`)} at each ratio`,
    narrowestClass: () => ownClass ?? "additive",
    scale: ownClass && ONE,
    count: ratios.length * trials,
    first,
    samples: (function* () {
      for (const ratio of ratios) {
        yield {
          ratio,
          problems: range(trials).map((k) => draw(ratio, k)),
        };
      }
    })(),
  };
}

/** A function may return an instance with another ratio than it was asked for. The real one counts. */
function ownSamples(problems: Problem[]): Samples {
  const sizes = new Set(problems.map(sizeOf));
  return {
    subject: sizes.size === 1 ? sizeOf(problems[0]) : "instances of several sizes",
    narrowestClass: () =>
      NARROWEST_FIRST.find((name) => problems.every((problem) => !exclusionFrom(name, problem)))!,
    count: problems.length,
    first: problems[0],
    samples: distinctRising(problems.map(weightRatio)).map((ratio) => ({
      ratio,
      problems: problems.filter((problem) => weightRatio(problem).equals(ratio)),
    })),
  };
}

export function samplesOf(
  options: SweepOptions<unknown>,
  read: (input: InstanceInput) => Problem,
): Samples {
  const ratios = distinctRising(
    expectList(options.ratios ?? range(8).map((k) => k + 1), `"ratios"`).map(readRatio),
  );
  if (ratios.length === 0) throw new InputError(`"ratios" is empty. Give at least one.`);
  const { instance } = options;
  if (instance === undefined) return randomSamples(ratios, options);
  const clash = RANDOM_KEYS.find((key) => options[key] !== undefined);
  if (clash) {
    throw new InputError(`"${clash}" describes random instances. Give it or "instance", not both.`);
  }
  if (typeof instance === "function") {
    return ownSamples(ratios.map((ratio) => read(instance(ratio))));
  }
  const problem = read(instance);
  const places = placesOf(problem.weights);
  return ownSamples(ratios.map((ratio) => reweighted(problem, weightsAt(ratio, places))));
}
