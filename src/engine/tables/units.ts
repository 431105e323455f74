/** The units that a heading mentions. They are evidence of what its column can and cannot be. */
import type { TimeName, TimeUnit } from "./time.ts";
import { wordSet, wordsOf } from "./words.ts";

export interface Units {
  /** `per` tells "per week" and "weekly" from "(weeks)". */
  time?: TimeUnit & { per: boolean };
  /** A mass, length, volume or pack that the numbers measure. */
  size?: string;
  /** One that they are given for, as in "$/kg". */
  perSize?: string;
  /** The 100 of "price per 100". */
  perCount?: number;
  money: boolean;
  percent: boolean;
  /** The words that are no part of a unit. */
  rest: string[];
}

/** For each unit: its nouns, its adjectives, and short forms that are units only in the right place. */
const TIME_WORDS: Record<TimeName, [nouns: string, adjectives: string, short: string]> = {
  second: ["second seconds sec secs", "", "s"],
  minute: ["minute minutes mins minuten dakika", "", "min"],
  hour: ["hour hours hr hrs stunde stunden heure hora saat", "hourly saatlik", "h"],
  shift: ["shift shifts schicht vardiya", "", ""],
  "working day": ["workday workdays weekday weekdays arbeitstag", "", "wd"],
  day: [
    "day days tag tage jour dia gun dag",
    "daily tages journalier journaliere diaria diario gunluk",
    "d",
  ],
  week: [
    "week weeks wk wks woche semaine semana hafta uge",
    "weekly wkly wochen hebdomadaire semanal settimanale haftalik",
    "w",
  ],
  month: [
    "month months mo mos mth mths monat mois mes maand",
    "monthly mthly monats monatlich mensal mensuel mensuelle mensual mensile aylik",
    "ay",
  ],
  quarter: ["quarter quarters qtr quartal", "quarterly", "q"],
  year: [
    "year years yr yrs annum jahr ano yil jaar",
    "annual annually annualized annualised yearly pa jahres annuel annuelle anual annuo annua yillik",
    "y a an",
  ],
};
const TIMES = new Map(
  Object.entries(TIME_WORDS).flatMap(([name, lists]) =>
    (["noun", "adjective", "short"] as const).flatMap((form, k) =>
      [...wordSet(lists[k])].map((word) => [word, { name: name as TimeName, form }] as const),
    ),
  ),
);

/** Adjectives of other languages take endings: "mensuelles", "anuales", "monatlicher". */
function timeWord(word: string): ReturnType<typeof TIMES.get> {
  const stems = [word.replace(/s$/, ""), word.replace(/e[sr]?$/, "")].map((stem) =>
    TIMES.get(stem),
  );
  return TIMES.get(word) ?? stems.find((time) => time?.form === "adjective");
}

const PER = wordSet("per pro par por je");
const WORKING = wordSet("working work business trading production operating");
const SIZES = wordSet(`kg kgs kilo kilos kilogram kilograms gr gram grams gramm mg lb lbs oz ounces
  ton tons tonne tonnes pounds mm cm km meter meters metre metres inch inches ft feet ml litre litres
  liter liters case cases pallet pallets box boxes carton cartons dozen dozens`);
/** These are also symbols or plain words, so they count only at the end of a heading or in a rate. */
const SHORT_SIZES = wordSet("g t m in l");
export const CURRENCIES =
  wordSet(`money usd eur gbp chf jpy cny rmb inr rs try tl cad aud nzd sek nok dkk
  kr pln czk huf brl mxn zar dollar dollars euro euros cents`);
const PERCENT = wordSet("percent pct percentage prozent");

/** Every word that is a unit or part of one. */
export const UNIT_WORDS = [...TIMES.keys(), ...PER, ...SIZES, ...CURRENCIES, ...PERCENT];

/** Units of measure with a fixed ratio. Each is given by its size, then its names. */
const MEASURES = {
  count: `1 each ea unit pc pce piece st stk stuck, 2 pair pr paar, 12 dozen doz dz dzn dutzend,
    100 hundred, 144 gross, 1000 thousand`,
  mass: `0.001 mg, 1 g gram gramm, 1000 kg kilo kilogram, 1e6 t tonne, 28.349523125 oz ounce,
    453.59237 lb pound`,
  volume: "1 ml, 10 cl, 1000 l ltr litre liter, 1e5 hl",
  length: "1 mm, 10 cm, 1000 m metre meter, 1e6 km, 25.4 inch, 304.8 ft foot feet",
};
const MEASURE_OF = new Map(
  Object.entries(MEASURES).flatMap(([kind, list]) =>
    list.split(",").flatMap((entry) => {
      const [size, ...names] = wordSet(entry);
      return names.map((name) => [name, { kind, size: Number(size) }] as const);
    }),
  ),
);

export function measureOf(cell: string): { kind: string; size: number } | undefined {
  const name = wordsOf(cell).join(" ");
  return MEASURE_OF.get(name) ?? MEASURE_OF.get(name.replace(/s$/, ""));
}

/** A heading's units. With `isDuration`, a last "min" or "h" is one even where no "per" precedes it. */
export function unitsOf(words: readonly string[], isDuration = false): Units {
  return findUnits(words, isDuration, 1);
}

/** The units in words that follow a heading or a number, so that even the first can be a short one. */
export function unitsAlone(words: readonly string[], isDuration = true): Units {
  return findUnits(words, isDuration, 0);
}

function findUnits(words: readonly string[], isDuration: boolean, firstShort: number): Units {
  const units: Units = { money: false, percent: false, rest: [] };
  words.forEach((word, k) => {
    const isLast = k >= firstShort && k === words.length - 1;
    const follows = PER.has(words[k - 1]);
    const time = timeWord(word);
    // Elsewhere a single letter is a symbol, as in "Set-up time s (days)".
    const isPlaced = isLast || (k >= firstShort && (word.length > 1 || PER.has(words[k + 1])));
    const shortFits = follows ? isLast || word !== "a" : isDuration && isPlaced && word !== "a";
    if (time && (time.form !== "short" || shortFits)) {
      const working = time.name === "day" && WORKING.has(words[k - 1]);
      const counted = time.form === "noun" && /^[1-9]\d?$/.test(words[k - 1]);
      if (working || counted) units.rest.pop();
      const before = words[working || counted ? k - 2 : k - 1];
      const per = time.form === "adjective" || PER.has(before) || before === "a" || counted;
      const name = working ? "working day" : time.name;
      if (!units.time || (per && !units.time.per))
        units.time = { name, count: counted ? Number(words[k - 1]) : 1, per };
    } else if (
      SIZES.has(word) ||
      ((isLast || (PER.has(words[k + 1]) && TIMES.has(words[k + 2]))) && SHORT_SIZES.has(word))
    ) {
      units[follows ? "perSize" : "size"] = word.replace(/(?<=x|ch)es$|s$/, "");
    } else if (follows && /^10+$/.test(word)) {
      units.perCount = Number(words[k + 1] === "000" ? `${word}000` : word);
    } else if (follows && word === "1" && words[k + 1] === "000") units.perCount = 1000;
    else if (CURRENCIES.has(word)) units.money = true;
    else if (PERCENT.has(word)) units.percent = true;
    else if (!PER.has(word)) units.rest.push(word);
  });
  return units;
}
