import { assertRejects } from "@std/assert";
import { readXlsx, writeXlsx } from "npm:hucre@1.0.0/xlsx";
import { InputError, save } from "../../mod.ts";
import { inFolder } from "../../tools/command.ts";

/** The bytes that `save` writes for a case. */
export async function savedWorkbook(input) {
  let bytes;
  await inFolder(async (folder) => {
    await save(`${folder}/case.xlsx`, input);
    bytes = await Deno.readFile(`${folder}/case.xlsx`);
  });
  return bytes;
}

/** Types into a workbook, as in `{ Values: { C5: 12 } }`. Null clears a cell or removes a sheet. */
export async function typedInto(bytes, edits) {
  const { sheets } = await readXlsx(bytes);
  const rowsOf = new Map(sheets.map(({ name, rows }) => [name, rows]));
  for (const [name, cells] of Object.entries(edits)) {
    const rows = rowsOf.get(name) ?? [];
    if (cells) rowsOf.set(name, rows);
    else rowsOf.delete(name);
    for (const [address, value] of Object.entries(cells ?? {})) {
      const row = Number(address.slice(1));
      while (rows.length < row) rows.push([]);
      rows[row - 1][address.charCodeAt(0) - 65] = value;
    }
  }
  return writeXlsx({ sheets: Array.from(rowsOf, ([name, rows]) => ({ name, rows })) });
}

/** The lines of the error that `attempt` must end in. */
export async function faultsOf(attempt) {
  return (await assertRejects(() => attempt, InputError)).message.split("\n");
}

/** A case with every term. */
export const EVERY_TERM = {
  weights: { spouse: "1/2", elder: "1/3", younger: "1/6" },
  items: ["house", "car", "table", "chairs", "clock"],
  values: {
    spouse: [420000, 15000, "1200.5", 300, "1/3"],
    elder: [390000, 30000, 900, 450, 0],
    younger: [400000, 12000, 1000, 0, 80],
  },
  terms: {
    cash: 40000,
    canPay: { spouse: 70000, elder: 0 },
    received: { younger: 5000 },
    assign: { clock: "younger" },
    forbid: { car: ["spouse", "younger"] },
    prices: { house: 395000 },
    unit: "0.01",
    rent: 1200,
    debtOn: { house: 100000 },
    owed: { elder: -600 },
    together: [["table", "chairs", "clock"]],
    atMost: { spouse: 2, younger: 3 },
    atLeast: { elder: 1 },
  },
};
