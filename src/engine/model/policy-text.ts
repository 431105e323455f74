/** A policy in a few words, and back. */
import { ScenarioError } from "./errors.ts";
import { nearestName } from "./formula/names.ts";
import { LIMITS } from "./limits.ts";
import { ALL_POLICY_NAMES, POLICIES, type Policy } from "./policies.ts";

const FORMULA_PREFIX = /^\s*formula\s*:/i;

/** What follows `formula:`, if the text begins so. */
export function formulaIn(text: string): string | undefined {
  return FORMULA_PREFIX.test(text) ? text.replace(FORMULA_PREFIX, "") : undefined;
}

/** Reads a policy's name in any letter case, or `formula:TEXT`. */
export function policyFromText(text: string): Policy {
  const index = formulaIn(text);
  if (index !== undefined) return { name: "formula", index };
  const word = text.trim().slice(0, LIMITS.nameLength);
  const name = ALL_POLICY_NAMES.find((known) => known === word.toLowerCase());
  if (name) return { name };
  const nearest = nearestName(word, ALL_POLICY_NAMES);
  throw new ScenarioError(
    "policy.name",
    `A policy must be one of ${ALL_POLICY_NAMES.join(", ")}, or formula:TEXT, not “${word}”.` +
      (nearest ? ` Did you mean “${nearest}”?` : ""),
  );
}

/** What to call a policy: for a formula its label, or else its text. */
export function labelOf({ name, label, index }: Policy): string {
  return label?.trim() || index?.trim() || POLICIES[name].label;
}
