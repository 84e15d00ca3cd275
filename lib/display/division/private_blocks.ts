// One person's report, which holds nobody else's values.
import { type Estate, estateFrom } from "../../division/estate.ts";
import { planOf } from "../../division/plan.ts";
import { counted } from "../../model/lists.ts";
import { stack } from "../../model/wholes.ts";
import type { CurrentDivision } from "../../results/current_division.ts";
import { type Block, FULL } from "../document.ts";
import { Account } from "./account.ts";
import { CAUTION, paymentBlocks, type ReportParts, withEditNote } from "./division_blocks.ts";
import { personBlocks } from "./person_blocks.ts";
import { givenText } from "./term_texts.ts";

export const NOT_HIDDEN =
  "The others are not shown your values, but the organiser sees everyone's. The result also " +
  "reveals something: everyone learns who gets what and every payment. From those they can work " +
  "out bounds on your values and sometimes, above all between two people, exact amounts.";

/**
 * The estate with i's values in place of everyone's, and no limit but i's. The report is drawn from
 * this alone, so that no figure in it, nor even how one is rounded, can come from another's values.
 */
function asKnownTo({ problem, stated }: Estate, i: number): Estate {
  const own = problem.valuations[i];
  const valuations = problem.agents.map(() => own);
  const additive = own.table ? stack(valuations.map(() => own.table!)) : null;
  const canPay = stated.canPay.map((limit, j) => j === i ? limit : null);
  return estateFrom({ ...problem, valuations, additive }, { ...stated, canPay });
}

function ownValueBlocks({ estate: { problem }, plan, money }: Account, i: number): Block[] {
  return [{ heading: "The values that you gave" }, {
    head: ["Item", "Goes to", problem.additive ? "Worth to you" : "Worth to you, on its own"],
    rows: problem.items.map((item, g) => [
      item,
      problem.agents[plan.owners[g]] ?? "(sold)",
      { text: money.exactly(problem.valuations[i].value([g])), isNumber: true },
    ]),
  }];
}

export function privateParts(current: CurrentDivision, i: number): ReportParts {
  const { plan, result, estate: { problem: { reading } } } = current;
  // A doubt may quote anyone's values, so only their number is given.
  const doubts = reading?.doubts.length
    ? [
      { heading: `Provisional: ${counted(reading.doubts.length, "doubt")} about the case` },
      { text: "The organiser has the list. The division may change once they are settled." },
    ]
    : [];
  const ending = [{ heading: "What is not hidden" }, { text: NOT_HIDDEN }, CAUTION];
  if (result.kind === "no-division") {
    const text =
      "No fair division was found on these terms. The organiser can see what would help.";
    return { summary: [...doubts, { text }, ...ending], people: [], appendices: [] };
  }
  const estate = asKnownTo(current.estate, i);
  const { allocation, sold, payments } = result;
  const account = new Account(estate, planOf(estate, plan!.owners)!, {
    allocation,
    sold,
    payments,
  });
  const given = givenText(estate, (x) => account.money.text(x), FULL);
  const lot = "A person's lot is their items and their money together.";
  return {
    summary: [
      ...doubts,
      ...withEditNote(current, paymentBlocks(account, FULL)),
      { text: `${lot} ${given}`.trim() },
    ],
    people: [personBlocks(account, i), ending],
    appendices: [ownValueBlocks(account, i)],
  };
}
