// A plain list of items, with or without appraisals. The reader refuses one, since it has nobody's
// values, but on the page it starts a case.
import { meaningOf, type SheetView } from "../../../lib/internal/work.ts";
import type { Draft } from "../draft.ts";
import { addAgent, isFigure } from "../edits.ts";

const LONGEST_NAME = 80;

/** The list as a table with headings, if it has none or has no figures. Null if it is not a list. */
export function withHeadings({ cells, parts, isCut }: SheetView): string | null {
  if (isCut || parts.some(({ role }) => role === "agent" || role === "appraised")) return null;
  const isName = (text: string): boolean =>
    !isFigure(text) && text.length <= LONGEST_NAME && !/[,.:!?]$/.test(text);
  const isHeading = (text: string): boolean => {
    const { kind, fit } = meaningOf(text);
    return fit === "sure" && (kind === "item" || kind === "name" || kind === "description");
  };
  const rows = cells.slice(Number(isHeading(cells[0]?.[0] ?? "")));
  const isList = rows.length > 1 &&
    rows.every(([name, figure = "", ...rest]) =>
      isName(name) && isFigure(figure) && rest.length === 0
    );
  if (!isList) return null;
  return [["Item", "Appraised value"], ...rows.map(([name, figure]) => [name, figure || "-"])]
    .map((row) => row.map((text) => `"${text.replaceAll('"', '""')}"`).join("\t")).join("\n");
}

/** The name of the column of appraisals, in a sheet that has no people. */
export function appraisalsIn({ parts }: SheetView): string | undefined {
  if (parts.some(({ role }) => role === "agent")) return undefined;
  return parts.find(({ role }) => role === "appraised")?.name;
}

/** Takes a draft whose only agent stands for the appraisals, and gives it two people to fill in. */
export function startFromList(draft: Draft): void {
  const [{ name: label, values }] = draft.agents.splice(0);
  draft.items.forEach((item, g) => {
    const text = (values as string[])[g];
    if (text !== "" && text !== "0") item.appraised = text;
  });
  addAgent(draft);
  addAgent(draft);
  const source = draft.source!;
  source.summary =
    `Read as a list of ${draft.items.length} item${draft.items.length === 1 ? "" : "s"}. ` +
    "Next, name the people and give their values.";
  Object.assign(source.reading!, { appraised: { label }, weightsFrom: "Weight" });
}
