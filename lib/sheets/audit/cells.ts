// Cells that read as amounts, but may hold none.
import { quote } from "../../model/errors.ts";
import { range } from "../../model/lists.ts";
import type { Doubt } from "../../model/reading.ts";
import { doubtAt } from "../doubts.ts";
import type { Roles } from "../roles.ts";
import { type Cell, detailsOf } from "../cells/grid.ts";
import { BARE_SHORTHAND } from "../cells/number_text.ts";

const SAMPLE = 200;

function unworkedFormula({ grid, agents, items, valueAt, others }: Roles): Doubt[] {
  if (!grid.detailsAt) return [];
  const isUnworked = (cell?: Cell): boolean => cell?.size === 0 && !!detailsOf(cell)?.mayBeUnworked;
  let cell = others.flatMap(({ entries }) => entries.map(([, cell]) => cell)).find(isUnworked);
  for (let g = 0; !cell && g < items.length; g++) {
    cell = agents.map((_, i) => valueAt(i, g)).find(isUnworked);
  }
  const cause = "the formula was read as 0, but the workbook's formulas seem never to have been " +
    "worked out. Open it in a spreadsheet, recalculate it, and save it again.";
  return cell ? [doubtAt("cell", cell, cause, [])] : [];
}

/** Lengths such as "5m", or carats such as "18k", can pass for one more agent's values. */
function measures({ agents, items, rows, valueAt }: Roles): Doubt[] {
  if (rows === "values") return [];
  const sample = range(Math.min(items.length, SAMPLE));
  const isShort = (cell?: Cell): boolean => BARE_SHORTHAND.test(cell?.text ?? "");
  const users = range(agents.length).filter((i) => sample.some((g) => isShort(valueAt(i, g))));
  if (users.length === agents.length) return [];
  const others = range(agents.length).filter((i) => !users.includes(i));
  return users.slice(0, 3).flatMap((i) => {
    const g = sample.find((g) => {
      const cell = valueAt(i, g);
      const most = Math.max(...others.map((j) => valueAt(j, g)?.size || 0));
      return isShort(cell) && most > 0 && !(cell!.size < 10 * most);
    });
    if (g === undefined) return [];
    const cell = valueAt(i, g)!;
    const cause =
      `${quote(cell.text)} was read as ${/k/i.test(cell.text) ? "thousands" : "millions"}, ` +
      `far above the other values of ${quote(items[g])}. If it is an amount, write it in full.`;
    return doubtAt("cell", cell, cause, [
      [`${quote(agents[i])} is to be left out`, { ignore: [agents[i]] }],
    ]);
  });
}

export function doubtsAboutCells(roles: Roles): Doubt[] {
  return [...unworkedFormula(roles), ...measures(roles)];
}
