// The job that turns an example, a file or pasted cells into a draft.
import { bytesOf, instanceFrom, readAny } from "../../../lib/internal/work.ts";
import { instance, paper, Question, type Reading, type ReadOptions } from "../../../mod.ts";
import type { Draft } from "../draft.ts";
import { type ExampleName, exampleOf } from "../examples.ts";
import type { Job, Offer } from "../jobs.ts";
import { draftOf } from "./draft_of.ts";

const ESTATE = {
  view: "divide" as const,
  method: "optimal" as const,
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

const RENT = {
  view: "divide" as const,
  method: "optimal" as const,
  agents: [["Tenant A", "900", "600", "300"], ["Tenant B", "750", "690", "360"], [
    "Tenant C",
    "720",
    "600",
    "480",
  ]]
    .map(([name, ...values]) => ({ name, weight: "1", values })),
  items: ["Large room", "Middle room", "Small room"].map((name) => ({ name })),
  rent: "1800",
};

function exampleDraft(name: ExampleName): Draft {
  const { about: _, allocation, ...settings } = exampleOf(name);
  if (name === "estate" || name === "rent") {
    return { ...name === "rent" ? RENT : ESTATE, ...settings };
  }
  const draft = draftOf(instance({ ...paper[name](), allocation }));
  return { ...draft, ...settings };
}

const SUBSIDIES_UNUSED =
  "The file's subsidies are left out. The page works out the least ones afresh.";

function offersFor({ doubts, rows, weightsFrom }: Reading, given: ReadOptions): Offer[] {
  const offers: Offer[] = doubts.flatMap(({ term, choices }) => term ? [] : choices);
  // Without weights, only the labels say whether rows are agents or items, so offer to swap them.
  if (
    rows === "values" || weightsFrom !== null || doubts.some(({ code }) => code === "direction")
  ) {
    return offers;
  }
  const options = { ...given, rows: rows === "agents" ? "items" : "agents" } as const;
  return [...offers, { reading: "Read it the other way round", options }];
}

export const open: Job<"open"> = async (request, send) => {
  if ("example" in request) return send({ draft: exampleDraft(request.example) });
  const { name, content, options } = request;
  try {
    const file = await readAny(await bytesOf(new Blob([content])), options);
    // Say that the file's subsidies are ignored, or the verdict could seem to be about them.
    if (file.subsidies) file.notes.push(SUBSIDIES_UNUSED);
    const estate = instanceFrom(file);
    const draft = { ...draftOf(estate), title: name };
    // A saved file keeps its sheet's doubts but cannot be read differently, so offer no choices.
    if (!file.isSheet) return send({ draft });
    const doubt = estate.reading!.doubts.find(({ term }) => term);
    const question = doubt?.choices.length ? doubt : undefined;
    send({ draft, question, offers: offersFor(estate.reading!, options) });
  } catch (error) {
    if (!(error instanceof Question)) throw error;
    send({ question: error.doubt });
  }
};
