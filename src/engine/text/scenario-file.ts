import { ScenarioError, toFailure } from "../model/errors.ts";

/** Whether text is meant as JSON, and not as a table of items. */
export function looksLikeJson(text: string): boolean {
  return /^\s*(\{|\[\s*([{\]]|$))/.test(text.slice(0, 10_000));
}

/**
 * The unchecked scenarios in one object, an array, or JSON Lines. A line that is not JSON comes
 * back as its ScenarioError, so that the other lines can still be run.
 */
export function splitScenarios(text: string): unknown[] {
  const whole = parseJson(text, "The file");
  if (!(whole instanceof ScenarioError)) return Array.isArray(whole) ? whole : [whole];
  const lines = text.split(/\r\n?|\n/);
  const isObject = (line: string): boolean => /^\{.*\}$/s.test(line.trimEnd());
  if (text.trimStart().startsWith("[") || !lines.some(isObject)) return [whole];
  return lines.flatMap((line, k) => (line.trim() ? [parseJson(line, `Line ${k + 1}`)] : []));
}

function parseJson(text: string, subject: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    return new ScenarioError("", `${subject} is not valid JSON: ${toFailure(error).message}`);
  }
}
