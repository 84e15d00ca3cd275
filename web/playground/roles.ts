// The roles that a sheet's rows and columns can be given.
import type { ReadOptions, SheetRole } from "../../mod.ts";
import { TERM_FIELDS } from "./draft.ts";

export const ROLE_WORDS: Record<string, string> = {
  ...Object.fromEntries(TERM_FIELDS.map(({ name, title }) => [name, title])),
  names: "Names",
  item: "Item",
  agent: "Person",
  weights: "Shares",
  appraised: "Appraisal",
  quantity: "Quantity",
  owner: "Owner",
  ignore: "Left out",
  debt: "Joint debt",
};

export function withRole(given: ReadOptions, name: string, role: SheetRole): ReadOptions {
  // Only one part can be the weights.
  const others = Object.entries(given.roles ?? {})
    .filter(([, other]) => role !== "weights" || other !== role);
  return { ...given, roles: { ...Object.fromEntries(others), [name]: role } };
}
