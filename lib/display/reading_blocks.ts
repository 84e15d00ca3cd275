// Shows how a table was read. Results show this first, since the reader can misjudge a label.
import { quote } from "../model/errors.ts";
import { counted } from "../model/lists.ts";
import {
  type Doubt,
  doubtNote,
  type LeftOut,
  type Reading,
  termNote,
  TERMS_UNUSED,
} from "../model/reading.ts";
import { waysOf } from "../sheets/doubts.ts";
import { type Block, type DisplayLimits, shortened } from "./document.ts";
import { percent } from "./numbers.ts";

/** How many entries of each kind the summary lists. */
const SHOWN = { agents: 8, reasons: 6, labels: 4, notes: 6, terms: 12 };
const LONGEST_NAME = 30;

function short(name: string): string {
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1).trimEnd()}…` : name;
}

function some(list: readonly string[], count: number, separator = ", "): string {
  const rest = list.length > count
    ? `${separator}and ${(list.length - count).toLocaleString("en-US")} more`
    : "";
  return list.slice(0, count).join(separator) + rest;
}

function leftOutLine(leftOut: readonly LeftOut[]): string {
  const byReason = new Map<string, Set<string>>();
  for (const { label, place, reason } of leftOut) {
    if (!byReason.has(reason)) byReason.set(reason, new Set());
    byReason.get(reason)!.add(label ? `"${short(label)}"` : place);
  }
  const parts = Array.from(
    byReason,
    ([reason, labels]) => `${some([...labels], SHOWN.labels)} (${reason})`,
  );
  return `Left out: ${some(parts, SHOWN.reasons, "; ")}.`;
}

export function readingSummary({ sheet, shares, items }: Reading): string {
  const all = Object.entries(shares);
  const areEqual = all.length > SHOWN.agents && all.every(([, share]) => share.equals(all[0][1]));
  const agents = all.map(([agent, share]) =>
    areEqual ? short(agent) : `${short(agent)} ${percent(share)}`
  );
  const source = sheet === null ? "" : `from the sheet ${quote(sheet)} `;
  const who = `${counted(all.length, "agent")}${areEqual ? " with equal shares" : ""}`;
  return `Read ${source}as ${who} (${some(agents, SHOWN.agents)}) and ${counted(items, "item")}.`;
}

/** The case's title and date. Empty if it has neither. */
export function titleOf(reading: Reading | undefined): string {
  return [reading?.title, reading?.date].filter(Boolean).join(", ");
}

/** Each choice starts a line, so that its flag can be copied whole. */
function doubtBlocks(doubts: Doubt[], spell: DisplayLimits["spell"]): Block[] {
  if (!spell) return [{ list: doubts.map(doubtNote) }];
  return doubts.flatMap((doubt): Block[] =>
    doubt.choices.length === 0 ? [{ text: doubtNote(doubt) }] : [
      { text: `${doubtNote(doubt)} Read it with` },
      { list: waysOf(doubt, spell) },
    ]
  );
}

/** What comes first in any result of a sheet that has doubts. A record lists them all. */
export function provisionalBlocks(reading: Reading | undefined, limits: DisplayLimits): Block[] {
  const doubts = reading?.doubts ?? [];
  if (doubts.length === 0) return [];
  return [
    { heading: `Provisional: ${counted(doubts.length, "doubt")} about the sheet` },
    ...doubtBlocks(doubts.slice(0, limits.rows), limits.spell),
    ...shortened(limits.rows, doubts.length, "doubt"),
  ];
}

/** Sums up the reading in a few lines. Unless `isDivision`, it notes that the terms are unused. */
export function readingBlocks(
  reading: Reading | undefined,
  isDivision = false,
): Block[] {
  if (!reading) return [];
  const { leftOut, terms, assumed } = reading;
  const parts: [lines: string[], most: number][] = [
    [
      (terms ?? []).map((term) => termNote(term, isDivision ? "In the sheet" : undefined)),
      SHOWN.terms,
    ],
    [assumed, SHOWN.notes],
  ];
  const rest = parts.reduce((count, [lines, most]) => count + Math.max(0, lines.length - most), 0);
  const list = [
    ...leftOut.length > 0 ? [leftOutLine(leftOut)] : [],
    ...parts.flatMap(([lines, most]) => lines.slice(0, most)),
    ...terms && !isDivision ? [TERMS_UNUSED] : [],
    ...rest > 0
      ? [`And ${rest} more. See "wef read" or the result's reading for all of them.`]
      : [],
  ];
  return [{ text: readingSummary(reading) }, ...list.length > 0 ? [{ list }] : []];
}
