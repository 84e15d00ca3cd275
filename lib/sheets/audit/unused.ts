// Accounts for the figures that were not used. Each needs a known label, arithmetic or the user's
// word. Otherwise it is a doubt.
import { TERMS } from "../../division/terms.ts";
import { quote } from "../../model/errors.ts";
import { counted, groupedBy, range } from "../../model/lists.ts";
import { folded } from "../../model/names.ts";
import type { Doubt, ReadOptions, SheetRole } from "../../model/reading.ts";
import { type Aside, isRival, tableAliases } from "../beside.ts";
import { type Cell, type Grid, isNumber, placeOf } from "../cells/grid.ts";
import { doubtAt, doubtOf } from "../doubts.ts";
import { isDebt } from "../evidence.ts";
import { giving, ordersIn } from "../given.ts";
import { meaningOf, moneyIn, says } from "../labels.ts";
import { called, holdsValues, isWording, type Line, nameFor } from "../lines.ts";
import { isPart, isRunningNumber, isYear } from "../oddities.ts";
import { speaksOfMoney } from "../prose.ts";
import type { Roles } from "../roles.ts";
import type { Table } from "../tables.ts";
import { type Names, offersFor } from "../terms/fit.ts";
import { MONEY_ROLES } from "../terms/remarks.ts";
import type { TermLine } from "../terms/term_lines.ts";
import { DEALING, PUT_IN, SUMMING } from "../vocabulary.ts";

export interface Audit {
  roles: Roles;
  names: Names;
  options: ReadOptions;
}

const SAMPLE = 200;
/** A table with more doubtful lines than this gets one doubt for them all. */
const MOST_LINES = 8;
const FORMULA_ERROR = /#(?:REF!|DIV\/0!|VALUE!|NUM!|NAME\?|N\/A)/;
const SETTLED_OR_AMOUNT = /^(?:paid|repaid|cleared|settled|no\b|false$)|\d/i;

function numbersIn({ entries }: TermLine): Cell[] {
  return entries.flatMap(([, cell]) => isNumber(cell) && cell.size !== 0 ? cell : []);
}

export function quoted(cells: Cell[]): string {
  const texts = [...new Set(cells.map(({ text }) => text))];
  return texts.slice(0, 3).join("; ") + (texts.length > 3 ? "; …" : "");
}

/** The values of the agent or item that an entry is about. */
function valuesOf(
  about: TermLine["about"],
  name: string,
  { agents, items, valueAt }: Roles,
): number[] {
  const at = (about === "items" ? items : agents).indexOf(name);
  return at < 0 ? [] : (about === "items" ? agents : items).slice(0, SAMPLE)
    .map((_, k) => (about === "items" ? valueAt(k, at) : valueAt(at, k))?.size || 0);
}

/** Whether most items have a figure, and it is near their values, as an appraisal is. */
function isLikeValues({ about, entries }: TermLine, roles: Roles): boolean {
  const near = entries.slice(0, SAMPLE).filter(([item, { size }]) => {
    const values = valuesOf(about, item, roles).filter(Boolean);
    return size >= 0.7 * Math.min(...values) && size <= 2 * Math.max(...values);
  });
  return about === "items" && near.length > 0.6 * Math.min(roles.items.length, SAMPLE);
}

/** Whether a figure is the total of an agent's values, or of the appraisals. */
export function isTotal({ size }: Cell, roles: Roles): boolean {
  const totals = roles.agents.slice(0, 20).map((agent) => valuesOf("agents", agent, roles));
  totals.push(roles.appraisals?.cells.map((cell) => cell?.size || 0) ?? []);
  return totals.some((list) => Math.abs(list.reduce((a, b) => a + b, 0) - size) < 0.005);
}

/** Whether the label or the figures show that the line has no bearing on a division. */
function isHarmless(found: TermLine, figures: Cell[], { roles, names, options }: Audit): boolean {
  const { line, about, entries } = found;
  const { kind, fit, role, label } = line;
  const sizes = figures.map(({ size }) => size);
  const isDealing = DEALING.test(label.text);
  if (role === "quantity" || role === "owner" || isRunningNumber(sizes) && sizes.length > 2) {
    return true;
  }
  // Small integers in an unlabelled first column are row numbers, and a column of 1s is ticks.
  if (
    line.isColumn &&
    (!label.text && label.column === 1 && sizes.every(Number.isInteger) &&
        sizes.every((x) => x < 1000) || !isDealing && figures.every(({ text }) => text === "1"))
  ) return true;
  if (kind === "summary" && isDealing) {
    return entries.slice(0, SAMPLE).every(([name, { size }]) =>
      size === Math.max(...valuesOf(about, name, roles))
    );
  }
  if (role === "total" && kind !== "total" || says(line, "summary")) return true;
  const isSum = figures.every((cell) => isTotal(cell, roles)) &&
    (figures.length > 1 || SUMMING.test(label.text) || !!names.exactly("agents", label.text));
  if (role === "total" || says(line, "total")) {
    return isSum || (role === "total" || fit === "sure") && !speaksOfMoney(label.text);
  }
  if (kind === "weight" && (options.weights || about === "items" && fit === "sure")) return true;
  if (PUT_IN.test(label.text)) return false;
  if (says(line, "id", "date", "agentDetail", "itemDetail", "quantity")) return true;
  if (kind === "agent" && sizes.every((size) => size === roles.agents.length)) return true;
  if (isDealing || moneyIn(label.text)) return false;
  if (figures.every(({ text, size }) => /^\d{4}$/.test(text) && isYear(size) && size % 50 !== 0)) {
    return true;
  }
  if (kind === "id" || kind === "date" || kind === "quantity") return true;
  const isAppraisal = kind === "appraisal" || kind === "value";
  if (isAppraisal && about === "items" && fit === "sure") return true;
  // The user has listed the agents, so this is taken for a person whom they left out.
  const isPassedOver = options.agents && !kind && role === "none";
  if (isPassedOver && (roles.rows !== "items" || entries.length > roles.items.length / 2)) {
    return true;
  }
  return isAppraisal && isLikeValues(found, roles) || isSum;
}

