// Reads the terms of a division from their cells. A doubt about a term does not stop the reading,
// because only `divide` needs the answer.
import { isTerm, TERM_NAMES, type TermName, TERMS, type Terms } from "../../division/terms.ts";
import { InputError, isRecord, quote } from "../../model/errors.ts";
import { exact } from "../../model/exact.ts";
import { type Fraction, isZero, ZERO } from "../../model/fraction.ts";
import { folded } from "../../model/names.ts";
import type { Doubt, ReadOptions, TermRead } from "../../model/reading.ts";
import { amountIn } from "../cells/amounts.ts";
import { type Cell, placeOf } from "../cells/grid.ts";
import type { Mark } from "../cells/number_text.ts";
import { doubtAt, type Offer } from "../doubts.ts";
import { moneyIn } from "../labels.ts";
import { isConfirmed } from "../given.ts";
import { called, type Line, placeOfLine, whereIs } from "../lines.ts";
import { DOUBTFUL_TERM, mayStop, SOLD } from "../vocabulary.ts";
import { entriesAs, listed, type Names, offersFor } from "./fit.ts";
import { nameFinder, type TermLine, termOf } from "./term_lines.ts";

export interface Sheet {
  agents: string[];
  /** Maps the name of each item's row or column to the items (copies) made from it. */
  copies: Map<string, string[]>;
  mark: Mark;
  options: ReadOptions;
  names: Names;
  /** The one value of an item, if it has one: its appraisal, or what every agent says. */
  worthOf(item: string): Cell | undefined;
}

export interface Found {
  terms: Terms;
  doubts: Doubt[];
  read: TermRead[];
}

type CellEntry = Fraction | number | string | string[];

