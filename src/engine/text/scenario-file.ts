import { ScenarioError, toFailure } from "../common/index.ts";

/** Enough to get past a licence or other long comment at the top. */
const START_JUDGED = 10_000;
/** A JSON string, so that it can be passed over, or else the start of a comment. */
const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.){0,10000}"?|(\/[/*]|#)/g;

/** Whether text is meant as JSON, and not as a table of items. */
export function looksLikeJson(text: string): boolean {
  const start = unfenced(text)
    .slice(0, START_JUDGED)
    .replace(/^[ \t]*(\/\/|#).*/gm, "")
    .replace(/\/\*.*?\*\//gs, "");
  return /^\s*(\{|\[\s*([{\]]|$))/.test(start);
}

/**
 * The unchecked scenarios in one object, an array, or JSON Lines. A line that is not JSON comes
 * back as its ScenarioError, so that the other lines can still be run.
 */
export function splitScenarios(content: string): unknown[] {
  const text = unfenced(content);
  const whole = parseJson(text, "The file");
  if (!(whole instanceof ScenarioError)) return Array.isArray(whole) ? whole : [whole];
  const lines = text.split(/\r\n?|\n/);
  const isObject = (line: string): boolean => /^\{.*\}$/s.test(line.trimEnd());
  const objects = lines.filter(isObject).length;
  // One scenario under a comment is one faulty file, and not two lines of which one is good.
  if (text.trimStart().startsWith("[") || objects === 0 || (objects === 1 && findComment(text)))
    return [whole];
  return lines.flatMap((line, k) => (line.trim() ? [parseJson(line, `Line ${k + 1}`)] : []));
}

/** Text that was copied from Markdown may still have its fence. The lines keep their numbers. */
function unfenced(text: string): string {
  return text.trimStart().startsWith("```") ? text.replace(/^```\w*/gm, "") : text;
}

function parseJson(text: string, subject: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const comment = findComment(text);
    const cause = comment
      ? `it has a comment, “${comment}”, and JSON allows none. Remove it.`
      : toFailure(error).message;
    return new ScenarioError("", `${subject} is not valid JSON: ${cause}`);
  }
}

/** The first words of the first comment. */
function findComment(text: string): string | undefined {
  for (const { 1: comment, index } of text.matchAll(STRING_OR_COMMENT))
    if (comment) return /^.{1,30}/.exec(text.slice(index))![0].trim();
  return undefined;
}
