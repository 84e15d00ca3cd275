import { printParseErrorCode, visit } from "npm:jsonc-parser@3.3.1";
import { inferItems } from "../model/build_problem.ts";
import {
  expectKeys,
  expectList,
  expectWhole,
  InputError,
  isRecord,
  quote,
} from "../model/errors.ts";
import { ask, doubtOf } from "../sheets/doubts.ts";
import { findAlike, withoutValues } from "../sheets/names.ts";
import type { Content } from "../sheets/options.ts";
import { savedReading } from "./saved_reading.ts";

const FORMAT_VERSION = 3;
const DEEPEST = 20;

/** Builds an object with its keys in file order. A plain object lists keys such as "10" first. */
function inFileOrder(entries: Map<string, unknown>): object {
  const [object, keys] = [Object.fromEntries(entries), [...entries.keys()]];
  return Object.keys(object).every((key, k) => key === keys[k])
    ? object
    : new Proxy(object, { ownKeys: () => keys });
}

/** Unlike `JSON.parse`, this keeps every digit and the keys' order, and refuses a key given twice. */
export function parseJson(text: string): unknown {
  const root: unknown[] = [];
  const open: { entries: unknown[] | Map<string, unknown>; key: string }[] = [{
    entries: root,
    key: "",
  }];

  function fail(message: string, line: number, column: number): never {
    throw new InputError(`In line ${line + 1}, column ${column + 1}: ${message}`);
  }
  function add(value: unknown): void {
    const { entries, key } = open.at(-1)!;
    if (Array.isArray(entries)) entries.push(value);
    else entries.set(key, value);
  }
  function begin(entries: unknown[] | Map<string, unknown>, line: number, column: number): void {
    if (open.push({ entries, key: "" }) > DEEPEST) {
      fail("the JSON is nested too deeply.", line, column);
    }
  }

  visit(text, {
    onObjectBegin: (_offset, _length, line, column) => begin(new Map(), line, column),
    onArrayBegin: (_offset, _length, line, column) => begin([], line, column),
    onObjectEnd: () => add(inFileOrder(open.pop()!.entries as Map<string, unknown>)),
    onArrayEnd: () => add(open.pop()!.entries),
    onObjectProperty(key, _offset, _length, line, column) {
      const top = open.at(-1)!;
      if ((top.entries as Map<string, unknown>).has(key)) {
        fail(`the key ${quote(key)} appears twice. Remove one.`, line, column);
      }
      top.key = key;
    },
    onLiteralValue(value, offset, length) {
      const typed = text.slice(offset, offset + length);
      add(
        typeof value === "number" && String(value) !== typed.replace(/\.0+$/, "") ? typed : value,
      );
    },
    onError(code, offset, length, line, column) {
      const cause = printParseErrorCode(code).replace(/\B[A-Z]/g, " $&").toLowerCase();
      fail(
        `the JSON is not valid at ${quote(text.slice(offset, offset + length))} (${cause}).`,
        line,
        column,
      );
    },
  }, { allowTrailingComma: true });
  return root[0];
}

/** When the items are inferred from the keys, a typo in a key would silently add an item. */
function expectDistinctKeys(values: unknown, keep: readonly string[]): void {
  const entries = Object.values(values ?? {});
  const items = entries.some(isRecord) ? inferItems(entries).map(String) : [];
  const [first, second] = findAlike(items, (k) => keep.includes(items[k]))?.map((k) => items[k]) ??
    [];
  if (second === undefined) return;
  throw ask(
    doubtOf(
      "repeated",
      `The items ${quote(first)} and ${
        quote(second)
      } differ only in letter case or spacing. Spell them alike.`,
      [["they are two items", { keep: [second] }]],
      { label: second },
    ),
  );
}

export function readJson(text: string, keep: readonly string[], notes: string[]): Content {
  const file = parseJson(text) as Record<string, never>;
  // The version comes first: a later format may have keys that this one does not know.
  if (expectWhole(file?.version ?? 1, `"version"`, 1) > FORMAT_VERSION) {
    throw new InputError(
      `The file has format version ${file.version}, and this release reads up to ${FORMAT_VERSION}. Upgrade it.`,
    );
  }
  const keys = [
    "agents",
    "items",
    "weights",
    "values",
    "allocation",
    "subsidies",
    "version",
    "terms",
    "division",
    "outcome",
    "notes",
    "reading",
  ];
  expectKeys(file, keys, "the file");
  const { agents, items, weights, values, allocation, subsidies, outcome, terms, division } = file;
  notes.push(...expectList(file.notes ?? [], `"notes"`).map(String));
  if (items === undefined) expectDistinctKeys(values, keep);
  const given = isRecord(values) ? Object.entries(values) : [];
  notes.push(
    ...withoutValues(
      given.flatMap(([agent, row]) => isRecord(row) && !Object.keys(row).length ? agent : []),
    ),
  );
  const reading = file.reading === undefined ? undefined : savedReading(file.reading);
  return {
    input: { agents, items, weights, values },
    allocation,
    subsidies,
    outcome,
    terms,
    division,
    notes,
    reading,
  };
}
