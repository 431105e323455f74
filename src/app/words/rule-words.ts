/** What a rule does, in a sentence. */
import { POLICIES, STARTERS, type Policy } from "../../engine/policies/index.ts";

/** Such as “a = 0.5, c = 2”. */
export function writeParameters({ parameters = {} }: Policy): string {
  return Object.entries(parameters)
    .map(([name, value]) => `${name} = ${value}`)
    .join(", ");
}

/** A formula on one line, with the values of its parameters. */
function writeFormula(policy: Policy): string {
  const [text, values] = [policy.index!.trim().replace(/\s+/g, " "), writeParameters(policy)];
  return values ? `${text}, where ${values}` : text;
}

/** A formula gets the plain words of the well-known rule that it spells out, if there is one. */
export function policyDefinition(policy: Policy): string {
  if (policy.name === "optimal" && policy.label)
    return "Follow the map that is best on the ideal machine.";
  if (policy.name !== "formula") return POLICIES[policy.name].definition;
  const bare = (text?: string): string | undefined => text?.replace(/\s/g, "");
  const starter = STARTERS.find(({ index }) => bare(index) === bare(policy.index));
  return starter?.definition ?? `Make the item with the lowest ${writeFormula(policy)}.`;
}

/** For a caption, so that an exported figure says what each of the user's rules is. */
export function describeFormulas(policies: readonly Policy[]): string {
  return policies
    .filter(({ name }) => name === "formula")
    .map((rule) => `“${rule.label}” makes the item with the lowest ${writeFormula(rule)}.`)
    .join(" ");
}
