// The one table from a result's `kind` to its display.
import type { Sweep } from "../experiments/sweep.ts";
import { InputError, oneOf } from "../model/errors.ts";
import type { Problem } from "../model/problem.ts";
import { basisOf, problemIn } from "../results/basis.ts";
import {
  type AllocationResult,
  type Current,
  currentOf,
  type Subject,
} from "../results/current.ts";
import { currentDivisionOf, isDivision } from "../results/current_division.ts";
import { type Noted, notesOf } from "../results/pricing.ts";
import { checkBlocks } from "./check_blocks.ts";
import { comparisonBlocks, listingBlocks } from "./collection_blocks.ts";
import { divisionBlocks } from "./division/division_blocks.ts";
import { assumptions, type Block, type DisplayLimits } from "./document.ts";
import { conditionBlocks, envyMatrixBlocks } from "./envy_blocks.ts";
import { refutationBlocks, sweepBlocks, worstCaseBlocks } from "./experiment_blocks.ts";
import { instanceBlocks } from "./instance_blocks.ts";
import { noOutcomeBlocks, outcomeBlocks } from "./outcome_blocks.ts";
import type { Picture } from "./picture.ts";
import { provisionalBlocks, readingBlocks } from "./reading_blocks.ts";
import { settlementBlocks } from "./settlement_blocks.ts";
import { type Frames, sliderHtml, sliderText } from "./slider_html.ts";
import { stepBlocks } from "./step_blocks.ts";
import { tableBlocks } from "./table_blocks.ts";
import { axiomBlocks, verdictBlocks } from "./verdict_blocks.ts";

/** The parameters are `never` so that each kind can declare its own result and basis types. */
interface Display {
  blocks(result: never, basis: never, limits: DisplayLimits): Block[];
  /** Custom HTML and text, for a kind that blocks cannot express, such as a slider. */
  markup?(basis: never): { html: string; text: string };
  /** Shown in a notebook in place of the blocks. */
  picture?(result: never): Picture | Promise<Picture>;
}

const EDIT_NOTES = {
  allocation:
    "The allocation has been edited. Everything here is worked out afresh for it, and no proof or guarantee carries over.",
  figures:
    "Some figures of this result have been edited, and it is shown as it was worked out. To judge other subsidies, pass them to check.",
};

export function currentBlocks(
  current: Current,
  limits: DisplayLimits,
): Block[] {
  const { result, views, edited } = current;
  const blocks = result.kind === "outcome"
    ? outcomeBlocks(views, result, limits)
    : result.kind === "check"
    ? checkBlocks(current, result, limits)
    : settlementBlocks(views.problem.agents, result, limits);
  return edited ? blocks.toSpliced(1, 0, { note: EDIT_NOTES[edited] }) : blocks;
}

const ofOneAllocation: Display = {
  blocks: (result: AllocationResult, _, limits) => currentBlocks(currentOf(result), limits),
};

const ofDivision: Display = {
  blocks: (result, _, limits) => divisionBlocks(currentDivisionOf(result), limits),
};

const DISPLAYS: Record<string, Display> = {
  "instance": {
    blocks: (
      _,
      { problem }: { problem: Problem },
      limits,
    ) => [...instanceBlocks(problem, limits), ...assumptions(notesOf(problem))],
  },
  "outcome": ofOneAllocation,
  "check": ofOneAllocation,
  "settlement": ofOneAllocation,
  "division": ofDivision,
  "no-division": ofDivision,
  "no-outcome": { blocks: noOutcomeBlocks },
  "envy-matrix": {
    blocks: (_, { views, givenSubsidies }: Subject, limits) =>
      envyMatrixBlocks(views, givenSubsidies ?? null, limits),
  },
  "conditions": { blocks: (conditions, _, limits) => conditionBlocks(conditions, limits) },
  "verdict": {
    blocks: (verdict, { property }: { property: string }) => verdictBlocks(property, verdict),
  },
  "valuation-check": {
    blocks: (verdicts, { agent }: { agent: string }) => axiomBlocks(agent, verdicts),
  },
  "listing": { blocks: listingBlocks },
  "comparison": { blocks: comparisonBlocks },
  "steps": { blocks: stepBlocks },
  "table": { blocks: (rows, _, limits) => tableBlocks(rows, limits) },
  "sweep": {
    blocks: (sweep, _, limits) => sweepBlocks(sweep, limits),
    picture: async (sweep: Sweep) => (await import("./charts/sweep_chart.ts")).sweepChart(sweep),
  },
  "refutation": { blocks: (_, basis, limits) => refutationBlocks(basis, limits) },
  "worst-case": { blocks: (_, basis, limits) => worstCaseBlocks(basis, limits) },
  "slider": {
    blocks: () => [],
    markup: (frames: Frames) => ({ html: sliderHtml(frames), text: sliderText(frames) }),
  },
  "picture": { blocks: ({ alt }: Picture) => [{ text: alt }], picture: (picture) => picture },
};

function displayOf({ kind }: { kind: string }): Display {
  return DISPLAYS[oneOf("kind of result", kind, Object.keys(DISPLAYS))];
}

/** Logging a result must not throw, even one that was edited into nonsense. */
export function blocksOf(result: { kind: string }, limits: DisplayLimits): Block[] {
  try {
    const reading = problemIn(result)?.reading ?? (result as Noted).reading;
    return [
      ...provisionalBlocks(reading, limits),
      ...readingBlocks(reading, isDivision(result) || "breaches" in result),
      ...displayOf(result).blocks(result as never, basisOf(result) as never, limits),
    ];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [{ heading: `This ${result.kind} cannot be shown as it stands` }, {
      text: error.message,
    }];
  }
}

/** Undefined for a kind that has no picture. */
export async function pictureOf(result: { kind: string }): Promise<Picture | undefined> {
  return await displayOf(result).picture?.(result as never);
}

/** Undefined for a kind that is shown only as blocks or as a picture. */
export function markupOf(result: { kind: string }): { html: string; text: string } | undefined {
  return displayOf(result).markup?.(basisOf(result) as never);
}
