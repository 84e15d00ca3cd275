// The terms of `divide`, each declared once. The reader of sheets, the command line, saved files, the
// playground's form and the report all work from the table here.
import type { AmountsInput } from "../model/allocation.ts";
import type { Numeric } from "../model/exact.ts";
import type { Fraction } from "../model/fraction.ts";

/** What a division must respect, beside the shares. */
export interface Terms {
  /** Money that is shared with the items. Negative for joint debts, or a rent. */
  cash?: Numeric;
  /** The most that an agent can pay in. One number applies to all. No limit where left out. */
  canPay?: Numeric | Readonly<Record<string, Numeric | null>> | readonly (Numeric | null)[];
  /** What an agent has had already. It counts as money in that agent's lot. */
  received?: AmountsInput;
  /** By item, the agent to whom it must go. */
  assign?: Readonly<Record<string, string>>;
  /** By item, the agents to whom it may not go. */
  forbid?: Readonly<Record<string, readonly string[]>>;
  /** By item, what a sale would bring. Only these items may be sold. */
  prices?: AmountsInput;
  /** Every payment is a whole multiple of this. */
  unit?: Numeric;
  /** The items that `cash` stands for, such as a sheet's cash row. They are not handed out. */
  cashItems?: readonly string[];
  /** What a sheet left in doubt. `divide` refuses with the cause, unless it is given that term. */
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

/** The same terms, checked, with an entry at the position of each agent or item. Null is no entry. */
export interface CheckedTerms {
  readonly cash: Fraction;
  readonly canPay: readonly (Fraction | null)[];
  readonly received: readonly Fraction[];
  readonly assign: readonly (number | null)[];
  readonly forbid: readonly (readonly number[] | null)[];
  readonly prices: readonly (Fraction | null)[];
  readonly unit: Fraction | null;
}

export type TermName = keyof CheckedTerms;

/** What one entry of a term is. An "amount" is a sum of money of 0 or more. */
export type EntryKind = "amount" | "signed amount" | "positive amount" | "agent" | "agents";

export interface Term {
  /** Whether it has an entry for each agent or for each item. Otherwise it has a single entry. */
  per?: "agent" | "item";
  entry: EntryKind;
  /** An entry that is left out counts as 0. */
  defaultsToZero?: true;
  /** One entry may stand for every agent. */
  mayBeForAll?: true;
  /** Its heading in the playground's form and in the report. */
  title: string;
  /** What it is, to follow "is" in a sentence. */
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
  /** Its sentence on the report's first page: the lead, and then a clause for each entry. */
  report?: { lead: string; clause(name: string, entry: string): string };
}

const THE_TERMS_SAY = "The terms say that";

export const TERMS: Readonly<Record<TermName, Term>> = {
  cash: {
    entry: "signed amount",
    defaultsToZero: true,
    title: "Cash to share",
    meaning: "all the money that is shared; negative for joint debts",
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
    blank: /^(?:\p{Sc}? *[-–—]+ *\p{Sc}?|n\/?a|none|nil|no|nothing)$/iu,
    field: { empty: "0", isCommon: true },
    report: {
      lead: "What people have had already counts in their lots:",
      clause: (agent, amount) => `${amount} for ${agent}`,
    },
  },
  assign: {
    per: "item",
    entry: "agent",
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
};

export const TERM_NAMES = Object.keys(TERMS) as TermName[];

export function isTerm(name: unknown): name is TermName {
  return TERM_NAMES.includes(name as TermName);
}

export function isMoney({ entry }: Term): boolean {
  return entry.endsWith("amount");
}
