import { InputError } from "./errors.ts";
import { exact } from "./exact.ts";
import { type Fraction, largest, ONE, smallest, ZERO } from "./fraction.ts";
import { frozen } from "./lists.ts";
import { notesFrom, type Reading } from "./reading.ts";
import type { Valuation } from "./valuation.ts";
import { entry, type WholeTable } from "./wholes.ts";

/** A checked instance, in which agents (i, j) and items (g) are positions. */
export interface Problem {
  readonly agents: readonly string[];
  readonly items: readonly string[];
  /** The weights as the user gave them. */
  readonly weights: readonly Fraction[];
  /** The paper's w_i: the weights scaled to sum to 1. */
  readonly shares: readonly Fraction[];
  /** The weights scaled to coprime whole numbers. */
  readonly wholeWeights: readonly bigint[];
  readonly valuations: readonly Valuation[];
  /** Item values, a row for each agent, when every valuation is additive. */
  readonly additive: WholeTable | null;
  /** What was assumed in reading the input. */
  readonly notes: readonly string[];
  /** How the table that it came from was read. */
  readonly reading?: Reading;
  /** The terms that came with the instance, by name. Only `divide` applies them. */
  readonly terms?: object;
  /** The agents came from keys whose order JavaScript may have changed. */
  readonly agentsMayBeReordered?: boolean;
}

/** v_i(g) in an additive problem. */
export function itemValue(problem: Problem, i: number, g: number): Fraction {
  return entry(problem.additive!, i, g);
}

/** w_max / w_min. */
export function weightRatio(problem: Problem): Fraction {
  return largest(problem.weights).div(smallest(problem.weights));
}

export function readRatio(given: unknown): Fraction {
  const ratio = exact(given, "the weight ratio");
  if (ratio.lt(ONE)) {
    throw new InputError(`The ratio w_max / w_min must be 1 or more, found ${ratio}.`);
  }
  return ratio;
}

/** Weights from 1 to `ratio`, at the given fractions of the way. */
export function weightsAt(ratio: Fraction, places: readonly Fraction[]): Fraction[] {
  return places.map((place) => ratio.sub(ONE).mul(place).add(ONE));
}

/** Each weight's place from 0 (smallest) to 1 (largest). If all are equal, the first gets 1. */
export function placesOf(weights: readonly Fraction[]): Fraction[] {
  const [least, most] = [smallest(weights), largest(weights)];
  if (least.equals(most)) return weights.map((_, i) => i === 0 ? ONE : ZERO);
  return weights.map((weight) => weight.sub(least).div(most.sub(least)));
}

export function withNotes(problem: Problem, notes: readonly string[]): Problem {
  return { ...problem, notes: Object.freeze([...new Set([...problem.notes, ...notes])]) };
}

/** Replaces the problem's reading, and the notes that came from it. */
export function withReading(problem: Problem, reading: Reading): Problem {
  const old = new Set(problem.reading && notesFrom(problem.reading));
  const notes = problem.notes.filter((note) => !old.has(note));
  return withNotes({ ...problem, notes: notesFrom(reading), reading: frozen(reading) }, notes);
}
