// The terms besides cash that are a single amount: a rent, and the unit of payments.
import { TERMS } from "../../division/terms.ts";
import { quote } from "../../model/errors.ts";
import { counted } from "../../model/lists.ts";
import { cellError, placeOf } from "../cells/grid.ts";
import { doubtAt, type Offer } from "../doubts.ts";
import { isConfirmed } from "../given.ts";
import { called, placeOfLine } from "../lines.ts";
import type { Roles } from "../roles.ts";
import { type Found, moneyAt, nameOf, type Sheet, unsigned } from "./entries.ts";
import type { TermLine } from "./term_lines.ts";

/** A rent brings one room each, so it is taken only where the counts agree. */
export function withRent(
  found: Found,
  { items }: Roles,
  lines: TermLine[],
  { agents, mark }: Sheet,
): Found {
  const [rent, second] = lines.filter(({ line, entries }) =>
    line.role === "rent" && entries.length > 0
  );
  if (!rent) return found;
  const { line, entries: [[, cell]] } = rent;
  const name = nameOf(line);
  line.readAs = "rent";
  if (second) second.line.readAs = "rent";
  const leaveOut: Offer = [`${called(line)} is to be left out`, { ignore: [name] }];
  const withDoubt = (cause: string, offers: Offer[]): Found => {
    const doubt = doubtAt("term", line.label, `${called(line)} ${cause}`, offers);
    return { ...found, doubts: [...found.doubts, doubt] };
  };
  const rooms = items.length - (found.terms.cashItems?.length ?? 0);
  if (rooms !== agents.length && !isConfirmed(line)) {
    const counts = `${counted(rooms, "item")} and ${counted(agents.length, "agent")}`;
    return withDoubt(
      `was not taken as a rent to share, since ${counts} do not make one room each.`,
      [
        [`it is ${TERMS.rent.meaning}`, { terms: [name] }],
        leaveOut,
      ],
    );
  }
  if (second) {
    return withDoubt(`gives a rent, and so does ${placeOf(second.line.label)}. Neither was used.`, [
      leaveOut,
    ]);
  }
  const amount = moneyAt(unsigned(cell), mark);
  if (!amount?.gt(0n)) {
    return withDoubt(`is ${quote(cell.text)}. It was not used. Write the rent as one amount.`, [
      leaveOut,
    ]);
  }
  const meaning = `${TERMS.rent.meaning} (${cell.text})`;
  return {
    ...found,
    terms: { ...found.terms, rent: amount },
    read: [...found.read, { label: line.label.text, place: placeOfLine(line), meaning }],
  };
}

/** Reads the unit of payments, from a line that the user has given that role. */
export function withUnit(found: Found, lines: TermLine[], { mark }: Sheet): Found {
  const { line, entries } = lines.find(({ line }) => line.role === "unit") ?? {};
  if (!line) return found;
  const unit = entries!.length > 0 && moneyAt(entries![0][1], mark);
  if (!unit || !unit.gt(0n)) {
    throw cellError(line.label, `${called(line)} gives no amount above 0.`);
  }
  line.readAs = "unit";
  const meaning = `${TERMS.unit.meaning} (${entries![0][1].text})`;
  const read = [...found.read, { label: line.label.text, place: placeOfLine(line), meaning }];
  return { ...found, terms: { ...found.terms, unit }, read };
}
