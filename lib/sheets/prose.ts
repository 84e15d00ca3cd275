// Finds the amounts, shares and names in a sentence.
import { type Cell, gridOf } from "./cells/grid.ts";
import { CURRENCY } from "./cells/number_text.ts";
import { meaningOf, moneyIn } from "./labels.ts";
import { COUNTING, DEALING, FILLERS, NUMBER_WORDS, SHARE_WORDS } from "./vocabulary.ts";

/** A cell with other text, at the same place. */
export function cellWith(source: Cell, written: string): Cell {
  const { text, form, size } = gridOf([[written]], {}, source.grid.likelyMark).at(0, 0);
  return { ...source, text, form, size, grid: { ...source.grid, isBare: false } };
}

const MONEY = `(?:${CURRENCY.source}|dollars?|euros?|pounds?|francs?|franken|reais|kronor|quid)`;
const NUMBER = String.raw`\d{1,3}(?:[.,' \u00a0\u202f]\d{3})+(?!\d)(?:[.,]\d\d?)?|\d+(?:[.,]\d+)?`;
const SCALE = String.raw`(?:k|m| ?(?:thousand|grand|million|mio|tsd))(?![\p{L}\d²])`;
const FIGURE = new RegExp(
  String.raw`(?<before>${MONEY} ?)?(?<![\d.,])(?<digits>\d+/\d+|${NUMBER})(?<scale>${SCALE})?` +
    String
      .raw`(?<after>(?:,-)? ?(?:%|per ?cent|prozent|${MONEY}|p[cw]m?\b|(?:/|per |a )(?:month|week|mo\b)))?|` +
    String.raw`(?<![\p{L}-])(?<word>${Object.keys(SHARE_WORDS).join("|")})(?!\p{L})`,
  "giu",
);

