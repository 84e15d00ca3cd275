// Fits a row, column or remark to a role: which agent or item each of its figures is about. Nothing
// is read this way unless the user gives that role, and each choice shows what it would read.
import { type TermName, TERMS } from "../../division/terms.ts";
import { exact } from "../../model/exact.ts";
import { ONE, sum } from "../../model/fraction.ts";
import type { SheetRole } from "../../model/reading.ts";
import { amountIn } from "../cells/amounts.ts";
import { type Cell, isNumber } from "../cells/grid.ts";
import type { Offer } from "../doubts.ts";
import { cashFit, giving } from "../given.ts";
import type { Line } from "../lines.ts";
import { isPart } from "../oddities.ts";
import { cellWith, countIn, figuresIn, mentionFinder } from "../prose.ts";
import type { Roles } from "../roles.ts";
import { DEALING, LIMITING } from "../vocabulary.ts";
import { nameFinder, type TermLine } from "./term_lines.ts";

type Entries = TermLine["entries"];
type Way = "agents" | "items";

export interface Names {
  agents: string[];
  items: string[];
  /** The name that is just this text. */
  exactly(way: Way, text: string): string | undefined;
  /** The names that the text mentions. */
  within(way: Way, text: string): string[];
  /** The items, cash apart, that are worth more than a debt, or just the one above its line. */
  bearers(debt: number, line: Line): string[];
  /** Whether there is an item for each agent, and the amount is near their total value. */
  mayBeRent(amount: number): boolean;
}

const SAMPLE = 50;

/** `without` is an item that may turn out to be a term. */
export function namesIn(roles: Roles, without?: string): Names {
  const { agents, itemLines, valueAt } = roles;
  const names = { agents, items: roles.items.filter((item) => item !== without) };
  // Most sheets need no finder, and a large one has many names.
  const lazily = <T>(make: (names: string[]) => (text: string) => T) => {
    const made: Partial<Record<Way, (text: string) => T>> = {};
    return (way: Way, text: string): T => (made[way] ??= make(names[way]))(text);
  };
  return {
    ...names,
    exactly: lazily(nameFinder),
    within: lazily(mentionFinder),
    mayBeRent(amount) {
      const total = roles.items.reduce(
        (sum, item, g) => sum + (item !== without && valueAt(0, g)?.size || 0),
        0,
      );
      return agents.length === names.items.length && amount > total / 2 && amount < 2 * total;
    },
    bearers(debt, { label }) {
      const able = roles.items.flatMap((item, g) =>
        item !== without && cashFit(itemLines[g]) !== "sure" &&
          agents.slice(0, SAMPLE).some((_, i) => valueAt(i, g)?.size! > debt)
          ? g
          : []
      );
      const above = able.filter((g) =>
        itemLines[g].label.grid === label.grid && itemLines[g].label.row === label.row - 1
      );
      return (above.length > 0 ? above : able).map((g) => roles.items[g]);
    },
  };
}

/** The line's figures, or else those in its words. A figure that is repeated counts once. */
export function figuresOf({ line, entries }: TermLine): Cell[] {
  const cells = entries.map(([, cell]) => cell);
  const numbers = cells.filter((cell) => isNumber(cell));
  if (numbers.length === 0) return [line.label, ...cells].flatMap((cell) => figuresIn(cell, true));
  const figures = numbers.filter(({ size }) => size !== 0);
  return figures.every(({ size }) => size === figures[0].size) ? figures.slice(0, 1) : figures;
}

/** Fills in the missing shares: equal parts of what is left, or 1 each if the others get "double". */
function withRest(shares: Entries, { agents }: Names): Entries | null {
  const rest = agents.filter((agent) => !shares.some(([name]) => name === agent));
  if (rest.length === 0) return shares;
  if (shares.every(([, cell]) => !isPart(cell) && cell.size === 2)) {
    return [...shares, ...rest.map((agent): Entries[0] => [agent, cellWith(shares[0][1], "1")])];
  }
  const amounts = shares.map(([, cell]) =>
    isPart(cell) ? amountIn(cell, cell.grid.likelyMark) : null
  );
  if (amounts.includes(null)) return null;
  const each = ONE.sub(sum(amounts.map((x) => exact(x!, "a share")))).div(BigInt(rest.length));
  const cell = cellWith(shares[0][1], String(each));
  return each.gt(0n) ? [...shares, ...rest.map((agent): Entries[0] => [agent, cell])] : null;
}

