// The words of one person's form. It is built from the names and the terms, and never the values.
import { entriesOf } from "../../division/read_terms.ts";
import { type Term, TERM_NAMES, TERMS } from "../../division/terms.ts";
import { type Form, itemsAsked, stampOf, statedIn } from "../../formats/forms.ts";
import { DEFAULT_STYLE } from "../../formats/workbook/layout.ts";
import type { Fraction } from "../../model/fraction.ts";
import type { Problem } from "../../model/problem.ts";
import { percent, styled } from "../numbers.ts";
import { titleOf } from "../reading_blocks.ts";
import { appraisalOf } from "./account.ts";
import { NOT_HIDDEN } from "./private_blocks.ts";
import { entryText } from "./term_texts.ts";

const TASK =
  "Give what each item is worth to you: the sum of money that you would be just as glad to have " +
  "in its place, before any debt on it. Type 0 for an item that is worth nothing to you, and leave " +
  "none empty. Then send this back to the organiser alone.";

/** A form for each agent, in order. */
export function formsOf(problem: Problem): Form[] {
  const { agents, shares, reading } = problem;
  const [stated, style] = [statedIn(problem), reading?.style ?? DEFAULT_STYLE];
  const money = (x: Fraction): string => styled(x, style, x.d === 1n ? 0 : 2, 8);
  const terms = TERM_NAMES.map((name) => [TERMS[name], new Map(entriesOf(stated, name))] as const);
  const termsOf = (per: Term["per"], subject: string): string[] =>
    terms.filter(([term, entries]) => term.per === per && entries.has(subject))
      .map(([term, entries]) => `${term.title}: ${entryText(term, entries.get(subject)!, money)}.`);
  const items = itemsAsked(problem).map((item) => {
    const appraisal = appraisalOf(problem, item);
    const facts = [
      ...appraisal ? [`Appraised at ${money(appraisal)}.`] : [],
      ...termsOf("item", item),
    ];
    return { item, about: facts.join(" ") };
  });
  const [stamp, title] = [stampOf(problem), titleOf(reading)];
  return agents.map((agent, i) => {
    const own = [
      `Your share is ${percent(shares[i])}.`,
      ...style.currency ? [`Amounts are in ${style.currency}.`] : [],
      ...termsOf(undefined, ""),
      ...termsOf("agent", agent),
    ];
    return { agent, stamp, title, paragraphs: [TASK, NOT_HIDDEN, own.join(" ")], items };
  });
}
