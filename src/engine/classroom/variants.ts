/** Each student's own system, which follows from their name. None of this may change in version 1. */
import { hashOf, uniformStream } from "../common/index.ts";
import { loadOf, parseScenario, type Scenario } from "../scenario/index.ts";
import type { Assignment } from "./assignment.ts";

/**
 * How far a variant's demands may move against each other, and its load as a part of the way to 0
 * or 1. That is enough to change the numbers in an answer, and too little to change the lesson.
 */
const SPREAD = 0.1;
/** Few enough to copy by hand. The rounding moves a load by at most 0.005. */
const DEMAND_DIGITS = 3;

/** Names that differ only in case or spacing belong to one student. */
export function nameKey(name: string): string {
  return name.normalize("NFKC").trim().replace(/\s+/g, " ").toLowerCase();
}

/** From 1 to the assignment's number of variants. */
export function variantFor({ variants }: Assignment, name: string): number {
  return 1 + Math.floor(uniformStream(hashOf(nameKey(name)))() * variants);
}

export function variantScenario({ scenario, variants }: Assignment, variant: number): Scenario {
  if (variants === 1) return scenario;
  const random = uniformStream(variant);
  const shift = (): number => SPREAD * (2 * random() - 1);
  const withDemands = (base: Scenario, demandOf: (rate: number) => number): Scenario => ({
    ...base,
    classes: base.classes.map((item) => ({ ...item, demandRate: demandOf(item.demandRate) })),
  });
  const load = loadOf(scenario);
  const newLoad = load + Math.min(load, 1 - load) * shift();
  const mixed = withDemands(scenario, (rate) => rate * (1 + shift()));
  const scale = newLoad / loadOf(mixed);
  return parseScenario(
    withDemands(mixed, (rate) => Number((rate * scale).toPrecision(DEMAND_DIGITS))),
  );
}

/** Six letters and digits by which people can tell one assignment from another. */
export function codeOf(assignment: Assignment): string {
  return (hashOf(JSON.stringify(assignment)) % 36 ** 6).toString(36).padStart(6, "0").toUpperCase();
}
