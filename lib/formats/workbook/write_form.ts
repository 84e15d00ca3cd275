// Writes one person's form. This module is loaded only when one is written.
import type { Form } from "../forms.ts";
import { FORM, FORM_LABELS, FORM_MARK } from "./layout.ts";
import { type Entry, SheetWriter, workbookBytes } from "./sheet_writer.ts";

export function formWorkbook(
  { agent, stamp, title, paragraphs, items, values }: Form & { values?: Entry[] },
): Promise<Uint8Array> {
  const sheet = new SheetWriter("Form", [30, 20, 52]);
  sheet.mark(FORM_MARK);
  sheet.labels(FORM_LABELS);
  sheet.put(FORM.agentRow, 2, agent, "fixed", 2);
  sheet.put(FORM.titleRow, 2, title, "fixed", 2);
  sheet.put(FORM.stampRow, 2, stamp, "fixed", 2);
  paragraphs.forEach((text, k) => sheet.paragraph(FORM.textRows[k], text));
  items.forEach(({ item, about }, g) => {
    sheet.put(FORM.firstRow + g, 1, item, "fixed");
    sheet.put(FORM.firstRow + g, 2, values?.[g], "money");
    sheet.put(FORM.firstRow + g, 3, about, "hint");
  });
  return workbookBytes([sheet]);
}
