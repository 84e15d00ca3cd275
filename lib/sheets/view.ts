// A sheet as it was typed, with the role that each part of it was given, for a user to confirm.
import type { SheetRole } from "../model/reading.ts";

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
