// Sheets that get an answer, but a provisional one. `doubts` has each doubt's code and label.
// `flags` are the choices that their author would take, and `means` is what is then read.
const ESTATE = "Item,Spouse,Child\nHouse,300000,280000\nCar,9000,12000\nPiano,4000,2500\n";
const ITEMS = ["House", "Car", "Piano"];
const column = (label, ...cells) =>
  ESTATE.trim().split("\n").map((row, k) => `${row},${[label, ...cells][k] ?? ""}`).join("\n");
const BY_AGENT = "Partner,Workshop,Van,Lathe\nNorth,90000,12000,8000\nSouth,84000,15000,9500\n";

export const DOUBTFUL_SHEETS = {
  "an account that everyone values alike": {
    text: ESTATE + "Post office,23000,23000",
    doubts: ["figure Post office"],
    flags: ['--role "Post office=cash"'],
    means: { items: [...ITEMS, "Post office"], cash: "23000", cashItems: ["Post office"] },
  },
  "a mortgage whose formula has failed": {
    text: column("Mortgage", "#DIV/0!"),
    doubts: ["cell Mortgage"],
    flags: ["--role Mortgage=ignore"],
  },
  "a loan with no amount": {
    text: column("Loan outstanding", "none", "ask the bank"),
    doubts: ["cell Loan outstanding"],
    flags: ['--role "Loan outstanding=ignore"'],
  },
  "a bill that is still to come": {
    text: ESTATE + "Funeral bill,tbd,",
    doubts: ["cell Funeral bill"],
    flags: ['--role "Funeral bill=ignore"'],
  },
  "cash under the table, whose formula has failed": {
    text: ESTATE + "\nCash,#REF!",
    doubts: ["cell Cash #REF!"],
    flags: ["--role A6=ignore"],
  },
  "an advance in the author's own words": {
    text: ESTATE + "Got in 2019,0,15000",
    doubts: ["figure Got in 2019"],
    flags: ['--role "Got in 2019=received"'],
    means: { received: { Child: "15000" } },
  },
  "an advance in an unknown language": {
    text: ESTATE + "Ennakkoperintö,0,15000",
    doubts: ["figure Ennakkoperintö"],
    flags: ["--role Ennakkoperintö=received"],
    means: { received: { Child: "15000" } },
  },
  "a limit in an unknown language, after a gap": {
    text: ESTATE + ",,\nMaksukyky,50000,70000",
    doubts: ["figure Maksukyky"],
    flags: ["--role Maksukyky=canPay"],
    means: { canPay: { Spouse: "50000", Child: "70000" } },
  },
  "a quota among the items": {
    text: ESTATE + "Kappaletta,2,1",
    doubts: ["figure Kappaletta"],
    flags: ["--role Kappaletta=atMost"],
    means: { atMost: { Spouse: 2, Child: 1 } },
  },
  "a row with only an appraisal": {
    text: column("Appraised", 290000, 10000, 3000) + "\nPremium bonds,,,7500",
    doubts: ["figure Premium bonds"],
    flags: ['--role "Premium bonds=cash"'],
    means: { items: [...ITEMS, "Premium bonds"], cash: "7500", cashItems: ["Premium bonds"] },
  },
  "a column of debts in an unknown language": {
    text: column("Velka", 120000),
    doubts: ["figure Velka"],
    flags: ["--role Velka=debtOn"],
    means: { debtOn: { House: "120000" } },
  },
  "a column that is left out because it has no share": {
    text: column("Still to go", 120000, 2000) + "\nShare,50%,50%,",
    doubts: ["figure Still to go"],
    flags: ['--role "Still to go=debtOn"'],
    means: { weights: ["1/2", "1/2"], debtOn: { House: "120000", Car: "2000" } },
  },
  "a tax as a percentage": {
    text: "Asset,Spouse,Child,Latent\nShare,50%,50%,\nPension,80000,80000,25%\nCar,9000,12000,0%",
    doubts: ["figure Latent", "figure Pension"],
    flags: ["--role Latent=debtOn", "--role Pension=item"],
    means: { items: ["Pension", "Car"], weights: ["1/2", "1/2"], debtOn: { Pension: "20000" } },
  },
  "a mortgage in an item's name": {
    text: ESTATE.replace("House", "House (mortgage 120k)"),
    doubts: ["remark House (mortgage 120k)"],
    flags: ["--role A2=debtOn"],
    means: {
      items: ["House (mortgage 120k)", "Car", "Piano"],
      debtOn: { "House (mortgage 120k)": "120000" },
    },
  },
  "notes beside the items": {
    text: column("Notes", "$95000 left on it", "2015 model; 88000 miles", "for Child"),
    doubts: ["remark $95000 left on it", "remark for Child"],
    flags: ["--role D2=debtOn", "--role D4=assign"],
    means: { assign: { Piano: "Child" }, debtOn: { House: "95000" } },
  },
  "shares in a title": {
    text: "Estate 2024: Spouse takes two thirds\n" + ESTATE,
    doubts: ["remark Estate 2024: Spouse takes two thirds"],
    flags: ["--role A1=weights"],
    means: { weights: ["2/3", "1/3"] },
  },
  "a ratio in a remark": {
    text: ESTATE + "\nWe agreed on 60/40",
    doubts: ["remark We agreed on 60/40"],
    flags: ["--role A6=weights"],
    means: { weights: ["3/5", "2/5"] },
  },
  "two sentences in one cell": {
    text: ESTATE + "\nThere is 8000 in the tin. Child borrowed 3000 from it.",
    doubts: ["remark There is 8000 in the tin.", "remark Child borrowed 3000 from it."],
    flags: [
      '--role "There is 8000 in the tin.=cash"',
      '--role "Child borrowed 3000 from it.=received"',
    ],
    means: { cash: "8000", received: { Child: "3000" } },
  },
  "restrictions in remarks": {
    text: ESTATE +
      "\nChild cannot have the car.\nHouse and piano stay together.\nNobody takes more than two.",
    doubts: [
      "remark Child cannot have the car.",
      "remark House and piano stay together.",
      "remark Nobody takes more than two.",
    ],
    flags: ["--role A6=forbid", "--role A7=together", "--role A8=atMost"],
    means: {
      forbid: { Car: ["Child"] },
      together: [["House", "Piano"]],
      atMost: { Spouse: 2, Child: 2 },
    },
  },
  "a side table of bills": {
    text: ESTATE + "\nTo settle,Amount\nRoofer,2800\nNotary,1200\nTotal,4000",
    doubts: ["figure Roofer", "figure Notary"],
    flags: ["--role Roofer=debt", "--role Notary=debt"],
    means: { cash: "-4000" },
  },
  "a side table of loans by item": {
    text: ESTATE + "\nSecured on,Balance\nHouse,110000\nCar,3000",
    doubts: ["figure Balance"],
    flags: ["--role Balance=debtOn"],
    means: { debtOn: { House: "110000", Car: "3000" } },
  },
  "shares under full names": {
    text: ESTATE + "\nName,Born,Portion\nSpouse Senior,1951,0.75\nChild Junior,1983,0.25",
    doubts: ["figure Portion"],
    flags: ["--role Portion=weights"],
    means: { weights: ["3/4", "1/4"] },
  },
  "single figures under the agents' rows": {
    text: BY_AGENT + "\nUnpaid invoices,7500,,\nNorth's loan to the firm,10000,,",
    doubts: ["figure Unpaid invoices", "figure North's loan to the firm"],
    flags: ['--role "Unpaid invoices=debt"', `--role "North's loan to the firm=owed"`],
    means: { items: ["Workshop", "Van", "Lathe"], cash: "-7500", owed: { North: "10000" } },
  },
  "capital accounts": {
    text: "Partner,Share,Capital account,Van\nNorth,50%,60000,12000\nSouth,50%,20000,15000",
    doubts: ["figure Capital account"],
    flags: ['--role "Capital account=owed"'],
    means: { items: ["Van"], weights: ["1/2", "1/2"], owed: { North: "60000", South: "20000" } },
  },
  "a column beside a list of bids": {
    text:
      "agent,item,value,Velka\nSpouse,House,300,100\nChild,House,280,100\nSpouse,Car,9,\nChild,Car,12,",
    doubts: ["figure Velka"],
    flags: ["--role Velka=debtOn"],
    means: { items: ["House", "Car"], debtOn: { House: "100" } },
  },
  "an amount in words": {
    text: ESTATE + "\nChild had five grand early",
    doubts: ["remark Child had five grand early"],
    flags: ["--role A6=received"],
    means: { received: { Child: "5000" } },
  },
  "a ratio in words": {
    text: ESTATE + "\nWe split it sixty forty",
    doubts: ["remark We split it sixty forty"],
    flags: ["--role A6=weights"],
    means: { weights: ["3/5", "2/5"] },
  },
  "a fraction sign": {
    text: ESTATE + "\nSpouse takes ¾",
    doubts: ["remark Spouse takes ¾"],
    flags: ["--role A6=weights"],
    means: { weights: ["3/4", "1/4"] },
  },
  "a double share": {
    text: ESTATE + "\nSpouse gets a double share",
    doubts: ["remark Spouse gets a double share"],
    flags: ["--role A6=weights"],
    means: { weights: ["2", "1"] },
  },
  "a footnote": {
    text: ESTATE.replace("Car", "Car*") + "\n* 3000 still to pay",
    doubts: ["remark * 3000 still to pay"],
    flags: ["--role A6=debtOn"],
    means: { items: ["House", "Car*", "Piano"], debtOn: { "Car*": "3000" } },
  },
  "an heir in an item's name": {
    text: ESTATE.replace("Piano", "Piano → Child"),
    doubts: ["remark Piano → Child"],
    flags: ["--role A4=assign"],
    means: { items: ["House", "Car", "Piano → Child"], assign: { "Piano → Child": "Child" } },
  },
  "a small figure for one agent": {
    text: ESTATE + "Headstone,,900",
    doubts: ["figure Headstone"],
    flags: ["--role Headstone=owed"],
    means: { owed: { Child: "900" } },
  },
  "two columns whose labels are not names": {
    text: column("Dealer says,Bank wants", "270000,90000", "8000,3000", "2000,500"),
    doubts: ["figure Dealer says", "figure Bank wants"],
    flags: ['--role "Dealer says=prices"', '--role "Bank wants=debtOn"'],
    means: {
      prices: { House: "270000", Car: "8000", Piano: "2000" },
      debtOn: { House: "90000", Car: "3000", Piano: "500" },
    },
  },
  "restrictions in a few words": {
    text: column("Notes", "we are selling it", "not Child (no licence)", "one lot with the car"),
    doubts: [
      "remark we are selling it",
      "remark not Child (no licence)",
      "remark one lot with the car",
    ],
    flags: ["--role D2=assign", "--role D3=forbid", "--role D4=together"],
    means: { forbid: { House: ["Spouse", "Child"], Car: ["Child"] }, together: [["Car", "Piano"]] },
  },
  "a limit with no amount": {
    text: ESTATE + "\nChild is broke and can't pay anything.",
    doubts: ["remark Child is broke and can't pay anything."],
    flags: ["--ignore A6"],
    means: {},
  },
  "accounts and their total": {
    text: ESTATE + "Cash ISA,700,700\nNet cash,700,700",
    doubts: ["cash Cash ISA", "cash Net cash"],
    flags: ['--money "Cash ISA"', '--ignore "Net cash"'],
    means: { items: [...ITEMS, "Cash ISA"], cash: "700", cashItems: ["Cash ISA"] },
  },
  "a person with no values": {
    text: column("Nephew"),
    doubts: ["figure Nephew"],
    flags: ["--role Nephew=ignore"],
    means: {},
  },
};

const TITLE =
  "Estate of the late owner (1941-2024)\nValued on 12/03/2024 at 14 Mill Road\nFile no. 20417\n";

export const CLEAN_SHEETS = [
  ESTATE,
  column("Mortgage", "paid off", "none"),
  TITLE + ESTATE + "Total,313000,294500\n\nLast updated 5 March 2025, 10:30 am",
  column("Notes", "built 1962; 140 m²", "2015 model; 88000 miles", "at Child's"),
  column("Appraised", 290000, 10000, 3000).replace("Car", "Peugeot 3008"),
  column("Notes", "appraised at 290000").replace("Notes", "Notes,Appraised").replace(
    "at 290000",
    "at 290000,290000",
  ).replaceAll(/,$/gm, ",,"),
  "Split 50/50\n" + ESTATE,
  ESTATE.replace("Spouse,Child", "Max,Bill"),
  ESTATE + "\nName,Phone\nSpouse,555-0142\nChild,555-0177",
  "agent,g1,g2,g3,g4\na1,5000,0,7000,1\na2,5000,9000,0,2",
];
