// A sheet as it was typed, with the role that each part of it was given, for a user to confirm.
import { isTerm, TERM_NAMES, TERMS } from "../division/terms.ts";
import { range } from "../model/lists.ts";
import type { SheetRole } from "../model/reading.ts";
import type { Aside } from "./beside.ts";
import type { Grid } from "./cells/grid.ts";
import type { Layout } from "./layout.ts";
import { holdsValues, type Line, nameFor } from "./lines.ts";
import type { Triple } from "./long_layout.ts";

/** A row, a column or a remark that can be given a role. */
export interface Part {
  /** What to call it in the option `roles`. */
  name: string;
  /** The sheet's row and column numbers of its label. */
  row: number;
  column: number;
  isColumn: boolean;
  /** How it was read. "names" is the column of names, which has no other role to offer. */
  role: SheetRole | "names";
  /** Why it was left out, if it was. */
  reason?: string;
  /** The roles that fit the way that it runs. */
  offered: SheetRole[];
}

export interface SheetView {
  /** Null for a text file. */
  name: string | null;
  /** The sheet's numbers for the rows and columns that are shown. Empty ones are skipped. */
  rows: number[];
  columns: number[];
  cells: string[][];
  /** Whether the sheet has more than is shown. */
  isCut: boolean;
  parts: Part[];
}

/** What the reader has found so far. It is kept even if the reader then stops with a question. */
export interface Seen {
  grid?: Grid;
  layout?: Layout;
  long?: { columns: Line[]; triple: Triple };
  asides?: Aside[];
}

const SHOWN = { rows: 100, columns: 30 };

const termsPer = (per?: string): SheetRole[] =>
  TERM_NAMES.filter((name) => TERMS[name].per === per);
const AMOUNTS: SheetRole[] = [...termsPer(), "debt"];
const OFFERED = {
  agent: ["agent", "appraised", "quantity", "owner", ...termsPer("item"), ...AMOUNTS, "ignore"],
  item: ["item", "weights", ...termsPer("agent"), "debtOn", ...AMOUNTS, "ignore"],
  aside: ["ignore", "weights", ...termsPer("agent"), ...termsPer("item"), ...AMOUNTS],
} satisfies Record<string, SheetRole[]>;

function partOf(line: Line, way: keyof typeof OFFERED, lines: Line[]): Part {
  const { label: { row, column }, isColumn, readAs, role, given, reason } = line;
  const own = role === "appraisal" ? "appraised" : OFFERED[way].find((name) => name === role);
  const read = readAs ?? own ??
    (isTerm(given) ? given : holdsValues(line) && way !== "aside" ? way : "ignore");
  const offered = [...new Set([...OFFERED[way], read])];
  return {
    name: nameFor(line, lines),
    row,
    column,
    isColumn,
    role: read,
    offered,
    ...read === "ignore" && reason && { reason },
  };
}

export function viewOf({ grid, layout, long, asides = [] }: Seen): SheetView | null {
  if (!grid) return null;
  const [rows, columns] = [grid.rows.slice(0, SHOWN.rows), grid.columns.slice(0, SHOWN.columns)];
  const isShown = ({ label, isColumn }: Line): boolean =>
    label.grid === grid && (isColumn ? label.column <= columns.at(-1)! : label.row <= rows.at(-1)!);
  const lines = layout?.lines ?? long?.columns ?? [];
  const fixed = [layout?.names ?? [], long?.triple ?? []].flat();
  // A sentence in a row of its own is offered the roles of a remark.
  const sentences = asides.filter(({ remark }) =>
    !remark || remark.place === "outside" || remark.place === "row"
  )
    .map(({ line }) => line).filter(isShown);
  const isSentence = (line: Line): boolean =>
    !holdsValues(line) && !line.isColumn &&
    sentences.some(({ label }) =>
      label.row === line.label.row && label.column === line.label.column
    );
  const inTable = lines.filter((line) =>
    isShown(line) && !fixed.includes(line) && !isSentence(line)
  );
  const parts = [
    ...fixed.map((line): Part => ({ ...partOf(line, "agent", fixed), role: "names", offered: [] })),
    ...inTable.map((line) => partOf(line, layout?.items.includes(line) ? "item" : "agent", lines)),
    ...sentences.filter(({ label, isColumn }) =>
      isColumn ||
      !inTable.some((line) =>
        !line.isColumn && line.label.row === label.row && line.label.column === label.column
      )
    )
      .map((line) => partOf(line, "aside", lines)),
  ];
  return {
    name: grid.sheet ?? null,
    rows,
    columns,
    cells: range(rows.length).map((r) => range(columns.length).map((c) => grid.at(r, c).text)),
    isCut: rows.length < grid.rows.length || columns.length < grid.columns.length,
    parts,
  };
}
