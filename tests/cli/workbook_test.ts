import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { run } from "../../lib/cli/run.ts";
import { InputError } from "../../mod.ts";
import { inFolder } from "../../tools/command.ts";
import { faultsOf, typedInto } from "../support/workbooks.ts";

async function wef(...args) {
  let printed = "";
  await run(args, (text) => printed += text);
  return printed;
}

const paymentsOf = async (...args) => JSON.parse(await wef("divide", ...args, "--json")).payments;

async function typeInto(path, edits) {
  await Deno.writeFile(path, await typedInto(await Deno.readFile(path), edits));
}

Deno.test("a template is filled in and divided, and is never replaced", () =>
  inFolder(async (folder) => {
    const file = `${folder}/case.xlsx`;
    await wef("template", file, "--agents", "A,B", "--items", "X,Y");
    const faults = await faultsOf(wef("divide", file));
    assertEquals(faults.length, 2);
    assertStringIncludes(faults[1], 'cell D5: "B" has no values');

    await typeInto(file, { Case: { B7: 10 }, Values: { C5: 100, C6: 0, D5: 60, D6: 20 } });
    await assertRejects(() => wef("template", file), InputError, "exists already");
    await assertRejects(() => wef("read", file, "--save", file), InputError, "exists already");
    assertEquals(await paymentsOf(file), { A: "-35", B: "45" });
    await assertRejects(() => wef("template", `${folder}/case.csv`), InputError, ".xlsx");
    await assertRejects(
      () => wef("template", `${folder}/b.xlsx`, "--items", "X,X"),
      InputError,
      "twice",
    );
  }));

Deno.test("read --save keeps a sheet's terms, and what its flags settled", () =>
  inFolder(async (folder) => {
    const [sheet, file] = [`${folder}/sheet.csv`, `${folder}/case.xlsx`];
    await Deno.writeTextFile(
      sheet,
      "Item,A,B,Z\nVan,90,80,1\nLoom,9,8,2\nCash,30,30,\nCan pay,25,,",
    );
    await wef("read", sheet, "--ignore", "Z", "--save", file);
    assertEquals(await paymentsOf(file), await paymentsOf(sheet, "--ignore", "Z"));
    await assertRejects(() => wef("read", file, "--ignore", "Z"), InputError, "does not apply");
  }));
