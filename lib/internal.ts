// What `web/` may use of the library besides `mod.ts`. None of it is public, and any of it may change.
export { bytesOf, instanceFrom } from "./api/files.ts";
export { runOf } from "./api/play.ts";
export { BRIEF } from "./display/document.ts";
export { blocksOf } from "./display/kinds.ts";
export { percent, placesIn, plainly } from "./display/numbers.ts";
export { readingSummary } from "./display/reading_blocks.ts";
export { escapeMarkup } from "./display/safe_text.ts";
export { toHtml } from "./display/to_html.ts";
export { PROPERTY_WORDS } from "./display/verdict_blocks.ts";
export { isMoney, type Term, TERM_NAMES, type TermName, TERMS } from "./division/terms.ts";
export { readAny } from "./formats/read.ts";
export { METHOD_NAMES, PROCEDURES } from "./methods/methods.ts";
export { notesFrom } from "./model/reading.ts";
export { REQUIREMENTS } from "./properties/properties.ts";