function doubtAbout(found: Aside, { roles, names }: Audit): Doubt {
  const { line, about, table } = found;
  const name = nameFor(line, roles.lines);
  const isAlongItems = about === "items" && found.entries.every(([item]) => item) &&
    (line.isColumn || numbersIn(found).length > 1);
  const offered: SheetRole[] = isAlongItems
    ? ["debtOn", "prices", ...table ? [] : ["appraised", "agent"] as const]
    : [...roles.weights ? [] : ["weights"] as const, ...MONEY_ROLES, "atMost"];
  const label = line.label.text ? called(line) : "a line with no label";
  const cause = `${label} gives ${quoted(numbersIn(found))}, which was not used.`;
  return doubtAt(
    "figure",
    line.label,
    cause,
    offersFor(found, ["ignore", ...offered], name, names),
  );
}

function isOpen({ line }: TermLine): boolean {
  return !line.readAs && !line.isExplained && !line.given && line.role !== "ignored";
}

/** A debt or an account whose amount is still to come, or was lost to an error such as "#REF!". */
function doubtsAboutMissing(found: Aside, { roles }: Audit): Doubt[] {
  const { line, entries, table, remark } = found;
  if (!isOpen(found) || entries.some(([, cell]) => isNumber(cell))) return [];
  const isPlainDebt = isDebt(line) && line.fit === "sure";
  const isMoney = isDebt(line) || speaksOfMoney(`${line.label.text} ${table?.title?.text ?? ""}`);
  const cell = remark
    ? isMoney && FORMULA_ERROR.test(line.label.text) && line.label
    : entries.map(([, cell]) => cell).find((cell) =>
      !TERMS.debtOn.blank!.test(cell.text) &&
      // Words with an amount in them are questioned as a remark.
      (isWording(cell) ? isPlainDebt && !SETTLED_OR_AMOUNT.test(cell.text) : isMoney)
    );
  if (!cell) return [];
  const cause = `${called(line)} was not used, since ${
    remark ? "it has no" : `${quote(cell.text)} is not an`
  } amount. Write the amount in its place.`;
  const leaveOut = giving("ignore", [nameFor(line, roles.lines)]);
  return [doubtAt("cell", cell, cause, [leaveOut], line.label.text)];
}

function doubtsInTable(table: Table, lines: Aside[], audit: Audit): Doubt[] {
  const { roles, names, options } = audit;
  const used = new Set(
    [
      ...roles.weights?.cells.flat() ?? [],
      ...lines.filter((found) => !isOpen(found)).flatMap(numbersIn),
    ].map(placeOf),
  );
  const labels = [
    table.title?.text,
    table.grid.sheet === roles.grid.sheet ? "" : table.grid.sheet,
    ...table.header?.map(({ text }) => text) ?? [],
  ];
  const isAboutMoney = labels.some((text = "") =>
    speaksOfMoney(text) || meaningOf(text).kind === "debt"
  );
  // The user has chosen between this table and the one that was read.
  const isPassedOver = (options.sheet ?? options.table) !== undefined && !isAboutMoney &&
    table.columns.length > 2;
  if (isPassedOver || options.sheet && isRival(table, names)) return [];
  const open = lines.filter((found) => {
    const figures = numbersIn(found).filter((cell) => !used.has(placeOf(cell)));
    if (!isOpen(found) || figures.length === 0) return false;
    const rest = lines.filter((other) => other !== found).flatMap(numbersIn);
    const isSum = figures.length > 1 ||
      figures[0].size <= rest.reduce((sum, { size }) => sum + Math.abs(size), 0);
    if (found.line.kind === "total" && found.line.fit === "sure" && rest.length > 0 && isSum) {
      return false;
    }
    // Under a title such as "Debts", a column headed "Amount" is no appraisal.
    return isAboutMoney && says(found.line, "value", "total") || !isHarmless(found, figures, audit);
  });
  if (open.length <= MOST_LINES && !isRival(table, names)) {
    return open.map((found) => doubtAbout(found, audit));
  }
  if (open.length === 0) return [];
  const [{ line }] = open;
  const whole = table.title?.text ??
    (tableAliases(table, roles.grid).length > 0 && table.grid.sheet);
  const cause = `another table has figures in ${
    counted(open.length, "line")
  }, which were not used.`;
  return [
    doubtAt("figure", table.title ?? line.label, cause, [
      giving("ignore", whole ? [whole] : open.map(({ line }) => line.name!)),
    ]),
  ];
}

