// Tells an amount such as "410k" from a name or a measure, such as "401k" or "5m", by where it stands.
import { meaningOf, says } from "../labels.ts";
import type { Texts } from "./grid.ts";
import { BARE_SHORTHAND } from "./number_text.ts";

/** The retirement plan, which is a name far more often than it is an amount. */
const PLAN = /^401 ?k$/i;

function remembered(test: (index: number) => boolean): (index: number) => boolean {
  const known: boolean[] = [];
  return (index) => known[index] ??= test(index);
}

/**
 * Picks the names from the shorthand cells, which are given by their positions in `sizes`. A name
 * does not shape the table as a number does, but it is still read as one where an amount is due.
 */
export function namesAmong(
  shorthand: number[],
  { rows, columns, textAt }: Texts,
  sizes: Float64Array,
): number[] {
  const width = columns.length;
  const isFigure = (r: number, c: number): boolean => !Number.isNaN(sizes[r * width + c] ?? NaN);
  const isText = (r: number, c: number): boolean => !isFigure(r, c) && !!textAt(r, c);
  const headsFigures = (r: number, c: number): boolean =>
    [1, 2, 3].some((step) => isFigure(r + step, c));
  const isDetail = (label = ""): boolean =>
    says(meaningOf(label), "itemDetail", "agentDetail", "remark");
  const holdsNames = remembered((c) => {
    const [label, ...filled] = rows.flatMap((_, r) => textAt(r, c) ? r : []);
    const texts = filled.filter((r) => isText(r, c)).length;
    return c === 0 || isDetail(textAt(label, c)) || texts > 0 && texts >= filled.length / 2;
  });
  const holdsDetails = remembered((r) => isDetail(textAt(r, 0)));
  const hasHeadings = remembered((r) =>
    columns.some((_, c) => c > 0 && isText(r, c) && headsFigures(r, c))
  );
  return shorthand.filter((k) => {
    const [r, c] = [Math.floor(k / width), k % width];
    const text = textAt(r, c)!;
    // A name has no currency and no sign, and a text on its own is an amount taken from a remark.
    if (!BARE_SHORTHAND.test(text) || sizes.length === 1) return false;
    if (holdsNames(c) || holdsDetails(r)) return true;
    if (!headsFigures(r, c)) return false;
    const isTop = r === 0 || rows[r - 1] < rows[r] - 1 || !textAt(r - 1, c);
    if (!PLAN.test(text)) return isTop && hasHeadings(r);
    return isTop || !isFigure(r - 1, c) && hasHeadings(r);
  });
}
