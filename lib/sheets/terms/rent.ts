// Reads a rent from a sheet. It brings one room each, so it is taken only where the counts agree.
import { TERMS } from "../../division/terms.ts";
import { quote } from "../../model/errors.ts";
import { counted } from "../../model/lists.ts";
import { placeOf } from "../cells/grid.ts";
import { doubtAt, type Offer } from "../doubts.ts";
import { called } from "../lines.ts";
import type { Roles } from "../roles.ts";
import { type Found, moneyAt, placeOfLine, type Sheet, unsigned } from "./entries.ts";
import { isNamedIn } from "./term_lines.ts";

export function withRent(
  found: Found,
  { terms, items }: Roles,
  { agents, mark, options }: Sheet,
): Found {
  const [rent, second] = terms.filter(({ line, entries }) =>
    line.role === "rent" && entries.length > 0
  );
  if (!rent) return found;
  const { line, entries: [[, cell]] } = rent;
  const name = line.label.text;
  const leaveOut: Offer = [`${called(line)} is to be left out`, { ignore: [name] }];
  const withDoubt = (cause: string, offers: Offer[]): Found => {
    const doubt = doubtAt("term", line.label, `${called(line)} ${cause}`, offers);
    return { ...found, doubts: [...found.doubts, doubt] };
  };
  const rooms = items.length - (found.terms.cashItems?.length ?? 0);
  if (rooms !== agents.length && !isNamedIn(options.terms, line)) {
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
    read: [...found.read, { label: name, place: placeOfLine(line), meaning }],
  };
}
