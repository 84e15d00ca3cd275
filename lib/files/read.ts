import { expectAtMost, expectKeys, InputError, oneOf, quote } from "../model/errors.ts";
import { LIMITS } from "../model/limits.ts";
import { decode } from "./decode.ts";
import { readJson } from "./read_json.ts";
import { isPreflib, readPreflib } from "./read_preflib.ts";
import { readTable } from "./read_table.ts";
import type { Reading, ReadOptions } from "./reading.ts";

/** The one reader. The content decides the format, not the file's name. */
export function read(content: string | Uint8Array, options: ReadOptions): Reading {
  expectKeys(options, ["decimal", "rows", "encoding", "approve"], "the reading options");
  if (options.decimal !== undefined) oneOf("decimal mark", options.decimal, ["point", "comma"]);
  if (options.rows !== undefined) oneOf("kind of row", options.rows, ["agents", "items"]);
  if (typeof content !== "string" && !(content instanceof Uint8Array)) {
    throw new InputError(`Expected text or bytes to read, found ${quote(content)}.`);
  }
  expectAtMost(content.length, LIMITS.fileBytes, "bytes in the file");
  const notes: string[] = [];
  // Old Windows tools end a file with Ctrl-Z.
  const decoded = typeof content === "string" ? content : decode(content, options.encoding, notes);
  const text = decoded.replace(/^\ufeff+/, "").replaceAll("\x1a", "");
  if (text.trim() === "") throw new InputError("The file is empty.");
  if (/^(?:\{|\/[/*]|\[\s*[[{"\d\]])/.test(text.trimStart())) return readJson(text, notes);
  return isPreflib(text)
    ? readPreflib(text, options.approve ?? 1, notes)
    : readTable(text, options, notes);
}