function doubtsAboutHidden(grid: Grid, { options }: Audit): Doubt[] {
  const sheet = grid.sheet!;
  const hasFigures = range(Math.min(grid.rows.length, SAMPLE)).some((r) =>
    grid.columns.some((_, c) => grid.at(r, c).size)
  );
  if (!hasFigures || ordersIn(options).some(({ name }) => folded(name) === folded(sheet))) {
    return [];
  }
  const cause = `The hidden sheet ${
    quote(sheet)
  } has figures, which were not used. Unhide it to have it read.`;
  return [
    doubtOf("figure", cause, [giving("ignore", [sheet])], {
      label: sheet,
      place: `sheet ${quote(sheet)}`,
    }),
  ];
}

/** A line that is struck through was read all the same, though its author may have meant to drop it. */
function doubtsAboutStruck(lines: Line[], { roles }: Audit): Doubt[] {
  const used = lines.filter((line) =>
    line.label.grid.struck?.length && (holdsValues(line) || line.readAs || line.role === "weights")
  );
  const isHead = ({ label }: Line): boolean =>
    label.grid.struck!.some(({ row, column }) => row === label.row && column === label.column);
  const columns = used.filter((line) => line.isColumn && isHead(line));
  const rows = used.filter(({ isColumn, label }) =>
    !isColumn &&
    label.grid.struck!.some(({ row, column }) =>
      row === label.row && !columns.some(({ label }) => label.column === column) &&
      !roles.lines.some((other) =>
        other.isColumn && other.label.column === column && !used.includes(other)
      )
    )
  );
  return [...columns, ...rows].filter(({ given }) => !given).map((line) => {
    const name = nameFor(line, roles.lines);
    const role = line.readAs ??
      (line.role === "weights" ? line.role : roles.agentLines.includes(line) ? "agent" : "item");
    const what = isHead(line) ? "is struck through" : "has a cell that is struck through";
    return doubtAt("struck", line.label, `${called(line)} ${what}, but was read.`, [
      giving("ignore", [name]),
      giving(role, [name]),
    ]);
  });
}

export function doubtsAboutUnused(asides: Aside[], hidden: Grid[], audit: Audit): Doubt[] {
  const { roles } = audit;
  const own = roles.others.filter((found) => {
    const figures = numbersIn(found);
    return isOpen(found) && figures.length > 0 && !isHarmless(found, figures, audit);
  });
  const tables = groupedBy(asides.filter(({ table }) => table), ({ table }) => table!);
  const lines = new Set([
    ...roles.lines,
    ...roles.agentLines,
    ...roles.itemLines,
    ...asides.flatMap(({ line }) => line.readAs ? line : []),
  ]);
  return [
    ...own.map((found) => doubtAbout(found, audit)),
    ...[...roles.others, ...asides].flatMap((found) => doubtsAboutMissing(found, audit)),
    ...Array.from(tables, ([table, lines]) => doubtsInTable(table, lines, audit)).flat(),
    ...hidden.flatMap((grid) => doubtsAboutHidden(grid, audit)),
    ...doubtsAboutStruck([...lines], audit),
  ];
}

/** Whether a figure in a remark only repeats the shares, a total, or a figure of the same subject. */
export function repeatsKnown(
  figure: Cell,
  { line, context = "" }: Aside,
  terms: TermLine[],
  { roles, names, options }: Audit,
): boolean {
  const { text } = line.label;
  const isSame = (size = NaN): boolean => Math.abs(Math.abs(size) - figure.size) <= 0.005;
  if (isPart(figure) || figure.size <= 2) {
    const weights = roles.agents.map((_, i) =>
      roles.weights?.cells[i].find(({ text }) => text)?.size ?? 1
    );
    const total = weights.reduce((a, b) => a + b);
    const mentioned = names.within("agents", `${context} ${text}`);
    const isTheirs = (weight: number, i: number): boolean =>
      (mentioned.length === 0 || mentioned.includes(roles.agents[i])) && isSame(weight / total);
    if (
      weights.some(isTheirs) || figure.text === "100%" ||
      options.weights && !DEALING.test(text) && !context
    ) {
      return true;
    }
  }
  const subjects = [context, ...names.within("items", text), ...names.within("agents", text)];
  const appraised = subjects.map((item) =>
    roles.appraisals?.cells[roles.items.indexOf(item)]?.size
  );
  const isStated = terms.some(({ line, entries }) =>
    ["term", "cash", "debt", "rent"].includes(line.role!) &&
    entries.some(([name, { size }]) => isSame(size) && (!name || subjects.includes(name)))
  );
  return isStated ||
    !DEALING.test(text) && (appraised.some(isSame) || SUMMING.test(text) && isTotal(figure, roles));
}
