/** What one heading says of its column, and how surely. */
import { NO_CLAIM, STRENGTH, type Heading } from "./claims.ts";
import { ROLE_NAMES, timeKind, type Role } from "./roles.ts";
import { termsOf } from "./terms.ts";
import { unnamedClaim, weighUnits } from "./unit-evidence.ts";
import { unitsAlone, unitsOf } from "./units.ts";
import {
  INTERVAL,
  OF_ALL_UNITS,
  OF_ONE_UNIT,
  MONEY_WORDS,
  NEUTRAL,
  RATE_SYMBOLS,
  SYMBOLS,
  VOCABULARY,
} from "./vocabulary.ts";
import { spelledOut, wordSet, wordsOf } from "./words.ts";

const GRADES = ["known", "synonym", "bare", "faint"] as const;
interface Phrase {
  role: Role;
  grade: (typeof GRADES)[number];
}

const PHRASES = new Map<string, Phrase>();
const PAIRS: { role: Role; lists: Set<string>[] }[] = [];
const VETOES = new Map<Role, Set<string>>();
for (const [role, phrases] of Object.entries(VOCABULARY)) {
  VETOES.set(role as Role, wordSet(phrases.unless ?? ""));
  if (phrases.pair) PAIRS.push({ role: role as Role, lists: phrases.pair.map(wordSet) });
  for (const grade of GRADES) {
    for (const phrase of phrases[grade]?.split(",") ?? [])
      PHRASES.set(termsOf(phrase).join(""), { role: role as Role, grade });
  }
}
/** "order up to level" has four words, and one more allows for a word typed as two. */
const LONGEST_PHRASE = 5;
/** What a phrase scores beside its count of letters. Its role outweighs its grade. */
const ROLE_SCORE = { name: 0, period: 100, other: 1000 };
const GRADE_SCORE = { known: 40, synonym: 20, bare: 0, faint: 0 };

export function readHeading(text: string): Heading {
  const words = termsOf(text);
  if (isInterval(text))
    return { role: "demandRate", strength: STRENGTH.loose, units: unitsOf(words, true) };
  const core = coreOf(text);
  if (isFillRate(words)) return { ...NO_CLAIM, units: unitsOf(words) };
  const byPhrase = claimOf(words, core);
  const isFirm = byPhrase.strength >= STRENGTH.loose && byPhrase.role !== "name";
  const claim = (isFirm ? undefined : pairClaim(words)) ?? byPhrase;
  const { role, strength } = claim;
  const isTimed = timeKind(role) === "duration" || role === "serviceRate";
  // "Min per unit" has no word but its unit.
  const units =
    strength === STRENGTH.bare && role === "productionTime"
      ? unitsAlone(words)
      : unitsOf(words, isTimed);
  return weighUnits({ ...claim, units });
}

/** The measure of service. A bottling line's fill rate is per minute or per hour. */
export function isFillRate(words: string[]): boolean {
  const { time } = unitsOf(words, true);
  const isSpeed = time?.per && /^(second|minute|hour|shift)$/.test(time.name);
  return /\bfill ?rate\b/.test(words.join(" ")) && !words.includes("weight") && !isSpeed;
}

export function isInterval(heading: string): boolean {
  return INTERVAL.test(termsOf(heading).join(" "));
}

