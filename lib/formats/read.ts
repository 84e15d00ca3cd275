// The entry point for reading any file. The content decides the format, not the file's name.
import { expectAtMost, InputError, quote } from "../model/errors.ts";
import { LIMITS } from "../model/limits.ts";
import type { ReadOptions } from "../model/reading.ts";
import { textGrid } from "../sheets/cells/text_grid.ts";
import { ask, type Notes, Question, withGivenOptions } from "../sheets/doubts.ts";
import { expectSheet } from "../sheets/main_table.ts";
import { type Content, expectOptions } from "../sheets/options.ts";
import { readGrids } from "../sheets/read_grids.ts";
import type { Seen } from "../sheets/view.ts";
import { decode, isZip } from "./decode.ts";
import { readJson } from "./json.ts";
import { isPreflib, readPreflib } from "./preflib.ts";
import { isCaseWorkbook, type OpenCase, readCase } from "./workbook/read_case.ts";

/** Refuses an option that does not apply to this format, so that it is not silently ignored. */
function expectUnused(options: ReadOptions, names: (keyof ReadOptions)[], format: string): void {
  const given = names.find((name) => options[name] !== undefined);
  if (!given) return;
  throw new InputError(`The option "${given}" is for ${format}, and this file is not ${format}.`);
}

function readText(text: string, options: ReadOptions, notes: string[], seen?: Seen): Content {
  if (text.trim() === "") throw new InputError("The file is empty.");
  expectUnused(options, ["sheet"], "a workbook");
  const isJson = /^(?:\{|\/[/*]|\[\s*[[{"\d\]])/.test(text.trimStart());
  if (!isJson && !isPreflib(text)) {
    return readGrids([textGrid(text, options.decimal)], options, notes, seen);
  }
  expectUnused(
    options,
    [
      "agents",
      "weights",
      "ignore",
      "names",
      "columns",
      "quantity",
      "table",
      "terms",
      "money",
      "debts",
      "roles",
      "point",
      "zero",
    ],
    "a table",
  );
  if (!isJson) return readPreflib(text, options.approve ?? 1, notes);
  try {
    return readJson(text, options.keep ?? [], notes);
  } catch (error) {
    throw error instanceof Question ? ask(withGivenOptions(error.doubt, options)) : error;
  }
}

/** Reads any format except a workbook. */
export function read(content: string | Uint8Array, options: ReadOptions, seen?: Seen): Content {
  expectOptions(options);
  if (typeof content !== "string" && !(content instanceof Uint8Array)) {
    throw new InputError(`Expected text or bytes to read, found ${quote(content)}.`);
  }
  expectAtMost(content.length, LIMITS.fileBytes, "bytes in the file");
  const notes: string[] = [];
  const decoded = typeof content === "string" ? content : decode(content, options.encoding, notes);
  // Old Windows tools end a file with Ctrl-Z.
  const text = decoded.replace(/^\ufeff+/, "").replaceAll("\x1a", "");
  return readText(text, options, notes, seen);
}

/**
 * With `mayBeOpen`, a case workbook may still lack values, as it does before forms are merged.
 * `seen` is filled in as a sheet is read, so that `viewOf` can show it even if the reading throws.
 */
export async function readAny(
  bytes: Uint8Array,
  options: ReadOptions,
  mayBeOpen = false,
  seen?: Seen,
): Promise<OpenCase> {
  if (!isZip(bytes)) return read(bytes, options, seen);
  expectOptions(options);
  expectAtMost(bytes.length, LIMITS.fileBytes, "bytes in the file");
  const { workbookGrids } = await import("../sheets/cells/workbook.ts");
  const notes: Notes = [];
  const grids = workbookGrids(bytes, options, notes);
  if (isCaseWorkbook(grids)) return readCase(grids, options, notes, mayBeOpen);
  const sheet = options.sheet && expectSheet(options.sheet, grids.map(({ sheet }) => sheet!));
  return readGrids(grids, { ...options, sheet }, notes, seen);
}
