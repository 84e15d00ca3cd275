// The words that label rows and columns, in English, German, French, Spanish, Italian, Portuguese,
// Dutch, Polish and the Scandinavian languages. Case and a plural's "s" do not matter. "_" joins
// the words of a phrase, and "-wert" matches any compound word ending in "wert".
import { isTerm, type TermName, TERMS } from "../division/terms.ts";

export interface Words {
  /** What messages call this kind of row or column. */
  noun: string;
  /** What such a row or column describes. */
  about?: "agents" | "items";
  /** Words that cannot be the name of a person or a thing. */
  sure: string;
  /** Words that could also be a name. They count only if the cells support that meaning. */
  weak?: string;
}

/** Each term of a division defines its own label words. A term is never an agent or an item. */
const TERM_WORDS = Object.fromEntries(
  Object.entries(TERMS).map(([name, { meaning, per, labels }]) => [
    name,
    { noun: meaning, about: per && `${per}s`, sure: "", ...labels },
  ]),
) as Record<TermName, Words>;

/** If a label has words of two kinds, the kind listed first wins: "Total value" is a total. */
export const VOCABULARY = {
  ...TERM_WORDS,
  summary: {
    noun: "a summary of other figures",
    sure: `average avg mean median maximum minimum highest lowest difference diff spread variance
      deviation stdev fair_share equal_share per_head per_heir per_person surplus shortfall
      equalisation equalization equalising equalizing points_left points_remaining left_over unspent unallocated winner winning percent_of_total %_of_total
      durchschnitt mittelwert höchstgebot höchstwert differenz moyenne écart promedio mínimo
      diferencia minimo differenza diferença gemiddelde gemiddeld hoogste laagste verschil högsta
      lägsta høyeste højeste medel medelvärde gjennomsnitt gennemsnit średnia różnica`,
    weak: `max min máximo massimo high low top best range media mittel schnitt`,
  },
  total: {
    noun: "a total",
    sure: `total subtotal sub_total grand_total sum net_estate gross_estate net_worth net_assets
      summe -summe gesamt insgesamt gesamtwert gesamtbetrag zusammen totaux sous_total total_général
      somme totale subtotale somma totais totaal subtotaal totalt summa i_alt razem ogółem łącznie
      celkem yhteensä итого σύνολο 合計 合计`,
    weak: `all overall combined together altogether balance estate everything suma soma som tot`,
  },
  debt: {
    noun: "a debt",
    sure: `liability liabilities debt mortgage loan owed owing owes lien encumbrance overdraft
      creditor credit_card payable funeral expenses schulden verbindlichkeiten hypothek darlehen
      kredit passiva belastung dette passif hypothèque emprunt deuda pasivo hipoteca préstamo debito
      debiti passività mutuo dívida empréstimo schuld hypotheek lening skuld skulder gjeld gæld dług
      długi kredyt`,
    weak: "tax taxes fees",
  },
  quantity: {
    noun: "the quantity",
    about: "items",
    sure: `qty quantity count pcs how_many number_of no_of anzahl menge stück stückzahl stk quantité
      qté cantidad cant unidades uds quantità qtà quantidade qtd aantal antal antall ilość szt`,
    weak: "units pieces copies bottles",
  },
  id: {
    noun: "a reference number",
    sure: `# id nr n° nº index idx unnamed serial matriculation ref reference sku isbn barcode s_n
      sl_no lfd_nr nummer -nummer numéro núm lp matrikel ssn nif dni`,
    weak: "no number num code lot row pos position vin lote lotto los",
  },
  date: {
    noun: "a date or time",
    sure:
      `date timestamp submitted acquired built purchased joined updated dob born birth vintage start_time completion_time
      end_time duration datum -datum zeitstempel baujahr geboren jahrgang horodateur année fecha
      marca_temporal carimbo tijdstempel bouwjaar`,
    weak: "year time jahr año anno ano jaar år data",
  },
  agentDetail: {
    noun: "a detail of the agents",
    about: "agents",
    sure: `age email âge passport e_mail zip postcode post_code postal relationship relation gender
      sex salary contribution contributed invested gpa capital_account dependants dependents iban
      household_size years_of_service seniority tenure alter plz verwandtschaft courriel parenté
      edad correo parentesco età idade leeftijd ålder wiek`,
    weak:
      `children kids phone telephone mobile tel cell fax address city role telefon téléphone teléfono telefono
      telefoon adresse dirección indirizzo adres`,
  },
  bid: {
    noun: "a value",
    about: "items",
    sure: `bid offer score rating utility willingness wtp gebot angebot punkte offre enchère oferta
      puja offerta bod`,
    weak: "points preference",
  },
  appraisal: {
    noun: "an appraised value",
    about: "items",
    sure: `appraised appraisal appraiser market fmv estimate estimated assessed assessment probate
      insured valuer auction retail realtor zillow zestimate zoopla rightmove redfin ebay kbb nbv getaxeerd book_value blue_book
      cost basis replacement -wert -preis schätzung gutachten gutachter estimation estimée vénale
      prisée expertise prix tasación tasado precio mercado stima stimato perizia prezzo mercato
      avaliação preço taxatie -waarde -prijs prijs -värde -verdi -værdi värdering takst pris wycena
      cena`,
    weak:
      `price preis insurance agreed asking listed guide reserve equity paid bought expert book baseline net gross netto brutto`,
  },
  value: {
    noun: "an appraised value",
    about: "items",
    sure:
      `value valuation worth amount wert bewertung betrag valeur montant valor valoración importe
      valore valutazione importo waarde bedrag värde verdi værdi wartość kwota`,
  },
  weight: {
    noun: "a weight",
    about: "agents",
    sure: `weight weighting share entitlement % percent percentage pct proportion fraction anteil
      -anteil erbteil erbanteil bruchteil tantièmes erbquote gewicht gewichtung prozent quote_part
      quotité pourcentage poids cuota porcentaje quota percentuale quinhão percentagem porcentagem
      aandeel erfdeel andel arvslott arvelodd udział waga shares_held shares_owned number_of_shares
      no_of_shares units_held`,
    weak: `shares ownership stake interest portion part holding split ratio inheritance residue
      residuary claim quote anteile beteiligung participation droits participación parte porción
      peso deel`,
  },
  owner: {
    noun: "who holds each item",
    about: "items",
    sure: `owner allocation allocated assigned awarded goes_to given_to held_by kept_by owned_by
      holder recipient eigentümer besitzer propriétaire attribué attributaire propietario titular
      adjudicado proprietario assegnato eigenaar ägare eier właściciel`,
  },
  itemDetail: {
    noun: "a detail of the items",
    about: "items",
    sure:
      `category type kind class location condition colour color material mileage odometer acreage
      size dimensions height width length depth kg grams sq_ft sqft m2 carat rank ranking priority
      depreciation status kategorie zustand standort fläche größe kilometerstand catégorie état lieu
      surface categoría tipo estado ubicación superficie stato categorie soort staat kategori
      kategoria`,
    weak: `room area acres hectares model make photo box shelf section group unit miles km credits
      capacity seats ort raum zimmer pièce`,
  },
  remark: {
    noun: "remarks",
    sure: `remark comment source signature signed prepared_by bemerkung bemerkungen anmerkung
      anmerkungen kommentar hinweis remarque commentaire observation observaciones comentario
      commenti osservazioni observações opmerking opmerkingen anteckningar merknad uwagi`,
    weak: "note notiz notizen nota",
  },
  description: {
    noun: "a description",
    sure: `description details particulars bezeichnung beschreibung désignation libellé descripción
      concepto descrizione descrição omschrijving beschrijving beskrivning beskrivelse opis`,
    weak: "title what",
  },
  surname: {
    noun: "a name",
    sure: `surname last_name family_name nachname familienname nom_de_famille apellido cognome
      sobrenome achternaam efternamn etternavn nazwisko`,
  },
  agent: {
    noun: "a name",
    about: "agents",
    sure: `agent heir partner person people player beneficiary beneficiaries bidder participant
      respondent student reviewer voter member shareholder sibling claimant tenant roommate party
      first_name erbe erben erbin miterbe gesellschafter teilnehmer vorname héritier associé
      bénéficiaire personne prénom heredero socio persona erede eredi herdeiro pessoa erfgenaam
      erfgenamen vennoot persoon voornaam arvinge arving spadkobierca wspólnik osoba imię`,
  },
  item: {
    noun: "a name",
    about: "items",
    sure: `item good asset object article thing possession belongings chattel vehicle paper course
      gegenstand gegenstände objekt vermögenswert nachlassgegenstand posten artikel bien objet actif
      objeto artículo activo bienes bene beni oggetto cespite bem bens voorwerp goed bezitting
      föremål tillgång gjenstand eiendel genstand aktiv przedmiot składnik`,
    weak: "property",
  },
  name: { noun: "a name", sure: "name nom nombre nome naam namn navn nazwa" },
} satisfies Record<string, Words>;

