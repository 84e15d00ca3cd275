// The cash of a division: the items that are money, amounts beside the table, and joint debts.
import { quote } from "../../model/errors.ts";
import { type Fraction, sum } from "../../model/fraction.ts";
import type { SheetRole } from "../../model/reading.ts";
import { type Cell, isNumber, placeOf } from "../cells/grid.ts";
import { doubtAt, type Offer } from "../doubts.ts";
import { moneyIn } from "../labels.ts";
import { cashFit, giving } from "../given.ts";
import { called, filledCells, type Line, placeOfLine } from "../lines.ts";
import type { Roles } from "../roles.ts";
import { NET_SUM } from "../vocabulary.ts";
import { type Found, moneyAt, nameOf, type Sheet, unsigned } from "./entries.ts";
import { offersFor } from "./fit.ts";
import type { TermLine } from "./term_lines.ts";

const GIVE_IT = "give divide the whole of the cash yourself";

/** Returns the amount that all the cells agree on, or else a text that describes the problem. */
function agreed(cells: Cell[], read: (cell: Cell) => Fraction | null): Fraction | string {
  if (cells.length === 0) return "has no amount";
  const amounts = cells.map(read);
  const odd = amounts.findIndex((amount) => !amount || !amount.equals(amounts[0]!));
  if (odd < 0) return amounts[0]!;
  return amounts[odd]
    ? `is ${quote(cells[0].text)} in ${placeOf(cells[0])}, and ${quote(cells[odd].text)} in ${
      placeOf(cells[odd])
    }`
    : `is ${quote(cells[odd].text)}, which is not an amount of 0 or more`;
}

