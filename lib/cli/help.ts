import { wrap } from "../display/safe_text.ts";
import { RESTRICTION_NAMES, TERM_NAMES, type TermName, TERMS } from "../division/terms.ts";
import { METHOD_NAMES } from "../methods/methods.ts";
import { REQUIREMENTS } from "../properties/properties.ts";
import { TRAITS } from "../results/enumeration.ts";
import { ROLES } from "../sheets/options.ts";
import { flagOf, formOf } from "./terms.ts";

function choices(names: readonly string[]): string {
  return wrap(names.join(", "), 70).join(`\n${" ".repeat(24)}`);
}

function termHelp(name: TermName): string {
  const term = TERMS[name];
  const others = term.flags.slice(1).map((flag) => `; also --${flag}`).join("");
  const forAll = term.mayBeForAll ? "; without AGENT= it applies to all" : "";
  const usage = `  ${flagOf(term)} ${formOf(term)}`;
  // A long usage has its meaning on the next line.
  const gap = usage.length < 24 ? " ".repeat(24 - usage.length) : `\n${" ".repeat(24)}`;
  return usage + gap +
    choices([
      term.meaning + (term.entry === "signed amount" ? "; it may be negative" : "") + forAll +
      others,
    ]);
}

export const HELP = `Weighted envy-free allocation with subsidy.

Usage:
  wef template FILE     write a case workbook (.xlsx) to fill in, which is read with no guessing
  wef forms FILE FOLDER write a form for each person, on which they give their values in private
  wef read FILE         show how the file is read, without solving
  wef solve FILE        allocate the items, with the least subsidies that end all envy
  wef divide FILE       divide an estate with no outside money: cash, limits on payments, sales
  wef check FILE        test the file's allocation: least subsidies, and what else holds
  wef spend FILE        hand out a budget fairly, for the file's allocation or else the optimal one
  wef refute            search for an instance on which no allocation has the required properties

FILE is a case workbook, any other table (CSV, .xlsx or Markdown), JSON or PrefLib .cat.
An amount in a flag may be written as in a cell: --budget '$400,000'.

template and read (like forms, they never replace a file):
  --agents A,B, --items X,Y
                        for template: the names to start with
  --save FILE           for read: also write the case as a workbook (.xlsx) to correct, or as .json

solve (and spend, where it has to choose the allocation):
  --method NAME         ${choices(METHOD_NAMES)}
  --objective WHAT      total (the default) or max
  --require A,B         ${choices(REQUIREMENTS)}
  --time-limit SECONDS  10 by default
  ${RESTRICTION_NAMES.map((name) => flagOf(TERMS[name])).join(", ")}
                        for optimal: restrictions, written as for divide
  --value-cap NUMBER    for vcg: the cap on values that was fixed in advance

divide (each flag overrides the file's terms, name by name; repeat it, or list with commas):
${TERM_NAMES.map(termHelp).join("\n")}
  --time-limit SECONDS  10 by default
  An empty value after the "=" removes the file's term for that name.

Private values:
  --forms PATH          merge returned forms into FILE: a folder, a file or AGENT=FILE; repeat it
  --private FOLDER      for divide: write each person a report that holds nobody else's values

check and spend:
  --allocation FILE     JSON: { agent: [items] }, or the output of solve or divide --json
  --budget NUMBER       for spend: the money to hand out

solve and check:
  --transfers           add a settlement: who pays whom when there is no outside money
  --unit NUMBER         add a settlement in whole multiples of a unit, such as 0.01

refute:
  --require A,B         ${choices(TRAITS)}
  --agents N, --items N a number, or a range such as 2-4
  --family NAME         additive (the default), identical-values, binary, identical-items
  --largest N, --trials N, --seed N, --time-limit SECONDS

Reading FILE (name a row or column by its label, or as "row 7" or "column D"):
  --role LABEL=ROLE     what a row, a column or a remark is, whatever its label; repeat it
                        ${choices(ROLES)}
  --strict              stop with status 2 if anything is in doubt, and give no provisional result
  --point NUMBER        where the values are points: the money that one is worth
  --zero A,B            words that count as a value of 0
  --merged USE          a number in merged cells: each, first or shared
  --agents A,B          all the agents; nothing else is read as one
  --weights LABEL       the row or column of the weights, or equal
  --ignore A,B          rows and columns to leave out
  --keep A,B            rows and columns that are agents or items, whatever they look like
  --terms A,B           rows and columns to read as the terms that their labels suggest
  --money A,B           rows and columns that are cash, for divide
  --debts A,B           rows and columns that are joint debts, which divide takes off the cash
  --sheet NAME          the workbook's sheet
  --table N             which of several tables of values
  --names LABEL         the column that names the rows, or none
  --columns A,B,C       with a row for each value: the agent's, item's and value's columns
  --quantity USE        copies, each of the value given, or lot
  --decimal MARK        point or comma, for a number such as 1.234; either, if the file has both
  --rows WHAT           agents or items, where the labels do not say
  --encoding LABEL      for a file that is neither Unicode nor Windows-1252
  --approve N           for .cat files: how many top categories count as approval

Output:
  --json                print JSON, with exact numbers as text
  --html FILE           also write a self-contained report

Examples:
  wef template case.xlsx --agents spouse,child --items house,car
  wef read inventory.xlsx --ignore "Insured for" --save case.xlsx
  wef solve estate.csv
  wef solve estate.csv --unit 0.01 --html report.html
  wef solve estate.csv --objective max --require wef1 --json > outcome.json
  wef divide estate.csv --cash '$40,000' --can-pay spouse=30000 --price house=265000
  wef forms case.xlsx forms
  wef divide case.xlsx --forms returned --private reports
  wef divide flat.csv --rent 3000
  wef solve bids.cat --at-least 1 --at-most 2
  wef check estate.csv --allocation outcome.json
  wef spend estate.csv --budget 5000
  wef refute --require envyFreeable,wef1t --agents 3`;
