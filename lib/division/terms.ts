// The terms of `divide`, each declared once. The reader of sheets, the command line, saved files, the
// playground's form and the report all work from the table here.
import type { AmountsInput } from "../model/allocation.ts";
import type { Numeric } from "../model/exact.ts";
import type { Fraction } from "../model/fraction.ts";

/** One count for all agents, or a count for each. An agent who is left out has no quota. */
export type Counts = number | Readonly<Record<string, number | null>> | readonly (number | null)[];

/** The terms that restrict who gets what. `solve` takes them too. */
export interface RestrictionTerms {
  /** By item, the agent to whom it must go. */
  assign?: Readonly<Record<string, string>>;
  /** By item, the agents to whom it may not go. */
  forbid?: Readonly<Record<string, readonly string[]>>;
  /** Sets of items, each of which goes whole to one agent or is all sold. */
  together?: readonly (readonly string[])[];
  /** The most items that an agent gets, assigned ones included. */
  atMost?: Counts;
  /** The fewest items that an agent gets, assigned ones included. */
  atLeast?: Counts;
}

/** What a division must respect, beside the shares. */
export interface Terms extends RestrictionTerms {
  /** Money that is shared with the items. Negative for joint debts. */
  cash?: Numeric;
  /** A rent to share. It comes off the cash, and `atMost` and `atLeast` are then 1 by default. */
  rent?: Numeric;
  /** The most that an agent can pay in. One number applies to all. No limit where left out. */
  canPay?: Numeric | Readonly<Record<string, Numeric | null>> | readonly (Numeric | null)[];
  /** What an agent has had already. It counts as money in that agent's lot. */
  received?: AmountsInput;
  /** What the estate owes an agent, or the agent owes it if negative. It is part of nobody's share. */
  owed?: AmountsInput;
  /** By item, a debt that its owner takes over and a sale pays off. Values and prices are gross. */
  debtOn?: AmountsInput;
  /** By item, what a sale would bring. Only these items may be sold. */
  prices?: AmountsInput;
  /** Every payment is a whole multiple of this. */
  unit?: Numeric;
  /** The items that `cash` stands for, such as a sheet's cash row. They are not handed out. */
  cashItems?: readonly string[];
  /** Terms that a sheet left in doubt. `divide` throws the cause unless it is given that term. */
  unclear?: readonly Unclear[];
}

/** A term that could not be read from a sheet. */
export interface Unclear {
  /** Its key, such as "canPay". */
  term: string;
  /** The agent or item, where the doubt is about only one. */
  name?: string;
  /** Where the doubt is, and how to settle it. */
  cause: string;
}

/** The checked terms, indexed by the position of each agent or item. Null means no entry. */
export interface CheckedTerms {
  readonly cash: Fraction;
  readonly canPay: readonly (Fraction | null)[];
  readonly received: readonly Fraction[];
  readonly assign: readonly (number | null)[];
  readonly forbid: readonly (readonly number[] | null)[];
  readonly prices: readonly (Fraction | null)[];
  readonly unit: Fraction | null;
  readonly rent: Fraction | null;
  readonly debtOn: readonly Fraction[];
  readonly owed: readonly Fraction[];
  /** Each set is stored at its first item, as a list of the other items. */
  readonly together: readonly (readonly number[] | null)[];
  readonly atMost: readonly (number | null)[];
  readonly atLeast: readonly (number | null)[];
}

export type TermName = keyof CheckedTerms;

/** What one entry of a term is. An "amount" is a sum of money of 0 or more. */
export type EntryKind =
  | "amount"
  | "signed amount"
  | "positive amount"
  | "count"
  | "agent"
  | "agents"
  | "items";

export interface Term {
  /** Whether it has an entry for each agent or for each item. Otherwise it has a single entry. */
  per?: "agent" | "item";
  entry: EntryKind;
  /** An entry that is left out counts as 0. */
  defaultsToZero?: true;
  /** One entry may stand for every agent. */
  mayBeForAll?: true;
  /** It restricts who gets what, and so `solve` takes it too. */
  isRestriction?: true;
  /** The first version of the saved format that has it, if that is later than 2. */
  since?: number;
  /** Its heading in the playground's form and in the report. */
  title: string;
  /** A phrase that describes the term, written to follow "is" in a sentence. */
  meaning: string;
  /** Its name on the command line, and any other that is accepted there. */
  flags: readonly string[];
  /** The words that label it in a sheet, written as in `sheets/vocabulary.ts`. */
  labels?: { sure: string; weak?: string };
  /** Text that stands for no entry, in a cell or a flag. */
  blank?: RegExp;
  field: {
    /** What the form shows in place of no entry. */
    empty: string;
    hint?: string;
    /** Its key in a playground link, where that is not the term's name. */
    key?: string;
    /** The form shows it unfolded even while it is empty. */
    isCommon?: true;
  };
  /** Its sentence on the report's first page: a lead, then a clause for each unsigned entry. */
  report?: { lead: string; clause(name: string, entry: string, isNegative: boolean): string };
}

