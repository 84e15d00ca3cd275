// What the playground's workers use of the library, besides `mod.ts`. None of this is public.
export { bytesOf, instanceFrom, withFormFiles } from "../api/files.ts";
export { problemOf } from "../api/instance.ts";
export { runOf } from "../api/play.ts";
export { withReplies } from "../api/replies.ts";
export { workbookOf } from "../api/save.ts";
export { formsOf } from "../display/division/form.ts";
export { BRIEF } from "../display/document.ts";
export { blocksOf } from "../display/kinds.ts";
export { percent, placesIn, plainly } from "../display/numbers.ts";
export { readingSummary } from "../display/reading_blocks.ts";
export { toHtml } from "../display/to_html.ts";
export type { Form, Reply } from "../formats/forms.ts";
export { readAny, viewSheet } from "../formats/read.ts";
export type { OpenCase } from "../formats/workbook/read_case.ts";
export { notesFrom } from "../model/reading.ts";
export { meaningOf, moneyIn } from "../sheets/labels.ts";
export type { Part, SheetView } from "../sheets/view.ts";
export { NET_OF } from "../sheets/vocabulary.ts";
