// Sheets with terms, as people type them. `terms` is what divide should use, and `items` what it
// should hand out. With `refuses`, it should stop and say this; `answer` then settles it.
const WIDE = "Item,Spouse,Son\nShare,60%,40%\nHouse,300000,280000\nCar,9000,12000\n";
const TALL = "Heir,Share,House,Car";

export const TERM_SHEETS = {
  "every term, with a row for each item": {
    text: `Estate inventory
Item,Appraised,Spouse,Son,Daughter,Sale price,Must go to,May not go to
Share,,50%,25%,25%,,,
House,"$290,000","$310,000","$285,000","$270,000","$265,000",,
Piano,"$4,000","$2,000","$500","$7,350",,daughter,
Car,"$15,000","$14,500","$16,250","$18,900",,,"Spouse, Son"
Cash,"$40,000","$40,000","$40,000","$40,000",,,
Can pay,,"$70,000",,$0,,,
Already received,,,"$15,000",,,,`,
    items: "House Piano Car",
    terms:
      "cash 40000; canPay Spouse 70000 Daughter 0; received Son 15000; assign Piano Daughter; forbid Car Spouse,Son; prices House 265000",
  },
  "every term, with a row for each heir": {
    text: `${TALL},Cash,Can pay,Already received
Spouse,2,300000,9000,25000,50000,
Son,1,280000,12000,25000,no limit,8000
Sale price,,260000,,,,
Must go to,,,Son,,,`,
    terms:
      "cash 25000; canPay Spouse 50000; received Son 8000; assign Car Son; prices House 260000",
  },
  "a row for each value, with terms in columns": {
    text: `heir,share,item,value,can pay,sale price
Spouse,2,House,300000,50000,260000
Spouse,2,Car,9000,50000,
Spouse,2,Cash,700,50000,
Son,1,House,280000,,260000
Son,1,Car,12000,,
Son,1,Cash,700,,`,
    terms: "cash 700; canPay Spouse 50000; prices House 260000",
  },
  "a row for each value, with terms in rows": {
    text: `agent,item,value
Spouse,House,300000
Spouse,Car,9000
Spouse,Can pay,0
Son,House,280000
Son,Car,12000
Son,Already received,5000
Sale price,House,250000`,
    terms: "canPay Spouse 0; received Son 5000; prices House 250000",
  },
  "cash in the value column alone, in two accounts": {
    text: `Asset,Value,Spouse,Son
House,290000,300000,280000
Car,10000,9000,12000
Checking account,4200.50,,
Savings account,31000,,`,
    terms: "cash 70401/2",
  },
  "a mortgage column, what is owed, a pair and a quota": {
    text: `Item,Mortgage,Keep together with,Spouse,Son
House,120000,,300000,280000
Car,12000,,0,14000
Vase,,Urn,500,700
Urn,,,900,600
Owed,,,6000,-2000
Max items,,,2,`,
    items: "House Car Vase Urn",
    terms:
      "debtOn House 120000 Car 12000; owed Spouse 6000 Son -2000; together 0 Vase,Urn; atMost Spouse 2",
  },
  "debts in a row, written as negative amounts": {
    text: `${TALL}\nSpouse,2,300000,9000\nSon,1,280000,12000\nLoan,,-90000,-4000`,
    terms: "debtOn House 90000 Car 4000",
  },
  "a mortgage that the values are already net of": {
    text: `Item,Appraised value,Mortgage,Spouse,Son
House,300000,120000,185000,172000
Car,10000,,9000,12000`,
    terms: "",
  },
  "sets that share a label": {
    text: "Item,Set,Spouse,Son\nHouse,,300,280\nTable,dining,40,50\nChairs,dining,30,10",
    items: "House Table Chairs",
    terms: "together 0 Table,Chairs",
  },
  "a rent in a row of its own": {
    text: "Room,Tenant A,Tenant B\nAttic,700,600\nFront,800,900\nTotal rent,1500,",
    items: "Attic Front",
    terms: "rent 1500",
  },
  "a rent in a remark": {
    text: "Rent is $1500 a month\n\nTenant,Attic,Front\nA,700,800\nB,600,900",
    items: "Attic Front",
    terms: "rent 1500",
  },
  "a cash register": {
    text: "Item,Partner A,Partner B\nOven,4000,5200\nCash register,300,300\nPetty cash,150,150",
    items: "Oven Cash register",
    terms: "cash 150",
  },
  "cash on which they disagree": {
    text: `${WIDE}Cash,24000,16000`,
    refuses: '"24000" in row 5',
    answer: { keep: ["Cash"] },
    items: "House Car Cash",
    terms: "",
  },
  "an account that may be cash": {
    text: `${WIDE}Cash ISA,8000,8000`,
    refuses: "{ money: [",
    answer: { money: ["Cash ISA"] },
    terms: "cash 8000",
  },
  "in German": {
    text: `Gegenstand;Ehefrau;Sohn;Verkaufspreis
Erbteil;1/2;1/2;
Haus;310.000,00 €;285.000,00 €;265.000,00 €
Auto;14.500,00 €;16.250,00 €;
Bankguthaben;40.000,50 €;40.000,50 €;
Kann zahlen;70.000 €;;
Bereits erhalten;;12.500 €;`,
    items: "Haus Auto",
    terms: "cash 80001/2; canPay Ehefrau 70000; received Sohn 12500; prices Haus 265000",
  },
  "the heirs in a table of their own": {
    text: `Heir,Share,Can pay,Gifts received
Spouse,60%,40000,0
Son,40%,,10000

Item,Spouse,Son
House,300000,280000
Car,9000,12000`,
    terms: "canPay Spouse 40000; received Son 10000",
  },
  "cash in a line above the table": {
    text: `"Cash in the estate: $40,000"\n\n${WIDE}`,
    terms: "cash 40000",
  },
  "cash below the heirs": {
    text: `${TALL}\nSpouse,2,300000,9000\nSon,1,280000,12000\n\nCash,40000,,`,
    terms: "cash 40000",
  },
  "labels in other words": {
    text: `${TALL},Most they can pay,Gifts already received
Spouse,2,300000,9000,60000,-
Son,1,280000,12000,5000,20000
Would sell for,,255000,not for sale,,
Can't go to,,,Spouse,,`,
    terms:
      "canPay Spouse 60000 Son 5000; received Son 20000; forbid Car Spouse; prices House 255000",
  },
  "a bequest to an outsider": {
    text: "Item,Spouse,Son,Left to\nHouse,300000,280000,\nCar,9000,12000,the neighbour",
    refuses: "Name one of the agents",
    answer: { ignore: ["Car"] },
    items: "House",
    terms: "",
  },
  "a dash for a limit": {
    text: `${WIDE}Can pay,50000,-`,
    refuses: 'leave it empty for "no limit"',
    answer: { ignore: ["Can pay"] },
    terms: "",
  },
  "a mortgage": {
    text: `${WIDE}Cash,40000,40000\nMortgage,55000,55000`,
    refuses: "debtOn",
    answer: { debts: ["Mortgage"] },
    terms: "cash -15000",
  },
  "a column that gives some items a holder": {
    text: "Item,Spouse,Son,Goes to\nHouse,300000,280000,\nCar,9000,12000,Spouse",
    refuses: "may be where an item must go",
    answer: { terms: ["Goes to"] },
    terms: "assign Car Spouse",
  },
  "a Markdown table, with a sale that is decided": {
    text: `| Item | Spouse (60%) | Son (40%) | Selling price | Must go to |
|---|---|---|---|---|
| House | £300,000 | £280,000 | £270,000 | sell |
| Car | £9,000 | £12,000 | - | Son |
| Money in the bank | £12,000 | £12,000 | | |`,
    terms:
      "cash 12000; assign Car Son (40%); forbid House Spouse (60%),Son (40%); prices House 270000",
  },
  "limits in thousands": {
    text: `${WIDE}Can pay (thousands),70,10`,
    refuses: "may be a limit",
    answer: { ignore: ["Can pay (thousands)"] },
    terms: "",
  },
  "accounts that their category calls cash": {
    text:
      "Item,Category,Spouse,Son\nHouse,Property,300000,280000\nCar,Vehicle,9000,12000\nWallet,Cash,500,500",
    terms: "cash 500",
  },
  "accounts under a heading": {
    text: `${WIDE}CASH,,\nBuilding society,4000,4000\nWallet,500,500`,
    refuses: '{ money: ["Building society","Wallet"] }',
    answer: { money: ["Building society", "Wallet"] },
    terms: "cash 4500",
  },
  "a term in a remark": {
    text: `${WIDE}\nThe spouse can pay up to $70000.`,
    refuses: "may state a limit",
    answer: { ignore: ["row 6"] },
    terms: "",
  },
  "a term in a column of notes": {
    text:
      "Item,Spouse,Son,Notes\nHouse,300000,280000,needs a roof\nCar,9000,12000,promised to the spouse",
    refuses: "may state where an item must go",
    answer: { ignore: ["Notes"] },
    terms: "",
  },
  "cash available, with one figure for all": {
    text: `${WIDE}Cash available,40000,40000`,
    refuses: 'label it "Cash"',
    answer: { terms: ["Cash available"] },
    terms: "canPay Spouse 40000 Son 40000",
  },
  "cash in the table, and again beside it": {
    text: `Cash: 40000\n\n${WIDE}Savings,40000,40000`,
    refuses: "counted nowhere else",
    answer: { ignore: ["Cash"] },
    terms: "cash 40000",
  },
  "cash and a debt beside the table": {
    text: `Cash,40000\nFuneral expenses,6000\n\n${WIDE}`,
    refuses: "looks like a debt",
    answer: { debts: ["Funeral expenses"] },
    terms: "cash 34000",
  },
  "a debt with its minus sign": {
    text: `${WIDE}Mortgage,"-$55,000","($55,000)"`,
    refuses: 'the option "debts"',
    answer: { debts: ["Mortgage"] },
    terms: "cash -55000",
  },
  "a limit that differs between an heir's rows": {
    text: "heir,item,value,can pay\nA,House,9,5\nA,Car,3,6\nB,House,8,\nB,Car,4,",
    refuses: "Give one figure",
    answer: { ignore: ["can pay"] },
    terms: "",
  },
  "an heir whose name is misspelt beside the table": {
    text: `${WIDE}\nHeir,Can pay\nSpouse,100\nSun,200`,
    refuses: '"Sun", which is not one of the agents',
    answer: { ignore: ["Can pay"] },
    terms: "",
  },
  "a table with a row for each term": {
    text: `${WIDE}\nTerm,For,Amount\nCan pay,Spouse,70000\nMust go to,Car,Son\nCash,,40000`,
    terms: "cash 40000; canPay Spouse 70000; assign Car Son",
  },
  "labels as a program writes them": {
    text: "item,Spouse,Son,salePrice\nHouse,300000,280000,260000\nCar,9000,12000,\ncanPay,0,,",
    terms: "canPay Spouse 0; prices House 260000",
  },
  "a workbook with a sheet for each kind of term": {
    sheets: {
      Values: [["Item", "Spouse", "Son"], ["House", 300000, 280000], ["Car", 9000, 12000]],
      Heirs: [["Name", "Share", "Can pay"], ["Spouse", 0.6, 45000.5], ["Son", 0.4, 0]],
      Sales: [["Item", "Sale price", "Must not go to"], ["House", 262000, null], [
        "Car",
        null,
        "Son",
      ]],
      Money: [["Account", "Amount"], ["Cash", 1500], ["Savings", 20000]],
    },
    terms: "cash 21500; canPay Spouse 90001/2 Son 0; forbid Car Son; prices House 262000",
  },
};
