// The terms of a division, from their cells. A doubt is kept for `divide` to raise, since nothing
// else depends on it.
import type { Terms, Unclear } from "../../division/terms.ts";
import { InputError, quote } from "../../model/errors.ts";
import { exact } from "../../model/exact.ts";
import { type Fraction, isZero, ZERO } from "../../model/fraction.ts";
import type { TermRead } from "../../model/reading.ts";
import { amountIn } from "../cells/amounts.ts";
import { type Cell, placeOf } from "../cells/grid.ts";
import type { Mark } from "../cells/number_text.ts";
import { ask, type Offer } from "../doubts.ts";
import type { ReadOptions } from "../options.ts";
import { moneyIn } from "../labels.ts";
import { called, type Line, whereIs } from "../lines.ts";
import { isNamedIn, nameFinder, type TermLine } from "./term_lines.ts";
import { BLANKS, DOUBTFUL_TERM, isTerm, SOLD, type TermKind, VOCABULARY } from "../vocabulary.ts";

export interface Sheet {
  agents: string[];
  /** The rows or columns of the items, and the items that each became. */
  copies: Map<string, string[]>;
  mark: Mark;
  options: ReadOptions;
  /** The texts outside the tables. */
  remarks: Cell[];
}

export interface Found {
  terms: Terms;
  unclear: Unclear[];
  read: TermRead[];
}

export const KEYS = {
  canPay: "canPay",
  received: "received",
  salePrice: "prices",
  mustGoTo: "assign",
  mayNotGoTo: "forbid",
} as const;
const SHOWN = 6;

type Key = typeof KEYS[TermKind];
type Entry = Fraction | string[];

export function placeOfLine(line: Line): string {
  const { sheet } = line.label.grid;
  return (sheet === undefined ? "" : `sheet ${quote(sheet)}, `) + whereIs(line);
}

export function causeAt(cell: Cell, doubt: string, offers: Offer[]): string {
  const message = `In ${placeOf(cell)}: ${doubt}`;
  return offers.length > 0 ? ask(message, offers).message : message;
}

