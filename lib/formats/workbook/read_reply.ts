// Reads one person's values: a returned form, or a plain sheet with an item and a value in each row.
import { InputError, quote } from "../../model/errors.ts";
import { ZERO } from "../../model/fraction.ts";
import { columnLetters } from "../../model/names.ts";
import type { Problem } from "../../model/problem.ts";
import type { Doubt } from "../../model/reading.ts";
import type { Grid } from "../../sheets/cells/grid.ts";
import { textGrid } from "../../sheets/cells/text_grid.ts";
import { doubtOf } from "../../sheets/doubts.ts";
import { decode, isZip } from "../decode.ts";
import { finderOf, type Reply } from "../forms.ts";
import { FixedSheet, isMarked } from "./fixed_sheet.ts";
import { DEFAULT_STYLE, FORM, FORM_LABELS, FORM_MARK } from "./layout.ts";

export interface ReplyFile {
  bytes: Uint8Array;
  /** What to call it in a message. */
  source: string;
  /** Its name, without folder or ending. */
  stem?: string;
  /** Whose it is, if the user has said. */
  agent?: string;
}

const NOT_MONEY = /\b(?:rank(?:s|ing)?|points?|scores?|thousands?|000s?)\b|%/i;

/** Where the values are, and whom the sheet names. */
interface Found {
  rows: number[];
  columns: number[];
  agents: string[];
  stamp?: string;
}

function inForm(sheet: FixedSheet): Found | null {
  sheet.expectVersion(FORM_MARK);
  if (!sheet.hasLabels(FORM_LABELS)) return null;
  const rows = sheet.rowsFrom(FORM.firstRow);
  sheet.text(FORM.titleRow, 2);
  for (const row of FORM.textRows) sheet.skipHelp(row, 1);
  for (const row of rows) sheet.skipHelp(row, 3);
  const [agent, stamp] = [FORM.agentRow, FORM.stampRow].map((row) => sheet.text(row, 2));
  return { rows, columns: [1, 2], agents: agent ? [agent] : [], stamp };
}

/** Rows above the first item or figure are headings. They or the file's name may name the person. */
function inPlainSheet(sheet: FixedSheet, file: ReplyFile, problem: Problem): Found {
  const { grid, grid: { columns: [left, right = left + 1] } } = sheet;
  const [findAgent, findItem] = [problem.agents, problem.items].map(finderOf);
  const first = grid.rows.findIndex((row) => {
    const value = sheet.peek(row, right);
    return findItem(sheet.peek(row, left)) || /^\W*\d/.test(value) && !findAgent(value);
  });
  const rows = first < 0 ? [] : grid.rows.slice(first);
  const headings = grid.rows.slice(0, grid.rows.length - rows.length).flatMap((row) => {
    const heading = sheet.text(row, right);
    if (findAgent(heading)) return [sheet.text(row, left), heading];
    sheet.fitsCurrency(row, right, problem.reading?.style ?? DEFAULT_STYLE);
    if (NOT_MONEY.test(heading)) {
      sheet.fail(
        row,
        right,
        `the values are headed ${quote(heading)}. Give them in money, in full.`,
      );
    }
    return [sheet.text(row, left), heading];
  });
  const names = file.agent === undefined ? [...headings, file.stem ?? ""] : headings;
  return { rows, columns: [left, right], agents: names.flatMap((text) => findAgent(text) ?? []) };
}

async function onlyGrid(bytes: Uint8Array): Promise<Grid> {
  const grids = isZip(bytes)
    ? (await import("../../sheets/cells/workbook.ts")).workbookGrids(bytes, {}, [])
    : [textGrid(decode(bytes, undefined, []))];
  if (grids.length === 1 && grids[0].rows.length > 0) return grids[0];
  const found = grids.length > 1 ? `has ${grids.length} sheets` : "is empty";
  throw new InputError(`One person's values go on one sheet, and this file ${found}.`);
}

function replyIn(sheet: FixedSheet, file: ReplyFile, problem: Problem): Reply | null {
  const found = isMarked(sheet.grid, FORM_MARK)
    ? inForm(sheet)
    : inPlainSheet(sheet, file, problem);
  if (!found) return null;
  const { rows, columns: [left, right], stamp } = found;
  const style = problem.reading?.style ?? DEFAULT_STYLE;
  const values = rows.filter((row) => sheet.peek(row, left)).map((row) => ({
    item: sheet.text(row, left),
    // A cell with a fault has been named already, and is not also empty.
    value: sheet.peek(row, right) ? sheet.number(row, right, "amount", style) ?? ZERO : null,
    address: columnLetters(right) + row,
  }));
  sheet.finish("Only an item and its value are read, so tell the organiser of anything else.");
  const [agent, other] = new Set([file.agent ?? [], found.agents].flat());
  if (agent !== undefined && other === undefined) {
    return { source: file.source, agent, stamp, values };
  }
  throw new InputError(
    agent === undefined
      ? "Nothing says whose values these are. Name the file, or head the values, with the person's name."
      : `These values are named both as those of ${quote(agent)} and of ${quote(other)}.`,
  );
}

/** What is wrong with the file is added to `faults`. Returns null if it gives no reply at all. */
export async function readReply(
  file: ReplyFile,
  problem: Problem,
  faults: Doubt[],
): Promise<Reply | null> {
  const own: Doubt[] = [];
  let reply: Reply | null = null;
  try {
    reply = replyIn(new FixedSheet(await onlyGrid(file.bytes), own, file.source), file, problem);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const cause = `In ${file.source}: ${error.message}`;
    const { doubt = doubtOf("form", cause, [], { place: file.source }) } = error as {
      doubt?: Doubt;
    };
    if (!own.includes(doubt)) own.push(doubt);
  }
  for (const fault of own) faults.push(fault);
  return reply;
}
