// Encodes a draft or a form as a URL fragment: "#v1.", "#v2." or "#f1." and then its JSON,
// zlib-compressed, in base64url. The checksum stops a damaged link from being read as another case.
import { fromBase64, toBase64 } from "./base64.ts";
import { type Draft, isDraft, linksFile, partsFor, TERM_FIELDS, type TermField } from "./draft.ts";
import { isForm, type PageForm } from "./form.ts";

/** The latest versions of a case and of a form. Version 2 only adds keys to version 1. */
const VERSIONS = { v: 2, f: 1 };
/** Even uncompressed, this much JSON fits within Chromium's 2 MB limit on a URL. */
const MOST_BYTES = 1_500_000;

/** An error whose message is shown to the user. */
export class LinkError extends Error {}

/** The lowest version that can hold the draft, so that older playgrounds open all that they can. */
function versionFor(draft: Draft): number {
  const has = (term: TermField): boolean =>
    partsFor(draft, term).some((part) => part[term.key] !== undefined);
  const { caseTitle, date, accepted, source } = draft;
  const added = [caseTitle, date, accepted, source?.file, source?.reading?.doubts];
  return [...added, ...draft.agents.map(({ form }) => form)].some((entry) => entry !== undefined) ||
      TERM_FIELDS.some((term) => term.since && has(term))
    ? 2
    : 1;
}

function labelled(whole: Draft | PageForm): [label: string, data: object] {
  if ("stamp" in whole) return ["f1", whole];
  const source = whole.source && { ...whole.source, ...!linksFile(whole) && { file: undefined } };
  const draft = { ...whole, source };
  return [`v${versionFor(draft)}`, draft];
}

export async function toFragment(whole: Draft | PageForm): Promise<string> {
  const [label, data] = labelled(whole);
  const json = new Blob([JSON.stringify(data)]);
  if (json.size > MOST_BYTES) throw new LinkError("This case is too large for a link.");
  const packed = json.stream()
    .pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  return `#${label}.${toBase64(bytes)}`;
}

async function unpacked(base64url: string): Promise<unknown> {
  const reader = new Blob([fromBase64(base64url)]).stream()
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

export async function fromFragment(fragment: string): Promise<Draft | PageForm> {
  const [, kind, version, data] = /^#([vf])(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSIONS[kind as "v" | "f"]) {
    throw new LinkError("This link was made by a newer playground. Open it in that one.");
  }
  const found = Number(version) >= 1 && await unpacked(data).catch(() => null);
  if (kind === "v" && isDraft(found) || kind === "f" && isForm(found)) return found;
  throw new LinkError("This link is damaged, perhaps cut short on its way. Ask for it again.");
}

/** The fragments of the playground links in a text, such as an email. Null if it has none. */
export function fragmentsIn(text: string): string[] | null {
  return text.match(/#[vf]\d+\.[\w-]{8,}/g);
}
