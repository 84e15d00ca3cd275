// Reads the terms of a division from their cells. A doubt about a term does not stop the reading,
// because only `divide` needs the answer.
import { isTerm, type Term, TERM_NAMES, TERMS, type Terms } from "../../division/terms.ts";
import { InputError, isRecord, quote } from "../../model/errors.ts";
import { exact } from "../../model/exact.ts";
import { type Fraction, isZero, ZERO } from "../../model/fraction.ts";
import type { Doubt, ReadOptions, TermRead } from "../../model/reading.ts";
import { amountIn } from "../cells/amounts.ts";
import { type Cell, placeOf } from "../cells/grid.ts";
import type { Mark } from "../cells/number_text.ts";
import { doubtAt, type Offer } from "../doubts.ts";
import { moneyIn } from "../labels.ts";
import { called, type Line, whereIs } from "../lines.ts";
import { DOUBTFUL_TERM, SOLD } from "../vocabulary.ts";
import { isNamedIn, nameFinder, type TermLine } from "./term_lines.ts";

export interface Sheet {
  agents: string[];
  /** Maps the name of each item's row or column to the items (copies) made from it. */
  copies: Map<string, string[]>;
  mark: Mark;
  options: ReadOptions;
  /** The texts outside the tables. */
  remarks: Cell[];
}

export interface Found {
  terms: Terms;
  doubts: Doubt[];
  read: TermRead[];
}

const SHOWN = 6;

type CellEntry = Fraction | string | string[];

export function placeOfLine(line: Line): string {
  const { sheet } = line.label.grid;
  return (sheet === undefined ? "" : `sheet ${quote(sheet)}, `) + whereIs(line);
}

/** Returns null if the cell is not a plain amount of money. */
export function moneyAt(cell: Cell, mark: Mark): Fraction | null {
  try {
    const amount = cell.text.includes("%") ? null : amountIn(cell, mark);
    return amount === null ? null : exact(amount, "this cell");
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** Reads a term's entry from a cell. Returns null for no entry, and `advice` for a bad one. */
function entryIn(
  cell: Cell,
  { entry, blank, defaultsToZero, field }: Term,
  agentsIn: (text: string) => string[] | null,
  mark: Mark,
): CellEntry | { advice: string } | null {
  const { text } = cell;
  if (blank?.test(text)) return null;
  if (entry === "agents") {
    return agentsIn(text) ?? { advice: "Name agents, with commas between them" };
  }
  if (entry === "agent") {
    const agents = agentsIn(text);
    return agents?.length === 1 ? agents[0] : { advice: "Name one of the agents" };
  }
  // A dash is not read as 0 here, because for a limit it could also mean "no limit".
  const amount = /^nothing$/i.test(text) ? ZERO : /\d/.test(text) && moneyAt(cell, mark);
  if (amount) return defaultsToZero && isZero(amount) ? null : amount;
  return { advice: `Give an amount of 0 or more, or leave it empty for ${quote(field.empty)}` };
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
  const given = new Map(TERM_NAMES.map((key) => [key, new Map<string, [CellEntry, Cell, Line]>()]));
  const [doubts, read]: [Doubt[], TermRead[]] = [[], []];

  for (const { line, about, entries } of lines) {
    if (!about || entries.length === 0) continue;
    const name = line.label.text || whereIs(line);
    const leaveOut: Offer = [`${called(line)} is to be left out`, { ignore: [name] }];
    const isConfirmed = isNamedIn(options.terms, line);
    const isKnown = isTerm(line.kind);
    const namesAgents = about === "items" && entries.every(([, { text }]) => agentsIn(text));
    // If every item has an owner, the line is an allocation rather than a term.
    const isAllocation = line.role === "owner" &&
      new Set(entries.map(([item]) => item)).size >= copies.size;
    if (!isKnown && !isConfirmed && (!namesAgents || isAllocation)) continue;
    const key = isTerm(line.kind) ? line.kind : "assign";
    const { meaning: noun, per, defaultsToZero } = TERMS[key];
    const doubt = (cell: Cell, cause: string, offers: Offer[], name?: string): void => {
      const found = doubtAt("term", cell, cause, offers, line.label.text);
      doubts.push({ ...found, term: key, ...name && { name } });
    };
    if (about !== `${per}s`) {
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
    // "Cash available" with the same amount for every agent may be the estate's cash.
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
      const entry = isSale ? agents : entryIn(cell, TERMS[key], agentsIn, mark);
      if (entry === null) continue;
      if (!subject) {
        doubt(
          cell,
          `${called(line)} is given for ${
            quote(text)
          }, which is not one of the ${about}. Spell the name as in the table of values.`,
          [leaveOut],
        );
        continue;
      }
      const known = given.get(isSale ? "forbid" : key)!;
      const [earlier, place, source] = known.get(subject) ?? [];
      const what = `${called(line)} for ${quote(subject)} is ${quote(cell.text)}`;
      if (isRecord(entry) && "advice" in entry) {
        doubt(cell, `${what}. ${entry.advice}.`, [leaveOut], subject);
      } else if (
        // Two lines that give the same sum received could be one gift or two.
        earlier && !Array.isArray(entry) &&
        (String(earlier) !== String(entry) || defaultsToZero && source !== line)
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
          : entry as CellEntry;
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

  const terms = TERM_NAMES.filter((key) => TERMS[key].per).map((key) => {
    const entries = [...given.get(key)!].flatMap(([subject, [entry]]) =>
      (TERMS[key].per === "agent" ? [subject] : copies.get(subject)!).map((name) => [name, entry])
    );
    return [key, Object.fromEntries(entries)];
  });
  return { terms: Object.fromEntries(terms), doubts, read };
}
