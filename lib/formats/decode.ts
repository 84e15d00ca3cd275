import { InputError, quote } from "../model/errors.ts";

function startsWith(bytes: Uint8Array, signature: number[]): boolean {
  return signature.every((byte, k) => bytes[k] === byte);
}

/** Whether the bytes are a zip archive, which is what an .xlsx workbook is. */
export function isZip(bytes: Uint8Array): boolean {
  return startsWith(bytes, [0x50, 0x4b, 0x03, 0x04]);
}

/** Detects the encoding from a byte-order mark or, for UTF-16 without one, from the zero bytes. */
function unicodeEncoding(bytes: Uint8Array): string | null {
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return "utf-8";
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  const head = bytes.subarray(0, 2000);
  const [even, odd] = [0, 1].map((side) =>
    head.filter((byte, k) => byte === 0 && k % 2 === side).length
  );
  if (even + odd <= head.length / 10) return null;
  return odd > even ? "utf-16le" : "utf-16be";
}

function tryDecode(bytes: Uint8Array, encoding: string): string | null {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new InputError(
      `Unknown encoding ${quote(encoding)}. Use a label such as "windows-1250".`,
    );
  }
  try {
    // Streaming avoids a shortcut in Node.js 20 that reads Windows-1252 as Latin-1, and so loses €.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return null;
  }
}

/** Refuses UTF-8 with a few bad bytes: reading it as Windows-1252 would garble every accent. */
function expectNotDamagedUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  // A letter before a typographic mark, as in „Fuß“, can pass for a UTF-8 letter of a rare script.
  if (count(/[\u0080-\u06ff\u0900-\ufffc]/g) < count(/\ufffd/g)) return;
  const line = text.slice(0, text.indexOf("\ufffd")).split("\n").length;
  throw new InputError(
    `Line ${line} has a character that is not UTF-8, though others are. Retype it, or set the encoding option.`,
  );
}

export function decode(bytes: Uint8Array, encoding: string | undefined, notes: string[]): string {
  if (isZip(bytes)) {
    throw new InputError(
      `This is a workbook. Read it with "await load(…)", or save its sheet as "CSV UTF-8".`,
    );
  }
  if (startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0])) {
    throw new InputError(
      `This is an .xls workbook, or one with a password. In the spreadsheet choose File > Save As, ` +
        `and then .xlsx with no password, or "CSV UTF-8".`,
    );
  }
  const declared = unicodeEncoding(bytes) ?? encoding;
  let text = tryDecode(bytes, declared ?? "utf-8");
  if (text === null && !declared) {
    expectNotDamagedUtf8(bytes);
    text = tryDecode(bytes, "windows-1252");
    notes.push(
      "The file is not UTF-8, and was read as Windows-1252. If names look wrong, set the encoding option.",
    );
  }
  if (text === null || text.includes("\0")) {
    throw new InputError(
      `The file is not ${declared ?? "plain"} text. Save it again as "CSV UTF-8".`,
    );
  }
  return text;
}
