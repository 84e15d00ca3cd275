// Edits to a draft's agents and items. Holders and terms refer to agents by position, so they must
// be updated too.
import { type Draft, namedBy, partsFor, TERM_FIELDS } from "./draft.ts";

export function blankDraft(): Draft {
  const draft: Draft = { view: "divide", method: "optimal", agents: [], items: [] };
  for (const add of [addAgent, addAgent, addItem, addItem]) add(draft);
  return draft;
}

/** A built valuation refers to items by name, so its items cannot be added, removed or renamed. */
export function hasFixedItems({ agents }: Draft): boolean {
  return agents.some(({ values }) => !Array.isArray(values));
}

function unusedName(noun: string, taken: readonly { name: string }[]): string {
  let k = taken.length + 1;
  while (taken.some(({ name }) => name === `${noun} ${k}`)) k++;
  return `${noun} ${k}`;
}

export function addAgent({ agents, items }: Draft): void {
  // If the weights differ, leave the new one blank, since a guess would set everyone's share.
  const weights = new Set(agents.map(({ weight }) => weight));
  const weight = weights.size > 1 ? "" : [...weights][0] ?? "1";
  agents.push({ name: unusedName("person", agents), weight, values: items.map(() => "") });
}

export function addItem({ agents, items, method }: Draft): void {
  items.push({ name: unusedName("item", items), ...method === "own" && { holder: 0 } });
  for (const { values } of agents) (values as string[]).push("");
}

/** A position after the removal of the one at `gone`. */
function moved(k: number | undefined, gone: number): number | undefined {
  return k === undefined || k === gone ? undefined : k - Number(k > gone);
}

function renumber(draft: Draft, list: "agents" | "items", gone: number): void {
  for (const term of TERM_FIELDS.filter((term) => namedBy(term) === list)) {
    for (const part of partsFor(draft, term)) {
      const entry = part[term.key] as number | number[] | undefined;
      part[term.key] = Array.isArray(entry)
        ? entry.flatMap((k) => moved(k, gone) ?? [])
        : moved(entry, gone);
    }
  }
}

/** Returns a warning if an item had to go to the removed agent, since that term is dropped. */
export function removeAgent(draft: Draft, gone: number): string | undefined {
  const freed = TERM_FIELDS.filter(({ entry }) => entry === "agent")
    .flatMap((term) => partsFor(draft, term).filter((part) => part[term.key] === gone))
    .map(({ name }) => name);
  draft.agents.splice(gone, 1);
  for (const item of draft.items) item.holder = moved(item.holder, gone);
  renumber(draft, "agents", gone);
  if (draft.method === "own" && !hasOwnAllocation(draft)) draft.method = "optimal";
  return freed.length > 0 ? `Anyone may now get ${freed.join(", ")}.` : undefined;
}

export function removeItem(draft: Draft, gone: number): void {
  const { agents, items } = draft;
  // The rest of its set stays together, even where the item was what linked them.
  for (const term of TERM_FIELDS.filter((term) => namedBy(term) === "items")) {
    const parts = partsFor(draft, term);
    const linked = [...parts.keys()].filter((g) => parts[g][term.key] === gone);
    const other = parts[gone][term.key] ?? linked[0];
    for (const g of linked) parts[g][term.key] = other === g ? undefined : other;
  }
  items.splice(gone, 1);
  renumber(draft, "items", gone);
  for (const { values } of agents) (values as string[]).splice(gone, 1);
}

/** Dismisses a doubt about the sheet. The report keeps a note of it, unless it was about a term. */
export function dismiss({ source }: Draft, cause: string): void {
  source!.unclear = source!.unclear.filter((doubt) => doubt.cause !== cause);
  const reading = source!.reading;
  const doubt = reading?.doubts?.find((doubt) => doubt.cause === cause);
  if (!reading || !doubt) return;
  const rest = reading.doubts!.filter((other) => other !== doubt);
  reading.doubts = rest.length > 0 ? rest : undefined;
  if (doubt.term) return;
  const note = `This doubt was checked and dismissed. ${cause}`;
  for (const notes of [reading.assumed, source!.notes]) notes.push(note);
}

export function hasOwnAllocation({ items }: Draft): boolean {
  return items.length > 0 && items.every(({ holder }) => holder !== undefined);
}

/**
 * Whether a cell is a number and not a name. A number may have letters, as in "CHF 1'200", "450 kr"
 * or "1.2E+04".
 */
export function isFigure(cell: string): boolean {
  return /^(?:\P{L}*|(?:[A-Z]{3} |[A-Z]{1,2}\$)\P{L}+|\P{L}*\d(?:E\+?\P{L}+|\s?\p{L}{1,3}\.?))$/u
    .test(cell.trim());
}

/** Pastes rows into the table from the given cell, if they fit. The weights are row -1. */
export function fill(
  { agents, items }: Draft,
  rows: string[][],
  agent: number,
  item: number,
): boolean {
  const columns = agents.slice(agent, agent + Math.max(...rows.map(({ length }) => length)));
  const hasRoom = item + rows.length <= items.length &&
    rows.every(({ length }) => length <= columns.length) &&
    (item + rows.length === 0 || columns.every(({ values }) => Array.isArray(values)));
  if (!hasRoom) return false;
  rows.forEach((cells, r) =>
    cells.forEach((text, c) => {
      if (item + r < 0) columns[c].weight = text;
      else (columns[c].values as string[])[item + r] = text;
    })
  );
  return true;
}
