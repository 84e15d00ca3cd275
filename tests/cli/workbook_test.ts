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

Deno.test("forms go out, come back, and each person gets a report", () =>
  inFolder(async (folder) => {
    const [file, out, reports] = ["case.xlsx", "forms", "reports"].map((x) => `${folder}/${x}`);
    const namesIn = (path) => Array.from(Deno.readDirSync(path), ({ name }) => name).sort();
    await wef("template", file, "--agents", "../A,a,B", "--items", "X,Y");
    await wef("forms", file, out);
    assertEquals(namesIn(out), ["A.xlsx", "B.xlsx", "a_2.xlsx"]);
    await typeInto(`${out}/A.xlsx`, { Form: { B11: 900, B12: 0 } });
    await typeInto(`${out}/a_2.xlsx`, { Form: { B11: 617, B12: 300 } });
    await assertRejects(() => wef("forms", file, out), InputError, "exists already");
    await assertRejects(() => wef("divide", file, "--forms", out), InputError, '"B" in');

    await Deno.rename(`${out}/B.xlsx`, `${out}/~$B.xlsx`);
    await Deno.writeTextFile(`${folder}/third.csv`, "X,30\nY,30");
    const given = ["--forms", out, "--forms", `B=${folder}/third.csv`];
    const payments = await paymentsOf(file, ...given, "--strict", "--private", reports);
    assertEquals(payments, { "../A": "-500", a: "100", B: "400" });
    assertEquals(namesIn(reports), ["A.html", "B.html", "a_2.html"]);
    const hasSecret = (name) => Deno.readTextFileSync(`${reports}/${name}`).includes("617");
    assertEquals(namesIn(reports).filter(hasSecret), ["a_2.html"]);
    const html = ["--html", `${out}/A.xlsx`];
    await assertRejects(() => wef("divide", file, ...given, ...html), InputError, "would be lost");

    await wef("read", file, ...given, "--save", `${folder}/merged.xlsx`);
    assertEquals(await paymentsOf(`${folder}/merged.xlsx`), payments);
    await typeInto(file, { Case: { B7: 3 } });
    await assertRejects(() => wef("divide", file, ...given, "--strict"), InputError, "outdated");
  }));
