// Encodes a draft as a URL fragment: "#v1." or "#v2." and then its JSON, zlib-compressed, in
// base64url. The zlib checksum stops a damaged link from being read as a different case.
import { type Draft, isDraft, partsFor, TERM_FIELDS, type TermField } from "./draft.ts";

/** Version 2 has the terms that came with version 3 of the saved format, and is otherwise the same. */
const VERSION = 2;
/** Even uncompressed, this much JSON fits within Chromium's 2 MB limit on a URL. */
const MOST_BYTES = 1_500_000;

/** An error whose message is shown to the user. */
export class LinkError extends Error {}

/** The lowest version that can hold the draft, so that older playgrounds open all that they can. */
function versionFor(draft: Draft): number {
  const has = (term: TermField): boolean =>
    partsFor(draft, term).some((part) => part[term.key] !== undefined);
  return TERM_FIELDS.some((term) => term.since && has(term)) ? 2 : 1;
}

export async function toFragment(draft: Draft): Promise<string> {
  const json = new Blob([JSON.stringify(draft)]);
  if (json.size > MOST_BYTES) throw new LinkError("This case is too large for a link.");
  const packed = json.stream()
    .pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#v${versionFor(draft)}.${
    base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")
  }`;
}

async function unpacked(base64url: string): Promise<unknown> {
  const binary = atob(base64url.replaceAll("-", "+").replaceAll("_", "/"));
  const reader = new Blob([Uint8Array.from(binary, (c) => c.charCodeAt(0))]).stream()
    .pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; size <= MOST_BYTES;) {
    const { done, value } = await reader.read();
    if (done) return JSON.parse(await new Blob(chunks).text());
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
}

export async function fromFragment(fragment: string): Promise<Draft> {
  const [, version, data] = /^#v(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSION) {
    throw new LinkError("This link was made by a newer playground. Open it in that one.");
  }
  const draft = Number(version) >= 1 && await unpacked(data).catch(() => null);
  if (isDraft(draft)) return draft;
  throw new LinkError("This link is damaged, perhaps cut short on its way. Ask for it again.");
}
