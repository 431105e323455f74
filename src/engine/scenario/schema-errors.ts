import type * as z from "zod/mini";
import { ScenarioError } from "../common/index.ts";
import { itemName } from "./scenario.ts";
import { goalSchema, itemSchema, machineSchema, policySchema, scenarioSchema } from "./schema.ts";

/** The most of a user's text that a message repeats, so that it stays about one line. */
const LONGEST_QUOTE = 60;

const KNOWN_FIELDS: Record<string, object | undefined> = {
  "": scenarioSchema.shape,
  classes: itemSchema.shape,
  machine: machineSchema.shape,
  policy: policySchema.shape,
  goal: goalSchema.shape,
};

/** Turns zod's issues into one sentence about the most telling of them. */
export function explainIssues(issues: readonly z.core.$ZodIssue[]): ScenarioError {
  // A misspelt field also shows up as a missing one, and the misspelling is the cause.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  if (issue.code === "unrecognized_keys") {
    const field = fieldName([...issue.path, issue.keys[0].slice(0, LONGEST_QUOTE)]);
    const known = KNOWN_FIELDS[String(issue.path[0] ?? "")];
    const hint = known ? ` The fields here are ${Object.keys(known).join(", ")}.` : "";
    return new ScenarioError(field, `${field} is not a known field.${hint}`);
  }
  if (issue.code === "invalid_union") {
    const isOfItsType = ([{ code, path }]: typeof issues): boolean =>
      code !== "invalid_type" || path.length > 0;
    const [inner] = issue.errors.find(isOfItsType) ?? [];
    if (inner) return explainIssues([{ ...inner, path: [...issue.path, ...inner.path] }]);
  }
  const field = fieldName(issue.path);
  const subject = field || "A scenario";
  return new ScenarioError(
    field,
    issue.input === undefined
      ? `${subject} is missing. It must be ${issue.message}.`
      : `${subject} must be ${issue.message}, not ${quote(issue.input)}.`,
  );
}

function fieldName(path: readonly PropertyKey[]): string {
  const steps = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`));
  return steps.join("").replace(/^\./, "");
}

function quote(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "string")
    return JSON.stringify(
      value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value,
    );
  return typeof value === "object" && value ? "an object" : String(value);
}

const FIELD_WORDS: Record<string, string | undefined> = {
  serviceRate: "production rate",
  setupTime: "set-up time",
  minRun: "minimum run",
  setupCost: "set-up cost",
};

/** Turns `classes[0].unitCost` into: the unit cost of “Bolt”. */
export function inItemWords(message: string, classes: readonly { name?: string }[]): string {
  return message.replace(/classes\[(\d+)\]\.(\w+)/g, (path, index: string, field: string, at) => {
    if (!classes[Number(index)]) return path;
    const words = FIELD_WORDS[field] ?? field.replace(/[A-Z]/g, " $&").toLowerCase();
    return `${at === 0 ? "The" : "the"} ${words} of “${itemName(classes, Number(index))}”`;
  });
}
