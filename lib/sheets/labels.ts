// Works out what a label means from its words.
import { isTerm } from "../division/terms.ts";
import { CURRENCY } from "./cells/number_text.ts";
import {
  EXAMPLES,
  FILLERS,
  type Kind,
  MASS,
  MONEY,
  POSSESSIVES,
  QUALIFIERS,
  TERM_FILLERS,
  VOCABULARY,
  type Words,
} from "./vocabulary.ts";

export interface Meaning {
  kind: Kind | null;
  /**
   * "sure": the label has only words of this kind. "weak": the same, but the words could also be a
   * name. "partial": the label has other words too.
   */
  fit: "sure" | "weak" | "partial";
  /** Whether an everyday word in the label names a person, a thing or a group. */
  example: keyof typeof EXAMPLES | null;
}

type Entry =
  | { kind: Kind; isWeak: boolean }
  | { example: keyof typeof EXAMPLES }
  | "filler"
  | "qualifier"
  | "possessive";

const LONGEST_LABEL = 100;
const LONGEST_PHRASE = 3;
/** The fewest letters before a compound's ending, so that the name Ewert does not match "-wert". */
const SHORTEST_STEM = 4;
/** "Total assets" is a total for sure, but "Total Gym" may be an item. */
const TOTALS_OF: Kind[] = ["total", "value", "bid", "item", "debt"];
const KINDS = Object.keys(VOCABULARY) as Kind[];

function unaccented(word: string): string {
  return word.normalize("NFD").replace(/\p{M}/gu, "");
}

