// Checks for mistakes in the names of agents and items, in a table or in JSON.
import { quote } from "../model/errors.ts";
import { folded } from "../model/names.ts";

/** Finds the first two names that differ at most in case or spacing. Kept names must be equal. */
export function findAlike(
  names: readonly string[],
  isKept: (position: number) => boolean,
): [first: number, second: number] | null {
  const [equal, alike] = [new Map<string, number>(), new Map<string, number>()];
  for (const [k, name] of names.entries()) {
    const key = isKept(k) ? null : folded(name);
    const first = equal.get(name) ?? (key === null ? undefined : alike.get(key));
    if (first !== undefined) return [first, k];
    equal.set(name, k);
    if (key !== null) alike.set(key, k);
  }
  return null;
}

/** The note that names the agents who gave no values. */
export function withoutValues(agents: readonly string[]): string[] {
  const more = agents.length > 8 ? ` and ${agents.length - 8} more` : "";
  return agents.length === 0 ? [] : [
    `${
      agents.slice(0, 8).map(quote).join(", ")
    }${more} gave no values, so every item is worth 0 to them.`,
  ];
}
