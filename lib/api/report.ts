import { propertyBlocks } from "../display/check_blocks.ts";
import { type Block, FULL } from "../display/document.ts";
import { envyMatrixBlocks } from "../display/envy_blocks.ts";
import { instanceBlocks } from "../display/instance_blocks.ts";
import { pictureHtml } from "../display/picture.ts";
import { toHtml, toPage } from "../display/to_html.ts";
import { type Check, checkOf } from "../results/check.ts";
import type { Outcome } from "../results/outcome.ts";
import { bundles, envyGraph } from "./chart.ts";
import { paysLeastSubsidies, settle, settledResults } from "./money.ts";
import { type Presentation, presentationOf, subjectOf } from "./present.ts";

const TITLE = "Weighted envy-free allocation";
/** A report is a record, so it lists the values of this many items. */
const REPORT_COLUMNS = 200;

function blocksOf(result: object): Block[] {
  return presentationOf(result)!.blocks(FULL);
}

/** The outcome and its reasons, the settlement, the evidence, and the values that it all rests on. */
async function allocationReport(result: Outcome | Check, given: object | null): Promise<string[]> {
  const { views, payments } = subjectOf(result);
  const settlement = given ??
    (result.subsidies && paysLeastSubsidies(result) ? settle(result) : null);
  const properties = "properties" in result
    ? []
    : [[{ heading: "Properties" }, ...propertyBlocks(checkOf(views, payments), payments)]];
  return [
    toHtml(blocksOf(result)),
    ...(settlement ? [toHtml(blocksOf(settlement))] : []),
    pictureHtml(await bundles(result)),
    pictureHtml(await envyGraph(result)),
    ...[
      envyMatrixBlocks(views, payments ?? null, FULL),
      ...properties,
      instanceBlocks(views.problem, { ...FULL, columns: REPORT_COLUMNS }),
    ].map(toHtml),
  ];
}

/** A self-contained page for any result. */
export async function report(
  result: object,
  { blocks, picture, subject }: Presentation,
): Promise<string> {
  const settled = settledResults.get(result);
  if (settled) return toPage(TITLE, await allocationReport(settled, result));
  if (subject && "cycle" in result) {
    return toPage(TITLE, await allocationReport(result as Outcome | Check, null));
  }
  return toPage(TITLE, [...(picture ? [pictureHtml(await picture())] : []), toHtml(blocks(FULL))]);
}
