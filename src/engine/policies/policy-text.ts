/** A policy in a few words, and back. */
import { LIMITS, ScenarioError } from "../common/index.ts";
import { nearestName } from "./formula/names.ts";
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
  const name = ALL_POLICY_NAMES.find((known) => known.toLowerCase() === word.toLowerCase());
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

export const STARTERS: readonly { label: string; definition: string; index: string }[] = [
  {
    label: "Run-out time",
    definition: "Make the item whose net stock covers the least time.",
    index: "x / lambda",
  },
  {
    label: "Share of buffer",
    definition: "Make the item with the smallest share of its base stock left.",
    index: "x / S",
  },
  {
    label: "cμ rule",
    definition: "Make the item whose weight times production rate is highest.",
    index: "-w * mu",
  },
  {
    // An order's stay in the item's own queue sees k demands with probability (1 − λ/μ)(λ/μ)ᵏ, and
    // one more unit helps only if k = x. Times μ, that is the gain for each unit of machine time.
    label: "Myopic",
    definition:
      "Make the item whose next unit most raises its weighted chance of being in stock when a new order would be done.",
    index: "x < 0 ? 0 : -w * (mu - lambda) * (lambda / mu) ^ x",
  },
];

/** The policy written as a formula, for editing, or undefined if it is not an index rule. */
export function asFormula(policy: Policy): Policy | undefined {
  const { name, delta = 0, order } = policy;
  if (name === "formula") return policy;
  const { label, formula } = POLICIES[name];
  const index = order?.map((item, k) => `(i == ${item}) * ${k + 1}`).join(" + ") ?? formula;
  if (!index || index.length > LIMITS.formulaLength) return undefined;
  return {
    name: "formula",
    label: `${label}, edited`,
    index,
    ...(name === "delta" && { parameters: { delta } }),
  };
}
