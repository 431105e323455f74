/** What is kept in the browser. The app works without it. */
import { toFailure } from "../../engine/common/index.ts";
import type { Policy } from "../../engine/policies/index.ts";
import { parseScenario, type Scenario } from "../../engine/scenario/index.ts";
import { formulasIn } from "./rules.ts";
import { compact } from "./scenarios.ts";

/** Each scenario has a key of its own, so two tabs never write over each other's. */
const SAVED = "switchcurve:scenario:";
const UNNAMED = "Unnamed";

/** A damaged entry is listed with its `problem`, and is left as it is until the user deletes it. */
export interface Saved {
  key: string;
  name: string;
  scenario?: Scenario;
  /** The rules that the user had when it was saved. */
  rules?: Policy[];
  problem?: string;
}

type Preference = "theme" | "welcomed" | "rules" | "table-warnings";

export function readPreference(name: Preference): string | null {
  try {
    return localStorage.getItem(`switchcurve:${name}`);
  } catch {
    return null;
  }
}

/** Says whether it was kept. A preference that was not still holds for this visit. */
export function writePreference(name: Preference, value: string): boolean {
  try {
    localStorage.setItem(`switchcurve:${name}`, value);
    return true;
  } catch {
    return false;
  }
}

/** Newest first. */
export function listSaved(): Saved[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(SAVED));
    return keys
      .sort()
      .reverse()
      .map((key) => readSaved(key, localStorage.getItem(key)!));
  } catch {
    return [];
  }
}

export function readSaved(key: string, text: string): Saved {
  let name = UNNAMED;
  try {
    const entry = JSON.parse(text) as { name?: unknown; scenario?: unknown; rules?: unknown };
    if (typeof entry.name === "string") name = entry.name;
    const rules = Array.isArray(entry.rules)
      ? formulasIn(entry.rules.map((policy: unknown) => ({ policy })))
      : undefined;
    return { key, name, scenario: parseScenario(entry.scenario), ...(rules && { rules }) };
  } catch (error) {
    const cause =
      error instanceof SyntaxError || error instanceof TypeError
        ? "It is damaged."
        : toFailure(error).message;
    return { key, name, problem: `This entry cannot be opened. ${cause}` };
  }
}

/** Returns the name that it is kept under. What is kept already is not kept again, but under a new name. */
export function save(name: string, scenario: Scenario, rules: readonly Policy[] = []): string {
  const textOf = (name: string): string =>
    JSON.stringify({ name, scenario: compact(scenario), ...(rules.length > 0 && { rules }) });
  const twin = listSaved().find(
    (saved) => localStorage.getItem(saved.key) === textOf(name || saved.name),
  );
  if (twin) return twin.name;
  const key = `${SAVED}${Date.now()}-${Math.random().toString(36).slice(2, 8)}`;
  try {
    localStorage.setItem(key, textOf(name || UNNAMED));
  } catch (error) {
    throw new Error(`${storageFault(error)} Save a file or copy the link instead.`, {
      cause: error,
    });
  }
  return name || UNNAMED;
}

export function storageFault(error: unknown): string {
  const cause = (error as Error).name === "QuotaExceededError" ? "full" : "blocked";
  return `The browser's storage is ${cause}.`;
}

export function forget(key: string): void {
  localStorage.removeItem(key);
}
