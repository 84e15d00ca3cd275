// One person's form as the page and its links store it. The link that goes out and the one that comes
// back are alike, except that the second has values.
import * as v from "npm:valibot@1.6.0";
import { MOST } from "./draft.ts";

const FORM = v.strictObject({
  agent: v.string(),
  stamp: v.string(),
  title: v.string(),
  paragraphs: v.array(v.string()),
  items: v.pipe(
    v.array(v.strictObject({ item: v.string(), about: v.string() })),
    v.maxLength(MOST.items),
  ),
  /** A cell for each item, as it was typed. */
  cells: v.array(v.string()),
  currency: v.optional(v.string()),
  decimal: v.optional(v.picklist(["point", "comma"])),
});

export type PageForm = v.InferOutput<typeof FORM>;

export function isForm(given: unknown): given is PageForm {
  return v.is(FORM, given) && given.cells.length === given.items.length;
}

export function isBegun({ cells }: PageForm): boolean {
  return cells.some((text) => text.trim() !== "");
}
