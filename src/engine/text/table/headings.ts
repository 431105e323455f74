/** What one heading says of its column, and how surely. */
import { ROLE_NAMES, timeKind, type Role } from "./roles.ts";
import { unitsAlone, unitsOf, type Units } from "./units.ts";
import {
  EACH,
  MONEY_WORDS,
  NEUTRAL,
  QUANTITIES,
  RATE_SYMBOLS,
  SYMBOLS,
  VOCABULARY,
} from "./vocabulary.ts";
import { spelledOut, wordSet, wordsOf } from "./words.ts";

/** Of two columns that claim one role the stronger has it, and equals are a question. */
export const STRENGTH = {
  none: 0,
  /** Enough to suggest in a question, and no more. */
  guess: 1,
  faint: 2,
  /** A bare word with harmless ones beside it: "Avg. cost". */
  bareWithin: 3,
  bare: 4,
  /** A good phrase beside words that are not understood: "Demand north". */
  loose: 5,
  synonym: 6,
  knownWithin: 7,
  known: 8,
  /** The role's own name. */
  proper: 9,
  chosen: 10,
} as const;

export interface Heading {
  role: Role;
  strength: number;
  units: Units;
  /** Why a column that looks like one of ours is not. */
  reason?: string;
}

const GRADES = ["known", "synonym", "bare", "faint"] as const;
interface Phrase {
  role: Role;
  grade: (typeof GRADES)[number];
}

const PHRASES = new Map<string, Phrase>();
const VETOES = new Map<Role, Set<string>>();
for (const [role, phrases] of Object.entries(VOCABULARY)) {
  VETOES.set(role as Role, wordSet(phrases.unless ?? ""));
  for (const grade of GRADES) {
    for (const phrase of phrases[grade]?.split(",") ?? [])
      PHRASES.set(wordsOf(phrase).join(""), { role: role as Role, grade });
  }
}
/** "order up to level" has four words, and one more allows for a word typed as two. */
const LONGEST_PHRASE = 5;

export function readHeading(text: string): Heading {
  const words = wordsOf(text);
  const core = coreOf(text);
  const { role, strength } = claimOf(words, core);
  const isTimed = timeKind(role) === "duration" || role === "serviceRate";
  // "Min per unit" has no word but its unit.
  const units =
    strength === STRENGTH.bare && role === "productionTime"
      ? unitsAlone(words)
      : unitsOf(words, isTimed);
  return weighUnits({ role, strength, units });
}

