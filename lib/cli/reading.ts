// What `wef read` prints, and how the command line words a doubt.
import { type Block, type DisplayLimits, FULL } from "../display/document.ts";
import { instanceBlocks } from "../display/instance_blocks.ts";
import { percent, styled } from "../display/numbers.ts";
import { provisionalBlocks, readingSummary, titleOf } from "../display/reading_blocks.ts";
import { quote } from "../model/errors.ts";
import { Fraction, toDecimal } from "../model/fraction.ts";
import type { Problem } from "../model/problem.ts";
import { type Reading, TERMS_UNUSED } from "../model/reading.ts";

/** Like `FULL`, but shows each choice as the flag to add. */
export const WITH_FLAGS: Required<DisplayLimits> = { ...FULL, spell: ({ flag }) => flag };

const SAMPLE_AMOUNT = new Fraction(2469n, 2n);

const LAYOUTS: Record<Reading["rows"], string> = {
  agents: "Each row is an agent.",
  items: "Each row is an item.",
  values: "Each row is one agent's value for one item.",
};

/** Shows every agent, every item, and everything that was left out or assumed. */
export function fullReadingBlocks(problem: Problem): Block[] {
  const { agents, items, weights, shares, valuations, reading, notes } = problem;
  const assumed = reading?.assumed ?? notes;
  const notesBlocks = assumed.length > 0 ? [{ heading: "Assumed" }, { list: [...assumed] }] : [];
  if (!reading) return [...instanceBlocks(problem, FULL), ...notesBlocks];
  const { rows, weightsFrom, appraised, leftOut, style, terms } = reading;
  const valuers = agents.slice(0, FULL.columns);
  const source = weightsFrom === null ? "are equal" : `come from ${quote(weightsFrom)}`;
  const decimal = (x?: Fraction) => x ? { text: toDecimal(x) ?? String(x), isNumber: true } : null;
  return [
    ...provisionalBlocks(reading, WITH_FLAGS),
    ...titleOf(reading) ? [{ text: titleOf(reading) }] : [],
    { text: readingSummary(reading) },
    {
      text: `${LAYOUTS[rows]} The weights ${source}. Amounts are written as in ${
        styled(SAMPLE_AMOUNT, style, 2)
      }.`,
    },
    {
      head: ["Agent", "Weight", "Share"],
      rows: agents.map((
        agent,
        i,
      ) => [agent, weights[i], { text: percent(shares[i]), isNumber: true }]),
    },
    {
      head: ["Item", ...valuers, ...appraised ? [`(${appraised.label})`] : []],
      rows: items.map((item, g) => [
        item,
        ...valuers.map((_, i) => decimal(valuations[i].value([g]))),
        ...appraised
          ? [decimal(Object.hasOwn(appraised.values, item) ? appraised.values[item] : undefined)]
          : [],
      ]),
    },
    ...agents.length > valuers.length
      ? [{
        note: `Showing the values of the first ${valuers.length} agents. --json gives them all.`,
      }]
      : [],
    ...terms?.length
      ? [{
        head: ["Term", "Where", "Read as"],
        rows: terms.map(({ label, place, meaning }) => [label || null, place, meaning]),
      }]
      : [],
    ...terms ? [{ text: TERMS_UNUSED }] : [],
    ...leftOut.length === 0 ? [{ text: "Nothing was left out." }] : [{
      head: ["Left out", "Where", "Taken for"],
      rows: leftOut.map(({ label, place, reason }) => [label || null, place, reason]),
    }],
    ...notesBlocks,
    {
      note:
        "If anything was misread, --help lists the flags that correct it. Or correct a case workbook, which --save writes.",
    },
  ];
}
