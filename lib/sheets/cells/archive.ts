// The XML parts of a zip archive. Each is parsed as it is unpacked, and is never held whole.
import { Inflate, ZipPassThrough } from "npm:fflate@0.8.4";
import { Parser } from "npm:htmlparser2@10.1.0";
import { expectAtMost } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";

export type Attributes = Record<string, string | undefined>;

/** What to do at an element's end, by its name or by "parent/name". Names have no prefix. */
export type Handlers = Record<string, (attributes: Attributes, text: string) => void>;

/** Runs the handlers over a part. Throws if the part is missing or damaged. */
export type Scan = (path: string, handlers: Handlers) => void;

interface Part {
  packed: Uint8Array;
  isDeflated: boolean;
  size: number;
  checksum: number;
}

/** In a 32-bit field, this says that the number is in a 64-bit field elsewhere. */
const ELSEWHERE = 0xffffffff;
/** Deflate's ratio is at most 1032 to 1, so this many bytes unpack to 4 MB at worst. */
const CHUNK = 4096;

/** Reads the archive's directory. fflate's own reader does not give the checksums. */
function partsOf(bytes: Uint8Array): Map<string, Part> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (end >= 0 && u32(end) !== 0x06054b50) end--;
  if (end < 0) throw new Error("its end is missing");
  const parts = new Map<string, Part>();
  let at = u32(end + 16) === ELSEWHERE ? u64(u64(end - 12) + 48) : u32(end + 16);
  for (; u32(at) === 0x02014b50; at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
    let extra = at + 46 + u16(at + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extra));
    const fields = [24, 20, 42].map((offset) => u32(at + offset));
    while (fields.includes(ELSEWHERE) && u16(extra) !== 1) extra += 4 + u16(extra + 2);
    const [size, length, header] = fields.map((x) => x === ELSEWHERE ? u64((extra += 8) - 4) : x);
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    parts.set(name.replaceAll("\\", "/").toLowerCase(), {
      packed: bytes.subarray(start, start + length),
      isDeflated: u16(at + 10) !== 0,
      size,
      checksum: u32(at + 16),
    });
  }
  return parts;
}

/** Returns false if the content does not match its checksum. */
function unpack({ packed, isDeflated, checksum }: Part, use: (chunk: Uint8Array) => void): boolean {
  const summed = new ZipPassThrough("");
  summed.ondata = (_, chunk) => use(chunk);
  const stream = isDeflated ? new Inflate((chunk, isLast) => summed.push(chunk, isLast)) : summed;
  for (let at = 0; at < packed.length; at += CHUNK) {
    stream.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
  }
  return checksum === 0 || summed.crc >>> 0 === checksum;
}

export function openArchive(bytes: Uint8Array): { has(path: string): boolean; scan: Scan } {
  const parts = partsOf(bytes);
  const expectSmall = (size: number): void =>
    expectAtMost(size, LIMITS.unpackedBytes, "bytes in the unpacked workbook");
  expectSmall([...parts.values()].reduce((total, { size }) => total + size, 0));
  // The declared sizes may be wrong, so the bytes are counted too.
  let unpacked = 0;
  const scan: Scan = (path, given) => {
    const part = parts.get(path.toLowerCase());
    if (!part) throw new Error(`${path} is missing`);
    const handlers = new Map(Object.entries(given));
    const [names, attributes]: [string[], Attributes[]] = [[], []];
    let text = "";
    const parser = new Parser({
      onopentag(name, own) {
        names.push(name.slice(name.indexOf(":") + 1));
        attributes.push(own);
        text = "";
      },
      ontext: (piece) => text += piece,
      onclosetag() {
        const [name, own] = [names.pop()!, attributes.pop()!];
        (handlers.get(name) ?? handlers.get(`${names.at(-1)}/${name}`))?.(own, text);
      },
    }, { xmlMode: true });
    const decoder = new TextDecoder();
    const isIntact = unpack(part, (chunk) => {
      expectSmall(unpacked += chunk.length);
      parser.write(decoder.decode(chunk, { stream: true }));
    });
    if (!isIntact || names.length > 0) throw new Error(`${path} is broken`);
  };
  return { has: (path) => parts.has(path.toLowerCase()), scan };
}
