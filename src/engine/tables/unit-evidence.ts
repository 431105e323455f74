/** What the units in a heading say of its column. */
import { NO_CLAIM, STRENGTH, type Heading } from "./claims.ts";
import { unitsAlone } from "./units.ts";
import { CHANGING, NEUTRAL, QUANTITIES } from "./vocabulary.ts";

/** A heading made of units alone: "Units/week", "Qty", "Minutes per unit", "Month". */
export function unnamedClaim(words: string[]): Pick<Heading, "role" | "strength"> {
  const { time, size, rest: others } = unitsAlone(words);
  if (words.join("") === "d") return { role: "demandRate", strength: STRENGTH.guess };
  if (
    time &&
    !time.per &&
    CHANGING.has(others.at(-1)!) &&
    !others.includes("since") &&
    /^(second|minute|hour|day)$/.test(time.name)
  )
    return { role: "setupTime", strength: STRENGTH.bare };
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
export function weighUnits(heading: Heading): Heading {
  const { role, strength, units } = heading;
  const { time, size, money, percent } = units;
  const not = (reason: string): Heading => ({ ...NO_CLAIM, units, reason });
  const isVague = strength <= STRENGTH.bare;
  const isCost = role.endsWith("Cost");
  if (role === "name" && money) return { ...NO_CLAIM, units };
  if (role === "name" || role === "period" || role === "unused") return heading;
  if (size && (role === "weight" || (isCost && !money))) return not(`it is in ${size}`);
  // With no reason given, "Rate ($)" may still turn out to be the unit cost.
  if (money && !isCost && role !== "weight")
    return isVague && !time ? { ...NO_CLAIM, units } : not("it is money");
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
