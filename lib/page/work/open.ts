// An example, a file or pasted cells, as a draft.
import { instance, load, paper, parse, Question } from "../../../mod.ts";
import type { Draft } from "../draft.ts";
import { type ExampleName, exampleOf } from "../examples.ts";
import type { Job } from "../jobs.ts";
import { draftOf } from "./draft_of.ts";
import { withoutFlags } from "./wording.ts";

const ESTATE = `Item|Spouse|Elder child|Younger child|Sale price
Share|50%|25%|25%|
House|£320,000|£290,000|£275,000|£265,000
Car|£12,000|£15,000|£18,000|£11,000
Piano|£2,000|£1,000|£7,000|
Paintings|£9,000|£14,000|£8,000|
Can pay|£100,000|£20,000|£20,000|`;

/** Of the reading, an example needs only the currency. */
function estateDraft(): Draft {
  const { source, ...draft } = draftOf(parse(ESTATE));
  const reading = { ...source!.reading, assumed: [], terms: undefined };
  return {
    ...draft,
    cash: "90000",
    unit: "1",
    source: { summary: "", notes: [], unclear: [], reading },
  };
}

function exampleDraft(name: ExampleName): Draft {
  const { about: _, allocation, ...settings } = exampleOf(name);
  const draft = name === "estate"
    ? estateDraft()
    : draftOf(instance({ ...paper[name](), allocation }));
  return { ...draft, ...settings };
}

export const open: Job<"open"> = async (request, send) => {
  if ("example" in request) return send({ draft: exampleDraft(request.example) });
  const { name, content, options } = request;
  try {
    const estate = content instanceof Blob ? await load(content, options) : parse(content, options);
    const rows = /Add --rows (agents|items) if/.exec(estate.notes.join())?.[1] as
      | "agents"
      | "items";
    send({ draft: { ...draftOf(estate), title: name }, turned: rows && { ...options, rows } });
  } catch (error) {
    if (!(error instanceof Question)) throw error;
    send({ question: { doubt: withoutFlags(error.message), choices: error.choices } });
  }
};
