// A sheet that was read may still leave something open. The reader then says which flags would
// settle it, and since each flag is an option of the same name, the page can offer them as buttons.
import type { Instance, ReadOptions } from "../../../mod.ts";
import type { Asked } from "../jobs.ts";
import { withoutFlags } from "./wording.ts";

/** It leaves out names that need escaping. Their doubts are settled in the form for the terms. */
const OFFER = /^--(money|debts|keep|ignore|terms) (?:"([^"]+)"|'([^'"]+)'|([^\s'"]+)) if (.+)$/s;

/** The first doubt about a term, as a question. `given` are the options of this reading. */
export function doubtIn({ terms }: Instance, given: ReadOptions): Asked | undefined {
  const cause = terms?.unclear?.[0].cause ?? "";
  const offers = / Add (--.*)\.$/s.exec(cause)?.[1].split(/, or (?=--)/).map((x) => OFFER.exec(x));
  if (!offers?.every((offer) => offer !== null)) return undefined;
  const choices = offers.map(([, option, double, single, bare, reading]) => {
    const names = [...given[option as "keep"] ?? [], ...(double ?? single ?? bare).split(",")];
    return { reading, options: { ...given, [option]: names } };
  });
  return { doubt: withoutFlags(cause), choices };
}

/** The options for the other way round, where nothing showed which way the table runs. */
export function turnedFrom({ notes }: Instance, given: ReadOptions): ReadOptions | undefined {
  const rows = /Add --rows (agents|items) if/.exec(notes.join())?.[1] as ReadOptions["rows"];
  return rows && { ...given, rows };
}
