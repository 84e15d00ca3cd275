// The library's tables, from which `web/` builds its menus and forms. None of this is public. It is
// apart from `work.ts` so that a page's own script need not carry the solver's charts and readers.
export { escapeMarkup } from "../display/safe_text.ts";
export { PROPERTY_WORDS } from "../display/verdict_blocks.ts";
export { isMoney, namesAgents, type Term, TERM_NAMES, TERMS } from "../division/terms.ts";
export { METHOD_NAMES, PROCEDURES } from "../methods/methods.ts";
export { columnLetters } from "../model/names.ts";
export { REQUIREMENTS } from "../properties/properties.ts";
