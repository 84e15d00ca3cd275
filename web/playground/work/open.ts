// The job that turns an example, a file or pasted cells into a draft.
import {
  bytesOf,
  instanceFrom,
  type OpenCase,
  readAny,
  type Seen,
  viewOf,
} from "../../../lib/internal/work.ts";
import { type Doubt, InputError, Question, type Reading, type ReadOptions } from "../../../mod.ts";
import { toBase64 } from "../base64.ts";
import type { Draft } from "../draft.ts";
import { blankDraft } from "../edits.ts";
import type { Job, Parts } from "../jobs.ts";
import { withRole } from "../roles.ts";
import { draftOf } from "./draft_of.ts";
import { exampleDraft } from "./example_drafts.ts";
import { Fields } from "./fields.ts";
import { appraisalsIn, startFromList, withHeadings } from "./lists.ts";
import { typedDoubts } from "./table_doubts.ts";

/** A larger file is not kept with its case, which is copied at every keystroke. */
const MOST_KEPT_BYTES = 200_000;

const SUBSIDIES_UNUSED =
  "The file's subsidies are left out. The page works out the least ones afresh.";

/** The worth of a point is typed as any other sum of money is. */
function withExactPoint(options: ReadOptions): ReadOptions {
  if (options.point === undefined) return options;
  const fields = new Fields(blankDraft());
  const point = fields.money("point", String(options.point))?.toFraction();
  const [fault] = fields.faults;
  if (!fault) return { ...options, point };
  throw new InputError(
    fault.readings ? "Type the worth of a point with no thousands mark." : fault.message,
  );
}

/** Without weights, only the labels say whether rows are agents or items, so offer to swap them. */
function turned(
  { doubts, rows, weightsFrom }: Reading,
  given: ReadOptions,
): ReadOptions | undefined {
  if (rows === "values" || weightsFrom !== null) return undefined;
  if (doubts.some(({ code }) => code === "direction")) return undefined;
  // A role that fits a row need not fit a column.
  return { ...given, roles: undefined, rows: rows === "agents" ? "items" : "agents" };
}

/**
 * Empties the columns of people who have given no values. The page has a doubt of its own for them,
 * which goes as they are filled in, so the reader's are dropped. An empty cell of a case workbook
 * does not mean 0, so a column with only some values gets a doubt.
 */
function markBlanks({ agents, items, source }: Draft, blanks: OpenCase["blanks"]): void {
  const reading = source?.reading;
  if (!reading) return;
  const empty = agents.filter(({ values }) =>
    Array.isArray(values) && values.every((x) => x === "0")
  );
  for (const agent of empty) agent.values = items.map(() => "");
  const settled = [...empty, ...empty.length === agents.length ? items : []].map(({ name }) =>
    name
  );
  const doubts = [...reading.doubts as Doubt[] ?? [], ...blanks?.values() ?? []].filter((doubt) =>
    !(doubt.code === "figure" && settled.includes(doubt.label)) &&
    !empty.some(({ name }) => blanks?.get(name) === doubt)
  );
  reading.doubts = doubts.length > 0 ? doubts : undefined;
}

async function read(bytes: Uint8Array, options: ReadOptions, seen: Seen): Promise<Parts<"open">> {
  try {
    const file = await readAny(bytes, options, true, seen);
    // Say that the file's subsidies are ignored, or the verdict could seem to be about them.
    if (file.subsidies) file.notes.push(SUBSIDIES_UNUSED);
    const estate = instanceFrom(file);
    const draft = draftOf(estate);
    markBlanks(draft, file.blanks);
    // A saved file keeps its sheet's doubts but cannot be read differently, so offer no choices.
    if (!file.isSheet) return { draft };
    const doubts = draft.source!.reading!.doubts ?? [];
    return { draft, doubts, turned: turned(estate.reading!, options) };
  } catch (error) {
    if (error instanceof Question) return { doubts: error.doubts };
    if (!(error instanceof InputError)) throw error;
    const { doubt } = error as Partial<Question>;
    return doubt?.code === "form" ? { isForm: true } : { refusal: error.message };
  }
}

/** The reader needs at least one agent, so the column of appraisals is passed off as one. */
async function readList(
  bytes: Uint8Array,
  given: ReadOptions,
  name: string,
): Promise<Parts<"open">> {
  const options = withRole(given, name, "agent");
  const seen: Seen = {};
  const { draft, doubts, refusal } = await read(bytes, options, seen);
  const sheet = viewOf(seen)!;
  for (const part of sheet.parts) if (part.name === name) part.role = "appraised";
  for (const choice of doubts?.flatMap(({ choices }) => choices) ?? []) {
    choice.options = withRole(choice.options, name, "appraised");
  }
  if (draft) startFromList(draft);
  return { draft, doubts, refusal, sheet };
}

async function readSheet(bytes: Uint8Array, options: ReadOptions): Promise<Parts<"open">> {
  const seen: Seen = {};
  const found = await read(bytes, options, seen);
  const sheet = viewOf(seen);
  if (!sheet) return found;
  if (found.refusal) {
    const [appraisals, headed] = [appraisalsIn(sheet), withHeadings(sheet)];
    if (appraisals) return readList(bytes, options, appraisals);
    if (headed) return readList(new TextEncoder().encode(headed), options, "Appraised value");
  }
  return found.refusal && sheet.parts.length === 0 ? found : { ...found, sheet };
}

export const open: Job<"open"> = async (request, send) => {
  if ("example" in request) return send({ draft: exampleDraft(request.example) });
  const bytes = await bytesOf(new Blob([request.content]));
  const options = withExactPoint(request.options);
  const found = await readSheet(bytes, options);
  const { draft, sheet } = found;
  if (draft) {
    draft.title = request.name;
    // Whatever the reader or the file has settled is not asked again after an edit.
    const accepted = typedDoubts(draft).map(({ key }) => key);
    if (accepted.length > 0) draft.accepted = accepted;
    if (sheet && bytes.length <= MOST_KEPT_BYTES) {
      draft.source!.file = { content: toBase64(bytes), options };
    }
  }
  send(found);
};
