import type { Views } from "../envy/views.ts";
import type { Fraction } from "../model/fraction.ts";
import { byName } from "../model/lists.ts";
import { type Welfare, welfare } from "../properties/efficiency.ts";
import { PROPERTIES, PROPERTY_NAMES, type PropertyName } from "../properties/properties.ts";
import type { Verdict } from "../properties/verdict.ts";
import { lazyRecord, type Noted, notesOf, price, type Priced } from "./pricing.ts";

/** What `check` returns. Its `subsidies` are the least ones, whichever were passed in. */
export interface Check extends Priced, Noted {
  /** What this result is. */
  kind: "check";
  /** Whether some subsidies end all envy. */
  envyFreeable: boolean;
  /** The allocation's welfare. */
  welfare: Welfare;
  /** Each property is decided when it is first read. */
  properties: Record<PropertyName, Verdict>;
  /** For a division, the terms that its bundles or payments break. Empty unless it was edited. */
  breaches?: string[];
}

/** Builds a check. `decorate` is applied to each verdict when it is first computed. */
export function checkOf(
  views: Views,
  payments?: readonly Fraction[],
  decorate = (verdict: Verdict, _: PropertyName): Verdict => verdict,
): Check {
  const priced = price(views);
  const verdicts = PROPERTY_NAMES.map((name) => () =>
    decorate(PROPERTIES[name](views, payments), name)
  );
  return lazyRecord<Pick<Check, "welfare" | "properties">>({
    welfare: () => welfare(views.problem, views.owners),
    properties: () => lazyRecord(byName(PROPERTY_NAMES, verdicts)) as Check["properties"],
  }, {
    kind: "check",
    envyFreeable: priced.cycle === null,
    ...priced,
    ...notesOf(views.problem),
  }) as Check;
}
