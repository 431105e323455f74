/** The words that headings are made of, as terms.ts leaves them. docs/item-tables.md describes them for users. */
import type { Role } from "./roles.ts";
import { wordSet } from "./words.ts";

/** Phrases are separated by commas. Case, accents, spacing and a plural s do not matter. */
export interface Phrases {
  /** Headings that say what the column is. */
  known?: string;
  /** What other trades and languages call it. */
  synonym?: string;
  /** Words with other meanings too, which give way to any heading above. */
  bare?: string;
  /** Stand-ins, for when the table has nothing better. */
  faint?: string;
  /** Two lists of words. One from each, in any order, makes a heading: "Stock (target)". */
  pair?: [string, string];
  /** Words that make the column something else. */
  unless?: string;
}

const OTHER_COSTS = `setup set changeover order ordering reorder fixed total ext extended line sum
  freight shipping transport tooling tool scrap center centre selling sell sale sales retail list
  margin labor labour overhead batch lot inventory stock usage variance`;

const CHARGES = "cost costs charge fee penalty loss money";
const CHANGES = "change changes switch switching switchover clean wash purge";
const MAKING = `production prod produce produced make made making build run running machine machining
  line process processing output assembly press fill filling pack packing mould moulding mold molding`;

export const VOCABULARY: Partial<Record<Role, Phrases>> = {
  name: {
    known: "name, item, item name, product, product name, sku, part",
    synonym: `material, article, component, stock code, row labels, artikel, artikelnummer, produkt,
      produit, producto, articulo, prodotto, urun, malzeme, parca, vare, teil, materialnummer`,
    bare: `description, desc, designation, bezeichnung, benennung, descripcion, libelle, model,
      reference, nom, nombre, naam`,
    faint: "code, id, class",
    unless: `group family category type kind status line class abc supplier vendor customer buyer
      planner plant site warehouse location count size color colour tax hs currency owner document`,
  },
  demandRate: {
    known: "demand rate, demand, arrival rate, lambda, λ",
    synonym: `usage, consumption, sales, sold, forecast, requirement, offtake, call off, arrival,
      order demand, shipment, shipped, issues, issued, withdrawals, dispatched, despatched`,
    bare: "rate",
    unless: `std stdev stddev sd dev deviation sigma variance var variability cv cov error mad mape
      bias accuracy maximum peak min minimum growth trend change rank class type category pattern
      lead leadtime lost unmet open backlog cumulative cum date rep region cover weight order fill
      scrap defect tax interest discount service exchange yield failure return`,
  },
  baseStock: {
    known: "base stock, base stock level",
    synonym: `order up to, order up to level, target stock, stock target, target inventory,
      target level, base level, base inventory, par level, stock to hold, stock to keep`,
    bare: "stock, par, maximum",
    pair: [
      "target maximum preferred desired ideal stocking",
      "stock inventory level hand quantity",
    ],
    unless: `safety hand current actual opening closing available free min minimum reserved transit
      cover turns out value actuel actual physical number code in quantity order lot days weeks service`,
  },
  weight: {
    synonym:
      "priority weight, importance, service weight, fill rate weight, weighting, priority, criticality",
    bare: "weight",
    unless: "net gross unit each piece part shipping ship tare total pack case mass",
  },
  unitCost: {
    known: "unit cost",
    synonym: `standard cost, std cost, variable cost, piece cost, purchase cost, production cost,
      manufacturing cost, material cost, landed cost, cost price, price of cost, purchase price, standard price,
      std price, moving price, moving average price, unit value, value per unit`,
    bare: "cost, cogs",
    faint: "price, unit price",
    unless: OTHER_COSTS,
  },
  holdingCost: {
    known: "holding cost",
    synonym: `carrying cost, carrying charge, carrying, storage cost, inventory holding, lagerkosten`,
    bare: "holding",
    pair: ["holding storage storing store warehousing keeping", `${CHARGES} rate percent`],
    unless: "total sum company time",
  },
  backorderCost: {
    known: "backorder cost",
    synonym: "backlog cost, shortage cost, stockout cost, penalty cost, penalty",
    bare: "backorder",
    pair: ["backorder backlog shortage short stockout late lateness delay waiting", CHARGES],
    unless: "total sum quantity count open",
  },
  serviceRate: {
    synonym: `production rate, prod rate, service rate, processing rate, run rate, machine rate,
      output rate, line rate, line speed, machine speed, throughput, capacity, mu, μ,
      produktionsrate`,
    bare: "production, output, speed",
    pair: [MAKING, "rate speed per"],
    unless: "storage shelf truck pallet date order total line",
  },
  productionTime: {
    synonym: `production time, processing time, process time, cycle time, run time, service time,
      machine time, unit time, operation time`,
    bare: "cycle, processing",
    pair: [MAKING, "time"],
    unless: "total lead count",
  },
  setupTime: {
    synonym: `setup time, changeover time, changeover, clean down, wash down, cleaning time,
      tool change, die change, make ready`,
    bare: "setup",
    pair: [`setup ${CHANGES}`, "time duration"],
    unless: "total count number date",
  },
  period: {
    synonym: "date, period, datum, periode, fecha, tarih, donem, timestamp",
    unless: "last updated created modified changed expiry valid launch first review lead",
  },
};