/** A heading's words up to its unit or its remark in brackets. */
export function coreOf(text: string): string[] {
  return termsOf(spelledOut(text).replace(/[([].*|\sper\s.*|\/.*/is, ""));
}

function phraseOf(words: readonly string[]): Phrase | undefined {
  const joined = words.join("");
  return (
    PHRASES.get(joined) ?? (joined.length > 3 ? PHRASES.get(joined.replace(/s$/, "")) : undefined)
  );
}

/** Two words that make a heading between them, whatever stands around: "Cost of holding a unit". */
function pairClaim(words: string[]): Pick<Heading, "role" | "strength"> | undefined {
  const { time, money } = unitsOf(words, true);
  const pair = PAIRS.find(({ role, lists }) => {
    const others = words.filter((word) => !lists.some((list) => list.has(word)));
    const isPriced = money || others.some((word) => MONEY_WORDS.has(word));
    return (
      lists.every((list) => words.some((word) => list.has(word))) &&
      !others.some((word) => VETOES.get(role)!.has(word)) &&
      (role.endsWith("Cost") || !isPriced) &&
      // "Made per order" is no speed.
      (role !== "serviceRate" || time || !words.includes("per"))
    );
  });
  return pair && { role: pair.role, strength: STRENGTH.loose };
}

function claimOf(words: string[], core: string[]): Omit<Heading, "units"> {
  const letter = /^\p{L}$/u.test(core.join(" ")) ? core[0] : "";
  const symbol = SYMBOLS[letter] ?? (unitsOf(words).time?.per ? RATE_SYMBOLS[letter] : undefined);
  const exact: Phrase | undefined = symbol ? { role: symbol, grade: "bare" } : phraseOf(core);
  // Brackets can change what a bare word means, as in "Cost (holding)", but not a full heading.
  const isFull = exact && (symbol || exact.grade === "known" || exact.grade === "synonym");
  const found = isFull ? { ...exact, start: 0, end: core.length } : longestPhrase(words);
  // "Parts/hour" and "Item quantity" count items, and do not name them.
  const counts = unitsOf(words).time?.per || words.includes("quantity");
  if (!found || (found.role === "name" && counts)) return unnamedClaim(words);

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
  const isOfOne = words.some((word) => OF_ONE_UNIT.has(word));
  if (role === "unitCost" && isVague && !isOfOne && words.some((word) => OF_ALL_UNITS.has(word)))
    return { role, strength: STRENGTH.guess };
  if (isExact) {
    const isProper = core.join("").replace(/s$/, "") === wordsOf(ROLE_NAMES[role]).join("");
    return { role, strength: isProper && grade !== "synonym" ? STRENGTH.proper : STRENGTH[grade] };
  }
  const understood = others(end <= core.length ? core : words).every(
    (word) => NEUTRAL.has(word) || MONEY_WORDS.has(word) || phraseOf([word])?.role === role,
  );
  if (!understood) {
    const { time } = unitsOf(words, true);
    const hasItsUnit =
      role === "serviceRate" ? time?.per : role === "setupTime" && time && !time.per;
    if (!isVague || hasItsUnit) return { role, strength: STRENGTH.loose };
    // Passing over the only cost in a table would price every item alike.
    if (role !== "unitCost") return NO_CLAIM;
    return { role, strength: isOfOne ? STRENGTH.faint : STRENGTH.guess, isUnsure: true };
  }
  if (grade === "known") return { role, strength: STRENGTH.knownWithin };
  return { role, strength: grade === "bare" ? STRENGTH.bareWithin : STRENGTH[grade] };
}

/** A name loses to any other role, since "Item cost" is a cost, and a bare word to a fuller phrase. */
function longestPhrase(words: string[]): (Phrase & { start: number; end: number }) | undefined {
  let best;
  let bestScore = 0;
  for (let start = 0; start < words.length; start++) {
    for (let end = start + 1; end <= Math.min(words.length, start + LONGEST_PHRASE); end++) {
      const span = words.slice(start, end);
      const phrase = phraseOf(span);
      if (!phrase) continue;
      const kind = phrase.role === "name" || phrase.role === "period" ? phrase.role : "other";
      const score = ROLE_SCORE[kind] + GRADE_SCORE[phrase.grade] + span.join("").length;
      if (score > bestScore) [best, bestScore] = [{ ...phrase, start, end }, score];
    }
  }
  // "Demand per period" was found above, so this is "Units per period".
  return best?.role === "period" && words[best.start - 1] === "per" ? undefined : best;
}
