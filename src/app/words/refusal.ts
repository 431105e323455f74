/** Rewords the engine's messages, which name the fields of a file, for the fields on the page. */
import { toFailure } from "../../engine/common/index.ts";
import type { ScenarioItem } from "../../engine/scenario/index.ts";

const ITEM_FIELDS: Record<string, string> = {
  name: "name",
  demandRate: "demand rate",
  serviceRate: "production rate",
  setupTime: "set-up time",
  baseStock: "base stock",
  weight: "weight",
  unitCost: "unit cost",
  holdingCost: "holding cost",
  backorderCost: "backorder cost",
  shortage: "shortage",
  orderSize: "order size",
  minRun: "minimum run",
  setupCost: "set-up cost",
} satisfies Record<keyof ScenarioItem, string>;

/** Each path, or phrase of the command line, and what the page calls it. */
const PHRASES: Record<string, string> = {
  "has no serviceRate": "has no production rate",
  serviceRate: "the machine rate",
  "machine.serviceTimeCv": "the unit variability",
  "machine.setupTimeCv": "the set-up variability",
  "machine.switching to be after-unit or after-run":
    "a machine that changes item “After a unit” or “After a run”",
  "machine.switching": "“Changes item”",
  "policy.name": "the policy",
  "policy.label": "the rule's name",
  "policy.index": "the formula",
  "policy.parameters": "the formula's parameters",
  "policy.delta": "the offset Δ",
  "policy.order": "the order of priority",
  "policy.painted": "the painting",
  "goal.budget": "the budget",
  "goal.targetFillRate": "the target fill rate",
  "goal.anyPolicy": "a search of all policies",
  "two classes": "two items",
  "use simulate with a rule such as h2m": "compare the rules, which are simulated",
  "Use simulate with a rule such as h2m; only fcfs, or lost sales of every item, stay exact":
    "Compare the rules, which are simulated",
  "Use simulate with a rule such as lq": "Compare the rules, which are simulated",
  "Use simulate": "Compare the rules, which are simulated",
  "Use plan with a rule": "Plan the stock under a rule",
  "use plan to find them": "find them on the Plan tab",
  "a rule such as h2m": "a rule",
};

/** One pass, so that an item's name is never itself reworded. Quoted text is the user's. */
const ENGINE_WORDS = new RegExp(
  [
    "“[^”]*”",
    String.raw`classes\[(?<index>\d+)\](?:\.(?<key>\w+))?`,
    String.raw`(?<=(?:stock of|\(NaN\) for) )item (?<number>\d+)`,
    String.raw`\b(?<phrase>${Object.keys(PHRASES).join("|").replaceAll(".", "\\.")})\b(?:\[\d+\])?`,
  ].join("|"),
  "g",
);

/** A message of the engine as the page says it. Items that have no name in `names` go by number. */
export function inPlainWords(message: string, names: readonly string[] = []): string {
  const nameOf = (index: number): string => names[index] ?? `Item ${index + 1}`;
  return message.replace(ENGINE_WORDS, (match: string, ...rest: unknown[]) => {
    const { index, key, number, phrase } = rest.at(-1) as Record<string, string | undefined>;
    if (number) return nameOf(Number(number) - 1);
    if (index && !key) return nameOf(Number(index));
    if (!index && !phrase) return match;
    const words = phrase
      ? PHRASES[phrase]
      : `the ${ITEM_FIELDS[key!] ?? key} of ${nameOf(Number(index))}`;
    const startsSentence = /(^|[.?] )$/.test(message.slice(0, rest.at(-3) as number));
    return startsSentence ? words[0].toUpperCase() + words.slice(1) : words;
  });
}

const SETUPS_NEED_WHOLE_UNITS =
  "A machine with set-up times cannot change item at any moment. Under Machine, choose “After a unit” or “After a run”, or clear the set-up times.";

/** Why the field with this label was refused. The cause can lie in another field, which is named. */
export function describeRefusal(error: unknown, label: string, names?: readonly string[]): string {
  const { field, message } = toFailure(error);
  if (field === "machine.switching") return SETUPS_NEED_WHOLE_UNITS;
  return field && message.startsWith(`${field} must `)
    ? label + message.slice(field.length)
    : inPlainWords(message, names);
}