export type Kind = keyof typeof VOCABULARY;

/** Words that change nothing in the label of a term, as in "Most they can pay". */
export const TERM_FILLERS =
  `most they he she it we i each up how much has have had so far if a an who
  whom be out would expected net cash money during lifetime life from max gehen an à`;

/** Matches a term's label that may mean something else: money paid in, or other units. */
export const DOUBTFUL_TERM =
  /\bpaid\b(?! (?:out|to)\b)|\b(?:k|m|000s?|thousands?|millions?|tsd|month\w*|years?|annual\w*|not yet|to be|min\w*)\b|%/i;

/** Matches a cell that says an item must be sold, instead of naming the agent who gets it. */
export const SOLD = /^(?:sell|sale|(?:to be |must be )?sold)$/i;

/** Words for money. They do not affect roles: only `divide` treats such an item as cash. */
export const MONEY = {
  sure: `cash money saving checking chequing bank account liquid bargeld geld barvermögen guthaben
    bankguthaben konto bankkonto girokonto sparkonto sparbuch tagesgeld espèces liquidités
    trésorerie compte épargne efectivo dinero ahorro cuenta contanti denaro conto dinheiro contant
    spaargeld bankrekening spaarrekening kontanter bankinnskudd gotówka oszczędności`,
  /** Words that may accompany a money word, as in "Joint account". */
  beside:
    `estate current joint deposit balance hand petty held left remaining share shared divide divided distributed
    distribute be and asset fund safe bar courant bancaire corriente bancaria corrente auf dem`,
  /** Alone, or with other words, these may be money or a thing. */
  maybe: `fund deposit argent liquide isa`,
  /** Words that make the label a thing rather than money, as in "Cash register". */
  things:
    `register box machine drawer till tin jar clip belt bag book record album poster tree plant
    piggy counter holiday river`,
};