const THE_TERMS_SAY = "The terms say that";
const NO_AMOUNT = /^(?:\p{Sc}? *[-–—]+ *\p{Sc}?|n\/?a|none|nil|no|nothing)$/iu;
const NO_COUNT = /^(?:[-–—]+|n\/?a|no limit|unlimited|any(?: number)?)$/i;

/** Labels such as "Max items" and "Min papers". */
function countLabels(plain: string, bounds: string[]): string {
  const nouns = ["item", "room", "paper", "course", "load"];
  return [plain, ...bounds.flatMap((bound) => nouns.map((noun) => `${bound}_${noun}`))].join(" ");
}

export const TERMS: Readonly<Record<TermName, Term>> = {
  cash: {
    entry: "signed amount",
    defaultsToZero: true,
    title: "Cash to share",
    meaning: "all the money that is shared",
    flags: ["cash"],
    field: { empty: "0", hint: "Negative for joint debts" },
  },
  canPay: {
    per: "agent",
    entry: "amount",
    mayBeForAll: true,
    title: "Can pay at most",
    meaning: "a limit on what an agent can pay",
    flags: ["can-pay"],
    labels: {
      sure: `can_pay could_pay able_to_pay ability_to_pay can_afford can_raise can_borrow
        max_payment maximum_payment payment_limit spending_limit cash_limit budget liquidity
        available borrowing max_cash can_contribute can_put_in can_spend could_raise
        could_afford willing_to_pay_in canpay can_you_pay can_i_pay can_they_pay can_we_pay
        pay_limit buyout_limit buy_out_limit borrowing_limit mortgage_capacity pay_more_than
        afford borrow spending_cap payment_cap own_savings own_funds own_cash own_money
        maximum_buyout maximum_buy_out max_buy_out max_buyout max_contribution
        maximum_contribution cash_available available_cash available_funds funds_available
        kann_zahlen zahlungsfähigkeit liquidität peut_payer capacité_de_paiement puede_pagar
        presupuesto può_pagare pode_pagar kan_betalen kan_betala kan_betale może_zapłacić`,
      weak: `limit funds`,
    },
    blank: /^(?:no limit|unlimited|any(?: amount)?|no max\w*|∞|unbegrenzt|illimité|sin límite)$/i,
    field: { empty: "no limit", isCommon: true },
  },
  received: {
    per: "agent",
    entry: "amount",
    defaultsToZero: true,
    title: "Already received",
    meaning: "what an agent has had already",
    flags: ["received"],
    labels: {
      sure: `received already_had already_paid already_given already_taken advancement
        paid_so_far taken_already had_already already_got advances_made already_distributed
        previously_distributed alreadyreceived has_had have_had early_inheritance
        prior_advance earlier_advance past_gift prior_distribution interim_distribution
        advance_on_inheritance inheritance_advance prior_gift lifetime_gift earlier_gift
        previous_gift erhalten vorempfang vorempfänge vorausempfang erbvorbezug déjà_reçu
        avance avancement recibido anticipo ricevuto già_ricevuto recebido adiantamento
        ontvangen voorschot förskott forskudd otrzymane`,
      weak: `advance gift drawings schenkung schenkungen donation reçu`,
    },
    blank: NO_AMOUNT,
    field: { empty: "0", isCommon: true },
    report: {
      lead: "What people have had already counts in their lots:",
      clause: (agent, amount) => `${amount} for ${agent}`,
    },
  },
  assign: {
    per: "item",
    entry: "agent",
    isRestriction: true,
    title: "Must go to",
    meaning: "where an item must go",
    flags: ["assign"],
    labels: {
      sure: `mustgoto must_go specific_bequest has_to_go must_get must_keep muss_an doit_aller
        moet_naar reserved_for bequeathed bequest left_to promised_to willed_to vermächtnis
        vermacht légué legado legato`,
    },
    blank: /^(?:[-–—]+|n\/?a|no|any(?:one|body)?|either|open|free)$/i,
    field: { empty: "Anyone", isCommon: true },
    report: { lead: THE_TERMS_SAY, clause: (item, agent) => `${item} must go to ${agent}` },
  },
  forbid: {
    per: "item",
    entry: "agents",
    isRestriction: true,
    title: "May not go to",
    meaning: "where an item may not go",
    flags: ["forbid"],
    labels: {
      sure: `must_not_go may_not_go cannot_go can't_go can_not_go mustn't_go should_not_go
        not_to_go maynotgoto not_go not_for never_to not_to not_allowed nicht_an darf_nicht
        niet_naar`,
      weak: `forbidden forbid barred excluded ausgeschlossen interdit exclu prohibido excluido
        vietato escluso`,
    },
    blank: /^(?:[-–—]+|n\/?a|none|no|nobody|no[ -]one)$/i,
    field: { empty: "Rule someone out", isCommon: true },
    report: { lead: THE_TERMS_SAY, clause: (item, agents) => `${item} may not go to ${agents}` },
  },
  prices: {
    per: "item",
    entry: "amount",
    title: "Sale price",
    meaning: "what a sale would bring",
    flags: ["price", "prices"],
    labels: {
      sure: `sale_price saleprice sales_price sale_proceeds sell would_fetch selling_price
        sale_value resale sells_for would_sell sell_for if_sold proceeds verkaufspreis
        verkaufserlös prix_de_vente precio_de_venta prezzo_di_vendita preço_de_venda
        verkoopprijs försäljningspris salgspris cena_sprzedaży`,
      weak: `sale`,
    },
    blank: /^(?:\p{Sc}? *[-–—]+ *\p{Sc}?|n\/?a|none|no|keep|not for sale|no sale)$/iu,
    field: { empty: "not for sale", key: "price", isCommon: true },
  },
  unit: {
    entry: "positive amount",
    title: "Pay in multiples of",
    meaning: "the sum of which every payment is a whole multiple",
    flags: ["unit"],
    field: { empty: "exact", hint: "Such as 0.01, 1 or 100" },
  },
  rent: {
    entry: "positive amount",
    since: 3,
    title: "Rent",
    meaning: "a rent to share, with one room each",
    flags: ["rent"],
    field: { empty: "none", hint: "For a shared home, with one room each" },
  },
  debtOn: {
    per: "item",
    entry: "amount",
    defaultsToZero: true,
    since: 3,
    title: "Debt on it",
    meaning: "a debt that goes with an item",
    flags: ["debt-on"],
    labels: {
      sure: "debt_on_it debt_on_item debt_on_asset mortgage_on_it loan_on_it secured_debt",
    },
    blank: NO_AMOUNT,
    field: { empty: "0", hint: "A mortgage, loan or tax. Give values before it is taken off" },
    report: {
      lead: "Whoever gets an item takes over its debt, and a sale pays it off:",
      clause: (item, amount) => `${amount} on ${item}`,
    },
  },
  owed: {
    per: "agent",
    entry: "signed amount",
    defaultsToZero: true,
    since: 3,
    title: "Owed by the estate",
    meaning: "what the estate owes an agent",
    flags: ["owed"],
    labels: {
      sure: `owed_by_estate estate_owes is_owed reimburse reimbursement out_of_pocket
        to_be_repaid auslagen erstattung remboursement reembolso rimborso`,
    },
    blank: NO_AMOUNT,
    field: { empty: "0", hint: "Such as funeral costs that someone paid. Negative if they owe it" },
    report: {
      lead: "The payments also settle what is owed, which is part of nobody's share:",
      clause: (agent, amount, isNegative) =>
        `${agent} ${isNegative ? "owes" : "is owed"} ${amount}`,
    },
  },
  together: {
    per: "item",
    entry: "items",
    isRestriction: true,
    since: 3,
    title: "Keep together with",
    meaning: "a list of items that stay together",
    flags: ["together"],
    labels: {
      sure: `keep_together_with keep_together together_with goes_with go_together stay_together
        stays_with keep_with part_of_set zusammen_mit`,
      weak: "set",
    },
    blank: /^(?:[-–—]+|n\/?a|none|no)$/i,
    field: { empty: "Nothing", hint: "For a pair or a set" },
    report: { lead: THE_TERMS_SAY, clause: (item, others) => `${item} stays with ${others}` },
  },
  atMost: {
    per: "agent",
    entry: "count",
    mayBeForAll: true,
    isRestriction: true,
    since: 3,
    title: "Items at most",
    meaning: "the most items that an agent gets",
    flags: ["at-most"],
    labels: { sure: countLabels("at_most", ["max", "maximum", "most"]) },
    blank: NO_COUNT,
    field: { empty: "any number" },
    report: { lead: THE_TERMS_SAY, clause: (agent, count) => `${agent} gets at most ${count}` },
  },
  atLeast: {
    per: "agent",
    entry: "count",
    mayBeForAll: true,
    isRestriction: true,
    since: 3,
    title: "Items at least",
    meaning: "the fewest items that an agent gets",
    flags: ["at-least"],
    labels: { sure: countLabels("at_least", ["min", "minimum", "fewest"]) },
    blank: NO_COUNT,
    field: { empty: "any number" },
    report: { lead: THE_TERMS_SAY, clause: (agent, count) => `${agent} gets at least ${count}` },
  },
};

export const TERM_NAMES = Object.keys(TERMS) as TermName[];

export const RESTRICTION_NAMES = TERM_NAMES.filter((name) => TERMS[name].isRestriction);

export function isTerm(name: unknown): name is TermName {
  return TERM_NAMES.includes(name as TermName);
}

export function isMoney({ entry }: Term): boolean {
  return entry.endsWith("amount");
}

export function namesAgents({ entry }: Term): boolean {
  return entry === "agent" || entry === "agents";
}
