// The job that turns an example, a file or pasted cells into a draft.
import { bytesOf, instanceFrom, readAny } from "../../../lib/internal/work.ts";
import { InputError, Question, type Reading, type ReadOptions } from "../../../mod.ts";
import { toBase64 } from "../base64.ts";
import { blankDraft } from "../edits.ts";
import type { Job } from "../jobs.ts";
import { draftOf } from "./draft_of.ts";
import { exampleDraft } from "./example_drafts.ts";
import { Fields } from "./fields.ts";
import { nameDoubts } from "./table_doubts.ts";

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

export const open: Job<"open"> = async (request, send) => {
  if ("example" in request) return send({ draft: exampleDraft(request.example) });
  const bytes = await bytesOf(new Blob([request.content]));
  const options = withExactPoint(request.options);
  try {
    const file = await readAny(bytes, options);
    // Say that the file's subsidies are ignored, or the verdict could seem to be about them.
    if (file.subsidies) file.notes.push(SUBSIDIES_UNUSED);
    const estate = instanceFrom(file);
    const draft = { ...draftOf(estate), title: request.name };
    const accepted = nameDoubts(draft).map(({ key }) => key);
    if (accepted.length > 0) draft.accepted = accepted;
    // A saved file keeps its sheet's doubts but cannot be read differently, so offer no choices.
    if (!file.isSheet) return send({ draft });
    if (bytes.length <= MOST_KEPT_BYTES) {
      draft.source!.file = { content: toBase64(bytes), options };
    }
    send({ draft, doubts: estate.reading!.doubts, turned: turned(estate.reading!, options) });
  } catch (error) {
    if (!(error instanceof Question)) throw error;
    send({ doubts: error.doubts });
  }
};
