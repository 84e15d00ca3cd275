// The library's results and messages, in the forms that the page shows.
import { Fraction } from "../../../mod.ts";
import type { Amount } from "../jobs.ts";

/** The library's advice names the command line's flags, which a page has no place for. */
export function withoutFlags(message: string): string {
  return message
    .replace(/ Add --[a-z]+ .* if .*\.$/s, "")
    .replace(/ Add --decimal \w+, or write/, " Write")
    .replace(/, or give the whole of the cash with --cash/, "")
    .replace(/name it in --debts, for divide to count/, "enter it in a real case")
    .replace(/ To make it an item, read the sheet with --keep\./, "");
}

/** Null where the decimal is long or endless. */
export function decimalOf(x: Fraction): string | null {
  const decimal = x.toString(15);
  return !decimal.includes("(") && new Fraction(decimal).equals(x) ? decimal : null;
}

export function amountOf(x: Fraction): Amount {
  const exact = String(x);
  const rounded = x.abs().lt(1) ? Number(x.valueOf().toPrecision(3)) : x.round(2).toString(2);
  return { exact, shown: decimalOf(x) ?? (exact.length <= 5 ? exact : `≈${rounded}`) };
}

export function percentOf(share: Fraction): string {
  const rounded = share.mul(100).round(share.mul(10_000).d === 1n ? 2 : 1);
  return `${rounded.div(100).equals(share) ? "" : "≈"}${rounded.toString(2)}%`;
}

export async function htmlOf(result: object): Promise<string> {
  return (await Reflect.get(result, Symbol.for("Jupyter.display")).call(result))["text/html"];
}
