/** Brings a heading's words to plain English ones: abbreviations, compounds and other languages. */
import { UNIT_WORDS } from "./units.ts";
import { HEADING_WORDS } from "./vocabulary.ts";
import { wordSet, wordsOf } from "./words.ts";

/** Each line is a term, then the words that mean it. */
const SYNONYMS = `
  demand dmd nachfrage demande demanda domanda talep vraag popyt
  requirement req reqd reqs rqmt required bedarf besoin besoins fabbisogno behoefte
  consumption verbrauch consommation consumo tuketim verbruik
  forecast fc fcst prognose prevision previsions previsione
  sold absatz afzet vendus vendidas vendidos venduto
  sales ventes ventas vendas vendite satis
  selling verkauf verkoop vente venta venda vendita
  purchase einkauf inkoop achat compra acquisto
  production herstell produktion fertigung fabrication produccion produzione uretim mfg
  cost kosten kost cout costo coste custo maliyet koszt revient
  price preis prijs pris prezzo preco prix precio fiyat cena
  value wert waarde valeur valor valore
  unit stuck stuk unitaire unitario birim
  stock bestand voorraad existencias scorta giacenza estoque stok
  target soll ziel cible objetivo obiettivo hedef
  maximum max hochst maximal maximo massima
  minimum mindest minimo minima
  safety sicherheit securite seguridad sicurezza
  holding lagerhaltung stockage possession almacenamiento mantenimiento
  shortage fehlmengen rupture faltante
  setup rust reglage omstel preparacion attrezzaggio
  cycle taktzeit zyklus ciclo
  processing bearbeitung
  capacity kapazitat capacite capacidad capacita kapasite cadence
  output leistung ausbringung rendement
  time zeit tijd temps tiempo tempo
  lead liefer lever delai plazo lt
  quantity qty menge quantite cantidad quantita aantal miktar
  average avg ave moyen moyenne medio media promedio durchschnitt
  moving mov gleitender
  inventory inv
  amount amt betrag bedrag montant importe importo
  hand oh soh qoh
  of de du di del`;

/** These are also known by their first four letters or more ("prio"), and without vowels ("cst"). */
const SHORTENED = wordSet(`demand cost price level target priority forecast consumption requirement
  usage holding carrying capacity purchase value quantity inventory penalty cycle stock annual`);

const TERMS = new Map<string, string>();
for (const term of SHORTENED) {
  for (let length = 4; length < term.length; length++) TERMS.set(term.slice(0, length), term);
  TERMS.set(term.replace(/(?<=.)[aeiou]/g, ""), term);
}
for (const line of SYNONYMS.trim().split("\n")) {
  const [term, ...words] = wordSet(line);
  for (const word of words) TERMS.set(word, term);
}

/** German and Dutch join a word to one of these, at times with an s between. */
const COMPOUND = /^(.{3,}?)s?(kosten|preis|prijs|wert|zeit|tijd|bestand|voorraad|bedarf|menge)$/;

/** These mean the same with any ending: "backordering", "cleanup". */
const STEM = /^(backorder|backlog|stockout|shortage|changeover|clean|wash)/;

const ACRONYMS = new Map([
  ["adu", "average daily usage"],
  ["amc", "average monthly consumption"],
  ["ltm", "last 12 months"],
  ["ttm", "last 12 months"],
  ["uph", "units per hour"],
  ["pph", "parts per hour"],
  ["eau", "estimated annual usage"],
  // SAP's technical names of fields.
  ["matnr", "material"],
  ["stprs", "standard price"],
  ["verpr", "moving price"],
  ["peinh", "price unit"],
]);

const WORDS = new Set([...HEADING_WORDS, ...UNIT_WORDS, ...TERMS.keys(), ...TERMS.values()]);
/** Shorter words than these are found inside too many others. */
const isPart = (word: string): boolean => /^(no|nr|id|[a-z]{3,})$/.test(word) && WORDS.has(word);
/** A database's column names join two to four words. */
const MOST_PARTS = 4;

/** The known words that make up a word such as QUANTITYORDERED, longest first, if there are any. */
function partsOf(word: string, most = MOST_PARTS): string[] | undefined {
  if (isPart(word)) return [word];
  for (let end = word.length - 2; most > 1 && end > 1; end--) {
    const rest = isPart(word.slice(0, end)) && partsOf(word.slice(end), most - 1);
    if (rest) return [word.slice(0, end), ...rest];
  }
  return undefined;
}

export function termsOf(heading: string): string[] {
  const plain = heading
    // The sign in "Rate at 100%" belongs to its figure, and is not the column's unit.
    .replace(/\d{1,3} ?%/g, "")
    .replace(/\b(set|inter)[- ](?=up|arrival)/gi, "$1")
    .replace(/\bL?(3|6|12|24)M\b/, "$1 months")
    .replace(/\bline[ _]?item(?=.)/i, "item ")
    // A symbol is the same with its index: h_i, λj, cᵢ.
    .replace(/^(\p{L})(_[ijkn]|[ijᵢⱼ])(?!\p{L})/u, "$1");
  // A heading with spaces or both cases has its words apart already.
  const isJoined = /^([A-Z_\d]+|[a-z_\d]+)$/.test(heading);
  return wordsOf(plain)
    .flatMap((word) => (isJoined && !STEM.test(word) ? (partsOf(word) ?? word) : word))
    .flatMap(
      (word) =>
        TERMS.get(word) ?? ACRONYMS.get(word)?.split(" ") ?? COMPOUND.exec(word)?.slice(1) ?? word,
    )
    .map((word) => TERMS.get(word) ?? STEM.exec(word)?.[0] ?? word);
}
