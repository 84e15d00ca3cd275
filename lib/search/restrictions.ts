// Which allocations a search may return. Both searches know restrictions only in this form.
import type { Owners } from "../model/allocation.ts";

export interface Restrictions {
  /** Whether item g may go to owner j. */
  mayHold(g: number, j: number): boolean;
}

export function allows({ mayHold }: Restrictions, owners: Owners): boolean {
  return owners.every((j, g) => mayHold(g, j));
}
