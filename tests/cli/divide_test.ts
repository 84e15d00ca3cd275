import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { run } from "../../lib/cli/run.ts";
import { divide, InputError, load, save } from "../../mod.ts";
import { inFolder, ROOT } from "../../tools/command.ts";

const ESTATE = `${ROOT}/notebooks/invented-estate.csv`;

async function divided(file, ...flags) {
  let printed;
  await run(["divide", file, ...flags, "--json"], (text) => printed = text);
  return JSON.parse(printed);
}

const withFile = (name, content, use) =>
  Deno.test(name, () =>
    inFolder(async (folder) => {
      await Deno.writeTextFile(`${folder}/case`, content);
      await use(async (...flags) => (await divided(`${folder}/case`, ...flags)).terms, folder);
    }));

Deno.test("the invented estate, on four sets of terms", async () => {
  const on = (...flags) => divided(ESTATE, "--cash", "$40,000", ...flags);
  const paid = ({ payments }) => Object.values(payments).join(" ");
  const free = await on();
  assertEquals([free.allocation.spouse, paid(free)], [["house"], "-74675 46795 67880"]);
  const limited = await on("--can-pay", "spouse=$70,000");
  assertEquals([limited.allocation, paid(limited)], [free.allocation, "-70000 43990 66010"]);
  const none = await on("--can-pay", "spouse=30000");
  assertEquals([none.status, none.shortfall], ["none-exists", "58350"]);
  const sale = await on("--can-pay", "spouse=30000", "--price", "house=265,000");
  assertEquals([sale.sold, paid(sale)], [["house"], "212825 33295 58880"]);
});

withFile(
  "flags override a sheet's terms name by name",
  "Item,A,B,C,Sale price,May not go to\nVan,90,80,70,60,C\nLoom,9,8,7,5,\nCash,30,30,30,,\nCan pay,50,40,,,",
  async (terms) => {
    assertEquals(await terms("--can-pay", "B=0", "--prices", "Loom=6", "--forbid", "Loom=A,B"), {
      cash: "30",
      canPay: { A: "50", B: "0" },
      forbid: { Van: ["C"], Loom: ["A", "B"] },
      prices: { Van: "60", Loom: "6" },
    });
    assertEquals(
      await terms("--can-pay", "A=no limit", "--price", "Van=", "--forbid", "Van=", "--cash", "0"),
      {
        canPay: { B: "40" },
        prices: { Loom: "5" },
      },
    );
    assertEquals((await terms("--can-pay", "B=1", "--can-pay", "7")).canPay, {
      A: "7",
      B: "1",
      C: "7",
    });
    for (const debt of ["-1,200", "-$1,200", "($1,200)", "-1200.00"]) {
      assertEquals((await terms("--cash", debt)).cash, "-1200");
    }
  },
);

withFile(
  "names may hold spaces, commas and equals signs",
  JSON.stringify({
    values: {
      "Heir, elder": { "E=mc2, framed": 9, van: 5 },
      "x=y": { "E=mc2, framed": 8, van: 6 },
    },
    terms: { received: { "x=y": 1 }, unit: 1 },
  }),
  async (terms) => {
    assertEquals(
      await terms(
        ...["--can-pay", "Heir, elder=$1,000,x=y=2,500", "--received", '"Heir, elder"=3'],
        ...["--assign", "E=mc2, framed=Heir, elder,van=x=y", "--forbid", "van=Heir, elder"],
        ...["--unit", "0.5", "--time-limit", "5"],
      ),
      {
        canPay: { "Heir, elder": "1000", "x=y": "2500" },
        received: { "Heir, elder": "3", "x=y": "1" },
        assign: { "E=mc2, framed": "Heir, elder", van: "x=y" },
        forbid: { van: ["Heir, elder"] },
        unit: "1/2",
      },
    );
  },
);

