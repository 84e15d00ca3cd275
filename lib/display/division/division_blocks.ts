// A result of `divide`, in short and as a report for the people concerned.
import { range } from "../../model/lists.ts";
import type { CurrentDivision } from "../../results/current_division.ts";
import type { Division, NoDivision } from "../../results/division.ts";
import { assumptions, type Block, type DisplayLimits, FULL } from "../document.ts";
import { provisionalBlocks, readingBlocks } from "../reading_blocks.ts";
import { Account } from "./account.ts";
import { inputBlocks, workingBlocks } from "./appendix_blocks.ts";
import { impasseBlocks } from "./impasse_blocks.ts";
import { Money } from "./money.ts";
import { personBlocks } from "./person_blocks.ts";
import {
  compromiseText,
  fairnessText,
  lotBlocks,
  rentBlocks,
  swapBlocks,
  transferBlocks,
  valueText,
} from "./summary_blocks.ts";
import { givenText } from "./term_texts.ts";

const EDIT_NOTES = {
  allocation: "Who gets what has been edited. The payments are worked out afresh for it.",
  figures:
    "Some figures of this result have been edited, and it is shown as it was worked out. For other terms, divide again.",
};

/** Each person's own part lists all their items. */
const FIRST_PAGE = { ...FULL, names: 20 };

export const CAUTION: Block = {
  note: "Everyone's values are taken as honest. This is a calculation, and not legal advice.",
};

export function withEditNote({ edited }: CurrentDivision, blocks: Block[]): Block[] {
  return edited ? blocks.toSpliced(1, 0, { note: EDIT_NOTES[edited] }) : blocks;
}

export function paymentBlocks(account: Account, limits: DisplayLimits): Block[] {
  return [
    { heading: account.isRent ? "Who gets which room, and at what rent" : "Who gets what" },
    ...lotBlocks(account, limits),
    ...account.isRent
      ? rentBlocks(account)
      : [{ heading: "Who pays whom" }, ...transferBlocks(account, limits)],
  ];
}

function summaryBlocks(account: Account, result: Division, limits: DisplayLimits): Block[] {
  return [
    ...paymentBlocks(account, limits),
    { heading: "Why this division" },
    {
      text: `A person's lot is their items and their money together. ${
        fairnessText(account, result)
      }`,
    },
    ...[
      givenText(account.estate, (x) => account.money.text(x), limits),
      valueText(account, result),
      compromiseText(account, result),
    ]
      .filter(
        Boolean,
      ).map((text) => ({ text })),
  ];
}

export function divisionBlocks(current: CurrentDivision, limits: DisplayLimits): Block[] {
  const { estate, plan, result } = current;
  const account = plan && new Account(estate, plan, result as Division);
  const blocks = account
    ? [...summaryBlocks(account, result as Division, limits), ...swapBlocks(account, limits)]
    : impasseBlocks(current as CurrentDivision<NoDivision>, limits);
  return [...withEditNote(current, blocks), ...assumptions(result)];
}

/** What everyone reads, a part for each person, and the appendices. */
export interface ReportParts {
  summary: Block[];
  people: Block[][];
  appendices: Block[][];
}

export function reportParts(current: CurrentDivision): ReportParts {
  const { estate, estate: { problem }, plan, result } = current;
  const inputs = (
    money: Money,
  ): Block[] => [
    ...inputBlocks(estate, money),
    ...readingBlocks(problem.reading, true),
    ...assumptions(result),
  ];
  const doubts = provisionalBlocks(problem.reading, FULL);
  if (result.kind === "no-division") {
    const blocks = impasseBlocks(current as CurrentDivision<NoDivision>, FULL);
    return {
      summary: [...doubts, ...withEditNote(current, blocks), CAUTION],
      people: [],
      appendices: [inputs(new Money(estate, [], []))],
    };
  }
  const account = new Account(estate, plan!, result);
  return {
    summary: [
      ...doubts,
      ...withEditNote(current, summaryBlocks(account, result, FIRST_PAGE)),
      CAUTION,
    ],
    people: range(problem.agents.length).map((i) => personBlocks(account, i)),
    appendices: [inputs(account.money), workingBlocks(account, result)],
  };
}