/** A symbol is a heading only when it stands alone. */
export const SYMBOLS: Record<string, Role | undefined> = {
  s: "baseStock",
  w: "weight",
  c: "unitCost",
  h: "holdingCost",
  b: "backorderCost",
};

/** The textbook's D and P count only with a unit such as "(units/year)". */
export const RATE_SYMBOLS: Record<string, Role | undefined> = { d: "demandRate", p: "serviceRate" };

/** Words that leave a heading's meaning as it is. */
export const NEUTRAL = wordSet(`average mean expected est estimated planned typical forecast
  rate unit units piece pieces pc pcs ea each quantity volume level of the in for to item
  product part sku no nr num number code id name period stk adet items net ht last latest current standard std
  tran trans transaction ordered invoiced delivered total`);

/** Amounts of something unnamed: a demand if they are per unit of time, or listed by date. */
export const QUANTITIES = wordSet("units quantity volume pcs pieces parts items orders stk adet");

/** Words that show a cost or a price to be what one unit is bought or made for. */
export const OF_ONE_UNIT =
  wordSet(`each ea unit piece pc contract wholesale vendor supplier buy buying
  purchasing acquisition replacement quoted agreed book direct full fob`);

/** With a length of time, these are a set-up: "Colour change (min)". */
export const CHANGING = wordSet(CHANGES);

/** Words for what was sold, which may be counted in units or in money. */
export const SALES = wordSet("sales");

/** Without a word for one unit, these are the cost of all that was sold: "COGS", "Cost amount". */
export const OF_ALL_UNITS = wordSet("cogs amount value");

/** The mean time between demands, which is one over their rate. */
export const INTERVAL = /\binterarrival\b|\bbetween (\w+ )?(order|demand|arrival|request|sale|job)/;

/** Beside one of these, a plain quantity is what was sold. */
export const TAKINGS = wordSet("sales revenue turnover margin profit");

/** A percentage with one of these may be what it costs to hold stock. */
export const CAPITAL = wordSet("interest capital wacc");

export const PRICE_UNIT = /^(price unit|price quantity|per|preiseinheit|pe)$/;

/** These patterns are tested on terms that are joined by spaces. */
export const ORDER_SIZE =
  /\b(order size|size of (\w+ )?order|(units|quantity|pcs|pieces|items) per (order|line)|(average|mean) order quantity)\b/;

/** A demand with one of these counts orders, and not units. */
export const ORDERS = wordSet("order orders arrival arrivals interarrival lines");

/** Beside dates, a column with one of these shows that each row is an order. */
export const OF_ORDER_LINES = wordSet("order invoice customer document client kunde auftrag");

export const UNIT_OF_MEASURE =
  /^((base|sales|order|quantity) )?(uom|um|units?|me|einheit|mengeneinheit)( of measure(ment)?)?( code)?$/;

/** The heading of a column that may tell demands from other rows. */
export const ROW_TYPE =
  /\b(status|movement|mvt|mvmt|direction|bewegung\w*|buchungsart|cancell?ed|void(ed)?|storn\w+|(tran|trans|transaction|txn|entry|doc|document|record|posting) type)\b|^(type|kind|transaction|action|event|in per out)$/;