function inWords(found: TermLine, role: TermName | "weights", names: Names): Entries | null {
  const { line, entries, context } = found;
  const text = [line.label, ...entries.map(([, cell]) => cell)]
    .flatMap((cell) => isNumber(cell) ? [] : cell.text).join(" ");
  const mentioned = (way: Way): string[] => {
    const all = names.within(way, text);
    return context && names.exactly(way, context) ? [...new Set([context, ...all])] : all;
  };
  const { per, entry, mayBeForAll } = TERMS[role === "weights" ? "received" : role];
  let subjects = mentioned(`${per!}s`);
  if (entry === "agent" || entry === "agents" || entry === "items") {
    const others = entry === "items" ? subjects.slice(1) : mentioned("agents");
    if (entry === "agent" && others.length === 0 && /\b(?:sell|sold)/i.test(text)) {
      others.push("sell");
    }
    if (entry === "items" || context && subjects[0] === context) subjects = subjects.slice(0, 1);
    if (entry === "agent" && others.length > 1) return null;
    return subjects.flatMap((item) =>
      others.map((name): Entries[0] => [item, cellWith(line.label, name)])
    );
  }
  const said = entry === "count" ? countIn(line.label) : null;
  const figures = said
    ? [said]
    : figuresOf(found).filter((cell) =>
      role === "weights" ? isPart(cell) || cell.size <= 100 : role === "debtOn" || !isPart(cell)
    );
  if (figures.length === 0) return null;
  if (role === "debtOn" && figures.length === 1 && subjects.length !== 1) {
    const bearers = names.bearers(Math.abs(figures[0].size), line);
    subjects = subjects.length > 0 ? subjects.filter((item) => bearers.includes(item)) : bearers;
  }
  if (subjects.length === 0 && (mayBeForAll || role === "weights")) subjects = names.agents;
  const isForEach = figures.length === 1 && per === "agent";
  if (!isForEach && figures.length !== subjects.length) return null;
  return subjects.map((name, k) => [name, figures[isForEach ? 0 : k]]);
}

/** The entries that the line would give in this role, by agent or item. Null if it cannot have it. */
export function entriesAs(
  found: TermLine,
  role: TermName | "weights",
  names: Names,
): Entries | null {
  const way = `${role === "weights" ? "agent" : TERMS[role].per!}s` as const;
  const named = found.entries.map(([text, cell]): Entries[0] => {
    const [only, second] = names.exactly(way, text) ? [] : names.within(way, text);
    return [names.exactly(way, text) ?? (only && !second ? only : text), cell];
  });
  // A single figure under a label such as "Loan to B" is B's, whichever column it was typed in.
  const isInLabel = !found.line.isColumn &&
    found.entries.filter(([, { size }]) => size).length === 1 &&
    names.within(way, found.line.label.text).length === 1;
  const isNamed = found.about === way && !isInLabel &&
    named.some(([name]) => names.exactly(way, name));
  const entries = isNamed ? named : inWords(found, role, names);
  if (!entries?.length) return null;
  if (role !== "weights") return entries;
  const isSound = entries.every(([name, { size }]) => names.exactly(way, name) && size > 0);
  return isSound ? withRest(entries, names) : null;
}

const SHOWN = 6;

/** Such as "House: 100; Car: 5". */
export function listed(entries: [name: string, text: string][]): string {
  const rest = entries.length > SHOWN ? `; and ${entries.length - SHOWN} more` : "";
  return entries.slice(0, SHOWN).map((entry) => entry.join(": ")).join("; ") + rest;
}

/** The choices of those roles that the line can have. */
export function offersFor(
  found: TermLine,
  roles: SheetRole[],
  name: string,
  names: Names,
): Offer[] {
  return roles.flatMap((role): Offer[] => {
    if (role === "cash" || role === "debt" || role === "rent") {
      const [figure, second] = figuresOf(found);
      const fits = figure && !second && !isPart(figure) && (role !== "cash" || figure.size > 0) &&
        (role !== "rent" || names.mayBeRent(figure.size));
      return fits ? [giving(role, [name], figure.text)] : [];
    }
    if (role !== "weights" && !Object.hasOwn(TERMS, role)) return [giving(role, [name])];
    const entries = entriesAs(found, role as TermName, names);
    const { per, entry } = TERMS[role === "weights" ? "received" : role as TermName];
    const fits = ([, cell]: Entries[0]): boolean =>
      role === "weights"
        ? isPart(cell) || cell.size <= 100
        : entry === "count"
        ? /^\d\d?$/.test(cell.text)
        : role === "debtOn" || !isPart(cell) && !(entry === "amount" && cell.size < 0);
    if (!entries?.every((entry) => fits(entry) && names.exactly(`${per!}s`, entry[0]))) return [];
    // Do not offer a debt that nothing in the line suggests, or the same advance for every agent.
    const { text } = found.line.label;
    const isNamed = found.context || entries.some(([name]) =>
      found.entries.some(([own]) => own === name)
    ) ||
      names.within(
          role === "debtOn" ? "items" : "agents",
          [text, ...found.entries.map(([own, cell]) => `${own} ${cell.text}`)].join(" "),
        ).length > 0;
    const isAlike = entries.length === names.agents.length &&
      entries.every(([, { size }]) => size === entries[0][1].size);
    if (
      role === "debtOn" && !isNamed && found.line.kind !== "debt" && !DEALING.test(text)
    ) return [];
    if (
      isAlike &&
      (role === "received" || role === "owed" || role === "canPay" && !LIMITING.test(text))
    ) return [];
    return [giving(role, [name], listed(entries.map(([name, { text }]) => [name, text])))];
  });
}
