import { isRecord } from "./errors.ts";
import { Fraction } from "./fraction.ts";

/** 0, 1, …, count − 1. */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, k) => k);
}

/** "agent 1", "agent 2", … */
export function numbered(noun: string, count: number): string[] {
  return range(count).map((k) => `${noun} ${k + 1}`);
}

/** "1 item", "2 items". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** The entries at the given positions. */
export function pick<T>(list: readonly T[], positions: readonly number[]): T[] {
  return positions.map((position) => list[position]);
}

/** An object by name. Names such as `__proto__` become ordinary keys. */
export function byName<T>(names: readonly string[], entries: readonly T[]): Record<string, T> {
  return Object.fromEntries(names.map((name, k) => [name, entries[k]]));
}

/** Like `Map.groupBy`, which Node.js 20 lacks. */
export function groupedBy<T, K>(list: readonly T[], keyOf: (entry: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const entry of list) {
    const key = keyOf(entry);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(entry);
  }
  return groups;
}

/** Every list of `length` digits below `base`, in lexicographic order. */
export function* tuples(base: number, length: number): Generator<number[]> {
  const digits = new Array<number>(length).fill(0);
  while (true) {
    yield [...digits];
    let place = length - 1;
    while (place >= 0 && ++digits[place] === base) digits[place--] = 0;
    if (place < 0) return;
  }
}

/** Every non-decreasing list of `length` digits below `base`. */
export function* multisets(base: number, length: number): Generator<number[]> {
  const digits = new Array<number>(length).fill(0);
  while (true) {
    yield [...digits];
    const place = digits.findLastIndex((digit) => digit < base - 1);
    if (place < 0) return;
    digits.fill(digits[place] + 1, place);
  }
}

export function multisetCount(base: number, length: number): number {
  return Math.round(range(length).reduce((count, k) => count * (base + k) / (k + 1), 1));
}

/** Computes on first use and remembers. */
export function lazy<T>(compute: () => T): () => T {
  let memo: { value: T } | undefined;
  return () => (memo ??= { value: compute() }).value;
}

/** Remembers one result for each object, for as long as the object lives. */
export function cached<K extends object, T>(compute: (key: K) => T): (key: K) => T {
  const memo = new WeakMap<K, T>();
  return (key) => {
    if (!memo.has(key)) memo.set(key, compute(key));
    return memo.get(key)!;
  };
}

/** Freezes plain data at every depth. */
export function frozen<T extends object>(data: T): T {
  for (const part of Object.values(data)) if (isRecord(part) || Array.isArray(part)) frozen(part);
  return Object.freeze(data);
}

/** Makes a deep copy. `structuredClone` would strip the Fractions of their methods. */
export function structuredCopy(data: unknown): unknown {
  if (typeof data !== "object" || data === null || data instanceof Fraction) return data;
  if (Array.isArray(data)) return data.map(structuredCopy);
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, structuredCopy(value)]),
  );
}