/** Words that change nothing in a label. */
export const FILLERS = `approx the of in to for at on by is are as per what_is please enter s der
  die das des im le la les du de en el del di della do da van het usd eur euro gbp chf dollar pound
  sek nok dkk pln kr zł`;

export const POSSESSIVES = `my your our his her their mein meine dein ihr mon votre mi tu su`;

/** Words that keep a label's kind, as in "Current value". After "Total" they raise a doubt. */
export const QUALIFIERS = `current fair approximate est official original purchase today each
  full legal final own personal outstanding remaining already previously death will profit capital
  company business voting last modified account aktuell aktueller geschätzter bereits schon nachlass
  actuelle succession actual estimado ya herencia attuale eredità já herança geschatte al reeds
  huidige`;

/** Everyday names of agents, items and groups. They show whether the rows are agents or items. */
export const EXAMPLES = {
  person: `spouse husband wife widow widower son daughter child brother sister mother father nephew
    niece grandson granddaughter grandchild cousin aunt uncle elder eldest younger youngest mr mrs
    ms dr petitioner ehemann ehefrau mann frau witwe sohn tochter bruder schwester époux épouse mari
    femme conjoint veuve fils fille enfant frère sœur esposo esposa viuda hijo hija hermano hermana
    marito moglie coniuge figlio figlia marido filho filha zoon dochter echtgenoot syn córka żona
    mąż`,
  thing: `house home flat apartment cabin cottage farm land barn garage car truck van boat caravan
    motorbike bike bicycle tractor piano violin guitar painting ring watch clock necklace table
    chair sofa desk rug silver china books tools cash savings pension laptop tv television computer
    camera bed mirror lamp dresser wardrobe cabinet bookcase armchair couch carpet vase portrait
    sculpture stamps coins bracelet brooch earrings cutlery crockery fridge mower trailer camper
    canoe yacht horse dog office condo villa shed orchard vineyard stocks bonds haus wohnung
    grundstück auto wagen boot klavier gemälde uhr bargeld konto maison appartement terrain voiture
    bateau tableau montre casa piso coche barco cuadro reloj appartamento macchina barca quadro
    carro huis woning hus stuga hytte bil båt dom mieszkanie działka samochód`,
  group: `real_estate real_property personal_property personal_effects vehicles contents household
    furniture furnishings jewellery jewelry valuables collectibles investments bank_accounts
    accounts financial retirement equipment miscellaneous misc other others grandchildren family
    immobilien fahrzeuge hausrat möbel schmuck sonstiges kinder immobilier immeubles mobilier
    meubles véhicules bijoux divers enfants inmuebles vehículos muebles joyas otros hijos immobili
    veicoli mobili gioielli imóveis veículos inboedel vastgoed voertuigen`,
};