withFile(
  "a flag settles only the doubt that it names",
  "Item;A;B\nVan;9.000,50 €;8.000 €\nCan pay;tbd;500 €",
  async (terms, folder) => {
    await assertRejects(() => terms("--can-pay", "B=1"), InputError, '"tbd"');
    const { canPay } = await terms("--can-pay", "A=7.000", "--html", `${folder}/report.html`);
    assertEquals(canPay, { A: "7000", B: "500" });
    assertStringIncludes(await Deno.readTextFile(`${folder}/report.html`), "Who pays whom");
  },
);

Deno.test("a slip in a term's flag is named", async () => {
  for (
    const [flags, message] of [
      ["--can-pay spose=5", '"spouse"'],
      ["--can-pay spouse=5,eldest=1", '"eldest"'],
      ["--can-pay spouse=5 --can-pay spouse=6", "twice"],
      ["--can-pay spouse=50%", "an amount of money"],
      ["--can-pay spouse=-5", "spouse"],
      ["--received 500", "AGENT=AMOUNT"],
      ["--assign house=nobody", '"nobody"'],
      ["--assign spouse=house", "item"],
      ["--assign house=spouse --forbid house=spouse", "both assign"],
      ["--price house=€5", "one currency"],
      ["--cash lots", "an amount of money"],
      ["--cash 40x", '"40x"'],
      ["--method vcg", "wef divide"],
    ]
  ) await assertRejects(() => divided(ESTATE, ...flags.split(" ")), InputError, message);
});

withFile(
  "check judges a division with its payments, from --json or from a saved file",
  "Item,A,B,Sale price\nVan,90,80,70\nLoom,9,8,\nCash,30,30,\nCan pay,0,0,",
  async (_, folder) => {
    const [sheet, path] = [`${folder}/case`, `${folder}/division.json`];
    const checked = async (...args) => {
      let printed;
      await run(["check", ...args], (text) => printed = text);
      return printed;
    };
    const division = await divided(sheet);
    await Deno.writeTextFile(path, JSON.stringify(division));
    assertStringIncludes(
      await checked(sheet, "--allocation", path),
      "\nEnvy-free with the division's",
    );
    await Deno.writeTextFile(path, JSON.stringify({ ...division, payments: { A: 0, B: 1 } }));
    assertStringIncludes(await checked(sheet, "--allocation", path), "The payments sum to 1, but");
    await save(path, await divide(await load(sheet)));
    assertStringIncludes(await checked(path), "\nEnvy-free with the division's");
  },
);

withFile(
  "debts, what is owed, sets, quotas and a rent are flags too",
  "Item,A,B,Mortgage\nVan,90,80,20\nLoom,9,8,\nYarn,1,2,",
  async (terms) => {
    assertEquals(
      await terms(
        ...["--debt-on", "Loom=$10", "--owed", "A=-5,B=7", "--together", "Loom,Yarn"],
        ...["--at-most", "2", "--at-least", "B=1"],
      ),
      {
        debtOn: { Van: "20", Loom: "10" },
        owed: { A: "-5", B: "7" },
        together: [["Loom", "Yarn"]],
        atMost: { A: 2, B: 2 },
        atLeast: { B: 1 },
      },
    );
    assertEquals(await terms("--debt-on", "Van=", "--rent", "1,200", "--at-most", "2"), {
      rent: "1200",
      atMost: { A: 2, B: 2 },
    });
    await assertRejects(() => terms("--at-most", "A=1.5"), InputError, "whole number");
  },
);

withFile(
  "solve takes restrictions from its flags",
  "Item,A,B\nVan,9,8\nLoom,9,1",
  async (_, folder) => {
    const solved = async (...flags) => {
      let printed;
      await run(["solve", `${folder}/case`, ...flags, "--json"], (text) => printed = text);
      return JSON.parse(printed);
    };
    assertEquals((await solved()).total, "0");
    const { allocation, total } = await solved("--together", "Van,Loom");
    assertEquals([allocation.A, total], [["Van", "Loom"], "9"]);
    assertEquals((await solved("--assign", "Loom=B", "--at-most", "1")).status, "none-exists");
    await assertRejects(() => solved("--debt-on", "Van=1"), InputError, "--debt-on");
  },
);
