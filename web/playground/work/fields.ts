// Reads a draft's fields one by one, so that each fault can be shown at its field. The library
// parses each amount as a one-cell sheet, so it means exactly what it would in a file.
import { plainly } from "../../../lib/internal/work.ts";
import { Fraction, InputError, parse, Question, type Reading } from "../../../mod.ts";
import { type Draft, partsFor, TERM_FIELDS } from "../draft.ts";
import type { Fault } from "../jobs.ts";

type Mark = Draft["decimal"];
interface Cell {
  amount: Fraction;
  reading?: Reading;
}

const MOST_CELL_REMARKS = 4;
const MINUS = /^([^\d.,]*?)[-−](?=.*\d)/;

/** Returns "unclear" for a number such as 1,200, and null if the text is not an amount ≥ 0. */
function readCell(text: string, decimal?: Mark): Cell | "unclear" | null {
  if (/^\d{1,15}$/.test(text)) return { amount: new Fraction(BigInt(text)) };
  try {
    const options = {
      rows: "agents",
      agents: ["a"],
      keep: ["x"],
      weights: "equal",
      decimal,
    } as const;
    const sheet = parse(`agent\tx\na\t"${text.replaceAll('"', '""')}"`, options);
    return { amount: sheet.value("a", ["x"]), reading: sheet.reading };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const isUnclear = error instanceof Question && error.doubt.code === "decimal";
    return isUnclear && !decimal ? "unclear" : null;
  }
}

/** Caches parsed cells, since an edit changes only one of what may be thousands. */
const known = new Map<string, ReturnType<typeof readCell>>();

function cellOf(text: string, decimal?: Mark): ReturnType<typeof readCell> {
  const key = `${decimal} ${text}`;
  if (!known.has(key)) known.set(key, readCell(text, decimal));
  return known.get(key)!;
}

/**
 * The decimal mark of the case's sheet, or of a typed number with thousands, such as $1,200. A lone
 * point is no evidence, since the page itself writes numbers with one.
 */
function markIn(draft: Draft): Mark {
  const style = draft.source?.reading?.style;
  if (style?.decimal === "comma") return "comma";
  if (style?.group === ",") return "point";
  const typed = [
    ...(draft.agents ?? []).flatMap(({ weight, values }): unknown[] => [weight, values].flat()),
    ...TERM_FIELDS.flatMap((term) => partsFor(draft, term)?.map((part) => part[term.key])),
  ];
  const styles = typed.flatMap((text) => {
    if (typeof text !== "string" || !/,|\..*\./.test(text)) return [];
    const cell = cellOf(text.trim().replace(MINUS, "$1"));
    return cell && cell !== "unclear" ? cell.reading!.style : [];
  });
  const mark = styles.find(({ group }) => group)?.decimal;
  return styles.every(({ decimal }) => decimal === mark) ? mark : undefined;
}

export class Fields {
  readonly faults: Fault[] = [];
  /** The reading of a cell with a currency, preferably one that also has a thousands separator. */
  priced?: Reading;
  readonly #remarks = new Set<string>();
  readonly #cellRemarks = new Set<string>();
  readonly decimal: Mark;
  #currency?: string;

  constructor(draft: Draft, currency = draft.source?.reading?.style.currency) {
    this.decimal = draft.decimal ?? markIn(draft);
    this.#currency = currency ?? undefined;
  }

  get remarks(): string[] {
    return [...this.#remarks, ...[...this.#cellRemarks].slice(0, MOST_CELL_REMARKS)];
  }

  refuse(field: string, message: string, readings?: Fault["readings"]): undefined {
    this.faults.push({ field, message, ...readings && { readings } });
  }

  remark(text: string): void {
    this.#remarks.add(text);
  }

  #remarkOn(text: string, amount: Fraction): void {
    this.#cellRemarks.add(`“${text}” is read as ${plainly(amount)}.`);
  }

  names(kind: "agent" | "item", named: readonly { name: string }[]): string[] {
    const names = named.map(({ name }) => name.trim());
    names.forEach((name, k) => {
      if (name === "") this.refuse(`${kind}-${k}`, "A name is needed here.");
      else if (names.indexOf(name) < k) this.refuse(`${kind}-${k}`, `“${name}” is there twice.`);
    });
    return names;
  }

  /** Undefined for an empty field, and for one that is refused. */
  amount(field: string, typed = "", mayBeNegative = false): Fraction | undefined {
    const text = typed.trim();
    if (text === "") return undefined;
    const isNegative = MINUS.test(text);
    const digits = text.replace(MINUS, "$1");
    const under = (mark: Mark): Cell => cellOf(digits, mark) as Cell;
    const signed = ({ amount }: Cell): Fraction => isNegative ? amount.neg() : amount;
    const found = cellOf(digits);
    if (!found) return this.refuse(field, `“${text}” is not a number such as 250, 12.5 or 1/3.`);
    if (isNegative && !mayBeNegative) return this.refuse(field, `“${text}” must not be negative.`);
    if (found === "unclear" && !this.decimal) {
      const [point, comma] = [under("point"), under("comma")].map((x) => plainly(signed(x)));
      return this.refuse(field, `“${text}” can be read in two ways. Which is it?`, {
        point,
        comma,
      });
    }
    const cell = found === "unclear" ? under(this.decimal) : found;
    const currency = cell.reading?.style.currency;
    if (currency) {
      if (!this.priced?.style.group) this.priced = cell.reading;
      if (currency.toUpperCase() !== (this.#currency ??= currency).toUpperCase()) {
        return this.refuse(
          field,
          `“${text}” is in ${currency}, but the case is in ${this.#currency}.`,
        );
      }
    }
    if (found === "unclear" || cell.reading?.style.decimal === "comma") {
      this.#remarkOn(text, signed(cell));
    }
    return signed(cell);
  }

  /**
   * Reads a sum of money. Refuses a dash, which could mean 0 or no limit, and a percentage, which
   * has no total to apply to.
   */
  money(field: string, typed = "", mayBeNegative = false): Fraction | undefined {
    return typed.trim() && (typed.includes("%") || !/\p{N}/u.test(typed))
      ? this.refuse(
        field,
        `“${typed.trim()}” is not an amount of money. Type one, such as 250.`,
      )
      : this.amount(field, typed, mayBeNegative);
  }

  /** Reads an item's value. An empty cell is 0. A percentage is read as a number, with a remark. */
  value(field: string, typed: string): Fraction | 0 {
    const amount = this.amount(field, typed);
    if (amount && typed.includes("%")) this.#remarkOn(typed.trim(), amount);
    return amount ?? 0;
  }

  count(field: string, typed = ""): number | undefined {
    const text = typed.trim();
    if (/^\d{0,9}$/.test(text)) return text === "" ? undefined : Number(text);
    return this.refuse(field, `“${text}” is not a number of items. Type one, or leave this empty.`);
  }

  positive(field: string, amount?: Fraction): Fraction | undefined {
    return amount?.equals(0) ? this.refuse(field, "This must be more than 0.") : amount;
  }
}
