// Reads a sheet and gathers all its doubts at once, even those that lie behind a question.
import { InputError } from "../model/errors.ts";
import type { Doubt, ReadOptions } from "../model/reading.ts";
import type { Grid } from "./cells/grid.ts";
import { ask, type Notes, type Question, withGivenOptions } from "./doubts.ts";
import type { Content } from "./options.ts";
import { readTable } from "./read_table.ts";
import type { Seen } from "./view.ts";

const MOST_ROUNDS = 20;
/** A larger sheet takes too long to read again for each question. */
const LARGEST = 50_000;
/** The answers to these decide what the other doubts even are. */
const DECISIVE: Doubt["code"][] = ["sheet", "table", "direction", "columns"];

type Reader = (options: ReadOptions) => Content;

/** Reads with the options, and answers each question on the way only to learn what comes after. */
function doubtsWith(options: ReadOptions, read: Reader, rounds: number): Doubt[] {
  try {
    return read(options).reading!.doubts;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { doubt } = error as Partial<Question>;
    return doubt ? [doubt, ...doubtsBehind(doubt, options, read, rounds - 1)] : [];
  }
}

function doubtsBehind(doubt: Doubt, given: ReadOptions, read: Reader, rounds: number): Doubt[] {
  const { choices } = withGivenOptions(doubt, given);
  if (rounds <= 0 || choices.length === 0) return [];
  if (!DECISIVE.includes(doubt.code)) {
    // A column that is left out would hide the rows that have a figure only there.
    const mild = doubt.choices.findIndex(({ options }) =>
      Object.values(options.roles ?? {})[0] === "appraised" || options.zero
    );
    return doubtsWith(choices[Math.max(0, mild)].options, read, rounds).filter(({ cause }) =>
      cause !== doubt.cause
    );
  }
  return doubt.choices.slice(0, 2).flatMap(({ reading, options }, k) =>
    doubtsWith(choices[k].options, read, Math.min(rounds, 4))
      .map((later) => ({
        ...withGivenOptions(later, options),
        cause: `If ${reading}: ${later.cause}`,
      }))
  );
}

export function readGrids(grids: Grid[], options: ReadOptions, notes: Notes, seen?: Seen): Content {
  const withGiven = (doubts: Doubt[]): Doubt[] =>
    doubts.map((doubt) => withGivenOptions(doubt, options));
  try {
    const { reading, ...content } = readTable(grids, options, notes, seen);
    return { ...content, reading: { ...reading!, doubts: withGiven(reading!.doubts) } };
  } catch (error) {
    const { doubt } = error as Partial<Question>;
    if (!doubt) throw error;
    const size = grids.reduce(
      (cells, { rows, columns }) => cells + rows.length * columns.length,
      0,
    );
    const read: Reader = (more) => readTable(grids, more, notes);
    const [first, ...rest] = withGiven([
      doubt,
      ...doubtsBehind(doubt, options, read, size > LARGEST ? 0 : MOST_ROUNDS),
    ]);
    throw ask(first, rest);
  }
}
