// An example, a file or pasted cells, as a draft.
import { instance, load, paper, parse, Question } from "../../../mod.ts";
import type { Draft } from "../draft.ts";
import { type ExampleName, exampleOf } from "../examples.ts";
import type { Job } from "../jobs.ts";
import { draftOf } from "./draft_of.ts";
import { doubtIn, turnedFrom } from "./offers.ts";
import { withoutFlags } from "./wording.ts";

const ESTATE: Draft = {
  view: "divide",
  method: "optimal",
  agents: [
    ["Spouse", "50%", "£100,000", "£320,000", "£12,000", "£2,000", "£9,000"],
    ["Elder child", "25%", "£20,000", "£290,000", "£15,000", "£1,000", "£14,000"],
    ["Younger child", "25%", "£20,000", "£275,000", "£18,000", "£7,000", "£8,000"],
  ].map(([name, weight, canPay, ...values]) => ({ name, weight, canPay, values })),
  items: [
    { name: "House", price: "£265,000" },
    { name: "Car", price: "£11,000" },
    { name: "Piano" },
    { name: "Paintings" },
  ],
  cash: "£90,000",
  unit: "1",
};

function exampleDraft(name: ExampleName): Draft {
  const { about: _, allocation, ...settings } = exampleOf(name);
  const draft = name === "estate" ? ESTATE : draftOf(instance({ ...paper[name](), allocation }));
  return { ...draft, ...settings };
}

/** A file may hold subsidies to be judged. The verdict on the page must not pass for one on those. */
function withSavedNote(draft: Draft, json: string): Draft {
  if (!/"subsidies"\s*:/.test(json)) return draft;
  const { summary = "", notes = [], unclear = [], reading } = draft.source ?? {};
  const note = "The file's subsidies are left out. The page works out the least ones afresh.";
  return { ...draft, source: { summary, notes: [...notes, note], unclear, reading } };
}

export const open: Job<"open"> = async (request, send) => {
  if ("example" in request) return send({ draft: exampleDraft(request.example) });
  const { name, content, options } = request;
  try {
    const estate = content instanceof Blob ? await load(content, options) : parse(content, options);
    const draft = { ...draftOf(estate), title: name };
    const text = await new Blob([content]).text();
    // A saved file keeps the doubts of its sheet, but takes no options.
    if (text.trimStart().startsWith("{")) send({ draft: withSavedNote(draft, text) });
    else send({ draft, question: doubtIn(estate, options), turned: turnedFrom(estate, options) });
  } catch (error) {
    if (!(error instanceof Question)) throw error;
    send({ question: { doubt: withoutFlags(error.message), choices: error.choices } });
  }
};