/** Null for a cell that is no plain amount of money. */
export function moneyAt(cell: Cell, mark: Mark): Fraction | null {
  try {
    const amount = cell.text.includes("%") ? null : amountIn(cell, mark);
    return amount === null ? null : exact(amount, "this cell");
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** What a cell says: null for nothing, and a text for why it cannot be read. */
function entryIn(
  cell: Cell,
  key: Key,
  agentsIn: (text: string) => string[] | null,
  mark: Mark,
): Entry | string | null {
  const { text } = cell;
  if (BLANKS[key].test(text)) return null;
  if (key === "assign" || key === "forbid") {
    const agents = agentsIn(text);
    if (agents && (key === "forbid" || agents.length === 1)) return agents;
    return key === "assign" ? "Name one of the agents" : "Name agents, with commas between them";
  }
  if (key === "canPay" && /^nothing$/i.test(text)) return ZERO;
  // A dash could be a limit of 0, or none.
  const amount = /\d/.test(text) && moneyAt(cell, mark);
  if (amount) return key === "received" && isZero(amount) ? null : amount;
  return key === "canPay"
    ? "Give an amount, which may be 0, or leave it empty for no limit"
    : "Give an amount of 0 or more, or leave it empty";
}

export function readTermLines(lines: TermLine[], { agents, copies, mark, options }: Sheet): Found {
  const find = { agents: nameFinder(agents), items: nameFinder([...copies.keys()]) };
  const agentsIn = (text: string): string[] | null => {
    const parts = find.agents(text) ? [text] : text.split(/[,;/&+\n]|\s(?:and|or|und|et|y|en)\s/i);
    const names = parts.filter((part) => part.trim()).map((part) =>
      find.agents(part.trim()) ?? find.agents(part.trim().replace(/^(?:to |for )?(?:the )?/i, ""))
    );
    return names.length > 0 && names.every(Boolean) ? names as string[] : null;
  };
  const given = new Map(
    Object.values(KEYS).map((key) => [key, new Map<string, [Entry, Cell, Line]>()]),
  );
  const [unclear, read]: [Unclear[], TermRead[]] = [[], []];

  for (const { line, about, entries } of lines) {
    if (!about || entries.length === 0) continue;
    const name = line.label.text || whereIs(line);
    const leaveOut: Offer = [`${called(line)} is to be left out`, { ignore: [name] }];
    const isConfirmed = isNamedIn(options.terms, line);
    const isKnown = !!line.kind && isTerm(line.kind);
    const namesAgents = about === "items" && entries.every(([, { text }]) => agentsIn(text));
    // An owner for every item is an allocation.
    const isAllocation = line.role === "owner" &&
      new Set(entries.map(([item]) => item)).size >= copies.size;
    if (!isKnown && !isConfirmed && (!namesAgents || isAllocation)) continue;
    const kind = isKnown ? line.kind as TermKind : "mustGoTo";
    const [key, { noun, about: expected }] = [KEYS[kind], VOCABULARY[kind]];
    const doubt = (cell: Cell, text: string, offers: Offer[], of?: string): void => {
      unclear.push({ term: key, ...of && { name: of }, cause: causeAt(cell, text, offers) });
    };
    if (about !== expected) {
      doubt(
        line.label,
        `${called(line)} looks like ${noun}, but has a cell for each ${about.slice(0, -1)}.`,
        [leaveOut],
      );
      continue;
    }
    const words = ` ${line.label.text.toLowerCase().replace(/['’]s\b|[():]/g, " ")} `;
    const subjects = about === "agents" ? agents : [];
    if (subjects.some((agent) => agent.length > 1 && words.includes(` ${agent.toLowerCase()} `))) {
      doubt(
        line.label,
        `${called(line)} names one agent. Give the term one label, and a cell for each agent.`,
        [leaveOut],
      );
      continue;
    }
    // "Cash available", with one figure for all, may be the estate's.
    const mayBeCash = key === "canPay" && moneyIn(line.label.text) && agents.length > 1 &&
      entries.length >= agents.length && entries.every(([, { text }]) =>
        text === entries[0][1].text
      );
    if (
      !isConfirmed &&
      (!isKnown || mayBeCash || line.fit === "partial" || DOUBTFUL_TERM.test(line.label.text))
    ) {
      const otherwise = mayBeCash
        ? ` If it is the cash to be shared, label it "Cash".`
        : isKnown
        ? ""
        : ` If it says where an item may not go, label it "May not go to".`;
      doubt(line.label, `${called(line)} may be ${noun}.${otherwise}`, [
        [`it is ${noun}, just as its cells give it`, { terms: [name] }],
        leaveOut,
      ]);
      continue;
    }
    const said = new Map<string, string>();
    for (const [text, cell] of entries) {
      const subject = find[about](text);
      const isSale = key === "assign" && SOLD.test(cell.text) && !agentsIn(cell.text);
      const entry = isSale ? agents : entryIn(cell, key, agentsIn, mark);
      if (entry === null) continue;
      if (!subject) {
        doubt(
          cell,
          `${called(line)} is given for ${
            quote(text)
          }, which is none of the ${about}. Spell the name as in the table of values.`,
          [leaveOut],
        );
        continue;
      }
      const known = given.get(isSale ? "forbid" : key)!;
      const [earlier, place, source] = known.get(subject) ?? [];
      const what = `${called(line)} for ${quote(subject)} is ${quote(cell.text)}`;
      if (typeof entry === "string") doubt(cell, `${what}. ${entry}.`, [leaveOut], subject);
      else if (
        earlier && key !== "forbid" && !isSale &&
        (String(earlier) !== String(entry) || key === "received" && source !== line)
      ) {
        doubt(
          cell,
          `${what}, and ${placeOf(place!)} gives ${quote(place!.text)}. Give one figure or name.`,
          [leaveOut],
          subject,
        );
      } else {
        const all = earlier && Array.isArray(entry)
          ? [...new Set([...earlier as string[], ...entry])]
          : entry;
        known.set(subject, [all, cell, line]);
        said.set(subject, cell.text);
      }
    }
    const parts = Array.from(said, ([subject, text]) => `${subject}: ${text}`);
    const rest = parts.length > SHOWN ? `; and ${parts.length - SHOWN} more` : "";
    if (parts.length === 0) continue;
    read.push({
      label: line.label.text,
      place: placeOfLine(line),
      meaning: `${noun} (${parts.slice(0, SHOWN).join("; ")}${rest})`,
    });
  }

  const entriesOf = (key: Key): [string, unknown][] =>
    [...given.get(key)!].flatMap(([subject, [entry]]) =>
      (key === "canPay" || key === "received" ? [subject] : copies.get(subject)!)
        .map((name): [string, unknown] => [name, key === "assign" ? (entry as string[])[0] : entry])
    );
  const terms = Object.values(KEYS).map((key) => [key, Object.fromEntries(entriesOf(key))]);
  return { terms: Object.fromEntries(terms), unclear, read };
}
