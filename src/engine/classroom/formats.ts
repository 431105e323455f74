/** What the assignment and hand-in formats share: a heading, and a form that fits in a link. */
import * as z from "zod/mini";
import { ScenarioError } from "../common/index.ts";
import { explainIssues } from "../scenario/index.ts";

export const CLASSROOM_VERSION = 1;

export function textUpTo(length: number): z.ZodMiniString<string> {
  return z
    .string({ error: "text" })
    .check(z.maxLength(length, `at most ${length} characters long`));
}

/** The `format` that a file claims to be in, if it is an object. */
export function formatOf(input: unknown): unknown {
  return (input as { format?: unknown } | null)?.format;
}

/** `noun` is what the input should be, with its article. */
export function checkHeading(input: unknown, format: string, noun: string): void {
  if (formatOf(input) !== format) throw new ScenarioError("format", `It is not ${noun}.`);
  const { version } = input as { version?: unknown };
  if (typeof version === "number" && version > CLASSROOM_VERSION)
    throw new ScenarioError("version", "It is from a newer Switchcurve. Update this one.");
}

/** Throws a ScenarioError that names the faulty field, after `root`. */
export function parseFields<Schema extends z.ZodMiniType>(
  schema: Schema,
  input: unknown,
  root: string,
): z.output<Schema> {
  const parsed = schema.safeParse(input, { reportInput: true });
  if (parsed.success) return parsed.data;
  throw explainIssues(
    parsed.error.issues.map((issue) => ({ ...issue, path: [root, ...issue.path] })),
  );
}

/** JSON in base64url. */
export function pack(value: unknown): string {
  const bytes = new TextEncoder().encode(JSON.stringify(value));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function unpack(packed: string): unknown {
  try {
    const binary = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(binary, (char) => char.charCodeAt(0));
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    throw new ScenarioError("", "It is cut short or damaged. Copy the whole link again.");
  }
}