/** Matches an owner cell that means joint ownership rather than one agent. */
export const JOINT =
  /^(?:joint(?:ly)?|both|shared|community|marital|j|beide|gemeinsam|commun|ambos)$/i;

/** Matches a label such as "House net of mortgage", which is an item although it names a debt. */
export const NET_OF = /\b(?:net|less|after|minus|free|equity|nach|abzüglich|après|menos)\b(?!:)./i;

/** Matches a label for what partners contributed, which often determines their shares. */
export const PUT_IN =
  /\b(?:capital|contribut|invest|einlage|kapital|apport|aportaci|conferiment|inleg)/i;

/** Units of mass. A "weight" in one of these units is an item's physical weight. */
export const MASS = /\b(?:k?g|kilos?|grams?|lbs?|oz|ounces?|ct|carats?|tonnes?)\b/i;

const RENT_WORD =
  "(?:rent|(?:warm|kalt|gesamt)?miete|loyer|alquiler|affitto|aluguel|huur|hyra|czynsz)";
const BESIDE_RENT =
  "(?:the|our|total|monthly|weekly|gesamt|mensuel|mensual|(?:per|a) (?:month|week)|p[cw]m?)";

/** The label of a rent that the agents share, such as "Total rent". */
export const RENT = new RegExp(
  `^(?:${BESIDE_RENT} )*${RENT_WORD}(?:[ (]+${BESIDE_RENT}\\)?)*:?$`,
  "i",
);

/** What may follow the amount of a rent in a sentence. */
export const RENT_PERIOD =
  /(?: ?(?:\/|per|a|each) ?(?:month|week|mo|wk)| p[cw]m?| in (?:all|total))*\.?$/i;

/** Labels that are like a debt's, but of a cost that has been paid or that recurs. */
export const COST = /expens|funeral/i;

/**
 * Whether a doubt about this kind of label may stop the reading, or `divide`. The words of the later
 * terms may not, since a sheet that has them got an answer before they were terms.
 */
export function mayStop(kind: string | null): boolean {
  return !isTerm(kind) || !TERMS[kind].since;
}

/** Over the column of names, this says that the rows are items. Elsewhere it is only a detail. */
export const ROOM = /^(?:(?:bed)?rooms?|zimmer|chambres?|habitaci[oó]n(?:es)?|kamers?)$/i;

// The words below never give a role. They only raise a doubt, so a missing one costs little.

/** Matches words for a dealing in money, rather than for a thing or its value. */
export const DEALING = new RegExp(
  String.raw`(?<!\p{L})(?:had|got|gave|given|gifts?|gifted|took|taken|drawn|drawings?|withdr\p{L}+|
  (?:re|un|pre)?pa(?:id|y|ys|yments?|yable|yoff|yout)|owe[sd]?|owing|due|outstanding|unsettled|arrears|
  len[dt]|loan\p{L}*|borrow\p{L}*|financ(?:e|ed|ing)|(?:pre)?approved|credit|debts?|mortgages?|liens?|
  charges?|fees?|bills?|invoices?|tax\p{L}{0,2}|costs|expenses?|penalty|commission|advance[sd]?|received|
  limits?|caps?|ceiling|max|maximum|afford|budget|raise|spend|spent|reimburs\p{L}+|refunds?|contribut\p{L}+|
  offer(?:s|ed)?|sell|sold|sale|buyer|rent|legacy|already|so far|less|minus|deduct\p{L}*|capital|
  bereits|schon|bekommen|erhalten|vorab|offen|höchstens|maximal|\p{L}*(?:zahl(?:en|t|ung|ungen)|schuld|schulden|
  kredit|darlehen|kosten|steuer|rechnung|gebühr|gebühren|miete|schenkung|vorschuss|ausgelegt|angebot)|
  déjà|reçue?s?|payée?s?|payer|d[ûu] restant|restant d[ûu]|frais|prêt|avancée?s?|plafond|soulte|donation|loyer|
  ya|pag(?:o|ar|ado|ato|are)|pendiente|recibid[oa]s?|gastos|tope|límite|deudas?|già|spese|residuo|
  já|devedor|despesas|doação|donación|donazione|reeds|betaald|betalen|schenking|redan|betal[at]|lån)(?!\p{L})`
    .replace(/\n */g, ""),
  "iu",
);

