/** The words that headings are made of. docs/item-tables.md describes them for users. */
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
  /** Words that make the column something else. */
  unless?: string;
}

const OTHER_COSTS = `setup set changeover order ordering reorder fixed total ext extended line sum
  freight shipping transport tooling tool scrap center centre selling sell sale sales retail list
  margin labor labour overhead batch lot inventory stock usage variance`;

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
    synonym: `usage, consumption, sales, sold, forecast, fcst, requirement, offtake, call off,
      arrival, shipment, shipped, issues, issued, withdrawals, dmd, eau, bedarf,  nachfrage, verbrauch, absatz, demande, consommation, ventes, demanda,
      consumo, ventas, domanda, talep, satis, tuketim, vraag, verbruik, popyt`,
    bare: "rate",
    unless: `std stdev stddev sd dev deviation sigma variance var variability cv cov error mad mape
      bias accuracy max maximum peak min minimum growth trend change rank class type category pattern
      lead leadtime lost unmet open backlog cumulative cum date rep region cover weight order fill
      scrap defect tax interest discount service exchange yield failure return`,
  },
  baseStock: {
    known: "base stock, base stock level",
    synonym: `order up to, order up to level, target stock, stock target, target inventory,
      target level, par level, sollbestand`,
    bare: "stock",
    unless: `safety hand current actual opening closing available free min minimum reserved transit
      cover turns out value actuel actual physical number code in qty quantity`,
  },
  weight: {
    synonym: "priority weight, importance, service weight, fill rate weight, weighting",
    bare: "weight",
    unless: "net gross unit each piece part shipping ship tare total pack case mass",
  },
  unitCost: {
    known: "unit cost",
    synonym: `standard cost, std cost, variable cost, piece cost, purchase cost, production cost,
      manufacturing cost, mfg cost, material cost, landed cost, cost price, purchase price, standard price, moving price,
      moving average price, unit value, value per unit, stuckkosten, herstellkosten, cout unitaire, costo unitario,
      coste unitario, birim maliyet, kostprijs`,
    bare: "cost, cogs, kosten, cout, costo, coste, maliyet",
    faint:
      "price, unit price, preis, stuckpreis, einkaufspreis, prijs, inkoopprijs, pris, prezzo, preco, prix, prix unitaire, precio, precio unitario, fiyat",
    unless: OTHER_COSTS,
  },
  holdingCost: {
    known: "holding cost",
    synonym: `carrying cost, carrying charge, carrying, carry cost, storage cost, inventory holding,
      lagerkosten, lagerhaltungskosten, cout de stockage, cout de possession`,
    bare: "holding",
    unless: "total sum company time",
  },
  backorderCost: {
    known: "backorder cost",
    synonym: `backlog cost, shortage cost, stockout cost, penalty cost, penalty, fehlmengenkosten,
      cout de rupture`,
    bare: "backorder",
    unless: "total sum qty quantity count open",
  },
  serviceRate: {
    synonym: `production rate, prod rate, service rate, processing rate, run rate, machine rate,
      output rate, line rate, line speed, machine speed, throughput, capacity, mu, μ,
      produktionsrate, cadence`,
    bare: "production, output, speed",
    unless: "storage shelf truck pallet date order total line",
  },
  productionTime: {
    synonym: `production time, processing time, process time, cycle time, run time, service time,
      machine time, unit time, operation time, taktzeit, zykluszeit, bearbeitungszeit, temps de cycle`,
    bare: "cycle, processing",
    unless: "total lead count",
  },
  setupTime: {
    synonym:
      "setup time, changeover time, changeover, clean down, wash down, cleaning time, tool change, die change, make ready, rustzeit, temps de reglage",
    bare: "setup",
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
export const NEUTRAL = wordSet(`avg average mean expected est estimated planned typical forecast
  rate unit units piece pieces pc pcs ea each qty quantity volume level of the in for to item
  product part sku no nr num number code id name period stk stuck adet items net ht last latest current standard std
  tran trans transaction ordered invoiced delivered total`);

/** Amounts of something unnamed: a demand if they are per unit of time, or listed by date. */
export const QUANTITIES =
  wordSet(`units qty quantity volume pcs pieces parts items orders menge stuck quantite
  cantidad adet miktar`);

/** Words that show a cost or a price to be what one unit is bought or made for. */
export const OF_ONE_UNIT =
  wordSet(`each ea unit piece pc contract wholesale vendor supplier buy buying
  purchasing acquisition replacement quoted agreed book direct full fob`);

/** With a length of time, these are a set-up: "Colour change (min)". */
export const CHANGING = wordSet("change changes switch switchover clean cleaning wash purge");

/** Words for what was sold, which may be counted in units or in money. */
export const SALES = wordSet("sales ventes ventas satis");

export const PRICE_UNIT = /^(price unit|price quantity|per|preiseinheit|pe)$/;

/** Words that make a column an amount of money. */
export const MONEY_WORDS = wordSet(
  "cost costs price value revenue spend amount turnover charge fee kosten wert",
);

/** With one of these beside them, W, H and Weight measure the item's body. */
export const DIMENSIONS = wordSet("l length width height depth diameter thickness");