/** Splits text into words. Only long words lose their accents: the name Åge is not "age". */
function wordsOf(text: string): string[] {
  const words = text.toLowerCase().replace(/\b[dl]['’]/g, "").match(/n°|[%#]|[\p{L}\p{N}]+/gu) ??
    [];
  return words.map((word) => word.length < 7 ? word : unaccented(word));
}

const [PHRASES, ENDINGS] = [new Map<string, Entry>(), new Map<string, Entry>()];

function learn(list: string, entry: Entry): void {
  for (const phrase of list.split(/\s+/).filter(Boolean)) {
    if (!phrase.startsWith("-")) PHRASES.set(wordsOf(phrase).join(" "), entry);
    else ENDINGS.set(unaccented(phrase.slice(1)), entry);
  }
}

learn(FILLERS, "filler");
learn(QUALIFIERS, "qualifier");
learn(POSSESSIVES, "possessive");
for (const example of Object.keys(EXAMPLES) as (keyof typeof EXAMPLES)[]) {
  learn(EXAMPLES[example], { example });
}
for (const kind of KINDS) {
  const { sure, weak = "" }: Words = VOCABULARY[kind];
  learn(sure, { kind, isWeak: false });
  learn(weak, { kind, isWeak: true });
}
const wordSet = (list: string): Set<string> => new Set(wordsOf(list));
const BESIDE_TERMS = wordSet(TERM_FILLERS);
const MONEY_WORDS = [MONEY.sure, MONEY.maybe, MONEY.things, `${MONEY.beside} ${FILLERS}`].map(
  wordSet,
);
const OPENERS = new Set([...PHRASES.keys()].flatMap((phrase) => /^\S+(?= )/.exec(phrase) ?? []));
const COMPOUND = new RegExp(`^.{${SHORTEST_STEM},}?(${[...ENDINGS.keys()].join("|")})$`);

function lookUp(phrase: string): Entry | undefined {
  // Short words keep their "s", or Los and Mats would be plurals.
  return PHRASES.get(phrase) ??
    (phrase.length > 3 && phrase.endsWith("s") ? PHRASES.get(phrase.slice(0, -1)) : undefined);
}

/** The longest known phrase at each place, and null for an unknown word. */
function entriesOf(text: string, fillers?: Set<string>): (Entry | null)[] {
  const words = wordsOf(text);
  const entries: (Entry | null)[] = [];
  for (let k = 0; k < words.length;) {
    let length = OPENERS.has(words[k]) ? Math.min(LONGEST_PHRASE, words.length - k) : 1;
    while (length > 1 && !lookUp(words.slice(k, k + length).join(" "))) length--;
    const phrase = length > 1 ? words.slice(k, k + length).join(" ") : words[k];
    k += length;
    entries.push(
      fillers?.has(phrase)
        ? "filler"
        : lookUp(phrase) ?? ENDINGS.get(COMPOUND.exec(phrase)?.[1] ?? "") ??
          (/^(?:19|20)\d\d$/.test(phrase) ? "qualifier" : null),
    );
  }
  return entries;
}

function isSure(entry: Entry | null, kind: Kind): boolean {
  return typeof entry === "object" && entry !== null && "kind" in entry && entry.kind === kind &&
    !entry.isWeak;
}

export function meaningOf(label: string): Meaning {
  const text = label.slice(0, LONGEST_LABEL).replace(/^unnamed: \d+$/i, "unnamed");
  // Brackets hold a unit or a remark, as in "Share (%)", unless they are all that there is.
  const outside = text.replace(/\(.*\)|\[.*\]/g, "").trim() || text;
  // Beside other words, as in "Tax owed", this is a debt.
  if (/^owed:?$/i.test(outside)) return { kind: "owed", fit: "sure", example: null };
  const entries = entriesOf(outside);
  const known = entries.filter((entry) => typeof entry === "object" && entry !== null);
  const [example = null] = known.flatMap((entry) => "example" in entry ? entry.example : []);
  const found = known.filter((entry) => "kind" in entry);
  // Sure words override weak ones, except for reference numbers: "Item no." is one, "Lot 7" is not.
  const counted = found.filter(({ kind, isWeak }) =>
    !isWeak || kind === "id" && !entries.includes(null)
  );
  const kind = KINDS.find((kind) =>
    (counted.length ? counted : found).some((entry) => entry.kind === kind)
  );
  // A label that is only a currency suggests a column of prices, but Nok and Sek are names.
  if (
    !kind && CURRENCY.test(outside.replace(/^(?:Nok|Sek)$/, "")) &&
    entries.every((entry) => entry === "filler")
  ) {
    return { kind: "appraisal", fit: "weak", example };
  }
  if (!kind) return { kind: null, fit: "partial", example };
  if (kind === "weight" && MASS.test(text)) return { kind: "itemDetail", fit: "sure", example };

  // "Value (spouse)" and "My value" label one agent's values.
  const isValue = kind === "value" || kind === "bid";
  if (isValue && entries.includes("possessive")) {
    return { kind, fit: "partial", example: outside === text ? "person" : null };
  }
  if (kind === "name" && entries.includes("possessive")) {
    return { kind: "agent", fit: "sure", example };
  }
  const fits = (entry: Entry | null): boolean =>
    kind === "total" && entries.some((entry) => isSure(entry, kind))
      ? entry === "filler" || TOTALS_OF.some((kind) => isSure(entry, kind))
      : entry !== null && !(typeof entry === "object" && "example" in entry);
  const telling = isValue
    ? entriesOf(text)
    : isTerm(kind) && counted.length
    ? entriesOf(outside, BESIDE_TERMS)
    : entries;
  if (telling.every(fits)) {
    return { kind, fit: found.some(({ isWeak }) => !isWeak) ? "sure" : "weak", example };
  }
  // Ignore a known word in the middle of a long name, and a weak word anywhere ("Mary Price").
  const ends = entries.length <= 4 ? [entries[0], entries.at(-1)!] : [];
  const isTelling = isValue || kind === "weight" ||
    (isTerm(kind) ? entries : kind === "total" ? [entries[0], entries.at(-1)!] : ends)
      .some((entry) => isSure(entry, kind)) ||
    kind === "id" && entries.length === 2 && entries[0] === null &&
      /\b(?:no\.?|number)$/i.test(outside) ||
    kind === "appraisal" && ends.length > 0 && / \p{Ll}/u.test(outside);
  return { kind: isTelling ? kind : null, fit: "partial", example };
}

/** Whether the label names money. "Cash register" does not, and "Cash ISA" may. */
export function moneyIn(label: string): "sure" | "maybe" | null {
  const text = label.slice(0, LONGEST_LABEL);
  const [isMoney, mayBe, isThing, isBeside] = MONEY_WORDS.map((words) => (word: string): boolean =>
    words.has(word) || words.has(word.replace(/s$/, ""))
  );
  const words = wordsOf(text.replace(/\(.*\)|\[.*\]/g, ""));
  if (!words.some((word) => isMoney(word) || mayBe(word)) || words.some(isThing)) return null;
  const isPlain = words.every((word) => isMoney(word) || isBeside(word) || /^\d+$/.test(word));
  // Brackets may name a bank, or say that the money is gone, or is somebody's.
  const { kind, example } = meaningOf(/[([](.*)[)\]]/.exec(text)?.[1] ?? "");
  const isQualified = kind && (isTerm(kind) || kind === "debt" || kind === "total") ||
    example === "person";
  return isPlain && words.some(isMoney) && !isQualified ? "sure" : "maybe";
}

/** Whether the label is of one of these kinds, with no unrelated words. */
export function says({ kind, fit }: Meaning, ...kinds: Kind[]): boolean {
  return fit !== "partial" && kinds.includes(kind!);
}

/** Whether the label is a header for names, such as "Heir" or "Item". */
export function isNaming(meaning: Meaning): boolean {
  return says(meaning, "agent", "item", "name", "description");
}

/** Whether every word is capitalised, as in a person's name. */
export function isCapitalised(text: string): boolean {
  return /^\p{Lu}\p{Ll}+(?: \p{Lu}\p{Ll}+)*$/u.test(text);
}
