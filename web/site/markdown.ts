import { tex } from "npm:@mdit/plugin-tex@0.24.2";
import Slugger from "npm:github-slugger@2.0.0";
// @ts-types="npm:@types/markdown-it@14.2.0"
import MarkdownIt, { type Token } from "npm:markdown-it@14.3.3";
import { codeHtml } from "./code.ts";
import { SiteError } from "./files.ts";
import { mathsHtml } from "./maths.ts";

export interface Heading {
  level: number;
  text: string;
  html: string;
  id: string;
}

export interface PageOptions {
  /** Maps a link's target in the project to its address in the site. `words` is the link's text. */
  address(target: string, words: string): string;
  /** Extra anchors for a heading. Links to the heading use the first one. */
  anchors?(heading: string): string[];
}

/** A formula of up to this many characters fits a phone's line, and is never broken. */
const SHORT_FORMULA = 20;
const BINDING_SPACE =
  /(?<=Algorithm|Corollary|Definition|Example|Lemma|Observation|Proposition|Table|Theorem) (?=\d)| (?=∎)/g;

const markdown = new MarkdownIt({ html: true, typographer: true }).disable("replacements").use(
  tex,
  { render: mathsHtml },
);
const { renderer } = markdown;
// Jupyter also displays a formula between $$ and $$ that starts in the middle of a line.
markdown.inline.ruler.before("escape", "math_display", (state, silent) => {
  const found = /^\$\$([^$]+)\$\$/.exec(state.src.slice(state.pos, state.posMax));
  if (!found) return false;
  const [whole, formula] = found;
  if (!silent) state.push("math_block", "math", 0).content = formula;
  state.pos += whole.length;
  return true;
});
renderer.rules.fence = (tokens, k) => codeHtml(tokens[k].content, tokens[k].info.trim());
renderer.rules.table_open = () => `<div class="table"><table>\n`;
renderer.rules.table_close = () => "</table></div>\n";
// A line may break after a formula, so typeset any punctuation that follows as part of the formula.
renderer.rules.math_inline = (tokens, k) => {
  const [{ content }, next] = [tokens[k], tokens[k + 1]];
  const [stop] = next?.type === "text" && /^[,.;:?!)]+/.exec(next.content) || [];
  if (stop) next.content = next.content.slice(stop.length);
  const html = mathsHtml(stop ? `${content}\\text{${stop}}` : content, false);
  return content.length <= SHORT_FORMULA ? `<span class="unbroken">${html}</span>` : html;
};
renderer.rules.text = (tokens, k) =>
  markdown.utils.escapeHtml(tokens[k].content).replace(BINDING_SPACE, "&nbsp;");

/** A $ before a digit is money. One before a letter, a backslash or a $ is an unclosed formula. */
function refuseOpenFormula({ type, content }: Token): void {
  if (type === "text" && /\$[$\\a-z]/i.test(content)) {
    throw new SiteError(`A formula is not closed, in "${content}".`);
  }
}

/** Renders the pieces of one page in turn, and gathers their headings. */
export class MarkdownPage {
  readonly headings: Heading[] = [];
  readonly #slugs = new Slugger();

  constructor(private readonly options: PageOptions) {}

  render(source: string): string {
    const tokens = markdown.parse(source, {});
    for (const [k, token] of tokens.entries()) {
      const parts = token.children ?? [];
      parts.forEach(refuseOpenFormula);
      parts.forEach((part, at) => this.#redirect(part, parts[at + 1]?.content ?? ""));
      if (token.type === "heading_open") this.#anchor(token, tokens[k + 1]);
    }
    return renderer.render(tokens, markdown.options, {});
  }

  #redirect(token: Token, words: string): void {
    for (const attribute of ["href", "src"]) {
      const target = token.attrGet(attribute);
      if (target) token.attrSet(attribute, this.options.address(target, words));
    }
  }

  /** The heading keeps the id that GitHub gives it, so links written for GitHub work here too. */
  #anchor(open: Token, inline: Token): void {
    const parts = inline.children!;
    const text = parts.map(({ content }) => content).join("");
    const html = renderer.renderInline(parts, markdown.options, {});
    const slug = this.#slugs.slug(text);
    const anchors = this.options.anchors?.(inline.content) ?? [];
    const heading = { level: Number(open.tag[1]), text, html, id: anchors[0] ?? slug };
    this.headings.push(heading);
    open.attrSet("id", slug);
    if (heading.level === 1) return;
    const marks = anchors.filter((id) => id !== slug).map((id) => `<span id="${id}"></span>`);
    parts.splice(
      0,
      parts.length,
      Object.assign(parts[0], {
        type: "html_inline",
        content: `${marks.join("")}<a href="#${heading.id}">${html}</a>`,
      }),
    );
  }
}
