/** A column's role in words, such as "demand rate per week", written and read. */
import { ScenarioError } from "../common/index.ts";
import { STRENGTH } from "./claims.ts";
import { readHeading } from "./headings.ts";
import { ROLE_NAMES, ROLES, timeKind, type ColumnChoice, type Role } from "./roles.ts";
import { timeInWords, type TimeUnit } from "./time.ts";
import { unitsAlone } from "./units.ts";
import { quoted, wordsOf } from "./words.ts";

export function roleInWords({ role, time, counted }: Omit<ColumnChoice, "heading">): string {
  if (counted?.length) return `${ROLE_NAMES[role]}: ${counted.join(" | ")}`;
  return time ? `${ROLE_NAMES[role]} ${unitInWords(role, time)}` : ROLE_NAMES[role];
}

/** "per week" for a rate, and "in minutes" for a length of time. */
export function unitInWords(role: Role, time: TimeUnit): string {
  if (timeKind(role) === "rate") return `per ${timeInWords(time)}`;
  return `in ${timeInWords(time)}${time.count === 1 ? "s" : ""}`;
}

/** The text that `parseChoice` reads. */
export function choiceInWords(choice: ColumnChoice): string {
  return `${choice.heading}=${roleInWords(choice)}`;
}

/** Reads "Units=demand", "#4=set-up time in minutes" or "Type=rows to count: Issue | Sale". */
export function parseChoice(text: string): ColumnChoice {
  const at = text.lastIndexOf("=");
  const heading = text.slice(0, Math.max(at, 0)).trim();
  if (!heading) refuse(`${quoted(text)} must be a heading, then =, then what its column holds.`);
  const [, types] = /^\s*rows to count\s*:(.*)/i.exec(text.slice(at + 1)) ?? [];
  if (types)
    return { heading, role: "rowType", counted: types.split("|").map((type) => type.trim()) };
  const [roleText, unitText] = text.slice(at + 1).split(/\s(?:per|in)\s|\//i);
  const role = roleNamed(roleText);
  if (!role) refuse(`${quoted(roleText)} is not one of: ${Object.values(ROLE_NAMES).join(", ")}.`);
  if (unitText === undefined) return { heading, role };
  const { time, rest } = unitsAlone(wordsOf(unitText));
  if (!timeKind(role)) refuse(`The ${ROLE_NAMES[role]} has no unit of time.`);
  if (!time || rest.length > 0) refuse(`${quoted(unitText)} is not a unit of time.`);
  return { heading, role, time: { name: time.name, count: time.count } };
}

/** By its own name, its field's name, or any heading that plainly means it. */
function roleNamed(text: string): Role | undefined {
  const letters = (name: string): string => wordsOf(name).join("");
  const wanted = letters(text);
  if (/^(ignored?|skip|none)$/.test(wanted)) return "unused";
  const own = ROLES.find((role) => [role, ROLE_NAMES[role]].map(letters).includes(wanted));
  const { role, strength, units } = readHeading(text);
  const isPlain = strength >= STRENGTH.bare && strength !== STRENGTH.loose && !units.time;
  return own ?? (isPlain ? role : undefined);
}

function refuse(message: string): never {
  throw new ScenarioError("", message);
}