/** Adds the cash to the other terms in `found`, which must not treat cash as an item. */
export function withCash(
  found: Found,
  roles: Roles,
  lines: TermLine[],
  { agents, copies, mark, names }: Sheet,
): Found {
  const [doubts, read] = [[...found.doubts], [...found.read]];
  const [cashItems, amounts]: [string[], Fraction[]] = [[], []];
  const { assign = {}, forbid = {} } = found.terms;
  const prices = new Map(Object.entries(found.terms.prices ?? {}));
  const amountAt = (cell: Cell): Fraction | null => moneyAt(cell, mark);
  const doubt = (term: string, line: Line, text: string, offers: Offer[]): void => {
    doubts.push({ ...doubtAt("cash", line.label, `${called(line)} ${text}.`, offers), term });
  };
  const count = (line: Line, amount: Fraction, meaning: string): void => {
    amounts.push(amount);
    read.push({ label: line.label.text, place: placeOfLine(line), meaning });
  };

  const unsure: Line[] = [];
  roles.itemLines.forEach((line, g) => {
    const isGiven = line.given === "cash";
    const fit = cashFit(line);
    if (!fit) return;
    const items = copies.get(roles.items[g])!;
    const own = agents.flatMap((_, i) => roles.valueAt(i, g) ?? []).filter(({ text }) => text);
    const stated = [roles.appraisals?.cells[g] ?? []].flat().filter(({ text }) => text);
    // If there is an appraised value, the agents' zeros or dashes only mean "nothing to judge".
    let cells = [
      ...stated.length > 0 && own.every(({ size }) => size === 0) ? [] : own,
      ...stated,
    ];
    if (isGiven) {
      // The user has said that it is cash, so one figure is enough, wherever in the line it is.
      const across = roles.lines.filter(({ isColumn, kind }) =>
        isColumn !== line.isColumn && kind !== "id"
      );
      const figures = cells.length > 0 ? cells : filledCells(line, across).filter(isNumber);
      if (figures.some(({ size }) => size)) cells = figures.filter(({ size }) => size !== 0);
    }
    const isLone = !isGiven && stated.length === 0 && own.length > 0 && own.length < agents.length;
    const amount = isLone ? "has a figure for only some of the agents" : agreed(cells, amountAt);
    const asItem: Offer = [`it is an item, which goes whole to one agent`, {
      keep: [nameOf(line)],
    }];
    if (fit === "maybe") {
      // Money is worth the same to everyone, so ask only if the agents' values agree.
      if (own.length === 0 || typeof agreed(own, amountAt) !== "string") unsure.push(line);
      return;
    }
    line.readAs = "cash";
    if (items.some((item) => Object.hasOwn(assign, item) || Object.hasOwn(forbid, item))) {
      return doubt(
        "cashItems",
        line,
        "is cash, which is shared, but the sheet says who is to have it",
        [asItem],
      );
    }
    cashItems.push(...items);
    items.forEach((item) => prices.delete(item));
    if (typeof amount === "string") {
      return doubt(
        "cash",
        line,
        `looks like cash, but ${amount}. Write one amount for every agent, or ${GIVE_IT}`,
        [
          asItem,
          ...isLone && own.length === 1 ? [giving("cash", [nameOf(line)], own[0].text)] : [],
        ],
      );
    }
    const times = items.length === 1 ? "" : `${items.length} × `;
    count(line, amount.mul(BigInt(items.length)), `cash (${times}${cells[0].text}), not an item`);
  });

  for (const line of unsure) line.readAs = "item";
  // One choice must not add up both some amounts and their total.
  const net = unsure.findIndex(({ label }, k) =>
    k + cashItems.length > 0 && NET_SUM.test(label.text)
  );
  for (const line of net < 0 ? [] : unsure.splice(net, 1)) {
    doubt("cashItems", line, "may be the total of the other cash", [
      ["it is to be left out", { ignore: [nameOf(line)] }],
      ["it is more money to be shared", { money: [nameOf(line)] }],
    ]);
  }
  if (unsure.length > 0) {
    const labels = unsure.slice(0, 12).map(({ label }) => label.text);
    const [others, they] = labels.length > 1
      ? [`, and so may ${labels.slice(1).map(quote).join(", ")}`, "they are"]
      : ["", "it is"];
    doubt("cashItems", unsure[0], `may be cash${others}`, [
      [`${they} money to be shared`, { money: labels }],
      [`${they} to be handed out whole`, { keep: labels }],
    ]);
  }

  const lone = lines.filter(({ line }) => line.role === "cash" || line.role === "debt");
  for (const own of lone) {
    const { line, entries } = own;
    const cells = entries.map(([, cell]) => cell);
    const leaveOut: Offer = ["it is to be left out", { ignore: [nameOf(line)] }];
    const isDebt = line.role === "debt";
    line.readAs = isDebt ? "debt" : "cash";
    const amount = agreed(cells, (cell) => amountAt(isDebt ? unsigned(cell) : cell));
    // A separate cash line may repeat the cash items, or be the sum of other cash lines.
    const isSure = isDebt || line.given === "cash" ||
      moneyIn(line.label.text) === "sure" && line.kind !== "debt" && cashItems.length === 0 &&
        lone.every((other) => other.line === line || other.line.label.text !== line.label.text);
    const or = (...roles: SheetRole[]): Offer[] =>
      line.given ? [] : offersFor(own, roles, nameOf(line), names);
    const personal = or("debtOn", "received", "owed", "canPay");
    if (typeof amount === "string") {
      doubt("cash", line, `${amount}. Write one amount, or ${GIVE_IT}`, [
        leaveOut,
        ...or("debt"),
        ...personal,
      ]);
    } else if (isDebt) {
      count(line, amount.neg(), `a joint debt (${cells[0].text}), which comes off the cash`);
    } else if (isSure) count(line, amount, `cash (${cells[0].text})`);
    else if (line.kind === "debt") {
      doubt("cash", line, "is listed beside the cash, and looks like a debt", [
        ["it is to come off the cash", { debts: [nameOf(line)] }],
        leaveOut,
        ...personal,
      ]);
    } else {
      doubt("cash", line, "may be cash that is counted nowhere else", [
        ["it is to be added to the cash", { money: [nameOf(line)] }],
        leaveOut,
        ...or("debt"),
        ...personal,
      ]);
    }
  }
  const terms = {
    ...found.terms,
    prices: Object.fromEntries(prices),
    cash: sum(amounts),
    cashItems,
  };
  return { terms, doubts, read };
}