/** Dates, times, addresses and reference numbers, whose digits are no amounts. */
const NO_FIGURES = new RegExp(
  [
    /\d{1,4}([-/.])\d{1,2}\1\d{1,4}|(?<=\d{2}[ T])\d\d:\d\d(?::\d\d)?|\d\d?:\d\d(?! ?:)(?= ?(?:[ap]m|h|uhr)\b)/u,
    /(?:https?:|www\.)\S+|\S+@\S+|(?:\+|\b0|\(\d{3}\))\d[\d ()/-]{6,}|\d{3}-\d{3,4}\b/u,
    /(?:[#№]|\b(?:no|nr|n°|ref|id|lot|file|case|ending|version|rev|vin|serial|model|unit|apt|suite|number|e\.g)\b\.?:?) ?[\w/-]*\d[\w/-]*/u,
    /\b40[13] ?\(?[kb]\)?|['’]000s?|\p{Sc}000s?/u,
    /\d+ (?:\p{L}+\.? ){1,3}(?:st|street|ave|avenue|rd|road|lane|ln|dr|drive|way|blvd|court|place)\b/u,
  ].map(({ source }) => source).join("|"),
  "giu",
);
const UNIT =
  /^[ -]?(?:[ck]?m|mm|m²|m2|qm|sq|ft|mi|miles|k?g|lbs?|oz|c[ct]|ml|l|ha|acres?|hp|ps|kw|gb|h|hours|days|years?|jahre?|pieces?|pcs|items?|books|volumes|records|bottles|shares|units|points?|pts|punkte?|series|th|s)(?!\p{L})/iu;
const BEFORE_A_YEAR =
  /(?:\b(?:in|from|since|of|c|ca|circa|en|em|im|seit|von|de|year|model|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\p{L}{0,6}\.?,?|[/(–-]) ?$/iu;

const NUMERALS = new Map(
  NUMBER_WORDS.flatMap(([words, first, step]) =>
    words.split(/\s+/).map((word, k) => [word, first + k * step])
  ),
);
const NUMERAL = `(?:${[...NUMERALS.keys()].join("|")})`;
const SPELLED = new RegExp(
  `\\b(${NUMERAL})(?:[ /-](${NUMERAL}))?\\b( hundred)?(?=( (?:thousand|grand|million))?)`,
  "gi",
);

/** Rewrites "five grand", "sixty forty", "½" and the like with digits. */
function withDigits(text: string): string {
  return text.replace(/[¼-¾⅐-⅞]/g, (sign) => ` ${sign.normalize("NFKC").replace("⁄", "/")}`)
    .replace(SPELLED, (all, first, second = "", hundred, scale) => {
      const [a, b] = [first, second].map((word) => NUMERALS.get(word.toLowerCase()) ?? 0);
      if (a + b === 100) return `${a}/${b}`;
      return hundred || scale ? String((a + b) * (hundred ? 100 : 1)) : all;
    });
}

/** Whether the text has a word for money or for a dealing in it. */
export function speaksOfMoney(text: string): boolean {
  return DEALING.test(text) || !!moneyIn(text);
}

/** A number with no currency is an amount if it is round, or if the sentence is about money. */
function isBareAmount(size: number, digits: string, before: string, text: string): boolean {
  if (size < 100 || /\p{L}-?$/u.test(before)) return false;
  // Five digits beside a town or a state are a postcode.
  const isPostcode = /^\d{5}$/.test(digits) &&
    (/\b[A-Z]{2} $/.test(before) || /^ \p{Lu}\p{Ll}/u.test(text.slice(before.length + 5)));
  if (!speaksOfMoney(text) && (isPostcode || size < 1000 && !/\s\S+\s/.test(text))) return false;
  if (!/^(?:19|20)\d\d$/.test(digits)) {
    return size % 50 === 0 || /\D/.test(digits) || speaksOfMoney(text);
  }
  return size % 50 === 0 && before !== "" && speaksOfMoney(text) && !BEFORE_A_YEAR.test(before);
}

/** The amounts and shares in a cell's text, in order. `isAboutAgents` lets "half" be a share. */
export function figuresIn(source: Cell, isAboutAgents: boolean): Cell[] {
  const figure = (written: string): Cell => cellWith(source, written);
  const text = withDigits(source.text.replace(NO_FIGURES, " "));
  const isAboutShares = isAboutAgents ||
    text.split(/\P{L}+/u).some((word) => meaningOf(word).kind === "weight");
  const ratio = /(?<![\d/:])\d\d?(?: ?[/:] ?\d\d?)+(?![\d/:])/.exec(text)?.[0];
  const parts = ratio?.split(/[/:]/).map(Number) ?? [];
  const whole = parts.reduce((a, b) => a + b, 0);
  if (whole === 100 || isAboutShares && ratio?.includes(":") && whole < 20) {
    const rest = figuresIn({ ...source, text: text.replace(ratio!, " ") }, isAboutAgents);
    return [...parts.map((part) => figure(`${part}/${whole}`)), ...rest];
  }
  return Array.from(text.matchAll(FIGURE)).flatMap((match) => {
    const { before = "", digits, scale = "", after = "", word } = match.groups!;
    if (word) return isAboutShares ? figure(SHARE_WORDS[word.toLowerCase()]) : [];
    if (/%|cent|zent/i.test(after)) return figure(`${digits}%`);
    const [top, bottom] = digits.split("/").map(Number);
    if (bottom) return isAboutShares && top < bottom && bottom <= 12 ? figure(digits) : [];
    const suffix = scale && (/m/i.test(scale) ? "m" : "k");
    const found = figure(digits + suffix);
    if (before || after) return found;
    const rest = text.slice(match.index + match[0].length);
    if (UNIT.test(rest) || /^\p{L}/u.test(rest)) return [];
    // "18k" may be carats, "5m" metres and "4k" a screen, unless money or an agent is mentioned.
    if (scale) {
      return /^(?:\d|1[048]|2[24])[km]$/i.test(match[0]) && !speaksOfMoney(text) && !isAboutAgents
        ? []
        : found;
    }
    if (isAboutAgents && /(?:^| )[x×]$/.test(text.slice(0, match.index)) && found.size <= 2) {
      return found;
    }
    return isBareAmount(found.size, digits, text.slice(0, match.index), text) ? found : [];
  });
}

/** The number in a remark such as "at most two each". */
export function countIn(cell: Cell): Cell | null {
  const counts = COUNTING.exec(cell.text)?.[0].split(" ").map((word) =>
    Number(word) || NUMERALS.get(word.toLowerCase())
  );
  const count = counts?.find(Boolean);
  return count ? cellWith(cell, String(count)) : null;
}

function wordsOf(text: string): string[] {
  return text.replace(/['’]s\b/g, "").match(/[\p{L}\p{N}]+/gu) ?? [];
}

const COMMON = new Set(wordsOf(`${FILLERS} and with my me i und mit et y value bid`));

/** Finds the names that a text mentions, in order, by any word that belongs to only one of them. */
export function mentionFinder(names: readonly string[]): (text: string) => string[] {
  const owners = new Map<string, string | null>();
  for (const name of names) {
    // A single letter is a name only as a capital, so that "a" is not agent A.
    const words = wordsOf(name).map((word) => word.length > 1 ? word.toLowerCase() : word);
    const initials = /^\p{Lu}\p{Ll}+ \p{Lu}\p{Ll}+$/u.test(name)
      ? [name.replace(/\P{Lu}/gu, "")]
      : [];
    for (const word of new Set([...words, ...initials])) {
      const isTelling = words.length === 1 || !COMMON.has(word) && !/^\d{3}/.test(word);
      if (isTelling) owners.set(word, owners.has(word) ? null : name);
    }
  }
  return (text) => [
    ...new Set(
      wordsOf(text.replace(/\d[\d.,/]+ ?%?|\d ?%/g, " ")).flatMap((word) =>
        owners.get(word) ?? owners.get(word.length > 1 ? word.toLowerCase() : "") ?? []
      ),
    ),
  ];
}