/** A heading's words up to its unit or its remark in brackets. */
export function coreOf(text: string): string[] {
  return wordsOf(spelledOut(text).replace(/[([].*|\sper\s.*|\/.*/is, ""));
}

function phraseOf(words: readonly string[]): Phrase | undefined {
  const joined = words.join("");
  return (
    PHRASES.get(joined) ?? (joined.length > 3 ? PHRASES.get(joined.replace(/s$/, "")) : undefined)
  );
}

function claimOf(words: string[], core: string[]): Pick<Heading, "role" | "strength"> {
  const letter = /^\p{L}$/u.test(core.join(" ")) ? core[0] : "";
  const symbol = SYMBOLS[letter] ?? (unitsOf(words).time?.per ? RATE_SYMBOLS[letter] : undefined);
  const exact: Phrase | undefined = symbol ? { role: symbol, grade: "bare" } : phraseOf(core);
  // Brackets can change what a bare word means, as in "Cost (holding)", but not a full heading.
  const isFull = exact && (symbol || exact.grade === "known" || exact.grade === "synonym");
  const found = isFull ? { ...exact, start: 0, end: core.length } : longestPhrase(words);
  // "Parts/hour" counts parts, and does not name them.
  if (!found || (found.role === "name" && unitsOf(words).time?.per)) return unnamedClaim(words);

  const { role, grade, start, end } = found;
  const others = (within: string[]): string[] =>
    unitsAlone(
      [...within.slice(0, start), ...within.slice(end)],
      timeKind(role) === "duration",
    ).rest.filter((word) => word.length > 1 && !/^\d+$/.test(word));
  const isMoney = role.endsWith("Cost");
  const vetoed = others(words).some(
    (word) => VETOES.get(role)!.has(word) || (!isMoney && MONEY_WORDS.has(word)),
  );
  const isExact = exact?.role === role;
  const isVague = grade === "bare" || grade === "faint";
  if (vetoed) return isExact && !isVague ? { role, strength: STRENGTH.loose } : NO_CLAIM;
  if (isExact) {
    const isProper = core.join("").replace(/s$/, "") === wordsOf(ROLE_NAMES[role]).join("");
    return { role, strength: isProper && grade !== "synonym" ? STRENGTH.proper : STRENGTH[grade] };
  }
  const understood = others(end <= core.length ? core : words).every(
    (word) => NEUTRAL.has(word) || MONEY_WORDS.has(word) || phraseOf([word])?.role === role,
  );
  if (!understood) {
    const isSpeed = role === "serviceRate" && unitsOf(words, true).time?.per;
    if (!isVague || isSpeed) return { role, strength: STRENGTH.loose };
    // Passing over the only cost in a table would price every item alike.
    if (role !== "unitCost") return NO_CLAIM;
    return {
      role,
      strength: words.some((word) => EACH.has(word)) ? STRENGTH.faint : STRENGTH.guess,
    };
  }
  if (grade === "known") return { role, strength: STRENGTH.knownWithin };
  return { role, strength: grade === "bare" ? STRENGTH.bareWithin : STRENGTH[grade] };
}

const NO_CLAIM = { role: "unused", strength: STRENGTH.none } as const;

/** A name loses to any other role, since "Item cost" is a cost, and a bare word to a fuller phrase. */
function longestPhrase(words: string[]): (Phrase & { start: number; end: number }) | undefined {
  let best;
  let bestScore = 0;
  for (let start = 0; start < words.length; start++) {
    for (let end = start + 1; end <= Math.min(words.length, start + LONGEST_PHRASE); end++) {
      const span = words.slice(start, end);
      const phrase = phraseOf(span);
      if (!phrase) continue;
      const standing =
        (phrase.role === "name" ? 0 : phrase.role === "period" ? 100 : 1000) +
        (phrase.grade === "known" ? 40 : phrase.grade === "synonym" ? 20 : 0);
      const score = standing + span.join("").length;
      if (score > bestScore) [best, bestScore] = [{ ...phrase, start, end }, score];
    }
  }
  // "Demand per period" was found above, so this is "Units per period".
  return best?.role === "period" && words[best.start - 1] === "per" ? undefined : best;
}

/** A heading made of units alone: "Units/week", "Qty", "Minutes per unit", "Month". */
function unnamedClaim(words: string[]): Pick<Heading, "role" | "strength"> {
  const { time, size, rest: others } = unitsAlone(words);
  if (words.join("") === "d") return { role: "demandRate", strength: STRENGTH.guess };
  const plain = (word: string): boolean => NEUTRAL.has(word) || QUANTITIES.has(word);
  if (time && !time.per && words.includes("per") && others.every(plain))
    return { role: "productionTime", strength: STRENGTH.bare };
  const isAmount = others.some((word) => QUANTITIES.has(word)) || (size && time?.per);
  if (isAmount && others.every(plain)) {
    const isRate = time?.per || others.includes("period");
    return { role: "demandRate", strength: isRate ? STRENGTH.bare : STRENGTH.guess };
  }
  const ofCalendar = /^(no|nr|number|ending|beginning|starting|start|end|of|fiscal|calendar|iso)$/;
  const isPeriod =
    time && /^(day|week|month|quarter|year)$/.test(time.name) && !words.includes("days");
  if (isPeriod && !time.per && others.every((word) => ofCalendar.test(word)))
    return { role: "period", strength: STRENGTH.synonym };
  return NO_CLAIM;
}

/** Mass and length are never a weight or a cost, and money is never a rate. */
function weighUnits(heading: Heading): Heading {
  const { role, strength, units } = heading;
  const { time, size, money, percent } = units;
  const not = (reason: string): Heading => ({ ...NO_CLAIM, units, reason });
  const isVague = strength <= STRENGTH.bare;
  const isCost = role.endsWith("Cost");
  if (role === "name" || role === "period" || role === "unused") return heading;
  if (size && (role === "weight" || (isCost && !money))) return not(`it is in ${size}`);
  if (money && !isCost && role !== "weight") return not("it is money");
  if (percent && role === "demandRate" && !isVague) return { ...heading, strength: STRENGTH.loose };
  if (percent && !["weight", "holdingCost", "backorderCost"].includes(role))
    return not("it is a percentage");
  if (role === "baseStock" && time && !time.per) return not("it is a length of time");
  if (role === "unitCost" && time && strength < STRENGTH.known)
    return not(`it is for a ${time.name}`);
  if (role === "demandRate" && time && !time.per && /^(second|minute|hour)$/.test(time.name))
    return not("it is a length of time");
  if (role === "serviceRate" && time && !time.per) return { ...heading, role: "productionTime" };
  if (role === "productionTime" && time?.per) return { ...heading, role: "serviceRate" };
  return heading;
}