/** How an option names the line. */
export function nameOf(line: Line): string {
  return line.name ?? (line.label.text || whereIs(line));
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

/** Removes the minus sign, since a debt means the same with or without one. */
export function unsigned(cell: Cell): Cell {
  return {
    ...cell,
    text: cell.text.replace(/[-−–()]/g, "").trim() || "0",
    size: Math.abs(cell.size),
  };
}

/** A debt such as a tax of 25%. Returns null unless the item has one value to take it of. */
function partOf(cell: Cell, worth: Cell | undefined, mark: Mark): Fraction | null {
  if (cell.size === 0) return ZERO;
  const [rate, whole] = [amountIn(cell, mark), worth && moneyAt(worth, mark)];
  return rate !== null && whole ? whole.mul(exact(rate, "this cell")) : null;
}

/** Finds the agents or items that a cell lists. Returns null if any of them is unknown. */
type ListFinder = (text: string) => string[] | null;

function listFinder(names: readonly string[]): ListFinder {
  const find = nameFinder(names);
  return (text) => {
    const parts = find(text) ? [text] : text.split(/[,;/&+\n]|\s(?:and|or|und|et|y|en)\s/i);
    const found = parts.filter((part) => part.trim()).map((part) =>
      find(part.trim()) ?? find(part.trim().replace(/^(?:to |for |with )?(?:the )?/i, ""))
    );
    return found.length > 0 && found.every(Boolean) ? found as string[] : null;
  };
}

/** Reads a term's entry from a cell. Returns null for no entry, and `advice` for a bad one. */
function entryIn(
  cell: Cell,
  { line, entries }: TermLine,
  name: TermName,
  { agentsIn, itemsIn, mark, worth }: {
    agentsIn: ListFinder;
    itemsIn: ListFinder;
    mark: Mark;
    worth(): Cell | undefined;
  },
): CellEntry | { advice: string } | null {
  const [{ text }, { entry, blank, defaultsToZero, field }] = [cell, TERMS[name]];
  if (blank?.test(text)) return null;
  if (entry === "agents") {
    return agentsIn(text) ?? { advice: "Name agents, with commas between them" };
  }
  if (entry === "agent") {
    const agents = agentsIn(text);
    return agents?.length === 1 ? agents[0] : { advice: "Name one of the agents" };
  }
  if (entry === "items") {
    // A cell names the other items, or else the set, which the others' cells then name too.
    const alike = entries.flatMap(([item, other]) =>
      folded(other.text) === folded(text) ? itemsIn(item) ?? [] : []
    );
    return itemsIn(text) ??
      (alike.length > 1 ? alike : {
        advice: `Name another item, or write the same in each cell of ${called(line)} for a set`,
      });
  }
  const orEmpty = `or leave it empty for ${quote(field.empty)}`;
  if (entry === "count") {
    return /^\d{1,3}$/.test(text) ? Number(text) : { advice: `Give a number of items, ${orEmpty}` };
  }
  const isSigned = entry === "signed amount";
  // A dash is not read as 0 here, because for a limit it could also mean "no limit".
  const amount = /^nothing$/i.test(text)
    ? ZERO
    : name === "debtOn" && text.includes("%")
    ? partOf(cell, worth(), mark)
    : /\d/.test(text) && moneyAt(isSigned || name === "debtOn" ? unsigned(cell) : cell, mark);
  if (!amount) return { advice: `Give an amount${isSigned ? "" : " of 0 or more"}, ${orEmpty}` };
  if (defaultsToZero && isZero(amount)) return null;
  return isSigned && cell.size < 0 ? amount.neg() : amount;
}

/** Why the line as a whole may not be this term, and the choices besides leaving it out. */
function doubtAboutLine(
  found: TermLine,
  key: TermName,
  { agents }: Sheet,
): [cause: string, offers: Offer[]] | null {
  const { line, about, entries } = found;
  const { meaning, per } = TERMS[key];
  if (isTerm(line.given)) {
    return about ? null : [
      `cannot be ${meaning}: it is not clear which ${per} it is about. Give it a cell for each ${per}.`,
      [],
    ];
  }
  if (about !== `${per}s`) {
    return [`looks like ${meaning}, but has a cell for each ${about!.slice(0, -1)}.`, []];
  }
  const words = ` ${line.label.text.toLowerCase().replace(/['’]s\b|[():]/g, " ")} `;
  const subjects = about === "agents" ? agents : [];
  if (subjects.some((agent) => agent.length > 1 && words.includes(` ${agent.toLowerCase()} `))) {
    return ["names one agent. Give the term one label, and a cell for each agent.", []];
  }
  if (isConfirmed(line)) return null;
  const name = nameOf(line);
  const offers: Offer[] = [[`it is ${meaning}, just as its cells give it`, { terms: [name] }]];
  const mayBe = `may be ${meaning}.`;
  // One amount for every agent may be the estate's own cash, or its own debt.
  const isAlike = agents.length > 1 && entries.length >= agents.length &&
    entries.every(([, { text }]) => text === entries[0][1].text);
  if (isAlike && key === "canPay" && moneyIn(line.label.text)) {
    return [`${mayBe} If it is the cash to be shared, label it "Cash".`, offers];
  }
  if (isAlike && key === "owed" && entries[0][1].size) {
    return [mayBe, [...offers, ["it is one joint debt", { debts: [name] }]]];
  }
  if (!termOf(found, false)) {
    return [`${mayBe} If it says where an item may not go, label it "May not go to".`, offers];
  }
  const mayBeOtherSum = mayStop(key) && DOUBTFUL_TERM.test(line.label.text);
  return line.fit === "partial" || mayBeOtherSum ? [mayBe, offers] : null;
}

/** A term by name, for the items that each row or column became. */
function termFrom(key: TermName, entries: [string, CellEntry][], copies: Sheet["copies"]): unknown {
  const { per, entry: kind } = TERMS[key];
  if (per === "agent") return Object.fromEntries(entries);
  if (kind === "items") {
    return entries.map((set) => (set.flat() as string[]).flatMap((item) => copies.get(item)!));
  }
  return Object.fromEntries(
    entries.flatMap(([item, entry]) => copies.get(item)!.map((copy) => [copy, entry])),
  );
}

export function readTermLines(lines: TermLine[], sheet: Sheet): Found {
  const { agents, copies, mark, names } = sheet;
  const [agentsIn, itemsIn] = [agents, [...copies.keys()]].map(listFinder);
  const given = new Map(TERM_NAMES.map((key) => [key, new Map<string, [CellEntry, Cell, Line]>()]));
  const [doubts, read]: [Doubt[], TermRead[]] = [[], []];

  for (const written of lines) {
    const { line } = written;
    const role = line.role === "term" && isTerm(line.given) ? line.given : null;
    const fitted = role && entriesAs(written, role, names);
    const found: TermLine = !role
      ? written
      : { line, about: fitted && `${TERMS[role].per!}s`, entries: fitted ?? [] };
    const { about, entries } = found;
    if (!role && (!about || entries.length === 0)) continue;
    const leaveOut: Offer = [`${called(line)} is to be left out`, { ignore: [nameOf(line)] }];
    // If every item has an owner, the line is an allocation rather than a term.
    const isAllocation = line.role === "owner" &&
      new Set(entries.map(([item]) => item)).size >= copies.size;
    const mayAssign = about === "items" && !isAllocation &&
      entries.every(([, { text }]) => agentsIn(text));
    const key = termOf(found, isConfirmed(line)) ??
      (isConfirmed(line) || mayAssign ? "assign" : null);
    if (!key) continue;
    line.readAs = key;
    const { meaning: noun, defaultsToZero } = TERMS[key];
    const doubt = (cell: Cell, cause: string, offers: Offer[], name?: string): void => {
      const made = doubtAt(
        "term",
        cell,
        mayStop(key) ? cause : `${cause} It was not used.`,
        offers,
        line.label.text,
      );
      doubts.push({ ...made, term: key, ...name && { name } });
    };
    const [cause, offers] = doubtAboutLine(found, key, sheet) ?? [];
    if (offers) {
      // A line that is one figure may name its subject, as "Tom has had" does.
      const own = offers.length > 0 || role ? [] : offersFor(found, [key], nameOf(line), names);
      doubt(line.label, `${called(line)} ${cause}`, [...offers, leaveOut, ...own]);
      continue;
    }
    const said = new Map<string, string>();
    for (const [text, cell] of entries) {
      const subject = names.exactly(about!, text);
      const isSale = key === "assign" && SOLD.test(cell.text) && !agentsIn(cell.text);
      const entry = isSale ? agents : entryIn(cell, found, key, {
        agentsIn,
        itemsIn,
        mark,
        worth: () => sheet.worthOf(subject!),
      });
      if (entry === null) continue;
      if (!subject) {
        doubt(
          cell,
          `${called(line)} is given for ${
            quote(text)
          }, which is not one of the ${about}. Spell the name as in the table of values.`,
          [leaveOut, ...role ? [] : offersFor(found, [key], nameOf(line), names)],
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
        said.set(
          subject,
          role && said.has(subject) ? `${said.get(subject)}, ${cell.text}` : cell.text,
        );
      }
    }
    if (said.size === 0) continue;
    read.push({
      label: line.label.text,
      place: placeOfLine(line),
      meaning: `${noun} (${listed([...said])})`,
    });
  }

  const terms = TERM_NAMES.filter((key) => TERMS[key].per).map((key) => [
    key,
    termFrom(key, Array.from(given.get(key)!, ([subject, [entry]]) => [subject, entry]), copies),
  ]);
  return { terms: Object.fromEntries(terms), doubts, read };
}
