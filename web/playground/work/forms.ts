// The jobs that write a case's workbook and its forms, and check a form as it is filled in.
import { caseWorkbook, formsOf, formWorkbook, problemOf } from "../../../lib/internal/work.ts";
import { type Fraction, InputError, type Instance } from "../../../mod.ts";
import type { Draft } from "../draft.ts";
import { blankDraft } from "../edits.ts";
import type { PageForm } from "../form.ts";
import type { Job, TableDoubt } from "../jobs.ts";
import { Fields } from "./fields.ts";
import { expectedStamp, instanceOf } from "./instance_of.ts";
import { emptyDoubts, tableDoubts } from "./table_doubts.ts";

/** The case with its terms, whichever view is open. */
export function wholeCase(draft: Draft, doubts?: TableDoubt[]): Instance {
  const whole = { ...draft, view: "divide" as const };
  const fields = new Fields(whole);
  const estate = instanceOf(whole, fields, doubts);
  if (estate) return estate;
  throw new InputError(
    `Correct the marked cells of the real case first. ${fields.faults[0].message}`,
  );
}

/** A column with no values stays empty, to be filled in. Other doubts are saved with the case. */
function workbookFor(draft: Draft): Promise<Uint8Array> {
  const empty = new Set(emptyDoubts(draft).map(({ key }) => key));
  const estate = wholeCase(
    draft,
    tableDoubts(draft, expectedStamp(draft)).filter(({ key }) => !empty.has(key)),
  );
  const values = draft.agents.map(({ name }, i) =>
    empty.has(`empty ${name}`) && !draft.accepted?.includes(`empty ${name}`)
      ? []
      : estate.values[i] as Fraction[]
  );
  return caseWorkbook({
    ...estate,
    terms: estate.terms,
    reading: estate.reading,
    notes: estate.notes,
    values,
  });
}

export const write: Job<"write"> = async ({ draft, agent }, send) => {
  if (agent === undefined) return send({ workbook: await workbookFor(draft) });
  const estate = wholeCase(draft);
  const form = formsOf(problemOf(estate))[agent];
  const currency = estate.reading?.style.currency ?? undefined;
  const cells = form.items.map(() => "");
  send({
    workbook: await formWorkbook(form),
    form: { ...form, cells, currency, decimal: new Fields(draft).decimal },
  });
};

/** Reads a form's cells. The organiser's page uses this too, so both see the same amounts. */
export function readForm(form: PageForm): { values: (Fraction | undefined)[]; fields: Fields } {
  const { cells, currency, decimal } = form;
  const agents = [{ name: "", weight: "", values: cells }];
  const fields = new Fields({ ...blankDraft(), agents, decimal }, currency);
  return { values: cells.map((text, g) => fields.money(`cell-${g}`, text)), fields };
}

export const fill: Job<"fill"> = async (form, send) => {
  const { values, fields: { faults, remarks } } = readForm(form);
  send({ checked: { faults, remarks } });
  if (values.every(Boolean)) send({ workbook: await formWorkbook({ ...form, values }) });
};
