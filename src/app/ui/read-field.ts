/** Reads what is typed in a number field. A colon makes a ratio or a time, as the field's label says. */
import { ScenarioError } from "../../engine/common/index.ts";
import { readTyped } from "../../engine/text/index.ts";
import type { View } from "../state/view.ts";
import { counted, significant } from "../words/format.ts";

export interface Reading {
  value: number;
  /** How the text was understood, if it could have meant something else. */
  note?: string;
}

const COLON = /[:：]/;
const CLOCK = /^(\d{1,6}):([0-5]\d)(?::([0-5]\d))?$/;

function refuse(text: string, cause: string): never {
  throw new ScenarioError("", `“${text.trim().slice(0, 30)}” ${cause}`);
}

/** A number, or two with a colon between them. */
export function readRatio(text: string): number {
  const parts = text.split(COLON);
  if (parts.length === 1) return readTyped(text);
  if (parts.length > 2 || parts.some((part) => part.trim() === ""))
    refuse(text, "is not a ratio of two numbers, such as 3:1.");
  const [first, second] = parts.map((part) => readTyped(part));
  if (first < 0 || second < 0) refuse(text, "has a part below zero.");
  if (second === 0) refuse(text, "divides by zero.");
  return Number.isFinite(first / second) ? first / second : refuse(text, "is too large.");
}

/**
 * 0:30 is half an hour where rates are per hour, and half a minute where they are per minute. How
 * much of a shift, day or week that is depends on the hours worked, which are not known.
 */
function readClock(text: string, unit: View["per"]): Reading {
  const clock = CLOCK.exec(text.normalize("NFKC").trim());
  if (!clock) refuse(text, "is not a time such as 0:30 or 1:15:30.");
  const [large, small, seconds] = clock.slice(1).map((part = "0") => Number(part));
  const value = large + small / 60 + seconds / 3600;
  const shown = significant(value, 6);
  const hasHours = clock[3] !== undefined;
  if (unit === "hour") return { value, note: `Read as ${shown} h, since rates are per hour.` };
  if (unit === "minute") {
    const minutes = hasHours ? 60 * value : value;
    return {
      value: minutes,
      note: `Read as ${significant(minutes, 6)} min, since rates are per minute.`,
    };
  }
  if (unit !== "period")
    refuse(
      text,
      `could be any share of a ${unit}, which your rates are per. Divide the hours by those worked in a ${unit}: with 8, write ${shown}/8.`,
    );
  const inSixtieths = Math.round(60 * value);
  return {
    value,
    note: hasHours
      ? `Read as ${shown}, which is right only if your rates are per hour.`
      : `Read as ${shown}: ${counted(inSixtieths, "minute")} if your rates are per hour, ${counted(inSixtieths, "second")} if per minute. For any other unit, type a plain number.`,
  };
}

/** `unit` is the unit of time in which the rates are given. */
export function readField(text: string, label: string, unit: View["per"]): Reading {
  if (/\bratio\b/i.test(label)) return { value: readRatio(text) };
  if (/^set-up time\b/i.test(label) && COLON.test(text)) return readClock(text, unit);
  return { value: readTyped(text) };
}