/** Matches words that say who is to have an item, where an agent is named beside them. */
export const PLACING =
  /(?<!\p{L})(?:must|shall|gets?|keeps?|stays?|goes|go to|is to|(?:left|not|never|only) (?:to|for)|(?:can|may|does|will|should) ?n[o'’]t|can't|won't|only|promis\p{L}+|bequ\p{L}+|will(?:ed)?|reserved|earmarked|exclud\p{L}+|soll|muss|darf|bekommt|behält|geht|erhält|vermacht|versprochen|not|never|except|nicht|non|pas|niet|nie|não|inte|doit|revient|garde|légué\p{L}*|promise?|debe|queda|legad[oa]|deve|fica|resta|moet|krijgt|gaat)(?!\p{L})/iu;

/** Matches words that bind an item with no agent named: to stay with another, or to be sold. */
export const BINDING =
  /(?<!\p{L})(?:together|(?:go(?:es)?|stays?|keep|kept|pair(?:ed)?|set) with|same (?:person|heir|owner)|(?:not|n't|never) (?:to )?(?:be )?(?:split|separat\p{L}+)|(?:must|to) be sold|sell(?:ing)?|package|one lot|as a (?:lot|set|pair)|zusammen|nicht trennen|ensemble|junt[oa]s?|insieme|samen)(?!\p{L})/iu;

/** Matches a limit on how many items each agent gets. */
export const COUNTING =
  /(?<!\p{L})(?:(?:at (?:most|least)|(?:more|fewer) than|max(?:imum)?(?: of)?\.?|exactly|höchstens|mindestens|maxima+l|up to|au (?:plus|moins)|al (?:massimo|menos)|almeno|(?:como|no) m[áí](?:x|n)imo|hoogstens|minstens) (?:\d\d?|one|two|three|four|five|ein|zwei|drei|un|deux|trois)(?![\d%.,]\d|\d| ?%)|(?:1|one|two|three) (?:\p{L}+ )?(?:each|apiece|max|at most|per (?:person|heir|head))(?! (?:row|column|item)))(?!\p{L})/iu;

/** Each list, its first number, and the step to the next. */
export const NUMBER_WORDS: [string, number, number][] = [
  [
    `one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
    seventeen eighteen nineteen`,
    1,
    1,
  ],
  ["twenty thirty forty fifty sixty seventy eighty ninety", 20, 10],
  ["ein zwei drei", 1, 1],
  ["un deux trois", 1, 1],
];

export const SHARE_WORDS: Record<string, string> = {
  "two thirds": "2/3",
  "two-thirds": "2/3",
  "three quarters": "3/4",
  "three-quarters": "3/4",
  "one-half": "1/2",
  "one-third": "1/3",
  "one-quarter": "1/4",
  "a third": "1/3",
  "one third": "1/3",
  half: "1/2",
  quarter: "1/4",
  twice: "2",
  double: "2",
  "zwei drittel": "2/3",
  hälfte: "1/2",
  drittel: "1/3",
  viertel: "1/4",
  moitié: "1/2",
  mitad: "1/2",
  metà: "1/2",
  metade: "1/2",
  helft: "1/2",
};

/** Matches words that say a figure is only a sum or an estimate of values. */
export const SUMMING = /total|sum|value|worth|apprais|estimat|gesamt|wert|valeur|valor|waarde/i;

export const NET_SUM = /\b(?:net|netto|total|all|remaining)\b/i;

/** Matches words that may put one limit on everybody. */
export const LIMITING =
  /each|every|no(?:body| one)|any(?:one|body)|max|limit|cap\b|most|more than|budget|jede|höchst|chacun|cada/i;

export const RANKS =
  /\b(?:rank\w*|order of|(?:first|1st) choice|rang\w*|reihenfolge|classement)\b/i;
export const POINTS =
  /\b(?:points?|pts|tokens|chips|scores?|ratings?|stars|punkten?|pun[tk][oie]\w?|pontos|poäng)\b/i;

/** Matches assets that may really be a sum of money, such as a pension. */
export const HOLDINGS =
  /cash|saving|pension|stocks|bonds|bargeld|konto|account|fund|deposit|insur|proceeds/i;
