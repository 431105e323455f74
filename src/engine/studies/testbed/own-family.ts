/** A family from the user's own file. */
import { ScenarioError, toFailure, type Failure } from "../../common/index.ts";
import { parseScenario, required, type Scenario } from "../../scenario/index.ts";
import { FAMILY_LIMITS } from "./random-family.ts";

export interface OwnFamily {
  systems: Scenario[];
  /** The scenarios that cannot be used, each with its number in the file, from 1. */
  skipped: (Failure & { scenario: number })[];
}

/** Takes what `splitScenarios` read: unchecked scenarios, or the error of one that was unreadable. */
export function ownFamily(inputs: readonly unknown[]): OwnFamily {
  if (inputs.length > FAMILY_LIMITS.systems) {
    throw new ScenarioError(
      "",
      `A family can have at most ${FAMILY_LIMITS.systems} systems, and this file has ${inputs.length}. Use switchcurve compare.`,
    );
  }
  const family: OwnFamily = { systems: [], skipped: [] };
  inputs.forEach((input, k) => {
    try {
      if (input instanceof ScenarioError) throw input;
      const scenario = parseScenario(input);
      required(scenario, "baseStock");
      family.systems.push(scenario);
    } catch (error) {
      if (!(error instanceof ScenarioError)) throw error;
      family.skipped.push({ ...toFailure(error), scenario: k + 1 });
    }
  });
  return family;
}