/** What such a column calls a demand. One that is still open is a demand too. */
export const DEMAND_ROW =
  /\b(issued?|issues|sale|sales|sold|shipped|shipment|delivered|delivery|d[ei]spatch(ed)?|consumption|usage|out|outbound|invoiced?|paid|fulfilled|unfulfilled|completed?|closed|open|confirmed|pending|backorder|abgang|ausgang|warenausgang|entnahme|geliefert|offen|sortie|salida)\b/;

/** What it calls a row that is no demand. The whole cell must say so, or "Return spring" would. */
export const OTHER_ROW =
  /^((goods|stock|sales|customer|order|purchase|production|positive|negative) )?(receipts?|received|purchase|inbound|cancell?ed|cancellation|void(ed)?|rejected|return(ed|s)?|refund(ed)?|credit (note|memo)|adjustment|adjmt|transfer|opening (balance|stock)|quote|quotation|draft|zugang|eingang|wareneingang|storno|storniert|retoure|annule|entree|entrada)$/;

/** Words that make a column an amount of money. */
export const MONEY_WORDS = wordSet(
  "cost costs price value revenue spend amount turnover charge fee",
);

/** With one of these beside them, W, H and Weight measure the item's body. */
export const DIMENSIONS = wordSet("l length width height depth diameter thickness");

/** Scores in which 1 may be the highest or the lowest. */
export const RANKS = wordSet("priority criticality");

const SUMS =
  "selling sales retail list msrp rrp total ext extended spend revenue amount cogs labor labour overhead usage consumption";
/** Money that is not the cost of one unit, though that might be worked out from it. */
export const PRICES_AND_TOTALS = wordSet(`${SUMS} stock inventory`);

/** A column with one of these counts stock, though perhaps not the base stock. */
export const STOCKS = wordSet("stock inventory level lvl target");

const LOSSES = "oee efficiency uptime availability yield scrap cavities cavity";
/** What makes a machine faster or slower than its stated rate. */
export const EFFICIENCIES = wordSet(LOSSES);

/** Words that show a column to be none of ours, so that leaving it out needs no warning. */
export const OTHER_MEANINGS = wordSet(`${SUMS} ${LOSSES} rank ean upc barcode plant plnt site
  location bin buyer category group class type status date ytd uom measure lead transit shelf life
  age cover supply turns hand current opening closing ending available reserved allocated open order po reorder rop safety
  minimum moq eoq lot batch size weight mass length width height margin profit discount tax vat
  freight setup changeover ordering fixed tooling growth dev deviation sd
  stdev sigma cv variance error demand forecast`);

/** The same, but only where the column holds no money and no rate: "Line", but not "Line per day". */
export const LABELS = wordSet(`id no nr num number code ref reference item part sku material line
  row vendor supplier pack year month week period quantity average ordered`);

/** The columns of a stock report. Of those that could give the stock, the earliest kind does. */
export const STOCK_HEADINGS = [
  { role: "net", words: wordSet("net") },
  { role: "onHand", words: wordSet("hand onhand unrestricted physical counted") },
  { role: "onHand", words: wordSet("stock inventory balance count") },
  { role: "net", words: wordSet("available free") },
  { role: "onHand", words: wordSet("quantity units pcs pieces") },
  { role: "backorders", words: wordSet("backorder backlog owed short shortage ruckstand") },
] as const;

/** Words that leave such a column what it is. */
export const BESIDE_STOCK =
  wordSet(`stock inventory balance count quantity units pcs pieces stk stuck ea level
  on in of the at use total current actual actuel closing ending today now shelf warehouse lager ist`);

/** The words that a heading written without spaces may be made of. */
export const HEADING_WORDS = [
  ...(Object.values(VOCABULARY)
    .flatMap(Object.values)
    .join()
    .match(/[a-z]+/g) ?? []),
  ...NEUTRAL,
  ...QUANTITIES,
  ...OTHER_MEANINGS,
  ...LABELS,
  ...MONEY_WORDS,
];
