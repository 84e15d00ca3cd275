import { propertyBlocks } from "../display/check_blocks.ts";
import { divisionPage } from "../display/division/page.ts";
import { FULL } from "../display/document.ts";
import { envyMatrixBlocks } from "../display/envy_blocks.ts";
import { instanceBlocks } from "../display/instance_blocks.ts";
import { blocksOf, currentBlocks, markupOf, pictureOf } from "../display/kinds.ts";
import { pictureHtml } from "../display/picture.ts";
import { provisionalBlocks, readingBlocks, titleOf } from "../display/reading_blocks.ts";
import { toHtml, toPage } from "../display/to_html.ts";
import { InputError, quote } from "../model/errors.ts";
import { positionOf } from "../model/names.ts";
import { isResult, problemIn } from "../results/basis.ts";
import { checkOf } from "../results/check.ts";
import { type Current, currentOf, paymentsOf } from "../results/current.ts";
import { currentDivisionOf, isDivision } from "../results/current_division.ts";
import type { Division, NoDivision } from "../results/division.ts";
import { leastOf } from "../results/pricing.ts";
import { settlementOf } from "../results/settlement.ts";
import { whyNot } from "./instance.ts";
import { paysLeastSubsidies } from "./money.ts";
import { isAllocationResult } from "./subject.ts";

const TITLE = "Weighted envy-free allocation";
/** A report is a record, so it lists the values of this many items. */
const REPORT_COLUMNS = 200;

function exactSettlement({ views, result }: Current): Current | null {
  const { subsidies } = leastOf(views);
  if (!subsidies || !paysLeastSubsidies(result)) return null;
  return { views, result: settlementOf(views, subsidies, null), edited: null };
}

/** The outcome and its reasons, the settlement, the evidence, and the values that it all rests on. */
async function allocationSections(given: Current): Promise<string[]> {
  const current = given.settled ?? given;
  const settlement = given.settled ? given : exactSettlement(current);
  const { views } = current;
  const payments = paymentsOf(current);
  const { viewsChart } = await import("../display/charts/views_chart.ts");
  const { envyChart } = await import("../display/charts/envy_chart.ts");
  const properties = current.result.kind === "check"
    ? []
    : [[{ heading: "Properties" }, ...propertyBlocks(checkOf(views, payments), payments)]];
  return [
    toHtml([
      ...provisionalBlocks(views.problem.reading, FULL),
      ...readingBlocks(views.problem.reading),
      ...currentBlocks(current, FULL),
    ]),
    ...(settlement ? [toHtml(currentBlocks(settlement, FULL))] : []),
    pictureHtml(viewsChart(views, payments)),
    pictureHtml(envyChart(views)),
    ...[
      envyMatrixBlocks(views, payments ?? null, FULL),
      ...properties,
      instanceBlocks(views.problem, { ...FULL, columns: REPORT_COLUMNS }),
    ].map(toHtml),
  ];
}

/**
 * The self-contained page that `save` writes to an `.html` file, as text: for a browser, which has
 * no files to write to. It takes any result.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { divide, paper, report } from "@fair-division/wef";
 *
 * const page = await report(await divide(paper.example1(), { cash: 20 }));
 * assert(page.startsWith("<!doctype html>") && page.includes("Who pays whom"));
 * ```
 */
export async function report(result: object): Promise<string> {
  if (!isResult(result)) {
    throw new InputError(`Expected a result, as this library returns it. Found ${quote(result)}.`);
  }
  if (isDivision(result)) return divisionPage(currentDivisionOf(result));
  const title = titleOf(problemIn(result)?.reading) || TITLE;
  if (isAllocationResult(result)) return toPage(title, await allocationSections(currentOf(result)));
  const markup = markupOf(result);
  if (markup) return toPage(title, [markup.html]);
  const picture = await pictureOf(result);
  return toPage(title, [
    ...(picture ? [pictureHtml(picture)] : []),
    toHtml(blocksOf(result, FULL)),
  ]);
}

/**
 * One agent's report on a division, as a self-contained page. It shows in their own figures that the
 * division is fair, and holds nobody else's values. It does hold every payment.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { divide, privateReport } from "@fair-division/wef";
 *
 * const division = await divide({ values: { spouse: { car: 900 }, child: { car: 617 } } });
 * const page = privateReport(division, "spouse");
 * assert(page.includes("900") && !page.includes("617"));
 * ```
 */
export function privateReport(division: Division | NoDivision, agent: string): string {
  if (!isDivision(division)) throw new InputError(whyNot(division, "a result of divide"));
  const current = currentDivisionOf(division);
  const { agents } = current.estate.problem;
  return divisionPage(current, positionOf("agent", agent, agents, "the call of privateReport"));
}
