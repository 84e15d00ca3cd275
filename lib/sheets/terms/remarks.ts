// Finds the remarks that seem to state a term or the shares. None is read unless the user says so.
import { isTerm, namesAgents, TERMS } from "../../division/terms.ts";
import { quote } from "../../model/errors.ts";
import type { Doubt, SheetRole } from "../../model/reading.ts";
import type { Aside } from "../beside.ts";
import { type Cell, isNumber } from "../cells/grid.ts";
import { CURRENCY } from "../cells/number_text.ts";
import { doubtAt } from "../doubts.ts";
import { meaningOf, moneyIn } from "../labels.ts";
import { isPart, isYear } from "../oddities.ts";
import { countIn, figuresIn } from "../prose.ts";
import { BINDING, DEALING, mayStop, PLACING, POINTS } from "../vocabulary.ts";
import { type Names, offersFor } from "./fit.ts";

/** Matches a number that is not a year or part of a date. */
const AMOUNT = /\p{Sc} ?\d|\d ?(?:\p{Sc}|k\b)|(?<![\d./-])(?!(?:19|20)\d\d\b)\d[\d,' ]{2,}(?<=\d)/u;

export const MONEY_ROLES: SheetRole[] = [
  "cash",
  "debt",
  "rent",
  "debtOn",
  "prices",
  "received",
  "owed",
  "canPay",
];

/** What has been read already, which a remark may repeat. */
interface Known {
  isKnown(figure: Cell, remark: Aside): boolean;
  hasRent: boolean;
}

/** The term that a text names outright, with an amount or an agent. Such a remark stops `divide`. */
function termNamedIn(text: string, { agents }: Names): string | null {
  const { kind } = meaningOf(text);
  const wordsIn = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]{2,}/gu) ?? [];
  const isTelling = isTerm(kind) && namesAgents(TERMS[kind])
    ? agents.flatMap(wordsIn).some((word) => wordsIn(text).includes(word))
    : AMOUNT.test(text);
  if (!isTelling) return null;
  return isTerm(kind) ? kind : /\b(?:cash|bargeld)\b/i.test(text) && moneyIn(text) ? "cash" : null;
}

function figuresOfRemark({ line: { label }, remark }: Aside, isAboutAgents: boolean): Cell[] {
  if (remark!.place !== "label" && isNumber(label)) {
    return isYear(label.size) || !label.size ? [] : [label];
  }
  const figures = figuresIn(label, isAboutAgents);
  // A number in a name is most often a model, a size or an account's last digits.
  const isMoney = remark!.place !== "label" || DEALING.test(label.text) ||
    CURRENCY.test(label.text) && !isNumber(label) ||
    /\(.*\p{L} \d[\d,.]{2,}00?\)/u.test(label.text);
  return figures.filter((cell) =>
    isPart(cell) || cell.size <= 2 ? isMoney || isAboutAgents : isMoney && !POINTS.test(label.text)
  );
}

/** What a remark seems to state, and the roles that could read it. */
function findingIn(
  found: Aside,
  names: Names,
  { isKnown, hasRent }: Known,
): [what: string, roles: SheetRole[]] | null {
  const { line: { label }, remark, context = "" } = found;
  const { text } = label;
  const [agents, items] = (["agents", "items"] as const).map((way) =>
    names.within(way, text).length + Number(!!names.exactly(way, context))
  );
  const figures = figuresOfRemark(found, agents > 0).filter((cell) => !isKnown(cell, found));
  if (figures.length > 0) {
    const what = figures.slice(0, 4).map(({ text }) => text).join(", ");
    const isShare = figures.every((cell) => isPart(cell) || cell.size <= 2);
    return [`gives ${what}, which was not used`, isShare ? ["weights", "debtOn"] : MONEY_ROLES];
  }
  const isLabel = remark!.place === "label";
  if (items > 0 && !isLabel && BINDING.test(text)) {
    return ["may bind an item", ["together", "assign"]];
  }
  const isPointed =
    /(?:(?:^|[ (])(?:to|for|an|für|pour|para|per|voor|till|à) |(?:->|→) ?)[^\s'’]+$/i.test(text);
  const words = text.split(" ").length;
  const isPair = isLabel
    ? isPointed
    : remark!.place === "cell"
    ? words === 1 && !/['’]/.test(text) || words <= 5 && isPointed
    : words <= 5;
  if (agents > 0 && items > 0 && (isPair || !isLabel && PLACING.test(text))) {
    return ["may say who is to have an item", ["assign", "forbid"]];
  }
  // Beside an item, such words only describe it.
  if (context && !names.exactly("agents", context)) return null;
  const count = countIn(label)?.size;
  if (count && !(hasRent && count === 1) && (context || remark!.place !== "cell")) {
    return ["may limit how many items an agent gets", ["atMost", "atLeast"]];
  }
  return agents > 0 && !isLabel && DEALING.test(text) && PLACING.test(text)
    ? ["may state a term, but has no amount", []]
    : null;
}

export function doubtsInRemarks(
  asides: Aside[],
  names: Names,
  known: Known,
): Doubt[] {
  return asides.flatMap((found): Doubt[] => {
    const { line: { label, role, name }, remark } = found;
    if (!remark || role !== "remark") return [];
    const term = ["outside", "row", "cell"].includes(remark.place) &&
      termNamedIn(remark.whole, names) && termNamedIn(label.text, names);
    const [what, roles = []] = findingIn(found, names, known) ?? [];
    if (!what && !term) return [];
    const finding = term
      ? `may state ${
        term === "cash" || !isTerm(term) ? "cash" : TERMS[term].meaning
      }. If so, give that as a term`
      : what;
    const doubt = doubtAt(
      "remark",
      label,
      `the ${remark.place === "label" ? "label" : "remark"} ${quote(label.text)} ${finding}.`,
      [
        ["it is only a remark", { ignore: [name!] }],
        ...offersFor(
          found,
          [...new Set([...term ? [term as SheetRole] : [], ...roles])],
          name!,
          names,
        ),
      ],
    );
    return [term && mayStop(term) ? { ...doubt, term } : doubt];
  });
}
